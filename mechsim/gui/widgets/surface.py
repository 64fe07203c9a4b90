"""A widget that shows paper: the ground that the canvas and the figure views share."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QWheelEvent
from PySide6.QtWidgets import QWidget

from mechsim.gui.theme import theme

PIXELS_PER_MM = 96 / 25.4


class Surface(QWidget):
    """Paper with its origin in the middle, `density` pixels to a millimetre. The wheel zooms and a drag pans."""

    def __init__(self) -> None:
        super().__init__()
        self.density = PIXELS_PER_MM
        self._grip: complex | None = None
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        theme().changed.connect(self.update)

    def paper(self, pixel: QPointF) -> complex:
        """The place on paper, in mm, under a pixel of the widget."""
        return complex(pixel.x() - self.width() / 2, self.height() / 2 - pixel.y()) / self.density

    def pixel(self, paper: complex) -> QPointF:
        """The inverse of `paper`."""
        return QPointF(self.width() / 2 + paper.real * self.density, self.height() / 2 - paper.imag * self.density)

    def use_millimetres(self, painter: QPainter) -> None:
        """Set `painter` to millimetres about the middle of the widget."""
        painter.translate(self.width() / 2, self.height() / 2)
        painter.scale(self.density, self.density)

    def pan(self, by: complex) -> None:
        """Move the picture `by` millimetres."""
        raise NotImplementedError

    def zoom(self, factor: float, about: complex = 0j) -> None:
        """Enlarge the picture, keeping the place `about` still."""
        raise NotImplementedError

    @property
    def panning(self) -> bool:
        """Whether a drag is moving the picture."""
        return self._grip is not None

    def start_pan(self, event: QMouseEvent) -> None:
        """Let the drag that begins with `event` move the picture."""
        self._grip = self.paper(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None:
            here = self.paper(event.position())
            self.pan(here - self._grip)
            self._grip = here

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.0015 ** event.angleDelta().y(), self.paper(event.position()))
