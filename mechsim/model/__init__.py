"""The one description of a mechanism, and the checks of its parts."""

from mechsim.model.mechanism import Mechanism
from mechsim.model.parts import (
    FRAME,
    Cam,
    Damper,
    Driver,
    Gear,
    Geneva,
    Hinge,
    Link,
    Load,
    Picture,
    SavedSheet,
    Slider,
    Spring,
)
from mechsim.model.ref import Ref

__all__ = [
    "FRAME",
    "Cam",
    "Damper",
    "Driver",
    "Gear",
    "Geneva",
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
