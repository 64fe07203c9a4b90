"""A table of numbers that is typed, pasted or imported, beside its curve."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QFileDialog, QHeaderView, QPushButton, QTableWidget, QTableWidgetItem, QWidget

from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.drawing.tables import Cell, Table
from mechsim.files.spreadsheets import NumberTable, parse_table, read_table
from mechsim.gui.dynamics.column_chooser import ColumnChooser
from mechsim.gui.playback import Playback
from mechsim.gui.widgets import layouts
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.table_view import copy_tables
from mechsim.model import rules
from mechsim.model.parts import Curve


class CurveEditor(QWidget):
    """A column of coordinates and one of values for each curve. An empty cell leaves its row out of that curve.

    It emits `changed` after any edit, and `failed` with the reason when pasted or imported text is refused.
    """

    changed = Signal()
    failed = Signal(str)

    def __init__(self, playback: Playback, curves: int) -> None:
        super().__init__()
        self.grid = _Grid(self, curves + 1)
        self.chart = ChartView(playback)
        self.chooser = ColumnChooser(curves + 1)
        self._units = [""] * (curves + 1)
        buttons = layouts.row()
        for label, action in (
            (tr("Paste"), self.paste),
            (tr("Import…"), self._choose_file),
            (tr("Insert a row"), self.insert_row),
            (tr("Remove rows"), self.remove_rows),
        ):
            button = QPushButton(label, autoDefault=False)
            button.clicked.connect(action)
            buttons.addWidget(button)
        buttons.addStretch()
        table_and_chart = layouts.row(self.grid, self.chart)
        table_and_chart.setStretch(0, 1 + 2 * curves)
        table_and_chart.setStretch(1, 5)
        self.setLayout(layouts.tight_column(self.chooser, table_and_chart, buttons, grow=table_and_chart, spacing=-1))
        self.chooser.chosen.connect(self._take_chosen)
        self.grid.itemChanged.connect(self._edited)

    def set_columns(self, headings: Sequence[str], units: Sequence[str]) -> None:
        """Name the columns. A number may be typed in any unit that converts to its column's, given in English."""
        self._units = list(units)
        self.grid.setHorizontalHeaderLabels(list(headings))
        self.chooser.name_columns(headings)

    def set_editable(self, editable: bool) -> None:
        """Allow or forbid edits; the curve shows either way."""
        for widget in (self.grid, self.chooser, *self.findChildren(QPushButton)):
            widget.setEnabled(editable)

    def set_curves(self, curves: Sequence[Curve]) -> None:
        """Show `curves` in rising order. They share a row wherever they have a coordinate in common."""
        merged: dict[tuple[float, int], list[float | None]] = {}
        for column, curve in enumerate(curves):
            repeat, last = 0, None
            for at, value in curve if not curve or curve[0][0] < curve[-1][0] else curve[::-1]:
                repeat, last = repeat + 1 if at == last else 0, at
                merged.setdefault((at, repeat), [None] * len(curves))[column] = value
        self._fill([(at, *values) for (at, _), values in sorted(merged.items())])
        self._edited()

    def curves(self) -> list[Curve]:
        """The curves as they stand. A fault raises an `InputError` that names its row."""
        rows = [(number, row) for number, row in enumerate(self._numbers(), 1) if any(v is not None for v in row)]
        places = []
        for number, (at, *_) in rows:
            if at is None:
                raise InputError(tr("Row {row} has nothing in its first column.", row=number))
            places.append(at)
        if (index := rules.turning_row(places)) is not None:
            raise InputError(tr("The first column turns back in row {row}. Put the rows in order.", row=rows[index][0]))
        found = [
            tuple((at, value) for at, (_, row) in zip(places, rows, strict=True) if (value := row[column]) is not None)
            for column in range(1, self.grid.columnCount())
        ]
        for curve in found:
            rules.curve(curve, ())
        return found

    def paste(self) -> None:
        """Take the table on the clipboard in place of this one."""
        self._take(lambda: parse_table(QGuiApplication.clipboard().text()))

    def import_file(self, path: str) -> None:
        """Take the table in a CSV or XLSX file in place of this one."""
        self._take(lambda: read_table(path))

    def copy(self) -> None:
        """Put the whole table on the clipboard."""
        model, columns = self.grid.model(), range(self.grid.columnCount())
        try:
            rows: list[list[Cell]] = [list(row) for row in self._numbers()[:-1]]
        except InputError as error:
            self.failed.emit(str(error))
        else:
            copy_tables([Table("", [model.headerData(k, Qt.Orientation.Horizontal) for k in columns], rows)])

    def insert_row(self) -> None:
        """Add an empty row above the current one."""
        self.grid.insertRow(row := max(self.grid.currentRow(), 0))
        self.grid.setCurrentCell(row, 0)
        self.grid.setFocus()

    def remove_rows(self) -> None:
        """Remove the rows that have a selected cell."""
        for row in sorted({index.row() for index in self.grid.selectedIndexes()}, reverse=True):
            self.grid.removeRow(row)
        self._edited()

    def _choose_file(self) -> None:
        kinds = tr("Spreadsheets and text") + " (*.csv *.tsv *.txt *.xlsx)"
        if path := QFileDialog.getOpenFileName(self, tr("Import a table"), "", kinds)[0]:
            self.import_file(path)

    def _take(self, read: Callable[[], NumberTable]) -> None:
        try:
            self.chooser.offer(read())
        except InputError as error:
            self.failed.emit(str(error))
        else:
            self._take_chosen()

    def _take_chosen(self) -> None:
        assert self.chooser.table
        try:
            self._fill(self.chooser.table.curve(self.chooser.choice()))
        except InputError as error:
            self.failed.emit(str(error))
        else:
            self._announce()

    def _fill(self, rows: Sequence[Sequence[float | None]]) -> None:
        self.grid.blockSignals(True)
        self.grid.setRowCount(0)
        self.grid.setRowCount(len(rows))
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value is not None:
                    self.grid.setItem(number, column, QTableWidgetItem(f"{value + 0.0:.12g}"))
        self.grid.blockSignals(False)

    def _numbers(self) -> list[list[float | None]]:
        def read(row: int, column: int) -> float | None:
            try:
                text = self.grid.text(row, column)
                return parse(text, self._units[column]) if text else None
            except InputError as error:
                message = tr("Row {row}, column {column}: {cause}", row=row + 1, column=column + 1, cause=error)
                raise InputError(message) from None

        return [[read(row, column) for column in range(len(self._units))] for row in range(self.grid.rowCount())]

    def _edited(self) -> None:
        """After an edit of the user's own, another choice of columns would overwrite it, so none is offered."""
        self.chooser.hide()
        self._announce()

    def _announce(self) -> None:
        """Keep an empty row at the end, to type the next one in."""
        last = self.grid.rowCount() - 1
        if last < 0 or any(self.grid.text(last, column) for column in range(self.grid.columnCount())):
            self.grid.insertRow(last + 1)
        self.changed.emit()


class _Grid(QTableWidget):
    """The cells, with the keys of a spreadsheet."""

    def __init__(self, editor: CurveEditor, columns: int) -> None:
        super().__init__(0, columns)
        self._editor = editor
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)

    def text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return "" if item is None else item.text().strip()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            text = QGuiApplication.clipboard().text().strip()
            if "\n" in text or self.currentRow() < 0:
                self._editor.paste()
            else:
                self.setItem(self.currentRow(), self.currentColumn(), QTableWidgetItem(text))
        elif event.matches(QKeySequence.StandardKey.Copy) and len(self.selectedIndexes()) != 1:
            self._editor.copy()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.blockSignals(True)
            for item in self.selectedItems():
                item.setText("")
            self.blockSignals(False)
            self._editor.chooser.hide()
            self._editor.changed.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # Enter goes on to the next row, as in a spreadsheet, instead of closing the dialog.
            if self.state() == QTableWidget.State.EditingState and self.currentRow() == self.rowCount() - 1:
                # The typed value is taken only after this, and would bring the next row too late.
                self.insertRow(self.rowCount())
            self.setCurrentCell(min(self.currentRow() + 1, self.rowCount() - 1), self.currentColumn())
        else:
            super().keyPressEvent(event)
