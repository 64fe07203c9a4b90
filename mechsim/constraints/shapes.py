"""The shape that a link takes to meet its typed lengths. Here lengths are shares of the longest of them."""

import math
from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from mechsim.core.arrays import Complexes, Floats, cross
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import Mechanism

# Lengths this near are equal: they differ only by the rounding of a file.
_MET = 1e-11
# A point drawn this near to the line through two others is meant to be on it, as rounded coordinates leave it.
_DRAWN_IN_LINE = 1e-4
# Lines are looked for among so many points of a link at most.
_MOST_POINTS = 40
# A singular value below this belongs to a constraint that only repeats others.
_REPEATED = 1e-9
# For so many steps, each slides back this share of the way to the sketch. The last ones only close the lengths.
_SLIDES = [1.0] * 20 + [0.3] * 120 + [0.0] * 60
_LAST_STEP = 1e-14
# Points in a line or on each other give no direction to move in, so a second try starts bent by this much.
_BEND = 1e-3

# Typed lengths, by the indices of their points in rising order.
_Bars = dict[tuple[int, int], float]
# The indices of a line's two ends, and of a point between them.
_Trio = tuple[int, int, int]


def reshape(mechanism: Mechanism, name: str, drawn: Mapping[str, complex]) -> dict[str, complex] | None:
    """The points of link `name`, moved least from `drawn` to meet its lengths; None if they already do.

    Points whose lengths add up are put exactly in line, and points that are drawn in line stay so if they can.
    """
    link, metres = mechanism.links[name], mechanism.metres
    if all(abs(abs(drawn[a] - drawn[b]) / (typed * metres) - 1) <= _MET for (a, b), typed in link.lengths.items()):
        return None
    longest, origin, index = max(link.lengths.values()), drawn[link.points[0]], link.points.index
    start = np.array([(drawn[point] - origin) / (longest * metres) for point in link.points])
    bars = {(min(map(index, ends)), max(map(index, ends))): typed / longest for ends, typed in link.lengths.items()}
    least_miss = math.inf
    for shape in _attempts(start, bars):
        miss = max(abs(abs(shape[a] - shape[b]) - length) for (a, b), length in bars.items())
        if miss < _MET:
            return dict(zip(link.points, (shape * (longest * metres) + origin).tolist(), strict=True))
        least_miss = min(least_miss, miss)
    message = tr(
        "No shape of link “{link}” has all these lengths: the nearest misses by {miss:.2g} {unit}. "
        "Remove or correct one of them.",
        link=name,
        miss=least_miss * longest,
        unit=tr(mechanism.unit),
    )
    raise ModelError(message, ("links", name, "lengths"), links=[name])


def _attempts(start: Complexes, bars: _Bars) -> Iterator[Complexes]:
    """Shapes that may have the lengths, the best first."""
    if len(start) <= 3 and len(bars) == math.comb(len(start), 2):
        yield _bar_or_triangle(start, bars)
        return
    straight = _straight_shapes(len(start), bars)
    bent = start + _BEND * np.exp(2.4j * np.arange(len(start)))
    if lines := drawn_in_line(start, _DRAWN_IN_LINE):
        shape = _project(start, start, bars, straight, lines)
        if abs(off_line(shape, lines)).max() < _MET:
            yield shape
    yield _project(start, start, bars, straight, [])
    yield _project(start, bent, bars, straight, [])


def _bar_or_triangle(start: Complexes, bars: _Bars) -> Complexes:
    """One with all its sides given, laid over `start` as closely as it goes."""
    corners = [0j, bars[0, 1]]
    if len(start) == 3:
        base, left, right = bars[0, 1], bars[0, 2], bars[1, 2]
        x = (base**2 + left**2 - right**2) / (2 * base)
        flat = base + left + right - 2 * max(base, left, right) < _MET / 2
        height = 0.0 if flat else math.sqrt(max(left**2 - x**2, 0.0))
        corners.append(complex(x, math.copysign(height, cross(start[1] - start[0], start[2] - start[0]))))
    shape, middle = np.array(corners) - sum(corners) / len(corners), start.sum() / len(start)
    return middle + shape * np.exp(1j * np.angle(np.vdot(shape, start - middle)))


