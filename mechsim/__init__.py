"""Planar mechanisms: structure, kinematics and dynamics.

The public API is what ``__all__`` lists. Everything in the subpackages is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from mechsim.core.errors import InputError, MechanismError, MechsimError
from mechsim.files import load, save
from mechsim.kinematics import Motion, solve
from mechsim.model import Mechanism
from mechsim.model.parts import Damper, Driver, Gear, Hinge, Link, Load, Rack, Slider, Spring
from mechsim.structure import Structure, decompose

if TYPE_CHECKING:
    from mechsim.api import balance, flywheel, forces, near_misses, reduced_model, true_motion
else:

    def __getattr__(name: str) -> object:
        """The functions of dynamics are imported on first use, so that the other commands start sooner."""
        if name not in __all__:
            raise AttributeError(f"module 'mechsim' has no attribute {name!r}")
        return getattr(import_module("mechsim.api"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "Damper",
    "Driver",
    "Gear",
    "Hinge",
    "InputError",
    "Link",
    "Load",
    "Mechanism",
    "MechanismError",
    "MechsimError",
    "Motion",
    "Rack",
    "Slider",
    "Spring",
    "Structure",
    "balance",
    "decompose",
    "flywheel",
    "forces",
    "load",
    "near_misses",
    "reduced_model",
    "save",
    "solve",
    "true_motion",
]
