"""What a plan adds to the scheme: its own points, and the way that each link turns."""

import math

from mechsim.drawing import symbols
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import CONSTRUCTION
from mechsim.drawing.primitives import Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing
from mechsim.model import FRAME, Ref
from mechsim.views.plans.naming import Naming
from mechsim.views.plans.polygon import Plan
from mechsim.views.plans.steps import Equation, PlanPoint

_SENSE = Style("accent", 0.3)
_SMALL = 3.3
# The radius of an arc that shows a sense, in mm.
_RADIUS = 4.0


def mark_spots(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add the points that only the plan has: centers of mass, pitch points, and Assur points with their lines."""
    letters, place = plan.planner.letters, plan.instant.place
    for step in (step for route in plan.routes for step in route):
        if isinstance(step, Equation) and step.target.kind == "assur":
            drawing.items.insert(0, Path([project(place(step.legs[0].end)), project(place(step.target))], CONSTRUCTION))
    spots = [node for node in plan.images if isinstance(node, PlanPoint) and node.kind in ("center", "pitch", "assur")]
    for text, spot in {letters.line(spot): spot for spot in spots}.items():
        at, ref = project(place(spot)), Ref("links", spot.link)
        drawing.items.append(symbols.dot_mark(at, ref))
        drawing.labels.append(Label(at, text, 1 - 1j, 1.2, _SMALL, ref=ref))


def mark_senses(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add an arc across each link whose ω or ε comes from the plan, where the drawing has most room for it."""
    construction, naming = plan.planner.construction, Naming(plan)
    for link in construction.mechanism.links:
        rate = plan.rate(link)
        if link == FRAME or link in construction.cranks or not rate:
            continue
        own = [node for node in plan.images if isinstance(node, PlanPoint) and link in construction.links_of(node)]
        center, *ends = (project(plan.instant.place(spot)) for spot in own if spot.kind != "assur")
        arms = [(end - center) * share for end in ends for share in (0.3, 0.45, 0.6, 0.75)]
        if arms := [arm for arm in arms if abs(arm) >= 1.5 * _RADIUS]:
            taken = [label.anchor for label in drawing.labels]
            arm = max(arms, key=lambda arm: min((abs(center + arm - place) for place in taken), default=0))
            along, ref = symbols.heading(arm), Ref("links", link)
            drawing.items += symbols.turning_arrow(center + arm - _RADIUS * along, _RADIUS, along, rate, _SENSE, ref)
            aside = along * math.copysign(1, rate) * 1j
            tip = center + arm + _RADIUS * (0.93 * aside - 0.64 * along)
            drawing.labels.append(Label(tip, naming.rate(link), aside, 0.8, _SMALL, "accent", ref))
