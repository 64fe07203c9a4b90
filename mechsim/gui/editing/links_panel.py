"""The Links panel: one grid of all the links, with their lengths, masses and resistances."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QColor, QKeyEvent, QPainter
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QCheckBox,
    QHeaderView,
    QLabel,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from mechsim.core.translation import listing, tr
from mechsim.editing.resistances import own_resistance, reversed_stroke, with_bore
from mechsim.editing.values import put
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.link_cells import HEADINGS, Cell, link_rows
from mechsim.gui.panel import Panel
from mechsim.gui.status import ElidedLabel
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import row, tight_column
from mechsim.gui.widgets.number_field import NumberField
from mechsim.model import Mechanism, Ref

_REMARK = Qt.ItemDataRole.UserRole
_GRAVITY = 9.81
# A drawing with more links than this is not typed in by hand, and its grid would stall every edit.
_MOST_LINKS = 200
_PADDING, _BORE_WIDTH = 6, 84
_OWN_KEYS = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Home, Qt.Key.Key_End, Qt.Key.Key_Delete, Qt.Key.Key_F2)


class _Remarks(QStyledItemDelegate):
    """Writes each cell's remark at its right."""

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().paint(painter, option, index)
        painter.save()
        painter.setPen(QColor(theme().colors["faint"]))
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(option.rect.adjusted(0, 0, -_PADDING, 0), right, index.data(_REMARK) or "")
        painter.restore()


class Grid(QTableWidget):
    """Works as a spreadsheet does: typing edits a cell, Enter goes down, and Delete empties it."""

    def __init__(self) -> None:
        super().__init__(0, len(HEADINGS))
        self.setItemDelegate(_Remarks(self))
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + _PADDING)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setStyleSheet("QTableWidget::item:selected { background: palette(midlight); color: palette(text) }")
        self.accepted = True

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and self.accepted:
            below = (self.item(index, self.currentColumn()) for index in range(self.currentRow() + 1, self.rowCount()))
            if item := next((item for item in below if item and item.flags() & Qt.ItemFlag.ItemIsEditable), None):
                self.setCurrentItem(item)

    def event(self, event: QEvent) -> bool:
        # Letters and arrows are for the cells here, and not the shortcuts of the tools and of playback.
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            plain = not event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
            event.setAccepted(plain and (bool(event.text()) or event.key() in _OWN_KEYS))
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        item = self.currentItem()
        if event.key() == Qt.Key.Key_Delete and item and item.flags() & Qt.ItemFlag.ItemIsEditable:
            item.setText("")
        else:
            super().keyPressEvent(event)


