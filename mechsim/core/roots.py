"""Closing in on where a sampled function changes its sign, with few calls on many values each."""

from collections.abc import Callable

import numpy as np

from mechsim.core.arrays import Floats

# Each round splits every interval into so many parts. All the rounds leave 3e-11 of it.
_PARTS, _ROUNDS = 32, 7
# Once the function is straight to this share over an interval, a chord of one part of it does as well.
_STRAIGHT = 1e-4


def sign_changes(function: Callable[[Floats], Floats], at: Floats, values: Floats) -> Floats:
    """Where `function`, which has `values` `at` those places, changes its sign from one to the next."""
    steps = np.flatnonzero(np.sign(values[:-1]) != np.sign(values[1:]))
    low, high, rows = at[steps], at[steps + 1], np.arange(len(steps))
    for _ in range(_ROUNDS if len(steps) else 0):
        between = np.linspace(low, high, _PARTS + 1, axis=1)
        found = function(between.ravel()).reshape(between.shape)
        changed = np.sign(found) != np.sign(values[steps, None])
        changed[:, 0], changed[:, -1] = False, True
        after = changed.argmax(axis=1)
        low, high = between[rows, after - 1], between[rows, after]
        first, last = found[:, 0], found[:, -1]
        if (
            abs(found - np.linspace(first, last, _PARTS + 1, axis=1)).max(axis=1) < _STRAIGHT * abs(last - first)
        ).all():
            before, beyond = found[rows, after - 1], found[rows, after]
            return low + (high - low) * np.clip(before / (before - beyond), 0, 1)
    return (low + high) / 2
