"""A roller chain drive."""

from collections.abc import Callable
from typing import Annotated, Any

from mechsim.core import expressions
from mechsim.core.expressions import KILO, PI, cbrt, ceil, degrees, greatest, least, product, rounded, sin, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_PRESSURE, TANGENTIAL
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import belting
from mechsim.sizing.standards import between, data, look_up

_Chain = dict[str, Any]
_TABLE = data("chains")
_MOST_TEETH = 120
_TEETH = (3, 1000)


def _factor(symbol: str, label: str, default: float | None) -> Scalar:
    return Scalar(symbol, "", label, None, default, unchecked=True)


def _service_factor(
    calc: Calculation,
    pitches: float,
    slope: Value,
    load_factor: Annotated[
        Value, _factor("k_1", phrase("Load factor"), 1), phrase("1 for a steady load, 1.2–1.5 with shocks.")
    ],
    length_factor: Annotated[
        Value | None,
        _factor("k_2", phrase("Length factor"), None),
        phrase("1 for 30–50 pitches, 1.25 under 25, 0.8 over 60."),
    ],
    slope_factor: Annotated[
        Value | None, _factor("k_3", phrase("Slope factor"), None), phrase("1 up to 60°, 1.25 above.")
    ],
    tension_factor: Annotated[
        Value,
        _factor("k_4", phrase("Tensioning factor"), 1),
        phrase("1 with a movable shaft, 1.1 with an idler, 1.25 with neither."),
    ],
    lubrication_factor: Annotated[
        Value, _factor("k_5", phrase("Lubrication factor"), 1.5), phrase("1.5 if periodic, 1 by drip, 0.8 in a bath.")
    ],
    shift_factor: Annotated[
        Value, _factor("k_6", phrase("Shift factor"), 1), phrase("1 for one shift, 1.25 for two, 1.5 for three.")
    ],
) -> Value:
    by_length = calc.take("length_factor", between(pitches, *_TABLE["length_factors"].values()))
    by_slope = calc.take("slope_factor", 1 if slope <= 60 else 1.25)
    factors = load_factor, by_length, by_slope, tension_factor, lubrication_factor, shift_factor
    return calc.step("service_factor", "K", product(factors), "", phrase("Service factor"))


def _layout(calc: Calculation, pitch: Value, small: Value, large: Value) -> tuple[Value, Value]:
    """The number of links and the centre distance."""
    label = phrase("Pitch diameter")
    first = calc.step("driving_diameter", "d_1", pitch / sin(degrees(180) / small), "mm", label)
    second = calc.step("driven_diameter", "d_2", pitch / sin(degrees(180) / large), "mm", label)
    mean = calc.step("mean_teeth", "s", (small + large) / 2, "", phrase("Mean number of teeth"))
    gap = calc.step("teeth_gap", "Δ", (large - small) / (2 * PI), "", phrase("Difference of the radii, in pitches"))

    def even_links() -> float:
        trial = calc.take("centre_distance", 40 * pitch)
        belting.keep_apart(trial, first, second)
        return 2 * ceil(calc.needed("links", 2 * trial / pitch + mean + gap**2 * pitch / trial) / 2)

    links = calc.take("links", even_links)
    room = (links - mean) ** 2 - 8 * gap**2
    distance = pitch * (links - mean + sqrt(room)) / 4 if room > 0 else 0
    belting.keep_apart(distance, first, second, "links")
    if links % 2:
        calc.warn(phrase("An odd number of links needs an offset link, which is weaker."))
    if not 30 <= (pitches := round(float(distance / pitch), 3)) <= 61:
        calc.warn(phrase("The centres are {value} pitches apart; 30 to 60 is usual."), value=pitches)
    return links, calc.step("actual_distance", "a", distance, "mm", phrase("Actual centre distance"))


def _of_chain(calc: Calculation, chain: _Chain, name: str, strands: Value) -> Value:
    cells = chain.get(name, [])
    return calc.take(name, lambda: cells[int(strands) - 1] if strands <= len(cells) else calc.need(name))


def _allowed(calc: Calculation, name: str, cells: list[float] | None, speed: Value) -> Value:
    """An allowable value by the speed. The slowest row serves for all below it."""
    if cells is None:
        return calc.need(name)
    return look_up(calc, name, speed, [0, *_TABLE["speeds"]], [cells[0], *cells])


