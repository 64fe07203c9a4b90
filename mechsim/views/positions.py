"""The position plan, and the figures of the cycle that are read from it."""

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.page_layout import fits_page, titled
from mechsim.drawing.primitives import Figure
from mechsim.drawing.scales import Projection, checked_scale, coarser, length_scale_line
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.tables import Table
from mechsim.kinematics.numbered_positions import NumberedPositions
from mechsim.views.plans.naming import POSITIONS_TITLE
from mechsim.views.plans.position_text import counted_table, counting, position_tables, position_working
from mechsim.views.plans.positions import PositionPlan, page_scale
from mechsim.views.request import Request, position, positions_of


def figure(analysis: Analysis, request: Request) -> Figure:
    """The numbered positions at the largest round scale that fits the page, the present one bold."""
    return _drawn(analysis, request, positions_of(analysis, request))[0]


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The driver's coordinate, the output and the points in each position."""
    return position_tables(analysis, positions_of(analysis, request))


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The figure, its scale, the stroke and the time ratio."""
    positions = positions_of(analysis, request)
    drawn, scale = _drawn(analysis, request, positions)
    table = counted_table(analysis, positions)
    return [drawn, counting(analysis, positions), *position_working(analysis, scale), table]


def _drawn(analysis: Analysis, request: Request, positions: NumberedPositions) -> tuple[Figure, float]:
    scheme, present = Scheme(analysis.geometry, analysis.sweep), position(analysis, request)
    extent, chosen = scheme.extent, request.scales.get("l")
    span = abs(extent.high - extent.low)
    for scale in coarser(page_scale(extent)) if chosen is None else [checked_scale(chosen, span)]:
        plan = PositionPlan(analysis, scheme, positions, Projection(scale, extent.center))
        items = plan.lettered(present.pose(), float(present.at[0]))
        drawn = Figure(titled(items, tr(POSITIONS_TITLE), length_scale_line(scale)), tr(POSITIONS_TITLE))
        if fits_page(drawn):
            break
    return drawn, scale
