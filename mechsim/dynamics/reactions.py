"""Force analysis by d'Alembert's principle: the drivers' effort, the reactions, and what shakes the frame."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.pairs import Pair
from mechsim.core.arrays import Complexes, Floats, Mask, Series, as_xy, cross, dot
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.dynamics.couplings import ForceCoupling, has_friction
from mechsim.dynamics.equilibrium import Transmitted, equilibrium
from mechsim.dynamics.loads import Pace, applied, inertial
from mechsim.dynamics.sharing import shared_equally
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Mechanism

# A probe, whose largest terms are about 1, is zero below this.
_NO_PROBE = 1e-8
# A slider's normal force is none if it is below this share of its couple over the size, or this many N·m.
_PURE_COUPLE, _NO_MOMENT = 1e-9, 1e-12
# How far to each side of a singular position, in radians or sizes, the limit of an effort is sought.
_ASIDE = 1e-3


@dataclass(frozen=True, eq=False)
class Reaction:
    """What a pair exerts on one link: a `force` (N) at `point` (m), both (n, 2) arrays, and a couple `moment` (N·m).

    `point` is a hinge's center, a slider's own point, a mesh's pitch point, or where a belt's taut strand meets the
    wheel. Undetermined values are NaN.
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
    `equal_shares[pair][link]` is what each undetermined pair would exert if the pairs shared the load equally.
    `shaking_force` and `shaking_moment` are what the links' inertia does to the frame.
    """

    def __init__(self, solver: Solver, motion: Motion, pace: Pace | None = None) -> None:
        """`motion` holds analogs. The `pace` is the drivers' own unless given."""
        self.solver, self.motion, self.at = solver, motion, motion.at
        self.mechanism, self.time = solver.mechanism, motion.time
        self.pace = pace or Pace.given(solver, motion)
        self.bounded = motion.reachable & ~solver.at_limit(motion)
        with np.errstate(all="ignore"):
            self.actions = applied(solver, motion, self.pace) + inertial(motion, self.pace)
            self.equilibrium = equilibrium(motion, self.actions, self.pace.sense)

    @cached_property
    def effort(self) -> Mapping[str, Floats]:
        """The torque (N·m) or force (N) of each driver."""
        efforts, singular = self._group_efforts(), self.equilibrium.singular & self.bounded
        if singular.any() and not has_friction(self.mechanism):
            # The reactions have no bound at a change point, but they do no work.
            alone = len(efforts) == 1 and not self.solver.drive.timed
            limits = [self.lever_effort[singular]] if alone else self._limits(singular)
            for effort, limit in zip(efforts.values(), limits, strict=True):
                effort[singular] = limit
        return efforts

    @cached_property
    def reactions(self) -> Mapping[str, Mapping[str, Reaction]]:
        """The reaction of each pair on each of its links."""
        return self._by_pair(self._of_pairs(), self.mechanism.pairs)

    @cached_property
    def equal_shares(self) -> Mapping[str, Mapping[str, Reaction]]:
        """For the `undetermined` pairs, the reactions in equilibrium that have the least sum of squares."""
        if not self.undetermined:
            return {}
        with np.errstate(all="ignore"):
            shared = shared_equally(self._stressed, self.motion, self.pace.sense)
        # A compound hinge may be determined on some of its links.
        fixed = [each for each in self._of_pairs() if each not in self._stressed]
        fixed = [Transmitted(each.coupling, each.force[:1], each.moment[:1]) for each in fixed]
        return self._by_pair([each for each in shared + fixed if isinstance(each.joint, Pair)], self.undetermined)

    @cached_property
    def shown_reactions(self) -> Mapping[str, Mapping[str, Reaction]]:
        """The `reactions`, with the `equal_shares` in place of those that are undetermined."""
        return {**self.reactions, **self.equal_shares}

    def magnitude(self, pair: str) -> Floats:
        """The magnitude of the force in `shown_reactions`; in a compound hinge, the greatest on a moving link."""
        sides = self.shown_reactions[pair]
        sizes = [np.hypot(*side.force.T) for link, side in sides.items() if link != FRAME]
        return np.max(sizes, axis=0) if sizes else self.masked(0.0)

    def reaction(self, transmits: Iterable[Transmitted], link: str) -> Reaction:
        """What `transmits`, all at one point, exert together on `link`."""
        force: Series = 0.0
        moment: Series = 0.0
        for each in transmits:
            sign = 1 if each.coupling.link == link else -1
            force, moment, coupling = force + sign * each.force, moment + sign * each.moment, each.coupling
        at, couple = coupling.applied(link, self._known(moment, self.solver.geometry.size))
        return Reaction(as_xy(self._known(force, 1.0)), couple, as_xy(np.ascontiguousarray(at)))

    @cached_property
    def undetermined(self) -> tuple[str, ...]:
        """The pairs whose reactions depend on how the links give, because constraints are redundant."""
        found = {each.joint.name for each in self._stressed if isinstance(each.joint, Pair)}
        return tuple(name for name in self.mechanism.pairs if name in found)

    @property
    def self_locking(self) -> Mask:
        """Where no effort, however great, overcomes the friction."""
        return np.any([np.zeros_like(self.bounded), *self.equilibrium.jammed.values()], axis=0) & self.bounded

    @cached_property
    def friction_shares(self) -> dict[str, Floats]:
        """The friction of each pair that has any, reduced to the first driver."""
        shares: dict[str, Floats] = {}
        for each in self._of_pairs():
            if (share := each.coupling.friction(each.force[0], each.moment[0])) is not None:
                shares[each.joint.name] = self.masked(share) + shares.get(each.joint.name, 0.0)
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
        """The effort by virtual power (Zhukovsky's lever). With several drivers, all of them reduced to the first.

        With a motion in phases it is their power.
        """
        with np.errstate(all="ignore"):
            return -sum((action.reduced for action in self.actions), self.reduced_friction)

    @property
    def reduced_efforts(self) -> dict[str, Floats]:
        """The efforts from the groups' equilibrium, reduced to the first driver: the lever checks their sum."""
        drive, s = self.solver.drive, self.motion.travel
        return {name: effort * drive.analog(name, s).first for name, effort in self.effort.items()}

    def require_free_running(self) -> None:
        """Raise if friction jams the mechanism in any position."""
        if self.self_locking.any():
            raise self.jam()

    def jam(self) -> MechanismError:
        """The error that says where friction jams which links."""
        links = [link for links in self.equilibrium.jammed for link in links]
        message = tr(
            "Self-locking at {at}: friction jams {links}, and no effort can move the mechanism there.",
            at=self.mechanism.coordinate().stretches(self.at, self.self_locking),
            links=listing(map(self.mechanism.title, links)),
        )
        return MechanismError(message, links=links)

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
        normal = cross(self.motion.poses.direction(slider), reaction.vector)
        carried = abs(normal) * self.solver.geometry.size > _PURE_COUPLE * abs(reaction.moment) + _NO_MOMENT
        return reaction.moment / np.where(carried, normal, np.nan)

    def masked(self, values: Series) -> Series:
        """`values` with NaN in the positions that are out of reach or at a limit."""
        return np.where(self.bounded, values, complex(np.nan, np.nan) if np.iscomplexobj(values) else np.nan)

    @cached_property
    def _stressed(self) -> list[Transmitted]:
        """What the joints that a self-stress reaches transmit."""
        size, transmits = self.solver.geometry.size, self.equilibrium.transmits
        return [each for each in transmits if (abs(each.force[1:]) + abs(each.moment[1:]) / size > _NO_PROBE).any()]

    def _by_pair(self, transmits: Iterable[Transmitted], pairs: Iterable[str]) -> dict[str, dict[str, Reaction]]:
        sides: dict[str, dict[str, list[Transmitted]]] = {name: {} for name in pairs}
        for each in (each for each in transmits if each.joint.name in sides):
            for link in each.joint.paired:
                sides[each.joint.name].setdefault(link, []).append(each)
        order = self.mechanism.numbers.__getitem__
        return {
            name: {link: self.reaction(found[link], link) for link in sorted(found, key=order)}
            for name, found in sides.items()
        }

    def _known(self, rows: Series, scale: float) -> Series:
        if len(rows) > 1:
            return self.masked(rows[0] * np.where(abs(rows[1]) > _NO_PROBE * scale, np.nan, 1.0))
        return self.masked(rows[0])

    def _of_pairs(self) -> list[Transmitted]:
        return [each for each in self.equilibrium.transmits if isinstance(each.joint, Pair)]

    def _group_efforts(self) -> dict[str, Floats]:
        found = {}
        for each in self.equilibrium.transmits:
            if isinstance(each.joint, DriverJoint):
                direction = each.coupling.direction if isinstance(each.coupling, ForceCoupling) else None
                found[each.joint.name] = each.moment[0] if direction is None else dot(direction, each.force[0])
        return {name: self.masked(found[name]) for name in self.mechanism.drivers}

    def _limits(self, singular: Mask) -> list[Floats]:
        """Each effort's limit at the `singular` positions, from both sides; NaN if it has none."""
        drive = self.solver.drive
        aside = drive.at(self.motion.travel[singular, None] + _ASIDE * np.array([-2, -1, 1, 2]))
        near = Forces(self.solver, self.solver.at(aside.ravel(), analogs=True))._group_efforts()
        limits = []
        for effort in near.values():
            a, b, c, d = effort.reshape(-1, 4).T
            # Across a smooth effort the inner pair differs half as much as the outer; across a pole, more.
            smooth = abs(c - b) <= 0.75 * abs(d - a) + _ASIDE**2 * (abs(b) + abs(c))
            limits.append(np.where(smooth, (4 * (b + c) - a - d) / 6, np.nan))
        return limits


def shaking_center(mechanism: Mechanism) -> str | None:
    """The point that the shaking moment is taken about: a driver's fixed pivot, else the frame's first point.

    None stands for the origin.
    """
    fixed = mechanism.links[FRAME].points
    return next(iter([*(d.pivot for d in mechanism.drivers.values() if d.pivot in fixed), *fixed]), None)
