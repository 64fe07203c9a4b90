"""The Plans panel, and the switches for arrows and instant centers on the canvas."""

from functools import partial

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry, lazily
from mechsim.gui.plans.overlays import Overlays
from mechsim.gui.viewing import add_switch
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the panel and the switches."""
    hint = tr("Velocity, acceleration and position plans, with their equations")
    make = lazily("plans.panel:PlansPanel")
    window.add_panel(PanelEntry("plans", tr("Plans"), "vector-triangle", hint, make, rank=3))
    overlays = Overlays(window.canvas)
    window.canvas.overlays.append(overlays.add_to)
    labels = {"velocities": tr("Velocity arrows"), "accelerations": tr("Acceleration arrows")}
    for name, label in (labels | {"centers": tr("Instant centers")}).items():
        add_switch(window, name, label, partial(overlays.shown.__setitem__, name), default=False, section=2)
