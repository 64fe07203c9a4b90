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

# A function of the driver's coordinate, its speed and the time, all SI.
Law: TypeAlias = Callable[[float, float, float], float]
# A turn or a stroke takes at least so many steps, so that no short load is stepped over.
STEPS_A_TURN = 72
# A reduced inertia below this share of its usual value is none.
_NO_INERTIA = 1e-9


class DriverState(NamedTuple):
    """The driver's coordinate `q` and its `speed` at a `time`."""

    time: float
    q: float
    speed: float


class Stretch(NamedTuple):
    """A row of time, coordinate, speed and acceleration for each step, and the stop that ended them, if any."""

    rows: Floats
    stop: str | None

    @property
    def speeds(self) -> Floats:
        return self.rows[:, 2]

    @property
    def end(self) -> DriverState:
        return DriverState(*self.rows[-1, :3].tolist())


class MotionEquation:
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
        turn = math.tau if machine.solver.drive.coordinate.angular else math.inf
        self.stride = min(self.high - self.low, turn) / STEPS_A_TURN
        inertia = CubicHermiteSpline(q, model.inertia + flywheel, model.inertia_derivative)
        moment = CubicHermiteSpline(q, machine.position_work, machine.position_moment).derivative()
        drag = (np.array([np.diff(term) / np.diff(q), term[:-1]]) for term in machine.drag_terms)
        # For each step of the grid, the coefficients of each function: plain floats are quickest for one value.
        tables = (inertia.c, inertia.derivative().c, moment.c, *drag)
        self._pieces: list[tuple[list[float], ...]] = list(zip(*(table.T.tolist() for table in tables), strict=True))
        self._starts: list[float] = q[:-1].tolist()

    def acceleration(self, state: DriverState, drive: Law) -> float:
        """The driver's acceleration in `state`, with its own moment given by `drive`."""
        time, q, speed = state
        x = (q - self.low) % (self.high - self.low) + self.low if self.closed else min(max(q, self.low), self.high)
        index = bisect_right(self._starts, x) - 1
        values = _polynomials(self._pieces[index], x - self._starts[index])
        inertia, inertia_slope, position_moment, resting_friction, damping, friction_growth = values
        friction = max(resting_friction + friction_growth * speed * speed, 0.0)
        moment = position_moment - self.sense * friction - damping * speed + drive(q, speed, time)
        return (moment - inertia_slope * speed * speed / 2) / inertia

    def run(
        self, start: DriverState, drive: Law, stops: dict[str, Law], tick: float, steps: int, error: float
    ) -> Stretch:
        """Integrate from `start` until one of `stops` falls through zero, or for about `steps` longest steps.

        A step is bounded both in travel and in time, the latter by `tick` seconds: the independent variable is the
        length of the path in that plane. `error` is the relative tolerance.
        """
        from scipy.integrate import solve_ivp

        def rates(length: float, y: Floats) -> Sequence[float]:
            progress.report()
            state = DriverState(*y.tolist())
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
        rows = [(*row, self.acceleration(DriverState(*row), drive)) for row in found.y.T.tolist()]
        return Stretch(np.array(rows), stop)


def _polynomials(coefficients: tuple[list[float], ...], x: float) -> list[float]:
    """The value of each polynomial at `x`, by Horner's rule."""
    values = []
    for row in coefficients:
        value = 0.0
        for coefficient in row:
            value = value * x + coefficient
        values.append(value)
    return values


class _Event:
    """A stop in the form that SciPy takes."""

    terminal = True
    direction = -1.0

    def __init__(self, stop: Law) -> None:
        self._stop = stop

    def __call__(self, length: float, y: Floats, /) -> float:
        time, q, speed = y
        return self._stop(q, speed, time)


def require_inertia(machine: Machine, flywheel: float) -> None:
    """Raise if the reduced inertia is zero anywhere, since the equation then says nothing of the speed."""
    inertia = machine.model.inertia + flywheel
    if inertia.min() <= _NO_INERTIA * np.median(inertia):
        message = tr(
            "The true motion needs inertia, but the reduced inertia is zero at {at}. Give the driving link a mass.",
            at=machine.solver.drive.coordinate.text(machine.motion.at[inertia.argmin()], 4),
        )
        raise NotApplicableError(message)
