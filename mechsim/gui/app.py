"""Starting the application."""

import sys

from PySide6.QtWidgets import QApplication

from mechsim.files import load
from mechsim.gui.features import new_window


def launch(file: str | None) -> int:
    """Open the window, on `file` if given, and run until it is closed."""
    app = QApplication(sys.argv[:1])
    window = new_window()
    window.bench.document.open(load(file or "shaper"))
    window.bench.playback.play()
    window.show()
    return app.exec()
