"""A plan as it is handed in: true to scale, with a small scheme in the same position and both scale factors."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.translation import tr
from mechsim.drawing.layers import Look
from mechsim.drawing.primitives import TEXT_SIZE, Box, Figure, Item, Text, bounds
from mechsim.drawing.scales import Projection, round_scale
from mechsim.drawing.scheme import Scheme
from mechsim.kinematics import Motion
from mechsim.views.plans.drawing import draw_plan
from mechsim.views.plans.layout import fits_page, together
from mechsim.views.plans.marks import mark_senses, mark_spots
from mechsim.views.plans.naming import QUANTITIES, length_scale_line
from mechsim.views.plans.polygon import Order, Plan, Planner
from mechsim.views.request import Request, position, position_text

# The most room that the images of a plan take, in mm.
PLAN_ROOM = 158 + 190j
# The longer side of the scheme beside a plan, in mm: at most, and at least for a crank and for each further link.
_SCHEME_SIDE, _LEAST_SIDE, _SIDE_A_LINK = 125.0, 28.0, 7.0
# No scale factor may make a drawing longer than this, in mm.
_LONGEST = 5000.0
_GOOD_PLAN_SIDE = 100.0


@dataclass(frozen=True)
class Sheet:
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
    message = tr(
        "At {at} the mechanism is in a limit position, where velocities have no bound. Choose a position beside it.",
        at=analysis.mechanism.coordinate().text(motion.at[0]),
    )
    raise NotApplicableError(message)


def checked_scale(scale: float, span: float) -> float:
    """A user's `scale`, if it draws the distance `span` at a size that paper could have."""
    if not 0 < scale < np.inf:
        raise InputError(tr("A scale factor must be a number greater than zero."))
    if span / scale > _LONGEST:
        message = tr(
            "The scale factor {scale:g} would make the drawing over {metres:g} m long. Use {least:g} or more.",
            scale=scale,
            metres=_LONGEST / 1000,
            least=round_scale(span / _LONGEST),
        )
        raise InputError(message)
    return scale


def coarser(least: float) -> Iterator[float]:
    """A few scale factors of the 1-2-5 series, rising from the first that is at least `least`."""
    for _ in range(5):
        yield (scale := round_scale(least))
        least = 1.5 * scale


def titled(items: list[Item], *lines: str) -> list[Item]:
    """`items` with `lines` of text centered above them."""
    box = bounds(items)
    top = complex(box.center.real, box.high.imag + 5.5 * len(lines))
    return [*items, *(Text(top - 5.5j * row, line, TEXT_SIZE) for row, line in enumerate(lines))]


def plan_sheet(analysis: Analysis, request: Request, order: Order) -> Sheet:
    """The sheet of a velocity or acceleration plan. Unless `request` sets a scale, it fits a page."""
    motion, quantity = position(analysis, request), QUANTITIES[order]
    plan = plan_at(Planner(analysis.mechanism, order), analysis, motion)
    box, chosen = Box.around(plan.images.values()), request.scales.get(quantity.letter)
    at = position_text(analysis, request)
    fitting = coarser(least_scale(box.width, box.height, noise(analysis, order)))
    tried: list[tuple[tuple[bool, float], Sheet]] = []
    for scale in fitting if chosen is None else [checked_scale(chosen, abs(box.high - box.low))]:
        polygon = titled(draw_plan(plan, scale).lettered(), tr(quantity.title), quantity.scale_line(scale))
        items, legibility = _with_scheme(polygon, plan, analysis, request)
        figure = Figure(items, tr("{title} at {at}", title=tr(quantity.title), at=at))
        # The better sheet is the one whose worse half reads better.
        merit = min(legibility**2, max(box.width, box.height) / scale / _GOOD_PLAN_SIDE)
        tried.append(((fits_page(figure), merit), Sheet(plan, scale, figure)))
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
