"""The steady cycle: the periodic motion that a machine settles into.

Under loads that depend on position alone, ½·(J + J_F)·ω² is a constant plus the work, and all follows from that.
Dampers, friction and a motor's curve make the work depend on ω; then the same balance, written for every step of
the cycle, is solved by Newton's method.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechsim.core import progress
from mechsim.core.arrays import Floats, Series
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.loads import Pace
from mechsim.dynamics.motor import Motor

_MOST_ROUNDS = 60
# A work, an inertia or a squared speed below this share of its greatest value is only rounding.
NOTHING = 1e-12
# Newton's method ends when a step changes the result by less than this share. Slopes are taken over that share.
_SETTLED, _NUDGE = 1e-10, 1e-7
# A machine whose speed falls to this share of its greatest has stopped.
_STOPPED = 1e-6
# A motor's steady speed is sought at these multiples of the driver's.
_TRIAL_SPEEDS = np.geomspace(1e-3, 1e3, 121)
# Only so many local maxima are refined; a function with more is noise.
_MOST_PEAKS = 400


@dataclass(frozen=True, eq=False)
class Steady:
    """A `machine` with a `flywheel` (kg·m²), at the magnitudes `speeds` (rad/s) over its cycle.

    `driving` is the driver's moment, positive along its coordinate.
    """

    machine: Machine
    flywheel: float
    speeds: Floats
    driving: Floats

    @cached_property
    def accelerations(self) -> Floats:
        """The driver's angular acceleration (rad/s²), from the equation of motion."""
        model = self.machine.model
        moment = self.driving + self.machine.moment(self.speeds) - model.inertia_derivative * self.speeds**2 / 2
        return moment / (model.inertia + self.flywheel)

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The least and the greatest speed."""
        q, slopes = self.machine.q, self.accelerations / self.speeds
        return -_greatest(q, -self.speeds, -slopes)[0], _greatest(q, self.speeds, slopes)[0]

    @property
    def mean_speed(self) -> float:
        """(ω_max + ω_min) / 2."""
        return sum(self.extremes) / 2

    @property
    def delta(self) -> float:
        """The coefficient of fluctuation."""
        return (self.extremes[1] - self.extremes[0]) / self.mean_speed

    @property
    def energy(self) -> Floats:
        """The change in kinetic energy (J) since the start of the cycle."""
        return self.machine.work(self.speeds) + self.machine.integral(self.driving)

    @property
    def times(self) -> Floats:
        """How long the machine takes between the start of the cycle and each position, in seconds."""
        return self.machine.integral(1 / self.speeds)

    def pace(self, at: Floats) -> Pace:
        """The pace at the driver's coordinates `at`."""
        grid, sense = self.machine.motion.at, self.machine.sense
        speeds, accelerations = (np.interp(at % grid[-1], grid, v) for v in (self.speeds, self.accelerations))
        return Pace(sense * speeds, sense, accelerations, self.flywheel)


