"""Checks on dimensions: typed lengths that no shape can have, and lines drawn with no length."""

import heapq
import math
from collections import defaultdict
from collections.abc import Mapping

from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.model import rules
from mechsim.model.mechanism import Mechanism
from mechsim.model.parts import FRAME, Link

_Neighbours = Mapping[str, Mapping[str, float]]

# Lengths that add up this closely put their points in line.
_IN_LINE = 1e-11


def resolution(mechanism: Mechanism) -> float:
    """The distance, in the mechanism's unit, that cannot be told from none in a drawing of its size and place."""
    if not mechanism.points:
        return rules.SMALLEST
    xs, ys = zip(*mechanism.points.values(), strict=True)
    left, right, low, high = min(xs), max(xs), min(ys), max(ys)
    return max(1e-9 * math.hypot(right - left, high - low), 1e-15 * max(-left, right, -low, high), rules.SMALLEST)


def check_shape(mechanism: Mechanism, name: str, least: float) -> None:
    """The typed lengths of link `name` can be met, and a moving link of several points is longer than `least`."""
    link = mechanism.links[name]
    if link.lengths:
        _check_lengths(mechanism, name)
    elif name != FRAME and len(link.points) > 1:
        first = mechanism.points[link.points[0]]
        for point in link.points[1:]:
            if math.dist(first, mechanism.points[point]) > least:
                return
        fault = tr("Link “{link}” has zero length.", link=shorten(name))
        check_apart(mechanism, name, (link.points[0], link.points[1]), least, fault, ("links", name, "points"))


def check_apart(
    mechanism: Mechanism, link: str, ends: tuple[str, str], least: float, fault: str, place: rules.Place
) -> None:
    """Two points of `link` are drawn more than `least` apart, or typed lengths part them; if not, `fault` is so."""
    first, second = ends
    distance = math.dist(mechanism.points[first], mechanism.points[second])
    if distance > least or _parted(mechanism.links[link], first, second):
        return
    names = {"first": shorten(first), "second": shorten(second)}
    if distance:
        cause = tr(
            "Points “{first}” and “{second}” are {distance:g} apart, which is nothing on the scale of the drawing. "
            "Move them apart, or look for a coordinate that is far too large.",
            distance=distance,
            **names,
        )
    else:
        cause = tr("Points “{first}” and “{second}” coincide. Move one of them.", **names)
    raise ModelError(f"{fault} {cause}", place, links=[link])


def _neighbours(link: Link) -> _Neighbours:
    found: dict[str, dict[str, float]] = defaultdict(dict)
    for (first, second), length in link.lengths.items():
        found[first][second] = found[second][first] = length
    return found


def _parted(link: Link, first: str, second: str) -> bool:
    """Whether the two points have a typed distance, or different ones from a third point."""
    near = _neighbours(link)
    return second in near[first] or any(near[second].get(third, far) != far for third, far in near[first].items())


def _check_lengths(mechanism: Mechanism, name: str) -> None:
    link = mechanism.links[name]
    for ends, length in link.lengths.items():
        rules.two(ends, ("links", name, "lengths"))
        first, second = ends
        place = ("links", name, "lengths", first, second)
        rules.held(mechanism, name, first, place)
        rules.held(mechanism, name, second, place)
        rules.positive(length, place)
        if first == second:
            raise ModelError(tr("A length needs two different points."), place, links=[name])
        if (second, first) in link.lengths:
            raise ModelError(tr("This length is given twice, once from each end. Remove one."), place, links=[name])
    if len(link.lengths) > 2:
        _check_polygons(link, name)


def _check_polygons(link: Link, name: str) -> None:
    """No side of a polygon of typed lengths is longer than all its other sides together."""
    near = _neighbours(link)
    for (first, second), length in link.lengths.items():
        if found := _shorter_way(near, first, second, length * (1 - _IN_LINE)):
            total, way = found
            message = tr(
                "These lengths break the triangle inequality: {side} = {length:.12g} is more than the way "
                "{way} = {total:.12g}. Shorten the first, or lengthen the others.",
                side=shorten(f"{first}–{second}"),
                length=length,
                way=shorten("–".join(way)),
                total=total,
            )
            raise ModelError(message, ("links", name, "lengths", first, second), links=[name])


def _shorter_way(near: _Neighbours, start: str, goal: str, bound: float) -> tuple[float, tuple[str, ...]] | None:
    """The length and the points of the shortest way from `start` to `goal`, if it is below `bound` (Dijkstra)."""
    queue: list[tuple[float, tuple[str, ...]]] = [(0.0, (start,))]
    seen = set()
    while queue:
        total, way = heapq.heappop(queue)
        if way[-1] == goal:
            return total, way
        if way[-1] not in seen:
            seen.add(way[-1])
            for point, length in near[way[-1]].items():
                if point not in seen and total + length < bound:
                    heapq.heappush(queue, (total + length, (*way, point)))
    return None
