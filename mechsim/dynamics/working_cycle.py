"""The working cycle of a machine behind a reducer, whose wheels take too many turns to come back together."""

import copy
from dataclasses import replace
from functools import lru_cache

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core import limits
from mechsim.dynamics.reduced import reduce

# Cycles of up to this many turns of any wheel are tried.
_MOST_TURNS = 12
# Where the reduced model is sampled, as shares of the travel: by the golden ratio, so in step with no period.
_SHARES = np.arange(48) * (5**0.5 - 1) / 2 % 1


@lru_cache(maxsize=2)
def working_cycle(analysis: Analysis) -> Analysis:
    """`analysis` with its cycle closed as soon as the reduced model repeats; unchanged if it is closed already.

    Balanced wheels add nothing to the reduced model that depends on their phase, so it may repeat, with the crank
    that they drive, long before the whole mechanism does.
    """
    solver, sweep = analysis.moving()
    if solver.cycle.ends != ("cap", "cap") or not solver.drive.driver.turns:
        return analysis
    start, wheels = solver.cycle.drawn, {link for gear in analysis.mechanism.gears.values() for link in gear.links}
    first = solver.along([start], analogs=True)
    ratios = [ratio for link in wheels if (ratio := abs(first.spin(link)[1][0])) > 1e-9]
    periods = sorted(360 * turns / ratio for ratio in ratios for turns in range(1, _MOST_TURNS + 1))
    room = 360 * limits.TURNS / 2
    at = start + room * _SHARES
    here = reduce(solver, solver.along(at, analogs=True))
    for period in (period for period in periods if period <= room):
        there = reduce(solver, solver.along(at + period, analogs=True))
        pairs = (here.inertia, there.inertia), (here.moment, there.moment)
        if all(abs(a - b).max() <= 1e-8 * abs(a).max() + 1e-12 for a, b in pairs):
            closed = copy.copy(solver)
            closed.cycle = replace(solver.cycle, stop=start + period, closed=True, ends=None)
            return replace(analysis, solver=closed, sweep=closed.along(np.linspace(0, period, len(sweep))))
    return analysis
