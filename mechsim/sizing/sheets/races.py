"""The equivalent load of each type of rolling bearing."""

import math
from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import FROM_ONE, Number, Uses
from mechsim.sizing.standards import between, data, require_within, warn_outside
from mechsim.sizing.terms import Term, Value, greatest, tan, term
from mechsim.sizing.work import Work

RATING, STATIC_RATING = phrase("Dynamic load rating"), phrase("Static load rating")
EQUIVALENT_LOAD = phrase("Equivalent load")
BALLS, ROLLERS = term(3), term(10) / 3
_LIMIT, _AXIAL_FACTOR = phrase("Axial share that begins to count"), phrase("Axial load factor")


class Factors(NamedTuple):
    """X and Y for a `light` axial load, up to `limit` of the radial one, and for a `heavy` one; and X₀ and Y₀."""

    limit: float
    light: tuple[float, float]
    heavy: tuple[float, float]
    static: tuple[float, float]


def ball_factors(work: Work, axial: Term, static_rating: Callable[[], Value], key: str = "", mark: str = "") -> Factors:
    """The factors of a deep-groove ball bearing. `key` and `mark` end the names and symbols of their steps."""
    if not axial:
        return Factors(math.inf, (1, 0), (1, 0), (0.6, 0.5))
    table = data("bearings")["ball"]
    share = work.step(
        f"axial_share{key}",
        f"s_{mark or 'a'}",
        axial / static_rating(),
        "",
        phrase("Axial load over the static rating"),
    )
    warn_outside(work, share, 0, table["shares"][-1])
    limit = work.step(f"e{key}", f"e_{mark}" if mark else "e", between(share, table["shares"], table["e"]), "", _LIMIT)
    heavy = work.step(
        f"y{key}", f"Y_{mark}" if mark else "Y", between(share, table["shares"], table["y"]), "", _AXIAL_FACTOR
    )
    return Factors(limit, (1, 0), (0.56, heavy), (0.6, 0.5))


def tapered_factors(
    work: Work,
    rows: int,
    contact_angle: Annotated[Value | None, Number("α", "°", phrase("Contact angle"), (10, 30), possible=(1, 45))],
    e: Annotated[Value | None, Number("e", "", _LIMIT)],
    y: Annotated[Value | None, Number("Y", "", _AXIAL_FACTOR)],
) -> Factors:
    """The factors of a tapered roller bearing with one or two `rows`, from its contact angle or its e."""
    limit = work.take("e", lambda: 1.5 * tan(contact_angle or work.need("e", "contact_angle")))
    cotangent = work.step("cotangent", "c", 1.5 / limit, "", phrase("Cotangent of the contact angle"))
    if rows == 1:
        return Factors(limit, (1, 0), (0.4, work.take("y", 0.4 * cotangent)), (0.5, 0.22 * cotangent))
    return Factors(limit, (1, 0.45 * cotangent), (0.67, work.take("y", 0.67 * cotangent)), (1, 0.44 * cotangent))


class Service(NamedTuple):
    """The factors for the ring that turns, and for shocks and heat together."""

    rotation: Value
    severity: Term

    def equivalent(self, factors: Factors, radial: Term, axial: Term) -> Term:
        """The equivalent dynamic load."""
        x, y = factors.light if axial <= factors.limit * float(self.rotation * radial) or not axial else factors.heavy
        load = self.rotation * radial if x == 1 else term(x) * self.rotation * radial
        return (load + term(y) * axial if y else load) * self.severity


def static_load(factors: Factors, radial: Term, axial: Term) -> Term:
    """The equivalent static load."""
    return greatest(radial, term(factors.static[0]) * radial + term(factors.static[1]) * axial) if axial else radial


def _service(
    work: Work,
    service_factor: Annotated[
        Value,
        Number(
            "K_b",
            "",
            phrase("Service factor"),
            (1, 3),
            1.3,
            possible=FROM_ONE,
            unchecked=True,
            hint=phrase("1 if steady; with shocks, 1–1.2 if light, 1.3–1.8 if moderate, 1.8–3 if heavy."),
        ),
    ],
    rotation_factor: Annotated[
        Value,
        Number(
            "V",
            "",
            phrase("Rotation factor"),
            (1, 1.2),
            1,
            hint=phrase("1 if the inner ring turns, 1.2 if the outer does."),
        ),
    ],
    temperature: Annotated[Value, Number("t", "°C", phrase("Working temperature"), default=60, possible=(-273, 1000))],
    temperature_factor: Annotated[Value | None, Number("K_T", "", phrase("Temperature factor"), unchecked=True)],
) -> Service:
    table = data("bearings")["temperature"]
    if not temperature_factor:
        require_within(work, temperature, [-60, table["degrees"][-1]], "temperature_factor")
    return Service(
        rotation_factor, service_factor * work.take("temperature_factor", between(temperature, *table.values()))
    )


ServiceInputs = Annotated[Service, Uses(_service)]
Tapered = Annotated[Callable[[int], Factors], Uses(tapered_factors, later=True)]
Rating = Annotated[Value | None, Number("C", "N", RATING, unchecked=True)]
StaticRating = Annotated[Value | None, Number("C_0", "N", STATIC_RATING, unchecked=True)]
