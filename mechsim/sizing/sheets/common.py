"""Inputs and moves that many sheets share.

Most sheets work three ways. With the load and the size they check; with the size left out they choose it
(`sized`); with the load left out they find the capacity and work on at that load (`Calculation.rated`).
"""

from collections.abc import Sequence
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, ceil
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, FROM_ONE, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import FRICTION, Sentence, say
from mechsim.sizing.standards import sizes_from

SPEED = Scalar("n", "rpm", phrase("Speed of rotation"))
_GivenTorque = Annotated[Value | None, Scalar("T", "N·m", phrase("Torque")), phrase("Or give the power and the speed.")]
MaybePower = Annotated[Value | None, Scalar("P", "kW", phrase("Power"))]
MaybeSpeed = Annotated[Value | None, SPEED]
MaybeForce = Annotated[Value | None, Scalar("F", "N", phrase("Force"), (1, 1e7))]
Shifts = Annotated[str, OneOf(phrase("Shifts a day"), {"1": "1", "2": "2", "3": "3"})]
ShearModulus = Annotated[Value, Scalar("G", "MPa", phrase("Shear modulus"), default=80000)]
ServiceFactor = Annotated[
    Value,
    Scalar("K", "", phrase("Service factor"), (1, 3), 1.5, possible=FROM_ONE, unchecked=True),
    phrase("1–1.5 for smooth machines, 1.5–2 for varying load, 2.5–3 for shocks."),
]


def friction(span: tuple[float, float], default: float, *, unchecked: bool = True) -> Scalar:
    """The declaration of a coefficient of friction."""
    return Scalar("f", "", FRICTION, span, default, possible=FRACTION, unchecked=unchecked)


def torque_of(power: Expr, speed: Expr) -> Expr:
    """The torque in N·m of `power` in kW at `speed` in rpm."""
    return 30 * KILO * power / (PI * speed)


def _any_torque(calc: Calculation, torque: _GivenTorque, power: MaybePower, speed: MaybeSpeed) -> Value | None:
    calc.one_of("torque", "power")
    return calc.take("torque", torque_of(power, speed or calc.need("speed"))) if power else torque


MaybeTorque = Annotated[Value | None, Uses(_any_torque)]


def _torque(calc: Calculation, torque: MaybeTorque) -> Value:
    return torque or calc.need("torque", "power")


Torque = Annotated[Value, Uses(_torque)]


def sized(calc: Calculation, name: str, least: Expr | float | None, series: Sequence[float] = ()) -> Value:
    """The size `name`: as given, or else `least` rounded up to `series` or to a whole number.

    With no load there is no `least`, and the size must be given. Write that as ``load and formula``.
    """
    if least is None:
        return calc.need(name, *[load for load in ("torque", "force", "reaction") if load in calc.fields][:1])
    wanted = calc.needed(name, least)
    return calc.take(name, sizes_from(calc, name, wanted, series)[0] if series else ceil(wanted))


def check_ratio(calc: Calculation, actual: Expr, wanted: Expr, allowable: Value) -> None:
    """Check how far an `actual` ratio or speed is from the `wanted` one."""
    error = 100 * abs(actual - wanted) / wanted
    calc.at_most(calc.step("ratio_error", "Δ", error, "%", phrase("Error of the ratio")), allowable)


RatioTolerance = Annotated[Value, Scalar("[Δ]", "%", phrase("Allowable error of the ratio"), default=4, unchecked=True)]


def above_zero(value: Value, *blame: str) -> Value:
    """`value`, which the inputs `blame` must leave greater than zero."""
    if value <= 0:
        text = phrase("With these inputs “{quantity}” comes to {value}, but it must be greater than zero.")
        raise SheetError(say(Sentence(text, quantity=value.label, value=value)), *blame)
    return value
