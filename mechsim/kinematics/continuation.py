"""Following a general group from the drawn pose, to its limits or until its motion closes.

A window of positions is predicted and corrected at once, and the longest run of them that provably lies on
one smooth branch is kept. Where the run stops, either a change point is bridged or the step shrinks, so
that a near miss is followed round its bend and a limit position is closed in on.
"""

import math

import numpy as np

from mechsim.constraints.equations import Equations
from mechsim.constraints.newton import ROUNDING, settle
from mechsim.constraints.pairs import curved_pairs
from mechsim.core import progress
from mechsim.core.arrays import Floats, Mask
from mechsim.kinematics.branch import AT_END, NODES, WIDTH, Bridge, End, Span, one_period, weights
from mechsim.kinematics.steps import stuck
from mechsim.kinematics.track import GivenAt, Nodes, Track, correct, join

# Steps are in radians or sizes. One shorter than the smallest means a limit position.
_STEP, _SMALLEST_STEP = 0.07, 2e-13
# Away from the drawing a slider's step grows with its travel, up to this many times.
_MOST_GROWTH = 10
# How many positions are solved at once: as a rule, and at most where the motion is uniform.
_WINDOW, _WIDEST_WINDOW = 24, 400
_UNIFORM = 1e-9
_MOST_NODES = 300_000
# A slider so many sizes away has run off to infinity; and so has one that far, if no step can be taken.
_INFINITELY_FAR, _VERY_FAR = 1e6, 100
# Links on a slider that runs away lose their digits up to this travel before it is gone.
_BEFORE_ESCAPE = 0.01
# A pose is singular if its Jacobian's condition number is above the first, and ordinary below the second.
_SINGULAR, _ORDINARY = 1e6, 1e7
# From a singular pose, branches are sought at these travels, with these pushes along its free direction.
_LEAVING_TRAVELS = (0.02, -0.02, 1e-3, -1e-3)
_LEAVING_PUSHES = np.array([0.0, 0.02, -0.02, 0.1, -0.1, 0.3, -0.3])
# Poses that differ by less than this, whole turns apart, are the same.
_SAME_POSE = 1e-6
# The half-widths tried for a bridge, and the places within it where it must meet the equations.
_WIDTHS = (WIDTH, WIDTH / 3, WIDTH / 10)
_PROBES = np.linspace(-0.9, 0.9, 7)
# Neighbours on one branch: the move agrees with the derivatives to this share, no link turns by more radians than
# this, and the Jacobian changes by less than this, where 1 would reach a singular one.
_AGREEMENT, _LONGEST_TURN, _MOST_CHANGE = 1e-3, 0.25, 0.6
# A step shorter than this may go across a jump of velocity or acceleration, as where two phases meet.
_ACROSS_A_JUMP = 2e-4


def follow(equations: Equations, given_at: GivenAt, span: Span, cap: float) -> tuple[Track, list[Bridge], Span]:
    """The track and change points of a group on links that move over `span`, and the span with it attached.

    A motion that has not closed within the travel `cap` is cut there.
    """
    start = _start(equations, given_at, span)
    forward = _Walk(equations, given_at, span, start, 1)
    if span.period is not None:
        for periods in range(1, max(int((cap + AT_END) / span.period), 1) + 1):
            period = periods * span.period
            if not forward.reach(start.s[0] + period):
                break
            if (drift := forward.closure(start, period)) is not None:
                track = Track(join(forward.parts), period, drift)
                return track, one_period(forward.bridges, period), span._replace(period=period)
        span = Span(-cap, cap)
    backward = _Walk(equations, given_at, span, start, -1)
    low, low_end = backward.finish(span.low, span.ends[0])
    high, high_end = forward.finish(span.high, span.ends[1])
    before_start = join(backward.parts).take(slice(None, 0, -1))
    nodes = join([before_start, *forward.parts])
    if len(nodes.s) < 2:
        raise stuck(equations.geometry, equations.block.links)
    behind = [
        new for new in backward.bridges if all(abs(new.center - old.center) > old.width for old in forward.bridges)
    ]
    return Track(nodes), forward.bridges + behind, Span(low, high, None, (low_end, high_end))


