"""Headings, formulas, tables and figures as a scrolling page."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QTextCursor,
    QTextDocument,
)
from PySide6.QtWidgets import QFrame, QMenu, QScrollArea, QWidget

from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block
from mechsim.drawing.picking import pick
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.export.markup import STYLE, block_html
from mechsim.export.painter import paint
from mechsim.gui.selection import Selection
from mechsim.gui.theme import theme
from mechsim.gui.throttle import READABLE_MS, Throttle
from mechsim.gui.widgets.surface import PIXELS_PER_MM
from mechsim.gui.widgets.table_view import copy_tables
from mechsim.model import Ref

_MARGIN = 10


class ContentView(QScrollArea):
    """Shows blocks of content. Figures shrink to the width, and pointing at them marks their parts.

    `row_clicked` has the index of a clicked row of a table, under its heading.
    """

    row_clicked = Signal(int)

    def __init__(self, selection: Selection) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.blocks: Sequence[Block] = ()
        self._page = _Page(selection, self.row_clicked.emit)
        self._pending: Callable[[], Sequence[Block]] | None = None
        self._throttle = Throttle(self, READABLE_MS)
        self.setWidget(self._page)
        self.addAction(tr("Copy the tables for a spreadsheet"), self._copy)

    def show_blocks(self, blocks: Sequence[Block]) -> None:
        """Show `blocks` now, keeping the scroll position."""
        self.blocks, self._pending = blocks, None
        self._page.set_blocks(blocks)

    def show_soon(self, make: Callable[[], Sequence[Block]]) -> None:
        """Show what `make` gives, but a few times a second at most, and only while in sight.

        Use it for what changes with every frame or drag. `make` may be called later, so it should read the
        state when it is called.
        """
        self._pending = make
        if self.isVisible():
            self._throttle.soon(self._catch_up)

    @staticmethod
    def figure_at(widget: QWidget, pixel: QPoint) -> Figure | None:
        """The figure under a pixel of `widget`, if that is the page of a view like this."""
        return widget.figure_at(QPointF(pixel)) if isinstance(widget, _Page) else None

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._page.figure_at(QPointF(self._page.mapFromGlobal(event.globalPos()))):
            # The panel's dock has the menu for figures.
            event.ignore()
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._pending is not None:
            self._throttle.now(self._catch_up)

    def _copy(self) -> None:
        copy_tables(block for block in self.blocks if isinstance(block, Table))

    def _catch_up(self) -> None:
        if self._pending is not None and self.isVisible():
            self.show_blocks(self._pending())


class _Page(QWidget):
    """Runs of text and figures, one under another."""

    def __init__(self, selection: Selection, row_clicked: Callable[[int], None]) -> None:
        super().__init__()
        self._selection, self._row_clicked = selection, row_clicked
        self._parts: list[QTextDocument | Figure] = []
        self._areas: list[QRectF] = []
        self.setMouseTracking(True)
        for signal in (selection.changed, selection.hover_changed):
            signal.connect(self.update)

    def set_blocks(self, blocks: Sequence[Block]) -> None:
        self._parts = []
        texts: list[str] = []
        for block in (*blocks, None):
            if block is None or isinstance(block, Figure):
                self._parts += [self._document("".join(texts))] if texts else []
                self._parts += [block] if block else []
                texts = []
            else:
                texts.append(block_html(block))
        self._lay_out()

    def figure_at(self, pixel: QPointF) -> Figure | None:
        parts = zip(self._parts, self._areas, strict=True)
        return next((part for part, area in parts if isinstance(part, Figure) and area.contains(pixel)), None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(theme().colors["paper"]))
            for part, area in zip(self._parts, self._areas, strict=True):
                if area.intersects(QRectF(event.rect())):
                    painter.save()
                    painter.translate(area.topLeft())
                    if isinstance(part, Figure):
                        painter.scale(*[area.width() / part.box.width] * 2)
                        painter.translate(-part.box.low.real, part.box.high.imag)
                        paint(painter, part.items, theme().colors, self._selection.marks())
                    else:
                        part.drawContents(painter, QRectF(event.rect()).translated(-area.topLeft()))
                    painter.restore()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._selection.hover(self._part_at(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if ref := self._part_at(event.position()):
            self._selection.select([ref])
        for part, area in zip(self._parts, self._areas, strict=True):
            if isinstance(part, QTextDocument) and area.contains(event.position()):
                cursor = QTextCursor(part)
                cursor.setPosition(
                    part.documentLayout().hitTest(event.position() - area.topLeft(), Qt.HitTestAccuracy.FuzzyHit)
                )
                if (table := cursor.currentTable()) and (row := table.cellAt(cursor).row()):
                    self._row_clicked(row - 1)

    def leaveEvent(self, event: QEvent) -> None:
        self._selection.hover(None)

    def _part_at(self, pixel: QPointF) -> Ref | None:
        for part, area in zip(self._parts, self._areas, strict=True):
            if isinstance(part, Figure) and area.contains(pixel):
                offset = complex(pixel.x() - area.left(), area.bottom() - pixel.y())
                return pick(part.items, part.box.low + offset * part.box.width / area.width())
        return None

    def _document(self, html: str) -> QTextDocument:
        colors, document = theme().colors, QTextDocument()
        document.setDefaultFont(self.font())
        document.setDocumentMargin(0)
        document.setDefaultStyleSheet(STYLE.format(**colors, rule=self.palette().mid().color().name()))
        document.setHtml(f"<body>{html}</body>")
        return document

    def _lay_out(self) -> None:
        self._areas, top, room = [], float(_MARGIN), max(self.width() - 2 * _MARGIN, 50)
        for part in self._parts:
            if isinstance(part, Figure):
                scale = min(PIXELS_PER_MM, room / part.box.width)
                width, height = scale * part.box.width, scale * part.box.height
            else:
                part.setTextWidth(room)
                width, height = room, part.size().height()
            self._areas.append(QRectF(_MARGIN + (room - width) / 2, top, width, height))
            top += height + _MARGIN
        self.setMinimumHeight(round(top))
        self.update()
