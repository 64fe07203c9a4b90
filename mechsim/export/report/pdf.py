"""The report as a PDF."""

from PySide6.QtGui import QPainter

from mechsim.core import progress
from mechsim.core.progress import stage
from mechsim.drawing.page_layout import A4
from mechsim.export.painter import paint
from mechsim.export.palette import Palette
from mechsim.export.paper import Book
from mechsim.export.report.contents import Report
from mechsim.export.report.pages import CORNER, ReportPage, paginate


def pdf(report: Report, palette: Palette) -> bytes:
    """`report` on A4 pages, all in vectors and text."""
    with stage(0.0, 0.4):
        pages = paginate(report)
    book = Book(*A4, report.title)
    with book.painting() as painter:
        for index, page in enumerate(pages):
            progress.report(0.4 + 0.6 * index / len(pages))
            if index:
                book.turn_page()
            paint_page(painter, page, palette)
    return book.data()


def paint_page(painter: QPainter, page: ReportPage, palette: Palette) -> None:
    """Paint `page` with a painter whose unit is a millimetre, counted from the paper's top left corner."""
    for top, strip in page.strips:
        painter.save()
        painter.translate(CORNER[0], CORNER[1] + top)
        painter.scale(strip.size, strip.size)
        paint(painter, strip.items, palette)
        painter.restore()
