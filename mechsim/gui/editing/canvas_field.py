"""The boxes in which a number, a place or a name is typed over the canvas."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent

from mechsim.gui.editing.editor import Editor
from mechsim.gui.widgets.number_field import NumberField


class CanvasField(NumberField):
    """A number typed over the canvas. It closes when it has been accepted, on Esc, or on a click elsewhere."""

    closed = Signal()

    def __init__(
        self, editor: Editor, pixel: QPointF, unit: str, value: float, apply: Callable[[float], object]
    ) -> None:
        super().__init__(unit, apply)
        self._canvas = canvas = editor.canvas
        self.setParent(canvas)
        self.setCursor(Qt.CursorShape.IBeamCursor)
        self.resize(140, self.sizeHint().height())
        x, y = round(pixel.x() - self.width() / 2), round(pixel.y() - self.height() / 2)
        self.move(min(max(x, 0), canvas.width() - self.width()), min(max(y, 0), canvas.height() - self.height()))
        self.set_value(value)
        self.refused.connect(editor.context.refused)
        self.editingFinished.connect(self._finished)
        self._document, self._edited = editor.document, editor.document.committed
        editor.document.changed.connect(self._check_document)
        self.show()
        self.setFocus()
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._abandon()
        else:
            super().keyPressEvent(event)
        # Enter must not reach the canvas, where it would open the box again.
        event.accept()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            self._abandon()

    def _check_document(self) -> None:
        if self._document.committed is not self._edited:
            self._abandon()

    def _finished(self) -> None:
        if not self.problem:
            self._abandon()

    def _abandon(self) -> None:
        self.setModified(False)
        if self.hasFocus():
            self._canvas.setFocus()
        self.hide()
        self.closed.emit()
        self.deleteLater()


class TextField(CanvasField):
    """A box over the canvas that starts with `text`, and gives what is typed to `accept` unread. Tab emits `tabbed`."""

    tabbed = Signal()

    def __init__(self, editor: Editor, pixel: QPointF, unit: str, text: str, accept: Callable[[str], object]) -> None:
        super().__init__(editor, pixel, unit, 0.0, float)
        self._accept = accept
        self.offer(text)

    def offer(self, text: str) -> None:
        """Show `text`, ready to be typed over."""
        self.setText(text)
        self.selectAll()

    def accept(self, text: str) -> None:
        self._accept(text)

    def focusNextPrevChild(self, forward: bool) -> bool:
        self.tabbed.emit()
        return True
