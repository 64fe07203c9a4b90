"""A chart drawn for paper, with round ticks, a legend and its extremes marked."""

import math
from collections.abc import Sequence
from itertools import cycle

import numpy as np

from mechsim.arrays import Floats
from mechsim.figures.chart import Chart, Curve
from mechsim.figures.labels import Label, place_labels
from mechsim.figures.lettering import set_text
from mechsim.figures.primitives import SERIES, Circle, Dash, Figure, Item, Path, Style, Text
from mechsim.figures.scales import round_scale
from mechsim.tables import number

_SMALL = 3.0
_GRID = Style("grid", 0.15)
_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash-dot", "dotted")
# The room at the left for the numbers of the y axis, in mm.
_GUTTER = 14.0
_MOST_POINTS = 3000


def tick_step(low: float, high: float, count: float, degrees: bool = False) -> float:
    """A round distance between about `count` ticks; for `degrees`, a divisor or multiple of a turn."""
    least = (high - low) / max(count, 1)
    if degrees and least > 10:
        return next((step for step in (15, 30, 45, 90, 180) if step >= least), 360 * round_scale(max(least / 360, 1)))
    return round_scale(least)


def value_range(values: Sequence[Floats]) -> tuple[float, float]:
    """The least and greatest of `values`, kept apart if they are equal to within rounding."""
    finite = np.concatenate([np.empty(0), *(v[np.isfinite(v)] for v in values)])
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
    if high - low <= 1e-8 * max(abs(low), abs(high)) + 1e-11:
        spread = abs(high) / 2 if abs(high) > 1e-11 else 1.0
        return low - spread, high + spread
    return low, high


def diagram(chart: Chart, width: float = 165.0, height: float = 48.0, cursor: float | None = None) -> Figure:
    """`chart` within about `width` mm, its plot `height` mm tall, marked at the driver's coordinate `cursor`."""
    width -= _GUTTER + 6
    (left, right), (bottom, top) = (value_range([getattr(c, axis) for c in chart.curves]) for axis in "xy")
    x_step = tick_step(left, right, width / 12, "°" in chart.x_label)
    y_step = tick_step(bottom, top, height / 6.5, "°" in chart.y_label)
    if chart.equal_axes:
        x_step = y_step = round_scale(12 * max((right - left) / width, (top - bottom) / height))
        left, right = _widened(left, right, x_step)
    bottom, top = _widened(bottom, top, y_step)
    across, up = width / (right - left), height / (top - bottom)
    if chart.equal_axes:
        across = up = min(across, up)
    corner = complex((right - left) * across, (top - bottom) * up)

    items: list[Item] = []
    for x in _ticks(left, right, x_step):
        at = complex((x - left) * across)
        items += [Path((at, at + 1j * corner.imag), _GRID), Text(at - 2.8j, _tick_text(x, x_step), _SMALL)]
    for y in _ticks(bottom, top, y_step):
        at = 1j * (y - bottom) * up
        items.append(Path((at, at + corner.real), _GRID if y else Style("faint", 0.2)))
        items.append(Text(at - 1.3, _tick_text(y, y_step), _SMALL, "right"))
    items.append(Path((0, corner.real, corner, 1j * corner.imag), closed=True))
    items.append(Text(complex(-_GUTTER, corner.imag + 4.5), chart.y_label, 3.4, "left"))
    items.append(Text(corner.real - 7.2j, chart.x_label, 3.4, "right"))

    labels: list[Label] = []
    styles = _styles(chart.curves)
    for curve, style in zip(chart.curves, styles, strict=True):
        points = np.asarray((curve.x - left) * across + 1j * (curve.y - bottom) * up, complex)
        items.append(Path(points[:: len(points) // _MOST_POINTS + 1], style))
        dot = Style(style.color, 0.1, style.color)
        for index, toward in zip(
            curve.peaks() if chart.mark_peaks and not curve.minor else (), (1j, -1j), strict=False
        ):
            inward = 1.5 if points[index].real < 10 else -1.5 if points[index].real > corner.real - 10 else 0
            outside = (points[index] - 5 * toward).imag
            side = -toward if 0 < outside < corner.imag else toward
            items.append(Circle(points[index], 0.6, dot))
            labels.append(Label(points[index], number(curve.shown(index)), side + inward, 1.0, _SMALL))
        if cursor is not None and (here := chart.sample_at(cursor, curve)) is not None and np.isfinite(points[here]):
            items.append(Circle(points[here], 0.9, Style(style.color, 0.3, "paper")))
    if len(chart.curves) > 1:
        items += _legend(chart.curves, styles, width)
    return Figure(items + place_labels(labels, [i for i in items if getattr(i, "style", None) != _GRID]), chart.title)


def _widened(low: float, high: float, step: float) -> tuple[float, float]:
    return math.floor(low / step + 1e-6) * step, math.ceil(high / step - 1e-6) * step


def _ticks(low: float, high: float, step: float) -> list[float]:
    return [k * step for k in range(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1)]


def _tick_text(value: float, step: float) -> str:
    digits = max(4, math.ceil(math.log10(max(abs(value) / step, 1))) + 1)
    return number(value, digits).replace("-", "−")


def _styles(curves: Sequence[Curve]) -> list[Style]:
    """Curves differ in dashes as well as in colour, so that they can be told apart in black."""
    return [
        Style(color, (0.25 if curve.minor else 0.45) * (1.7 if index // len(_DASHES) % 2 else 1), dash=dash)
        for index, (curve, color, dash) in enumerate(zip(curves, cycle(SERIES), cycle(_DASHES)))
    ]


def _legend(curves: Sequence[Curve], styles: Sequence[Style], width: float) -> list[Item]:
    items: list[Item] = []
    at = -12j
    for curve, style in zip(curves, styles, strict=True):
        if curve.label:
            length = 11 + set_text(curve.label).width * _SMALL
            if at.real and at.real + length > width:
                at = 1j * (at.imag - 4.8)
            items += [Path((at, at + 9.5), style), Text(at + 11, curve.label, _SMALL, "left")]
            at += length + 5
    return items
