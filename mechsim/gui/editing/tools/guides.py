"""The tools that add sliders and straight slots."""

from collections.abc import Sequence

from mechsim.core.numbers import number
from mechsim.core.translation import phrase
from mechsim.drawing import symbols
from mechsim.drawing.primitives import Path, Style
from mechsim.editing import building
from mechsim.editing.joints import Spot
from mechsim.editing.snapping import round_direction
from mechsim.editing.values import degrees
from mechsim.gui.editing.icons import OPEN, ground, hinges
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.tool import Pointer
from mechsim.gui.editing.tools.links import WIDER
from mechsim.model import Mechanism


def angle_text(way: complex) -> str:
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
        return "" if spot.link else angle_text(spot.at - self.spots[0].at)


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
        snapper = self.editor.snapper(mechanism, None, [point]).widened(WIDER)
        side = snapper.side(spots[0].at)
        return [*spots, side] if side and side.link not in mechanism.holders[point] else spots


class SlotTool(SliderTool):
    name, label, key = "slot", phrase("Pin in a slot"), "T"
    hint = phrase("Click a joint to make it a pin in a slot. Drag from it to aim the slot, or onto the slotted link.")
    makes = "slots"
    icon = (Path((-5 - 5j, 5 + 5j), Style(width=8.5)), Path((-5 - 5j, 5 + 5j), Style("paper", 6.3)), *hinges(0j))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return building.add_slot(mechanism, *self._with_guide(mechanism, spots))
