"""What acts on the links apart from the pairs: weights, loads, springs, dampers and inertia.

Every `motion` here holds analogs, derivatives by the first driver's coordinate; a `Pace` turns them into time.
With a motion in phases that coordinate is time itself, and its speed is 1.
"""

from contextlib import suppress
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from mechsim.core.arrays import Complexes, Floats, Series, dot
from mechsim.core.errors import MechanismError
from mechsim.dynamics.masses import center_of, inertia_of, massive, shaft_of
from mechsim.dynamics.tabulated import tables_of
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Load, Ref

Source: TypeAlias = Literal["weight", "load", "spring", "damper", "inertia"]
_TABLES = {"weight": "links", "load": "loads", "spring": "springs", "damper": "dampers", "inertia": "links"}
# An analog of velocity below this, in radians or sizes of the mechanism, is rounding.
STILL = 1e-10


@dataclass(frozen=True, eq=False)
class Pace:
    """The first driver's `speed` and `acceleration` (SI), and its direction `sense`, which is 1 or -1.

    `flywheel` is an inertia added to the driven link. Where each driver has an acceleration of its own, the links'
    are those of the `real` motion.
    """

    speed: Series
    sense: int
    acceleration: Series = 0.0
    flywheel: float = 0.0
    real: Motion | None = None

    @staticmethod
    def steady(solver: Solver) -> "Pace":
        """The driver's own speed. One that stands still is taken as about to move forwards."""
        return Pace(solver.drive.speed, -1 if solver.drive.speed < 0 else 1)

    @staticmethod
    def given(solver: Solver, motion: Motion) -> "Pace":
        """The drivers' own speeds and accelerations in `motion`. From rest, the acceleration sets the direction."""
        drive = solver.drive
        if not drive.accelerated:
            return Pace.steady(solver)
        first = 0.0 if drive.timed else solver.mechanism.acceleration(drive.name)
        return Pace(drive.speed, -1 if (drive.speed or first) < 0 else 1, first, real=solver.in_time(motion))

    def acceleration_of(self, motion: Motion, link: str, place: complex) -> Complexes:
        """The real acceleration of the point of `link` that is drawn at `place`."""
        if self.real is not None:
            return self.real.jet_on(link, place)[2]
        _, first, second = motion.jet_on(link, place)
        return second * self.speed**2 + first * self.acceleration

    def epsilon_of(self, motion: Motion, link: str) -> Floats:
        """The real angular acceleration of `link`."""
        if self.real is not None:
            return self.real.spin(link)[2]
        _, omega, epsilon = motion.spin(link)
        return epsilon * self.speed**2 + omega * self.acceleration


@dataclass(frozen=True, eq=False)
class Action:
    """A `force` (N) on `link` at the point that moves as `jet`, with a couple `moment` (N·m).

    `name` is the part that it comes from, and `omega` the analog of the link's angular velocity.
    """

    source: Source
    name: str
    link: str
    jet: Complexes
    omega: Floats
    force: Complexes
    moment: Floats

    @property
    def ref(self) -> Ref:
        """The part that the action comes from."""
        return Ref(_TABLES[self.source], self.name)

    @property
    def reduced(self) -> Floats:
        """The moment or force on the first driver that would do the same work."""
        return dot(self.force, self.jet[1]) + self.moment * self.omega


def applied(solver: Solver, motion: Motion, pace: Pace) -> list[Action]:
    """The weights, loads, springs and dampers that act on moving links."""
    geometry = motion.geometry
    mechanism, found = geometry.mechanism, []
    for name, link in massive(mechanism).items():
        if link.mass and mechanism.gravity:
            jet = motion.jet_on(name, center_of(geometry, name))
            found.append(_action(motion, "weight", name, name, jet, -1j * link.mass * mechanism.gravity))
    found += [_load(solver, motion, name, pace.sense) for name, load in mechanism.loads.items() if load.link != FRAME]
    for name, spring in mechanism.springs.items():
        length, _, along = stretch(motion, spring.points)
        extension = length - spring.free_length * mechanism.metres
        found += _tie(motion, "spring", name, spring.stiffness * extension * along)
    for name, damper in mechanism.dampers.items():
        _, rate, along = stretch(motion, damper.points)
        found += _tie(motion, "damper", name, damper.damping * rate * pace.speed * along)
    return found


