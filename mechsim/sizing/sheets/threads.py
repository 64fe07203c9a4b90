"""Screw threads, and the choice of a bolt for an axial force."""

from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, PI, Expr, atan, cos, degrees, sqrt, tan
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, FROM_ONE, YES_NO, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_TENSION, SHEAR, TENSION, YIELD
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import above_zero, friction
from mechsim.sizing.standards import between, data, warn_outside

_THREADS = data("fasteners")["threads"]
_PITCHES: dict[float, float] = dict(zip(_THREADS["diameters"], _THREADS["pitches"], strict=True))
_STEELS = {
    "st3": phrase("St3"),
    "20": phrase("steel 20"),
    "35": phrase("steel 35"),
    "45": phrase("steel 45"),
    "35kh": phrase("35Kh"),
    "35khgsa": phrase("35KhGSA"),
}
_PROFILES = {"metric": phrase("metric"), "trapezoidal": phrase("trapezoidal"), "buttress": phrase("buttress")}
NOMINAL = phrase("Nominal diameter")
PRELOAD = phrase("Preload")
_PITCH, _ROOT, _ROOT_AREA = phrase("Pitch of the thread"), phrase("Root diameter"), phrase("Root area")
Steel = Annotated[str, OneOf(phrase("Steel"), _STEELS)]
Size = Annotated[str | None, OneOf(phrase("Thread size"), {f"M{d}": f"M{d}" for d in _PITCHES})]
SecondChoice = Annotated[str, OneOf(phrase("Use sizes of second choice"), dict(reversed(YES_NO.items())))]
YieldStrength = Annotated[Value | None, Scalar("σ_y", "MPa", YIELD)]


def yield_of(calc: Calculation, steel: str) -> Value:
    """The input "yield_strength", which is by default that of a bolt `steel`."""
    return calc.take("yield_strength", data("fasteners")["steels"][steel]["yield"])


def diameters(size: str | None, second_choice: str, least: float = 0) -> list[float]:
    """The nominal diameters to try: that of `size`, or the series from `least` up."""
    if size:
        return [int(size[1:])]
    return [d for d in _PITCHES if d >= least and (second_choice == "yes" or d not in _THREADS["second_choice"])]


class Bolt(NamedTuple):
    """The inputs that describe a bolt in tension."""

    size: Size
    steel: Steel
    yield_strength: YieldStrength
    safety: Annotated[
        Value | None,
        Scalar("S", "", phrase("Safety factor"), possible=FROM_ONE),
        phrase("By default it is that for a preload that is not measured. With a measured one, 1.5–2.5."),
    ]
    allowable_stress: Annotated[Value | None, Scalar("[σ]", "MPa", ALLOWABLE_TENSION)]
    second_choice: SecondChoice


BoltInputs = Annotated[Bolt, Uses(Bolt)]


def _allowable(calc: Calculation, bolt: Bolt, diameter: Value, tightened: bool) -> Expr:
    strength = yield_of(calc, bolt.steel)
    if not (tightened or bolt.safety):
        return 0.6 * strength
    table = data("fasteners")["safety"]
    if not bolt.safety:
        warn_outside(calc, diameter, table["diameters"][0], table["diameters"][-1])
    row = table[data("fasteners")["steels"][bolt.steel]["kind"]]
    return strength / calc.take("safety", between(diameter, table["diameters"], row))


def size_bolt(calc: Calculation, bolt: Bolt, force: Expr | None, *, tightened: bool = True) -> Expr:
    """Check the bolt under the design `force`, or choose the least that passes. Returns the most that it can bear."""
    if force is None and bolt.size is None:
        raise calc.lack("size", *[load for load in ("force", "torque") if load in calc.fields])
    design = force and calc.step("design_force", "F_d", force, "N", phrase("Design force of the bolt"))

    def attempt(nominal: float) -> Expr:
        calc.pick("size", f"M{nominal}")
        diameter = calc.step("thread_diameter", "d_b", nominal, "mm", NOMINAL)
        pitch = calc.step("pitch", "p", _PITCHES[nominal], "mm", _PITCH)
        root = diameter - data("fasteners")["profiles"]["metric"]["root"] * pitch
        root = calc.step("root_diameter", "d_1", root, "mm", _ROOT)
        area = calc.step("root_area", "A_1", PI * root**2 / 4, "mm²", _ROOT_AREA)
        allowable = calc.take("allowable_stress", lambda: _allowable(calc, bolt, diameter, tightened))
        if design:
            wanted = calc.step("root_area_needed", "A_1′", design / allowable, "mm²", phrase("Root area needed"))
            calc.step("root_diameter_needed", "d_1′", sqrt(4 * wanted / PI), "mm", phrase("Root diameter needed"))
            calc.stress("tensile_stress", design / area, allowable)
        return area * allowable

    from_table = tightened and not (bolt.safety or bolt.allowable_stress)
    least = data("fasteners")["safety"]["diameters"][0] if from_table else 0
    return calc.choose(diameters(bolt.size, bolt.second_choice, least), attempt)


