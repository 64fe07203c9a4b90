"""The Diagrams panel: any quantities over the cycle, as charts, as a table, and as the cycle's figures."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry, lazily
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the panel."""
    make = lazily("diagrams.panel:DiagramsPanel")
    hint = tr("Position, velocity, acceleration and other quantities over the cycle")
    window.add_panel(PanelEntry("diagrams", tr("Diagrams"), "chart-bell-curve", hint, make, "bottom", 230, 4))
