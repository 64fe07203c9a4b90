"""What the user sees of a fault in the program: a plain message, and details to pass on."""

import platform
import sys
import traceback
from collections.abc import Callable
from contextlib import suppress
from types import TracebackType

from PySide6.QtCore import Qt, QTimer, qVersion
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QMessageBox

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.gui.dialogs import message_box
from mechsim.gui.features import WINDOWS
from mechsim.gui.files.autosave import Autosave
from mechsim.gui.help.about import version

# The boxes on the screen, and the faults already shown: one in painting would recur with every frame.
_boxes: list[QMessageBox] = []
_shown: set[str] = set()


def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """An exception hook that keeps the documents safe and the program running."""
    if isinstance(error, MechsimError) and WINDOWS:
        next((w for w in WINDOWS if w.isActiveWindow()), WINDOWS[0]).context.refused.emit(str(error))
        return
    for window in WINDOWS:
        with suppress(Exception):
            window.context.playback.pause()
            Autosave.of(window).write_now()
    place = "".join(traceback.format_tb(trace))
    if place not in _shown:
        _shown.add(place)
        system = f"mechsim {version()}, Python {platform.python_version()}, Qt {qVersion()}, {platform.platform()}"
        details = f"{system}\n\n{''.join(traceback.format_exception(kind, error, trace))}"
        # The fault may have come in the middle of painting, when no box can be shown.
        QTimer.singleShot(0, lambda: _show(details))


def guarded(run: Callable[[], int]) -> int:
    """Call `run` with every uncaught exception reported to the user.

    On Python 3.11, PySide 6.11 and 6.12 crash when a built-in error leaves a handler that Python itself set off, as
    `show` sets off `showEvent`: the error is still a bare string. While another exception is being handled, Python
    makes every new one a full object, so `run` is called from an ``except`` block.
    """
    sys.excepthook = report
    try:
        raise RuntimeError("not a fault: see mechsim.gui.crashes.guarded")
    except RuntimeError:
        return run()


def _show(details: str) -> None:
    text = tr(
        "mechsim met a fault of its own and could not finish that step. Your drawing is safe, and you can go on "
        "working or save it. If you report the fault, please include the details."
    )
    box = message_box(QApplication.activeWindow(), QMessageBox.Icon.Warning, text)
    box.setDetailedText(details)
    box.addButton(QMessageBox.StandardButton.Close)
    copy = box.addButton(tr("Copy the details"), QMessageBox.ButtonRole.ActionRole)
    copy.clicked.connect(lambda: QGuiApplication.clipboard().setText(details))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.finished.connect(lambda: _boxes.remove(box))
    _boxes.append(box)
    box.open()
