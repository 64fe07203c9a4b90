"""The tools that add links and points, and join them."""

import math
from collections.abc import Sequence
from itertools import permutations

from mechsim.core.errors import InputError
from mechsim.core.translation import phrase, tr
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.editing import building
from mechsim.editing.joints import Spot, is_beyond
from mechsim.editing.values import moving_holders
from mechsim.editing.welding import weld
from mechsim.gui.editing.editor import Sight
from mechsim.gui.editing.icons import LINE, bars, ground, hinges
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.tool import Pointer
from mechsim.model import Mechanism, Ref

# A point or a block beside a bar, or a hinge beside a crossing, is seldom meant: these attract from farther.
WIDER = 2.0


# A click extends a bar that is not selected by up to so many of its lengths.
_LONGEST_EXTENSION = 2.5


class BarTool(Placing):
    """Draws a link; or, unless Ctrl is held, carries one on: a bar past its end, or a wheel as its crank."""

    name, label, key = "bar", phrase("Bar"), "B"
    hint = phrase("Drag to draw a bar, then type its length if you wish. It is hinged to the joints it ends on.")
    repeats, extends = True, True
    icon: Sequence[Item] = bars(-7 - 7j, 7 + 7j)
    _apart = False

    def snap(self, pointer: Pointer) -> Spot:
        self._apart = pointer.control
        spot, mechanism = super().snap(pointer), self.editor.sight.mechanism
        start = self.spots[0].point if len(self.spots) == 1 else None
        if start is None or spot.point or spot.link or pointer.shift or pointer.control:
            return spot
        # From a free end, a bar in line is the next link of the chain, as a rod at its dead center is.
        links = moving_holders(mechanism, start)
        beyond = self.editor.snapper(mechanism, pointer).extension(pointer.at, links) if len(links) > 1 else None
        return beyond if beyond and beyond.side and beyond.side[1] == start else spot

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        if grown := self._grown(mechanism, spots):
            return building.extend_link(mechanism, *grown)[0]
        return building.add_link(mechanism, spots)

    def made(self, before: Mechanism, built: Mechanism) -> list[Ref]:
        added = [Ref("points", point) for point in built.points if point not in before.points]
        return added if added and len(built.links) == len(before.links) else super().made(before, built)

    def stays(self, sight: Sight) -> bool:
        # What has only been carried on is there for a link still to come.
        return super().stays(sight) or len(sight.mechanism.links) == len(self.editor.document.mechanism.links)

    def readout(self, spot: Spot) -> str:
        mechanism, size = self.editor.sight.mechanism, super().readout(spot)
        if (grown := self._grown(mechanism, [*self.spots, spot])) is None:
            return size
        link, _ = grown
        return tr("{size}, part of link {link} (Ctrl: a link of its own)", size=size, link=mechanism.numbers[link])

    def _grown(self, mechanism: Mechanism, spots: Sequence[Spot]) -> tuple[str, Spot] | None:
        """The link that a bar between `spots` would be part of, and where that is to reach."""
        if len(spots) != 2 or self._apart:
            return None
        for start, end in permutations(spots):
            if wheel := building.bare_wheel(mechanism, start, end):
                return wheel, end
            if end.link and end.side and start.point in end.side and is_beyond(mechanism, end):
                return end.link, end
        return None


class PlateTool(Placing):
    name, label, key = "plate", phrase("Plate"), "L"
    hint = phrase("Click three or more corners. Click the first or last again, or press Enter, to finish.")
    needs, repeats = 3, True
    icon = (Path((-7 - 6j, 7 - 6j, 1 + 7j), LINE._replace(fill="shade"), True), *hinges(-7 - 6j, 7 - 6j, 1 + 7j))

    def enough(self, spots: Sequence[Spot]) -> bool:
        return False

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_link(mechanism, spots)


