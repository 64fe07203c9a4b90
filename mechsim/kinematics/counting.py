"""Position 0, from which positions, angles and travels are counted the way that the driver moves."""

import math
from typing import NamedTuple

import numpy as np

from mechsim.core.arrays import Series
from mechsim.kinematics.metrics import Extremes, extremes, main_extremes, stroke_of
from mechsim.kinematics.solver import Solver

# Two strokes whose shares of the cycle differ by less than this take the same time.
_SAME_TIME = 1e-6
# An output dwells if, over so many degrees, it moves by less than this share of its stroke.
_BESIDE, _STILL = 1.0, 1e-11


class Counting(NamedTuple):
    """Position 0 is at the driver's coordinate `origin`, and the driver goes the `way` of 1 or -1.

    `extremes` are the coordinates of the two extreme positions, the start of the counted stroke first, if the
    counting depends on them.
    """

    origin: float
    way: int
    extremes: tuple[float, ...]

    def gone(self, at: Series, period: float = 0.0) -> Series:
        """How far the driver has gone from position 0 to the coordinates `at`, within any `period`."""
        travel = self.way * (at - self.origin)
        return np.round(travel, 9) % period if period else travel


def counting_of(solver: Solver) -> Counting:
    """A closed cycle starts where the mechanism's `start` says, or with no stroke as drawn. Any other starts at an end.
    Time always counts from the start.

    The working stroke is that of the first resistance, or else the slower one of the main output. If that output
    dwells, as a cam's follower does, a stroke starts where a dwell ends, and the first from the drawn pose works.
    """
    mechanism, cycle, way = solver.mechanism, solver.cycle, -1 if solver.drive.rate < 0 else 1
    low, high = cycle.shown
    if not cycle.closed or solver.drive.timed:
        return Counting(low if way > 0 else high, way, ())
    resisted = _resisted_stroke(solver)
    found = resisted or main_extremes(solver)
    ends: tuple[float, ...] = (found.least_at, found.greatest_at) if found else ()
    if found:
        leaving = [_end_of_dwell(solver, found, value, way) for value in (found.least, found.greatest)]
        ends = tuple(end if at is None else at for at, end in zip(leaving, ends, strict=True))
        if leaving == [None, None]:
            rises = _rises_slower(solver, found, way)
        else:
            rise, fall = (round(way * (at - cycle.drawn), 6) % high for at in ends)
            rises = rise < fall
        if (not resisted and not rises) != (mechanism.start == "return"):
            ends = ends[::-1]
    ends = tuple(round(at, 9) % high for at in ends)
    if not isinstance(mechanism.start, str):
        return Counting(mechanism.start % high, way, ends)
    return Counting(ends[0] if ends else cycle.drawn, way, ends)


def extreme_positions(solver: Solver) -> tuple[float, ...]:
    """The coordinates of the two extreme positions in the order of the motion, or none."""
    counting = counting_of(solver)
    if counting.extremes or not (found := _resisted_stroke(solver) or main_extremes(solver)):
        return counting.extremes
    return tuple(sorted([found.least_at, found.greatest_at]))[:: counting.way]


def _resisted_stroke(solver: Solver) -> Extremes | None:
    strokes = (extremes(solver, stroke_of(load)) for load in solver.mechanism.loads.values() if load.resists)
    return next(filter(None, strokes), None)


def counted_text(solver: Solver, at: float) -> str:
    """A coordinate of the driver in words, as its travel from position 0."""
    if solver.drive.timed:
        return f"{solver.drive.coordinate.letter} = {solver.drive.coordinate.text(at, 5)}"
    low, high = solver.cycle.shown
    gone = round(float(counting_of(solver).gone(at)), 6 if solver.cycle.ends else 2)
    gone = gone % (high - low) if solver.cycle.closed else gone
    return f"Δ{solver.drive.coordinate.letter} = {solver.drive.coordinate.text(gone, 5)}"


def _end_of_dwell(solver: Solver, found: Extremes, value: float, way: int) -> float | None:
    """Where the output leaves its extreme `value`, if it has dwelt there. That is at one of its sudden places."""
    links = found.output.links(solver.mechanism)
    sudden = solver.drive.at(np.concatenate([solver.exploration.rhythms[link].fine for link in links]))
    if not len(sudden):
        return None
    step = way * _BESIDE / solver.pace_of(links)
    before, after = (found.output.read(solver.along(sudden + side * step))[0] for side in (-1, 1))
    still = _STILL * found.stroke
    return next(iter(sudden[(abs(before - value) < still) & (abs(after - value) > still)].tolist()), None)


def _rises_slower(solver: Solver, found: Extremes, way: int) -> bool:
    """Whether the output takes longer to rise than to fall; if neither, whether it is drawn nearer its least value."""
    cycle = solver.cycle
    period = solver.period_of(found.output.links(solver.mechanism)) or cycle.stop - cycle.start
    rising = way * (found.greatest_at - found.least_at) % period / period
    if abs(rising - 0.5) > _SAME_TIME:
        return rising > 0.5
    least, greatest = (abs(math.remainder(at - cycle.drawn, period)) for at in (found.least_at, found.greatest_at))
    return round(least, 6) <= round(greatest, 6)
