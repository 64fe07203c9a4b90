"""The Forces and Dynamics panels."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add both panels."""

    def forces(context: Context) -> Panel:
        from mechsim.gui.dynamics.forces_panel import ForcesPanel

        return ForcesPanel(context)

    def dynamics(context: Context) -> Panel:
        from mechsim.gui.dynamics.dynamics_panel import DynamicsPanel

        return DynamicsPanel(context)

    hint = tr("Reactions in the pairs, the balancing moment and counterweights")
    window.add_panel(PanelEntry("forces", tr("Forces"), "arrow-decision-outline", hint, forces, rank=5))
    hint = tr("The reduced model, the flywheel and the true motion")
    window.add_panel(PanelEntry("dynamics", tr("Dynamics"), "sine-wave", hint, dynamics, rank=6))
