"""Bolted joints. The factor 1.3 on a preload covers the torsion of tightening."""

from collections.abc import Callable
from typing import Annotated

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import FROM_ONE, Cases, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    BEARING,
    SHEAR,
    MaybeTorque,
    capacity_by,
    friction,
    needed,
    rated,
    sized,
    stress,
)
from mechsim.sizing.sheets.patterns import CIRCLE, WorstLoad, group_capacity
from mechsim.sizing.sheets.rivets import THICKNESS, Planes
from mechsim.sizing.sheets.threads import (
    NOMINAL,
    PRELOAD,
    BoltInputs,
    SecondChoice,
    Size,
    Steel,
    YieldStrength,
    diameters,
    size_bolt,
    yield_of,
)
from mechsim.sizing.terms import KILO, PI, Term, Value, least, sqrt, term
from mechsim.sizing.work import Work

BOLTS = phrase("Number of bolts")
_FIT = phrase("Bolts in their holes")
_Friction = Annotated[Value, friction((0.1, 0.3), 0.15)]
_SlipMargin = Annotated[Value, Number("K", "", phrase("Margin against slip"), (1.2, 2), 1.5, possible=FROM_ONE)]
_PRELOAD = Number("V", "N", PRELOAD)


def _preloaded(
    work: Work,
    preload_factor: Annotated[
        Value,
        Number(
            "K",
            "",
            phrase("Preload factor"),
            (1.25, 4),
            2,
            hint=phrase("1.25–2 for a steady load, 2–4 for a varying one."),
        ),
    ],
    load_share: Annotated[
        Value,
        Number(
            "χ",
            "",
            phrase("The bolt's share of the load"),
            (0.2, 0.5),
            0.25,
            possible=(0, 0.99),
            hint=phrase("0.2–0.3 for metal on metal, 0.4–0.5 with a soft gasket."),
        ),
    ],
) -> Term:
    return 1.3 * preload_factor * (1 - load_share) + load_share


_TIGHTENING = {
    "tightened": (phrase("tightened, with no further load"), lambda: term(1.3)),
    "loose": (phrase("not tightened, as a hook or an eye"), lambda: term(1)),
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
    work: Work,
    force: Annotated[Value | None, Number("F", "N", phrase("Force on one bolt"), (10, 1e6))],
    total_force: Annotated[Value | None, Number("F_Σ", "N", phrase("Force on all the bolts"))],
    count: Annotated[Value | None, Number("z", "", BOLTS, whole=True)],
    case: Annotated[Callable[[], Term], Cases(phrase("How the bolt is loaded"), _TIGHTENING)],
    bolt: BoltInputs,
) -> None:
    work.one_of("force", "total_force")
    tightened = work.inputs["case"] != "loose"
    factor = work.step("design_factor", "k", case(), "", phrase("Design force over the load"))
    if total_force:
        if not count and not bolt.size:
            raise work.lack("count", "size")
        if not count:
            count = sized(work, "count", factor * total_force / size_bolt(work, bolt, None, tightened=tightened))
        force = work.take("force", total_force / count)
    most = size_bolt(work, bolt, force and factor * force, tightened=tightened)
    force = rated(work, "force", force, most / factor)
    if count:
        work.step("total_capacity", "[F_Σ]", count * most / factor, "N", phrase("Capacity of all the bolts"))
    if work.inputs["case"] == "preloaded":
        opening = (1 - work.need("load_share")) * force
        preload = work.step("preload", "F_0", work.need("preload_factor") * opening, "N", PRELOAD)
        work.at_least(preload, opening, "closed", phrase("Preload that keeps the joint closed"))


def _clearance(
    work: Work,
    load: Value | None,
    planes: Term,
    friction: _Friction,
    slip_margin: _SlipMargin,
    preload: Annotated[Value | None, _PRELOAD],
    bolt: BoltInputs,
) -> Term:
    """Bolts that hold by friction. Like `_fitted`, it returns the most `load` for one bolt."""
    if load:
        wanted = needed(work, "preload", slip_margin * load / (friction * planes))
        if preload:
            work.at_least(preload, wanted)
    tension = preload or (load and work.take("preload", wanted))
    most = size_bolt(work, bolt, tension and 1.3 * tension)
    most = preload or work.step("preload_capacity", "[V]", most / 1.3, "N", phrase("Greatest preload"))
    return most * friction * planes / slip_margin


