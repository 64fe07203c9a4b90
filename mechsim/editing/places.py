"""Giving a point its place from another, as an assignment states it."""

from typing import NamedTuple

from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.lengths import set_length
from mechsim.editing.lining import carrying_line
from mechsim.editing.posing import settled
from mechsim.editing.reshaping import eased, link_angle, move_points, set_angle, with_pins_fitted
from mechsim.editing.shapes import Dimension, bar_ends, dimensions_of, shape_of
from mechsim.editing.typed import Typed
from mechsim.editing.values import amend, degrees, moving_holders, place, tidy
from mechsim.model import FRAME, Mechanism, Ref


class Place(NamedTuple):
    """Where `point` is from the `datum`, which is another point of `link`, or with None the origin."""

    link: str
    datum: str | None
    point: str


def reach_of(mechanism: Mechanism, key: Place) -> complex:
    """The vector from the datum to the point."""
    return place(mechanism, key.point) - (0 if key.datum is None else place(mechanism, key.datum))


def places_of(mechanism: Mechanism, point: str) -> list[Place]:
    """What `point` may be measured from, the likeliest first: a pivot from the others, a joint along its links."""
    fixed = FRAME in mechanism.holders[point]
    found = []
    for link in [FRAME] if fixed else moving_holders(mechanism, point):
        shown = (end for key in dimensions_of(mechanism, link) if point in key.ends for end in key.ends)
        found += [Place(link, other, point) for other in (*shown, *mechanism.links[link].points) if other != point]
    return [*dict.fromkeys(found), Place(FRAME, None, point)]


def set_place(mechanism: Mechanism, key: Place, typed: Typed) -> Mechanism:
    """Put a point at the `typed` distance, direction or coordinates from its datum."""
    link, datum, point = key
    if datum is not None and typed == Typed(typed.length) and typed.length is not None:
        return set_length(mechanism, Dimension(link, (datum, point)), typed.length)
    mechanism = settled(mechanism)
    present = reach_of(mechanism, key)
    reach = typed.reach(present)
    if datum is not None and not reach:
        raise InputError(tr("Points “{first}” and “{second}” coincide. Move one of them.", first=datum, second=point))
    target, bare = place(mechanism, point) + reach - present, carrying_line(mechanism, point) is not None
    if FRAME in mechanism.holders[point] and link == FRAME:
        moved = _pivot_moved(mechanism, point, target)
    elif datum is None or bare or _is_free_end(mechanism, link, point) or not bar_ends(shape_of(mechanism, link)):
        moved = move_points(mechanism, {point: target}, bend=bare)
    else:
        sized = set_length(mechanism, Dimension(link, (datum, point)), tidy(abs(reach)))
        return set_angle(sized, link, link_angle(sized, link) + degrees(reach / reach_of(sized, key)))
    if datum is None or (link == FRAME and typed.length is None):
        return moved
    return set_length(moved, Dimension(link, (datum, point)), tidy(abs(reach)))


def _is_free_end(mechanism: Mechanism, link: str, point: str) -> bool:
    return len(mechanism.links[link].points) == 2 and mechanism.holders[point] == (link,)


def _pivot_moved(mechanism: Mechanism, point: str, target: complex) -> Mechanism:
    """The moving links keep their shapes, as far as they can."""
    frame = mechanism.links[FRAME]
    lengths = {ends: length for ends, length in frame.lengths.items() if point not in ends}
    freed = amend(mechanism, Ref("links", FRAME), lengths=lengths)
    return with_pins_fitted(mechanism, check(eased(freed, {FRAME: shape_of(mechanism, FRAME) | {point: target}})))
