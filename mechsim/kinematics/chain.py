"""The steps of a mechanism in order, and evaluating them anywhere."""

from collections.abc import Callable

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.equations import Equations
from mechsim.constraints.geometry import Geometry
from mechsim.core import progress
from mechsim.core.arrays import Floats, Series
from mechsim.kinematics.branch import NODES, Bridge, weights
from mechsim.kinematics.drive import Drive
from mechsim.kinematics.dyads import DYADS, Dyad
from mechsim.kinematics.followers import Follower
from mechsim.kinematics.gearing import GearedLinks
from mechsim.kinematics.general import GeneralGroup
from mechsim.kinematics.state import Body, State, fixed
from mechsim.kinematics.steps import DrivenLink, Step
from mechsim.model import FRAME

# Positions evaluated together: few enough for the working arrays to stay in the processor's cache.
_BLOCK = 4096
# A longer sweep gets one array for all its points: many large ones cost more to allocate than to fill.
_SHORT_SWEEP = 1000
# A sweep proves a whole turn clear with this many steps or more, of which about so many are looked at.
_PROVING_STEPS, _MARGIN_SAMPLES = 120, 720
# A margin below this share of its greatest value may be only rounding.
_LEAST_MARGIN = 1e-8
# A few sets of travels are asked for again and again by one step after another.
_STATES_KEPT = 24

# States by their travels and rate, each with the count of the steps that it has been through.
States = dict[tuple[bytes, float], tuple[State, int]]


