"""The geometry of an external spur or helical pair cut by a 20° rack with no shift, and the forces in its mesh."""

from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, PI, Expr, atan, cos, degrees, rounded, sin, sqrt, tan
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, Scalar, Value
from mechsim.sizing.labels import CENTRE_DISTANCE, MODULE, PINION, RATIO, TANGENTIAL, WHEEL
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import Torque, above_zero
from mechsim.sizing.standards import data, nearest

RACK = degrees(20)
HELIX = phrase("Helix angle")
PITCH_DIAMETER, TIP, ROOT = phrase("Pitch diameter"), phrase("Tip diameter"), phrase("Root diameter of the teeth")
RADIAL, AXIAL = phrase("Radial force"), phrase("Axial force")
MODULES = sorted(data("gears")["modules"] + data("gears")["second_modules"])
Helix = Annotated[
    Value,
    Scalar("β", "°", HELIX, (0, 40), 0, possible=(0, 60)),
    phrase("0 for spur gears, 8–20° for helical, up to 40° for herringbone."),
]
Module = Annotated[Value | None, Scalar("m", "mm", MODULE, (0.5, 25))]
Pinion = Annotated[Value | None, Scalar("z_1", "", PINION, (10, 400), possible=(3, 1e4), whole=True)]
Wheel = Annotated[Value | None, Scalar("z_2", "", WHEEL, (10, 400), possible=(3, 1e4), whole=True)]
FaceWidth = Annotated[Value | None, Scalar("b", "mm", phrase("Face width"))]
Distance = Annotated[Value | None, Scalar("a", "mm", CENTRE_DISTANCE)]
Ratio = Annotated[Value | None, Scalar("u", "", RATIO, (1, 8), possible=FROM_ONE)]


class Mesh(NamedTuple):
    """What the strength of a pair depends on. `overlap` is None if the face width is not known."""

    pinion_diameter: Value
    ratio: Value
    pressure_angle: Value
    contact_ratio: Value
    overlap: Value | None


def lay_out(calc: Calculation, module: Value, teeth: tuple[Value, Value], helix: Value, width: Value | None) -> Mesh:
    """Record the diameters and the contact ratios of a pair, and check them."""
    angle = calc.step("transverse_angle", "α_t", atan(tan(RACK) / cos(helix)), "°", phrase("Transverse pressure angle"))
    pitches, paths = [], []
    for k, (gear, count) in enumerate(zip(("pinion", "wheel"), teeth, strict=True), 1):
        pitch = calc.step(f"{gear}_diameter", f"d_{k}", module * count / cos(helix), "mm", PITCH_DIAMETER)
        tip = calc.step(f"{gear}_tip", f"d_a{k}", pitch + 2 * module, "mm", TIP)
        above_zero(calc.step(f"{gear}_root", f"d_f{k}", pitch - 2.5 * module, "mm", ROOT), "module", "centre_distance")
        base = calc.step(f"{gear}_base", f"d_b{k}", pitch * cos(angle), "mm", phrase("Base diameter"))
        pitches.append(pitch)
        paths.append(sqrt(tip**2 - base**2))
    calc.step("whole_depth", "h", 2.25 * module, "mm", phrase("Depth of a tooth"))
    distance = calc.step("actual_distance", "a", (pitches[0] + pitches[1]) / 2, "mm", phrase("Actual centre distance"))
    ratio = calc.step("actual_ratio", "u′", teeth[1] / teeth[0], "", phrase("Actual ratio"))
    contact = (paths[0] + paths[1] - 2 * distance * sin(angle)) * cos(helix) / (2 * PI * module * cos(angle))
    contact = calc.step("contact_ratio", "ε_α", contact, "", phrase("Transverse contact ratio"))
    label = phrase("Overlap ratio")
    overlap = width and calc.step("overlap_ratio", "ε_β", width * sin(helix) / (PI * module), "", label)
    calc.at_least(min(teeth), 17 * cos(helix) ** 3, "undercut", phrase("Teeth, against undercut"))
    calc.at_least(contact, 1 if helix else 1.2)
    if helix and overlap is not None and overlap < 1:
        calc.warn(phrase("The overlap ratio is below 1. A wider face or a steeper helix would run more smoothly."))
    return Mesh(pitches[0], ratio, angle, contact, overlap)


