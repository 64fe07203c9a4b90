"""Screw threads, and the choice of a bolt for an axial force."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.translation import phrase, tr
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FRACTION, FROM_ONE, YES_NO, Choice, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_TENSION,
    EQUIVALENT,
    SHEAR,
    TENSION,
    YIELD,
    above_zero,
    friction,
    stress,
)
from mechsim.sizing.standards import between, data, warn_outside
from mechsim.sizing.terms import KILO, PI, Term, Value, atan, cos, degrees, sqrt, tan
from mechsim.sizing.work import Work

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
Steel = Annotated[str, Choice(phrase("Steel"), _STEELS)]
Size = Annotated[str | None, Choice(phrase("Thread size"), {f"M{d}": f"M{d}" for d in _PITCHES})]
SecondChoice = Annotated[str, Choice(phrase("Use sizes of second choice"), dict(reversed(YES_NO.items())))]
YieldStrength = Annotated[Value | None, Number("σ_y", "MPa", YIELD)]


def yield_of(work: Work, steel: str) -> Value:
    """The input "yield_strength", which is by default that of a bolt `steel`."""
    return work.take("yield_strength", data("fasteners")["steels"][steel]["yield"])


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
        Number(
            "S",
            "",
            phrase("Safety factor"),
            possible=FROM_ONE,
            hint=phrase("By default it is that for a preload that is not measured. With a measured one, 1.5–2.5."),
        ),
    ]
    allowable_stress: Annotated[Value | None, Number("[σ]", "MPa", ALLOWABLE_TENSION)]
    second_choice: SecondChoice


BoltInputs = Annotated[Bolt, Uses(Bolt)]


def _allowable(work: Work, bolt: Bolt, diameter: Value, tightened: bool) -> Term:
    strength = yield_of(work, bolt.steel)
    if not (tightened or bolt.safety):
        return 0.6 * strength
    table = data("fasteners")["safety"]
    if not bolt.safety:
        warn_outside(work, diameter, table["diameters"][0], table["diameters"][-1])
    row = table[data("fasteners")["steels"][bolt.steel]["kind"]]
    return strength / work.take("safety", between(diameter, table["diameters"], row))


def size_bolt(work: Work, bolt: Bolt, force: Term | None, *, tightened: bool = True) -> Term:
    """Check the bolt under the design `force`, or choose the least that passes. Returns the most that it can bear."""
    if force is None and bolt.size is None:
        raise work.lack("size", *[load for load in ("force", "torque") if load in work.fields])
    design = force and work.step("design_force", "F_d", force, "N", phrase("Design force of the bolt"))

    def attempt(nominal: float) -> Term:
        work.pick("size", f"M{nominal}")
        diameter = work.step("thread_diameter", "d_b", nominal, "mm", NOMINAL)
        pitch = work.step("pitch", "p", _PITCHES[nominal], "mm", _PITCH)
        root = diameter - data("fasteners")["profiles"]["metric"]["root"] * pitch
        root = work.step("root_diameter", "d_1", root, "mm", _ROOT)
        area = work.step("root_area", "A_1", PI * root**2 / 4, "mm²", _ROOT_AREA)
        allowable = work.take("allowable_stress", lambda: _allowable(work, bolt, diameter, tightened))
        if design:
            wanted = work.step("root_area_needed", "A_1′", design / allowable, "mm²", phrase("Root area needed"))
            work.step("root_diameter_needed", "d_1′", sqrt(4 * wanted / PI), "mm", phrase("Root diameter needed"))
            stress(work, "tensile_stress", "σ", design / area, TENSION, allowable)
        return area * allowable

    from_table = tightened and not (bolt.safety or bolt.allowable_stress)
    least = data("fasteners")["safety"]["diameters"][0] if from_table else 0
    return work.choose(diameters(bolt.size, bolt.second_choice, least), attempt)


def _preload(work: Work, diameter: Value, lever: Value, most: Value) -> Value:
    """The preload, from whichever of it, the torque and the hand's force is given; with none, the `most`."""
    work.one_of("torque", "preload", "hand_force")
    if "hand_force" in work.inputs:
        torque = work.take("torque", work.need("hand_force") * work.take("wrench", 15 * diameter) / KILO)
        return work.take("preload", KILO * torque / lever)
    if "torque" in work.inputs:
        return work.take("preload", KILO * work.need("torque") / lever)
    preload = work.take("preload", most)
    torque = work.take("torque", preload * lever / KILO)
    work.take("hand_force", KILO * torque / work.take("wrench", 15 * diameter))
    return preload


