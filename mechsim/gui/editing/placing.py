"""The base of the tools that add parts: they gather spots, by clicks or a drag, and show what they would add."""

from collections.abc import Sequence
from contextlib import suppress
from typing import ClassVar

from mechsim.constraints.checks import check
from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.primitives import Item, Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.scheme import Drawing
from mechsim.editing.joints import Spot
from mechsim.gui.editing.editor import Editor, Sight
from mechsim.gui.editing.marks import added_parts, caption, ghost, mark_spot, polar_text
from mechsim.gui.editing.tool import Pointer, Tool
from mechsim.model import Mechanism, Ref

# Spots closer than this on the screen, in mm, are one.
_SAME = 1.5


class Placing(Tool):
    """Override `build`. A press gives the first spot, and each release another, until there are `enough`.

    A tool that `repeats` stays in hand until the mechanism can move. `makes` is the table of what is then
    selected, and with `inspects` its properties are shown.
    """

    needs: int = 2
    makes: ClassVar[str] = "links"
    repeats: ClassVar[bool] = False
    inspects: ClassVar[bool] = False
    # Whether a start on the extension of a bar extends that bar.
    extends: ClassVar[bool] = False

    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.spots: list[Spot] = []
        self._hover: Spot | None = None
        self._down: Pointer | None = None
        self._first_press = False
        self._sight: Sight | None = None
        self._preview: tuple[Projection, list[Item]] | None = None

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        """`mechanism` with the tool's part at `spots`."""
        raise NotImplementedError

    def enough(self, spots: Sequence[Spot]) -> bool:
        """Whether the part is complete with `spots`."""
        return len(spots) >= self.needs

    def snap(self, pointer: Pointer) -> Spot:
        """The next spot, for the pointer's place."""
        return self.editor.spot(pointer, self.spots[-1].at if self.spots else None, self.extends and not self.spots)

    def readout(self, spot: Spot) -> str:
        """What to write at the pointer, on the way from the last spot to `spot`."""
        return polar_text(self.editor.document.mechanism, spot.at - self.spots[-1].at)

    def press(self, pointer: Pointer) -> None:
        self.editor.hold()
        self._follow()
        self._down, self._first_press = pointer, not self.spots
        if self._first_press:
            self.spots = [self.snap(pointer)]
        self.move(pointer)

    def press_again(self, pointer: Pointer) -> None:
        if self.needs > 1:
            self.press(pointer)

    def move(self, pointer: Pointer) -> None:
        self._follow()
        if self._down is not None and self._first_press and not pointer.left(self._down):
            hover = self.spots[0]
        else:
            hover = self.snap(pointer)
        if hover != self._hover:
            self._hover, self._preview = hover, None
            self.editor.canvas.update()

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        if self._down is None:
            return
        self._down, spots = None, self._with_hover()
        repeated, self.spots = len(spots) == len(self.spots), spots
        if self.enough(spots) or (repeated and len(spots) >= self.needs):
            self.finish()
        else:
            self.editor.prompt()

    def leave(self) -> None:
        self._hover = self._preview = None
        self.editor.canvas.update()

    def confirm(self) -> bool:
        self._follow()
        if self.spots and len(self.spots) < self.needs:
            self.spots = self._with_hover()
        ready = len(self.spots) >= self.needs
        if ready:
            self.finish()
        return ready

    def cancel(self) -> bool:
        begun, self.spots, self._down = bool(self.spots), [], None
        self.leave()
        if begun:
            self.editor.prompt()
        return begun

    def finish(self) -> None:
        """Add the part."""
        editor, sight, spots = self.editor, self.editor.sight, self.spots
        before = sight.mechanism
        try:
            try:
                built = check(self.build(before, spots))
            finally:
                self.cancel()
            editor.build(sight, built, tr(self.label), self.made(before, built), lambda: self._done(sight))
        except MechsimError as error:
            editor.context.refused.emit(str(error))

    def made(self, before: Mechanism, built: Mechanism) -> list[Ref]:
        """What to select when the part has been added, so that a typed value goes to it."""
        return [ref for ref in added_parts(before, built) if ref.table == self.makes][-1:]

    def stays(self, sight: Sight) -> bool:
        """Whether the tool stays in hand after an edit of `sight`."""
        return self.repeats and self.editor.document.analysis.solver is None

    def draw(self, drawing: Drawing) -> None:
        editor = self.editor
        if self._sight is not editor.sight:
            return
        spots = self._with_hover()
        if self._preview is None or self._preview[0] != editor.canvas.project:
            self._preview = editor.canvas.project, self._ghost(spots)
        drawing.items += self._preview[1]
        for spot in dict.fromkeys(filter(None, [*self.spots, self._hover])):
            mark_spot(drawing, editor, self._sight.mechanism, spot if spot is self._hover else spot._replace(link=None))
        if self.spots and len(spots) > len(self.spots) and (text := self.readout(spots[-1])):
            caption(drawing, editor.paper(spots[-1].at), text)

    def _done(self, sight: Sight) -> None:
        if self.editor.tool is self and not self.stays(sight):
            self.editor.choose("select")
        if self.inspects:
            self.editor.window.docks["properties"].reveal()

    def _follow(self) -> None:
        """Spots are of one picture, and are dropped when the canvas shows another."""
        before, self._sight = self._sight, self.editor.sight
        # An analysis that comes late makes a new sight of the same picture.
        if before is not self._sight and (before is None or before.mechanism != self._sight.mechanism):
            self.cancel()

    def _with_hover(self) -> list[Spot]:
        hover, paper = self._hover, self.editor.paper
        if hover is None or any(abs(paper(hover.at) - paper(spot.at)) < _SAME for spot in self.spots):
            return self.spots
        return [*self.spots, hover]

    def _ghost(self, spots: Sequence[Spot]) -> list[Item]:
        """What `spots` would add; or, if that is nothing yet, a line through them."""
        editor, before = self.editor, self.editor.sight.mechanism
        if len(spots) >= self.needs or (spots and self.enough(spots)) or (len(spots) > 1 and self.repeats):
            with suppress(MechsimError):
                after = check(self.build(before, spots))
                if items := ghost(after, added_parts(before, after), editor.canvas.project):
                    return items
        line = Path([editor.paper(spot.at) for spot in spots], Style("accent", 0.25, dash="dashed"))
        return [line] if len(spots) > 1 else []