def _preload(calc: Calculation, diameter: Value, lever: Value, most: Value) -> Value:
    """The preload, from whichever of it, the torque and the hand's force is given; with none, the `most`."""
    calc.one_of("torque", "preload", "hand_force")
    if "hand_force" in calc.inputs:
        torque = calc.take("torque", calc.need("hand_force") * calc.take("wrench", 15 * diameter) / KILO)
        return calc.take("preload", KILO * torque / lever)
    if "torque" in calc.inputs:
        return calc.take("preload", KILO * calc.need("torque") / lever)
    preload = calc.take("preload", most)
    torque = calc.take("torque", preload * lever / KILO)
    calc.take("hand_force", KILO * torque / calc.take("wrench", 15 * diameter))
    return preload


@sheet(
    "thread-torque",
    phrase("Thread: torque and efficiency"),
    phrase("The lead angle, self-locking, efficiency, and the preload that a tightening torque gives."),
    {"diameter": 20, "hand_force": 160, "wrench": 280},
    answers="lead_angle preload torque",
    handbook=True,
)
def thread_torque(
    calc: Calculation,
    diameter: Annotated[Value, Scalar("d", "mm", NOMINAL, (3, 120))],
    profile: Annotated[str, OneOf(phrase("Thread profile"), _PROFILES)],
    pitch: Annotated[Value | None, Scalar("p", "mm", _PITCH)],
    starts: Annotated[Value, Scalar("n", "", phrase("Number of starts"), (1, 6), 1, whole=True)],
    torque: Annotated[Value | None, Scalar("T", "N·m", phrase("Tightening torque"))],
    preload: Annotated[Value | None, Scalar("F", "N", PRELOAD)],
    hand_force: Annotated[Value | None, Scalar("F_h", "N", phrase("Force on the wrench"))],
    wrench: Annotated[Value | None, Scalar("L", "mm", phrase("Length of the wrench"))],
    friction: Annotated[Value, friction((0.05, 0.3), 0.15)],
    nut_friction: Annotated[
        Value, Scalar("f_n", "", phrase("Friction under the nut"), (0, 0.3), 0.15, possible=(0, 1), unchecked=True)
    ],
    face_diameter: Annotated[Value | None, Scalar("D_m", "mm", phrase("Mean diameter of the nut's face"))],
    root_diameter: Annotated[Value | None, Scalar("d_1", "mm", _ROOT)],
    steel: Steel,
    yield_strength: YieldStrength,
    yield_share: Annotated[
        Value,
        Scalar("k", "", phrase("Share of the yield strength allowed"), None, 0.8, possible=FRACTION, unchecked=True),
    ],
) -> None:
    shape = data("fasteners")["profiles"][profile]
    pitch = calc.take("pitch", lambda: (profile == "metric" and _PITCHES.get(diameter)) or calc.need("pitch"))
    root = above_zero(calc.take("root_diameter", diameter - shape["root"] * pitch), "pitch", "diameter")
    calc.less(root, diameter)
    mean = calc.step("mean_diameter", "d_2", diameter - shape["mean"] * pitch, "mm", phrase("Mean diameter"))
    slope = starts * pitch / (PI * above_zero(mean, "pitch", "diameter"))
    slope = calc.step("lead_tangent", "t", slope, "", phrase("Tangent of the lead angle"))
    lead = calc.step("lead_angle", "λ", atan(slope), "°", phrase("Lead angle"))
    rho = calc.step("friction_angle", "ρ", atan(friction / cos(degrees(shape["flank"]))), "°", phrase("Friction angle"))
    if lead + rho >= 90:
        message = tr("The lead and friction angles add up to 90° or more: no torque turns this screw.")
        raise SheetError(message, "starts")
    calc.step("efficiency", "η", tan(lead) / tan(lead + rho), "", phrase("Efficiency"))
    calc.state("self_locking", phrase("Self-locking"), "yes" if lead < rho else "no")
    if profile == "metric":
        calc.at_most(lead, rho, "self_locking", phrase("Self-locking"))

    face = calc.take("face_diameter", 1.3 * diameter)
    in_thread = mean * tan(lead + rho) / 2
    arm = in_thread + nut_friction * face / 2
    lever = calc.step("lever", "r", arm, "mm", phrase("Torque for each unit of preload"))
    area = calc.step("root_area", "A_1", PI * root**2 / 4, "mm²", _ROOT_AREA)
    allowable = calc.step("allowable_stress", "[σ]", yield_share * yield_of(calc, steel), "MPa", ALLOWABLE_TENSION)
    most = allowable * area / sqrt(1 + 3 * (4 * in_thread / root) ** 2)
    preload = _preload(calc, diameter, lever, calc.step("capacity", "[F]", most, "N", phrase("Load capacity")))
    turning = calc.step("thread_torque", "T_t", preload * in_thread / KILO, "N·m", phrase("Torque in the thread"))
    sigma = calc.step("tensile_stress", "σ", preload / area, "MPa", TENSION)
    tau = calc.step("shear_stress", "τ", 16 * KILO * turning / (PI * root**3), "MPa", SHEAR)
    calc.stress("equivalent_stress", sqrt(sigma**2 + 3 * tau**2), allowable)
