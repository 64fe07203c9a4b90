"""Marks that show what is joined to what, and previews of what an edit would add."""

from collections.abc import Iterable
from dataclasses import replace

from mechsim.analysis import as_drawn
from mechsim.constraints.pose import Pose
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import Look
from mechsim.drawing.primitives import Circle, Item, Path, Style, Text
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing, Scheme
from mechsim.editing.clipboard import all_parts
from mechsim.editing.joints import Spot, is_beyond
from mechsim.editing.shapes import side_under
from mechsim.editing.values import degrees, part, place
from mechsim.gui.editing.editor import Editor
from mechsim.model import FRAME, Mechanism, Ref

_RING = Style("accent", 0.45)
_HELD = Style("accent", 0.25)
_GAP = Style(None, 0.0, "paper")
# Looking for joints that lie on bars takes points times links, so it is left out in huge drawings.
_MOST_CHECKED = 60


class Marks:
    """Circles the joints of a selected link, and breaks a bar where it passes under a joint that it does not hold."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._checked: Mechanism | None = None
        self._loose: list[str] = []

    def draw(self, drawing: Drawing) -> None:
        """Add the marks to the canvas."""
        editor = self._editor
        mechanism, points, project = editor.document.mechanism, editor.playback.pose.points, editor.canvas.project
        if not mechanism.points and mechanism.picture is None and not editor.tool.draws:
            invitation = tr("Choose Bar on the left, and drag here to draw a link.")
            drawing.items.append(Text(-8j, invitation, 4.2, color="faint"))
        at_rest = editor.playback.motion is None and mechanism is editor.document.committed
        if at_rest and (loose := self._loose_points()):
            _break_bars(drawing, mechanism, {point: project(points[point]) for point in loose})
        links = [name for table, name in editor.context.selection.refs if table == "links"]
        if len(links) == 1:
            drawing.items += [Circle(project(points[point]), 2.2, _HELD) for point in mechanism.links[links[0]].points]

    def _loose_points(self) -> list[str]:
        mechanism = self._editor.sight.mechanism
        if mechanism is not self._checked:
            self._checked = mechanism
            self._loose = _loose_points(mechanism) if len(mechanism.links) <= _MOST_CHECKED else []
        return self._loose


def _break_bars(drawing: Drawing, mechanism: Mechanism, loose: dict[str, complex]) -> None:
    """Blank the paper round each `loose` point, and draw its own parts again over that."""
    own = {Ref("points", point) for point in loose}
    own.update(Ref("links", link) for point in loose for link in mechanism.holders[point])
    again = [item for item in drawing.items if item.ref in own or (item.ref and item.ref.table == "points")]
    drawing.items += [*(Circle(at, 3.0, _GAP) for at in loose.values()), *again]


def mark_spot(drawing: Drawing, editor: Editor, mechanism: Mechanism, spot: Spot) -> None:
    """Ring the joint or the place on a link that `spot` would join."""
    at = editor.paper(spot.at)
    if spot.point is None and spot.link is None:
        drawing.items.append(Circle(at, 0.6, _RING._replace(fill="accent")))
        return
    drawing.items.append(Circle(at, 3.0, _RING))
    if spot.point is not None or spot.link is None:
        return
    link = mechanism.numbers[spot.link]
    if spot.crossed is not None:
        caption(
            drawing, at, tr("hinges links {first} and {second}", first=link, second=mechanism.numbers[spot.crossed])
        )
    elif spot.side and is_beyond(mechanism, spot):
        drawing.items.append(Path((editor.paper(place(mechanism, spot.side[1])), at), _HELD._replace(dash="dashed")))
        caption(drawing, at, tr("extends link {link}", link=link))
    else:
        caption(drawing, at, tr("on link {link}", link=link))


def caption(drawing: Drawing, at: complex, text: str) -> None:
    """Write `text` beside the pointer, which is `at` a place on the paper."""
    drawing.labels.insert(0, Label(at, text, 1 + 1j, 4.0, 3.2, "accent"))


def polar_text(mechanism: Mechanism, reach: complex) -> str:
    """The length and angle of a line that is being drawn."""
    return f"{number(abs(reach))} {tr(mechanism.unit)}, {number(round(degrees(reach), 1) % 360)}°"


def added_parts(before: Mechanism, after: Mechanism) -> list[Ref]:
    """The parts that an edit has made or changed; points count if they are new or newly fixed."""
    fixed = set(after.links[FRAME].points) - set(before.links[FRAME].points)
    return [
        ref
        for ref in all_parts(after)
        if ref.name not in getattr(before, ref.table)
        or (ref.name in fixed if ref.table == "points" else part(before, ref) != part(after, ref))
    ]


def ghost(mechanism: Mechanism, refs: Iterable[Ref], project: Projection) -> list[Item]:
    """The parts `refs` of `mechanism`, drawn as a preview that cannot be picked."""
    geometry, shown = as_drawn(mechanism).geometry, set(refs)
    items = Scheme(geometry).draw(Pose.drawn(geometry), project, Look(point_names=False, link_numbers=False)).items
    return [
        replace(item, ref=None, style=item.style._replace(color="accent", fill=_ghost_fill(item.style)))
        for item in items
        if item.ref in shown and not isinstance(item, Text)
    ]


def _ghost_fill(style: Style) -> str | None:
    return "accent" if style.fill == style.color else style.fill


def _loose_points(mechanism: Mechanism) -> list[str]:
    """The points that lie on a side of a link without being joined to it."""
    sliding = {(pair.point, pair.guide) for pair in mechanism.guided.values()}
    return [
        point
        for point, holders in mechanism.holders.items()
        for link in mechanism.links.keys() - {FRAME, *holders}
        if (point, link) not in sliding and side_under(mechanism, link, point)
    ]