def _fitted(
    work: Work,
    load: Value | None,
    planes: Term,
    size: Size,
    shank: Annotated[Value | None, Number("d_0", "mm", phrase("Diameter of the shank"))],
    steel: Steel,
    yield_strength: YieldStrength,
    allowable_shear: Annotated[Value | None, Number("[τ]", "MPa", ALLOWABLE_SHEAR)],
    thickness: Annotated[Value | None, THICKNESS],
    part_yield: Annotated[Value | None, Number("σ_p", "MPa", phrase("Yield strength of the joined parts"))],
    allowable_bearing: Annotated[Value | None, Number("[σ_br]", "MPa", ALLOWABLE_BEARING, unchecked=True)],
    second_choice: SecondChoice,
) -> Term:
    strength = yield_of(work, steel)
    shear = work.take("allowable_shear", 0.25 * strength)
    bearing = thickness and work.take(
        "allowable_bearing", 0.8 * (least(strength, part_yield) if part_yield else strength)
    )
    if load:
        needed(work, "shank", sqrt(4 * load / (planes * PI * shear)))
    elif not (size or shank):
        raise work.lack("size", "shank", "torque")

    def check(shank: Value) -> Term:
        most = planes * PI * shank**2 * shear / 4
        if load:
            stress(work, "shear_stress", "τ", 4 * load / (planes * PI * shank**2), SHEAR, shear)
        if load and thickness and bearing:
            stress(work, "bearing_stress", "σ_br", load / (shank * thickness), BEARING, bearing)
        return least(most, shank * thickness * bearing) if thickness and bearing else most

    def attempt(nominal: float) -> Term:
        work.pick("size", f"M{nominal}")
        if not 10 <= nominal <= 24:
            work.warn(phrase("A shank 1 mm over the thread is the rule from M10 to M24. Confirm it for this size."))
        return check(work.take("shank", work.step("thread_diameter", "d_b", nominal, "mm", NOMINAL) + 1))

    return check(shank) if shank else work.choose(diameters(size, second_choice, least=6), attempt)


_FITS: dict[str, tuple[str, Callable[..., Term]]] = {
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
    work: Work, load: WorstLoad, planes: Planes, fit: Annotated[Callable[[Value, Term], Term], Cases(_FIT, _FITS)]
) -> None:
    group_capacity(work, load, fit(load, planes))


def _mixed(
    work: Work,
    load: Value | None,
    planes: Term,
    fitted: Annotated[Callable[[Value | None, Term], Term], Uses(_fitted, later=True)],
    clearance_count: Annotated[Value, Number("z_f", "", phrase("Further bolts with clearance"), whole=True)],
    preload: Annotated[Value, _PRELOAD],
    friction: _Friction,
    slip_margin: _SlipMargin,
) -> Term:
    """Fitted bolts are sized for the whole torque, since the joint must slip before they bear."""
    most, radius = fitted(load, planes), work.need("circle") / (2 * KILO)
    gripped = capacity_by(
        work, "friction", "torque", clearance_count * preload * friction * planes * radius / slip_margin
    )
    both = work.need("count") * most * radius + gripped
    work.step("combined_capacity", "[T]_Σ", both, "N·m", phrase("Both capacities added, which is optimistic"))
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
    work: Work,
    torque: MaybeTorque,
    circle: Annotated[Value, Number("D_0", "mm", CIRCLE, (30, 2000))],
    count: Annotated[Value, Number("z", "", BOLTS, (2, 48), whole=True)],
    planes: Planes,
    fit: Annotated[Callable[[Value | None, Term], Term], Cases(_FIT, _FLANGE_FITS)],
) -> None:
    load = torque and work.step(
        "fastener_load", "Q", 2 * KILO * torque / (count * circle), "N", phrase("Load on one fastener")
    )
    most = count * fit(load, planes) * circle / (2 * KILO)
    most = capacity_by(work, "friction" if work.inputs["fit"] == "clearance" else "shear", "torque", most)
    rated(work, "torque", torque, most)
