"""Jaw clutches, friction clutches and shear pins."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import Cases, Number
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BENDING,
    BENDING,
    PRESSURE,
    MaybeTorque,
    ServiceFactor,
    capacity_by,
    friction,
    needed,
    rated,
    sized,
    stress,
)
from mechsim.sizing.sheets.couplings import KIND, PINS, Inner, Outer, PinCircle, PinDiameter, allowable_pressure
from mechsim.sizing.terms import KILO, PI, Value, greatest, least, rounded, sqrt
from mechsim.sizing.work import Work


def _jaws(
    work: Work,
    torque: Value | None,
    service_factor: ServiceFactor,
    jaws: Annotated[Value, Number("z", "", phrase("Number of jaws"), (3, 60), whole=True)],
    mean_diameter: Annotated[Value, Number("D_0", "mm", phrase("Mean diameter"))],
    width: Annotated[Value, Number("b", "mm", phrase("Radial width of a jaw"))],
    height: Annotated[Value | None, Number("h", "mm", phrase("Height of a jaw"))],
    root_thickness: Annotated[Value | None, Number("s", "mm", phrase("Thickness of a jaw at its root"))],
    allowable_pressure: Annotated[
        Value, allowable_pressure(35, phrase("35–45 MPa if engaged running, 90–120 if at rest."))
    ],
    allowable_bending: Annotated[Value, Number("[σ]", "MPa", ALLOWABLE_BENDING, default=100, unchecked=True)],
) -> None:
    work.less(width, mean_diameter)
    lever = jaws * mean_diameter / (2 * KILO * service_factor)
    height = sized(work, "height", torque and torque / (lever * width * allowable_pressure))
    root = work.take("root_thickness", PI * mean_diameter / (2 * jaws))
    by_pressure = capacity_by(work, "pressure", "torque", allowable_pressure * width * height * lever)
    by_bending = capacity_by(work, "bending", "torque", allowable_bending * width * root**2 * lever / (6 * height))
    torque = rated(work, "torque", torque, least(by_pressure, by_bending))
    force = work.step(
        "jaw_force", "F", 2 * KILO * service_factor * torque / (jaws * mean_diameter), "N", phrase("Force on one jaw")
    )
    stress(work, "pressure", "p", force / (width * height), PRESSURE, allowable_pressure)
    stress(work, "bending_stress", "σ", 6 * force * height / (width * root**2), BENDING, allowable_bending)


def _discs(
    work: Work,
    torque: Value | None,
    service_factor: ServiceFactor,
    outer_diameter: Outer,
    inner_diameter: Inner,
    faces: Annotated[Value | None, Number("i", "", phrase("Rubbing faces"), (1, 16), whole=True)],
    friction: Annotated[Value, friction((0.05, 0.5), 0.3)],
    allowable_pressure: Annotated[
        Value, allowable_pressure(0.3, phrase("0.2–0.4 MPa if dry, 0.6–0.8 for steel in oil."))
    ],
) -> None:
    work.less(inner_diameter, outer_diameter)
    radius = work.step("mean_radius", "R_m", (outer_diameter + inner_diameter) / 4, "mm", phrase("Mean radius"))
    area = work.step("area", "A", PI * (outer_diameter**2 - inner_diameter**2) / 4, "mm²", phrase("Area of a face"))
    grip = friction * radius * area * allowable_pressure
    faces = sized(work, "faces", torque and KILO * service_factor * torque / grip)
    if faces > 16 and "faces" not in work.inputs:
        work.warn(phrase("More than 16 faces do not part cleanly. Use larger discs."))
    torque = rated(work, "torque", torque, grip * faces / (KILO * service_factor))
    force = KILO * service_factor * torque / (friction * radius * faces)
    force = work.step("clamp_force", "Q", force, "N", phrase("Clamping force"))
    stress(work, "pressure", "p", force / area, PRESSURE, allowable_pressure)


def _shear_pin(
    work: Work,
    torque: Value | None,
    circle: PinCircle,
    shear_strength: Annotated[Value, Number("τ", "MPa", phrase("Shear strength of the pin"))],
    pins: Annotated[Value, Number("z", "", PINS, (1, 2), 1, whole=True)],
    pin_diameter: PinDiameter,
    working_torque: Annotated[Value | None, Number("T_w", "N·m", phrase("Greatest working torque"))],
    greatest_torque: Annotated[Value | None, Number("T_max", "N·m", phrase("Torque that the drive can bear"))],
) -> None:
    """Here `torque` is the one to release at. The pin is a fuse, so it is turned to size and not rounded up."""
    if torque or (working_torque and not pin_diameter):
        torque = torque or work.take("torque", 1.25 * work.need("working_torque"))
        wanted = needed(work, "pin_diameter", sqrt(8 * KILO * torque / (PI * pins * circle * shear_strength)))
        pin_diameter = work.take("pin_diameter", greatest(rounded(10 * wanted), 1) / 10)
    pin = pin_diameter or work.need("torque", "working_torque", "pin_diameter")
    work.less(pin, circle)
    release = PI * pins * circle * pin**2 * shear_strength / (8 * KILO)
    release = work.step("release_torque", "T_r", release, "N·m", phrase("Torque at which the pins shear"))
    if working_torque:
        work.at_least(release, working_torque, "holds")
    if greatest_torque:
        work.at_most(release, greatest_torque, "protects")


_KINDS = {
    "jaws": (phrase("jaw clutch"), _jaws),
    "discs": (phrase("friction discs"), _discs),
    "shear-pin": (phrase("shear pin, which releases at the torque"), _shear_pin),
}


@sheet(
    "clutch",
    phrase("Clutch or shear pin"),
    phrase("Jaw clutches, friction discs, and a pin that shears under an overload."),
    {"jaws": 5, "mean_diameter": 80, "width": 10, "height": 10, "allowable_pressure": 45},
    answers="height faces pin_diameter capacity release_torque",
    handbook=True,
)
def clutch(
    work: Work, torque: MaybeTorque, kind: Annotated[Callable[[Value | None], None], Cases(KIND, _KINDS)]
) -> None:
    kind(torque)
