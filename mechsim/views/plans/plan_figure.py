"""A plan as it is handed in: true to scale, with a small scheme in the same position and both scale factors."""

from typing import NamedTuple

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.layers import Look
from mechsim.drawing.page_layout import fits_page, titled
from mechsim.drawing.primitives import Box, Figure, Item, bounds
from mechsim.drawing.scales import Projection, checked_scale, coarser, length_scale_line
from mechsim.drawing.scheme import Scheme
from mechsim.kinematics import Motion
from mechsim.views.plans.drawing import draw_plan
from mechsim.views.plans.layout import together
from mechsim.views.plans.marks import mark_senses, mark_spots
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.plans.polygon import Order, Plan, Planner
from mechsim.views.request import Request, limit_error, position, position_text

# The most room that the images of a plan take, in mm.
PLAN_ROOM = 158 + 190j
# The longer side of the scheme beside a plan, in mm: at most, and at least for a crank and for each further link.
_SCHEME_SIDE, _LEAST_SIDE, _SIDE_A_LINK = 125.0, 28.0, 7.0
_GOOD_PLAN_SIDE = 100.0


class PlanFigure(NamedTuple):
    """A `plan` drawn as `figure`, at `scale` of its units to a millimetre."""

    plan: Plan
    scale: float
    figure: Figure


def plan_at(planner: Planner, analysis: Analysis, motion: Motion) -> Plan:
    """The plan in the one position of `motion`. Raises at a limit position, which has none."""
    if not analysis.moving()[0].at_limit(motion)[0]:
        plan = planner.plan(motion)
        if np.isfinite(list(plan.images.values())).all():
            return plan
    raise limit_error(motion)


def plan_figure(analysis: Analysis, request: Request, order: Order) -> PlanFigure:
    """A velocity or acceleration plan with its scheme. Unless `request` sets a scale, it fits a page."""
    motion, quantity = position(analysis, request), QUANTITIES[order]
    plan = plan_at(Planner(analysis.mechanism, order), analysis, motion)
    box, chosen = Box.around(plan.images.values()), request.scales.get(quantity.letter)
    at = position_text(analysis, request)
    fitting = coarser(least_scale(box.width, box.height, noise(analysis, order)))
    tried: list[tuple[tuple[bool, float], PlanFigure]] = []
    for scale in fitting if chosen is None else [checked_scale(chosen, abs(box.high - box.low))]:
        polygon = titled(draw_plan(plan, scale).lettered(), tr(quantity.title), quantity.scale_line(scale))
        items, legibility = _with_scheme(polygon, plan, analysis, request)
        figure = Figure(items, tr("{title} at {at}", title=tr(quantity.title), at=at))
        # The better figure is the one whose worse half reads better.
        merit = min(legibility**2, max(box.width, box.height) / scale / _GOOD_PLAN_SIDE)
        tried.append(((fits_page(figure), merit), PlanFigure(plan, scale, figure)))
        if fits_page(figure) and legibility >= 1:
            break
    return max(tried, key=lambda entry: entry[0])[1]


def noise(analysis: Analysis, order: Order) -> float:
    """The velocity or acceleration below which there is nothing but rounding to draw."""
    drive = analysis.moving()[0].drive
    return 1e-9 * analysis.geometry.size * abs(drive.rate) ** order


def least_scale(width: float, height: float, floor: float) -> float:
    """The least scale factor at which images that far apart fit their room; zero if they are within `floor`."""
    return max(width / PLAN_ROOM.real, height / PLAN_ROOM.imag) if max(width, height) > floor else 0.0


def _with_scheme(polygon: list[Item], plan: Plan, analysis: Analysis, request: Request) -> tuple[list[Item], float]:
    """`polygon` under or beside the largest scheme that the page has room for, and how legible that is: 1 is enough."""
    scheme, pose = Scheme(analysis.geometry, analysis.sweep), position(analysis, request).pose()
    bare = scheme.draw(pose, Projection(1e-3 * analysis.geometry.size), Look(drivers=False, loads=False))
    extent = bounds(bare.items)
    side = 1e-3 * analysis.geometry.size * max(extent.width, extent.height)
    least = min(_LEAST_SIDE + _SIDE_A_LINK * (len(analysis.mechanism.links) - 2), 0.6 * _SCHEME_SIDE)
    heading, chosen = tr("Scheme at {at}", at=position_text(analysis, request)), request.scales.get("l")
    for scale in coarser(side / _SCHEME_SIDE) if chosen is None else [checked_scale(chosen, side)]:
        project = Projection(scale, analysis.geometry.center)
        drawing = scheme.draw(pose, project, Look(loads=False))
        mark_spots(drawing, plan, project)
        if side / scale >= least:
            mark_senses(drawing, plan, project)
        items, fits = together(titled(drawing.lettered(), heading, length_scale_line(scale)), polygon)
        if fits or side / scale < least / 2:
            break
    return items, side / scale / least if chosen is None else 1.0
