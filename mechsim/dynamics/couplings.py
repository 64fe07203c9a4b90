"""What a joint can transmit, as a linear function of its unknowns.

The unknowns are forces; a couple is one times the mechanism's size. Friction, and the radial force of a mesh, go with
the magnitude of the reaction and so are not linear. They are linear once the reaction's `heading` is known, a unit
vector or a sign, which `equilibrium` finds by iteration.
"""

import math
from abc import ABC, abstractmethod

import numpy as np

from mechsim.constraints.drivers import DriverJoint, IdleSpin
from mechsim.constraints.pairs import BeltDrive, Joint, Pair, Prismatic, Revolute, RollingPair, pairs_of
from mechsim.core.arrays import Complexes, Floats, Series, cross, dot
from mechsim.dynamics.loads import STILL
from mechsim.dynamics.masses import center_of
from mechsim.kinematics import Motion
from mechsim.model import FRAME, Mechanism


def has_friction(mechanism: Mechanism) -> bool:
    """Whether any pair rubs."""
    return any(pair.friction(mechanism) for pair in pairs_of(mechanism))


class Coupling(ABC):
    """A `joint` of two links in every position, with `count` unknowns. It acts on `link` from `other`, `at` a point."""

    count = 1
    nonlinear = False
    heading: Series = 0.0

    def __init__(self, joint: Joint, at: Complexes, motion: Motion) -> None:
        self.joint, self.at = joint, at
        self.link, self.other = (*joint.paired, FRAME)[:2]
        self.size = motion.geometry.size

    @abstractmethod
    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        """The force and the couple for these values of the unknowns."""

    def pressing(self, force: Complexes, moment: Floats) -> Series:
        """The part of a reaction that presses the links together. Its product with the heading is its magnitude."""
        return force

    def heading_of(self, pressing: Series) -> Series:
        """The `heading` that goes with `pressing`."""
        return np.sign(pressing)

    def friction(self, force: Complexes, moment: Floats) -> Floats | None:
        """The moment or force on the first driver that would do the same work as its friction, if it has any."""
        return None

    def applied(self, link: str, moment: Floats) -> tuple[Complexes, Floats]:
        """Where the force acts on `link`, and the couple that is left there of its `moment` about `at`."""
        return self.at, moment


class TorqueCoupling(Coupling):
    """A couple alone, as a motor gives."""

    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        return 0j * unknowns[0], self.size * unknowns[0]


class HingeCoupling(Coupling):
    """A force in any direction. Friction moves its line onto the circle of friction."""

    count = 2

    def __init__(self, hinge: Revolute, motion: Motion, sense: int) -> None:
        super().__init__(hinge, motion.jet(hinge.name)[0], motion)
        mechanism = motion.geometry.mechanism
        if friction := hinge.friction(mechanism):
            self.nonlinear = True
            self._slip = motion.spin(self.link)[1] - motion.spin(self.other)[1]
            circle = friction * mechanism.hinges[hinge.name].radius * mechanism.metres
            self._arm = circle * _against(sense * self._slip)

    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        x, y = unknowns
        return x + 1j * y, self.couple(x + 1j * y)

    def couple(self, force: Series) -> Series:
        """The couple of friction that goes with `force`."""
        return self._arm * dot(self.heading, force) if self.nonlinear else 0.0

    def friction(self, force: Complexes, moment: Floats) -> Floats | None:
        return moment * self._slip if self.nonlinear else None


class ForceCoupling(Coupling):
    """A force along `direction`; each unit of its magnitude adds the force `aside`. A lower pair has a couple too.

    If that is friction, `slip` is the analog of the velocity of sliding.
    """

    def __init__(
        self, joint: Joint, at: Complexes, motion: Motion, direction: Series, aside: Series = None, slip: Series = None
    ) -> None:
        super().__init__(joint, at, motion)
        self.count, self.nonlinear = joint.constraints, aside is not None
        self.direction, self._aside, self._slip = direction, aside, slip

    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        force, *couple = unknowns
        along = self.direction + self.heading * self._aside if self.nonlinear else self.direction
        return along * force, self.size * sum(couple)

    def pressing(self, force: Complexes, moment: Floats) -> Series:
        return dot(self.direction, force)

    def friction(self, force: Complexes, moment: Floats) -> Floats | None:
        return None if self._slip is None else dot(force, self._slip)


