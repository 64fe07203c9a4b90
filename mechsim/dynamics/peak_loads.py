"""The greatest effort and reactions of a cycle, and whether they have a bound at all."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.core.peaks import greatest
from mechsim.dynamics.reactions import Forces
from mechsim.dynamics.sampling import mean_over
from mechsim.dynamics.singularities import Singularity, singularities

# Takes the values of one quantity from a force analysis.
Reader: TypeAlias = Callable[[Forces], Floats]
# On the way to a singular position, a load with no bound changes at least so many times more with each step.
_FASTER = 1.4
# A change below this share of the usual loads is the rounding that a singular position magnifies.
_NOISE = 1e-5
# A load that varies by this share of the usual ones is constant, so its peak is put at the start of the cycle.
_ROUNDING = 1e-9


@dataclass(frozen=True)
class PeakLoad:
    """The greatest magnitude `value` of a load, the driver's coordinate that it is `at`, and its `mean` magnitude.

    A load that grows without end towards a singular position is `unbounded` there; its value is infinite and its
    mean NaN. All three are NaN for a load that is not known, as in a mechanism that friction jams.
    """

    value: float = math.nan
    at: float = math.nan
    mean: float = math.nan
    unbounded: Singularity | None = None


class PeakLoads:
    """The peaks of `forces`, which cover the cycle as `Analysis.cycle_forces` do."""

    def __init__(self, forces: Forces) -> None:
        self.forces = forces

    def effort(self, driver: str) -> PeakLoad:
        """The peak of a driver's torque or force."""
        return self.of(lambda forces: forces.effort[driver], self.forces.solver.geometry.scale_of(driver))

    def reaction(self, pair: str) -> PeakLoad:
        """The peak of the force in a pair; that of its equal share if it is undetermined."""
        return self.of(lambda forces: forces.magnitude(pair))

    def of(self, read: Reader, travel: float | None = None) -> PeakLoad:
        """The peak of what `read` gives: a force, or an effort whose coordinate has the usual size `travel`."""
        forces, sizes = self.forces, abs(read(self.forces))
        peak = greatest(forces.at, sizes)
        if peak is None or forces.self_locking.any():
            return PeakLoad()
        size = forces.solver.geometry.size
        usual = self._usual_force * size / (travel or size)
        for place, approach in self._approaches:
            if any(_grows(side, _NOISE * usual) for side in read(approach).reshape(place.approach.shape)):
                return PeakLoad(math.inf, place.at, unbounded=place)
        constant = peak.value - np.nanmin(sizes) <= _ROUNDING * usual
        return PeakLoad(peak.value, float(forces.at[0]) if constant else peak.at, mean_over(forces.at, sizes))

    @cached_property
    def _approaches(self) -> list[tuple[Singularity, Forces]]:
        solver = self.forces.solver
        places = singularities(solver)
        return [(place, Forces(solver, solver.along(place.approach.ravel(), analogs=True))) for place in places]

    @cached_property
    def _usual_force(self) -> float:
        size = self.forces.solver.geometry.size
        total = sum((abs(each.force) + abs(each.moment) / size for each in self.forces.actions), 0 * self.forces.at)
        return float(np.median(np.nan_to_num(total)))


def _grows(approach: Floats, noise: float) -> bool:
    """Whether the last known values on the way to a singular position grow ever faster."""
    known = approach[np.isfinite(approach)]
    if len(known) < 3:
        return False
    far, middle, near = known[-3:]
    return bool(abs(near) > abs(middle) and abs(near - middle) > _FASTER * abs(middle - far) + noise)
