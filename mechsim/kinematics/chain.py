"""The steps of a mechanism in order: exploring their motion once, and evaluating it anywhere."""

from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.topology import Topology
from mechsim.core import progress
from mechsim.core.arrays import Complexes, Floats, Series
from mechsim.kinematics.branch import NODES, Span, weights
from mechsim.kinematics.drive import Drive
from mechsim.kinematics.dyads import DYADS, Dyad
from mechsim.kinematics.general import GeneralGroup
from mechsim.kinematics.scanning import scan
from mechsim.kinematics.state import Body, State, fixed
from mechsim.kinematics.steps import DrivenLink, Step, stuck
from mechsim.model import FRAME

# Positions evaluated together: few enough for the working arrays to stay in the processor's cache.
_BLOCK = 4096
# A longer sweep gets one array for all its points: many large ones cost more to allocate than to fill.
_SHORT_SWEEP = 1000
# A sweep proves a whole turn clear with this many steps or more, of which about so many are looked at.
_PROVING_STEPS, _MARGIN_SAMPLES = 120, 720
# A margin below this share of its greatest value may be only rounding.
_LEAST_MARGIN = 1e-8
# A span shorter than this, in radians or sizes, is no motion.
NO_MOTION = 1e-6
# A branch through a drawn limit position misses the drawing by less than this share of the mechanism's size.
_THROUGH_DRAWN = 0.01
_SAME_TRAVEL = 1e-12


class _Patch(NamedTuple):
    """One bridge in one evaluation: the `rows` to replace, the rows of its `nodes`, and their `weights`."""

    rows: np.ndarray
    nodes: slice
    weights: Floats


