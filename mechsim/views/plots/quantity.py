"""What a plottable quantity is."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechsim.analysis import Analysis
from mechsim.core.arrays import Floats
from mechsim.core.translation import tr
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.reduced import ReducedModel, reduce
from mechsim.kinematics import Motion


class Samples(NamedTuple):
    """The results of `analysis` in the positions of the motion `rows`, or else in the fine ones that loads need."""

    analysis: Analysis
    rows: Motion | None = None

    def motion(self) -> Motion:
        return self.analysis.cycle_motion() if self.rows is None else self.rows

    def forces(self) -> Forces:
        return self.analysis.cycle_forces(None) if self.rows is None else self.analysis.forces_in(self.rows)

    def reduced_model(self) -> ReducedModel:
        if self.rows is None:
            return self.analysis.cycle_model()
        solver, _ = self.analysis.moving()
        return reduce(solver, solver.along(self.rows.at, analogs=True))


class Family(NamedTuple):
    """Quantities that share a chart: its `title`, and the `letter` and `unit` of its axis, not yet translated.

    `locus` is the title of the curve that their vector's tip traces. A `counted` one is shown from position 0.
    """

    title: str
    letter: str
    unit: str
    locus: str = ""
    counted: bool = False


@dataclass(frozen=True, eq=False)
class Quantity:
    """A quantity with a value for each of some `Samples`, which `read` gives in its family's unit.

    `key` names it in requests, like its path in the commands' JSON. `symbol` is in rich text, and `name` says
    it in words. For a component or the magnitude of a vector, `across` is the key of the x component and
    `vector` the symbol of the whole. A `dynamic` quantity depends on the loads, so its charts need the fine samples.
    """

    key: str
    symbol: str
    name: str
    family: Family
    read: Callable[[Samples], Floats]
    across: str = ""
    vector: str = ""
    dynamic: bool = False

    @property
    def heading(self) -> str:
        """The symbol with the unit, as an axis or a column is headed."""
        return f"{self.symbol}, {tr(self.family.unit)}"


class Subject(NamedTuple):
    """A part of the mechanism, or the whole of it, and the quantities that it has. `key` leads all their keys."""

    key: str
    title: str
    quantities: list[Quantity]
