"""A plan as it is handed in: true to scale, with the scheme in the same position and both scale factors."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.drawing.layers import Look
from mechsim.drawing.page_layout import titled
from mechsim.drawing.primitives import Box, Figure, Item, bounds
from mechsim.drawing.scales import Projection, checked_scale, coarser, length_scale_line
from mechsim.drawing.scheme import Scheme
from mechsim.kinematics import Motion
from mechsim.model import FRAME
from mechsim.views.plans.drawing import draw_plan
from mechsim.views.plans.layout import together
from mechsim.views.plans.marks import mark_senses, mark_spots
from mechsim.views.plans.naming import QUANTITIES
from mechsim.views.plans.polygon import Order, Plan, Planner
from mechsim.views.request import Request, limit_error, position, position_text

# The most room that the images of a plan take, in mm.
PLAN_ROOM = 158 + 190j
# The longer side of a plan that is easy to measure, in mm: at least, and for each image that it has to letter.
_GOOD_PLAN_SIDE, _SIDE_AN_IMAGE = 80.0, 4.5
# The most room that the scheme beside a plan takes without its lettering, in mm.
_SCHEME_ROOM = 169 + 190j
# A scheme reads well if, in mm, its shortest link has room for two hinges and an arrow between them,
# and its longer side has room for the signs and letters of a crank and of each further link.
_GOOD_LINK, _GOOD_SIDE, _SIDE_A_LINK = 14.0, 50.0, 8.0
# No more than this is asked of the longer side, or a tiny eccentric would leave no room for the plan.
_AMPLE_SIDE = 150.0
# This many scale factors are tried for each half: the last draws it about a tenth of the page across.
_TRIES = 4


class PlanFigure(NamedTuple):
    """A `plan` drawn as `figure`, at `scale` of its units to a millimetre."""

    plan: Plan
    scale: float
    figure: Figure


class _Half(NamedTuple):
    """The plan or the scheme, lettered and titled, at one `scale`. At a `legibility` of 1 it is large enough."""

    scale: float
    items: list[Item]
    legibility: float


def plan_at(planner: Planner, analysis: Analysis, motion: Motion) -> Plan:
    """The plan in the one position of `motion`. Raises at a limit position, which has none."""
    if not analysis.moving()[0].at_limit(motion)[0]:
        plan = planner.plan(motion)
        if np.isfinite(list(plan.images.values())).all():
            return plan
    raise limit_error(motion)


def plan_figure(analysis: Analysis, request: Request, order: Order) -> PlanFigure:
    """A velocity or acceleration plan with its scheme. Unless `request` sets a scale, it fits a page.

    Of the scale factors that fit, it takes those at which the worse half reads best.
    """
    plan = plan_at(Planner(analysis.mechanism, order), analysis, position(analysis, request))
    caption = tr("{title} at {at}", title=tr(QUANTITIES[order].title), at=position_text(analysis, request))
    pairs = list(product(_polygons(plan, analysis, request), _schemes(plan, analysis, request)))
    for polygon, scheme in sorted(pairs, key=lambda pair: _merit(*pair), reverse=True):
        items, fits = together(scheme.items, polygon.items)
        if fits:
            return PlanFigure(plan, polygon.scale, Figure(items, caption))
    polygon, scheme = max(pairs, key=lambda pair: _merit(*pair))
    return PlanFigure(plan, polygon.scale, Figure(together(scheme.items, polygon.items)[0], caption))


def noise(analysis: Analysis, order: Order) -> float:
    """The velocity or acceleration below which there is nothing but rounding to draw."""
    drive = analysis.moving()[0].drive
    return 1e-9 * analysis.geometry.size * abs(drive.rate) ** order


def least_scale(width: float, height: float, floor: float) -> float:
    """The least scale factor at which images that far apart fit their room; zero if they are within `floor`."""
    return max(width / PLAN_ROOM.real, height / PLAN_ROOM.imag) if max(width, height) > floor else 0.0


def _merit(polygon: _Half, scheme: _Half) -> tuple[float, ...]:
    """What is compared, in order: the worse half, the better one, and then the sizes of the plan and the scheme."""
    worse, better = sorted(min(half.legibility, 1.0) for half in (polygon, scheme))
    return worse, better, -polygon.scale, -scheme.scale


def _polygons(plan: Plan, analysis: Analysis, request: Request) -> Iterator[_Half]:
    """The plan at the chosen scale, or at each that is worth trying."""
    quantity, box = QUANTITIES[plan.planner.order], Box.around(plan.images.values())
    least = least_scale(box.width, box.height, noise(analysis, plan.planner.order))
    if (chosen := request.scales.get(quantity.letter)) is not None:
        scales = [checked_scale(chosen, abs(box.high - box.low))]
    else:
        scales = list(coarser(least, _TRIES if least else 1))
    good = max(box.width, box.height) / max(_GOOD_PLAN_SIDE, _SIDE_AN_IMAGE * len(plan.images))
    for scale in scales:
        items = titled(draw_plan(plan, scale).lettered(), tr(quantity.title), quantity.scale_line(scale))
        yield _Half(scale, items, good / scale if least else 1.0)


def _schemes(plan: Plan, analysis: Analysis, request: Request) -> Iterator[_Half]:
    """The scheme at the chosen scale, or at each that is worth trying."""
    scheme, pose = Scheme(analysis.geometry, analysis.sweep), position(analysis, request).pose()
    # So large a drawing that its signs, which never scale, hardly count.
    fine = 1e-3 * analysis.geometry.size
    extent = bounds(scheme.draw(pose, Projection(fine), Look(drivers=False, loads=False)).items)
    width, height = fine * extent.width, fine * extent.height
    good = _good_scale(analysis, max(width, height))
    if (chosen := request.scales.get("l")) is not None:
        scales = [checked_scale(chosen, max(width, height))]
    else:
        # A step of the series is at most 2.5 times, so the first scale tried is good if the page has room for it.
        scales = list(coarser(max(width / _SCHEME_ROOM.real, height / _SCHEME_ROOM.imag, good / 2.5), _TRIES))
    heading = tr("Scheme at {at}", at=position_text(analysis, request))
    for scale in scales:
        project = Projection(scale, analysis.geometry.center)
        drawing = scheme.draw(pose, project, Look(loads=False))
        mark_spots(drawing, plan, project)
        if plan.reach > noise(analysis, plan.planner.order):
            mark_senses(drawing, plan, project)
        yield _Half(scale, titled(drawing.lettered(), heading, length_scale_line(scale)), good / scale)


def _good_scale(analysis: Analysis, side: float) -> float:
    """The coarsest scale factor at which a scheme reads well, if its longer side is `side` metres."""
    links, points = analysis.mechanism.links, analysis.geometry.points
    spans = (
        max((abs(points[one] - points[other]) for one, other in combinations(link.points, 2)), default=0.0)
        for name, link in links.items()
        if name != FRAME
    )
    shortest = min(filter(None, spans), default=side)
    wanted = max(_GOOD_SIDE + _SIDE_A_LINK * (len(links) - 2), _GOOD_LINK * side / shortest)
    return side / min(wanted, _AMPLE_SIDE)
