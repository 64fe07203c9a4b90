"""The list from which quantities are chosen for the diagrams."""

from collections.abc import Collection, Iterable, Iterator

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QFrame, QLineEdit, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.gui.widgets.layouts import column, row
from mechsim.views.plots.quantity import Subject

_KEY = Qt.ItemDataRole.UserRole


class Picker(QFrame):
    """A pop-up tree of quantities with check boxes. `picked` gives the keys of the checked ones."""

    picked = Signal(tuple)

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.search = QLineEdit(placeholderText=tr("Find a part or a quantity"), clearButtonEnabled=True)
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setHeaderHidden(True)
        self.tree.setUniformRowHeights(True)
        self.tree.setColumnWidth(0, 180)
        self.clear = QPushButton(tr("Uncheck all"))
        self.setLayout(column(row(self.search, self.clear, grow=self.search), self.tree, margins=(6, 6, 6, 6)))
        self.resize(440, 400)
        self.search.textChanged.connect(self._filter)
        self.tree.itemChanged.connect(self._announce)
        self.clear.clicked.connect(self._uncheck)

    def offer(self, subjects: Iterable[Subject], checked: Collection[str]) -> None:
        """List the quantities of `subjects`, opened at the `checked` ones."""
        with QSignalBlocker(self.tree):
            self.tree.clear()
            for subject in subjects:
                group = QTreeWidgetItem(self.tree, [to_plain(subject.title)])
                group.setFirstColumnSpanned(True)
                for quantity in subject.quantities:
                    item = QTreeWidgetItem(group, [to_plain(quantity.heading), to_plain(quantity.name)])
                    item.setData(0, _KEY, quantity.key)
                    item.setCheckState(0, Qt.CheckState.Checked if quantity.key in checked else Qt.CheckState.Unchecked)
                group.setExpanded(any(quantity.key in checked for quantity in subject.quantities))
        self.search.clear()

    def pop_up(self, button: QWidget) -> None:
        """Show the list by `button`: above it as far as there is room, so that the charts stay in sight."""
        corner, screen = button.mapToGlobal(button.rect().topLeft()), button.screen().availableGeometry()
        top = max(corner.y() - self.height(), screen.top())
        self.move(max(min(corner.x(), screen.right() - self.width()), screen.left()), top)
        self.show()
        self.search.setFocus()
        if first := next((item for item in self.items() if item.checkState(0) == Qt.CheckState.Checked), None):
            self.tree.scrollToItem(first, QTreeWidget.ScrollHint.PositionAtCenter)

    def items(self) -> Iterator[QTreeWidgetItem]:
        """The rows of all quantities."""
        for group in _children(self.tree.invisibleRootItem()):
            yield from _children(group)

    def _announce(self) -> None:
        checked = [item for item in self.items() if item.checkState(0) == Qt.CheckState.Checked]
        self.picked.emit(tuple(item.data(0, _KEY) for item in checked))

    def _uncheck(self) -> None:
        with QSignalBlocker(self.tree):
            for item in self.items():
                item.setCheckState(0, Qt.CheckState.Unchecked)
        self._announce()

    def _filter(self, text: str) -> None:
        words = text.casefold().split()
        for group in _children(self.tree.invisibleRootItem()):
            for item in _children(group):
                line = f"{group.text(0)} {item.text(0)} {item.text(1)} {item.data(0, _KEY)}".casefold()
                item.setHidden(not all(word in line for word in words))
            group.setHidden(all(item.isHidden() for item in _children(group)))
            group.setExpanded(bool(words) or any(i.checkState(0) == Qt.CheckState.Checked for i in _children(group)))


def _children(item: QTreeWidgetItem) -> list[QTreeWidgetItem]:
    return [child for index in range(item.childCount()) if (child := item.child(index)) is not None]
