"""The loads and life of a wheel's bearings: 90% of the way is straight, and 5% is a turn each way."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.expressions import GRAVITY, PI, Expr, expr, total
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import OR_ZERO, Cases, OneOf, Scalar, Value
from mechsim.sizing.labels import Sentence
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import races
from mechsim.sizing.sheets.gears import RADIAL
from mechsim.sizing.sheets.half_shafts import LATERAL, SUPPORT, VERTICAL, Offset, VehicleInputs


class _State(NamedTuple):
    """One way of running: its share of the distance, and the wheel's forces."""

    name: str
    mark: str
    caption: str
    share: float
    vertical: Value
    lateral: Value

    def label(self, quantity: str) -> str:
        """The label of `quantity` in this state."""
        return Sentence(self.caption, quantity=quantity)

    def tilted(self, moment: Expr, radius: Value, sense: int) -> Expr:
        """`moment` with that of the side force, which has `sense` on the outer wheel and on a straight road."""
        tilt = self.lateral * radius
        return moment + tilt if sense == (-1 if self.name == "inner" else 1) else moment - tilt


class _Bearing(NamedTuple):
    """A bearing: the end of its steps' names and symbols, and its radial and axial load in each state."""

    key: str
    mark: str
    loads: list[tuple[Expr, Expr]]


def _hub(
    calc: Calculation,
    states: list[_State],
    radius: Value,
    spacing: Annotated[Value, Scalar("l", "mm", phrase("Distance between the hub's bearings"))],
    wheel_offset: Annotated[
        Value, Scalar("a", "mm", phrase("From the outboard bearing, 2, in to the wheel's mid-plane"), possible=OR_ZERO)
    ],
) -> list[_Bearing]:
    calc.less(wheel_offset, spacing, or_equal=True)
    bearings = []
    for key, arm, sense, thrust_in in (("1", wheel_offset, 1, "outer"), ("2", spacing - wheel_offset, -1, "inner")):
        loads: list[tuple[Expr, Expr]] = []
        for state in states:
            radial = state.tilted(state.vertical * arm, radius, sense) / spacing
            radial = calc.step(f"{state.name}_radial{key}", f"F_r{key}{state.mark}", radial, "N", state.label(RADIAL))
            loads.append((abs(radial), state.lateral if state.name == thrust_in else expr(0)))
        bearings.append(_Bearing(key, key, loads))
    return bearings


def _single(
    calc: Calculation,
    states: list[_State],
    radius: Value,
    support_distance: Annotated[Value, Scalar("a", "mm", SUPPORT)],
    offset: Offset,
) -> list[_Bearing]:
    loads: list[tuple[Expr, Expr]] = []
    for state in states:
        turning, moment = state.name != "straight", state.vertical * (support_distance + offset)
        radial = (state.tilted(moment, radius, -1) if turning else moment) / support_distance
        radial = calc.step(f"{state.name}_radial", f"F_r{state.mark}", radial, "N", state.label(RADIAL))
        loads.append((abs(radial), state.lateral if turning else expr(0)))
    return [_Bearing("", "", loads)]


_LAYOUTS = {"hub": (phrase("a hub on two bearings"), _hub), "single": (phrase("one bearing on the shaft"), _single)}
_TYPES = {"tapered": phrase("tapered roller"), "ball": phrase("deep-groove ball")}


def _states(calc: Calculation, standing: Value, shift: Expr, grip: Value) -> list[_State]:
    ways = (
        ("straight", "0", phrase("{quantity}, on a straight road"), 0.9, standing, expr(0.05)),
        ("outer", "+", phrase("{quantity}, outer wheel in a turn"), 0.05, standing * (1 + shift), grip),
        ("inner", "−", phrase("{quantity}, inner wheel in a turn"), 0.05, standing * (1 - shift), grip),
    )
    states = []
    for name, mark, caption, share, load, sideways in ways:
        vertical = calc.step(f"{name}_load", f"R_z{mark}", load, "N", Sentence(caption, quantity=VERTICAL))
        label = Sentence(caption, quantity=LATERAL)
        lateral = calc.step(f"{name}_side_force", f"R_y{mark}", sideways * vertical, "N", label)
        states.append(_State(name, mark, caption, share, vertical, lateral))
    return states


