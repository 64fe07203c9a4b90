"""Where in its motion the mechanism is, and the clock that moves it."""

import math
from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

from mechsim.constraints.pose import Pose
from mechsim.core.errors import InputError, LimitError
from mechsim.core.translation import tr
from mechsim.dynamics.loads import acting
from mechsim.dynamics.sampling import cycles_of_loads
from mechsim.gui.document import Document
from mechsim.kinematics import Motion
from mechsim.kinematics.counting import extreme_positions
from mechsim.kinematics.numbered_positions import NumberedPositions, numbered_positions
from mechsim.model.parts import View

# At a speed of 1, a turn of a crank or a stroke of a cylinder takes this many seconds; phases take no less.
_SECONDS = 4.0
# The animation stays this share of the travel inside a limit position, where velocities have no bound.
_INSIDE_LIMIT = 1e-4


class Playback(QObject):
    """`coordinate` is the first driver's or the time, `motion` the mechanism there (if it moves), `pose` its place.

    The coordinate stays between `ends`, which cover two turns if a load takes two to repeat.
    `speed` multiplies a steady pace that is easy to watch; None plays in real time. `speed_law`, if set, gives
    the driver's speed at a coordinate as a share of its steady one. `acting` has the factors of the loads that vary.
    A numbered position that was gone to by its number is kept to through edits.
    """

    moved = Signal()
    toggled = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.coordinate = 0.0
        self.ends = (0.0, 360.0)
        self.motion: Motion | None = None
        self.pose = Pose.drawn(document.analysis.geometry)
        self.speed: float | None = 1.0
        self.speed_law: Callable[[float], float] | None = None
        self.playing = False
        self.at_drawn_pose = True
        self.acting: dict[str, float] = {}
        self._kept: str | None = None
        self._direction = 1
        self._clock = QElapsedTimer()
        self._timer = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(lambda: self.advance(min(self._clock.restart() / 1000, 0.1)))
        document.opened.connect(self._opened)
        document.chosen.connect(self._recounted)
        document.changed.connect(self._edited)

    @property
    def positions(self) -> NumberedPositions:
        """The numbered positions; raises if the mechanism does not move."""
        return numbered_positions(self._document.analysis.moving()[0], self._document.choices.positions)

    @property
    def label(self) -> str | None:
        """The number of the present position, if it has one."""
        return self._kept or (self.positions.label_at(self.coordinate) if self.motion else None)

    def go_to(self, label: str) -> None:
        """Pause in the numbered position `label`; raises if there is none."""
        self._kept = self.positions.find(label).label
        self.at_drawn_pose = False
        self.pause()
        self._place()
        self.moved.emit()

    def go_on(self, count: int) -> None:
        """Go to the next numbered position, or with a `count` of -1 to the one before."""
        positions, way = self.positions, count * self._document.analysis.counting().way
        ahead = {each.label: way * (each.at - self.coordinate) for each in positions.all if each.label != self.label}
        ahead = {label: gap % positions.period if positions.period else gap for label, gap in ahead.items()}
        if nearest := min((label for label, gap in ahead.items() if gap > 0), key=ahead.__getitem__, default=None):
            self.go_to(nearest)

    def go_to_extreme(self, index: int) -> None:
        """Go to the first or the second extreme position."""
        if not (extremes := extreme_positions(self._document.analysis.moving()[0])):
            raise InputError(tr("No output of this mechanism has extreme positions."))
        self.go_to(self.positions.label_at(extremes[index]) or "0")

    def play(self, playing: bool = True) -> None:
        """Start or stop the animation. One that cannot move yet starts as soon as it can."""
        self.playing = playing
        self._run_clock()
        self.toggled.emit()

    def pause(self) -> None:
        """Stop the animation."""
        self.play(False)

    def seek(self, coordinate: float) -> None:
        """Go to `coordinate`, brought into the cycle."""
        self.coordinate, self.at_drawn_pose, self._kept = coordinate, False, None
        self._place()
        self.moved.emit()

    def rewind(self) -> None:
        """Pause in the drawn pose, and keep to it through edits until the mechanism is moved."""
        self.pause()
        self._restart()
        self._place()
        self.moved.emit()

    def step(self, count: int) -> None:
        """Pause, and move by `count` degrees, or hundredths of any other cycle, the way that the driver moves."""
        self.pause()
        if solver := self._document.analysis.solver:
            size = 1.0 if solver.drive.coordinate.angular else (solver.cycle.stop - solver.cycle.start) / 100
            self.seek((round(self.coordinate / size) + (-count if solver.drive.rate < 0 else count)) * size)

    def advance(self, seconds: float) -> None:
        """Move on by `seconds` of the animation; a motion with ends swings between them, or in time starts again."""
        solver = self._document.analysis.solver
        if solver is None:
            return
        cycle, drive = solver.cycle, solver.drive
        rate = drive.rate * drive.typed
        if self.speed is not None and drive.timed:
            rate = min(1.0, (cycle.stop - cycle.start) / _SECONDS) * self.speed
        elif self.speed is not None:
            lap = 360.0 if drive.coordinate.angular else cycle.stop - cycle.start
            rate = math.copysign(min(lap, 2 * (cycle.stop - cycle.start)) / _SECONDS * self.speed, rate)
        if self.speed_law is not None:
            rate *= self.speed_law(self.coordinate)
        target = self.coordinate + rate * seconds * (1 if cycle.closed else self._direction)
        if drive.timed and not cycle.closed:
            target = cycle.start + (self.coordinate + rate * seconds - cycle.start) % (cycle.stop - cycle.start)
        elif not cycle.closed and not cycle.start <= target <= cycle.stop:
            self._direction = 1 if (target < cycle.start) == (rate > 0) else -1
        self.seek(target)

    def _restart(self) -> None:
        self.coordinate, self.at_drawn_pose, self._direction, self._kept = 0.0, True, 1, None

    def _opened(self) -> None:
        self._restart()
        view = self._document.mechanism.view or View()
        if view.position is not None or view.at is not None:
            self.coordinate, self.at_drawn_pose, self._kept = view.at or 0.0, False, view.position
            # Those who hear of the pause must not find the last mechanism's motion here.
            self._edited()
            self.pause()

    def _recounted(self) -> None:
        if self._kept:
            before = self.coordinate
            self._place()
            if self.coordinate != before:
                self.moved.emit()

    def _edited(self) -> None:
        solver = self._document.analysis.solver
        self.ends = (0.0, 360.0) if solver is None else solver.cycle.shown
        if solver is not None:
            with suppress(LimitError):
                self.ends = self.ends[0], self.ends[1] * cycles_of_loads(solver)
        self._place()

    def _place(self) -> None:
        analysis = self._document.analysis
        if (solver := analysis.solver) is None:
            self.motion, self.pose, self.acting = None, Pose.drawn(analysis.geometry), {}
        else:
            cycle = solver.cycle
            if self._kept:
                try:
                    self.coordinate = self.positions.find(self._kept).at
                except InputError:
                    self._kept = None
            if self.at_drawn_pose:
                self.coordinate = cycle.drawn
            elif cycle.ends is None:
                self.coordinate %= self.ends[1]
            else:
                low, high = (_INSIDE_LIMIT * (cycle.stop - cycle.start) * (end == "limit") for end in cycle.ends)
                self.coordinate = min(max(self.coordinate, cycle.start + low), cycle.stop - high)
            self.motion, self.acting = solver.along([self.coordinate]), acting(solver, self.coordinate)
            self.pose = Pose.drawn(analysis.geometry) if self.at_drawn_pose else self.motion.pose()
        self._run_clock()

    def _run_clock(self) -> None:
        if not self.playing or self.motion is None:
            self._timer.stop()
        elif not self._timer.isActive():
            self._clock.start()
            self._timer.start()
