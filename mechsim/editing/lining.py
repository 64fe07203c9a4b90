"""Keeping points in line: on the bar, or the side of a plate, that they were put on."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np

from mechsim.editing.shapes import Dimension, bar_ends, shape_of, side_under
from mechsim.editing.values import NOISE, moving_holders, place, span
from mechsim.model import FRAME, Link, Mechanism


class _Rider(NamedTuple):
    """A `point` that lies a `share` of the way from `start` to `end`."""

    point: str
    start: str
    end: str
    share: complex


def carrying_line(mechanism: Mechanism, point: str) -> tuple[str, str] | None:
    """The two joints that `point` is in line with, if it is a bare point of their bar and no joint itself."""
    if len(holders := mechanism.holders[point]) != 1 or holders == (FRAME,):
        return None
    shape = shape_of(mechanism, holders[0])
    joints = {other: at for other, at in shape.items() if len(mechanism.holders[other]) > 1}
    return bar_ends(joints) if bar_ends(shape) else None


def followers(mechanism: Mechanism, targets: Mapping[str, complex]) -> dict[str, complex]:
    """Where other points must go, for all that are in line to stay so as some move to `targets`.

    Points between others give way first, and the ends of bars only if that is not enough. Fixed pivots stay.
    """
    riders = _riders(mechanism, targets)
    held = {*targets, *mechanism.links[FRAME].points}
    inner = {rider.point for rider in riders}
    ends = {end for rider in riders for end in (rider.start, rider.end)}
    for free in (inner - held, (inner | ends) - held):
        if free and (found := _least_shifts(mechanism, riders, targets, sorted(free))) is not None:
            return found
    return {}


def _riders(mechanism: Mechanism, targets: Mapping[str, complex]) -> list[_Rider]:
    """The points on sides of links that the move may disturb, directly or through one another."""
    found, moved, seen = [], list(targets), set()
    for mover in moved:
        for link in (link for link in moving_holders(mechanism, mover) if link not in seen):
            seen.add(link)
            shape = shape_of(mechanism, link)
            for point, at in shape.items():
                if (side := side_under(mechanism, link, point)) and not _slides(mechanism, link, point, targets):
                    start, end = side
                    found.append(_Rider(point, start, end, (at - shape[start]) / (shape[end] - shape[start])))
                    moved += [other for other in (point, *side) if other not in moved]
    return found


def _slides(mechanism: Mechanism, link: str, point: str, targets: Mapping[str, complex]) -> bool:
    """Whether `point` need not keep its share: it is moved by itself, along its bar or off the side of a plate."""
    shape = shape_of(mechanism, link)
    if shape.keys() & targets.keys() != {point}:
        return False
    return not bar_ends(shape) or bar_ends(shape | {point: targets[point]}) is not None


def _least_shifts(
    mechanism: Mechanism, riders: Collection[_Rider], targets: Mapping[str, complex], free: list[str]
) -> dict[str, complex] | None:
    """The nearest places of the `free` points at which all `riders` keep their shares; None if there are none."""
    matrix, misses = np.zeros((len(riders), len(free)), complex), np.zeros(len(riders), complex)
    for row, rider in enumerate(riders):
        for point, weight in ((rider.point, -1), (rider.start, 1 - rider.share), (rider.end, rider.share)):
            if point in free:
                matrix[row, free.index(point)] = weight
            elif point in targets:
                misses[row] -= weight * (targets[point] - place(mechanism, point))
    shifts, least = np.linalg.lstsq(matrix, misses, rcond=None)[0], NOISE * span(mechanism)
    if abs(matrix @ shifts - misses).max() > 100 * least:
        return None
    shifted = zip(free, shifts.tolist(), strict=True)
    return {point: place(mechanism, point) + shift for point, shift in shifted if abs(shift) > least}


def uncontested(link: Link, ends: tuple[str, str]) -> dict[tuple[str, str], float]:
    """The typed lengths of a straight `link`, without those that would bend it when the one between `ends` changes."""
    others = nx.Graph(key for key in link.lengths if set(key) != set(ends))
    with suppress(nx.NetworkXNoPath, nx.NodeNotFound):
        while True:
            # Of each chain that also spans the distance, the length typed last gives way.
            chain = [set(step) for step in pairwise(nx.shortest_path(others, *ends))]
            others.remove_edge(*next(key for key in reversed(list(link.lengths)) if set(key) in chain))
    return {key: length for key, length in link.lengths.items() if set(key) == set(ends) or others.has_edge(*key)}


def stretched_bar(mechanism: Mechanism, dimension: Dimension, length: float) -> dict[str, complex]:
    """The shape of a straight link when `dimension` becomes `length`. Its other typed lengths must be `uncontested`.

    Points with no typed length stay put, but one in the middle stays in the middle, and none is overtaken.
    """
    link, shape = mechanism.links[dimension.link], shape_of(mechanism, dimension.link)
    tied = nx.Graph(key for key in link.lengths if set(key) != set(dimension.ends))
    tied.add_nodes_from(shape)
    still, mover = sorted(
        dimension.ends, key=lambda end: (not nx.has_path(tied, end, link.points[0]), link.points.index(end))
    )
    way = shape[mover] - shape[still]
    ratio = length / abs(way)
    shares = {point: ((at - shape[still]) / way).real for point, at in shape.items()}
    loose = [point for point in nx.isolates(tied) if point not in dimension.ends and shares[point] > 0]
    new = shares | {point: shares[point] + ratio - 1 for point in nx.node_connected_component(tied, mover)}
    overtaken = any((shares[point] - 1) * (shares[point] - ratio) <= NOISE for point in loose)
    new |= {point: shares[point] * ratio for point in loose if overtaken or np.isclose(shares[point], 0.5)}
    return {point: shape[still] + way * share for point, share in new.items()}
