"""The life of a rolling bearing, and the rating that it needs."""

from collections.abc import Callable
from typing import Annotated, Any, NamedTuple

from mechsim.core.expressions import Expr, expr, greatest, ten
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OR_ZERO, SIGNED, Cases, Scalar, Uses, Value
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import races
from mechsim.sizing.sheets.gears import AXIAL, RADIAL
from mechsim.sizing.standards import data, require_within

_Radial = Annotated[Value, Scalar("F_r", "N", RADIAL, default=0, possible=OR_ZERO)]
_Axial = Annotated[Value, Scalar("F_a", "N", AXIAL, default=0, possible=OR_ZERO)]
_STATIC = phrase("Equivalent static load")
_SLOWEST = 10


class _Duty(NamedTuple):
    """The inputs that every type has."""

    speed: Annotated[Value, Scalar("n", "rpm", phrase("Speed of rotation"), (0, 30000), possible=OR_ZERO)]
    required_life: Annotated[Value, Scalar("[L_h]", "h", phrase("Required life"), (100, 1e5), 10000)]
    rating: races.Rating
    static_rating: races.StaticRating
    peak_load: Annotated[
        Value | None, Scalar("F_max", "N", phrase("Peak load, for the static check"), possible=OR_ZERO)
    ]
    service: races.ServiceInputs


_DutyInputs = Annotated[_Duty, Uses(_Duty)]


def _life(calc: Calculation, duty: _Duty, dynamic: Expr, static: Expr, exponent: Expr) -> None:
    """Check the ratings of `duty` against the equivalent loads, as far as they are known."""
    if duty.speed >= 1:
        load = calc.step("equivalent_load", "P", dynamic, "N", races.EQUIVALENT_LOAD)
        speed = duty.speed if duty.speed >= _SLOWEST else greatest(duty.speed, _SLOWEST)
        power = calc.step("exponent", "k", exponent, "", phrase("Exponent of the life"))
        calc.needed("rating", load * (60 * speed * duty.required_life / ten(6)) ** (1 / power))
        if duty.rating:
            rated_life = (duty.rating / load) ** power
            turns = calc.step("life_turns", "L_10", rated_life, "million turns", phrase("Rated life"))
            hours = calc.step("life", "L_h", ten(6) * turns / (60 * speed), "h", phrase("Rated life"))
            calc.at_least(hours, duty.required_life)
            if load > 0.5 * duty.rating:
                calc.warn(phrase("The load is more than half the rating, where the life formula is not reliable."))
    else:
        calc.warn(phrase("Below 1 rpm only the static load counts."))
    static = greatest(static, duty.peak_load) if duty.peak_load else static
    static = calc.step("static_load", "P_0", static, "N", _STATIC)
    if duty.static_rating:
        calc.at_most(static, duty.static_rating)


def _radial(
    calc: Calculation, duty: _Duty, factors: races.Factors, radial: Value, axial: Value, exponent: Expr
) -> None:
    equivalent = duty.service.equivalent(factors, radial, axial)
    _life(calc, duty, equivalent, races.static_load(factors, radial, axial), exponent)


def _loaded(calc: Calculation, *loads: Value) -> None:
    if not any(loads):
        raise calc.lack(*(load.name for load in loads))


def _ball(
    calc: Calculation,
    radial_force: _Radial,
    axial_force: _Axial,
    duty: _DutyInputs,
    least_bore: Annotated[Value | None, Scalar("d_min", "mm", phrase("Least bore, for choosing a bearing"))],
) -> None:
    _loaded(calc, radial_force, axial_force)

    def check(duty: _Duty) -> None:
        factors = races.ball_factors(calc, axial_force, lambda: duty.static_rating or calc.need("static_rating"))
        _radial(calc, duty, factors, radial_force, axial_force, races.BALLS)

    def attempt(row: dict[str, Any]) -> None:
        calc.state("bearing", phrase("Bearing of the light series"), row["name"])
        calc.step("bore", "d", row["bore"], "mm", phrase("Bore of the bearing"))
        rating = calc.take("rating", row["rating"])
        check(duty._replace(rating=rating, static_rating=calc.take("static_rating", row["static_rating"])))

    if duty.rating or duty.static_rating:
        check(duty)
        return
    series = data("bearings")["light_series"]
    if least_bore:
        require_within(calc, least_bore, [0, series[-1]["bore"]], "rating")
    calc.choose([row for row in series if row["bore"] >= (least_bore or 0) * (1 - 1e-6)], attempt)


def _tapered(
    calc: Calculation,
    radial_force: _Radial,
    axial_force: _Axial,
    duty: _DutyInputs,
    rows: Annotated[Value, Scalar("i", "", phrase("Rows of rollers"), default=1, possible=(1, 2), whole=True)],
    factors: races.Tapered,
) -> None:
    _loaded(calc, radial_force, axial_force)
    _radial(calc, duty, factors(int(rows)), radial_force, axial_force, races.ROLLERS)


def _pair(
    calc: Calculation,
    radial_force1: Annotated[Value, Scalar("F_r1", "N", phrase("Radial force on bearing 1"), possible=OR_ZERO)],
    radial_force2: Annotated[Value, Scalar("F_r2", "N", phrase("Radial force on bearing 2"), possible=OR_ZERO)],
    axial_force: Annotated[Value, Scalar("F_A", "N", phrase("Thrust towards bearing 2"), default=0, possible=SIGNED)],
    duty: _DutyInputs,
    tapered: races.Tapered,
) -> None:
    radials = radial_force1, radial_force2
    _loaded(calc, *radials, axial_force)
    factors, label = tapered(1), phrase("Thrust from the radial force")
    thrusts = [0.83 * expr(factors.limit) * radial for radial in radials]
    own = [calc.step(f"induced_thrust{k}", f"S_{k}", thrust, "N", label) for k, thrust in enumerate(thrusts, 1)]
    first = calc.step("axial_force1", "F_a1", greatest(own[0], own[1] - axial_force), "N", AXIAL)
    axials = first, calc.step("axial_force2", "F_a2", first + axial_force, "N", AXIAL)
    loads = []
    for k, (radial, axial) in enumerate(zip(radials, axials, strict=True), 1):
        equivalent = duty.service.equivalent(factors, radial, axial)
        loads.append(calc.step(f"equivalent_load{k}", f"P_{k}", equivalent, "N", races.EQUIVALENT_LOAD))
    statics = [races.static_load(factors, *both) for both in zip(radials, axials, strict=True)]
    _life(calc, duty, greatest(*loads), max(statics), races.ROLLERS)


def _thrust(calc: Calculation, axial_force: Annotated[Value, Scalar("F_a", "N", AXIAL)], duty: _DutyInputs) -> None:
    _life(calc, duty, axial_force * duty.service.severity, axial_force, races.BALLS)


_TYPES = {
    "ball": (phrase("deep-groove ball"), _ball),
    "tapered": (phrase("tapered roller"), _tapered),
    "tapered-pair": (phrase("a pair of tapered rollers"), _pair),
    "thrust": (phrase("thrust ball"), _thrust),
}


@sheet(
    "rolling-bearing",
    phrase("Rolling bearing"),
    phrase("The equivalent load, the life and the rating needed; a ball bearing is chosen if no rating is given."),
    {"radial_force": 3000, "axial_force": 900, "speed": 60, "rating": 33200, "static_rating": 18600},
    answers="bearing rating_needed life",
    handbook=True,
)
def rolling_bearing(
    calc: Calculation, kind: Annotated[Callable[[], None], Cases(phrase("Type of bearing"), _TYPES)]
) -> None:
    kind()
