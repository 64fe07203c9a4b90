"""A diagram as data. The window plots it live, and `diagram` draws it for paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechsim.core.arrays import Floats


@dataclass(frozen=True, eq=False)
class Curve:
    """Values `y` against `x`; NaN leaves a gap. A `minor` curve, such as a share or a tangent, is thinner.

    `runaway` counts the samples at its start and at its end that grow without bound towards a limit
    position. They run off the plot instead of flattening the rest, and are not taken for extremes.
    """

    label: str
    x: Floats
    y: Floats
    minor: bool = False
    runaway: tuple[int, int] = (0, 0)

    @property
    def bounded(self) -> slice:
        """The samples that the axes must hold."""
        return slice(self.runaway[0], len(self.y) - self.runaway[1])

    @cached_property
    def _noise(self) -> float:
        return 1e-11 + 1e-9 * float(np.fmax.reduce(abs(self.y[self.bounded]), initial=0.0))

    def tidy(self, value: float) -> float:
        """A value of the curve as it is read out: zero if it is only rounding."""
        return 0.0 if abs(value) < self._noise < math.inf else value

    def shown(self, sample: int) -> float:
        """The value of a sample as it is read out."""
        return self.tidy(float(self.y[sample]))

    def peaks(self) -> list[int]:
        """The indices of the least and the greatest value, in that order, of those that exist; none if flat."""
        start, stop, _ = self.bounded.indices(len(self.y))
        finite = start + np.flatnonzero(np.isfinite(self.y[start:stop]))
        if not finite.size:
            return []
        values = self.y[finite]
        least, greatest = int(finite[values.argmin()]), int(finite[values.argmax()])
        if self.y[greatest] - self.y[least] <= self._noise:
            return []
        if any(self.runaway):
            ends = [self.y[end] for end, count in zip((0, -1), self.runaway, strict=True) if count]
            return [least] * (self.y[least] < min(ends)).item() + [greatest] * (self.y[greatest] > max(ends)).item()
        return [least, greatest]


@dataclass(frozen=True, eq=False)
class Chart:
    """Curves on shared axes. The axes' labels are in rich text and include their units.

    `at` gives the first driver's coordinate for each sample of the curves of that length, which lets a
    cursor follow the animation, round and round if the cycle is `closed`. With `equal_axes` a unit is as long on
    both, as a path or hodograph needs.
    """

    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    at: Floats | None = None
    equal_axes: bool = False
    mark_peaks: bool = True
    closed: bool = False

    def abscissa(self, curve: Curve) -> Floats:
        """What the samples of `curve` follow each other in: the driver's coordinate, or else its own x."""
        return self.at if self.at is not None and len(self.at) == len(curve.x) else curve.x

    def keeps_pace(self, curve: Curve) -> bool:
        """Whether the x of `curve` rises or falls in step with the driver's coordinate, as input and time do."""
        at, x = self.abscissa(curve), curve.x
        if len(x) < 2 or at[0] == at[-1] or not np.isfinite(x).all():
            return False
        line = x[0] + (at - at[0]) * (x[-1] - x[0]) / (at[-1] - at[0])
        return bool(abs(x - line).max() < 1e-6 * abs(x[-1] - x[0]))

    def sample_at(self, coordinate: float, curve: Curve) -> int | None:
        """The sample of `curve` nearest to a coordinate of the driver; None if the curve does not follow it."""
        if self.at is None or len(self.at) != len(curve.x):
            return None
        return int(abs(self.at - self._folded(coordinate, self.at)).argmin())

    def reading(self, coordinate: float, curve: Curve) -> tuple[float, float] | None:
        """The x and y of `curve` at a coordinate of the driver, between its samples; None as for `sample_at`."""
        if (near := self.sample_at(coordinate, curve)) is None or self.at is None:
            return None
        x, y = float(curve.x[near]), float(curve.y[near])
        for other in (near - 1, near + 1):
            if 0 <= other < len(self.at) and (step := self.at[other] - self.at[near]):
                share = float((self._folded(coordinate, self.at) - self.at[near]) / step)
                if 1e-9 < share < 1 and math.isfinite(curve.y[other]):
                    x, y = x + share * (float(curve.x[other]) - x), y + share * (float(curve.y[other]) - y)
                    break
        return x, curve.tidy(y)

    def _folded(self, coordinate: float, at: Floats) -> float:
        if not self.closed:
            return coordinate
        span = at[-1] - at[0]
        return float(at[0] + span * (round((coordinate - at[0]) / span, 12) % 1))


def folded(coordinate: float, at: Floats) -> float:
    """`coordinate` within a closed cycle sampled `at` from zero; it runs past when loads take longer to repeat."""
    return coordinate % float(at[-1]) if at[0] == 0 and coordinate > at[-1] + 1e-6 > 360 else coordinate
