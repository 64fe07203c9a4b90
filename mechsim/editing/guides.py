"""The lines of sliders and slots."""

import cmath
import math
from dataclasses import replace
from typing import NamedTuple

from mechsim.constraints.checks import check
from mechsim.core.arrays import cross
from mechsim.editing.posing import settled
from mechsim.editing.reshaping import fitted
from mechsim.editing.shapes import shape_of
from mechsim.editing.values import amend, as_xy, degrees, drop, part, place, put, span, tidy
from mechsim.model import FRAME, Mechanism, Ref


class Offset(NamedTuple):
    """The distance of the line of the slider or slot `pair` from a `point` of its guide."""

    pair: str
    point: str


def direction_of(mechanism: Mechanism, name: str) -> complex:
    """The unit vector along the line of the slider or slot `name`."""
    pair = mechanism.guided[name]
    if pair.along is None:
        return cmath.rect(1, math.radians(pair.angle or 0.0))
    way = place(mechanism, pair.along[1]) - place(mechanism, pair.along[0]) or 1
    return way / abs(way)


def by_angle(mechanism: Mechanism, name: str) -> Mechanism:
    """The same line, given by its angle alone, so that it needs no point of its guide."""
    angle = mechanism.guided[name].angle
    angle = degrees(direction_of(mechanism, name)) if angle is None else angle
    return amend(mechanism, mechanism.pairs[name], along=None, through=None, angle=angle)


def set_line(
    mechanism: Mechanism,
    name: str,
    along: tuple[str, str] | None = None,
    angle: float | None = None,
    through: str | None = None,
) -> Mechanism:
    """Give a slider or slot another line, and bring its point onto it. With no `angle`, the present one stays."""
    mechanism = by_angle(settled(mechanism), name)
    angle = None if along else mechanism.guided[name].angle if angle is None else angle
    return fitted(check(amend(mechanism, mechanism.pairs[name], along=along, angle=angle, through=through)))


def offset(mechanism: Mechanism, name: str, point: str) -> float:
    """How far to the left of `point`, looking along the line, the line of `name` passes."""
    apart = place(mechanism, mechanism.guided[name].point) - place(mechanism, point)
    return tidy(cross(direction_of(mechanism, name), apart), span(mechanism))


def offsets_of(mechanism: Mechanism) -> list[Offset]:
    """Each fixed guide's offset from the pivot that the fewest links part from its slider."""
    found = []
    for name, pair in mechanism.guided.items():
        reached = [pair.point] if pair.guide == FRAME and pair.along is None else []
        # A yoke has no hinge of its own, and is reached through the blocks that run in it.
        if reached and all(len(mechanism.holders[point]) == 1 for point in mechanism.links[pair.link].points):
            reached += [other.point for other in mechanism.guided.values() if other.guide == pair.link]
        for point in reached:
            if FRAME in mechanism.holders[point]:
                found.append(Offset(name, point))
                break
            near = (other for link in mechanism.holders[point] for other in mechanism.links[link].points)
            reached += [other for other in dict.fromkeys(near) if other not in reached]
    return found


def set_offset(mechanism: Mechanism, name: str, point: str, distance: float) -> Mechanism:
    """Shift the line of `name` to the `offset` `distance` from `point`, with every length kept."""
    mechanism = by_angle(settled(mechanism), name)
    runner = mechanism.guided[name].point
    shapes = {link: shape_of(mechanism, link) for link in mechanism.holders[runner]}
    shift = 1j * direction_of(mechanism, name) * (distance - offset(mechanism, name, point))
    return fitted(put(mechanism, Ref("points", runner), as_xy(place(mechanism, runner) + shift)), shapes)


def convert(mechanism: Mechanism, ref: Ref, table: str) -> Mechanism:
    """Make the slider or slot `ref` one of `table`: "sliders" or "slots"."""
    pair = part(mechanism, ref)
    return put(drop(mechanism, [ref]), Ref(table, ref.name), replace(pair, length=None) if table == "slots" else pair)
