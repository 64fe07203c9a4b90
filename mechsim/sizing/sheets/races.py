"""The equivalent load of each type of rolling bearing."""

import math
from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.expressions import Expr, expr, greatest, tan
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, Scalar, Uses, Value
from mechsim.sizing.standards import between, data, require_within, warn_outside

RATING, STATIC_RATING = phrase("Dynamic load rating"), phrase("Static load rating")
EQUIVALENT_LOAD = phrase("Equivalent load")
BALLS, ROLLERS = expr(3), expr(10) / 3
_LIMIT, _AXIAL_FACTOR = phrase("Axial share that begins to count"), phrase("Axial load factor")


class Factors(NamedTuple):
    """X and Y for a `light` axial load, up to `limit` of the radial one, and for a `heavy` one; and X₀ and Y₀."""

    limit: float
    light: tuple[float, float]
    heavy: tuple[float, float]
    static: tuple[float, float]


def ball_factors(
    calc: Calculation, axial: Expr, static_rating: Callable[[], Value], key: str = "", mark: str = ""
) -> Factors:
    """The factors of a deep-groove ball bearing. `key` and `mark` end the names and symbols of their steps."""
    if not axial:
        return Factors(math.inf, (1, 0), (1, 0), (0.6, 0.5))
    table = data("bearings")["ball"]
    label = phrase("Axial load over the static rating")
    share = calc.step(f"axial_share{key}", f"s_{mark or 'a'}", axial / static_rating(), "", label)
    warn_outside(calc, share, 0, table["shares"][-1])
    limit = calc.step(f"e{key}", f"e_{mark}" if mark else "e", between(share, table["shares"], table["e"]), "", _LIMIT)
    tabulated = between(share, table["shares"], table["y"])
    heavy = calc.step(f"y{key}", f"Y_{mark}" if mark else "Y", tabulated, "", _AXIAL_FACTOR)
    return Factors(limit, (1, 0), (0.56, heavy), (0.6, 0.5))


def tapered_factors(
    calc: Calculation,
    rows: int,
    contact_angle: Annotated[Value | None, Scalar("α", "°", phrase("Contact angle"), (10, 30), possible=(1, 45))],
    e: Annotated[Value | None, Scalar("e", "", _LIMIT)],
    y: Annotated[Value | None, Scalar("Y", "", _AXIAL_FACTOR)],
) -> Factors:
    """The factors of a tapered roller bearing with one or two `rows`, from its contact angle or its e."""
    limit = calc.take("e", lambda: 1.5 * tan(contact_angle or calc.need("e", "contact_angle")))
    cotangent = calc.step("cotangent", "c", 1.5 / limit, "", phrase("Cotangent of the contact angle"))
    if rows == 1:
        return Factors(limit, (1, 0), (0.4, calc.take("y", 0.4 * cotangent)), (0.5, 0.22 * cotangent))
    return Factors(limit, (1, 0.45 * cotangent), (0.67, calc.take("y", 0.67 * cotangent)), (1, 0.44 * cotangent))


class Service(NamedTuple):
    """The factors for the ring that turns, and for shocks and heat together."""

    rotation: Value
    severity: Expr

    def equivalent(self, factors: Factors, radial: Expr, axial: Expr) -> Expr:
        """The equivalent dynamic load."""
        x, y = factors.light if axial <= factors.limit * float(self.rotation * radial) or not axial else factors.heavy
        load = self.rotation * radial if x == 1 else expr(x) * self.rotation * radial
        return (load + expr(y) * axial if y else load) * self.severity


def static_load(factors: Factors, radial: Expr, axial: Expr) -> Expr:
    """The equivalent static load."""
    return greatest(radial, expr(factors.static[0]) * radial + expr(factors.static[1]) * axial) if axial else radial


def _service(
    calc: Calculation,
    service_factor: Annotated[
        Value,
        Scalar("K_b", "", phrase("Service factor"), (1, 3), 1.3, possible=FROM_ONE, unchecked=True),
        phrase("1 if steady; with shocks, 1–1.2 if light, 1.3–1.8 if moderate, 1.8–3 if heavy."),
    ],
    rotation_factor: Annotated[
        Value,
        Scalar("V", "", phrase("Rotation factor"), (1, 1.2), 1),
        phrase("1 if the inner ring turns, 1.2 if the outer does."),
    ],
    temperature: Annotated[Value, Scalar("t", "°C", phrase("Working temperature"), default=60, possible=(-273, 1000))],
    temperature_factor: Annotated[Value | None, Scalar("K_T", "", phrase("Temperature factor"), unchecked=True)],
) -> Service:
    table = data("bearings")["temperature"]
    if not temperature_factor:
        require_within(calc, temperature, [-60, table["degrees"][-1]], "temperature_factor")
    for_heat = calc.take("temperature_factor", between(temperature, *table.values()))
    return Service(rotation_factor, service_factor * for_heat)


ServiceInputs = Annotated[Service, Uses(_service)]
Tapered = Annotated[Callable[[int], Factors], Uses(tapered_factors, later=True)]
Rating = Annotated[Value | None, Scalar("C", "N", RATING, unchecked=True)]
StaticRating = Annotated[Value | None, Scalar("C_0", "N", STATIC_RATING, unchecked=True)]
