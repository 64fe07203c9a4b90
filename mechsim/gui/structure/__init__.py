"""The Structure panel: the Assur group inspector."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry, lazily
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the panel."""
    hint = tr("Mobility, Assur groups, pairs and redundant constraints")
    make = lazily("structure.panel:StructurePanel")
    window.add_panel(PanelEntry("structure", tr("Structure"), "graph-outline", hint, make, size=380, rank=2))
