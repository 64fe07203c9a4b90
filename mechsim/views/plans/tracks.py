"""Every pair that slides, seen alike: a point of one link runs along a path that is fixed in the other."""

from typing import NamedTuple

import numpy as np

from mechsim.constraints.pairs import CamPair, CurvedPair, CurvedSlot, GuidedPair, Pair, pair_named
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Series
from mechsim.model import Mechanism


class Track(NamedTuple):
    """In `pair`, the center of curvature of the `rider`'s outline runs along a path on the `guide`.

    That center is the mechanism's `point`, or None if it shifts about the rider. The path may be `curved`.
    """

    pair: Pair
    rider: str
    guide: str
    point: str | None
    curved: bool

    def center(self, pose: Pose) -> Series:
        """Where the rider's center of curvature is."""
        place, toward_guide, own, _ = self._contact(pose)
        return place - toward_guide / own

    def bend(self, pose: Pose) -> Series:
        """The curvature of the path, as a vector towards its center. The radii of the two outlines add up."""
        _, toward_guide, own, other = self._contact(pose)
        with np.errstate(divide="ignore"):
            return toward_guide / (np.divide(1.0, own) + np.divide(1.0, other))

    def _contact(self, pose: Pose) -> tuple[Series, Series, Series, Series]:
        """The point of contact, the normal out of the rider, and the curvatures of the rider and the guide."""
        place, normal, (first, second) = self.pair.contact(pose)
        return (place, normal, first, second) if self.rider == self.pair.links[0] else (place, -normal, second, first)


def slides(pair: Pair) -> bool:
    """Whether `pair` has a track."""
    return isinstance(pair, GuidedPair | CurvedPair)


def track_of(mechanism: Mechanism, name: str) -> Track:
    """The track of a pair that slides. A roller rides on its cam, but a cam rides on a flat face."""
    pair = pair_named(mechanism, name)
    part, (first, second) = pair.part(mechanism), pair.paired
    if isinstance(pair, GuidedPair | CurvedSlot):
        return Track(pair, first, second, part.point, curved=isinstance(pair, CurvedSlot))
    if isinstance(pair, CamPair) and part.face is None:
        return Track(pair, second, first, part.point, curved=True)
    return Track(pair, first, second, None, curved=False)
