"""Where the pointer snaps to: a joint, a crossing, a link's side or its extension, the grid, or a round angle."""

import cmath
import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations, pairwise

from mechsim.core.arrays import cross
from mechsim.editing.joints import Spot
from mechsim.editing.shapes import bar_ends, foot_on, shape_of
from mechsim.editing.values import place
from mechsim.model import FRAME, Mechanism

ANGLE_STEP = math.radians(15)
# How near the pointer must come to each kind of target, in mm on the screen.
_JOINT, _SIDE, _NODE, _RAY = 3.0, 1.8, 1.5, 1.2
# A link of more points than this is snapped to only between neighbours in its list.
_MOST_CORNERS = 8


@dataclass(frozen=True)
class Snapper:
    """Snaps in `mechanism`, where a millimetre of the screen is `mm` long and the grid has the step `grid`.

    The `ignored` points are no targets, and nor are the sides that end at them. With no `magnet` only
    joints and sides attract. Any other place is rounded to a tenth of the grid, so that it saves cleanly.
    """

    mechanism: Mechanism
    mm: float
    grid: float
    magnet: bool = True
    ignored: Collection[str] = field(default_factory=tuple)

    def snap(self, at: complex, anchor: complex | None = None, under: str | None = None) -> Spot:
        """The spot for a pointer `at` a place, over the link `under`, drawing a line from `anchor`."""
        found = self.joint(at) or self.crossing(at) or self.side(at)
        if found is None and under is not None and bar_ends(shape_of(self.mechanism, under)):
            # A bar is picked from farther off than its line attracts, and a point beside the line would bend it.
            return self.side(at, _JOINT) or Spot(self.free(at, anchor))
        return found or Spot(self.free(at, anchor), link=under)

    def joint(self, at: complex) -> Spot | None:
        """The nearest point in reach."""
        point = min(self._points, key=lambda name: abs(self._points[name] - at), default=None)
        if point is None or abs(self._points[point] - at) > _JOINT * self.mm:
            return None
        return Spot(self._points[point], point)

    def widened(self, factor: float) -> "Snapper":
        """A snapper whose targets attract from `factor` times as far, for a tool that has no use for a near miss."""
        return replace(self, mm=self.mm * factor)

    def crossing(self, at: complex) -> Spot | None:
        """The nearest place in reach where the sides of two links cross."""
        reach = _JOINT * self.mm
        near = [(link, side) for link, side in self._sides() if abs(self._foot(side, at) - at) <= reach]
        spots = (spot for spot in self._crossings(near) if abs(spot.at - at) <= reach)
        return min(spots, key=lambda spot: abs(spot.at - at), default=None)

    def crossings(self) -> list[Spot]:
        """Every place where two links cross that have no hinge in common."""
        return list(self._crossings(self._sides()))

    def extension(self, at: complex, links: Iterable[str] | None = None, farthest: float = 1.0) -> Spot | None:
        """The nearest place in reach on the line of one of the bars `links`, up to `farthest` lengths past an end."""
        found = []
        for link in self.mechanism.links if links is None else links:
            if link != FRAME and (ends := bar_ends(shape_of(self.mechanism, link))):
                for first, second in (ends, ends[::-1]):
                    start, end = place(self.mechanism, first), place(self.mechanism, second)
                    length = abs(end - start)
                    local = (at - start) / (end - start) * length
                    if (
                        _JOINT * self.mm < local.real - length <= farthest * length
                        and abs(local.imag) <= _SIDE * self.mm
                    ):
                        spot = Spot(
                            start + (end - start) * self._distance(local.real) / length, None, link, (first, second)
                        )
                        found.append((abs(local.imag), spot))
        return min(found, key=lambda entry: entry[0])[1] if found else None

    def side(self, at: complex, reach: float = _SIDE) -> Spot | None:
        """The nearest place within `reach` mm on a line between two points of a moving link."""
        found = []
        for link, (first, second) in self._sides():
            start, end = self._points[first], self._points[second]
            length = abs(end - start)
            local = (at - start) / (end - start) * length if length else -1 + 0j
            if 0 < local.real < length and abs(local.imag) <= reach * self.mm:
                along = length / 2 if abs(local.real - length / 2) <= _RAY * self.mm else self._distance(local.real)
                spot = Spot(start + (end - start) * along / length, None, link, (first, second))
                found.append((round(abs(local.imag) / self.mm, 3), -length, spot))
        return min(found, key=lambda entry: entry[:2])[2] if found else None

    def along(self, at: complex, first: str, second: str) -> complex:
        """`at` moved onto the endless line through two points, at a round distance from the first."""
        start, way = self._points[first], self._points[second] - self._points[first]
        return start + way / abs(way) * self._distance(((at - start) / way).real * abs(way))

    def free(self, at: complex, anchor: complex | None = None) -> complex:
        """The place to use where the pointer is on nothing."""
        if not self.magnet:
            return self.rounded(at)
        nearest = self.rounded(at, self.grid)
        node = nearest if abs(nearest - at) <= _NODE * self.mm else None
        aimed = ray = None
        if anchor is not None and at != anchor:
            # A lever is aimed through the pin that will slide on it.
            passed = (
                z - anchor for z in self._points.values() if _JOINT * self.mm < abs(z - anchor) < abs(at - anchor)
            )
            aimed, ray = self.on_ray(at, anchor, passed), self.on_ray(at, anchor, [round_direction(at - anchor)])
        return next(found for found in (aimed, node, ray, self.rounded(at)) if found is not None)

    def rounded(self, at: complex, step: float | None = None) -> complex:
        """`at` to the nearest `step`, by default a tenth of the grid."""
        step = step or self.grid / 10
        return step * complex(round(at.real / step), round(at.imag / step))

    def on_ray(self, at: complex, anchor: complex, ways: Iterable[complex]) -> complex | None:
        """`at` moved onto the first ray in reach that leaves `anchor` in one of the directions `ways`."""
        for way in (way / abs(way) for way in ways):
            local = (at - anchor) / way
            if local.real > 0 and abs(local.imag) <= _RAY * self.mm:
                return anchor + way * self._distance(local.real)
        return None

    def _foot(self, side: tuple[str, str], at: complex) -> complex:
        start, end = (self._points[point] for point in side)
        return start if start == end else foot_on(start, end, at)

    def _crossings(self, sides: Iterable[tuple[str, tuple[str, str]]]) -> Iterator[Spot]:
        links = self.mechanism.links
        for (link, side), (other, other_side) in combinations(sides, 2):
            a, b, c, d = (self._points[point] for point in (*side, *other_side))
            if set(links[link].points).isdisjoint(links[other].points) and (skew := cross(b - a, d - c)):
                share, other_share = cross(c - a, d - c) / skew, cross(c - a, b - a) / skew
                if 0 < share < 1 and 0 < other_share < 1:
                    yield Spot(a + (b - a) * share, None, link, side, other)

    def _distance(self, length: float) -> float:
        coarse = self.rounded(length, self.grid).real
        return (
            coarse if self.magnet and coarse and abs(coarse - length) <= _RAY * self.mm else self.rounded(length).real
        )

    @cached_property
    def _points(self) -> dict[str, complex]:
        return {name: place(self.mechanism, name) for name in self.mechanism.points if name not in self.ignored}

    def _sides(self) -> Iterator[tuple[str, tuple[str, str]]]:
        for name, link in self.mechanism.links.items():
            if name != FRAME:
                points = link.points
                sides = combinations(points, 2) if len(points) <= _MOST_CORNERS else pairwise([*points, points[0]])
                yield from ((name, (a, b)) for a, b in sides if a in self._points and b in self._points)


def round_direction(direction: complex) -> complex:
    """The unit vector nearest to `direction` at a multiple of 15°."""
    return cmath.rect(1, ANGLE_STEP * round(cmath.phase(direction) / ANGLE_STEP))
