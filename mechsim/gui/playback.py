"""Where in its motion the mechanism is, and the clock that moves it."""

import math
from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

from mechsim.constraints.pose import Pose
from mechsim.core.errors import LimitError
from mechsim.dynamics.sampling import cycles_of_loads
from mechsim.gui.document import Document
from mechsim.kinematics import Motion

# At a speed of 1, a turn of a crank or a stroke of a cylinder takes this many seconds.
_SECONDS = 4.0
# The animation stays this share of the travel inside a limit position, where velocities have no bound.
_INSIDE_LIMIT = 1e-4


class Playback(QObject):
    """`coordinate` is the first driver's, `motion` the mechanism there (None if it cannot move), `pose` its place.

    The coordinate stays between `ends`, which cover two turns if a load takes two to repeat.
    `speed` multiplies a steady pace that is easy to watch; None plays in real time. `speed_law`, if set, gives
    the driver's speed at a coordinate as a share of its steady one.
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
        self._direction = 1
        self._clock = QElapsedTimer()
        self._timer = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(lambda: self.advance(min(self._clock.restart() / 1000, 0.1)))
        document.opened.connect(self._restart)
        document.changed.connect(self._edited)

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
        self.coordinate, self.at_drawn_pose = coordinate, False
        self._place()
        self.moved.emit()

    def rewind(self) -> None:
        """Pause in the drawn pose, and keep to it through edits until the mechanism is moved."""
        self.pause()
        self._restart()
        self._place()
        self.moved.emit()

    def step(self, count: int) -> None:
        """Pause, and move by `count` degrees, or hundredths of a slider's travel."""
        self.pause()
        if solver := self._document.analysis.solver:
            size = 1.0 if solver.drive.coordinate.angular else (solver.cycle.stop - solver.cycle.start) / 100
            self.seek((round(self.coordinate / size) + count) * size)

    def advance(self, seconds: float) -> None:
        """Move on by `seconds` of the animation; a motion with ends swings between them."""
        solver = self._document.analysis.solver
        if solver is None:
            return
        cycle, drive = solver.cycle, solver.drive
        rate = drive.rate * drive.typed
        if self.speed is not None:
            lap = 360.0 if drive.coordinate.angular else cycle.stop - cycle.start
            rate = math.copysign(min(lap, 2 * (cycle.stop - cycle.start)) / _SECONDS * self.speed, rate)
        if self.speed_law is not None:
            rate *= self.speed_law(self.coordinate)
        target = self.coordinate + rate * seconds * (1 if cycle.closed else self._direction)
        if not cycle.closed and not cycle.start <= target <= cycle.stop:
            self._direction = 1 if (target < cycle.start) == (rate > 0) else -1
        self.seek(target)

    def _restart(self) -> None:
        self.coordinate, self.at_drawn_pose, self._direction = 0.0, True, 1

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
            self.motion, self.pose = None, Pose.drawn(analysis.geometry)
        else:
            cycle = solver.cycle
            if self.at_drawn_pose:
                self.coordinate = cycle.drawn
            elif cycle.ends is None:
                self.coordinate %= self.ends[1]
            else:
                low, high = (_INSIDE_LIMIT * (cycle.stop - cycle.start) * (end == "limit") for end in cycle.ends)
                self.coordinate = min(max(self.coordinate, cycle.start + low), cycle.stop - high)
            self.motion = solver.along([self.coordinate])
            self.pose = Pose.drawn(analysis.geometry) if self.at_drawn_pose else self.motion.pose()
        self._run_clock()

    def _run_clock(self) -> None:
        if not self.playing or self.motion is None:
            self._timer.stop()
        elif not self._timer.isActive():
            self._clock.start()
            self._timer.start()
