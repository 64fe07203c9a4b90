"""The revolute pair: a point that two or more links hold."""

from collections.abc import Sequence
from typing import Self

from mechsim.constraints.pairs.base import Contact, Pair
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.translation import phrase
from mechsim.model import Mechanism


class Revolute(Pair):
    """A hinge of any number of links. The pin belongs to the first, and the others turn on it."""

    table, kind, title = "points", "hinge", phrase("revolute")
    constraints = 2

    @property
    def paired(self) -> tuple[str, ...]:
        return self.links

    @property
    def turned(self) -> tuple[str, ...]:
        return ()

    def split(self) -> Sequence[Self]:
        owner, *others = self.links
        return [type(self)(self.name, (owner, other)) for other in others]

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...]:
        return mechanism.holders[name]

    def rows(self, forms: Forms) -> list[Row]:
        first, second = self.links
        gap = forms.point(first, self.name) - forms.point(second, self.name)
        return [Row(forms.one, gap), Row(1j * forms.one, gap)]

    def friction(self, mechanism: Mechanism) -> float:
        pin = mechanism.hinges.get(self.name)
        return pin.friction if pin and pin.radius else 0.0

    def contact(self, pose: Pose) -> Contact:
        """A pin touches all round, so any normal will do."""
        return Contact(pose.points[self.name], 1j)
