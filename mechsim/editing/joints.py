"""Points and hinges: adding, fixing, merging and splitting them."""

from dataclasses import replace
from typing import Any, NamedTuple

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.guides import by_angle
from mechsim.editing.names import fresh, new_point_name, renamed
from mechsim.editing.removal import pruned
from mechsim.editing.shapes import shape_of
from mechsim.editing.values import amend, as_xy, drop, moving_holders, place, put, span
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.model.fields import Refers, declared, held_points
from mechsim.model.mechanism import TABLES


class Spot(NamedTuple):
    """A place `at` in a drawing, and the `point` that is there, or the `link` and its `side` that it lies on.

    It may lie on the extension of that side, or where the side is `crossed` by another link.
    """

    at: complex
    point: str | None = None
    link: str | None = None
    side: tuple[str, str] | None = None
    crossed: str | None = None

    @property
    def links(self) -> list[str]:
        """The links that a new point here would belong to."""
        return [link for link in (self.link, self.crossed) if link is not None]


def is_beyond(mechanism: Mechanism, spot: Spot) -> bool:
    """Whether `spot` lies on the extension of its side."""
    if spot.side is None:
        return False
    start, end = (place(mechanism, point) for point in spot.side)
    return not 0 <= ((spot.at - start) / (end - start)).real <= 1


def point_at(mechanism: Mechanism, spot: Spot, fixed: bool = False, root: bool = False) -> tuple[Mechanism, str]:
    """The point at `spot`, made if there is none. One that no link holds is put on the frame if `fixed`.

    A `root` is likely to be fixed later, and is named as a pivot now, since no point is ever renamed unasked.
    """
    name = spot.point
    if name is None:
        name = new_point_name(mechanism, (fixed or root) and spot.link is None)
        mechanism = put(mechanism, Ref("points", name), as_xy(spot.at, min(span(mechanism), 1 / mechanism.metres)))
        for link in spot.links:
            mechanism = attach(mechanism, name, link)
    return attach(mechanism, name, FRAME) if fixed and not mechanism.holders[name] else mechanism, name


def attach(mechanism: Mechanism, point: str, link: str) -> Mechanism:
    """Make `link` hold `point` too. A center of mass at the mean of its points stays where it is."""
    ref, old = Ref("links", link), mechanism.links[link]
    if point in old.points:
        return mechanism
    at_mean = old.mass and not old.uniform and (old.center, old.center_share, old.center_distance) == (None, None, None)
    if at_mean and len(old.points) == 1:
        old = replace(old, center=old.points[0])
    elif at_mean and old.points:
        center = fresh(mechanism, "points", f"S{mechanism.numbers[link]}")
        mechanism = put(mechanism, center, as_xy(sum(shape_of(mechanism, link).values()) / len(old.points)))
        old = replace(old, points=(*old.points, center.name), center=center.name)
    return put(mechanism, ref, replace(old, points=(*old.points, point)))


def set_fixed(mechanism: Mechanism, point: str, fixed: bool) -> Mechanism:
    """Make `point` a fixed pivot, or take it off the frame."""
    return attach(mechanism, point, FRAME) if fixed else let_go(mechanism, point, FRAME)


def let_go(mechanism: Mechanism, point: str, link: str) -> Mechanism:
    """Take `point` out of `link`, with whatever needs it there."""
    for name, pair in mechanism.guided.items():
        if pair.guide == link and point in (pair.through, *(pair.along or ())):
            mechanism = by_angle(mechanism, name)
    motors = [Ref("drivers", name) for name, d in mechanism.drivers.items() if (d.pivot, d.base) == (point, link)]
    kept = tuple(other for other in mechanism.links[link].points if other != point)
    return pruned(amend(mechanism, Ref("links", link), points=kept), motors)


def can_merge(mechanism: Mechanism, point: str, into: str) -> bool:
    """Whether two points can become one joint: no moving link holds both."""
    return point != into and not set(moving_holders(mechanism, point)) & set(mechanism.holders[into])


def merge(mechanism: Mechanism, point: str, into: str) -> Mechanism:
    """Join `point` to the point `into`, which must be at the same place: its links all hold that one."""
    if not can_merge(mechanism, point, into):
        raise InputError(tr("Two points of one link cannot be joined."))
    if FRAME in mechanism.holders[point] and FRAME in mechanism.holders[into]:
        frame = mechanism.links[FRAME]
        lengths = {ends: length for ends, length in frame.lengths.items() if point not in ends}
        kept = tuple(other for other in frame.points if other != point)
        mechanism = amend(mechanism, Ref("links", FRAME), points=kept, lengths=lengths)
    gone = [Ref("points", point), *([Ref("hinges", point)] if into in mechanism.hinges else [])]
    merged = renamed(drop(mechanism, gone), {Ref("points", point): into})
    return replace(merged, trace=tuple(dict.fromkeys(merged.trace)))


def detach(mechanism: Mechanism, point: str, link: str) -> tuple[Mechanism, str]:
    """Take `link` out of the hinge at `point`, onto a new point of its own at the same place."""
    name = new_point_name(mechanism, link == FRAME)
    swapped = renamed(mechanism, {Ref("points", point): name})
    result = put(mechanism, Ref("points", name), mechanism.points[point])
    result = put(result, Ref("links", link), swapped.links[link])
    for table in TABLES.keys() - {"points", "hinges"}:
        for key, old in getattr(mechanism, table).items():
            if fields := _followed(old, getattr(swapped, table)[key], link):
                result = amend(result, Ref(table, key), **fields)
    # A motor that is left with no hinge to turn goes too.
    motors = [key for key, d in mechanism.drivers.items() if d.pivot == point and link in (d.link, d.base)]
    return pruned(result, [Ref("drivers", key) for key in motors]), name


def _followed(old: Any, new: Any, link: str) -> dict[str, Any]:
    """The fields of the part `old` that name points of `link`, as they are in `new`."""
    fields: dict[str, Any] = {}
    for key in declared(old, Refers):
        pairs = list(zip(held_points(old, key), held_points(new, key), strict=True))
        if any(holder == link for (holder, _), _ in pairs):
            points = tuple(renamed if holder == link else kept for (holder, kept), (_, renamed) in pairs)
            fields[key] = points if isinstance(getattr(old, key), tuple) else points[0]
    return fields


def split(mechanism: Mechanism, point: str) -> Mechanism:
    """Part all the links at the hinge `point`. The frame, or else the first link, keeps the name."""
    for link in sorted(mechanism.holders[point], key=lambda link: link != FRAME)[1:]:
        mechanism, _ = detach(mechanism, point, link)
    return mechanism


def pivots_first(before: Mechanism, after: Mechanism) -> Mechanism:
    """List first the pivot of each numbered link that has just got one, so that its angle is measured from there."""
    was_fixed, fixed = set(before.links[FRAME].points), set(after.links[FRAME].points)
    for name, link in after.links.items():
        had_one = name in before.links and not was_fixed.isdisjoint(before.links[name].points)
        if name.isdigit() and not had_one and not fixed.isdisjoint(link.points):
            points = tuple(sorted(link.points, key=lambda point: point not in fixed))
            after = amend(after, Ref("links", name), points=points)
    return after
