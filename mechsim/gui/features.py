"""Putting a window together. A feature is a module with ``install(window)``."""

from importlib import import_module

from mechsim.gui.window import Window

# The open windows. Qt does not keep a window without a parent alive.
WINDOWS: list[Window] = []
_BASIC = ("files", "language", "transport", "viewing", "editing")
_PANELS = ("plans", "structure", "diagrams", "dynamics", "parts")
FEATURES = (*_BASIC, *_PANELS, "exporting", "help")


def new_window() -> Window:
    """An empty window with every feature, not yet shown."""
    window = Window()
    WINDOWS.append(window)
    window.closed.connect(lambda: WINDOWS.remove(window) if window in WINDOWS else None)
    for name in FEATURES:
        import_module(f"mechsim.gui.{name}").install(window)
    if not window.finish() and "structure" in window.docks:
        window.docks["structure"].reveal()
    return window
