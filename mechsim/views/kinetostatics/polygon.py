"""The closed polygon of the forces on a group."""

from dataclasses import replace
from itertools import accumulate

from mechsim.core.arrays import dot
from mechsim.core.rich_text import symbol, to_plain
from mechsim.core.translation import tr
from mechsim.drawing.labels import Label
from mechsim.drawing.primitives import Arrow, Box, Circle, Style
from mechsim.drawing.scales import Projection, scale_text
from mechsim.drawing.scheme import Drawing
from mechsim.drawing.symbols import heading
from mechsim.views.kinetostatics.bodies import ForceTerm, FreeBody, axis_of
from mechsim.views.kinetostatics.free_body import STYLES
from mechsim.views.plans.captions import CAPTION_SIZE, captions

_PART = Style("faint", 0.22)
# A side shorter than the first of these, in mm, goes unnamed; components are drawn from the second.
_SHORTEST, _SHORTEST_PART = 0.7, 2.5


def sides(body: FreeBody) -> list[ForceTerm]:
    """The forces in the order they are laid off: link by link, with the sought ones at the two ends."""
    links = body.block.links

    def place(term: ForceTerm) -> tuple[int, int]:
        index = links.index(term.link)
        return index, (-1 if index < len(links) - 1 else 1) * term.sought

    return sorted((term for term in body.external if term.force), key=place)


def polygon_box(body: FreeBody) -> Box:
    """The extent of the polygon with its components, in newtons."""
    terms = sides(body)
    corners = list(accumulate((term.force for term in terms), initial=0j))
    return Box.around([*corners, *(_knee(body, term, tail) for term, tail in zip(terms, corners, strict=False))])


def fitting_scale(body: FreeBody, width: float, height: float) -> float:
    """The finest round scale factor, in N/mm, at which the polygon fits `width` by `height` mm."""
    return Projection.fitting(polygon_box(body), width, height).scale


def force_scale_line(scale: float) -> str:
    """The scale factor of a force polygon as it is printed."""
    return scale_text("F", scale, tr("N/mm"))


def draw_polygon(body: FreeBody, scale: float) -> Drawing:
    """The polygon from the origin, with `scale` newtons to a millimetre. A dyad's inner reaction is its diagonal."""
    terms = sides(body)
    corners = list(accumulate((term.force for term in terms), initial=0j))

    def arrow(tail: complex, head: complex, term: ForceTerm, style: Style, name: str) -> Arrow:
        return Arrow(tail / scale, head / scale, style, term.ref, name)

    whole, parts = [], []
    for term, tail, head in zip(terms, corners, corners[1:], strict=False):
        whole.append(arrow(tail, head, term, STYLES[term.role], term.name))
        knee = _knee(body, term, tail)
        if min(abs(knee - tail), abs(head - knee)) > _SHORTEST_PART * scale:
            for start, end, mark in zip((tail, knee), (knee, head), "tn" if tail else "nt", strict=True):
                parts.append(arrow(start, end, term, _PART, symbol("R", term.sub, mark)))
    first = body.block.links[0]
    tail = sum(term.force for term in terms if term.link == first)
    for term in (t for t in body.terms if t.role == "inner" and t.force and len(body.block.links) == 2):
        whole.append(arrow(tail, tail + term.force, term, STYLES["inner"], term.name))
        tail += term.force
    labels = captions({side: side.name for side in (*whole, *parts)}, [*whole, *parts], [])
    lettered, middle = {label.text for label in labels}, sum(corners[1:]) / max(len(terms), 1) / scale
    # A side with no room beside it is pointed at instead.
    for side in whole:
        if side.name not in lettered and abs(side.head - side.tail) >= _SHORTEST:
            center, across = (side.tail + side.head) / 2, 1j * heading(side.head - side.tail)
            outward = across if dot(across, center - middle) >= 0 else -across
            color = side.style.color or "ink"
            labels.append(Label(center, side.name, outward, 3.0, CAPTION_SIZE, color, side.ref, leader=True))
    arrows = [replace(side, name=to_plain(side.name)) for side in (*parts, *whole)]
    return Drawing([*arrows, Circle(0j, 0.7, Style(fill="paper"))], labels)


def _knee(body: FreeBody, term: ForceTerm, tail: complex) -> complex:
    """Where the two components of a side meet. The normal ones are next to the polygon's start, which they fix."""
    axis = axis_of(body, term)
    if axis is None:
        return tail
    normal = axis * dot(axis, term.force)
    return tail + (term.force - normal if tail else normal)