def inertial(motion: Motion, pace: Pace) -> list[Action]:
    """D'Alembert's force -m·a at each link's center of mass, with its couple -J·ε."""
    geometry = motion.geometry
    mechanism, found = geometry.mechanism, []
    inertias = {name: inertia_of(geometry, name) for name in massive(mechanism)}
    if pace.flywheel:
        shaft = shaft_of(mechanism)
        inertias[shaft] = inertias.get(shaft, 0.0) + pace.flywheel
    for name, inertia in inertias.items():
        center = center_of(geometry, name)
        jet, (_, omega, _) = motion.jet_on(name, center), motion.spin(name)
        force = -mechanism.links[name].mass * pace.acceleration_of(motion, name, center)
        couple = -inertia * pace.epsilon_of(motion, name)
        found.append(Action("inertia", name, name, jet, omega, force, couple))
    return found


def stretch(motion: Motion, points: tuple[str, str]) -> tuple[Floats, Floats, Complexes]:
    """The distance between two points, its analog of rate, and the unit vector from the first to the second."""
    apart = motion.jet(points[1]) - motion.jet(points[0])
    length = abs(apart[0])
    along = apart[0] * (1 / np.maximum(length, motion.geometry.tolerance))
    return length, dot(along, apart[1]), along


def point_of(motion: Motion, load: Load) -> Complexes:
    """The jet of the point that `load` acts at; for a bare moment, of the link's center."""
    if load.point is None:
        return motion.jet_on(load.link, center_of(motion.geometry, load.link))
    return motion.jet(load.point)


def unit_work(motion: Motion, load: Load) -> Floats:
    """The work of `load` at its full value over each step from one position to the next."""
    work = dot(load.full_force, np.diff(point_of(motion, load)[0]))
    return work + load.full_moment * np.diff(motion.links[load.link].angle) if load.full_moment else work


def unit_power(motion: Motion, load: Load) -> Floats:
    """The power of `load` at its full value, for a unit speed of the first driver."""
    return dot(load.full_force, point_of(motion, load)[1]) + load.full_moment * motion.spin(load.link)[1]


def factor_of(solver: Solver, motion: Motion, load: Load, sense: int) -> Floats:
    """What multiplies the full value of `load` in each position, with the driver running in the direction `sense`."""
    tables = tables_of(solver, load)
    factor = tables.factors(motion, sense) if tables else np.ones(len(motion))
    if load.when == "opposing":
        power = sense * np.sign(factor) * unit_power(motion, load)
        return factor * (power < -STILL * (abs(load.full_force) * motion.geometry.size + abs(load.full_moment)))
    return factor


def acting(solver: Solver, at: float) -> dict[str, float]:
    """The factor of each load that is not constant, at the coordinate `at` and in the driver's own direction."""
    loads = solver.mechanism.loads
    varying = [name for name, load in loads.items() if load.tabulated or load.resists or load.when != "always"]
    if not varying:
        return {}
    motion, sense = solver.at([at], analogs=True), Pace.steady(solver).sense
    found = {}
    for name in varying:
        with suppress(MechanismError):
            found[name] = float(factor_of(solver, motion, loads[name], sense)[0])
    return found


def _load(solver: Solver, motion: Motion, name: str, sense: int) -> Action:
    load = solver.mechanism.loads[name]
    jet, factor = point_of(motion, load), factor_of(solver, motion, load, sense)
    return _action(motion, "load", name, load.link, jet, factor * load.full_force, factor * load.full_moment)


def _tie(motion: Motion, source: Source, name: str, pull: Complexes) -> list[Action]:
    """The two ends of a spring or damper that pulls its first point with the force `pull`."""
    part = getattr(motion.geometry.mechanism, _TABLES[source])[name]
    ends = zip(part.links, part.points, (pull, -pull), strict=True)
    return [_action(motion, source, name, link, motion.jet(at), force) for link, at, force in ends if link != FRAME]


def _action(
    motion: Motion, source: Source, name: str, link: str, jet: Complexes, force: Series, moment: Series = 0.0
) -> Action:
    zeros = np.zeros(len(motion))
    return Action(source, name, link, jet, motion.spin(link)[1], zeros + force, zeros + moment)
