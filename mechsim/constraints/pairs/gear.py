"""The mesh of two gear wheels."""

from mechsim.constraints.pairs.base import Contact, RollingPair, no_carrier
from mechsim.constraints.pose import Pose
from mechsim.constraints.rows import Forms, Row
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Gear, Mechanism, rules
from mechsim.model.dimensions import check_apart

_MOST_TEETH = 1_000_000


class GearMesh(RollingPair):
    """Two wheels, and the link that holds both their centers: one of the wheels only if no other does."""

    table, kind, title, heading = "gears", "gear", phrase("gear mesh"), phrase("Gear meshes")

    @classmethod
    def links_of(cls, mechanism: Mechanism, name: str) -> tuple[str, ...] | None:
        gear = mechanism.gears[name]
        first, second = (mechanism.holders[center] for center in gear.centers)
        carriers = [link for link in first if link in second]
        return (*gear.links, min(carriers, key=lambda link: link in gear.links)) if carriers else None

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        gear, centers, teeth = mechanism.gears[name], (cls.table, name, "centers"), (cls.table, name, "teeth")
        if gear.centers[0] == gear.centers[1]:
            raise ModelError(tr("The wheels need two different centers."), centers, links=gear.links)
        if (links := cls.links_of(mechanism, name)) is None:
            raise ModelError(no_carrier(gear.centers), centers, links=gear.links)
        check_apart(mechanism, links[-1], gear.centers, least, tr("The wheels have no radius."), centers)
        rules.two_numbers(gear.teeth, teeth)
        if not all(1 <= count <= _MOST_TEETH and count == int(count) for count in gear.teeth):
            raise ModelError(tr("Numbers of teeth are whole numbers from 1 to {most}.", most=_MOST_TEETH), teeth)
        if gear.internal and gear.teeth[0] == gear.teeth[1]:
            raise ModelError(tr("In an internal mesh the ring needs more teeth than the wheel inside it."), teeth)
        super().check(mechanism, name, least)

    def rows(self, forms: Forms) -> list[Row]:
        """Willis's formula: z₁·(θ₁ − θ) + z₂·(θ₂ − θ) = 0, with θ the carrier's rotation."""
        first, second = _signed_teeth(self.part(forms.geometry.mechanism))
        most = max(abs(first), abs(second))
        weights = first / most, second / most, -(first + second) / most
        return [Row(angles=list(zip(self.links, weights, strict=True)))]

    def contact(self, pose: Pose) -> Contact:
        gear: Gear = self.part(pose.geometry.mechanism)
        first, second = (pose.points[center] for center in gear.centers)
        drawn = pose.geometry.points
        # In a sketch that typed lengths have yet to put right, the centers may coincide.
        distance = abs(drawn[gear.centers[1]] - drawn[gear.centers[0]]) or 1.0
        normal = (second - first) / distance * (-1 if gear.internal else 1)
        teeth = _signed_teeth(gear)
        own, other = (distance * count / abs(sum(teeth)) for count in teeth)
        return Contact(first + own * normal, normal, (1 / own, 1 / other))

    def wheels(self, mechanism: Mechanism) -> dict[str, str]:
        return dict(zip(self.paired, self.part(mechanism).centers, strict=True))


def _signed_teeth(gear: Gear) -> list[int]:
    """The numbers of teeth, with that of a ring counted negative."""
    return [-count if gear.internal and count == max(gear.teeth) else count for count in gear.teeth]
