"""File → Report."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox

from mechsim.errors import MechsimError
from mechsim.figures.plots.catalogue import without_lost
from mechsim.gui.dialogs import message_box
from mechsim.gui.exporting.targets import ask_target, stem_of
from mechsim.gui.window import Window
from mechsim.i18n import tr
from mechsim.report import write_report
from mechsim.report.contents import Report


def make_report(window: Window) -> None:
    """Ask for a file, and write the report for the present position to it while the window stays usable."""
    bench = window.bench
    bench.playback.pause()
    analysis, stem = bench.document.analysis, stem_of(bench.document)
    if not (analysis.mechanism.points or analysis.mechanism.sheets):
        bench.refused.emit(tr("There is nothing to show: the mechanism has no points yet."))
        return
    title = bench.document.path.stem if bench.document.path else ""
    request = without_lost(analysis, bench.request())
    kinds = {"pdf": tr("PDF document"), "html": tr("HTML page")}
    if (path := ask_target(window, bench.document, tr("Save the report"), f"{stem}-report", kinds)) is None:
        return

    def failed(problem: MechsimError) -> None:
        _tell(window, QMessageBox.Icon.Warning, tr("The report is not written. {reason}", reason=problem)).open()

    bench.notice.emit(tr("Writing the report…"))
    bench.tasks.run(
        ("report", path),
        tr("Writing the report…"),
        lambda: write_report(analysis, request, path, name=title),
        lambda report: _offer(window, path, report),
        failed,
    )


def _offer(window: Window, path: Path, report: Report) -> None:
    written = tr("Written: {file}", file=path)
    window.bench.notice.emit(written)
    box = _tell(window, QMessageBox.Icon.Information, "\n\n".join([written, *report.problems]))
    show = box.addButton(tr("Open the report"), QMessageBox.ButtonRole.AcceptRole)
    show.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(path.absolute())))
    box.open()


def _tell(window: Window, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = message_box(window, icon, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setEscapeButton(box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole))
    return box
