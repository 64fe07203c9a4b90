"""Riveted joints."""

from typing import Annotated

from mechsim.core.expressions import PI, ceil, greatest, least, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OR_ZERO, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BEARING, ALLOWABLE_SHEAR, ALLOWABLE_TENSION
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeForce, above_zero, sized
from mechsim.sizing.sheets.patterns import WorstLoad, group_capacity
from mechsim.sizing.standards import data

Planes = Annotated[Value, Scalar("i", "", phrase("Shear planes"), (1, 2), 1, whole=True)]
_Hole = Annotated[Value | None, Scalar("d_0", "mm", phrase("Diameter of the hole"), (2, 40))]
_THICKNESS = Scalar("δ", "mm", phrase("Plate thickness"), (1, 60))
_THICKNESS_HINT = phrase("The smaller total thickness that bears in one direction.")
_Thickness = Annotated[Value, _THICKNESS, _THICKNESS_HINT]
MaybeThickness = Annotated[Value | None, _THICKNESS, _THICKNESS_HINT]


def _allowables(
    calc: Calculation,
    steel: Annotated[str, OneOf(phrase("Steel"), {"st2": phrase("St2"), "st3": phrase("St3")})],
    allowable_shear: Annotated[Value | None, Scalar("[τ]", "MPa", ALLOWABLE_SHEAR)],
    allowable_bearing: Annotated[Value | None, Scalar("[σ_br]", "MPa", ALLOWABLE_BEARING)],
) -> tuple[Value, Value]:
    row = data("fasteners")["rivets"][steel]
    return calc.take("allowable_shear", row["shear"]), calc.take("allowable_bearing", row["bearing"])


_Allowables = Annotated[tuple[Value, Value], Uses(_allowables)]


@sheet(
    "rivet-joint",
    phrase("Riveted joint"),
    phrase("Rivets under a load through their centre: their number, the stresses and the layout."),
    {"force": "320 kN", "thickness": 12, "hole": 23, "planes": 2, "width": 260, "holes": 2},
    answers="count hole capacity",
)
def rivet_joint(
    calc: Calculation,
    force: MaybeForce,
    thickness: _Thickness,
    hole: _Hole,
    planes: Planes,
    count: Annotated[
        Value | None, Scalar("z", "", phrase("Number of rivets"), whole=True), phrase("On one side of a butt joint.")
    ],
    width: Annotated[Value | None, Scalar("b", "mm", phrase("Plate width"))],
    area: Annotated[Value | None, Scalar("A", "mm²", phrase("Gross area of the section"))],
    holes: Annotated[
        Value, Scalar("n", "", phrase("Holes in the critical section"), None, 1, possible=OR_ZERO, whole=True)
    ],
    rivet: Annotated[Value | None, Scalar("d", "mm", phrase("Rivet diameter"))],
    allowables: _Allowables,
    allowable_stress: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_TENSION, default=160)],
) -> None:
    shear, bearing = allowables
    calc.one_of("width", "area")
    hole = calc.take("hole", rivet + 1 if rivet else least(ceil(2 * thickness), 36) + 1)
    by_shear = calc.capacity_by("shear", "force", planes * PI * hole**2 * shear / 4)
    by_bearing = calc.capacity_by("bearing", "force", hole * thickness * bearing)
    each = calc.step("rivet_capacity", "[F]_1", least(by_shear, by_bearing), "N", phrase("Capacity of one rivet"))
    count = sized(calc, "count", force and force / each)
    most, net = count * each, None
    if gross := calc.take("area", width * thickness) if width else area:
        net = calc.step("net_area", "A_n", gross - holes * hole * thickness, "mm²", phrase("Net area of the section"))
        most = least(most, above_zero(net, "width", "area", "holes") * allowable_stress)
    force = calc.rated("force", force, most)
    calc.stress("shear_stress", 4 * force / (count * planes * PI * hole**2), shear)
    calc.stress("bearing_stress", force / (count * hole * thickness), bearing)
    if net:
        calc.stress("tensile_stress", force / net, allowable_stress)
    else:
        sized(calc, "width", force / (allowable_stress * thickness) + holes * hole)
    rivet = calc.take("rivet", hole - 1 if hole >= 11 else hole / 1.1)
    calc.less(rivet, hole, or_equal=True)
    calc.step("pitch", "t", 3 * rivet, "mm", phrase("Least pitch"))
    calc.step("end_distance", "e", 1.5 * rivet, "mm", phrase("Least distance to the end"))
    calc.step("side_distance", "e_1", 1.6 * rivet, "mm", phrase("Distance to the side"))


@sheet(
    "rivet-group",
    phrase("Rivet group under an eccentric load"),
    phrase("The load on the worst rivet of a group, and the hole that it needs."),
    {"force_y": 400, "at_x": 600, "x1": -40, "x2": 40, "thickness": 6},
    answers="fastener_load hole",
)
def rivet_group(
    calc: Calculation, load: WorstLoad, thickness: _Thickness, hole: _Hole, planes: Planes, allowables: _Allowables
) -> None:
    shear, bearing = allowables
    least_hole = sqrt(4 * load / (planes * PI * shear))
    by_shear = calc.step("hole_by_shear", "d_τ", least_hole, "mm", phrase("Diameter by shear"))
    by_bearing = load / (thickness * bearing)
    by_bearing = calc.step("hole_by_bearing", "d_σ", by_bearing, "mm", phrase("Diameter by bearing stress"))
    hole = sized(calc, "hole", greatest(by_shear, by_bearing), [half / 2 for half in range(4, 81)])
    calc.stress("shear_stress", 4 * load / (planes * PI * hole**2), shear)
    calc.stress("bearing_stress", load / (hole * thickness), bearing)
    group_capacity(calc, load, least(planes * PI * hole**2 * shear / 4, hole * thickness * bearing))
