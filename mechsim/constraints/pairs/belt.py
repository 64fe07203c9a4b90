"""A belt or a chain round two wheels."""

import math
from typing import NamedTuple

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs.base import Contact
from mechsim.constraints.pairs.two_wheels import TwoWheels, check_teeth
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Series
from mechsim.core.errors import ModelError
from mechsim.core.numbers import number
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, rules
from mechsim.model.parts import Belt

# Sprockets with no pitch given take up this share of the distance between their centers.
_SPROCKETS = 0.5
# In a sketch that is not yet put right the wheels may leave no strand. The sine of its slant is then cut to this.
_STEEPEST = 1 - 1e-9


class Strand(NamedTuple):
    """A straight run of a belt: it leaves the first wheel at `start`, and reaches the second at `end`."""

    start: Series
    end: Series

    @property
    def direction(self) -> Series:
        """The unit vector from the first wheel to the second."""
        return (self.end - self.start) / abs(self.end - self.start)


class BeltDrive(TwoWheels):
    """Two wheels and the belt that ties them. It neither stretches nor slips, and only its taut strand pulls."""

    table, kind, title, heading = "belts", "belt", phrase("belt or chain"), phrase("Belts and chains")

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        belt, place = mechanism.belts[name], (cls.table, name)
        cls.check_centers(mechanism, name, least)
        if belt.radii is not None:
            rules.exclude(belt, "radii", ("teeth", "pitch"), place)
            rules.two_numbers(belt.radii, (*place, "radii"))
            rules.positive(min(belt.radii), (*place, "radii"))
        elif belt.teeth is None:
            raise ModelError(tr("The wheels have no size. Add radii for a belt, or teeth for a chain."), place)
        else:
            check_teeth(belt.teeth, (*place, "teeth"))
        if belt.pitch is not None:
            rules.positive(belt.pitch, (*place, "pitch"))
        distance = _center_distance(mechanism, belt)
        first, second = _radii(belt, distance)
        if (needed := first + second if belt.crossed else abs(first - second)) >= distance - least:
            message = tr(
                "The wheels are too large for the belt to run between them: their centers are {distance} apart, "
                "and must be more than {needed}. Make the wheels smaller, or move them apart.",
                distance=f"{number(distance)} {tr(mechanism.unit)}",
                needed=f"{number(needed)} {tr(mechanism.unit)}",
            )
            raise ModelError(message, (*place, "radii" if belt.radii else "pitch"), links=belt.links)

    def signed_sizes(self, mechanism: Mechanism) -> list[float]:
        belt = self.part(mechanism)
        first, second = belt.radii or belt.teeth
        return [first, second if belt.crossed else -second]

    def pitch_radii(self, pose: Pose) -> dict[str, float]:
        belt, metres = self.part(pose.geometry.mechanism), pose.geometry.mechanism.metres
        radii = _radii(belt, self._distance(pose.geometry) / metres)
        return {link: radius * metres for link, radius in zip(self.paired, radii, strict=True)}

    def strand(self, pose: Pose, side: int = 1) -> Strand:
        """The strand that leaves the first wheel on the left (`side` 1) or the right (-1), looking at the second."""
        belt, distance = self.part(pose.geometry.mechanism), self._distance(pose.geometry)
        first, second = (pose.points[center] for center in belt.centers)
        own, other = self.pitch_radii(pose).values()
        other *= -1 if belt.crossed else 1
        slant = max(-_STEEPEST, min((own - other) / distance, _STEEPEST))
        outward = (second - first) / distance * complex(slant, side * math.sqrt(1 - slant**2))
        return Strand(first + own * outward, second + other * outward)

    def contact(self, pose: Pose) -> Contact:
        """The left strand acts as two round outlines would, centered on its ends and touching in its middle."""
        start, end = self.strand(pose)
        length = abs(end - start) + pose.geometry.tolerance * (start == end)
        return Contact((start + end) / 2, (end - start) / length, (2 / length, 2 / length))

    def _distance(self, geometry: Geometry) -> float:
        first, second = (geometry.points[center] for center in self.part(geometry.mechanism).centers)
        return abs(second - first) or 1.0


def _center_distance(mechanism: Mechanism, belt: Belt) -> float:
    """The distance between the centers in the file's unit: as typed, or else as sketched."""
    lengths = (item for link in mechanism.holders[belt.centers[0]] for item in mechanism.links[link].lengths.items())
    typed = (length for ends, length in lengths if set(ends) == set(belt.centers))
    return next(typed, math.dist(*(mechanism.points[center] for center in belt.centers)))


def _radii(belt: Belt, distance: float) -> list[float]:
    """The radii in the file's unit, for centers `distance` apart. A sprocket's circle is as long as its chain."""
    if belt.teeth is None:
        return list(belt.radii or ())
    per_tooth = belt.pitch / math.tau if belt.pitch else _SPROCKETS * distance / sum(belt.teeth)
    return [per_tooth * count for count in belt.teeth]
