"""The Structure panel: the Assur group inspector."""

from mechsim.gui.bench import Bench
from mechsim.gui.commands import PanelEntry
from mechsim.gui.panel import Panel
from mechsim.gui.window import Window
from mechsim.i18n import tr


def install(window: Window) -> None:
    """Add the panel."""
    hint = tr("Mobility, Assur groups, pairs and redundant constraints")
    window.add_panel(PanelEntry("structure", tr("Structure"), "graph-outline", hint, _make, size=380, rank=2))


def _make(bench: Bench) -> Panel:
    from mechsim.gui.structure.panel import StructurePanel

    return StructurePanel(bench)
