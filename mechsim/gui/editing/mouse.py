"""Hands the canvas's mouse and keys to the tool in hand."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent

from mechsim.gui.editing.context_menu import context_menu
from mechsim.gui.editing.dimensions import Dimensions
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.measures import DimensionKey
from mechsim.gui.editing.tool import Pointer
from mechsim.model import Mechanism

_Button, _Modifier, _Type = Qt.MouseButton, Qt.KeyboardModifier, QEvent.Type


class Mouse(QObject):
    """The left button is the tool's. The middle and right ones pan, and a right click opens a menu."""

    def __init__(self, editor: Editor, dimensions: Dimensions) -> None:
        super().__init__(editor)
        self._editor, self._canvas, self._dimensions = editor, editor.canvas, dimensions
        self._right: Pointer | None = None
        self._last: QPointF | None = None
        self._aimed_at: tuple[DimensionKey | None, Mechanism | None] = None, None
        editor.canvas.installEventFilter(self)
        editor.tool_changed.connect(self._greet)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            return self._mouse(event)
        if isinstance(event, QKeyEvent) and event.type() == _Type.KeyPress:
            return self._key(event)
        if isinstance(event, QContextMenuEvent):
            if event.reason() == QContextMenuEvent.Reason.Keyboard:
                chosen = next(iter(self._editor.context.selection.refs), None)
                context_menu(self._editor, self._dimensions, self._pointer(QPointF(event.pos())), chosen)
            return True
        if event.type() == _Type.Leave:
            self._last = None
            self._editor.tool.leave()
        return False

    def _greet(self) -> None:
        """A tool taken by its key shows its preview without waiting for the pointer to move."""
        if self._last is not None and self._editor.tool.draws:
            self._editor.tool.move(self._pointer(self._last))

    def _pointer(self, pixel: QPointF, keys: Qt.KeyboardModifier = _Modifier.NoModifier) -> Pointer:
        at = self._canvas.place_at(pixel) / self._editor.document.mechanism.metres
        return Pointer(pixel, at, bool(keys & _Modifier.ShiftModifier), bool(keys & _Modifier.ControlModifier))

    def _mouse(self, event: QMouseEvent) -> bool:
        tool, pointer, kind = self._editor.tool, self._pointer(event.position(), event.modifiers()), event.type()
        self._last = pointer.pixel
        if kind == _Type.MouseMove:
            if self._canvas.panning:
                self._right = None if self._right is None or pointer.left(self._right) else self._right
                return self._right is not None
            tool.move(pointer)
        elif event.button() == _Button.RightButton:
            self._right_button(event, pointer)
        elif event.button() != _Button.LeftButton:
            return False
        elif kind == _Type.MouseButtonRelease:
            tool.release(pointer)
        elif kind == _Type.MouseButtonPress:
            # By the second click of two, the dimension of a moving link is elsewhere.
            self._aimed_at = self._dimensions.at(pointer), self._editor.document.committed
            tool.press(pointer)
        elif self._aimed_at[0] and self._aimed_at[1] is self._editor.document.committed:
            self._dimensions.edit(self._aimed_at[0])
        else:
            tool.press_again(pointer)
        return True

    def _right_button(self, event: QMouseEvent, pointer: Pointer) -> None:
        if event.type() != _Type.MouseButtonRelease:
            self._right = pointer
            self._canvas.start_pan(event)
            return
        self._canvas.mouseReleaseEvent(event)
        if self._right is not None and not self._editor.tool.cancel():
            context_menu(self._editor, self._dimensions, pointer, self._canvas.part_at(pointer.pixel))

    def _key(self, event: QKeyEvent) -> bool:
        editor, text = self._editor, event.text()
        if event.key() == Qt.Key.Key_Escape:
            if not editor.tool.cancel():
                if editor.tool.name == "select":
                    editor.context.selection.clear()
                editor.choose("select")
            return True
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            return editor.tool.confirm() or self._dimensions.entry.open_selected()
        if len(text) == 1 and text in "0123456789.,-(<" and not event.modifiers() & _Modifier.ControlModifier:
            editor.tool.confirm()
            return self._dimensions.entry.open_selected(text)
        return False
