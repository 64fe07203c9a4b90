"""The places in a cycle towards which forces may grow without bound."""

from typing import Literal, NamedTuple

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.dynamics.sampling import cycles_of_loads
from mechsim.kinematics import Solver

# Distances that close in on a place, in radians or sizes. A limit position is located much better than the others.
_TO_A_LIMIT = 1e-7 * 4.0 ** np.arange(7, -1, -1)
_TO_OTHERS = 5e-4 * 4.0 ** np.arange(2, -1, -1)


class Singularity(NamedTuple):
    """A limit position, a change point or a slider's escape to infinity, `at` a coordinate of the first driver.

    `approach` has a row of coordinates for each side that the cycle has, each four times nearer than the last.
    """

    kind: Literal["limit", "change", "escape"]
    at: float
    approach: Floats


def singularities(solver: Solver) -> list[Singularity]:
    """Those of the whole cycle of the loads."""
    cycle, typed, found = solver.cycle, solver.drive.typed, []
    for end, at, reach, inwards in zip(cycle.ends or (), cycle.shown, cycle.reach, (1, -1), strict=False):
        if end == "limit" or solver.at_limit(solver.along([at]))[0]:
            found.append(Singularity("limit", at, at + inwards * typed * _TO_A_LIMIT[None]))
        elif end == "escape":
            # The reach is counted from the drawn pose, and a range may be typed a turn away from that.
            edge = reach + cycle.drawn - solver.drive.drawn
            found.append(Singularity("escape", edge, edge + inwards * typed * _TO_OTHERS[None]))
    low, high = cycle.shown
    repeats = range(cycles_of_loads(solver))
    for at in (point % high + k * high if cycle.closed else point for k in repeats for point in cycle.change_points):
        sides = [at + way * typed * _TO_OTHERS for way in (1, -1)]
        if sides := [side for side in sides if cycle.closed or low <= side[0] <= high]:
            found.append(Singularity("change", at, np.array(sides)))
    return found
