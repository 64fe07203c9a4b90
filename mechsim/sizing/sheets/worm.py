"""A steel Archimedean worm of 20° with no shift. Index 1 is the worm and 2 its wheel."""

import math
from collections.abc import Callable
from typing import Annotated, Any, NamedTuple

from mechsim.core.expressions import KILO, PI, Expr, atan, cbrt, cos, expr, greatest, least, rounded, sqrt, tan, ten
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FRACTION, FROM_ONE, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, CENTRE_DISTANCE, MODULE, RATIO, WHEEL
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import gears
from mechsim.sizing.sheets.common import above_zero, torque_of
from mechsim.sizing.sheets.gear_strength import ALLOWABLE_CONTACT, CONTACT, FORM_FACTOR
from mechsim.sizing.standards import between, data, from_up, look_up, sizes_from, warn_outside

_TABLE = data("gears")["worm"]
_RIMS = {
    "tin-bronze": phrase("tin bronze"),
    "aluminium-bronze": phrase("aluminium bronze"),
    "cast-iron": phrase("cast iron"),
}
_SLIDING, _WHEEL_TORQUE = phrase("Sliding speed"), phrase("Torque on the wheel")
_FEWEST_TEETH = 28
_LEAST_STIFFNESS = 0.212


class _Pair(NamedTuple):
    starts: Value
    teeth: Value
    factor: Value
    ratio: Value
    lead: Value


def _pair(
    calc: Calculation,
    ratio: Annotated[Value | None, Scalar("u", "", RATIO, (8, 80), possible=FROM_ONE)],
    starts: Annotated[Value | None, Scalar("z_1", "", phrase("Number of starts"), (1, 4), possible=(1, 8), whole=True)],
    wheel_teeth: Annotated[Value | None, Scalar("z_2", "", WHEEL, possible=(8, 1000), whole=True)],
    diameter_factor: Annotated[
        Value | None, Scalar("q", "", phrase("Diameter factor of the worm"), (8, 20), possible=(4, 40))
    ],
) -> _Pair:
    if ratio:
        starts = calc.take("starts", 4 if ratio <= 14 else 2 if ratio <= 30 else 1)
        wheel_teeth = calc.take("wheel_teeth", rounded(ratio * starts))
    elif not (starts and wheel_teeth):
        raise calc.lack("ratio")
    actual = calc.step("actual_ratio", "u′", wheel_teeth / starts, "", phrase("Actual ratio"))
    calc.at_least(wheel_teeth, _FEWEST_TEETH)
    stiff = from_up(_TABLE["diameter_factors"], _LEAST_STIFFNESS * wheel_teeth) or _TABLE["diameter_factors"][-1:]
    factor = calc.take("diameter_factor", stiff[0])
    if factor < _LEAST_STIFFNESS * wheel_teeth:
        calc.warn(phrase("The diameter factor is less than 0.212 of the wheel's teeth, so the worm may bend too much."))
    lead = calc.step("lead_angle", "γ", atan(starts / factor), "°", phrase("Lead angle"))
    return _Pair(starts, wheel_teeth, factor, actual, lead)


def _contact_limit(rim: dict[str, Any], sliding: Expr) -> float:
    return rim["contact"] - rim["contact_drop"] * least(sliding, rim["fastest"]) if "fastest" in rim else rim["contact"]


def _sizes(calc: Calculation, pair: _Pair, module: Value) -> tuple[Value, Value, Value, Value]:
    """The centre distance, both pitch diameters and the wheel's width."""
    distance = calc.step("centre_distance", "a", module * (pair.factor + pair.teeth) / 2, "mm", CENTRE_DISTANCE)
    pitches, tips = [], []
    for k, (part, count) in enumerate((("worm", pair.factor), ("wheel", pair.teeth)), 1):
        pitches.append(calc.step(f"{part}_diameter", f"d_{k}", count * module, "mm", gears.PITCH_DIAMETER))
        tips.append(calc.step(f"{part}_tip", f"d_a{k}", pitches[-1] + 2 * module, "mm", gears.TIP))
        above_zero(calc.step(f"{part}_root", f"d_f{k}", pitches[-1] - 2.4 * module, "mm", gears.ROOT), "ratio")
    few = pair.starts <= 2
    length = (11 + 0.06 * pair.teeth if few else 12.5 + 0.09 * pair.teeth) * module
    calc.step("worm_length", "b_1", length, "mm", phrase("Least length of the worm"))
    width = calc.step("wheel_width", "b_2", (0.75 if few else 0.67) * tips[0], "mm", phrase("Width of the wheel"))
    return distance, pitches[0], pitches[1], width


