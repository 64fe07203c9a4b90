"""A table on the screen, which copies into a spreadsheet."""

import io
from collections.abc import Iterable

from PySide6.QtCore import QAbstractTableModel, QEvent, QLocale, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView

from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.drawing.tables import Table, cell_text, write_csv
from mechsim.gui.theme import theme

_Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
# The columns are made wide enough for this many rows.
_MEASURED_ROWS = 30


class _Model(QAbstractTableModel):
    table = Table("", (), ())
    marked = -1

    def rowCount(self, parent: _Index = _ROOT) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: _Index = _ROOT) -> int:
        return len(self.table.columns)

    def data(self, index: _Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        cell = self.table.rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.TextAlignmentRole and not isinstance(cell, str):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Qt.ItemDataRole.BackgroundRole and index.row() == self.marked:
            return QColor(f"#40{theme().colors['accent'][1:]}")
        return to_plain(cell_text(cell, 5)) if role == Qt.ItemDataRole.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        if role == Qt.ItemDataRole.TextAlignmentRole and orientation == Qt.Orientation.Horizontal:
            text = any(isinstance(row[section], str) for row in self.table.rows[:1])
            return (Qt.AlignmentFlag.AlignLeft if text else Qt.AlignmentFlag.AlignRight) | Qt.AlignmentFlag.AlignVCenter
        return to_plain(self.table.columns[section]) if shown else None


class TableView(QTableView):
    """Shows a long `Table`. Copy takes the selected cells, or all of them, with their headings."""

    def __init__(self) -> None:
        super().__init__(showGrid=False)
        self.setAlternatingRowColors(True)
        self._model = _Model(self)
        self.setModel(self._model)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        self.horizontalHeader().setHighlightSections(False)
        self.addAction(tr("Copy for a spreadsheet"), self.copy)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def show_table(self, table: Table) -> None:
        """Show `table` in place of the last one. With the same headings, the selection and the scrolling stay."""
        old = self._model.table
        if (list(old.columns), len(old.rows)) == (list(table.columns), len(table.rows)):
            self._model.table = table
            self.viewport().update()
            return
        self._model.beginResetModel()
        self._model.table = table
        self._model.endResetModel()
        for column, cells in enumerate(zip(table.columns, *table.rows[:_MEASURED_ROWS], strict=True)):
            widths = (self.fontMetrics().horizontalAdvance(to_plain(cell_text(cell, 5))) for cell in cells)
            self.setColumnWidth(column, min(max(max(widths) + 20, 96), 360))

    def mark_row(self, row: int, scroll: bool = True) -> None:
        """Tint the row of the present position, and with `scroll` bring it into sight."""
        if row != self._model.marked:
            seen = range(self.rowAt(0), self.rowAt(self.viewport().height() - 1) % max(self._model.rowCount(), 1) + 1)
            if row in seen or self._model.marked in seen:
                self.viewport().update()
            self._model.marked = row
        if scroll:
            self.scrollTo(self._model.index(row, max(self.columnAt(0), 0)))

    def copy(self) -> None:
        """Put the cells on the clipboard."""
        table, chosen = self._model.table, self.selectedIndexes()
        if len(chosen) > 1:
            rows, columns = sorted({cell.row() for cell in chosen}), sorted({cell.column() for cell in chosen})
            table = Table("", [table.columns[c] for c in columns], [[table.rows[r][c] for c in columns] for r in rows])
        copy_tables([table])

    def event(self, event: QEvent) -> bool:
        # The window's own Copy command must not take the keys from a table that has the focus.
        if isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Copy):
            if event.type() == QEvent.Type.KeyPress:
                self.copy()
            event.accept()
            return True
        return super().event(event)


def copy_tables(tables: Iterable[Table]) -> None:
    """Put `tables` on the clipboard as tab-separated text, with the system's decimal mark."""
    text = io.StringIO()
    for table in tables:
        text.write("\n" if text.tell() else "")
        write_csv(table, text, "\t", QLocale.system().decimalPoint())
    QGuiApplication.clipboard().setText(text.getvalue())
