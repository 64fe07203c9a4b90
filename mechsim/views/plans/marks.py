"""What a plan adds to the scheme: its own points, and the way that each link turns."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from mechsim.core.arrays import cross
from mechsim.core.hull import convex_hull
from mechsim.drawing import symbols
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import CONSTRUCTION
from mechsim.drawing.primitives import Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing
from mechsim.model import FRAME, Ref
from mechsim.views.plans.naming import Naming
from mechsim.views.plans.polygon import VELOCITY, Plan
from mechsim.views.plans.steps import Equation, PlanPoint

_SENSE = Style("accent", 0.3)
_SMALL = 3.3
_ON_THE_SCHEME = "point", "coincident"
# The radius of an arc that shows a sense, in mm.
_RADIUS = 4.0
# Where along an edge of a link the arc may cross it, and the shortest edge, in mm, that has room for one.
_SHARES = (0.5, 0.35, 0.65, 0.22, 0.78)
_SHORTEST = 2 * _RADIUS
# A place that moves across its edge by less than this share of the link's liveliest place shows no clear sense.
_SLUGGISH = 0.2


class _Crossing(NamedTuple):
    """A place on paper on an edge that runs `along`, and its velocity or acceleration to the left of that edge."""

    at: complex
    along: complex
    leftward: float


def mark_spots(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add the points that only the plan has: centers of mass, points of higher pairs, and Assur points."""
    letters, place = plan.planner.letters, plan.instant.place
    for step in (step for route in plan.routes for step in route):
        if isinstance(step, Equation) and step.target.kind == "assur":
            drawing.items.insert(0, Path([project(place(step.legs[0].end)), project(place(step.target))], CONSTRUCTION))
    spots = [node for node in plan.images if isinstance(node, PlanPoint) and node.kind not in _ON_THE_SCHEME]
    for text, spot in {letters.line(spot): spot for spot in spots}.items():
        at, ref = project(place(spot)), Ref("links", spot.link)
        drawing.items.append(symbols.dot_mark(at, ref))
        drawing.labels.append(Label(at, text, 1 - 1j, 1.2, _SMALL, ref=ref))


def mark_senses(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add an arc across each link whose ω or ε comes from the plan, where the drawing has most room for it.

    The arc curls the way that the link turns, and crosses it the way that the link moves, or accelerates, there.
    """
    construction, naming = plan.planner.construction, Naming(plan)
    for link in construction.mechanism.links:
        rate = plan.rate(link)
        given = link in construction.cranks and (plan.planner.order == VELOCITY or link in construction.steady_links)
        if link == FRAME or given or not rate:
            continue
        if not (crossings := list(_crossings(plan, link, project))):
            continue
        liveliest = max(abs(crossing.leftward) for crossing in crossings)
        clear = [crossing for crossing in crossings if abs(crossing.leftward) >= _SLUGGISH * liveliest]
        taken = [label.anchor for label in drawing.labels]
        at, along, leftward = max(clear, key=lambda c: min((abs(c.at - place) for place in taken), default=0))
        forward = 1j * along * math.copysign(1, leftward)
        outward, ref = -1j * forward * math.copysign(1, rate), Ref("links", link)
        drawing.items += symbols.turning_arrow(at - _RADIUS * outward, _RADIUS, outward, rate, _SENSE, ref)
        tip = at + _RADIUS * (0.93 * forward - 0.64 * outward)
        drawing.labels.append(Label(tip, naming.rate(link), forward, 0.8, _SMALL, "accent", ref))


def _crossings(plan: Plan, link: str, project: Projection) -> Iterator[_Crossing]:
    """The places where an arc could cross the outline of `link`, or the radius of its wheel."""
    instant, construction = plan.instant, plan.planner.construction
    corners = [instant.place(point) for point in construction.mechanism.links[link].points]
    if len(corners) == 1:
        spots = (node for node in plan.images if isinstance(node, PlanPoint) and node.kind != "assur")
        corners += [instant.place(spot) for spot in spots if link in construction.links_of(spot)]
    hull = convex_hull([complex(corner) for corner in corners], 1e-3 * instant.geometry.size)
    for start, end in pairwise([*hull, hull[0]] if len(hull) > 2 else hull):
        if abs(end - start) / project.scale >= _SHORTEST:
            along = symbols.heading(end - start)
            for place in (start + share * (end - start) for share in _SHARES):
                moving = instant.carried(link, place)[plan.planner.order]
                yield _Crossing(project(place), along, float(cross(along, moving)))
