"""The list of a mechanism's driving links and groups."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPalette
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from mechsim.core.translation import tr
from mechsim.structure.stages import Stage
from mechsim.views.structure.summary import short_term
from mechsim.views.structure.tables import stage_text

_MOST_IN_SIGHT = 6


class StageList(QTreeWidget):
    """Emits `chosen` with the row that the user picks, or with -1 when they pick it again to let it go."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__(columnCount=2)
        self._rows: list[tuple[str, str]] = []
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self.viewport().setBackgroundRole(QPalette.ColorRole.AlternateBase)
        self.setAccessibleName(tr("Groups"))
        self.setStatusTip(tr("Choose a group to highlight it; choose it again to see them all"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.header().setResizeContentsPrecision(50)
        self.itemSelectionChanged.connect(lambda: self.chosen.emit(self.row))

    @property
    def row(self) -> int:
        """The chosen row, or -1."""
        return next((index.row() for index in self.selectedIndexes()), -1)

    def show_stages(self, stages: Sequence[Stage]) -> None:
        """List `stages`. A list that reads the same is left alone, so that it keeps its place."""
        rows = [(f"  {short_term(stage.term)}   ", stage_text(stage)) for stage in stages]
        if rows != self._rows:
            self._rows = rows
            items, height = [QTreeWidgetItem(row) for row in rows], self.fontMetrics().height() + 8
            for item in items:
                item.setSizeHint(1, QSize(1, height))
            with QSignalBlocker(self):
                self.clear()
                self.addTopLevelItems(items)
            self.setFixedHeight(min(len(rows), _MOST_IN_SIGHT) * height + 2 * self.frameWidth())
        self.setVisible(bool(rows))

    def show_row(self, row: int) -> None:
        """Mark `row`, or none for -1, without emitting `chosen`."""
        if row != self.row:
            with QSignalBlocker(self):
                self.clearSelection()
                if item := self.topLevelItem(row):
                    self.setCurrentItem(item)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.indexAt(event.position().toPoint()).row() == self.row:
            self.clearSelection()
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A hand that shakes while letting a row go must not choose it again."""
