"""A chart drawn for paper, with round ticks, a legend and its extremes marked."""

from collections.abc import Sequence
from itertools import cycle

import numpy as np

from mechsim.core.arrays import Complexes
from mechsim.drawing.axes import Axis, marked_peaks, ranges, thinned, tick_step
from mechsim.drawing.blocks import PAGE_WIDTH
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.labels import Label, place_labels
from mechsim.drawing.lettering import set_text
from mechsim.drawing.primitives import SERIES, Box, Circle, Dash, Figure, Item, Path, Style, Text, moved
from mechsim.drawing.scales import round_scale

_SMALL = 3.0
_GRID = Style("grid", 0.15)
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash-dot", "dotted")
# The widths of a major and of a minor curve: while the dashes last, and once they come round again.
_WIDTHS = ((0.45, 0.8), (0.28, 0.12))
# The room at the left for the numbers of the y axis, in mm.
_GUTTER = 14.0
# How far the value of a peak may stand outside the plot.
_MARGIN = 6.0
_MOST_POINTS = 3000


def diagram(chart: Chart, width: float = 165.0, height: float = 48.0, cursor: float | None = None) -> Figure:
    """`chart` within about `width` mm, its plot `height` mm tall, marked at the driver's coordinate `cursor`."""
    plot = _Plot(chart, width - _GUTTER - _MARGIN, height)
    grid, items = plot.grid(), plot.frame()
    labels: list[Label] = []
    styles = _styles(chart.curves)
    for curve, style in zip(chart.curves, styles, strict=True):
        points = np.asarray(plot.place(curve.x, curve.y), complex)
        items.append(Path(plot.clipped(points[thinned(curve.y, _MOST_POINTS)]), style))
        for sample, text, side in marked_peaks(chart, curve):
            items.append(Circle(points[sample], 0.6, Style(style.color, 0.1, style.color)))
            labels.append(Label(points[sample], text, plot.inwards(points[sample], side), 1.0, _SMALL))
        reading = None if cursor is None else chart.reading(cursor, curve)
        if reading is not None and plot.holds(here := complex(plot.place(*reading))):
            items.append(Circle(here, 0.9, Style(style.color, 0.3, "paper")))
    if len(chart.curves) > 1:
        items += _legend(chart, styles, plot.corner.real, width - _GUTTER - _MARGIN)
    room = Box(complex(-_GUTTER, -_MARGIN), plot.corner + complex(_MARGIN, _MARGIN))
    return Figure(grid + items + place_labels(labels, items, frame=room), chart.title)


def stack(charts: Sequence[Chart], caption: str, cursor: float | None = None, height: float = 38.0) -> Figure:
    """`charts` at the width of a page, one under another and each under its title. A hodograph is taller."""
    items: list[Item] = []
    top = 0.0
    for chart in charts:
        drawn = diagram(chart, PAGE_WIDTH - 16, height * (1.45 if chart.equal_axes else 1), cursor)
        name = next(item for item in drawn.items if isinstance(item, Text) and item.text == chart.y_label)
        title = Text(complex(max(name.box.high.real + 6, 12), name.at.imag), chart.title, name.size, "left", "faint")
        items += [moved(item, 1j * (top - drawn.box.high.imag)) for item in (*drawn.items, title)]
        top -= drawn.box.height - 2
    return Figure(items, caption)


