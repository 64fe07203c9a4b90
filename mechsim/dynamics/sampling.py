"""The positions that integrals over the cycle use: evenly spread, with more where a load has a kink or a jump."""

import math
from functools import lru_cache

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core import limits
from mechsim.core.arrays import Floats, Mask
from mechsim.core.errors import LimitError
from mechsim.core.translation import tr
from mechsim.dynamics import tabulated
from mechsim.dynamics.loads import unit_work
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Load

_STEPS_A_TURN = 720
_MOST_STEPS = 72_000
# The rows of a longer table are close enough to need no positions of their own.
_MOST_ROWS = 100
# Positions to each side of a jump, and the least distance between any two, in radians or sizes.
_ROUND_A_JUMP = np.array([-1e-3, -1e-4, -1e-6, 1e-6, 1e-4, 1e-3])
_APART = 5e-7


def laps(solver: Solver) -> int:
    """How many cycles of the motion pass before the loads repeat too: 2 for a four-stroke engine."""
    mechanism, count = solver.mechanism, 1
    for load in mechanism.loads.values() if solver.cycle.closed else ():
        for table in tabulated.lookups(mechanism, load):
            if table is not None and table.period:
                ratio = solver.drive.ratios[tabulated.argument(mechanism, load)]
                turns, period = round(abs(ratio) * solver.cycle.shown[1] / 360), round(table.period / 360)
                count = math.lcm(count, period // math.gcd(period, turns))
    if count > 1 and count * solver.cycle.shown[1] > 360 * limits.TURNS:
        raise LimitError(tr("The tables of the loads repeat only after more than {limit} turns.", limit=limits.TURNS))
    return count


def spread(solver: Solver, steps: int) -> Motion:
    """The analogs at `steps` positions spread evenly over the cycle of the loads."""
    motion, count = solver.sweep(steps, analogs=True), laps(solver)
    return motion if count == 1 else solver.along(motion.at[0] + count * (motion.at - motion.at[0]), analogs=True)


@lru_cache(maxsize=2)
def cycle_motion(analysis: Analysis) -> Motion:
    """The analogs over the whole cycle of the loads, with both its ends."""
    solver, coarse = analysis.moving()
    mechanism = solver.mechanism
    if (count := laps(solver)) > 1:
        coarse = solver.along(np.linspace(0, count * coarse.at[-1], count * (len(coarse) - 1) + 1))
    first, last = float(coarse.at[0]), float(coarse.at[-1])
    turns = max(1, round((last - first) / 360)) if solver.drive.driver.turns else 1
    room = limits.RESULT_VALUES // (len(mechanism.points) + len(mechanism.links)) // 4
    at = np.linspace(first, last, min(_STEPS_A_TURN * turns * _haste(coarse, turns), _MOST_STEPS, room) + 1)
    typed = solver.drive.typed
    extra = [_breaks(coarse, load, typed) for load in mechanism.loads.values() if load.link != FRAME]
    if any(map(len, extra)):
        added = np.unique(np.concatenate(extra))
        step, margin = at[1] - at[0], _APART * typed
        off_grid = abs((added - first + step / 2) % step - step / 2) > margin
        keep = off_grid & (first < added) & (added < last) & (np.diff(added, prepend=-np.inf) > margin)
        at = np.sort(np.concatenate([at, added[keep][:room]]))
    return solver.along(at, analogs=True)


def even_samples(at: Floats) -> Mask:
    """Which coordinates of a `cycle_motion` are the evenly spread ones."""
    return abs(((at - at[0]) / np.diff(at).max() + 0.5) % 1 - 0.5) < 1e-6


def in_si(solver: Solver, at: Floats) -> Floats:
    """Coordinates of the first driver in radians or metres."""
    return at * (solver.drive.unit / solver.drive.typed)


def mean_over(at: Floats, values: Floats) -> float:
    """The mean of `values` over the coordinates `at`, passing over any that are NaN."""
    known = np.isfinite(values)
    at, values = at[known], values[known]
    return float(np.trapezoid(values, at) / (at[-1] - at[0])) if len(at) > 1 else math.nan


def _haste(coarse: Motion, turns: int) -> int:
    """How many times more positions are needed because gears or other drivers outrun the first driver."""
    mechanism = coarse.geometry.mechanism
    wheels = {link for gear in mechanism.gears.values() for link in gear.links}
    wheels.update(driver.link for driver in mechanism.drivers.values() if driver.link)
    swings = [np.ptp(coarse.links[link].angle) / math.tau / turns for link in wheels] if len(wheels) > 1 else []
    return max(1, round(max(swings, default=1)))


def _breaks(coarse: Motion, load: Load, typed: float) -> Floats:
    """The coordinates, nearly, where `load` switches on or off, changes its table or passes a row of one."""
    mechanism, middles = coarse.geometry.mechanism, (coarse.at[1:] + coarse.at[:-1]) / 2
    found: list[Floats] = [np.empty(0)]
    if load.when == "opposing":
        found.append(_crossings(middles, unit_work(coarse, load), np.zeros(1)))
    if tabulated.is_tabulated(load):
        along, _ = tabulated.coordinate_of(coarse, tabulated.argument(mechanism, load))
        found.append(_crossings(middles, np.diff(along), np.zeros(1)))
        for table in filter(None, dict.fromkeys(tabulated.lookups(mechanism, load))):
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
