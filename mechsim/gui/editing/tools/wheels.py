"""The tools that add gears, racks, belts and chains."""

from collections.abc import Sequence

from mechsim.core.translation import phrase
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.editing import building
from mechsim.editing.joints import Spot
from mechsim.gui.editing.icons import LINE
from mechsim.gui.editing.placing import Placing
from mechsim.model import Mechanism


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


WHEEL_TOOLS = (GearsTool, RackTool, BeltTool, ChainTool)
