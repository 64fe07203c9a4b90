"""The sign of a curved slot: its two walls, hatched in the frame, and on a moving link joined to that by a bar."""

import numpy as np

from mechsim.constraints.pairs import CurvedSlot
from mechsim.core.arrays import Complexes, dot, rotation
from mechsim.drawing import symbols
from mechsim.drawing.layers import GHOST, Layers
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import Path
from mechsim.model import FRAME, Ref

_HALF_WIDTH = symbols.HINGE_RADIUS + 0.5
_CAP = rotation(np.linspace(-np.pi / 2, np.pi / 2, 9))
_COMPASS = rotation(np.linspace(0, 2 * np.pi, 16, endpoint=False))


def draw_curved_slot(layers: Layers, pair: CurvedSlot) -> None:
    """Add the slot; only as a dashed line, if its pin is shown without it."""
    (link, guide), outline = pair.paired, layers.shapes.outlines[pair.name]
    line = layers.on(guide, outline.line)
    if guide not in layers.shown:
        if link in layers.shown and not layers.ghost:
            layers.bars.append(Path(line, GHOST._replace(dash="dashed"), ref=pair.ref))
        return
    along = rotation(np.angle(np.gradient(line)))
    left, right = line + 1j * _HALF_WIDTH * along, line - 1j * _HALF_WIDTH * along
    if outline.closed:
        layers.over += [Path(wall, layers.edge._replace(fill=None), True, pair.ref) for wall in (left, right)]
    else:
        start, end = line[0] - _HALF_WIDTH * along[0] * _CAP, line[-1] + _HALF_WIDTH * along[-1] * _CAP
        layers.over.append(Path(np.concatenate([right, end, left[::-1], start]), layers.edge, True, pair.ref))
    if guide == FRAME:
        layers.under += [symbols.hatching(wall, pair.ref) for wall in (left[::-1], right)]
    else:
        _bars_to(layers, guide, line, outline.closed)


def _bars_to(layers: Layers, link: str, line: Complexes, closed: bool) -> None:
    """Join a slot to the nearest point of its link: at the nearest place, or at both ends if it lies abreast."""
    own = np.array([layers.at[point] for point in layers.mechanism.links[link].points])
    root = complex(own[abs(own[:, None] - line).min(axis=1).argmin()])
    faces_root = not closed and dot(line[0] - root, line[-1] - line[0]) * dot(line[-1] - root, line[-1] - line[0]) < 0
    feet = line[[0, -1]] if faces_root else line[[abs(line - root).argmin()]]
    layers.bars += [Path((root, foot), layers.look.line, ref=Ref("links", link)) for foot in feet.tolist()]
    layers.marks.setdefault(link, ((root + feet[0]) / 2, 1j * (feet[0] - root)))


def slot_corners(shapes: Shapes, pair: CurvedSlot) -> list[Complexes]:
    """The paths of the slot's farthest places, all round."""
    line = shapes.outlines[pair.name].line
    farthest = dot(_COMPASS[:, None], line).argmax(axis=1)
    return [shapes.path(pair.links[1], place) for place in line[np.unique(farthest)].tolist()]
