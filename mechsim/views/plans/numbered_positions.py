"""The numbered positions of a position plan."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.kinematics import Motion

POSITIONS_RANGE = (2, 72)
# Two positions are the same if they are nearer than this share of the cycle.
_SAME = 1e-6


class NumberedPosition(NamedTuple):
    """A position: its `label`, the first driver's coordinate, and whether the output is at an extreme there."""

    label: str
    at: float
    extreme: bool = False


@dataclass(frozen=True, eq=False)
class NumberedPositions:
    """Positions in the order of motion, `step` apart, and the `motion` in them.

    An extreme position that falls between two numbered ones takes the earlier number with a prime.
    """

    all: list[NumberedPosition]
    step: float
    motion: Motion
    period: float

    def includes(self, at: float) -> bool:
        """Whether one of the positions is at the coordinate `at`."""
        return any(_same(position.at, at, self.step, self.period) for position in self.all)


def numbered_positions(analysis: Analysis, count: int, present: float, from_present: bool) -> NumberedPositions:
    """`count` positions evenly over the cycle, numbered from 0 the way that the driver moves.

    They start at the `present` coordinate if `from_present`. Otherwise a closed cycle starts at the extreme
    position that begins the slower stroke, if it has one, and any other runs from end to end.
    """
    least, most = POSITIONS_RANGE
    if not least <= count <= most:
        raise InputError(tr("A position plan takes from {least} to {most} positions.", least=least, most=most))
    solver, _ = analysis.moving()
    cycle, way = solver.cycle, -1 if solver.drive.rate < 0 else 1
    low, high = cycle.shown
    span, period = high - low, (high - low) * cycle.closed
    extremes = [analysis.extremes.least_at, analysis.extremes.greatest_at] if analysis.extremes else []
    if cycle.closed or from_present:
        step = span / count
        first = present if from_present or not extremes else _working_start(extremes, way, span, cycle.drawn)
        if not cycle.closed and solver.drive.coordinate.angular:
            first -= 360 * round((first - min(max(first, low), high)) / 360)
        ats = low + np.round(first - low + way * step * np.arange(count), 9) % span
        ats[0] = ats[0] if cycle.closed else first
    else:
        step, ats = span / (count - 1), np.linspace(low, high, count)[::way]
    ends = [low + round(at - low, 9) % span if cycle.closed else at for at in extremes]
    found = [
        NumberedPosition(str(k), at, any(_same(at, end, step, period) for end in ends))
        for k, at in enumerate(ats.tolist())
    ]
    for end in ends:
        if not any(_same(position.at, end, step, period) for position in found):
            before = min(range(len(found)), key=lambda k: way * (end - found[k].at) % (span + step * (not period)))
            found.insert(before + 1, NumberedPosition(found[before].label + "′", end, True))
    return NumberedPositions(found, step, solver.along([position.at for position in found]), period)


def _working_start(extremes: list[float], way: int, span: float, drawn: float) -> float:
    """The extreme that the slower stroke starts from; if both take the same time, the one nearer the drawn pose."""
    least, greatest = extremes
    outward = way * (greatest - least) % span / span
    if abs(outward - 0.5) < _SAME:
        return min(extremes, key=lambda at: round(abs(math.remainder(at - drawn, span)), 6))
    return least if outward > 0.5 else greatest


def _same(first: float, second: float, step: float, period: float) -> bool:
    apart = math.remainder(first - second, period) if period else first - second
    return abs(apart) < 100 * _SAME * step