class StepChain:
    """Evaluates a mechanism at travels of its first driver. `span` must be read before `evaluate` is used."""

    def __init__(self, geometry: Geometry, graph: Topology, drive: Drive) -> None:
        self._geometry = geometry
        self._drive = drive
        self._fixed = {point: fixed(geometry.points[point]) for point in geometry.mechanism.links[FRAME].points}
        self.steps = [self._step(block) for block in graph.steps]
        self._owner = {link: step for step in self.steps for link in step.links}
        self._windings: dict[str, tuple[Floats, Body, float | None]] = {}

    @cached_property
    def span(self) -> Span:
        """The travels that can be reached. Finding them also settles the branch of every step."""
        span = self._drive.span()
        # The travels at which some step has moved fast, so that all later ones look there too.
        fine: Floats = np.empty(0)
        with np.errstate(all="ignore"):
            state = self._state(self._drive.grid(span), 1.0, 0)
            for index, step in enumerate(self.steps):
                progress.report(index / len(self.steps))
                before, earlier, more = partial(self._state, rate=1.0, count=index), span, fine[:0]
                if isinstance(step, Dyad):
                    span, more = scan(step, state, span, before)
                elif isinstance(step, GeneralGroup):
                    span, more = step.explore(span, before)
                span = span.capped()
                if not span.low < span.high:
                    return span
                if span != earlier or len(more) or step.branch.bridges:
                    fine = _distinct(_within(np.concatenate([_repeated(fine, earlier, span), more]), span))
                    state = self._state(_distinct(np.concatenate([self._drive.grid(span), fine])), 1.0, index + 1)
                else:
                    self._apply(step, state, [])
                if isinstance(step, Dyad):
                    self._windings.update({link: (state.s, state.bodies[link], span.period) for link in step.links})
            if min(-span.low, span.high) < NO_MOTION:
                self._require_drawn_pose(span)
        return span

    def change_points(self) -> Iterator[float]:
        """The travels of all change points in one period, or in the whole of a motion that has none."""
        for step in self.steps:
            centers = np.array([bridge.center for bridge in step.branch.bridges])
            yield from _repeated(centers, Span(0, 0, step.branch.period), self.span)

    def evaluate(self, s: Floats, rate: float) -> State:
        """The state at the reachable travels `s`, with the first driver advancing at `rate`."""
        return self._in_blocks(s, rate, None)

    def whole_turn(self, steps: int, rate: float) -> State | None:
        """One turn in `steps`, if that very sweep shows every dyad to stay well clear of singular positions.

        This spares most mechanisms the exploration. None if the sweep does not prove it.
        """
        if steps < _PROVING_STEPS or any(isinstance(step, GeneralGroup) for step in self.steps):
            return None
        margins: list[Floats] = []
        state = self._in_blocks(np.arange(steps) * (2 * np.pi / steps), rate, margins)
        table = margins[0] if len(margins) == 1 else np.concatenate(margins, axis=1)
        # Between samples a margin cannot fall by much more than it does from one to the next.
        least, change = table.min(axis=1), abs(table[:, 1:] - table[:, :-1]).max(axis=1)
        return state if (least > 2 * change + _LEAST_MARGIN * table.max(axis=1)).all() else None

    def angle(self, state: State, link: str) -> Series:
        """The rotation of `link` since the drawn pose, counting whole turns."""
        return self._owner[link].angle(state, link)

    def winding(self, link: str, s: Floats) -> Floats:
        """The rotation of a dyad's link to within half a turn, read off the explored motion."""
        if link not in self._windings:
            _ = self.span
        grid, body, period = self._windings[link]
        angles = np.unwrap(np.angle(np.broadcast_to(body.spin()[0], grid.shape)))
        angles -= 2 * np.pi * np.round(angles[abs(grid).argmin()] / (2 * np.pi))
        if period is None:
            return np.interp(s, grid, angles)
        turns, rest = np.divmod(s, period)
        return np.asarray(np.interp(rest, grid, angles) + turns * (np.interp(period, grid, angles) - angles[0]))

    def _require_drawn_pose(self, span: Span) -> None:
        """A pose that is singular in two ways at once may lie on no branch at all."""
        geometry = self._geometry
        state = self._state(np.clip([0.0], span.low, span.high), 1.0, len(self.steps))
        for step in self.steps:
            for point in (point for link in step.links for point in geometry.mechanism.links[link].points):
                if not abs(state.points[point][0, 0] - geometry.points[point]) < _THROUGH_DRAWN * geometry.size:
                    raise stuck(geometry, step.links)

    def _step(self, block: Block) -> Step:
        geometry = self._geometry
        if DrivenLink.fits(geometry, block):
            return DrivenLink(geometry, block, self._drive.laws[block.drivers[0].name])
        if (dyad := block.dyad) and dyad.kind in DYADS:
            return DYADS[dyad.kind](geometry, dyad.links, dyad.pairs)
        return GeneralGroup(geometry, block, self._drive.laws)

    def _in_blocks(self, s: Floats, rate: float, margins: list[Floats] | None) -> State:
        whole = State(s, rate, self._fixed, self)
        if len(s) > _SHORT_SWEEP:
            moving = [point for point in self._geometry.points if point not in self._fixed]
            whole.room = dict(zip(moving, np.empty((len(moving), 3, len(s)), complex), strict=True))
        stride = max(1, len(s) // _MARGIN_SAMPLES)
        with np.errstate(all="ignore"):
            for start in range(0, len(s), _BLOCK):
                progress.report(start / len(s))
                chunk = s[start : start + _BLOCK]
                room = {point: jet[:, start : start + _BLOCK] for point, jet in whole.room.items()}
                part = self._state(chunk, rate, len(self.steps), room)
                if margins is not None:
                    rows = [step.margin[: len(chunk) : stride] for step in self.steps if isinstance(step, Dyad)]
                    margins.append(np.array(rows or [np.ones(2)]))
                if len(s) <= _BLOCK:
                    return part
                whole.paste(part, start, len(chunk))
        return whole

    def _state(self, s: Floats, rate: float, count: int, room: Mapping[str, Complexes] | None = None) -> State:
        """The state of the first `count` steps."""
        steps, asked = self.steps[:count], len(s)
        patches: dict[Step, list[_Patch]] = {}
        # A bridge's nodes are evaluated as extra positions, and may themselves lie on an earlier bridge.
        for step in reversed(steps):
            for bridge in step.branch.bridges:
                offsets = step.branch.offsets(s, bridge)
                near = np.flatnonzero(abs(offsets) < 1)
                centers = np.round(s[near] - offsets[near] * bridge.width, 9)
                for center in np.unique(centers):
                    rows = near[centers == center]
                    nodes = slice(len(s), len(s) + len(NODES))
                    patch = _Patch(rows, nodes, weights((s[rows] - center) / bridge.width))
                    patches.setdefault(step, []).append(patch)
                    s = np.concatenate([s, center + bridge.width * NODES])
        state = State(s, rate, self._fixed, self)
        if room and not patches:
            state.room = room
        for step in steps:
            self._apply(step, state, patches.get(step, []))
        if not patches:
            return state
        trimmed = State(s[:asked], rate, self._fixed, self)
        trimmed.paste(state, 0, asked)
        return trimmed

    def _apply(self, step: Step, state: State, patches: list[_Patch]) -> None:
        bodies = step.advance(state)
        if patches:
            bodies = tuple(_patched(body, patches, len(state.s)) for body in bodies)
        points, links = self._geometry.points, self._geometry.mechanism.links
        for link, body in zip(step.links, bodies, strict=True):
            state.bodies[link] = body
            for point in links[link].points:
                if point not in state.points:
                    state.points[point] = body.at(points[point], state.room.get(point))


def _patched(body: Body, patches: list[_Patch], count: int) -> Body:
    def patch(series: Series) -> Series:
        if not isinstance(series, np.ndarray) or series.shape[-1] != count:
            return series
        series = series.copy()
        for rows, nodes, factors in patches:
            series[..., rows] = series[..., nodes] @ factors.T
        return series

    return body.remade(*map(patch, body.series()))


def _repeated(s: Floats, earlier: Span, span: Span) -> Floats:
    """Travels within one period of `earlier`, repeated all over `span`."""
    if earlier.period is None or not len(s):
        return s
    low, high = span.window
    periods = np.arange(np.floor(low / earlier.period) - 1, np.ceil(high / earlier.period))
    return (s % earlier.period + earlier.period * periods[:, None]).ravel()


def _within(s: Floats, span: Span) -> Floats:
    return s % span.period if span.period else s[(s > span.low) & (s < span.high)]


def _distinct(s: Floats) -> Floats:
    s = np.sort(s)
    return s[np.diff(s, prepend=-np.inf) > _SAME_TRAVEL]
