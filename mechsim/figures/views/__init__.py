"""The views that can be exported and put in the report.

A view is a module here with three functions of ``(analysis, request)``: ``figure`` gives the drawing,
``tables`` its numbers, and ``section`` the blocks of its part of the report. Each raises a `MechsimError`
that says why, if the view does not apply to the mechanism.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Protocol, cast

from mechsim.analysis import Analysis
from mechsim.figures.content import Block
from mechsim.figures.primitives import Figure
from mechsim.i18n import phrase
from mechsim.tables import Table

# In the order of the report.
VIEWS = {
    "scheme": phrase("Kinematic scheme"),
    "groups": phrase("Assur groups"),
    "graph": phrase("Graph of links and pairs"),
    "positions": phrase("Position plan"),
    "velocity": phrase("Velocity plan"),
    "acceleration": phrase("Acceleration plan"),
    "diagrams": phrase("Kinematic diagrams"),
    "forces": phrase("Force analysis"),
    "dynamics": phrase("Dynamic model and flywheel"),
}


@dataclass(frozen=True)
class Request:
    """What a view is asked to show; each takes what concerns it.

    `at` is the first driver's coordinate (None for the drawn pose). `scales` overrides scale factors, in SI
    units to a millimetre, by their index: "l", "v", "a", "F". The position plan has `positions` poses, counted
    from `at` if `from_present` and otherwise from an extreme position. `quantities` are plotted `against`
    another one. `delta` is the flywheel's coefficient of fluctuation. With `true_motion`, forces use the
    true motion in place of the steady one.
    """

    at: float | None = None
    scales: Mapping[str, float] = field(default_factory=dict)
    positions: int = 12
    from_present: bool = False
    quantities: tuple[str, ...] = ()
    against: str = "input"
    delta: float = 0.05
    true_motion: bool = False


class View(Protocol):
    """What a view's module provides."""

    def figure(self, analysis: Analysis, request: Request) -> Figure: ...

    def tables(self, analysis: Analysis, request: Request) -> list[Table]: ...

    def section(self, analysis: Analysis, request: Request) -> list[Block]: ...


def view(name: str) -> View:
    """The view with that key of `VIEWS`."""
    return cast(View, import_module(f"{__name__}.{name}"))