class PointTool(Placing):
    name, label, key = "point", phrase("Point on a link"), "P"
    hint = phrase(
        "Click on a link or in line with it, or drag from the link to a place beside it. Then type a distance."
    )
    needs, makes, repeats, extends = 1, "points", True, True
    icon = (*bars(-7 - 7j, 7 + 7j), Circle(0j, 2.2, Style("accent", 0.5, "accent")))

    def snap(self, pointer: Pointer) -> Spot:
        spot, mechanism = super().snap(pointer), self.editor.sight.mechanism
        if spot.point or spot.link or pointer.shift:
            return spot
        snapper = self.editor.snapper(mechanism, pointer).widened(WIDER)
        links = self._links(mechanism, self.spots[0]) if self.spots else self._selected_links()
        in_line = snapper.extension(pointer.at, links, math.inf)
        if in_line is None and not self.spots:
            # A link may be selected for quite another reason, so the line of any other bar still counts.
            in_line = snapper.extension(pointer.at, farthest=_LONGEST_EXTENSION)
        return snapper.side(pointer.at) or in_line or spot

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        start, end = spots[0], spots[-1]
        links = self._links(mechanism, start) if spots[1:] or start.link else self._selected_links()
        return building.add_point(mechanism, end, end.link if end.link in links else next(iter(links), None))

    def readout(self, spot: Spot) -> str:
        return ""

    def _selected_links(self) -> list[str]:
        return [name for table, name in self.editor.context.selection.refs if table == "links"]

    def _links(self, mechanism: Mechanism, start: Spot) -> list[str]:
        """The links that a point dragged out from `start` may belong to, the likeliest first."""
        selected = self._selected_links()
        if start.point is None:
            return start.links or selected
        return sorted(moving_holders(mechanism, start.point), key=lambda link: link not in selected)


class HingeTool(Placing):
    name, label, key = "hinge", phrase("Hinge"), "J"
    hint = phrase("Click where two links cross to hinge them there.")
    needs, makes, repeats = 1, "points", True
    icon = (Path((-8 - 7j, 8 + 7j), LINE), Path((-8 + 7j, 8 - 7j), LINE), *hinges(0j))

    def snap(self, pointer: Pointer) -> Spot:
        spot, snapper = super().snap(pointer), self.editor.snapper(self.editor.sight.mechanism, pointer)
        return spot if spot.point else snapper.widened(WIDER).crossing(pointer.at) or spot

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_hinge(mechanism, spots[-1])


class WeldTool(Placing):
    name, label, key = "weld", phrase("Weld"), "E"
    hint = phrase("Click the joint of two links to make one link of them, or drag from one link to the other.")
    repeats = True
    icon = (Path((-7 + 8j, -7 - 7j, 8 - 7j), LINE), Path((-7 + 0j, -7 - 7j, -7j), LINE._replace(fill="ink"), True))

    def enough(self, spots: Sequence[Spot]) -> bool:
        return len(spots) > 1 or len(self._links(self.editor.sight.mechanism, spots)) == 2

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        if len(links := self._links(mechanism, spots)) != 2:
            raise InputError(tr("Welding needs two different moving links."))
        return weld(mechanism, *links)

    def readout(self, spot: Spot) -> str:
        return ""

    def _links(self, mechanism: Mechanism, spots: Sequence[Spot]) -> list[str]:
        named = [link for spot in spots for link in spot.links]
        joined = [link for spot in spots if spot.point for link in moving_holders(mechanism, spot.point)]
        return list(dict.fromkeys(named + joined))


class PivotTool(Placing):
    name, label, key = "pivot", phrase("Fixed pivot"), "O"
    hint = phrase("Click a joint to fix it to the frame, or an empty place for a new pivot. Then type its place.")
    needs, makes, repeats = 1, "points", True
    icon = (Path((6j, -5 - 5j, 5 - 5j), LINE, True), *ground(-5), *hinges(6j))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_pivot(mechanism, spots[-1])

    def stays(self, sight: Sight) -> bool:
        # A pivot added to a mechanism that moved already is there for a link still to come.
        return super().stays(sight) or sight.analysis.solver is not None
