"""What a plottable quantity is."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from mechsim.analysis import Analysis
from mechsim.core.arrays import Floats
from mechsim.core.translation import tr


class Family(NamedTuple):
    """Quantities that share a chart: its `title`, and the `letter` and `unit` of its axis, not yet translated.

    `locus` is the title of the curve that their vector's tip traces.
    """

    title: str
    letter: str
    unit: str
    locus: str = ""


@dataclass(frozen=True, eq=False)
class Quantity:
    """A quantity with a value for each position of `Analysis.motion`, which `read` gives in its family's unit.

    `key` names it in requests, like its path in the commands' JSON. `symbol` is in rich text, and `name` says
    it in words. For a component or the magnitude of a vector, `across` is the key of the x component and
    `vector` the symbol of the whole.
    """

    key: str
    symbol: str
    name: str
    family: Family
    read: Callable[[Analysis], Floats]
    across: str = ""
    vector: str = ""

    @property
    def heading(self) -> str:
        """The symbol with the unit, as an axis or a column is headed."""
        return f"{self.symbol}, {tr(self.family.unit)}"


class Subject(NamedTuple):
    """A part of the mechanism, or the whole of it, and the quantities that it has. `key` leads all their keys."""

    key: str
    title: str
    quantities: list[Quantity]
