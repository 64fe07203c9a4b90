"""A figure on the screen."""

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from mechsim.drawing.picking import pick
from mechsim.drawing.primitives import Figure
from mechsim.export.painter import paint
from mechsim.gui.selection import Selection
from mechsim.gui.theme import theme
from mechsim.gui.widgets.surface import PIXELS_PER_MM, Surface

_LARGEST = 1.25 * PIXELS_PER_MM


class FigureView(Surface):
    """Shows a figure fitted to the widget, or a message. A double click undoes zooming and panning.

    Pointing at an item marks its part in every view, and a click selects it; `clicked` has its place in the figure.
    The picture on the screen is not to scale, so a right click exports the view that `exported_as` names in `VIEWS`.
    """

    resized = Signal()
    clicked = Signal(object)

    def __init__(self, selection: Selection) -> None:
        super().__init__()
        self.figure = Figure([])
        self.message = self.exported_as = ""
        self._selection = selection
        self._zoom, self._shift = 1.0, 0j
        self.setMinimumSize(160, 120)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        selection.changed.connect(self.update)
        selection.hover_changed.connect(self.update)

    def show_figure(self, figure: Figure) -> None:
        """Show `figure`. Give the figures of an animation one `frame`, and the view stays steady."""
        self.figure, self.message = figure, ""
        self.update()

    def show_message(self, message: str) -> None:
        """Say why there is no figure."""
        self.figure, self.message = Figure([]), message
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(420, 320)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()

    def pan(self, by: complex) -> None:
        self._shift -= by
        self.update()

    def zoom(self, factor: float, about: complex = 0j) -> None:
        factor = min(max(self._zoom * factor, 0.5), 20.0) / self._zoom
        self._zoom *= factor
        self.pan(about / factor - about)

    def paintEvent(self, event: QPaintEvent) -> None:
        box = self.figure.box
        self.density = self._zoom * min(self.width() / max(box.width, 1), self.height() / max(box.height, 1), _LARGEST)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().colors["paper"]))
            self.use_millimetres(painter)
            painter.translate(-self._middle.real, self._middle.imag)
            paint(painter, self.figure.items, theme().colors, self._selection.marks())
            painter.resetTransform()
            painter.setFont(self.font())
            painter.setPen(QColor(theme().colors["faint"]))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(16, 0, -16, 0), flags, self.message)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            return
        if ref := pick(self.figure.items, self.paper(event.position()) + self._middle):
            self._selection.select([ref])
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(self.paper(event.position()) + self._middle)
        self.start_pan(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self._selection.hover(pick(self.figure.items, self.paper(event.position()) + self._middle))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._zoom, self._shift = 1.0, 0j
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self._selection.hover(None)

    @property
    def _middle(self) -> complex:
        return self.figure.box.center + self._shift
