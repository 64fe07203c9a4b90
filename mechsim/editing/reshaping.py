"""Moving points and turning links, with the rest of the mechanism kept joined."""

import cmath
import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import product

from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.constraints.geometry import TOLERANCE, lay_out, sketch
from mechsim.constraints.topology import topology
from mechsim.core.errors import AssemblyError
from mechsim.core.translation import tr
from mechsim.editing.geneva_pins import geneva_pins
from mechsim.editing.joining import Placement, rejoin
from mechsim.editing.lining import followers
from mechsim.editing.posing import placed, posed, settled, with_curves_shifted
from mechsim.editing.shapes import bar_ends, shape_of, share_along
from mechsim.editing.values import amend, as_xy, degrees, place, span
from mechsim.model import FRAME, Driver, Mechanism, Ref

Shapes = Mapping[str, Mapping[str, complex]]
# Sketched links are stretched or shrunk by this factor at a time, and so many times at most: about twentyfold.
_STRETCH, _MOST_STRETCHES = 1.25, 13


def fitted(mechanism: Mechanism, shapes: Shapes | None = None) -> Mechanism:
    """`mechanism` joined again, after a change to its lines, or with other `shapes` for some of its links."""
    metres = mechanism.metres
    scaled = {link: {point: at * metres for point, at in shape.items()} for link, shape in (shapes or {}).items()}
    geometry = lay_out(mechanism, sketch(mechanism), scaled)
    if geometry.joined:
        return mechanism
    try:
        return placed(rejoin(geometry))
    except AssemblyError:
        if topology(mechanism).regular or not mechanism.drivers:
            raise
        # A driver too many must not stand in the way of an edit.
        return replace(fitted(replace(mechanism, drivers={}), shapes), drivers=mechanism.drivers)


def eased(mechanism: Mechanism, shapes: Shapes) -> Mechanism:
    """As `fitted`; but in a group that would not join, links with no typed length stretch or shrink until it does."""
    try:
        return fitted(mechanism, shapes)
    except AssemblyError as error:
        refusal = error
    links = {name: mechanism.links[name] for name in refusal.links}
    sketched = {
        name: shapes.get(name) or shape_of(mechanism, name)
        for name, link in links.items()
        if len(link.points) > 1 and not link.lengths
    }
    if not sketched:
        raise refusal

    def stretched(steps: int) -> Shapes:
        return {**shapes, **{name: _enlarged(shape, _STRETCH**steps) for name, shape in sketched.items()}}

    def joins(steps: int) -> bool:
        try:
            fitted(mechanism, stretched(steps))
        except AssemblyError as error:
            return set(error.links).isdisjoint(sketched)
        return True

    for count, sense in product(range(1, _MOST_STRETCHES + 1), (1, -1)):
        if joins(sense * count):
            # One step more takes the group away from its dead point.
            return eased(mechanism, stretched(sense * (count + joins(sense * (count + 1)))))
    raise refusal


def _enlarged(shape: Mapping[str, complex], factor: float) -> dict[str, complex]:
    first = next(iter(shape.values()))
    return {point: first + (at - first) * factor for point, at in shape.items()}


def move_points(mechanism: Mechanism, targets: Mapping[str, complex], bend: bool = False) -> Mechanism:
    """Put points at `targets`, reshaping the links that hold them. `mechanism` must be drawn as assembled.

    Typed lengths that the move would break are released. But moving links keep theirs when only fixed pivots
    move, and are joined again. Points that are in line stay so, unless the move may `bend` their links.
    """
    if all(FRAME in mechanism.holders[point] for point in targets):
        return _moved(mechanism, targets, keep=True)
    moved = _moved(mechanism, targets, keep=False, bend=bend)
    # A point of a guide ends up on the guide's line, and the links at it must be measured to there.
    landed = {point: place(moved, point) for point in targets}
    if any(abs(landed[point] - at) > TOLERANCE * span(mechanism) for point, at in targets.items()):
        return _moved(mechanism, landed, keep=False, bend=bend)
    return moved


