"""A scheme while it is being drawn."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import BOLD, Item, Path, Style
from mechsim.drawing.scales import Projection
from mechsim.model import FRAME, Ref

_Places = TypeVar("_Places", complex, Complexes)

GHOST = Style("faint", 0.2)
CONSTRUCTION = GHOST._replace(dash="dashed")


@dataclass(frozen=True)
class Look:
    """What a scheme shows. `links` limits it to some links; add the frame to get stands and guides.

    `loads` includes the centers of mass. `acting` has the present factor of each load that varies.
    """

    links: Collection[str] | None = None
    line: Style = BOLD
    point_names: bool = True
    link_numbers: bool = True
    drivers: bool = True
    loads: bool = True
    acting: Mapping[str, float] = field(default_factory=dict)


class Layers:
    """The items of one pose, in the layers `under`, `bars` and `over`. `at` has the points' places on paper."""

    def __init__(self, shapes: Shapes, pose: Pose, project: Projection, look: Look) -> None:
        self.shapes, self.pose, self.project, self.look = shapes, pose, project, look
        self.mechanism = shapes.geometry.mechanism
        self.links = [link for link in self.mechanism.links if look.links is None or link in look.links]
        self.shown = set(self.links)
        self.at: dict[str, complex] = {name: project(place) for name, place in pose.points.items()}
        self.ghost = look.line.width < 0.3
        self.edge = look.line._replace(width=min(look.line.width, 0.45), fill=None if self.ghost else "paper")
        self.under: list[Item] = []
        self.bars: list[Item] = []
        self.over: list[Item] = []
        # Where each link's number points, and the direction that it stands off in.
        self.marks: dict[str, tuple[complex, complex]] = {}

    def on(self, link: str, drawn: _Places) -> _Places:
        """Where on paper the point of `link` is that lies at `drawn` in the drawn pose."""
        return self.project(self.pose.place(link, drawn))

    def body(self, link: str, outline: Complexes, pair: Ref) -> None:
        """Add a solid part of `link`, under all else. Its inside stands for the link, and its `outline` for `pair`."""
        line, rim = self.on(link, outline), self.edge._replace(fill=None)
        self.under.append(Path(line, rim, True, pair))
        if not self.ghost:
            self.under.insert(0, Path(line, Style(None, 0.0, "shade"), True, Ref("links", link)))
        if link != FRAME and len(self.shapes.hulls[link]) < 3:
            # Its number points just inside the rim, away from the link's own points.
            root = self.at[self.mechanism.links[link].points[0]]
            edge = complex(line[len(line) * 5 // 8])
            self.marks[link] = root + 0.8 * (edge - root), edge - root
