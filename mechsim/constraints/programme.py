"""A motion in phases, as a function of the cam's angle or of time, and the checks on one."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

from mechsim.constraints.laws import LAWS, Piece, law_of
from mechsim.core.arrays import Floats
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import rules
from mechsim.model.parts import Phase

# Values that differ by less than this share of their scale differ only by rounding.
_ROUNDING = 1e-9
_MOST_PHASES = 200
# A graph's velocity is looked at in so many places of each piece.
_PROBES = 33


class Programme:
    """The travel that `phases` give, in their own units, from zero. A dwell fills any time up to `length`.

    It `repeats` after its `length` if it ends where it began, and otherwise stays at its ends.
    """

    def __init__(self, phases: Sequence[Phase], length: float = 0.0) -> None:
        self.pieces: list[Piece] = []
        start = level = 0.0
        rest = length - sum(phase.over for phase in phases)
        for phase in (*phases, Phase(rest)) if rest > _ROUNDING * length else phases:
            law = law_of(phase) if phase.by else [Piece(0.0, 1.0, Polynomial([0.0]))]
            self.pieces += [piece.stretched(phase.over, phase.by, start, level) for piece in law]
            start, level = start + phase.over, level + phase.by
        self.length, self._height = start, max(abs(phase.by) for phase in phases)
        self.repeats = abs(level) <= _ROUNDING * self._height
        self.starts = np.array([piece.start for piece in self.pieces])

    def __call__(self, x: Floats, orders: int = 3) -> Floats:
        """The travel at `x` and its derivatives, a row for each of the `orders`. At a jump the later value counts."""
        slack = _ROUNDING**1.5 * self.length
        inside = (x + slack) % self.length - slack if self.repeats else np.clip(x, 0.0, self.length)
        own = np.maximum(np.searchsorted(self.starts, inside + slack, "right") - 1, 0)
        found = np.empty((orders, len(x)))
        for index in np.unique(own).tolist():
            piece, here = self.pieces[index], own == index
            found[:, here] = [piece.at(inside[here] - piece.start, order) for order in range(orders)]
        if not self.repeats:
            found[1:, (x < -slack) | (x >= self.length - slack)] = 0.0
        return found

    def jumps(self, order: int) -> list[tuple[float, float]]:
        """Where the derivative of that `order` jumps, and by how much: a hard impact for 1, and a soft one for 2."""
        ends = [(piece.at(0.0, order), piece.at(piece.width, order)) for piece in self.pieces]
        before_start = ends[-1][1] if self.repeats else 0.0
        steps = [ends[0][0] - before_start, *(later[0] - earlier[1] for earlier, later in pairwise(ends))]
        found = list(zip(self.starts.tolist(), map(float, steps), strict=True))
        found += [] if self.repeats else [(self.length, -float(ends[-1][1]))]
        scale = self._height / min(piece.width for piece in self.pieces) ** order
        return [(at, step) for at, step in found if abs(step) > _ROUNDING * scale]


def check_phases(phases: Sequence[Phase], place: rules.Place) -> None:
    """Raise a `ModelError` for the first phase that is faulty."""
    if not 0 < len(phases) <= _MOST_PHASES:
        raise ModelError(tr("A motion has from 1 to {most} phases.", most=_MOST_PHASES), place)
    for number, phase in enumerate(phases, 1):
        here = (*place, str(number))
        rules.positive(phase.over, (*here, "over"))
        rules.number(phase.by, (*here, "by"))
        rules.positive(phase.ratio, (*here, "ratio"))
        if phase.law is not None:
            rules.one_of(phase.law, LAWS, (*here, "law"))
        if phase.graph:
            rules.exclude(phase, "graph", ("law",) + ("ratio",) * (phase.ratio != 1), here)
            _check_graph(phase, (*here, "graph"))
        elif phase.by and phase.law is None:
            raise ModelError(tr("A phase that moves needs a “law”, such as cycloidal, or a “graph”."), here)


def _check_graph(phase: Phase, place: rules.Place) -> None:
    rules.curve(phase.graph, place)
    ordinates = [value for _, value in phase.graph]
    if (phase.graph[0][0], phase.graph[-1][0]) != (0, 1):
        raise ModelError(tr("The first column of a graph is the share of the phase, from 0 to 1."), place)
    signs = {np.sign(a) for (u0, a0), (u1, a1) in pairwise(phase.graph) if u1 > u0 for a in (a0, a1)}
    if not signs >= {1, -1}:
        raise ModelError(tr("A graph must both speed up and slow down, so it needs values of both signs."), place)
    slowest = (piece.at(np.linspace(0, piece.width, _PROBES), 1).min() for piece in law_of(phase))
    if next(value for value in ordinates if value) < 0 or min(slowest) < -_ROUNDING:
        raise ModelError(tr("This graph would move backwards for a while. It must speed up first."), place)
