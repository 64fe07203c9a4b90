"""The tools that add drivers, loads, springs and dampers."""

from collections.abc import Sequence

from mechsim.core.translation import phrase
from mechsim.drawing import symbols
from mechsim.drawing.primitives import Item, Path, Style
from mechsim.editing import driving, loading
from mechsim.editing.joints import Spot
from mechsim.editing.values import moving_holders
from mechsim.gui.editing.icons import ACTING, LINE, OPEN, hinges, tip, turning
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.tools.guides import Aiming
from mechsim.model import Mechanism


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
