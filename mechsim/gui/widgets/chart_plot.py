"""The picture of a chart, plotted by pyqtgraph."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QWidget

from mechsim.drawing.axes import Axis, marked_peaks, ranges, thinned, tick_step
from mechsim.drawing.chart import Chart
from mechsim.drawing.labels import Label, place_labels
from mechsim.drawing.lettering import set_text
from mechsim.drawing.primitives import SERIES, Box, Circle, Item, Path, Style, Text
from mechsim.export.painter import paint
from mechsim.gui.theme import theme

# Sizes in pixels: of type, of the strip that holds the name of the y axis, and of that under the plot.
_TEXT = 11.5
_NAME = 18
_BELOW = 20
_MARGIN = 8
# Labels are placed in millimetres; this many pixels stand for one.
_MM = 3.0
_MOST_POINTS = 1500


def curve_color(index: int) -> str:
    """The colour role of a chart's curve."""
    return SERIES[index % len(SERIES)]


class Plot:
    """Makes pictures of charts. In the last one, `area` is the plot and `to_pixels` maps values into it.

    pyqtgraph takes several milliseconds over axes and smooth curves. So a sketch reuses the axes for as long
    as they suit the data, and has thin curves and no extremes.
    """

    def __init__(self, parent: QWidget) -> None:
        self.widget = pg.PlotWidget(parent, enableMenu=False)
        self.widget.hide()
        self.widget.hideButtons()
        self.widget.disableAutoRange()
        self.widget.plotItem.setContentsMargins(0, 0, 0, 0)
        self.widget.plotItem.layout.setContentsMargins(0, 4, _MARGIN, 0)
        self.widget.showGrid(True, True, 0.25)
        for side in ("left", "bottom"):
            self.widget.getAxis(side).setStyle(showValues=False, maxTickLevel=0)
        self.widget.getAxis("bottom").setHeight(_BELOW)
        self.lines: list[pg.PlotCurveItem] = []
        self.area, self.to_pixels = QRectF(), QTransform()
        self._axes = (Axis(0, 1, 1), Axis(0, 1, 1))
        self._blank = QPixmap()
        self._dress: object = None

    def picture(self, chart: Chart, size: QSize, sketch: bool) -> QPixmap:
        """`chart` in `size` pixels, finished or as a quick `sketch`."""
        dress = (chart.x_label, chart.y_label, size, self.widget.devicePixelRatioF(), theme().colors["ink"])
        if dress != self._dress or not sketch or not self._suits(chart):
            axes = _axes_for(chart, size, 0.3 if sketch else 0.14)
            if (axes, dress) != (self._axes, self._dress):
                self._axes, self._dress = axes, dress
                self._blank = self._draw_axes(chart, size)
        picture = self._blank.copy()
        with QPainter(picture) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.save()
            painter.setClipRect(self.area.adjusted(-1, -1, 1, 1))
            painter.setTransform(self.to_pixels)
            (self._sketch_curves if sketch else self._draw_curves)(painter, chart)
            painter.restore()
            if not sketch:
                self._mark_peaks(painter, chart)
        return picture

    def _suits(self, chart: Chart) -> bool:
        """Whether the data still lie within the axes, and fill enough of them."""
        pairs = list(zip(self._axes, ranges(chart), strict=True))
        inside = all(axis.low <= low and high <= axis.high for axis, (low, high) in pairs)
        filled = [high - low > 0.3 * axis.span for axis, (low, high) in pairs]
        return inside and (any(filled) if chart.equal_axes else all(filled))

    def _draw_axes(self, chart: Chart, size: QSize) -> QPixmap:
        widget, colors, (x, y) = self.widget, theme().colors, self._axes
        widget.setBackground(colors["paper"])
        for side, axis in (("bottom", x), ("left", y)):
            widget.getAxis(side).setPen(colors["faint"])
            widget.getAxis(side).setTicks([axis.ticks()])
        widget.getAxis("left").setWidth(_gutter(y))
        widget.resize(size)
        widget.plotItem.setGeometry(QRectF(0, 0, size.width(), size.height()))
        widget.plotItem.layout.activate()
        widget.setRange(xRange=x[:2], yRange=y[:2], padding=0)
        blank = widget.grab()
        self.area = widget.getViewBox().mapRectToScene(widget.getViewBox().rect())
        self.to_pixels = widget.getViewBox().childGroup.sceneTransform()
        with QPainter(blank) as painter:
            paint(painter, self._numbers(chart, size), colors)
            painter.translate(_NAME / 2 + 2, self.area.center().y())
            painter.rotate(-90)
            fitting = min(_TEXT + 1, size.height() / (set_text(chart.y_label).width + 2))
            paint(painter, [Text(0j, chart.y_label, fitting)], colors)
        return blank

    def _numbers(self, chart: Chart, size: QSize) -> list[Text]:
        """The ticks' numbers, in the figures' lettering. The x axis has its name in place of the last ones."""
        x, y = self._axes
        row = -1j * (self.area.bottom() + _BELOW / 2)
        name = Text(size.width() - 4 + row, chart.x_label, _TEXT + 1, "right")
        texts, free = [name], 0.0
        for value, number in x.ticks():
            text = Text(self._place(value, y.low).real + row, number, _TEXT)
            if free < text.box.low.real and text.box.high.real + 5 < name.box.low.real:
                texts.append(text)
                free = text.box.high.real + 5
        return texts + [Text(self._place(x.low, value) - 5, number, _TEXT, "right") for value, number in y.ticks()]

    def _place(self, x: float, y: float) -> complex:
        """Where values are drawn, in pixels with y up from the top."""
        at = self.to_pixels.map(QPointF(x, y))
        return complex(at.x(), -at.y())

    def _draw_curves(self, painter: QPainter, chart: Chart) -> None:
        self.lines = []
        for index, curve in enumerate(chart.curves):
            kept = thinned(curve.y, _MOST_POINTS)
            style = Qt.PenStyle.DashLine if index // len(SERIES) % 2 else Qt.PenStyle.SolidLine
            pen = pg.mkPen(theme().colors[curve_color(index)], width=1 if curve.minor else 1.7, style=style)
            xs, ys = np.array(curve.x[kept], float), np.array(curve.y[kept], float)
            self.lines.append(pg.PlotCurveItem(xs, ys, pen=pen, antialias=True, connect="finite"))
            self.lines[-1].paint(painter, None, None)

    def _sketch_curves(self, painter: QPainter, chart: Chart) -> None:
        for index, curve in enumerate(chart.curves):
            kept = thinned(curve.y, _MOST_POINTS)
            painter.setPen(QPen(QColor(theme().colors[curve_color(index)]), 0))
            painter.drawPath(pg.arrayToQPath(curve.x[kept], curve.y[kept], connect="finite"))

    def _mark_peaks(self, painter: QPainter, chart: Chart) -> None:
        low, high = (complex(p.x(), -p.y()) / _MM for p in (self.area.bottomLeft(), self.area.topRight()))
        dots: list[Item] = []
        labels = []
        lines: list[Item] = [
            Path((low - 0.5, complex(low.real - 0.5, high.imag))),
            Path((low, complex(high.real, low.imag))),
            Path((complex(high.real + 2, low.imag), high + 2)),
        ]
        for index, curve in enumerate(chart.curves):
            step = len(curve.x) // 58 + 1
            lines.append(Path([self._place(*xy) / _MM for xy in zip(curve.x[::step], curve.y[::step], strict=True)]))
            for sample, text, side in marked_peaks(chart, curve):
                place, color = self._place(curve.x[sample], curve.y[sample]) / _MM, curve_color(index)
                inward = 3 if place.real < low.real + 8 else -3 if place.real > high.real - 8 else 0
                dots.append(Circle(place, 0.8, Style(None, fill=color)))
                labels.append(Label(place, text, side + inward, 0.7, 3.5, color))
        painter.scale(_MM, _MM)
        paint(painter, [*dots, *place_labels(labels, [*dots, *lines], frame=Box(low, high + 1j))], theme().colors)


