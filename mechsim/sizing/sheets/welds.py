"""Welded joints. A fillet weld's throat is 0.7 of its leg."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, ceil, expr, greatest, hypot, least
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import OR_ZERO, Cases, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_SHEAR, MODULUS
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeForce, MaybeTorque, above_zero, sized
from mechsim.sizing.standards import data

_PROCESSES = {
    "e42": phrase("manual, E42 or E50"),
    "e34": phrase("manual, E34"),
    "automatic": phrase("submerged arc, gas shielded, or E42A and E50A"),
    "resistance": phrase("resistance welding"),
}
_LEGS = range(3, 21)
_SHORTEST_RUN = 30
_GAMMA = phrase("Reduction for a varying load")
_KIND = phrase("Kind of weld")
_FILLET, _BUTT = phrase("fillet weld"), phrase("butt weld")
_AREA = phrase("Throat area")
_Process = Annotated[str, OneOf(phrase("Welding process"), _PROCESSES)]
_Parent = Annotated[Value, Scalar("[σ]", "MPa", phrase("Allowable stress of the parent metal"), default=160)]
_LoadRatio = Annotated[
    Value,
    Scalar("r", "", phrase("Least load over greatest"), default=1, possible=(-1, 1)),
    phrase("1 for a static load, 0 for a pulsating one, −1 for a reversed one."),
]
_Gamma = Annotated[Value | None, Scalar("γ", "", _GAMMA, possible=(0.01, 1), unchecked=True)]
_Leg = Annotated[Value | None, Scalar("k", "mm", phrase("Leg of the weld"), (3, 20))]
_Thickness = Annotated[Value | None, Scalar("δ", "mm", phrase("Plate thickness"))]
_Width = Annotated[Value | None, Scalar("b", "mm", phrase("Plate width"))]
_Arm = Annotated[Value, Scalar("l", "mm", phrase("Arm of the force"), possible=OR_ZERO)]
_Depth = Annotated[Value, Scalar("h", "mm", phrase("Depth of the bar"), (10, 1000))]
_Ring = Annotated[Value, Scalar("D", "mm", phrase("Diameter of the weld"), (10, 3000))]


def _reduced(calc: Calculation, allowable: Expr, load_ratio: Value, gamma: Expr) -> Expr:
    static = load_ratio >= 1 and "reduction" not in calc.inputs
    return allowable if static else allowable * calc.take("reduction", gamma)


def _fillet_allowable(
    calc: Calculation,
    allowable_stress: _Parent,
    process: _Process,
    load_ratio: _LoadRatio,
    reduction: _Gamma,
    allowable_shear: Annotated[Value | None, Scalar("[τ]", "MPa", ALLOWABLE_SHEAR)],
) -> Value:
    static = data("fasteners")["welds"][process]["shear"] * allowable_stress
    return calc.take("allowable_shear", lambda: _reduced(calc, static, load_ratio, 3 / (4 - load_ratio)))


def _butt_allowable(
    calc: Calculation,
    allowable_stress: _Parent,
    process: _Process,
    load_ratio: _LoadRatio,
    reduction: _Gamma,
    allowable_weld: Annotated[Value | None, Scalar("[σ]_w", "MPa", phrase("Allowable stress of the weld"))],
) -> Value:
    if allowable_weld:
        return allowable_weld
    if (share := data("fasteners")["welds"][process].get(calc.inputs.get("sense", "tension"))) is None:
        raise SheetError(tr("The table has no allowable stress for a butt weld made by this process."), "process")
    gamma = expr(1) if load_ratio >= 0 else 3 / (3 - load_ratio)
    return calc.take("allowable_weld", _reduced(calc, share * allowable_stress, load_ratio, gamma))


_FilletAllowable = Annotated[Value, Uses(_fillet_allowable)]
_ButtAllowable = Annotated[Value, Uses(_butt_allowable)]


def _plate_allowable(calc: Calculation) -> Value:
    allowable, load_ratio = calc.need("allowable_stress"), calc.need("load_ratio")
    if load_ratio >= 1:
        return allowable
    label = phrase("Allowable stress of the plate beside the weld")
    return calc.step("allowable_plate", "[σ]_p", allowable / (1.6 - 0.6 * load_ratio), "MPa", label)


def _lap_fillet(
    calc: Calculation,
    force: Value | None,
    leg: _Leg,
    length: Annotated[Value | None, Scalar("L", "mm", phrase("Total length of the welds"))],
    width: _Width,
    thickness: _Thickness,
    end_length: Annotated[
        Value, Scalar("L_e", "mm", phrase("Length of the weld across the load"), None, 0, possible=OR_ZERO)
    ],
    side_runs: Annotated[Value, Scalar("n", "", phrase("Runs along the load"), None, 2, possible=(0, 100), whole=True)],
    allowable: _FilletAllowable,
) -> None:
    plate = _plate_allowable(calc)
    if width and force:
        wanted = calc.needed("thickness", force / (width * plate))
        thickness = calc.take("thickness", greatest(ceil(wanted), leg or _LEGS[0]))
    leg = calc.take("leg", lambda: least(thickness or calc.need("leg", "thickness"), _LEGS[-1]))
    if force:
        wanted = calc.needed("length", force / (0.7 * leg * allowable))
        shortest = end_length + _SHORTEST_RUN * (side_runs or 1) if wanted > end_length else end_length
        length = calc.take("length", greatest(ceil(wanted), shortest))
    length = length or calc.need("length", "force")
    calc.less(end_length, length, or_equal=True)
    most = 0.7 * leg * length * allowable
    force = calc.rated("force", force, least(most, width * thickness * plate) if width and thickness else most)
    calc.stress("shear_stress", force / (0.7 * leg * length), allowable)
    if thickness:
        calc.at_most(leg, thickness)
    if width and thickness:
        calc.stress("plate_stress", force / (width * thickness), plate, "σ", phrase("Stress in the plate"))
    if end_length or not side_runs:
        calc.at_least(end_length if side_runs else length, _SHORTEST_RUN)
    if side_runs and length > end_length:
        run = calc.step("side_run", "L_s", (length - end_length) / side_runs, "mm", phrase("Length of a side run"))
        calc.at_least(run, _SHORTEST_RUN, "shortest_run")
        calc.at_most(run, 50 * leg, "longest_run")


def _lap_butt(
    calc: Calculation,
    force: Value | None,
    width: _Width,
    thickness: _Thickness,
    sense: Annotated[
        str,
        OneOf(phrase("Sense of the load"), {"tension": phrase("in tension"), "compression": phrase("in compression")}),
    ],
    allowable: _ButtAllowable,
) -> None:
    plate = _plate_allowable(calc)
    lower = least(allowable, plate)
    if thickness and not width:
        width = sized(calc, "width", force and force / (thickness * lower))
    else:
        width = width or calc.need("width", "thickness")
        thickness = sized(calc, "thickness", force and force / (width * lower))
    force = calc.rated("force", force, width * thickness * lower)
    weld = calc.stress("weld_stress", force / (width * thickness), allowable, "σ", phrase("Stress in the weld"))
    calc.at_most(weld, plate, "plate_stress", phrase("Stress in the plate"))
    calc.at_least(width, _SHORTEST_RUN, "shortest_run", phrase("Total length of the welds"))


@sheet(
    "weld-lap",
    phrase("Lap or butt weld"),
    phrase("A fillet or butt weld under a direct load: its length, or the load that it carries."),
    {"force": "58 kN", "width": 80, "allowable_stress": 157},
    answers="leg length thickness capacity",
    handbook=True,
)
def weld_lap(
    calc: Calculation,
    force: MaybeForce,
    kind: Annotated[
        Callable[[Value | None], None], Cases(_KIND, {"fillet": (_FILLET, _lap_fillet), "butt": (_BUTT, _lap_butt)})
    ],
) -> None:
    kind(force)


def _with_leg(calc: Calculation, load: Value | None, attempt: Callable[[Value], None]) -> None:
    """Work with the given leg, or with the least whole one that passes."""
    if "leg" in calc.inputs or load is None:
        attempt(calc.need("leg", "force"))
    else:
        calc.choose(_LEGS, lambda leg: attempt(calc.take("leg", leg)))


def _cantilever(
    calc: Calculation, force: Value | None, arm: Value, modulus: Expr, area: Expr, allowable: Value
) -> None:
    modulus = calc.step("section_modulus", "W", modulus, "mm³", MODULUS)
    area = calc.step("area", "A", area, "mm²", _AREA)
    force = calc.rated("force", force, allowable / hypot(arm / modulus, 1 / area))
    bending = calc.step("moment_stress", "τ_M", force * arm / modulus, "MPa", phrase("Stress from the moment"))
    direct = calc.step("force_stress", "τ_F", force / area, "MPa", phrase("Stress from the force"))
    calc.stress("shear_stress", hypot(bending, direct), allowable)


def _tee_fillet(
    calc: Calculation, force: Value | None, arm: Value, depth: Value, leg: _Leg, allowable: _FilletAllowable
) -> None:
    def attempt(leg: Value) -> None:
        _cantilever(calc, force, arm, expr(2) * 0.7 * leg * depth**2 / 6, expr(2) * 0.7 * leg * depth, allowable)

    _with_leg(calc, force, attempt)


def _tee_butt(
    calc: Calculation, force: Value | None, arm: Value, depth: Value, thickness: _Thickness, allowable: _ButtAllowable
) -> None:
    thickness = sized(calc, "thickness", force and 6 * force * above_zero(arm, "arm") / (depth**2 * allowable))
    modulus = calc.step("section_modulus", "W", thickness * depth**2 / 6, "mm³", MODULUS)
    force = calc.rated("force", force, allowable * modulus / above_zero(arm, "arm"))
    calc.stress("bending_stress", force * arm / modulus, allowable)


@sheet(
    "weld-tee",
    phrase("Welded cantilever"),
    phrase("A bar welded to a wall by two fillets along its depth, or by a butt weld."),
    {"arm": 600, "depth": 60, "leg": 6, "allowable_stress": 140},
    answers="leg thickness capacity",
)
def weld_tee(
    calc: Calculation,
    force: MaybeForce,
    arm: _Arm,
    depth: _Depth,
    kind: Annotated[
        Callable[[Value | None, Value, Value], None],
        Cases(_KIND, {"fillet": (_FILLET, _tee_fillet), "butt": (_BUTT, _tee_butt)}),
    ],
) -> None:
    kind(force, arm, depth)


def _warn_small_ring(calc: Calculation, diameter: Value, leg: Value) -> None:
    if diameter < 5 * leg:
        calc.warn(phrase("The weld's diameter is less than five legs, so the thin-ring formulas are rough."))


def _tube(
    calc: Calculation,
    diameter: Value,
    moment: Annotated[Value, Scalar("M", "N·m", phrase("Bending moment"), default=0, possible=OR_ZERO)],
    torque: MaybeTorque,
    leg: _Leg,
    allowable: _FilletAllowable,
) -> None:
    if moment or torque:
        wanted = 2 * KILO * hypot(2 * moment, torque or expr(0)) / (0.7 * PI * diameter**2 * allowable)
        leg = sized(calc, "leg", wanted, _LEGS)
    leg = leg or calc.need("leg", "torque", "moment")
    _warn_small_ring(calc, diameter, leg)
    throat = 0.7 * leg * PI * diameter**2
    bending = calc.step("moment_stress", "τ_M", 4 * KILO * moment / throat, "MPa", phrase("Stress from the moment"))
    if not moment:
        torque = calc.rated("torque", torque, allowable * throat / (2 * KILO))
    twisting = 2 * KILO * (torque or expr(0)) / throat
    twisting = calc.step("torque_stress", "τ_T", twisting, "MPa", phrase("Stress from the torque"))
    result = calc.stress("shear_stress", hypot(bending, twisting), allowable)
    calc.step("reserve", "s", allowable / result, "", phrase("Factor by which the loads may grow"))


def _flange(
    calc: Calculation,
    diameter: Value,
    force: MaybeForce,
    arm: _Arm,
    height: Annotated[Value, Scalar("H", "mm", phrase("Height over both welds"))],
    leg: _Leg,
    allowable: _FilletAllowable,
) -> None:
    def attempt(leg: Value) -> None:
        _warn_small_ring(calc, diameter, leg)
        gap = calc.step("gap", "h", height - 2 * leg, "mm", phrase("Height between the welds"))
        modulus = 0.7 * PI * diameter * (height**3 - above_zero(gap, "height", "leg") ** 3) / (6 * height)
        _cantilever(calc, force, arm, modulus, expr(2) * 0.7 * PI * diameter * leg, allowable)

    _with_leg(calc, force, attempt)


_RINGS = {
    "tube": (phrase("tube or hub with one weld"), _tube),
    "flange": (phrase("flat flange with two welds"), _flange),
}


@sheet(
    "weld-ring",
    phrase("Circular fillet weld"),
    phrase("A tube or hub under bending and torque, or a flat flange under its bolts' force."),
    {"diameter": 40, "moment": 180, "torque": 220, "leg": 5, "process": "e34"},
    answers="leg shear_stress capacity",
    handbook=True,
)
def weld_ring(
    calc: Calculation, diameter: _Ring, kind: Annotated[Callable[[Value], None], Cases(_KIND, _RINGS)]
) -> None:
    kind(diameter)
