"""Solving a block's equations where Newton's plain steps may fail."""

import numpy as np

from mechsim.constraints.equations import Equations, Given
from mechsim.core.arrays import Floats, Mask, Series

# A residual that is only rounding, the entries of the equations being of order one.
ROUNDING = 2e-15
_COFACTOR_SIGNS = np.array([[1.0, -1.0], [-1.0, 1.0]])
# Below these, a determinant's inverse could overflow, and a singular value is lost in the rounding of the largest.
_LEAST_DETERMINANT, _LEAST_SINGULAR_VALUE = 1e-200, 1e-13
_MOST_ROUNDS = 60
# Every so many rounds, a pose whose squared residuals have not fallen to this share is given up.
_REVIEW, _PROGRESS = 5, 0.9
# Once one pose has settled, those whose residual is still this large after so many rounds are given up too.
_FAR, _FAR_ROUNDS = 1e-3, 15
_LEAST_DAMPING, _LEAST_STEP = 1e-20, 1e-14


def invert(jacobian: Floats) -> Floats:
    """The inverse of each Jacobian; in the least-squares sense where it is not square or is singular."""
    if jacobian.shape[1:] == (2, 2):
        determinant = jacobian[:, 0, 0] * jacobian[:, 1, 1] - jacobian[:, 0, 1] * jacobian[:, 1, 0]
        if (abs(determinant) > _LEAST_DETERMINANT).all():
            return jacobian[:, ::-1, ::-1].transpose(0, 2, 1) * (_COFACTOR_SIGNS / determinant[:, None, None])
    elif jacobian.shape[1] == jacobian.shape[2]:
        try:
            return np.linalg.inv(jacobian)
        except np.linalg.LinAlgError:
            pass
    return np.linalg.pinv(jacobian, rcond=_LEAST_SINGULAR_VALUE)


def settle(
    equations: Equations, x: Floats, given: Given, rows: list[int] | None = None, damping: float = _LEAST_DAMPING
) -> tuple[Floats, Floats]:
    """Move each pose `x` until it meets the equations, or those in `rows`, by Levenberg-Marquardt steps.

    These cope with singular, missing and conflicting equations. Returns the poses, and the largest residual left
    in each, in metres. A direction whose singular value squared is well below `damping` is left alone.
    """
    chosen = slice(None) if rows is None else rows
    reviewed: Series = np.inf
    for count in range(_MOST_ROUNDS):
        residual, jacobian = equations.linearize(x, given)
        residual, jacobian = residual[:, chosen], jacobian[:, chosen]
        error, squares = np.abs(residual).max(axis=1, initial=0.0), (residual**2).sum(axis=1)
        done: Mask = error < ROUNDING
        if count % _REVIEW == 0:
            left_behind = (error > _FAR) & (count > _FAR_ROUNDS) & done.any()
            done, reviewed = done | left_behind | (squares > _PROGRESS * reviewed), squares
        if done.all():
            break
        left, values, right = np.linalg.svd(jacobian, full_matrices=False)
        gain = values / (values**2 + squares[:, None] + damping)
        step = (((residual[:, None, :] @ left) * gain[:, None, :]) @ right)[:, 0]
        if np.abs(step).max() < _LEAST_STEP:
            break
        x = x - step
    return x, error * equations.geometry.size
