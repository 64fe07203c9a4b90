"""Chosen quantities as charts and as a table."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from mechsim.analysis import Analysis
from mechsim.core.arrays import Floats
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.primitives import SERIES
from mechsim.drawing.tables import Table
from mechsim.views.plots.catalogue import HODOGRAPH, find, main_output, output_keys
from mechsim.views.plots.plotter import Plotter, ends_of, runaway_samples
from mechsim.views.plots.quantity import Family, Quantity, Samples
from mechsim.views.plots.shown import shown
from mechsim.views.request import Request


def keys_of(analysis: Analysis, request: Request) -> tuple[str, ...]:
    """The keys of what `request` plots: by default, the motion of the main output."""
    return request.quantities or output_keys(main_output(analysis))


def charts(analysis: Analysis, request: Request) -> list[Chart]:
    """A chart for each family of the quantities in `request`."""
    quantities = _shown(analysis, keys_of(analysis, request))
    if request.against == HODOGRAPH:
        return _hodographs(analysis, quantities)
    across = _one(analysis, request.against)
    found = []
    for family, members in _families([q for q in quantities if q.key != across.key] or quantities):
        samples, plot = _sampled(analysis, [across, *members])
        curves = [_curve(samples, plot, q.symbol, across, q) for q in members]
        y_label = members[0].heading if len(members) == 1 else f"{symbol(family.letter)}, {tr(family.unit)}"
        if across.across and all(q.across == across.across for q in members):
            found.append(plot.locus(tr(family.title), across.heading, y_label, curves))
        else:
            found.append(replace(plot.chart(tr(family.title), y_label, curves), x_label=across.heading))
    return found


def series(analysis: Analysis, request: Request) -> Table:
    """The plotted values at every position of the sweep, for CSV and spreadsheets."""
    return _table(Samples(analysis, analysis.motion()), find(analysis.mechanism, _columns(analysis, request)))


def counted_rows(analysis: Analysis, step: float | None = None) -> Floats:
    """The driver's coordinates from position 0 over the cycle of the loads: `step` apart, or as in the sweep."""
    at, counting = analysis.motion().at, analysis.counting()
    if not analysis.moving()[0].cycle.closed:
        return at[:: counting.way]
    steps = round(at[-1] / step) if step else len(at) - 1
    return counting.origin + counting.way * np.linspace(0, at[-1], steps + 1)


def shown_series(analysis: Analysis, request: Request, at: Floats) -> Table:
    """The plotted values as the charts show them, at the coordinates `at`."""
    solver, _ = analysis.moving()
    rows = solver.along(at)
    rows = rows.without_rates(solver.at_limit(rows))
    return _table(Samples(analysis, rows), _shown(analysis, _columns(analysis, request)))


def _columns(analysis: Analysis, request: Request) -> list[str]:
    across = [] if request.against == HODOGRAPH else [_one(analysis, request.against).key]
    return ["input", *across, *keys_of(analysis, request)]


def _table(samples: Samples, quantities: Sequence[Quantity]) -> Table:
    values = np.column_stack([_without_rounding(quantity.read(samples)) for quantity in quantities])
    return Table(tr("Values over the cycle"), [quantity.heading for quantity in quantities], values.tolist())


def _shown(analysis: Analysis, keys: Iterable[str]) -> list[Quantity]:
    return [shown(analysis.mechanism, quantity) for quantity in find(analysis.mechanism, keys)]


def _sampled(analysis: Analysis, quantities: Sequence[Quantity]) -> tuple[Samples, Plotter]:
    samples = Samples(analysis, None if any(q.dynamic for q in quantities) else analysis.chart_motion())
    return samples, Plotter(analysis.moving()[0], samples.motion().at)


def _one(analysis: Analysis, key: str) -> Quantity:
    first, *others = _shown(analysis, [key])
    if others:
        raise InputError(
            tr("“{key}” names several quantities. Plot against one, such as {one}.", key=key, one=first.key)
        )
    return first


def _families(quantities: Sequence[Quantity]) -> list[tuple[Family, list[Quantity]]]:
    """`quantities` by family, with no more in one chart than can be told apart."""
    grouped: dict[Family, list[Quantity]] = {}
    for quantity in quantities:
        grouped.setdefault(quantity.family, []).append(quantity)
    most = len(SERIES)
    return [
        (family, members[k : k + most]) for family, members in grouped.items() for k in range(0, len(members), most)
    ]


def _hodographs(analysis: Analysis, quantities: Sequence[Quantity]) -> list[Chart]:
    """The curve that the tip of each vector among `quantities` traces."""
    found = []
    vectors = _shown(analysis, (quantity.across for quantity in quantities if quantity.across))
    for family, members in _families(vectors):
        samples, plot = _sampled(analysis, members)
        curves = [_curve(samples, plot, x.vector, x, _one(analysis, x.key[:-1] + "y")) for x in members]
        letter = family.letter if len(family.letter) == 1 else ""
        x_label, y_label = (f"{symbol(letter, axis) if letter else symbol(axis)}, {tr(family.unit)}" for axis in "xy")
        found.append(plot.locus(tr(family.locus), x_label, y_label, curves))
    if not found:
        raise NotApplicableError(tr("Only a vector has a hodograph. Choose a moving point or a reaction."))
    return found


def _curve(samples: Samples, plot: Plotter, label: str, x: Quantity, y: Quantity) -> Curve:
    def left_out(way: int) -> int:
        # The sweep stops short of a limit position, so even a bounded value there is not the true extreme.
        even = Samples(samples.analysis, samples.analysis.motion())
        runs_away = any(_runs_away(quantity.read(even)[::way]) for quantity in (x, y))
        return runaway_samples(samples.motion().at[::way]) if runs_away else 1

    low, high = (left_out(way) if end == "limit" else 0 for end, way in ends_of(samples.analysis.moving()[0]))
    across, values = (plot.in_order(quantity.read(samples), quantity.family.counted) for quantity in (x, y))
    return Curve(label, across, values, runaway=plot.ends_in_order(low, high))


def _runs_away(values: Floats) -> bool:
    """Whether `values` grow without bound towards their start.

    The first three are ½, 1 and 2 steps from the limit. What stays finite there, even a square root, changes
    less over the first half step than over the next whole one.
    """
    first, second, third = values[:3].tolist()
    return abs(first - second) > max(abs(second - third), 1e-6 * abs(first) + 1e-9) and abs(first) > abs(third)


def _without_rounding(values: Floats) -> Floats:
    size = np.median(abs(np.nan_to_num(values, posinf=0.0, neginf=0.0)))
    return np.where(abs(values) < 1e-12 * max(float(size), 1.0), 0.0, values)
