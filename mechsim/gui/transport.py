"""The bar under the canvas: play, step, the numbered position, a scrubber, the sense of rotation and the speed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction, QMouseEvent
from PySide6.QtWidgets import QComboBox, QInputDialog, QLabel, QSlider, QStyle

from mechsim.core import limits
from mechsim.core.errors import InputError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.editing.values import amend
from mechsim.gui.commands import Command
from mechsim.gui.widgets.number_field import TypeOver
from mechsim.gui.widgets.toolbar import ToolBar
from mechsim.gui.window import Window
from mechsim.kinematics.numbered_positions import NumberedPositions
from mechsim.model import Ref

_TICKS = 3600
# The list of positions shows so many at once, and is so many pixels wider than its text.
_MOST_LISTED, _LIST_MARGIN = 16, 24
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


class Transport(ToolBar):
    """Controls the window's playback, and shows where it is."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window, self._context = window, window.context
        playback = window.context.playback

        self._commands: list[QAction] = []
        self._listed: NumberedPositions | None = None

        def command(
            name: str, label: str, run: Callable[[], object], icon: str, keys: str, section: int = 0
        ) -> QAction:
            self._commands.append(
                window.add_command(Command(name, label, partial(self._try, run), "motion", section, icon, keys))
            )
            if not section:
                self.addAction(self._commands[-1])
            return self._commands[-1]

        command("rewind", tr("Go to the drawn pose"), playback.rewind, "skip-backward", "Home")
        command("step-back", tr("Step back"), lambda: playback.step(-1), "chevron-left", "Left")
        self._play = command("play", tr("Play or pause"), lambda: playback.play(not playback.playing), "play", "Space")
        command("step", tr("Step forward"), lambda: playback.step(1), "chevron-right", "Right")
        command("next-position", tr("Next numbered position"), lambda: playback.go_on(1), "", "PgDown", 1)
        command("previous-position", tr("Previous numbered position"), lambda: playback.go_on(-1), "", "PgUp", 1)
        command("first-extreme", tr("First extreme position"), lambda: playback.go_to_extreme(0), "", "F7", 1)
        command("second-extreme", tr("Second extreme position"), lambda: playback.go_to_extreme(1), "", "F8", 1)
        self._sense = command("reverse", tr("Reverse the driver"), self._reverse, "rotate-left", "", 2)
        self.position = QComboBox(placeholderText=tr("Position…"), maxVisibleItems=_MOST_LISTED)
        self.position.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.position.setMinimumContentsLength(len(tr("Position {label}", label="")))
        self.position.setToolTip(tr("Go to a numbered position. Position 0 is the start of the working stroke."))
        self.position.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.addWidget(self.position)
        self.scrubber = _Scrubber(Qt.Orientation.Horizontal)
        self.scrubber.setRange(0, _TICKS)
        self.scrubber.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.box = TypeOver(alignment=Qt.AlignmentFlag.AlignRight)
        self.box.setFixedWidth(70)
        self.box.setToolTip(tr("Type the driver's position and press Enter"))
        self.speed = QComboBox()
        self.speed.setToolTip(tr("Speed of the animation"))
        self.speed.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for factor in _SPEEDS:
            self.speed.addItem(f"{factor:g}×", factor)
        self.speed.addItem(tr("Real time"), None)
        self.speed.setCurrentIndex(_SPEEDS.index(1.0))
        self._symbol, self._unit = QLabel(margin=3), QLabel(margin=3)
        for widget in (self.scrubber, self._symbol, self.box, self._unit):
            self.addWidget(widget)
        self.addAction(self._sense)
        self.addWidget(self.speed)
        self.resized.connect(lambda: self.fit_width([self._sense]))

        self.scrubber.valueChanged.connect(self._scrub)
        self.position.activated.connect(self._position_chosen)
        self.box.textEdited.connect(playback.pause)
        self.box.selectionChanged.connect(playback.pause)
        self.box.cursorPositionChanged.connect(playback.pause)
        self.box.returnPressed.connect(self._typed)
        self.speed.currentIndexChanged.connect(lambda: setattr(playback, "speed", self.speed.currentData()))
        playback.toggled.connect(lambda: window.set_icon(self._play, "pause" if playback.playing else "play"))
        playback.moved.connect(self._follow)
        playback.toggled.connect(self._show_position)
        window.context.document.chosen.connect(self._refresh)
        window.context.document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        analysis = self._context.document.analysis
        unit = tr(analysis.mechanism.coordinate().unit) if analysis.solver else "°"
        for action in (*self.actions(), *self._commands):
            action.setEnabled(analysis.solver is not None)
            action.setStatusTip(str(analysis.problem or ""))
        self._list_positions()
        self._show_sense()
        self._symbol.setText("  φ" if unit == "°" else "  s")
        self._unit.setText(f"{unit}  ")
        self._follow()

    def _list_positions(self) -> None:
        document = self._context.document
        # In a drag the list would cost more than the drag itself.
        settled = document.analysis.solver is not None and document.mechanism is document.committed
        self._listed = self._context.playback.positions if settled else None
        if self._listed is not None:
            self.position.clear()
            for each in self._listed.all:
                text = tr("Position {label}", label=each.label)
                self.position.addItem(tr("{position}, extreme", position=text) if each.extreme else text, each.label)
            self.position.addItem(tr("Number of positions…"))
            self.position.view().setMinimumWidth(self.position.view().sizeHintForColumn(0) + _LIST_MARGIN)

    def _position_chosen(self) -> None:
        if label := self.position.currentData():
            self._context.playback.go_to(label)
            return
        self._show_position()
        box = QInputDialog(self._window)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Numbered positions"))
        box.setLabelText(tr("The number of positions"))
        box.setOkButtonText(tr("Apply"))
        box.setCancelButtonText(tr("Cancel"))
        box.setIntRange(*limits.POSITIONS)
        box.setIntValue(self._context.choices.positions)
        box.intValueSelected.connect(lambda count: self._context.choose(positions=count))
        box.open()

    def _show_sense(self) -> None:
        solver = self._context.document.analysis.solver
        backwards, turns = bool(solver and solver.drive.rate < 0), not solver or solver.drive.coordinate.angular
        if turns:
            text, icon = (tr("Clockwise"), "rotate-right") if backwards else (tr("Counter-clockwise"), "rotate-left")
        else:
            text, icon = (tr("Backwards"), "arrow-left") if backwards else (tr("Forwards"), "arrow-right")
        self._sense.setIconText(text)
        self._sense.setToolTip(tr("{sense}. Click to reverse the driver.", sense=text))
        self._window.set_icon(self._sense, icon)
        self.fit_width([self._sense])

    def _reverse(self) -> None:
        document = self._context.document
        mechanism, name = document.committed, next(iter(document.committed.drivers))
        key = mechanism.coordinate().speed_key
        reversed_speed = {key: 0.0 - getattr(mechanism.drivers[name], key)}
        document.edit(amend(mechanism, Ref("drivers", name), **reversed_speed), self._sense.text())

    def _try(self, run: Callable[[], object]) -> None:
        try:
            run()
        except InputError as error:
            self._context.refused.emit(str(error))

    def _travel(self) -> tuple[float, float]:
        """The coordinates at the two ends of the scrubber. Like the charts it runs from position 0, with time."""
        analysis, (low, high) = self._context.document.analysis, self._context.playback.ends
        if self._listed is None or analysis.solver is None:
            return low, high
        origin, way, _ = analysis.counting()
        return origin, origin + way * (high - low)

    def _show_position(self) -> None:
        playback = self._context.playback
        label = None if playback.playing or self._listed is None else playback.label
        self.position.setCurrentIndex(self.position.findData(label) if label else -1)

    def _follow(self) -> None:
        playback, (start, end) = self._context.playback, self._travel()
        (low, high), coordinate = playback.ends, playback.coordinate
        self._show_position()
        with QSignalBlocker(self.scrubber), QSignalBlocker(self.box):
            if not self.scrubber.isSliderDown():
                ticks = round((coordinate - start) / (end - start) * _TICKS)
                self.scrubber.setValue(ticks % _TICKS if self._listed and self._listed.period else ticks)
            digits = 1 if high - low > 30 and self._context.playback.playing else 2 if high - low > 30 else None
            self.box.setText(number(round(coordinate, 9)) if digits is None else f"{coordinate:.{digits}f}")

    def _scrub(self, tick: int) -> None:
        start, end = self._travel()
        self._context.playback.pause()
        self._context.playback.seek(start + (end - start) * tick / _TICKS)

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
