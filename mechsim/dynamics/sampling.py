"""The positions for integrals and charts of the cycle: evenly spread, with more where a load has a kink or a jump."""

import math
from fractions import Fraction

import numpy as np

from mechsim.constraints.pairs import wheels_of
from mechsim.core import limits
from mechsim.core.arrays import Floats
from mechsim.core.errors import LimitError
from mechsim.core.translation import tr
from mechsim.dynamics.breaks import breaks_of, contact_breaks
from mechsim.dynamics.tabulated import AxisTables
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME

_STEPS_A_TURN = 720
_MOST_STEPS = 72_000
# A stretch between two breaks of a load gets at least so many steps, if there is room for them.
_STEPS_A_STRETCH = 8
# More breaks than this are the rows of a measured curve, which resolve it well enough.
_MOST_BREAKS = 400
# Positions to each side of a jump, and the least distance between any two, in radians or sizes.
_ROUND_A_JUMP = np.array([-1e-3, -1e-4, -1e-6, 1e-6, 1e-4, 1e-3])
_APART = 1e-8
# The forces take about so many times the memory of the motion.
_ROOM_SHARE = 4
# Enough to tell any period in whole degrees from another, over the most turns that a cycle may take.
_FINEST_FRACTION = 360 * limits.TURNS


def cycles_of_loads(solver: Solver) -> int:
    """How many cycles of the motion pass before the loads repeat too: 2 for a four-stroke engine."""
    if not solver.cycle.closed:
        return 1
    count, length = 1, solver.cycle.shown[1]
    for tables in (AxisTables(solver.mechanism, load) for load in solver.mechanism.loads.values() if load.tabulated):
        for period in filter(None, (table.period for table in tables.lookups)):
            turned = abs(solver.drive.ratios[tables.axis]) * length
            count = math.lcm(count, Fraction(turned / period).limit_denominator(_FINEST_FRACTION).denominator)
    if count > 1 and count * length > 360 * limits.TURNS:
        raise LimitError(tr("The tables of the loads repeat only after more than {limit} turns.", limit=limits.TURNS))
    return count


def even_analogs(solver: Solver, steps: int) -> Motion:
    """The analogs at `steps` positions spread evenly over the cycle of the loads."""
    motion, count = solver.sweep(steps, analogs=True), cycles_of_loads(solver)
    return motion if count == 1 else solver.along(motion.at[0] + count * (motion.at - motion.at[0]), analogs=True)


def overview_of_loads(solver: Solver) -> Motion:
    """The solver's overview, carried on over the whole cycle of the loads."""
    at, count = solver.overview.at, cycles_of_loads(solver)
    return solver.overview if count == 1 else solver.along(np.linspace(0, count * at[-1], count * (len(at) - 1) + 1))


def room_for_forces(solver: Solver) -> int:
    """How many evenly spread positions a force analysis of the cycle may have, and how many more for the loads."""
    return solver.most_positions // _ROOM_SHARE


def fine_analogs(solver: Solver) -> Motion:
    """The analogs over the whole cycle of the loads, with both its ends, each kink and both sides of each jump."""
    coarse, typed = overview_of_loads(solver), solver.drive.typed
    first, last = float(coarse.at[0]), float(coarse.at[-1])
    turns = max(1, round((last - first) / 360)) if solver.drive.coordinate.angular else 1
    room = min(room_for_forces(solver), _MOST_STEPS)
    at = np.linspace(first, last, min(_STEPS_A_TURN * turns * _gearing(coarse, turns), room) + 1)
    even, step = solver.along(at, analogs=True), at[1] - at[0]
    loads = [load for load in solver.mechanism.loads.values() if load.link != FRAME]
    found: list[Floats] = [np.empty(0)]
    for load in loads:
        share = room // len(loads)
        kinks, jumps = breaks_of(solver, even, load, share)
        breaks = np.unique(np.concatenate([kinks, jumps]))
        found += [breaks, (jumps[:, None] + _ROUND_A_JUMP * typed).ravel()]
        found.append(_within_short_stretches(breaks, step, share - len(breaks)))
    contacts = contact_breaks(solver, even)
    found += [(contacts[:, None] + _ROUND_A_JUMP * typed).ravel(), _within_short_stretches(contacts, step, room)]
    added = np.concatenate(found)
    off_grid = abs((added - first + step / 2) % step - step / 2) > _APART * typed
    added = np.unique(added[off_grid & (first < added) & (added < last)][: 2 * room])
    added = added[np.diff(added, prepend=-np.inf) > _APART * typed]
    return solver.along(np.sort(np.concatenate([at, added])), analogs=True) if len(added) else even


def mean_over(at: Floats, values: Floats) -> float:
    """The mean of `values` over the coordinates `at`, passing over any that are NaN."""
    known = np.isfinite(values)
    at, values = at[known], values[known]
    return float(np.trapezoid(values, at) / (at[-1] - at[0])) if len(at) > 1 else math.nan


def _gearing(coarse: Motion, turns: int) -> int:
    """How many times more positions are needed because gears or other drivers outrun the first driver."""
    mechanism = coarse.geometry.mechanism
    wheels = wheels_of(mechanism) | {driver.link for driver in mechanism.drivers.values() if driver.link}
    swings = [np.ptp(coarse.links[link].angle) / math.tau / turns for link in wheels] if len(wheels) > 1 else []
    return max(1, round(max(swings, default=1)))


def _within_short_stretches(breaks: Floats, step: float, room: int) -> Floats:
    """Coordinates between those `breaks` that steps of this length would not resolve; none if there is no `room`."""
    lengths = np.diff(breaks)
    short = lengths < _STEPS_A_STRETCH * step
    shares = np.arange(1, _STEPS_A_STRETCH) / _STEPS_A_STRETCH
    if len(breaks) > _MOST_BREAKS or short.sum() * len(shares) > room:
        return np.empty(0)
    return (breaks[:-1][short, None] + lengths[short, None] * shares).ravel()
