"""Opening the diagrams when a point or link is first clicked."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt, QTimer
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from mechsim.gui.docks import Dock
from mechsim.gui.editing.editor import Editor
from mechsim.model import Mechanism, Ref
from mechsim.model.mechanism import PAIR_TABLES

_PLOTTED = ("points", "links", *PAIR_TABLES)


class Opener(QObject):
    """Shows `dock` after a plain click has selected a part, unless the dock has been open before.

    The dock takes room from the canvas, which shifts the mechanism. So it waits until the button is up and
    no double click can follow, and stays away after a drag or a click that drew something.
    """

    def __init__(self, editor: Editor, dock: Dock) -> None:
        super().__init__(canvas := editor.canvas)
        self._editor, self._canvas, self._dock = editor, canvas, dock
        self._press: tuple[QPointF, Mechanism, tuple[Ref, ...]] | None = None
        self._done = False
        self.wait = QTimer(self, singleShot=True, interval=QApplication.doubleClickInterval())
        self.wait.timeout.connect(self._open)
        dock.toggleViewAction().toggled.connect(self._retire)
        canvas.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Enter, QEvent.Type.Show):
            # The filter installed last is asked first; the tools keep clicks from those after them.
            QTimer.singleShot(0, self, lambda: self._canvas.installEventFilter(self))
        elif isinstance(event, QMouseEvent) and not self._done:
            self._watch(event)
        return False

    def _watch(self, event: QMouseEvent) -> None:
        context = self._canvas.context
        if event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick):
            self.wait.stop()
            plain = event.type() == QEvent.Type.MouseButtonPress and event.button() == Qt.MouseButton.LeftButton
            self._press = (event.position(), context.document.mechanism, context.selection.refs) if plain else None
        elif event.type() == QEvent.Type.MouseButtonRelease and self._press is not None:
            moved = (event.position() - self._press[0]).manhattanLength()
            if moved < QApplication.startDragDistance():
                self.wait.start()

    def _open(self) -> None:
        context = self._canvas.context
        if self._done or self._press is None or QApplication.mouseButtons() != Qt.MouseButton.NoButton:
            return
        _, mechanism, selected = self._press
        chosen = any(ref.table in _PLOTTED for ref in context.selection.refs if ref not in selected)
        if chosen and context.document.mechanism is mechanism and context.document.analysis.solver is not None:
            whole = self._editor.in_view
            self._dock.reveal()
            if whole:
                QTimer.singleShot(0, self, self._editor.keep_in_view)

    def _retire(self) -> None:
        self._done = True