class EnergyMass:
    """Wittenbauer's diagram of a machine under the constant `driving` moment that balances a cycle's work.

    The loads are taken at `speeds`. `energy` is the change in kinetic energy since the start of the cycle.
    """

    def __init__(self, machine: Machine, speeds: Series) -> None:
        self.machine = machine
        turned, work = machine.q - machine.q[0], machine.work(speeds)
        self.driving = float(-work[-1] / turned[-1]) if abs(work[-1]) > NOTHING * abs(work).max() else 0.0
        self.energy = work + self.driving * turned
        self._moment = machine.moment(speeds) + self.driving

    def tangent(self, speed: float, side: int) -> tuple[float, int]:
        """Where the tangent of slope ½·speed² above (`side` 1) or below (-1) cuts J = 0, and the sample it touches."""
        model, slope = self.machine.model, speed**2 / 2
        values, slopes = self.energy - slope * model.inertia, self._moment - slope * model.inertia_derivative
        top, index = _greatest(self.machine.q, side * values, side * slopes)
        return side * top, index

    def intercepts(self, delta: float) -> tuple[float, float]:
        """Where the upper and the lower tangent for a coefficient of fluctuation cut J = 0."""
        upper, lower = (self.tangent(self.machine.speed * (1 + side * delta / 2), side)[0] for side in (1, -1))
        return upper, lower

    def flywheel(self, delta: float) -> float:
        """The inertia to add for the coefficient of fluctuation `delta`; negative if the machine has more."""
        upper, lower = self.intercepts(delta)
        return (upper - lower) / (delta * self.machine.speed**2)

    def delta(self, flywheel: float) -> float | None:
        """The coefficient of fluctuation with `flywheel`; None if the speed would fall to zero."""
        inertia, speed, delta = self.machine.model.inertia + flywheel, self.machine.speed, 0.0
        if inertia.min() <= NOTHING * inertia.max() or self.flywheel(2.0) >= flywheel:
            return None
        for _ in range(_MOST_ROUNDS):
            (upper, fast), (lower, slow) = (self.tangent(speed * (1 + side * delta / 2), side) for side in (1, -1))
            slope = (inertia[fast] * (1 + delta / 2) + inertia[slow] * (1 - delta / 2)) / 2
            step = ((upper - lower) / speed**2 - flywheel * delta) / slope
            delta = min(max(delta + step, 0.0), 2.0)
            if abs(step) <= _SETTLED * (delta + _STOPPED):
                break
        return float(delta)

    def steady(self, flywheel: float, delta: float) -> Steady:
        """The motion with a `flywheel` and the `delta` that goes with it."""
        machine = self.machine
        fastest = machine.speed * (1 + delta / 2)
        start = flywheel * fastest**2 / 2 - self.tangent(fastest, 1)[0]
        squares = 2 * (start + self.energy) / (machine.model.inertia + flywheel)
        speeds = np.sqrt(np.maximum(squares, NOTHING * machine.speed**2))
        return Steady(machine, flywheel, speeds, np.full(len(speeds), self.driving))


def balanced(machine: Machine, flywheel: float) -> Steady | None:
    """The steady cycle at the driver's speed under a constant driving moment; None if the machine would stop."""
    diagram = EnergyMass(machine, machine.speed)
    delta = diagram.delta(flywheel)
    if not machine.has_drag:
        return None if delta is None else diagram.steady(flywheel, delta)
    if (machine.model.inertia + flywheel).min() <= 0:
        return None
    if delta is None:
        return steady_near(_level(machine, flywheel, machine.speed, diagram.driving))
    return steady_near(diagram.steady(flywheel, delta))


def motored(machine: Machine, flywheel: float, motor: Motor) -> Steady | None:
    """The fastest stable steady cycle under `motor`; None if there is none."""
    span = machine.q[-1] - machine.q[0]
    trials = np.unique([*motor.speeds[motor.speeds > 0], *_TRIAL_SPEEDS * machine.speed])
    surplus = np.array([motor(speed) + machine.sense * machine.work(speed)[-1] / span for speed in trials])
    falling = np.flatnonzero((surplus[:-1] > 0) & (surplus[1:] <= 0))
    if not len(falling):
        return None
    step = falling[-1]
    speed = float(np.interp(0.0, -surplus[step : step + 2], trials[step : step + 2]))
    return steady_near(_level(machine, flywheel, speed, 0.0), motor=motor)


def _level(machine: Machine, flywheel: float, speed: float, driving: float) -> Steady:
    return Steady(machine, flywheel, np.full(len(machine.q), speed), np.full(len(machine.q), driving))


