"""A steel Archimedean worm of 20° with no shift. Index 1 is the worm and 2 its wheel."""

import math
from collections.abc import Callable
from typing import Annotated, Any, NamedTuple

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import FRACTION, FROM_ONE, Choice, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import gears
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BENDING,
    BENDING,
    CENTRE_DISTANCE,
    MODULE,
    RATIO,
    WHEEL,
    above_zero,
    needed,
    stress,
    torque_of,
)
from mechsim.sizing.sheets.gear_strength import ALLOWABLE_CONTACT, CONTACT, FORM_FACTOR
from mechsim.sizing.standards import between, data, from_up, look_up, sizes_from, warn_outside
from mechsim.sizing.terms import KILO, PI, Term, Value, atan, cbrt, cos, greatest, least, rounded, sqrt, tan, ten, term
from mechsim.sizing.work import Work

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
    work: Work,
    ratio: Annotated[Value | None, Number("u", "", RATIO, (8, 80), possible=FROM_ONE)],
    starts: Annotated[Value | None, Number("z_1", "", phrase("Number of starts"), (1, 4), possible=(1, 8), whole=True)],
    wheel_teeth: Annotated[Value | None, Number("z_2", "", WHEEL, possible=(8, 1000), whole=True)],
    diameter_factor: Annotated[
        Value | None, Number("q", "", phrase("Diameter factor of the worm"), (8, 20), possible=(4, 40))
    ],
) -> _Pair:
    if ratio:
        starts = work.take("starts", 4 if ratio <= 14 else 2 if ratio <= 30 else 1)
        wheel_teeth = work.take("wheel_teeth", rounded(ratio * starts))
    elif not (starts and wheel_teeth):
        raise work.lack("ratio")
    actual = work.step("actual_ratio", "u′", wheel_teeth / starts, "", phrase("Actual ratio"))
    work.at_least(wheel_teeth, _FEWEST_TEETH)
    stiff = from_up(_TABLE["diameter_factors"], _LEAST_STIFFNESS * wheel_teeth) or _TABLE["diameter_factors"][-1:]
    factor = work.take("diameter_factor", stiff[0])
    if factor < _LEAST_STIFFNESS * wheel_teeth:
        work.warn(phrase("The diameter factor is less than 0.212 of the wheel's teeth, so the worm may bend too much."))
    lead = work.step("lead_angle", "γ", atan(starts / factor), "°", phrase("Lead angle"))
    return _Pair(starts, wheel_teeth, factor, actual, lead)


def _contact_limit(rim: dict[str, Any], sliding: Term) -> float:
    return rim["contact"] - rim["contact_drop"] * least(sliding, rim["fastest"]) if "fastest" in rim else rim["contact"]


def _sizes(work: Work, pair: _Pair, module: Value) -> tuple[Value, Value, Value, Value]:
    """The centre distance, both pitch diameters and the wheel's width."""
    distance = work.step("centre_distance", "a", module * (pair.factor + pair.teeth) / 2, "mm", CENTRE_DISTANCE)
    pitches, tips = [], []
    for k, (part, count) in enumerate((("worm", pair.factor), ("wheel", pair.teeth)), 1):
        pitches.append(work.step(f"{part}_diameter", f"d_{k}", count * module, "mm", gears.PITCH_DIAMETER))
        tips.append(work.step(f"{part}_tip", f"d_a{k}", pitches[-1] + 2 * module, "mm", gears.TIP))
        above_zero(work.step(f"{part}_root", f"d_f{k}", pitches[-1] - 2.4 * module, "mm", gears.ROOT), "ratio")
    few = pair.starts <= 2
    length = (11 + 0.06 * pair.teeth if few else 12.5 + 0.09 * pair.teeth) * module
    work.step("worm_length", "b_1", length, "mm", phrase("Least length of the worm"))
    width = work.step("wheel_width", "b_2", (0.75 if few else 0.67) * tips[0], "mm", phrase("Width of the wheel"))
    return distance, pitches[0], pitches[1], width


