"""The form of a sheet, made from its declared inputs."""

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea, QToolButton, QWidget

from mechsim.core.errors import InputError
from mechsim.core.rich_text import to_html
from mechsim.core.translation import phrase, tr
from mechsim.gui.theme import theme
from mechsim.gui.widgets import layouts
from mechsim.gui.widgets.choice_box import FormChoice
from mechsim.gui.widgets.number_field import NumberField
from mechsim.sizing.inputs import Field, OneOf, Scalar, Typed
from mechsim.sizing.labels import amount, figure, local_symbols, marked, say
from mechsim.sizing.sources import Source
from mechsim.sizing.workbook import Worked
from mechsim.views import sheets

_BOX_WIDTH, _CHOICE_WIDTH, _BUTTON_WIDTH = 130, 200, 22


class SheetForm(QScrollArea):
    """Emits `edited` with an input's name and its value, or None, at every key; and `finished` when it is left."""

    edited = Signal(str, object)
    finished = Signal()
    tie_requested = Signal(str, QWidget)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.rows: dict[str, InputRow] = {}
        self._column = layouts.column(margins=(10, 4, 2, 4), spacing=3)
        self._column.addStretch()
        self.setWidget(layouts.holding(self._column))

    def clear(self) -> None:
        """Remove every row."""
        self._arrange({})

    def show_sheet(self, worked: Worked) -> None:
        """Show the inputs that apply to `worked`. Rows that stay keep their focus and their half-typed text."""
        saved = worked.saved
        self._arrange(worked.sheet.fields({**saved.sources, **saved.inputs}, spare_row=True) if worked.sheet else {})
        for row in self.rows.values():
            row.show_value(worked)

    def _arrange(self, fields: dict[str, Field]) -> None:
        if [row.field for row in self.rows.values()] == list(fields.values()):
            return
        for name, row in list(self.rows.items()):
            if fields.get(name) != row.field:
                self._column.removeWidget(self.rows.pop(name))
                row.blockSignals(True)
                row.hide()
                row.deleteLater()
        rows, last = {}, None
        for index, (name, field) in enumerate(fields.items()):
            row = rows[name] = self.rows.get(name) or self._new_row(field)
            row.set_heading(say(field.heading) if field.row != (last.field.row if last else 0) else None)
            if self._column.indexOf(row) != index:
                self._column.insertWidget(index, row)
            if last:
                QWidget.setTabOrder(last.box, row.box)
            last = row
        self.rows = rows

    def _new_row(self, field: Field) -> "InputRow":
        row = NumberRow(field, field.kind) if isinstance(field.kind, Scalar) else ChoiceRow(field, field.kind)
        row.edited.connect(lambda value: self.edited.emit(field.name, value))
        row.finished.connect(self.finished)
        row.tie.clicked.connect(lambda: self.tie_requested.emit(field.name, row.tie))
        return row


