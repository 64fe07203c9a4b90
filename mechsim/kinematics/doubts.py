"""What may make a true result differ from the one that the user meant."""

import math
from collections.abc import Iterable

from mechsim.constraints.geometry import Geometry, lay_out, sketch
from mechsim.constraints.misfits import Misfit, NearMiss
from mechsim.constraints.pairs import curved_pairs
from mechsim.constraints.topology import topology
from mechsim.core.arrays import cross
from mechsim.core.numbers import decimal
from mechsim.core.translation import listing, phrase, tr
from mechsim.kinematics.contact_doubts import contact_doubts
from mechsim.kinematics.solver import Solver
from mechsim.model import Mechanism

# An assembly is far from the drawing if a point moves by this share of the size; or by the smaller share, if that is
# so many times what the drawing itself is out.
_FAR, _NOTICEABLE, _MAGNIFIED = 0.1, 0.01, 10
_MOST_TOLD = 3
_STOPS = {
    "limit": phrase("At {at} the drivers push the mechanism into a limit position, so it stops short of {end}."),
    "slot": phrase("At {at} a pin comes to the end of its slot, so the motion stops short of {end}."),
    "escape": phrase("Soon after {at} a slider runs off to infinity, so the motion stops short of {end}."),
    "range": phrase("At {at} a driver comes to the end of its range, so the motion stops short of {end}."),
    "cap": phrase("The motion is too fast to follow as far as {end}, and is cut at {at}."),
}


def near_misses(geometry: Geometry, solver: Solver | None) -> list[Misfit]:
    """The near misses that do not stop the mechanism: links forced to fit, and change points."""
    found = list(solver.misfits()) if solver else []
    if geometry.forced:
        forced = NearMiss(topology(geometry.mechanism).overconstrained, geometry.forced, "forced")
        found.insert(0, Misfit(geometry, forced, None))
    return found


def doubts(geometry: Geometry, misfits: Iterable[Misfit]) -> list[str]:
    """In words: the `misfits`, what assembling did that the drawing does not lead one to expect, and faulty cams."""
    explained = [misfit.explain() for misfit in misfits]
    if len(explained) > _MOST_TOLD:
        explained[_MOST_TOLD:] = [tr("Further near misses: {count}.", count=len(explained) - _MOST_TOLD)]
    return [*explained, *_assembly_notes(geometry), *contact_doubts(geometry)]


def cut_short(solver: Solver) -> list[str]:
    """In words: what keeps a driver from the end of its programme, or from a part of its range."""
    drive, cycle = solver.drive, solver.cycle
    cause = cycle.ends[1] if cycle.ends else None
    if drive.timed and cause in _STOPS:
        return [tr(_STOPS[cause], at=drive.coordinate.text(cycle.stop, 5), end=drive.coordinate.text(drive.duration))]
    swept = (cycle.stop - cycle.start) / drive.typed
    short = [each.driver for each in drive.ranges() if each.high - each.low > swept * (1 + _NOTICEABLE)]
    if drive.timed or len(drive.ranges()) < 2 or cycle.ends != ("range", "range") or not short:
        return []
    text = tr(
        "The drivers move together, so the range of one cuts short that of {drivers}. "
        "To let each go its own way, give it a motion in phases.",
        drivers=listing(tr("“{name}”", name=name) for name in short),
    )
    return [text]


def _assembly_notes(geometry: Geometry) -> list[str]:
    mechanism, notes = geometry.mechanism, []
    for name, travel in geometry.moved.items():
        coordinate = mechanism.coordinate(name)
        past = math.degrees(travel) if coordinate.angular else travel / mechanism.metres
        text = tr(
            "Driver “{name}” is drawn {past} past its limit position, and is moved back to it.",
            name=name,
            past=coordinate.text(float(decimal(abs(past), 2))),
        )
        notes.append(text)
    away, point = geometry.farthest_from(sketch(mechanism))
    if away > _NOTICEABLE * geometry.size and away > min(_FAR * geometry.size, _MAGNIFIED * _sketch_error(mechanism)):
        text = tr(
            "Once the links are joined, point {point} is {distance} {unit} from where it is drawn. "
            "Check the lengths and the lines of the guides.",
            point=point,
            distance=decimal(away / mechanism.metres, 2),
            unit=tr(mechanism.unit),
        )
        notes.append(text)
    return notes


def _sketch_error(mechanism: Mechanism) -> float:
    """The most, in metres, by which the drawing misses a typed length, a guide's line or a curve."""
    points = sketch(mechanism)
    lengths = (length for link in mechanism.links.values() for length in link.lengths.items())
    errors = [abs(abs(points[a] - points[b]) - typed * mechanism.metres) for (a, b), typed in lengths]
    drawn = lay_out(mechanism, points, {})
    errors += [pair.gap(drawn) for pair in curved_pairs(mechanism)]
    for name, line in drawn.lines.items():
        errors.append(abs(cross(line.direction, points[mechanism.guided[name].point] - line.origin)))
    return max(errors, default=0.0)
