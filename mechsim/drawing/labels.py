"""Placing labels so that none overlaps another, none is dropped, and few lie on lines or leaders."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mechsim.core.arrays import Complexes, Floats, Mask, rotation
from mechsim.drawing.lettering import CAP_HEIGHT, set_text
from mechsim.drawing.primitives import TEXT_SIZE, Box, Circle, Item, Path, Style, Text, polyline
from mechsim.model import Ref

_DIRECTIONS = rotation(np.arange(16) * np.pi / 8)
_ACROSS, _UP = abs(_DIRECTIONS.real) + 1e-9, abs(_DIRECTIONS.imag) + 1e-9
# How much further out than it must a label may stand, in mm. From the third ring on it has a leader.
_RINGS = np.array([0.0, 2.5, 6.0, 10.0, 16.0])
_NEAR = 2 * len(_DIRECTIONS)
# What is held against a spot: each mm further out, each mm of line covered, being nearer to another label's place,
# and leaving the frame. The spot that a label had in the last frame is let off a little.
_PER_MM, _PER_INK, _MISLEADING, _OUTSIDE, _KEPT = 0.8, 1.5, 3.0, 30.0, 1.2
# What is held against a spot for each label that its leader would strike out, and each leader through itself.
_STRUCK = 25.0
# A still figure is lettered at most this many times over, to get its leaders clear of its labels.
_ATTEMPTS = 20
# Lines are sampled this often, in mm, to count how much of them a label would cover.
_SAMPLING = 1.0
# The samples are counted on a grid with cells no finer than this, in mm, and at most this many of them.
_CELL, _MOST_CELLS = 0.4, 40_000
# Labels are placed anew once any of their anchors has moved this far, in mm.
_DRIFT = 3.0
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


class LabelMemory:
    """Where labels stood in the last frame of an animation or a drag."""

    def __init__(self) -> None:
        self.sides: dict[Hashable, int] = {}
        self._labels: Sequence[Label] = ()
        self._stands: list[_Stand] = []

    def keep(self, labels: Sequence[Label], stands: list["_Stand"]) -> None:
        """Remember where `labels` were put."""
        self._labels, self._stands = labels, stands

    def recall(self, labels: Sequence[Label], texts: list[Text]) -> list["_Stand"] | None:
        """The same stands, if `labels` have barely moved and would overlap neither each other nor `texts`."""
        if len(labels) != len(self._labels) or any(
            abs(new.anchor - old.anchor) > _DRIFT or new.ref != old.ref or len(new.text) != len(old.text)
            for new, old in zip(labels, self._labels, strict=True)
        ):
            return None
        boxes = [(label.anchor + stand.center, _half(label)) for label, stand in zip(labels, self._stands, strict=True)]
        centers, halves = np.array(boxes + _boxes(texts)).T
        overlaps = _inside(centers[: len(labels), None] - centers, halves[: len(labels), None] + halves)
        return self._stands if overlaps.sum() == len(labels) else None


class _Stand(NamedTuple):
    """A label's `center` and the end of its `leader`, if it has one, both from its anchor."""

    center: complex
    leader: complex | None


class _Lettering(NamedTuple):
    """The `stands` of all labels, the `sides` that they took, and the labels whose leaders are `striking` a text."""

    stands: list[_Stand]
    sides: dict[Hashable, int]
    striking: list[int]


class _Line(NamedTuple):
    start: complex
    end: complex


def place_labels(
    labels: Sequence[Label], drawn: Sequence[Item], memory: LabelMemory | None = None, frame: Box | None = None
) -> list[Item]:
    """Texts and leaders for `labels`, earlier ones first, keeping off the `drawn` items.

    Pass the same `memory` for each frame of an animation, and labels keep their side as long as it is free.
    They keep inside a `frame` where they can.
    """
    if not labels:
        return []
    attempts = _ATTEMPTS if memory is None else 1
    memory, texts = memory or LabelMemory(), [item for item in drawn if isinstance(item, Text)]
    if (stands := memory.recall(labels, texts)) is None:
        stands, memory.sides, _ = _untangled(labels, _Choices(labels, drawn, frame), texts, memory.sides, attempts)
        memory.keep(labels, stands)
    placed: list[Item] = []
    for label, (center, leader) in zip(labels, stands, strict=True):
        if leader is not None:
            placed.append(Path((label.anchor, label.anchor + leader), _LEADER))
        setting = set_text(label.text)
        rise = (CAP_HEIGHT + setting.below - setting.above) / 2 * label.size
        placed.append(Text(label.anchor + center + 1j * rise, label.text, label.size, color=label.color, ref=label.ref))
    return placed


