"""The position plan, and the figures of the cycle that are read from it."""

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.primitives import Figure
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.tables import Table
from mechsim.views.plans.layout import fits_page
from mechsim.views.plans.naming import POSITIONS_TITLE, length_scale_line
from mechsim.views.plans.numbered_positions import Stations, stations_of
from mechsim.views.plans.plan_figure import checked_scale, coarser, titled
from mechsim.views.plans.position_text import counting, position_tables, position_working
from mechsim.views.plans.positions import PositionPlan, page_scale
from mechsim.views.request import Request, position


def figure(analysis: Analysis, request: Request) -> Figure:
    """The numbered positions at the largest round scale that fits the page, the present one bold."""
    return _sheet(analysis, request, _stations(analysis, request))[0]


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The driver's coordinate, the output and the points in each position."""
    return position_tables(analysis, _stations(analysis, request))


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The figure, its scale, the stroke and the time ratio."""
    stations = _stations(analysis, request)
    drawn, scale = _sheet(analysis, request, stations)
    return [
        drawn,
        counting(analysis, stations),
        *position_working(analysis, scale),
        *position_tables(analysis, stations)[:1],
    ]


def _stations(analysis: Analysis, request: Request) -> Stations:
    return stations_of(analysis, request.positions, float(position(analysis, request).at[0]), request.from_present)


def _sheet(analysis: Analysis, request: Request, stations: Stations) -> tuple[Figure, float]:
    scheme, present = Scheme(analysis.geometry, analysis.sweep), position(analysis, request)
    extent, chosen = scheme.extent, request.scales.get("l")
    span = abs(extent.high - extent.low)
    for scale in coarser(page_scale(extent)) if chosen is None else [checked_scale(chosen, span)]:
        plan = PositionPlan(analysis, scheme, stations, Projection(scale, extent.center))
        items = plan.lettered(present.pose(), float(present.at[0]))
        drawn = Figure(titled(items, tr(POSITIONS_TITLE), length_scale_line(scale)), tr(POSITIONS_TITLE))
        if fits_page(drawn):
            break
    return drawn, scale
