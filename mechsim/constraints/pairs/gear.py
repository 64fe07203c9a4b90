"""The mesh of two gear wheels."""

from mechsim.constraints.pairs.base import Contact, RollingPair
from mechsim.constraints.pairs.two_wheels import TwoWheels, check_teeth
from mechsim.constraints.pose import Pose
from mechsim.core.errors import ModelError
from mechsim.core.translation import phrase, tr
from mechsim.model import Gear, Mechanism


class GearMesh(TwoWheels, RollingPair):
    """Two wheels whose pitch circles touch, from outside or with one inside the other."""

    table, kind, title, heading = "gears", "gear", phrase("gear mesh"), phrase("Gear meshes")

    @classmethod
    def check(cls, mechanism: Mechanism, name: str, least: float) -> None:
        gear, teeth = mechanism.gears[name], (cls.table, name, "teeth")
        cls.check_centers(mechanism, name, least)
        check_teeth(gear.teeth, teeth)
        if gear.internal and gear.teeth[0] == gear.teeth[1]:
            raise ModelError(tr("In an internal mesh the ring needs more teeth than the wheel inside it."), teeth)
        super().check(mechanism, name, least)

    def signed_sizes(self, mechanism: Mechanism) -> list[float]:
        """The numbers of teeth, with that of a ring counted negative."""
        gear: Gear = self.part(mechanism)
        return [-count if gear.internal and count == max(gear.teeth) else count for count in gear.teeth]

    def contact(self, pose: Pose) -> Contact:
        gear: Gear = self.part(pose.geometry.mechanism)
        first, second = (pose.points[center] for center in gear.centers)
        drawn = pose.geometry.points
        # In a sketch that typed lengths have yet to put right, the centers may coincide.
        distance = abs(drawn[gear.centers[1]] - drawn[gear.centers[0]]) or 1.0
        normal = (second - first) / distance * (-1 if gear.internal else 1)
        teeth = self.signed_sizes(pose.geometry.mechanism)
        own, other = (distance * count / abs(sum(teeth)) for count in teeth)
        return Contact(first + own * normal, normal, (1 / own, 1 / other))
