"""Bolted joints. The factor 1.3 on a preload covers the torsion of tightening."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.expressions import KILO, PI, Expr, expr, least, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import FROM_ONE, Cases, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BEARING, ALLOWABLE_SHEAR
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets import threads
from mechsim.sizing.sheets.common import MaybeTorque, friction, sized
from mechsim.sizing.sheets.patterns import CIRCLE, WorstLoad, group_capacity
from mechsim.sizing.sheets.rivets import MaybeThickness, Planes

BOLTS = phrase("Number of bolts")
_FIT = phrase("Bolts in their holes")
_Friction = Annotated[Value, friction((0.1, 0.3), 0.15)]
_SlipMargin = Annotated[Value, Scalar("K", "", phrase("Margin against slip"), (1.2, 2), 1.5, possible=FROM_ONE)]
_PRELOAD = Scalar("V", "N", threads.PRELOAD)


def _preloaded(
    calc: Calculation,
    preload_factor: Annotated[
        Value,
        Scalar("K", "", phrase("Preload factor"), (1.25, 4), 2),
        phrase("1.25–2 for a steady load, 2–4 for a varying one."),
    ],
    load_share: Annotated[
        Value,
        Scalar("χ", "", phrase("The bolt's share of the load"), (0.2, 0.5), 0.25, possible=(0, 0.99)),
        phrase("0.2–0.3 for metal on metal, 0.4–0.5 with a soft gasket."),
    ],
) -> Expr:
    return 1.3 * preload_factor * (1 - load_share) + load_share


_TIGHTENING = {
    "tightened": (phrase("tightened, with no further load"), lambda: expr(1.3)),
    "loose": (phrase("not tightened, as a hook or an eye"), lambda: expr(1)),
    "preloaded": (phrase("preloaded, then pulled"), _preloaded),
}


@sheet(
    "bolt-tension",
    phrase("Bolt in tension"),
    phrase("The size or the number of bolts under an axial load, with or without preload."),
    {"force": "20 kN", "case": "loose", "allowable_stress": 80},
    answers="size count capacity",
)
def bolt_tension(
    calc: Calculation,
    force: Annotated[Value | None, Scalar("F", "N", phrase("Force on one bolt"), (10, 1e6))],
    total_force: Annotated[Value | None, Scalar("F_Σ", "N", phrase("Force on all the bolts"))],
    count: Annotated[Value | None, Scalar("z", "", BOLTS, whole=True)],
    case: Annotated[Callable[[], Expr], Cases(phrase("How the bolt is loaded"), _TIGHTENING)],
    bolt: threads.BoltInputs,
) -> None:
    calc.one_of("force", "total_force")
    tightened = calc.inputs["case"] != "loose"
    factor = calc.step("design_factor", "k", case(), "", phrase("Design force over the load"))
    if total_force:
        if not count and not bolt.size:
            raise calc.lack("count", "size")
        if not count:
            per_bolt = threads.size_bolt(calc, bolt, None, tightened=tightened)
            count = sized(calc, "count", factor * total_force / per_bolt)
        force = calc.take("force", total_force / count)
    most = threads.size_bolt(calc, bolt, force and factor * force, tightened=tightened)
    force = calc.rated("force", force, most / factor)
    if count:
        calc.step("total_capacity", "[F_Σ]", count * most / factor, "N", phrase("Capacity of all the bolts"))
    if calc.inputs["case"] == "preloaded":
        opening = (1 - calc.need("load_share")) * force
        preload = calc.step("preload", "F_0", calc.need("preload_factor") * opening, "N", threads.PRELOAD)
        calc.at_least(preload, opening, "closed", phrase("Preload that keeps the joint closed"))


def _clearance(
    calc: Calculation,
    load: Value | None,
    planes: Expr,
    friction: _Friction,
    slip_margin: _SlipMargin,
    preload: Annotated[Value | None, _PRELOAD],
    bolt: threads.BoltInputs,
) -> Expr:
    """Bolts that hold by friction. Like `_fitted`, it returns the most `load` for one bolt."""
    if load:
        wanted = calc.needed("preload", slip_margin * load / (friction * planes))
        if preload:
            calc.at_least(preload, wanted)
    tension = preload or (load and calc.take("preload", wanted))
    most = threads.size_bolt(calc, bolt, tension and 1.3 * tension)
    most = preload or calc.step("preload_capacity", "[V]", most / 1.3, "N", phrase("Greatest preload"))
    return most * friction * planes / slip_margin


def _fitted(
    calc: Calculation,
    load: Value | None,
    planes: Expr,
    size: threads.Size,
    shank: Annotated[Value | None, Scalar("d_0", "mm", phrase("Diameter of the shank"))],
    steel: threads.Steel,
    yield_strength: threads.YieldStrength,
    allowable_shear: Annotated[Value | None, Scalar("[τ]", "MPa", ALLOWABLE_SHEAR)],
    thickness: MaybeThickness,
    part_yield: Annotated[Value | None, Scalar("σ_p", "MPa", phrase("Yield strength of the joined parts"))],
    allowable_bearing: Annotated[Value | None, Scalar("[σ_br]", "MPa", ALLOWABLE_BEARING, unchecked=True)],
    second_choice: threads.SecondChoice,
) -> Expr:
    strength = threads.yield_of(calc, steel)
    shear = calc.take("allowable_shear", 0.25 * strength)
    weakest = least(strength, part_yield) if part_yield else strength
    bearing = thickness and calc.take("allowable_bearing", 0.8 * weakest)
    if load:
        calc.needed("shank", sqrt(4 * load / (planes * PI * shear)))
    elif not (size or shank):
        raise calc.lack("size", "shank", "torque")

    def check(shank: Value) -> Expr:
        most = planes * PI * shank**2 * shear / 4
        if load:
            calc.stress("shear_stress", 4 * load / (planes * PI * shank**2), shear)
        if load and thickness and bearing:
            calc.stress("bearing_stress", load / (shank * thickness), bearing)
        return least(most, shank * thickness * bearing) if thickness and bearing else most

    def attempt(nominal: float) -> Expr:
        calc.pick("size", f"M{nominal}")
        if not 10 <= nominal <= 24:
            calc.warn(phrase("A shank 1 mm over the thread is the rule from M10 to M24. Confirm it for this size."))
        return check(calc.take("shank", calc.step("thread_diameter", "d_b", nominal, "mm", threads.NOMINAL) + 1))

    return check(shank) if shank else calc.choose(threads.diameters(size, second_choice, least=6), attempt)


_FITS: dict[str, tuple[str, Callable[..., Expr]]] = {
    "clearance": (phrase("with clearance, holding by friction"), _clearance),
    "fitted": (phrase("fitted, working in shear"), _fitted),
}


@sheet(
    "bolt-group-shear",
    phrase("Bolt group loaded in its plane"),
    phrase("The load on the worst bolt of a group, and its size, with clearance or fitted."),
    {"force_y": 1000, "at_x": 780, "pattern": "circle", "count": 4, "circle": 350, "slip_margin": 1.2},
    answers="fastener_load size shank preload",
)
def bolt_group_shear(
    calc: Calculation,
    load: WorstLoad,
    planes: Planes,
    fit: Annotated[Callable[[Value, Expr], Expr], Cases(_FIT, _FITS)],
) -> None:
    group_capacity(calc, load, fit(load, planes))


def _mixed(
    calc: Calculation,
    load: Value | None,
    planes: Expr,
    fitted: Annotated[Callable[[Value | None, Expr], Expr], Uses(_fitted, later=True)],
    clearance_count: Annotated[Value, Scalar("z_f", "", phrase("Further bolts with clearance"), whole=True)],
    preload: Annotated[Value, _PRELOAD],
    friction: _Friction,
    slip_margin: _SlipMargin,
) -> Expr:
    """Fitted bolts are sized for the whole torque, since the joint must slip before they bear."""
    most, radius = fitted(load, planes), calc.need("circle") / (2 * KILO)
    friction_torque = clearance_count * preload * friction * planes * radius / slip_margin
    gripped = calc.capacity_by("friction", "torque", friction_torque)
    both = calc.need("count") * most * radius + gripped
    calc.step("combined_capacity", "[T]_Σ", both, "N·m", phrase("Both capacities added, which is optimistic"))
    return most


_FLANGE_FITS = _FITS | {"mixed": (phrase("fitted, and more with clearance"), _mixed)}


@sheet(
    "flange-bolts",
    phrase("Flange bolts"),
    phrase("Torque through a circle of bolts, as in a flange coupling or a gear rim."),
    {"power": 40, "speed": 100, "circle": 240, "count": 6, "friction": 0.2, "slip_margin": 1.2},
    answers="size shank capacity",
)
def flange_bolts(
    calc: Calculation,
    torque: MaybeTorque,
    circle: Annotated[Value, Scalar("D_0", "mm", CIRCLE, (30, 2000))],
    count: Annotated[Value, Scalar("z", "", BOLTS, (2, 48), whole=True)],
    planes: Planes,
    fit: Annotated[Callable[[Value | None, Expr], Expr], Cases(_FIT, _FLANGE_FITS)],
) -> None:
    label = phrase("Load on one fastener")
    load = torque and calc.step("fastener_load", "Q", 2 * KILO * torque / (count * circle), "N", label)
    most = count * fit(load, planes) * circle / (2 * KILO)
    most = calc.capacity_by("friction" if calc.inputs["fit"] == "clearance" else "shear", "torque", most)
    calc.rated("torque", torque, most)
