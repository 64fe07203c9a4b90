"""The result of solving: positions, velocities and accelerations, in SI units."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import pair_named
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes, Floats, Mask, Series, as_xy
from mechsim.kinematics.state import State
from mechsim.model import FRAME

T = TypeVar("T")
# What never changes is copied for each position of a short sweep, which is quicker; in a long one a view saves memory.
_LONGEST_COPY = 1000


class PointMotion(NamedTuple):
    """A point's `position` (m), `velocity` (m/s) and `acceleration` (m/s²), each an (n, 2) array."""

    position: Floats
    velocity: Floats
    acceleration: Floats


@dataclass(frozen=True, eq=False)
class LinkMotion:
    """A link's `angle` (rad), `omega` (rad/s) and `epsilon` (rad/s²), counter-clockwise positive.

    The angle is the direction from the link's first point to its second; for a link with one point, its
    rotation since the drawn pose. It counts whole turns, so it never jumps.
    """

    angle: Floats
    omega: Floats
    epsilon: Floats


@dataclass(frozen=True, eq=False)
class SliderMotion:
    """The motion of a slider's or slot's point along its guide, positive in the line's `direction`.

    `travel` (m) counts from the drawn pose. `coriolis` (m/s²) and `direction` are (n, 2) arrays.
    """

    travel: Floats
    velocity: Floats
    acceleration: Floats
    coriolis: Floats
    direction: Floats


@dataclass(frozen=True, eq=False)
class CamMotion:
    """A cam's `pressure_angle` (rad), a magnitude, and its profile's `curvature_radius` (m), positive where convex."""

    pressure_angle: Floats
    curvature_radius: Floats


