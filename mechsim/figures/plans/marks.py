"""What a plan adds to the scheme: its own points, and the way that each link turns."""

import cmath
import math

from mechsim.figures import symbols
from mechsim.figures.labels import Label
from mechsim.figures.plans.naming import Naming
from mechsim.figures.plans.polygon import Plan
from mechsim.figures.plans.steps import Equation, Spot
from mechsim.figures.primitives import Path, Style
from mechsim.figures.scales import Projection
from mechsim.figures.scheme import GHOST, Drawing
from mechsim.model import FRAME, Ref

_LINE = GHOST._replace(dash="dashed")
_SENSE = Style("accent", 0.3)
_SMALL = 3.3
# The least radius of an arc that shows a sense, in mm.
_LEAST_RADIUS = 6.0


def mark_spots(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add the points that only the plan has: centers of mass, pitch points, and Assur points with their lines."""
    letters, place = plan.planner.letters, plan.instant.place
    for step in (step for route in plan.routes for step in route):
        if isinstance(step, Equation) and step.target.kind == "assur":
            drawing.items.insert(0, Path([project(place(step.legs[0].end)), project(place(step.target))], _LINE))
    spots = [node for node in plan.images if isinstance(node, Spot) and node.kind in ("center", "pitch", "assur")]
    for text, spot in {letters.line(spot): spot for spot in spots}.items():
        at, ref = project(place(spot)), Ref("links", spot.link)
        drawing.items.append(symbols.dot_mark(at, ref))
        drawing.labels.append(Label(at, text, 1 - 1j, 1.2, _SMALL, ref=ref))


def mark_senses(drawing: Drawing, plan: Plan, project: Projection) -> None:
    """Add an arc across each link whose ω or ε comes from the plan, where the drawing has most room for it."""
    construction, naming = plan.planner.construction, Naming(plan)
    for link in plan.planner.mechanism.links:
        rate = plan.rate(link)
        if link == FRAME or link in construction.steady_links or not rate:
            continue
        own = [node for node in plan.images if isinstance(node, Spot) and link in construction.links_of(node)]
        center, *ends = (project(plan.instant.place(spot)) for spot in own if spot.kind != "assur")
        arms = [(end - center) * share for end in ends for share in (0.3, 0.45, 0.6, 0.75)]
        if arms := [arm for arm in arms if abs(arm) >= _LEAST_RADIUS]:
            taken = [label.anchor for label in drawing.labels]
            arm = max(arms, key=lambda arm: min((abs(center + arm - place) for place in taken), default=0))
            tip, ref = arm * cmath.rect(1, math.copysign(min(7 / abs(arm), 1.2), rate)), Ref("links", link)
            drawing.items += symbols.turning_arrow(center, abs(arm), arm, rate, _SENSE, ref)
            drawing.labels.append(Label(center + tip, naming.rate(link), tip - arm, 0.8, _SMALL, "accent", ref))
