"""The ranges and round ticks of a chart's axes, and its marked extremes, for paper and screen alike."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechsim.core.arrays import Floats
from mechsim.core.numbers import signed
from mechsim.core.peaks import greatest
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.scales import round_scale


class Axis(NamedTuple):
    """Values from `low` to `high`, with a tick at each multiple of `step`."""

    low: float
    high: float
    step: float

    @property
    def span(self) -> float:
        return self.high - self.low

    def ticks(self) -> list[tuple[float, str]]:
        """Each tick's value and text, with enough figures to tell neighbours apart."""
        first, last = math.ceil(self.low / self.step - 1e-6), math.floor(self.high / self.step + 1e-6)
        digits = max(4, len(str(max(abs(first), abs(last)))) + 1)
        return [(k * self.step, signed(k * self.step, digits)) for k in range(first, last + 1)]

    def to_ticks(self) -> "Axis":
        """The axis lengthened to end on ticks."""
        step = self.step
        return Axis(math.floor(self.low / step + 1e-6) * step, math.ceil(self.high / step - 1e-6) * step, step)

    def padded(self, by: float) -> "Axis":
        """The axis with `by` added at each end."""
        return Axis(self.low - by, self.high + by, self.step)


class Mark(NamedTuple):
    """An extreme of a curve: its `sample`, its value as `text`, and its `side`: 1j at a top, -1j at a bottom."""

    sample: int
    text: str
    side: complex


def tick_step(low: float, high: float, count: float, degrees: bool = False) -> float:
    """A round distance between about `count` ticks; for `degrees`, a divisor or multiple of a turn."""
    least = (high - low) / max(count, 1)
    if degrees and least > 10:
        return next((step for step in (15, 30, 45, 90, 180) if step >= least), 360 * round_scale(max(least / 360, 1)))
    return round_scale(least)


def value_range(values: Sequence[Floats]) -> tuple[float, float]:
    """The least and greatest of `values`, kept apart if they are equal to within rounding."""
    joined = np.concatenate([np.empty(0), *values])
    finite = joined[np.isfinite(joined)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
    if high - low <= 1e-8 * max(abs(low), abs(high)) + 1e-10:
        spread = abs(high) / 2 if abs(high) > 1e-10 else 1.0
        return low - spread, high + spread
    return low, high


def ranges(chart: Chart) -> tuple[tuple[float, float], tuple[float, float]]:
    """What the x and the y axis must hold."""

    def xs(curve: Curve) -> Floats:
        return curve.x if not any(curve.runaway) or chart.keeps_pace(curve) else curve.x[curve.bounded]

    return value_range([xs(c) for c in chart.curves]), value_range([c.y[c.bounded] for c in chart.curves])


def marked_peaks(chart: Chart, curve: Curve) -> list[Mark]:
    """The extremes to be marked on `curve`."""
    samples = curve.peaks() if chart.mark_peaks and not curve.minor else []
    at, values, marks = chart.abscissa(curve)[curve.bounded], curve.y[curve.bounded], []
    for sample in samples:
        sign = 1 if curve.y[sample] > np.nanmin(values) else -1
        if peak := greatest(at, sign * values):
            # A magnitude that falls to zero between two samples does not go below it.
            value = max(sign * peak.value, 0.0) if np.nanmin(values) >= 0 else sign * peak.value
            marks.append(Mark(curve.runaway[0] + peak.sample, signed(curve.tidy(value)), sign * 1j))
    return marks


def thinned(values: Floats, most: int) -> NDArray[np.intp] | slice:
    """An index that leaves about `most` of many samples, keeping the least and greatest of each stretch."""
    size = 2 * len(values) // most
    if size < 3:
        return slice(None)
    starts = np.arange(0, len(values) - size + 1, size)
    stretches = values[: len(starts) * size].reshape(-1, size)
    rest = np.arange(starts[-1] + size - 1, len(values))
    return np.unique(np.concatenate([[0], starts + stretches.argmin(axis=1), starts + stretches.argmax(axis=1), rest]))
