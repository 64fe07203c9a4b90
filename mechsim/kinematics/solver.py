"""Solving a mechanism at the positions asked for."""

import copy
import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from numbers import Integral
from typing import Any

import numpy as np

from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.misfits import Misfit
from mechsim.constraints.topology import topology
from mechsim.core import limits
from mechsim.core.arrays import Floats, Mask
from mechsim.core.errors import InputError, LimitError, MechanismError, MobilityError
from mechsim.core.translation import tr
from mechsim.kinematics.branch import AT_END, CAP, Span
from mechsim.kinematics.chain import StepChain
from mechsim.kinematics.change_points import change_point_misfits
from mechsim.kinematics.cycle import INSIDE_LIMIT, Cycle, cycle_of
from mechsim.kinematics.drive import Drive
from mechsim.kinematics.exploration import NO_MOTION, Exploration
from mechsim.kinematics.motion import Motion
from mechsim.kinematics.rhythm import common_period
from mechsim.model import Mechanism
from mechsim.structure.mobility import explain, freedom

# An overview has a position for each degree, but no more than so many.
_STEPS_A_TURN, _MOST_OVERVIEW_STEPS = 360, 7200
# A turn's worth of positions shows so many phases well.
_PHASES_A_TURN = 12
# A slider that ends up so many sizes of the mechanism away does not go to and fro.
_RUN_OFF = 3
# Beyond this, a coordinate has too few digits left to say where in a turn it is.
_LARGEST_COORDINATE = 1e12


def solve(
    mechanism: Mechanism,
    *,
    steps: int | None = None,
    at: Iterable[float] | None = None,
    time: Iterable[float] | None = None,
) -> Motion:
    """The motion of `mechanism` at `steps` positions over its cycle (360 by default), or `at` those given.

    `at` lists coordinates of the first driver, in degrees or in the mechanism's unit of length. `time` lists seconds
    after the drawn pose instead; and so does `at`, if a driver has a motion in phases.
    Results are SI, with y up and counter-clockwise positive; unreachable positions are NaN.

    >>> import mechsim
    >>> motion = mechsim.solve(mechsim.load("crank-rocker"), at=[30, 120])
    >>> motion.points["A"].position.round(3).tolist()
    [[0.035, 0.02], [-0.02, 0.035]]
    """
    steps = steps_asked(steps, at, time)
    solver = Solver(assemble(check(mechanism)))
    if time is not None:
        return solver.at_times(time)
    return solver.sweep(steps) if at is None else solver.only_at(at)


def steps_asked(steps: int | None, at: Iterable[float] | None, time: Iterable[float] | None = None) -> int:
    """The `steps` argument of a public function, with its default; it may not come together with `at` or `time`."""
    if at is not None and time is not None:
        raise InputError(tr("Give either positions or times, not both."))
    if steps is not None and (at is not None or time is not None):
        raise InputError(tr("Give either a number of steps or a list of positions, not both."))
    return 360 if steps is None else steps


