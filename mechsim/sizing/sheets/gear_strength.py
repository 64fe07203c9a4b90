"""An enclosed pair of steel gears, sized on contact stress and checked on bending."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core import expressions
from mechsim.core.expressions import KILO, Expr, cbrt, ceil, cos, degrees, expr, floor, greatest, least, sqrt, tan
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FROM_ONE, YES_NO, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import gears
from mechsim.sizing.sheets.common import RatioTolerance, Torque, check_ratio
from mechsim.sizing.standards import data, sizes_from

CONTACT, ALLOWABLE_CONTACT = phrase("Contact stress"), phrase("Allowable contact stress")
FORM_FACTOR = phrase("Tooth form factor")
_FACE = phrase("Factor for load across the face")
_TREATMENTS = {
    "tempered": phrase("quenched and tempered, up to 350 HB"),
    "hardened": phrase("surface hardened"),
    "carburised": phrase("carburised"),
}
_HARDNESS = phrase("In HB if tempered, and otherwise in HRC.")
_LIMITS = {"tempered": (100, 350), "hardened": (35, 70), "carburised": (35, 70)}
# A pair that fails at the calculated centre distance is tried at this many in all.
_DISTANCES_TRIED = 4


class _Allowables(NamedTuple):
    contact: Value
    bending: tuple[Value, Value]


def _hardness(calc: Calculation, name: str, treatment: str, otherwise: Callable[[], float]) -> Value:
    hardness = calc.take(name, otherwise)
    low, high = _LIMITS[treatment]
    if not low <= hardness <= high:
        raise SheetError(tr("With this treatment the hardness must be from {low} to {high}.", low=low, high=high), name)
    return hardness


def _contact_limit(treatment: str, hardness: Value) -> Expr:
    if treatment == "tempered":
        return (2 * hardness + 70) / 1.1
    return (17 * hardness + 200) / 1.2 if treatment == "hardened" else 23 * hardness / 1.2


def _allowables(
    calc: Calculation,
    treatment: Annotated[str, OneOf(phrase("Treatment of the pinion"), _TREATMENTS)],
    hardness: Annotated[Value | None, Scalar("H_1", "", phrase("Hardness of the pinion")), _HARDNESS],
    wheel_treatment: Annotated[str | None, OneOf(phrase("Treatment of the wheel"), _TREATMENTS)],
    wheel_hardness: Annotated[Value | None, Scalar("H_2", "", phrase("Hardness of the wheel")), _HARDNESS],
    reversing: Annotated[str, OneOf(phrase("The load reverses"), YES_NO)],
    allowable_contact: Annotated[Value | None, Scalar("[σ_H]", "MPa", ALLOWABLE_CONTACT, unchecked=True)],
    allowable_bending: Annotated[Value | None, Scalar("[σ_F1]", "MPa", ALLOWABLE_BENDING, unchecked=True)],
    wheel_allowable_bending: Annotated[
        Value | None, Scalar("[σ_F2]", "MPa", phrase("Allowable bending stress of the wheel"), unchecked=True)
    ],
) -> _Allowables:
    """Long-life allowables. The wheel is like the pinion, but for what is given of it."""
    treatments = treatment, wheel_treatment or treatment
    alike = treatments[0] == treatments[1]

    def hard(gear: int) -> Value:
        name = ("hardness", "wheel_hardness")[gear]
        usual = 240 if treatments[gear] == "tempered" else None
        return _hardness(calc, name, treatments[gear], lambda: hard(0) if gear and alike else usual or calc.need(name))

    def bending(gear: int, name: str) -> Expr:
        if treatments[gear] != "tempered":
            raise calc.lack(name)
        limit = 1.8 * hard(gear) / 1.75
        return 0.75 * limit if reversing == "yes" else limit

    contact = calc.take("allowable_contact", lambda: least(*(_contact_limit(treatments[k], hard(k)) for k in (0, 1))))
    first = calc.take("allowable_bending", lambda: bending(0, "allowable_bending"))
    same = alike and not (wheel_hardness and treatment == "tempered")
    second = calc.take("wheel_allowable_bending", lambda: first if same else bending(1, "wheel_allowable_bending"))
    return _Allowables(contact, (first, second))


def _stresses(
    calc: Calculation,
    torque: Value,
    pair: tuple[Value, tuple[Value, Value], Value, Value],
    allowed: _Allowables,
    contact_factor: Annotated[
        Value, Scalar("K_H", "", phrase("Load factor for contact"), (1.1, 1.6), 1.2, possible=FROM_ONE, unchecked=True)
    ],
    bending_factor: Annotated[
        Value, Scalar("K_F", "", phrase("Load factor for bending"), (1.2, 2), 1.3, possible=FROM_ONE, unchecked=True)
    ],
    elasticity_factor: Annotated[Value, Scalar("Z_E", "", phrase("Elasticity factor"), default=190, unchecked=True)],
) -> Value:
    """Check a `pair` of module, teeth, helix and width, and return its actual ratio."""
    module, teeth, helix, width = pair
    mesh = gears.lay_out(calc, module, teeth, helix, width)
    force = gears.mesh_forces(calc, torque, mesh.pinion_diameter, helix)
    base = calc.step(
        "base_helix", "β_b", expressions.atan(tan(helix) * cos(mesh.pressure_angle)), "°", phrase("Base helix angle")
    )
    zone = sqrt(2 * cos(base) / tan(mesh.pressure_angle)) / cos(mesh.pressure_angle)
    zone = calc.step("zone_factor", "Z_H", zone, "", phrase("Zone factor"))
    counted = least(mesh.overlap or 0, 1)
    overlap = calc.step("overlap_counted", "e", counted, "", phrase("Overlap ratio, counted up to 1"))
    sharing = sqrt((4 - mesh.contact_ratio) * (1 - overlap) / 3 + overlap / mesh.contact_ratio)
    sharing = calc.step("contact_sharing", "Z_ε", sharing, "", phrase("Contact ratio factor"))
    load = contact_factor * force * (mesh.ratio + 1) / (width * mesh.pinion_diameter * mesh.ratio)
    hertz = elasticity_factor * zone * sharing * sqrt(load)
    contact = calc.stress("contact_stress", hertz, allowed.contact, "σ_H", CONTACT)
    reserves = [(allowed.contact / contact) ** 2]

    helix_factor = greatest(0.7, 1 - overlap * helix / degrees(120))
    slant = calc.step("helix_factor", "Y_β", helix_factor, "", phrase("Helix factor"))
    sharing = expr(1) if not helix else 0.2 + 0.8 / mesh.contact_ratio if overlap < 1 else 1 / mesh.contact_ratio
    sharing = calc.step("bending_sharing", "Y_ε", sharing, "", phrase("Contact ratio factor"))
    labels = phrase("Bending stress of the pinion"), phrase("Bending stress of the wheel")
    for k, gear in enumerate(("pinion", "wheel")):
        form_factor = 3.47 + 13.2 * cos(helix) ** 3 / teeth[k]
        form = calc.step(f"{gear}_form_factor", f"Y_F{k + 1}", form_factor, "", FORM_FACTOR)
        bending = bending_factor * force * form * slant * sharing / (width * module)
        stress = calc.stress(f"{gear}_stress", bending, allowed.bending[k], f"σ_F{k + 1}", labels[k])
        reserves.append(allowed.bending[k] / stress)
    calc.rated("torque", torque, torque * least(*reserves))
    return mesh.ratio


def _modules(distance: float, helical: bool) -> list[float]:
    """Standard modules of 1–2% of the centre `distance`, the best first. For spur gears they give whole teeth."""
    fitting = [m for m in gears.MODULES if helical or (2 * distance / m).is_integer()] or gears.MODULES
    usual = [m for m in fitting if 0.01 * distance <= m <= 0.02 * distance]
    ranked = sorted(usual or fitting, key=lambda m: (m in data("gears")["second_modules"], abs(m - 0.016 * distance)))
    return ranked if usual else sorted(fitting, key=lambda m: abs(m - 0.016 * distance))[:1]


def _teeth(calc: Calculation, distance: Value, module: Value, trial: Value) -> tuple[tuple[Value, Value], Value]:
    """The teeth, and the helix angle that makes them fit the centre `distance`."""
    if "pinion_teeth" in calc.inputs and "wheel_teeth" in calc.inputs:
        teeth = calc.need("pinion_teeth"), calc.need("wheel_teeth")
    else:
        total_teeth = floor(2 * distance * cos(trial) / module) if trial else ceil(2 * distance / module)
        teeth = gears.share_teeth(calc, total_teeth)
    cosine = (teeth[0] + teeth[1]) * module / (2 * distance)
    if not trial:
        if abs(cosine - 1) > 1e-9:
            note = phrase("Spur gears of this module do not fit the centre distance exactly. The actual one is used.")
            calc.warn(note)
        return teeth, trial
    if not 0.5 <= cosine <= 1:
        raise SheetError(tr("No helix angle lets these teeth fit the centre distance."), "centre_distance", "module")
    return teeth, calc.step("actual_helix", "β′", expressions.acos(cosine), "°", phrase("Actual helix angle"))


@sheet(
    "gear-strength",
    phrase("Enclosed gears: strength"),
    phrase("Centre distance, module and teeth of a steel spur or helical pair, from the pinion's torque."),
    {"torque": 40, "ratio": 2, "helix": 10},
    answers="actual_distance module pinion_teeth wheel_teeth",
    handbook=True,
)
def gear_strength(
    calc: Calculation,
    torque: Torque,
    ratio: gears.Ratio,
    helix: gears.Helix,
    width_ratio: Annotated[
        Value,
        Scalar("ψ", "", phrase("Face width over centre distance"), (0.2, 0.5), 0.4),
        phrase("0.315–0.5 midway between bearings, 0.25–0.4 off centre, 0.2–0.25 overhung."),
    ],
    centre_distance: gears.Distance,
    module: gears.Module,
    pinion_teeth: gears.Pinion,
    wheel_teeth: gears.Wheel,
    face_width: gears.FaceWidth,
    allowed: Annotated[_Allowables, Uses(_allowables)],
    face_factor: Annotated[Value, Scalar("K_Hβ", "", _FACE, (1, 1.35), 1.05, possible=FROM_ONE, unchecked=True)],
    distance_factor: Annotated[
        Value | None, Scalar("K_a", "", phrase("Factor of the centre distance"), unchecked=True)
    ],
    stresses: Annotated[Callable[..., Value], Uses(_stresses, later=True)],
    ratio_tolerance: RatioTolerance,
) -> None:
    if not 1 <= torque <= 1e4:
        calc.warn(phrase("The method is meant for a pinion's torque of 1 to 10000 N·m."))
    if pinion_teeth and wheel_teeth:
        calc.less(pinion_teeth, wheel_teeth, or_equal=True)
    wanted = calc.take("ratio", wheel_teeth / pinion_teeth) if pinion_teeth and wheel_teeth else calc.need("ratio")
    cube = KILO * torque * face_factor / (width_ratio * wanted * allowed.contact**2)
    factor = calc.take("distance_factor", 43 if helix else 49.5)
    least_distance = calc.needed("centre_distance", factor * (wanted + 1) * cbrt(cube))

    def attempt(candidate: tuple[float, float]) -> None:
        distance, module = calc.take("centre_distance", candidate[0]), calc.take("module", candidate[1])
        width = calc.take("face_width", width_ratio * distance)
        teeth, angle = _teeth(calc, distance, module, helix)
        check_ratio(calc, stresses(torque, (module, teeth, angle, width), allowed), wanted, ratio_tolerance)

    if pinion_teeth and wheel_teeth:
        modules = [module] if module else gears.MODULES
        calc.choose([(m * (pinion_teeth + wheel_teeth) / (2 * cos(helix)), m) for m in modules], attempt)
    else:
        distances = sizes_from(calc, "centre_distance", least_distance, data("gears")["centre_distances"])
        pairs = [
            (a, m) for a in distances[:_DISTANCES_TRIED] for m in ([module] if module else _modules(a, bool(helix)))
        ]
        calc.choose(pairs, attempt)
