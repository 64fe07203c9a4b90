"""The one description of a mechanism, and its checks."""

from mechsim.model.checks import check
from mechsim.model.mechanism import FRAME, UNITS, Mechanism
from mechsim.model.parts import Damper, Driver, Gear, Hinge, Link, Load, Picture, SavedSheet, Slider, Spring
from mechsim.model.ref import Ref

__all__ = [
    "FRAME",
    "UNITS",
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
    "check",
]
