"""What the record of every kind of pair provides."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple, Self

from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.arrays import Series
from mechsim.core.errors import ModelError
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
