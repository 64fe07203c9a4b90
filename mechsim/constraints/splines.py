"""Smooth curves through given points: the centre line of a slot, or the profile of a cam."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from mechsim.core.arrays import Complexes, Floats, Series, cross, dot, rotation

# A curve is sampled so many times between two of its points, and so many times in all at least.
_SAMPLES_A_SPAN, _LEAST_SAMPLES = 8, 720
# From a sample, so many steps of Newton's method leave only rounding.
_ROUNDS = 6
# Where a curve comes close to itself, the nearest sample may lie on the wrong stretch, so several are tried.
_TRIED = 4
_TINY = 1e-300


@dataclass(frozen=True)
class Spline:
    """The cubic spline `through` points, or the curve that runs `offset` to its right.

    Its parameter goes from 0 to 2π, in proportion to the chords, and repeats if the curve is `closed`.
    """

    through: tuple[complex, ...]
    closed: bool
    offset: float = 0.0

    def moved(self, move: Callable[[complex], complex]) -> "Spline":
        """The same curve, with each of its points where `move` takes it."""
        return replace(self, through=tuple(map(move, self.through)))

    @cached_property
    def counter_clockwise(self) -> "Spline":
        """The same closed curve, run with its inside on the left."""
        places = self.at(self.samples)[0]
        area = cross(places[:-1] - places[0], places[1:] - places[0]).sum()
        return self if area > 0 else replace(self, through=self.through[::-1])

    @cached_property
    def samples(self) -> Floats:
        """Parameters from end to end, close enough to draw the curve by."""
        knots = self._cubic.x
        count = max(_SAMPLES_A_SPAN, math.ceil(_LEAST_SAMPLES / (len(knots) - 1)))
        return np.append(np.linspace(knots[:-1], knots[1:], count, endpoint=False, axis=1), math.tau)

    def at(self, u: Series) -> tuple[Series, Series, Series]:
        """The places at the parameters `u`, with their first and second derivatives."""
        place, first, second = (self._cubic(u, order) for order in range(3))
        if not self.offset:
            return place, first, second
        ratio, right = second / first, -1j * self.offset * first / abs(first)
        turning, turning_rate = ratio.imag, (self._cubic(u, 3) / first - ratio**2).imag
        return place + right, first + 1j * turning * right, second + (1j * turning_rate - turning**2) * right

    def bend(self, u: Series) -> tuple[Series, Series]:
        """The unit tangent at `u`, and the curvature, positive where the curve turns left."""
        _, first, second = self.at(u)
        return first / abs(first), cross(first, second) / abs(first) ** 3

    def nearest(self, places: Series) -> Series:
        """The parameter of the curve's point that is nearest to each of `places`."""
        target = np.nan_to_num(np.asarray(places, complex))[..., None]
        _, found = self._tree.query(np.concatenate([target.real, target.imag], axis=-1), _TRIED)
        u = self.samples[found]
        for _ in range(_ROUNDS):
            place, first, second = self.at(u)
            u = self._stepped(u, dot(first, target - place), abs(first) ** 2 + dot(second, place - target))
        return _best(u, -abs(self.at(u)[0] - target)) + 0 * np.real(places)

    def distance(self, place: complex) -> float:
        """How far `place` is from the curve."""
        return float(abs(self.at(self.nearest(place))[0] - place))

    def farthest(self, angles: Series) -> Series:
        """The parameter where a line touches the closed curve from outside, if its normal has each of `angles`."""
        corners, normals = self._hull
        known = np.nan_to_num(np.asarray(angles, float))[..., None]
        edge = np.searchsorted(normals, (known - normals[0]) % math.tau + normals[0])
        u, normal = self.samples[corners[(edge + np.array([-1, 0, 1])) % len(corners)]], rotation(known)
        for _ in range(_ROUNDS):
            _, first, second = self.at(u)
            u = self._stepped(u, dot(normal, first), -dot(normal, second))
        return _best(u, dot(normal, self.at(u)[0])) + 0 * angles

    def hollows(self) -> Floats:
        """The angle of the normal of each line that bridges a hollow of the closed curve."""
        corners, normals = self._hull
        skipped = (np.roll(corners, -1) - corners) % (len(self.samples) - 1)
        return normals[skipped > 1]

    def _stepped(self, u: Floats, slope: Floats, stiffness: Floats) -> Floats:
        """A step of Newton's method up a `slope`, which goes no further than from one sample to the next."""
        longest = np.diff(self.samples).max()
        u = u + slope / np.maximum(stiffness, abs(slope) / longest + _TINY)
        return u if self.closed else u.clip(0, math.tau)

    @cached_property
    def _cubic(self) -> Any:
        from scipy.interpolate import CubicSpline

        points = np.array(self.through + self.through[:1] if self.closed else self.through)
        chords = np.append(0, abs(np.diff(points)).cumsum())
        return CubicSpline(math.tau * chords / chords[-1], points, bc_type="periodic" if self.closed else "not-a-knot")

    @cached_property
    def _rows(self) -> Floats:
        """The sampled places, each once, as rows of (x, y)."""
        places: Complexes = self.at(self.samples[:-1] if self.closed else self.samples)[0]
        return np.column_stack([places.real, places.imag])

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import KDTree

        return KDTree(self._rows)

    @cached_property
    def _hull(self) -> tuple[np.ndarray, Floats]:
        """The samples on the convex hull, and the rising angles of the normals of the edges that start at them."""
        from scipy.spatial import ConvexHull

        corners = ConvexHull(self._rows).vertices
        places = self.at(self.samples[corners])[0]
        return corners, np.unwrap(np.angle(-1j * (np.roll(places, -1) - places)))


def _best(candidates: Floats, merits: Floats) -> Series:
    return np.take_along_axis(candidates, merits.argmax(axis=-1)[..., None], axis=-1)[..., 0][()]
