"""What a drag with the Select or Pull tool does: reshape, pull, select by a box, or pan."""

from collections.abc import Sequence
from dataclasses import replace

from mechsim.constraints.assembly import assemble
from mechsim.constraints.pairs import CamPair, LawPair, pair_named
from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import point_symbol
from mechsim.core.translation import tr
from mechsim.drawing.chart import folded
from mechsim.drawing.primitives import Box, Path, Style
from mechsim.drawing.scheme import Drawing
from mechsim.editing.clipboard import all_parts, points_of
from mechsim.editing.guides import direction_of
from mechsim.editing.joining import Puller
from mechsim.editing.joints import Spot, attach, can_merge, merge
from mechsim.editing.lining import carrying_line
from mechsim.editing.posing import nearest_coordinate, posed
from mechsim.editing.reshaping import move_points
from mechsim.editing.values import moving_holders, place
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.marks import caption, mark_spot
from mechsim.gui.editing.tool import Pointer
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.mechanism import PAIR_TABLES

GHOST_PATH = Style("faint", 0.26, dash="dashed")


class MouseDrag:
    """One drag, from the press at `start` until `finish` or `cancel`."""

    def __init__(self, editor: Editor, start: Pointer) -> None:
        self.editor, self.start = editor, start

    def move(self, pointer: Pointer) -> None:
        """Follow the pointer."""

    def finish(self) -> None:
        """Keep what the drag has done."""

    def cancel(self) -> None:
        """Put everything back."""

    def draw(self, drawing: Drawing) -> None:
        """Add the drag's marks to the canvas."""


class Pan(MouseDrag):
    """Moves the view."""

    def move(self, pointer: Pointer) -> None:
        self.editor.canvas.pan(self.editor.paper(pointer.at) - self.editor.paper(self.start.at))


class BoxSelect(MouseDrag):
    """Selects the points inside a rectangle, and the parts that have all their points there."""

    def __init__(self, editor: Editor, start: Pointer) -> None:
        super().__init__(editor, start)
        self._before = editor.context.selection.refs
        self._box = Box(start.at, start.at)

    def move(self, pointer: Pointer) -> None:
        self._box, mechanism = Box.around([self.start.at, pointer.at]), self.editor.sight.mechanism
        inside = {name for name in mechanism.points if self._box.overlaps(Box(*[place(mechanism, name)] * 2))}
        held = {ref: points_of(mechanism, [ref]) for ref in all_parts(mechanism)}
        chosen = [ref for ref, points in held.items() if points and inside.issuperset(points)]
        self.editor.context.selection.select([*self._before, *chosen])

    def cancel(self) -> None:
        self.editor.context.selection.select(self._before)

    def draw(self, drawing: Drawing) -> None:
        low, high = map(self.editor.paper, self._box)
        corners = (low, complex(high.real, low.imag), high, complex(low.real, high.imag))
        drawing.items.append(Path(corners, Style("accent", 0.25, dash="dashed"), True))


class EditingDrag(MouseDrag):
    """Shows a changed mechanism as the pointer moves, and makes one edit at the end."""

    def __init__(self, editor: Editor, start: Pointer) -> None:
        super().__init__(editor, start)
        self.sight = editor.sight
        self.base = self.result = self.sight.mechanism
        editor.hold()

    def show(self, mechanism: Mechanism) -> None:
        """Preview `mechanism`, which is drawn in the pose that is on the screen."""
        if mechanism != self.result:
            if not self.editor.playback.at_drawn_pose:
                self.editor.playback.rewind()
            self.editor.document.preview(mechanism)
            self.result = mechanism

    def cancel(self) -> None:
        self.editor.document.preview(None)
        if self.sight.coordinate is not None:
            self.editor.playback.seek(self.sight.coordinate)
        self.editor.go_on()


