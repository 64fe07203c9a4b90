"""Following a general group from the drawn pose, to its limits or until its motion closes.

A window of positions is predicted and corrected at once, and the longest run of them that provably lies on
one smooth branch is kept. Where the run stops, either a change point is bridged or the step shrinks, so
that a near miss is followed round its bend and a limit position is closed in on.
"""

import numpy as np

from mechsim.constraints.equations import Equations, settle
from mechsim.core import limits, progress
from mechsim.core.arrays import Floats, Mask
from mechsim.kinematics.branch import NODES, WIDTH, Bridge, End, Span, one_period, weights
from mechsim.kinematics.steps import stuck
from mechsim.kinematics.track import GivenAt, Nodes, Track, correct, join

_STEP = 0.07
_SMALLEST_STEP = 2e-13
_WINDOW = 24
_MOST_NODES = 300_000
# A slider this many sizes away has run off to infinity.
_FAR = 1e6
_PROBES = np.linspace(-0.9, 0.9, 7)


def follow(equations: Equations, given_at: GivenAt, span: Span) -> tuple[Track, list[Bridge], Span]:
    """The track and change points of a group on links that move over `span`, and the span with it attached."""
    start = _start(equations, given_at, span)
    forward = _Walk(equations, given_at, span, start, 1)
    cap = limits.TURNS * 2 * np.pi
    if span.period is not None:
        for periods in range(1, int(cap / span.period + 1e-9) + 1):
            period = periods * span.period
            if not forward.reach(start.s[0] + period):
                break
            if (drift := forward.closure(start, period)) is not None:
                track = Track(join(forward.parts), period, drift)
                return track, one_period(forward.bridges, period), span._replace(period=period)
        span = Span(-cap, cap)
    backward = _Walk(equations, given_at, span, start, -1)
    (low, low_end), (high, high_end) = (
        backward.finish(span.low, span.ends[0]),
        forward.finish(span.high, span.ends[1]),
    )
    nodes = join([join(backward.parts).take(slice(None, 0, -1)), *forward.parts])
    if len(nodes.s) < 2:
        raise stuck(equations.geometry, equations.block.links)
    bridges = forward.bridges + [
        bridge for bridge in backward.bridges if all(abs(bridge.center - c) > w for c, w in forward.bridges)
    ]
    return Track(nodes), bridges, Span(low, high, None, (low_end, high_end))


def _start(equations: Equations, given_at: GivenAt, span: Span) -> Nodes:
    """The drawn pose; or if that is singular, a pose a little way on, on the steadiest branch from it."""
    s = np.zeros(1)
    given = given_at(s)
    _, values, right = np.linalg.svd(equations.linearize(equations.rest[None], given[0])[1][0])
    at_end = min(-span.low, span.high) < 1e-9
    if values[-1] > 1e-6 * values[0] and not at_end:
        return correct(equations, s, equations.rest[None], given)
    pushes = np.array([0.0, 0.02, -0.02, 0.1, -0.1, 0.3, -0.3])[:, None] * right[-1]
    for distance in (0.02, -0.02, 1e-3, -1e-3):
        if span.low < distance < span.high:
            s = np.full(len(pushes), distance)
            given = given_at(s)
            nodes = correct(equations, s, settle(equations, equations.rest + pushes, given[0])[0], given)
            ordinary = np.linalg.cond(nodes.jacobian) < 1e7
            # A branch through the drawn pose leads back to it, as a line or, from a limit, as a square root.
            back = np.minimum(*(abs(nodes.x - k * distance * nodes.first).max(axis=1) for k in (1, 2)))
            good = np.flatnonzero(nodes.solved & ordinary & (back < 0.3 * abs(nodes.x).max(axis=1) + 1e-3))
            if len(good):
                return nodes.take(good[[np.linalg.norm(nodes.second[good], axis=1).argmin()]])
    raise stuck(equations.geometry, equations.block.links)


