"""A short tour: a card that points at one part of the window after another. The window works as usual meanwhile."""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QRegion
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QToolBar, QWidget

from mechsim.core.translation import phrase, tr
from mechsim.gui.theme import theme
from mechsim.gui.transport import Transport
from mechsim.gui.widgets.layouts import SPACE, column, row
from mechsim.gui.window import Window

# The card's width, its distance from what it points at, and the width of the frame round that, in pixels.
_WIDTH, _GAP, _LINE = 440, 12, 3


class Stop(NamedTuple):
    """What the card says, and the widgets that it is about."""

    title: str
    text: str
    widgets: Callable[[Window], list[QWidget]]


def _bar(name: str) -> Callable[[Window], list[QWidget]]:
    return lambda window: list(window.findChildren(QToolBar, name))


def _buttons(*commands: str) -> Callable[[Window], list[QWidget]]:
    return lambda window: [window.main_bar.widgetForAction(window.commands[name]) for name in commands]


STOPS = (
    Stop(
        phrase("Start a drawing"),
        phrase("Begin with an empty drawing, open a file, or take an example that is like your mechanism."),
        _buttons("new", "open", "examples"),
    ),
    Stop(
        phrase("Draw roughly, then type"),
        phrase(
            "Take Motor and drag a crank; add links with Bar, then Fixed pivot and Slider. "
            "Type each length straight after its link, and press Enter."
        ),
        _bar("tools"),
    ),
    Stop(
        phrase("Read the status line"),
        phrase("On the left it says what the tool in hand does, and on the right what the mechanism still needs."),
        lambda window: [window.status],
    ),
    Stop(
        phrase("Set it in motion"),
        phrase("Space plays and pauses. Drag the slider or type a position: every panel follows it."),
        lambda window: list(window.findChildren(Transport)),
    ),
    Stop(
        phrase("Enter the data"),
        phrase("Speeds, masses and loads are in Properties. A double click on any part of the drawing opens its own."),
        _buttons("properties"),
    ),
    Stop(
        phrase("Read the results"),
        phrase(
            "These panels hold the Assur groups, the plans, the diagrams, the forces and the flywheel. "
            "Right-click a plan or a chart to save it as a picture."
        ),
        _buttons("structure", "dynamics"),
    ),
    Stop(
        phrase("Hand it in"),
        phrase("Export saves one drawing, true to scale. Report writes the whole analysis. F1 opens the manual."),
        _buttons("export", "report"),
    ),
)


def start_tour(window: Window) -> None:
    """Show the tour from its first stop."""
    (window.findChild(Tour) or Tour(window)).go_to(0)


class Tour(QFrame):
    """The card. `frame` lies round what the stop numbered `index` is about. Esc or `leave` ends the tour."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window, self.index = window, 0
        self.frame = QWidget(window)
        self.frame.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.title, self.text, self._count = QLabel(), QLabel(wordWrap=True), QLabel()
        self.leave, self.back, self.next = QPushButton(tr("End the tour")), QPushButton(tr("Back")), QPushButton()
        self.title.setStyleSheet("font-weight: bold")
        heading, buttons = row(self.title, SPACE, self._count), row(self.leave, SPACE, self.back, self.next, spacing=6)
        self.setLayout(column(heading, self.text, buttons, margins=(14, 12, 14, 12), spacing=10))
        self.setObjectName("tour")
        self.leave.clicked.connect(self.hide)
        self.back.clicked.connect(lambda: self.go_to(self.index - 1))
        self.next.clicked.connect(lambda: self.go_to(self.index + 1))
        theme().changed.connect(self._paint)
        self._paint()
        for widget in (window.canvas, window.main_bar):
            widget.installEventFilter(self)

    def go_to(self, index: int) -> None:
        """Show the stop `index`; past the last one, end the tour."""
        if index == len(STOPS):
            self.hide()
            return
        self.index = index
        self.title.setText(tr(STOPS[index].title))
        self.text.setText(tr(STOPS[index].text))
        self._count.setText(f"{index + 1} / {len(STOPS)}")
        self.next.setText(tr("Next") if index + 1 < len(STOPS) else tr("Finish"))
        self.back.setEnabled(index > 0)
        for widget in (self.frame, self):
            widget.show()
            widget.raise_()
        self._place()
        self.next.setFocus()

    def hideEvent(self, event: QEvent) -> None:
        if self.isHidden():
            self.frame.hide()
            self._window.canvas.setFocus()

    def event(self, event: QEvent) -> bool:
        keys = (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if isinstance(event, QKeyEvent) and event.key() in keys:
            # Accepting the key also keeps it from the window's own shortcuts.
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                (self.leave if event.key() == Qt.Key.Key_Escape else self.next).click()
            return True
        return super().event(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize and self.isVisible():
            QTimer.singleShot(0, self, self._place)
        return False

    def _paint(self) -> None:
        accent = theme().colors["accent"]
        self.frame.setStyleSheet(f"background: {accent}")
        self.setStyleSheet(f"#tour {{ background: palette(window); border: 2px solid {accent}; border-radius: 6px; }}")

    def _place(self) -> None:
        """Frame the stop's widgets, and put the card as near them as it can be while it stays over the canvas."""
        target = reduce(QRect.united, map(self._area, STOPS[self.index].widgets(self._window)))
        self.frame.setGeometry(target)
        whole = self.frame.rect()
        self.frame.setMask(QRegion(whole).subtracted(QRegion(whole.adjusted(_LINE, _LINE, -_LINE, -_LINE))))
        self.resize(_WIDTH, self.heightForWidth(_WIDTH))
        room = self._area(self._window.canvas).adjusted(_GAP, _GAP, -_GAP, -_GAP)
        wanted = target.center() - self.rect().center()
        left = max(min(wanted.x(), room.right() - self.width()), room.left())
        self.move(left, max(min(wanted.y(), room.bottom() - self.height()), room.top()))

    def _area(self, widget: QWidget) -> QRect:
        return QRect(widget.mapTo(self._window, QPoint()), widget.size())
