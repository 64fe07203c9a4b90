"""Attaching Assur groups by their outer pairs, in proportions that let the mechanism go on moving."""

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from mechsim.core.arrays import Complexes, cross
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.building import add_pair, level_or_upright, new_link
from mechsim.editing.joints import Spot, point_at
from mechsim.editing.values import degrees, moving_holders, place
from mechsim.kinematics import Motion
from mechsim.model import FRAME, Mechanism, Slider

# The outer pairs of each group in the order that they are placed: R is a hinge and P a guide.
OUTER_PAIRS = {"RRR": "RR", "RRP": "RP", "RPR": "RR", "PRP": "PP", "RPP": "RP", "triad": "RRR"}


def attach_group(
    mechanism: Mechanism, kind: str, spots: Sequence[Spot], sweep: Motion | None = None, aim: complex = 0j
) -> Mechanism:
    """Attach a group of one of the kinds in `OUTER_PAIRS`, with its outer pairs at `spots`.

    A pair at a spot on nothing is made with the frame. With the `sweep` of the mechanism, new links are made
    long enough for all of it. `aim` is the direction of the last pair's guide, if that lies on no bar.
    """
    paths = [_path(mechanism, spot, sweep) for spot in spots]
    reach = float(abs(paths[0] - paths[1]).max())
    hinges = []
    for spot, letter in zip(spots, OUTER_PAIRS[kind], strict=True):
        if letter == "R":
            mechanism, point = point_at(mechanism, spot, fixed=True)
            hinges.append(point)
    if kind in ("RRR", "RPR"):
        return (_rrr if kind == "RRR" else _rpr)(mechanism, hinges[0], hinges[1], reach)
    if kind == "triad":
        return _triad(mechanism, hinges)
    if kind == "PRP":
        return _prp(mechanism, spots[0], spots[1], aim)
    direction = _direction(mechanism, spots[1], spots[1].at - place(mechanism, hinges[0]), aim)
    return (_rrp if kind == "RRP" else _rpp)(mechanism, hinges[0], spots[1], direction)


def _path(mechanism: Mechanism, spot: Spot, sweep: Motion | None) -> Complexes:
    """Where `spot` goes over `sweep`, which may be of the mechanism drawn in another pose."""
    link = spot.link or next(iter(moving_holders(mechanism, spot.point) if spot.point else ()), None)
    if sweep is None or link is None:
        return np.array([spot.at])
    first, *others = mechanism.links[link].points
    drawn, at = sweep.geometry.points, spot.at - place(mechanism, first)
    turn = (
        (drawn[others[0]] - drawn[first]) / (place(mechanism, others[0]) - place(mechanism, first) or 1)
        if others
        else mechanism.metres
    )
    return sweep.jet_on(link, drawn[first] + at * turn)[0] / mechanism.metres


def _rounded(length: float) -> float:
    return float(f"{length:.2g}")


def _rrr(mechanism: Mechanism, first: str, second: str, reach: float) -> Mechanism:
    start, end = place(mechanism, first), place(mechanism, second)
    length = _rounded(0.7 * max(reach, abs(end - start)))
    rise = 1j * (end - start) * math.sqrt((length / abs(end - start)) ** 2 - 0.25)
    mechanism, inner = point_at(mechanism, Spot((start + end) / 2 + (rise if rise.imag >= 0 else -rise)))
    return new_link(new_link(mechanism, first, inner)[0], second, inner)[0]


def _rpr(mechanism: Mechanism, first: str, second: str, reach: float) -> Mechanism:
    # The lever goes on the fixed pivot, whichever was placed first.
    pin, pivot = (second, first) if FRAME in mechanism.holders[first] else (first, second)
    way = place(mechanism, pin) - place(mechanism, pivot)
    length = _rounded(1.35 * max(reach, abs(way)))
    mechanism, tip = point_at(mechanism, Spot(place(mechanism, pivot) + way / abs(way) * length))
    mechanism, block = new_link(mechanism, pin)
    mechanism, lever = new_link(mechanism, pivot, tip)
    return add_pair(mechanism, "sliders", Slider(block, lever, pin, along=(pivot, tip)))


def _direction(mechanism: Mechanism, guide: Spot, otherwise: complex, aim: complex = 0j) -> complex:
    """The direction of a guide: that of the side that it lies on, or `aim`, or else the axis nearer to `otherwise`."""
    if guide.side is None:
        return aim / abs(aim) if aim else level_or_upright(otherwise)
    way = place(mechanism, guide.side[1]) - place(mechanism, guide.side[0])
    return way / abs(way)


def _block_on(mechanism: Mechanism, point: str, guide: Spot, direction: complex) -> tuple[Mechanism, str]:
    mechanism, block = new_link(mechanism, point)
    pair = Slider(block, guide.link or FRAME, point, guide.side, None if guide.side else degrees(direction))
    return add_pair(mechanism, "sliders", pair), block


def _rrp(mechanism: Mechanism, hinge: str, guide: Spot, direction: complex) -> Mechanism:
    mechanism, inner = point_at(mechanism, Spot(guide.at))
    return _block_on(new_link(mechanism, hinge, inner)[0], inner, guide, direction)[0]


def _rpp(mechanism: Mechanism, hinge: str, guide: Spot, direction: complex) -> Mechanism:
    mechanism, block = new_link(mechanism, hinge)
    mechanism, point = point_at(mechanism, Spot(guide.at))
    mechanism, yoke = _block_on(mechanism, point, guide, direction)
    return add_pair(mechanism, "sliders", Slider(block, yoke, hinge, angle=degrees(1j * direction)))


def _prp(mechanism: Mechanism, first: Spot, second: Spot, aim: complex) -> Mechanism:
    if first.side is None and (second.side or not aim):
        first, second = second, first
    one = _direction(mechanism, first, 1j * aim or 1)
    other = _direction(mechanism, second, 1j * one, aim)
    if abs(cross(one, other)) < 0.02:
        raise InputError(tr("The two guides are parallel, so their blocks cannot meet."))
    crossing = first.at + one * cross(second.at - first.at, other) / cross(one, other)
    mechanism, inner = point_at(mechanism, Spot(crossing))
    return _block_on(_block_on(mechanism, inner, first, one)[0], inner, second, other)[0]


def _triad(mechanism: Mechanism, hinges: Sequence[str]) -> Mechanism:
    outer = np.array([place(mechanism, hinge) for hinge in hinges])
    middle = outer.mean()
    radius = 0.35 * abs(outer - middle).mean()
    thirds = np.exp(2j * np.pi / 3 * np.arange(3))
    plates = (
        middle + radius * cmath.rect(1, k * math.pi / 12) * thirds[::sense] for k, sense in product(range(24), (1, -1))
    )
    inner = []
    for corner in max(plates, key=_firmness(outer, middle)):
        mechanism, point = point_at(mechanism, Spot(complex(corner)))
        inner.append(point)
    mechanism = new_link(new_link(mechanism, hinges[0], inner[0])[0], *inner)[0]
    for hinge, point in zip(hinges[1:], inner[1:], strict=True):
        mechanism, _ = new_link(mechanism, hinge, point)
    return mechanism


def _firmness(outer: Complexes, middle: complex) -> Callable[[Complexes], float]:
    """How far a triad with a given plate is from its dead points, where the lines of its leads meet."""

    def measure(plate: Complexes) -> float:
        leads = plate - outer
        ways = leads / np.maximum(abs(leads), 1e-300)
        rows = np.array([ways.real, ways.imag, cross(plate - middle, ways)])
        return float(abs(np.linalg.det(rows)) * abs(leads).min())

    return measure