def _start(equations: Equations, given_at: GivenAt, span: Span) -> Nodes:
    """The drawn pose; or if that is singular, a pose a little way on, on the steadiest branch from it."""
    _, values, ways = np.linalg.svd(equations.jacobian_at_rest())
    if values[0] < _SINGULAR * values[-1] and min(-span.low, span.high) >= AT_END:
        return correct(equations, np.zeros(1), equations.rest[None], given_at(np.zeros(1)))
    for travel in _LEAVING_TRAVELS:
        if span.low < travel < span.high:
            s = np.full(len(_LEAVING_PUSHES), travel)
            given = given_at(s)
            x, _ = settle(equations, _LEAVING_PUSHES[:, None] * ways[-1], given[0])
            nodes = correct(equations, s, x, given)
            usable = nodes.solved & (np.linalg.cond(nodes.jacobian) < _ORDINARY) & _leads_back(nodes)
            if usable.any():
                unrest = np.where(usable, np.linalg.norm(nodes.second, axis=1), np.inf)
                return nodes.take(np.array([unrest.argmin()]))
    raise stuck(equations.geometry, equations.block.links)


def _leads_back(nodes: Nodes) -> Mask:
    """Whether each node's branch goes roughly through the drawn pose: as a line or, from a limit, as a square root."""
    along_tangent = nodes.s[:, None] * nodes.first
    as_line, as_root = (abs(nodes.x - power * along_tangent).max(axis=1) for power in (1, 2))
    return np.minimum(as_line, as_root) < 0.3 * abs(nodes.x).max(axis=1) + _AGREEMENT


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
        mechanism = equations.geometry.mechanism
        self._may_jump = mechanism.timed or bool(curved_pairs(mechanism))
        self._tried: list[Bridge] = []
        self._end: End | None = None
        self.parts = [start]
        self.bridges: list[Bridge] = []

    def finish(self, stop: float, end: End) -> tuple[float, End]:
        """Walk to `stop`, where earlier links meet `end`; say where and how the motion really ends."""
        if self.reach(stop) or abs(self._here - stop) < AT_END:
            return stop, end
        escaped = end == "escape" and abs(self._here - stop) < _BEFORE_ESCAPE
        return self._here, end if escaped else self._end or end

    def reach(self, stop: float) -> bool:
        """Walk on to `stop`; False if the motion ends before it."""
        while self._end is None and (left := (stop - self._here) * self._direction) > _SMALLEST_STEP:
            progress.report()
            count = min(self._window, int(np.ceil(left / self._step)))
            step = min(self._step, left / count)
            last = self.parts[-1].take(slice(-1, None))
            fresh = self._solve(self._here + self._direction * step * np.arange(1, count + 1), last)
            smooth = _smooth(join([last, fresh]), self._equations.angles, self._may_jump)
            kept = count if smooth.all() else int(smooth.argmin())
            if kept:
                self.parts.append(fresh.take(slice(kept)))
            self._adapt(kept, count, step)
        return self._end is None

    def closure(self, start: Nodes, period: float) -> Floats | None:
        """The whole turns that the links have made, if they are back in the `start` pose after `period`."""
        change = Track(join(self.parts[-3:])).guess(start.s + period)[0] - start.x[0]
        drift = math.tau * np.round(change / math.tau)
        drift[self._equations.shifts] = 0
        return drift if abs(change - drift).max() < _SAME_POSE else None

    @property
    def _here(self) -> float:
        return float(self.parts[-1].s[-1])

    def _solve(self, s: Floats, known: Nodes) -> Nodes:
        return correct(self._equations, s, known.predict(s), self._given_at(s), most=6)

    def _adapt(self, kept: int, count: int, step: float) -> None:
        """Choose the next step and window, after `kept` of `count` nodes `step` apart were good."""
        self._count += kept
        latest = self.parts[-1]
        if kept == count:
            longest = _STEP if self._span.period else _STEP * min(max(abs(self._here), 1), _MOST_GROWTH)
            if self._step >= longest or not latest.second.any():
                uniform = abs(latest.second).max() < _UNIFORM
                self._window = min(2 * self._window, _WIDEST_WINDOW) if uniform else _WINDOW
            self._step = min(2 * self._step, longest)
        elif self._bridge():
            self._window = _WINDOW
        elif kept < _WINDOW // 3:
            self._step, self._window = step / 4, _WINDOW
        pose = self.parts[-1].x[-1]
        farthest = abs(pose[self._equations.shifts]).max(initial=0)
        if self._step < _SMALLEST_STEP and self._equations.at_range_end(pose):
            self._end = "slot"
        elif self._step < _SMALLEST_STEP or farthest > _INFINITELY_FAR:
            self._end = "escape" if farthest > _VERY_FAR else "limit"
        elif self._count > _MOST_NODES:
            self._end = "cap"

    def _bridge(self) -> bool:
        """Try to carry on smoothly across a singular position just ahead."""
        recent = join(self.parts[-4:])
        center = _singular_travel(recent.take(slice(-2, None))) if len(recent.s) > 1 else None
        if center is None:
            return False
        for width in _WIDTHS:
            near = 0 < (center - self._here) * self._direction < 4 * width
            room = self._span.low < center - 3 * width and center + 3 * width < self._span.high
            tried = any(old.width == width and abs(old.center - center) < width / 4 for old in self._tried)
            if near and room and not tried:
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
        middle = len(NODES) // 2
        exact = _singular_travel(sides.take(slice(middle - 1, middle + 1)))
        self.bridges.append(Bridge(exact if exact and abs(exact - center) < width else center, width))
        far_side = sides.take(np.arange(len(NODES))[:: self._direction][middle:])
        self.parts[-4:] = [recent.take(slice(clear)), far_side]
        self._step = width
        return True