def _untangled(
    labels: Sequence[Label], choices: "_Choices", texts: list[Text], kept: dict[Hashable, int], attempts: int
) -> _Lettering:
    """The best of some `attempts`. A label whose leader found no way out in one chooses first in the next.

    If it is hemmed in again, it stands off from then on, which leaves room for the rest of its crowd.
    """
    order = list(range(len(labels)))
    # Being wary of leaders doubles the time, and most frames of an animation have no need of it.
    if not (hasty := _choose(labels, order, choices, texts, kept, wary=False)).striking:
        return hasty
    tried, failed = [], set[int]()
    for _ in range(attempts):
        tried.append(lettering := _choose(labels, order, choices, texts, kept, wary=True))
        if not lettering.striking:
            break
        order = list(dict.fromkeys([*lettering.striking, *order]))
        choices.costs[list(failed.intersection(lettering.striking)), :_NEAR] += _STRUCK
        failed.update(lettering.striking)
    return min(tried, key=lambda lettering: len(lettering.striking))


def _choose(
    labels: Sequence[Label],
    order: list[int],
    choices: "_Choices",
    texts: list[Text],
    kept: dict[Hashable, int],
    *,
    wary: bool,
) -> _Lettering:
    centers, halves = np.array(_boxes(texts) + [(0j, 0j)] * len(labels)).T
    sides, stands = dict(kept), [_Stand(0j, None)] * len(labels)
    leaders: list[_Line] = []
    for count, index in enumerate(order, len(texts)):
        label = labels[index]
        key = label.text, label.ref
        costs = choices.costs[index].copy()
        if wary:
            costs += _STRUCK * choices.strikes(index, centers[:count], halves[:count], leaders)
        best, spot = choices.best(index, costs, centers[:count], halves[:count], sides.get(key, -1))
        sides[key], centers[count], halves[count] = best, spot, choices.halves[index]
        center, side, leader = complex(spot - label.anchor), best % len(_DIRECTIONS), None
        if label.leader or best >= _NEAR or spot != choices.spots[index, best]:
            leader = complex(center - _DIRECTIONS[side] * choices.edges[index, side])
            leaders.append(_Line(label.anchor, label.anchor + leader))
        stands[index] = _Stand(center, leader)
    return _Lettering(stands, sides, _striking(labels, stands, texts))


def _striking(labels: Sequence[Label], stands: list[_Stand], texts: list[Text]) -> list[int]:
    """The labels whose leaders pass through any text but their own."""
    led = [(index, stand.leader) for index, stand in enumerate(stands) if stand.leader is not None]
    if not led:
        return []
    boxes = [(label.anchor + stand.center, _half(label)) for label, stand in zip(labels, stands, strict=True)]
    centers, halves = np.array(boxes + _boxes(texts)).T
    starts, ends = np.array([(labels[index].anchor, labels[index].anchor + leader) for index, leader in led]).T
    struck = _strikes(starts[:, None], ends[:, None], centers, halves)
    struck[range(len(led)), [index for index, _ in led]] = False
    return [index for (index, _), row in zip(led, struck, strict=True) if row.any()]


def _half(label: Label) -> complex:
    """Half the width and height that a label keeps clear."""
    setting = set_text(label.text)
    return complex(setting.width, setting.above + setting.below) * label.size / 2 + 0.25 + 0.1j


def _boxes(texts: list[Text]) -> list[tuple[complex, complex]]:
    return [(box.center, (box.high - box.low) / 2) for box in (text.box for text in texts)]


class _Choices:
    """The spots round each label's place, and their costs: a row for each label, all priced at once."""

    def __init__(self, labels: Sequence[Label], drawn: Iterable[Item], frame: Box | None) -> None:
        toward = np.array([label.toward / (abs(label.toward) or 1) for label in labels], complex)
        self.anchors = np.array([label.anchor for label in labels], complex)
        self.clear = np.array([label.clear for label in labels])[:, None]
        self.always_led = [label.leader for label in labels]
        self.halves = np.array([_half(label) for label in labels])
        # From a label's center to its outline, in each direction.
        self.edges = np.minimum(self.halves.real[:, None] / _ACROSS, self.halves.imag[:, None] / _UP)
        ink = _obstacles(drawn, self.anchors)
        reach = (self.edges + self.clear)[:, None] + _RINGS[:, None]
        self.spots = self.anchors[:, None] + (_DIRECTIONS * reach).reshape(len(labels), -1)
        turned, halves = 1 - (_DIRECTIONS * toward.conj()[:, None]).real, self.halves[:, None]
        self.costs = (turned[:, None] + _PER_MM * _RINGS[:, None]).reshape(self.spots.shape)
        self.costs += _PER_INK * _covered(ink, self.spots - halves, self.spots + halves)
        self.costs[:, :_NEAR] += _MISLEADING * (self._misleading() & [[not label.leader] for label in labels])
        if frame is not None:
            self.costs += _OUTSIDE * ~_inside(self.spots - frame.center, (frame.high - frame.low) / 2 - halves)

    def strikes(self, index: int, centers: Complexes, halves: Complexes, leaders: Sequence[_Line]) -> Floats:
        """For each spot of a label, the `leaders` that it would lie on plus the boxes that its own would cross."""
        spots = self.spots[index]
        counts, led = np.zeros(len(spots)), slice(0 if self.always_led[index] else _NEAR, None)
        counts[led] += _strikes(self.anchors[index], spots[led, None], centers, halves).sum(axis=1)
        if leaders:
            starts, ends = np.array(leaders).T
            counts += _strikes(starts, ends, spots[:, None], self.halves[index]).sum(axis=1)
        return counts

    def best(self, index: int, costs: Floats, centers: Complexes, halves: Complexes, kept: int) -> tuple[int, complex]:
        """The number and center of the cheapest spot of a label that is clear of the boxes placed so far.

        If none is, all its spots move outwards until one is.
        """
        spots, room = self.spots[index], halves + self.halves[index]
        if kept >= 0:
            costs[kept] -= _KEPT
        best = int(costs.argmin())
        if not _inside(spots[best] - centers, room).any():
            return best, complex(spots[best])
        while (blocked := _inside(spots[:, None] - centers, room).any(axis=1)).all():
            spots = spots + 10 * np.tile(_DIRECTIONS, len(_RINGS))
        best = int(np.where(blocked, np.inf, costs).argmin())
        return best, complex(spots[best])

    def _misleading(self) -> Mask:
        """At which near spots a label would stand nearer to another label's place than to its own."""

        def gaps(offsets: Complexes, half: Complexes) -> Floats:
            across, up = np.maximum(abs(offsets.real) - half.real, 0), np.maximum(abs(offsets.imag) - half.imag, 0)
            return np.sqrt(across * across + up * up)

        spots, apart, halves = self.spots[:, :_NEAR], abs(self.anchors[:, None] - self.anchors), self.halves[:, None]
        rows, rivals = np.nonzero((apart > 0.3) & (apart < 2 * (abs(halves) + self.clear + _RINGS[1])))
        own = gaps(spots - self.anchors[:, None], halves)
        pairs, columns = np.nonzero(gaps(spots[rows] - self.anchors[rivals, None], halves[rows]) < own[rows] + 0.3)
        misleading = np.zeros(spots.shape, bool)
        misleading[rows[pairs], columns] = True
        return misleading


