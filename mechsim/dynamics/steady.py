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
from mechsim.dynamics.energy import Machine, summit
from mechsim.dynamics.loads import Pace
from mechsim.dynamics.motor import Motor

_MOST_ROUNDS = 60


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
        return -summit(q, -self.speeds, -slopes)[0], summit(q, self.speeds, slopes)[0]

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
        self.driving = float(-work[-1] / turned[-1]) if abs(work[-1]) > 1e-12 * abs(work).max() else 0.0
        self.energy = work + self.driving * turned
        self._moment = machine.moment(speeds) + self.driving

    def tangent(self, speed: float, side: int) -> tuple[float, int]:
        """Where the tangent of slope ½·speed² above (`side` 1) or below (-1) cuts J = 0, and the sample it touches."""
        model, slope = self.machine.model, speed**2 / 2
        values, slopes = self.energy - slope * model.inertia, self._moment - slope * model.inertia_derivative
        top, index = summit(self.machine.q, side * values, side * slopes)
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
        if inertia.min() <= 1e-12 * inertia.max() or self.flywheel(2.0) >= flywheel:
            return None
        for _ in range(_MOST_ROUNDS):
            (upper, fast), (lower, slow) = (self.tangent(speed * (1 + side * delta / 2), side) for side in (1, -1))
            slope = (inertia[fast] * (1 + delta / 2) + inertia[slow] * (1 - delta / 2)) / 2
            step = ((upper - lower) / speed**2 - flywheel * delta) / slope
            delta = min(max(delta + step, 0.0), 2.0)
            if abs(step) <= 1e-11 * delta + 1e-15:
                break
        return float(delta)

    def steady(self, flywheel: float, delta: float) -> Steady:
        """The motion with a `flywheel` and the `delta` that goes with it."""
        machine = self.machine
        fastest = machine.speed * (1 + delta / 2)
        start = flywheel * fastest**2 / 2 - self.tangent(fastest, 1)[0]
        squares = 2 * (start + self.energy) / (machine.model.inertia + flywheel)
        speeds = np.sqrt(np.maximum(squares, 1e-12 * machine.speed**2))
        return Steady(machine, flywheel, speeds, np.full(len(speeds), self.driving))


def balanced(machine: Machine, flywheel: float) -> Steady | None:
    """The steady cycle at the driver's speed under a constant driving moment; None if the machine would stop."""
    diagram = EnergyMass(machine, machine.speed)
    delta = diagram.delta(flywheel)
    if not machine.has_drag:
        return None if delta is None else diagram.steady(flywheel, delta)
    if (machine.model.inertia + flywheel).min() <= 0:
        return None
    return settle(
        _level(machine, flywheel, machine.speed, diagram.driving) if delta is None else diagram.steady(flywheel, delta)
    )


def motored(machine: Machine, flywheel: float, motor: Motor) -> Steady | None:
    """The fastest stable steady cycle under `motor`; None if there is none."""
    span = machine.q[-1] - machine.q[0]
    trials = np.unique([*motor.speeds[motor.speeds > 0], *np.geomspace(1e-3, 1e3, 121) * machine.speed])
    surplus = np.array([motor(speed) + machine.sense * machine.work(speed)[-1] / span for speed in trials])
    falling = np.flatnonzero((surplus[:-1] > 0) & (surplus[1:] <= 0))
    if not len(falling):
        return None
    step = falling[-1]
    speed = float(np.interp(0.0, -surplus[step : step + 2], trials[step : step + 2]))
    return settle(_level(machine, flywheel, speed, 0.0), motor=motor)


def _level(machine: Machine, flywheel: float, speed: float, driving: float) -> Steady:
    return Steady(machine, flywheel, np.full(len(machine.q), speed), np.full(len(machine.q), driving))


def settle(guess: Steady, motor: Motor | None = None, delta: float | None = None) -> Steady | None:
    """The steady cycle near `guess`, with every load taken at the true speed; None if none is found.

    With a `motor` the speed finds its own level. Otherwise the constant driving moment is sought that keeps the
    driver's mean speed, and with `delta` the flywheel too.
    """
    from scipy.sparse import bmat, csc_array, diags_array
    from scipy.sparse.linalg import splu

    machine, now = guess.machine, guess
    count, half = len(machine.q), np.diff(machine.q) / 2

    def pull(speeds: Floats) -> Floats:
        return machine.sense * ((motor(speeds) if motor else 0.0) - machine.drag(speeds))

    for _ in range(_MOST_ROUNDS):
        progress.report()
        speeds, inertia = now.speeds, machine.model.inertia + now.flywheel
        if motor:
            now = replace(now, driving=machine.sense * motor(speeds))
        nudge = 1e-7 * speeds
        slope = (pull(speeds + nudge) - pull(speeds)) / nudge
        before, after = -(inertia * speeds)[:-1] - half * slope[:-1], (inertia * speeds)[1:] - half * slope[1:]
        steps = diags_array(np.array([before, after]), offsets=[0, 1], shape=(count - 1, count))
        ties = np.zeros((1 if motor else 2 if delta is None else 3, count))
        ties[0, 0], ties[0, -1] = 1, -1
        errors = [*np.diff(inertia * speeds**2 / 2 - now.energy), speeds[0] - speeds[-1]]
        columns = np.column_stack([-2 * half, np.diff(speeds**2) / 2])[:, : len(ties) - 1]
        if not motor:
            fast, slow = speeds.argmax(), speeds.argmin()
            ties[1, fast] += 0.5
            ties[1, slow] += 0.5
            errors.append(now.mean_speed - machine.speed)
            if delta is not None:
                ties[2, fast], ties[2, slow] = 1, -1
                errors.append(now.delta * now.mean_speed - delta * machine.speed)
        blocks: list[list[Any]] = [[steps, csc_array(columns)], [csc_array(ties), None]]
        try:
            change = splu(csc_array(bmat(blocks))).solve(-np.array(errors))
        except RuntimeError:
            return None
        size = float(abs(change[:count] / speeds).max())
        if size < 1e-10:
            return now
        # A step may at most halve a speed, or the total inertia, so neither ever reaches zero.
        more, added = [*change[count:], 0.0, 0.0][:2]
        share = 1 / max(1.0, 2 * size, -2 * added / inertia.min())
        now = Steady(machine, now.flywheel + share * added, speeds + share * change[:count], now.driving + share * more)
        if not math.isfinite(size) or now.speeds.min() < 1e-6 * now.speeds.max():
            break
    return None