def _strength(
    calc: Calculation,
    chain: _Chain,
    strands: Value,
    motion: tuple[Value, Value, Value],
    slope: belting.Slope,
    breaking_load: Annotated[Value | None, Scalar("Q", "N", phrase("Breaking load"))],
    mass: Annotated[Value | None, Scalar("q", "kg/m", phrase("Mass of a metre"))],
    joint_area: Annotated[Value | None, Scalar("A", "mm²", phrase("Bearing area of a joint"))],
    service_factor: Annotated[Callable[[float, Value], Value], Uses(_service_factor, later=True)],
    sag_factor: Annotated[
        Value | None, _factor("k_f", phrase("Sag factor"), None), phrase("6 if level, 3 at 40°, 1 if upright.")
    ],
    shaft_factor: Annotated[
        Value,
        Scalar("k_R", "", phrase("Factor of the load on the shafts"), None, 1.15),
        phrase("1.15 for a steady load and a slope under 40°."),
    ],
    allowable_pressure: Annotated[Value | None, Scalar("[p]", "MPa", ALLOWABLE_PRESSURE)],
    required_safety: Annotated[Value | None, Scalar("[S]", "", phrase("Required safety factor"))],
) -> None:
    pitch, velocity, distance = motion
    power, speed = calc.inputs.get("power"), calc.need("speed")
    if not power and not allowable_pressure and speed > _TABLE["speeds"][-1]:
        calc.warn(phrase("With no power and no allowable pressure, only the geometry is worked out."))
        return
    breaking, mass, area = (_of_chain(calc, chain, name, strands) for name in ("breaking_load", "mass", "joint_area"))
    allowable = _allowed(calc, "allowable_pressure", chain.get("pressures"), speed)
    required = _allowed(calc, "required_safety", chain.get("safeties"), speed)
    service = service_factor(distance / pitch, slope)
    spun = calc.step("centrifugal_force", "F_c", mass * velocity**2, "N", phrase("Centrifugal tension"))
    sag = (
        calc.take("sag_factor", between(slope, *_TABLE["sag_factors"].values()))
        * mass
        * expressions.GRAVITY
        * distance
        / KILO
    )
    sag = calc.step("sag_force", "F_f", sag, "N", phrase("Tension from sag"))
    most = greatest(0, least(allowable * area / service, breaking / required - spun - sag)) * velocity / KILO
    load = calc.rated("power", calc.need("power") if power else None, most)
    pull = calc.step("tangential_force", "F_t", KILO * load / velocity, "N", TANGENTIAL)
    calc.stress("pressure", service * pull / area, allowable, label=phrase("Pressure in the joints"))
    calc.at_least(calc.step("safety", "S", breaking / (pull + spun + sag), "", phrase("Safety factor")), required)
    calc.step("shaft_load", "R", shaft_factor * pull, "N", belting.SHAFT_LOAD)


@sheet(
    "roller-chain",
    phrase("Roller chain drive"),
    phrase("Pitch, sprockets and links of a chain, with its wear, impact and strength checks."),
    {"power": 4, "speed": 480, "ratio": 3},
    answers="pitch driving_teeth driven_teeth links",
)
def roller_chain(
    calc: Calculation,
    power: Annotated[Value | None, Scalar("P", "kW", phrase("Power"), (0.1, 100))],
    speed: Annotated[Value, Scalar("n_1", "rpm", belting.DRIVING_SPEED)],
    ratio: Annotated[Value | None, belting.ratio_input(7), belting.RATIO_HINT],
    driven_speed: belting.DrivenSpeed,
    driving_teeth: Annotated[
        Value | None, Scalar("z_1", "", phrase("Teeth of the driving sprocket"), (13, 35), possible=_TEETH, whole=True)
    ],
    driven_teeth: Annotated[
        Value | None, Scalar("z_2", "", phrase("Teeth of the driven sprocket"), possible=_TEETH, whole=True)
    ],
    pitch: Annotated[Value | None, Scalar("t", "mm", phrase("Pitch of the chain"))],
    strands: Annotated[Value | None, Scalar("m", "", phrase("Number of strands"), (1, 2), whole=True)],
    centre_distance: Annotated[Value | None, Scalar("a′", "mm", phrase("Trial centre distance"))],
    links: Annotated[Value | None, Scalar("L", "", phrase("Links in the chain"), whole=True)],
    strength: Annotated[Callable[..., None], Uses(_strength, later=True)],
    allowable_speed: Annotated[Value | None, Scalar("[n_1]", "rpm", phrase("Allowable speed"))],
    allowable_impacts: Annotated[Value | None, Scalar("[ν]", "1/s", phrase("Allowable impacts"))],
) -> None:
    wanted = belting.wanted_ratio(calc, speed, "driving_teeth", "driven_teeth")
    small = calc.take("driving_teeth", greatest(13, rounded(29 - 2 * wanted)))
    large = calc.take("driven_teeth", rounded(wanted * small))
    calc.less(small, large, or_equal=True)
    calc.at_most(large, _MOST_TEETH)
    calc.step("actual_ratio", "u′", large / small, "", belting.ACTUAL_RATIO)
    pitch_limit = 4760 / cbrt(speed**2 * small)
    coarsest = calc.step("greatest_pitch", "[t]", pitch_limit, "mm", phrase("Greatest pitch for the speed"))

    def attempt(candidate: tuple[_Chain, int]) -> None:
        chain = candidate[0]
        pitch, strands = calc.take("pitch", lambda: chain["pitch"]), calc.take("strands", candidate[1])
        calc.at_most(pitch, coarsest)
        mean_speed = small * pitch * speed / (60 * KILO)
        velocity = calc.step("chain_speed", "v", mean_speed, "m/s", phrase("Speed of the chain"))
        fastest = calc.step("greatest_speed", "[v]", 7.3 * sqrt(small / pitch), "m/s", phrase("Allowable speed"))
        calc.at_most(velocity, fastest)
        links, distance = _layout(calc, pitch, small, large)
        impacts = calc.step("impacts", "ν", 4 * small * speed / (60 * links), "1/s", phrase("Impacts of a link"))
        for value, name in ((speed, "allowable_speed"), (impacts, "allowable_impacts")):
            if name in chain or name in calc.inputs:
                calc.at_most(value, calc.take(name, chain.get(name, 0)))
        strength(chain, strands, (pitch, velocity, distance))

    chains: list[_Chain]
    if pitch:
        chains = [next((chain for chain in _TABLE["chains"] if abs(chain["pitch"] - pitch) < 0.03), {})]
    elif power and not calc.inputs.keys() & {"breaking_load", "mass", "joint_area"}:
        # Those that the table has allowable values for come first.
        chains = sorted(_TABLE["chains"], key=lambda chain: "pressures" not in chain)
    else:
        raise calc.lack("pitch") if power else calc.lack("pitch", "power")
    single = strands or not power or "breaking_load" in calc.inputs or "joint_area" in calc.inputs
    calc.choose([(chain, count) for count in ([1] if single else [1, 2]) for chain in chains], attempt)
