"""The views that can be exported and put in the report.

A view is a module here with three functions of ``(analysis, request)``: ``figure`` gives the drawing,
``tables`` its numbers, and ``section`` the blocks of its part of the report. Each raises a `MechsimError`
that says why, if the view does not apply to the mechanism.
"""

from importlib import import_module
from typing import Protocol, cast

from mechsim.analysis import Analysis
from mechsim.core.translation import phrase
from mechsim.drawing.blocks import Block
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.views.request import Request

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


class View(Protocol):
    """What a view's module provides."""

    def figure(self, analysis: Analysis, request: Request) -> Figure: ...

    def tables(self, analysis: Analysis, request: Request) -> list[Table]: ...

    def section(self, analysis: Analysis, request: Request) -> list[Block]: ...


def view(name: str) -> View:
    """The view with that key of `VIEWS`."""
    return cast(View, import_module(f"{__name__}.{name}"))