def _straight_shapes(count: int, bars: _Bars) -> Floats:
    """An orthonormal basis, as columns, of the shapes that are straight wherever the lengths add up.

    There the lengths alone are singular, so iteration would only creep towards the line. But each point between has a
    known share of the way, which is a linear condition. A line gives further distances, which may add up in turn.
    """
    basis, units = np.eye(count), np.eye(count)
    while len(bars) > 2:
        ways = _shortest_ways(count, bars)
        conditions = [
            units[between] - units[a] - (units[b] - units[a]) * ways[a, between] / length
            for (a, b), length in bars.items()
            for between in np.flatnonzero(ways[a] + ways[b] - length < _MET / 2)
            if between not in (a, b)
        ]
        if not conditions or abs(np.array(conditions) @ basis).max() < _REPEATED:
            break
        _, values, right = np.linalg.svd(conditions)
        basis = right[(values > _REPEATED).sum() :].T
        bars = _distances_in_line(basis, bars) | bars
    return basis


def _shortest_ways(count: int, bars: _Bars) -> Floats:
    """The length of the shortest chain of bars between each two points (Floyd-Warshall)."""
    ways = np.where(np.eye(count, dtype=bool), 0.0, np.inf)
    for (a, b), length in bars.items():
        ways[a, b] = ways[b, a] = length
    for through in {point for ends in bars for point in ends}:
        ways = np.minimum(ways, ways[:, through, None] + ways[through])
    return ways


def _distances_in_line(basis: Floats, bars: _Bars) -> _Bars:
    """The distance between any two points that lie in the line of one of `bars` in all the shapes of `basis`."""
    found: _Bars = {}
    for (a, b), length in bars.items():
        along, offsets = basis[b] - basis[a], basis - basis[a]
        shares = offsets @ along / max(along @ along, _REPEATED)
        members = np.flatnonzero(abs(offsets - shares[:, None] * along).max(axis=1) < _REPEATED).tolist()
        found |= {(i, j): length * abs(shares[j] - shares[i]) for i, j in combinations(members, 2)}
    return {ends: length for ends, length in found.items() if length > _REPEATED}


def drawn_in_line(start: Complexes, share: float) -> list[_Trio]:
    """Each point that lies between two others to a `share` of their distance, after the farthest such two."""
    found: list[_Trio] = []
    lines: list[set[int]] = []
    distances = {(a, b): abs(start[a] - start[b]) for a, b in combinations(range(min(len(start), _MOST_POINTS)), 2)}
    for a, b in sorted(distances, key=distances.__getitem__, reverse=True):
        if distances[a, b] and not any({a, b} <= line for line in lines):
            local = (start - start[a]) / (start[b] - start[a])
            on_it = (abs(local.imag) < share) & (abs(local.real - 0.5) < 0.5 - share)
            found += [(a, b, between) for between in np.flatnonzero(on_it).tolist()]
            lines.append({a, b, *np.flatnonzero(on_it).tolist()})
    return found


def off_line(shape: Complexes, lines: list[_Trio]) -> Floats:
    """For each of `lines`, twice the area of its three points."""
    return np.array([cross(shape[b] - shape[a], shape[between] - shape[a]) for a, b, between in lines])


def _project(start: Complexes, guess: Complexes, bars: _Bars, basis: Floats, lines: list[_Trio]) -> Complexes:
    """The nearest shape to `start` among those of `basis` with the lengths `bars` and the `lines`, from `guess`."""
    first, second = np.array(list(bars)).T
    wanted, ends = np.array(list(bars.values())), basis[first] - basis[second]
    target, weights = basis.T @ start, basis.T @ guess
    for slide in _SLIDES:
        shape, apart = basis @ weights, ends @ weights
        # Each gradient by the weights is a row of complex numbers, (∂/∂x, ∂/∂y).
        slopes = list(np.sign(apart)[:, None] * ends)
        for a, b, between in lines:
            side, reach = shape[b] - shape[a], shape[between] - shape[a]
            slopes.append(1j * (side * (basis[between] - basis[a]) - reach * (basis[b] - basis[a])))
        jacobian, misses = np.array(slopes).view(float), np.append(wanted - abs(apart), -off_line(shape, lines))
        back = slide * (target - weights).view(float)
        step = back + np.linalg.lstsq(jacobian, misses - jacobian @ back, rcond=_REPEATED)[0]
        weights = weights + step.view(complex) / max(1.0, 2 * abs(step).max())
        if abs(step).max() < _LAST_STEP:
            break
    return basis @ weights
