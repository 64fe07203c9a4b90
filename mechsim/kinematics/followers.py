"""A cam's follower or a Geneva wheel in closed form: it moves on its carrier by a law of the cam's rotation."""

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import LawPair
from mechsim.core.arrays import Floats, Series
from mechsim.kinematics.drive import Travel
from mechsim.kinematics.state import Body, State
from mechsim.kinematics.steps import Step, moved_on


class Follower(Step):
    """The second link of a law `pair`, whose `cam` and `carrier` are solved already."""

    def __init__(self, geometry: Geometry, block: Block) -> None:
        super().__init__(geometry, block.links)
        (self.pair,) = _law_pairs(block)
        self.cam, _, self.carrier = self.pair.links
        self._law, self._guide = self.pair.law(geometry), self.pair.guide(geometry.mechanism).name
        self.slides = self.pair.slides(geometry.mechanism)

    @staticmethod
    def fits(geometry: Geometry, block: Block) -> bool:
        """Whether `block` is such a link."""
        pairs = _law_pairs(block)
        if len(pairs) != 1 or block.links != pairs[0].links[1:2]:
            return False
        return {joint.ref for joint in block.joints} == {pairs[0].ref, pairs[0].guide(geometry.mechanism)}

    def advance(self, state: State) -> tuple[Body, ...]:
        _, cam_omega, cam_epsilon = state.bodies[self.cam].spin()
        _, carrier_omega, carrier_epsilon = state.bodies[self.carrier].spin()
        omega, epsilon = cam_omega - carrier_omega, cam_epsilon - carrier_epsilon
        value, slope, bend = self._law(self.turned(state))
        travel = Travel(value, slope * omega, bend * omega**2 + slope * epsilon)
        return (moved_on(self.geometry, state, self.carrier, self._guide, travel),)

    def angle(self, state: State, link: str) -> Series:
        return state.angle(self.carrier) + (0.0 if self.slides else self._law(self.turned(state))[0])

    def turned(self, state: State) -> Floats:
        """The cam's rotation on the carrier, counting whole turns."""
        return state.angle(self.cam) - state.angle(self.carrier) + np.zeros(len(state.s))


def _law_pairs(block: Block) -> list[LawPair]:
    return [pair for pair in block.pairs if isinstance(pair, LawPair)]
