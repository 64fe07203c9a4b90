"""A drive with classical V-belts."""

import math
from collections.abc import Callable
from typing import Annotated, Any

from mechsim.core.expressions import PI, Expr, asin, degrees, sin, sqrt
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, OneOf, Scalar, Uses, Value
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import belting
from mechsim.sizing.sheets.common import RatioTolerance, Shifts, check_ratio, torque_of
from mechsim.sizing.standards import between, data, from_up, look_up, nearest, require_within, warn_outside

_Section = dict[str, Any]
_TABLE = data("belts")["v"]
_SECTIONS = {"A": phrase("section A"), "B": phrase("section B"), "C": phrase("section C")}
_DUTIES = {
    "light": phrase("light: belt conveyors, centrifugal pumps, lathes"),
    "medium": phrase("medium: chain conveyors, piston machines, saws"),
}
_LEAST_WRAP, _FASTEST, _MOST_PASSES = 120, 25, 10


def _candidates(calc: Calculation, section: str | None, torque: Value) -> list[tuple[str, float]]:
    """The sections and driving pulleys to try: the section that suits the torque first, and small pulleys first."""
    sections: dict[str, _Section] = _TABLE["sections"]
    suited = next((name for name, row in sections.items() if torque <= row["most_torque"]), list(sections)[-1])
    if "rated_power" in calc.inputs:
        # A rating holds for one section and one pulley.
        return [(section or suited, float(calc.need("driving_pulley")))]
    rated = [name for name, row in sections.items() if row["ratings"]]
    if section and section not in rated:
        message = tr("The table has no ratings for this section. Give the power of one belt yourself.")
        raise SheetError(message, "rated_power")
    if not section and suited not in rated:
        calc.warn(phrase("Section C suits this torque, but the table has no ratings for it. Give its power to use it."))
    names = [section] if section else sorted(rated, key=lambda name: (name != suited, -sections[name]["most_torque"]))
    if "driving_pulley" in calc.inputs:
        return [(name, float(calc.need("driving_pulley"))) for name in names]
    spans = {name: sections[name]["rated_pulleys"] for name in names}
    return [
        (name, size) for name, span in spans.items() for size in from_up(_TABLE["pulleys"], span[0]) if size <= span[-1]
    ]


def _layout(calc: Calculation, section: _Section, small: Value, large: Value) -> tuple[Value, Value]:
    """The belt's length and its angle of wrap."""
    if "length" in calc.inputs:
        length = calc.need("length")
    else:
        trial = calc.take("centre_distance", small + large)
        low, high = section["lengths"]
        series = [length for length in _TABLE["lengths"] if low <= length <= high]
        length = nearest(calc, "length", calc.needed("length", belting.belt_length(trial, small, large)), series)
    calc.step("inner_length", "L_i", length - section["inner_less"], "mm", phrase("Inner length of the belt"))
    off_pulleys = length - PI * (small + large) / 2
    straight = calc.step("straight_length", "x", off_pulleys, "mm", phrase("Length off the pulleys"))
    room = straight**2 - 2 * (large - small) ** 2
    distance = (straight + sqrt(room)) / 4 if room > 0 else 0
    belting.keep_apart(distance, small, large, "length")
    distance = calc.step("actual_distance", "a", distance, "mm", phrase("Actual centre distance"))
    calc.at_least(distance, 0.55 * (small + large) + section["height"], "least_distance")
    calc.at_most(distance, 2 * (small + large), "greatest_distance")
    wrap = calc.step("wrap_angle", "α", degrees(180) - 2 * asin((large - small) / (2 * distance)), "°", belting.WRAP)
    calc.at_least(wrap, _LEAST_WRAP)
    return length, wrap


def _rating(calc: Calculation, section: _Section, small: Value, speed: Value, ratio: Value) -> float:
    require_within(calc, speed, _TABLE["rated_speeds"], "rated_power")
    require_within(calc, small, section["rated_pulleys"], "rated_power")
    warn_outside(calc, ratio, _TABLE["rated_ratios"][0], math.inf)
    by_pulley = [
        between(speed, _TABLE["rated_speeds"], [between(ratio, _TABLE["rated_ratios"], cell) for cell in row])
        for row in section["ratings"]
    ]
    return between(small, section["rated_pulleys"], by_pulley)


def _one_belt(
    calc: Calculation,
    section: _Section,
    place: tuple[Value, Value, Value],
    length: Value,
    wrap: Value,
    rated_power: Annotated[
        Value | None,
        Scalar("P_0", "kW", phrase("Rated power of one belt")),
        phrase("Give it, with the driving pulley, beyond the table."),
    ],
    length_factor: Annotated[Value | None, Scalar("C_L", "", phrase("Length factor"), unchecked=True)],
    wrap_factor: Annotated[Value | None, Scalar("C_α", "", phrase("Wrap factor"), possible=FRACTION, unchecked=True)],
) -> tuple[Expr, Value]:
    """The power that one belt carries in this drive, and the wrap factor."""
    rating = calc.take("rated_power", lambda: _rating(calc, section, *place))
    lengths = _TABLE["factor_lengths"]
    if length > lengths[-1] and not length_factor:
        # The factor rises with the length, so the last one errs on the safe side.
        warn_outside(calc, length, 0, lengths[-1])
        by_length = calc.take("length_factor", section["length_factors"][-1])
    else:
        by_length = look_up(calc, "length_factor", length, lengths, section["length_factors"])
    by_wrap = look_up(calc, "wrap_factor", wrap, *_TABLE["wrap_factors"].values())
    return rating * by_length * by_wrap, by_wrap


