"""The shapes of links: which are straight, and which distances fix them."""

from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

from mechsim.editing.values import place
from mechsim.model import FRAME, Link, Mechanism

# A point this near to a line, as a share of the line's length, lies on it.
_IN_LINE = 1e-7
# This near to a side it looks as if it did.
_ON_SIDE = 0.01


class Dimension(NamedTuple):
    """The distance between two points of a link."""

    link: str
    ends: tuple[str, str]


def shape_of(mechanism: Mechanism, link: str) -> dict[str, complex]:
    """The points of `link`, as drawn."""
    return {point: place(mechanism, point) for point in mechanism.links[link].points}


def share_along(start: complex, end: complex, at: complex, near: float = _IN_LINE) -> float | None:
    """How far along the line from `start` (0) to `end` (1) the place `at` is; None if it is off the line."""
    if start == end:
        return None
    local = (at - start) / (end - start)
    return local.real if abs(local.imag) <= near else None


def foot_on(start: complex, end: complex, at: complex) -> complex:
    """The place nearest to `at` on the endless line through `start` and `end`."""
    return start + (end - start) * ((at - start) / (end - start)).real


def bar_ends(shape: Mapping[str, complex]) -> tuple[str, str] | None:
    """The two ends of a straight link, in the order of its points; None for any other shape."""
    if len(shape) < 2:
        return None
    first = max(shape, key=lambda point: abs(shape[point] - next(iter(shape.values()))))
    last = max(shape, key=lambda point: abs(shape[point] - shape[first]))
    if any(share_along(shape[first], shape[last], at) is None for at in shape.values()):
        return None
    start, end = (point for point in shape if point in (first, last))
    return start, end


def side_under(mechanism: Mechanism, link: str, point: str) -> tuple[str, str] | None:
    """The farthest two other points of `link` that `point` is seen to lie between, if there are any."""
    shape, at = shape_of(mechanism, link), place(mechanism, point)
    sides = [
        (first, second)
        for first, second in combinations((other for other in shape if other != point), 2)
        if 0 < (share_along(shape[first], shape[second], at, _ON_SIDE) or 0) < 1
    ]
    return max(sides, key=lambda side: abs(shape[side[0]] - shape[side[1]]), default=None)


def typed_key(link: Link, ends: tuple[str, str]) -> tuple[str, str] | None:
    """The key in `link.lengths` of the distance between `ends`, if it is typed."""
    return next((key for key in (ends, (ends[1], ends[0])) if key in link.lengths), None)


def dimensions_of(mechanism: Mechanism, name: str) -> list[Dimension]:
    """The typed lengths of a link, and enough other distances to fix its shape.

    A bar is measured from its pivot or else one end, a plate from its first two points, and the frame from its first.
    """
    link, shape = mechanism.links[name], shape_of(mechanism, name)
    ends = bar_ends(shape)
    pivoted = name == FRAME or (ends and FRAME in mechanism.holders[link.points[0]])
    bases = link.points[:1] if pivoted else ends[:1] if ends else link.points[:2]
    found = list(link.lengths)
    fixed = list(bases[:1])
    for point in (point for point in dict.fromkeys((*bases, *link.points)) if point not in bases[:1]):
        known = sum(typed_key(link, (other, point)) is not None for other in fixed)
        open_ = [(base, point) for base in bases if base in fixed and not typed_key(link, (base, point))]
        found += open_[: max(min(len(bases), len(fixed)) - known, 0)]
        fixed.append(point)
    order = {point: index for index, point in enumerate(link.points)}
    return [Dimension(name, key) for key in sorted(found, key=lambda key: sorted(map(order.__getitem__, key))[::-1])]


def measure(mechanism: Mechanism, dimension: Dimension) -> float:
    """The typed length of `dimension`, or else its drawn one."""
    link, (first, second) = mechanism.links[dimension.link], dimension.ends
    key = typed_key(link, dimension.ends)
    return link.lengths[key] if key else abs(place(mechanism, first) - place(mechanism, second))
