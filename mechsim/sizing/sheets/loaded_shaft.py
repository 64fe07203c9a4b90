"""A shaft on two bearings, A at x = 0 and B at the end of the span, in bending and torsion.

Reactions are positive against positive loads. A couple C in a plane adds C/l to the reaction at B.
"""

import math
from typing import Annotated, NamedTuple

from mechsim.core.expressions import KILO, Expr, cbrt, expr, hypot, total
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OR_ZERO, SIGNED, YES_NO, OneOf, Rows, Scalar, Value
from mechsim.sizing.labels import ALLOWABLE_BENDING, EQUIVALENT, SHAFT, Sentence
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeTorque
from mechsim.sizing.sheets.shafts import BEARING_SEATS, BY_STRENGTH, DIAMETERS
from mechsim.sizing.standards import sizes_from

_MOMENT = phrase("Bending moment")
_COUPLE = phrase("From an axial mesh force: half that force times the gear's diameter.")
_PLACES = {
    "a": phrase("{quantity}, at bearing {name}"),
    "b": phrase("{quantity}, at bearing {name}"),
    "s": phrase("{quantity}, where the torque starts"),
    "e": phrase("{quantity}, where the torque ends"),
}


class _Load(NamedTuple):
    x: Annotated[Value, Scalar("x_{}", "mm", phrase("Distance from bearing A"), possible=SIGNED)]
    force_y: Annotated[Value, Scalar("F_y{}", "N", phrase("Force along y"), default=0, possible=SIGNED)]
    force_z: Annotated[Value, Scalar("F_z{}", "N", phrase("Force along z"), default=0, possible=SIGNED)]
    couple_y: Annotated[
        Value, Scalar("C_y{}", "N·m", phrase("Couple in the plane of y"), None, 0, possible=SIGNED), _COUPLE
    ]
    couple_z: Annotated[
        Value, Scalar("C_z{}", "N·m", phrase("Couple in the plane of z"), None, 0, possible=SIGNED), _COUPLE
    ]
    torque: Annotated[
        Value | None, Scalar("T_{}", "N·m", phrase("Torque put in here, or taken off if negative"), possible=SIGNED)
    ]
    keyway: Annotated[str, OneOf(phrase("Keyway"), YES_NO)]
    diameter: Annotated[Value | None, Scalar("d_{}", "mm", SHAFT)]


class _Plane(NamedTuple):
    """The forces and couples in one plane, each with its place, and the two reactions."""

    forces: list[tuple[Value, Value]]
    couples: list[tuple[Value, Value]]
    span: Value
    first: Value
    second: Value

    def moment(self, x: Expr, past: bool) -> Expr:
        """The bending moment in N·m at `x`: just before a couple there, or just `past` it."""
        moment = self.first * x if x > 0 else expr(0)
        for place, force in self.forces:
            moment = moment - force * (x - place) if place < x else moment
        if x > self.span:
            moment = moment + self.second * (x - self.span)
        moment = total([moment / KILO, *(c for place, c in self.couples if place < x or (past and place == x))])
        # At a free end the terms cancel, but for rounding.
        size = math.fsum(abs(float(force * (abs(place) + self.span))) / 1000 for place, force in self.forces)
        return moment.stated(0) if abs(moment) < 1e-12 * size else moment


def _plane(calc: Calculation, axis: str, loads: list[_Load], span: Value) -> _Plane:
    forces = [(load.x, force) for load in loads if (force := getattr(load, f"force_{axis}"))]
    couples = [(load.x, couple) for load in loads if (couple := getattr(load, f"couple_{axis}"))]
    turning = total([*(force * place for place, force in forces), *(KILO * couple for _, couple in couples)])
    second = calc.step(f"reaction_b_{axis}", f"R_B{axis}", turning / span, "N", phrase("Reaction of bearing B"))
    first = total(force for _, force in forces) - second
    reaction = calc.step(f"reaction_a_{axis}", f"R_A{axis}", first, "N", phrase("Reaction of bearing A"))
    return _Plane(forces, couples, span, reaction, second)


class _Torques(NamedTuple):
    """Torques put in at places along the shaft, and one more that a stretch of it carries."""

    applied: list[tuple[Value, Value]]
    carried: Value | None
    stretch: list[Value]

    def at(self, x: float) -> Expr:
        """The greater of the torques on the two sides of `x`."""
        if self.carried:
            return self.carried if self.stretch[0] <= x <= self.stretch[1] else expr(0)
        before = total(torque for place, torque in self.applied if place < x)
        return abs(max(before, total(torque for place, torque in self.applied if place <= x), key=abs))


def _torques(calc: Calculation, loads: dict[int, _Load], torque: Value | None, span: Value) -> _Torques:
    applied = [(load.x, load.torque) for load in loads.values() if load.torque]
    for k in loads:
        calc.one_of("power" if "power" in calc.inputs else "torque", f"torque{k}")
    if applied:
        rest = abs(total(torque for _, torque in applied))
        rest = calc.step("torque_balance", "|ΣT|", rest, "N·m", phrase("Torque left unbalanced"))
        calc.at_most(rest, 0.001 * max(abs(float(torque)) for _, torque in applied))
    if not torque:
        return _Torques(applied, None, [])
    places = [float(load.x) for load in loads.values()]
    if len(set(places)) < 2:
        places += [0, float(span)]
    ends = sorted([calc.take("torque_from", min(places)), calc.take("torque_to", max(places))])
    return _Torques(applied, torque, ends)


