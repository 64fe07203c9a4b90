"""What all charts over the cycle share: the samples and the x axis."""

from collections.abc import Iterable, Sequence

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.drawing.chart import Chart, Curve
from mechsim.kinematics import Solver

# A quantity may have no bound at a limit position, so this share of the travel next to one may run off a chart.
_RUNAWAY = 0.04
_MOST_SHARES = 6


def ends_of(solver: Solver) -> list[tuple[str, int]]:
    """What ends the cycle at its start and at its stop, each with the stride that walks inwards from there."""
    return list(zip(solver.cycle.ends or ("", ""), (1, -1), strict=True))


def runaway_samples(at: Floats) -> int:
    """How many of the first coordinates may run off a chart, if they start at a limit position."""
    return int((abs(at - at[0]) < _RUNAWAY * abs(at[-1] - at[0])).sum())


class Plotter:
    """Makes charts from values at the coordinates `at` of a cycle."""

    def __init__(self, solver: Solver, at: Floats) -> None:
        self._heading = solver.drive.coordinate.heading
        self.at = at
        first, last = (runaway_samples(at[::way]) * (end == "limit") for end, way in ends_of(solver))
        self._runaway = first, last

    def curve(self, label: str, y: Floats, minor: bool = False, x: Floats | None = None) -> Curve:
        """`y` against the driver's coordinate, or against `x`."""
        return Curve(label, self.at if x is None else x, y, minor, self._runaway)

    def shares(self, named: Iterable[tuple[str, Floats]], rest: str) -> list[Curve]:
        """Thin curves for the shares of a total: none for a single one, and the smallest of many summed as `rest`."""
        sizes = [(float(np.nan_to_num(abs(y)).mean()), label, y) for label, y in named]
        shown = [share for share in sizes if share[0] > 1e-12 * max(size for size, _, _ in sizes)]
        if len(shown) > _MOST_SHARES:
            shown.sort(key=lambda share: -share[0])
            shown[_MOST_SHARES - 1 :] = [(0.0, rest, np.sum([y for _, _, y in shown[_MOST_SHARES - 1 :]], axis=0))]
        return [self.curve(label, y, True) for _, label, y in shown] if len(shown) > 1 else []

    def chart(self, title: str, y_label: str, curves: Sequence[Curve]) -> Chart:
        """`curves` against the driver's coordinate."""
        return Chart(title, self._heading, y_label, curves, self.at)
