"""Solved poses of a general group, and the curve through them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.equations import Equations, Givens
from mechsim.constraints.newton import invert
from mechsim.core.arrays import Floats, Mask
from mechsim.kinematics.branch import AT_END

GivenAt: TypeAlias = Callable[[Floats], Givens]
# Newton's method ends on a residual this small for the size of the unknowns, or after a step this short.
_ROUNDING, _LAST_STEP = 1e-15, 1e-11


class Nodes(NamedTuple):
    """Poses `x` at the travels `s`, with their derivatives and Jacobians."""

    s: Floats
    x: Floats
    first: Floats
    second: Floats
    jacobian: Floats
    inverse: Floats
    solved: Mask

    def take(self, rows: slice | np.ndarray) -> "Nodes":
        """Some of the nodes."""
        return Nodes._make(column[rows] for column in self)

    def predict(self, s: Floats) -> Floats:
        """Poses at `s`, by Taylor's formula from the last node."""
        h = (s - self.s[-1])[:, None]
        return np.asarray(self.x[-1] + h * (self.first[-1] + h / 2 * self.second[-1]))


def join(parts: Sequence[Nodes]) -> Nodes:
    """The nodes of `parts`, one after another."""
    return Nodes._make(np.concatenate(columns) for columns in zip(*parts, strict=True))


def correct(equations: Equations, s: Floats, x: Floats, given: Givens, most: int = 7) -> Nodes:
    """Newton's method on all poses `x` at once, for at `most` that many rounds."""
    for _ in range(most):
        residual, jacobian = equations.linearize(x, given[0])
        inverse = invert(np.nan_to_num(jacobian) if not np.isfinite(jacobian.sum()) else jacobian)
        step = (inverse @ residual[..., None])[..., 0]
        error = abs(residual).max(axis=1)
        # Near a singular position, steps taken on a residual that is only rounding would never settle.
        exact = error < _ROUNDING * np.maximum(abs(x).max(axis=1), 1)
        solved = exact | (abs(step).max(axis=1) < _LAST_STEP)
        step[exact] = 0
        x = x - step
        if solved.all():
            break
    solved &= error * equations.geometry.size <= 2 * equations.geometry.tolerance
    solved &= equations.in_range(x)
    return Nodes(s, x, *equations.rates(x, inverse, given), jacobian, inverse, solved)


@dataclass(frozen=True)
class Track:
    """The branch that a group follows, as `nodes` in rising travel.

    With a `period` it repeats from the first node on, its angles larger by `drift` each time.
    """

    nodes: Nodes
    period: float | None = None
    drift: Floats | float = 0.0

    def guess(self, s: Floats) -> Floats:
        """Poses at `s`, by quintic Hermite interpolation: near enough for Newton's method to stay on branch."""
        nodes, turns = self.nodes, np.zeros_like(s)
        if self.period is not None:
            turns = np.floor((s - nodes.s[0]) / self.period)
            s = s - turns * self.period
        left = np.clip(np.searchsorted(nodes.s, s) - 1, 0, len(nodes.s) - 2)
        h = (nodes.s[left + 1] - nodes.s[left])[:, None]
        t = np.clip((s - nodes.s[left])[:, None] / h, 0, 1)

        def half(row: np.ndarray, t: Floats, h: Floats) -> Floats:
            slope = (1 + 3 * t) * nodes.first[row] + t * h / 2 * nodes.second[row]
            return np.asarray((1 - t) ** 3 * ((1 + t * (3 + 6 * t)) * nodes.x[row] + t * h * slope))

        # Over the last steps to a limit position the derivatives have no bound, and would throw the curve far off.
        chord = (1 - t) * nodes.x[left] + t * nodes.x[left + 1]
        curve = np.where(h < AT_END / 10, chord, half(left, t, h) + half(left + 1, 1 - t, -h))
        return curve + turns[:, None] * self.drift
