"""Playing the true motion: the steady cycle as the animation's pace, and any motion in time as a replay."""

import numpy as np
from PySide6.QtCore import QElapsedTimer, QObject, QTimer, Signal

from mechsim.core.arrays import Floats
from mechsim.core.translation import tr
from mechsim.dynamics.steady import Steady
from mechsim.dynamics.true_motion import Trajectory
from mechsim.gui.context import Context

# A replay runs in real time, but is slowed or hastened to last between these many seconds.
_SHORTEST, _LONGEST = 3.0, 40.0


class TrueMotion(QObject):
    """Keeps the animation's pace in step with the context's choices, even while no panel is shown.

    `changed` is emitted when one of the choices that both panels share has changed.
    """

    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._context = context
        context.document.changed.connect(self._update)

    @staticmethod
    def of(context: Context) -> "TrueMotion":
        """The one that belongs to `context`."""
        return context.findChild(TrueMotion) or TrueMotion(context)

    def choose(self, **changes: object) -> None:
        """Change `true_motion` or `delta` among the context's choices."""
        self._context.choose(**changes)
        self._update()
        self.changed.emit()

    def _update(self) -> None:
        context = self._context
        analysis, delta = context.document.analysis, context.choices.delta
        context.playback.speed_law = None
        if context.choices.true_motion:
            context.tasks.run(self, tr("Calculating…"), lambda: analysis.steady_cycle(delta), self._use, lambda _: None)
        else:
            context.tasks.drop(self)

    def _use(self, steady: Steady) -> None:
        at, shares = steady.machine.motion.at, steady.speeds / steady.machine.speed
        self._context.playback.speed_law = lambda coordinate: float(np.interp(coordinate % at[-1], at, shares))


class Replay(QObject):
    """Moves the mechanism along a trajectory. Any other move or edit ends it. `toggled` says whether it runs."""

    toggled = Signal(bool)

    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._times: Floats = np.zeros(1)
        self._coordinates: Floats = np.zeros(1)
        self._time, self._seeking = 0.0, False
        self._clock = QElapsedTimer()
        self._timer = QTimer(self, interval=16)
        self._timer.timeout.connect(lambda: self.advance(min(self._clock.restart() / 1000, 0.1)))
        for signal in (context.document.changed, context.playback.moved, context.playback.toggled):
            signal.connect(self.stop)

    @property
    def running(self) -> bool:
        """Whether a trajectory is being played."""
        return self._timer.isActive()

    def start(self, run: Trajectory) -> None:
        """Play `run` from its beginning."""
        drive = self._context.document.analysis.moving()[0].drive
        self._context.playback.pause()
        self._times, self._coordinates = run.time, run.coordinate * drive.typed / drive.unit
        self._time = 0.0
        self._clock.start()
        self._timer.start()
        self.toggled.emit(True)

    def stop(self) -> None:
        """Leave the mechanism where it is."""
        if self.running and not self._seeking:
            self._timer.stop()
            self.toggled.emit(False)

    def advance(self, seconds: float) -> None:
        """Move on by `seconds` of the replay."""
        duration = float(self._times[-1])
        self._time += seconds * duration / min(max(duration, _SHORTEST), _LONGEST)
        self._seeking = True
        self._context.playback.seek(float(np.interp(self._time, self._times, self._coordinates)))
        self._seeking = False
        if self._time >= duration:
            self.stop()
