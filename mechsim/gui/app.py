"""Starting the application."""

import signal
import sys

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mechsim.core.paths import RESOURCES
from mechsim.files import examples
from mechsim.gui import crashes, language
from mechsim.gui.features import new_window
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.files.recovery import offer_recovery
from mechsim.gui.window import Window


def start(file: str | None, chosen_language: str | None = None) -> Window:
    """Show the first window, on `file` or else on an example in motion."""
    QApplication.setApplicationName("mechsim")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icons" / "mechsim.svg")))
    language.use(chosen_language or language.remembered())
    window = new_window()
    DocumentFiles.of(window).open(file or examples.names()[0])
    window.show()
    return window


def launch(file: str | None, chosen_language: str | None = None) -> int:
    """Run the application until its last window is closed."""
    app = QApplication(sys.argv[:1])
    # Ctrl+C in the console ends the program at once; unsaved work is in the autosave.
    signal.signal(signal.SIGINT, signal.SIG_DFL)

    def run() -> int:
        offer_recovery(start(file, chosen_language))
        return app.exec()

    return crashes.guarded(run)
