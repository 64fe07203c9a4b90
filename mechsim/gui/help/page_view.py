"""One page of the manual, set from its Markdown."""

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import (
    QImageReader,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from mechsim.gui.theme import theme

# The room round the page, above a heading and within a table's cell, in pixels.
_MARGIN, _ABOVE_HEADING, _IN_CELL = 16, 16, 4


class PageView(QTextBrowser):
    """Shows a page with its pictures no wider than itself. Its links are left to `anchorClicked`."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.file: Path | None = None
        theme().changed.connect(self._recolor)

    def show_page(self, file: Path) -> None:
        """Show `file` from its top."""
        self.file = file
        document = self.document()
        document.setBaseUrl(QUrl.fromLocalFile(file))
        features = QTextDocument.MarkdownFeature
        document.setMarkdown(file.read_text(encoding="utf-8"), features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        document.setDocumentMargin(_MARGIN)
        self._space_headings()
        self._rule_tables()
        self._fit_pictures()
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def show_heading(self, anchor: str) -> None:
        """Scroll to the heading that a link names as `anchor`."""
        for block in self._blocks():
            name = re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")
            if block.blockFormat().headingLevel() and name == anchor:
                top = self.document().documentLayout().blockBoundingRect(block).top()
                self.verticalScrollBar().setValue(round(top))

    def show_next(self, text: str) -> None:
        """Select the next place that has `text`, going round to the top."""
        if not self.find(text.strip()):
            self.moveCursor(QTextCursor.MoveOperation.Start)
            self.find(text.strip())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _recolor(self) -> None:
        if self.file is not None:
            self.show_page(self.file)

    def _blocks(self) -> Iterator[QTextBlock]:
        return map(self.document().findBlockByNumber, range(self.document().blockCount()))

    def _space_headings(self) -> None:
        for block in self._blocks():
            if (form := block.blockFormat()).headingLevel():
                form.setTopMargin(_ABOVE_HEADING)
                form.setBottomMargin(_IN_CELL)
                QTextCursor(block).setBlockFormat(form)

    def _rule_tables(self) -> None:
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                form = table.format()
                form.setBorder(1)
                form.setBorderCollapse(True)
                form.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                form.setBorderBrush(self.palette().mid())
                form.setCellPadding(_IN_CELL)
                form.setBottomMargin(_MARGIN / 2)
                table.setFormat(form)

    def _fit_pictures(self) -> None:
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 3 * _MARGIN
        for block in self._blocks():
            for run in block.textFormats():
                if run.format.isImageFormat() and self.file is not None:
                    picture, cursor = run.format.toImageFormat(), QTextCursor(block)
                    picture.setWidth(min(QImageReader(str(self.file.parent / picture.name())).size().width(), room))
                    cursor.setPosition(block.position() + run.start)
                    cursor.setPosition(cursor.position() + run.length, QTextCursor.MoveMode.KeepAnchor)
                    cursor.setCharFormat(picture)