def _efficiency(calc: Calculation, pair: _Pair, rim: dict[str, Any], worm: Value, speed: Value) -> tuple[Value, Value]:
    """The sliding speed, and the efficiency with churning and the bearings."""
    sliding = calc.step("sliding_speed", "v_s", PI * worm * speed / (60 * KILO * cos(pair.lead)), "m/s", _SLIDING)
    if "fastest" in rim:
        calc.at_most(sliding, rim["fastest"])
    angles = [minutes / 60 for minutes in rim["friction_angles"]]
    rho = look_up(calc, "friction_angle", sliding, _TABLE["sliding_speeds"], angles)
    calc.state("self_locking", phrase("Self-locking"), "yes" if pair.lead < rho else "no")
    efficiency = calc.step("efficiency", "η", 0.95 * tan(pair.lead) / tan(pair.lead + rho), "", phrase("Efficiency"))
    return sliding, above_zero(efficiency, "friction_angle", "starts")


def _bending(
    calc: Calculation,
    pair: _Pair,
    load: Expr,
    allowable_bending: Annotated[Value | None, Scalar("[σ_F]", "MPa", ALLOWABLE_BENDING, unchecked=True)],
    rim_yield: Annotated[
        Value, Scalar("σ_y", "MPa", phrase("Yield strength of the bronze"), default=140, unchecked=True)
    ],
    rim_ultimate: Annotated[
        Value, Scalar("σ_u", "MPa", phrase("Ultimate strength of the bronze"), default=230, unchecked=True)
    ],
    service_life: Annotated[Value, Scalar("H", "h", phrase("Service life"), default=20000)],
    form_factor: Annotated[Value | None, Scalar("Y_F", "", FORM_FACTOR, unchecked=True)],
) -> None:
    def for_bronze() -> Expr:
        if calc.inputs["rim"] == "cast-iron":
            raise calc.lack("allowable_bending")
        turns = 60 * calc.need("speed") * service_life / pair.ratio if "speed" in calc.inputs else 25 * ten(7)
        counted = greatest(ten(6), least(turns, 25 * ten(7)))
        cycles = calc.step("cycles", "N", counted, "", phrase("Number of load cycles"))
        return (0.25 * rim_yield + 0.08 * rim_ultimate) * (ten(6) / cycles) ** (expr(1) / 9)

    allowable = calc.take("allowable_bending", for_bronze)
    teeth = calc.step("virtual_teeth", "z_v", pair.teeth / cos(pair.lead) ** 3, "", phrase("Virtual number of teeth"))
    table = _TABLE["form_factors"]
    if not form_factor:
        warn_outside(calc, teeth, table["teeth"][0], table["teeth"][-1])
    form = calc.take("form_factor", between(teeth, *table.values()))
    calc.stress("bending_stress", 0.7 * form * load, allowable, "σ_F")


def _heat(
    calc: Calculation,
    lost: Expr,
    distance: Value,
    heat_transfer: Annotated[
        Value, Scalar("K_t", "W/(m²·K)", phrase("Heat transfer coefficient"), (9, 18), 15, unchecked=True)
    ],
    housing_area: Annotated[Value | None, Scalar("A", "m²", phrase("Area of the housing"), unchecked=True)],
    ambient: Annotated[Value, Scalar("t_0", "°C", phrase("Ambient temperature"), (-40, 60), 20, possible=(-273, 1000))],
    allowable_temperature: Annotated[
        Value, Scalar("[t]", "°C", phrase("Allowable temperature of the oil"), default=90)
    ],
) -> None:
    area = calc.take("housing_area", 20 * (distance / KILO) ** 2)
    rise = KILO * lost / (heat_transfer * area)
    oil = calc.step("temperature", "t", ambient + rise, "°C", phrase("Temperature of the oil"))
    calc.at_most(oil, allowable_temperature)


