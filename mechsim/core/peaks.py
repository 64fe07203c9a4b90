"""The greatest value of a sampled function, however unevenly it is sampled."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechsim.core.arrays import Floats

# A top is a smooth arc if the bend at the samples beside it is within this share of its own.
_SAME_BEND = 0.3
# Tops that differ by this share are equally high.
_TIE = 1e-12


class Peak(NamedTuple):
    """The greatest `value` of a function, the place where it is `at`, and the nearest `sample`."""

    value: float
    at: float
    sample: int


class Tops(NamedTuple):
    """The local maxima of a function. Each may truly be higher than its value by about its `doubt`."""

    values: Floats
    at: Floats
    samples: NDArray[np.intp]
    doubts: Floats


def tops(at: Floats, values: Floats) -> Tops:
    """The local maxima: between the samples where the function is a smooth arc, but not at a corner or a jump."""
    heights = np.concatenate([[-np.inf], np.where(np.isfinite(values), values, -np.inf), [-np.inf]])
    before, here, after = heights[:-2], heights[1:-1], heights[2:]
    samples = np.flatnonzero((here >= before) & (here >= after) & (here > np.minimum(before, after)))
    near = samples + np.arange(-2, 3)[:, None]
    inside = near.clip(0, len(values) - 1)
    x, y = at[inside], np.where(near == inside, values[inside], np.nan)
    with np.errstate(all="ignore"):
        steps = np.diff(x, axis=0)
        slopes = np.diff(y, axis=0) / steps
        bends = np.diff(slopes, axis=0) / (x[2:] - x[:-2])
        bend, change = bends[1], abs(bends - bends[1]).max(axis=0)
        smooth = change < _SAME_BEND * abs(bend)
        slope = slopes[1] + bend * steps[1]
        shift = np.where(smooth, -slope / (2 * bend), 0.0)
        gain = np.where(smooth, slope * shift / 2, 0.0)
        widest = abs(steps[1:3]).max(axis=0)
        # At a corner or a jump, the slope of either side may go on for a whole step.
        doubts = np.where(smooth, change * widest**2 / 4, np.fmax.reduce(abs(slopes[1:3])) * widest)
    return Tops(y[2] + gain, x[2] + shift, samples, np.nan_to_num(doubts))


def greatest(at: Floats, values: Floats) -> Peak | None:
    """The first of the highest `tops`; None if no value is finite."""
    found = tops(at, values)
    if not len(found.samples):
        return None
    highest = found.values.max()
    best = np.argmax(found.values >= highest - _TIE * abs(highest))
    return Peak(float(found.values[best]), float(found.at[best]), int(found.samples[best]))
