"""File → Report."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.export.formats import FileSettings
from mechsim.export.report import write_report
from mechsim.export.report.contents import Report
from mechsim.gui.dialogs import message_box
from mechsim.gui.exporting.targets import ask_target, stem_of
from mechsim.gui.window import Window
from mechsim.views.plots.catalogue import without_lost


def make_report(window: Window) -> None:
    """Ask for a file, and write the report for the present position to it while the window stays usable."""
    context = window.context
    context.playback.pause()
    analysis, stem = context.document.analysis, stem_of(context.document)
    if not (analysis.mechanism.points or analysis.mechanism.sheets):
        context.refused.emit(tr("There is nothing to show: the mechanism has no points yet."))
        return
    title = context.document.path.stem if context.document.path else ""
    request = without_lost(analysis, context.request())
    kinds = {"pdf": tr("PDF document"), "html": tr("HTML page")}
    if (path := ask_target(window, context.document, tr("Save the report"), f"{stem}-report", kinds)) is None:
        return

    def failed(problem: MechsimError) -> None:
        _tell(window, QMessageBox.Icon.Warning, tr("The report is not written. {reason}", reason=problem)).open()

    context.notice.emit(tr("Writing the report…"))
    work = partial(write_report, analysis, request, path, FileSettings(color=request.color).palette, title)
    context.tasks.run(("report", path), tr("Writing the report…"), work, partial(_offer, window, path), failed)


def _offer(window: Window, path: Path, report: Report) -> None:
    written = tr("Written: {file}", file=path)
    window.context.notice.emit(written)
    box = _tell(window, QMessageBox.Icon.Information, "\n\n".join([written, *report.problems]))
    show = box.addButton(tr("Open the report"), QMessageBox.ButtonRole.AcceptRole)
    show.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path.absolute())))
    box.open()


def _tell(window: Window, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = message_box(window, icon, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setEscapeButton(box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole))
    return box
