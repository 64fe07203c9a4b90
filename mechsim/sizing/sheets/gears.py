"""The geometry of an external spur or helical pair cut by a 20° rack with no shift, and the forces in its mesh."""

from typing import Annotated, NamedTuple

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import FROM_ONE, Number
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    CENTRE_DISTANCE,
    MODULE,
    PINION,
    RATIO,
    TANGENTIAL,
    WHEEL,
    Torque,
    above_zero,
    needed,
)
from mechsim.sizing.standards import data, nearest
from mechsim.sizing.terms import KILO, PI, Term, Value, atan, cos, degrees, rounded, sin, sqrt, tan
from mechsim.sizing.work import Work

RACK = degrees(20)
HELIX = phrase("Helix angle")
PITCH_DIAMETER, TIP, ROOT = phrase("Pitch diameter"), phrase("Tip diameter"), phrase("Root diameter of the teeth")
RADIAL, AXIAL = phrase("Radial force"), phrase("Axial force")
MODULES = sorted(data("gears")["modules"] + data("gears")["second_modules"])
Helix = Annotated[
    Value,
    Number(
        "β",
        "°",
        HELIX,
        (0, 40),
        0,
        possible=(0, 60),
        hint=phrase("0 for spur gears, 8–20° for helical, up to 40° for herringbone."),
    ),
]
Module = Annotated[Value | None, Number("m", "mm", MODULE, (0.5, 25))]
Pinion = Annotated[Value | None, Number("z_1", "", PINION, (10, 400), possible=(3, 1e4), whole=True)]
Wheel = Annotated[Value | None, Number("z_2", "", WHEEL, (10, 400), possible=(3, 1e4), whole=True)]
FaceWidth = Annotated[Value | None, Number("b", "mm", phrase("Face width"))]
Distance = Annotated[Value | None, Number("a", "mm", CENTRE_DISTANCE)]
Ratio = Annotated[Value | None, Number("u", "", RATIO, (1, 8), possible=FROM_ONE)]


class Mesh(NamedTuple):
    """What the strength of a pair depends on. `overlap` is None if the face width is not known."""

    pinion_diameter: Value
    ratio: Value
    pressure_angle: Value
    contact_ratio: Value
    overlap: Value | None


def lay_out(work: Work, module: Value, teeth: tuple[Value, Value], helix: Value, width: Value | None) -> Mesh:
    """Record the diameters and the contact ratios of a pair, and check them."""
    angle = work.step("transverse_angle", "α_t", atan(tan(RACK) / cos(helix)), "°", phrase("Transverse pressure angle"))
    pitches, paths = [], []
    for k, (gear, count) in enumerate(zip(("pinion", "wheel"), teeth, strict=True), 1):
        pitch = work.step(f"{gear}_diameter", f"d_{k}", module * count / cos(helix), "mm", PITCH_DIAMETER)
        tip = work.step(f"{gear}_tip", f"d_a{k}", pitch + 2 * module, "mm", TIP)
        above_zero(work.step(f"{gear}_root", f"d_f{k}", pitch - 2.5 * module, "mm", ROOT), "module", "centre_distance")
        base = work.step(f"{gear}_base", f"d_b{k}", pitch * cos(angle), "mm", phrase("Base diameter"))
        pitches.append(pitch)
        paths.append(sqrt(tip**2 - base**2))
    work.step("whole_depth", "h", 2.25 * module, "mm", phrase("Depth of a tooth"))
    distance = work.step("actual_distance", "a", (pitches[0] + pitches[1]) / 2, "mm", phrase("Actual centre distance"))
    ratio = work.step("actual_ratio", "u′", teeth[1] / teeth[0], "", phrase("Actual ratio"))
    contact = (paths[0] + paths[1] - 2 * distance * sin(angle)) * cos(helix) / (2 * PI * module * cos(angle))
    contact = work.step("contact_ratio", "ε_α", contact, "", phrase("Transverse contact ratio"))
    overlap = width and work.step(
        "overlap_ratio", "ε_β", width * sin(helix) / (PI * module), "", phrase("Overlap ratio")
    )
    work.at_least(min(teeth), 17 * cos(helix) ** 3, "undercut", phrase("Teeth, against undercut"))
    work.at_least(contact, 1 if helix else 1.2)
    if helix and overlap is not None and overlap < 1:
        work.warn(phrase("The overlap ratio is below 1. A wider face or a steeper helix would run more smoothly."))
    return Mesh(pitches[0], ratio, angle, contact, overlap)


def share_teeth(work: Work, teeth: Term) -> tuple[Value, Value]:
    """The teeth of the pinion and the wheel, from their sum and the input "ratio" or the count of one of them."""
    teeth = work.step("total_teeth", "z_Σ", teeth, "", phrase("Teeth of both gears"))
    if "wheel_teeth" in work.inputs:
        pinion = work.take("pinion_teeth", teeth - work.need("wheel_teeth"))
    else:
        pinion = work.take("pinion_teeth", lambda: rounded(teeth / (work.need("ratio", "pinion_teeth") + 1)))
    wheel = work.take("wheel_teeth", teeth - pinion)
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
    work: Work,
    module: Module,
    pinion_teeth: Pinion,
    wheel_teeth: Wheel,
    helix: Helix,
    face_width: FaceWidth,
    tooth_depth: Annotated[Value | None, Number("h", "mm", phrase("Measured depth of a tooth"))],
    ratio: Ratio,
    centre_distance: Distance,
) -> None:
    work.one_of("module", "tooth_depth")
    if not module:
        module = nearest(
            work, "module", needed(work, "module", (tooth_depth or work.need("module", "tooth_depth")) / 2.25), MODULES
        )
    if pinion_teeth and (wheel_teeth or (ratio and not centre_distance)):
        teeth = pinion_teeth, work.take("wheel_teeth", lambda: rounded(pinion_teeth * work.need("ratio")))
    else:
        distance = centre_distance or work.need("wheel_teeth" if pinion_teeth else "pinion_teeth", "centre_distance")
        teeth = share_teeth(work, rounded(2 * distance * cos(helix) / module))
    lay_out(work, module, teeth, helix, face_width)


def mesh_forces(work: Work, torque: Value, diameter: Value, helix: Value, pressure_angle: Term = RACK) -> Value:
    """Record the forces in a mesh, and return the tangential one."""
    force = work.step("tangential_force", "F_t", 2 * KILO * torque / diameter, "N", TANGENTIAL)
    work.step("radial_force", "F_r", force * tan(pressure_angle) / cos(helix), "N", RADIAL)
    axial = work.step("axial_force", "F_a", force * tan(helix), "N", AXIAL)
    work.step("normal_force", "F_n", force / (cos(pressure_angle) * cos(helix)), "N", phrase("Normal force"))
    if helix:
        work.step("couple", "C", axial * diameter / (2 * KILO), "N·m", phrase("Couple of the axial force on the shaft"))
    return force


@sheet(
    "gear-forces",
    phrase("Forces in a gear mesh"),
    phrase("The tangential force opposes the driver's rotation; the radial force points at each gear's own centre."),
    {"torque": 50, "diameter": 20, "helix": 8},
    answers="tangential_force radial_force axial_force",
)
def gear_forces(
    work: Work,
    torque: Torque,
    diameter: Annotated[Value, Number("d", "mm", PITCH_DIAMETER)],
    helix: Helix,
    pressure_angle: Annotated[Value, Number("α", "°", phrase("Pressure angle"), (14, 30), 20, possible=(1, 45))],
) -> None:
    mesh_forces(work, torque, diameter, helix, pressure_angle)
