"""What every step of the solver has in common, and the simplest step: a driven link."""

from abc import ABC, abstractmethod

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.topology import Block
from mechsim.core.arrays import Series, rotation
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.kinematics.branch import Branch
from mechsim.kinematics.state import Body, Pinned, State


class Step(ABC):
    """Finds the motion of one block's `links` from that of the links before it."""

    branch = Branch()

    def __init__(self, geometry: Geometry, links: tuple[str, ...]) -> None:
        self.geometry = geometry
        self.links = links

    @abstractmethod
    def advance(self, state: State) -> tuple[Body, ...]:
        """The bodies of `links`, in that order."""

    @abstractmethod
    def angle(self, state: State, link: str) -> Series:
        """The rotation of `link` since the drawn pose, counting whole turns."""


def stuck(geometry: Geometry, links: tuple[str, ...]) -> MechanismError:
    """The error for `links` that no driver can move on from where they are drawn."""
    message = tr(
        "Links {links} are in a singular position (folded in one line, or on parallel guides), so the driver "
        "does not determine how they move. Draw them in another position.",
        links=listing(map(geometry.mechanism.title, links)),
    )
    return MechanismError(message, links=links)


def nearest_angle(turn: Series, rough: Series) -> Series:
    """The angle of `turn`, with the whole turns that bring it nearest to `rough`."""
    angle = np.angle(turn)
    return angle + 2 * np.pi * np.round((rough - angle) / (2 * np.pi))


class DrivenLink(Step):
    """A link that a driver turns about a hinge, or moves along a slider, on a link already solved."""

    def __init__(self, geometry: Geometry, block: Block, ratio: float) -> None:
        super().__init__(geometry, block.links)
        (self._base,) = block.known
        (self._pair,) = (joint for joint in block.joints if joint.kind != "driver")
        (driver,) = (joint for joint in block.joints if joint.kind == "driver")
        self._ratio = ratio if driver.links[0] == block.links[0] else -ratio

    @staticmethod
    def fits(geometry: Geometry, block: Block) -> bool:
        """Whether `block` is such a link."""
        if len(block.links) != 1 or len(block.known) != 1 or len(block.joints) != 2:
            return False
        pair, driver = sorted(block.joints, key=lambda joint: joint.kind == "driver")
        if driver.kind != "driver":
            return False
        slider = geometry.mechanism.drivers[driver.name].slider
        return pair.kind == "hinge" if slider is None else (pair.kind, pair.name) == ("slider", slider)

    def advance(self, state: State) -> tuple[Body, ...]:
        base, speed = state.bodies[self._base], self._ratio * state.rate
        if self._pair.kind == "hinge":
            pivot = self._pair.name
            turn, omega, epsilon = base.spin()
            own = rotation(self._ratio * state.s)
            turn = own if isinstance(turn, complex) else own * turn
            return (Pinned(state.points[pivot], self.geometry.points[pivot], turn, omega + speed, epsilon),)
        line = self.geometry.lines[self._pair.name]
        travel = np.zeros((3, len(state.s)), complex)
        travel[0], travel[1] = self._ratio * state.s, speed
        return (base.parallel(base.at(line.origin) + base.carried(travel * line.direction), line.origin),)

    def angle(self, state: State, link: str) -> Series:
        return state.angle(self._base) + (self._ratio * state.s if self._pair.kind == "hinge" else 0.0)
