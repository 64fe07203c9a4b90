"""What gears and belts share: two wheels that turn in a fixed ratio on one carrier."""

from abc import abstractmethod

from mechsim.constraints.pairs.base import WheelPair, no_carrier
from mechsim.constraints.rows import Forms, Row
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import Mechanism, rules
from mechsim.model.dimensions import check_apart

_MOST_TEETH = 1_000_000


class TwoWheels(WheelPair):
    """Two wheels, and the link that holds both their centers: one of the wheels only if no other does."""

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        part = getattr(mechanism, cls.table)[name]
        first, second = (mechanism.holders[center] for center in part.centers)
        carriers = [link for link in first if link in second]
        return (*part.links, min(carriers, key=lambda link: link in part.links)) if carriers else None

    @classmethod
    def check_centers(cls, mechanism: Mechanism, name: str, least: float) -> None:
        """Raise a `ModelError` unless the centers are two places of one link."""
        part, place = getattr(mechanism, cls.table)[name], (cls.table, name, "centers")
        if part.centers[0] == part.centers[1]:
            raise ModelError(tr("The wheels need two different centers."), place, links=part.links)
        if (links := cls.links_of(mechanism, name)) is None:
            message = no_carrier(part.centers)
            raise ModelError(message, place, links=part.links)
        check_apart(mechanism, links[-1], part.centers, least, tr("The wheels have no radius."), place)

    @abstractmethod
    def signed_sizes(self, mechanism: Mechanism) -> list[float]:
        """Numbers in the ratio of the radii. Their signs differ if the wheels turn the same way on the carrier."""

    def rows(self, forms: Forms) -> list[Row]:
        """Willis's formula: z₁·(θ₁ − θ) + z₂·(θ₂ − θ) = 0, with θ the carrier's rotation."""
        first, second = self.signed_sizes(forms.geometry.mechanism)
        most = max(abs(first), abs(second))
        weights = first / most, second / most, -(first + second) / most
        return [Row(angles=list(zip(self.links, weights, strict=True)))]

    def wheels(self, mechanism: Mechanism) -> dict[str, str]:
        return dict(zip(self.paired, self.part(mechanism).centers, strict=True))


def check_teeth(teeth: tuple[int, int], place: rules.Place) -> None:
    """Raise a `ModelError` unless `teeth` are two numbers of teeth."""
    rules.two_numbers(teeth, place)
    if not all(1 <= count <= _MOST_TEETH and count == int(count) for count in teeth):
        raise ModelError(tr("Numbers of teeth are whole numbers from 1 to {most}.", most=_MOST_TEETH), place)
