"""What is known about a mechanism, however unfinished: the starting point of every figure and panel."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from mechsim.constraints.assembly import assemble
from mechsim.constraints.geometry import Geometry, lay_out, sketch
from mechsim.core import limits
from mechsim.core.errors import MechanismError, MechsimError, MobilityError
from mechsim.kinematics import Motion, Solver
from mechsim.kinematics.metrics import Extremes, main_extremes
from mechsim.model import Mechanism
from mechsim.structure import Structure, structure_of

_STEPS_A_TURN = 360
_MOST_STEPS = 7200


@dataclass(frozen=True, eq=False)
class Analysis:
    """A mechanism worked out as far as it goes; `problem` says what stopped that.

    `geometry` is the bare sketch if the links cannot be assembled. `sweep` covers the cycle finely, over
    `Cycle.shown` with both ends included, but a little short of a limit position.
    """

    geometry: Geometry
    structure: Structure | None = None
    solver: Solver | None = None
    sweep: Motion | None = None
    problem: MechsimError | None = None

    @property
    def mechanism(self) -> Mechanism:
        """The mechanism that was analysed."""
        return self.geometry.mechanism

    @cached_property
    def extremes(self) -> Extremes | None:
        """The extreme positions of the main output, if there is one."""
        return None if self.solver is None else main_extremes(self.solver)

    def moving(self) -> tuple[Solver, Motion]:
        """The solver and the sweep; raises the `problem` if the mechanism does not move."""
        if self.solver is None or self.sweep is None:
            raise self.problem or MechanismError("")
        return self.solver, self.sweep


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
            raise MobilityError(structure.problem, links=structure.freedom.free + structure.freedom.locked)
        solver = Solver(found.geometry)
        cycle = solver.cycle
        room = limits.RESULT_VALUES // (len(mechanism.points) + len(mechanism.links)) - 1
        at = np.linspace(*cycle.shown, min(_STEPS_A_TURN * solver.turns, _MOST_STEPS, room) + 1)
        for index, end in zip((0, -1), cycle.ends or (), strict=False):
            if end == "limit":
                at[index] += (at[1] - at[0]) * (0.5 if index == 0 else -0.5)
        return replace(found, solver=solver, sweep=solver.along(at))
    except MechsimError as problem:
        return replace(found, problem=problem)