class LinksPanel(Panel):
    """Typed values are bold, and the rest are worked out. Each cell is an edit of its own."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.context)
        self._editor = editor
        self._rows: list[tuple[str, list[Cell]]] = []
        self.grid, self.note = Grid(), ElidedLabel()
        self.gravity = QCheckBox(tr("Weights"))
        self.reverse, self.diagram = QPushButton(tr("Swap the strokes")), QPushButton(tr("Diagram…"))
        self.reverse.setToolTip(tr("Let the working stroke of the resistance go the other way"))
        self.diagram.setToolTip(tr("Give the resistance as a diagram over the share of the stroke"))
        self.bore = NumberField("", self._set_bore, lambda: self._set_bore(None))
        self.bore.setFixedWidth(_BORE_WIDTH)
        self.bore.setToolTip(tr("With a bore, the resistance is typed as pressures on the piston"))
        self.bore.refused.connect(self.context.refused)
        bar = row(
            self.gravity,
            self.note,
            QLabel(tr("Bore")),
            self.bore,
            self.reverse,
            self.diagram,
            grow=self.note,
            margins=(6, 2, 6, 2),
            spacing=6,
        )
        self.setLayout(tight_column(self.grid, bar))
        self.grid.itemChanged.connect(self._typed)
        self.grid.cellPressed.connect(
            lambda index, _: self.context.selection.select([Ref("links", self._rows[index][0])])
        )
        self.grid.currentCellChanged.connect(self._show_resistance)
        self.gravity.clicked.connect(self._weigh)
        self.reverse.clicked.connect(self._reverse)
        self.diagram.clicked.connect(self._edit_diagram)

    def refresh(self) -> None:
        analysis, grid = self.context.document.analysis, self.grid
        mechanism = analysis.mechanism
        too_many = len(mechanism.links) > _MOST_LINKS
        self._rows = [] if too_many else link_rows(analysis)
        self.gravity.setChecked(bool(mechanism.gravity))
        self._show_resistance()
        usual = tr("Click a cell and type. Bold values are typed, and the others follow from them.")
        self.note.say(tr("There are too many links for a grid. Use Properties.") if too_many else usual, "faint")
        if others := [name for name, load in mechanism.loads.items() if not load.resists]:
            self.note.say(tr("These loads act too: {loads}", loads=listing(others)), "warning")
        with QSignalBlocker(grid):
            grid.setHorizontalHeaderLabels([tr(heading, unit=tr(mechanism.unit)) for heading in HEADINGS])
            grid.setRowCount(len(self._rows))
            for index, (_, cells) in enumerate(self._rows):
                for column, cell in enumerate(cells):
                    self._show(index, column, cell)
        self._fit_columns()

    def _show(self, index: int, column: int, cell: Cell) -> None:
        grid = self.grid
        if (item := grid.item(index, column)) is None:
            grid.setItem(index, column, item := QTableWidgetItem())
        elif grid.state() == QTableWidget.State.EditingState and item is grid.currentItem():
            # The analysis of the last cell has come while the next one is being typed.
            return
        font, plain = grid.font(), Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        font.setBold(cell.typed)
        item.setText(cell.value)
        item.setFont(font)
        item.setData(_REMARK, cell.remark)
        item.setToolTip(cell.hint)
        item.setFlags(plain | Qt.ItemFlag.ItemIsEditable if cell.edit else plain)
        item.setBackground(grid.palette().base() if cell.edit else grid.palette().window())

    def _fit_columns(self) -> None:
        width = self.grid.fontMetrics().horizontalAdvance
        for column in range(len(HEADINGS)):
            texts = (f"{cells[column].value or '0000'} {cells[column].remark}" for _, cells in self._rows)
            widest = max(map(width, texts), default=0) + 3 * _PADDING
            self.grid.setColumnWidth(column, max(widest, self.grid.horizontalHeader().sectionSizeHint(column)))

    def _typed(self, item: QTableWidgetItem) -> None:
        cell, text = self._rows[item.row()][1][item.column()], item.text().strip()
        if (edit := cell.edit) is not None:
            label = " ".join(self.grid.model().headerData(item.column(), Qt.Orientation.Horizontal).split())
            self.grid.accepted = self._editor.apply(label, lambda mechanism: edit(mechanism, text))
            self._editor.keep_in_view()
            QTimer.singleShot(0, self, self.invalidate)

    def _weigh(self, on: bool) -> None:
        self._editor.apply(tr("Gravity"), lambda mechanism: replace(mechanism, gravity=_GRAVITY * on))

    def _resisted(self) -> str | None:
        """The link that the bar is about: that of a resistance's cell, or else one that is resisted, or the output."""
        analysis, index = self.context.document.analysis, self.grid.currentRow()
        if 0 <= index < len(self._rows) and self.grid.currentColumn() >= len(HEADINGS) - 2:
            return self._rows[index][0]
        resisted = [load.link for load in analysis.mechanism.loads.values() if load.resists]
        output = analysis.extremes.output.links(analysis.mechanism) if analysis.extremes else ()
        return next(iter([*resisted, *output]), None)

    def _show_resistance(self) -> None:
        mechanism, link = self.context.document.mechanism, self._resisted()
        load = next((load for load in mechanism.loads.values() if load.resists and load.link == link), None)
        self.reverse.setEnabled(load is not None)
        self.diagram.setEnabled(link is not None)
        self.bore.setEnabled(link is not None)
        self.bore.set_unit(mechanism.unit)
        self.bore.set_value(load.bore if load else None)

    def _edit_resistance(self, label: str, edit: Callable[[Mechanism, Ref], Mechanism]) -> None:
        document = self.context.document
        if link := self._resisted():
            self._editor.apply(label, lambda mechanism: edit(*own_resistance(document.analysis, mechanism, link)))

    def _set_bore(self, bore: float | None) -> None:
        self._edit_resistance(tr("Bore"), partial(with_bore, bore=bore))

    def _reverse(self) -> None:
        self._edit_resistance(self.reverse.text(), lambda m, ref: put(m, ref, reversed_stroke(m.loads[ref.name])))

    def _edit_diagram(self) -> None:
        from mechsim.gui.dynamics.tables import edit_diagram

        if link := self._resisted():
            document = self.context.document
            mechanism, ref = own_resistance(document.analysis, document.committed, link)
            edit_diagram(self, self.context, mechanism, ref.name)
