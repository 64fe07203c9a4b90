"""One position of a mechanism, as drawings need it."""

from collections.abc import Mapping
from dataclasses import dataclass

from mechsim.constraints.geometry import Geometry
from mechsim.kinematics import Motion
from mechsim.model import FRAME


@dataclass(frozen=True, eq=False)
class Pose:
    """Where the `points` are, in metres, and each link's exp(iθ) for its rotation since the drawn pose."""

    geometry: Geometry
    points: Mapping[str, complex]
    turns: Mapping[str, complex]

    @staticmethod
    def drawn(geometry: Geometry) -> "Pose":
        """The drawn pose."""
        return Pose(geometry, geometry.points, dict.fromkeys(geometry.mechanism.links, 1 + 0j))

    @staticmethod
    def of(motion: Motion, index: int = 0) -> "Pose":
        """One of the positions of `motion`."""
        return Pose(motion.geometry, *motion.placement(index))

    def place(self, link: str, drawn: complex) -> complex:
        """Where the point of `link` is that lies at `drawn` in the drawn pose."""
        if link == FRAME:
            return drawn
        anchor = self.geometry.mechanism.links[link].points[0]
        return self.points[anchor] + self.turns[link] * (drawn - self.geometry.points[anchor])
