"""The half-shafts of a driven rigid axle. In a skid, "+" is the wheel that the vehicle slides towards."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from mechsim.core.expressions import GRAVITY, KILO, Expr, cbrt, greatest, hypot, least
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, OR_ZERO, YES_NO, Cases, OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, ALLOWABLE_SHEAR, SHAFT
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import ShearModulus, sized
from mechsim.sizing.sheets.shafts import ALLOWABLE_TWIST, BY_STRENGTH, DIAMETERS, diameter_by_twist, twist

VERTICAL, LATERAL = phrase("Vertical force on a wheel"), phrase("Side force on a wheel")
SUPPORT = phrase("From the bearing to the shaft's inner support")
_OFFSET = phrase("From the wheel's mid-plane to the bearing")
_SKID_MOMENT = phrase("Bending moment in a skid")


class Vehicle(NamedTuple):
    """The inputs that describe the axle."""

    axle_mass: Annotated[Value, Scalar("m_a", "kg", phrase("Mass on the driven axle"), (200, 15000))]
    height: Annotated[Value, Scalar("h", "mm", phrase("Height of the centre of mass"))]
    track: Annotated[Value, Scalar("B", "mm", phrase("Track of the wheels"))]
    wheel_radius: Annotated[Value, Scalar("r", "mm", phrase("Radius of the wheel"))]

    def standing_load(self, calc: Calculation) -> Value:
        """The load on one wheel at rest."""
        return calc.step("wheel_load", "Z", self.axle_mass * GRAVITY / 2, "N", phrase("Load on a wheel at rest"))


VehicleInputs = Annotated[Vehicle, Uses(Vehicle)]


class _Road(NamedTuple):
    """The forces on a wheel in each case, and the shaft's torque."""

    traction: tuple[Value, Value]
    torque: Value
    outer: tuple[Value, Value]
    inner: tuple[Value, Value]
    obstacle: Value
    radius: Value


def _road(
    calc: Calculation,
    vehicle: VehicleInputs,
    engine_torque: Annotated[Value, Scalar("T_e", "N·m", phrase("Peak torque of the engine"))],
    ratio: Annotated[Value, Scalar("U", "", phrase("Overall ratio in the lowest gear"))],
    dynamic_factor: Annotated[
        Value,
        Scalar("K_d", "", phrase("Dynamic factor"), (1.2, 2.5), 1.5, possible=FROM_ONE),
        phrase("1.2 with a fluid or elastic coupling, and otherwise 1.5–2.5."),
    ],
    locking_factor: Annotated[
        Value, Scalar("K_l", "", phrase("Locking factor of the differential"), None, 0.1, possible=(0, 1))
    ],
    load_transfer: Annotated[Value, Scalar("m_2", "", phrase("Load transfer factor"), (1.1, 1.3), 1.2, unchecked=True)],
    adhesion: Annotated[Value, Scalar("φ", "", phrase("Adhesion along the road"), (0.7, 0.8), 0.8)],
    side_adhesion: Annotated[Value, Scalar("φ′", "", phrase("Adhesion sideways"), default=1)],
    road_factor: Annotated[
        Value, Scalar("K_r", "", phrase("Road factor"), (1.75, 2.5), 1.75), phrase("1.75 for cars, 2.5 for lorries.")
    ],
) -> _Road:
    standing, radius = vehicle.standing_load(calc), vehicle.wheel_radius
    vertical = calc.step("traction_load", "R_z1", standing * load_transfer, "N", phrase("Vertical force in traction"))
    pull = calc.step("traction_force", "F_x", adhesion * vertical, "N", phrase("Tractive force"))
    torque = engine_torque * ratio * dynamic_factor * (1 + locking_factor) / 2
    torque = calc.step("torque", "T", torque, "N·m", phrase("Torque"))
    calc.step("spin_torque", "T_φ", pull * radius / KILO, "N·m", phrase("Torque that spins the wheel, for comparison"))
    shift = 2 * vehicle.height * side_adhesion / vehicle.track
    if shift > 1:
        calc.warn(phrase("In a skid the inner wheel lifts, and the outer one takes the whole load."))
        shift = least(shift, 1)
    wheels = []
    for name, sign, share in (("outer", "+", 1 + shift), ("inner", "−", 1 - shift)):
        load = calc.step(f"{name}_load", f"R_z{sign}", standing * share, "N", phrase("Vertical force in a skid"))
        wheels.append((load, calc.step(f"{name}_side_force", f"R_y{sign}", side_adhesion * load, "N", LATERAL)))
    jolt = standing * road_factor
    obstacle = calc.step("obstacle_load", "R_z3", jolt, "N", phrase("Vertical force over an obstacle"))
    return _Road((vertical, pull), torque, wheels[0], wheels[1], obstacle, radius)


# A load case: the name, symbol and label of its stress, and its equivalent moment in N·m.
_Case = tuple[str, str, str, Expr]
Offset = Annotated[Value, Scalar("b", "mm", _OFFSET, (0, 200), possible=OR_ZERO)]


