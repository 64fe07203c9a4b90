"""The kinematic scheme at a round scale, and the given data."""

from collections.abc import Collection

from mechsim.analysis import Analysis
from mechsim.constraints.pose import Pose
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH, Block
from mechsim.drawing.layers import Look
from mechsim.drawing.page_layout import fits_page
from mechsim.drawing.primitives import Figure, Item, Text, bounds
from mechsim.drawing.scales import Projection, length_scale_line, round_scale
from mechsim.drawing.scheme import Scheme
from mechsim.drawing.tables import Table
from mechsim.dynamics.loads import acting
from mechsim.views.input_data import input_formulas, input_tables
from mechsim.views.request import Request, position, position_text


def figure(analysis: Analysis, request: Request) -> Figure:
    """The scheme at the largest round scale that fits the page. One that cannot move is shown as drawn."""
    scale = request.scales.get("l")
    for _ in range(4):
        project, items = drawing(analysis, request, scale)
        drawn = Figure([*items, _scale_line(analysis, request, project, items)], tr("Kinematic scheme"))
        if "l" in request.scales or fits_page(drawn):
            break
        scale = round_scale(1.5 * project.scale)
    return drawn


def tables(analysis: Analysis, request: Request) -> list[Table]:
    """The dimensions, masses, drivers and loads."""
    _require_drawing(analysis)
    return input_tables(analysis.geometry)


def section(analysis: Analysis, request: Request) -> list[Block]:
    """The given data."""
    return [figure(analysis, request), *tables(analysis, request), *input_formulas(analysis.mechanism)]


def drawing(
    analysis: Analysis, request: Request, scale: float | None = None, paths: Collection[str] | None = None
) -> tuple[Projection, list[Item]]:
    """The lettered scheme with the `paths` of some points, and how the mechanism's plane is put on the paper."""
    _require_drawing(analysis)
    scheme = Scheme(analysis.geometry, analysis.sweep)
    pose = Pose.drawn(analysis.geometry) if request.at is None else position(analysis, request).pose()
    project = Projection.fitting(scheme.extent, PAGE_WIDTH - 10, PAGE_HEIGHT - 20)
    project = project._replace(scale=scale or project.scale)
    look = Look(acting=acting(analysis.solver, position(analysis, request).at[0]) if analysis.solver else {})
    return project, scheme.paths(project, paths) + scheme.draw(pose, project, look).lettered()


def _require_drawing(analysis: Analysis) -> None:
    if not analysis.mechanism.points:
        raise NotApplicableError(tr("There is nothing to show: the mechanism has no points yet."))
    if analysis.structure is None and analysis.problem:
        # The bare sketch does not have the typed dimensions, so no scale would be true of it.
        raise analysis.problem


def _scale_line(analysis: Analysis, request: Request, project: Projection, items: list[Item]) -> Text:
    text = length_scale_line(project.scale)
    if analysis.solver is not None:
        text = f"{position_text(analysis, request)},   {text}"
    box = bounds(items)
    return Text(complex(box.center.real, box.low.imag - 7), text)
