"""The Forces and Dynamics panels."""

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry, lazily
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add both panels."""
    forces, dynamics = lazily("dynamics.forces_panel:ForcesPanel"), lazily("dynamics.dynamics_panel:DynamicsPanel")
    hint = tr("Reactions in the pairs, the balancing moment and counterweights")
    window.add_panel(PanelEntry("forces", tr("Forces"), "arrow-decision-outline", hint, forces, rank=5))
    hint = tr("The reduced model, the flywheel and the true motion")
    window.add_panel(PanelEntry("dynamics", tr("Dynamics"), "sine-wave", hint, dynamics, rank=6))
