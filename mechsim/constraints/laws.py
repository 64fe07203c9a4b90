"""The laws of motion of cams and drivers. A law f(u) rises from 0 to 1 as u does, and is made of smooth pieces."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

from mechsim.core.arrays import Series
from mechsim.core.translation import phrase
from mechsim.model.parts import Curve, Phase


@dataclass(frozen=True)
class Piece:
    """From `start` for `width`: polynomial(t) + amplitude·sin(frequency·t + shift), where t counts from `start`."""

    start: float
    width: float
    polynomial: Polynomial
    amplitude: float = 0.0
    frequency: float = 1.0
    shift: float = 0.0

    def at(self, t: Series, order: int = 0) -> Series:
        """The derivative of that `order`."""
        wave = np.sin(self.frequency * t + self.shift + order * math.pi / 2)
        return self.polynomial.deriv(order)(t) + self.amplitude * self.frequency**order * wave

    def stretched(self, along: float, up: float, start: float = 0.0, base: float = 0.0) -> "Piece":
        """The piece with its argument and value multiplied by `along` and `up`, then moved by `start` and `base`."""
        polynomial = up * self.polynomial(Polynomial([0, 1 / along])) + base
        wave = up * self.amplitude, self.frequency / along, self.shift
        return Piece(start + along * self.start, along * self.width, polynomial, *wave)

    def cut(self, low: float, high: float) -> "Piece":
        """The part between two arguments; its width is not positive if it has none there."""
        skipped = max(low - self.start, 0.0)
        polynomial, shift = self.polynomial(Polynomial([skipped, 1])), self.shift + self.frequency * skipped
        width = min(self.width, high - self.start) - skipped
        return replace(self, start=self.start + skipped, width=width, polynomial=polynomial, shift=shift)


def _polynomial(*coefficients: float) -> list[Piece]:
    return [Piece(0.0, 1.0, Polynomial(coefficients))]


def _integrated(accelerations: Iterable[Piece]) -> list[Piece]:
    """The law whose acceleration has this shape: it starts from rest, and is scaled to end at 1."""
    pieces, start, value, slope = [], 0.0, 0.0, 0.0
    for given in (piece for piece in accelerations if piece.width > 0):
        bare = replace(
            given, start=start, polynomial=given.polynomial.integ(2), amplitude=-given.amplitude / given.frequency**2
        )
        piece = replace(bare, polynomial=bare.polynomial + Polynomial([value - bare.at(0.0), slope - bare.at(0.0, 1)]))
        pieces.append(piece)
        start, value, slope = start + piece.width, piece.at(piece.width), piece.at(piece.width, 1)
    return [piece.stretched(1.0, 1 / value) for piece in pieces]


def _sine_family(b: float, c: float, d: float) -> list[Piece]:
    """The acceleration rises as a sine over b/2, stays over c/2, falls as a cosine over d, and mirrors that."""

    def arc(width: float, angle: float, shift: float) -> Piece:
        return Piece(0.0, width, Polynomial([0.0]), 1.0, angle / (width or 1.0), shift)

    up, down = (Piece(0.0, c / 2, Polynomial([sign])) for sign in (1.0, -1.0))
    quarter = math.pi / 2
    return _integrated([arc(b / 2, quarter, 0.0), up, arc(d, math.pi, quarter), down, arc(b / 2, quarter, -quarter)])


# The name of each law in a file, with its title and what makes it.
LAWS: dict[str, tuple[str, Callable[[], list[Piece]]]] = {
    "constant-velocity": (phrase("Constant velocity"), partial(_polynomial, 0, 1)),
    "parabolic": (phrase("Parabolic (constant acceleration)"), partial(_sine_family, 0, 1, 0)),
    "cubic": (phrase("Cubic (linearly falling acceleration)"), partial(_polynomial, 0, 0, 3, -2)),
    "harmonic": (phrase("Harmonic (cosine acceleration)"), partial(_sine_family, 0, 0, 1)),
    "cycloidal": (phrase("Cycloidal (sine acceleration)"), partial(_sine_family, 0.5, 0, 0.5)),
    "3-4-5": (phrase("Polynomial 3-4-5"), partial(_polynomial, 0, 0, 0, 10, -15, 6)),
    "4-5-6-7": (phrase("Polynomial 4-5-6-7"), partial(_polynomial, 0, 0, 0, 0, 35, -84, 70, -20)),
    "modified-trapezoid": (phrase("Modified trapezoid"), partial(_sine_family, 0.25, 0.5, 0.25)),
    "modified-sine": (phrase("Modified sine"), partial(_sine_family, 0.25, 0, 0.75)),
}


def graph_factor(graph: Curve) -> float:
    """What the negative ordinates of an acceleration `graph` are multiplied by, so that the phase ends at rest."""
    areas = [(u1 - u0) * (a0 + a1) / 2 for (u0, a0), (u1, a1) in pairwise(_split_at_zeros(graph))]
    return sum(area for area in areas if area > 0) / -sum(area for area in areas if area < 0)


def _split_at_zeros(graph: Curve) -> list[tuple[float, float]]:
    rows = [graph[0]]
    for (u0, a0), (u1, a1) in pairwise(graph):
        if a0 * a1 < 0:
            rows.append((u0 + (u1 - u0) * a0 / (a0 - a1), 0.0))
        rows.append((u1, a1))
    return rows


def _from_graph(graph: Curve) -> list[Piece]:
    factor = graph_factor(graph)
    rows = [(u, a * factor if a < 0 else a) for u, a in _split_at_zeros(graph)]
    lines = ((u1 - u0, a0, a1) for (u0, a0), (u1, a1) in pairwise(rows) if u1 > u0)
    return _integrated(Piece(0.0, width, Polynomial([a0, (a1 - a0) / width])) for width, a0, a1 in lines)


def law_of(phase: Phase) -> list[Piece]:
    """The pieces of f(u) for a phase that moves. Its `ratio` puts the peak of velocity at ratio/(1 + ratio)."""
    pieces = _from_graph(phase.graph) if phase.graph else LAWS[phase.law or "cycloidal"][1]()
    if phase.ratio == 1:
        return pieces
    early, late = 2 * phase.ratio / (1 + phase.ratio), 2 / (1 + phase.ratio)
    halves = [piece.cut(0.0, 0.5).stretched(early, early) for piece in pieces]
    halves += [piece.cut(0.5, 1.0).stretched(late, late, 1 - late, 1 - late) for piece in pieces]
    return [piece for piece in halves if piece.width > 0]