def _axes_for(chart: Chart, size: QSize, spare: float) -> tuple[Axis, Axis]:
    """Axes for `size` pixels, with a `spare` share of the values' range above and below them."""
    (left, right), (bottom, top) = ranges(chart)
    width, height = max(size.width() - 60 - _MARGIN, 1), max(size.height() - _BELOW - 5, 1)
    room = max(spare, 17 / max(height - 34, 34) if chart.mark_peaks else 0) * (top - bottom)
    y = Axis(bottom - room, top + room, tick_step(bottom - room, top + room, height / 18, "°" in chart.y_label))
    if not chart.equal_axes:
        return Axis(left, right, tick_step(left, right, width / 38, "°" in chart.x_label)), y
    scale = (1 + spare) * max((right - left) / width, (top - bottom) / height)
    y = Axis(bottom, top, tick_step(0, scale * 30, 1)).padded((scale * height - (top - bottom)) / 2)
    width = size.width() - _gutter(y) - _MARGIN - 1
    return Axis(left, right, y.step).padded((scale * width - (right - left)) / 2), y


def _gutter(y: Axis) -> int:
    """The width that the name and the numbers of the y axis take, in pixels."""
    return _NAME + 10 + round(_TEXT * max((set_text(text).width for _, text in y.ticks()), default=0.0))
