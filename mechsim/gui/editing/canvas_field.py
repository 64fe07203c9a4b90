"""The box in which a number is typed over the canvas."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent

from mechsim.gui.editing.editor import Editor
from mechsim.gui.widgets.number_field import NumberField


class CanvasField(NumberField):
    """A number typed over the canvas. It closes when it has been accepted, on Esc, or on a click elsewhere."""

    def __init__(
        self, editor: Editor, pixel: QPointF, unit: str, value: float, apply: Callable[[float], object]
    ) -> None:
        super().__init__(unit, apply)
        self._canvas = canvas = editor.canvas
        self.setParent(canvas)
        self.setCursor(Qt.CursorShape.IBeamCursor)
        self.resize(110, self.sizeHint().height())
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
        self.deleteLater()
