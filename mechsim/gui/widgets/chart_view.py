"""A live chart whose cursor is tied to the animation both ways."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap, QTransform
from PySide6.QtWidgets import QVBoxLayout, QWidget

from mechsim.export.painter import paint
from mechsim.figures.chart import Chart, Curve
from mechsim.figures.diagram import tick_step, value_range
from mechsim.figures.labels import Label, place_labels
from mechsim.figures.lettering import set_text
from mechsim.figures.primitives import SERIES, Circle, Style, Text
from mechsim.gui.playback import Playback
from mechsim.gui.theme import theme
from mechsim.notation import to_html
from mechsim.tables import number

_TEXT = 13.0
_ROW = 19


class ChartView(QWidget):
    """Plots a `Chart`. The legend above it reads out the values at the cursor; a click or drag moves the mechanism.

    The cursor is painted over a stored picture of the plot, so that a frame of the animation costs little.
    """

    def __init__(self, playback: Playback) -> None:
        super().__init__()
        self.chart = Chart("", "", "", ())
        self.playback = playback
        self.plot = pg.PlotWidget(enableMenu=False)
        self.plot.hideButtons()
        self.plot.setMouseEnabled(False, False)
        self.plot.setAntialiasing(True)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).enableAutoSIPrefix(False)
            self.plot.getAxis(side).setStyle(maxTickLevel=0)
        self.plot.getAxis("left").setWidth(52)
        self._lines: list[pg.PlotCurveItem] = []
        self._dress: object = None
        self.readout = _Readout(self)
        self.cursor_layer = _CursorLayer(self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.readout)
        layout.addWidget(self.cursor_layer, 1)
        self.setMinimumSize(180, 130)
        playback.moved.connect(self._follow)
        theme().changed.connect(self._restyle)

    def show_chart(self, chart: Chart) -> None:
        """Plot `chart` in place of the last one."""
        self.chart = chart
        colors, dress = theme().colors, (chart.x_label, chart.y_label, theme().colors["ink"])
        if dress != self._dress:
            self._dress = dress
            self.plot.setBackground(colors["paper"])
            for side, label in (("bottom", chart.x_label), ("left", chart.y_label)):
                self.plot.getAxis(side).setPen(colors["faint"])
                self.plot.getAxis(side).setTextPen(colors["ink"])
                self.plot.setLabel(side, to_html(label), color=colors["ink"])
            self.plot.showGrid(True, True, 0.2)
        while len(self._lines) > len(chart.curves):
            self.plot.removeItem(self._lines.pop())
        while len(self._lines) < len(chart.curves):
            self._lines.append(pg.PlotCurveItem(antialias=True, connect="finite"))
            self.plot.addItem(self._lines[-1])
        for index, (line, curve) in enumerate(zip(self._lines, chart.curves, strict=True)):
            pen = pg.mkPen(colors[self.color(index)], width=1 if curve.minor else 1.8)
            line.setData(np.array(curve.x), np.array(curve.y), pen=pen, antialias=True, connect="finite")
        xs, ys = (value_range([getattr(curve, axis) for curve in chart.curves]) for axis in "xy")
        step = tick_step(*xs, self.width() / 60, degrees=True)
        self.plot.getAxis("bottom").setTickSpacing(
            *((step, step) if "°" in chart.x_label and not chart.equal_axes else ())
        )
        self.plot.setAspectLocked(chart.equal_axes)
        spare = 0.14 * (ys[1] - ys[0])
        self.plot.setRange(
            xRange=xs, yRange=(ys[0] - spare, ys[1] + spare), padding=0.05 if chart.equal_axes else 0.005
        )
        self.cursor_layer.forget()
        self._follow()

    def color(self, index: int) -> str:
        """The colour role of a curve."""
        return SERIES[index % len(SERIES)]

    def sample(self, curve: Curve) -> int | None:
        """The sample of `curve` at the cursor."""
        return self.chart.sample_at(self.playback.coordinate, curve)

    def _follow(self) -> None:
        if self.isVisible():
            self.readout.update()
            self.cursor_layer.update()

    def _restyle(self) -> None:
        self.show_chart(self.chart)


class _Readout(QWidget):
    """The legend, with each curve's value at the cursor."""

    def __init__(self, view: ChartView) -> None:
        super().__init__()
        self._view = view
        self.setFixedHeight(_ROW)

    def entries(self) -> list[Text]:
        """The texts, placed in pixels with y up from the top."""
        texts, at = [], complex(10, -_ROW / 2 - 2)
        for index, curve in enumerate(self._view.chart.curves):
            if curve.label:
                sample = self._view.sample(curve)
                width = _TEXT * (set_text(curve.label).width + (1.5 if sample is None else 6.5))
                if at.real > 10 and at.real + width - _TEXT > self.width():
                    at = complex(10, at.imag - _ROW)
                value = "" if sample is None else f" = {number(curve.shown(sample))}"
                texts.append(Text(at, curve.label + value, _TEXT, "left", self._view.color(index)))
                at += width
        return texts

    def paintEvent(self, event: QPaintEvent) -> None:
        texts = self.entries()
        height = round(-texts[-1].at.imag + _ROW / 2) if texts else 4
        if height != self.height():
            self.setFixedHeight(height)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().colors["paper"]))
            paint(painter, texts, theme().colors)


