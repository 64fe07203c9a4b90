"""What is known about a mechanism, however unfinished: the starting point of every figure and panel."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from mechsim.constraints.assembly import assemble
from mechsim.constraints.geometry import Geometry, lay_out, sketch
from mechsim.constraints.misfits import Misfit
from mechsim.core.errors import MechanismError, MechsimError, MobilityError
from mechsim.dynamics.balancing import Balance, counterbalance
from mechsim.dynamics.energy import Machine, machine_of
from mechsim.dynamics.flywheel import Flywheel, size_flywheel
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce
from mechsim.dynamics.refinement import resolved_forces
from mechsim.dynamics.sampling import overview_of_loads
from mechsim.dynamics.steady import Steady
from mechsim.dynamics.true_motion import Trajectory, history, integrate, steady_cycle
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.counting import Counting, counting_of
from mechsim.kinematics.doubts import cut_short, doubts, near_misses
from mechsim.kinematics.metrics import Extremes, main_extremes
from mechsim.model import Mechanism
from mechsim.structure import Structure, structure_of

T = TypeVar("T")
P = ParamSpec("P")
# In degrees.
_SAME_POSITION = 1e-6


def _once(method: Callable[Concatenate["Analysis", P], T]) -> Callable[Concatenate["Analysis", P], T]:
    """Keep a method's results in its analysis. Unlike `cached_property` this holds no lock, so no thread waits."""

    @wraps(method)
    def kept(analysis: "Analysis", /, *arguments: P.args, **keywords: P.kwargs) -> T:
        key = (method, *arguments, *keywords.items())
        if key not in analysis._results:
            analysis._results[key] = method(analysis, *arguments, **keywords)
        return analysis._results[key]

    return kept


