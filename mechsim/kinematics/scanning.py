"""Finding where a dyad meets limit positions and change points.

Both show in the dyad's gap: it crosses zero at a limit position, and touches zero at a change point.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from mechsim.constraints.geometry import NEAR
from mechsim.core.arrays import Floats
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.kinematics.branch import NODES, WIDTH, Branch, Bridge, End, Span, one_period, weights
from mechsim.kinematics.dyads import Dyad
from mechsim.kinematics.state import State
from mechsim.kinematics.steps import stuck

# Each round of refinement puts these shares of a step between two samples, until they are this close.
_BETWEEN = np.linspace(0, 1, 10)[1:-1]
_MOST_ROUNDS, _FINEST_STEP = 20, 1e-12
# A limit position is closed in on by so many rounds of so many samples, which leaves only rounding.
_LIMIT_ROUNDS, _LIMIT_SAMPLES = 8, 65
# The shares of its greatest half-width that are tried for a bridge, and the places within it where each is judged.
_WIDTHS = np.array([1.0, 0.5, 0.25, 0.1, 0.03])
_PROBES = np.array([-0.8, 0.8])
# A branch goes through the drawn pose if it misses it by less than this share of the mechanism's size.
_THROUGH_DRAWN = 1e-3


def scan(dyad: Dyad, s: Floats, gap: Floats, span: Span, before: Callable[[Floats], State]) -> tuple[Span, Floats]:
    """Set the branch of `dyad`, given its `gap` on a grid `s` over the `span` of the earlier links.

    `before` gives their state at any travels. Returns the span with the dyad attached, and the travels that
    had to be looked at closely, where later groups need a fine grid too.
    """
    tolerance = dyad.geometry.tolerance
    if span.period is not None:
        # A whole period back, and a sample beyond, so that limits are found both ways and no minimum lies at an end.
        s = np.concatenate([s[:-1] - span.period, s, s[1:2] + span.period])
        gap = np.concatenate([gap[:-1], gap, gap[1:2]])
    added: list[Floats] = [np.empty(0)]
    while len(extra := _unresolved(s, gap, tolerance)) and len(added) < _MOST_ROUNDS:
        added.append(extra)
        order = np.argsort(s := np.concatenate([s, extra]))
        s, gap = s[order], np.concatenate([gap, dyad.gap(before(extra))])[order]
    dyad.dips = _dips(s, gap, NEAR * dyad.geometry.size)
    if gap.min() > tolerance:
        return span, np.concatenate(added)

    touches, walls = _zeros(dyad, s, gap, before)
    drawn = int(abs(s).argmin())
    reach, ends = [span.low, span.high], list(span.ends)
    for side, direction in enumerate((-1, 1)):
        found: dict[float, End] = {wall: "escape" for wall in walls if wall * direction >= 0}
        if (limit := _limit(dyad, s[drawn::direction], gap[drawn::direction], before)) is not None:
            found.setdefault(limit, "limit")
        if found:
            reach[side] = min(found, key=abs)
            ends[side] = found[reach[side]]
    if reach != [span.low, span.high]:
        span = Span(reach[0], reach[1], None, (ends[0], ends[1]))
    return _bridge(dyad, [at for at in touches if span.low < at < span.high], span, before), np.concatenate(added)


def _unresolved(s: Floats, gap: Floats, tolerance: float) -> Floats:
    """More travels round each minimum of the gap that might reach zero between the samples."""
    fall, rise = gap[:-2] - gap[1:-1], gap[2:] - gap[1:-1]
    depth = np.maximum(fall, rise)
    # A smooth gap cannot dip further between samples than a few times what it changes from one to the next.
    near = (gap[1:-1] > -tolerance) & (gap[1:-1] - tolerance < 3 * depth)
    low = np.flatnonzero((fall > 0) & (rise >= 0) & near & (depth > tolerance / 20))
    if not len(low):
        return np.empty(0)
    low = low[s[low + 2] - s[low] > _FINEST_STEP]
    starts = np.concatenate([low, low + 1])
    return np.asarray((s[starts, None] + (s[starts + 1] - s[starts])[:, None] * _BETWEEN).ravel())


def _dips(s: Floats, gap: Floats, near: float) -> Floats:
    """The travels of the gap's minima that may lie within `near` of zero."""
    fall, rise = gap[:-2] - gap[1:-1], gap[2:] - gap[1:-1]
    return s[1:-1][(fall > 0) & (rise >= 0) & (abs(gap[1:-1]) < 2 * near + np.maximum(fall, rise))]


