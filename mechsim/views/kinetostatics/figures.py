"""The position that a view of dynamics is asked for, and its drawings as they are handed in: true to scale."""

from mechsim.analysis import Analysis
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr
from mechsim.drawing.blocks import PAGE_WIDTH
from mechsim.drawing.page_layout import arrange, fits_page, titled
from mechsim.drawing.primitives import Figure
from mechsim.drawing.scales import Projection, checked_scale, length_scale_line, round_scale
from mechsim.drawing.scheme import Scheme
from mechsim.kinematics import Motion
from mechsim.views.kinetostatics.bodies import FreeBody, Snapshot
from mechsim.views.kinetostatics.free_body import body_box, draw_free_body
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.polygon import draw_polygon, fitting_scale, force_scale_line, polygon_box, sides
from mechsim.views.notes import is_unloaded, no_masses_note
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.request import Request, limit_error, position

# The most room, in mm, for the links of a free body, for a polygon, and for the plan of the lever.
_BODIES = (135.0, 110.0), (80.0, 70.0), (50.0, 40.0)
_POLYGON, _LEVER = (140.0, 95.0), (135.0, 135.0)


def require_loads(analysis: Analysis) -> None:
    """Raise if the mechanism does not move, or if nothing at all acts on it."""
    analysis.moving()
    if is_unloaded(analysis.mechanism):
        raise NotApplicableError(no_masses_note() + " " + tr("Give them masses, or add a load."))


def analogs_at(analysis: Analysis, request: Request) -> Motion:
    """The analogs in the position asked for; raises if it is out of reach or at a limit."""
    solver, at = analysis.moving()[0], position(analysis, request).at
    motion = solver.along(at, analogs=True) if request.at is None else solver.at(at, analogs=True)
    if solver.at_limit(motion)[0]:
        raise limit_error(motion)
    return motion


def snapshot_of(analysis: Analysis, request: Request) -> Snapshot:
    """The forces in the position asked for."""
    require_loads(analysis)
    return Snapshot(analysis.forces_at(analogs_at(analysis, request), request.true_delta))


def polygon_scale(body: FreeBody) -> float:
    """The scale factor of a polygon on paper, unless one is chosen."""
    return fitting_scale(body, *_POLYGON) if body.solved else 1.0


def body_figure(analysis: Analysis, request: Request, snapshot: Snapshot, body: FreeBody) -> tuple[Figure, float]:
    """A free body with its polygon, and the polygon's scale factor."""
    polygons, scale = [], 1.0
    if body.solved and sides(body):
        box, chosen = polygon_box(body), request.scales.get("F")
        scale = polygon_scale(body) if chosen is None else checked_scale(chosen, abs(box.high - box.low))
        polygon = draw_polygon(body, scale).lettered()
        polygons.append(Figure(titled(polygon, tr("Force polygon"), force_scale_line(scale))))
    scheme = Scheme(analysis.geometry, analysis.sweep)
    numbers = "–".join(str(snapshot.mechanism.numbers[link]) for link in body.block.links[:8])
    heading = tr("Link {name}", name=numbers) if len(body.block.links) == 1 else tr("Links {numbers}", numbers=numbers)
    # A driving link alone needs little room; a group takes as much as the page leaves it.
    for room in _BODIES[len(body.block.links) == 1 :]:
        project = Projection.fitting(body_box(scheme, snapshot, body), *room)
        items = draw_free_body(scheme, snapshot, body, project).lettered()
        free = Figure(titled(items, heading, length_scale_line(project.scale)))
        if fits_page(drawn := arrange([free, *polygons], PAGE_WIDTH - 1, body.title, 2.0)):
            break
    return drawn, scale


def lever_scale(lever: Lever) -> float:
    """The scale factor of Zhukovsky's lever on paper."""
    return round_scale(lever.fitting_scale(*_LEVER))


def lever_figure(lever: Lever) -> tuple[Figure, float]:
    """Zhukovsky's lever, and its scale factor."""
    scale, title = lever_scale(lever), tr("Zhukovsky's lever")
    return Figure(titled(lever.draw(scale).lettered(), title, QUANTITIES[1].scale_line(scale)), title), scale
