"""Riveted joints."""

from typing import Annotated

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import OR_ZERO, Choice, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    ALLOWABLE_TENSION,
    BEARING,
    SHEAR,
    TENSION,
    MaybeForce,
    above_zero,
    capacity_by,
    rated,
    sized,
    stress,
)
from mechsim.sizing.sheets.patterns import WorstLoad, group_capacity
from mechsim.sizing.standards import data
from mechsim.sizing.terms import PI, Value, ceil, greatest, least, sqrt
from mechsim.sizing.work import Work

Planes = Annotated[Value, Number("i", "", phrase("Shear planes"), (1, 2), 1, whole=True)]
_Hole = Annotated[Value | None, Number("d_0", "mm", phrase("Diameter of the hole"), (2, 40))]
THICKNESS = Number(
    "δ",
    "mm",
    phrase("Plate thickness"),
    (1, 60),
    hint=phrase("The smaller total thickness that bears in one direction."),
)


def _allowables(
    work: Work,
    steel: Annotated[str, Choice(phrase("Steel"), {"st2": phrase("St2"), "st3": phrase("St3")})],
    allowable_shear: Annotated[Value | None, Number("[τ]", "MPa", ALLOWABLE_SHEAR)],
    allowable_bearing: Annotated[Value | None, Number("[σ_br]", "MPa", ALLOWABLE_BEARING)],
) -> tuple[Value, Value]:
    row = data("fasteners")["rivets"][steel]
    return work.take("allowable_shear", row["shear"]), work.take("allowable_bearing", row["bearing"])


_Allowables = Annotated[tuple[Value, Value], Uses(_allowables)]


@sheet(
    "rivet-joint",
    phrase("Riveted joint"),
    phrase("Rivets under a load through their centre: their number, the stresses and the layout."),
    {"force": "320 kN", "thickness": 12, "hole": 23, "planes": 2, "width": 260, "holes": 2},
    answers="count hole capacity",
)
def rivet_joint(
    work: Work,
    force: MaybeForce,
    thickness: Annotated[Value, THICKNESS],
    hole: _Hole,
    planes: Planes,
    count: Annotated[
        Value | None,
        Number("z", "", phrase("Number of rivets"), whole=True, hint=phrase("On one side of a butt joint.")),
    ],
    width: Annotated[Value | None, Number("b", "mm", phrase("Plate width"))],
    area: Annotated[Value | None, Number("A", "mm²", phrase("Gross area of the section"))],
    holes: Annotated[
        Value, Number("n", "", phrase("Holes in the critical section"), None, 1, possible=OR_ZERO, whole=True)
    ],
    rivet: Annotated[Value | None, Number("d", "mm", phrase("Rivet diameter"))],
    allowables: _Allowables,
    allowable_stress: Annotated[Value, Number("[σ]", "MPa", ALLOWABLE_TENSION, default=160)],
) -> None:
    shear, bearing = allowables
    work.one_of("width", "area")
    hole = work.take("hole", rivet + 1 if rivet else least(ceil(2 * thickness), 36) + 1)
    by_shear = capacity_by(work, "shear", "force", planes * PI * hole**2 * shear / 4)
    by_bearing = capacity_by(work, "bearing", "force", hole * thickness * bearing)
    each = work.step("rivet_capacity", "[F]_1", least(by_shear, by_bearing), "N", phrase("Capacity of one rivet"))
    count = sized(work, "count", force and force / each)
    most, net = count * each, None
    if gross := work.take("area", width * thickness) if width else area:
        net = work.step("net_area", "A_n", gross - holes * hole * thickness, "mm²", phrase("Net area of the section"))
        most = least(most, above_zero(net, "width", "area", "holes") * allowable_stress)
    force = rated(work, "force", force, most)
    stress(work, "shear_stress", "τ", 4 * force / (count * planes * PI * hole**2), SHEAR, shear)
    stress(work, "bearing_stress", "σ_br", force / (count * hole * thickness), BEARING, bearing)
    if net:
        stress(work, "tensile_stress", "σ", force / net, TENSION, allowable_stress)
    else:
        sized(work, "width", force / (allowable_stress * thickness) + holes * hole)
    rivet = work.take("rivet", hole - 1 if hole >= 11 else hole / 1.1)
    work.less(rivet, hole, or_equal=True)
    work.step("pitch", "t", 3 * rivet, "mm", phrase("Least pitch"))
    work.step("end_distance", "e", 1.5 * rivet, "mm", phrase("Least distance to the end"))
    work.step("side_distance", "e_1", 1.6 * rivet, "mm", phrase("Distance to the side"))


@sheet(
    "rivet-group",
    phrase("Rivet group under an eccentric load"),
    phrase("The load on the worst rivet of a group, and the hole that it needs."),
    {"force_y": 400, "at_x": 600, "x1": -40, "x2": 40, "thickness": 6},
    answers="fastener_load hole",
)
def rivet_group(
    work: Work,
    load: WorstLoad,
    thickness: Annotated[Value, THICKNESS],
    hole: _Hole,
    planes: Planes,
    allowables: _Allowables,
) -> None:
    shear, bearing = allowables
    by_shear = work.step(
        "hole_by_shear", "d_τ", sqrt(4 * load / (planes * PI * shear)), "mm", phrase("Diameter by shear")
    )
    by_bearing = load / (thickness * bearing)
    by_bearing = work.step("hole_by_bearing", "d_σ", by_bearing, "mm", phrase("Diameter by bearing stress"))
    hole = sized(work, "hole", greatest(by_shear, by_bearing), [half / 2 for half in range(4, 81)])
    stress(work, "shear_stress", "τ", 4 * load / (planes * PI * hole**2), SHEAR, shear)
    stress(work, "bearing_stress", "σ_br", load / (hole * thickness), BEARING, bearing)
    group_capacity(work, load, least(planes * PI * hole**2 * shear / 4, hole * thickness * bearing))
