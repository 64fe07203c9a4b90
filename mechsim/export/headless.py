"""Qt for painting into files, where there may be no display."""

from functools import cache

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr


@cache
def start_qt() -> object:
    """The window's application if there is one, and otherwise one that needs no display."""
    try:
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        message = tr(
            "PNG, PDF and GIF files are painted by Qt, which cannot be loaded: {cause}. Install that library "
            "(on Debian and Ubuntu: apt install libegl1 libgl1 libfontconfig1 libdbus-1-3 libxkbcommon0), "
            "or choose SVG, DXF or HTML, which do not need it.",
            cause=error,
        )
        raise MechsimError(message) from error
    return QApplication.instance() or QApplication(["mechsim", "-platform", "offscreen"])
