"""Saying what Qt lacks on this machine, before it aborts for want of it."""

import ctypes
import os
import sys

from mechsim.core.errors import MechsimError
from mechsim.core.translation import phrase, tr

# Each library with its package on Debian and Ubuntu.
_FOR_DRAWING = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb.so.1": "libxcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}


def require_libraries(x11: bool = False) -> None:
    """Raise an error that lists the missing system libraries, if Qt needs any to draw or to show a window."""
    wanted = _FOR_DRAWING | (_FOR_X11 if x11 else {}) if sys.platform == "linux" else {}
    if missing := [name for name in wanted if _load(name) is None]:
        text = phrase(
            "Qt needs system libraries that are not installed: {libraries}.\n"
            "On Debian or Ubuntu:  sudo apt install {packages}\n"
            "On other systems, install the packages that provide those files."
        )
        raise MechsimError(tr(text, libraries=", ".join(missing), packages=" ".join(wanted[name] for name in missing)))


def require_display() -> None:
    """Raise an error that says what to do, if no window can be shown."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    wayland = not platform and os.environ.get("WAYLAND_DISPLAY")
    x11 = sys.platform == "linux" and not wayland and platform in ("", "xcb")
    advice = tr(
        "Start mechsim from a desktop, or connect with “ssh -X”. Its commands need no display: see “mechsim --help”."
    )
    if x11 and not os.environ.get("DISPLAY"):
        raise MechsimError(tr("There is no display to open the window on (DISPLAY is not set).") + "\n" + advice)
    require_libraries(x11)
    if x11 and not _display_answers():
        raise MechsimError(tr("The display “{name}” does not answer.", name=os.environ["DISPLAY"]) + "\n" + advice)


def _load(name: str) -> ctypes.CDLL | None:
    try:
        return ctypes.CDLL(name)
    except OSError:
        return None


def _display_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The connection is left open: an X server with no other client resets when its last one leaves.
    return not xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None)))
