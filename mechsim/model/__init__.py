"""The one description of a mechanism, and the checks of its parts."""

from mechsim.model.mechanism import Mechanism
from mechsim.model.parts import FRAME, Damper, Driver, Gear, Hinge, Link, Load, Picture, SavedSheet, Slider, Spring
from mechsim.model.ref import Ref

__all__ = [
    "FRAME",
    "Damper",
    "Driver",
    "Gear",
    "Hinge",
    "Link",
    "Load",
    "Mechanism",
    "Picture",
    "Ref",
    "SavedSheet",
    "Slider",
    "Spring",
]
