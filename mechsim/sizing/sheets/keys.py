"""Parallel, Woodruff and taper keys."""

from typing import Annotated, Any

from mechsim.core.translation import phrase
from mechsim.sizing.inputs import Choice, Number, Uses
from mechsim.sizing.sheet import sheet
from mechsim.sizing.sheets.common import (
    ALLOWABLE_BEARING,
    ALLOWABLE_SHEAR,
    BEARING,
    SHAFT,
    SHEAR,
    TANGENTIAL,
    MaybeTorque,
    above_zero,
    capacity_by,
    friction,
    needed,
    rated,
    stress,
)
from mechsim.sizing.standards import data, from_up, require_within
from mechsim.sizing.terms import KILO, Term, Value, least, sqrt
from mechsim.sizing.work import Work

_Row = dict[str, Any]
_HUBS = {"steel": phrase("steel"), "aluminium": phrase("aluminium-silicon alloy"), "cast-iron": phrase("cast iron")}
_ENDS = {"rounded": phrase("rounded ends"), "square": phrase("square ends")}
_USES = {"driving": phrase("drives the hub"), "locating": phrase("only locates the hub")}
_LENGTH = phrase("Length of the key")
_Diameter = Annotated[Value, Number("d", "mm", SHAFT)]
_Width = Annotated[Value | None, Number("b", "mm", phrase("Width of the key"))]
_Height = Annotated[Value | None, Number("h", "mm", phrase("Height of the key"))]
_Length = Annotated[Value | None, Number("l", "mm", _LENGTH)]
_ShaftDepth = Annotated[Value | None, Number("t_1", "mm", phrase("Depth of the keyway in the shaft"))]
_Contact = Annotated[Value | None, Number("K", "mm", phrase("Height of contact with the hub"))]
AllowableShear = Annotated[
    Value, Number("[τ]", "MPa", ALLOWABLE_SHEAR, default=60, hint=phrase("60–90 MPa for a steel key."))
]


def _allowable_bearing(
    work: Work,
    hub: Annotated[str, Choice(phrase("Material of the hub"), _HUBS)],
    allowable_bearing: Annotated[Value | None, Number("[σ_br]", "MPa", ALLOWABLE_BEARING)],
) -> Value:
    if hub == "cast-iron" and not allowable_bearing:
        work.warn(phrase("The allowable stress for cast iron is a handbook value that has not been checked."))
    return work.take("allowable_bearing", data("keys")["hubs"][hub])


AllowableBearing = Annotated[Value, Uses(_allowable_bearing)]


def row_for(work: Work, rows: list[_Row], diameter: Value, wanted: str, column: str = "shafts") -> _Row:
    """The row of a table of keys for a shaft. Beyond the table, the input `wanted` is asked for."""
    require_within(work, diameter, [rows[0][column][0], rows[-1][column][1]], wanted)
    return next((row for row in rows if diameter <= row[column][1]), rows[-1])


def _section(work: Work, rows: list[_Row], diameter: Value, column: str = "shafts") -> _Row:
    """The row that has the given sizes, or the shaft's own if none are given. It is empty for an odd key."""
    given = {name: work.inputs[name] for name in ("width", "height", "disc") if name in work.inputs}
    if not given:
        return row_for(work, rows, diameter, "width", column)
    matching = [row for row in rows if all(row[name] == value for name, value in given.items())]
    return min(matching, key=lambda row: abs(sum(row[column]) / 2 - diameter), default={})


def _size(work: Work, row: _Row, name: str, *instead: str) -> Value:
    return work.take(name, lambda: row[name] if row else work.need(name, *instead))


def _contact(work: Work, row: _Row) -> Value:
    """The height of contact with the hub, which is by default what stands out of the shaft."""

    def standing_out() -> Term:
        return _size(work, row, "height", "contact_height") - _size(work, row, "shaft_depth", "contact_height")

    contact = above_zero(work.take("contact_height", standing_out), "shaft_depth")
    if row:
        work.step("hub_depth", "t_2", row["hub_depth"], "mm", phrase("Depth of the keyway in the hub"))
    return contact


def _length(work: Work, row: _Row, wanted: Term | None, hub: Value | None) -> Value:
    """The given length; or the longest that the `hub` takes; or the shortest that is as long as `wanted`."""
    low, high = row.get("lengths", (0, float("inf")))
    series = [length for length in data("keys")["lengths"] if low <= length <= high]
    wanted = wanted and needed(work, "length", wanted)
    if hub:
        length = work.take("length", max((each for each in series if each <= hub - 5), default=series[0]))
        work.at_most(length, hub, "hub_length", phrase("Length of the key, against the hub"))
    elif wanted:
        length = work.take("length", (from_up(series, wanted) or series[-1:])[0])
    else:
        length = work.need("length", "torque")
    if wanted and wanted > series[-1]:
        work.warn(phrase("One key of this section is not enough. Use a thicker shaft, two keys or splines."))
    if row:
        work.at_least(length, low, "shortest_length")
        work.at_most(length, high, "longest_length")
    return length


