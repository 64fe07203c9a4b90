"""The two tools that take hold of what is drawn: Select, which reshapes, and Pull, which keeps lengths."""

from PySide6.QtCore import Qt

from mechsim.core.errors import MechsimError
from mechsim.core.translation import phrase
from mechsim.drawing.scheme import Drawing
from mechsim.editing.clipboard import PART_TABLES, points_of
from mechsim.gui.editing.drags import BoxSelect, MouseDrag, Pan, Reshape, pull
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.tool import Pointer, Tool
from mechsim.model import Mechanism, Ref


class Select(Tool):
    """A click selects, and a drag reshapes or draws a box.

    While the button is down the animation stands still, so that a drag begins on what was pressed.
    """

    name, label, key = "select", phrase("Select"), "V"
    icon = "cursor-default-outline"
    hint = phrase("Drag a joint to reshape, Ctrl+drag to pull. Double-click a dimension to type it.")
    draws = False
    cursor = Qt.CursorShape.ArrowCursor

    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self._start: Pointer | None = None
        self._clicked: Ref | None = None
        self._grabbed: Ref | None = None
        self._drag: MouseDrag | None = None
        self._again = False
        self._speed: float | None = None
        self._committed = Mechanism()
        editor.document.changed.connect(self._check_document)

    def press(self, pointer: Pointer) -> None:
        self.cancel()
        editor, selection = self.editor, self.editor.context.selection
        self._start, self._committed = pointer, editor.document.committed
        self._speed, editor.playback.speed = editor.playback.speed, 0.0
        self._again = False
        self._clicked = editor.canvas.part_at(pointer.pixel)
        self._grabbed = editor.canvas.part_at(pointer.pixel, PART_TABLES)
        if not (pointer.shift or pointer.control or self._clicked in selection.refs):
            selection.select(filter(None, [self._clicked]))

    def move(self, pointer: Pointer) -> None:
        if self._start is None:
            self.editor.context.selection.hover(self.editor.canvas.part_at(pointer.pixel))
            return
        try:
            if self._drag is None and pointer.left(self._start):
                self._drag = self.begin(self._start, self._grabbed)
            if self._drag is not None:
                self._drag.move(pointer)
                self.editor.canvas.update()
        except MechsimError as error:
            self.cancel()
            self.editor.context.refused.emit(str(error))

    def release(self, pointer: Pointer) -> None:
        if self._start is None:
            return
        self.move(pointer)
        selection, clicked, drag = self.editor.context.selection, self._clicked, self._let_go()
        if drag is not None:
            try:
                drag.finish()
            except MechsimError as error:
                drag.cancel()
                self.editor.context.refused.emit(str(error))
        elif self._again:
            self.editor.inspect(clicked)
        elif not (pointer.shift or pointer.control):
            selection.select(filter(None, [clicked]))
        elif clicked is not None:
            others = [ref for ref in selection.refs if ref != clicked]
            selection.select(others if clicked in selection.refs else [*others, clicked])

    def press_again(self, pointer: Pointer) -> None:
        # A moving part has gone on since the first click, which is the one that was aimed.
        first = self.editor.context.selection.refs
        self.press(pointer)
        if not (pointer.shift or pointer.control):
            self._again, self._clicked = True, next(iter(first), None)
            self.editor.context.selection.select(first)

    def cancel(self) -> bool:
        pressed, drag = self._start is not None, self._let_go()
        if drag is not None:
            drag.cancel()
        return pressed

    def draw(self, drawing: Drawing) -> None:
        if self._drag is not None:
            self._drag.draw(drawing)

    def begin(self, start: Pointer, ref: Ref | None) -> MouseDrag:
        """The drag that starts on the part `ref`."""
        if ref is None:
            return BoxSelect(self.editor, start)
        if start.control:
            return pull(self.editor, start, ref)
        chosen = self.editor.context.selection.refs
        points = points_of(self.editor.document.mechanism, chosen if ref in chosen else [ref])
        return Reshape(self.editor, start, points) if points else MouseDrag(self.editor, start)

    def _let_go(self) -> MouseDrag | None:
        if self._start is not None:
            self.editor.playback.speed = self._speed
            self.editor.canvas.update()
        drag, self._start, self._drag = self._drag, None, None
        return drag

    def _check_document(self) -> None:
        """Another edit, or another document, ends a drag."""
        if self._start is not None and self.editor.document.committed is not self._committed:
            self._clicked = None
            self._let_go()


class Pull(Select):
    """A drag moves the mechanism with its lengths kept, or pans."""

    name, label, key = "pull", phrase("Pull"), "H"
    icon = "hand-back-right-outline"
    hint = phrase("Drag a link or a joint to move the mechanism with its lengths kept.")
    cursor = Qt.CursorShape.OpenHandCursor

    def begin(self, start: Pointer, ref: Ref | None) -> MouseDrag:
        return Pan(self.editor, start) if ref is None else pull(self.editor, start, ref)
