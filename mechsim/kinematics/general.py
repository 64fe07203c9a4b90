"""The general step: any group that has no closed form."""

from collections.abc import Callable, Mapping

import numpy as np

from mechsim.constraints.equations import Equations, Givens
from mechsim.core.arrays import Floats, Series
from mechsim.kinematics.branch import Branch, Span
from mechsim.kinematics.continuation import follow
from mechsim.kinematics.drive import DriverLaw
from mechsim.kinematics.state import Body, Pinned, State
from mechsim.kinematics.steps import Step, nearest_angle
from mechsim.kinematics.track import Track, correct

# Where continuation had to take steps shorter than this, the group moves fast, and later ones must look closely.
_SHORT_STEP = 0.03
# Beside a change point, the inverse of the Jacobian has an entry larger than this.
_NEARLY_SINGULAR = 8.0


class GeneralGroup(Step):
    """A block solved by Newton's method from the track that continuation has found for it."""

    track: Track

    def __init__(self, equations: Equations, laws: Mapping[str, DriverLaw]) -> None:
        geometry, block = equations.geometry, equations.block
        super().__init__(geometry, block.links)
        self._equations = equations
        self._laws = laws
        self._places = [geometry.points[geometry.mechanism.links[link].points[0]] for link in block.links]
        self._anchors = np.array(list(map(self._equations.forms.at, block.links, self._places))).T

    def explore(self, span: Span, before: Callable[[Floats], State], cap: float) -> tuple[Span, Floats]:
        """Find the track, as far as `cap`. Returns the span with the group attached, and where it moves fast."""
        self.track, bridges, span = follow(
            self._equations, lambda s: givens(self._equations, self._laws, before(s)), span, cap
        )
        self.branch = Branch(bridges=tuple(bridges), period=self.track.period)
        s = self.track.nodes.s
        return span, s[1:][np.diff(s) < _SHORT_STEP]

    def advance(self, state: State) -> tuple[Body, ...]:
        given = givens(self._equations, self._laws, state)
        nodes = correct(self._equations, state.s, self.track.guess(state.s * self.pace), given)
        terms = np.array(self._equations.term_rates(nodes.x, nodes.first, nodes.second, given))
        anchors = np.ascontiguousarray(np.moveaxis(terms @ self._anchors, -1, 0)) * self.geometry.size
        anchors[:, 0] += self.geometry.center
        return tuple(
            Pinned(anchors[k], place, terms[0, :, k], nodes.first[:, k], nodes.second[:, k])
            for k, place in enumerate(self._places)
        )

    def angle(self, state: State, link: str) -> Series:
        return nearest_angle(
            state.bodies[link].spin()[0], self.track.guess(state.s * self.pace)[:, self.links.index(link)]
        )

    def close_calls(self) -> Floats:
        nodes = self.track.nodes
        sizes = np.pad(abs(nodes.inverse).max(axis=(1, 2)), 1)
        tops = (sizes[1:-1] > np.maximum(sizes[:-2], _NEARLY_SINGULAR)) & (sizes[1:-1] >= sizes[2:])
        return np.append(nodes.s[tops], [bridge.center for bridge in self.branch.bridges])


def givens(equations: Equations, laws: Mapping[str, DriverLaw], state: State) -> Givens:
    """What the links in `state`, and the drivers under their `laws`, contribute to `equations`."""
    geometry, known, count = equations.geometry, equations.block.known, len(state.s)
    origins, turns = np.empty((2, 3, count, len(known)), complex)
    angles = np.zeros((3, count, len(known)))
    for k, link in enumerate(known):
        body = state.bodies[link]
        origins[..., k], turns[..., k] = body.at(geometry.center), body.turning()
        if equations.uses_angle[k]:
            _, omega, epsilon = body.spin()
            angles[0, :, k], angles[1, :, k], angles[2, :, k] = state.angle(link), omega, epsilon
    origins[0] -= geometry.center
    origins /= geometry.size
    travels = np.empty((3, count, len(equations.drivers)))
    for k, name in enumerate(equations.drivers):
        travels[0, :, k], travels[1, :, k], travels[2, :, k] = laws[name](state.s, state.rate, state.accelerated)
    value, first, second = (equations.given(origins[n], turns[n], angles[n], travels[n], n) for n in range(3))
    return value, first, second