@sheet(
    "key-parallel",
    phrase("Parallel key"),
    phrase("The section and length of a key for a shaft, its stresses, and the torque that it carries."),
    {"power": 28, "speed": 1460, "diameter": 38, "hub_length": 75},
    answers="width height length capacity",
)
def key_parallel(
    work: Work,
    torque: MaybeTorque,
    diameter: _Diameter,
    hub_length: Annotated[Value | None, Number("l_h", "mm", phrase("Length of the hub"))],
    width: _Width,
    height: _Height,
    length: _Length,
    ends: Annotated[str, Choice(phrase("Ends of the key"), _ENDS)],
    shaft_depth: _ShaftDepth,
    contact_height: _Contact,
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    row = _section(work, data("keys")["parallel"], diameter)
    width, height = _size(work, row, "width"), _size(work, row, "height")
    work.less(width, diameter)
    contact = _contact(work, row)
    work.less(contact, height)
    weakest = least(bearing * least(contact, height - contact), allowable_shear * width)
    wanted = torque and 2 * KILO * torque / (diameter * weakest)
    length = _length(work, row, wanted + width if wanted and ends == "rounded" else wanted, hub_length)
    working = work.step(
        "working_length", "l_w", length - width if ends == "rounded" else length, "mm", phrase("Working length")
    )
    lever = above_zero(working, "length", "hub_length") * diameter / (2 * KILO)
    capacity_by(work, "bearing", "torque", bearing * contact * lever)
    capacity_by(work, "shear", "torque", allowable_shear * width * lever)
    torque = rated(work, "torque", torque, weakest * lever)
    force = work.step("tangential_force", "F", 2 * KILO * torque / diameter, "N", TANGENTIAL)
    stress(work, "hub_stress", "σ_1", force / (contact * working), phrase("Bearing stress in the hub"), bearing)
    stress(
        work,
        "shaft_stress",
        "σ_2",
        force / ((height - contact) * working),
        phrase("Bearing stress in the shaft"),
        bearing,
    )
    stress(work, "shear_stress", "τ", force / (width * working), SHEAR, allowable_shear)


@sheet(
    "key-woodruff",
    phrase("Woodruff key"),
    phrase("A segment key for a shaft, how many are needed, and the torque that they carry."),
    {"torque": 35, "diameter": 20},
    answers="count width height capacity",
)
def key_woodruff(
    work: Work,
    torque: MaybeTorque,
    diameter: _Diameter,
    use: Annotated[str, Choice(phrase("The key"), _USES)],
    count: Annotated[Value | None, Number("n", "", phrase("Number of keys"), (1, 2), whole=True)],
    width: _Width,
    height: _Height,
    disc: Annotated[Value | None, Number("D", "mm", phrase("Diameter of the key's disc"))],
    length: _Length,
    shaft_depth: _ShaftDepth,
    contact_height: _Contact,
    wall: Annotated[Value | None, Number("s", "mm", phrase("Wall of a hollow shaft"))],
    bearing: AllowableBearing,
    allowable_shear: AllowableShear,
) -> None:
    row = _section(work, data("keys")["woodruff"], diameter, use)
    width = _size(work, row, "width")
    work.less(width, diameter)

    def chord() -> Term:
        height, disc = _size(work, row, "height", "length"), _size(work, row, "disc", "length")
        work.less(height, disc)
        return 2 * sqrt(height * (disc - height))

    length, contact = work.take("length", chord), _contact(work, row)
    if height:
        work.less(contact, height)
    if wall:
        work.at_most(_size(work, row, "height"), wall, "wall", phrase("Height of the key, against the wall"))

    def attempt(keys: int) -> None:
        count = work.take("count", keys)
        by_bearing = capacity_by(work, "bearing", "torque", count * diameter * contact * length * bearing / (2 * KILO))
        by_shear = capacity_by(
            work, "shear", "torque", count * diameter * width * length * allowable_shear / (2 * KILO)
        )
        load = rated(work, "torque", torque, least(by_bearing, by_shear))
        stress(
            work, "bearing_stress", "σ_br", 2 * KILO * load / (count * diameter * contact * length), BEARING, bearing
        )
        stress(work, "shear_stress", "τ", 2 * KILO * load / (count * diameter * width * length), SHEAR, allowable_shear)

    work.choose([1] if count else [1, 2], attempt)


@sheet(
    "key-taper",
    phrase("Taper key"),
    phrase("The torque that a driven-in key carries, or the length that it needs."),
    {"torque": 540, "diameter": 50, "length": 70, "friction": 0.17},
    answers="width length capacity",
    handbook=True,
)
def key_taper(
    work: Work,
    torque: MaybeTorque,
    diameter: Annotated[Value, Number("d", "mm", SHAFT, (22, 65))],
    width: _Width,
    length: Annotated[Value | None, Number("l", "mm", phrase("Working length"))],
    friction: Annotated[Value, friction((0.1, 0.2), 0.15)],
    bearing: AllowableBearing,
) -> None:
    # The taper keys begin with the row for shafts over 22 mm, which serves 22 mm too.
    rows = [row for row in data("keys")["parallel"] if diameter < 22 or row["shafts"][0] >= 22]
    row = _section(work, rows, diameter)
    width = _size(work, row, "width")
    work.less(width, diameter)
    grip = width * (width + 6 * friction * diameter)
    length = length or _length(work, row, torque and 12 * KILO * torque / (bearing * grip), None)
    torque = rated(work, "torque", torque, bearing * length * grip / (12 * KILO))
    stress(work, "bearing_stress", "σ_br", 12 * KILO * torque / (length * grip), BEARING, bearing)
