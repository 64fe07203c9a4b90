"""Text with subscripts and superscripts.

It is an ordinary string, with the shifts marked by private-use characters. So it passes through
translations, f-strings and tables, and nothing that a user types is ever taken for markup.
"""

import html
import re
from typing import Literal, NamedTuple

_SUB, _SUP, _ITALIC, _END = "\ue000", "\ue001", "\ue002", "\ue003"
_MARKED = re.compile(f"([{_SUB}{_SUP}{_ITALIC}])([^{_SUB}-{_END}]*){_END}")
_MARKS = dict.fromkeys(map(ord, (_SUB, _SUP, _ITALIC, _END)))
_KINDS: dict[str, Literal["sub", "sup", "italic"]] = {_SUB: "sub", _SUP: "sup", _ITALIC: "italic"}
_TAGS = {"sub": "sub", "sup": "sup", "italic": "i"}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Run(NamedTuple):
    """A stretch of text in one style."""

    text: str
    kind: Literal["plain", "sub", "sup", "italic"]


def symbol(base: str, sub: object = "", sup: object = "") -> str:
    """An italic `base` with a subscript and a superscript, such as aⁿ_BA."""
    parts = ((_ITALIC, base), (_SUP, sup), (_SUB, sub))
    return "".join(f"{mark}{str(text).translate(_MARKS)}{_END}" for mark, text in parts if text != "")


def split_name(name: str) -> tuple[str, str]:
    """A point's name as a base and an index: "O1" and "O_1" are both ("O", "1")."""
    match = re.fullmatch(r"([^_]+)_(.+)|(.*?\D)(\d+)", name)
    return (name, "") if match is None else (match[1] or match[3], match[2] or match[4])


def point_symbol(name: str) -> str:
    """A point's name as it is lettered on drawings, its index lowered."""
    return symbol(*split_name(name))


def runs(text: str) -> list[Run]:
    """`text` cut where its style changes."""
    pieces = _MARKED.split(text)
    found = [Run(pieces[0], "plain")]
    for mark, marked, rest in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        found += [Run(marked, _KINDS[mark]), Run(rest, "plain")]
    return [Run(run.text.translate(_MARKS), run.kind) for run in found if run.text]


def to_html(text: str) -> str:
    """`text` as HTML, with everything else in it escaped."""
    return "".join(
        f"<{_TAGS[kind]}>{html.escape(part)}</{_TAGS[kind]}>" if kind in _TAGS else html.escape(part)
        for part, kind in runs(text)
    )


def to_plain(text: str) -> str:
    """`text` for a console or a spreadsheet: ω₂, v_BA, a^n_BA."""
    if _END not in text:
        return text

    def plain(run: Run) -> str:
        if run.kind == "sub":
            return run.text.translate(_LOWERED) if run.text.isdigit() else f"_{run.text}"
        return f"^{run.text}" if run.kind == "sup" else run.text

    return "".join(map(plain, runs(text)))
