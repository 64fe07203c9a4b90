"""The kinematic scheme: links, pairs, drivers and loads in their textbook signs."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes
from mechsim.core.rich_text import point_symbol
from mechsim.drawing import symbols
from mechsim.drawing.actions import action_signs
from mechsim.drawing.labels import Label, LabelMemory, place_labels
from mechsim.drawing.layers import CONSTRUCTION, Layers, Look
from mechsim.drawing.outline import Shapes
from mechsim.drawing.pair_signs import SIGNS
from mechsim.drawing.primitives import Box, Circle, Item, Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.symbols import heading
from mechsim.model import FRAME, Mechanism, Ref

# Past this many labels none could be read, and placing them would stall the drawing.
_MOST_LABELS = 150


@dataclass
class Drawing:
    """A scheme's items with its labels not yet placed, so that more of both can be added first."""

    items: list[Item] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def lettered(self, memory: LabelMemory | None = None) -> list[Item]:
        """The items, followed by the placed labels."""
        return self.items + place_labels(self.labels, self.items, memory)


class Scheme(Shapes):
    """Draws a mechanism in any pose."""

    @cached_property
    def extent(self) -> Box:
        """The part of the plane that the whole motion covers, in metres."""
        parts: list[Complexes] = [np.array(list(self.geometry.points.values()), complex)]
        parts += [] if self.sweep is None else [self.sweep.jet(point)[0] for point in self.geometry.points]
        parts += [path for pair in self.pairs for path in SIGNS[pair.table].covers(self, pair)]
        return Box.around(np.concatenate(parts))

    def paths(self, project: Projection, points: Collection[str] | None = None) -> list[Item]:
        """The paths of `points`: by default those that the file traces, and the cranks' circles."""
        mechanism = self.geometry.mechanism
        if self.sweep is None:
            return []
        traced = mechanism.trace if points is None else points
        pins = [mechanism.arm(d) for d in mechanism.drivers.values() if d.turns and d.base == FRAME and points is None]
        circles = [Path(project(self._one_turn(pin)), CONSTRUCTION) for pin in pins if pin and pin not in traced]
        return [*circles, *(Path(project(self.sweep.jet(point)[0]), Style("accent", 0.26)) for point in traced)]

    def draw(self, pose: Pose, project: Projection, look: Look | None = None) -> Drawing:
        """The scheme in `pose`."""
        drawing = _Drafter(self, pose, project, look or Look()).draw()
        return drawing if len(drawing.labels) <= _MOST_LABELS else Drawing(drawing.items)

    def _one_turn(self, pin: str) -> Complexes:
        assert self.sweep is not None
        path = self.sweep.jet(pin)[0]
        swept = np.cumsum(abs(np.angle(np.diff(path)[1:] * np.diff(path)[:-1].conj())))
        return path[: np.searchsorted(swept, 2 * np.pi - 1e-6) + 2]


class _Drafter(Layers):
    """One drawing of a scheme, built in layers from the frame up to the hinges."""

    def draw(self) -> Drawing:
        if FRAME in self.shown:
            blocks = {pair.point for pair in self.mechanism.sliders.values()}
            for point, outward in self.shapes.stands.items():
                height = 8.5 if point in blocks else 4.6
                self.under += symbols.support(self.at[point], outward, Ref("points", point), height)
        for link in self.links:
            if link != FRAME:
                self._body(link)
        for pair in self.shapes.pairs:
            SIGNS[pair.table].draw(self, pair)
        self._rollers()
        signs, captions = action_signs(self.pose, self.project, self.shown, self.look)
        points, names = self._points()
        return Drawing([*self.under, *self.bars, *self.over, *signs, *points], [*names, *captions, *self._numbers()])

    def _body(self, link: str) -> None:
        corners, ref = [self.on(link, corner) for corner in self.shapes.hulls[link]], Ref("links", link)
        if len(corners) > 2:
            self.under.append(Path(corners, self.look.line._replace(fill=None if self.ghost else "shade"), True, ref))
            middle = sum(corners) / len(corners)
            edge = max(zip(corners, corners[1:] + corners[:1], strict=True), key=lambda e: round(abs(e[0] - e[1]), 3))
            self.marks[link] = (edge[0] + edge[1]) / 2, (edge[0] + edge[1]) / 2 - middle
        elif len(corners) == 2:
            self.bars.append(Path(corners, self.look.line, ref=ref))
            self.marks[link] = self.on(link, self.shapes.number_place(link)), 1j * (corners[1] - corners[0])

    def _rollers(self) -> None:
        """A link with one point and no other sign is drawn as a small disc."""
        for link in self.links:
            if link != FRAME and link not in self.marks:
                at = self.at[self.mechanism.links[link].points[0]]
                self.over.append(Circle(at, 2.8, self.edge, Ref("links", link)))
                self.marks[link] = at + 2 - 2j, 1 - 1j

    def _points(self) -> tuple[list[Item], list[Label]]:
        mechanism, color = self.mechanism, self.look.line.color or "ink"
        pins = {slot.point for slot in mechanism.slots.values()}
        pins |= {cam.point for cam in mechanism.cams.values() if cam.roller}
        items: list[Item] = []
        labels = []
        for point, holders in mechanism.holders.items():
            if self.look.links is None or self.shown.intersection(holders):
                at, ref = self.at[point], Ref("points", point)
                paired = len(holders) > 1 or point in pins or FRAME in holders
                mark = symbols.hinge(at, ref, color) if paired else symbols.dot_mark(at, ref, color)
                items.append(Circle(at, 0.7, Style(color, 0.2, "paper"), ref) if self.ghost else mark)
                if self.look.point_names:
                    others = (p for link in holders if link != FRAME for p in mechanism.links[link].points)
                    away = sum(heading(at - self.at[other], 0) for other in others) - self.shapes.stands.get(point, 0)
                    labels.append(Label(at, point_symbol(point), heading(away + 0.2j), 1.9, ref=ref))
        return items, labels

    def _numbers(self) -> list[Label]:
        return [
            Label(at, str(self.mechanism.numbers[link]), toward, 3.6, 3.4, ref=Ref("links", link), leader=True)
            for link, (at, toward) in self.marks.items()
            if self.look.link_numbers and link != FRAME
        ]


def pair_text(mechanism: Mechanism, pair: str) -> str:
    """The name of a pair; that of a hinge, as its point is lettered."""
    return point_symbol(pair) if pair in mechanism.points else pair


def link_index(mechanism: Mechanism, links: Iterable[str]) -> str:
    """The numbers of `links` as a subscript: 23, but 9,10."""
    numbers = [str(mechanism.numbers[name]) for name in links]
    return ("," if any(len(number) > 1 for number in numbers) else "").join(numbers)
