"""A velocity or acceleration plan on paper."""

from collections.abc import Collection, Iterable
from typing import TypeVar

from mechsim.core.hull import convex_hull
from mechsim.drawing.labels import Label
from mechsim.drawing.primitives import TEXT_SIZE, Arrow, Circle, Item, Path, Style
from mechsim.drawing.scheme import Drawing
from mechsim.drawing.symbols import heading
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.views.plans.captions import CAPTION_SIZE, captions
from mechsim.views.plans.letters import Node
from mechsim.views.plans.naming import Naming
from mechsim.views.plans.polygon import Plan, Vector
from mechsim.views.plans.steps import PlanPoint, Similarity, Term

T = TypeVar("T")

ABSOLUTE = Style(width=0.5)
RELATIVE = Style("series2", 0.35)
# Normal and Coriolis parts are known in advance; tangential and sliding ones close the polygon.
_KNOWN_PART = Style("series1", 0.25)
_FOUND_PART = Style("series3", 0.25)
_AUXILIARY = Style(width=0.25)
_EDGE = Style(width=0.2)
# Places nearer than this, in mm, cannot be told apart on paper, so they share a label.
_SAME_PLACE = 0.4
_MOST_IN_A_LABEL = 5


def draw_plan(plan: Plan, scale: float, captioned: Collection[str] | None = None) -> Drawing:
    """`plan` with `scale` of its units to a millimetre, and its pole at the origin.

    Relative vectors carry their symbols where there is room: all of them, or those of the `captioned` links.
    """
    at = {node: image / scale for node, image in plan.images.items()}
    arrows = {
        vector: Arrow(tail, tail + value / scale, _style(vector), Ref("links", vector.link), plan.name(vector))
        for vector, value in plan.arrows.items()
        for tail in [at[vector.tail]]
    }
    middle = sum(at.values()) / len(at)
    marks, labels = _images(plan, at, middle)
    naming, figures = Naming(plan), _similar_figures(plan, at)
    texts = {
        arrow: naming.of_vector(vector, barred=True)
        for vector, arrow in arrows.items()
        if len(vector.terms) == 1 and (captioned is None or vector.link in captioned)
    }
    labels += captions(texts, [*figures, *arrows.values()], [label.anchor for label in labels])
    ordered = sorted(arrows.values(), key=lambda arrow: arrow.style.width)
    return Drawing([*figures, *ordered, *marks], labels)


def coinciding(places: Iterable[tuple[T, complex]]) -> list[tuple[complex, list[T]]]:
    """The things that are drawn at each distinct place on paper."""
    groups: list[tuple[complex, list[T]]] = []
    for thing, place in places:
        for shared, things in groups:
            if abs(shared - place) < _SAME_PLACE:
                things.append(thing)
                break
        else:
            groups.append((place, [thing]))
    return groups


def link_images(mechanism: Mechanism, images: dict[str, complex], edge: Style) -> list[Item]:
    """A line or a shaded plate for each link, through the `images` of its points."""
    items: list[Item] = []
    for name, link in mechanism.links.items():
        if name != FRAME and len(corners := convex_hull([images[point] for point in link.points], 0.1)) > 1:
            plate = len(corners) > 2
            items.append(Path(corners, edge._replace(fill="shade") if plate else edge, plate, Ref("links", name)))
    return items


def _style(vector: Vector) -> Style:
    if not vector.terms:
        return _AUXILIARY if getattr(vector.head, "kind", "") in ("center", "assur") else ABSOLUTE
    term = vector.terms[0]
    return RELATIVE if term.part == "whole" else _KNOWN_PART if term.known else _FOUND_PART


def _similar_figures(plan: Plan, at: dict[Node, complex]) -> list[Item]:
    """The image of each link, and a line out to each auxiliary point that is found by similarity."""
    mechanism = plan.planner.mechanism
    images = {point: at.get(PlanPoint("point", point), 0j) for point in mechanism.points}
    items = link_images(mechanism, images, _EDGE)
    for step in (step for route in plan.routes for step in route):
        if isinstance(step, Similarity) and {step.target.kind, step.base.kind} - {"point", "center"}:
            sides = at[step.base], at[step.target], at[step.other]
            items.append(Path(sides, _EDGE, ref=Ref("links", step.link)))
    return items


def _images(plan: Plan, at: dict[Node, complex], middle: complex) -> tuple[list[Item], list[Label]]:
    """A mark and a label for each distinct place. The pole comes first, and the ends of parts last."""
    letters, is_fixed = plan.planner.letters, plan.planner.construction.is_fixed
    named = (node for node in at if not (isinstance(node, PlanPoint) and node.kind != "point" and is_fixed(node)))
    nodes = sorted(named, key=lambda node: (isinstance(node, Term), isinstance(node, PlanPoint) and not is_fixed(node)))
    marks: list[Item] = []
    labels = []
    for place, group in coinciding((node, at[node]) for node in nodes):
        first = group[0]
        ref = Ref("points", first.name) if isinstance(first, PlanPoint) and first.kind == "point" else None
        minor = isinstance(first, Term)
        marks.append(Circle(place, 0.9 if first is None else 0.35 if minor else 0.5, Style(fill="paper"), ref))
        for start in range(0, len(group), _MOST_IN_A_LABEL):
            text = ", ".join(map(letters.image, group[start : start + _MOST_IN_A_LABEL]))
            size = CAPTION_SIZE if minor else TEXT_SIZE + 0.2
            labels.append(Label(place, text, heading(place - middle), 1.3, size, ref=ref))
    return marks, labels
