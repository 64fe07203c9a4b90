"""Gear trains in closed form: links on hinges whose angles are sums of the angles before them."""

from collections.abc import Mapping

import numpy as np

from mechsim.constraints.equations import Equations
from mechsim.core.arrays import Series, rotation
from mechsim.kinematics.drive import DriverLaw
from mechsim.kinematics.state import Body, Pinned, State
from mechsim.kinematics.steps import Step


class GearedLinks(Step):
    """A block whose equations are linear in its angles. `parents` has the link that each is hinged to."""

    def __init__(self, equations: Equations, gains: np.ndarray, laws: Mapping[str, DriverLaw]) -> None:
        """`gains` has a row for each link, with its weights on the known links' angles and then on the drivers."""
        block = equations.block
        super().__init__(equations.geometry, block.links)
        self._pins = {child: hinge.name for hinge, child in block.forest.tree}
        self.parents = {child: hinge.links[hinge.links[0] == child] for hinge, child in block.forest.tree}
        self._laws = laws
        self.link_gains, self.driver_gains = {}, {}
        for link, row in zip(block.links, gains.tolist(), strict=True):
            by_link = zip(block.known, row, strict=False)
            by_driver = zip(equations.drivers, row[len(block.known) :], strict=True)
            self.link_gains[link] = {known: gain for known, gain in by_link if gain}
            self.driver_gains[link] = {driver: gain for driver, gain in by_driver if gain}

    def advance(self, state: State) -> tuple[Body, ...]:
        bodies: dict[str, Body] = {}
        for link, parent in self.parents.items():
            angle, omega, epsilon = self._rotation(state, link)
            place = self.geometry.points[self._pins[link]]
            pin = bodies[parent].at(place) if parent in bodies else state.points[self._pins[link]]
            bodies[link] = Pinned(pin, place, rotation(angle), omega, epsilon)
        return tuple(bodies[link] for link in self.links)

    def angle(self, state: State, link: str) -> Series:
        return self._rotation(state, link)[0]

    def _rotation(self, state: State, link: str) -> list[Series]:
        """The angle of `link`, with ω and ε."""
        instant = state.s, state.rate, state.accelerated
        terms = [(gain, self._laws[driver](*instant)) for driver, gain in self.driver_gains[link].items()]
        sums = [sum((gain * travel[order] for gain, travel in terms), np.zeros(len(state.s))) for order in range(3)]
        for known, gain in self.link_gains[link].items():
            _, omega, epsilon = state.bodies[known].spin()
            sums = [total + gain * own for total, own in zip(sums, (state.angle(known), omega, epsilon), strict=True)]
        return sums
