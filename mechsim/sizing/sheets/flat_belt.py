"""An open drive with a flat rubber-fabric belt."""

import math
from collections.abc import Callable
from typing import Annotated, Any

from mechsim.core.expressions import KILO, PI, cbrt, ceil, degrees, sin, ten
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import BENDING, CENTRE_DISTANCE, TANGENTIAL
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import belting
from mechsim.sizing.sheets.common import Shifts, above_zero, sized
from mechsim.sizing.standards import between, data, from_up, nearest

_TABLE = data("belts")["flat"]
_LOADS = {
    "steady": phrase("steady"),
    "slight": phrase("fluctuates slightly"),
    "strong": phrase("fluctuates strongly"),
    "shock": phrase("with shocks"),
}
_LEAST_WRAP = 150


def _pulleys(calc: Calculation, smallest: Value, ratio: Value, thickness: Value) -> tuple[Value, Value]:
    """The pulley nearest the low end of its range, but one that the belt may bend round; and its mate."""
    series = from_up(_TABLE["pulleys"], _TABLE["least_bend"] * thickness)
    small = nearest(calc, "driving_pulley", smallest, series)
    large = belting.driven_pulley(calc, small, ratio * small, _TABLE["pulleys"])
    bend = calc.step("bend_ratio", "d_1/δ", small / thickness, "", phrase("Pulley over the belt's thickness"))
    calc.at_least(bend, _TABLE["least_bend"])
    return small, large


def _layout(calc: Calculation, small: Value, large: Value, speed: Value) -> tuple[Value, Value, Value]:
    """The angle of wrap, the belt's speed and its passes. By default the belt is long enough not to pass too often."""
    shortest = math.pi * (float(small * speed) / (60 * _TABLE["most_passes"]) - float(small + large) / 2) / 2
    usual = 2.5 * (small + large)
    distance = calc.take("centre_distance", usual if usual >= shortest else 10 * math.ceil(shortest / 10))
    length = calc.step("length", "L", belting.belt_length(distance, small, large), "mm", belting.LENGTH)
    wrap = degrees(180) - degrees(180) * (large - small) / (PI * distance)
    wrap = calc.step("wrap_angle", "α", wrap, "°", belting.WRAP)
    velocity, passes = belting.belt_speed(calc, small, speed, length)
    calc.at_least(wrap, _LEAST_WRAP)
    calc.at_most(passes, _TABLE["most_passes"])
    return wrap, velocity, passes


def _allowable_load(
    calc: Calculation,
    plies: Value,
    wrap: Value,
    velocity: Value,
    slope: belting.Slope,
    load: Annotated[str, OneOf(phrase("The load"), _LOADS)],
    shifts: Shifts,
    duty_factor: Annotated[Value | None, Scalar("C_p", "", phrase("Duty factor"))],
    base_load: Annotated[
        Value | None,
        Scalar("q_0", "N/mm", phrase("Base useful load for each mm of width"), unchecked=True),
        phrase("The default, 2.9 N/mm a ply, is a placeholder: take it from the belt's own table."),
    ],
) -> Value:
    base = calc.take("base_load", 2.9 * plies)
    by_slope = next(row["factor"] for row in _TABLE["slope_factors"] if slope <= row["up_to"])
    by_slope = calc.step("slope_factor", "C_θ", by_slope, "", phrase("Slope factor"))
    by_wrap = calc.step("wrap_factor", "C_α", 1 - 0.003 * (degrees(180) - wrap), "", phrase("Wrap factor"))
    by_speed = calc.step("speed_factor", "C_v", 1.04 - 0.0004 * velocity**2, "", phrase("Speed factor"))
    duty = calc.take("duty_factor", _TABLE["load_factors"][load] * _TABLE["shift_factors"][shifts])
    allowable = base * by_slope * by_wrap * above_zero(by_speed, "speed", "driving_pulley") * duty
    return calc.step("allowable_load", "[q]", allowable, "N/mm", phrase("Allowable useful load"))


def _life(
    calc: Calculation,
    section: tuple[Value, Value, Value],
    motion: tuple[Value, Value, Value],
    forces: tuple[Value, Value],
    service_life: Annotated[Value | None, Scalar("H", "h", phrase("Service life"))],
    density: Annotated[Value, Scalar("ρ", "kg/m³", phrase("Density of the belt"), default=1150)],
    modulus: Annotated[
        Value,
        Scalar("E", "MPa", phrase("Bending modulus of the belt"), None, 300),
        phrase("300 for rubber-fabric, 250 for cotton, 200 for leather."),
    ],
    endurance: Annotated[Value, Scalar("σ_N", "MPa", phrase("Endurance limit of the belt"), default=7, unchecked=True)],
    exponent: Annotated[
        Value, Scalar("m", "", phrase("Exponent of the fatigue curve"), default=6, possible=(1, 20), unchecked=True)
    ],
    ratio_factor: Annotated[Value | None, Scalar("C_u", "", phrase("Ratio factor"))],
) -> None:
    (width, thickness, small), (ratio, velocity, passes), (pretension, pull) = section, motion, forces
    area = width * thickness
    initial = calc.step("pretension_stress", "σ_0", pretension / area, "MPa", phrase("Stress from pretension"))
    useful = calc.step("useful_stress", "σ_t", pull / area, "MPa", phrase("Useful stress"))
    spun = calc.step("centrifugal_stress", "σ_v", ten(-6) * density * velocity**2, "MPa", phrase("Centrifugal stress"))
    bent = calc.step("bending_stress", "σ_b", modulus * thickness / small, "MPa", BENDING)
    peak = calc.step("greatest_stress", "σ_max", initial + useful / 2 + spun + bent, "MPa", phrase("Greatest stress"))
    table = _TABLE["ratio_factors"]
    factor = calc.take("ratio_factor", between(ratio, table["ratios"], table["factors"]))
    life = ten(7) * (endurance / peak) ** exponent / (7200 * passes * factor)
    life = calc.step("life", "h", life, "h", phrase("Life of one belt"))
    if service_life:
        calc.step("belts_used", "N", ceil(service_life / life), "", phrase("Belts worn out in the service life"))