def _mean_load(
    calc: Calculation,
    bearing: _Bearing,
    states: list[_State],
    service: races.Service,
    tapered: races.Factors | None,
    power: Value,
) -> Value:
    parts = []
    for state, (radial, axial) in zip(states, bearing.loads, strict=True):
        mark, key = bearing.mark + state.mark, f"_{state.name}{bearing.key}"
        factors = tapered or races.ball_factors(calc, axial, lambda: calc.need("static_rating"), key, mark)
        load = service.equivalent(factors, radial, axial)
        label = state.label(races.EQUIVALENT_LOAD)
        load = calc.step(f"{state.name}_equivalent{bearing.key}", f"P_{mark}", load, "N", label)
        parts.append(state.share * load**power)
    mean = total(parts) ** (1 / power)
    label = phrase("Equivalent load over the whole way")
    return calc.step(f"mean_load{bearing.key}", f"P_m{bearing.mark}", mean, "N", label)


@sheet(
    "half-shaft-bearings",
    phrase("Wheel bearings of a vehicle"),
    phrase("Loads on a wheel's bearings on the straight and in turns, and the distance that they last."),
    {"axle_mass": 800, "height": 550, "track": 1400, "wheel_radius": 300, "spacing": 100, "wheel_offset": 40}
    | {"contact_angle": 14, "rating": "38 kN", "required_distance": 150000},
    answers="distance distance1 distance2",
    handbook=True,
)
def half_shaft_bearings(
    calc: Calculation,
    vehicle: VehicleInputs,
    layout: Annotated[
        Callable[[list[_State], Value], list[_Bearing]], Cases(phrase("Layout of the bearings"), _LAYOUTS)
    ],
    turn_radius: Annotated[
        Value, Scalar("R", "m", phrase("Radius of the turns"), None, 50), phrase("50 m at 40 km/h, or 12 m at 20 km/h.")
    ],
    turn_speed: Annotated[Value, Scalar("v", "km/h", phrase("Speed in the turns"), default=40)],
    required_distance: Annotated[Value | None, Scalar("[S]", "km", phrase("Required distance between overhauls"))],
    bearing: Annotated[str, OneOf(phrase("Type of bearing"), _TYPES)],
    rating: races.Rating,
    rating2: Annotated[Value | None, Scalar("C_2", "N", phrase("Rating of the outboard bearing, if it differs"))],
    static_rating: races.StaticRating,
    tapered: races.Tapered,
    service: races.ServiceInputs,
) -> None:
    standing, radius = vehicle.standing_load(calc), vehicle.wheel_radius
    grip = (turn_speed / 3.6) ** 2 / (GRAVITY * turn_radius)
    grip = calc.step("side_share", "φ", grip, "", phrase("Side force over the weight"))
    if (shift := 2 * vehicle.height * grip / vehicle.track) >= 1:
        raise SheetError(tr("The vehicle would overturn in this turn."), "turn_speed", "turn_radius")
    states = _states(calc, standing, shift, grip)
    bearings = layout(states, radius)
    if not (rating or required_distance):
        calc.warn(phrase("With no rating and no required distance, only the loads are worked out."))
        return
    factors = tapered(1) if bearing == "tapered" else None
    power = calc.step("exponent", "k", races.ROLLERS if factors else races.BALLS, "", phrase("Exponent of the life"))
    for each in bearings:
        load = _mean_load(calc, each, states, service, factors, power)
        if required_distance:
            wanted = load * (required_distance / (2 * PI * radius)) ** (1 / power)
            label = phrase("Dynamic rating needed")
            calc.step(f"rating_needed{each.key}", f"C_{each.mark or 'r'}′", wanted, "N", label)
        if own := (each.key == "2" and rating2) or rating:
            distance = 2 * PI * radius * (own / load) ** power
            label = phrase("Distance that it lasts")
            distance = calc.step(f"distance{each.key}", f"S_{each.mark or 'r'}", distance, "km", label)
            if required_distance:
                calc.at_least(distance, required_distance)
