"""The working cycle of a machine behind a reducer, whose wheels take too many turns to come back together."""

import numpy as np

from mechsim.constraints.pairs import wheels_of
from mechsim.core import limits
from mechsim.core.arrays import Floats
from mechsim.dynamics.loads import STILL
from mechsim.dynamics.reduced import reduce
from mechsim.kinematics import Solver

# Cycles of up to this many turns of any wheel are tried.
_MOST_TURNS = 12
# Where the reduced model is sampled, as shares of the travel: by the golden ratio, so in step with no period.
_SHARES = np.arange(48) * (5**0.5 - 1) / 2 % 1
# Values are alike within this share of the greatest, or this much in SI units.
_SAME_SHARE, _NO_VALUE = 1e-8, 1e-12


def working_cycle(solver: Solver) -> Solver:
    """`solver` with its cycle closed as soon as the reduced model repeats; unchanged if it is closed already.

    Balanced wheels add nothing to the reduced model that depends on their phase, so it may repeat, with the crank
    that they drive, long before the whole mechanism does.
    """
    if solver.cycle.ends != ("cap", "cap") or not solver.drive.coordinate.angular:
        return solver
    start, longest = solver.cycle.drawn, 360 * limits.TURNS / 2
    drawn = solver.along([start], analogs=True)
    ratios = [ratio for link in wheels_of(solver.mechanism) if (ratio := abs(drawn.links[link].omega[0])) > STILL]
    periods = sorted(360 * turns / ratio for ratio in ratios for turns in range(1, _MOST_TURNS + 1))
    at = start + longest * _SHARES
    here = reduce(solver, solver.along(at, analogs=True))
    for period in (period for period in periods if period <= longest):
        there = reduce(solver, solver.along(at + period, analogs=True))
        if _alike(here.inertia, there.inertia) and _alike(here.moment, there.moment):
            return solver.closed_after(period)
    return solver


def _alike(first: Floats, second: Floats) -> bool:
    return bool(abs(first - second).max() <= _SAME_SHARE * abs(first).max() + _NO_VALUE)
