"""Numbering the places of one point on a position plan: A₀, A₁ and so on."""

from collections.abc import Sequence

import numpy as np

from mechsim.core.arrays import Complexes, cross, dot
from mechsim.core.rich_text import split_name, symbol
from mechsim.drawing.labels import Label
from mechsim.drawing.lettering import set_text
from mechsim.drawing.primitives import Path, Style
from mechsim.drawing.scheme import Drawing
from mechsim.drawing.symbols import heading
from mechsim.kinematics.numbered_positions import NumberedPosition
from mechsim.model import Ref
from mechsim.views.plans.drawing import coinciding

_SIZE = 3.3
# How far a row of numbers stands from its path, in mm: enough to clear a slider block and its guide.
_ROW = 6.5
_LEADER = Style("faint", 0.18)


def stroke_of(path: Complexes) -> Complexes | None:
    """One stroke of a closed `path` that goes there and back the same way; None for any other path."""
    steps = np.diff(path)
    turns = np.flatnonzero(dot(steps, np.roll(steps, 1)) < 0)
    if len(turns) != 2 or abs(path[0] - path[-1]) > 1e-6:
        return None
    stroke = path[turns[0] : turns[1] + 1]
    return stroke if abs(path[::8, None] - stroke).min(axis=1).max() <= abs(steps).max() else None


def numbers(point: str, positions: Sequence[NumberedPosition], places: Complexes, path: Complexes) -> Drawing:
    """Labels for the `places` of `point` on its `path`. A place that is passed twice has both numbers.

    Round a loop they stand outside it. Along a stroke they would crowd, so each way has a row with leaders.
    """
    groups = coinciding(enumerate(places.tolist()))
    texts = [_text(point, [positions[k].label for k in group]) for _, group in groups]
    at, ref, stroke = np.array([place for place, _ in groups]), Ref("points", point), stroke_of(path)
    if stroke is None:
        tangents = np.gradient(path)[abs(at[:, None] - path).argmin(axis=1)]
        outward = tangents * (-1j if cross(path[:-1] - path[0], np.diff(path)).sum() >= 0 else 1j)
        entries = zip(at.tolist(), texts, outward.tolist(), strict=True)
        return Drawing([], [Label(place, text, heading(way), 1.5, _SIZE, ref=ref) for place, text, way in entries])
    axis = heading(complex(stroke[-1] - stroke[0]))
    onward = dot(axis, np.roll(places, -1) - np.roll(places, 1))[[group[0] for _, group in groups]] > 0
    drawing = Drawing()
    for way, side in ((True, 1j * axis), (False, -1j * axis)):
        row = sorted(np.flatnonzero(onward == way).tolist(), key=lambda k: dot(axis, at[k]))
        wanted = [dot(axis, at[k]) for k in row]
        for k, before, after in zip(row, wanted, _spread(wanted, [_room(texts[k], axis) for k in row]), strict=True):
            end = complex(at[k] + _ROW * side + (after - before) * axis)
            drawing.items.append(Path((complex(at[k]), end), _LEADER))
            drawing.labels.append(Label(end, texts[k], side, 0.0, _SIZE, ref=ref))
    return drawing


def _text(point: str, labels: list[str]) -> str:
    """A prime goes on the letter, where it can be seen."""
    base, index = split_name(point)
    plain = ",".join(label for label in labels if not label.endswith("′"))
    parts = [(base, plain)] * bool(plain) + [(base + "′", label[:-1]) for label in labels if label.endswith("′")]
    return ", ".join(symbol(letter, f"{index}({own})" if index else own) for letter, own in parts)


def _room(text: str, axis: complex) -> float:
    """How much of a row along `axis` a label takes."""
    width, height = set_text(text).width * _SIZE + 1.0, 1.3 * _SIZE
    return min(width / (abs(axis.real) + 1e-9), height / (abs(axis.imag) + 1e-9))


def _spread(wanted: list[float], rooms: list[float]) -> list[float]:
    """The places nearest to the rising ones `wanted` that give each its room: crowded runs spread about their mean."""
    packed = np.cumsum(rooms) - np.divide(rooms, 2)
    runs: list[list[float]] = []
    for slack in (wanted - packed).tolist():
        runs.append([slack])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return (packed + [sum(run) / len(run) for run in runs for _ in run]).tolist()