class _Walk:
    """The nodes met going in one `direction` from `start`."""

    def __init__(self, equations: Equations, given_at: GivenAt, span: Span, start: Nodes, direction: int) -> None:
        self._equations = equations
        self._given_at = given_at
        self._span = span
        self._direction = direction
        self._step = _STEP
        self._window = _WINDOW
        self._count = 0
        self._tried: list[Bridge] = []
        self._end: End | None = None
        self.parts = [start]
        self.bridges: list[Bridge] = []

    def finish(self, stop: float, end: End) -> tuple[float, End]:
        """Walk to `stop`, where earlier links meet `end`; say where and how the motion really ends."""
        if self.reach(stop) or abs(self._here - stop) < 1e-9:
            return stop, end
        # Links on a slider that runs away lose their digits a little before it is gone.
        return self._here, end if end == "escape" and abs(self._here - stop) < 0.01 else self._end or end

    def reach(self, stop: float) -> bool:
        """Walk on to `stop`; False if the motion ends before it."""
        while self._end is None and (left := (stop - self._here) * self._direction) > _SMALLEST_STEP:
            progress.report()
            count = min(self._window, int(np.ceil(left / self._step)))
            step = left / count if count < self._window or count * self._step > left else self._step
            last = self.parts[-1].take(slice(-1, None))
            fresh = self._solve(self._here + self._direction * step * np.arange(1, count + 1), last)
            smooth = _smooth(join([last, fresh]), len(self._equations.block.links))
            kept = count if smooth.all() else int(smooth.argmin())
            if kept:
                self.parts.append(fresh.take(slice(kept)))
            self._adapt(kept, count, step)
        return self._end is None

    def closure(self, start: Nodes, period: float) -> Floats | None:
        """The whole turns that the links have made, if they are back in the `start` pose after `period`."""
        links = len(self._equations.block.links)
        change = Track(join(self.parts[-3:])).guess(start.s + period)[0] - start.x[0]
        drift = np.zeros_like(change)
        drift[:links] = 2 * np.pi * np.round(change[:links] / (2 * np.pi))
        return drift if abs(change - drift).max() < 1e-6 else None

    @property
    def _here(self) -> float:
        return float(self.parts[-1].s[-1])

    def _solve(self, s: Floats, known: Nodes) -> Nodes:
        return correct(self._equations, s, known.predict(s), self._given_at(s), most=6)

    def _adapt(self, kept: int, count: int, step: float) -> None:
        self._count += kept
        if kept == count:
            longest = _STEP * (1 if self._span.period else max(1, min(abs(self._here), 10)))
            if self._step >= longest or not self.parts[-1].second.any():
                self._window = min(2 * self._window, 400) if abs(self.parts[-1].second).max() < 1e-9 else _WINDOW
            self._step = min(2 * self._step, longest)
        elif self._bridge():
            self._window = _WINDOW
        elif kept < _WINDOW // 3:
            self._step, self._window = step / 4, _WINDOW
        shifts = abs(self.parts[-1].x[-1, len(self._equations.block.links) :]).max(initial=0)
        if self._step < _SMALLEST_STEP or shifts > _FAR:
            self._end = "escape" if shifts > _FAR / 10_000 else "limit"
        elif self._count > _MOST_NODES:
            self._end = "cap"

    def _bridge(self) -> bool:
        """Try to carry on smoothly across a singular position just ahead."""
        recent = join(self.parts[-4:])
        center = _singular_travel(recent.take(slice(-2, None))) if len(recent.s) > 1 else None
        if center is None:
            return False
        for width in (WIDTH, WIDTH / 3, WIDTH / 10):
            near = 0 < (center - self._here) * self._direction < 4 * width
            room = self._span.low < center - 3 * width and center + 3 * width < self._span.high
            if near and room and not any(w == width and abs(c - center) < w / 4 for c, w in self._tried):
                self._tried.append(Bridge(center, width))
                if self._cross(recent, center, width):
                    return True
        return False

    def _cross(self, recent: Nodes, center: float, width: float) -> bool:
        """Bridge `center` if one polynomial through poses on both sides meets the equations in between."""
        clear = max(1, int(((center - recent.s) * self._direction > width / 2).sum()))
        sides = self._solve(center + width * NODES, recent.take(slice(clear)))
        if not sides.solved.all():
            return False
        between = self._given_at(center + width * _PROBES)[0]
        residual = self._equations.linearize(weights(_PROBES) @ sides.x, between)[0]
        geometry = self._equations.geometry
        if not abs(residual).max() * geometry.size <= geometry.tolerance:
            return False
        exact = _singular_travel(sides.take(slice(3, 5)))
        self.bridges.append(Bridge(exact if exact and abs(exact - center) < width else center, width))
        self.parts[-4:] = [
            recent.take(slice(clear)),
            sides.take(slice(4, None) if self._direction > 0 else slice(3, None, -1)),
        ]
        self._step = width
        return True


def _singular_travel(pair: Nodes) -> float | None:
    """Where the Jacobian would turn singular, were it linear in the travel through a `pair` of nodes."""
    shrink = np.linalg.eigvals(pair.inverse[0] @ pair.jacobian[1]).real.min()
    return float(pair.s[0] + (pair.s[1] - pair.s[0]) / (1 - shrink)) if shrink < 1 - 1e-9 else None


def _smooth(nodes: Nodes, links: int) -> Mask:
    """For each node after the first: is it solved, and on the same branch as the one before?"""
    h = np.diff(nodes.s)[:, None]
    move = np.diff(nodes.x, axis=0)
    # The corrected trapezoid rule gives the move from the derivatives at both ends, to fifth order.
    expected = h / 2 * (nodes.first[1:] + nodes.first[:-1]) - h * h / 12 * np.diff(nodes.second, axis=0)
    rounding = 1e-9 + 1e-14 * np.minimum(abs(nodes.inverse[:-1]).max(axis=(1, 2)), 1e8)
    agrees = abs(move - expected).max(axis=1) <= 1e-3 * abs(move).max(axis=1) + rounding
    short = abs(move[:, :links]).max(axis=1) <= 0.25
    change = nodes.inverse[:-1] @ nodes.jacobian[1:] - np.eye(nodes.x.shape[1])
    regular = abs(np.einsum("nij,nji->n", change, change)) < 0.6
    return np.asarray(nodes.solved[1:] & agrees & short & regular)
