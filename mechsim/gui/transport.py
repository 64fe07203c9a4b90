"""The bar under the canvas: play, step, speed, and a scrubber over the input's real travel."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QAction, QMouseEvent
from PySide6.QtWidgets import QComboBox, QLabel, QLineEdit, QSlider, QStyle, QToolBar

from mechsim.core.errors import InputError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.gui.commands import Command
from mechsim.gui.window import Window

_TICKS = 3600
_SPEEDS = (0.1, 0.25, 0.5, 1.0, 2.0, 4.0)


def install(window: Window) -> None:
    """Add the transport bar and its commands."""
    window.column.addWidget(Transport(window))


class _Scrubber(QSlider):
    """A slider that jumps to where it is clicked."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        handle = self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength)
        along = int(event.position().x() - handle / 2)
        self.setValue(QStyle.sliderValueFromPosition(0, _TICKS, along, self.width() - handle))
        super().mousePressEvent(event)


class Transport(QToolBar):
    """Controls the window's playback, and shows where it is."""

    def __init__(self, window: Window) -> None:
        super().__init__(iconSize=QSize(20, 20))
        self._window, self._context = window, window.context
        playback = window.context.playback

        def command(name: str, label: str, run: Callable[[], object], icon: str, keys: str) -> QAction:
            action = window.add_command(Command(name, label, run, "motion", 0, icon, keys))
            self.addAction(action)
            return action

        command("rewind", tr("Go to the drawn pose"), playback.rewind, "skip-backward", "Home")
        command("step-back", tr("Step back"), lambda: playback.step(-1), "chevron-left", "Left")
        self._play = command("play", tr("Play or pause"), lambda: playback.play(not playback.playing), "play", "Space")
        command("step", tr("Step forward"), lambda: playback.step(1), "chevron-right", "Right")
        self.scrubber = _Scrubber(Qt.Orientation.Horizontal)
        self.scrubber.setRange(0, _TICKS)
        self.scrubber.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.box = QLineEdit(alignment=Qt.AlignmentFlag.AlignRight)
        self.box.setFixedWidth(70)
        self.box.setToolTip(tr("Type the driver's position and press Enter"))
        self.speed = QComboBox()
        self.speed.setToolTip(tr("Speed of the animation"))
        self.speed.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for factor in _SPEEDS:
            self.speed.addItem(f"{factor:g}×", factor)
        self.speed.addItem(tr("Real time"), None)
        self.speed.setCurrentIndex(_SPEEDS.index(1.0))
        self._from, self._to, self._symbol, self._unit = (QLabel(margin=3) for _ in range(4))
        for widget in (self._from, self.scrubber, self._to, self._symbol, self.box, self._unit, self.speed):
            self.addWidget(widget)

        self.scrubber.valueChanged.connect(self._scrub)
        self.box.textEdited.connect(playback.pause)
        self.box.selectionChanged.connect(playback.pause)
        self.box.cursorPositionChanged.connect(playback.pause)
        self.box.returnPressed.connect(self._typed)
        self.speed.currentIndexChanged.connect(lambda: setattr(playback, "speed", self.speed.currentData()))
        playback.toggled.connect(lambda: window.set_icon(self._play, "pause" if playback.playing else "play"))
        playback.moved.connect(self._follow)
        window.context.document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        analysis = self._context.document.analysis
        unit = tr(analysis.mechanism.coordinate().unit) if analysis.solver else "°"
        for action in self.actions():
            action.setEnabled(analysis.solver is not None)
            action.setStatusTip(str(analysis.problem or ""))
        for label, end in zip((self._from, self._to), self._context.playback.ends, strict=True):
            label.setText(number(round(end, 9)))
            label.setEnabled(False)
        self._symbol.setText("  φ" if unit == "°" else "  s")
        self._unit.setText(f"{unit}  ")
        self._follow()

    def _follow(self) -> None:
        (low, high), coordinate = self._context.playback.ends, self._context.playback.coordinate
        with QSignalBlocker(self.scrubber), QSignalBlocker(self.box):
            if not self.scrubber.isSliderDown():
                self.scrubber.setValue(round((coordinate - low) / (high - low) * _TICKS))
            digits = 1 if high - low > 30 and self._context.playback.playing else 2 if high - low > 30 else None
            self.box.setText(number(round(coordinate, 9)) if digits is None else f"{coordinate:.{digits}f}")

    def _scrub(self, tick: int) -> None:
        low, high = self._context.playback.ends
        self._context.playback.pause()
        self._context.playback.seek(low + (high - low) * tick / _TICKS)

    def _typed(self) -> None:
        solver, _ = self._context.document.analysis.moving()
        (low, high), turns = self._context.playback.ends, solver.drive.coordinate.angular
        try:
            value = parse(self.box.text(), solver.drive.coordinate.unit)
        except InputError as error:
            self._context.refused.emit(str(error))
            return
        slack = 1e-4 * (high - low)
        tries = (value, value - 360, value + 360) if turns else (value,)
        inside = next((at for at in tries if solver.cycle.closed or low - slack <= at <= high + slack), None)
        if inside is None:
            at, start, stop = (solver.drive.coordinate.text(end) for end in (value, low, high))
            reason = tr("{at} cannot be reached: the motion goes from {low} to {high}.", at=at, low=start, high=stop)
            self._context.refused.emit(reason)
            return
        self._context.playback.pause()
        self._context.playback.seek(inside)
        self._window.canvas.setFocus()
