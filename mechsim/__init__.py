"""Planar mechanisms: structure, kinematics and dynamics.

The public API is what ``__all__`` lists. Everything in the subpackages is internal.
"""

# As `typing.TYPE_CHECKING`, without the time that importing `typing` takes.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from mechsim.api import balance, flywheel, forces, near_misses, reduced_model, true_motion
    from mechsim.core.errors import InputError, MechanismError, MechsimError
    from mechsim.files import load, save
    from mechsim.kinematics import Motion, solve
    from mechsim.model import Mechanism
    from mechsim.model.parts import Cam, Damper, Driver, Gear, Geneva, Hinge, Link, Load, Rack, Slider, Spring
    from mechsim.structure import Structure, decompose
else:
    # Where the public names are, the quickest to import first.
    _HOMES = ("core.errors", "model", "model.parts", "files", "structure", "kinematics", "api")

    def __getattr__(name: str) -> object:
        """A public name is imported on first use, so that a command is ready for Ctrl+C before NumPy loads."""
        from importlib import import_module

        if name not in __all__:
            raise AttributeError(f"module 'mechsim' has no attribute {name!r}")
        modules = (import_module(f"mechsim.{home}") for home in _HOMES)
        globals()[name] = next(getattr(module, name) for module in modules if hasattr(module, name))
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "Cam",
    "Damper",
    "Driver",
    "Gear",
    "Geneva",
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
