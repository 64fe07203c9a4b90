"""The external Geneva drive."""

import cmath
import math

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs.base import Contact, LawPair, Outline, no_carrier
from mechsim.constraints.pairs.curves import circle
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Function
from mechsim.core import limits
from mechsim.core.arrays import Floats, Series, rotation
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, Ref, rules
from mechsim.model.dimensions import check_apart

_FEWEST_SLOTS = 3


class GenevaDrive(LawPair):
    """The crank, the wheel and their carrier. The pin enters each slot along it, which fixes the crank's radius.

    While the wheel is held, the locking arc's force passes through the crank's center. The contact is then that of a
    pin at that center, in a slot along the line of centers.
    """

    table, kind, title = "genevas", "geneva", phrase("Geneva drive")

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        drive = mechanism.genevas[name]
        first, second = (mechanism.holders[center] for center in drive.centers)
        return next(((*drive.links, link) for link in first if link in second and link not in drive.links), None)

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        drive, place = mechanism.genevas[name], (cls.table, name)
        if (links := cls.links_of(mechanism, name)) is None:
            raise ModelError(no_carrier(drive.centers), (*place, "centers"), links=drive.links)
        check_apart(mechanism, links[-1], drive.centers, least, tr("The wheels have no radius."), (*place, "centers"))
        fault = tr("The crank has no radius.")
        check_apart(mechanism, links[0], (drive.centers[0], drive.pin), least, fault, (*place, "pin"))
        rules.number(drive.slots, (*place, "slots"))
        if not (_FEWEST_SLOTS <= drive.slots <= limits.TURNS and drive.slots == int(drive.slots)):
            message = tr("A Geneva wheel has from {least} to {most} slots.", least=_FEWEST_SLOTS, most=limits.TURNS)
            raise ModelError(message, (*place, "slots"))

    def guide(self, mechanism: Mechanism) -> Ref:
        return Ref("points", self.part(mechanism).centers[1])

    def turns(self, mechanism: Mechanism) -> int:
        return self.part(mechanism).slots

    def crank_radius(self, geometry: Geometry) -> float:
        """How far the pin must be from the crank's center, in metres."""
        return abs(self._between(geometry)) * math.sin(self._half_step(geometry))

    def law(self, geometry: Geometry) -> Function:
        start, half_step = self._drawn_angle(geometry), self._half_step(geometry)
        drawn, _, _ = _wheel_angle(start, half_step)

        def rotation_of_wheel(turned: Floats) -> tuple[Floats, Floats, Floats]:
            angle, first, second = _wheel_angle(start + turned, half_step)
            return drawn - angle, -first, -second

        return rotation_of_wheel

    def breaks(self, geometry: Geometry) -> Floats:
        return np.array([-1, 1]) * (math.pi / 2 - self._half_step(geometry)) - self._drawn_angle(geometry)

    def engaged(self, pose: Pose) -> Series:
        return _in_slot(self._drawn_angle(pose.geometry) + self.turned_in(pose), self._half_step(pose.geometry))

    def contact(self, pose: Pose) -> Contact:
        geometry, drive = pose.geometry, self.part(pose.geometry.mechanism)
        crank, wheel = (pose.points[center] for center in drive.centers)
        pin = crank + self.engaged(pose) * self.crank_radius(geometry) * np.sign(pose.points[drive.pin] - crank)
        return Contact(pin, 1j * np.sign(pin - wheel), (math.inf, 0.0))

    def outline(self, geometry: Geometry) -> Outline:
        drive, between, half_step = self.part(geometry.mechanism), self._between(geometry), self._half_step(geometry)
        drawn, _, _ = _wheel_angle(self._drawn_angle(geometry), half_step)
        slots = -np.sign(between) * rotation(2 * half_step * np.arange(drive.slots) - drawn)
        rim = circle(geometry.points[drive.centers[1]], abs(between) * math.cos(half_step))
        return Outline(self.links[1], rim, slots=tuple(slots.tolist()))

    def _between(self, geometry: Geometry) -> complex:
        """From the crank's center to the wheel's."""
        first, second = (geometry.on(self.links[-1], center) for center in self.part(geometry.mechanism).centers)
        return second - first

    def _half_step(self, geometry: Geometry) -> float:
        return math.pi / self.part(geometry.mechanism).slots

    def _drawn_angle(self, geometry: Geometry) -> float:
        """The crank's angle from the line of centers."""
        drive, crank = self.part(geometry.mechanism), self.links[0]
        arm = geometry.on(crank, drive.pin) - geometry.on(crank, drive.centers[0])
        return cmath.phase(arm * self._between(geometry).conjugate())


def _in_slot(crank: Series, half_step: float) -> Series:
    return np.cos(crank) > math.sin(half_step)


def _wheel_angle(crank: Series, half_step: float) -> tuple[Series, Series, Series]:
    """How far the wheel has turned the other way since the `crank` lay on the line of centers, with two derivatives."""
    turns, ratio, reach = np.round(crank / math.tau), math.sin(half_step), math.pi / 2 - half_step
    angle, moving = np.clip(crank - math.tau * turns, -reach, reach), _in_slot(crank, half_step)
    sine, cosine = np.sin(angle), np.cos(angle)
    square = 1 - 2 * ratio * cosine + ratio**2
    return (
        2 * half_step * turns + np.arctan2(ratio * sine, 1 - ratio * cosine),
        moving * ratio * (cosine - ratio) / square,
        moving * ratio * (ratio**2 - 1) * sine / square**2,
    )