class Solver:
    """The motion of one assembled mechanism. Keep it to ask for many positions: it explores the cycle once.

    With `analogs`, derivatives are by the first driver's coordinate (per radian or metre) instead of time.
    """

    def __init__(self, geometry: Geometry) -> None:
        self.geometry = geometry
        self.mechanism = geometry.mechanism
        # Loads, charts and numbered positions all ask `metrics` for the extremes of the same outputs.
        self.known_extremes: dict[Any, Any] = {}
        self._graph = topology(self.mechanism)
        if not (self._graph.regular and self.mechanism.drivers):
            self._require_mobility()
        self.drive = Drive(geometry)
        self._bounds = self.drive.span()
        try:
            self._chain = StepChain(geometry, self._graph.steps, self.drive)
        except MechanismError:
            self._require_mobility()
            raise
        self._chain.explore = lambda: self.exploration

    @cached_property
    def cycle(self) -> Cycle:
        """The extent of the motion."""
        return cycle_of(self.drive, self._span, list(self.exploration.change_points()), self._free_stroke())

    @property
    def turns(self) -> int:
        """How many turns of the driver the cycle takes, to the nearest; 1 for a rocker or a slider.

        In time, it is how many turns' worth of positions show every repeat, and the shortest phase.
        """
        if self.drive.timed:
            periods = (self.drive.rhythm(name).period for name in self.mechanism.drivers)
            shortest = min(phase.over for driver in self.mechanism.drivers.values() for phase in driver.motion)
            repeats = round(math.tau / min([math.tau, *filter(None, periods)]))
            return min(max(repeats, math.ceil(self.drive.duration / shortest / _PHASES_A_TURN)), limits.TURNS)
        return max(1, round((self.cycle.stop - self.cycle.start) / 360)) if self.drive.coordinate.angular else 1

    @cached_property
    def overview(self) -> Motion:
        """The cycle finely, over `Cycle.shown` with both ends, but a part of a step short of a limit."""
        steps = min(_STEPS_A_TURN * self.turns, _MOST_OVERVIEW_STEPS, self.most_positions - 1)
        at = np.linspace(*self.cycle.shown, steps + 1)
        low_end, high_end = self.cycle.ends or (None, None)
        if low_end == "limit":
            at[0] += (at[1] - at[0]) / 2
        if high_end == "limit":
            at[-1] -= (at[1] - at[0]) / 2
        return self.along(at)

    @property
    def most_positions(self) -> int:
        """How many positions one result may hold."""
        return min(limits.STEPS, limits.RESULT_VALUES // (len(self.mechanism.points) + len(self.mechanism.links)))

    def period_of(self, links: Iterable[str]) -> float | None:
        """After how many degrees of the first driver the motion of `links` repeats, if it does."""
        period = common_period(self.exploration.rhythms[link].period for link in links)
        return period * self.drive.typed if period else None

    def pace_of(self, links: Iterable[str]) -> float:
        """How many times faster than the first driver the fastest crank behind `links` turns."""
        return max(self.exploration.rhythms[link].pace for link in links)

    def closed_after(self, period: float) -> "Solver":
        """A solver that takes the cycle to close `period` degrees after the drawn pose."""
        closed = copy.copy(self)
        vars(closed).pop("overview", None)
        closed.known_extremes = {}
        closed.cycle = replace(self.cycle, stop=self.cycle.drawn + period, closed=True, ends=None)
        return closed

    def sweep(self, steps: int, *, analogs: bool = False) -> Motion:
        """The motion at `steps` positions spread over the cycle."""
        self._require_room(steps)
        driver = self.drive.driver
        if driver.turns and driver.steady and driver.range is None and len(self.mechanism.drivers) == 1:
            explored = "exploration" in vars(self)
            if not explored and (state := self._chain.whole_turn(steps, self._rate(analogs))):
                return Motion(self.geometry, state, self.drive.at(state.s))
        return self.along(self.cycle.spread(steps), analogs=analogs)

    def along(self, coordinates: Iterable[float], *, analogs: bool = False) -> Motion:
        """The motion at `coordinates` counted as `cycle` counts them."""
        at = self._coordinates(coordinates)
        s = (at - self.cycle.drawn) / self.drive.typed
        return self._motion(at, s, analogs)

    def at(self, coordinates: Iterable[float], *, analogs: bool = False) -> Motion:
        """The motion at `coordinates` of the first driver; an angle past a limit is tried one turn away.

        In a limit position itself, velocities and accelerations are NaN.
        """
        at = self._coordinates(coordinates)
        s = self.drive.travel(at)
        if self.drive.coordinate.angular:
            low_end, high_end = self._span.ends
            past_an_end = self._missed(s) & np.where(s > 0, high_end != "cap", low_end != "cap")
            turn_back = s - np.copysign(2 * np.pi, s)
            s = np.where(past_an_end & ~self._missed(turn_back), turn_back, s)
        motion = self._motion(at, s, analogs)
        return motion.without_rates(self._near_limit(motion, INSIDE_LIMIT / 2))

    def at_times(self, seconds: Iterable[float], *, analogs: bool = False) -> Motion:
        """The motion so many `seconds` after the drawn pose, for drivers that keep their speeds or programmes."""
        time = self._coordinates(seconds)
        s = time * self.drive.rate
        motion = self._motion(time if self.drive.timed else self.drive.at(s), s, analogs)
        motion.time = time
        return motion.without_rates(self._near_limit(motion, INSIDE_LIMIT / 2))

    def in_time(self, analogs: Motion) -> Motion:
        """The motion with its real velocities and accelerations, in the positions of `analogs`."""
        return self._motion(analogs.at, analogs.travel, analogs=False)

    def only_at(self, coordinates: Iterable[float], *, analogs: bool = False) -> Motion:
        """As `at`, for a new solver that is asked nothing else: the motion is explored little further than that."""
        at = self._coordinates(coordinates)
        # A turn more, since an angle past a limit is tried one turn away.
        reach = float(abs(self.drive.travel(at)).max()) + math.tau
        if not self.drive.timed:
            self._bounds = self._bounds.within(Span(-reach, reach))
        return self.at(at, analogs=analogs)

    def at_limit(self, motion: Motion) -> Mask:
        """Which positions of `motion` are limit positions, where velocities have no bound."""
        return self._near_limit(motion, AT_END)

    def _near_limit(self, motion: Motion, within: float) -> Mask:
        near = np.zeros(len(motion), bool)
        for travel, end in zip(self._span[:2], self._span.ends, strict=True):
            if end == "limit":
                near |= abs(motion.travel - travel) <= within
        return near & motion.reachable

    @cached_property
    def exploration(self) -> Exploration:
        """How far the motion goes and when it repeats."""
        try:
            found = Exploration(self._chain, self._bounds)
        except MechanismError:
            self._require_mobility()
            raise
        if (found.span.high - found.span.low) * found.fastest < NO_MOTION:
            self._require_mobility()
            raise MobilityError(tr("The mechanism is drawn in a position that the driver cannot move it out of."))
        return found

    def misfits(self, exact_too: bool = False) -> Iterator[Misfit]:
        """The misfit of each group that only just misses a change point, in solving order."""
        return change_point_misfits(self._chain, self._span, exact_too)

    @property
    def _span(self) -> Span:
        return self.exploration.span

    def _free_stroke(self) -> float | None:
        """The travel in which a slider that the one driver runs on for ever goes one size of the mechanism."""
        if not self.drive.coordinate.angular:
            return 1.0
        if self._span != Span(-CAP, CAP) or len(self.mechanism.drivers) > 1:
            return None
        far = self._motion(np.zeros(1), np.array([CAP]), analogs=True)
        sizes = max((abs(slider.travel[0]) for slider in far.sliders.values()), default=0.0) / self.geometry.size
        return CAP / sizes if sizes > _RUN_OFF else None

    def _missed(self, s: Floats) -> Mask:
        return (s < self._span.low - AT_END) | (s > self._span.high + AT_END)

    def _motion(self, at: Floats, s: Floats, analogs: bool) -> Motion:
        if self.drive.comes_to_rest:
            s = np.clip(s, self._bounds.low, self._bounds.high)
        missed = self._missed(s)
        inside = np.clip(np.where(missed, 0.0, s), self._span.low, self._span.high)
        state = self._chain.evaluate(inside, self._rate(analogs), self.drive.accelerated and not analogs)
        return Motion(self.geometry, state, at, missed)

    def _rate(self, analogs: bool) -> float:
        return 1 / self.drive.unit if analogs else self.drive.rate

    def _coordinates(self, coordinates: Iterable[float]) -> Floats:
        try:
            at = np.array(coordinates if isinstance(coordinates, np.ndarray) else list(coordinates), float)
        except (TypeError, ValueError):
            at = np.empty(0)
        if at.ndim != 1 or not len(at) or not (abs(at) < _LARGEST_COORDINATE).all():
            raise InputError(tr("Positions must be a list of one or more numbers, each smaller than 1e12."))
        self._require_room(len(at))
        return at

    def _require_room(self, steps: int) -> None:
        if not isinstance(steps, Integral) or steps < 1:
            raise InputError(tr("The number of steps must be a whole number, 1 or more."))
        if steps > (most := self.most_positions):
            raise LimitError(
                tr("{steps} positions are too many: the limit for this mechanism is {most}.", steps=steps, most=most)
            )

    def _require_mobility(self) -> None:
        found = freedom(self.geometry, self._graph)
        if not found.runs:
            raise MobilityError(explain(self.mechanism, found), links=found.to_blame)