class TiltingCoupling(ForceCoupling):
    """A slider that rubs at two places `length` (m) apart, which carry N/2 + M/L and N/2 - M/L.

    Their magnitudes add up to the greater of |N| and 2|M|/L. The heading is the sign of N while that is the greater,
    and otherwise the sign of M times i.
    """

    def __init__(
        self, joint: Joint, at: Complexes, motion: Motion, normal: Series, drag: Series, slip: Series, length: float
    ) -> None:
        super().__init__(joint, at, motion, normal, drag, slip)
        self._half = length / 2

    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        normal, couple = unknowns[0], self.size * unknowns[1]
        pressed = dot(self.heading, normal + 1j * couple / self._half)
        return self.direction * normal + self._aside * pressed, couple

    def pressing(self, force: Complexes, moment: Floats) -> Series:
        return dot(self.direction, force) + 1j * moment / self._half

    def heading_of(self, pressing: Series) -> Series:
        flat = abs(pressing.real) >= abs(pressing.imag)
        return np.where(flat, np.sign(pressing.real), 1j * np.sign(pressing.imag))


class BeltCoupling(Coupling):
    """The pull of whichever strand is taut: the left one if the unknown is positive, and else the right one."""

    nonlinear = True

    def __init__(self, belt: BeltDrive, motion: Motion) -> None:
        super().__init__(belt, motion.jet(belt.wheels(motion.geometry.mechanism)[belt.links[0]])[0], motion)
        self._left, self._right = (belt.strand(motion.poses, side) for side in (1, -1))
        self._arm = cross(self._left.start - self.at, self._left.direction)

    def transmit(self, *unknowns: Series) -> tuple[Series, Series]:
        left, right = (1 + self.heading) * self._left.direction, (1 - self.heading) * self._right.direction
        return (left - right) / 2 * unknowns[0], self._arm * unknowns[0]

    def pressing(self, force: Complexes, moment: Floats) -> Series:
        return moment / self._arm

    def applied(self, link: str, moment: Floats) -> tuple[Complexes, Floats]:
        first = link == self.link
        left, right = (strand.start if first else strand.end for strand in (self._left, self._right))
        return np.where(moment * self._arm * (1 if first else -1) < 0, right, left), moment - moment


def coupling_of(joint: Joint, motion: Motion, sense: int) -> Coupling:
    """The coupling of a joint of two links, with friction against a motion in the direction `sense`."""
    mechanism = motion.geometry.mechanism
    match joint:
        case Revolute():
            return HingeCoupling(joint, motion, sense)
        case RollingPair():
            contact = joint.contact(motion.poses)
            apart = -contact.normal * math.tan(math.radians(joint.part(mechanism).pressure_angle))
            return ForceCoupling(joint, contact.point, motion, contact.tangent, apart)
        case BeltDrive():
            return BeltCoupling(joint, motion)
        case Pair():
            return _sliding(joint, motion, sense)
        case DriverJoint():
            driver = mechanism.drivers[joint.name]
            if driver.slider is None:
                return TorqueCoupling(joint, motion.jet(driver.pivot or "")[0], motion)
            at = motion.jet(mechanism.guided[driver.slider].point)[0]
            return ForceCoupling(joint, at, motion, motion.poses.direction(driver.slider))
        case IdleSpin():
            return TorqueCoupling(joint, motion.jet_on(joint.name, center_of(motion.geometry, joint.name))[0], motion)
    raise TypeError(joint)


def _sliding(pair: Pair, motion: Motion, sense: int) -> Coupling:
    contact, mechanism = pair.contact(motion.poses), motion.geometry.mechanism
    if not (friction := pair.friction(mechanism)):
        return ForceCoupling(pair, contact.point, motion, contact.normal)
    own, other = (motion.velocity_at(link, contact.point) for link in pair.paired)
    slip = dot(contact.tangent, own - other)
    drag = friction * _against(sense * slip / motion.geometry.size) * contact.tangent
    if isinstance(pair, Prismatic) and (length := mechanism.sliders[pair.name].length):
        length *= mechanism.metres
        return TiltingCoupling(pair, contact.point, motion, contact.normal, drag, slip * contact.tangent, length)
    return ForceCoupling(pair, contact.point, motion, contact.normal, drag, slip * contact.tangent)


def _against(slip: Floats) -> Floats:
    """The sign of friction: against `slip`, and none where nothing slips."""
    return np.where(abs(slip) > STILL, -np.sign(slip), 0.0)
