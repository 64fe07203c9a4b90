"""What the tools, menus and fields share: the tool in hand, and the way that an edit is made."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QPointF, Signal

from mechsim.analysis import Analysis
from mechsim.constraints.checks import check
from mechsim.core.errors import MechsimError
from mechsim.core.translation import listing, phrase, tr
from mechsim.drawing.primitives import Box
from mechsim.editing.driving import started
from mechsim.editing.joints import Spot, pivots_first
from mechsim.editing.lengths import released, shifted_guides
from mechsim.editing.posing import as_assembled, carried_back, placement_at, posed
from mechsim.editing.snapping import Snapper
from mechsim.editing.values import place
from mechsim.gui.editing.tool import Pointer, Tool
from mechsim.gui.window import Attachment, Window
from mechsim.model import Mechanism, Ref

# A drawing smaller than this on the screen, in mm, cannot be worked on.
_SPECK = 8.0
# How far the signs of a joint reach from it, in mm.
_SIGN = 8.0
_Then = Callable[[], None] | None


@dataclass(frozen=True, eq=False)
class Sight:
    """The mechanism as the canvas shows it: at a `coordinate` of its driver, or with None in its drawn pose."""

    analysis: Analysis
    coordinate: float | None

    @cached_property
    def mechanism(self) -> Mechanism:
        """The mechanism drawn just as it is shown. The mouse edits this, so nothing jumps when it is grabbed."""
        if self.coordinate is None or self.analysis.solver is None:
            return as_assembled(self.analysis.geometry)
        return posed(placement_at(self.analysis.solver, self.coordinate))


class Editor(Attachment):
    """Holds the `tools` and the `tool` in hand. Every edit of the window's document goes through `commit`."""

    tool_changed = Signal()

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self.canvas, self.context = window.canvas, window.context
        self.document, self.playback = self.context.document, self.context.playback
        self.tools: dict[str, Tool] = {}
        self.tool = Tool()
        self.magnet = True
        self._sight = self._drawn = Sight(self.document.analysis, None)
        # Whether the animation is to go on after a drag or a menu, and what waits for an edit's analysis.
        self._resume = False
        self._analysed: _Then = None
        self._still = True
        self.canvas.overlays.append(lambda drawing: self.tool.draw(drawing))
        self.document.opened.connect(self._opened)
        self.document.changed.connect(self._follow_up)
        self.playback.toggled.connect(self._toggled)

    @property
    def sight(self) -> Sight:
        """What the canvas shows now. It is the same object until that changes."""
        away = self.playback.motion is not None and not self.playback.at_drawn_pose
        coordinate = self.playback.coordinate if away else None
        if self._sight.analysis is not self.document.analysis or self._sight.coordinate != coordinate:
            self._sight = Sight(self.document.analysis, coordinate)
        return self._sight

    @property
    def assembled(self) -> Mechanism:
        """The mechanism in its drawn pose, with its points where its typed lengths put them."""
        if self._drawn.analysis is not self.document.analysis:
            self._drawn = Sight(self.document.analysis, None)
        return self._drawn.mechanism

    def choose(self, name: str) -> None:
        """Take the tool `name` in hand."""
        self.tool.cancel()
        self.tool.leave()
        self.tool = self.tools[name]
        if self.tool.draws and self.playback.playing:
            self.playback.rewind()
        self._resume &= not self.tool.draws
        self.go_on()
        self.context.selection.hover(None)
        self.canvas.setCursor(self.tool.cursor)
        self.canvas.update()
        self.prompt()
        self.tool_changed.emit()

    def prompt(self) -> None:
        """Show the tool's hint at once, in place of any notice."""
        self.window.status.set_hint(self.tool.prompt(), urgent=True)

    def hold(self) -> None:
        """Stop the animation until `go_on`; with a drawing tool in hand, until the user starts it."""
        if self.playback.playing:
            self.playback.pause()
            self._resume = not self.tool.draws

    def go_on(self) -> None:
        """Play again if the animation was held."""
        if self._resume:
            self.playback.play()

    def apply(self, label: str, edit: Callable[[Mechanism], Mechanism], *, builds: bool = False) -> bool:
        """Make an edit in the drawn pose, or one that `builds` on the pose shown. If it is refused, say why."""
        self.tool.cancel()
        try:
            if builds:
                self.build(self.sight, edit(self.sight.mechanism), label)
            else:
                self.commit(edit(self.document.committed), label)
        except MechsimError as error:
            self.context.refused.emit(str(error))
            return False
        return True

    def commit(
        self,
        mechanism: Mechanism,
        label: str,
        sight: Sight | None = None,
        select: Iterable[Ref] | None = None,
        then: _Then = None,
    ) -> None:
        """Make `mechanism` the document's as one step of undo. One that has just become able to move stays still.

        If it is an edit of what `sight` showed, it goes on showing as it is. `then` is called once it has been
        analysed. Raises a `MechsimError`, and changes nothing, if it is faulty.
        """
        if self._analysed is None:
            # Otherwise the mechanism stands still only because it waits for the analysis of the last edit.
            self._still = (sight.analysis if sight else self.document.analysis).solver is None
        before, still = self.document.committed, self._still
        check(mechanism)
        mechanism, coordinate = self._to_drawn_pose(mechanism, sight) if sight else (mechanism, None)
        if sight or still:
            self.hold()
            self.playback.rewind()
        self._resume &= not still
        self.document.edit(mechanism, label)
        if coordinate is not None:
            self.playback.seek(coordinate)
        if select is not None:
            self.context.selection.select(select)

        def analysed() -> None:
            if then:
                then()
            self.go_on()

        self._analysed = analysed
        self._follow_up()
        if lost := released(before, mechanism):
            sides = listing("–".join(dimension.ends) for dimension in lost)
            self.context.notice.emit(tr("No longer typed, since this edit changed them: {sides}.", sides=sides))
        if guides := shifted_guides(before, mechanism):
            text = phrase("The guide {guides} has moved, or the links would not meet. Type its place again.")
            self.context.notice.emit(tr(text, guides=listing(guides)))

    def build(self, sight: Sight, built: Mechanism, label: str, select: Iterable[Ref] = (), then: _Then = None) -> None:
        """Commit `built`, which adds to what `sight` shows. A motor is added if one will do."""
        built = pivots_first(sight.mechanism, check(built))
        driven = started(sight.mechanism, built)
        self.commit(driven, label, sight, list(select) or None, then)
        if driven is not built:
            ((link, _),) = map(driven.driven, driven.drivers.values())
            text = phrase("Link {link} has been given a motor. The Motor tool moves it to another link.")
            self.context.notice.emit(tr(text, link=driven.title(link)))

    @property
    def in_view(self) -> bool:
        """Whether the whole drawing is on the canvas with its signs, and larger than a speck."""
        box = Box.around(self.canvas.project(at) for at in self.document.analysis.geometry.points.values())
        corner = self.canvas.paper(QPointF(self.canvas.width(), 0)) - _SIGN * (1 + 1j)
        outside = any(abs(z.real) > corner.real or abs(z.imag) > corner.imag for z in box)
        return not (outside or 0 < abs(box.high - box.low) < _SPECK)

    def keep_in_view(self) -> None:
        """Fit the view, if the drawing has left it or shrunk to a speck."""
        if not self.in_view:
            self.canvas.fit()
            # There may be more to draw, and round a lone first link most of all.
            self.canvas.zoom(0.65 if len(self.document.mechanism.points) > 2 else 0.25)

    def inspect(self, ref: Ref | None = None) -> None:
        """Show the properties of a part, or of the whole mechanism."""
        self.context.selection.select(filter(None, [ref]))
        self.window.docks["properties"].reveal()

    def paper(self, at: complex) -> complex:
        """The place on the canvas's paper, in mm, of a place in the mechanism's unit."""
        return complex(self.canvas.project(at * self.document.mechanism.metres))

    def snapper(self, mechanism: Mechanism, pointer: Pointer | None, ignored: Iterable[str] = ()) -> Snapper:
        """Snapping in `mechanism` at the canvas's present scale. Shift turns off the grid and the angles."""
        mm, grid = self.canvas.project.scale / mechanism.metres, self.canvas.grid_step / mechanism.metres
        return Snapper(mechanism, mm, grid, self.magnet and not (pointer and pointer.shift), set(ignored))

    def spot(self, pointer: Pointer, anchor: complex | None = None, extends: bool = False) -> Spot:
        """Where the pointer snaps to in what is shown, at the end of a line from `anchor`.

        For a tool that `extends` bars, their lines attract past their ends too.
        """
        mechanism, under = self.sight.mechanism, self.canvas.part_at(pointer.pixel, ("points", "links"))
        snapper = self.snapper(mechanism, pointer)
        if pointer.shift:
            return Spot(snapper.free(pointer.at))
        spot = snapper.snap(pointer.at, anchor, under.name if under and under.table == "links" else None)
        if extends and spot.point is None and spot.link is None and (beyond := snapper.extension(pointer.at)):
            return beyond
        if under is None or spot.point is not None:
            return spot
        # The stand of a pivot and the block of a slider stand for their joints.
        signed: tuple[str, ...] = (under.name,) if under.table == "points" and spot.link is None else ()
        signed = mechanism.links[under.name].points if under.table == "links" else signed
        if len(signed) == 1 and abs(place(mechanism, signed[0]) - pointer.at) < _SIGN * snapper.mm:
            return Spot(place(mechanism, signed[0]), signed[0])
        return spot

    def _to_drawn_pose(self, mechanism: Mechanism, sight: Sight) -> tuple[Mechanism, float | None]:
        solver = sight.analysis.solver
        if solver is None or sight.coordinate is None:
            return mechanism, None
        if mechanism == sight.mechanism:
            return self.document.committed, sight.coordinate
        if (back := carried_back(mechanism, solver, sight.coordinate)) is None:
            self.context.notice.emit(tr("The pose that you edited is now the drawn pose."))
        return back or (mechanism, None)

    def _follow_up(self) -> None:
        if self._analysed and self.document not in self.context.tasks.running:
            analysed, self._analysed = self._analysed, None
            analysed()

    def _toggled(self) -> None:
        self._resume &= not self.playback.playing

    def _opened(self) -> None:
        self._resume, self._analysed = False, None
        self.choose("select")