@sheet(
    "worm-gear",
    phrase("Worm gear"),
    phrase("Module, dimensions, efficiency, forces, stresses and oil temperature of a worm drive."),
    {"power": 7, "speed": "105 rad/s", "ratio": 21},
    answers="centre_distance module efficiency",
    handbook=True,
)
def worm_gear(
    calc: Calculation,
    power: Annotated[Value | None, Scalar("P_1", "kW", phrase("Power on the worm"))],
    speed: Annotated[Value | None, Scalar("n_1", "rpm", phrase("Speed of the worm"))],
    wheel_torque: Annotated[Value | None, Scalar("T_2", "N·m", _WHEEL_TORQUE)],
    pair: Annotated[_Pair, Uses(_pair)],
    module: Annotated[Value | None, Scalar("m", "mm", MODULE, (2, 20))],
    rim: Annotated[str, OneOf(phrase("Rim of the wheel"), _RIMS)],
    load_factor: Annotated[
        Value, Scalar("K", "", phrase("Load factor"), (1, 2), 1.1, possible=FROM_ONE, unchecked=True)
    ],
    allowable_contact: Annotated[
        Value | None,
        Scalar("[σ_H]", "MPa", ALLOWABLE_CONTACT, unchecked=True),
        phrase("For tin bronze 130–220 MPa, less for a long life."),
    ],
    first_efficiency: Annotated[
        Value | None, Scalar("η′", "", phrase("First guess of the efficiency"), possible=FRACTION)
    ],
    friction_angle: Annotated[
        Value | None, Scalar("ρ", "°", phrase("Friction angle"), possible=(0, 20), unchecked=True)
    ],
    bending: Annotated[Callable[[_Pair, Expr], None], Uses(_bending, later=True)],
    heat: Annotated[Callable[[Expr, Value], None], Uses(_heat, later=True)],
) -> None:
    calc.one_of("power", "wheel_torque")
    material, label = _TABLE["rims"][rim], phrase("Torque on the worm")
    driving = power and calc.step("worm_torque", "T_1", torque_of(power, speed or calc.need("speed")), "N·m", label)
    if driving:
        usual = data("drives")["stages"][f"worm-{2 ** min(2, int(math.log2(pair.starts)))}"]["efficiency"]
        first = calc.needed("wheel_torque", driving * pair.ratio * calc.take("first_efficiency", usual))
    else:
        first = wheel_torque or calc.need("power", "wheel_torque")
    limit: float = allowable_contact or material["contact"]
    if "fastest" in material and not allowable_contact:
        guess = 4.5 * ten(-4) * (speed or calc.need("speed", "allowable_contact")) * cbrt(first)
        guess = calc.step("sliding_guess", "v_s′", guess, "m/s", phrase("First guess of the sliding speed"))
        limit = calc.needed("allowable_contact", _contact_limit(material, guess))
    elif not allowable_contact:
        limit = calc.take("allowable_contact", limit)
    spread = pair.teeth / pair.factor + 1
    wanted = spread * cbrt((170 * pair.factor / (pair.teeth * limit)) ** 2 * KILO * first * load_factor)
    wanted = calc.step("centre_distance_needed", "a′", wanted, "mm", phrase("Centre distance needed"))
    least_module = calc.needed("module", 2 * wanted / (pair.factor + pair.teeth))

    def attempt(size: float) -> tuple[Value, Expr | None]:
        module = calc.take("module", size)
        distance, worm, wheel, width = _sizes(calc, pair, module)
        torque, allowable, lost = first, limit, None
        if speed:
            sliding, efficiency = _efficiency(calc, pair, material, worm, speed)
            allowable = calc.take("allowable_contact", _contact_limit(material, sliding))
            torque = calc.take("wheel_torque", driving * pair.ratio * efficiency) if driving else first
            turning = driving or calc.step("worm_torque", "T_1", torque / (pair.ratio * efficiency), "N·m", label)
            caption = phrase("Tangential force on the worm, axial on the wheel")
            calc.step("worm_force", "F_t1", 2 * KILO * turning / worm, "N", caption)
            lost = calc.take("power", PI * turning * speed / (30 * KILO)) * (1 - efficiency)
        caption = phrase("Tangential force on the wheel, axial on the worm")
        force = calc.step("wheel_force", "F_t2", 2 * KILO * torque / wheel, "N", caption)
        calc.step("radial_force", "F_r", force * tan(gears.RACK), "N", gears.RADIAL)
        contact = 170 * pair.factor * sqrt(KILO * torque * load_factor * (spread / distance) ** 3) / pair.teeth
        contact = calc.stress("contact_stress", contact, allowable, "σ_H", CONTACT)
        calc.step("capacity", "[T_2]", torque * (allowable / contact) ** 2, "N·m", phrase("Capacity by contact stress"))
        bending(pair, force * load_factor / (width * module * cos(pair.lead)))
        return distance, lost

    distance, lost = calc.choose(sizes_from(calc, "module", least_module, _TABLE["modules"]), attempt)
    if lost:
        heat(lost, distance)
    else:
        calc.warn(phrase("With no speed given, the efficiency and the oil's temperature are not worked out."))
