"""What all charts over the cycle share: the samples, the x axis, and a page of several."""

from collections.abc import Iterable, Sequence

import numpy as np

from mechsim.arrays import Floats
from mechsim.dynamics.grid import even_samples
from mechsim.figures.chart import Chart, Curve
from mechsim.figures.content import PAGE_WIDTH
from mechsim.figures.diagram import diagram
from mechsim.figures.primitives import Figure, Item, Text, moved
from mechsim.kinematics import Solver
from mechsim.kinematics.tables import coordinate_heading

# Forces have no bound at a limit position, so this share of the travel next to one may run off a chart.
_RUNAWAY = 0.04
_MOST_SHARES = 6


class Plotter:
    """Makes charts from values at the coordinates `at` of a cycle."""

    def __init__(self, solver: Solver, at: Floats) -> None:
        self._heading = coordinate_heading(solver.mechanism)
        self._even = even_samples(at)
        self.at = at[self._even]
        first, last = (int(_RUNAWAY * len(self.at)) * (end == "limit") for end in solver.cycle.ends or ("", ""))
        self._runaway = first, last

    def curve(self, label: str, y: Floats, minor: bool = False, x: Floats | None = None) -> Curve:
        """`y` against the driver's coordinate, or against `x`."""
        return Curve(label, self.at if x is None else x[self._even], y[self._even], minor, self._runaway)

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


def stack(charts: Sequence[Chart], caption: str, cursor: float | None = None, height: float = 38.0) -> Figure:
    """The charts for paper, one under another, each under its title."""
    items: list[Item] = []
    top = 0.0
    for chart in charts:
        drawn = diagram(chart, PAGE_WIDTH - 16, height * (1.6 if chart.equal_axes else 1), cursor)
        name = next(item for item in drawn.items if isinstance(item, Text) and item.text == chart.y_label)
        title = Text(complex(max(name.box.high.real + 6, 12), name.at.imag), chart.title, name.size, "left", "faint")
        items += [moved(item, 1j * (top - drawn.box.high.imag)) for item in (*drawn.items, title)]
        top -= drawn.box.height - 2
    return Figure(items, caption)
