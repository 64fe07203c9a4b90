"""Finding where a dyad meets limit positions and change points.

Both show in the dyad's gap: it crosses zero at a limit position, and touches zero at a change point.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from mechsim.core.arrays import Floats
from mechsim.kinematics.branch import NODES, WIDTH, Branch, Bridge, End, Span, one_period, weights
from mechsim.kinematics.dyads import Dyad
from mechsim.kinematics.state import State
from mechsim.kinematics.steps import stuck

_BETWEEN = np.linspace(0, 1, 10)[1:-1]
_PROBES = np.array([-0.8, 0.8])
_WIDTHS = np.array([1.0, 0.5, 0.25, 0.1, 0.03])


def scan(dyad: Dyad, state: State, span: Span, before: Callable[[Floats], State]) -> tuple[Span, Floats]:
    """Set the branch of `dyad`, given the `state` of earlier links on a grid over their `span`.

    `before` gives that state at any travels. Returns the span with the dyad attached, and the travels that
    had to be looked at closely, where later groups need a fine grid too.
    """
    tolerance = dyad.geometry.tolerance
    s, gap = state.s, dyad.gap(state)
    if span.period is not None:
        s, gap = (np.concatenate([s[:-1] - span.period, s, s[1:2] + span.period]), np.tile(gap[:-1], 3)[: 2 * len(s)])
    added: list[Floats] = [np.empty(0)]
    while len(extra := _unresolved(s, gap, tolerance)) and len(added) < 20:
        added.append(extra)
        order = np.argsort(s := np.concatenate([s, extra]))
        s, gap = s[order], np.concatenate([gap, dyad.gap(before(extra))])[order]
    if gap.min() > tolerance:
        return span, np.concatenate(added)

    touches, walls = _zeros(dyad, s, gap, before)
    drawn = int(abs(s).argmin())
    reach, ends = [span.low, span.high], list(span.ends)
    for side, direction in enumerate((-1, 1)):
        found: list[tuple[float, End]] = [(wall, "escape") for wall in walls if wall * direction >= 0]
        limit = _limit(dyad, s[drawn::direction], gap[drawn::direction], before)
        found += [] if limit is None else [(limit, "limit")]
        if found:
            reach[side], ends[side] = min(found, key=lambda end: abs(end[0]))
    if reach != [span.low, span.high]:
        span = Span(reach[0], reach[1], None, (ends[0], ends[1]))
    return _bridge(dyad, [at for at in touches if span.low < at < span.high], span, before), np.concatenate(added)


def _unresolved(s: Floats, gap: Floats, tolerance: float) -> Floats:
    """More travels round each minimum of the gap that might reach zero between the samples."""
    fall, rise = gap[:-2] - gap[1:-1], gap[2:] - gap[1:-1]
    depth = np.maximum(fall, rise)
    near = (gap[1:-1] > -tolerance) & (gap[1:-1] - tolerance < 3 * depth)
    low = np.flatnonzero((fall > 0) & (rise >= 0) & near & (depth > tolerance / 20))
    low = low[s[low + 2] - s[low] > 1e-12]
    starts = np.concatenate([low, low + 1])
    return np.asarray((s[starts, None] + (s[starts + 1] - s[starts])[:, None] * _BETWEEN).ravel())


def _zeros(dyad: Dyad, s: Floats, gap: Floats, before: Callable[[Floats], State]) -> tuple[list[float], list[float]]:
    """Where the gap touches zero: the change points, and the edges of places where a slider runs away."""
    tolerance = dyad.geometry.tolerance
    edges = np.flatnonzero(np.diff(np.concatenate([[0], gap <= tolerance, [0]])))
    touches, walls = [], []
    for first, after in edges.reshape(-1, 2):
        if gap[first:after].min() < -tolerance:
            continue
        if s[after - 1] - s[first] > 2 * WIDTH:
            raise stuck(dyad.geometry, dyad.links)
        if first > 0 and after < len(s):
            at = s[first + gap[first:after].argmin()]
            if dyad.passes(before(np.array([at]))):
                touches.append(float(at))
            else:
                walls.append(float(s[first - 1] if at > 0 else s[after]))
    return touches, walls


def _limit(dyad: Dyad, s: Floats, gap: Floats, before: Callable[[Floats], State]) -> float | None:
    """The last travel that assembles, going along `s` from the drawn pose; None if all do."""
    beyond = np.flatnonzero(gap < -dyad.geometry.tolerance)
    if not len(beyond):
        return None
    inside = np.flatnonzero(gap[: beyond[0]] > 0)
    if not len(inside):
        return 0.0
    good, bad = s[inside[-1]], s[inside[-1] + 1]
    for _ in range(8):
        between = np.linspace(good, bad, 65)
        fits = dyad.gap(before(between)) > 0
        fits[0], fits[-1] = True, False
        good, bad = between[fits.argmin() - 1 :][:2]
    return float(good)


def _bridge(dyad: Dyad, touches: list[float], span: Span, before: Callable[[Floats], State]) -> Span:
    """Give `dyad` the smooth branch through `touches`. An odd count of flips doubles the period."""
    if not touches:
        return span
    others = np.array([span.low, span.high, *touches])
    bridges = [Bridge(at, min(WIDTH, np.sort(abs(others - at))[1] / 4)) for at in touches]
    if span.period is not None:
        bridges = one_period(bridges, span.period)
    flips = np.array([bridge.center for bridge in bridges if dyad.has_root and _flips(dyad, bridge, before)])
    dyad.branch = Branch(flips=flips, period=span.period)
    for bridge in bridges:
        covers_drawn = abs(dyad.branch.offsets(np.zeros(1), bridge)[0]) < 0.5
        if covers_drawn and dyad.gap(before(np.zeros(1)))[0] <= dyad.geometry.tolerance:
            _leave_drawn_change_point(dyad, bridge.width, before)
    dyad.branch = replace(dyad.branch, bridges=tuple(_best_width(dyad, bridge, before) for bridge in bridges))
    if span.period is not None and len(flips) % 2:
        return span._replace(period=2 * span.period)
    return span


def _flips(dyad: Dyad, bridge: Bridge, before: Callable[[Floats], State]) -> bool:
    """Whether the square root changes sign: it does if it vanishes to an odd order."""
    dyad.advance(before(bridge.center + bridge.width * np.array([-2.0, -1.0, 1.0, 2.0])))
    far, near = dyad.margin[[0, 3]].sum(), dyad.margin[[1, 2]].sum()
    return bool(np.round(np.log2(far / near) / 2) % 2 != 0)


def _leave_drawn_change_point(dyad: Dyad, width: float, before: Callable[[Floats], State]) -> None:
    """A pose drawn at a change point may lie on both branches: take the one whose links turn more steadily."""
    state, at_drawn = before(width * NODES), weights(np.zeros(1))[0]
    unrest = {}
    for sign in (1.0, -1.0):
        dyad.branch = replace(dyad.branch, sign=sign)
        bodies = dyad.advance(state)
        probes = [(body, body.place + side * dyad.geometry.size) for body in bodies for side in (0, 1)]
        moves = (abs(np.sum(at_drawn * (body.at(place)[0] - place))) for body, place in probes)
        if max(moves) < 1e-3 * dyad.geometry.size:
            unrest[sign] = sum(np.sum(body.spin()[2] ** 2) for body in bodies)
    if not unrest:
        raise stuck(dyad.geometry, dyad.links)
    dyad.branch = replace(dyad.branch, sign=min(unrest, key=unrest.__getitem__))


def _best_width(dyad: Dyad, bridge: Bridge, before: Callable[[Floats], State]) -> Bridge:
    """A wide bridge errs by interpolation and a narrow one by rounding: take the width that errs least."""
    widths = bridge.width * _WIDTHS
    state = before((bridge.center + widths[:, None] * np.concatenate([NODES, _PROBES])).ravel())
    error = np.zeros(len(widths))
    for body in dyad.advance(state):
        second = body.at(body.place + dyad.geometry.size)[2]
        values = np.broadcast_to(second, state.s.shape).reshape(len(widths), -1)
        error += abs(values[:, : len(NODES)] @ weights(_PROBES).T - values[:, len(NODES) :]).sum(axis=1)
    return Bridge(bridge.center, float(widths[np.nan_to_num(error, nan=np.inf).argmin()]))