def _coarse_pitch(work: Work, diameter: Value, profile: str) -> Callable[[], float]:
    return lambda: (profile == "metric" and _PITCHES.get(diameter)) or work.need("pitch")


@sheet(
    "thread-torque",
    phrase("Thread: torque and efficiency"),
    phrase("The lead angle, self-locking, efficiency, and the preload that a tightening torque gives."),
    {"diameter": 20, "hand_force": 160, "wrench": 280},
    answers="lead_angle preload torque",
    handbook=True,
)
def thread_torque(
    work: Work,
    diameter: Annotated[Value, Number("d", "mm", NOMINAL, (3, 120))],
    profile: Annotated[str, Choice(phrase("Thread profile"), _PROFILES)],
    pitch: Annotated[Value | None, Number("p", "mm", _PITCH)],
    starts: Annotated[Value, Number("n", "", phrase("Number of starts"), (1, 6), 1, whole=True)],
    torque: Annotated[Value | None, Number("T", "N·m", phrase("Tightening torque"))],
    preload: Annotated[Value | None, Number("F", "N", PRELOAD)],
    hand_force: Annotated[Value | None, Number("F_h", "N", phrase("Force on the wrench"))],
    wrench: Annotated[Value | None, Number("L", "mm", phrase("Length of the wrench"))],
    friction: Annotated[Value, friction((0.05, 0.3), 0.15)],
    nut_friction: Annotated[
        Value, Number("f_n", "", phrase("Friction under the nut"), (0, 0.3), 0.15, possible=(0, 1), unchecked=True)
    ],
    face_diameter: Annotated[Value | None, Number("D_m", "mm", phrase("Mean diameter of the nut's face"))],
    root_diameter: Annotated[Value | None, Number("d_1", "mm", _ROOT)],
    steel: Steel,
    yield_strength: YieldStrength,
    yield_share: Annotated[
        Value,
        Number("k", "", phrase("Share of the yield strength allowed"), None, 0.8, possible=FRACTION, unchecked=True),
    ],
) -> None:
    shape = data("fasteners")["profiles"][profile]
    pitch = work.take("pitch", _coarse_pitch(work, diameter, profile))
    root = above_zero(work.take("root_diameter", diameter - shape["root"] * pitch), "pitch", "diameter")
    work.less(root, diameter)
    mean = work.step("mean_diameter", "d_2", diameter - shape["mean"] * pitch, "mm", phrase("Mean diameter"))
    slope = starts * pitch / (PI * above_zero(mean, "pitch", "diameter"))
    slope = work.step("lead_tangent", "t", slope, "", phrase("Tangent of the lead angle"))
    lead = work.step("lead_angle", "λ", atan(slope), "°", phrase("Lead angle"))
    rho = work.step("friction_angle", "ρ", atan(friction / cos(degrees(shape["flank"]))), "°", phrase("Friction angle"))
    if lead + rho >= 90:
        raise SheetError(
            tr("The lead and friction angles add up to 90° or more: no torque turns this screw."), "starts"
        )
    work.step("efficiency", "η", tan(lead) / tan(lead + rho), "", phrase("Efficiency"))
    work.state("self_locking", phrase("Self-locking"), "yes" if lead < rho else "no")
    if profile == "metric":
        work.at_most(lead, rho, "self_locking", phrase("Self-locking"))

    face = work.take("face_diameter", 1.3 * diameter)
    in_thread = mean * tan(lead + rho) / 2
    lever = work.step(
        "lever", "r", in_thread + nut_friction * face / 2, "mm", phrase("Torque for each unit of preload")
    )
    area = work.step("root_area", "A_1", PI * root**2 / 4, "mm²", _ROOT_AREA)
    allowable = work.step("allowable_stress", "[σ]", yield_share * yield_of(work, steel), "MPa", ALLOWABLE_TENSION)
    most = allowable * area / sqrt(1 + 3 * (4 * in_thread / root) ** 2)
    preload = _preload(work, diameter, lever, work.step("capacity", "[F]", most, "N", phrase("Load capacity")))
    turning = work.step("thread_torque", "T_t", preload * in_thread / KILO, "N·m", phrase("Torque in the thread"))
    sigma = work.step("tensile_stress", "σ", preload / area, "MPa", TENSION)
    tau = work.step("shear_stress", "τ", 16 * KILO * turning / (PI * root**3), "MPa", SHEAR)
    stress(work, "equivalent_stress", "σ_eq", sqrt(sigma**2 + 3 * tau**2), EQUIVALENT, allowable)
