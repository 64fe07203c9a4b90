"""Welded joints. A fillet weld's throat is 0.7 of its leg."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.translation import phrase, tr
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import OR_ZERO, Cases, Choice, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_SHEAR,
    BENDING,
    MODULUS,
    SHEAR,
    MaybeForce,
    MaybeTorque,
    above_zero,
    needed,
    rated,
    sized,
    stress,
)
from mechsim.sizing.standards import data
from mechsim.sizing.terms import KILO, PI, Term, Value, ceil, greatest, hypot, least, term
from mechsim.sizing.work import Work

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
_Process = Annotated[str, Choice(phrase("Welding process"), _PROCESSES)]
_Parent = Annotated[Value, Number("[σ]", "MPa", phrase("Allowable stress of the parent metal"), default=160)]
_LoadRatio = Annotated[
    Value,
    Number(
        "r",
        "",
        phrase("Least load over greatest"),
        default=1,
        possible=(-1, 1),
        hint=phrase("1 for a static load, 0 for a pulsating one, −1 for a reversed one."),
    ),
]
_Gamma = Annotated[Value | None, Number("γ", "", _GAMMA, possible=(0.01, 1), unchecked=True)]
_Leg = Annotated[Value | None, Number("k", "mm", phrase("Leg of the weld"), (3, 20))]
_Thickness = Annotated[Value | None, Number("δ", "mm", phrase("Plate thickness"))]
_Width = Annotated[Value | None, Number("b", "mm", phrase("Plate width"))]
_Arm = Annotated[Value, Number("l", "mm", phrase("Arm of the force"), possible=OR_ZERO)]
_Depth = Annotated[Value, Number("h", "mm", phrase("Depth of the bar"), (10, 1000))]
_Ring = Annotated[Value, Number("D", "mm", phrase("Diameter of the weld"), (10, 3000))]


def _reduced(work: Work, allowable: Term, load_ratio: Value, gamma: Term) -> Term:
    static = load_ratio >= 1 and "reduction" not in work.inputs
    return allowable if static else allowable * work.take("reduction", gamma)


def _fillet_allowable(
    work: Work,
    allowable_stress: _Parent,
    process: _Process,
    load_ratio: _LoadRatio,
    reduction: _Gamma,
    allowable_shear: Annotated[Value | None, Number("[τ]", "MPa", ALLOWABLE_SHEAR)],
) -> Value:
    static = data("fasteners")["welds"][process]["shear"] * allowable_stress
    return work.take("allowable_shear", lambda: _reduced(work, static, load_ratio, 3 / (4 - load_ratio)))


def _butt_allowable(
    work: Work,
    allowable_stress: _Parent,
    process: _Process,
    load_ratio: _LoadRatio,
    reduction: _Gamma,
    allowable_weld: Annotated[Value | None, Number("[σ]_w", "MPa", phrase("Allowable stress of the weld"))],
) -> Value:
    if allowable_weld:
        return allowable_weld
    if (share := data("fasteners")["welds"][process].get(work.inputs.get("sense", "tension"))) is None:
        raise SheetError(tr("The table has no allowable stress for a butt weld made by this process."), "process")
    gamma = term(1) if load_ratio >= 0 else 3 / (3 - load_ratio)
    return work.take("allowable_weld", _reduced(work, share * allowable_stress, load_ratio, gamma))


_FilletAllowable = Annotated[Value, Uses(_fillet_allowable)]
_ButtAllowable = Annotated[Value, Uses(_butt_allowable)]


def _plate_allowable(work: Work) -> Value:
    allowable, load_ratio = work.need("allowable_stress"), work.need("load_ratio")
    if load_ratio >= 1:
        return allowable
    label = phrase("Allowable stress of the plate beside the weld")
    return work.step("allowable_plate", "[σ]_p", allowable / (1.6 - 0.6 * load_ratio), "MPa", label)


def _lap_fillet(
    work: Work,
    force: Value | None,
    leg: _Leg,
    length: Annotated[Value | None, Number("L", "mm", phrase("Total length of the welds"))],
    width: _Width,
    thickness: _Thickness,
    end_length: Annotated[
        Value, Number("L_e", "mm", phrase("Length of the weld across the load"), None, 0, possible=OR_ZERO)
    ],
    side_runs: Annotated[Value, Number("n", "", phrase("Runs along the load"), None, 2, possible=(0, 100), whole=True)],
    allowable: _FilletAllowable,
) -> None:
    plate = _plate_allowable(work)
    if width and force:
        wanted = needed(work, "thickness", force / (width * plate))
        thickness = work.take("thickness", greatest(ceil(wanted), leg or _LEGS[0]))
    leg = work.take("leg", lambda: least(thickness or work.need("leg", "thickness"), _LEGS[-1]))
    if force:
        wanted = needed(work, "length", force / (0.7 * leg * allowable))
        shortest = end_length + _SHORTEST_RUN * (side_runs or 1) if wanted > end_length else end_length
        length = work.take("length", greatest(ceil(wanted), shortest))
    length = length or work.need("length", "force")
    work.less(end_length, length, or_equal=True)
    most = 0.7 * leg * length * allowable
    force = rated(work, "force", force, least(most, width * thickness * plate) if width and thickness else most)
    stress(work, "shear_stress", "τ", force / (0.7 * leg * length), SHEAR, allowable)
    if thickness:
        work.at_most(leg, thickness)
    if width and thickness:
        stress(work, "plate_stress", "σ", force / (width * thickness), phrase("Stress in the plate"), plate)
    if end_length or not side_runs:
        work.at_least(end_length if side_runs else length, _SHORTEST_RUN)
    if side_runs and length > end_length:
        run = work.step("side_run", "L_s", (length - end_length) / side_runs, "mm", phrase("Length of a side run"))
        work.at_least(run, _SHORTEST_RUN, "shortest_run")
        work.at_most(run, 50 * leg, "longest_run")


def _lap_butt(
    work: Work,
    force: Value | None,
    width: _Width,
    thickness: _Thickness,
    sense: Annotated[
        str,
        Choice(phrase("Sense of the load"), {"tension": phrase("in tension"), "compression": phrase("in compression")}),
    ],
    allowable: _ButtAllowable,
) -> None:
    plate = _plate_allowable(work)
    lower = least(allowable, plate)
    if thickness and not width:
        width = sized(work, "width", force and force / (thickness * lower))
    else:
        width = width or work.need("width", "thickness")
        thickness = sized(work, "thickness", force and force / (width * lower))
    force = rated(work, "force", force, width * thickness * lower)
    weld = stress(work, "weld_stress", "σ", force / (width * thickness), phrase("Stress in the weld"), allowable)
    work.at_most(weld, plate, "plate_stress", phrase("Stress in the plate"))
    work.at_least(width, _SHORTEST_RUN, "shortest_run", phrase("Total length of the welds"))


@sheet(
    "weld-lap",
    phrase("Lap or butt weld"),
    phrase("A fillet or butt weld under a direct load: its length, or the load that it carries."),
    {"force": "58 kN", "width": 80, "allowable_stress": 157},
    answers="leg length thickness capacity",
    handbook=True,
)
def weld_lap(
    work: Work,
    force: MaybeForce,
    kind: Annotated[
        Callable[[Value | None], None], Cases(_KIND, {"fillet": (_FILLET, _lap_fillet), "butt": (_BUTT, _lap_butt)})
    ],
) -> None:
    kind(force)


def _with_leg(work: Work, load: Value | None, attempt: Callable[[Value], None]) -> None:
    """Work with the given leg, or with the least whole one that passes."""
    if "leg" in work.inputs or load is None:
        attempt(work.need("leg", "force"))
    else:
        work.choose(_LEGS, lambda leg: attempt(work.take("leg", leg)))


def _cantilever(work: Work, force: Value | None, arm: Value, modulus: Term, area: Term, allowable: Value) -> None:
    modulus = work.step("section_modulus", "W", modulus, "mm³", MODULUS)
    area = work.step("area", "A", area, "mm²", _AREA)
    force = rated(work, "force", force, allowable / hypot(arm / modulus, 1 / area))
    bending = work.step("moment_stress", "τ_M", force * arm / modulus, "MPa", phrase("Stress from the moment"))
    direct = work.step("force_stress", "τ_F", force / area, "MPa", phrase("Stress from the force"))
    stress(work, "shear_stress", "τ", hypot(bending, direct), SHEAR, allowable)


def _tee_fillet(
    work: Work, force: Value | None, arm: Value, depth: Value, leg: _Leg, allowable: _FilletAllowable
) -> None:
    def attempt(leg: Value) -> None:
        _cantilever(work, force, arm, term(2) * 0.7 * leg * depth**2 / 6, term(2) * 0.7 * leg * depth, allowable)

    _with_leg(work, force, attempt)


def _tee_butt(
    work: Work, force: Value | None, arm: Value, depth: Value, thickness: _Thickness, allowable: _ButtAllowable
) -> None:
    thickness = sized(work, "thickness", force and 6 * force * above_zero(arm, "arm") / (depth**2 * allowable))
    modulus = work.step("section_modulus", "W", thickness * depth**2 / 6, "mm³", MODULUS)
    force = rated(work, "force", force, allowable * modulus / above_zero(arm, "arm"))
    stress(work, "bending_stress", "σ", force * arm / modulus, BENDING, allowable)


@sheet(
    "weld-tee",
    phrase("Welded cantilever"),
    phrase("A bar welded to a wall by two fillets along its depth, or by a butt weld."),
    {"arm": 600, "depth": 60, "leg": 6, "allowable_stress": 140},
    answers="leg thickness capacity",
)
def weld_tee(
    work: Work,
    force: MaybeForce,
    arm: _Arm,
    depth: _Depth,
    kind: Annotated[
        Callable[[Value | None, Value, Value], None],
        Cases(_KIND, {"fillet": (_FILLET, _tee_fillet), "butt": (_BUTT, _tee_butt)}),
    ],
) -> None:
    kind(force, arm, depth)


def _warn_small_ring(work: Work, diameter: Value, leg: Value) -> None:
    if diameter < 5 * leg:
        work.warn(phrase("The weld's diameter is less than five legs, so the thin-ring formulas are rough."))


def _tube(
    work: Work,
    diameter: Value,
    moment: Annotated[Value, Number("M", "N·m", phrase("Bending moment"), default=0, possible=OR_ZERO)],
    torque: MaybeTorque,
    leg: _Leg,
    allowable: _FilletAllowable,
) -> None:
    if moment or torque:
        wanted = 2 * KILO * hypot(2 * moment, torque or term(0)) / (0.7 * PI * diameter**2 * allowable)
        leg = sized(work, "leg", wanted, _LEGS)
    leg = leg or work.need("leg", "torque", "moment")
    _warn_small_ring(work, diameter, leg)
    throat = 0.7 * leg * PI * diameter**2
    bending = work.step("moment_stress", "τ_M", 4 * KILO * moment / throat, "MPa", phrase("Stress from the moment"))
    if not moment:
        torque = rated(work, "torque", torque, allowable * throat / (2 * KILO))
    twisting = 2 * KILO * (torque or term(0)) / throat
    twisting = work.step("torque_stress", "τ_T", twisting, "MPa", phrase("Stress from the torque"))
    result = stress(work, "shear_stress", "τ", hypot(bending, twisting), SHEAR, allowable)
    work.step("reserve", "s", allowable / result, "", phrase("Factor by which the loads may grow"))


def _flange(
    work: Work,
    diameter: Value,
    force: MaybeForce,
    arm: _Arm,
    height: Annotated[Value, Number("H", "mm", phrase("Height over both welds"))],
    leg: _Leg,
    allowable: _FilletAllowable,
) -> None:
    def attempt(leg: Value) -> None:
        _warn_small_ring(work, diameter, leg)
        gap = work.step("gap", "h", height - 2 * leg, "mm", phrase("Height between the welds"))
        modulus = 0.7 * PI * diameter * (height**3 - above_zero(gap, "height", "leg") ** 3) / (6 * height)
        _cantilever(work, force, arm, modulus, term(2) * 0.7 * PI * diameter * leg, allowable)

    _with_leg(work, force, attempt)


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
def weld_ring(work: Work, diameter: _Ring, kind: Annotated[Callable[[Value], None], Cases(_KIND, _RINGS)]) -> None:
    kind(diameter)