def with_pins_fitted(before: Mechanism, after: Mechanism) -> Mechanism:
    """`after`, with the crank resized in each Geneva drive whose centers are no longer as far apart as `before`."""
    for drive in after.genevas.values():
        old, new = (math.dist(*(each.points[center] for center in drive.centers)) for each in (before, after))
        if abs(new - old) > TOLERANCE * old:
            after = move_points(after, {drive.pin: place(after, drive.pin)}, bend=True)
    return after


def set_coordinate(mechanism: Mechanism, point: str, axis: int, value: float) -> Mechanism:
    """Give `point` another x (`axis` 0) or y (1), keeping typed lengths if the point can get there with them."""
    mechanism = settled(mechanism)
    x, y = mechanism.points[point]
    target = {point: complex(x, value) if axis else complex(value, y)}
    for keep in (True, False):
        moved = _moved(mechanism, target, keep)
        if abs(moved.points[point][axis] - value) <= TOLERANCE * span(mechanism):
            return moved
    raise AssemblyError(tr("Point {point} must stay on the line of its guide. Move the guide instead.", point=point))


def _moved(mechanism: Mechanism, targets: Mapping[str, complex], keep: bool, bend: bool = False) -> Mechanism:
    if not (keep or bend):
        targets = {**followers(mechanism, targets), **targets}
    targets = {**targets, **geneva_pins(mechanism, targets)}
    size = span(mechanism)
    moved = replace(mechanism, points={**mechanism.points, **{p: as_xy(at, size) for p, at in targets.items()}})
    shapes = {}
    for name in {link for point in targets for link in mechanism.holders[point]}:
        link = mechanism.links[name]
        held = {
            (a, b): length
            for (a, b), length in link.lengths.items()
            if abs(math.dist(moved.points[a], moved.points[b]) - math.dist(mechanism.points[a], mechanism.points[b]))
            <= TOLERANCE * size / 100
        }
        straight = len(link.points) > 2 and bar_ends(shape_of(mechanism, name))
        if keep and name != FRAME and (len(held) < len(link.lengths) or straight):
            shapes[name] = shape_of(mechanism, name)
        elif len(held) < len(link.lengths):
            moved = amend(moved, Ref("links", name), lengths=held)
    return fitted(check(_aimed(mechanism, with_curves_shifted(mechanism, moved), shapes)), shapes)


def _aimed(before: Mechanism, moved: Mechanism, rigid: Collection[str]) -> Mechanism:
    """`moved`, with the line of each cylinder still running from its foot to its rod's end."""
    for name, pair in before.guided.items():
        feet = before.links[pair.guide].points
        if pair.angle is not None and pair.guide != FRAME and pair.guide not in rigid and len(feet) == 1:
            old, new = (place(one, pair.point) - place(one, feet[0]) for one in (before, moved))
            direction = cmath.rect(1, math.radians(pair.angle))
            if old and new and new != old and share_along(0j, old, direction * abs(old)) is not None:
                moved = amend(moved, before.pairs[name], angle=degrees(direction * new / old))
    return moved


def link_angle(mechanism: Mechanism, link: str) -> float:
    """The direction from the first point of `link` to its second, in degrees from 0 to 360."""
    first, second = mechanism.links[link].points[:2]
    return degrees(place(mechanism, second) - place(mechanism, first)) % 360


def set_angle(mechanism: Mechanism, link: str, angle: float) -> Mechanism:
    """Turn `link` to `angle`, in degrees. The other links follow with their lengths kept."""
    geometry = assemble(mechanism)
    turn = math.radians(math.remainder(angle - link_angle(settled(mechanism), link), 360))
    handle = replace(mechanism, drivers={"": Driver(link, mechanism.links[link].points[0], 1.0)})
    try:
        _, points, angles = rejoin(replace(geometry, mechanism=handle), {"": turn})
    except AssemblyError:
        message = tr("Link {link} cannot be turned to {angle:g}°.", link=mechanism.title(link), angle=angle)
        raise AssemblyError(message, links=[link]) from None
    return posed(Placement(geometry, points, angles))
