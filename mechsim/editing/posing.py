"""Changing the drawn pose, with all that is counted from it."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.constraints.geometry import TOLERANCE, Geometry
from mechsim.core.arrays import dot
from mechsim.core.errors import MechsimError
from mechsim.editing.joining import Placement
from mechsim.editing.values import NOISE, amend, as_xy, degrees, part, place, span, tidy
from mechsim.kinematics import Motion, Solver
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.fields import Drawn, declared, names_in
from mechsim.model.mechanism import PAIR_TABLES
from mechsim.model.parts import Curve


def placed(placement: Placement) -> Mechanism:
    """The mechanism with points, lines and curves where `placement` has them. What has not moved is untouched."""
    geometry, mechanism = placement.geometry, placement.geometry.mechanism
    size, points = geometry.size / mechanism.metres, dict(mechanism.points)
    for name, at in placement.points.items():
        if abs(at / mechanism.metres - place(mechanism, name)) > NOISE * size:
            points[name] = as_xy(at / mechanism.metres, size)
    result = replace(mechanism, points=points)
    for name, pair in mechanism.guided.items():
        if pair.angle is not None:
            direction = geometry.lines[name].direction * cmath.rect(1, placement.angles[pair.guide])
            if abs(direction - cmath.rect(1, math.radians(pair.angle))) > NOISE:
                result = amend(result, mechanism.pairs[name], angle=degrees(direction))
    return _with_cams_placed(_with_curves_placed(result, placement), placement)


def _with_curves_placed(result: Mechanism, placement: Placement) -> Mechanism:
    geometry, metres = placement.geometry, result.metres
    for ref, key, link in _curves(result):
        typed, spline = getattr(part(result, ref), key), geometry.curves[ref.name]
        move = geometry.mover(link, placement.points, placement.angles[link])
        places = [move(at) / metres for at in spline.through]
        size = geometry.size / metres
        if any(abs(new - complex(*old)) > NOISE * size for new, old in zip(places, typed, strict=False)):
            result = amend(result, ref, **{key: tuple(as_xy(at, size) for at in places)})
    return result


def _with_cams_placed(result: Mechanism, placement: Placement) -> Mechanism:
    """A face turns with its follower, and a cam that has turned is drawn further into its motion."""
    angles = placement.angles
    for name, cam in result.cams.items():
        link, follower = cam.links
        if cam.face is not None:
            direction = placement.geometry.faces[name] * cmath.rect(1, angles[follower])
            if abs(direction - cmath.rect(1, math.radians(cam.face))) > NOISE:
                result = amend(result, Ref("cams", name), face=degrees(direction))
        if cam.motion and (mount := result.mount(cam)) and abs(turned := angles[link] - angles[mount.carrier]) > NOISE:
            reached = cam.drawn_at + math.degrees(-turned if cam.clockwise else turned)
            result = amend(result, Ref("cams", name), drawn_at=tidy(reached % 360, 360) % 360)
    return result


def _curves(mechanism: Mechanism) -> Iterator[tuple[Ref, str, str]]:
    """Each pair that has a curve through given points, with the key of those and the link that they lie in."""
    for table in PAIR_TABLES:
        for name, pair in getattr(mechanism, table).items():
            for key, drawn in declared(pair, Drawn).items():
                if getattr(pair, key):
                    yield Ref(table, name), key, names_in(getattr(pair, drawn.link))[0]


def with_curves_shifted(before: Mechanism, moved: Mechanism) -> Mechanism:
    """`moved`, with the curves of each link whose points have all gone the same way since `before` gone with them."""
    for ref, key, link in _curves(before):
        # A frame that holds no point goes with the whole drawing.
        shifts = [place(moved, point) - place(before, point) for point in before.links[link].points or before.points]
        size = span(before) + abs(shifts[0])
        if shifts[0] and all(abs(shift - shifts[0]) <= TOLERANCE * size for shift in shifts):
            places = (complex(*at) + shifts[0] for at in getattr(part(before, ref), key))
            moved = amend(moved, ref, **{key: tuple(as_xy(at, size) for at in places)})
    return moved


def as_assembled(geometry: Geometry) -> Mechanism:
    """The mechanism of `geometry`, drawn as it is assembled, so that its sketch meets its typed lengths."""
    return placed(Placement(geometry, geometry.points, dict.fromkeys(geometry.mechanism.links, 0.0)))


def settled(mechanism: Mechanism) -> Mechanism:
    """`mechanism` drawn as it is assembled, or unchanged if it cannot be."""
    try:
        return as_assembled(assemble(mechanism))
    except MechsimError:
        return mechanism


def placement_at(solver: Solver, coordinate: float) -> Placement:
    """The position at a `coordinate` of the first driver, counted as the cycle counts it."""
    motion = solver.along([coordinate, solver.cycle.drawn])
    angles = {name: float(link.angle[0] - link.angle[1]) for name, link in motion.links.items()}
    return Placement(solver.geometry, motion.pose().points, angles)


def posed(placement: Placement) -> Mechanism:
    """Make `placement` the drawn pose. Ranges and load tables go on meaning the same positions."""
    result = placed(placement)
    for name, driver in result.drivers.items():
        if driver.range is not None:
            shift = _shift(placement, result, name, abs(driver.range[1] - driver.range[0]))
            if shift:
                result = amend(result, Ref("drivers", name), range=as_xy(complex(*driver.range) + shift * (1 + 1j)))
    for name, load in result.loads.items():
        column = [row[0] for row in (*load.table, *load.return_table)]
        if column and (axis := result.axis(load)):
            shift = _shift(placement, result, axis, max(column) - min(column))
            tables = {"table": _shifted(load.table, shift), "return_table": _shifted(load.return_table, shift)}
            result = amend(result, Ref("loads", name), **tables)
    return result


def _shifted(rows: Curve, shift: float) -> Curve:
    return tuple((tidy(at + shift, abs(shift)), factor) for at, factor in rows) if shift else rows


def _shift(placement: Placement, result: Mechanism, axis: str, extent: float) -> float:
    """What the new drawn pose adds to the coordinate of a driver or slider, for values that cover `extent`."""
    geometry, mechanism = placement.geometry, placement.geometry.mechanism
    driver = mechanism.drivers.get(axis)
    if driver is None or driver.slider is not None:
        travel = _travel(placement, driver.slider if driver and driver.slider else axis)
        return -tidy(travel / mechanism.metres, geometry.size / mechanism.metres)
    link, base = mechanism.driven(driver)
    reached = mechanism.drawn_coordinate(driver) + math.degrees(placement.angles[link] - placement.angles[base])
    shift = tidy(result.drawn_coordinate(driver) - reached, 360)
    # Within one turn, an angle means the same a whole turn away.
    return shift if extent > 360 else tidy(math.remainder(shift, 360), 360)


def _travel(placement: Placement, slider: str) -> float:
    geometry = placement.geometry
    pair, line = geometry.mechanism.guided[slider], geometry.lines[slider]
    turn, origin = cmath.rect(1, placement.angles[pair.guide]), line.origin
    if pair.guide != FRAME:
        anchor = geometry.mechanism.links[pair.guide].points[0]
        origin = placement.points[anchor] + turn * (origin - geometry.on(pair.guide, anchor))
    return float(dot(turn * line.direction, placement.points[pair.point] - origin))


def carried_back(edited: Mechanism, original: Solver, coordinate: float) -> tuple[Mechanism, float] | None:
    """Take an edit made on `original` posed at `coordinate` back to the driver's drawn position.

    Returns the mechanism, and the coordinate at which it looks as `edited` is drawn; or None if it cannot
    make that move.
    """
    before, name = original.mechanism, original.drive.name
    driver = edited.drivers.get(name)
    if (
        driver is None
        or next(iter(edited.drivers)) != name
        or edited.driven(driver) != before.driven(original.drive.driver)
    ):
        return None
    unbounded = {key: replace(other, range=None) for key, other in edited.drivers.items()}
    if (solver := analyse(replace(edited, drivers=unbounded)).solver) is None:
        return None
    gone = coordinate - original.cycle.drawn
    if driver.turns and driver.base == FRAME and edited.arm(driver) == before.arm(original.drive.driver) is not None:
        gone += math.remainder(solver.cycle.drawn - coordinate, 360)
    back, (low, high) = solver.cycle.drawn - gone, solver.cycle.reach
    if not low <= back <= high:
        return None
    result = placed(placement_at(solver, back))
    drivers = {key: replace(new, range=before.drivers.get(key, new).range) for key, new in edited.drivers.items()}
    loads = {
        key: replace(new, table=(old := before.loads.get(key, new)).table, return_table=old.return_table)
        for key, new in edited.loads.items()
    }
    return _restored(replace(result, drivers=drivers, loads=loads), before), original.cycle.drawn + gone


def _restored(mechanism: Mechanism, before: Mechanism) -> Mechanism:
    """`mechanism` with the very numbers of `before` for the points that have come back to their places."""
    points = {
        name: old if math.dist(old := before.points.get(name, new), new) <= NOISE * math.hypot(*new) else new
        for name, new in mechanism.points.items()
    }
    return replace(mechanism, points=points)


def nearest_coordinate(sweep: Motion, closed: bool, start: float, link: str, grip: complex, target: complex) -> float:
    """The coordinate to which a pull toward `target` leads, going on from `start` and never jumping.

    The pull is on the point of `link` that is at `grip` in the drawn pose. Places are in metres.
    """
    path, at = sweep.jet_on(link, grip)[0], sweep.at
    count = len(at) - closed
    apart, index = abs(path - target), int(abs(at - start).argmin()) % count

    def neighbours(middle: int) -> list[int]:
        return [other % count for other in (middle - 1, middle + 1) if closed or 0 <= other < count]

    while apart[nearer := min(neighbours(index), key=apart.__getitem__)] < apart[index]:
        index = nearer
    chord = path[nearer] - path[index]
    share = np.clip(dot(chord, target - path[index]) / (abs(chord) ** 2 or 1), 0, 1)
    step = at[nearer] - at[index]
    return float(at[index] + share * (math.remainder(step, at[-1] - at[0]) if closed else step))
