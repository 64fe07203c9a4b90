"""A scheme while it is being drawn."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from mechsim.constraints.pose import Pose
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import BOLD, Item, Style
from mechsim.drawing.scales import Projection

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

    def on(self, link: str, drawn: complex) -> complex:
        """Where on paper the point of `link` is that lies at `drawn` in the drawn pose."""
        return self.project(self.pose.place(link, drawn))
