"""Starting the application."""

import signal
import sys
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mechsim.core.paths import RESOURCES
from mechsim.core.translation import tr
from mechsim.files import examples
from mechsim.gui import crashes, language
from mechsim.gui.features import new_window
from mechsim.gui.files.documents import DocumentFiles, recent_files
from mechsim.gui.files.recovery import offer_recovery, recovery_is_due
from mechsim.gui.window import Window


def start(file: str | None, chosen_language: str | None = None) -> Window:
    """Show the first window, on `file`, or else on the last file, or else on an example."""
    QApplication.setApplicationName("mechsim")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icons" / "mechsim.svg")))
    language.use(chosen_language or language.remembered())
    window = new_window()
    if file:
        DocumentFiles.of(window).open(file)
    elif not recent_files():
        _open_example(window, tr("New here? See Help → Tour of the window, or press F1 for the manual."))
    elif recovery_is_due():
        _open_example(window)
    else:
        _reopen(window, recent_files()[0])
    window.show()
    return window


def _reopen(window: Window, last: Path) -> None:
    """Nobody has asked for this file, so if it is gone or broken that is only mentioned in passing."""
    notice = tr("The last file, “{name}”, could not be opened, so here is an example.", name=last.name)
    DocumentFiles.of(window).open(last, lambda _: _open_example(window, notice))


def _open_example(window: Window, notice: str = "") -> None:
    context = window.context
    if notice:
        # Opening a document clears the status line.
        context.document.opened.connect(lambda: context.notice.emit(notice), Qt.ConnectionType.SingleShotConnection)
    DocumentFiles.of(window).open(examples.names()[0])


def launch(file: str | None, chosen_language: str | None = None) -> int:
    """Run the application until its last window is closed."""
    app = QApplication(sys.argv[:1])
    # Ctrl+C in the console ends the program at once; unsaved work is in the autosave.
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def run() -> int:
        offer_recovery(start(file, chosen_language))
        return app.exec()

    return crashes.guarded(run)
