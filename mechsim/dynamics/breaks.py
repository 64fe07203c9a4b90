"""Where the loads, or the motions that cams give, have a kink or a jump, as exact coordinates of the first driver."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechsim.constraints.pairs import CurvedPair, curved_pairs
from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.dynamics.loads import unit_power
from mechsim.dynamics.tabulated import Lookup, tables_of
from mechsim.kinematics import Motion, Solver
from mechsim.model import Load

# A root is found when a round moves it by less than this, in radians or sizes.
_FOUND = 1e-11
_MOST_ROUNDS = 40


class Breaks(NamedTuple):
    """The coordinates where a load's slope changes, and those where its value may jump."""

    kinks: Floats
    jumps: Floats


def breaks_of(solver: Solver, grid: Motion, load: Load, room: int) -> Breaks:
    """Where, within the analogs `grid`, `load` switches on or off, changes its table or passes a row of one.

    If the rows are passed more than `room` times, those that stand out least from their neighbours are left out.
    """
    kinks: list[Floats] = [np.empty(0)]
    jumps: list[Floats] = [np.empty(0)]
    if load.when == "opposing":
        jumps.append(_zeros(solver, grid, lambda motion: unit_power(motion, load)))
    if tables := tables_of(solver, load):
        reversals = _zeros(solver, grid, lambda motion: tables.coordinate(motion)[1])
        (jumps if tables.falling is not tables.rising else kinks).append(reversals)

        def along(motion: Motion) -> Floats:
            return tables.coordinate(motion)[0]

        # With its reversals among the positions, the coordinate passes no row twice in one step.
        at, values = grid.at, along(grid)
        if len(reversals):
            places = np.searchsorted(at, reversals)
            values = np.insert(values, places, along(solver.along(reversals, analogs=True)))
            at = np.insert(at, places, reversals)
        for table in tables.lookups:
            for rows, found in ((table.corners, kinks), (table.jumps, jumps)):
                steps, levels = _passes(values, _fitting(values, rows, table, room), table.period)
                found.append(_roots(solver, along, at, values, steps, levels))
            if table.period and len(table.jumps):
                jumps.append(at[[0, -1]])
    return Breaks(np.concatenate(kinks), np.concatenate(jumps))


def contact_breaks(solver: Solver, grid: Motion) -> Floats:
    """Where, within the analogs `grid`, two phases of a cam meet, or a pin enters or leaves a Geneva wheel."""

    def turned(pair: CurvedPair, motion: Motion) -> Floats:
        return motion.rotation(pair.links[0]) - motion.rotation(pair.links[-1])

    found: list[Floats] = [np.empty(0)]
    for pair in curved_pairs(solver.mechanism):
        if len(levels := np.sort(pair.breaks(solver.geometry) % math.tau)):
            values = turned(pair, grid)
            steps, levels = _passes(values, levels, math.tau)
            # One may lie just where the cycle starts and ends.
            found += [_roots(solver, partial(turned, pair), grid.at, values, steps, levels), grid.at[[0, -1]]]
    return np.unique(np.concatenate(found))


def _zeros(solver: Solver, grid: Motion, function: Callable[[Motion], Floats]) -> Floats:
    """Where `function` changes its sign. On a closed cycle that may be just where the cycle starts."""
    values = function(grid)
    values = np.where(abs(values) > _FOUND * abs(values).max(), values, 0.0)
    steps = np.flatnonzero(np.sign(values[1:]) != np.sign(values[:-1]))
    return np.unique(_roots(solver, function, grid.at, values, steps, np.zeros(len(steps))))


def _fitting(values: Floats, rows: Floats, table: Lookup, room: int) -> Floats:
    """As many of the first `rows` as a coordinate with these `values` passes no more than `room` times, in order."""
    sweeps = abs(np.diff(values)).sum() / (table.period or np.ptp(values) or 1.0)
    reached = rows if table.period else rows[(values.min() <= rows) & (rows <= values.max())]
    return np.sort(reached[: int(room / max(sweeps, 1.0))])


def _passes(values: Floats, rows: Floats, period: float | None) -> tuple[NDArray[np.intp], Floats]:
    """For each time that `values` pass one of the sorted `rows` or a repeat of one: the step, and the level passed."""
    if not len(rows):
        return np.empty(0, np.intp), rows
    repeats = np.floor((values - rows[0]) / period) if period else np.zeros(len(values))
    below = repeats.astype(np.intp) * len(rows) + np.searchsorted(rows, values - repeats * (period or 0.0), "right")
    counts = np.abs(np.diff(below)).astype(np.intp)
    steps = np.repeat(np.arange(len(counts)), counts)
    within_step = np.arange(len(steps)) - (np.cumsum(counts) - counts)[steps]
    repeat, row = np.divmod(np.minimum(below[:-1], below[1:])[steps] + within_step, len(rows))
    return steps, rows[row] + repeat * (period or 0.0)


def _roots(
    solver: Solver,
    function: Callable[[Motion], Floats],
    at: Floats,
    values: Floats,
    steps: NDArray[np.intp],
    levels: Floats,
) -> Floats:
    """Where `function`, which has `values` at `at`, reaches each of `levels` within each of `steps`.

    This is the Illinois form of the rule of false position, for all the roots at once.
    """
    far, near = at[steps], at[steps + 1]
    far_miss, near_miss = values[steps] - levels, values[steps + 1] - levels
    sought = np.arange(len(steps))
    for _ in range(_MOST_ROUNDS):
        sought = sought[near_miss[sought] != far_miss[sought]]
        share = np.nan_to_num(near_miss[sought] / (near_miss[sought] - far_miss[sought])).clip(0, 1)
        move = share * (far[sought] - near[sought])
        moving = abs(move) > _FOUND * solver.drive.typed
        sought, move = sought[moving], move[moving]
        if not len(sought):
            break
        progress.report()
        miss = function(solver.along(near[sought] + move, analogs=True)) - levels[sought]
        crossed = miss * near_miss[sought] < 0
        far[sought] = np.where(crossed, near[sought], far[sought])
        far_miss[sought] = np.where(crossed, near_miss[sought], far_miss[sought] / 2)
        near[sought], near_miss[sought] = near[sought] + move, miss
    return near
