"""The dimensions of a mechanism in metres, with points as complex numbers."""

import cmath
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from mechsim.constraints.splines import Spline
from mechsim.core.arrays import cross
from mechsim.model import FRAME, Mechanism, Slider
from mechsim.model.parts import Curve

# Dimensions this close, as a share of the mechanism's size, count as equal.
TOLERANCE = 1e-9
# A misfit up to this share of the size is taken for the rounding of typed numbers. Several roundings may add up.
NEAR = 2e-4
# The rounding of a coordinate, as a share of its distance from the origin.
_ROUNDING = 1e-15


class Line(NamedTuple):
    """The line of a slider or slot, in its guide. Travel counts from `origin` along the unit `direction`."""

    origin: complex
    direction: complex


@dataclass(frozen=True)
class Geometry:
    """Every link's shape, given by where its points and lines lie while the link is not turned or moved.

    In an assembled geometry that is the drawn pose, and all links agree on `points`. Before assembly,
    `shapes` holds the links that typed lengths have reshaped. Assembly may have `moved` a driver to its limit, by
    radians or metres, or `forced` a passive constraint, by that many metres. `curves` has the splines of slots and
    cams, and `faces` the unit direction of each flat follower's face.
    """

    mechanism: Mechanism
    points: Mapping[str, complex]
    lines: Mapping[str, Line]
    center: complex
    size: float
    shapes: Mapping[str, Mapping[str, complex]] = field(default_factory=dict)
    moved: Mapping[str, float] = field(default_factory=dict)
    forced: float = 0.0
    curves: Mapping[str, Spline] = field(default_factory=dict)
    faces: Mapping[str, complex] = field(default_factory=dict)

    @property
    def tolerance(self) -> float:
        """The distance in metres that counts as none, allowing for rounding far from the origin."""
        return TOLERANCE * self.size + _ROUNDING * abs(self.center)

    def on(self, link: str, point: str) -> complex:
        """Where `point` lies in `link`."""
        return self.shapes.get(link, self.points)[point]

    def mover(self, link: str, points: Mapping[str, complex], angle: float) -> Callable[[complex], complex]:
        """What takes a place in `link` to where it is once the link has turned by `angle` and lies at `points`."""
        anchor, turn = next(iter(self.mechanism.links[link].points), None), cmath.rect(1, angle)
        if link == FRAME or anchor is None:
            return lambda place: place
        return lambda place: points[anchor] + turn * (place - self.on(link, anchor))

    def drawn_coordinate(self, name: str) -> float:
        """The coordinate of the driver `name` in this pose: degrees, or a travel of zero."""
        driver = self.mechanism.drivers[name]
        return self.mechanism.drawn_coordinate(driver) + driver.turns * math.degrees(self.moved.get(name, 0.0))

    def farthest_from(self, drawn: Mapping[str, complex]) -> tuple[float, str]:
        """How far the point is that lies farthest from its place in `drawn`, and its name."""
        return max(((abs(place - drawn[name]), name) for name, place in self.points.items()), default=(0.0, ""))

    def scale_of(self, driver: str) -> float:
        """The travel of `driver` that the solver counts as one: a radian, or the mechanism's size."""
        return 1.0 if self.mechanism.drivers[driver].turns else self.size

    @property
    def joined(self) -> bool:
        """Whether the links meet as they lie: none is reshaped or curved, and sliding points are on their lines."""
        points = {name: self.points[pair.point] for name, pair in self.mechanism.guided.items()}
        misses = (abs(cross(line.direction, points[name] - line.origin)) for name, line in self.lines.items())
        return not (self.shapes or self.curves) and all(miss <= self.tolerance / 100 for miss in misses)

    def arm_error(self, name: str) -> float:
        """How far, in radians, the reshaped link of the driver `name` must turn for its arm to point as drawn."""
        driver = self.mechanism.drivers[name]
        if driver.link is None or driver.pivot is None or (arm := self.mechanism.arm(driver)) is None:
            return 0.0
        shaped = self.on(driver.link, arm) - self.on(driver.link, driver.pivot)
        turn = (self.points[arm] - self.points[driver.pivot]) * shaped.conjugate()
        return math.atan2(turn.imag, turn.real)


def lay_out(
    mechanism: Mechanism, points: Mapping[str, complex], shapes: Mapping[str, Mapping[str, complex]]
) -> Geometry:
    """The geometry of `mechanism` with its points at `points`, not necessarily assembled."""
    lines = {
        name: _line(pair, points[pair.point], shapes.get(pair.guide, points)) for name, pair in mechanism.guided.items()
    }
    xs = [point.real for point in points.values()] or [0.0]
    ys = [point.imag for point in points.values()] or [0.0]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    metres, cams = mechanism.metres, mechanism.cams.items()
    curves = {name: _spline(slot.path, slot.closed, metres) for name, slot in mechanism.slots.items() if slot.path}
    curves |= {name: _spline(cam.profile, True, metres) for name, cam in cams if cam.profile}
    faces = {name: cmath.rect(1, math.radians(cam.face)) for name, cam in cams if cam.face is not None}
    size = abs(high - low) or 1.0
    return Geometry(mechanism, points, lines, (low + high) / 2, size, shapes, curves=curves, faces=faces)


def sketch(mechanism: Mechanism) -> dict[str, complex]:
    """The points as drawn, in metres."""
    metres = mechanism.metres
    return {name: complex(x * metres, y * metres) for name, (x, y) in mechanism.points.items()}


def _spline(points: Curve, closed: bool, metres: float) -> Spline:
    through = tuple(complex(x, y) * metres for x, y in points)
    return Spline(through[:-1] if closed and through[0] == through[-1] else through, closed)


def _line(pair: Slider, drawn: complex, guide: Mapping[str, complex]) -> Line:
    if pair.along is not None:
        base = guide[pair.along[0]]
        direction = guide[pair.along[1]] - base or 1
        direction /= abs(direction)
    else:
        base = drawn if pair.through is None else guide[pair.through]
        direction = cmath.rect(1.0, math.radians(pair.angle or 0.0))
    return Line(base + direction * ((drawn - base) / direction).real, direction)