class InputRow(QWidget):
    """One input: its label, the `box` that takes it, and the button that makes it follow something."""

    edited = Signal(object)
    finished = Signal()

    def __init__(self, field: Field, box: QWidget, caption: str) -> None:
        super().__init__()
        self.field, self.box = field, box
        self.label = QLabel(caption, wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.label.setMinimumWidth(60)
        self.tie = QToolButton(autoRaise=True)
        self.tie.setFixedWidth(_BUTTON_WIDTH)
        self.tie.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        box.setAccessibleName(say(field.kind.label))
        self._heading = QLabel(textFormat=Qt.TextFormat.RichText)
        line = layouts.row(self.label, box, self.tie, grow=self.label)
        self.setLayout(layouts.tight_column(self._heading, line, spacing=2))

    def set_heading(self, text: str | None) -> None:
        """Begin a group of rows here. An empty `text` only ends the group above."""
        self._heading.setVisible(text is not None)
        self._heading.setText(f"<b>{to_html(text or '')}</b>")

    def show_value(self, worked: Worked) -> None:
        """Show what the input is in `worked`."""
        raise NotImplementedError


class NumberRow(InputRow):
    """A number. While it is empty it shows, faintly, its default or what the sheet chose."""

    box: NumberField

    def __init__(self, field: Field, kind: Scalar) -> None:
        box = NumberField(kind.unit, lambda _: self.finished.emit(), lambda: self.finished.emit())
        box.setFixedWidth(_BOX_WIDTH)
        caption = f"{say(kind.label)}, {local_symbols(marked(kind.symbol))}" + "\u00a0*" * kind.unchecked
        super().__init__(field, box, to_html(caption))
        self._kind = kind
        self._look: tuple[object, ...] = ()
        box.textEdited.connect(lambda: self.edited.emit(self._meaning()))

    def _meaning(self) -> Typed | None:
        """The number in the box, in one spelling that every language reads alike; or its text, if it is no number."""
        try:
            value = self._kind.read(self.box.text())
        except InputError:
            return self.box.text().strip() or None
        return f"{value:.12g} {self._kind.unit}" if self._kind.unit else value

    def show_value(self, worked: Worked) -> None:
        name, work = self.field.name, worked.calculation
        text = None if name in worked.saved.inputs else worked.saved.sources.get(name)
        self._show_typed(worked.saved.inputs.get(name, worked.followed.get(name)), 12 if text is None else 5)
        self.box.setPlaceholderText(self._fallback(worked))
        blamed = name in getattr(work.problem, "inputs", ()) and bool(worked.saved.inputs or worked.saved.sources)
        self.box.problem = str(work.problem) if blamed else ""
        self.box.update()
        if self._look != (look := (text, theme().colors)):
            self._look = look
            self._mark_source(text)

    def _show_typed(self, typed: Typed | None, digits: int) -> None:
        # What is being typed stays as it is spelled, unless an undo has changed the value under it.
        if self.box.isModified() and self._meaning() == typed:
            return
        self.box.setModified(False)
        try:
            self.box.set_value(None if typed is None else self._kind.read(typed), digits)
        except InputError:
            self.box.setText(str(typed))

    def _fallback(self, worked: Worked) -> str:
        step = worked.calculation.steps.get(self.field.name)
        if step and not isinstance(step.value, str):
            return figure(step.value)
        if self._kind.default is not None:
            return figure(self._kind.default)
        return tr("required") if self.field.required and self.field.name in worked.calculation.fields else ""

    def _mark_source(self, text: str | None) -> None:
        source, kind, colors = Source.read(text or ""), self._kind, theme().colors
        lines = [f"{say(kind.label)} ({self.field.name})", say(self.field.hint)]
        if kind.span:
            low, high = kind.span
            lines.append(tr("Usually {low} to {high}.", low=figure(low), high=say(amount(high, kind.unit))))
        if kind.unchecked:
            lines.append(tr("* marks a default that has not been checked against a standard."))
        if source:
            follows = phrase("It follows {source}: {quantity}. Typing a value ends that.")
            lines.append(tr(follows, source=source.owner, quantity=source.quantity))
        self.setToolTip("".join(f"<p>{to_html(line)}</p>" for line in lines if line))
        self.tie.setToolTip(tr("Follow the mechanism or another sheet"))
        self.tie.setIcon(theme().icon("link-variant" if text else "menu-down"))
        palette = QPalette()
        palette.setColor(QPalette.ColorRole.Text, QColor(colors["accent" if text else "ink"]))
        self.box.setPalette(palette)


class ChoiceRow(InputRow):
    """A choice. An optional one has a first entry that leaves it to the sheet."""

    box: FormChoice

    def __init__(self, field: Field, kind: OneOf) -> None:
        box = FormChoice()
        box.setFixedWidth(_CHOICE_WIDTH)
        if field.optional:
            box.addItem("—", None)
        for key, label in kind.options.items():
            box.addItem(say(label), key)
        box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
        super().__init__(field, box, to_html(say(kind.label)))
        self.tie.setEnabled(False)
        box.currentIndexChanged.connect(self._picked)

    def _picked(self) -> None:
        self.edited.emit(self.box.currentData())
        self.finished.emit()

    def show_value(self, worked: Worked) -> None:
        name = self.field.name
        try:
            key = self.field.kind.read({**worked.followed, **worked.saved.inputs}[name])
        except KeyError:
            key = self.field.default or ""
        except InputError:
            key = "?"
        with QSignalBlocker(self.box):
            self.box.setCurrentIndex(self.box.findData(key) if key else 0)
            if self.field.optional:
                chosen = name in worked.calculation.steps
                text = tr("chosen: {value}", value=sheets.shown(worked.calculation, name)) if chosen else "—"
                self.box.setItemText(0, text)
        self.setToolTip(f"<p>{to_html(f'{say(self.field.kind.label)} ({name}): {self.box.currentText()}')}</p>")
