"""What the record of every kind of pair provides."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Function, Row
from mechsim.core.arrays import Complexes, Floats, Series
from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.model import Mechanism, Ref, rules


@dataclass(frozen=True)
class Joint(ABC):
    """A constraint on `links`: a pair or a driver, which is the part `name` of the mechanism's `table`.

    It takes away `constraints` freedoms. One that `has_parameter` adds an unknown of its own, which is zero in the
    drawn pose, and so has one row more. A joint holds no dimensions, so it outlives changes to them.
    """

    name: str
    links: tuple[str, ...]

    table: ClassVar[str]
    constraints: ClassVar[int] = 1
    has_parameter: ClassVar[bool] = False

    @property
    def ref(self) -> Ref:
        """The part of the mechanism that the joint is."""
        return Ref(self.table, self.name)

    @property
    def paired(self) -> tuple[str, ...]:
        """The links that it acts between. Any further link only carries them."""
        return self.links[:2]

    @property
    def turned(self) -> tuple[str, ...]:
        """The links that it keeps from spinning freely."""
        return self.links

    def split(self) -> Sequence[Self]:
        """The joint as joints of two links each."""
        return (self,)

    @abstractmethod
    def rows(self, forms: Forms) -> list[Row]:
        """Its equations."""

    def parameter_range(self, geometry: Geometry) -> tuple[float, float]:
        """The least and the greatest value of its parameter."""
        return -math.inf, math.inf


class Contact(NamedTuple):
    """The `point` where the two links of a pair touch, and the unit `normal` there, out of the first link.

    `curvatures` (1/m) are those of the two outlines, positive where convex. Wheels touch on their pitch circles.
    """

    point: Series
    normal: Series
    curvatures: tuple[Series, Series] = (0.0, 0.0)

    @property
    def tangent(self) -> Series:
        """The unit vector along the outlines."""
        return -1j * self.normal


class Pair(Joint):
    """A kinematic pair. Its `kind` names it in JSON, and its `title` to the user."""

    kind: ClassVar[str]
    title: ClassVar[str]

    @property
    def pair_class(self) -> int:
        """How many of the six freedoms in space the pair removes, as the plane formulas count it."""
        return 3 + self.constraints

    @property
    def is_higher(self) -> bool:
        """Whether its links touch in a point or a line only, and so may both turn and slide."""
        return self.constraints == 1

    def part(self, mechanism: Mechanism) -> Any:
        """The pair as the file has it."""
        return getattr(mechanism, self.table)[self.name]

    @classmethod
    @abstractmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        """The two links of the pair `name`, and then its carrier; None if it needs one and has none."""

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        """Raise a `ModelError` for a fault that the fields' declarations miss. Points within `least` coincide."""

    @abstractmethod
    def contact(self, pose: Pose) -> Contact:
        """Where and how its links touch in `pose`."""

    def friction(self, mechanism: Mechanism) -> float:
        """The coefficient of friction where its links slide."""
        return 0.0

    def wheels(self, mechanism: Mechanism) -> dict[str, str]:
        """Those of its links that are wheels, each with its center."""
        return {}


def no_carrier(centers: tuple[str, str]) -> str:
    """What to say of two wheels whose `centers` no link holds."""
    return tr(
        "The wheels have no carrier: no link holds both “{first}” and “{second}”. "
        "Add both centers to the frame, or to the link that carries the wheels.",
        first=shorten(centers[0]),
        second=shorten(centers[1]),
    )


class WheelPair(Pair):
    """Two links on a carrier, one or both of them wheels. `heading` is the title of a table of such pairs."""

    heading: ClassVar[str]

    @abstractmethod
    def pitch_radii(self, pose: Pose) -> dict[str, float]:
        """The radius of each wheel in metres, from any one `pose`."""


class RollingPair(WheelPair):
    """A pair whose pitch curves roll without slipping. Its part has a `pressure_angle`."""

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        angle, place = getattr(mechanism, cls.table)[name].pressure_angle, (cls.table, name, "pressure_angle")
        rules.number(angle, place)
        if not 0 <= angle < 90:
            raise ModelError(tr("The pressure angle must be at least 0° and less than 90°."), place)

    def pitch_radii(self, pose: Pose) -> dict[str, float]:
        point, wheels = self.contact(pose).point, self.wheels(pose.geometry.mechanism)
        return {link: abs(point - pose.points[center]) for link, center in wheels.items()}


class Outline(NamedTuple):
    """What is drawn of a pair, in metres in the drawn pose. It all moves with `link`.

    `line` is a cam's profile, a slot's centre line or a Geneva wheel's rim; a `closed` one ends where it starts.
    `pitch` is the path of a roller's center on its cam, and `slots` has the unit directions of a Geneva wheel's.
    """

    link: str
    line: Complexes
    closed: bool = True
    pitch: Complexes | None = None
    slots: tuple[complex, ...] = ()


class CurvedPair(Pair):
    """A higher pair whose outlines slide on each other, and are not just a pin and a line.

    The centers of curvature lie at point − normal/κ₁ in the first link, and at point + normal/κ₂ in the second.
    """

    @abstractmethod
    def outline(self, geometry: Geometry) -> Outline:
        """Its curves."""

    def gap(self, geometry: Geometry) -> float:
        """By how many metres its links miss each other in a sketch that is not assembled."""
        return 0.0

    def engaged(self, pose: Pose) -> Series:
        """Whether it passes motion on in `pose`, and does not just hold its second link."""
        return True

    def breaks(self, geometry: Geometry) -> Floats:
        """The rotations of its first link against its last, within a turn, where velocity or acceleration may jump."""
        return np.empty(0)

    def turned_in(self, pose: Pose) -> Series:
        """That rotation in `pose`, to within whole turns."""
        return np.angle(pose.turns[self.links[0]] * np.conj(pose.turns[self.links[-1]]))


class LawPair(CurvedPair):
    """The second link slides or turns on the third, the carrier, by a law of the first one's rotation on that."""

    @abstractmethod
    def law(self, geometry: Geometry) -> Function:
        """The second link's travel or rotation since the drawn pose, in metres or radians."""

    @abstractmethod
    def guide(self, mechanism: Mechanism) -> Ref:
        """The slider or hinge between the second link and the carrier."""

    def slides(self, mechanism: Mechanism) -> bool:
        """Whether that is a slider."""
        return self.guide(mechanism).table == "sliders"

    def turns(self, mechanism: Mechanism) -> int:
        """After how many turns of the first link the second is back in its place."""
        return 1

    def rows(self, forms: Forms) -> list[Row]:
        geometry, (cam, follower, carrier) = forms.geometry, self.links
        row, factor, law = Row(angles=[(follower, 1), (carrier, -1)]), -1.0, self.law(geometry)
        if self.slides(geometry.mechanism):
            slider = self.guide(geometry.mechanism).name
            row = forms.travel(slider)
            factor = (-1 if geometry.mechanism.sliders[slider].link == follower else 1) / geometry.size

        def scaled(turned: Floats) -> tuple[Floats, Floats, Floats]:
            value, first, second = law(turned)
            return factor * value, factor * first, factor * second

        return [row._replace(function=scaled, argument=[(cam, 1), (carrier, -1)])]
