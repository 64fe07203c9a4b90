"""Placing labels so that none overlaps another, none is dropped, and few lie on lines."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from mechsim.arrays import Complexes, rotation
from mechsim.figures.lettering import CAP_HEIGHT, set_text
from mechsim.figures.primitives import TEXT_SIZE, Arrow, Box, Circle, Item, Path, Style, Text
from mechsim.model import Ref

_DIRECTIONS = rotation(np.arange(16) * np.pi / 8)
_RINGS = np.array([0.0, 2.5, 6.0, 10.0, 16.0])
# Lines are sampled this often, in mm, to count how much of them a label would cover.
_SAMPLING = 1.0
_LEADER_FROM = 4.0
# How many of the places tried are near enough to go without a leader.
_UNLED = len(_DIRECTIONS) * int((_RINGS < _LEADER_FROM).sum())
_LEADER = Style("faint", 0.18)


class Label(NamedTuple):
    """`text` for the place `anchor`, at least `clear` mm away and by preference in the direction `toward`.

    With `leader`, a thin line always joins them; otherwise only when the label has to stand far off.
    """

    anchor: complex
    text: str
    toward: complex = 1 + 1j
    clear: float = 1.6
    size: float = TEXT_SIZE
    color: str = "ink"
    ref: Ref | None = None
    leader: bool = False


def place_labels(
    labels: Sequence[Label], drawn: Iterable[Item], memory: dict[Hashable, int] | None = None, frame: Box | None = None
) -> list[Item]:
    """Texts and leaders for `labels`, earlier ones first, keeping off the `drawn` items.

    Pass the same `memory` for each frame of an animation, and labels keep their side as long as it is free.
    They keep inside a `frame` where they can.
    """
    if not labels:
        return []
    anchors = np.array([label.anchor for label in labels])
    ink, fixed = _obstacles(drawn, anchors)
    centers = np.array([text.box.center for text in fixed] + [0j] * len(labels))
    halves = np.array([(text.box.high - text.box.low) / 2 for text in fixed] + [0j] * len(labels))
    placed: list[Item] = []
    for count, label in enumerate(labels, len(fixed)):
        setting = set_text(label.text)
        half = complex(setting.width, setting.above + setting.below) * label.size / 2 + 0.25 + 0.1j
        edge = np.minimum(half.real / (abs(_DIRECTIONS.real) + 1e-9), half.imag / (abs(_DIRECTIONS.imag) + 1e-9))
        turned = 1 - (_DIRECTIONS * np.conj(label.toward)).real / (abs(label.toward) or 1)
        key, rings = (label.text, label.ref), _RINGS
        while True:
            spots = (label.anchor + _DIRECTIONS * (edge + label.clear + rings[:, None])).ravel()
            cost = (turned + 0.8 * rings[:, None]).ravel()
            cost[_within(spots, centers[:count], half + halves[:count]).any(axis=1)] = np.inf
            if np.isfinite(cost).any():
                break
            rings = rings + 20
        near = ink[abs(ink - label.anchor) < rings[-1] + label.clear + 2 * abs(half)]
        cost += 1.5 * _within(spots, near, np.array(half)).sum(axis=1)
        if not label.leader and rings is _RINGS:
            cost[:_UNLED] += 3.0 * _misleading(label, spots[:_UNLED], half, anchors)
        if frame is not None:
            cost += (
                30.0 * ~_within(spots, np.array([frame.center]), np.array((frame.high - frame.low) / 2 - half))[:, 0]
            )
        if memory is not None and key in memory:
            cost[memory[key]] -= 1.2
        best = int(cost.argmin())
        if memory is not None:
            memory[key] = best
        centers[count], halves[count] = spots[best], half
        ring, direction = divmod(best, len(_DIRECTIONS))
        if label.leader or rings[ring] >= _LEADER_FROM:
            placed.append(Path((label.anchor, spots[best] - _DIRECTIONS[direction] * edge[direction]), _LEADER))
        rise = (CAP_HEIGHT + setting.below - setting.above) / 2 * label.size
        placed.append(Text(complex(spots[best]) + 1j * rise, label.text, label.size, color=label.color, ref=label.ref))
    return placed


def _misleading(label: Label, spots: Complexes, half: complex, anchors: Complexes) -> np.ndarray | bool:
    """At which of `spots` the label would stand nearer to another label's place than to its own."""
    apart = abs(anchors - label.anchor)
    rivals = anchors[(apart > 0.3) & (apart < 2 * (abs(half) + label.clear + _LEADER_FROM))]
    if not len(rivals):
        return False
    offsets = spots[:, None] - np.append(rivals, label.anchor)
    gaps = np.hypot(np.maximum(abs(offsets.real) - half.real, 0), np.maximum(abs(offsets.imag) - half.imag, 0))
    return gaps[:, :-1].min(axis=1) < gaps[:, -1] + 0.3


def _within(spots: Complexes, others: Complexes, half: Complexes) -> np.ndarray:
    """For each spot and each of `others`: are they nearer than `half` both across and up?"""
    across = abs(spots.real[:, None] - others.real) < half.real
    return across & (abs(spots.imag[:, None] - others.imag) < half.imag)


def _obstacles(drawn: Iterable[Item], anchors: Complexes) -> tuple[Complexes, list[Text]]:
    """Points along every line of `drawn`, and its texts."""
    starts: list[complex] = []
    ends: list[complex] = []
    dense: list[Complexes] = []
    texts = []
    for item in drawn:
        if isinstance(item, Text):
            texts.append(item)
        elif isinstance(item, Circle):
            count = int(min(8 + 6 * item.radius / _SAMPLING, 400))
            dense.append(
                item.center
                + item.radius * (_DIRECTIONS[::2] if count < 20 else rotation(np.arange(count) * 2 * np.pi / count))
            )
        elif isinstance(item, Arrow):
            starts.append(item.tail)
            ends.append(item.head)
        elif len(item.points) > 60:
            dense.append(np.asarray(item.points)[:: len(item.points) // 60])
        else:
            starts.extend(item.points if item.closed else item.points[:-1])
            ends.extend(item.points[1:])
            ends.extend(item.points[:1] if item.closed else ())
    first, along = np.array(starts, complex), np.array(ends, complex) - starts
    counts = np.minimum(np.nan_to_num(abs(along)) / _SAMPLING + 1, 400).astype(int)
    segment = np.repeat(np.arange(len(counts)), counts)
    share = (np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment] + 0.5) / counts[segment]
    return np.concatenate([first[segment] + along[segment] * share, anchors, *dense]), texts