class _OnDemand(Mapping[str, T]):
    """A mapping whose values are made when they are asked for."""

    def __init__(self, names: Collection[str], make: Callable[[str], T]) -> None:
        self._names = names
        self._make = make

    def __getitem__(self, name: str) -> T:
        return self._make(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class Motion:
    """A mechanism at a number of positions. Where a position is not `reachable`, every value is NaN.

    `at` holds the first driver's coordinates, in degrees or in the file's unit.
    """

    def __init__(
        self, geometry: Geometry, state: State, at: Floats, missed: Mask | None = None, known: Floats | None = None
    ) -> None:
        self.geometry = geometry
        self.at = at
        self._state = state
        # A factor for derivatives: 1 where they are known, and NaN where not.
        self._known = known
        self._spins: dict[str, tuple[Complexes, Floats, Floats]] = {}
        self._missed = missed if missed is not None and missed.any() else None

    def __len__(self) -> int:
        return len(self.at)

    def without_rates(self, rows: Mask) -> "Motion":
        """The same motion with NaN for the velocities and accelerations in `rows`, where they have no bound."""
        if not rows.any():
            return self
        return Motion(self.geometry, self._state, self.at, self._missed, np.where(rows, np.nan, 1.0))

    @cached_property
    def reachable(self) -> Mask:
        """Whether each position can be reached."""
        return np.ones(len(self), bool) if self._missed is None else ~self._missed

    @property
    def travel(self) -> Floats:
        """The solver's own measure of each position: radians or sizes from the drawn pose."""
        return self._state.s

    @property
    def points(self) -> Mapping[str, PointMotion]:
        """The motion of every point."""
        return _OnDemand(self.geometry.points, self._point)

    @property
    def links(self) -> Mapping[str, LinkMotion]:
        """The motion of every link, the frame included."""
        return _OnDemand(self.geometry.mechanism.links, self._link)

    @property
    def sliders(self) -> Mapping[str, SliderMotion]:
        """The sliding in every slider and slot."""
        return _OnDemand(self.geometry.lines, self._slider)

    @property
    def cams(self) -> Mapping[str, CamMotion]:
        """The contact of every cam."""
        return _OnDemand(self.geometry.mechanism.cams, self._cam)

    def jet(self, point: str) -> Complexes:
        """A point's position, velocity and acceleration, as three rows of complex numbers."""
        jet = self._state.points.get(point)
        return self._series(self.jet_on(FRAME, self.geometry.points[point]) if jet is None else jet, 3)

    def jet_on(self, link: str, place: complex) -> Complexes:
        """The same for the point of `link` that is at `place`, in metres, in the drawn pose."""
        return self._series(self._state.bodies[link].at(place), 3)

    def spin(self, link: str) -> tuple[Complexes, Floats, Floats]:
        """A link's exp(iθ), for its rotation θ since the drawn pose, with its omega and epsilon."""
        if link not in self._spins:
            turn, omega, epsilon = self._state.bodies[link].spin()
            if self._known is not None:
                omega, epsilon = omega * self._known, epsilon * self._known
            self._spins[link] = self._series(turn), self._series(omega), self._series(epsilon)
        return self._spins[link]

    def rotation(self, link: str) -> Floats:
        """A link's rotation since the drawn pose, counting whole turns."""
        return self._series(self._state.angle(link))

    def velocity_at(self, link: str, places: Complexes) -> Complexes:
        """The velocity of whichever point of `link` is at `places` in each position."""
        origin, velocity, _ = self.jet_on(link, self.geometry.center)
        return velocity + 1j * self.spin(link)[1] * (places - origin)

    @property
    def poses(self) -> Pose:
        """All the positions at once."""
        points = _OnDemand(self.geometry.points, lambda point: self.jet(point)[0])
        return Pose(self.geometry, points, _OnDemand(self.geometry.mechanism.links, lambda link: self.spin(link)[0]))

    def pose(self, index: int = 0) -> Pose:
        """One reachable position."""

        def one(values: Series) -> complex:
            return values.item(index if len(values) > 1 else 0)

        points = {name: one(jet[0]) for name, jet in self._state.points.items()}
        turns = {name: one(body.turning()[0]) for name, body in self._state.bodies.items()}
        return Pose(self.geometry, {**self.geometry.points, **points}, turns)

    def _series(self, values: Series, *rows: int) -> Series:
        shape = (*rows, len(self.at))
        if rows and self._known is not None:
            values = values * [np.ones_like(self._known), self._known, self._known]
        if self._missed is not None:
            return np.where(self._missed, complex(np.nan, np.nan) if np.iscomplexobj(values) else np.nan, values)
        if getattr(values, "shape", ()) == shape:
            return values
        if len(self.at) > _LONGEST_COPY:
            return np.broadcast_to(values, shape)
        return values.repeat(len(self.at), axis=1) if rows else np.full(shape, values)

    def _point(self, name: str) -> PointMotion:
        rows = as_xy(self.jet(name))
        return PointMotion(rows[0], rows[1], rows[2])

    def _link(self, name: str) -> LinkMotion:
        held = [self.geometry.points[point] for point in self.geometry.mechanism.links[name].points[:2]]
        drawn = np.angle(held[1] - held[0]) if len(held) == 2 else 0.0
        return LinkMotion(self._series(drawn + self._state.angle(name)), *self.spin(name)[1:])

    def _cam(self, name: str) -> CamMotion:
        """The pressure angle lies between the normal and the way that the roller, or the face's point, can go."""
        mechanism, poses = self.geometry.mechanism, self.poses
        cam = mechanism.cams[name]
        with np.errstate(all="ignore"):
            contact, mount = pair_named(mechanism, name).contact(poses), mechanism.mount(cam)
            pushed = poses.points[cam.point] if cam.face is None else contact.point
            if mount is None:
                carrier = next((link for link in mechanism.holders[cam.center] if link not in cam.links), FRAME)
                way = self.velocity_at(cam.links[1], pushed) - self.velocity_at(carrier, pushed)
            elif mount.pair.table == "sliders":
                way = poses.direction(mount.pair.name)
            else:
                way = 1j * (pushed - poses.points[mount.pair.name])
            local = way * np.conj(contact.normal)
            angle = np.arctan(abs(local.imag / local.real))
            return CamMotion(self._series(angle), self._series(1 / np.asarray(contact.curvatures[0])))

    def _slider(self, name: str) -> SliderMotion:
        pair, line = self.geometry.mechanism.guided[name], self.geometry.lines[name]
        turn, omega, _ = self.spin(pair.guide)
        direction = turn * line.direction
        travel, velocity, acceleration = (
            (self.jet(pair.point) - self.jet_on(pair.guide, line.origin)) * direction.conj()
        ).real
        coriolis = 2j * omega * velocity * direction
        return SliderMotion(travel, velocity, acceleration + omega**2 * travel, as_xy(coriolis), as_xy(direction))
