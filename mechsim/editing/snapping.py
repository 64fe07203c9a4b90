"""Where a pointer's place snaps to: a joint, a side of a link, the grid, or a ray at a round angle."""

import cmath
import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, pairwise

from mechsim.editing.joints import Spot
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
        return self.joint(at) or self.side(at) or Spot(self.free(at, anchor), link=under)

    def joint(self, at: complex) -> Spot | None:
        """The nearest point in reach."""
        point = min(self._points, key=lambda name: abs(self._points[name] - at), default=None)
        if point is None or abs(self._points[point] - at) > _JOINT * self.mm:
            return None
        return Spot(self._points[point], point)

    def side(self, at: complex) -> Spot | None:
        """The nearest place in reach on a line between two points of a moving link."""
        found = []
        for link, (first, second) in self._sides():
            start, end = self._points[first], self._points[second]
            length = abs(end - start)
            local = (at - start) / (end - start) * length if length else -1 + 0j
            if 0 < local.real < length and abs(local.imag) <= _SIDE * self.mm:
                along = length / 2 if abs(local.real - length / 2) <= _RAY * self.mm else self._distance(local.real)
                spot = Spot(start + (end - start) * along / length, None, link, (first, second))
                found.append((round(abs(local.imag) / self.mm, 3), -length, spot))
        return min(found, key=lambda entry: entry[:2])[2] if found else None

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
