"""The equation of motion J·ε + ½·(dJ/dφ)·ω² = M, and its integration in time."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.core.errors import MechanismError, NotApplicableError
from mechsim.core.translation import tr
from mechsim.dynamics.energy import Machine
from mechsim.views.motion_tables import coordinate_text

# A function of the driver's coordinate, its speed and the time, all SI.
Law: TypeAlias = Callable[[float, float, float], float]
# One step passes at most this share of a turn or stroke, so that no short load is stepped over.
_LONGEST_STEP = 1 / 72


class State(NamedTuple):
    """The driver's coordinate `q` and its `speed` at a `time`."""

    time: float
    q: float
    speed: float


class Stretch(NamedTuple):
    """A row of time, coordinate, speed and acceleration for each step, and the stop that ended them, if any."""

    rows: Floats
    stop: str | None

    @property
    def end(self) -> State:
        return State(*self.rows[-1, :3].tolist())


class Equation:
    """The equation of motion of `machine` with a `flywheel`, for as long as it runs in its direction.

    J and the work of the loads are cubic splines with their exact slopes, and dJ/dφ and M are the derivatives of
    those splines. So the equation keeps energy exactly, whatever the error of interpolation.
    """

    def __init__(self, machine: Machine, flywheel: float) -> None:
        from scipy.interpolate import CubicHermiteSpline

        model, q = machine.model, machine.q
        require_inertia(machine, flywheel)
        self.sense, self.closed = machine.sense, machine.solver.cycle.closed
        self.low, self.high = float(q[0]), float(q[-1])
        self.stride = _LONGEST_STEP * min(
            self.high - self.low, math.tau if machine.solver.drive.driver.turns else math.inf
        )
        inertia = CubicHermiteSpline(q, model.inertia + flywheel, model.inertia_derivative).c
        moment = CubicHermiteSpline(q, machine.position_work, machine.position_moment).derivative().c
        drag = [row for term in machine.drag_terms for row in (np.diff(term) / np.diff(q), term[:-1])]
        self._starts: list[float] = q[:-1].tolist()
        self._pieces: list[list[float]] = np.vstack([inertia, moment, drag]).T.tolist()

    def acceleration(self, state: State, drive: Law) -> float:
        """The driver's acceleration in `state`, with its own moment given by `drive`."""
        time, q, speed = state
        x = (q - self.low) % (self.high - self.low) + self.low if self.closed else min(max(q, self.low), self.high)
        index = bisect_right(self._starts, x) - 1
        x -= self._starts[index]
        j3, j2, j1, j0, m2, m1, m0, a1, a0, b1, b0, c1, c0 = self._pieces[index]
        friction = max(a1 * x + a0 + (c1 * x + c0) * speed * speed, 0.0)
        moment = (m2 * x + m1) * x + m0 - self.sense * friction - (b1 * x + b0) * speed + drive(q, speed, time)
        return (moment - ((3 * j3 * x + 2 * j2) * x + j1) * speed * speed / 2) / (((j3 * x + j2) * x + j1) * x + j0)

    def run(self, start: State, drive: Law, stops: dict[str, Law], tick: float, steps: int, error: float) -> Stretch:
        """Integrate from `start` until one of `stops` falls through zero, or for about `steps` longest steps.

        A step is bounded both in travel and in time, the latter by `tick` seconds: the independent variable is the
        length of the path in that plane. `error` is the relative tolerance.
        """
        from scipy.integrate import solve_ivp

        def rates(length: float, y: Floats) -> Sequence[float]:
            progress.report()
            state = State(*y.tolist())
            acceleration, pace = self.acceleration(state, drive), 1 / math.hypot(state.speed / self.stride, 1 / tick)
            if not math.isfinite(acceleration):
                raise MechanismError(tr("The moment is not a finite number at {time:.4g} s.", time=state.time))
            return pace, pace * state.speed, pace * acceleration

        if not self.closed:
            stops = stops | {"end": lambda q, speed, time: self.high - q if self.sense > 0 else q - self.low}
        events = [_Event(stop) for stop in stops.values()]
        scales = error * np.array([tick, self.stride, self.stride / tick])
        found = solve_ivp(rates, (0, steps), np.array(start), events=events, max_step=1.0, rtol=error, atol=scales)
        stop = next((name for name, at in zip(stops, found.t_events or (), strict=True) if len(at)), None)
        rows = [(*row, self.acceleration(State(*row), drive)) for row in found.y.T.tolist()]
        return Stretch(np.array(rows), stop)


class _Event:
    """A stop in the form that SciPy takes."""

    terminal = True
    direction = -1.0

    def __init__(self, stop: Law) -> None:
        self._stop = stop

    def __call__(self, length: float, y: Floats, /) -> float:
        return self._stop(y[1], y[2], y[0])


def require_inertia(machine: Machine, flywheel: float) -> None:
    """Raise if the reduced inertia is zero anywhere, since the equation then says nothing of the speed."""
    inertia = machine.model.inertia + flywheel
    if inertia.min() <= 1e-9 * np.median(inertia):
        message = tr(
            "The true motion needs inertia, but the reduced inertia is zero at {at}. Give the driving link a mass.",
            at=coordinate_text(machine.solver.mechanism, float(f"{machine.motion.at[inertia.argmin()]:.4g}")),
        )
        raise NotApplicableError(message)
