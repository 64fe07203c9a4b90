"""Breaking rich text into lines, and the strips of a page that hold them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from mechsim.core.rich_text import Run, runs, symbol
from mechsim.drawing.lettering import set_text
from mechsim.drawing.primitives import Item, Text

# The distance between lines, in units of the type's size.
LEADING = 1.5
# A formula is broken before one of these signs, the earlier the better, and the new line starts with it.
_SIGNS = (r"(?<=; )|(?= [=≈≤≥<>] )", r"(?= [+−] )")


@dataclass(frozen=True)
class Strip:
    """A part of a page that is never cut: `items` under its top left corner, which is their origin.

    It leaves a `gap` above itself, except at the top of a page, where the strips `repeated` come first.
    With `joined`, it stays on one page with the next strip. Its items are drawn at `size`.
    """

    items: Sequence[Item]
    height: float
    gap: float = 0.0
    joined: bool = False
    repeated: Sequence["Strip"] = ()
    size: float = 1.0


def width_of(text: str, size: float, bold: bool = False) -> float:
    """The width of one line, in mm."""
    return set_text(text, bold).width * size


def words_of(text: str) -> list[str]:
    """`text` cut at its spaces, but not at those within a symbol or index."""
    words = [""]
    for run in runs(" ".join(text.replace("\t", " ").splitlines())):
        first, *others = run.text.split(" ") if run.kind == "plain" else [_marked(run)]
        words[-1] += first
        words += others
    return [word for word in words if word]


def wrap(text: str, width: float, size: float, bold: bool = False) -> list[str]:
    """`text` in lines no wider than `width` mm. A word that is wider than that is cut."""
    words = [part for word in words_of(text) for part in _cut(word, width, size, bold)]
    return _fill(words, width, size, bold)


def wrap_formula(text: str, width: float, size: float) -> list[str]:
    """As `wrap`, but breaking before "=", or else before "+" and "−", wherever that is enough."""

    def parts(piece: str, signs: Sequence[str]) -> list[str]:
        if width_of(piece, size) <= width:
            return [piece]
        if not signs:
            return wrap(piece, width, size)
        pieces = [part.strip(" ") for part in re.split(signs[0], piece)]
        return [line for part in pieces if part for line in _fill(parts(part, signs[1:]), width, size)]

    return _fill(parts(text, _SIGNS), width, size)


def strips_of(
    lines: Sequence[str],
    size: float,
    x: float = 0.0,
    align: Literal["left", "center", "right"] = "left",
    *,
    bold: bool = False,
    color: str = "ink",
    gap: float = 0.0,
    joined: bool = False,
) -> list[Strip]:
    """A strip for each line. No line is left alone at the foot or the head of a page; if `joined`, none is parted."""
    height, last = LEADING * size, len(lines) - 1
    strips = []
    for index, line in enumerate(lines):
        item = Text(complex(x, -height / 2), line, size, align, color, bold)
        with_next = joined or (index < last and index in (0, last - 1))
        strips.append(Strip([item], height, 0.0 if index else gap, with_next))
    return strips


def _fill(words: Sequence[str], width: float, size: float, bold: bool = False) -> list[str]:
    lines: list[str] = []
    used, space = 0.0, width_of(" ", size, bold)
    for word in words:
        length = width_of(word, size, bold)
        if lines and used + space + length <= width + 1e-6:
            lines[-1] += f" {word}"
            used += space + length
        else:
            lines.append(word)
            used = length
    return lines


def _cut(word: str, width: float, size: float, bold: bool) -> Iterator[str]:
    if width_of(word, size, bold) <= width + 1e-6:
        yield word
        return
    part, used = "", 0.0
    for run in runs(word):
        for letter in (_marked(run._replace(text=letter)) for letter in run.text):
            length = width_of(letter, size, bold)
            if part and used + length > width:
                yield part
                part, used = "", 0.0
            part, used = part + letter, used + length
    yield part


def _marked(run: Run) -> str:
    """The inverse of `runs`, for one of them."""
    if run.kind in ("plain", "italic"):
        return run.text if run.kind == "plain" else symbol(run.text)
    return symbol("", run.text) if run.kind == "sub" else symbol("", "", run.text)