def _zeros(dyad: Dyad, s: Floats, gap: Floats, before: Callable[[Floats], State]) -> tuple[list[float], list[float]]:
    """Where the gap touches zero: the change points, and the edges of places where a slider runs away."""
    tolerance = dyad.geometry.tolerance
    edges = np.flatnonzero(np.diff(np.concatenate([[0], gap <= tolerance, [0]])))
    touches, walls = [], []
    for first, after in edges.reshape(-1, 2):
        if gap[first:after].min() < -tolerance:
            continue
        if s[after - 1] - s[first] > 2 * WIDTH:
            raise (_dwelling(dyad) if dyad.has_root and gap.max() > tolerance else stuck(dyad.geometry, dyad.links))
        if first > 0 and after < len(s):
            at = s[first + gap[first:after].argmin()]
            if dyad.has_root:
                # Dyads that are flat together get the very same travel, and so share the states before them.
                touches.append(round(float(at), 10))
            elif dyad.passes(before(np.array([at]))):
                touches.append(float(at))
            else:
                walls.append(float(s[first - 1] if at > 0 else s[after]))
    return touches, walls


def _dwelling(dyad: Dyad) -> MechanismError:
    """The error for a dyad that moves, but stays flat for a while."""
    message = tr(
        "Links {links} come to rest in a singular position, such as a change point, so nothing decides which way "
        "they go on. Let the stop or the dwell fall a little before or after it.",
        links=listing(map(dyad.geometry.mechanism.title, dyad.links)),
    )
    return MechanismError(message, links=dyad.links)


def _limit(dyad: Dyad, s: Floats, gap: Floats, before: Callable[[Floats], State]) -> float | None:
    """The last travel that assembles, going along `s` from the drawn pose; None if all do."""
    beyond = np.flatnonzero(gap < -dyad.geometry.tolerance)
    if not len(beyond):
        return None
    inside = np.flatnonzero(gap[: beyond[0]] > 0)
    if not len(inside):
        return 0.0
    good, bad = s[inside[-1]], s[inside[-1] + 1]
    for _ in range(_LIMIT_ROUNDS):
        between = np.linspace(good, bad, _LIMIT_SAMPLES)
        fits = dyad.gap(before(between)) > 0
        fits[0], fits[-1] = True, False
        first_bad = fits.argmin()
        good, bad = between[first_bad - 1], between[first_bad]
    return float(good)


def _bridge(dyad: Dyad, touches: list[float], span: Span, before: Callable[[Floats], State]) -> Span:
    """Give `dyad` the smooth branch through `touches`. An odd count of flips doubles the period."""
    if not touches:
        return span
    # A bridge's nodes lie 2.5 half-widths out, and must stay clear of the next bridge and of the ends.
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
        dyad.branch = dyad.branch.over_two_periods()
        return span._replace(period=2 * span.period)
    return span


def _flips(dyad: Dyad, bridge: Bridge, before: Callable[[Floats], State]) -> bool:
    """Whether the square root changes sign: it does if it vanishes to an odd order."""
    dyad.advance(before(bridge.center + bridge.width * np.array([-2.0, -1.0, 1.0, 2.0])))
    # Twice as far out, the square under a root of order n is 4ⁿ times as large.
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
        if max(moves) < _THROUGH_DRAWN * dyad.geometry.size:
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
