"""The pairs with a straight guide: the prismatic pair, and the pin in a slot."""

import math

from mechsim.constraints.pairs.base import Contact, Pair
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, rules
from mechsim.model.dimensions import check_apart


class GuidedPair(Pair):
    """A point of the first link that runs on a line of the second."""

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...]:
        pair = mechanism.guided[name]
        return pair.link, pair.guide

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        pair, place = mechanism.guided[name], (cls.table, name)
        if pair.along is not None:
            rules.exclude(pair, "along", ("angle", "through"), place)
            if pair.along[0] == pair.along[1]:
                raise ModelError(tr("A line needs two different points."), (*place, "along"), links=[pair.guide])
            check_apart(mechanism, pair.guide, pair.along, least, tr("The line has no direction."), (*place, "along"))
        elif pair.angle is None:
            raise ModelError(tr("The line is not given. Add along = [P, Q] or angle."), place)
        else:
            rules.number(pair.angle, (*place, "angle"))

    def rows(self, forms: Forms) -> list[Row]:
        travel = forms.travel(self.name)
        return [Row(1j * travel.direction, travel.vector)]

    def contact(self, pose: Pose) -> Contact:
        point = self.part(pose.geometry.mechanism).point
        return Contact(pose.points[point], 1j * pose.direction(self.name), (math.inf if self.is_higher else 0.0, 0.0))

    def friction(self, mechanism: Mechanism) -> float:
        return self.part(mechanism).friction


class Prismatic(GuidedPair):
    """A slider, which turns with its guide."""

    table, kind, title = "sliders", "slider", phrase("prismatic")
    constraints = 2

    def rows(self, forms: Forms) -> list[Row]:
        link, guide = self.links
        return [*super().rows(forms), Row(angles=[(link, 1), (guide, -1)])]


class PinInSlot(GuidedPair):
    """A pin, whose link is free to turn."""

    table, kind, title = "slots", "slot", phrase("pin in a slot")

    @property
    def turned(self) -> tuple[str, ...]:
        return self.links[1:]
