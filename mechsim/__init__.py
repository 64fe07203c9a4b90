"""Planar mechanisms: structure, kinematics and dynamics.

The public API is what ``__all__`` lists. Everything in the subpackages is internal.
"""

from mechsim.dynamics.api import balance, flywheel, forces, reduced_model, true_motion
from mechsim.errors import InputError, MechanismError, MechsimError
from mechsim.files import load, save
from mechsim.kinematics import Motion, solve
from mechsim.model import Mechanism
from mechsim.structure import Structure, decompose

__all__ = [
    "InputError",
    "Mechanism",
    "MechanismError",
    "MechsimError",
    "Motion",
    "Structure",
    "balance",
    "decompose",
    "flywheel",
    "forces",
    "load",
    "reduced_model",
    "save",
    "solve",
    "true_motion",
]
