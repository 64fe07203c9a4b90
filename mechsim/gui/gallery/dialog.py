"""The dialog in which an example is chosen."""

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QPalette
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFrame, QLabel, QLineEdit, QListWidget, QWidget

from mechsim.analysis import Analysis, analyse, as_drawn
from mechsim.core.translation import tr
from mechsim.files import examples, load
from mechsim.gui.dialogs import fit_to_screen
from mechsim.gui.gallery.tiles import Example, Tiles
from mechsim.gui.tasks import Tasks
from mechsim.gui.widgets import layouts

_COLUMNS, _SPACING = 4, 5
# The chosen example moves three positions of its sweep in each frame: a turn in four seconds.
_FRAME_MS, _STRIDE = 33, 3


def choose_example(parent: QWidget | None) -> str | None:
    """Show the gallery, and return the name of the example that the user opens, or None."""
    gallery = Gallery(parent)
    chosen = gallery.chosen if gallery.exec() else None
    gallery.deleteLater()
    return chosen


class Gallery(QDialog):
    """Tiles of all `examples`. They appear as drawn, get their paths as they are solved, and move when chosen."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Examples"))
        self.examples = [Example(name, as_drawn(load(examples.path(name)))) for name in examples.names()]
        self.search = QLineEdit(placeholderText=tr("Search the examples"), clearButtonEnabled=True)
        self.view = QListWidget()
        self.buttons = QDialogButtonBox()
        self.open_button = self.buttons.addButton(tr("Open the example"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self._nothing = QLabel()
        self._lay_out(self._set_up_view())

        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.view.itemDoubleClicked.connect(self.accept)
        self.view.itemSelectionChanged.connect(lambda: self.open_button.setEnabled(self.chosen is not None))
        self.search.textChanged.connect(self._filter)

        self._tasks = Tasks(self)
        self._unsolved = list(range(len(self.examples)))
        self._solving = QTimer(self, singleShot=True, interval=0)
        self._solving.timeout.connect(self._solve_next)
        self._solving.start()
        self._clock = QTimer(self, interval=_FRAME_MS)
        self._clock.timeout.connect(self.advance)
        self._clock.start()

    @property
    def chosen(self) -> str | None:
        """The name of the selected example."""
        return next((self.examples[index.row()].key for index in self.view.selectedIndexes()), None)

    def advance(self) -> None:
        """Move the selected example on by one frame."""
        for index in self.view.selectedIndexes():
            self.examples[index.row()].moved += _STRIDE
            self.view.update(index)

    def done(self, result: int) -> None:
        self._clock.stop()
        self._solving.stop()
        self._tasks.close()
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.view.setFocus()
        else:
            super().keyPressEvent(event)

    def _set_up_view(self) -> QSize:
        """Fill the view, and return the size of a tile."""
        view, tiles = self.view, Tiles(self.view, self.examples)
        view.setItemDelegate(tiles)
        view.setViewMode(QListWidget.ViewMode.IconMode)
        view.setMovement(QListWidget.Movement.Static)
        view.setResizeMode(QListWidget.ResizeMode.Adjust)
        view.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        view.setSelectionRectVisible(False)
        view.setSpacing(_SPACING)
        view.setFrameShape(QFrame.Shape.NoFrame)
        view.viewport().setBackgroundRole(QPalette.ColorRole.Window)
        view.viewport().setAttribute(Qt.WidgetAttribute.WA_Hover)
        view.verticalScrollBar().setSingleStep(24)
        view.addItems([example.name for example in self.examples])
        view.setCurrentRow(0)
        return tiles.size

    def _lay_out(self, tile: QSize) -> None:
        foot = layouts.row(self._nothing, self.buttons, grow=self.buttons)
        self.setLayout(layouts.column(self.search, self.view, foot, grow=self.view))
        wanted = QSize(_COLUMNS * (tile.width() + 2 * _SPACING) + 40, 3 * tile.height() + 60)
        fit_to_screen(self, wanted)

    def _filter(self, text: str) -> None:
        """Keep the examples that have every word of `text`, and select the first of them."""
        words, kept = text.casefold().split(), []
        for row, example in enumerate(self.examples):
            known = f"{example.key} {example.name} {example.description}".casefold()
            matches = all(word in known for word in words)
            self.view.setRowHidden(row, not matches)
            kept += [row] * matches
        self.view.setCurrentRow(kept[0] if kept else -1)
        self._nothing.setText("" if kept else tr("No example matches."))

    def _solve_next(self) -> None:
        """Solve one more example, so that the dialog answers between them."""
        if not self._unsolved:
            return
        row = self._unsolved.pop(0)
        example = self.examples[row]

        def solved(analysis: Analysis) -> None:
            self.examples[row] = Example(example.key, analysis)
            self.view.update(self.view.model().index(row, 0))
            self._solving.start()

        self._tasks.run(self, "", lambda: analyse(example.analysis.mechanism), solved, lambda _: self._solving.start())