def steady_near(guess: Steady, motor: Motor | None = None, delta: float | None = None) -> Steady | None:
    """The steady cycle near `guess`, with every load taken at the true speed; None if none is found.

    With a `motor` the speed finds its own level. Otherwise the constant driving moment is sought that keeps the
    driver's mean speed, and with `delta` the flywheel too.
    """
    now, count = guess, len(guess.speeds)
    for _ in range(_MOST_ROUNDS):
        progress.report()
        if motor:
            now = replace(now, driving=now.machine.sense * motor(now.speeds))
        if (change := _newton_step(now, motor, delta)) is None:
            return None
        faster, (more_moment, more_inertia, *_) = change[:count], [*change[count:], 0.0, 0.0]
        size = float(abs(faster / now.speeds).max())
        if size < _SETTLED:
            return now
        # A step may at most halve a speed, or the total inertia, so neither ever reaches zero.
        share = 1 / max(1.0, 2 * size, -2 * more_inertia / (now.machine.model.inertia.min() + now.flywheel))
        speeds = now.speeds + share * faster
        now = Steady(now.machine, now.flywheel + share * more_inertia, speeds, now.driving + share * more_moment)
        if not math.isfinite(size) or speeds.min() < _STOPPED * speeds.max():
            break
    return None


def _newton_step(now: Steady, motor: Motor | None, delta: float | None) -> Floats | None:
    """The changes of the speeds, and then of the driving moment and the flywheel if those are sought.

    The equations are the balance of energy over each step, a cycle that closes, the mean speed, and `delta`.
    """
    from scipy.sparse import bmat, csc_array, diags_array
    from scipy.sparse.linalg import splu

    machine, speeds, count = now.machine, now.speeds, len(now.speeds)
    inertia, half_steps = machine.model.inertia + now.flywheel, np.diff(machine.q) / 2

    def pull(speeds: Floats) -> Floats:
        return machine.sense * ((motor(speeds) if motor else 0.0) - machine.drag(speeds))

    momentum, slope = inertia * speeds, (pull(speeds * (1 + _NUDGE)) - pull(speeds)) / (_NUDGE * speeds)
    by_ends = [-momentum[:-1] - half_steps * slope[:-1], momentum[1:] - half_steps * slope[1:]]
    by_speeds = diags_array(np.array(by_ends), offsets=[0, 1], shape=(count - 1, count))
    by_moment_and_flywheel = np.column_stack([-2 * half_steps, np.diff(speeds**2) / 2])
    first, last, fastest, slowest = (
        np.eye(1, count, int(k))[0] for k in (0, count - 1, speeds.argmax(), speeds.argmin())
    )
    conditions = [(first - last, speeds[0] - speeds[-1])]
    if not motor:
        conditions.append(((fastest + slowest) / 2, now.mean_speed - machine.speed))
        if delta is not None:
            conditions.append((fastest - slowest, now.delta * now.mean_speed - delta * machine.speed))
    slopes, misses = zip(*conditions, strict=True)
    sought = by_moment_and_flywheel[:, : len(conditions) - 1]
    blocks: list[list[Any]] = [[by_speeds, csc_array(sought)], [csc_array(np.array(slopes)), None]]
    try:
        return splu(csc_array(bmat(blocks))).solve(-np.append(np.diff(momentum * speeds / 2 - now.energy), misses))
    except RuntimeError:
        return None


def _greatest(q: Floats, values: Floats, slopes: Floats) -> tuple[float, int]:
    """The greatest of a function sampled with its `slopes`, even between samples; and the sample nearest to it."""
    index = int(values.argmax())
    best = float(values[index])
    for step in np.flatnonzero((slopes[:-1] > 0) & (slopes[1:] < 0)).tolist()[:_MOST_PEAKS]:
        rise, fall = slopes[step], -slopes[step + 1]
        height = (q[step + 1] - q[step]) / (rise + fall) / 2
        # The tops of the parabola from either end agree, unless the slope jumps; then the lower one is nearer.
        top = min(values[step] + rise**2 * height, values[step + 1] + fall**2 * height)
        if top > best:
            best, index = float(top), step + int(rise > fall)
    return best, index
