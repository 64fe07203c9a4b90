"""What the file gives of cams, curved slots and Geneva drives, as tables. Lengths are in the file's unit."""

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.laws import LAWS
from mechsim.constraints.pairs import CamPair, CurvedSlot, GenevaDrive, LawCam, Pair, curved_pairs
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import tr
from mechsim.drawing.tables import Cell, Table
from mechsim.model import Mechanism

# The size of a cam is found from its sampled outline, which is good for so many figures.
_DIGITS = 5


def curved_pair_tables(geometry: Geometry) -> list[Table]:
    """A table for each kind, and then one for each motion and for each curve that is given by points."""
    mechanism, pairs = geometry.mechanism, curved_pairs(geometry.mechanism)
    return [
        _cams(geometry, [pair for pair in pairs if isinstance(pair, CamPair)]),
        _slots(geometry, [pair for pair in pairs if isinstance(pair, CurvedSlot)]),
        _genevas(geometry, [pair for pair in pairs if isinstance(pair, GenevaDrive)]),
        *(_phases(mechanism, pair) for pair in pairs if isinstance(pair, LawCam)),
        *(_points(geometry, name) for name in geometry.curves),
    ]


def _named(mechanism: Mechanism, pair: Pair) -> list[Cell]:
    return [pair.name, ", ".join(map(mechanism.title, pair.paired))]


def _length(geometry: Geometry, metres: float) -> float:
    return float(f"{metres / geometry.mechanism.metres:.{_DIGITS}g}")


def _cams(geometry: Geometry, cams: list[CamPair]) -> Table:
    mechanism, unit = geometry.mechanism, tr(geometry.mechanism.unit)
    rows: list[list[Cell]] = []
    for pair in cams:
        cam, outline = pair.part(mechanism), pair.outline(geometry)
        follower = tr("flat face") if cam.face is not None else tr("roller") if cam.roller else tr("knife edge")
        if cam.motion:
            given = tr("by its motion, clockwise") if cam.clockwise else tr("by its motion, counter-clockwise")
        else:
            given = tr("by its points") if cam.profile else tr("circle about {point}", point=point_symbol(cam.circle))
        base = abs(outline.line - geometry.points[cam.center]).min()
        prime = _length(geometry, base + pair.roller(geometry)) if cam.roller else None
        rows.append([*_named(mechanism, pair), given, follower, cam.roller or None, _length(geometry, base), prime])
    sizes = (f"{label}, {unit}" for label in (tr("Roller's radius"), tr("Base radius"), tr("Prime radius")))
    return Table(tr("Cams"), [tr("Pair"), tr("Links"), tr("Cam's profile"), tr("Follower"), *sizes], rows)


def _slots(geometry: Geometry, slots: list[CurvedSlot]) -> Table:
    mechanism = geometry.mechanism
    rows: list[list[Cell]] = []
    for pair in slots:
        slot = pair.part(mechanism)
        shape: list[Cell] = [tr("by its points"), None]
        if slot.center is not None:
            radius = _length(geometry, abs(geometry.points[slot.point] - geometry.points[slot.center]))
            shape = [tr("circle about {point}", point=point_symbol(slot.center)), radius]
        rows.append([*_named(mechanism, pair), point_symbol(slot.point), *shape, slot.friction or None])
    columns = [tr("Pair"), tr("Links"), tr("Point"), tr("Line as drawn"), f"{symbol('r')}, {tr(mechanism.unit)}"]
    return Table(tr("Curved slots"), [*columns, symbol("f")], rows)


def _genevas(geometry: Geometry, drives: list[GenevaDrive]) -> Table:
    mechanism = geometry.mechanism
    rows: list[list[Cell]] = []
    for pair in drives:
        drive, radius = pair.part(mechanism), _length(geometry, pair.crank_radius(geometry))
        rows.append([*_named(mechanism, pair), point_symbol(drive.pin), drive.slots, radius])
    columns = [tr("Pair"), tr("Links"), tr("Pin"), symbol("z"), f"{symbol('r')}, {tr(mechanism.unit)}"]
    return Table(tr("Geneva drives"), columns, rows)


def _phases(mechanism: Mechanism, pair: LawCam) -> Table:
    rows: list[list[Cell]] = []
    for count, phase in enumerate(pair.part(mechanism).motion, 1):
        law = tr("dwell") if not phase.by else tr(LAWS[phase.law][0]) if phase.law else tr("by its diagram")
        rows.append([count, phase.over, phase.by or None, law, None if phase.ratio == 1 else phase.ratio])
    by = f"{symbol('h')}, {tr(mechanism.unit)}" if pair.slides(mechanism) else f"{symbol('ψ')}, °"
    columns = [tr("Phase"), f"{symbol('φ')}, °", by, tr("Law of motion"), symbol("ν")]
    return Table(tr("Motion given by the cam “{name}”", name=pair.name), columns, rows)


def _points(geometry: Geometry, name: str) -> Table:
    places, unit = geometry.curves[name].through, tr(geometry.mechanism.unit)
    rows: list[list[Cell]] = [[_length(geometry, at.real), _length(geometry, at.imag)] for at in places]
    return Table(tr("Points of the curve “{name}”", name=name), [f"{symbol(axis)}, {unit}" for axis in "xy"], rows)
