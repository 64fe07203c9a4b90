"""What all charts over the cycle share: the samples and the x axis."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.drawing.chart import Chart, Curve
from mechsim.kinematics import Solver
from mechsim.kinematics.counting import counting_of

# A quantity may have no bound at a limit position, so this share of the travel next to one may run off a chart.
_RUNAWAY = 0.04
_MOST_SHARES = 6
# In degrees: a sample is in position 0, or just beside it.
_SAME, _BESIDE = 1e-6, 1e-3


def ends_of(solver: Solver) -> list[tuple[str, int]]:
    """What ends the cycle at its start and at its stop, each with the stride that walks inwards from there."""
    return list(zip(solver.cycle.ends or ("", ""), (1, -1), strict=True))


def runaway_samples(at: Floats) -> int:
    """How many of the first coordinates may run off a chart, if they start at a limit position."""
    return int((abs(at - at[0]) < _RUNAWAY * abs(at[-1] - at[0])).sum())


class Plotter:
    """Makes charts from values at the rising coordinates `at` of a cycle.

    Charts run from position 0 the way that the driver moves, so time runs to the right. `x` is how far the driver has
    gone at each of their samples, and `at` its coordinate there.
    """

    def __init__(self, solver: Solver, at: Floats) -> None:
        self._heading, self._given = solver.drive.coordinate.counted_heading, at
        self._counting, self._closed = counting_of(solver), solver.cycle.closed
        origin, way, _ = self._counting
        if self._closed:
            period = at[-1] - at[0]
            gone = self._counting.gone(at[:-1], period)
            inner = np.flatnonzero((gone > _SAME) & (gone < period - _SAME))
            self._order = inner[np.argsort(gone[inner])]
            self.x = np.concatenate([[0.0], gone[self._order], [period]])
        else:
            self._order = np.arange(len(at))[::way]
            self.x = self._counting.gone(at[self._order])
        self.at = origin + way * self.x
        ends = [runaway_samples(at[::stride]) * (end == "limit") for end, stride in ends_of(solver)]
        self.runaway = self.ends_in_order(*ends)

    def ends_in_order(self, low: int, high: int) -> tuple[int, int]:
        """What belongs to the low and the high end of the coordinate, as the chart meets them."""
        return (low, high) if self._counting.way > 0 else (high, low)

    def at_origin(self, y: Floats) -> float:
        """The value of `y` in position 0."""
        return float(np.interp(self._counting.origin, self._given, y))

    def in_order(self, y: Floats, growing: bool = False) -> Floats:
        """The values `y` at the samples of a chart. A `growing` quantity, such as work, goes on from cycle to cycle."""
        inner = y[self._order]
        if not self._closed:
            return inner
        # A load may jump in position 0. Then it has samples just beside, and each end takes the one on its side.
        first, last = (
            inner[end] if abs(self.x[beside] - self.x[end]) < _BESIDE and not growing else self.at_origin(y)
            for end, beside in ((0, 1), (-1, -2))
        )
        values = np.concatenate([[first], inner, [last]])
        if growing:
            sampled = np.concatenate([self.at[:1], self._given[self._order], self.at[:1]])
            values += (y[-1] - y[0]) * np.round((self.at - sampled) / self.x[-1])
        return values

    def curve(self, label: str, y: Floats, minor: bool = False, x: Floats | None = None) -> Curve:
        """`y` against the driver's travel, or against `x`."""
        return Curve(label, self.x if x is None else self.in_order(x), self.in_order(y), minor, self.runaway)

    def work(self, label: str, y: Floats, minor: bool = False, x: Floats | None = None) -> Curve:
        """The same for a work or an energy, which counts from position 0."""
        return replace(self.curve(label, y, minor, x), y=self.in_order(y - self.at_origin(y), growing=True))

    def shares(self, named: Iterable[tuple[str, Floats]], rest: str) -> list[Curve]:
        """Thin curves for the shares of a total: none for a single one, and the smallest of many summed as `rest`."""
        sizes = [(float(np.nan_to_num(abs(y)).mean()), label, y) for label, y in named]
        shown = [share for share in sizes if share[0] > 1e-12 * max(size for size, _, _ in sizes)]
        if len(shown) > _MOST_SHARES:
            shown.sort(key=lambda share: -share[0])
            shown[_MOST_SHARES - 1 :] = [(0.0, rest, np.sum([y for _, _, y in shown[_MOST_SHARES - 1 :]], axis=0))]
        return [self.curve(label, y, True) for _, label, y in shown] if len(shown) > 1 else []

    def chart(self, title: str, y_label: str, curves: Sequence[Curve]) -> Chart:
        """`curves` against the driver's travel."""
        return Chart(title, self._heading, y_label, curves, self.at, closed=self._closed)

    def locus(self, title: str, x_label: str, y_label: str, curves: Sequence[Curve], equal_axes: bool = True) -> Chart:
        """`curves` of one quantity against another, such as a hodograph."""
        return Chart(title, x_label, y_label, curves, self.at, equal_axes, False, self._closed)