class _CursorLayer(QWidget):
    """The picture of the plot with its extremes marked, and the cursor over it."""

    def __init__(self, view: ChartView) -> None:
        super().__init__()
        self._view = view
        self._picture: QPixmap | None = None
        self._to_pixels = QTransform()
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.CrossCursor)
        view.plot.setParent(self)
        view.plot.hide()

    def forget(self) -> None:
        """Draw the plot anew when it is next shown."""
        self._picture = None

    def pixel(self, curve: Curve, sample: int) -> QPointF:
        """Where a sample is drawn."""
        return self._to_pixels.map(QPointF(curve.x[sample], curve.y[sample]))

    def resizeEvent(self, event: QEvent) -> None:
        self.forget()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, colors = self._view, theme().colors
        if self._picture is None:
            self._picture = self._draw_plot()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(QColor(colors["paper"]))
            area = view.plot.getViewBox().sceneBoundingRect()
            for index, curve in enumerate(view.chart.curves):
                if (sample := view.sample(curve)) is not None and np.isfinite(curve.y[sample]):
                    at = self.pixel(curve, sample)
                    if index == 0 and not view.chart.equal_axes:
                        painter.setPen(QPen(QColor(colors["faint"]), 1))
                        painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()))
                    painter.setPen(QPen(QColor(colors[view.color(index)]), 1.5))
                    painter.drawEllipse(at, 3.5, 3.5)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        chart = self._view.chart
        curve = next((curve for curve in chart.curves if self._view.sample(curve) is not None), None)
        if curve is not None and chart.at is not None:
            t, here = self._to_pixels, event.position()
            apart = abs(t.m11() * curve.x + t.dx() - here.x())
            if not (np.diff(curve.x) >= 0).all():
                apart = np.hypot(apart, t.m22() * curve.y + t.dy() - here.y())
            self._view.playback.pause()
            self._view.playback.seek(float(chart.at[np.nan_to_num(apart, nan=np.inf).argmin()]))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def _draw_plot(self) -> QPixmap:
        view, plot = self._view, self._view.plot
        plot.resize(self.size())
        picture = plot.grab()
        self._to_pixels = plot.getViewBox().childGroup.sceneTransform()
        labels, dots = [], []
        for index, curve in enumerate(view.chart.curves):
            for sample, side in zip(
                curve.peaks() if view.chart.mark_peaks and not curve.minor else (), (-1j, 1j), strict=False
            ):
                at, color = self.pixel(curve, sample), view.color(index)
                place = complex(at.x(), -at.y()) / 3
                inward = 2 if at.x() < 100 else -2 if at.x() > self.width() - 40 else 0
                dots.append(Circle(place, 0.8, Style(None, fill=color)))
                labels.append(Label(place, number(curve.shown(sample)), side + inward, 1.0, 3.6, color))
        with QPainter(picture) as painter:
            painter.scale(3, 3)
            paint(painter, [*dots, *place_labels(labels, dots)], theme().colors)
        return picture