class Reshape(EditingDrag):
    """Moves `points`, and with them the shapes of their links. A single point can be dropped on another part."""

    def __init__(self, editor: Editor, start: Pointer, points: Sequence[str]) -> None:
        super().__init__(editor, start)
        self._points = points
        self._lead = min(points, key=lambda point: abs(place(self.base, point) - start.at))
        self._drop: Spot | None = None
        self._earlier = editor.context.scheme

    def move(self, pointer: Pointer) -> None:
        origin = place(self.base, self._lead)
        spot = self._snap(origin + pointer.at - self.start.at, pointer)
        try:
            self.show(
                move_points(self.base, {p: place(self.base, p) + spot.at - origin for p in self._points}, pointer.shift)
            )
        except MechsimError as error:
            self._drop = None
            self.editor.window.status.warn(str(error))
        else:
            self._drop = spot if spot.point or spot.link else None
            self.editor.prompt()

    def finish(self) -> None:
        result, drop, label, select = self.result, self._drop, tr("Move"), []
        if drop and drop.point:
            result, label, select = merge(result, self._lead, drop.point), tr("Join"), [Ref("points", drop.point)]
        elif drop and drop.link:
            result, label = attach(result, self._lead, drop.link), tr("Join")
        self.editor.build(self.sight, result, label, select)

    def draw(self, drawing: Drawing) -> None:
        canvas = self.editor.canvas
        if canvas.show_paths:
            # The dragged joint's path is shown even if it is not traced, so that there is something to compare.
            dragged = {self._lead} - {*self.base.trace, *self.base.links[FRAME].points}
            earlier = self._earlier.paths(canvas.project, [*self.base.trace, *dragged])
            present = self.editor.context.scheme.paths(canvas.project, dragged)
            drawing.items[:0] = [
                *(replace(path, style=GHOST_PATH) for path in earlier if isinstance(path, Path)),
                *present,
            ]
        if self._drop:
            mark_spot(drawing, self.editor, self.base, self._drop)
            if self._drop.point:
                hint = tr("join to {point}", point=point_symbol(self._drop.point))
                caption(drawing, self.editor.paper(self._drop.at), hint)

    def _snap(self, at: complex, pointer: Pointer) -> Spot:
        base, lead = self.base, self._lead
        snapper = self.editor.snapper(base, pointer, self._points)
        if len(self._points) > 1:
            return Spot(snapper.free(at))
        runs_on = {pair.guide: name for name, pair in base.guided.items() if pair.point == lead}
        if not pointer.shift:
            if (joint := snapper.joint(at)) and joint.point and can_merge(base, lead, joint.point):
                return joint
            if side := snapper.side(at):
                return Spot(side.at) if side.link in (*base.holders[lead], *runs_on) else side
            if line := carrying_line(base, lead):
                return Spot(snapper.along(at, *line))
        if FRAME in runs_on and snapper.magnet:
            way = direction_of(base, runs_on[FRAME])
            if (on_guide := snapper.on_ray(at, place(base, lead), (way, -way))) is not None:
                return Spot(on_guide)
        others = [p for link in moving_holders(base, lead) for p in base.links[link].points if p != lead]
        anchor = min(others, key=lambda point: FRAME not in base.holders[point], default=None)
        return Spot(snapper.free(at, None if anchor is None else place(base, anchor)))


class PullFreely(EditingDrag):
    """Pulls a link of a mechanism that no single driver moves. Where it ends up is the new drawn pose."""

    def __init__(self, editor: Editor, start: Pointer, link: str, grip: complex) -> None:
        super().__init__(editor, start)
        self._offset = grip - start.at
        self._puller = Puller(assemble(self.base), link, grip * self.base.metres)

    def move(self, pointer: Pointer) -> None:
        self.show(posed(self._puller.toward((pointer.at + self._offset) * self.base.metres)))

    def finish(self) -> None:
        if self.result == self.base:
            self.cancel()
        else:
            self.editor.commit(self.result, tr("Pull"))


class PullAlong(MouseDrag):
    """Pulls a driven mechanism through its motion. This edits nothing."""

    def __init__(self, editor: Editor, start: Pointer, link: str, grip: complex) -> None:
        super().__init__(editor, start)
        pose, self._metres = editor.playback.pose, editor.document.mechanism.metres
        anchor = editor.document.mechanism.links[link].points[0]
        self._link, self._offset, self._from = link, grip - start.at, editor.playback.coordinate
        self._grip = pose.geometry.points[anchor] + (grip * self._metres - pose.points[anchor]) / pose.turns[link]
        self._solver, self._sweep = editor.document.analysis.moving()
        editor.playback.pause()

    def move(self, pointer: Pointer) -> None:
        playback, target = self.editor.playback, (pointer.at + self._offset) * self._metres
        closed = self._solver.cycle.closed
        present = folded(playback.coordinate, self._sweep.at)
        playback.seek(nearest_coordinate(self._sweep, closed, present, self._link, self._grip, target))

    def cancel(self) -> None:
        self.editor.playback.seek(self._from)


def pull(editor: Editor, start: Pointer, ref: Ref) -> MouseDrag:
    """The drag that pulls the part `ref`; one that pans, if that is no moving part."""
    mechanism, grip = editor.sight.mechanism, start.at
    links = [ref.name] if ref.table == "links" else []
    if ref.table in PAIR_TABLES:
        pair = pair_named(mechanism, ref.name)
        links = list(pair.paired[:1] if isinstance(pair, LawPair | CamPair) else pair.wheels(mechanism))
    if ref.table == "points" and FRAME not in mechanism.holders[ref.name]:
        links, grip = moving_holders(mechanism, ref.name), place(mechanism, ref.name)
    links = [link for link in links if link != FRAME]
    if not links:
        return Pan(editor, start)
    link = min(links, key=lambda link: min(abs(place(mechanism, p) - grip) for p in mechanism.links[link].points))
    driven = editor.document.analysis.solver is not None and len(mechanism.drivers) == 1
    return (PullAlong if driven else PullFreely)(editor, start, link, grip)
