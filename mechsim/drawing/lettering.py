"""Measuring text in the shipped font, so that a figure is laid out the same on every machine."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from mechsim.core.paths import RESOURCES
from mechsim.core.rich_text import runs

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

Face: TypeAlias = Literal["regular", "italic", "bold"]
FAMILY = "DejaVu Sans Condensed"
FONT_FILES = {
    face: RESOURCES / "fonts" / f"DejaVuSansCondensed{suffix}.ttf"
    for face, suffix in (("regular", ""), ("italic", "-Oblique"), ("bold", "-Bold"))
}
# All in units of the font's size.
CAP_HEIGHT = 0.73
_SMALL, _LOWER, _RAISE = 0.68, 0.2, 0.42


class Piece(NamedTuple):
    """A run of text, with its baseline's start and its size in units of the font's size."""

    text: str
    face: Face
    at: complex
    size: float


class Setting(NamedTuple):
    """A line of text set from the origin: its pieces, and its extent in units of the font's size."""

    pieces: tuple[Piece, ...]
    width: float
    below: float
    above: float


@cache
def _font(face: Face) -> "FreeTypeFont":
    from PIL import ImageFont

    return ImageFont.truetype(FONT_FILES[face], 1000, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(letter: str, face: Face) -> float:
    return _font(face).getlength(letter) / 1000


@lru_cache(maxsize=4096)
def set_text(text: str, bold: bool = False) -> Setting:
    """Lay out one line of `text` in rich text. A subscript that follows a superscript goes under it."""
    pieces: list[Piece] = []
    end, below, above = 0.0, 0.2, 0.8
    for part, kind in runs(" ".join(text.splitlines())):
        face: Face = "bold" if bold else "italic" if kind == "italic" else "regular"
        size, rise = {"sub": (_SMALL, -_LOWER), "sup": (_SMALL, _RAISE)}.get(kind, (1.0, 0.0))
        stacked = kind == "sub" and pieces and pieces[-1].at.imag > 0
        start = pieces[-1].at.real if stacked else end + (0.05 if kind == "sup" else 0.0)
        pieces.append(Piece(part, face, complex(start, rise), size))
        end = max(end, start + size * sum(_advance(letter, face) for letter in part))
        below, above = max(below, 0.08 - rise), max(above, rise + 0.8 * size)
    return Setting(tuple(pieces), end, below, above)
