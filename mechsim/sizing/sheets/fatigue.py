"""Fatigue of a shaft's section: bending is fully reversed, and torsion pulsates from zero."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, PI, Expr, expr, greatest, hypot, sqrt
from mechsim.core.translation import phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import SheetError
from mechsim.sizing.inputs import FROM_ONE, OR_ZERO, YES_NO, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import MODULUS, SHAFT, ULTIMATE, YIELD
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeTorque, above_zero
from mechsim.sizing.sheets.keys import KeywayDepth, KeyWidth, row_for
from mechsim.sizing.sheets.open_gears import ENDURANCE
from mechsim.sizing.standards import between, data, require_within, warn_outside

_TABLE = data("fatigue")
_STEELS = {
    "45": phrase("steel 45, 240 HB"),
    "45-hard": phrase("steel 45, 270 HB"),
    "st5": phrase("St5"),
    "40kh": phrase("40Kh, 240 HB"),
    "40kh-hard": phrase("40Kh, 270 HB"),
    "40khn": phrase("40KhN"),
    "20kh": phrase("20Kh"),
}
_KEYWAYS = {"none": phrase("no keyway"), "end-milled": phrase("end milled"), "disc-milled": phrase("disc milled")}
_TREATMENTS = {
    "none": phrase("untreated"),
    "induction": phrase("induction hardened"),
    "peened": phrase("shot peened"),
    "rolled": phrase("rolled"),
    "carburised": phrase("carburised"),
}
_LOADS = {"bending": "σ", "torsion": "τ"}


class _Steel(NamedTuple):
    kind: str
    ultimate: Value
    yielding: Value
    endurance: dict[str, Value]
    mean_factor: Value

    def by_strength(self, factors: list[float]) -> float:
        """The factor for this steel from a row of a table."""
        return between(self.ultimate, _TABLE["strengths"], factors)


def _steel(
    calc: Calculation,
    diameter: Value,
    steel: Annotated[str, OneOf(phrase("Steel"), _STEELS)],
    ultimate_strength: Annotated[Value | None, Scalar("σ_u", "MPa", ULTIMATE)],
    yield_strength: Annotated[Value | None, Scalar("σ_y", "MPa", YIELD)],
    bending_endurance: Annotated[Value | None, Scalar("σ_−1", "MPa", ENDURANCE)],
    torsion_endurance: Annotated[Value | None, Scalar("τ_−1", "MPa", phrase("Endurance limit in torsion"))],
    mean_factor: Annotated[
        Value | None, Scalar("ψ_τ", "", phrase("Sensitivity to mean stress"), possible=(0, 1), unchecked=True)
    ],
) -> _Steel:
    row = _TABLE["steels"][steel]
    if diameter > row["blank"]:
        calc.warn(phrase("This steel has these properties in blanks of up to {limit} mm."), limit=row["blank"])
    ultimate, yielding = calc.take("ultimate_strength", row["ultimate"]), calc.take("yield_strength", row["yield"])
    calc.less(yielding, ultimate, or_equal=True)
    warn_outside(calc, ultimate, _TABLE["strengths"][0], _TABLE["strengths"][-1])
    endurance = {load: calc.take(f"{load}_endurance", row[load]) for load in _LOADS}
    mean_factor = calc.take("mean_factor", 0.05 if row["kind"] == "carbon" else 0.1)
    return _Steel(row["kind"], ultimate, yielding, endurance, mean_factor)


def _fillet(calc: Calculation, load: str, steel: _Steel, diameter: Value) -> float:
    table, radius = _TABLE["fillets"], calc.need("fillet_radius")
    shoulder = calc.need("shoulder")
    step = calc.step("shoulder_ratio", "t/r", shoulder / radius, "", phrase("Shoulder over the fillet's radius"))
    share = calc.step("fillet_ratio", "r/d", radius / diameter, "", phrase("Fillet's radius over the diameter"))
    require_within(calc, step, table["steps"], f"{load}_notch")
    require_within(calc, share, table["radii"], f"{load}_notch")
    by_step = [between(share, table["radii"], [steel.by_strength(cell) for cell in rows]) for rows in table[load]]
    return between(step, table["steps"], by_step)


def _notches(
    calc: Calculation,
    steel: _Steel,
    diameter: Value,
    keyway: str,
    fillet_radius: Annotated[Value | None, Scalar("r", "mm", phrase("Radius of a fillet"))],
    shoulder: Annotated[Value | None, Scalar("t", "mm", phrase("Height of its shoulder"))],
    press_fit: Annotated[str, OneOf(phrase("Press fit"), YES_NO)],
    bending_notch: Annotated[Value | None, Scalar("K_σ", "", phrase("Notch factor in bending"), possible=FROM_ONE)],
    torsion_notch: Annotated[Value | None, Scalar("K_τ", "", phrase("Notch factor in torsion"), possible=FROM_ONE)],
) -> tuple[dict[str, Expr], float]:
    """For each load, the worst notch factor over the size factor; and the worst notch factor in bending."""
    sizes, fits = _TABLE["size_factors"], _TABLE["press_fits"]
    warn_outside(calc, diameter, 0, sizes["diameters"][-1])

    def worst(load: str) -> float:
        cut = 1 if keyway == "none" else steel.by_strength(_TABLE["keyways"][keyway][load])
        return max(cut, _fillet(calc, load, steel, diameter) if fillet_radius or shoulder else 1)

    ratios, sharpest = {}, 1.0
    for load, letter in _LOADS.items():
        notch = calc.take(f"{load}_notch", partial(worst, load))
        size = between(diameter, sizes["diameters"], sizes[steel.kind if load == "bending" else "alloy"])
        size = calc.step(f"{load}_size_factor", f"K_d{letter}", size, "", phrase("Size factor"))
        ratios[load] = notch / size
        if press_fit == "yes":
            fit = between(diameter, fits["diameters"], [steel.by_strength(row) for row in fits[load]])
            label = phrase("Notch factor of the fit over the size factor")
            fit = calc.step(f"{load}_fit_factor", f"K_p{letter}", fit, "", label)
            ratios[load] = greatest(ratios[load], fit)
        if load == "bending":
            sharpest = round(ratios[load] * size, 9)
    return ratios, sharpest


def _surface(
    calc: Calculation,
    steel: _Steel,
    notch: float,
    roughness: Annotated[Value, Scalar("Ra", "µm", phrase("Roughness"), (0.1, 25), 1.6)],
    roughness_factor: Annotated[Value | None, Scalar("K_F", "", phrase("Roughness factor"), possible=FROM_ONE)],
    treatment: Annotated[str, OneOf(phrase("Surface treatment"), _TREATMENTS)],
    treatment_factor: Annotated[
        Value | None,
        Scalar("K_v", "", phrase("Treatment factor")),
        phrase("By default, the low end of the usual range."),
    ],
) -> tuple[Value, Value]:
    def by_roughness() -> float:
        require_within(calc, roughness, [0, _TABLE["roughness"][-1]["up_to"]], "roughness_factor")
        factors = next(row["factors"] for row in _TABLE["roughness"] if roughness <= row["up_to"] * (1 + 1e-6))
        return steel.by_strength(factors)

    column, row = (notch > 1) + (notch > 1.5), _TABLE["treatments"][treatment]
    rough = calc.take("roughness_factor", by_roughness)
    return rough, calc.take(
        "treatment_factor", lambda: row[column] if column < len(row) else calc.need("treatment_factor")
    )


def _moduli(
    calc: Calculation,
    diameter: Value,
    keyway: Annotated[str, OneOf(phrase("Keyway"), _KEYWAYS)],
    key_width: KeyWidth,
    keyway_depth: KeywayDepth,
) -> tuple[Value, Value]:
    def of_key(name: str, column: str) -> Value:
        return calc.take(name, lambda: row_for(calc, data("keys")["parallel"], diameter, name)[column])

    bending, torsion = PI * diameter**3 / 32, PI * diameter**3 / 16
    if keyway != "none":
        width, depth = of_key("key_width", "width"), of_key("keyway_depth", "shaft_depth")
        calc.less(width, diameter)
        calc.less(depth, diameter)
        lost = width * depth * (diameter - depth) ** 2 / (2 * diameter)
        lost = calc.step("keyway_loss", "w", lost, "mm³", phrase("Modulus lost to the keyway"))
        bending, torsion = bending - lost, torsion - lost
    elif key_width or keyway_depth:
        raise SheetError(tr("The key's sizes are given, but no keyway is chosen."), "keyway")
    bending = above_zero(calc.step("section_modulus", "W", bending, "mm³", MODULUS), "key_width")
    return bending, calc.step("polar_modulus", "W_p", torsion, "mm³", phrase("Polar section modulus"))


@sheet(
    "shaft-fatigue",
    phrase("Shaft: fatigue"),
    phrase("Safety factors of a shaft's section with a keyway, a fillet or a press fit."),
    {"diameter": 35, "moment": 174.83, "torque": 130, "keyway": "end-milled"},
    answers="safety static_safety",
    handbook=True,
)
def shaft_fatigue(
    calc: Calculation,
    diameter: Annotated[Value, Scalar("d", "mm", SHAFT, (20, 200))],
    moment: Annotated[Value, Scalar("M", "N·m", phrase("Bending moment"), default=0, possible=OR_ZERO)],
    torque: MaybeTorque,
    moduli: Annotated[Callable[[Value], tuple[Value, Value]], Uses(_moduli, later=True)],
    notches: Annotated[Callable[..., tuple[dict[str, Expr], float]], Uses(_notches, later=True)],
    material: Annotated[Callable[[Value], _Steel], Uses(_steel, later=True)],
    surface: Annotated[Callable[[_Steel, float], tuple[Value, Value]], Uses(_surface, later=True)],
    required_safety: Annotated[
        Value, Scalar("[S]", "", phrase("Required safety factor"), (1.5, 2.5), 2, unchecked=True)
    ],
    peak_factor: Annotated[
        Value, Scalar("K_p", "", phrase("Peak load over the working load"), (1, 3), 2, possible=FROM_ONE)
    ],
    required_static: Annotated[
        Value, Scalar("[S_y]", "", phrase("Required safety against yield"), default=1.5, unchecked=True)
    ],
) -> None:
    if not (moment or torque):
        raise calc.lack("moment", "torque")
    steel = material(diameter)
    bending, torsion = moduli(diameter)
    amplitude = KILO * moment / bending
    sigma = calc.step("bending_amplitude", "σ_a", amplitude, "MPa", phrase("Amplitude of the bending stress"))
    tau = KILO * (torque or expr(0)) / (2 * torsion)
    tau = calc.step("torsion_amplitude", "τ_a", tau, "MPa", phrase("Amplitude and mean of the shear stress"))
    ratios, sharpest = notches(steel, diameter, calc.inputs["keyway"])
    rough, treated = surface(steel, sharpest)
    labels = {"bending": phrase("Safety factor in bending"), "torsion": phrase("Safety factor in torsion")}
    safeties = []
    for (load, letter), amplitude in zip(_LOADS.items(), (sigma, tau), strict=True):
        factor = (ratios[load] + rough - 1) / treated
        factor = calc.step(f"{load}_factor", f"K_{letter}D", factor, "", phrase("Reduction of the endurance limit"))
        if amplitude:
            felt = factor * amplitude + steel.mean_factor * tau if load == "torsion" else factor * amplitude
            safeties.append(calc.step(f"{load}_safety", f"S_{letter}", steel.endurance[load] / felt, "", labels[load]))
    safety = safeties[0] * safeties[1] / hypot(*safeties) if len(safeties) == 2 else safeties[0]
    calc.at_least(calc.step("safety", "S", safety, "", phrase("Safety factor in fatigue")), required_safety)
    static = steel.yielding / (peak_factor * sqrt(sigma**2 + 3 * (2 * tau) ** 2))
    calc.at_least(calc.step("static_safety", "S_y", static, "", phrase("Safety factor against yield")), required_static)
