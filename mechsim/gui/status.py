"""The status line: the state of the mechanism, hints and notices, and the progress of long work."""

from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QLabel, QProgressBar, QSizePolicy, QStatusBar, QToolButton, QWidget

from mechsim.analysis import Analysis
from mechsim.core.rich_text import to_html
from mechsim.core.translation import tr
from mechsim.gui.context import Context
from mechsim.gui.tasks import Task
from mechsim.gui.theme import theme
from mechsim.gui.throttle import Throttle
from mechsim.gui.widgets.layouts import holding, row

# The room at each end of a line, in pixels.
_PADDING = 6
# How often a task is asked for its progress, in ms.
_POLLING_MS = 100


def verdict(analysis: Analysis) -> str:
    """The mobility, with the structure formula or with what keeps the mechanism from moving."""
    structure = analysis.structure
    mobility = f"W = {structure.actual_mobility} · " if structure and structure.moving_links else ""
    return mobility + (str(analysis.problem) if analysis.problem or not structure else structure.formula)


class ElidedLabel(QLabel):
    """One line of plain text in a colour of the theme. What does not fit is left to the tooltip."""

    def __init__(self, alignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, alignment=alignment | Qt.AlignmentFlag.AlignVCenter)
        self._color = "ink"
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def say(self, text: str, color: str = "ink") -> None:
        """Show `text`."""
        self._color = color
        self.setText(" ".join(text.split()))
        self.setToolTip(f"<p>{to_html(text)}</p>" if text else "")
        self.update()

    @property
    def needed(self) -> int:
        """The width that shows the whole text."""
        return self.fontMetrics().horizontalAdvance(self.text()) + 2 * _PADDING + 2

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(theme().colors[self._color]))
            area = self.rect().adjusted(_PADDING, 0, -_PADDING, 0)
            elided = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, area.width())
            painter.drawText(area, self.alignment(), elided)


class Banner(QLabel):
    """A notice too long for the status line, wrapped at the top of the widget that it lies `over`."""

    def __init__(self, over: QWidget) -> None:
        super().__init__(over, textFormat=Qt.TextFormat.PlainText, wordWrap=True, margin=_PADDING)
        self._over = over
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def say(self, text: str, color: str) -> None:
        """Show `text`."""
        colors, room = theme().colors, self._over.rect().adjusted(_PADDING, _PADDING, -_PADDING, 0)
        self.setStyleSheet(f"color: {colors[color]}; background: {colors['paper']}; border: 1px solid {colors[color]}")
        self.setText(text)
        room.setHeight(self.heightForWidth(room.width()))
        self.setGeometry(room)
        self.show()


class TaskProgress(QProgressBar):
    """Follows the progress of one task, and is hidden while there is none."""

    def __init__(self, width: int) -> None:
        super().__init__(textVisible=False)
        self.setFixedSize(width, 10)
        self._task: Task[Any] | None = None
        self._polling = Throttle(self, _POLLING_MS)

    def follow(self, task: Task[Any] | None) -> None:
        """Show `task` from now on."""
        self._task = task
        self.setVisible(task is not None)
        if task is not None:
            self.setToolTip(task.title)
            self.setRange(0, 0 if task.share is None else 100)
            self.setValue(int(100 * (task.share or 0)))
            self._polling.after_pause(lambda: self.follow(self._task))


class StatusLine(QStatusBar):
    """`verdict` is always true of the drawing. `hint` says what the tool does, or for a while a notice.

    A notice that does not fit is also shown whole in `banner`, over the `canvas`.
    """

    def __init__(self, context: Context, canvas: QWidget) -> None:
        super().__init__(sizeGripEnabled=False)
        self._context = context
        self._hint = ""
        self.hint = ElidedLabel()
        self.verdict = ElidedLabel(Qt.AlignmentFlag.AlignRight)
        self.banner = Banner(canvas)
        self.progress = TaskProgress(120)
        self.cancel = QToolButton(autoRaise=True)
        self.cancel.setText(tr("Cancel"))
        self._lines = row(self.hint, self.verdict, margins=(0, 0, 0, 0), spacing=0)
        self._room = holding(self._lines)
        self.addPermanentWidget(self._room, 1)
        self.addPermanentWidget(self.progress)
        self.addPermanentWidget(self.cancel)
        self._passing = QTimer(self, singleShot=True, interval=9000)
        self._passing.timeout.connect(self._show_hint)
        self.messageChanged.connect(self._show_hint)
        self.cancel.clicked.connect(lambda: context.tasks.cancel(tr("The calculation was cancelled.")))
        context.document.changed.connect(self._show_verdict)
        context.tasks.changed.connect(self._show_progress)
        context.notice.connect(lambda text: self._announce(text, "accent"))
        context.refused.connect(lambda text: self._announce(text, "warning"))
        self._show_verdict()
        self._show_progress()

    def set_hint(self, text: str, urgent: bool = False) -> None:
        """Show `text` whenever there is no notice; if it is `urgent`, in place of the present one."""
        self._hint = text
        if urgent:
            self._passing.stop()
            self.clearMessage()
        self._show_hint()

    def warn(self, text: str) -> None:
        """Say why a drag cannot go on, until the next hint."""
        self.hint.say(text, "warning")
        self._share()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share()

    def _show_hint(self) -> None:
        """Unless a notice is up, explain the command under the pointer, or else the tool."""
        if not self._passing.isActive():
            self.banner.hide()
            self.hint.say(self.currentMessage() or self._hint)
            self._share()

    def _announce(self, text: str, color: str) -> None:
        self.hint.say(text, color)
        self._share()
        self._passing.start()
        self.banner.hide()
        if self.hint.needed + self.verdict.needed > self._room.width():
            self.banner.say(text, color)

    def _show_verdict(self) -> None:
        analysis = self._context.document.analysis
        self.verdict.say(verdict(analysis), "warning" if analysis.problem and analysis.problem.links else "ink")
        self._share()

    def _share(self) -> None:
        """Give each line the room that it needs. If there is too little, a verdict of up to half stays whole."""
        room, hint, told = self._room.width(), self.hint.needed, self.verdict.needed
        if room and hint + told > room:
            told = min(told, max(room // 2, room - hint))
            hint = room - told
        self._lines.setStretch(0, hint)
        self._lines.setStretch(1, told)

    def _show_progress(self) -> None:
        task = next(iter(self._context.tasks.running.values()), None)
        self.progress.follow(task)
        self.cancel.setVisible(task is not None)
