"""Rigid and flexible couplings. Each kind takes the torque, or None to find its capacity, and the service factor."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, cbrt, ceil, least, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OR_ZERO, Cases, Scalar, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, ALLOWABLE_PRESSURE, INNER, MODULE, OUTER, PIN, SHAFT, TEETH
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.bolts import BOLTS
from mechsim.sizing.sheets.common import MaybeTorque, ServiceFactor, friction, sized
from mechsim.sizing.sheets.gears import PITCH_DIAMETER, FaceWidth
from mechsim.sizing.sheets.splines import size_pin
from mechsim.sizing.sheets.threads import PRELOAD, BoltInputs, size_bolt
from mechsim.sizing.standards import data

KIND = phrase("Kind of coupling")
PINS = phrase("Number of pins")
Outer = Annotated[Value, Scalar("D", "mm", OUTER)]
Inner = Annotated[Value, Scalar("d", "mm", INNER, possible=OR_ZERO)]
PinCircle = Annotated[Value, Scalar("D_0", "mm", phrase("Diameter of the circle of pins"))]
PinDiameter = Annotated[Value | None, Scalar("d_p", "mm", PIN)]


def allowable_pressure(default: float) -> Scalar:
    """The declaration of an allowable pressure that is a handbook value."""
    return Scalar("[p]", "MPa", ALLOWABLE_PRESSURE, None, default, unchecked=True)


def _sleeve(
    calc: Calculation,
    torque: Value,
    factor: Value,
    diameter: Value,
    pins: Annotated[Value, Scalar("z", "", phrase("Pins in each shaft"), default=1, whole=True)],
    pin_diameter: PinDiameter,
    outer_diameter: Annotated[Value | None, Scalar("D", "mm", OUTER)],
    allowable_pin: Annotated[
        Value, Scalar("[τ_p]", "MPa", phrase("Allowable shear stress of the pins"), None, 90, unchecked=True)
    ],
    allowable_sleeve: Annotated[
        Value, Scalar("[τ_s]", "MPa", phrase("Allowable shear stress of the sleeve"), None, 25, unchecked=True)
    ],
) -> Expr:
    design = KILO * factor * torque
    pin = size_pin(calc, sqrt(4 * design / (pins * PI * diameter * allowable_pin)), diameter)
    outer = calc.take("outer_diameter", ceil(1.6 * diameter))
    calc.less(diameter, outer)
    calc.step("length", "L", 3 * diameter, "mm", phrase("Length of the sleeve"))
    in_pins = 4 * design / (pins * PI * diameter * pin**2)
    in_pins = calc.stress("pin_stress", in_pins, allowable_pin, "τ_p", phrase("Shear stress in the pins"))
    in_sleeve = design / (0.2 * outer**3 * (1 - (diameter / outer) ** 4))
    in_sleeve = calc.stress("sleeve_stress", in_sleeve, allowable_sleeve, "τ_s", phrase("Shear stress in the sleeve"))
    return torque * least(allowable_pin / in_pins, allowable_sleeve / in_sleeve)


def _clamp(
    calc: Calculation,
    torque: Value,
    factor: Value,
    diameter: Value,
    bolts: Annotated[Value, Scalar("z", "", BOLTS, default=4, whole=True), phrase("On each shaft.")],
    friction: Annotated[Value, friction((0.1, 0.25), 0.2)],
    bolt: BoltInputs,
) -> Expr:
    preload = calc.step("preload", "V", 2 * KILO * factor * torque / (PI * friction * diameter * bolts), "N", PRELOAD)
    return torque * size_bolt(calc, bolt, 1.3 * preload) / (1.3 * preload)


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
    calc: Calculation,
    torque: MaybeTorque,
    service_factor: ServiceFactor,
    diameter: Annotated[Value | None, Scalar("d", "mm", SHAFT)],
    allowable_shear: Annotated[Value, Scalar("[τ]", "MPa", phrase("Allowable shear stress of the shaft"), default=15)],
    kind: Annotated[Callable[[Value, Value, Value], Expr], Cases(KIND, _RIGID)],
) -> None:
    diameter = diameter or sized(calc, "diameter", torque and cbrt(KILO * torque / (0.2 * allowable_shear)))
    torque = torque or calc.take("torque", 0.2 * diameter**3 * allowable_shear / KILO)
    calc.rated("torque", torque, kind(torque, service_factor, diameter))


def _side_force(calc: Calculation, torque: Value, diameter: Expr) -> None:
    force = calc.need("side_share") * 2 * KILO * torque / diameter
    calc.step("side_force", "F_m", force, "N", phrase("Radial force on the shaft from misalignment"))


def _pressed(calc: Calculation, torque: Value | None, factor: Value, size: str, area: Expr, diameter: Expr) -> None:
    """Size or check a coupling whose pressure is the torque over `area` times the input `size`."""
    allowable = calc.need("allowable_pressure")
    length = sized(calc, size, torque and KILO * factor * torque / (area * allowable))
    torque = calc.rated("torque", torque, area * length * allowable / (KILO * factor))
    calc.stress("pressure", KILO * factor * torque / (area * length), allowable)
    _side_force(calc, torque, diameter)


def _bushes(
    calc: Calculation,
    torque: Value | None,
    factor: Value,
    pins: Annotated[Value, Scalar("z", "", PINS, (3, 16), 6, whole=True)],
    circle: PinCircle,
    pin_diameter: PinDiameter,
    bush_length: Annotated[Value | None, Scalar("l", "mm", phrase("Length of a bush"))],
    gap: Annotated[Value, Scalar("c", "mm", phrase("Gap between the halves"), default=4, possible=OR_ZERO)],
    allowable_pressure: Annotated[Value, allowable_pressure(2)],
    allowable_bending: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_BENDING, (60, 90), 60, unchecked=True)],
) -> None:
    def attempt(size: float) -> None:
        pin = calc.take("pin_diameter", size)
        lever = pins * circle / (2 * KILO * factor)
        length = sized(calc, "bush_length", torque and torque / (lever * pin * allowable_pressure))
        most = least(allowable_pressure * pin * length, 0.1 * pin**3 * allowable_bending / (length / 2 + gap))
        load = calc.rated("torque", torque, most * lever)
        force = calc.step("pin_force", "F", 2 * KILO * factor * load / (pins * circle), "N", phrase("Force on one pin"))
        calc.stress("pressure", force / (pin * length), allowable_pressure)
        calc.stress("bending_stress", force * (length / 2 + gap) / (0.1 * pin**3), allowable_bending)
        calc.at_most(pin, PI * circle / pins, "room", phrase("Diameter of the pin, against the pitch of the pins"))
        _side_force(calc, load, circle)

    diameters = data("series")["pins"] if torque and not pin_diameter else [calc.need("pin_diameter", "torque")]
    calc.choose(diameters, attempt)


def _spider(
    calc: Calculation,
    torque: Value | None,
    factor: Value,
    outer_diameter: Outer,
    inner_diameter: Inner,
    height: Annotated[Value | None, Scalar("h", "mm", phrase("Thickness of the spider"))],
    lobes: Annotated[Value, Scalar("z", "", phrase("Number of lobes"), (4, 8), 6, whole=True)],
    allowable_pressure: Annotated[Value, allowable_pressure(2)],
) -> None:
    calc.less(inner_diameter, outer_diameter)
    area = lobes * (outer_diameter**3 - inner_diameter**3) / (24 * outer_diameter)
    _pressed(calc, torque, factor, "height", area, (outer_diameter + inner_diameter) / 2)


def _oldham(
    calc: Calculation,
    torque: Value | None,
    factor: Value,
    outer_diameter: Outer,
    inner_diameter: Inner,
    height: Annotated[Value | None, Scalar("h", "mm", phrase("Height of the tongue"))],
    allowable_pressure: Annotated[Value, allowable_pressure(15), phrase("15–20 MPa is usual.")],
) -> None:
    calc.less(inner_diameter, outer_diameter)
    area = (outer_diameter**3 - inner_diameter**3) / (6 * outer_diameter)
    _pressed(calc, torque, factor, "height", area, (outer_diameter + inner_diameter) / 2)


def _gear(
    calc: Calculation,
    torque: Value | None,
    factor: Value,
    pitch_diameter: Annotated[Value | None, Scalar("D_0", "mm", PITCH_DIAMETER)],
    module: Annotated[Value | None, Scalar("m", "mm", MODULE)],
    teeth: Annotated[Value | None, Scalar("z", "", TEETH, whole=True)],
    face_width: FaceWidth,
    allowable_pressure: Annotated[Value, allowable_pressure(12), phrase("12–15 MPa is usual.")],
) -> None:
    calc.one_of("pitch_diameter", "module")
    diameter = calc.take(
        "pitch_diameter", lambda: (module or calc.need("pitch_diameter", "module")) * calc.need("teeth")
    )
    _pressed(calc, torque, factor, "face_width", 0.9 * diameter**2, diameter)


_SIDE_SHARE = phrase("Radial force over the tangential")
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
    calc: Calculation,
    torque: MaybeTorque,
    service_factor: ServiceFactor,
    kind: Annotated[Callable[[Value | None, Value], None], Cases(KIND, _FLEXIBLE)],
    side_share: Annotated[Value, Scalar("k_m", "", _SIDE_SHARE, (0.2, 0.4), 0.3, possible=OR_ZERO, unchecked=True)],
) -> None:
    kind(torque, service_factor)