def _straight_cases(calc: Calculation, road: _Road, offset: Value) -> list[_Case]:
    moment = hypot(*(force * offset / KILO for force in road.traction), road.torque)
    moment = calc.step("traction_moment", "M_eq", moment, "N·m", phrase("Equivalent moment in traction"))
    bending = road.obstacle * offset / KILO
    bump = calc.step("obstacle_moment", "M_3", bending, "N·m", phrase("Bending moment over an obstacle"))
    return [
        ("traction_stress", "σ_1", phrase("Stress in traction"), moment),
        ("obstacle_stress", "σ_3", phrase("Stress over an obstacle"), bump),
    ]


def _outer_moment(calc: Calculation, road: _Road, offset: Value) -> Value:
    vertical, lateral = road.outer
    return calc.step("outer_moment", "M_+", (lateral * road.radius - vertical * offset) / KILO, "N·m", _SKID_MOMENT)


def _semi_floating(calc: Calculation, road: _Road, offset: Offset) -> list[_Case]:
    cases, outer = _straight_cases(calc, road, offset), _outer_moment(calc, road, offset)
    vertical, lateral = road.inner
    inner = calc.step("inner_moment", "M_−", (lateral * road.radius + vertical * offset) / KILO, "N·m", _SKID_MOMENT)
    return [
        *cases,
        ("outer_stress", "σ_+", phrase("Stress in a skid, outer wheel"), abs(outer)),
        ("inner_stress", "σ_−", phrase("Stress in a skid, inner wheel"), inner),
    ]


def _three_quarter(
    calc: Calculation,
    road: _Road,
    offset: Offset,
    clamped: Annotated[str, OneOf(phrase("The bearing keeps the hub from tilting"), dict(reversed(YES_NO.items())))],
    support_distance: Annotated[Value | None, Scalar("a", "mm", SUPPORT)],
    section_distance: Annotated[
        Value | None, Scalar("c", "mm", phrase("From the inner support to the checked section"))
    ],
) -> list[_Case]:
    cases = _straight_cases(calc, road, offset)
    if clamped == "yes":
        return cases
    support = calc.need("support_distance")
    section = calc.take("section_distance", support)
    calc.less(section, support, or_equal=True)
    moment = abs(_outer_moment(calc, road, offset)) * section / support
    return [*cases, ("outer_stress", "σ_+", phrase("Stress in a skid, outer wheel"), moment)]


_TYPES = {
    "semi-floating": (phrase("semi-floating"), _semi_floating),
    "three-quarter": (phrase("three-quarter floating"), _three_quarter),
    "fully-floating": (phrase("fully floating"), lambda road: []),
}


@sheet(
    "half-shaft",
    phrase("Half-shaft of a vehicle"),
    phrase("Stresses in traction, in a skid and over an obstacle, and the twist, for a driven rigid axle."),
    {"axle_mass": 800, "height": 550, "track": 1400, "wheel_radius": 300, "engine_torque": 110, "ratio": 14}
    | {"offset": 60, "length": 700},
    answers="diameter twist",
)
def half_shaft(
    calc: Calculation,
    road: Annotated[_Road, Uses(_road)],
    kind: Annotated[Callable[[_Road], list[_Case]], Cases(phrase("Type of half-shaft"), _TYPES)],
    diameter: Annotated[Value | None, Scalar("d", "mm", SHAFT, (15, 80))],
    length: Annotated[Value | None, Scalar("l", "mm", phrase("Length of the shaft"))],
    allowable_bending: Annotated[
        Value,
        Scalar("[σ]", "MPa", ALLOWABLE_BENDING, None, 600),
        phrase("600–700 MPa for induction-hardened alloy steel."),
    ],
    allowable_shear: Annotated[Value, Scalar("[τ]", "MPa", ALLOWABLE_SHEAR, default=500)],
    allowable_twist: Annotated[Value, Scalar("[θ]", "°/m", ALLOWABLE_TWIST, default=8)],
    shear_modulus: ShearModulus,
) -> None:
    cases = kind(road)
    cubes = [KILO * road.torque / (0.2 * allowable_shear)]
    if cases:
        cubes.append(KILO * max(moment for *_, moment in cases) / (0.1 * allowable_bending))
    strong = calc.step("diameter_by_strength", "d_σ", cbrt(max(cubes)), "mm", BY_STRENGTH)
    stiff = diameter_by_twist(calc, road.torque, shear_modulus, allowable_twist)
    diameter = sized(calc, "diameter", greatest(strong, stiff), DIAMETERS)
    for name, symbol, label, moment in cases:
        calc.stress(name, KILO * moment / (0.1 * diameter**3), allowable_bending, symbol, label)
    calc.stress("shear_stress", KILO * road.torque / (0.2 * diameter**3), allowable_shear)
    calc.at_most(twist(calc, road.torque, diameter, shear_modulus, length), allowable_twist)