def _diameter(calc: Calculation, name: str, symbol: str, wanted: Value, series: list[float]) -> Value:
    """The section's own diameter `name`; or that of the whole shaft; or the one of `series` that is `wanted`."""
    if name in calc.inputs:
        return calc.need(name)
    size = calc.need("diameter") if "diameter" in calc.inputs else sizes_from(calc, "diameter", wanted, series)[0]
    return calc.step(name, symbol, size, "mm", SHAFT)


def _section(calc: Calculation, key: str, x: Expr, planes: list[_Plane], torque: Expr, keyway: bool) -> None:
    """Size or check the section `key`, which is the number of a load, or a letter of `_PLACES`."""
    end, mark = (key if key.isdigit() else f"_{key}"), key.upper()
    sides = [[plane.moment(x, past) for plane in planes] for past in (False, True)]
    moments = max(sides, key=lambda side: math.hypot(*side))
    if not (key.isdigit() or any(moments) or torque):
        return

    def label(quantity: str) -> str:
        text = _PLACES.get(key, phrase("{quantity}, at load {name}"))
        return Sentence(text, quantity=quantity, name=Sentence(mark))

    parts = [
        calc.step(f"moment_{a}{end}", f"M_{a}{mark}", m, "N·m", label(_MOMENT))
        for a, m in zip("yz", moments, strict=True)
    ]
    moment = calc.step(f"moment{end}", f"M_{mark}", hypot(*parts), "N·m", label(phrase("Resultant moment")))
    torque = calc.step(f"section_torque{end}", f"M_x{mark}", torque, "N·m", label(phrase("Torque")))
    combined = hypot(moment, torque)
    both = calc.step(f"equivalent_moment{end}", "M_eq", combined, "N·m", label(phrase("Equivalent moment")))
    allowable = calc.need("allowable_bending")
    by_strength = cbrt(KILO * both / (0.1 * allowable))
    wanted = calc.step(f"diameter_needed{end}", f"d_{mark}′", by_strength, "mm", label(BY_STRENGTH))
    if keyway:
        keyed = wanted * (1 + calc.need("keyway_allowance") / 100)
        wanted = calc.step(f"keyed_diameter{end}", f"d_{mark}″", keyed, "mm", label(phrase("Diameter with the keyway")))
    diameter = _diameter(calc, f"diameter{end}", f"d_{mark}", wanted, BEARING_SEATS if key in "ab" else DIAMETERS)
    calc.stress(f"stress{end}", KILO * both / (0.1 * diameter**3), allowable, f"σ_{mark}", label(EQUIVALENT))
    if keyway:
        calc.at_least(diameter, wanted, label=label(phrase("Diameter with the keyway")))


@sheet(
    "shaft-bending-torsion",
    phrase("Shaft on two bearings"),
    phrase("Reactions, moments and diameters of a shaft under loads in two planes and a torque."),
    {
        "span": 230,
        "torque": 130,
        "x1": 50,
        "force_y1": 289,
        "force_z1": -795,
        "keyway1": "yes",
        "x2": 170,
        "force_y2": 1412,
        "force_z2": 3881,
        "keyway2": "yes",
    },
    answers="diameter1 diameter2 bearing_load_a bearing_load_b",
)
def shaft_bending_torsion(
    calc: Calculation,
    span: Annotated[Value, Scalar("l", "mm", phrase("Span between the bearings"), (20, 5000))],
    torque: MaybeTorque,
    torque_from: Annotated[Value | None, Scalar("x_S", "mm", phrase("The torque acts from"), possible=SIGNED)],
    torque_to: Annotated[Value | None, Scalar("x_E", "mm", phrase("The torque acts up to"), possible=SIGNED)],
    loads: Annotated[dict[int, _Load], Rows(phrase("Load {number}"), _Load, 8)],
    allowable_bending: Annotated[Value, Scalar("[σ]", "MPa", ALLOWABLE_BENDING, (40, 100), 70)],
    keyway_allowance: Annotated[Value, Scalar("k", "%", phrase("Allowance for a keyway"), default=4, possible=OR_ZERO)],
    diameter: Annotated[Value | None, Scalar("d", "mm", phrase("Diameter wherever no other is given"))],
    diameter_a: Annotated[Value | None, Scalar("d_A", "mm", phrase("Diameter at bearing A"))],
    diameter_b: Annotated[Value | None, Scalar("d_B", "mm", phrase("Diameter at bearing B"))],
) -> None:
    planes = [_plane(calc, axis, list(loads.values()), span) for axis in "yz"]
    calc.step("bearing_load_a", "R_A", hypot(*(plane.first for plane in planes)), "N", phrase("Load on bearing A"))
    calc.step("bearing_load_b", "R_B", hypot(*(plane.second for plane in planes)), "N", phrase("Load on bearing B"))
    torques = _torques(calc, loads, torque, span)
    sections: list[tuple[str, Expr, bool]] = [(str(k), load.x, load.keyway == "yes") for k, load in loads.items()]
    sections += [("a", expr(0), False), ("b", span, False)]
    # Where the torque starts or ends between loads, the moment may be greater than at any load that it reaches.
    for key, end in zip("se", torques.stretch, strict=False):
        sections += [] if any(end == place for _, place, _ in sections) else [(key, end, False)]
    for key, x, keyway in sorted(sections, key=lambda each: each[1]):
        _section(calc, key, x, planes, torques.at(x), keyway)