class StepChain:
    """Evaluates a mechanism at travels of its first driver, once `exploration` has settled the branch of each step.

    `windings` has, for each link of a dyad, some travels with its body there and their period.
    """

    def __init__(self, geometry: Geometry, blocks: tuple[Block, ...], drive: Drive) -> None:
        self.geometry, self.blocks, self.drive = geometry, blocks, drive
        self._fixed = {point: fixed(geometry.points[point]) for point in geometry.mechanism.links[FRAME].points}
        self.steps = [self._step(block) for block in blocks]
        self._owner = {link: step for step in self.steps for link in step.links}
        self.windings: dict[str, tuple[Floats, Body, float | None]] = {}
        self.explore: Callable[[], object] = lambda: None
        self._bridge_nodes: dict[tuple[int, Bridge, float], tuple[Body, ...]] = {}

    def evaluate(self, s: Floats, rate: float) -> State:
        """The state at the reachable travels `s`, with the first driver advancing at `rate`."""
        return self._in_blocks(s, rate, None)

    def whole_turn(self, steps: int, rate: float) -> State | None:
        """One turn in `steps`, if that very sweep shows every dyad to stay well clear of singular positions.

        This spares most mechanisms the exploration. None if the sweep does not prove it.
        """
        if steps < _PROVING_STEPS or not all(isinstance(step, Dyad | DrivenLink) for step in self.steps):
            return None
        margins: list[Floats] = []
        state = self._in_blocks(np.arange(steps) * (2 * np.pi / steps), rate, margins)
        table = margins[0] if len(margins) == 1 else np.concatenate(margins, axis=1)
        # Between samples a margin cannot fall by much more than it does from one to the next.
        least, change = table.min(axis=1), abs(table[:, 1:] - table[:, :-1]).max(axis=1)
        return state if (least > 2 * change + _LEAST_MARGIN * table.max(axis=1)).all() else None

    def state(self, s: Floats, rate: float, count: int, kept: States) -> State:
        """The state of the first `count` steps or more, carried on from the one `kept` for those travels."""
        key = s.tobytes(), rate
        state, done = kept.get(key, (State(s, rate, self._fixed, self), 0))
        for index in range(done, count):
            kept[key] = state, index
            self._apply(index, state, kept)
        kept.pop(key, None)
        kept[key] = state, max(done, count)
        if len(kept) > _STATES_KEPT:
            del kept[next(iter(kept))]
        return state

    def angle(self, state: State, link: str) -> Series:
        """The rotation of `link` since the drawn pose, counting whole turns."""
        return self._owner[link].angle(state, link)

    def winding(self, link: str, s: Floats) -> Floats:
        """The rotation of a dyad's link to within half a turn, read off the explored motion."""
        if link not in self.windings:
            self.explore()
        grid, body, period = self.windings[link]
        angles = np.unwrap(np.angle(np.broadcast_to(body.spin()[0], grid.shape)))
        angles -= 2 * np.pi * np.round(angles[abs(grid).argmin()] / (2 * np.pi))
        if period is None:
            return np.interp(s, grid, angles)
        turns, rest = np.divmod(s, period)
        return np.interp(rest, grid, angles) + turns * (np.interp(period, grid, angles) - angles[0])

    def _step(self, block: Block) -> Step:
        geometry, laws = self.geometry, self.drive.laws
        if DrivenLink.fits(geometry, block):
            return DrivenLink(geometry, block, laws[block.drivers[0].name])
        if Follower.fits(geometry, block):
            return Follower(geometry, block)
        if (dyad := block.dyad) and dyad.kind in DYADS:
            return DYADS[dyad.kind](geometry, dyad.links, dyad.pairs)
        equations = Equations(geometry, block)
        gains = equations.gains()
        return GeneralGroup(equations, laws) if gains is None else GearedLinks(equations, gains, laws)

    def _in_blocks(self, s: Floats, rate: float, margins: list[Floats] | None) -> State:
        whole, stride = State(s, rate, self._fixed, self), max(1, len(s) // _MARGIN_SAMPLES)
        if len(s) > _SHORT_SWEEP:
            moving = [point for point in self.geometry.points if point not in self._fixed]
            whole.room = dict(zip(moving, np.empty((len(moving), 3, len(s)), complex), strict=True))
        kept: States = {}
        with np.errstate(all="ignore"):
            for start in range(0, len(s), _BLOCK):
                progress.report(start / len(s))
                part = State(s[start : start + _BLOCK], rate, self._fixed, self)
                part.room = {point: jet[:, start : start + _BLOCK] for point, jet in whole.room.items()}
                for index in range(len(self.steps)):
                    self._apply(index, part, kept)
                if margins is not None:
                    rows = [step.margin[::stride] for step in self.steps if isinstance(step, Dyad)]
                    margins.append(np.array(rows or [np.ones(2)]))
                if len(s) <= _BLOCK:
                    return part
                whole.paste(part, start)
        return whole

    def _apply(self, index: int, state: State, kept: States) -> None:
        step = self.steps[index]
        bodies = step.advance(state)
        for bridge in step.branch.bridges:
            offsets = step.branch.offsets(state.s * step.pace, bridge)
            if len(rows := np.flatnonzero(abs(offsets) < 1)):
                nodes, factors = self._nodes(index, bridge, state.rate, kept), weights(offsets[rows])
                bodies = tuple(_patched(*both, rows, factors) for both in zip(bodies, nodes, strict=True))
        points, links = self.geometry.points, self.geometry.mechanism.links
        for link, body in zip(step.links, bodies, strict=True):
            state.bodies[link] = body
            for point in links[link].points:
                if point not in state.points:
                    state.points[point] = body.at(points[point], state.room.get(point))

    def _nodes(self, index: int, bridge: Bridge, rate: float, kept: States) -> tuple[Body, ...]:
        """The bodies of a step at the nodes of one of its bridges, which are the same in every period."""
        if (index, bridge, rate) not in self._bridge_nodes:
            step = self.steps[index]
            before = self.state((bridge.center + bridge.width * NODES) / step.pace, rate, index, kept)
            self._bridge_nodes[index, bridge, rate] = step.advance(before)
        return self._bridge_nodes[index, bridge, rate]


def _patched(body: Body, nodes: Body, rows: np.ndarray, factors: Floats) -> Body:
    """`body` with the values in `rows` interpolated from those at `nodes`."""

    def patch(series: Series, at_nodes: Series) -> Series:
        if not isinstance(at_nodes, np.ndarray) or at_nodes.shape[-1] != len(NODES):
            return series
        series = series.copy()
        series[..., rows] = at_nodes @ factors.T
        return series

    return body.remade(*map(patch, body.series(), nodes.series()))
