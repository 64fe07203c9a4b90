"""A live chart whose cursor is tied to the animation both ways."""

import math

import numpy as np
from PySide6.QtCore import QPointF, QRect, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from mechsim.core.numbers import signed
from mechsim.drawing.axes import value_range
from mechsim.drawing.chart import Chart, Curve
from mechsim.drawing.lettering import set_text
from mechsim.drawing.primitives import Text
from mechsim.export.painter import paint
from mechsim.gui.playback import Playback
from mechsim.gui.theme import theme
from mechsim.gui.throttle import Throttle
from mechsim.gui.widgets.chart_plot import Plot, curve_color

# The legend's type size and line spacing, in pixels.
_TEXT = 11.5
_ROW = 18
_LEAST_PLOT = 100
# Charts that follow each other within this time come from a drag, and are sketched until it rests.
_REST_MS = 250
_Reading = tuple[float, float] | None


class ChartView(QWidget):
    """Plots a `Chart`. The legend above it reads out the values at the cursor; a click or drag moves the mechanism.

    The cursor is painted over a stored picture of the plot, so that a frame of the animation costs little.
    """

    def __init__(self, playback: Playback) -> None:
        super().__init__()
        self.chart = Chart("", "", "", ())
        self.playback = playback
        self.plot = Plot(self)
        self._picture: QPixmap | None = None
        # Each labelled curve's index, the place of its entry, and the size of its largest values.
        self._legend: list[tuple[int, complex, float]] = []
        self._laid_out: list[str] = []
        self._top = 0
        self._sketchy = False
        self._throttle = Throttle(self, _REST_MS)
        self.setMinimumSize(180, _LEAST_PLOT + _ROW)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setCursor(Qt.CursorShape.CrossCursor)
        playback.moved.connect(self.update)
        theme().changed.connect(self._forget)

    def show_chart(self, chart: Chart) -> None:
        """Plot `chart` in place of the last one."""
        self._sketchy = self._throttle.isActive() and _legends(chart) == self._laid_out
        self.chart = chart
        self._throttle.after_pause(self._finish)
        self._forget()

    def sample(self, curve: Curve) -> int | None:
        """The sample of `curve` at the cursor."""
        return self.chart.sample_at(self.playback.coordinate, curve)

    def pixel(self, x: float, y: float) -> QPointF:
        """Where the values `x` and `y` are drawn."""
        self._drawn()
        return self.plot.to_pixels.map(QPointF(x, y)) + QPointF(0, self._top)

    def readout(self) -> list[Text]:
        """The legend with the values at the cursor, placed in pixels with y up from the top."""
        self._drawn()
        return self._entries(self._readings())

    def sizeHint(self) -> QSize:
        return QSize(320, 200)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._forget()

    def paintEvent(self, event: QPaintEvent) -> None:
        picture, readings, colors = self._drawn(), self._readings(), theme().colors
        with QPainter(self) as painter:
            painter.fillRect(QRect(0, 0, self.width(), self._top), QColor(colors["paper"]))
            painter.drawPixmap(0, self._top, picture)
            paint(painter, self._entries(readings), colors)
            self._paint_cursor(painter, readings)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        chart = self.chart
        curves = [curve for curve in chart.curves if self.sample(curve) is not None]
        if not curves or chart.at is None or not event.buttons() & Qt.MouseButton.LeftButton:
            return
        self._drawn()
        t, here = self.plot.to_pixels, event.position() - QPointF(0, self._top)
        apart = abs(np.array([t.m11() * curve.x + t.dx() - here.x() for curve in curves]))
        if not chart.keeps_pace(curves[0]):
            apart = np.hypot(apart, [t.m22() * curve.y + t.dy() - here.y() for curve in curves])
        self.playback.pause()
        self.playback.seek(float(chart.at[np.nan_to_num(apart, nan=np.inf).min(axis=0).argmin()]))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def _readings(self) -> list[_Reading]:
        return [self.chart.reading(self.playback.coordinate, curve) for curve in self.chart.curves]

    def _entries(self, readings: list[_Reading]) -> list[Text]:
        lines = [(index, at, self._entry(index, readings[index], size)) for index, at, size in self._legend]
        return [Text(at, line, _TEXT, "left", curve_color(index)) for index, at, line in lines]

    def _entry(self, index: int, reading: _Reading, size: float) -> str:
        """A curve's label with its `reading`. `size` is that of its largest values."""
        label = self.chart.curves[index].label
        if reading is None:
            return label
        x, y = (_metered(value, size) for value in reading)
        return f"{label} = ({x}; {y})" if self.chart.equal_axes else f"{label} = {y}"

    def _paint_cursor(self, painter: QPainter, readings: list[_Reading]) -> None:
        colors, area = theme().colors, self.plot.area.translated(0, self._top)
        painter.setBrush(QColor(colors["paper"]))
        ruled = self.chart.equal_axes
        for index, reading in enumerate(readings):
            if reading is None or not math.isfinite(sum(reading)):
                continue
            at = self.plot.to_pixels.map(QPointF(reading[0], reading[1])) + QPointF(0, self._top)
            if not ruled and area.left() - 1 <= at.x() <= area.right() + 1:
                ruled = True
                painter.setPen(QPen(QColor(colors["faint"]), 1))
                painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()))
            if area.adjusted(-1, -1, 1, 1).contains(at):
                painter.setPen(QPen(QColor(colors[curve_color(index)]), 1.5))
                painter.drawEllipse(at, 3.5, 3.5)

    def _drawn(self) -> QPixmap:
        if self._picture is None or self._picture.devicePixelRatio() != self.devicePixelRatioF():
            if not self._sketchy or not self._top:
                self._lay_out_legend()
            whole = self.size()
            size = QSize(whole.width(), max(whole.height() - self._top, 1))
            self._picture = self.plot.picture(self.chart, size, self._sketchy)
            if self.size() != whole:
                # Grabbing the plot lets Qt deliver a resize that was waiting.
                self._picture = None
                return self._drawn()
        return self._picture

    def _lay_out_legend(self) -> None:
        """Give each entry room for its widest value, so that none shifts during the animation."""
        self._legend, at = [], complex(10, -_ROW / 2 - 2)
        self._laid_out = _legends(self.chart)
        for index, curve in enumerate(self.chart.curves):
            if curve.label:
                axes = (curve.x, curve.y) if self.chart.equal_axes else (curve.y,)
                size = max(map(abs, value_range([values[curve.bounded] for values in axes])))
                widest = None if self.sample(curve) is None else (-size, -size)
                width = _TEXT * set_text(self._entry(index, widest, size)).width
                if at.real > 10 and at.real + width > self.width():
                    at = complex(10, at.imag - _ROW)
                self._legend.append((index, at, size))
                at += width + _TEXT
        self._top = round(-at.imag + _ROW / 2) if self._legend else 4
        self.setMinimumHeight(_LEAST_PLOT + max(self._top, _ROW))

    def _finish(self) -> None:
        if self._sketchy:
            self._sketchy = False
            self._forget()

    def _forget(self) -> None:
        self._picture = None
        self.update()


def _metered(value: float, size: float) -> str:
    """`value` with the decimals that give `size` four figures, so that its digits keep their places as it changes."""
    if not (1e-3 <= size < 1e7 and abs(value) < 10 * size):
        return signed(value, 3)
    decimals = max(3 - math.floor(math.log10(size)), 0)
    return f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def _legends(chart: Chart) -> list[str]:
    return [chart.x_label, chart.y_label, *(curve.label for curve in chart.curves)]
