"""An interference fit, by the theory of thick cylinders. Index i is the inner part and o the outer."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, expr, greatest, hypot
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, OR_ZERO, SIGNED, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import EQUIVALENT
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeTorque, friction
from mechsim.sizing.standards import data

_MATERIALS = {"steel": phrase("steel"), "cast-iron": phrase("cast iron")}
_POISSON = (0, 0.5)


def _compliance(
    calc: Calculation,
    diameter: Value,
    bore: Value,
    outer_diameter: Value,
    inner_material: Annotated[str, OneOf(phrase("Material of the inner part"), _MATERIALS)],
    inner_modulus: Annotated[Value | None, Scalar("E_i", "MPa", phrase("Elastic modulus, inner part"))],
    inner_poisson: Annotated[Value | None, Scalar("ν_i", "", phrase("Poisson's ratio, inner part"), possible=_POISSON)],
    outer_material: Annotated[str, OneOf(phrase("Material of the outer part"), _MATERIALS)],
    outer_modulus: Annotated[Value | None, Scalar("E_o", "MPa", phrase("Elastic modulus, outer part"))],
    outer_poisson: Annotated[Value | None, Scalar("ν_o", "", phrase("Poisson's ratio, outer part"), possible=_POISSON)],
) -> Value:
    inner, outer = (data("keys")["elasticity"][material] for material in (inner_material, outer_material))
    moduli = calc.take("inner_modulus", inner["modulus"]), calc.take("outer_modulus", outer["modulus"])
    ratios = calc.take("inner_poisson", inner["poisson"]), calc.take("outer_poisson", outer["poisson"])
    label = phrase("Lamé's coefficient")
    c_i = calc.step("inner_coefficient", "C_i", _hoop(bore, diameter) - ratios[0], "", label)
    c_o = calc.step("outer_coefficient", "C_o", _hoop(diameter, outer_diameter) + ratios[1], "", label)
    compliance = KILO * diameter * (c_i / moduli[0] + c_o / moduli[1])
    return calc.step("compliance", "c", compliance, "µm/MPa", phrase("Compliance of the fit"))


def _hoop(inside: Value, outside: Value) -> Expr:
    return (outside**2 + inside**2) / (outside**2 - inside**2)


def _tightest(calc: Calculation, pressure: Value, diameter: Value, bore: Value, outer_diameter: Value) -> Value:
    """The stresses at the greatest `pressure`; returns the equivalent one in the outer part."""
    inner = 2 * pressure * diameter**2 / (diameter**2 - bore**2) if bore else pressure
    calc.step("inner_stress", "σ_i", inner, "MPa", phrase("Compression of the inner part"))
    hoop = pressure * _hoop(diameter, outer_diameter)
    hoop = calc.step("hoop_stress", "σ_t", hoop, "MPa", phrase("Hoop stress in the outer part"))
    return calc.step("equivalent_stress", "σ_eq", hoop + pressure, "MPa", EQUIVALENT)


@sheet(
    "press-fit",
    phrase("Press fit"),
    phrase("The interference that a torque needs, and a fit's slip torque, stresses and pressing force."),
    {"torque": 500, "diameter": 50, "length": 60, "outer_diameter": 85}
    | {"least_interference": 45, "greatest_interference": 86, "yield_strength": 550},
    answers="interference_needed slip_torque pressing_force",
)
def press_fit(
    calc: Calculation,
    torque: MaybeTorque,
    axial_force: Annotated[Value, Scalar("F_a", "N", phrase("Axial force"), default=0, possible=OR_ZERO)],
    diameter: Annotated[Value, Scalar("d", "mm", phrase("Diameter of the fit"), (5, 500))],
    length: Annotated[Value, Scalar("l", "mm", phrase("Length of the fit"))],
    bore: Annotated[Value, Scalar("d_i", "mm", phrase("Bore of the inner part"), default=0, possible=OR_ZERO)],
    outer_diameter: Annotated[Value, Scalar("d_o", "mm", phrase("Diameter of the outer part"))],
    least_interference: Annotated[Value | None, Scalar("N_min", "µm", phrase("Least interference"), possible=SIGNED)],
    greatest_interference: Annotated[Value | None, Scalar("N_max", "µm", phrase("Greatest interference"))],
    yield_strength: Annotated[Value | None, Scalar("σ_y", "MPa", phrase("Yield strength of the outer part"))],
    friction: Annotated[Value, friction((0.05, 0.2), 0.08)],
    slip_margin: Annotated[
        Value, Scalar("K", "", phrase("Margin against slip"), (1, 2), 1.5, possible=FROM_ONE, unchecked=True)
    ],
    required_safety: Annotated[Value, Scalar("[S]", "", phrase("Required safety factor"), default=1.5)],
    inner_roughness: Annotated[
        Value, Scalar("Rz_i", "µm", phrase("Roughness, inner part"), (0, 40), 6.3, possible=OR_ZERO)
    ],
    outer_roughness: Annotated[
        Value, Scalar("Rz_o", "µm", phrase("Roughness, outer part"), (0, 40), 6.3, possible=OR_ZERO)
    ],
    compliance: Annotated[Callable[[Value, Value, Value], Value], Uses(_compliance, later=True)],
) -> None:
    calc.less(bore, diameter)
    calc.less(diameter, outer_diameter)
    if not (torque or axial_force or greatest_interference) and least_interference is None:
        raise calc.lack("torque", "axial_force", "least_interference")
    if least_interference is not None and greatest_interference:
        calc.less(least_interference, greatest_interference, or_equal=True)
    c = compliance(diameter, bore, outer_diameter)
    loss = 1.2 * (inner_roughness + outer_roughness)
    loss = calc.step("smoothing", "u", loss, "µm", phrase("Interference lost to smoothing"))
    grip = PI * friction * diameter * length
    if torque or axial_force:
        pressure = slip_margin * hypot(2 * KILO * (torque or expr(0)) / diameter, axial_force) / grip
        pressure = calc.step("pressure_needed", "p′", pressure, "MPa", phrase("Pressure needed"))
        elastic = calc.step("elastic_interference", "N_e", c * pressure, "µm", phrase("Interference for that pressure"))
        wanted = calc.step("interference_needed", "N′", elastic + loss, "µm", phrase("Interference needed"))
        if least_interference is not None:
            calc.at_least(least_interference, wanted)
    if yield_strength:
        most = c * yield_strength / (required_safety * (_hoop(diameter, outer_diameter) + 1)) + loss
        most = calc.step("interference_allowed", "[N]", most, "µm", phrase("Interference that the outer part allows"))
        if (torque or axial_force) and not greatest_interference:
            calc.at_most(wanted, most)
    if least_interference is not None:
        remaining = greatest(0, least_interference - loss)
        pressure = calc.step("least_pressure", "p_min", remaining / c, "MPa", phrase("Least pressure"))
        slip_torque = grip * pressure * diameter / (2 * KILO)
        calc.step("slip_torque", "T_s", slip_torque, "N·m", phrase("Torque at which it slips"))
    if greatest_interference:
        pressure = greatest(0, greatest_interference - loss) / c
        pressure = calc.step("greatest_pressure", "p_max", pressure, "MPa", phrase("Greatest pressure"))
        equivalent = _tightest(calc, pressure, diameter, bore, outer_diameter)
        calc.step("pressing_force", "F_p", grip * pressure, "N", phrase("Pressing force"))
        if not yield_strength:
            calc.warn(phrase("With no yield strength given, the strength of the outer part is not checked."))
        elif equivalent:
            safety = calc.step("safety", "S", yield_strength / equivalent, "", phrase("Safety factor"))
            calc.at_least(safety, required_safety)
