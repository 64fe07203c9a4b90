"""Closing in on where a sampled function changes its sign, with few calls on many values each."""

from collections.abc import Callable

import numpy as np

from mechsim.core.arrays import Floats

# Each round splits every interval into so many parts. All the rounds leave 3e-11 of it.
_PARTS, _ROUNDS = 32, 7


def sign_changes(function: Callable[[Floats], Floats], at: Floats, values: Floats) -> Floats:
    """Where `function`, which has `values` `at` those places, changes its sign from one to the next."""
    steps = np.flatnonzero(np.sign(values[:-1]) != np.sign(values[1:]))
    low, high, rows = at[steps], at[steps + 1], np.arange(len(steps))
    for _ in range(_ROUNDS if len(steps) else 0):
        between = np.linspace(low, high, _PARTS + 1, axis=1)
        changed = np.sign(function(between.ravel())).reshape(between.shape) != np.sign(values[steps, None])
        changed[:, 0], changed[:, -1] = False, True
        after = changed.argmax(axis=1)
        low, high = between[rows, after - 1], between[rows, after]
    return (low + high) / 2
