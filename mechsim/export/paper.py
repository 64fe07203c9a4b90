"""Figures painted as images and as pages of a PDF."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QColor, QImage, QImageWriter, QPageSize, QPainter, QPdfWriter

from mechsim.core import limits
from mechsim.core.errors import LimitError
from mechsim.core.rich_text import to_plain
from mechsim.core.translation import phrase, tr
from mechsim.drawing.page_layout import A4, MARGIN, a4_pages
from mechsim.drawing.primitives import Figure
from mechsim.export.painter import paint
from mechsim.export.palette import PRINT, Palette

MM_AN_INCH = 25.4
# Qt paints nothing beyond this many pixels from an image's corner.
_LONGEST_SIDE = 32_000
_PDF_DPI = 1200


def pixel_size(figure: Figure, dpi: float) -> tuple[int, int]:
    """The width and height of `figure` as an image."""
    width, height = (math.ceil(side * dpi / MM_AN_INCH - 1e-6) for side in (figure.box.width, figure.box.height))
    return max(width, 1), max(height, 1)


def image(figure: Figure, dpi: float, palette: Palette = PRINT) -> QImage:
    """`figure` at `dpi` pixels to an inch, which the image records, so that it too prints true to scale."""
    width, height = pixel_size(figure, dpi)
    too_large = width * height > limits.IMAGE_PIXELS or max(width, height) > _LONGEST_SIDE
    result = QImage() if too_large else QImage(width, height, QImage.Format.Format_RGB32)
    if result.isNull():
        text = phrase(
            "An image of {width} × {height} pixels is too large: the limit is {most} megapixels, and {side} pixels "
            "a side. Lower the resolution, or choose SVG or PDF."
        )
        raise LimitError(tr(text, width=width, height=height, most=limits.IMAGE_PIXELS // 10**6, side=_LONGEST_SIDE))
    result.fill(QColor(palette["paper"]))
    with QPainter(result) as painter:
        painter.scale(dpi / MM_AN_INCH, dpi / MM_AN_INCH)
        _paint_from_corner(painter, figure, palette)
    result.setDotsPerMeterX(round(1000 * dpi / MM_AN_INCH))
    result.setDotsPerMeterY(result.dotsPerMeterX())
    return result


def png(figure: Figure, dpi: float, palette: Palette = PRINT) -> bytes:
    """`figure` as a PNG file."""
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image(figure, dpi, palette))
    return bytes(buffer.data().data())


def pdf(figure: Figure, palette: Palette = PRINT) -> bytes:
    """`figure` as a PDF file of one page of its own size; a spread, as pages of A4."""
    pages = a4_pages(figure)
    book = Book(*(A4 if pages else (figure.box.width, figure.box.height)), figure.caption)
    with book.painting() as painter:
        for index, page in enumerate(pages or [figure]):
            if index:
                book.turn_page()
            painter.save()
            if pages:
                painter.translate((A4[0] - page.box.width) / 2, MARGIN)
            _paint_from_corner(painter, page, palette)
            painter.restore()
    return book.data()


class Book:
    """A PDF in the making, with pages of `width` by `height` mm."""

    def __init__(self, width: float, height: float, title: str) -> None:
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        size = QPageSize(QSizeF(width, height), QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch)
        self._writer.setPageSize(size)
        self._writer.setPageMargins(QMarginsF())
        self._writer.setResolution(_PDF_DPI)
        self._writer.setTitle(to_plain(title))
        self._writer.setCreator("mechsim")

    @contextmanager
    def painting(self) -> Iterator[QPainter]:
        """A painter whose unit is a millimetre, counted from a page's top left corner."""
        with QPainter(self._writer) as painter:
            painter.scale(_PDF_DPI / MM_AN_INCH, _PDF_DPI / MM_AN_INCH)
            yield painter

    def turn_page(self) -> None:
        """Go on to a new page."""
        self._writer.newPage()

    def data(self) -> bytes:
        """The file, once the painting is over."""
        return bytes(self._buffer.data().data())


def _paint_from_corner(painter: QPainter, figure: Figure, palette: Palette) -> None:
    painter.translate(-figure.box.low.real, figure.box.high.imag)
    paint(painter, figure.items, palette)
