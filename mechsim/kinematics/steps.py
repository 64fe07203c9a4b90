"""What every step of the solver has in common, and the simplest step: a driven link."""

from abc import ABC, abstractmethod

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import Prismatic, Revolute
from mechsim.core.arrays import Floats, Series
from mechsim.core.errors import MechanismError
from mechsim.core.translation import listing, tr
from mechsim.kinematics.branch import Branch
from mechsim.kinematics.drive import DriverLaw, Travel
from mechsim.kinematics.state import Body, State


class Step(ABC):
    """Finds the motion of one block's `links` from that of the links before it.

    A step is explored at its own `pace`: its `branch` is in travels multiplied by that.
    """

    branch = Branch()
    pace = 1.0

    def __init__(self, geometry: Geometry, links: tuple[str, ...]) -> None:
        self.geometry = geometry
        self.links = links

    @abstractmethod
    def advance(self, state: State) -> tuple[Body, ...]:
        """The bodies of `links`, in that order."""

    @abstractmethod
    def angle(self, state: State, link: str) -> Series:
        """The rotation of `link` since the drawn pose, counting whole turns."""

    def close_calls(self) -> Floats:
        """After the exploration: the scaled travels at which it may be at a change point, or near one."""
        return np.empty(0)


def stuck(geometry: Geometry, links: tuple[str, ...]) -> MechanismError:
    """The error for `links` that no driver can move on from where they are drawn."""
    one = tr(
        "Link {links} is in a singular position, so the driver does not determine how it moves. "
        "Draw it in another position."
    )
    many = tr(
        "Links {links} are in a singular position (folded in one line, or on parallel guides), so the driver "
        "does not determine how they move. Draw them in another position."
    )
    message = (one if len(links) == 1 else many).format(links=listing(map(geometry.mechanism.title, links)))
    return MechanismError(message, links=links)


def nearest_angle(turn: Series, rough: Series) -> Series:
    """The angle of `turn`, with the whole turns that bring it nearest to `rough`."""
    angle = np.angle(turn)
    return angle + 2 * np.pi * np.round((rough - angle) / (2 * np.pi))


def moved_on(geometry: Geometry, state: State, base: str, pair: str, travel: Travel) -> Body:
    """The body that has made `travel` on the link `base`: about the hinge, or along the slider, `pair`."""
    body = state.bodies[base]
    if pair not in geometry.lines:
        return body.hinged(state.points[pair], geometry.points[pair], *travel)
    line = geometry.lines[pair]
    shift = np.empty((3, len(state.s)), complex)
    shift[0], shift[1], shift[2] = travel
    return body.parallel(body.at(line.origin) + body.carried(shift * line.direction), line.origin)


class DrivenLink(Step):
    """A link that a driver turns about a hinge, or moves along a slider, on a link already solved."""

    def __init__(self, geometry: Geometry, block: Block, law: DriverLaw) -> None:
        super().__init__(geometry, block.links)
        (self.base,), (self._pair,), (driver,) = block.known, block.pairs, block.drivers
        self._law = law
        # A driver may be written the other way round, as moving the base against this link.
        self.reversed = driver.links[0] == self.base

    @staticmethod
    def fits(geometry: Geometry, block: Block) -> bool:
        """Whether `block` is such a link."""
        if not (len(block.links) == len(block.known) == len(block.pairs) == len(block.drivers) == 1):
            return False
        (pair,), slider = block.pairs, geometry.mechanism.drivers[block.drivers[0].name].slider
        return isinstance(pair, Revolute) if slider is None else isinstance(pair, Prismatic) and pair.name == slider

    def advance(self, state: State) -> tuple[Body, ...]:
        return (moved_on(self.geometry, state, self.base, self._pair.name, self._travel(state)),)

    def angle(self, state: State, link: str) -> Series:
        return state.angle(self.base) + (self._travel(state).value if isinstance(self._pair, Revolute) else 0.0)

    def _travel(self, state: State) -> Travel:
        travel = self._law(state.s, state.rate)
        return Travel(*(-part for part in travel)) if self.reversed else travel
