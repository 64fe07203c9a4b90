"""What an import took from its table, to be checked and changed."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QFrame,
    QHeaderView,
    QLabel,
    QTableWidget,
    QTableWidgetItem,
)

from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.files.spreadsheets import Choice, NumberTable
from mechsim.gui.widgets import layouts

_PREVIEW_ROWS = 4


class ColumnChooser(QFrame):
    """A list of the source's columns for each column of the curve, beside the source's first rows.

    What is left out is greyed. It emits `chosen` when the user changes anything.
    """

    chosen = Signal()

    def __init__(self, columns: int) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self.table: NumberTable | None = None
        self.lists = [QComboBox() for _ in range(columns)]
        self._labels = [QLabel(textFormat=Qt.TextFormat.PlainText) for _ in range(columns)]
        self.column_numbers = QCheckBox(tr("The first row only numbers the columns"))
        self.preview = QTableWidget()
        self.preview.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.preview.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.preview.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.preview.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.preview.horizontalHeader().setMinimumSectionSize(5 * self.fontMetrics().height())
        self.preview.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        form = QFormLayout()
        form.addRow(QLabel(tr("Columns taken from the imported table:")))
        for label, choices in zip(self._labels, self.lists, strict=True):
            form.addRow(label, choices)
            choices.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
            choices.activated.connect(self._changed)
        form.addRow(self.column_numbers)
        self.column_numbers.clicked.connect(self._changed)
        self.setLayout(layouts.row(form, self.preview, grow=self.preview, spacing=16))
        self.hide()

    def name_columns(self, headings: Sequence[str]) -> None:
        """Say what the columns of the curve are."""
        for label, heading in zip(self._labels, headings, strict=True):
            label.setText(heading)

    def offer(self, table: NumberTable) -> None:
        """Show `table` with its likeliest choice. Of too many columns, the first two are taken."""
        self.table = table
        guess = table.guess.columns if len(table.guess.columns) <= len(self.lists) else table.guess.columns[:2]
        # A lone column is more likely the values, with no coordinate, than the other way round.
        taken = [None, *guess] if len(guess) == 1 else list(guess)
        for index, choices in enumerate(self.lists):
            choices.clear()
            choices.addItem(tr("none"), None)
            for column in table.headings:
                choices.addItem(_column_name(table, column), column)
            choices.setCurrentIndex(max(choices.findData(taken[index]), 0) if index < len(taken) else 0)
        self.column_numbers.setChecked(table.guess.column_numbers)
        self.column_numbers.setVisible(table.may_number_columns)
        self._show_preview()
        self.show()

    def choice(self) -> Choice:
        """What is chosen now. It ends before the first of the curve's columns that is left without a source."""
        columns = [choices.currentData() for choices in self.lists] + [None]
        return Choice(tuple(columns[: columns.index(None)]), self.column_numbers.isChecked())

    def _changed(self) -> None:
        self._show_preview()
        self.chosen.emit()

    def _show_preview(self) -> None:
        assert self.table
        table, preview = self.table, self.preview
        rows, taken = table.rows[:_PREVIEW_ROWS], [choices.currentData() for choices in self.lists]
        preview.setRowCount(len(rows))
        preview.setColumnCount(len(table.headings))
        preview.setVerticalHeaderLabels([str(row.number) for row in rows])
        preview.setHorizontalHeaderLabels([_column_name(table, column) for column in table.headings])
        grey = self.palette().color(QPalette.ColorGroup.Disabled, QPalette.ColorRole.Text)
        for down, row in enumerate(rows):
            for across, column in enumerate(table.headings):
                cell = row.cells.get(column, "")
                item = QTableWidgetItem(shorten(cell) if isinstance(cell, str) else f"{cell:.12g}")
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if column not in taken or (down == 0 and self.column_numbers.isChecked()):
                    item.setForeground(grey)
                preview.setItem(down, across, item)
        # A spare row leaves room for a scroll bar.
        rows_high = (_PREVIEW_ROWS + 1) * preview.verticalHeader().defaultSectionSize()
        preview.setFixedHeight(preview.horizontalHeader().sizeHint().height() + rows_high)


def _column_name(table: NumberTable, column: int) -> str:
    heading = shorten(table.headings[column])
    return f"{column + 1}: {heading}" if heading else tr("column {number}", number=column + 1)
