"""Shafts and axles. As is usual in sizing, the section moduli are rounded to 0.1·d³ and 0.2·d³."""

from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, cbrt, degrees, expr, greatest, least, sqrt, tan, ten
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OneOf, Scalar, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, ALLOWABLE_PRESSURE, ALLOWABLE_SHEAR, SHAFT
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybePower, MaybeTorque, ShearModulus, sized
from mechsim.sizing.standards import data

DIAMETERS: list[float] = data("series")["diameters"]
BEARING_SEATS: list[float] = [*data("series")["small_bores"], *range(20, 1000, 5)]
ALLOWABLE_TWIST = phrase("Allowable twist")
BY_STRENGTH = phrase("Diameter by strength")
_SERIES = {"ra40": phrase("preferred numbers, Ra40"), "bearing": phrase("seats of rolling bearings")}


def diameter_by_twist(calc: Calculation, torque: Value, modulus: Value, allowable: Value) -> Value:
    """The diameter at which a shaft twists by the `allowable` degrees a metre."""
    fourth = 32 * ten(6) * torque * degrees(180) / (PI**2 * modulus * allowable)
    return calc.step("diameter_by_twist", "d_θ", fourth ** (expr(1) / 4), "mm", phrase("Diameter by stiffness"))


def twist(calc: Calculation, torque: Value, diameter: Value, modulus: Value, length: Value | None) -> Value:
    """Record the twist of a shaft over its `length`, and return that of a metre."""
    polar = calc.step("polar_moment", "J_p", PI * diameter**4 / 32, "mm⁴", phrase("Polar moment of area"))
    rate = ten(6) * torque * degrees(180) / (PI * modulus * polar)
    rate = calc.step("twist", "θ", rate, "°/m", phrase("Twist of a metre"))
    if length:
        calc.step("twist_angle", "φ", rate * length / KILO, "°", phrase("Angle of twist"))
    return rate


@sheet(
    "shaft-torsion",
    phrase("Shaft in torsion"),
    phrase("A first diameter for a shaft from its torque, by strength and by stiffness."),
    {"torque": "15 kN·m", "allowable_shear": 30, "allowable_twist": "0.005 rad/m"},
    answers="diameter capacity",
)
def shaft_torsion(
    calc: Calculation,
    torque: MaybeTorque,
    power: MaybePower,
    allowable_shear: Annotated[
        Value,
        Scalar("[τ]", "MPa", ALLOWABLE_SHEAR, (15, 30), 20),
        phrase("It is kept low to cover the unknown bending."),
    ],
    allowable_twist: Annotated[Value | None, Scalar("[θ]", "°/m", ALLOWABLE_TWIST, (0.25, 0.67))],
    diameter: Annotated[Value | None, Scalar("d", "mm", SHAFT, (5, 500))],
    length: Annotated[Value | None, Scalar("l", "mm", phrase("Length of the shaft"))],
    series: Annotated[str, OneOf(phrase("Series of diameters"), _SERIES)],
    shear_modulus: ShearModulus,
) -> None:
    wanted: Expr | None = None
    if power:
        shortcut = 130 * cbrt(power / calc.need("speed"))
        calc.step("diameter_by_power", "d_P", shortcut, "mm", phrase("Diameter by the rule of thumb, for comparison"))
    if torque:
        by_strength = cbrt(KILO * torque / (0.2 * allowable_shear))
        wanted = calc.step("diameter_by_strength", "d_τ", by_strength, "mm", BY_STRENGTH)
        if allowable_twist:
            wanted = greatest(wanted, diameter_by_twist(calc, torque, shear_modulus, allowable_twist))
    diameter = sized(calc, "diameter", wanted, DIAMETERS if series == "ra40" else BEARING_SEATS)
    most = 0.2 * diameter**3 * allowable_shear / KILO
    if allowable_twist:
        stiff = PI**2 * shear_modulus * diameter**4 * allowable_twist / (32 * ten(6) * degrees(180))
        most = least(calc.capacity_by("strength", "torque", most), calc.capacity_by("twist", "torque", stiff))
    torque = calc.rated("torque", torque, most)
    calc.stress("shear_stress", KILO * torque / (0.2 * diameter**3), allowable_shear)
    rate = twist(calc, torque, diameter, shear_modulus, length)
    if allowable_twist:
        calc.at_most(rate, allowable_twist)


@sheet(
    "axle-journal",
    phrase("Journal or hinge pin"),
    phrase("An overhung journal in a plain bearing: bending, pressure, and the clearance that its slope takes up."),
    {"reaction": 3500, "diameter": 40, "length": 85, "slope": 5},
    answers="diameter length capacity",
)
def axle_journal(
    calc: Calculation,
    reaction: Annotated[Value | None, Scalar("R", "N", phrase("Load on the journal"))],
    diameter: Annotated[Value | None, Scalar("d", "mm", phrase("Diameter of the journal"), (5, 300))],
    length: Annotated[Value | None, Scalar("l", "mm", phrase("Length of the journal"))],
    length_ratio: Annotated[
        Value, Scalar("ψ", "", phrase("Length over diameter, if no length is given"), (0.3, 3), 1.2)
    ],
    allowable_bending: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_BENDING, default=60, unchecked=True)],
    allowable_pressure: Annotated[Value, Scalar("[p]", "MPa", ALLOWABLE_PRESSURE, default=10, unchecked=True)],
    slope: Annotated[Value, Scalar("γ", "′", phrase("Slope of the journal"), (2, 5), 3, possible=(0, 600))],
    clearance: Annotated[Value | None, Scalar("Δ", "µm", phrase("Clearance of the bearing"))],
) -> None:
    wanted = None
    if reaction and length:
        wanted = greatest(cbrt(reaction * length / (0.2 * allowable_bending)), reaction / (length * allowable_pressure))
    elif reaction:
        by_bending = sqrt(reaction * length_ratio / (0.2 * allowable_bending))
        wanted = greatest(by_bending, sqrt(reaction / (length_ratio * allowable_pressure)))
    diameter = sized(calc, "diameter", wanted, [5, 6, 8, *DIAMETERS])
    length = calc.take("length", length_ratio * diameter)
    if not 0.3 <= round(length / diameter, 9) <= 3:
        calc.warn(phrase("A journal is usually 0.3 to 3 diameters long."))
    by_bending = calc.capacity_by("bending", "reaction", 0.2 * diameter**3 * allowable_bending / length)
    by_pressure = calc.capacity_by("pressure", "reaction", diameter * length * allowable_pressure)
    reaction = calc.rated("reaction", reaction, least(by_bending, by_pressure))
    calc.stress("bending_stress", reaction * length / (0.2 * diameter**3), allowable_bending)
    calc.stress("pressure", reaction / (diameter * length), allowable_pressure)
    # The slope is shown in minutes, but the tangent takes degrees.
    angle = slope.stated(slope / 60)
    taken = calc.step("clearance_taken", "δ", KILO * length * tan(angle), "µm", phrase("Clearance taken up at the end"))
    if clearance:
        calc.at_most(taken, clearance)
