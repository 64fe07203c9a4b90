"""The tools that add cams, curved slots and Geneva drives."""

from collections.abc import Sequence

import numpy as np

from mechsim.core.arrays import Complexes, rotation
from mechsim.core.translation import phrase, tr
from mechsim.drawing.primitives import Circle, Item, Path, Style
from mechsim.editing import contacts
from mechsim.editing.joints import Spot
from mechsim.gui.editing.icons import LINE, OPEN, hinges
from mechsim.gui.editing.placing import Placing
from mechsim.model import Mechanism

_ROUND = np.linspace(0, 2 * np.pi, 33)
_ALONG = np.linspace(-1, 1, 13)


def _lobe(center: complex) -> list[Item]:
    radii = 4 + 4 * np.maximum(np.cos(_ROUND), 0) ** 3
    return [Path(center + radii * rotation(_ROUND), LINE, True), Circle(center, 0.7, LINE)]


def _slot(line: Complexes) -> list[Item]:
    return [Path(line, Style(width=7.5)), Path(line, Style("paper", 5.3)), *hinges(complex(line[len(line) // 2]))]


class CamTool(Placing):
    name, label = "cam", phrase("Cam with a sliding follower")
    hint = phrase("Drag from the cam's center to the roller: an empty place, or a point of a link that is to follow.")
    makes, inspects = "cams", True
    icon: Sequence[Item] = (*_lobe(-2 - 5j), Path((-2 + 2j, -2 + 10j), LINE), *hinges(-2 + 1.5j))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return contacts.add_cam(mechanism, *spots)


class LeverCamTool(CamTool):
    name, label = "lever-cam", phrase("Cam with a swinging follower")
    hint = phrase("Drag from the cam's center to the roller, then click the lever's pivot.")
    needs = 3
    icon = (*_lobe(-4 - 5j), Path((-4 + 1.5j, 7 + 7j), LINE), *hinges(-4 + 1.5j, 7 + 7j))

    def enough(self, spots: Sequence[Spot]) -> bool:
        return len(spots) > 2 or (len(spots) == 2 and contacts.has_follower(self.editor.sight.mechanism, *spots))

    def prompt(self) -> str:
        return tr("Click the lever's pivot.") if len(self.spots) == 2 else super().prompt()


class EccentricTool(CamTool):
    name, label = "eccentric", phrase("Eccentric")
    hint = phrase("Drag from the eccentric's pivot to the flat face of its follower.")
    icon = (Circle(-3j, 6, LINE), Circle(-3 - 3j, 0.7, LINE), Path((-7 + 4j, 7 + 4j, 4j, 10j), LINE))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return contacts.add_eccentric(mechanism, *spots)


class ArcSlotTool(Placing):
    name, label = "arc-slot", phrase("Pin in an arc slot")
    hint = phrase("Drag from the pin to the arc's center. The slot is cut in the link there, or else in the frame.")
    makes, repeats = "slots", True
    icon = _slot(-7j + 9j * rotation(0.75 * _ALONG))

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return contacts.add_arc_slot(mechanism, *spots)


class SplineSlotTool(Placing):
    name, label = "spline-slot", phrase("Pin in a curved slot")
    hint = phrase("Click three or more places along the slot, with the pin among them. Then press Enter.")
    needs, makes, repeats = 3, "slots", True
    icon = _slot(6 * _ALONG + 4j * np.sin(np.pi / 2 * _ALONG))

    def enough(self, spots: Sequence[Spot]) -> bool:
        return False

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return contacts.add_spline_slot(mechanism, spots)


class GenevaTool(Placing):
    name, label = "geneva", phrase("Geneva drive")
    hint = phrase("Drag from the crank's center to the wheel's center.")
    makes, inspects = "genevas", True
    icon = (
        Path(
            [1j**k * z for k in range(4) for z in (9 - 4j, 9 - 1.5j, 4 - 1.5j, 4 + 1.5j, 9 + 1.5j, 9 + 4j, 5 + 5j)],
            OPEN,
            True,
        ),
        Circle(0j, 0.7, LINE),
    )

    def build(self, mechanism: Mechanism, spots: Sequence[Spot]) -> Mechanism:
        return contacts.add_geneva(mechanism, *spots)


CONTACT_TOOLS = (CamTool, LeverCamTool, EccentricTool, ArcSlotTool, SplineSlotTool, GenevaTool)
