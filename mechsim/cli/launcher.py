"""``mechsim-gui``: the program for shortcuts and “Open with”, which on Windows starts with no console."""

import io
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr

from mechsim.cli import entry
from mechsim.cli.display import require_display
from mechsim.core.errors import MechsimError


def main(argv: Sequence[str] | None = None) -> int:
    """Run ``mechsim``. What it says of a failure is shown in a box, since no console may be there to read it in."""
    with redirect_stderr(io.StringIO()) as said:
        try:
            status = entry.main(argv)
        except SystemExit as stop:
            status = int(stop.code or 0)
    if status and said.getvalue():
        _show(said.getvalue().strip())
    return status


def _show(text: str) -> None:
    try:
        require_display()
    except MechsimError:
        print(text, file=sys.stderr)
        return
    from PySide6.QtWidgets import QApplication, QMessageBox

    from mechsim.gui.dialogs import message_box

    _application = QApplication.instance() or QApplication(sys.argv[:1])
    message_box(None, QMessageBox.Icon.Warning, text.removeprefix("mechsim: ")).exec()