class _Plot:
    """The rectangle of a chart, from the origin to `corner`, and its axes."""

    def __init__(self, chart: Chart, width: float, height: float) -> None:
        self.chart = chart
        xs, ys = ranges(chart)
        x = Axis(*xs, tick_step(*xs, width / 12, "°" in chart.x_label))
        y = Axis(*ys, tick_step(*ys, height / 6.5, "°" in chart.y_label))
        if chart.equal_axes:
            step = round_scale(12 * max(x.span / width, y.span / height))
            x, y = Axis(*xs, step).padded(step / 100).to_ticks(), Axis(*ys, step).padded(step / 100)
        elif any(marked_peaks(chart, curve) for curve in chart.curves):
            # Room for the values of the extremes, outside the curves.
            y = y.padded(y.span * 5.8 / max(height - 11.6, 10))
        self.x, self.y = x, y.to_ticks() if chart.equal_axes or not chart.mark_peaks else y
        self.across, self.up = width / self.x.span, height / self.y.span
        if chart.equal_axes:
            self.across = self.up = min(self.across, self.up)
        self.corner = complex(self.x.span * self.across, self.y.span * self.up)

    def place(self, x: float | np.ndarray, y: float | np.ndarray) -> complex | Complexes:
        x, y = (np.where(np.isfinite(values), values, np.nan) for values in (x, y))
        return (x - self.x.low) * self.across + 1j * ((y - self.y.low) * self.up)

    def holds(self, place: complex | Complexes) -> np.ndarray:
        offset = np.asarray(place) - self.corner / 2
        return (abs(offset.real) <= self.corner.real / 2 + 1e-3) & (abs(offset.imag) <= self.corner.imag / 2 + 1e-3)

    def clipped(self, points: Complexes) -> Complexes:
        """`points` with a gap wherever they run off the plot."""
        inside = self.holds(points)
        kept = np.where(inside, points, np.nan)
        for index in np.flatnonzero(inside[:-1] != inside[1:]):
            near, far = (index, index + 1) if inside[index] else (index + 1, index)
            if np.isfinite(points[far]):
                way = np.linspace(points[near], points[far], 200)
                kept[far] = way[self.holds(way)][-1]
        return kept

    def inwards(self, place: complex, side: complex) -> complex:
        """The direction `side`, turned away from the plot's left and right edges."""
        return side + (1.5 if place.real < 10 else -1.5 if place.real > self.corner.real - 10 else 0)

    def grid(self) -> list[Item]:
        xs = ((x - self.x.low) * self.across for x, _ in self.x.ticks())
        ys = (((y - self.y.low) * self.up * 1j, y) for y, _ in self.y.ticks())
        return [
            *(Path((complex(x), complex(x, self.corner.imag)), _GRID) for x in xs),
            *(Path((at, at + self.corner.real), _GRID if y else Style("faint", 0.2)) for at, y in ys),
        ]

    def frame(self) -> list[Item]:
        """The border, with the numbers and names of the axes."""
        corner, across = self.corner, self.x.ticks()
        room = max((set_text(text).width for _, text in across), default=0.0) * _SMALL + 1.5
        every = int(room / (self.x.step * self.across)) + 1
        return [
            Path((0, corner.real, corner, 1j * corner.imag), closed=True),
            *(Text((x - self.x.low) * self.across - 3.0j, text, _SMALL) for x, text in across[::every]),
            *(Text((y - self.y.low) * self.up * 1j - 1.3, text, _SMALL, "right") for y, text in self.y.ticks()),
            Text(complex(-_GUTTER, corner.imag + 4.0), self.chart.y_label, 3.4, "left"),
            Text(corner.real - 7.6j, self.chart.x_label, 3.4, "right"),
        ]


def _styles(curves: Sequence[Curve]) -> list[Style]:
    """Curves differ in dashes as well as in colour, so that they can be told apart in black."""
    return [
        Style(color, _WIDTHS[curve.minor][index // len(_DASHES) % 2], dash=dash)
        for index, (curve, color, dash) in enumerate(zip(curves, cycle(SERIES), cycle(_DASHES)))
    ]


def _legend(chart: Chart, styles: Sequence[Style], plot_width: float, width: float) -> list[Item]:
    """Rows of `width` mm under the plot. The first shares the line of the x axis's name, as far as there is room."""
    items: list[Item] = []
    at, room = -8.0j, plot_width - set_text(chart.x_label).width * 3.4 - 5
    for curve, style in zip(chart.curves, styles, strict=True):
        if curve.label:
            length = 11 + set_text(curve.label).width * _SMALL
            if at.real + length > room and (at.real or room < width):
                at, room = 1j * (at.imag - 4.8), width
            items += [Path((at, at + 9.5), style), Text(at + 11, curve.label, _SMALL, "left")]
            at += length + 5
    return items
