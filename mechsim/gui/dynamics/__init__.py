"""The Forces and Dynamics panels."""

from mechsim.gui.bench import Bench
from mechsim.gui.commands import PanelEntry
from mechsim.gui.panel import Panel
from mechsim.gui.window import Window
from mechsim.i18n import tr


def install(window: Window) -> None:
    """Add both panels."""

    def forces(bench: Bench) -> Panel:
        from mechsim.gui.dynamics.forces_panel import ForcesPanel

        return ForcesPanel(bench)

    def dynamics(bench: Bench) -> Panel:
        from mechsim.gui.dynamics.dynamics_panel import DynamicsPanel

        return DynamicsPanel(bench)

    hint = tr("Reactions in the pairs, the balancing moment and counterweights")
    window.add_panel(PanelEntry("forces", tr("Forces"), "arrow-decision-outline", hint, forces, rank=5))
    hint = tr("The reduced model, the flywheel and the true motion")
    window.add_panel(PanelEntry("dynamics", tr("Dynamics"), "sine-wave", hint, dynamics, rank=6))
