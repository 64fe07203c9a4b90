"""The positions that integrals over the cycle use: evenly spread, with more where a load has a kink or a jump."""

import math
from fractions import Fraction

import numpy as np

from mechsim.constraints.pairs import wheels_of
from mechsim.core import limits
from mechsim.core.arrays import Floats, Mask
from mechsim.core.errors import LimitError
from mechsim.core.translation import tr
from mechsim.dynamics.loads import unit_work
from mechsim.dynamics.tabulated import LoadTables
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Load

_STEPS_A_TURN = 720
_MOST_STEPS = 72_000
# The rows of a longer table are close enough to need no positions of their own.
_MOST_ROWS = 100
# Positions to each side of a jump, and the least distance between any two, in radians or sizes.
_ROUND_A_JUMP = np.array([-1e-3, -1e-4, -1e-6, 1e-6, 1e-4, 1e-3])
_APART = 5e-7
# The forces take about so many times the memory of the motion.
_ROOM_SHARE = 4
# Enough to tell any period in whole degrees from another, over the most turns that a cycle may take.
_FINEST_FRACTION = 360 * limits.TURNS


def cycles_of_loads(solver: Solver) -> int:
    """How many cycles of the motion pass before the loads repeat too: 2 for a four-stroke engine."""
    if not solver.cycle.closed:
        return 1
    count, length = 1, solver.cycle.shown[1]
    for tables in (LoadTables(solver.mechanism, load) for load in solver.mechanism.loads.values() if load.tabulated):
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


def fine_analogs(solver: Solver) -> Motion:
    """The analogs for integrals over the whole cycle of the loads, with both its ends."""
    coarse = overview_of_loads(solver)
    first, last = float(coarse.at[0]), float(coarse.at[-1])
    turns = max(1, round((last - first) / 360)) if solver.drive.coordinate.angular else 1
    room = solver.most_positions // _ROOM_SHARE
    at = np.linspace(first, last, min(_STEPS_A_TURN * turns * _gearing(coarse, turns), _MOST_STEPS, room) + 1)
    loads = [load for load in solver.mechanism.loads.values() if load.link != FRAME]
    added = np.unique(np.concatenate([[], *(_breaks(coarse, load, solver.drive.typed) for load in loads)]))
    step, margin = at[1] - at[0], _APART * solver.drive.typed
    off_grid = abs((added - first + step / 2) % step - step / 2) > margin
    keep = off_grid & (first < added) & (added < last) & (np.diff(added, prepend=-np.inf) > margin)
    return solver.along(np.sort(np.concatenate([at, added[keep][:room]])), analogs=True)


def even_samples(at: Floats) -> Mask:
    """Which coordinates of `fine_analogs` are the evenly spread ones."""
    steps = (at - at[0]) / np.diff(at).max()
    return abs(steps - steps.round()) < 2 * _APART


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


def _breaks(coarse: Motion, load: Load, typed: float) -> Floats:
    """The coordinates, nearly, where `load` switches on or off, changes its table or passes a row of one."""
    mechanism, middles = coarse.geometry.mechanism, (coarse.at[1:] + coarse.at[:-1]) / 2
    found: list[Floats] = [np.empty(0)]
    if load.when == "opposing":
        found.append(_crossings(middles, unit_work(coarse, load), np.zeros(1)))
    if load.tabulated:
        tables = LoadTables(mechanism, load)
        along, _ = tables.coordinate(coarse)
        found.append(_crossings(middles, np.diff(along), np.zeros(1)))
        for table in tables.lookups:
            if len(table.x) <= _MOST_ROWS:
                found.append(_crossings(coarse.at, along, table.x, table.period))
            jumps = _crossings(coarse.at, along, table.jumps[:_MOST_ROWS], table.period)
            if table.period and len(table.jumps):
                jumps = np.append(jumps, coarse.at[[0, -1]])
            found.append((jumps[:, None] + _ROUND_A_JUMP * typed).ravel())
    return np.concatenate(found)


def _crossings(at: Floats, values: Floats, levels: Floats, period: float | None = None) -> Floats:
    """Where `values`, taken as straight between the coordinates `at`, pass any of `levels` or their repeats."""
    above = values[:, None] - levels
    side = np.floor(above / period) if period else 1.0 * (above >= 0)
    step, level = np.nonzero(side[1:] != side[:-1])
    passed = np.maximum(side[step, level], side[step + 1, level]) * (period or 0.0)
    return at[step] + (passed - above[step, level]) / (values[step + 1] - values[step]) * (at[step + 1] - at[step])
