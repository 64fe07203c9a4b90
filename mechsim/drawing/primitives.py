"""What figures are made of. Places are complex numbers in millimetres of paper, with y up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from mechsim.core.arrays import Complexes
from mechsim.drawing.lettering import CAP_HEIGHT, set_text
from mechsim.model import Ref

# A colour is a role that a palette fills in: "ink", "faint", "grid", "paper", "shade", "accent", "warning",
# or one of `SERIES`.
SERIES = tuple(f"series{index}" for index in range(8))
Dash: TypeAlias = Literal["solid", "dashed", "dotted", "dash-dot"]
TEXT_SIZE = 3.8


class Style(NamedTuple):
    """A line's `color` (None for no line), its `width` in mm, and the `fill` of a closed shape."""

    color: str | None = "ink"
    width: float = 0.25
    fill: str | None = None
    dash: Dash = "solid"


THIN = Style()
MEDIUM = Style(width=0.35)
BOLD = Style(width=0.6)


class Box(NamedTuple):
    """A rectangle from its `low` left corner to its `high` right one."""

    low: complex
    high: complex

    @staticmethod
    def around(points: Iterable[complex] | Complexes) -> "Box":
        """The smallest box that holds the finite ones of `points`."""
        z = np.asarray(points if isinstance(points, np.ndarray) else list(points), complex)
        z = z[np.isfinite(z)]
        if not z.size:
            return Box(0j, 0j)
        return Box(complex(z.real.min(), z.imag.min()), complex(z.real.max(), z.imag.max()))

    @property
    def width(self) -> float:
        return (self.high - self.low).real

    @property
    def height(self) -> float:
        return (self.high - self.low).imag

    @property
    def center(self) -> complex:
        return (self.low + self.high) / 2

    def grown(self, margin: float) -> "Box":
        """The box with `margin` added on every side."""
        return Box(self.low - margin * (1 + 1j), self.high + margin * (1 + 1j))

    def overlaps(self, other: "Box") -> bool:
        """Whether the two boxes share any area."""
        a, b = other.high - self.low, self.high - other.low
        return min(a.real, a.imag, b.real, b.imag) > 0


@dataclass(frozen=True, eq=False, slots=True)
class Path:
    """Straight lines through `points`. `ref` is the part of the mechanism that the item stands for."""

    points: Sequence[complex] | Complexes
    style: Style = THIN
    closed: bool = False
    ref: Ref | None = None


@dataclass(frozen=True, slots=True)
class Circle:
    center: complex
    radius: float
    style: Style = THIN
    ref: Ref | None = None


@dataclass(frozen=True, slots=True)
class Arrow:
    """A vector whose tip is exactly at `head`. `name` identifies it in exported files."""

    tail: complex
    head: complex
    style: Style = MEDIUM
    ref: Ref | None = None
    name: str = ""

    def paths(self) -> list[Path]:
        """The shaft, at its full length, and the filled tip."""
        length = abs(self.head - self.tail)
        if length < 1e-6:
            return []
        back = (self.tail - self.head) / length * min(2.2 + 2 * self.style.width, 0.7 * length)
        tip = (self.head, self.head + back * (1 + 0.22j), self.head + back * (1 - 0.22j))
        solid = Style(self.style.color, 0.1, self.style.color)
        return [Path((self.tail, self.head), self.style, ref=self.ref), Path(tip, solid, True, self.ref)]


@dataclass(frozen=True, slots=True)
class Text:
    """One line of rich text, its capitals centered on the height of `at`."""

    at: complex
    text: str
    size: float = TEXT_SIZE
    align: Literal["left", "center", "right"] = "center"
    color: str = "ink"
    bold: bool = False
    ref: Ref | None = None

    @property
    def origin(self) -> complex:
        """Where the baseline starts."""
        share = {"left": 0.0, "center": 0.5, "right": 1.0}[self.align]
        return self.at - self.size * complex(share * set_text(self.text, self.bold).width, CAP_HEIGHT / 2)

    @property
    def box(self) -> Box:
        """The space that the text takes."""
        setting, origin = set_text(self.text, self.bold), self.origin
        return Box(origin - 1j * setting.below * self.size, origin + complex(setting.width, setting.above) * self.size)


Item: TypeAlias = Path | Circle | Arrow | Text


def corners(item: Item) -> Sequence[complex] | Complexes:
    """Points whose bounding box is that of `item`."""
    if isinstance(item, Path):
        return item.points
    if isinstance(item, Circle):
        return Box(item.center, item.center).grown(item.radius)
    return (item.tail, item.head) if isinstance(item, Arrow) else item.box


def polyline(item: Path | Arrow) -> Sequence[complex] | Complexes:
    """The points that a pen goes through. A closed path ends where it starts."""
    if isinstance(item, Arrow):
        return item.tail, item.head
    return [*item.points, *item.points[:1]] if item.closed else item.points


def bounds(items: Iterable[Item]) -> Box:
    """The smallest box that holds `items`."""
    return Box.around(np.concatenate([np.empty(0, complex), *map(corners, items)]))


def moved(item: Item, by: complex) -> Item:
    """`item` shifted on the paper."""
    if isinstance(item, Path):
        return replace(item, points=np.asarray(item.points) + by)
    if isinstance(item, Circle):
        return replace(item, center=item.center + by)
    if isinstance(item, Arrow):
        return replace(item, tail=item.tail + by, head=item.head + by)
    return replace(item, at=item.at + by)


@dataclass(frozen=True, eq=False)
class Figure:
    """A drawing, true to scale. `frame` fixes its extent, as an animation needs; otherwise the items do."""

    items: Sequence[Item]
    caption: str = ""
    frame: Box | None = None

    @cached_property
    def box(self) -> Box:
        """The paper that the figure takes."""
        return self.frame or bounds(self.items).grown(3.0)
