"""Force analysis by d'Alembert's principle: the drivers' effort, the reactions, and what shakes the frame."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechsim.core.arrays import Complexes, Floats, Mask, Series, as_xy, cross, dot
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.equilibrium import Contact, equilibrium
from mechsim.dynamics.loads import Pace, applied, inertial
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Mechanism

# A probe, whose largest terms are about 1, is zero below this.
_NO_PROBE = 1e-8
# How far to each side of a singular position, in radians or sizes, the limit of an effort is sought.
_ASIDE = 1e-3


@dataclass(frozen=True, eq=False)
class Reaction:
    """What a pair exerts on one link: a `force` (N) at `point` (m), both (n, 2) arrays, and a couple `moment` (N·m).

    `point` is a hinge's center, a slider's own point, or a mesh's pitch point. Undetermined values are NaN.
    """

    force: Floats
    moment: Floats
    point: Floats

    @property
    def vector(self) -> Complexes:
        """The force as complex numbers."""
        return self.force[:, 0] + 1j * self.force[:, 1]


class Forces:
    """The forces in a mechanism at the first driver's coordinates `at`, in SI units.

    `effort[driver]` is the torque or force that a driver applies, positive along its coordinate.
    `reactions[pair][link]` is the `Reaction` that a pair exerts on a link. `undetermined` names the pairs whose
    reactions rigid links do not determine, and `self_locking` marks the positions where friction jams the mechanism.
    `shaking_force` and `shaking_moment` are what the links' inertia does to the frame.
    """

    def __init__(self, solver: Solver, motion: Motion, pace: Pace | None = None) -> None:
        """`motion` holds analogs. The `pace` is the drivers' steady one unless given."""
        self.solver, self.motion, self.at = solver, motion, motion.at
        self.mechanism = solver.mechanism
        self.pace = pace or Pace.steady(solver)
        self.bounded = motion.reachable & ~solver.at_limit(motion)
        with np.errstate(all="ignore"):
            self.actions = applied(motion, self.pace) + inertial(motion, self.pace)
            self.balance = equilibrium(motion, self.actions, self.pace.sense)

    @cached_property
    def effort(self) -> Mapping[str, Floats]:
        """The torque (N·m) or force (N) of each driver."""
        efforts, singular = self._group_efforts(), self.balance.singular & self.bounded
        if singular.any() and not has_friction(self.mechanism):
            # The reactions have no bound at a change point, but they do no work.
            limits = [self.lever_effort[singular]] if len(efforts) == 1 else self._limits(singular)
            for effort, limit in zip(efforts.values(), limits, strict=True):
                effort[singular] = limit
        return efforts

    @cached_property
    def reactions(self) -> Mapping[str, Mapping[str, Reaction]]:
        """The reaction of each pair on each of its links."""
        sides: dict[str, dict[str, list[Contact]]] = {name: {} for name in pair_names(self.mechanism)}
        for contact in self.balance.contacts:
            if contact.pair.kind not in ("driver", "idle"):
                for link in (contact.pair.link, contact.pair.other):
                    sides[contact.pair.name].setdefault(link, []).append(contact)
        order = self.mechanism.numbers.__getitem__
        return {
            name: {link: self.reaction(found[link], link) for link in sorted(found, key=order)}
            for name, found in sides.items()
        }

    def reaction(self, contacts: Iterable[Contact], link: str) -> Reaction:
        """What `contacts`, all at one point, exert together on `link`."""
        force: Series = 0.0
        moment: Series = 0.0
        for contact in contacts:
            sign = 1 if contact.pair.link == link else -1
            force, moment, at = force + sign * contact.force, moment + sign * contact.moment, contact.coupling.at
        return Reaction(
            as_xy(self._known(force, 1.0)),
            self._known(moment, self.solver.geometry.size),
            as_xy(np.ascontiguousarray(at)),
        )

    @cached_property
    def undetermined(self) -> tuple[str, ...]:
        """The pairs whose reactions depend on how the links give, because constraints are redundant."""
        size, found = self.solver.geometry.size, set()
        for contact in self.balance.contacts:
            if contact.pair.kind not in ("driver", "idle"):
                probe = abs(contact.force[1:]) + abs(contact.moment[1:]) / size
                found |= {contact.pair.name} if (probe > _NO_PROBE).any() else set()
        return tuple(name for name in pair_names(self.mechanism) if name in found)

    @property
    def self_locking(self) -> Mask:
        """Where no effort, however great, overcomes the friction."""
        return np.any([np.zeros_like(self.bounded), *self.balance.jammed.values()], axis=0) & self.bounded

    @cached_property
    def friction_shares(self) -> dict[str, Floats]:
        """The friction of each pair that has any, reduced to the first driver."""
        shares: dict[str, Floats] = {}
        for contact in self.balance.contacts:
            share = contact.coupling.friction(contact.force[0], contact.moment[0])
            if isinstance(share, np.ndarray):
                shares[contact.pair.name] = self.masked(share) + shares.get(contact.pair.name, 0.0)
        return shares

    @property
    def reduced_friction(self) -> Floats:
        """All the friction, reduced to the first driver."""
        return sum(self.friction_shares.values(), self.masked(0.0))

    @property
    def friction_loss(self) -> Floats:
        """The power that friction takes, in W."""
        return abs(self.reduced_friction * self.pace.speed)

    @cached_property
    def lever_effort(self) -> Floats:
        """The effort by virtual power (Zhukovsky's lever). With several drivers, all of them reduced to the first."""
        with np.errstate(all="ignore"):
            return -sum((action.reduced for action in self.actions), self.reduced_friction)

    @property
    def reduced_effort(self) -> Floats:
        """The efforts from the groups' equilibrium, reduced to the first driver: what the lever checks."""
        drive = self.solver.drive
        return sum((effort * drive.ratios[name] / drive.unit for name, effort in self.effort.items()), self.masked(0.0))

    @property
    def shaking_force(self) -> Floats:
        """The resultant of the inertia forces (N), an (n, 2) array."""
        return as_xy(self.masked(sum((a.force for a in self.actions if a.source == "inertia"), 0j)))

    @property
    def shaking_moment(self) -> Floats:
        """The moment (N·m) of the inertia forces and couples about the `shaking_center`."""
        center = self.solver.geometry.points.get(shaking_center(self.mechanism) or "", 0j)
        with np.errstate(all="ignore"):
            moments = [cross(a.jet[0] - center, a.force) + a.moment for a in self.actions if a.source == "inertia"]
            return self.masked(sum(moments, 0.0))

    def offset(self, slider: str) -> Floats:
        """How far along its line from its point (m) a slider's reaction acts as one force; NaN for a pure couple."""
        pair = self.mechanism.sliders[slider]
        reaction = self.reactions[slider][pair.link]
        normal = cross(self.motion.spin(pair.guide)[0] * self.solver.geometry.lines[slider].direction, reaction.vector)
        carried = abs(normal) * self.solver.geometry.size > 1e-9 * abs(reaction.moment) + 1e-12
        return reaction.moment / np.where(carried, normal, np.nan)

    def masked(self, values: Series) -> Series:
        """`values` with NaN in the positions that are out of reach or at a limit."""
        return np.where(self.bounded, values, complex(np.nan, np.nan) if np.iscomplexobj(values) else np.nan)

    def _known(self, rows: Series, scale: float) -> Series:
        if len(rows) > 1:
            return self.masked(rows[0] * np.where(abs(rows[1]) > _NO_PROBE * scale, np.nan, 1.0))
        return self.masked(rows[0])

    def _group_efforts(self) -> dict[str, Floats]:
        found = {c.pair.name: c for c in self.balance.contacts if c.pair.kind == "driver"}
        return {
            name: self.masked(
                found[name].moment[0] if driver.turns else dot(found[name].coupling.direction, found[name].force[0])
            )
            for name, driver in self.mechanism.drivers.items()
        }

    def _limits(self, singular: Mask) -> list[Floats]:
        """Each effort's limit at the `singular` positions, from both sides; NaN if it has none."""
        drive = self.solver.drive
        aside = drive.coordinate(self.motion.travel[singular, None] + _ASIDE * np.array([-2, -1, 1, 2]))
        near = Forces(self.solver, self.solver.at(aside.ravel(), analogs=True))._group_efforts()
        limits = []
        for effort in near.values():
            a, b, c, d = effort.reshape(-1, 4).T
            smooth = abs(c - b) <= 0.75 * abs(d - a) + 1e-6 * (abs(b) + abs(c))
            limits.append(np.where(smooth, (4 * (b + c) - a - d) / 6, np.nan))
        return limits


def pair_names(mechanism: Mechanism) -> list[str]:
    """The names of all hinges, sliders, slots and gears."""
    hinges = [point for point, links in mechanism.holders.items() if len(links) > 1]
    return [*hinges, *mechanism.guided, *mechanism.gears]


def shaking_center(mechanism: Mechanism) -> str | None:
    """The point that the shaking moment is taken about: a driver's fixed pivot, else the frame's first point.

    None stands for the origin.
    """
    fixed = mechanism.links[FRAME].points
    return next(iter([*(d.pivot for d in mechanism.drivers.values() if d.pivot in fixed), *fixed]), None)
