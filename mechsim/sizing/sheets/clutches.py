"""Jaw clutches, friction clutches and shear pins."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, greatest, least, rounded, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import Cases, Scalar, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeTorque, ServiceFactor, friction, sized
from mechsim.sizing.sheets.couplings import KIND, PINS, Inner, Outer, PinCircle, PinDiameter, allowable_pressure


def _jaws(
    calc: Calculation,
    torque: Value | None,
    service_factor: ServiceFactor,
    jaws: Annotated[Value, Scalar("z", "", phrase("Number of jaws"), (3, 60), whole=True)],
    mean_diameter: Annotated[Value, Scalar("D_0", "mm", phrase("Mean diameter"))],
    width: Annotated[Value, Scalar("b", "mm", phrase("Radial width of a jaw"))],
    height: Annotated[Value | None, Scalar("h", "mm", phrase("Height of a jaw"))],
    root_thickness: Annotated[Value | None, Scalar("s", "mm", phrase("Thickness of a jaw at its root"))],
    allowable_pressure: Annotated[
        Value, allowable_pressure(35), phrase("35–45 MPa if engaged running, 90–120 if at rest.")
    ],
    allowable_bending: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_BENDING, default=100, unchecked=True)],
) -> None:
    calc.less(width, mean_diameter)
    lever = jaws * mean_diameter / (2 * KILO * service_factor)
    height = sized(calc, "height", torque and torque / (lever * width * allowable_pressure))
    root = calc.take("root_thickness", PI * mean_diameter / (2 * jaws))
    by_pressure = calc.capacity_by("pressure", "torque", allowable_pressure * width * height * lever)
    by_bending = calc.capacity_by("bending", "torque", allowable_bending * width * root**2 * lever / (6 * height))
    torque = calc.rated("torque", torque, least(by_pressure, by_bending))
    per_jaw = 2 * KILO * service_factor * torque / (jaws * mean_diameter)
    force = calc.step("jaw_force", "F", per_jaw, "N", phrase("Force on one jaw"))
    calc.stress("pressure", force / (width * height), allowable_pressure)
    calc.stress("bending_stress", 6 * force * height / (width * root**2), allowable_bending)


def _discs(
    calc: Calculation,
    torque: Value | None,
    service_factor: ServiceFactor,
    outer_diameter: Outer,
    inner_diameter: Inner,
    faces: Annotated[Value | None, Scalar("i", "", phrase("Rubbing faces"), (1, 16), whole=True)],
    friction: Annotated[Value, friction((0.05, 0.5), 0.3)],
    allowable_pressure: Annotated[
        Value, allowable_pressure(0.3), phrase("0.2–0.4 MPa if dry, 0.6–0.8 for steel in oil.")
    ],
) -> None:
    calc.less(inner_diameter, outer_diameter)
    radius = calc.step("mean_radius", "R_m", (outer_diameter + inner_diameter) / 4, "mm", phrase("Mean radius"))
    area = calc.step("area", "A", PI * (outer_diameter**2 - inner_diameter**2) / 4, "mm²", phrase("Area of a face"))
    grip = friction * radius * area * allowable_pressure
    faces = sized(calc, "faces", torque and KILO * service_factor * torque / grip)
    if faces > 16 and "faces" not in calc.inputs:
        calc.warn(phrase("More than 16 faces do not part cleanly. Use larger discs."))
    torque = calc.rated("torque", torque, grip * faces / (KILO * service_factor))
    force = KILO * service_factor * torque / (friction * radius * faces)
    force = calc.step("clamp_force", "Q", force, "N", phrase("Clamping force"))
    calc.stress("pressure", force / area, allowable_pressure)


def _shear_pin(
    calc: Calculation,
    torque: Value | None,
    circle: PinCircle,
    shear_strength: Annotated[Value, Scalar("τ", "MPa", phrase("Shear strength of the pin"))],
    pins: Annotated[Value, Scalar("z", "", PINS, (1, 2), 1, whole=True)],
    pin_diameter: PinDiameter,
    working_torque: Annotated[Value | None, Scalar("T_w", "N·m", phrase("Greatest working torque"))],
    greatest_torque: Annotated[Value | None, Scalar("T_max", "N·m", phrase("Torque that the drive can bear"))],
) -> None:
    """Here `torque` is the one to release at. The pin is a fuse, so it is turned to size and not rounded up."""
    if torque or (working_torque and not pin_diameter):
        torque = torque or calc.take("torque", 1.25 * calc.need("working_torque"))
        wanted = calc.needed("pin_diameter", sqrt(8 * KILO * torque / (PI * pins * circle * shear_strength)))
        pin_diameter = calc.take("pin_diameter", greatest(rounded(10 * wanted), 1) / 10)
    pin = pin_diameter or calc.need("torque", "working_torque", "pin_diameter")
    calc.less(pin, circle)
    release = PI * pins * circle * pin**2 * shear_strength / (8 * KILO)
    release = calc.step("release_torque", "T_r", release, "N·m", phrase("Torque at which the pins shear"))
    if working_torque:
        calc.at_least(release, working_torque, "holds")
    if greatest_torque:
        calc.at_most(release, greatest_torque, "protects")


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
    calc: Calculation, torque: MaybeTorque, kind: Annotated[Callable[[Value | None], None], Cases(KIND, _KINDS)]
) -> None:
    kind(torque)
