"""The tool that attaches an Assur group."""

from collections.abc import Sequence

from mechsim.core.translation import phrase, tr
from mechsim.editing.groups import OUTER_PAIRS, attach_group
from mechsim.editing.joints import Spot
from mechsim.editing.snapping import round_direction
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.icons import GROUP_ICONS
from mechsim.gui.editing.placing import Placing
from mechsim.gui.editing.tool import Pointer
from mechsim.gui.editing.tools.guides import angle_text
from mechsim.model import Mechanism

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
        return angle_text(self._aim) if self._aim else super().readout(spot)

    def snap(self, pointer: Pointer) -> Spot:
        if self._anchor is not None:
            return self._anchor[1]
        if self._pairs[len(self.spots)] == "R":
            return super().snap(pointer)
        snapper = self.editor.snapper(self.editor.sight.mechanism, pointer)
        return snapper.side(pointer.at) or Spot(snapper.free(pointer.at, self.spots[-1].at if self.spots else None))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return attach_group(mechanism, self._kind, spots, self.editor.document.analysis.sweep, self._aim)
