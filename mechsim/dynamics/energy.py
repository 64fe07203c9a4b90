"""The reduced model over the whole cycle, with the work of the loads and their dependence on speed."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mechsim.core.arrays import Floats, Series, dot
from mechsim.dynamics.couplings import has_friction
from mechsim.dynamics.loads import Pace, stretch, unit_work
from mechsim.dynamics.masses import center_of
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce, require_one_freedom
from mechsim.dynamics.sampling import fine_analogs
from mechsim.dynamics.tabulated import tables_of
from mechsim.dynamics.working_cycle import working_cycle
from mechsim.kinematics import Motion, Solver
from mechsim.model import Ref


class Drag(NamedTuple):
    """The magnitude of the reduced moment of friction and dampers, as terms in powers of the speed."""

    constant: Floats
    linear: Floats
    square: Floats


@dataclass(frozen=True, eq=False)
class Machine:
    """A mechanism with one freedom, running in the direction `sense`, sampled over its cycle.

    `q` is the driver's coordinate in radians or metres, and `speed` the magnitude of its steady speed. Work is
    counted from the start of the cycle towards rising `q`, whichever way the machine runs; so kinetic energy is
    always a constant plus the work.
    """

    solver: Solver
    motion: Motion
    model: ReducedModel
    q: Floats
    sense: int
    speed: float

    @cached_property
    def position_moment(self) -> Floats:
        """The reduced moment of what depends on position alone: weights, loads and springs."""
        shares = (share for ref, share in self.model.moment_shares.items() if ref.table != "dampers")
        return sum(shares, np.zeros_like(self.q))

    @cached_property
    def position_work(self) -> Floats:
        """The work of `position_moment`. It comes from displacements, so kinks and jumps cost no accuracy."""
        steps = (self._work(ref) for ref in self.model.moment_shares if ref.table != "dampers")
        return np.append(0.0, np.cumsum(sum(steps, np.zeros(len(self.q) - 1))))

    @cached_property
    def drag_terms(self) -> Drag:
        """Friction is exact at rest and at the steady speed. The inertia forces between grow as speed²."""
        mechanism, zeros = self.solver.mechanism, np.zeros_like(self.q)
        damping = sum((d.damping * stretch(self.motion, d.points)[1] ** 2 for d in mechanism.dampers.values()), zeros)
        if not has_friction(mechanism):
            return Drag(zeros, damping, zeros)
        resting, running = (self._friction(speed) for speed in (0.0, self.speed))
        return Drag(resting, damping, (running - resting) / (self.speed**2 or 1.0))

    @cached_property
    def has_drag(self) -> bool:
        """Whether any load depends on speed."""
        return any(term.any() for term in self.drag_terms)

    def drag(self, speeds: Series) -> Floats:
        """The magnitude of the reduced moment of friction and dampers, at these magnitudes of the driver's speed."""
        constant, linear, square = self.drag_terms
        return np.maximum(constant + square * speeds**2, 0.0) + linear * speeds

    def moment(self, speeds: Series) -> Floats:
        """The reduced moment of all the loads at these speeds."""
        return self.position_moment - self.sense * self.drag(speeds)

    def work(self, speeds: Series) -> Floats:
        """The work of all the loads at these speeds."""
        return self.position_work - self.sense * self.integral(self.drag(speeds))

    def integral(self, moment: Floats) -> Floats:
        """The work of a smooth `moment`."""
        return np.append(0.0, np.cumsum(np.diff(self.q) * (moment[1:] + moment[:-1]) / 2))

    def _friction(self, speed: float) -> Floats:
        forces = Forces(self.solver, self.motion, Pace(self.sense * speed, self.sense))
        forces.require_free_running()
        friction = abs(forces.reduced_friction)
        known = np.isfinite(friction)
        return np.interp(self.q, self.q[known], friction[known])

    def _work(self, ref: Ref) -> Floats:
        """The work of one part over each step."""
        motion, mechanism = self.motion, self.solver.mechanism
        if ref.table == "links":
            path = motion.jet_on(ref.name, center_of(motion.geometry, ref.name))[0]
            return dot(-1j * mechanism.links[ref.name].mass * mechanism.gravity, np.diff(path))
        if ref.table == "springs":
            spring = mechanism.springs[ref.name]
            extension = stretch(motion, spring.points)[0] - spring.free_length * mechanism.metres
            return -np.diff(spring.stiffness * extension**2 / 2)
        load = mechanism.loads[ref.name]
        work = unit_work(motion, load)
        if tables := tables_of(self.solver, load):
            work = work * tables.mean_factors(motion, self.sense)
        return work * (self.sense * work < 0) if load.when == "opposing" else work


def machine_of(solver: Solver, backwards: bool = False) -> Machine:
    """The machine running the way its driver does, or `backwards`."""
    require_one_freedom(solver)
    solver = working_cycle(solver)
    motion, steady = fine_analogs(solver), Pace.steady(solver)
    pace = Pace(-steady.speed, -steady.sense) if backwards else steady
    q = motion.at * solver.drive.coordinate.si
    return Machine(solver, motion, reduce(solver, motion, pace), q, pace.sense, abs(pace.speed))