def _singular_travel(pair: Nodes) -> float | None:
    """Where the Jacobian would turn singular, were it linear in the travel through a `pair` of nodes."""
    shrink = np.linalg.eigvals(pair.inverse[0] @ pair.jacobian[1]).real.min()
    return float(pair.s[0] + (pair.s[1] - pair.s[0]) / (1 - shrink)) if shrink < 1 - _UNIFORM else None


def _smooth(nodes: Nodes, angles: slice, may_jump: bool) -> Mask:
    """For each node after the first: is it solved, and on the same branch as the one before?"""
    h = np.diff(nodes.s)[:, None]
    move = np.diff(nodes.x, axis=0)
    # The corrected trapezoid rule gives the move from the derivatives at both ends, to fifth order.
    expected = h / 2 * (nodes.first[1:] + nodes.first[:-1]) - h * h / 12 * np.diff(nodes.second, axis=0)
    # Near a singular position, the inverse magnifies the rounding of the equations.
    rounding = np.minimum(_UNIFORM + 5 * ROUNDING * abs(nodes.inverse[:-1]).max(axis=(1, 2)), _SAME_POSE)
    agrees = abs(move - expected).max(axis=1) <= _AGREEMENT * abs(move).max(axis=1) + rounding
    # Over the last steps to a limit position, the rounding of earlier links may outweigh the move itself.
    agrees |= abs(h[:, 0]) < AT_END / 10
    short = abs(move[:, angles]).max(axis=1) <= _LONGEST_TURN
    change = nodes.inverse[:-1] @ nodes.jacobian[1:] - np.eye(nodes.x.shape[1])
    regular = abs(np.einsum("nij,nji->n", change, change)) < _MOST_CHANGE
    if may_jump:
        # Across a jump, the mean rate lies between those on its two sides.
        bend = np.maximum(abs(nodes.second[1:]), abs(nodes.second[:-1]))
        leeway = abs(h * np.diff(nodes.first, axis=0)) / 2 + h * h * bend + rounding[:, None]
        # A wide leeway comes from rates without bound, near an earlier link's limit, where the track needs its nodes.
        between = (abs(move - expected) <= leeway) & (leeway < _ACROSS_A_JUMP)
        agrees |= (abs(h[:, 0]) < _ACROSS_A_JUMP) & between.all(axis=1)
        # The Jacobian may jump too, but keeps its sign.
        regular |= (abs(h[:, 0]) < AT_END / 10) & (np.linalg.det(change + np.eye(nodes.x.shape[1])) > 0)
    return nodes.solved[1:] & agrees & short & regular
