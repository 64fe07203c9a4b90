"""Rigid and flexible couplings. Each kind takes the torque, or None to find its capacity, and the service factor."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import OR_ZERO, Cases, Number
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.bolts import BOLTS
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BENDING,
    ALLOWABLE_PRESSURE,
    BENDING,
    INNER,
    MODULE,
    OUTER,
    PIN,
    PRESSURE,
    SHAFT,
    TEETH,
    MaybeTorque,
    ServiceFactor,
    friction,
    rated,
    sized,
    stress,
)
from mechsim.sizing.sheets.gears import PITCH_DIAMETER
from mechsim.sizing.sheets.splines import size_pin
from mechsim.sizing.sheets.threads import PRELOAD, BoltInputs, size_bolt
from mechsim.sizing.standards import data
from mechsim.sizing.terms import KILO, PI, Term, Value, cbrt, ceil, least, sqrt
from mechsim.sizing.work import Work

KIND = phrase("Kind of coupling")
PINS = phrase("Number of pins")
Outer = Annotated[Value, Number("D", "mm", OUTER)]
Inner = Annotated[Value, Number("d", "mm", INNER, possible=OR_ZERO)]
PinCircle = Annotated[Value, Number("D_0", "mm", phrase("Diameter of the circle of pins"))]
PinDiameter = Annotated[Value | None, Number("d_p", "mm", PIN)]


def allowable_pressure(default: float, hint: str = "") -> Number:
    """The declaration of an allowable pressure that is a handbook value."""
    return Number("[p]", "MPa", ALLOWABLE_PRESSURE, None, default, unchecked=True, hint=hint)


def _sleeve(
    work: Work,
    torque: Value,
    factor: Value,
    diameter: Value,
    pins: Annotated[Value, Number("z", "", phrase("Pins in each shaft"), default=1, whole=True)],
    pin_diameter: PinDiameter,
    outer_diameter: Annotated[Value | None, Number("D", "mm", OUTER)],
    allowable_pin: Annotated[
        Value, Number("[τ_p]", "MPa", phrase("Allowable shear stress of the pins"), None, 90, unchecked=True)
    ],
    allowable_sleeve: Annotated[
        Value, Number("[τ_s]", "MPa", phrase("Allowable shear stress of the sleeve"), None, 25, unchecked=True)
    ],
) -> Term:
    design = KILO * factor * torque
    pin = size_pin(work, sqrt(4 * design / (pins * PI * diameter * allowable_pin)), diameter)
    outer = work.take("outer_diameter", ceil(1.6 * diameter))
    work.less(diameter, outer)
    work.step("length", "L", 3 * diameter, "mm", phrase("Length of the sleeve"))
    in_pins = 4 * design / (pins * PI * diameter * pin**2)
    in_pins = stress(work, "pin_stress", "τ_p", in_pins, phrase("Shear stress in the pins"), allowable_pin)
    in_sleeve = design / (0.2 * outer**3 * (1 - (diameter / outer) ** 4))
    in_sleeve = stress(work, "sleeve_stress", "τ_s", in_sleeve, phrase("Shear stress in the sleeve"), allowable_sleeve)
    return torque * least(allowable_pin / in_pins, allowable_sleeve / in_sleeve)


def _clamp(
    work: Work,
    torque: Value,
    factor: Value,
    diameter: Value,
    bolts: Annotated[Value, Number("z", "", BOLTS, default=4, whole=True, hint=phrase("On each shaft."))],
    friction: Annotated[Value, friction((0.1, 0.25), 0.2)],
    bolt: BoltInputs,
) -> Term:
    preload = work.step("preload", "V", 2 * KILO * factor * torque / (PI * friction * diameter * bolts), "N", PRELOAD)
    return torque * size_bolt(work, bolt, 1.3 * preload) / (1.3 * preload)


_RIGID = {"sleeve": (phrase("sleeve with cross pins"), _sleeve), "clamp": (phrase("split clamp"), _clamp)}


@sheet(
    "coupling-rigid",
    phrase("Rigid coupling"),
    phrase("The pins of a sleeve, or the bolts of a split clamp. With no torque, it is as strong as the shaft."),
    {"torque": 375, "service_factor": 2, "kind": "clamp", "bolts": 2, "allowable_stress": 180},
    answers="diameter pin_diameter size capacity",
    handbook=True,
)
def coupling_rigid(
    work: Work,
    torque: MaybeTorque,
    service_factor: ServiceFactor,
    diameter: Annotated[Value | None, Number("d", "mm", SHAFT)],
    allowable_shear: Annotated[Value, Number("[τ]", "MPa", phrase("Allowable shear stress of the shaft"), default=15)],
    kind: Annotated[Callable[[Value, Value, Value], Term], Cases(KIND, _RIGID)],
) -> None:
    diameter = diameter or sized(work, "diameter", torque and cbrt(KILO * torque / (0.2 * allowable_shear)))
    torque = torque or work.take("torque", 0.2 * diameter**3 * allowable_shear / KILO)
    rated(work, "torque", torque, kind(torque, service_factor, diameter))


def _side_force(work: Work, torque: Value, diameter: Term) -> None:
    force = work.need("side_share") * 2 * KILO * torque / diameter
    work.step("side_force", "F_m", force, "N", phrase("Radial force on the shaft from misalignment"))


def _pressed(work: Work, torque: Value | None, factor: Value, size: str, area: Term, allowable: Value) -> Value:
    """Size or check a coupling whose pressure is the torque over `area` times the input `size`. Returns the torque."""
    length = sized(work, size, torque and KILO * factor * torque / (area * allowable))
    torque = rated(work, "torque", torque, area * length * allowable / (KILO * factor))
    stress(work, "pressure", "p", KILO * factor * torque / (area * length), PRESSURE, allowable)
    return torque


def _bushes(
    work: Work,
    torque: Value | None,
    factor: Value,
    pins: Annotated[Value, Number("z", "", PINS, (3, 16), 6, whole=True)],
    circle: PinCircle,
    pin_diameter: PinDiameter,
    bush_length: Annotated[Value | None, Number("l", "mm", phrase("Length of a bush"))],
    gap: Annotated[Value, Number("c", "mm", phrase("Gap between the halves"), default=4, possible=OR_ZERO)],
    allowable_pressure: Annotated[Value, allowable_pressure(2)],
    allowable_bending: Annotated[Value, Number("[σ]", "MPa", ALLOWABLE_BENDING, (60, 90), 60, unchecked=True)],
) -> None:
    def attempt(size: float) -> None:
        pin = work.take("pin_diameter", size)
        lever = pins * circle / (2 * KILO * factor)
        length = sized(work, "bush_length", torque and torque / (lever * pin * allowable_pressure))
        most = least(allowable_pressure * pin * length, 0.1 * pin**3 * allowable_bending / (length / 2 + gap))
        load = rated(work, "torque", torque, most * lever)
        force = work.step("pin_force", "F", 2 * KILO * factor * load / (pins * circle), "N", phrase("Force on one pin"))
        stress(work, "pressure", "p", force / (pin * length), PRESSURE, allowable_pressure)
        stress(work, "bending_stress", "σ", force * (length / 2 + gap) / (0.1 * pin**3), BENDING, allowable_bending)
        work.at_most(pin, PI * circle / pins, "room", phrase("Diameter of the pin, against the pitch of the pins"))
        _side_force(work, load, circle)

    work.choose(
        data("series")["pins"] if torque and not pin_diameter else [work.need("pin_diameter", "torque")], attempt
    )


def _spider(
    work: Work,
    torque: Value | None,
    factor: Value,
    outer_diameter: Outer,
    inner_diameter: Inner,
    height: Annotated[Value | None, Number("h", "mm", phrase("Thickness of the spider"))],
    lobes: Annotated[Value, Number("z", "", phrase("Number of lobes"), (4, 8), 6, whole=True)],
    allowable_pressure: Annotated[Value, allowable_pressure(2)],
) -> None:
    work.less(inner_diameter, outer_diameter)
    area = lobes * (outer_diameter**3 - inner_diameter**3) / (24 * outer_diameter)
    _side_force(
        work, _pressed(work, torque, factor, "height", area, allowable_pressure), (outer_diameter + inner_diameter) / 2
    )


def _oldham(
    work: Work,
    torque: Value | None,
    factor: Value,
    outer_diameter: Outer,
    inner_diameter: Inner,
    height: Annotated[Value | None, Number("h", "mm", phrase("Height of the tongue"))],
    allowable_pressure: Annotated[Value, allowable_pressure(15, phrase("15–20 MPa is usual."))],
) -> None:
    work.less(inner_diameter, outer_diameter)
    area = (outer_diameter**3 - inner_diameter**3) / (6 * outer_diameter)
    _side_force(
        work, _pressed(work, torque, factor, "height", area, allowable_pressure), (outer_diameter + inner_diameter) / 2
    )


def _gear(
    work: Work,
    torque: Value | None,
    factor: Value,
    pitch_diameter: Annotated[Value | None, Number("D_0", "mm", PITCH_DIAMETER)],
    module: Annotated[Value | None, Number("m", "mm", MODULE)],
    teeth: Annotated[Value | None, Number("z", "", TEETH, whole=True)],
    face_width: Annotated[Value | None, Number("b", "mm", phrase("Face width"))],
    allowable_pressure: Annotated[Value, allowable_pressure(12, phrase("12–15 MPa is usual."))],
) -> None:
    work.one_of("pitch_diameter", "module")
    diameter = work.take(
        "pitch_diameter", lambda: (module or work.need("pitch_diameter", "module")) * work.need("teeth")
    )
    _side_force(work, _pressed(work, torque, factor, "face_width", 0.9 * diameter**2, allowable_pressure), diameter)


_FLEXIBLE = {
    "bushes": (phrase("pins with rubber bushes"), _bushes),
    "spider": (phrase("rubber spider"), _spider),
    "oldham": (phrase("Oldham cross slide"), _oldham),
    "gear": (phrase("gear coupling"), _gear),
}


@sheet(
    "coupling-flexible",
    phrase("Flexible coupling"),
    phrase("Pin-and-bush, spider, Oldham and gear couplings: their stresses and the torque that they carry."),
    {"torque": 125, "circle": 90},
    answers="pin_diameter height face_width capacity",
    handbook=True,
)
def coupling_flexible(
    work: Work,
    torque: MaybeTorque,
    service_factor: ServiceFactor,
    kind: Annotated[Callable[[Value | None, Value], None], Cases(KIND, _FLEXIBLE)],
    side_share: Annotated[
        Value,
        Number(
            "k_m", "", phrase("Radial force over the tangential"), (0.2, 0.4), 0.3, possible=OR_ZERO, unchecked=True
        ),
    ],
) -> None:
    kind(torque, service_factor)
