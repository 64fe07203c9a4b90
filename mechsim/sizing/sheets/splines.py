"""Splines and pins."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.translation import phrase, tr
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, OR_ZERO, YES_NO, Cases, Choice, Number
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_BENDING,
    ALLOWABLE_SHEAR,
    BEARING,
    BENDING,
    INNER,
    MODULE,
    OUTER,
    PIN,
    SHAFT,
    SHEAR,
    TEETH,
    YIELD,
    MaybeForce,
    MaybeTorque,
    above_zero,
    rated,
    sized,
    stress,
)
from mechsim.sizing.sheets.keys import AllowableBearing, AllowableShear
from mechsim.sizing.standards import data
from mechsim.sizing.terms import KILO, PI, Term, Value, cbrt, greatest, least, sqrt
from mechsim.sizing.work import Work

_DUTIES = {
    "fixed": phrase("is fixed"),
    "slides-unloaded": phrase("slides with no load"),
    "slides-loaded": phrase("slides under load"),
}
_Pin = Annotated[Value | None, Number("d_p", "mm", PIN, (1, 50))]
_Shaft = Annotated[Value, Number("d", "mm", SHAFT)]


def _straight(
    work: Work,
    teeth: Value,
    inner_diameter: Annotated[Value, Number("d", "mm", INNER)],
    outer_diameter: Annotated[Value, Number("D", "mm", OUTER)],
    chamfer: Annotated[Value, Number("c", "mm", phrase("Chamfer"), (0.2, 0.5), 0.3, possible=OR_ZERO)],
) -> tuple[Term, Term]:
    work.less(inner_diameter, outer_diameter)
    return (outer_diameter - inner_diameter) / 2 - 2 * chamfer, (outer_diameter + inner_diameter) / 2


def _involute(teeth: Value, module: Annotated[Value, Number("m", "mm", MODULE)]) -> tuple[Term, Term]:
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
    work: Work,
    torque: MaybeTorque,
    teeth: Annotated[Value, Number("z", "", TEETH, (6, 82), whole=True)],
    kind: Annotated[Callable[[Value], tuple[Term, Term]], Cases(phrase("Kind of splines"), _FLANKS)],
    length: Annotated[Value | None, Number("l", "mm", phrase("Working length"))],
    duty: Annotated[str, Choice(phrase("The hub"), _DUTIES)],
    hardened: Annotated[str, Choice(phrase("Surface hardened"), YES_NO)],
    allowable_bearing: Annotated[
        Value | None,
        Number(
            "[σ_br]",
            "MPa",
            ALLOWABLE_BEARING,
            unchecked=True,
            hint=phrase("By default, the low end of the usual range."),
        ),
    ],
    sharing: Annotated[
        Value,
        Number("ψ", "", phrase("Share of the teeth that bear"), (0.7, 0.8), 0.75, possible=FRACTION, unchecked=True),
    ],
) -> None:
    table = data("keys")["splines"]["hardened" if hardened == "yes" else "plain"]
    if duty not in table and not allowable_bearing:
        raise SheetError(tr("Splines that slide under load must be surface hardened."), "duty", "hardened")
    allowable = work.take("allowable_bearing", lambda: table[duty])
    height, mean = kind(teeth)
    height = above_zero(
        work.step("contact_height", "h", height, "mm", phrase("Height of contact with the hub")), "chamfer"
    )
    mean = work.step("mean_diameter", "d_m", mean, "mm", phrase("Mean diameter"))
    flanks = sharing * teeth * height * mean
    length = sized(work, "length", torque and 2 * KILO * torque / (flanks * allowable))
    torque = rated(work, "torque", torque, flanks * length * allowable / (2 * KILO))
    stress(work, "bearing_stress", "σ_br", 2 * KILO * torque / (flanks * length), BEARING, allowable)


def size_pin(work: Work, wanted: Term | None, shaft: Value | None) -> Value:
    """The input "pin_diameter", or else the standard pin as thick as `wanted`. It must be thinner than the `shaft`."""
    pin = sized(work, "pin_diameter", wanted, data("series")["pins"])
    if shaft:
        work.less(pin, shaft)
    return pin


def _cross(
    work: Work,
    torque: MaybeTorque,
    diameter: _Shaft,
    pin_diameter: _Pin,
    count: Annotated[Value, Number("z", "", phrase("Number of pins"), default=1, whole=True)],
    yield_strength: Annotated[Value, Number("σ_y", "MPa", YIELD, default=360)],
    allowable_shear: Annotated[Value | None, Number("[τ]", "MPa", ALLOWABLE_SHEAR)],
) -> None:
    allowable = work.take("allowable_shear", 0.25 * yield_strength)
    pin = size_pin(work, torque and sqrt(4 * KILO * torque / (count * PI * diameter * allowable)), diameter)
    torque = rated(work, "torque", torque, count * PI * diameter * pin**2 * allowable / (4 * KILO))
    stress(work, "shear_stress", "τ", 4 * KILO * torque / (count * PI * diameter * pin**2), SHEAR, allowable)


def _axial(
    work: Work,
    torque: MaybeTorque,
    diameter: _Shaft,
    length: Annotated[Value, Number("l", "mm", phrase("Working length"))],
    pin_diameter: _Pin,
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    weakest = least(bearing / 2, allowable_shear)
    pin = size_pin(work, torque and 2 * KILO * torque / (diameter * length * weakest), diameter)
    torque = rated(work, "torque", torque, diameter * length * pin * weakest / (2 * KILO))
    stress(work, "bearing_stress", "σ_br", 4 * KILO * torque / (diameter * length * pin), BEARING, bearing)
    stress(work, "shear_stress", "τ", 2 * KILO * torque / (diameter * length * pin), SHEAR, allowable_shear)


def _cantilever(
    work: Work,
    force: MaybeForce,
    arm: Annotated[Value, Number("h", "mm", phrase("Arm of the force"))],
    depth: Annotated[Value, Number("t", "mm", phrase("Embedded depth"))],
    pin_diameter: _Pin,
    seat_factor: Annotated[
        Value,
        Number(
            "K_1",
            "",
            phrase("Factor of the seat"),
            None,
            1.7,
            hint=phrase("1.7 in cast steel, 1.4 in low-alloy steel."),
        ),
    ],
    allowable_bearing: Annotated[Value, Number("[σ_br]", "MPa", ALLOWABLE_BEARING, default=80)],
    allowable_bending: Annotated[Value, Number("[σ_b]", "MPa", ALLOWABLE_BENDING, default=100)],
) -> None:
    seat = 6 * seat_factor * arm / depth**2
    wanted = force and greatest(force * seat / allowable_bearing, cbrt(1.2 * force * arm / (0.1 * allowable_bending)))
    pin = size_pin(work, wanted, None)
    force = rated(
        work, "force", force, least(allowable_bearing * pin / seat, 0.1 * pin**3 * allowable_bending / (1.2 * arm))
    )
    stress(work, "bearing_stress", "σ_br", 6 * seat_factor * force * arm / (pin * depth**2), BEARING, allowable_bearing)
    stress(work, "bending_stress", "σ_b", 1.2 * force * arm / (0.1 * pin**3), BENDING, allowable_bending)
    if arm < 3 * depth:
        work.warn(phrase("The bearing stress counts only the moment, so it is optimistic for an arm this short."))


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
def pin_joint(work: Work, kind: Annotated[Callable[[], None], Cases(phrase("The pin"), _PINS)]) -> None:
    kind()
