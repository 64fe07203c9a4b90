"""The true motion in time: from any start under any moment, or a machine's run-up, steady cycle and run-down."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, TypeAlias

import numpy as np

from mechsim.core import limits
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, MechanismError
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.dynamics.energy import Machine
from mechsim.dynamics.flywheel import Flywheel
from mechsim.dynamics.motion_equation import STEPS_A_TURN, DriverState, Law, MotionEquation, Stretch, require_inertia
from mechsim.dynamics.motor import Motor, motor_of
from mechsim.dynamics.steady import Steady, motored

Ending: TypeAlias = Literal["time", "stall", "rest", "end", "limit"]
# A run-up or run-down is followed for this many turns at most.
MOST_TURNS = 3 * limits.TURNS
# A motion of given duration has at least this many samples.
_SAMPLES = 400
# The run-up is over at this share of the steady speed, if the motor's curve nears it only gradually.
_NEARLY = 0.99
# The relative error of a motion of given duration, and of a run-up or run-down, which is far longer.
_FINE, _COARSE = 1e-9, 1e-7
# Beyond this, or below its inverse, a duration, a speed or a coordinate can only be a slip.
_ABSURD = 1e9
# A new start costs as much as so many steps, so a mechanism that chatters runs out of them too.
_STEPS_A_START = 20
# Below the first share of its steady speed a machine has stopped; below the second, time bounds a step, not travel.
_STOPPED, _SLOW = 1e-4, 0.05
# A motor that lacks no more than this share of the torque needed is enough.
_ENOUGH = 1e-6


@dataclass(frozen=True, eq=False)
class Trajectory:
    """The driver's `coordinate` (rad or m), `speed` and `acceleration` at each `time` (s).

    `ending` says why it stops there: the "time" is up, the motor has come to a "stall", the mechanism has come to
    "rest" or to the "end" of its travel, or the "limit" of steps is reached. `reversals` are the times at which it
    turned back, and `stages` the times at which the "run-up", the "steady" cycles and the "run-down" began.
    """

    time: Floats
    coordinate: Floats
    speed: Floats
    acceleration: Floats
    ending: Ending
    reversals: tuple[float, ...] = ()
    stages: dict[str, float] = field(default_factory=dict)

    @property
    def stalled(self) -> bool:
        """Whether the motor failed to keep the mechanism going."""
        return self.ending == "stall"


def _joined(stretches: list[Stretch]) -> tuple[Floats, Floats, Floats, Floats]:
    time, coordinate, speed, acceleration = np.concatenate([stretch.rows for stretch in stretches]).T
    return time, coordinate, speed, acceleration


def _constant(value: float) -> Law:
    return lambda q, speed, time: value


def _motor_law(motor: Motor | None, sense: int) -> Law:
    if motor is None or motor.constant:
        return _constant(0.0 if motor is None else sense * float(motor.torques[0]))
    return lambda q, speed, time: sense * float(motor(sense * speed))


def _faster_than(least: float, sense: int) -> Law:
    return lambda q, speed, time: sense * speed - least


def check_duration(seconds: float) -> float:
    """`seconds`, if a motion can last that long."""
    if not 1 / _ABSURD <= seconds < _ABSURD:
        raise InputError(tr("The duration must be a number of seconds above zero."))
    return seconds


def integrate(
    machine: Machine,
    backwards: Callable[[], Machine],
    duration: float,
    at: float | None = None,
    speed: float = 0.0,
    flywheel: float = 0.0,
    moment: Law | None = None,
    turns: int = 10 * MOST_TURNS,
) -> Trajectory:
    """The motion for `duration` seconds from the coordinate `at` and the `speed`, under the motor or `moment`.

    `backwards` gives the machine running the other way. The motion is cut after about so many `turns` or strokes.
    """
    check_duration(duration)
    if not (abs(speed) < _ABSURD and 0 <= flywheel < math.inf):
        raise InputError(tr("The speed must be a finite number, and the flywheel's inertia must not be negative."))
    motor = None if moment else motor_of(machine.solver)
    drive = moment or _motor_law(motor, machine.sense)

    @cache
    def equation(sense: int) -> MotionEquation:
        return MotionEquation(machine if sense == machine.sense else backwards(), flywheel)

    def heading(state: DriverState) -> int:
        """The direction that the mechanism moves off in from rest; 0 if it stays."""
        senses = (machine.sense,) if motor else (machine.sense, -machine.sense)
        least = _FINE * equation(machine.sense).stride / duration**2
        return next((s for s in senses if s * equation(s).acceleration(state, drive) > least), 0)

    state = DriverState(0.0, _start(machine, at), float(speed))
    stretches: list[Stretch] = []
    reversals: list[float] = []
    ending: Ending = "time"
    left = _SAMPLES + turns * STEPS_A_TURN
    while state.time < duration and ending == "time":
        if sense := int(np.sign(state.speed)) or heading(state):
            if stretches and sense * stretches[-1].speeds.sum() < 0:
                reversals.append(state.time)
            stops: dict[str, Law] = {"time": lambda q, speed, time: duration - time, "still": _faster_than(0.0, sense)}
            stretch = equation(sense).run(state, drive, stops, duration / _SAMPLES, left, _FINE)
            left -= len(stretch.rows) + _STEPS_A_START
            if stretch.stop == "end":
                ending = "end"
            elif stretch.stop is None or left <= 0:
                ending = "limit"
            state = stretch.end._replace(time=duration) if stretch.stop == "time" else stretch.end._replace(speed=0.0)
        else:
            later = _next_start(state, duration, heading) if moment else None
            stretch = Stretch(np.array([(*state, 0.0), (later or state.time, state.q, 0.0, 0.0)]), "still")
            if not later:
                ending = "stall" if drive(state.q, 0.0, duration) else "rest"
            state = stretch.end
        stretches.append(stretch)
    return Trajectory(*_joined(stretches), ending, tuple(reversals))


def _start(machine: Machine, at: float | None) -> float:
    cycle, coordinate = machine.solver.cycle, machine.solver.drive.coordinate
    if at is not None and not (abs(at) < _ABSURD if cycle.closed else cycle.start <= at <= cycle.stop):
        low, high = coordinate.text(cycle.start), coordinate.text(cycle.stop)
        raise InputError(tr("The motion can only start between {low} and {high}.", low=low, high=high))
    q = coordinate.si * (cycle.drawn if at is None else at)
    return q if cycle.closed else float(np.clip(q, machine.q[0], machine.q[-1]))


def _next_start(state: DriverState, duration: float, heading: Callable[[DriverState], int]) -> float | None:
    """When a moment that changes with time first moves a mechanism at rest."""
    times = np.linspace(state.time, duration, 10 * _SAMPLES).tolist()
    index = next((index for index, time in enumerate(times) if heading(state._replace(time=time))), None)
    if not index:
        return None
    before, after = times[index - 1 : index + 1]
    for _ in range(20):
        middle = (before + after) / 2
        before, after = (before, middle) if heading(state._replace(time=middle)) else (middle, after)
    return after


def steady_cycle(wheel: Flywheel) -> Steady:
    """The steady cycle with the flywheel `wheel`, under the driver's motor. A stall raises an error.

    Where nothing limits the speed, as with no motor given or a constant torque to spare, the driver is taken to be
    governed: it gives the constant moment that balances the cycle, at its own mean speed.
    """
    machine = wheel.diagram.machine
    require_inertia(machine, wheel.inertia)
    motor, needed = motor_of(machine.solver), machine.sense * wheel.driving_moment
    spare = motor is None or motor.torques[-1] >= needed - _ENOUGH * abs(needed)
    runs_away = spare and motor is not None and motor.constant and not machine.drag_terms.linear.any()
    if motor is not None and not runs_away and (found := motored(machine, wheel.inertia, motor)):
        return found
    if spare and wheel.steady:
        return wheel.steady
    message = tr(
        "Stall: the motor cannot keep the machine turning. The loads take {needed} N·m on average at the driver's "
        "speed, where the motor gives {given} N·m.",
        needed=number(needed),
        given=number(float(motor(machine.speed)) if motor else needed),
    )
    raise MechanismError(message)


def history(wheel: Flywheel, steady: Steady | None) -> Trajectory:
    """The run-up from rest in the drawn pose, some steady cycles, and the run-down with the motor off.

    With no motor it begins in the steady cycle; if the loads take no work, it ends there. `steady` is None if the
    motor stalls.
    """
    machine = wheel.diagram.machine
    sense, motor, equation = machine.sense, motor_of(machine.solver), MotionEquation(machine, wheel.inertia)
    span, governed = equation.high - equation.low, steady is wheel.steady
    speeds = np.full(len(machine.q), _ABSURD) if steady is None else steady.speeds
    typical = machine.speed if steady is None else steady.mean_speed
    stretches: list[Stretch] = []
    stages: dict[str, float] = {}

    def cruise(q: float) -> float:
        return float(np.interp(q % span, machine.q, speeds))

    def stage(name: str, start: DriverState, drive: Law, done: Law) -> str | None:
        stops = {"done": done, "still": _faster_than(_STOPPED * typical, sense)}
        stages[name] = start.time
        tick = equation.stride / (_SLOW * typical)
        stretches.append(equation.run(start, drive, stops, tick, MOST_TURNS * STEPS_A_TURN, _COARSE))
        return stretches[-1].stop

    def ended(ending: Ending) -> Trajectory:
        return Trajectory(*_joined(stretches), ending, (), stages)

    state, drive = DriverState(0.0, _start(machine, None), 0.0), _motor_law(motor, sense)
    if motor is None:
        state = state._replace(speed=sense * cruise(state.q))
    elif sense * equation.acceleration(state, drive) <= 0:
        stages["run-up"], stretches = 0.0, [Stretch(np.array([(*state, 0.0)]), "still")]
        return ended("stall")
    else:
        share = 1.0 if governed else _NEARLY
        stop = stage("run-up", state, drive, lambda q, speed, time: share * cruise(q) - sense * speed)
        if stop != "done" or steady is None:
            return ended("stall" if stop == "still" else "limit")
        state = stretches[-1].end
    # Three cycles show the fluctuation, unless one is already long.
    goal = state.q + sense * span * (3 if span < 5 * math.tau else 1)
    cruising = _constant(wheel.driving_moment) if governed else drive
    if stage("steady", state, cruising, lambda q, speed, time: sense * (goal - q)) == "still":
        return ended("stall")
    if sense * wheel.driving_moment <= 0:
        return ended("time")
    stop = stage("run-down", stretches[-1].end, _constant(0.0), _constant(1.0))
    return ended("rest" if stop == "still" else "limit")