def _count(
    calc: Calculation,
    design: Expr,
    each: Expr,
    belts: Annotated[Value | None, Scalar("z", "", phrase("Number of belts"), whole=True)],
    most_belts: Annotated[Value, Scalar("[z]", "", phrase("Most belts"), (1, 8), 6, whole=True)],
    count_factor: Annotated[
        Value | None, Scalar("C_z", "", phrase("Factor for uneven sharing"), possible=FRACTION, unchecked=True)
    ],
) -> tuple[Value, Expr]:
    """The number of belts, and the design power that they carry."""
    table = _TABLE["count_factors"]

    def factor(count: float) -> float:
        reached = [f for first, f in zip(table["belts"], table["factors"], strict=True) if first <= count]
        return count_factor or reached[-1]

    shares = float(design / each)
    counts = [math.ceil(shares / each) for each in (count_factor or 1, *table["factors"])]
    fewest = min(count for count in counts if count * factor(count) >= shares)
    sharing = calc.take("count_factor", factor(belts or fewest))
    wanted = calc.needed("belts", design / (each * sharing))
    belts = calc.take("belts", fewest)
    calc.at_least(belts, wanted)
    calc.at_most(belts, most_belts, "most_belts")
    return belts, belts * each * sharing


@sheet(
    "v-belt",
    phrase("V-belt drive"),
    phrase("Section, pulleys, length and number of belts, their pretension and the load on the shafts."),
    {"power": 1.5, "speed": 935, "ratio": 2, "shifts": "2"},
    answers="section belts driving_pulley driven_pulley length",
    handbook=True,
)
def v_belt(
    calc: Calculation,
    power: Annotated[Value, Scalar("P", "kW", phrase("Power"), (0.5, 50))],
    speed: Annotated[Value, Scalar("n_1", "rpm", belting.DRIVING_SPEED)],
    ratio: Annotated[Value | None, belting.ratio_input(7), belting.RATIO_HINT],
    driven_speed: belting.DrivenSpeed,
    duty: Annotated[str, OneOf(phrase("Duty"), _DUTIES)],
    shifts: Shifts,
    duty_factor: Annotated[Value | None, Scalar("C_p", "", phrase("Duty factor"))],
    section: Annotated[str | None, OneOf(phrase("Section of the belt"), _SECTIONS)],
    driving_pulley: belting.Driving,
    driven_pulley: belting.Driven,
    centre_distance: Annotated[Value | None, Scalar("a′", "mm", phrase("Trial centre distance"))],
    length: Annotated[Value | None, Scalar("L", "mm", belting.LENGTH)],
    count: Annotated[Callable[[Expr, Expr], tuple[Value, Expr]], Uses(_count, later=True)],
    one_belt: Annotated[Callable[..., tuple[Expr, Value]], Uses(_one_belt, later=True)],
    slip: Annotated[Value, Scalar("ε", "", phrase("Elastic slip"), (0, 0.03), 0.01, possible=(0, 0.5))],
    ratio_tolerance: RatioTolerance,
) -> None:
    wanted = belting.wanted_ratio(calc, speed, "driving_pulley", "driven_pulley")
    torque = calc.step("torque", "T_1", torque_of(power, speed), "N·m", phrase("Torque"))
    service = calc.take("duty_factor", _TABLE["duty_factors"][duty][int(shifts) - 1])

    def attempt(candidate: tuple[str, float]) -> None:
        calc.pick("section", candidate[0])
        row = _TABLE["sections"][candidate[0]]
        small = calc.take("driving_pulley", candidate[1])
        calc.at_least(small, row["least_pulley"])
        large = belting.driven_pulley(calc, small, wanted * small * (1 - slip), _TABLE["pulleys"])
        ratio = calc.step("actual_ratio", "u′", large / (small * (1 - slip)), "", belting.ACTUAL_RATIO)
        check_ratio(calc, ratio, wanted, ratio_tolerance)
        length, wrap = _layout(calc, row, small, large)
        velocity, passes = belting.belt_speed(calc, small, speed, length)
        calc.at_most(velocity, _FASTEST)
        if passes > _MOST_PASSES:
            calc.warn(phrase("The belt passes more than 10 times a second. A longer one would last longer."))
        each, by_wrap = one_belt(row, (small, speed, ratio), length, wrap)
        belts, most = count(power * service, each)
        calc.step("capacity", "[P]", most / service, "kW", phrase("Load capacity"))
        mass = calc.step("mass", "q", row["mass"], "kg/m", phrase("Mass of a metre"))
        tension = 500 * (2.5 - by_wrap) * power * service / (by_wrap * velocity * belts) + mass * velocity**2
        tension = calc.step("pretension", "F_0", tension, "N", phrase("Pretension of one belt"))
        calc.step("shaft_load", "R", 2 * tension * belts * sin(wrap / 2), "N", belting.SHAFT_LOAD)

    calc.choose(_candidates(calc, section, torque), attempt)
