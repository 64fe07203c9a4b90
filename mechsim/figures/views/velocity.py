"""The velocity plan, with the scheme in the same position."""

from mechsim.analysis import Analysis
from mechsim.figures.content import Block
from mechsim.figures.plans.polygon import VELOCITY
from mechsim.figures.plans.sheet import plan_sheet
from mechsim.figures.plans.tables import plan_section, plan_tables
from mechsim.figures.primitives import Figure
from mechsim.figures.views import Request
from mechsim.tables import Table


def figure(analysis: Analysis, request: Request) -> Figure:
    """The plan, true to scale."""
    return plan_sheet(analysis, request, VELOCITY).figure


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The segments of that figure with their values, and the turning of the links."""
    sheet = plan_sheet(analysis, request, VELOCITY)
    return plan_tables(sheet.plan, sheet.scale)


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The figure, worked group by group."""
    return plan_section(plan_sheet(analysis, request, VELOCITY))
