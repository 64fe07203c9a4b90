"""Parallel, Woodruff and taper keys."""

from typing import Annotated, Any

from mechsim.core.expressions import KILO, Expr, least, sqrt
from mechsim.core.translation import phrase
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.inputs import OneOf, Scalar, Uses, Value
from mechsim.sizing.labels import ALLOWABLE_BEARING, ALLOWABLE_SHEAR, SHAFT, TANGENTIAL
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import MaybeTorque, above_zero, friction
from mechsim.sizing.standards import data, from_up, require_within

_Row = dict[str, Any]
_HUBS = {"steel": phrase("steel"), "aluminium": phrase("aluminium-silicon alloy"), "cast-iron": phrase("cast iron")}
_ENDS = {"rounded": phrase("rounded ends"), "square": phrase("square ends")}
_USES = {"driving": phrase("drives the hub"), "locating": phrase("only locates the hub")}
_LENGTH = phrase("Length of the key")
ShaftDiameter = Annotated[Value, Scalar("d", "mm", SHAFT)]
KeyWidth = Annotated[Value | None, Scalar("b", "mm", phrase("Width of the key"))]
_Height = Annotated[Value | None, Scalar("h", "mm", phrase("Height of the key"))]
_Length = Annotated[Value | None, Scalar("l", "mm", _LENGTH)]
KeywayDepth = Annotated[Value | None, Scalar("t_1", "mm", phrase("Depth of the keyway in the shaft"))]
_Contact = Annotated[Value | None, Scalar("K", "mm", phrase("Height of contact with the hub"))]
AllowableShear = Annotated[
    Value, Scalar("[τ]", "MPa", ALLOWABLE_SHEAR, default=60), phrase("60–90 MPa for a steel key.")
]


def _allowable_bearing(
    calc: Calculation,
    hub: Annotated[str, OneOf(phrase("Material of the hub"), _HUBS)],
    allowable_bearing: Annotated[Value | None, Scalar("[σ_br]", "MPa", ALLOWABLE_BEARING)],
) -> Value:
    if hub == "cast-iron" and not allowable_bearing:
        calc.warn(phrase("The allowable stress for cast iron is a handbook value that has not been checked."))
    return calc.take("allowable_bearing", data("keys")["hubs"][hub])


AllowableBearing = Annotated[Value, Uses(_allowable_bearing)]


def row_for(calc: Calculation, rows: list[_Row], diameter: Value, wanted: str, column: str = "shafts") -> _Row:
    """The row of a table of keys for a shaft. Beyond the table, the input `wanted` is asked for."""
    require_within(calc, diameter, [rows[0][column][0], rows[-1][column][1]], wanted)
    return next((row for row in rows if diameter <= row[column][1]), rows[-1])


def _section(calc: Calculation, rows: list[_Row], diameter: Value, column: str = "shafts") -> _Row:
    """The row that has the given sizes, or the shaft's own if none are given. It is empty for an odd key."""
    given = {name: calc.inputs[name] for name in ("width", "height", "disc") if name in calc.inputs}
    if not given:
        return row_for(calc, rows, diameter, "width", column)
    matching = [row for row in rows if all(row[name] == value for name, value in given.items())]
    return min(matching, key=lambda row: abs(sum(row[column]) / 2 - diameter), default={})


def _size(calc: Calculation, row: _Row, name: str, *instead: str) -> Value:
    return calc.take(name, lambda: row[name] if row else calc.need(name, *instead))


def _contact(calc: Calculation, row: _Row) -> Value:
    """The height of contact with the hub, which is by default what stands out of the shaft."""

    def standing_out() -> Expr:
        return _size(calc, row, "height", "contact_height") - _size(calc, row, "shaft_depth", "contact_height")

    contact = above_zero(calc.take("contact_height", standing_out), "shaft_depth")
    if row:
        calc.step("hub_depth", "t_2", row["hub_depth"], "mm", phrase("Depth of the keyway in the hub"))
    return contact


def _length(calc: Calculation, row: _Row, wanted: Expr | None, hub: Value | None) -> Value:
    """The given length; or the longest that the `hub` takes; or the shortest that is as long as `wanted`."""
    low, high = row.get("lengths", (0, float("inf")))
    series = [length for length in data("keys")["lengths"] if low <= length <= high]
    wanted = wanted and calc.needed("length", wanted)
    if hub:
        length = calc.take("length", max((each for each in series if each <= hub - 5), default=series[0]))
        calc.at_most(length, hub, "hub_length", phrase("Length of the key, against the hub"))
    elif wanted:
        length = calc.take("length", (from_up(series, wanted) or series[-1:])[0])
    else:
        length = calc.need("length", "torque")
    if wanted and wanted > series[-1]:
        calc.warn(phrase("One key of this section is not enough. Use a thicker shaft, two keys or splines."))
    if row:
        calc.at_least(length, low, "shortest_length")
        calc.at_most(length, high, "longest_length")
    return length


