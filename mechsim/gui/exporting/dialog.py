"""The export dialog: a preview, then a file or the clipboard."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QLabel, QPushButton, QStackedWidget

from mechsim.core.errors import MechsimError
from mechsim.core.translation import plural, tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.page_layout import a4_pages
from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.export import paper
from mechsim.export.animation import FRAME_MS, animation
from mechsim.export.formats import ANIMATION, DPI, FORMATS, TABULAR, export, tables_of
from mechsim.export.palette import PRINT
from mechsim.gui.dialogs import fit_to_screen
from mechsim.gui.exporting.clipboard import clipping, copy_drawing
from mechsim.gui.exporting.options import Options
from mechsim.gui.exporting.preview import Preview
from mechsim.gui.exporting.targets import ask_target, stem_of
from mechsim.gui.status import TaskProgress
from mechsim.gui.theme import theme
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.layouts import column, row
from mechsim.gui.widgets.table_view import copy_tables
from mechsim.gui.window import Window
from mechsim.views import view
from mechsim.views.plots.catalogue import without_lost

T = TypeVar("T")
# The preview shows this many rows of a table, and this many tables.
_ROWS, _TABLES = 24, 30


class ExportDialog(QDialog):
    """Exports the mechanism as the window shows it. Its work runs in the background, and Cancel stops it.

    It opens on the view `first`, or else on the one last exported.
    """

    def __init__(self, window: Window, first: str = "") -> None:
        super().__init__(window)
        self.setWindowTitle(tr("Export a view"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._context = context = window.context
        context.playback.pause()
        self._analysis = context.document.analysis
        self._tables: Sequence[Table] = ()
        self.options = Options(self._analysis, without_lost(self._analysis, context.request()), first)
        self.preview, self.tables, self._pages = Preview(), ContentView(context.selection), QStackedWidget()
        self.note = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.progress = TaskProgress(140)
        self.copy, self.save, self.leave = QPushButton(tr("Copy")), QPushButton(tr("Save…")), QPushButton()
        self._lay_out()
        self.options.changed.connect(self._prepare)
        self.options.at.refused.connect(lambda text: self._say(text, warning=True))
        self.copy.clicked.connect(self._copy)
        self.save.clicked.connect(self._save)
        self.leave.clicked.connect(self.reject)
        self._prepare()

    @property
    def writing(self) -> bool:
        """Whether a file or the clipboard's content is being made."""
        return self in self._context.tasks.running

    def reject(self) -> None:
        """Stop the writing if there is any, and otherwise close."""
        if not self.writing:
            super().reject()
            return
        self._context.tasks.drop(self)
        self._say(tr("Cancelled. Nothing is written."))
        self._show_progress()

    def done(self, result: int) -> None:
        self._context.tasks.drop(self.preview)
        self.options.remember()
        self._context.choose(color=self.options.color.isChecked())
        super().done(result)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a box for a number confirms the number, and is not yet meant for Save.
        typing = self.focusWidget() in (self.options.at, self.options.dpi, self.options.frames)
        if not (typing and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)):
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        self._pages.addWidget(self.preview)
        self._pages.addWidget(self.tables)
        self.copy.setToolTip(tr("Copy to the clipboard, to paste into a document or a spreadsheet"))
        self.save.setDefault(True)
        self.note.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        top = row(self.options, self._pages, grow=self._pages, spacing=12)
        bottom = row(self.note, self.progress, self.copy, self.save, self.leave, grow=self.note)
        self.setLayout(column(top, bottom, grow=top))
        fit_to_screen(self, QSize(960, 680))

    def _prepare(self) -> None:
        """Work out the preview. Until it is there, there is nothing to save."""
        analysis, options = self._analysis, self.options
        name, request, frames = options.view, options.request, options.finish.frames
        self._tables = ()
        self._show_message(tr("Calculating…"))
        if options.suffix in TABULAR:
            self._run(self.preview, lambda: tables_of(analysis, name, request), self._show_tables)
        elif name == ANIMATION:
            self._run(self.preview, lambda: animation(analysis, request, frames), self._show_frames)
        else:
            self._run(self.preview, lambda: [view(name).figure(analysis, request)], self._show_frames)

    def _run(self, key: object, work: Callable[[], T], done: Callable[[T], None]) -> None:
        def failed(problem: MechsimError) -> None:
            if key is self:
                self._say(str(problem), warning=True)
            else:
                self._show_message(str(problem))
            self._show_progress()

        def finished(result: T) -> None:
            done(result)
            self._show_progress()

        self._context.tasks.run(key, tr("Exporting…"), work, finished, failed)
        self._show_progress()

    def _show_message(self, text: str) -> None:
        self.preview.show_message(text)
        self._pages.setCurrentWidget(self.preview)
        self._say("")

    def _show_frames(self, frames: Sequence[Figure]) -> None:
        suffix, finish, box = self.options.suffix, self.options.finish, frames[0].box
        self.preview.show_frames(frames, PRINT if suffix == "dxf" else finish.palette)
        notes = [tr("{width:.0f} × {height:.0f} mm", width=box.width, height=box.height)]
        if suffix == "pdf" and (pages := a4_pages(frames[0])):
            notes = [plural("{count} page of A4", "{count} pages of A4", len(pages))]
        if suffix in DPI:
            width, height = paper.pixel_size(frames[0], finish.dpi or DPI[suffix])
            notes.append(tr("{width} × {height} pixels", width=width, height=height))
        if suffix == "gif":
            count, seconds = len(frames), len(frames) * FRAME_MS / 1000
            notes[0] = plural("{count} frame in {time:g} s", "{count} frames in {time:g} s", count, time=seconds)
        elif (suffix, self.options.view) == ("dxf", "scheme"):
            notes = [tr("At real size, in the mechanism's own coordinates, with the path of every point")]
        else:
            notes.append(tr("true to scale when printed at 100 %"))
        self._say(" · ".join(notes))

    def _show_tables(self, tables: Sequence[Table]) -> None:
        self._tables = tables
        blocks: list[Block] = []
        for table in tables[:_TABLES]:
            blocks.append(replace(table, rows=table.rows[:_ROWS]))
            if len(table.rows) > _ROWS:
                rows = plural("The file has {count} row.", "The file has {count} rows.", len(table.rows))
                blocks.append(Paragraph(rows))
        self.tables.show_blocks(blocks)
        self._pages.setCurrentWidget(self.tables)
        counted = plural("{count} table.", "{count} tables.", len(tables))
        self._say(counted + " " + tr("The file has every digit of each number."))

    def _show_progress(self) -> None:
        running = self._context.tasks.running
        task = running.get(self) or running.get(self.preview)
        ready = task is None and bool(self._tables or self.preview.frames)
        self.save.setEnabled(ready)
        self.copy.setEnabled(ready and self.options.view != ANIMATION)
        self.options.setEnabled(not self.writing)
        self.leave.setText(tr("Cancel") if self.writing else tr("Close"))
        self.progress.follow(task)

    def _say(self, text: str, warning: bool = False) -> None:
        self.note.setText(text)
        self.note.setStyleSheet(f"color: {theme().colors['warning']}" if warning else "")

    def _save(self) -> None:
        analysis, document, options = self._analysis, self._context.document, self.options
        name, request, suffix, finish = options.view, options.request, options.suffix, options.finish
        stem = f"{stem_of(document)}-{name}.{suffix}"
        if (path := ask_target(self, document, self.windowTitle(), stem, {suffix: tr(FORMATS[suffix])})) is not None:
            self._say(tr("Exporting…"))
            written = tr("Written: {file}", file=path)
            self._run(self, lambda: export(analysis, name, request, path, finish), lambda _: self._say(written))

    def _copy(self) -> None:
        if self._tables:
            copy_tables(self._tables)
            self._say(tr("The table is on the clipboard. Paste it into a spreadsheet."))
            return
        figure, finish = self.preview.frames[0], self.options.finish
        self._run(self, lambda: clipping(figure, finish), lambda made: self._say(copy_drawing(made)))