def _covered(ink: Complexes, lows: Complexes, highs: Complexes) -> NDArray[np.int32]:
    """How many points of `ink` lie in each box from `lows` to `highs`, by a table of running sums."""
    around = Box.around(np.concatenate([lows.ravel(), highs.ravel()]))
    ink = ink[_inside(ink - around.center, np.array((around.high - around.low) / 2))]
    area = Box.around(ink)
    cell = max(_CELL, (area.width * area.height / _MOST_CELLS) ** 0.5, (area.width + area.height) / _MOST_CELLS)
    shape = int(area.width / cell) + 2, int(area.height / cell) + 2

    def cells(places: Complexes, shift: float) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        scaled = (places - area.low) / cell
        across, up = (
            np.fmin(np.fmax(v + shift, 0), n - 1) for v, n in zip((scaled.real, scaled.imag), shape, strict=True)
        )
        return across.astype(np.intp), up.astype(np.intp)

    table = np.zeros(shape, np.int32)
    np.add.at(table, cells(ink, 1.0), np.int32(1))
    table = table.cumsum(axis=0, dtype=np.int32).cumsum(axis=1, dtype=np.int32)
    (left, bottom), (right, top) = cells(lows, 0.5), cells(highs, 0.5)
    return table[right, top] - table[left, top] - table[right, bottom] + table[left, bottom]


def _inside(offsets: Complexes, half: Complexes) -> Mask:
    return (abs(offsets.real) < half.real) & (abs(offsets.imag) < half.imag)


def _strikes(starts: Complexes, ends: Complexes, centers: Complexes, halves: Complexes) -> Mask:
    """Whether lines pass through boxes: they do unless an axis or the line's own normal separates them."""
    half, offsets = (ends - starts) / 2, (starts + ends) / 2 - centers
    across, up = abs(half.real), abs(half.imag)
    aside = abs(half.real * offsets.imag - half.imag * offsets.real)
    return _inside(offsets, halves + across + 1j * up) & (aside < halves.real * up + halves.imag * across)


def _obstacles(drawn: Iterable[Item], anchors: Complexes) -> Complexes:
    """Points along every line of `drawn`."""
    starts: list[complex] = []
    ends: list[complex] = []
    dense: list[Complexes] = []
    for item in drawn:
        if isinstance(item, Text):
            continue
        if isinstance(item, Circle):
            count = int(min(8 + 6 * item.radius / _SAMPLING, 400))
            ring = _DIRECTIONS[::2] if count < 20 else rotation(np.arange(count) * 2 * np.pi / count)
            dense.append(item.center + item.radius * ring)
        elif isinstance(item, Path) and len(item.points) > 60:
            dense.append(np.asarray(item.points)[:: len(item.points) // 60])
        else:
            points = polyline(item)
            starts.extend(points[:-1])
            ends.extend(points[1:])
    first, along = np.array(starts, complex), np.array(ends, complex) - starts
    counts = np.minimum(np.nan_to_num(abs(along)) / _SAMPLING + 1, 400).astype(int)
    segment = np.repeat(np.arange(len(counts)), counts)
    share = (np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment] + 0.5) / counts[segment]
    return np.concatenate([first[segment] + along[segment] * share, anchors, *dense])
