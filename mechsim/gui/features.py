"""Putting a window together. A feature is a module with ``install(window)``."""

from importlib import import_module

from mechsim.gui.window import Window

FEATURES = (
    "transport",
    "viewing",
)


def new_window() -> Window:
    """An empty window with every feature, not yet shown."""
    window = Window()
    for name in FEATURES:
        import_module(f"mechsim.gui.{name}").install(window)
    if not window.finish() and "structure" in window.docks:
        window.docks["structure"].reveal()
    return window