@sheet(
    "key-parallel",
    phrase("Parallel key"),
    phrase("The section and length of a key for a shaft, its stresses, and the torque that it carries."),
    {"power": 28, "speed": 1460, "diameter": 38, "hub_length": 75},
    answers="width height length capacity",
)
def key_parallel(
    calc: Calculation,
    torque: MaybeTorque,
    diameter: ShaftDiameter,
    hub_length: Annotated[Value | None, Scalar("l_h", "mm", phrase("Length of the hub"))],
    width: KeyWidth,
    height: _Height,
    length: _Length,
    ends: Annotated[str, OneOf(phrase("Ends of the key"), _ENDS)],
    shaft_depth: KeywayDepth,
    contact_height: _Contact,
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    row = _section(calc, data("keys")["parallel"], diameter)
    width, height = _size(calc, row, "width"), _size(calc, row, "height")
    calc.less(width, diameter)
    contact = _contact(calc, row)
    calc.less(contact, height)
    weakest = least(bearing * least(contact, height - contact), allowable_shear * width)
    wanted = torque and 2 * KILO * torque / (diameter * weakest)
    length = _length(calc, row, wanted + width if wanted and ends == "rounded" else wanted, hub_length)
    straight = length - width if ends == "rounded" else length
    working = calc.step("working_length", "l_w", straight, "mm", phrase("Working length"))
    lever = above_zero(working, "length", "hub_length") * diameter / (2 * KILO)
    calc.capacity_by("bearing", "torque", bearing * contact * lever)
    calc.capacity_by("shear", "torque", allowable_shear * width * lever)
    torque = calc.rated("torque", torque, weakest * lever)
    force = calc.step("tangential_force", "F", 2 * KILO * torque / diameter, "N", TANGENTIAL)
    calc.stress("hub_stress", force / (contact * working), bearing, "σ_1", phrase("Bearing stress in the hub"))
    on_shaft = force / ((height - contact) * working)
    calc.stress("shaft_stress", on_shaft, bearing, "σ_2", phrase("Bearing stress in the shaft"))
    calc.stress("shear_stress", force / (width * working), allowable_shear)


@sheet(
    "key-woodruff",
    phrase("Woodruff key"),
    phrase("A segment key for a shaft, how many are needed, and the torque that they carry."),
    {"torque": 35, "diameter": 20},
    answers="count width height capacity",
)
def key_woodruff(
    calc: Calculation,
    torque: MaybeTorque,
    diameter: ShaftDiameter,
    use: Annotated[str, OneOf(phrase("The key"), _USES)],
    count: Annotated[Value | None, Scalar("n", "", phrase("Number of keys"), (1, 2), whole=True)],
    width: KeyWidth,
    height: _Height,
    disc: Annotated[Value | None, Scalar("D", "mm", phrase("Diameter of the key's disc"))],
    length: _Length,
    shaft_depth: KeywayDepth,
    contact_height: _Contact,
    wall: Annotated[Value | None, Scalar("s", "mm", phrase("Wall of a hollow shaft"))],
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    row = _section(calc, data("keys")["woodruff"], diameter, use)
    width = _size(calc, row, "width")
    calc.less(width, diameter)

    def chord() -> Expr:
        height, disc = _size(calc, row, "height", "length"), _size(calc, row, "disc", "length")
        calc.less(height, disc)
        return 2 * sqrt(height * (disc - height))

    length, contact = calc.take("length", chord), _contact(calc, row)
    if height:
        calc.less(contact, height)
    if wall:
        calc.at_most(_size(calc, row, "height"), wall, "wall", phrase("Height of the key, against the wall"))

    def attempt(keys: int) -> None:
        count = calc.take("count", keys)
        by_bearing = calc.capacity_by("bearing", "torque", count * diameter * contact * length * bearing / (2 * KILO))
        by_shear = calc.capacity_by("shear", "torque", count * diameter * width * length * allowable_shear / (2 * KILO))
        load = calc.rated("torque", torque, least(by_bearing, by_shear))
        calc.stress("bearing_stress", 2 * KILO * load / (count * diameter * contact * length), bearing)
        calc.stress("shear_stress", 2 * KILO * load / (count * diameter * width * length), allowable_shear)

    calc.choose([1] if count else [1, 2], attempt)


@sheet(
    "key-taper",
    phrase("Taper key"),
    phrase("The torque that a driven-in key carries, or the length that it needs."),
    {"torque": 540, "diameter": 50, "length": 70, "friction": 0.17},
    answers="width length capacity",
    handbook=True,
)
def key_taper(
    calc: Calculation,
    torque: MaybeTorque,
    diameter: Annotated[Value, Scalar("d", "mm", SHAFT, (22, 65))],
    width: KeyWidth,
    length: Annotated[Value | None, Scalar("l", "mm", phrase("Working length"))],
    friction: Annotated[Value, friction((0.1, 0.2), 0.15)],
    bearing: AllowableBearing,
) -> None:
    # The taper keys begin with the row for shafts over 22 mm, which serves 22 mm too.
    rows = [row for row in data("keys")["parallel"] if diameter < 22 or row["shafts"][0] >= 22]
    row = _section(calc, rows, diameter)
    width = _size(calc, row, "width")
    calc.less(width, diameter)
    grip = width * (width + 6 * friction * diameter)
    length = length or _length(calc, row, torque and 12 * KILO * torque / (bearing * grip), None)
    torque = calc.rated("torque", torque, bearing * length * grip / (12 * KILO))
    calc.stress("bearing_stress", 12 * KILO * torque / (length * grip), bearing)
