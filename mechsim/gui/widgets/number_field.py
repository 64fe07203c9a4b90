"""A box for a number, typed in any way that `quantities` understands."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QLineEdit, QToolTip

from mechsim.core.errors import MechsimError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.rich_text import to_html
from mechsim.core.translation import tr
from mechsim.gui.theme import theme


class TypeOver(QLineEdit):
    """A click into it selects its text, so that what is typed next takes its place."""

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            # The click itself, which comes next, would put the cursor in the text.
            QTimer.singleShot(0, self, self.selectAll)


class NumberField(TypeOver):
    """Shows a value with its `unit`, and gives a typed one to `apply` on Enter or on leaving.

    If the text is no number, or `apply` raises a `MechsimError`, the text stays and the reason is shown.
    Emptying the box calls `clear`, if there is one, and otherwise brings the value back.
    """

    refused = Signal(str)

    def __init__(self, unit: str, apply: Callable[[float], object], clear: Callable[[], object] | None = None) -> None:
        super().__init__()
        self.problem = ""
        self._apply, self._clear = apply, clear
        self._shown = ""
        self.set_unit(unit)
        self.editingFinished.connect(self._finish)

    def set_unit(self, unit: str) -> None:
        """Change the unit, given in English."""
        self.unit = unit
        self.setTextMargins(0, 0, self.fontMetrics().horizontalAdvance(tr(unit)) + 4 if unit else 0, 0)

    def set_value(self, value: float | None, digits: int = 6) -> None:
        """Show `value`, unless the user is in the middle of typing."""
        self._shown = "" if value is None else number(value, digits)
        if not (self.hasFocus() and self.isModified()):
            self.problem = ""
            self.setText(self._shown)
            self.setCursorPosition(0)

    def accept(self, text: str) -> None:
        """Act on what has been typed."""
        self._apply(parse(text, self.unit))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setPen(QColor(theme().colors["faint"]))
            right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(self.rect().adjusted(0, 0, -5, 0), right, tr(self.unit))
            if self.problem:
                painter.setPen(QColor(theme().colors["warning"]))
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def _finish(self) -> None:
        if not self.isModified():
            return
        self.setModified(False)
        self.problem = ""
        try:
            if self.text().strip():
                self.accept(self.text())
            elif self._clear:
                self._clear()
            else:
                self.setText(self._shown)
        except MechsimError as error:
            self.problem = str(error)
            QToolTip.showText(self.mapToGlobal(self.rect().bottomLeft()), f"<p>{to_html(self.problem)}</p>", self)
            self.refused.emit(self.problem)
            self.update()
