"""Guessing which name was meant, when the one that was typed does not exist."""

import unicodedata
from collections.abc import Collection
from itertools import islice

from mechsim.core.translation import phrase, tr

# Cyrillic and Greek letters, and the Latin ones that they cannot be told from.
_TWINS = str.maketrans("АВЕКМНОРСТХУІаеорсухіΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXYIaeopcyxiABEZHIKMNOPTYXo")
_ALPHABETS = {"LATIN": phrase("Latin"), "CYRILLIC": phrase("Cyrillic"), "GREEK": phrase("Greek")}
_LONGEST = 60
_MOST_COMPARED = 2_000


def shorten(value: object) -> str:
    """`value` as text that is short and safe enough to quote in a message."""
    text = str(value)
    shown = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text[:_LONGEST])
    return shown + "…" * (len(text) > _LONGEST)


def suggest(typed: str, names: Collection[str]) -> str:
    """Sentences, led by a space, that offer the one of `names` that `typed` resembles; or nothing.

    >>> suggest("crnk", ["crank", "rocker"])
    ' Did you mean “crank”?'
    """
    meant = nearest(typed, names)
    if meant is None:
        return ""
    return " " + tr("Did you mean “{name}”?", name=shorten(meant)) + look_alike(typed, meant)


def nearest(typed: str, names: Collection[str]) -> str | None:
    """The one of `names` that is most like `typed`, if any is like it at all."""
    import difflib

    outlines = {_outline(name): name for name in names}
    wanted = _outline(str(typed))
    if wanted in outlines:
        return outlines[wanted]
    # A word that merely lies within another, as "ram" does in "frame", is no slip of the finger.
    likely = (name for name in outlines if abs(len(name) - len(wanted)) <= 1 + len(name) // 6 or name[:1] == wanted[:1])
    close = difflib.get_close_matches(wanted, list(islice(likely, _MOST_COMPARED)), 1)
    return outlines[close[0]] if close else None


def look_alike(typed: str, meant: str) -> str:
    """A sentence, led by a space, on the first letter of `typed` that only looks like its match in `meant`."""
    for own, other in zip(str(typed), meant, strict=False):
        if own != other and own.translate(_TWINS) == other.translate(_TWINS):
            return " " + tr(
                "The letters look alike but differ: “{own}” is {own_alphabet} here, and {alphabet} there.",
                own=own,
                own_alphabet=_alphabet(own),
                alphabet=_alphabet(other),
            )
    return ""


def _alphabet(letter: str) -> str:
    return tr(_ALPHABETS[unicodedata.name(letter).split()[0]])


def _outline(name: str) -> str:
    """What is left of a name without the differences that the eye passes over."""
    plain = unicodedata.normalize("NFKC", name[:_LONGEST]).strip()
    return plain.upper().translate(_TWINS).replace("0", "O")
