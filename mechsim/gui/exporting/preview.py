"""What an exported file will look like."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from mechsim.drawing.primitives import Figure
from mechsim.export.animation import FRAME_MS
from mechsim.export.painter import paint
from mechsim.export.palette import PRINT, Palette
from mechsim.gui.widgets.surface import PIXELS_PER_MM

_MARGIN = 12


class Preview(QWidget):
    """White paper, whatever the theme, with one figure or the frames of an animation; or a message."""

    def __init__(self) -> None:
        super().__init__()
        self.frames: Sequence[Figure] = ()
        self.message = ""
        self._colors, self._index = PRINT, 0
        self._timer = QTimer(self, interval=FRAME_MS)
        self._timer.timeout.connect(self._advance)
        self.setMinimumSize(360, 300)

    def show_frames(self, frames: Sequence[Figure], colors: Palette) -> None:
        """Show `frames` in turn."""
        self.frames, self._colors, self._index, self.message = frames, colors, 0, ""
        self._run_clock()
        self.update()

    def show_message(self, message: str) -> None:
        """Say why there is no figure."""
        self.show_frames((), self._colors)
        self.message = message

    def showEvent(self, event: QShowEvent) -> None:
        self._run_clock()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = QRectF(self.rect()).adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().mid())
            if not self.frames:
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(room.adjusted(20, 0, -20, 0), flags, self.message)
                return
            figure = self.frames[self._index]
            box = figure.box
            scale = min(room.width() / box.width, room.height() / box.height, 1.5 * PIXELS_PER_MM)
            painter.translate(room.center())
            painter.scale(scale, scale)
            paper = QRectF(-box.width / 2, -box.height / 2, box.width, box.height)
            painter.fillRect(paper, QColor(self._colors["paper"]))
            painter.setClipRect(paper)
            painter.translate(-box.center.real, box.center.imag)
            paint(painter, figure.items, self._colors)

    def _run_clock(self) -> None:
        if len(self.frames) > 1 and self.isVisible():
            self._timer.start()
        else:
            self._timer.stop()

    def _advance(self) -> None:
        self._index = (self._index + 1) % len(self.frames)
        self.update()
