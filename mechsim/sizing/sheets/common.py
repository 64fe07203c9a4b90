"""Inputs and moves that many sheets share.

Most sheets work three ways. With the load and the size they check; with the size left out they choose it
(`sized`); with the load left out they find the capacity and work on at that load (`rated`).
"""

from collections.abc import Sequence
from typing import Annotated

from mechsim.core.translation import phrase
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, FROM_ONE, Choice, Number, Uses
from mechsim.sizing.standards import sizes_from
from mechsim.sizing.terms import KILO, PI, Term, Value, ceil
from mechsim.sizing.wording import Sentence, say
from mechsim.sizing.work import Work

SHEAR = phrase("Shear stress")
BEARING = phrase("Bearing stress")
BENDING = phrase("Bending stress")
TENSION = phrase("Tensile stress")
EQUIVALENT = phrase("Equivalent stress")
PRESSURE = phrase("Pressure")
TANGENTIAL = phrase("Tangential force")
RATIO = phrase("Speed ratio")
CENTRE_DISTANCE = phrase("Centre distance")
ALLOWABLE_SHEAR = phrase("Allowable shear stress")
ALLOWABLE_BEARING = phrase("Allowable bearing stress")
ALLOWABLE_BENDING = phrase("Allowable bending stress")
ALLOWABLE_TENSION = phrase("Allowable tensile stress")
ALLOWABLE_PRESSURE = phrase("Allowable pressure")
FRICTION = phrase("Coefficient of friction")
YIELD = phrase("Yield strength")
ULTIMATE = phrase("Ultimate strength")
SHAFT = phrase("Shaft diameter")
MODULUS = phrase("Section modulus")
MODULE = phrase("Module")
TEETH = phrase("Number of teeth")
PINION = phrase("Teeth of the pinion")
WHEEL = phrase("Teeth of the wheel")
PIN = phrase("Diameter of the pin")
INNER = phrase("Inner diameter")
OUTER = phrase("Outer diameter")

TORQUE = Number("T", "N·m", phrase("Torque"), hint=phrase("Or give the power and the speed."))
POWER = Number("P", "kW", phrase("Power"))
SPEED = Number("n", "rpm", phrase("Speed of rotation"))
MaybePower = Annotated[Value | None, POWER]
MaybeSpeed = Annotated[Value | None, SPEED]
MaybeForce = Annotated[Value | None, Number("F", "N", phrase("Force"), (1, 1e7))]
Shifts = Annotated[str, Choice(phrase("Shifts a day"), {"1": "1", "2": "2", "3": "3"})]
ShearModulus = Annotated[Value, Number("G", "MPa", phrase("Shear modulus"), default=80000)]
ServiceFactor = Annotated[
    Value,
    Number(
        "K",
        "",
        phrase("Service factor"),
        (1, 3),
        1.5,
        possible=FROM_ONE,
        unchecked=True,
        hint=phrase("1–1.5 for smooth machines, 1.5–2 for varying load, 2.5–3 for shocks."),
    ),
]


def friction(span: tuple[float, float], default: float, *, unchecked: bool = True) -> Number:
    """The declaration of a coefficient of friction."""
    return Number("f", "", FRICTION, span, default, possible=FRACTION, unchecked=unchecked)


def torque_of(power: Term, speed: Term) -> Term:
    """The torque in N·m of `power` in kW at `speed` in rpm."""
    return 30 * KILO * power / (PI * speed)


def _any_torque(
    work: Work, torque: Annotated[Value | None, TORQUE], power: MaybePower, speed: MaybeSpeed
) -> Value | None:
    work.one_of("torque", "power")
    return work.take("torque", torque_of(power, speed or work.need("speed"))) if power else torque


MaybeTorque = Annotated[Value | None, Uses(_any_torque)]


def _torque(work: Work, torque: MaybeTorque) -> Value:
    return torque or work.need("torque", "power")


Torque = Annotated[Value, Uses(_torque)]


def needed(work: Work, name: str, value: float) -> Value:
    """Record `value` as what the input `name` must come to. Its symbol is the input's with a prime."""
    declared = work.number(name)
    label = Sentence(phrase("{quantity}, as calculated"), quantity=declared.label)
    return work.step(f"{name}_needed", declared.symbol + "′", value, declared.unit, label)


def sized(work: Work, name: str, least: Term | float | None, series: Sequence[float] = ()) -> Value:
    """The size `name`: as given, or else `least` rounded up to `series` or to a whole number.

    With no load there is no `least`, and the size must be given. Write that as ``load and formula``.
    """
    if least is None:
        return work.need(name, *[load for load in ("torque", "force", "reaction") if load in work.fields][:1])
    wanted = needed(work, name, least)
    return work.take(name, sizes_from(work, name, wanted, series)[0] if series else ceil(wanted))


def capacity_by(work: Work, cause: str, load: str, value: Term) -> Value:
    """Record the most of the input `load` that one `cause` of failure allows, such as "shear"."""
    labels = {
        "shear": phrase("Capacity by shear"),
        "bearing": phrase("Capacity by bearing stress"),
        "bending": phrase("Capacity by bending"),
        "pressure": phrase("Capacity by pressure"),
        "friction": phrase("Capacity by friction"),
        "strength": phrase("Capacity by strength"),
        "twist": phrase("Capacity by twist"),
    }
    index = {"shear": "τ", "strength": "τ", "bearing": "p", "pressure": "p", "friction": "f", "twist": "θ"}.get(
        cause, "σ"
    )
    declared = work.number(load)
    return work.step(f"{cause}_capacity", f"[{declared.symbol}]_{index}", value, declared.unit, labels[cause])


def rated(work: Work, name: str, load: Value | None, most: Term) -> Value:
    """Record `most` as the capacity for the input `name`, and return the `load`, or the capacity if there is none."""
    declared = work.number(name)
    capacity = work.step("capacity", f"[{declared.symbol}]", most, declared.unit, phrase("Load capacity"))
    return load or work.take(name, capacity)


def stress(work: Work, name: str, symbol: str, value: Term, label: str, allowable: float) -> Value:
    """Record a stress in MPa, and check it."""
    result = work.step(name, symbol, value, "MPa", label)
    work.at_most(result, allowable)
    return result


def check_ratio(work: Work, actual: Term, wanted: Term, allowable: Value) -> None:
    """Check how far an `actual` ratio or speed is from the `wanted` one."""
    error = 100 * abs(actual - wanted) / wanted
    work.at_most(work.step("ratio_error", "Δ", error, "%", phrase("Error of the ratio")), allowable)


RatioTolerance = Annotated[Value, Number("[Δ]", "%", phrase("Allowable error of the ratio"), default=4, unchecked=True)]


def above_zero(value: Value, *blame: str) -> Value:
    """`value`, which the inputs `blame` must leave greater than zero."""
    if value <= 0:
        text = phrase("With these inputs “{quantity}” comes to {value}, but it must be greater than zero.")
        raise SheetError(say(Sentence(text, quantity=value.label, value=value)), *blame)
    return value