@dataclass(frozen=True, eq=False)
class Analysis:
    """A mechanism worked out as far as it goes; `problem` says what stopped that.

    `geometry` is the bare sketch if the links cannot be assembled. `sweep` is the solver's overview of the cycle.
    The results of dynamics are worked out when they are first asked for, and kept. Each raises a `MechsimError` if
    the mechanism has none. Where `delta` may be None, that stands for the drivers' steady speeds, and a number for the
    true motion with the flywheel for that coefficient of fluctuation.
    """

    geometry: Geometry
    structure: Structure | None = None
    solver: Solver | None = None
    sweep: Motion | None = None
    problem: MechsimError | None = None
    _results: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    @property
    def mechanism(self) -> Mechanism:
        """The mechanism that was analysed."""
        return self.geometry.mechanism

    @property
    @_once
    def extremes(self) -> Extremes | None:
        """The extreme positions of the main output, if there is one."""
        return None if self.solver is None else main_extremes(self.solver)

    @property
    @_once
    def misfits(self) -> list[Misfit]:
        """The near misses. One that keeps the mechanism from moving is its `problem` too."""
        if self.structure and (stopping := self.structure.freedom.misfit):
            return [stopping]
        return near_misses(self.geometry, self.solver)

    @property
    @_once
    def doubts(self) -> list[str]:
        """In words, what may make the results differ from those that were meant, the `problem` aside."""
        found = doubts(self.geometry, self.misfits) + (cut_short(self.solver) if self.solver else [])
        return [text for text in found if text != str(self.problem)]

    def moving(self) -> tuple[Solver, Motion]:
        """The solver and the sweep; raises the `problem` if the mechanism does not move."""
        if self.solver is None or self.sweep is None:
            raise self.problem or MechanismError("")
        return self.solver, self.sweep

    @property
    def _solver(self) -> Solver:
        return self.moving()[0]

    @_once
    def counting(self) -> Counting:
        """Where position 0 is, and which way the positions go."""
        return counting_of(self._solver)

    @_once
    def chart_motion(self) -> Motion:
        """The motion in the positions of `motion`, and on a closed cycle in position 0 too."""
        at, origin = self.motion().at, self.counting().origin
        apart = abs(at - origin).min() > _SAME_POSITION
        return (
            self._solver.along(np.sort(np.append(at, origin))) if apart and self._solver.cycle.closed else self.motion()
        )

    @_once
    def motion(self) -> Motion:
        """The motion in the positions of tables and diagrams: the sweep, carried on over the cycle of the loads."""
        return overview_of_loads(self._solver)

    @_once
    def analogs(self) -> Motion:
        """The analogs in those positions."""
        return self._solver.along(self.motion().at, analogs=True)

    def forces_at(self, analogs: Motion, delta: float | None = None) -> Forces:
        """The forces in the positions of `analogs`."""
        return Forces(self._solver, analogs, None if delta is None else self.steady_cycle(delta).pace(analogs.at))

    @_once
    def forces(self, delta: float | None) -> Forces:
        """The forces in the positions of tables and diagrams."""
        return self.forces_at(self.analogs(), delta)

    @_once
    def forces_in(self, motion: Motion) -> Forces:
        """The forces at the steady speeds in the positions of a `motion` that is asked for again and again."""
        return self.forces_at(self._solver.along(motion.at, analogs=True))

    @_once
    def cycle_forces(self, delta: float | None) -> Forces:
        """The forces over the cycle of the loads, finely enough for integrals, peaks and charts."""
        return resolved_forces(self._solver, partial(self.forces_at, delta=delta))

    @_once
    def cycle_motion(self) -> Motion:
        """The motion in the positions of `cycle_forces` at the steady speeds."""
        return self._solver.along(self.cycle_forces(None).at)

    @_once
    def cycle_model(self) -> ReducedModel:
        """The reduced model in those positions."""
        return reduce(self._solver, self.cycle_forces(None).motion)

    @_once
    def reduced_model(self) -> ReducedModel:
        """The reduced model in the positions of tables and diagrams."""
        return reduce(self._solver, self.analogs())

    @_once
    def machine(self, backwards: bool = False) -> Machine:
        """The reduced model over the cycle, running the way that the driver does, or `backwards`."""
        return machine_of(self._solver, backwards)

    @_once
    def flywheel(self, delta: float) -> Flywheel:
        """The flywheel for the coefficient of fluctuation `delta`."""
        return size_flywheel(self.machine(), delta)

    @_once
    def steady_cycle(self, delta: float) -> Steady:
        """The steady cycle with that flywheel, under the driver's motor."""
        return steady_cycle(self.flywheel(delta))

    @_once
    def history(self, delta: float) -> Trajectory:
        """The run-up, the steady cycle and the run-down with that flywheel."""
        wheel, steady = self.flywheel(delta), None
        with suppress(MechanismError):
            steady = self.steady_cycle(delta)
        return history(wheel, steady)

    def true_motion(self, duration: float, **start: Any) -> Trajectory:
        """The motion for `duration` seconds; `start` holds the further arguments of `integrate`."""
        return integrate(self.machine(), partial(self.machine, True), duration, **start)

    @_once
    def balance(self, share: float = 1.0, arm: float = 0.5, pivoted_only: bool = False) -> Balance:
        """The counterweights, as `counterbalance` chooses them."""
        return counterbalance(self._solver, share, arm, pivoted_only)


def as_drawn(mechanism: Mechanism, problem: MechsimError | None = None) -> Analysis:
    """The sketch alone, with nothing worked out."""
    return Analysis(lay_out(mechanism, sketch(mechanism), {}), problem=problem)


def analyse(mechanism: Mechanism) -> Analysis:
    """Assemble, split and solve `mechanism`, stopping without an exception at the first step that fails."""
    found = as_drawn(mechanism)
    try:
        found = Analysis(assemble(mechanism))
        structure = structure_of(found.geometry)
        found = replace(found, structure=structure)
        if structure.problem:
            raise MobilityError(structure.problem, links=structure.freedom.to_blame)
        solver = Solver(found.geometry)
        return replace(found, solver=solver, sweep=solver.overview)
    except MechsimError as problem:
        return replace(found, problem=problem)