def share_teeth(calc: Calculation, teeth: Expr) -> tuple[Value, Value]:
    """The teeth of the pinion and the wheel, from their sum and the input "ratio" or the count of one of them."""
    teeth = calc.step("total_teeth", "z_Σ", teeth, "", phrase("Teeth of both gears"))
    if "wheel_teeth" in calc.inputs:
        pinion = calc.take("pinion_teeth", teeth - calc.need("wheel_teeth"))
    else:
        pinion = calc.take("pinion_teeth", lambda: rounded(teeth / (calc.need("ratio", "pinion_teeth") + 1)))
    wheel = calc.take("wheel_teeth", teeth - pinion)
    return above_zero(pinion, "module", "centre_distance"), above_zero(wheel, "module", "centre_distance")


@sheet(
    "gear-geometry",
    phrase("Gear geometry"),
    phrase("Diameters and contact ratios of a spur or helical pair; or its module and teeth from measurements."),
    {"module": 3, "pinion_teeth": 25, "wheel_teeth": 50},
    answers="module pinion_teeth wheel_teeth actual_distance",
    handbook=True,
)
def gear_geometry(
    calc: Calculation,
    module: Module,
    pinion_teeth: Pinion,
    wheel_teeth: Wheel,
    helix: Helix,
    face_width: FaceWidth,
    tooth_depth: Annotated[Value | None, Scalar("h", "mm", phrase("Measured depth of a tooth"))],
    ratio: Ratio,
    centre_distance: Distance,
) -> None:
    calc.one_of("module", "tooth_depth")
    if not module:
        by_depth = (tooth_depth or calc.need("module", "tooth_depth")) / 2.25
        module = nearest(calc, "module", calc.needed("module", by_depth), MODULES)
    if pinion_teeth and (wheel_teeth or (ratio and not centre_distance)):
        teeth = pinion_teeth, calc.take("wheel_teeth", lambda: rounded(pinion_teeth * calc.need("ratio")))
    else:
        distance = centre_distance or calc.need("wheel_teeth" if pinion_teeth else "pinion_teeth", "centre_distance")
        teeth = share_teeth(calc, rounded(2 * distance * cos(helix) / module))
    lay_out(calc, module, teeth, helix, face_width)


def mesh_forces(calc: Calculation, torque: Value, diameter: Value, helix: Value, pressure_angle: Expr = RACK) -> Value:
    """Record the forces in a mesh, and return the tangential one."""
    force = calc.step("tangential_force", "F_t", 2 * KILO * torque / diameter, "N", TANGENTIAL)
    calc.step("radial_force", "F_r", force * tan(pressure_angle) / cos(helix), "N", RADIAL)
    axial = calc.step("axial_force", "F_a", force * tan(helix), "N", AXIAL)
    calc.step("normal_force", "F_n", force / (cos(pressure_angle) * cos(helix)), "N", phrase("Normal force"))
    if helix:
        calc.step("couple", "C", axial * diameter / (2 * KILO), "N·m", phrase("Couple of the axial force on the shaft"))
    return force


@sheet(
    "gear-forces",
    phrase("Forces in a gear mesh"),
    phrase("The tangential force opposes the driver's rotation; the radial force points at each gear's own centre."),
    {"torque": 50, "diameter": 20, "helix": 8},
    answers="tangential_force radial_force axial_force",
)
def gear_forces(
    calc: Calculation,
    torque: Torque,
    diameter: Annotated[Value, Scalar("d", "mm", PITCH_DIAMETER)],
    helix: Helix,
    pressure_angle: Annotated[Value, Scalar("α", "°", phrase("Pressure angle"), (14, 30), 20, possible=(1, 45))],
) -> None:
    mesh_forces(calc, torque, diameter, helix, pressure_angle)
