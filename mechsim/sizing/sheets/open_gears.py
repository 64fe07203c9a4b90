"""Open spur gears, which wear before they pit and so are sized on bending."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, Expr, cbrt, expr, sqrt, ten
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, OR_ZERO, Cases, Scalar, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, TEETH, ULTIMATE
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import gears
from mechsim.sizing.sheets.common import SPEED, MaybeTorque, sized
from mechsim.sizing.sheets.gear_strength import FORM_FACTOR
from mechsim.sizing.standards import data

ENDURANCE = phrase("Endurance limit in bending")


class _Material(NamedTuple):
    """An allowable stress, and the load and wear factors that are usual with it."""

    allowable: Expr
    load_factor: float
    wear_factor: float


def _steel(
    calc: Calculation,
    ultimate_strength: Annotated[Value, Scalar("σ_u", "MPa", ULTIMATE)],
    addend: Annotated[
        Value, Scalar("Δσ", "MPa", phrase("Addend of the endurance limit"), (70, 120), 90, possible=OR_ZERO)
    ],
    safety: Annotated[Value, Scalar("S", "", phrase("Safety factor"), default=1.4, possible=FROM_ONE)],
    notch_factor: Annotated[
        Value, Scalar("K_σ", "", phrase("Notch factor in bending"), default=1.6, possible=FROM_ONE)
    ],
) -> _Material:
    endurance = calc.step("endurance", "σ_−1", 0.35 * ultimate_strength + addend, "MPa", ENDURANCE)
    return _Material(endurance / (safety * notch_factor), 1.5, 1)


def _laminate(
    calc: Calculation,
    speed: Annotated[Value, SPEED],
    service_life: Annotated[Value, Scalar("H", "h", phrase("Service life"))],
    endurance: Annotated[Value, Scalar("σ_lim", "MPa", ENDURANCE, default=50)],
    temperature_factor: Annotated[Value, Scalar("k_t", "", phrase("Temperature factor"), default=1)],
    life_factor: Annotated[Value | None, Scalar("k_N", "", phrase("Life factor"), unchecked=True)],
    cutting_factor: Annotated[Value, Scalar("k_m", "", phrase("Factor for cut teeth"), default=0.9)],
    frequency_factor: Annotated[Value, Scalar("k_f", "", phrase("Frequency factor"), default=1)],
    root_factor: Annotated[Value, Scalar("k_c", "", phrase("Factor for the root notch"), default=0.9)],
) -> _Material:
    if speed > 300 and frequency_factor >= 1:
        calc.warn(phrase("A frequency factor of 1 holds up to 300 loadings a minute."))
    cycles = calc.step("cycles", "N", 60 * speed * service_life, "", phrase("Number of load cycles"))
    life = calc.take("life_factor", (ten(7) / cycles) ** (expr(1) / 6))
    return _Material(endurance * temperature_factor * life * cutting_factor * frequency_factor * root_factor, 1.2, 1.5)


def _other(allowable_bending: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_BENDING)]) -> _Material:
    return _Material(allowable_bending, 1.5, 1)


_MATERIALS = {
    "steel": (phrase("alloy steel, under a reversing load"), _steel),
    "laminate": (phrase("fabric laminate"), _laminate),
    "other": (phrase("another, with a known allowable stress"), _other),
}


@sheet(
    "gear-open-bending",
    phrase("Open gears: bending"),
    phrase("The module of an open spur gear of steel or laminate, or the torque that it carries."),
    {"teeth": 26, "form_factor": 0.404, "module": 8, "face_width": 90, "ultimate_strength": 880},
    answers="module face_width capacity",
)
def gear_open_bending(
    calc: Calculation,
    torque: MaybeTorque,
    teeth: Annotated[Value, Scalar("z", "", TEETH, (10, 400), whole=True)],
    form_factor: Annotated[
        Value,
        Scalar("Y", "", FORM_FACTOR, (0.2, 0.6)),
        phrase("Lewis's factor by the module: 0.404 for 26 teeth, 0.512 for 100."),
    ],
    module: gears.Module,
    face_width: gears.FaceWidth,
    width_ratio: Annotated[Value, Scalar("ψ_m", "", phrase("Face width over module"), (6, 12), 10)],
    material: Annotated[Callable[[], _Material], Cases(phrase("Material"), _MATERIALS)],
    load_factor: Annotated[Value | None, Scalar("K", "", phrase("Load factor"), possible=FROM_ONE)],
    wear_factor: Annotated[Value | None, Scalar("K_w", "", phrase("Wear factor"), possible=FROM_ONE)],
) -> None:
    usual = material()
    allowable = usual.allowable
    if not isinstance(allowable, Value):
        allowable = calc.step("allowable_bending", "[σ]", allowable, "MPa", ALLOWABLE_BENDING)
    factors = 2 * KILO * calc.take("load_factor", usual.load_factor) * calc.take("wear_factor", usual.wear_factor)
    wanted = torque and factors * torque / (form_factor * (face_width or width_ratio) * teeth * allowable)
    module = sized(calc, "module", wanted and (sqrt if face_width else cbrt)(wanted), data("gears")["modules"])
    width = calc.take("face_width", width_ratio * module)
    calc.step("diameter", "d", module * teeth, "mm", gears.PITCH_DIAMETER)
    section = form_factor * module**2 * teeth * width
    torque = calc.rated("torque", torque, section * allowable / factors)
    calc.stress("bending_stress", factors * torque / section, allowable)
