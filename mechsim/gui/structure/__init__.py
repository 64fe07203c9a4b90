"""The Structure panel: the Assur group inspector."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the panel."""
    hint = tr("Mobility, Assur groups, pairs and redundant constraints")
    window.add_panel(PanelEntry("structure", tr("Structure"), "graph-outline", hint, _make, size=380, rank=2))


def _make(context: Context) -> Panel:
    from mechsim.gui.structure.panel import StructurePanel

    return StructurePanel(context)
