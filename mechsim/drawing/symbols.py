"""The conventional signs of a kinematic scheme. Their sizes are on paper, so they never scale."""

import math

import numpy as np

from mechsim.core.arrays import Complexes, rotation
from mechsim.drawing.primitives import THIN, Arrow, Circle, Item, Path, Style
from mechsim.model import Ref

HINGE_RADIUS = 1.25
BLOCK = 4.6 + 2.5j  # half of a slider block's length and height
_HATCH = Style(width=0.2)


def heading(vector: complex, otherwise: complex = 1) -> complex:
    """The unit vector along `vector`."""
    return vector / abs(vector) if abs(vector) > 1e-12 else otherwise


def hinge(at: complex, ref: Ref | None = None, color: str = "ink") -> Circle:
    """A revolute pair."""
    return Circle(at, HINGE_RADIUS, Style(color, 0.4, "paper"), ref)


def dot_mark(at: complex, ref: Ref | None = None, color: str = "ink") -> Circle:
    """A marked point that is not a pair."""
    return Circle(at, 0.6, Style(color, 0.1, color), ref)


def ground(start: complex, end: complex, outward: complex, ref: Ref | None = None) -> list[Item]:
    """A line of the frame, hatched on its `outward` side."""
    count = int(min(max(abs(end - start) / 1.6, 3), 150))
    stroke = outward * (1.5 - 1.3j)
    feet = [start + (end - start) * (index + 0.5) / count for index in range(count)]
    # One line that goes out and back for each stroke is much quicker to paint than many.
    hatching = [point for foot in feet for point in (foot, foot + stroke, foot)]
    return [Path(hatching, _HATCH, ref=ref), Path((start, end), Style(width=0.4), ref=ref)]


def hatching(line: Complexes, ref: Ref | None = None) -> Path:
    """The strokes of the frame, on the right of a curved `line`."""
    run = np.append(0, np.cumsum(abs(np.diff(line))))
    places = np.linspace(0, run[-1], int(min(max(run[-1] / 1.6, 3), 300)))
    feet, along = (np.interp(places, run, values) for values in (line, np.gradient(line)))
    tips = feet - 1j * rotation(np.angle(along)) * (1.5 - 1.3j)
    return Path(np.column_stack([feet, tips, feet]).ravel(), _HATCH, ref=ref)


def support(at: complex, outward: complex, ref: Ref | None = None, height: float = 4.6) -> list[Item]:
    """The stand of a fixed pivot, reaching from `at` in the direction `outward`."""
    stand = Path(
        (at, at + outward * (height + 2.5j), at + outward * (height - 2.5j)), Style(width=0.35, fill="paper"), True, ref
    )
    return [stand, *ground(at + outward * (height + 4j), at + outward * (height - 4j), outward, ref)]


def rectangle(center: complex, direction: complex, half: complex, style: Style, ref: Ref | None = None) -> Path:
    """A rectangle along `direction`, with half its length and height in `half`."""
    offsets = (half, -half.conjugate(), -half, half.conjugate())
    return Path([center + direction * offset for offset in offsets], style, True, ref)


def slot(start: complex, end: complex, style: Style, ref: Ref | None = None) -> Path:
    """The outline of a slot with round ends."""
    cap = (HINGE_RADIUS + 0.5) * heading(end - start) * rotation(np.linspace(-np.pi / 2, np.pi / 2, 9))
    return Path(np.concatenate([end + cap, start - cap]), style, True, ref)


def turning_arrow(
    center: complex, radius: float, middle: complex, sense: float, style: Style, ref: Ref | None = None
) -> list[Item]:
    """An arc about `center` through the direction `middle`, counter-clockwise if `sense` is positive."""
    half = math.copysign(min(7.0 / radius, 1.2), sense)
    arc = center + radius * rotation(np.angle(middle) + np.linspace(-half, half, 13))
    tip = Arrow(complex(arc[-1] + heading(arc[-4] - arc[-1]) * 4), complex(arc[-1]), style, ref).paths()[1]
    return [Path(arc[:-1], style, ref=ref), tip]


def spring(start: complex, end: complex, ref: Ref | None = None) -> list[Item]:
    """A zigzag between two points."""
    across = 1.6j * heading(end - start)
    coils = [start + (end - start) * (0.2 + 0.6 * (k + 0.5) / 10) + across * (-1) ** k for k in range(10)]
    points = [start, start + 0.2 * (end - start), *coils, start + 0.8 * (end - start), end]
    return [Path(points, Style(width=0.3), ref=ref)]


def damper(start: complex, end: complex, ref: Ref | None = None) -> list[Item]:
    """A dashpot between two points."""
    middle, along = (start + end) / 2, heading(end - start)
    pot = [middle + along * offset for offset in (2.5 + 2j, -2.5 + 2j, -2.5 - 2j, 2.5 - 2j)]
    lines = ((start, middle - 2.5 * along), pot, (middle + 1.4j * along, middle - 1.4j * along), (middle, end))
    return [Path(line, THIN._replace(width=0.3), ref=ref) for line in lines]
