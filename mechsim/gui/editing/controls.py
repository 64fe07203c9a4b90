"""The widget of each kind of row in the Properties panel. Users' text stays plain text in all of them."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLabel, QLineEdit, QPlainTextEdit, QPushButton, QWidget

from mechsim.core.translation import tr
from mechsim.gui.editing.rows import Button, Choice, Note, Number, Row, Subheading, Switch, Words
from mechsim.gui.widgets.choice_box import FormChoice
from mechsim.gui.widgets.number_field import NumberField

# A longer label is wrapped, to leave room for its field.
_ONE_LINE = 24


class Chooser(FormChoice):
    """A list that emits `chosen` with the key of the option that the user picks."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._options: list[tuple[Any, str]] = []
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(self._picked)
        self._shown = -1

    def offer(self, options: Mapping[Any, str], key: object) -> None:
        """List `options`, and show the one with `key`."""
        if self._options != list(options.items()):
            self._options = list(options.items())
            self.clear()
            self.addItems(list(options.values()))
        self._shown = next((index for index, (other, _) in enumerate(self._options) if other == key), -1)
        self.setCurrentIndex(self._shown)

    def _picked(self, index: int) -> None:
        if index != self._shown:
            self.chosen.emit(self._options[index][0])


class TextArea(QPlainTextEdit):
    """A few lines of text, which emit `finished` when they have been changed and left."""

    finished = Signal(str)

    def __init__(self) -> None:
        super().__init__(tabChangesFocus=True)
        self.setFixedHeight(5 * self.fontMetrics().lineSpacing() + 12)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self.document().isModified():
            self.document().setModified(False)
            self.finished.emit(self.toPlainText())


def control(row: Row, change: Callable[..., None]) -> QWidget:
    """The widget of `row`. It calls `change` with a new value, or with none when it is emptied or pressed."""
    if isinstance(row, Number):
        return NumberField(row.unit, change, change if row.clear else None)
    if isinstance(row, Words):
        return _text_box(row, change)
    if isinstance(row, Choice):
        chooser = Chooser()
        chooser.chosen.connect(change)
        return chooser
    if isinstance(row, Switch):
        box = QCheckBox(row.label)
        box.clicked.connect(lambda: change(box.isChecked()))
        return box
    if isinstance(row, Button):
        button = QPushButton(row.label.replace("&", "&&"))
        button.clicked.connect(lambda: change())
        return button
    label = QLabel(row.label, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
    if isinstance(row, Subheading):
        _embolden(label, True)
        label.setContentsMargins(0, 10, 0, 0)
    return label


def _text_box(row: Words, change: Callable[..., None]) -> QWidget:
    if row.long:
        area = TextArea()
        area.finished.connect(change)
        return area
    line = QLineEdit()

    def finish() -> None:
        if line.isModified():
            line.setModified(False)
            change(line.text())

    line.editingFinished.connect(finish)
    return line


def labelled(form: QFormLayout, row: Row, widget: QWidget) -> None:
    """Add the widget of `row` to `form`, with its label."""
    widget.setAccessibleName(row.label)
    if isinstance(row, Subheading | Switch | Button):
        form.addRow(widget)
    else:
        form.addRow(QLabel(row.label, textFormat=Qt.TextFormat.PlainText, wordWrap=len(row.label) > _ONE_LINE), widget)


def fill(widget: QWidget, row: Row) -> None:
    """Show the value of `row`, unless the user is in the middle of typing another."""
    match row, widget:
        case Number(), NumberField():
            widget.set_value(row.value)
            _embolden(widget, row.typed)
            widget.setToolTip(tr("A typed length. Empty the box to release it.") if row.typed else "")
        case Words(), QLineEdit() if not (widget.hasFocus() and widget.isModified()):
            widget.setText(row.value)
        case Words(), TextArea() if not widget.document().isModified() and widget.toPlainText() != row.value:
            widget.setPlainText(row.value)
        case Choice(), Chooser():
            widget.offer(row.options, row.value)
        case Switch(), QCheckBox():
            widget.setChecked(row.value)
        case Note(), QLabel():
            widget.setText(row.text)


def _embolden(widget: QWidget, bold: bool) -> None:
    font = widget.font()
    if font.bold() != bold:
        font.setBold(bold)
        widget.setFont(font)
