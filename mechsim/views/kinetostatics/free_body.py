"""A group set free, with the forces on it."""

import cmath
from collections.abc import Iterable

from mechsim.constraints.pairs import CurvedPair, Prismatic, WheelPair
from mechsim.core.arrays import cross
from mechsim.drawing import symbols
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import CONSTRUCTION, Look
from mechsim.drawing.primitives import Arrow, Box, Path, Style, bounds
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing, Scheme
from mechsim.drawing.symbols import heading
from mechsim.views.kinetostatics.bodies import ForceTerm, FreeBody, Snapshot

STYLES = {
    "load": Style("series1", 0.4),
    "inertia": Style("series3", 0.4),
    "known": Style("series2", 0.4),
    "outer": Style("accent", 0.55),
    "inner": Style("accent", 0.3, dash="dashed"),
    "effort": Style("warning", 0.55),
}
LABEL_SIZE = 3.5
# Arrows show direction only. They are this long, in mm, and longer by steps where several would cover each other.
ARROW, _STEP = 12.0, 6.0
# The common normal of two outlines is drawn this far to each side of their contact, in mm.
_NORMAL = 15.0


def body_box(scheme: Scheme, snapshot: Snapshot, body: FreeBody) -> Box:
    """The part of the plane that the group takes, in metres; at least a fifth of the mechanism's size."""
    pose, mechanism = snapshot.pose, snapshot.mechanism
    places = [pose.points[point] for link in body.block.links for point in mechanism.links[link].points]
    places += [term.at for term in body.terms]
    for name, rail in scheme.rails.items():
        if (guide := mechanism.guided[name].guide) in body.block.links:
            places += [pose.place(guide, rail.start), pose.place(guide, rail.end)]
    if any(isinstance(term.pair, WheelPair | CurvedPair) for term in body.terms):
        # Wheels, racks and outlines reach beyond the points. On so large a drawing, signs of a fixed size hardly count.
        large = Projection(1e-3 * pose.geometry.size)
        drawn = scheme.draw(pose, large, Look(body.block.links, drivers=False, loads=False))
        places += map(large.back, bounds(drawn.items))
    box = Box.around(places)
    return box if box.width or box.height else box.grown(0.1 * pose.geometry.size)


def draw_free_body(scheme: Scheme, snapshot: Snapshot, body: FreeBody, project: Projection) -> Drawing:
    """The links of `body` with an arrow for each force on them, an arc for each couple, and the common normals."""
    drawing = scheme.draw(snapshot.pose, project, Look(body.block.links, drivers=False, loads=False))
    terms = [_as_one_force(drawing, snapshot, term, project) for term in body.external]
    for term in body.external:
        if isinstance(term.pair, CurvedPair) and term.force:
            at, reach = project(term.at), _NORMAL * term.pair.contact(snapshot.pose).normal
            drawing.items.insert(0, Path((at - reach, at + reach), CONSTRUCTION))
    add_terms(drawing, [(term, project(term.at)) for term in terms])
    return drawing


def add_terms(drawing: Drawing, placed: Iterable[tuple[ForceTerm, complex]]) -> None:
    """Add the arrow and the arc of each term at its place on paper."""
    arrows: list[tuple[complex, complex]] = []
    arcs: list[complex] = []
    labels = []
    for term, at in placed:
        style = STYLES[term.role]
        color = style.color or "ink"
        if not cmath.isfinite(term.force):
            labels.append(Label(at, f"{term.name} = ?", -1 - 1j, 2.5, LABEL_SIZE, color, term.ref))
        elif term.force:
            along = heading(term.force / abs(term.force))
            covered = sum(abs(at - tail) < 1.5 and abs(along - way) < 0.3 for tail, way in arrows)
            arrows.append((at, along))
            head = at + along * (ARROW + _STEP * covered)
            drawing.items.append(Arrow(at, head, style, term.ref))
            labels.append(Label(head - 1.5 * along, term.name, along * (0.4 + 1j), 1.2, LABEL_SIZE, color, term.ref))
        if term.couple and cmath.isfinite(term.couple):
            turn = sum(abs(at - other) < 3 for other in arcs)
            arcs.append(at)
            radius, toward = 5.5 + 2.0 * turn, _freest(drawing, at) * (-1) ** turn
            drawing.items += symbols.turning_arrow(
                at, radius, toward, term.couple, style._replace(width=0.35), term.ref
            )
            labels.append(Label(at + radius * toward, term.couple_name, toward, 1.0, LABEL_SIZE, color, term.ref))
    drawing.labels[:0] = labels


def _freest(drawing: Drawing, at: complex) -> complex:
    """The direction from `at` that keeps farthest from the arrows that start there."""
    ways = [heading(item.head - at) for item in drawing.items if isinstance(item, Arrow) and abs(item.tail - at) < 3]
    sides = 1j, -1j, -1, 1, -0.7 + 0.7j, 0.7 + 0.7j
    return max(sides, key=lambda side: round(min((abs(side - way) for way in ways), default=2), 1))


def _as_one_force(drawing: Drawing, snapshot: Snapshot, term: ForceTerm, project: Projection) -> ForceTerm:
    """A slider's force and couple as the force alone, moved along the guide to where it acts, if that is near."""
    if not (isinstance(term.pair, Prismatic) and term.couple and cmath.isfinite(term.force + term.couple)):
        return term
    along = snapshot.pose.direction(term.pair.name)
    normal = cross(along, term.force)
    if abs(term.couple) > 30 * project.scale * abs(normal):
        return term
    at = term.at + along * term.couple / normal
    drawing.items.insert(0, Path((project(term.at), project(at)), CONSTRUCTION))
    return term._replace(at=at, couple=0.0)
