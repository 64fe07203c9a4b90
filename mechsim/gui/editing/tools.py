"""The tools that add links, pairs, drivers and loads."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import permutations
from typing import NamedTuple

from mechsim.core.errors import InputError
from mechsim.core.numbers import number
from mechsim.core.translation import phrase, tr
from mechsim.drawing import symbols
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.editing import building, driving, loading
from mechsim.editing.groups import OUTER_PAIRS, attach_group
from mechsim.editing.joints import Spot, is_beyond
from mechsim.editing.snapping import round_direction
from mechsim.editing.values import degrees, moving_holders
from mechsim.editing.welding import weld
from mechsim.gui.editing.contact_tools import CONTACT_TOOLS
from mechsim.gui.editing.editor import Editor, Sight
from mechsim.gui.editing.icons import ACTING, GROUP_ICONS, LINE, OPEN, bars, ground, hinges, tip, turning
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.selecting import Pull, Select
from mechsim.gui.editing.tool import Pointer, Tool
from mechsim.model import Mechanism, Ref

# A point or a block beside a bar, or a hinge beside a crossing, is seldom meant: these attract from farther.
_WIDER = 2.0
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
        snapper = self.editor.snapper(mechanism, pointer).widened(_WIDER)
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
        return spot if spot.point else snapper.widened(_WIDER).crossing(pointer.at) or spot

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


def _angle_text(way: complex) -> str:
    return f"{number(round(degrees(way), 1) % 360)}°"


class Aiming(Placing):
    """A tool that is clicked on a spot, or dragged from it in a direction."""

    needs = 1

    def snap(self, pointer: Pointer) -> Spot:
        if not self.spots:
            return super().snap(pointer)
        start = self.spots[0].at
        reach = pointer.at - start
        return Spot(
            pointer.at if pointer.shift or not self.editor.magnet else start + abs(reach) * round_direction(reach)
        )

    def readout(self, spot: Spot) -> str:
        return "" if spot.link else _angle_text(spot.at - self.spots[0].at)


class SliderTool(Aiming):
    name, label, key = "slider", phrase("Slider"), "S"
    hint = phrase("Click a joint to put a slider on it. Drag from it to aim the guide, or onto the link it slides on.")
    repeats, extends = True, True
    icon = (symbols.rectangle(1.5j, 1, 6.5 + 4.5j, OPEN), *ground(-5), *hinges(1.5j))

    def snap(self, pointer: Pointer) -> Spot:
        aimed = super().snap(pointer)
        if not self.spots or pointer.shift:
            return aimed
        start, mechanism, under = (
            self.spots[0],
            self.editor.sight.mechanism,
            self.editor.canvas.part_at(pointer.pixel, ("links",)),
        )
        side = self.editor.snapper(mechanism, pointer).side(pointer.at)
        guide = side or aimed._replace(link=under.name if under else None)
        own = mechanism.holders[start.point] if start.point else (start.link,)
        return aimed if own == (guide.link,) else guide

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_slider(mechanism, *self._with_guide(mechanism, spots))

    def _with_guide(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Sequence[Spot]:
        """A click on a joint stands for a drag onto the bar that it is seen to touch, however roughly."""
        if len(spots) > 1 or (point := spots[0].point) is None:
            return spots
        snapper = self.editor.snapper(mechanism, None, [point]).widened(_WIDER)
        side = snapper.side(spots[0].at)
        return [*spots, side] if side and side.link not in mechanism.holders[point] else spots


class SlotTool(SliderTool):
    name, label, key = "slot", phrase("Pin in a slot"), "T"
    hint = phrase("Click a joint to make it a pin in a slot. Drag from it to aim the slot, or onto the slotted link.")
    makes = "slots"
    icon = (Path((-5 - 5j, 5 + 5j), Style(width=8.5)), Path((-5 - 5j, 5 + 5j), Style("paper", 6.3)), *hinges(0j))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_slot(mechanism, *self._with_guide(mechanism, spots))


class GearsTool(Placing):
    name, label, key = "gears", phrase("Gear pair"), "G"
    hint = phrase("Drag from the center of one wheel to the center of the other.")
    makes, repeats, inspects = "gears", True, True
    icon = (
        *(Circle(at, radius, Style(width=1.2)) for at, radius in ((-3 - 3j, 6.2), (4.5 + 4.5j, 4.4))),
        *(Circle(at, 0.7, LINE) for at in (-3 - 3j, 4.5 + 4.5j)),
    )

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_gears(mechanism, *spots)


class RackTool(Placing):
    name, label, key = "rack", phrase("Rack and pinion"), "R"
    hint = phrase("Drag from the pinion's center to a slider, or to where it is to touch a new rack.")
    makes, repeats = "racks", True
    icon = (
        Circle(2.5j, 6.2, Style(width=1.2)),
        Circle(2.5j, 0.7, LINE),
        Path((-10 - 7j, 10 - 7j), LINE),
        *(Path((x - 7j, x - 4j), LINE) for x in range(-8, 9, 4)),
    )

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_rack(mechanism, *spots)


def _belt_icon(strand: Style) -> Sequence[Item]:
    wheels = (Circle(-4 - 4j, 5, Style(width=1.2)), Circle(6 + 6j, 3, Style(width=1.2)))
    return *wheels, Path((-7 + 0j, 4.2 + 8.4j), strand), Path((-7j, 8.4 + 4.2j), strand)


class BeltTool(Placing):
    name, label, key = "belt", phrase("Belt"), "U"
    hint = GearsTool.hint
    makes, repeats, inspects = "belts", True, True
    icon = _belt_icon(LINE)

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_belt(mechanism, spots[0], spots[1])


class ChainTool(BeltTool):
    name, label, key = "chain", phrase("Chain"), "Shift+U"
    icon = _belt_icon(LINE._replace(dash="dotted"))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_belt(mechanism, spots[0], spots[1], chain=True)


class MotorTool(Placing):
    name, label, key = "motor", phrase("Motor"), "M"
    hint = phrase("Click the pivot or the link to drive, or drag to draw a new crank.")
    makes = "drivers"
    icon = (*turning(8), Path((0j, 5 + 3j), LINE), *hinges(0j))

    def enough(self, spots: Sequence[Spot]) -> bool:
        first, mechanism = spots[0], self.editor.document.mechanism
        return len(spots) > 1 or bool(first.link or (first.point and moving_holders(mechanism, first.point)))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return driving.add_crank(mechanism, *spots) if spots[1:] else driving.add_motor(mechanism, spots[0])


class CylinderTool(Placing):
    name, label, key = "cylinder", phrase("Cylinder"), "C"
    hint = phrase("Drag from the cylinder's foot to the point that it pushes, or click a slider to drive it.")
    makes = "drivers"
    icon = (
        symbols.rectangle(-2.5 - 2.5j, symbols.heading(1 + 1j), 5.5 + 3.2j, OPEN),
        Path((-4.5 + 0j, -4.5j), LINE),
        Path((-2.25 - 2.25j, 7 + 7j), LINE),
        *hinges(7 + 7j),
    )

    def enough(self, spots: Sequence[Spot]) -> bool:
        return len(spots) > 1 or self._slider_at(spots[0]) is not None

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        slider = None if spots[1:] else self._slider_at(spots[0])
        return driving.add_cylinder(mechanism, *spots) if slider is None else driving.drive_slider(mechanism, slider)

    def _slider_at(self, spot: Spot) -> str | None:
        pairs = self.editor.document.mechanism.guided.items()
        return next((name for name, pair in pairs if spot.point == pair.point or spot.link == pair.link), None)


class ForceTool(Aiming):
    name, label, key = "force", phrase("Force"), "F"
    hint = phrase("Drag from a point of a link in the direction of the force.")
    makes, inspects = "loads", True
    icon = (Path((-7 - 7j, 6 + 6j), ACTING), tip(8 + 8j, 1 + 1j), *hinges(-7 - 7j))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return loading.add_force(mechanism, spots[0], spots[-1].at - spots[0].at or -1j)


class MomentTool(Placing):
    name, label, key = "moment", phrase("Moment"), "N"
    hint = phrase("Click the link that the moment acts on.")
    needs, makes, inspects = 1, "loads", True
    icon = (Path((-4 - 9j, 3 + 3j), LINE), *turning(7))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return loading.add_moment(mechanism, spots[0])


class SpringTool(Placing):
    name, label, key = "spring", phrase("Spring"), "K"
    hint = phrase("Drag from one end to the other. An end in an empty place is fixed to the frame.")
    makes, inspects = "springs", True
    icon: Sequence[Item] = (Path((-10, -7, -5.5 + 5j, -2 - 5j, 1.5 + 5j, 5 - 5j, 7, 10), Style(width=1.2)),)

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return loading.add_tie(mechanism, self.makes, *spots)


class DamperTool(SpringTool):
    name, label, key = "damper", phrase("Damper"), "D"
    makes = "dampers"
    icon = tuple(Path(line, LINE) for line in ((-10, -5), (5 + 5j, -5 + 5j, -5 - 5j, 5 - 5j), (2.5j, -2.5j), (0, 10)))


GROUPS = {
    "RRR": phrase("RRR: two bars"),
    "RRP": phrase("RRP: a rod and a slider"),
    "RPR": phrase("RPR: a block on a lever"),
    "PRP": phrase("PRP: two hinged sliders"),
    "RPP": phrase("RPP: a block in a sliding yoke"),
    "triad": phrase("Triad: a plate on three bars"),
}


class GroupTool(Placing):
    """Attaches an Assur group of one `kind`."""

    def __init__(self, editor: Editor, kind: str) -> None:
        super().__init__(editor)
        self._kind, self._pairs = kind, OUTER_PAIRS[kind]
        self.name, self.label, self.needs = f"group-{kind}", GROUPS[kind], len(self._pairs)
        self.icon = GROUP_ICONS[kind]
        self.hint = phrase("Click where the group's outer pairs go.")
        # Where the button went down on the last pair's fixed guide, and the way that it has been dragged since.
        self._anchor: tuple[Pointer, Spot] | None = None
        self._aim = 0j

    def prompt(self) -> str:
        count = {"number": len(self.spots) + 1, "count": self.needs}
        if self._pairs[len(self.spots)] == "R":
            return tr(
                "Outer pair {number} of {count}, a hinge: click a joint, a link, or an empty place for a pivot.",
                **count,
            )
        if len(self.spots) + 1 == self.needs:
            return tr("Outer pair {number} of {count}, a guide: click a bar, or drag along a new fixed guide.", **count)
        return tr("Outer pair {number} of {count}, a guide: click a bar, or an empty place for a fixed guide.", **count)

    def press(self, pointer: Pointer) -> None:
        self._anchor, self._aim = None, 0j
        if self._pairs[len(self.spots) :] == "P" and (spot := self.snap(pointer)).side is None:
            self._anchor = pointer, spot
        super().press(pointer)

    def move(self, pointer: Pointer) -> None:
        if self._anchor is not None:
            start, reach = self._anchor[0], pointer.at - self._anchor[0].at
            free = pointer.shift or not self.editor.magnet
            self._aim = 0j if not pointer.left(start) else reach if free else round_direction(reach)
            self.leave()
        super().move(pointer)

    def cancel(self) -> bool:
        self._anchor, self._aim = None, 0j
        return super().cancel()

    def readout(self, spot: Spot) -> str:
        return _angle_text(self._aim) if self._aim else super().readout(spot)

    def snap(self, pointer: Pointer) -> Spot:
        if self._anchor is not None:
            return self._anchor[1]
        if self._pairs[len(self.spots)] == "R":
            return super().snap(pointer)
        snapper = self.editor.snapper(self.editor.sight.mechanism, pointer)
        return snapper.side(pointer.at) or Spot(snapper.free(pointer.at, self.spots[-1].at if self.spots else None))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return attach_group(mechanism, self._kind, spots, self.editor.document.analysis.sweep, self._aim)


class ToolMenu(NamedTuple):
    """Tools that share one button with that `label`. In the Draw menu they are under `title`, which `key` opens."""

    name: str
    label: str
    title: str
    key: str
    tools: Sequence[Callable[[Editor], Tool]]


_HIGHER_PAIRS = ToolMenu(
    "higher-pair",
    phrase("Higher pair"),
    phrase("Add a higher pair"),
    "W",
    (SlotTool, GearsTool, RackTool, BeltTool, ChainTool, *CONTACT_TOOLS),
)
_JOINTS = ToolMenu("join", phrase("Hinge, weld"), phrase("Join two links"), "I", (HingeTool, WeldTool))
_ASSUR_GROUPS = ToolMenu(
    "attach-group",
    phrase("Assur group"),
    phrase("Attach a group"),
    "A",
    [partial(GroupTool, kind=kind) for kind in GROUPS],
)
# The bar of tools, section by section.
SECTIONS: Sequence[Sequence[Callable[[Editor], Tool] | ToolMenu]] = (
    (Select, Pull),
    (BarTool, PlateTool, PointTool, PivotTool, SliderTool, _JOINTS, _HIGHER_PAIRS, _ASSUR_GROUPS),
    (MotorTool, CylinderTool),
    (ForceTool, MomentTool, SpringTool, DamperTool),
)
