"""Edits that remove what a diagnosis has found."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain, combinations
from operator import itemgetter
from typing import NamedTuple

from mechsim.analysis import Analysis
from mechsim.constraints.assembly import assemble
from mechsim.constraints.pairs import curved_pairs, wheels_of
from mechsim.core.errors import MechsimError
from mechsim.core.numbers import number
from mechsim.core.translation import tr
from mechsim.editing import building, driving, joints
from mechsim.editing.exact import make_exact
from mechsim.editing.joints import Spot
from mechsim.editing.posing import as_assembled, settled
from mechsim.editing.removal import delete
from mechsim.editing.reshaping import move_points
from mechsim.editing.shapes import bar_ends, foot_on, shape_of, side_under
from mechsim.editing.snapping import Snapper
from mechsim.editing.values import drop, moving_holders, place, span
from mechsim.editing.welding import weld
from mechsim.model import FRAME, Mechanism, Ref
from mechsim.structure.mobility import Freedom

# A point this near to another or to a bar, as a share of the drawing's size, was probably meant to be on it.
_NEAR = 0.08
# The freedoms that a hinge takes away, and a weld or a block on a fixed guide.
_HINGE, _WELD = 2, 1
# The search takes points times links, so it is left out in huge drawings.
_MOST_LINKS = 60


class Mend(NamedTuple):
    """An `edit` on offer. `label` is on its button, and names its step of undo; `reason` says what is wrong.

    Mends with the same reason are alternatives. `places` are where the fault is, in the mechanism's unit. With
    `unfinished`, it may be no fault but only what has yet to be drawn.
    """

    label: str
    reason: str
    edit: Callable[[Mechanism], Mechanism]
    places: tuple[complex, ...] = ()
    unfinished: bool = False


def _doubled_loads(mechanism: Mechanism) -> Iterator[Mend]:
    """A load against the motion beside a resistance on the same link is most likely left over from an example."""
    resisted = {load.link for load in mechanism.loads.values() if load.resists}
    for name, load in mechanism.loads.items():
        if load.link in resisted and (load.when == "opposing" or load.tabulated):
            reason = tr(
                "Link {link} has both a resistance and the load “{name}”, and they add up.",
                link=mechanism.title(load.link),
                name=name,
            )
            yield Mend(tr("Delete “{name}”", name=name), reason, partial(drop, refs=[Ref("loads", name)]))


def mends(analysis: Analysis) -> list[Mend]:
    """The mends for the mechanism of `analysis`, the likeliest first."""
    found = [Mend(tr("Make exact"), misfit.explain(), make_exact) for misfit in analysis.misfits[:1]]
    found += _doubled_loads(analysis.mechanism)
    structure = analysis.structure
    if structure is None or structure.freedom.runs or len(analysis.mechanism.links) > _MOST_LINKS:
        return found
    drawn, freedom = as_assembled(analysis.geometry), structure.freedom
    # One freedom must be left for the mechanism to move.
    spare = min(freedom.missing, freedom.mobility - len(freedom.idle) - 1)
    if spare >= _HINGE:
        found += chain(_near_misses(drawn), _crossings(drawn, freedom))
    if spare >= _WELD:
        found += chain(_split_links(drawn, freedom), _loose_ends(drawn, freedom, spare))
    return [*found, *_pinned_levers(drawn, freedom), *_spare_drivers(drawn, freedom), *_missing_drivers(drawn, freedom)]


def _open_points(mechanism: Mechanism) -> list[str]:
    """The points that only one link holds, but for those that mark its center or a path."""
    marking = {*mechanism.trace, *(link.center for link in mechanism.links.values())}
    return [point for point, holders in mechanism.holders.items() if len(holders) == 1 and point not in marking]


def _near_misses(mechanism: Mechanism) -> list[Mend]:
    """Points that just miss another point, and then those that just miss a bar; the nearest first."""
    reach, opened = _NEAR * span(mechanism), _open_points(mechanism)
    gaps = sorted(
        (abs(place(mechanism, point) - place(mechanism, other)), point, other)
        for point, other in combinations(mechanism.points, 2)
        if (point in opened or other in opened) and joints.can_merge(mechanism, point, other)
    )
    # A gap as large as a short crank is no slip of the hand.
    found = [
        _gap_mend(mechanism, gap, *ends)
        for gap, *ends in gaps
        if gap <= reach and gap < _shortest_arm(mechanism, ends) / 2
    ]
    pivots = [point for point in opened if mechanism.holders[point] == (FRAME,)]
    for point in dict.fromkeys([*pivots, *opened]):
        taken = {*mechanism.holders[point], *(pair.guide for pair in mechanism.guided.values() if pair.point == point)}
        side = Snapper(mechanism, reach, reach, ignored=[point]).side(place(mechanism, point), 1.0)
        if side and side.link and side.side and side.link not in taken:
            found.append(_side_mend(mechanism, point, side.link, side.side))
    return found


def _shortest_arm(mechanism: Mechanism, points: Iterable[str]) -> float:
    shapes = ((point, shape_of(mechanism, link)) for point in points for link in moving_holders(mechanism, point))
    arms = (abs(at - shape[point]) for point, shape in shapes for other, at in shape.items() if other != point)
    return min(arms, default=math.inf)


def _gap_mend(mechanism: Mechanism, gap: float, first: str, second: str) -> Mend:
    def firmness(point: str) -> tuple[bool, int]:
        return FRAME in mechanism.holders[point], len(mechanism.holders[point])

    into, point = sorted((first, second), key=firmness, reverse=True)
    values = {"point": point, "other": into, "gap": number(gap, 3), "unit": tr(mechanism.unit)}
    reason = tr("{point} is {gap} {unit} from {other}, and is not joined to it.", **values)
    places = place(mechanism, point), place(mechanism, into)
    return Mend(tr("Join {point} to {other}", **values), reason, partial(_joined, point=point, into=into), places)


def _joined(mechanism: Mechanism, point: str, into: str) -> Mechanism:
    """Bring `point` to `into` and merge them, with the typed lengths kept if they can be."""
    drawn = settled(mechanism)
    moved = move_points(drawn, {point: place(drawn, into)})
    with suppress(MechsimError):
        return as_assembled(assemble(joints.merge(replace(moved, links=drawn.links), point, into)))
    return joints.merge(moved, point, into)


def _side_mend(mechanism: Mechanism, point: str, link: str, side: tuple[str, str]) -> Mend:
    at = place(mechanism, point)
    gap = abs(at - foot_on(place(mechanism, side[0]), place(mechanism, side[1]), at))
    values = {"point": point, "link": mechanism.title(link), "gap": number(gap, 3), "unit": tr(mechanism.unit)}
    if side_under(mechanism, link, point):
        reason = tr("{point} lies on link {link}, but is not joined to it.", **values)
    else:
        reason = tr("{point} is {gap} {unit} off link {link}, and is not joined to it.", **values)
    label = tr("Hinge link {link} at {point}", **values)
    return Mend(label, reason, lambda m: building.hinge_onto(settled(m), point, link, side), (at,))


def _crossings(mechanism: Mechanism, freedom: Freedom) -> Iterator[Mend]:
    size, sliding = span(mechanism), [{pair.link, pair.guide} for pair in mechanism.guided.values()]
    for spot in Snapper(mechanism, size, size).crossings():
        if set(spot.links) <= set(freedom.free) and set(spot.links) not in sliding:
            first, second = map(mechanism.title, spot.links)
            reason = tr("Links {first} and {second} cross with no hinge.", first=first, second=second)
            yield Mend(tr("Hinge them"), reason, partial(_at_spot, building.add_hinge, spot), (spot.at,), True)


def _at_spot(edit: Callable[[Mechanism, Spot], Mechanism], spot: Spot, mechanism: Mechanism) -> Mechanism:
    return edit(settled(mechanism), spot)


def _split_links(mechanism: Mechanism, freedom: Freedom) -> Iterator[Mend]:
    """Two links at a hinge that look like one: a wheel and its crank, or a bar and its extension."""
    wheels, driven = wheels_of(mechanism), {driver.link for driver in mechanism.drivers.values()}
    for point in mechanism.points:
        for links in combinations(moving_holders(mechanism, point), 2):
            shapes = [shape_of(mechanism, link) for link in links]
            keyed = FRAME in mechanism.holders[point] and len(wheels.intersection(links)) == 1
            # A rod is often drawn in line with its crank.
            straight = all(map(bar_ends, shapes)) and bar_ends(shapes[0] | shapes[1]) and driven.isdisjoint(links)
            if (keyed or straight) and not set(links).isdisjoint(freedom.free):
                first, second = map(mechanism.title, links)
                values = {"first": first, "second": second, "point": point}
                reason = tr("Links {first} and {second} turn separately about {point}.", **values)
                edit = partial(weld, first=links[0], second=links[1])
                yield Mend(tr("Weld them"), reason, edit, (place(mechanism, point),), True)


def _loose_ends(mechanism: Mechanism, freedom: Freedom, spare: int) -> Iterator[Mend]:
    paired = {link for pair in mechanism.guided.values() for link in (pair.link, pair.guide)} | wheels_of(mechanism)
    paired.update(link for pair in curved_pairs(mechanism) for link in pair.paired)
    for point in _open_points(mechanism):
        (link,) = mechanism.holders[point]
        hinges = [other for other in mechanism.links[link].points if other in mechanism.pairs]
        if link not in freedom.free or link in paired or len(hinges) > 1:
            continue
        spot, title = Spot(place(mechanism, point), point), mechanism.title(link)
        reason = tr("The end {point} of link {link} is loose.", point=point, link=title)
        edits = {tr("Fix it to the frame"): partial(_at_spot, building.add_pivot, spot)} if spare >= _HINGE else {}
        edits[tr("Put a slider on it")] = partial(_at_spot, building.add_slider, spot)
        edits[tr("Delete the link")] = partial(delete, refs=[Ref("links", link)])
        yield from (Mend(label, reason, edit, (spot.at,), True) for label, edit in edits.items())


def _pinned_levers(mechanism: Mechanism, freedom: Freedom) -> Iterator[Mend]:
    """Pins that lock bars by being hinged to them, where they would slide along them."""
    driven, pins = {driver.link for driver in mechanism.drivers.values()}, []
    for point, holders in reversed(list(mechanism.holders.items())):
        if len(holders) == 2 and set(holders) <= set(freedom.locked):
            bars = [link for link in holders if link not in driven and bar_ends(shape_of(mechanism, link))]
            passing = [link for link in bars if side_under(mechanism, link, point)]
            # A bar that runs on past the pin is the likeliest guide, but two that do are hinged on purpose.
            if bars and len(passing) < 2:
                pins.append((not passing, point, (passing or bars)[-1]))
    for _, point, link in sorted(pins, key=itemgetter(0)):
        spot, title = Spot(place(mechanism, point), point), mechanism.title(link)
        edit = partial(_at_spot, partial(building.add_slider, toward=Spot(spot.at, link=link)), spot)
        label = tr("Let {point} slide on link {link}", point=point, link=title)
        yield Mend(label, tr("The hinges leave these links no motion."), edit, (spot.at,))


def _spare_drivers(mechanism: Mechanism, freedom: Freedom) -> list[Mend]:
    if not freedom.excess or freedom.locked:
        return []
    spare = {name: mechanism.drivers[name] for name in driving.spare_drivers(mechanism)}
    places = tuple(place(mechanism, d.pivot or mechanism.guided[str(d.slider)].point) for d in spare.values())
    reason = tr("There are more drivers than freedoms.")
    labels = {
        name: tr("Stop driving link {link}", link=mechanism.title(mechanism.driven(d)[0])) for name, d in spare.items()
    }
    return [Mend(label, reason, partial(delete, refs=[Ref("drivers", name)]), places) for name, label in labels.items()]


def _missing_drivers(mechanism: Mechanism, freedom: Freedom) -> Iterator[Mend]:
    """A motor on each free link that has a fixed pivot, the shortest first, as it is likeliest to turn right round."""
    cranks = [(link, pivot) for pivot in mechanism.links[FRAME].points for link in moving_holders(mechanism, pivot)]
    cranks = [(link, pivot) for link, pivot in cranks if link in freedom.free]
    cranks.sort(
        key=lambda crank: max(abs(at - place(mechanism, crank[1])) for at in shape_of(mechanism, crank[0]).values())
    )
    sliders = {
        name: pair for name, pair in mechanism.sliders.items() if pair.guide == FRAME and pair.link in freedom.free
    }
    edits = {link: partial(driving.drive_link, link=link, pivot=pivot) for link, pivot in cranks}
    edits |= {pair.link: partial(driving.drive_slider, slider=name) for name, pair in sliders.items()}
    points = [*(pivot for _, pivot in cranks), *(pair.point for pair in sliders.values())]
    places, reason = tuple(place(mechanism, point) for point in points), tr("The mechanism lacks a driver.")
    for link, edit in edits.items():
        yield Mend(tr("Drive link {link}", link=mechanism.title(link)), reason, edit, places, True)
