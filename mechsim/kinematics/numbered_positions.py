"""The numbered positions of the cycle."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mechsim.constraints.pairs import pair_named
from mechsim.core import limits
from mechsim.core.errors import InputError
from mechsim.core.spelling import shorten
from mechsim.core.translation import listing, tr
from mechsim.kinematics.counting import counting_of, extreme_positions
from mechsim.kinematics.motion import Motion
from mechsim.kinematics.solver import Solver

# Two positions are the same if they are nearer than this share of a step.
_SAME = 1e-4


class NumberedPosition(NamedTuple):
    """A position: its `label`, the first driver's coordinate, and whether the output is at an extreme there."""

    label: str
    at: float
    extreme: bool = False


@dataclass(frozen=True, eq=False)
class NumberedPositions:
    """Positions in the order of motion, `step` apart, on a cycle with that `period` or with none.

    An extreme position that falls between two numbered ones takes the earlier number with a prime.
    """

    solver: Solver
    all: list[NumberedPosition]
    step: float
    period: float

    @cached_property
    def motion(self) -> Motion:
        """The motion in `all` the positions."""
        return self.solver.along([position.at for position in self.all])

    def label_at(self, at: float) -> str | None:
        """The label of the position at the coordinate `at`, if one is there."""
        return next((each.label for each in self.all if _same(each.at, at, self.step, self.period)), None)

    def find(self, label: str) -> NumberedPosition:
        """The position with a typed `label`. On a closed cycle, the number after the last is position 0 again."""
        typed = label.strip().replace("'", "′").replace("’", "′")
        count = sum(each.label.isdigit() for each in self.all)
        wanted = "0" if self.period and typed == str(count) else typed
        if found := next((each for each in self.all if each.label == wanted), None):
            return found
        labels = listing([f"0…{count - 1}", *(each.label for each in self.all if not each.label.isdigit())])
        raise InputError(
            tr("There is no position “{label}”. The positions are {labels}.", label=shorten(label), labels=labels)
        )


def numbered_positions(solver: Solver, count: int, first: float | None = None) -> NumberedPositions:
    """`count` positions evenly over the cycle, numbered the way that the driver moves.

    They start at the coordinate `first`, if there is one. Otherwise a closed cycle starts where its counting does,
    and any other runs from end to end. With a Geneva drive they cover one turn of its crank.
    """
    least, most = limits.POSITIONS
    if not least <= count <= most:
        raise InputError(tr("A position plan takes from {least} to {most} positions.", least=least, most=most))
    counting, extremes = counting_of(solver), extreme_positions(solver)
    cycle, way = solver.cycle, counting.way
    low, high = cycle.shown
    span, period = high - low, (high - low) * cycle.closed
    if cycle.closed or first is not None:
        step, first = (_indexing(solver) or span) / count, counting.origin if first is None else first
        if not cycle.closed and solver.drive.coordinate.angular:
            first -= 360 * round((first - min(max(first, low), high)) / 360)
        ats = low + np.round(first - low + way * step * np.arange(count), 9) % span
        ats[0] = ats[0] if cycle.closed else first
    else:
        step, ats = span / (count - 1), np.linspace(low, high, count)[::way]
    found = [
        NumberedPosition(str(k), at, any(_same(at, end, step, period) for end in extremes))
        for k, at in enumerate(ats.tolist())
    ]
    for end in extremes:
        if not any(_same(position.at, end, step, period) for position in found):
            before = min(range(len(found)), key=lambda k: way * (end - found[k].at) % (span + step * (not period)))
            found.insert(before + 1, NumberedPosition(found[before].label + "′", end, True))
    return NumberedPositions(solver, found, step, period)


def _indexing(solver: Solver) -> float | None:
    """The driver's degrees for one step of the quickest Geneva wheel, in a closed cycle that has one."""
    if solver.drive.timed or not solver.cycle.closed:
        return None
    drives = (pair_named(solver.mechanism, name) for name in solver.mechanism.genevas)
    periods = (solver.period_of([crank, carrier]) for crank, _, carrier in (drive.links for drive in drives))
    return min(filter(None, periods), default=None)


def _same(first: float, second: float, step: float, period: float) -> bool:
    apart = math.remainder(first - second, period) if period else first - second
    return abs(apart) < _SAME * step
