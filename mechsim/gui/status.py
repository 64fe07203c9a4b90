"""The status line: the state of the mechanism, hints and notices, and the progress of long work."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QProgressBar, QSizePolicy, QStatusBar, QToolButton

from mechsim.analysis import Analysis
from mechsim.gui.bench import Bench
from mechsim.gui.theme import theme
from mechsim.i18n import tr
from mechsim.notation import to_html


def verdict(analysis: Analysis) -> str:
    """The mobility, with the structure formula or with what keeps the mechanism from moving."""
    structure = analysis.structure
    mobility = f"W = {structure.actual_mobility} · " if structure and structure.moving_links else ""
    return mobility + (str(analysis.problem) if analysis.problem or not structure else structure.formula)


class Line(QLabel):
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

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(theme().colors[self._color]))
            area = self.rect().adjusted(6, 0, -6, 0)
            painter.drawText(
                area,
                self.alignment(),
                self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, area.width()),
            )


class StatusLine(QStatusBar):
    """`verdict` is always true of the drawing. `hint` says what the tool does, or for a while a notice."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(sizeGripEnabled=False)
        self._bench = bench
        self._hint = ""
        self.hint = Line()
        self.verdict = Line(Qt.AlignmentFlag.AlignRight)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setFixedSize(120, 10)
        self.cancel = QToolButton(autoRaise=True)
        self.cancel.setText(tr("Cancel"))
        self.addWidget(self.hint, 1)
        self.addPermanentWidget(self.verdict, 1)
        self.addPermanentWidget(self.progress)
        self.addPermanentWidget(self.cancel)
        self._passing = QTimer(self, singleShot=True, interval=9000)
        self._passing.timeout.connect(lambda: self.hint.say(self._hint))
        self._polling = QTimer(self, interval=100)
        self._polling.timeout.connect(self._show_progress)
        self.cancel.clicked.connect(lambda: bench.tasks.cancel(tr("The calculation was cancelled.")))
        bench.document.changed.connect(self._show_verdict)
        bench.tasks.changed.connect(self._show_progress)
        bench.notice.connect(lambda text: self._announce(text, "accent"))
        bench.refused.connect(lambda text: self._announce(text, "warning"))
        self._show_verdict()
        self._show_progress()

    def set_hint(self, text: str, urgent: bool = False) -> None:
        """Show `text` whenever there is no notice; if it is `urgent`, in place of the present one."""
        self._hint = text
        if urgent or not self._passing.isActive():
            self.hint.say(text)

    def _announce(self, text: str, color: str) -> None:
        self.hint.say(text, color)
        self._passing.start()

    def _show_verdict(self) -> None:
        analysis = self._bench.document.analysis
        self.verdict.say(verdict(analysis), "warning" if analysis.problem and analysis.problem.links else "ink")

    def _show_progress(self) -> None:
        task = next(iter(self._bench.tasks.running.values()), None)
        self.progress.setVisible(task is not None)
        self.cancel.setVisible(task is not None)
        if task is None:
            self._polling.stop()
        else:
            self.progress.setToolTip(task.title)
            self.progress.setRange(0, 0 if task.share is None else 100)
            self.progress.setValue(int(100 * (task.share or 0)))
            self._polling.start()
