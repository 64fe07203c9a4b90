"""Splines and pins."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, cbrt, greatest, least, sqrt
from mechsim.core.translation import phrase, tr
from mechsim.sizing import labels
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, OR_ZERO, YES_NO, Cases, OneOf, Scalar, Value
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeForce, MaybeTorque, above_zero, sized
from mechsim.sizing.sheets.keys import AllowableBearing, AllowableShear, ShaftDiameter
from mechsim.sizing.standards import data

_DUTIES = {
    "fixed": phrase("is fixed"),
    "slides-unloaded": phrase("slides with no load"),
    "slides-loaded": phrase("slides under load"),
}
_Pin = Annotated[Value | None, Scalar("d_p", "mm", labels.PIN, (1, 50))]


def _straight(
    calc: Calculation,
    teeth: Value,
    inner_diameter: Annotated[Value, Scalar("d", "mm", labels.INNER)],
    outer_diameter: Annotated[Value, Scalar("D", "mm", labels.OUTER)],
    chamfer: Annotated[Value, Scalar("c", "mm", phrase("Chamfer"), (0.2, 0.5), 0.3, possible=OR_ZERO)],
) -> tuple[Expr, Expr]:
    calc.less(inner_diameter, outer_diameter)
    return (outer_diameter - inner_diameter) / 2 - 2 * chamfer, (outer_diameter + inner_diameter) / 2


def _involute(teeth: Value, module: Annotated[Value, Scalar("m", "mm", labels.MODULE)]) -> tuple[Expr, Expr]:
    return 0.8 * module, module * teeth


_FLANKS = {"straight": (phrase("straight-sided"), _straight), "involute": (phrase("involute"), _involute)}


@sheet(
    "spline",
    phrase("Splines"),
    phrase("Bearing stress on straight-sided or involute splines, and the length that they need."),
    {"torque": 400, "teeth": 16, "kind": "involute", "module": 2, "length": 55},
    answers="length capacity",
    handbook=True,
)
def spline(
    calc: Calculation,
    torque: MaybeTorque,
    teeth: Annotated[Value, Scalar("z", "", labels.TEETH, (6, 82), whole=True)],
    kind: Annotated[Callable[[Value], tuple[Expr, Expr]], Cases(phrase("Kind of splines"), _FLANKS)],
    length: Annotated[Value | None, Scalar("l", "mm", phrase("Working length"))],
    duty: Annotated[str, OneOf(phrase("The hub"), _DUTIES)],
    hardened: Annotated[str, OneOf(phrase("Surface hardened"), YES_NO)],
    allowable_bearing: Annotated[
        Value | None,
        Scalar("[σ_br]", "MPa", labels.ALLOWABLE_BEARING, unchecked=True),
        phrase("By default, the low end of the usual range."),
    ],
    sharing: Annotated[
        Value,
        Scalar("ψ", "", phrase("Share of the teeth that bear"), (0.7, 0.8), 0.75, possible=FRACTION, unchecked=True),
    ],
) -> None:
    table = data("keys")["splines"]["hardened" if hardened == "yes" else "plain"]
    if duty not in table and not allowable_bearing:
        raise SheetError(tr("Splines that slide under load must be surface hardened."), "duty", "hardened")
    allowable = calc.take("allowable_bearing", lambda: table[duty])
    height, mean = kind(teeth)
    contact = calc.step("contact_height", "h", height, "mm", phrase("Height of contact with the hub"))
    height = above_zero(contact, "chamfer")
    mean = calc.step("mean_diameter", "d_m", mean, "mm", phrase("Mean diameter"))
    flanks = sharing * teeth * height * mean
    length = sized(calc, "length", torque and 2 * KILO * torque / (flanks * allowable))
    torque = calc.rated("torque", torque, flanks * length * allowable / (2 * KILO))
    calc.stress("bearing_stress", 2 * KILO * torque / (flanks * length), allowable)


def size_pin(calc: Calculation, wanted: Expr | None, shaft: Value | None) -> Value:
    """The input "pin_diameter", or else the standard pin as thick as `wanted`. It must be thinner than the `shaft`."""
    pin = sized(calc, "pin_diameter", wanted, data("series")["pins"])
    if shaft:
        calc.less(pin, shaft)
    return pin


def _cross(
    calc: Calculation,
    torque: MaybeTorque,
    diameter: ShaftDiameter,
    pin_diameter: _Pin,
    count: Annotated[Value, Scalar("z", "", phrase("Number of pins"), default=1, whole=True)],
    yield_strength: Annotated[Value, Scalar("σ_y", "MPa", labels.YIELD, default=360)],
    allowable_shear: Annotated[Value | None, Scalar("[τ]", "MPa", labels.ALLOWABLE_SHEAR)],
) -> None:
    allowable = calc.take("allowable_shear", 0.25 * yield_strength)
    pin = size_pin(calc, torque and sqrt(4 * KILO * torque / (count * PI * diameter * allowable)), diameter)
    torque = calc.rated("torque", torque, count * PI * diameter * pin**2 * allowable / (4 * KILO))
    calc.stress("shear_stress", 4 * KILO * torque / (count * PI * diameter * pin**2), allowable)


def _axial(
    calc: Calculation,
    torque: MaybeTorque,
    diameter: ShaftDiameter,
    length: Annotated[Value, Scalar("l", "mm", phrase("Working length"))],
    pin_diameter: _Pin,
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    weakest = least(bearing / 2, allowable_shear)
    pin = size_pin(calc, torque and 2 * KILO * torque / (diameter * length * weakest), diameter)
    torque = calc.rated("torque", torque, diameter * length * pin * weakest / (2 * KILO))
    calc.stress("bearing_stress", 4 * KILO * torque / (diameter * length * pin), bearing)
    calc.stress("shear_stress", 2 * KILO * torque / (diameter * length * pin), allowable_shear)


def _cantilever(
    calc: Calculation,
    force: MaybeForce,
    arm: Annotated[Value, Scalar("h", "mm", phrase("Arm of the force"))],
    depth: Annotated[Value, Scalar("t", "mm", phrase("Embedded depth"))],
    pin_diameter: _Pin,
    seat_factor: Annotated[
        Value,
        Scalar("K_1", "", phrase("Factor of the seat"), None, 1.7),
        phrase("1.7 in cast steel, 1.4 in low-alloy steel."),
    ],
    allowable_bearing: Annotated[Value, Scalar("[σ_br]", "MPa", labels.ALLOWABLE_BEARING, default=80)],
    allowable_bending: Annotated[Value, Scalar("[σ_b]", "MPa", labels.ALLOWABLE_BENDING, default=100)],
) -> None:
    seat = 6 * seat_factor * arm / depth**2
    wanted = force and greatest(force * seat / allowable_bearing, cbrt(1.2 * force * arm / (0.1 * allowable_bending)))
    pin = size_pin(calc, wanted, None)
    capacity = least(allowable_bearing * pin / seat, 0.1 * pin**3 * allowable_bending / (1.2 * arm))
    force = calc.rated("force", force, capacity)
    calc.stress("bearing_stress", 6 * seat_factor * force * arm / (pin * depth**2), allowable_bearing)
    calc.stress("bending_stress", 1.2 * force * arm / (0.1 * pin**3), allowable_bending, "σ_b")
    if arm < 3 * depth:
        calc.warn(phrase("The bearing stress counts only the moment, so it is optimistic for an arm this short."))


_PINS = {
    "cross": (phrase("across the shaft and hub"), _cross),
    "axial": (phrase("along the shaft, as a round key"), _axial),
    "cantilever": (phrase("grooved, as a cantilever"), _cantilever),
}


@sheet(
    "pin-joint",
    phrase("Pinned joint"),
    phrase("A cross pin, an axial pin or a cantilever pin: its diameter, or the load that it carries."),
    {"torque": 230, "diameter": 40, "yield_strength": 304},
    answers="pin_diameter capacity",
)
def pin_joint(calc: Calculation, kind: Annotated[Callable[[], None], Cases(phrase("The pin"), _PINS)]) -> None:
    kind()