def _efficiency(work: Work, pair: _Pair, rim: dict[str, Any], worm: Value, speed: Value) -> tuple[Value, Value]:
    """The sliding speed, and the efficiency with churning and the bearings."""
    sliding = work.step("sliding_speed", "v_s", PI * worm * speed / (60 * KILO * cos(pair.lead)), "m/s", _SLIDING)
    if "fastest" in rim:
        work.at_most(sliding, rim["fastest"])
    angles = [minutes / 60 for minutes in rim["friction_angles"]]
    rho = look_up(work, "friction_angle", sliding, _TABLE["sliding_speeds"], angles)
    work.state("self_locking", phrase("Self-locking"), "yes" if pair.lead < rho else "no")
    efficiency = work.step("efficiency", "η", 0.95 * tan(pair.lead) / tan(pair.lead + rho), "", phrase("Efficiency"))
    return sliding, above_zero(efficiency, "friction_angle", "starts")


def _bending(
    work: Work,
    pair: _Pair,
    load: Term,
    allowable_bending: Annotated[Value | None, Number("[σ_F]", "MPa", ALLOWABLE_BENDING, unchecked=True)],
    rim_yield: Annotated[
        Value, Number("σ_y", "MPa", phrase("Yield strength of the bronze"), default=140, unchecked=True)
    ],
    rim_ultimate: Annotated[
        Value, Number("σ_u", "MPa", phrase("Ultimate strength of the bronze"), default=230, unchecked=True)
    ],
    service_life: Annotated[Value, Number("H", "h", phrase("Service life"), default=20000)],
    form_factor: Annotated[Value | None, Number("Y_F", "", FORM_FACTOR, unchecked=True)],
) -> None:
    def for_bronze() -> Term:
        if work.inputs["rim"] == "cast-iron":
            raise work.lack("allowable_bending")
        turns = 60 * work.need("speed") * service_life / pair.ratio if "speed" in work.inputs else 25 * ten(7)
        cycles = work.step(
            "cycles", "N", greatest(ten(6), least(turns, 25 * ten(7))), "", phrase("Number of load cycles")
        )
        return (0.25 * rim_yield + 0.08 * rim_ultimate) * (ten(6) / cycles) ** (term(1) / 9)

    allowable = work.take("allowable_bending", for_bronze)
    teeth = work.step("virtual_teeth", "z_v", pair.teeth / cos(pair.lead) ** 3, "", phrase("Virtual number of teeth"))
    table = _TABLE["form_factors"]
    if not form_factor:
        warn_outside(work, teeth, table["teeth"][0], table["teeth"][-1])
    form = work.take("form_factor", between(teeth, *table.values()))
    stress(work, "bending_stress", "σ_F", 0.7 * form * load, BENDING, allowable)


def _heat(
    work: Work,
    lost: Term,
    distance: Value,
    heat_transfer: Annotated[
        Value, Number("K_t", "W/(m²·K)", phrase("Heat transfer coefficient"), (9, 18), 15, unchecked=True)
    ],
    housing_area: Annotated[Value | None, Number("A", "m²", phrase("Area of the housing"), unchecked=True)],
    ambient: Annotated[Value, Number("t_0", "°C", phrase("Ambient temperature"), (-40, 60), 20, possible=(-273, 1000))],
    allowable_temperature: Annotated[
        Value, Number("[t]", "°C", phrase("Allowable temperature of the oil"), default=90)
    ],
) -> None:
    area = work.take("housing_area", 20 * (distance / KILO) ** 2)
    oil = work.step(
        "temperature", "t", ambient + KILO * lost / (heat_transfer * area), "°C", phrase("Temperature of the oil")
    )
    work.at_most(oil, allowable_temperature)


