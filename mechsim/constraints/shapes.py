"""The shape that a link takes to meet its typed lengths."""

import math
from collections.abc import Mapping
from itertools import combinations

import numpy as np

from mechsim.core.arrays import Complexes, cross
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import Mechanism

# A drawn length this near to the typed one, as a share of it, differs only by the rounding of a file.
_MET = 1e-11
_Bars = dict[tuple[int, int], float]


def reshape(mechanism: Mechanism, name: str, drawn: Mapping[str, complex]) -> dict[str, complex] | None:
    """The points of link `name`, moved least from `drawn` to meet its lengths; None if they already do."""
    link, metres = mechanism.links[name], mechanism.metres
    if all(abs(abs(drawn[a] - drawn[b]) / (v * metres) - 1) <= _MET for (a, b), v in link.lengths.items()):
        return None
    typed = {ends: length * metres for ends, length in link.lengths.items()}
    size = max(typed.values())
    origin = drawn[link.points[0]]
    start = np.array([(drawn[point] - origin) / size for point in link.points])
    index = link.points.index
    bars = {(min(index(a), index(b)), max(index(a), index(b))): v / size for (a, b), v in typed.items()}
    # Points drawn in a line or on each other give no direction to move in, so the second try is bent.
    bend = 1e-3 * np.exp(2.4j * np.arange(len(start)))
    for guess in (start, start + bend):
        whole = len(start) <= 3 and len(bars) == math.comb(len(start), 2)
        shape = _fit(guess, bars) if whole else _straighten(_project(start, guess, bars), bars)
        if all(abs(abs(shape[a] - shape[b]) - length) < 1e-11 for (a, b), length in bars.items()):
            return {point: complex(z * size + origin) for point, z in zip(link.points, shape, strict=True)}
    message = tr("No shape of link “{link}” has all these lengths. Remove or correct one of them.", link=name)
    raise ModelError(message, ("links", name, "lengths"), links=[name])


def _fit(start: Complexes, bars: _Bars) -> Complexes:
    """A bar or a triangle with all its sides given, laid over `start` as closely as it goes."""
    corners = [0j, bars[0, 1]]
    if len(start) == 3:
        base, left, right = bars[0, 1], bars[0, 2], bars[1, 2]
        x = (base**2 + left**2 - right**2) / (2 * base)
        flat = base + left + right - 2 * max(base, left, right) < 1e-12
        height = 0.0 if flat else math.sqrt(max(left**2 - x**2, 0.0))
        corners.append(complex(x, math.copysign(height, cross(start[1] - start[0], start[2] - start[0]))))
    shape, middle = np.array(corners) - sum(corners) / len(corners), start.sum() / len(start)
    return middle + shape * np.exp(1j * np.angle(np.vdot(shape, start - middle)))


def _project(start: Complexes, shape: Complexes, bars: _Bars) -> Complexes:
    """The nearest shape to `start` with the lengths `bars`, searched from `shape`."""
    first, second = np.array(list(bars)).T
    wanted, rows = np.array(list(bars.values())), np.arange(len(bars))
    for count in range(200):
        apart = shape[first] - shape[second]
        length = np.abs(apart)
        slope = np.zeros((len(bars), len(shape)), complex)
        slope[rows, first] = apart / np.maximum(length, 1e-300)
        slope[rows, second] = -slope[rows, first]
        jacobian = slope.view(float)
        # Each step also slides back towards the sketch; the last ones only close the lengths.
        back = (start - shape).view(float) * (0.0 if count >= 140 else 1.0 if count < 20 else 0.3)
        step = back + np.linalg.lstsq(jacobian, wanted - length - jacobian @ back, rcond=1e-9)[0]
        reach = np.abs(step).max()
        shape = shape + step.view(complex) / max(1.0, 2 * reach)
        if reach < 1e-14:
            break
    return shape


def _straighten(shape: Complexes, bars: _Bars) -> Complexes:
    """Put three points exactly in line where their lengths add up, which iteration only approaches."""
    shape = shape.copy()
    for trio in combinations(sorted({point for ends in bars for point in ends}), 3):
        sides = list(combinations(trio, 2))
        if all(side in bars for side in sides):
            a, b = max(sides, key=bars.__getitem__)
            if abs(sum(bars[side] for side in sides) - 2 * bars[a, b]) < 1e-12:
                (middle,) = set(trio) - {a, b}
                share = bars[min(a, middle), max(a, middle)] / bars[a, b]
                shape[middle] = shape[a] + share * (shape[b] - shape[a])
    return shape
