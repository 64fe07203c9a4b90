"""Small machines whose dynamics has a closed form."""

import cmath
import math
from dataclasses import replace
from pathlib import Path

import mechsim
from mechsim.constraints.checks import check
from mechsim.model import Load, Slider
from tests.mechanisms import linkage


def fault_path(name):
    """A mechanism that once got a wrong answer. The right one is at the top of its file."""
    return Path(__file__).parent / "faults" / f"{name}.toml"


def fault(name):
    return mechsim.load(fault_path(name))


def changed(mechanism, table, name, /, **values):
    """`mechanism` with other `values` in one of its parts."""
    parts = getattr(mechanism, table)
    return check(replace(mechanism, **{table: {**parts, name: replace(parts[name], **values)}}))


def driven(mechanism, **values):
    return changed(mechanism, "drivers", next(iter(mechanism.drivers)), **values)


def rotor(inertia=2.0, rpm=60, **parts):
    """A balanced wheel on the axle O, with a pin A 0.1 m from it."""
    bare = linkage({"O": 0, "A": 0.1}, rpm=rpm, frame="O", crank="O A", **parts)
    return changed(bare, "links", "crank", inertia=inertia, center="O")


def pendulum(degrees, length=0.5):
    """A bob of 2 kg on a massless rod, held this far from hanging."""
    bob = cmath.rect(length, math.radians(degrees - 90))
    return changed(
        linkage({"O": 0, "A": bob}, frame="O", crank="O A", gravity=9.81), "links", "crank", mass=2.0, center="A"
    )


def slider_crank(crank=0.1, rod=0.3, rpm=60, friction=0.0, load=None, **parts):
    """A massless in-line slider-crank, drawn at 0°, with a force of 1000 N towards the crank unless another `load`."""
    return linkage(
        {"O": 0, "A": crank, "B": crank + rod},
        rpm=rpm,
        frame="O",
        crank="O A",
        rod="A B",
        piston="B",
        sliders={"bore": Slider("piston", "frame", "B", angle=0, friction=friction)},
        loads={"gas": load or Load("piston", "B", (-1000, 0))},
        **parts,
    )