@sheet(
    "worm-gear",
    phrase("Worm gear"),
    phrase("Module, dimensions, efficiency, forces, stresses and oil temperature of a worm drive."),
    {"power": 7, "speed": "105 rad/s", "ratio": 21},
    answers="centre_distance module efficiency",
    handbook=True,
)
def worm_gear(
    work: Work,
    power: Annotated[Value | None, Number("P_1", "kW", phrase("Power on the worm"))],
    speed: Annotated[Value | None, Number("n_1", "rpm", phrase("Speed of the worm"))],
    wheel_torque: Annotated[Value | None, Number("T_2", "N·m", _WHEEL_TORQUE)],
    pair: Annotated[_Pair, Uses(_pair)],
    module: Annotated[Value | None, Number("m", "mm", MODULE, (2, 20))],
    rim: Annotated[str, Choice(phrase("Rim of the wheel"), _RIMS)],
    load_factor: Annotated[
        Value, Number("K", "", phrase("Load factor"), (1, 2), 1.1, possible=FROM_ONE, unchecked=True)
    ],
    allowable_contact: Annotated[
        Value | None,
        Number(
            "[σ_H]",
            "MPa",
            ALLOWABLE_CONTACT,
            unchecked=True,
            hint=phrase("For tin bronze 130–220 MPa, less for a long life."),
        ),
    ],
    first_efficiency: Annotated[
        Value | None, Number("η′", "", phrase("First guess of the efficiency"), possible=FRACTION)
    ],
    friction_angle: Annotated[
        Value | None, Number("ρ", "°", phrase("Friction angle"), possible=(0, 20), unchecked=True)
    ],
    bending: Annotated[Callable[[_Pair, Term], None], Uses(_bending, later=True)],
    heat: Annotated[Callable[[Term, Value], None], Uses(_heat, later=True)],
) -> None:
    work.one_of("power", "wheel_torque")
    material, label = _TABLE["rims"][rim], phrase("Torque on the worm")
    driving = power and work.step("worm_torque", "T_1", torque_of(power, speed or work.need("speed")), "N·m", label)
    if driving:
        usual = data("drives")["stages"][f"worm-{2 ** min(2, int(math.log2(pair.starts)))}"]["efficiency"]
        first = needed(work, "wheel_torque", driving * pair.ratio * work.take("first_efficiency", usual))
    else:
        first = wheel_torque or work.need("power", "wheel_torque")
    limit: float = allowable_contact or material["contact"]
    if "fastest" in material and not allowable_contact:
        guess = 4.5 * ten(-4) * (speed or work.need("speed", "allowable_contact")) * cbrt(first)
        guess = work.step("sliding_guess", "v_s′", guess, "m/s", phrase("First guess of the sliding speed"))
        limit = needed(work, "allowable_contact", _contact_limit(material, guess))
    elif not allowable_contact:
        limit = work.take("allowable_contact", limit)
    spread = pair.teeth / pair.factor + 1
    wanted = spread * cbrt((170 * pair.factor / (pair.teeth * limit)) ** 2 * KILO * first * load_factor)
    wanted = work.step("centre_distance_needed", "a′", wanted, "mm", phrase("Centre distance needed"))
    least_module = needed(work, "module", 2 * wanted / (pair.factor + pair.teeth))

    def attempt(size: float) -> tuple[Value, Term | None]:
        module = work.take("module", size)
        distance, worm, wheel, width = _sizes(work, pair, module)
        torque, allowable, lost = first, limit, None
        if speed:
            sliding, efficiency = _efficiency(work, pair, material, worm, speed)
            allowable = work.take("allowable_contact", _contact_limit(material, sliding))
            torque = work.take("wheel_torque", driving * pair.ratio * efficiency) if driving else first
            turning = driving or work.step("worm_torque", "T_1", torque / (pair.ratio * efficiency), "N·m", label)
            work.step(
                "worm_force",
                "F_t1",
                2 * KILO * turning / worm,
                "N",
                phrase("Tangential force on the worm, axial on the wheel"),
            )
            lost = work.take("power", PI * turning * speed / (30 * KILO)) * (1 - efficiency)
        force = work.step(
            "wheel_force",
            "F_t2",
            2 * KILO * torque / wheel,
            "N",
            phrase("Tangential force on the wheel, axial on the worm"),
        )
        work.step("radial_force", "F_r", force * tan(gears.RACK), "N", gears.RADIAL)
        contact = 170 * pair.factor * sqrt(KILO * torque * load_factor * (spread / distance) ** 3) / pair.teeth
        contact = stress(work, "contact_stress", "σ_H", contact, CONTACT, allowable)
        work.step("capacity", "[T_2]", torque * (allowable / contact) ** 2, "N·m", phrase("Capacity by contact stress"))
        bending(pair, force * load_factor / (width * module * cos(pair.lead)))
        return distance, lost

    distance, lost = work.choose(sizes_from(work, "module", least_module, _TABLE["modules"]), attempt)
    if lost:
        heat(lost, distance)
    else:
        work.warn(phrase("With no speed given, the efficiency and the oil's temperature are not worked out."))
