"""How nearly each group meets a change point.

At one, the equations F(x, s) = 0 lose rank with the travel s taken as an unknown too: some weights w have wᵀ·F′ = 0.
Such a pose exists for nearby dimensions as well, but leaves a residual F = g·w. That g is the misfit.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mechsim.constraints.equations import Equations, Given
from mechsim.constraints.geometry import NEAR
from mechsim.constraints.misfits import Misfit, NearMiss, Strain
from mechsim.constraints.newton import settle
from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.kinematics.branch import Span
from mechsim.kinematics.chain import States, StepChain
from mechsim.kinematics.general import givens

# The search starts this far aside from a close call, in radians or sizes, and gives up if the travel goes so far off.
_ASIDE, _FARTHEST = 0.03, 0.3
# So many close calls of a group are looked into, the nearest to the drawn pose first.
_MOST_CALLS = 8
# A pose beside a change point has a singular value below this.
_NEARLY_SINGULAR = 0.15
_DIFFERENCE, _MOST_ROUNDS, _LAST_STEP = 1e-5, 12, 1e-7


class _Singular(NamedTuple):
    """A pose `z` with its weights w, which are a self-`stress` of the pairs, and its `misfit` g in sizes."""

    z: Floats
    stress: Floats
    misfit: float


def change_point_misfits(chain: StepChain, span: Span, exact_too: bool) -> Iterator[Misfit]:
    """The misfit of each step that comes near a change point within `span`; if `exact_too`, however small it is."""
    kept: States = {}
    for index, step in enumerate(chain.steps):
        reach, close = span.scaled(step.pace), step.close_calls()
        if not exact_too:
            for bridge in step.branch.bridges:
                close = close[abs(step.branch.offsets(close, bridge)) > 1]
        if calls := _distinct_calls(close, reach):
            progress.report()
            misfit = _misfit(_Search(chain, index, kept), calls, reach)
            if misfit and (exact_too or not misfit.negligible):
                yield misfit


def _misfit(search: "_Search", calls: list[float], reach: Span) -> Misfit | None:
    block = search.equations.block
    with np.errstate(all="ignore"):
        found = [search.singular_pose(start) for call in calls for start in search.starts(call, reach)]
    near = [pose for pose in found if pose and abs(pose.misfit) <= NEAR]
    if not near:
        return None
    z, stresses = np.array([pose.z for pose in near]), np.array([pose.stress for pose in near])
    strain = Strain(block, z[:, :-1], search.given(z[:, -1]), stresses[:, :, None] * stresses[:, None])
    miss = NearMiss(block.links, float(strain.gaps(search.equations).max()), "change point")
    return Misfit(search.equations.geometry, miss, strain)


def _distinct_calls(calls: Floats, reach: Span) -> list[float]:
    kept: list[float] = []
    for call in sorted(calls[(calls > reach.low - _FARTHEST) & (calls < reach.high + _FARTHEST)].tolist(), key=abs):
        apart = (math.remainder(call - other, reach.period or math.inf) for other in kept)
        if len(kept) < _MOST_CALLS and all(abs(distance) > _ASIDE for distance in apart):
            kept.append(call)
    return kept


class _Search:
    """Looks for the change points of one step. A pose `z` holds its unknowns, and last its scaled travel."""

    def __init__(self, chain: StepChain, index: int, kept: States) -> None:
        self._chain, self._index, self._kept = chain, index, kept
        self._step = chain.steps[index]
        self.equations = Equations(chain.geometry, chain.blocks[index])

    def starts(self, call: float, reach: Span) -> Iterator[Floats]:
        """The pose beside a close call. A kite's two bars are flat both ways round, so a dyad is turned over too."""
        equations, aside = self.equations, -math.copysign(_ASIDE, call)
        travel = np.clip([call + aside], reach.low, reach.high)
        state = self._chain.state(travel / self._step.pace, 1.0, self._index + 1, self._kept)
        x = equations.rest.copy()
        x[equations.angles] = [np.ravel(state.angle(link))[0] for link in equations.block.links]
        if np.isfinite(x).all():
            z = np.append(settle(equations, x[None], self.given(travel))[0][0], travel)
            yield z
            if equations.block.dyad:
                yield z + math.pi * (np.arange(len(z)) < equations.angles.stop)

    def singular_pose(self, start: Floats) -> _Singular | None:
        """Newton's method on F = g·w, wᵀ·F′ = 0 and w·w = 1."""
        z, count, stress, misfit = start, len(start), None, 0.0
        for _ in range(_MOST_ROUNDS):
            residual, slopes, bends = self._derivatives(z)
            if not np.isfinite(bends).all() or abs(z[-1] - start[-1]) > _FARTHEST:
                return None
            if stress is None:
                left, values, _ = np.linalg.svd(slopes)
                stress = left[:, count - 2]
                if values[count - 2] > _NEARLY_SINGULAR or abs(residual).max() > _NEARLY_SINGULAR:
                    return None
            system = np.block(
                [
                    [slopes, -misfit * np.eye(len(stress)), -stress[:, None]],
                    [stress @ bends, slopes.T, np.zeros((count, 1))],
                    [np.zeros((1, count)), stress[None], np.zeros((1, 1))],
                ]
            )
            errors = np.concatenate([residual - misfit * stress, stress @ slopes, [(stress @ stress - 1) / 2]])
            step = np.linalg.lstsq(system, errors, rcond=_LAST_STEP)[0]
            z, stress, misfit = z - step[:count], stress - step[count:-1], misfit - step[-1]
            if abs(step).max() < _LAST_STEP:
                # Where the slopes can never vanish, the steps end too, but on a compromise.
                return _Singular(z, stress, misfit) if abs(errors).max() < _DIFFERENCE else None
        return None

    def _derivatives(self, z: Floats) -> tuple[Floats, Floats, Floats]:
        """F with its first and second derivatives by `z`. The second, and those by the travel, are differences."""
        offsets = _DIFFERENCE * np.array([-1.0, 0.0, 1.0, 2.0])
        given = self.given(z[-1] + offsets)
        poses = z + _DIFFERENCE * np.eye(len(z) + 1, len(z), -1)
        travels = np.append(np.ones(len(z), int), 2)
        (before, _), (residual, jacobian), (after, _) = (
            self.equations.linearize(poses[:, :-1], given.take(travels + shift)) for shift in (-1, 0, 1)
        )
        slopes = np.dstack([jacobian, (after - before) / (2 * _DIFFERENCE)])
        return residual[0], slopes[0], (slopes[1:] - slopes[0]) / _DIFFERENCE

    def given(self, travels: Floats) -> Given:
        """What the earlier links contribute at the scaled `travels`."""
        state = self._chain.state(travels / self._step.pace, 1.0, self._index, self._kept)
        return givens(self.equations, self._chain.drive.laws, state)[0]
