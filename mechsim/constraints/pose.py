"""Where a mechanism is."""

from collections.abc import Mapping
from dataclasses import dataclass

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Series
from mechsim.model import FRAME


@dataclass(frozen=True, eq=False)
class Pose:
    """Where the `points` are, in metres, and each link's exp(iθ) for its rotation since the drawn pose.

    They are plain numbers for one position, and arrays for several.
    """

    geometry: Geometry
    points: Mapping[str, Series]
    turns: Mapping[str, Series]

    @staticmethod
    def drawn(geometry: Geometry) -> "Pose":
        """The drawn pose."""
        return Pose(geometry, geometry.points, dict.fromkeys(geometry.mechanism.links, 1 + 0j))

    def place(self, link: str, drawn: Series) -> Series:
        """Where the point of `link` is that lies at `drawn` in the drawn pose."""
        if link == FRAME:
            return drawn
        anchor = self.geometry.mechanism.links[link].points[0]
        return self.points[anchor] + self.turns[link] * (drawn - self.geometry.points[anchor])

    def drawn_place(self, link: str, place: Series) -> Series:
        """The inverse of `place`: where the point of `link` that is at `place` lies in the drawn pose."""
        center = self.geometry.center
        return center + (place - self.place(link, center)) * self.turns[link].conjugate()

    def direction(self, name: str) -> Series:
        """The unit vector along the line of the slider or slot `name`."""
        return self.turns[self.geometry.mechanism.guided[name].guide] * self.geometry.lines[name].direction
