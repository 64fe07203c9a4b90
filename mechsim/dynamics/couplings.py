"""What each kind of pair can transmit, as a linear function of its unknowns."""

import math
from typing import NamedTuple

import numpy as np

from mechsim.constraints.topology import Joint, Kind
from mechsim.core.arrays import Complexes, Floats, Series, dot
from mechsim.dynamics.loads import STILL
from mechsim.dynamics.masses import center_of
from mechsim.kinematics import Motion
from mechsim.model import FRAME, Mechanism


class Pair(NamedTuple):
    """A joint between just two links. What it transmits is counted as acting on `link`, from `other`."""

    kind: Kind
    name: str
    link: str
    other: str


def pairs_of(joint: Joint) -> list[Pair]:
    """`joint` as pairs. The pin of a compound hinge belongs to its first link, and the others turn on it."""
    if joint.kind == "hinge":
        return [Pair("hinge", joint.name, link, joint.links[0]) for link in joint.links[1:]]
    return [Pair(joint.kind, joint.name, joint.links[0], FRAME if joint.kind == "idle" else joint.links[1])]


def has_friction(mechanism: Mechanism) -> bool:
    """Whether any pair rubs."""
    pins = (hinge.radius * hinge.friction for hinge in mechanism.hinges.values())
    return any(pins) or any(pair.friction for pair in mechanism.guided.values())


class Coupling:
    """A pair in every position: it transmits a force at the point `at` and a couple, for `count` unknowns.

    The unknowns are forces; a couple is one times the mechanism's size. Friction, and the radial force of a
    mesh, go with the magnitude of the reaction and so are not linear. They are linear once the reaction's
    `heading` is known, a unit vector or a sign, which `equilibrium` finds by iteration.
    """

    def __init__(self, pair: Pair, motion: Motion, sense: int) -> None:
        self.pair = pair
        self.count = 2 if pair.kind in ("hinge", "slider") else 1
        self.heading: Series = 0.0
        self.at: Complexes
        # The direction of the first unknown, the force or couple that its magnitude adds, and the analog of slip.
        self.direction: Series = 0j
        self._drag: Series = None
        self._slip: Series = 0.0
        self._size = motion.geometry.size
        build = {"hinge": self._hinge, "slider": self._guided, "slot": self._guided, "gear": self._gear}
        build.get(pair.kind, self._driver)(motion, sense)

    @property
    def nonlinear(self) -> bool:
        """Whether `heading` matters."""
        return self._drag is not None

    def transmit(self, first: Series, second: Series = 0.0) -> tuple[Series, Series]:
        """The force and the couple for these values of the unknowns."""
        if self.pair.kind == "hinge":
            force = first + 1j * second
            return force, self.rubbing(force)
        if isinstance(self.direction, complex):
            return 0j * first, self._size * first
        along = self.direction + self.heading * self._drag if self.nonlinear else self.direction
        return along * first, self._size * second

    def rubbing(self, force: Series) -> Series:
        """The couple of friction in a hinge that carries `force`."""
        return self._drag * dot(self.heading, force) if self.nonlinear else 0.0

    def heading_of(self, force: Complexes) -> Series:
        """The `heading` that goes with the reaction `force`."""
        return np.sign(force if self.pair.kind == "hinge" else dot(self.direction, force))

    def friction(self, force: Complexes, moment: Floats) -> Series:
        """The moment or force on the first driver that would do the same work as the friction in this pair."""
        if not self.nonlinear or self.pair.kind == "gear":
            return 0.0
        return moment * self._slip if self.pair.kind == "hinge" else dot(force, self._slip)

    def _hinge(self, motion: Motion, sense: int) -> None:
        self.at = motion.jet(self.pair.name)[0]
        pin = motion.geometry.mechanism.hinges.get(self.pair.name)
        if pin is not None and pin.radius * pin.friction:
            self._slip = motion.spin(self.pair.link)[1] - motion.spin(self.pair.other)[1]
            circle = pin.radius * motion.geometry.mechanism.metres * pin.friction
            self._drag = -circle * sense * np.sign(self._slip) * (abs(self._slip) > STILL)

    def _guided(self, motion: Motion, sense: int) -> None:
        along = self._line(motion, self.pair.name)
        self.direction = 1j * along
        if friction := motion.geometry.mechanism.guided[self.pair.name].friction:
            slip = motion.sliders[self.pair.name].velocity
            self._slip = slip * along
            self._drag = -friction * sense * np.sign(slip) * (abs(slip) > STILL * self._size) * along

    def _gear(self, motion: Motion, sense: int) -> None:
        gear = motion.geometry.mechanism.gears[self.pair.name]
        first, second = (motion.jet(center)[0] for center in gear.centers)
        own, other = gear.teeth
        self.at = first + (second - first) * (own / (own - other if gear.internal else own + other))
        outward = np.sign(second - first)
        self.direction = 1j * outward
        self._drag = math.tan(math.radians(gear.pressure_angle)) * (outward if gear.internal else -outward)

    def _driver(self, motion: Motion, sense: int) -> None:
        driver = motion.geometry.mechanism.drivers[self.pair.name] if self.pair.kind == "driver" else None
        if driver is None:
            self.at = motion.jet_on(self.pair.link, center_of(motion.geometry, self.pair.link))[0]
        elif driver.slider is not None:
            self.direction = self._line(motion, driver.slider)
        elif driver.pivot is not None:
            self.at = motion.jet(driver.pivot)[0]

    def _line(self, motion: Motion, name: str) -> Complexes:
        """Put `at` on the point of a slider or slot, and give the direction of its line."""
        pair = motion.geometry.mechanism.guided[name]
        self.at = motion.jet(pair.point)[0]
        return motion.spin(pair.guide)[0] * motion.geometry.lines[name].direction