def _belts(power: Value, plies: Value | None) -> list[dict[str, Any]]:
    """The rows to try: the one for the power, and the next if that one comes in narrow widths only."""
    rows = _TABLE["belts"]
    if plies:
        return [min(rows, key=lambda row: abs(row["plies"] - plies))]
    first = next((index for index, row in enumerate(rows) if power <= row["power"]), len(rows) - 1)
    return rows[first : first + 1 + ("widest" in rows[first])]


@sheet(
    "flat-belt",
    phrase("Flat belt drive"),
    phrase("Pulleys, length, width, shaft load and life of a rubber-fabric belt."),
    {"power": "4.5 kW", "speed": "730 rpm", "ratio": 2, "load": "slight", "service_life": 8000},
    answers="driving_pulley driven_pulley width length",
)
def flat_belt(
    calc: Calculation,
    power: Annotated[Value, Scalar("P", "kW", phrase("Power"), (2, 40))],
    speed: Annotated[Value, Scalar("n_1", "rpm", belting.DRIVING_SPEED, (300, 3000))],
    ratio: Annotated[Value | None, belting.ratio_input(3), belting.RATIO_HINT],
    driven_speed: belting.DrivenSpeed,
    driving_pulley: belting.Driving,
    driven_pulley: belting.Driven,
    centre_distance: Annotated[Value | None, Scalar("a", "mm", CENTRE_DISTANCE)],
    plies: Annotated[Value | None, Scalar("i", "", phrase("Number of plies"), possible=(2, 5), whole=True)],
    width: Annotated[Value | None, Scalar("b", "mm", phrase("Width of the belt"))],
    ply_tension: Annotated[
        Value, Scalar("f_0", "N/mm", phrase("Pretension of a ply for each mm of width"), (2, 2.5), 2.25)
    ],
    allowable_load: Annotated[Callable[[Value, Value, Value], Value], Uses(_allowable_load, later=True)],
    life: Annotated[Callable[..., None], Uses(_life, later=True)],
) -> None:
    wanted = belting.wanted_ratio(calc, speed, "driving_pulley", "driven_pulley")
    omega = calc.step("angular_speed", "ω", PI * speed / 30, "rad/s", phrase("Angular velocity"))
    label = phrase("Usual range of the driving pulley")
    smallest = calc.step("least_pulley", "d_min", 520 * cbrt(power / omega), "mm", label)
    calc.step("greatest_pulley", "d_max", 610 * cbrt(power / omega), "mm", label)

    def attempt(belt: dict[str, Any]) -> None:
        plies = calc.take("plies", belt["plies"])
        thickness = calc.step("thickness", "δ", belt["thickness"], "mm", phrase("Thickness of the belt"))
        small, large = _pulleys(calc, smallest, wanted, thickness)
        if not belt["pulleys"][0] <= small <= belt["pulleys"][1]:
            text = phrase("Useful loads of this belt are known for pulleys of {low} to {high} mm only.")
            calc.warn(text, low=belt["pulleys"][0], high=belt["pulleys"][1])
        ratio = calc.step("actual_ratio", "u′", large / small, "", belting.ACTUAL_RATIO)
        wrap, velocity, passes = _layout(calc, small, large, speed)
        pull = calc.step("tangential_force", "F_t", KILO * power / velocity, "N", TANGENTIAL)
        allowable = allowable_load(plies, wrap, velocity)
        width = sized(calc, "width", pull / allowable, _TABLE["widths"])
        calc.at_most(calc.step("useful_load", "q", pull / width, "N/mm", phrase("Useful load")), allowable)
        if "widest" in belt:
            calc.at_most(width, belt["widest"])
        calc.step("capacity", "[P]", allowable * width * velocity / KILO, "kW", phrase("Load capacity"))
        calc.step("rim_width", "B", width + 8, "mm", phrase("Width of the pulleys' rims"))
        pretension = calc.step("pretension", "F_0", ply_tension * width * plies, "N", belting.PRETENSION)
        calc.step("shaft_load", "R", 2 * pretension * sin(wrap / 2), "N", belting.SHAFT_LOAD)
        life((width, thickness, small), (ratio, velocity, passes), (pretension, pull))

    calc.choose(_belts(power, plies), attempt)
