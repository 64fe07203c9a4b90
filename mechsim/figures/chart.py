"""A diagram as data. The window plots it live, and `diagram` draws it for paper."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechsim.arrays import Floats


@dataclass(frozen=True, eq=False)
class Curve:
    """Values `y` against `x`; NaN leaves a gap. A `minor` curve, such as a share or a tangent, is thinner."""

    label: str
    x: Floats
    y: Floats
    minor: bool = False

    def shown(self, sample: int) -> float:
        """A value as it is read out: zero if it is only rounding."""
        value = float(self.y[sample])
        return 0.0 if abs(value) < 1e-11 + 1e-9 * np.nan_to_num(abs(self.y)).max() else value

    def peaks(self) -> list[int]:
        """The indices of the least and the greatest value; none if the curve is flat."""
        finite = self.y[np.isfinite(self.y)]
        if not finite.size or np.ptp(finite) <= 1e-9 * abs(finite).max() + 1e-12:
            return []
        return [int(np.nanargmin(self.y)), int(np.nanargmax(self.y))]


@dataclass(frozen=True, eq=False)
class Chart:
    """Curves on shared axes. The axes' labels are in `notation` and include their units.

    `at` gives the first driver's coordinate for each sample of the curves of that length, which lets a
    cursor follow the animation. With `equal_axes` a unit is as long on both, as a path or hodograph needs.
    """

    title: str
    x_label: str
    y_label: str
    curves: Sequence[Curve]
    at: Floats | None = None
    equal_axes: bool = False
    mark_peaks: bool = True

    def sample_at(self, coordinate: float, curve: Curve) -> int | None:
        """The sample of `curve` nearest to a coordinate of the driver; None if the curve does not follow it."""
        if self.at is None or len(self.at) != len(curve.x):
            return None
        return int(abs(self.at - coordinate).argmin())
