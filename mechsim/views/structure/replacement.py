"""The replacing mechanism: lower pairs only, with the same velocities and accelerations in one position.

Each higher pair gives way to one link, hinged at the centers of curvature of the two outlines. Where an outline is
straight its center is at infinity, and the link slides along it instead.
"""

import cmath
import math
from dataclasses import dataclass, replace
from itertools import count

from mechsim.constraints.pairs import Contact, Pair, RollingPair, pairs_of
from mechsim.constraints.pose import Pose
from mechsim.editing.joints import attach
from mechsim.editing.names import new_link_name, taken
from mechsim.editing.values import as_xy, degrees, put
from mechsim.model import Link, Mechanism, Ref, Slider

# An outline whose radius is over this many sizes of the mechanism counts as straight.
_STRAIGHT = 1e6
# Wheels that roll with no teeth move as they would with teeth of this pressure angle, in degrees.
_USUAL_TEETH = 20.0


@dataclass(frozen=True)
class Substitute:
    """The `link` that replaces a higher `pair`, with its `hinges`, and the link that it `slides_on` if it has one."""

    pair: Pair
    link: str
    hinges: tuple[str, ...]
    slides_on: str | None


class Replacement:
    """The replacing `mechanism`, drawn in `pose`, and the `substitutes` that are in it."""

    def __init__(self, pose: Pose) -> None:
        self._pose, self._original = pose, pose.geometry.mechanism
        self.mechanism = _lower_pairs_in(pose)
        self.substitutes = [self._replace(pair) for pair in higher_pairs(self._original)]

    def _replace(self, pair: Pair) -> Substitute:
        contact, link = _outlines(pair, self._pose), new_link_name(self.mechanism)
        hinges, slides_on = [], None
        for owner, curvature, inward in zip(pair.paired, contact.curvatures, (-1, 1), strict=True):
            if abs(curvature) * self._pose.geometry.size * _STRAIGHT < 1:
                slides_on = owner
            else:
                hinges.append(self._point(owner, contact.point + inward * contact.normal / curvature))
        self.mechanism = put(self.mechanism, Ref("links", link), Link(tuple(hinges)))
        if slides_on is not None:
            # A driver in a slot goes on driving it by its name, and in its direction.
            block = hinges[0] if math.inf in contact.curvatures else self._new_point("K", link, contact.point)
            slider = Slider(link, slides_on, block, angle=degrees(contact.tangent))
            self.mechanism = put(self.mechanism, Ref("sliders", pair.name), slider)
        return Substitute(pair, link, tuple(hinges), slides_on)

    def _point(self, link: str, place: complex) -> str:
        """The point of `link` at `place`: one that it has already, or a new one."""
        geometry = self._pose.geometry
        for point in self._original.links[link].points:
            if abs(self._pose.points[point] - place) <= geometry.tolerance:
                return point
        return self._new_point("C", link, place)

    def _new_point(self, letter: str, link: str, place: complex) -> str:
        used, number = taken(self.mechanism, "points") | set(self._original.pairs), self.mechanism.numbers[link]
        name = next(name for primes in count() if (name := f"{letter}{'′' * primes}{number}") not in used)
        placed = put(self.mechanism, Ref("points", name), as_xy(place / self._original.metres))
        self.mechanism = attach(placed, name, link)
        return name


def higher_pairs(mechanism: Mechanism) -> list[Pair]:
    """The pairs that there are to replace."""
    return [pair for pair in pairs_of(mechanism) if pair.is_higher]


def _lower_pairs_in(pose: Pose) -> Mechanism:
    """The links, lower pairs and drivers of a mechanism, redrawn in `pose`."""
    mechanism = pose.geometry.mechanism
    return Mechanism(
        unit=mechanism.unit,
        points={name: as_xy(place / mechanism.metres) for name, place in pose.points.items()},
        links={name: Link(link.points) for name, link in mechanism.links.items()},
        sliders={
            name: Slider(pair.link, pair.guide, pair.point, angle=degrees(pose.direction(name)))
            for name, pair in mechanism.sliders.items()
        },
        drivers={name: replace(driver, range=None) for name, driver in mechanism.drivers.items()},
    )


def _outlines(pair: Pair, pose: Pose) -> Contact:
    """The contact of the outlines that slide on each other. Those of wheels are their teeth's involutes."""
    contact = pair.contact(pose)
    if not isinstance(pair, RollingPair):
        return contact
    angle = math.radians(pair.part(pose.geometry.mechanism).pressure_angle or _USUAL_TEETH)
    first, second = (curvature / math.sin(angle) for curvature in contact.curvatures)
    return Contact(contact.point, contact.tangent * cmath.rect(1, angle), (first, second))
