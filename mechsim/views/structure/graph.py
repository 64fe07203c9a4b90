"""The graph of a mechanism: a node for each link and an edge for each pair, coloured by stage."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mechsim.constraints.pairs import KINDS, Pair, Prismatic, Revolute, RollingPair
from mechsim.core.arrays import rotation
from mechsim.core.rich_text import point_symbol
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.drawing.labels import Label, place_labels
from mechsim.drawing.page_layout import arrange
from mechsim.drawing.primitives import SERIES, Box, Circle, Dash, Figure, Item, Path, Style, Text, bounds, moved
from mechsim.drawing.symbols import heading
from mechsim.model import FRAME, Ref
from mechsim.views.structure.analysed import AnalysedStructure
from mechsim.views.structure.layout import node_places
from mechsim.views.structure.summary import short_term

MOST_LINKS = 24
# A stage is cut short only if this many of its links can still be shown.
_LEAST_PART = 8
_EDGE, _NODE, _SMALL = 27.0, 3.8, 3.0
# A pair is drawn by the first of these families that it belongs to.
_DASHES: dict[type, Dash] = {Revolute: "solid", Prismatic: "dashed", RollingPair: "dash-dot", Pair: "dotted"}
# Stages differ in the shape of their nodes too, since print has no colour.
_SHAPES = ((0, 0.0), (6, 0.0), (4, 0.0), (5, np.pi / 2), (5, -np.pi / 2))


class _Sign(NamedTuple):
    """How the nodes of one stage look: a polygon with `corners`, the first at the angle `turn`, or else a circle."""

    color: str
    corners: int
    turn: float

    def outline(self, at: complex, radius: float, ref: Ref | None = None) -> Item:
        style = Style(self.color, 0.3 + 0.07 * radius, "paper")
        if not self.corners:
            return Circle(at, radius, style, ref)
        reach = 0.94 * radius / np.cos(np.pi / self.corners)
        angles = self.turn + 2 * np.pi * np.arange(self.corners) / self.corners
        return Path(at + reach * rotation(angles), style, True, ref)


def graph_figure(analysed: AnalysedStructure, width: float = PAGE_WIDTH) -> Figure:
    """The graph of the first `MOST_LINKS` links to be attached, over a legend up to `width` mm wide."""
    signs = {FRAME: _Sign("ink", 4, np.pi / 4)}
    pairs: dict[Pair, str] = {}
    keys = []
    for index, stage in enumerate(analysed.stages):
        room = MOST_LINKS + 1 - len(signs)
        if room < min(len(stage.links), _LEAST_PART):
            break
        sign = _Sign(SERIES[index % (len(SERIES) - 1)] if stage.group else SERIES[-1], *_SHAPES[index % len(_SHAPES)])
        signs |= dict.fromkeys(stage.links[:room], sign)
        pairs |= {pair: sign.color for pair in stage.pairs if all(link in signs for link in pair.paired)}
        keys.append(_key(sign.outline(-3, 1.5), short_term(stage.term)))
    places = _places(list(signs), list(pairs))
    items, labels = _edges(pairs, places)
    for link, at in places.items():
        number, ref = analysed.mechanism.numbers[link], Ref("links", link)
        items += [signs[link].outline(at, _NODE, ref), Text(at, str(number), 3.8 if number < 100 else 2.4, ref=ref)]
    items += place_labels(labels, items)

    kinds = [kind for kind in KINDS.values() if any(type(pair) is kind for pair in pairs)]
    lines = [_key(Path((-11, -1.5), Style(width=0.45, dash=_dash(kind))), tr(kind.title)) for kind in kinds]
    if len(signs) < len(analysed.mechanism.links):
        values = {"shown": len(signs) - 1, "count": analysed.structure.moving_links}
        lines.append(_key(None, tr("Moving links shown: {shown} of {count}.", **values)))
    rows = [Figure(items), *(arrange(row, width - 12, gap=0) for row in (keys, lines) if row)]
    return _stacked(rows, tr("Graph of links and pairs"))


def _dash(kind: type[Pair]) -> Dash:
    return next(dash for family, dash in _DASHES.items() if issubclass(kind, family))


def _places(links: Sequence[str], pairs: Sequence[Pair]) -> dict[str, complex]:
    index = {link: number for number, link in enumerate(links)}
    spots = node_places(len(links), tuple((index[pair.links[0]], index[pair.links[1]]) for pair in pairs))
    box = Box.around(spots)
    edge = min(_EDGE, (PAGE_WIDTH - 40) / max(box.width, 1), (PAGE_HEIGHT - 80) / max(box.height, 1))
    return {link: edge * spot for link, spot in zip(links, spots, strict=True)}


def _edges(pairs: dict[Pair, str], places: dict[str, complex]) -> tuple[list[Item], list[Label]]:
    """A line and a label for each pair. Pairs of the same two links bow apart."""
    bundles = defaultdict(list)
    for pair in pairs:
        bundles[tuple(sorted(pair.paired))].append(pair)
    middle = sum(places.values()) / len(places)
    items: list[Item] = []
    labels = []
    for (first, second), bundle in bundles.items():
        start, end = places[first], places[second]
        across = 1j * heading(end - start)
        share = np.linspace(0, 1, 17 if len(bundle) > 1 else 3)
        for index, pair in enumerate(bundle):
            bow = 7 * (index - (len(bundle) - 1) / 2)
            points = start + (end - start) * share + across * bow * 4 * share * (1 - share)
            at = complex(points[len(points) // 2])
            items.append(Path(points, Style(pairs[pair], 0.45, dash=_dash(type(pair))), ref=pair.ref))
            side = across if (bow or ((at - middle) / across).real) >= 0 else -across
            name = shorten(pair.name)
            text, size = (point_symbol(name), _SMALL + 0.5) if isinstance(pair, Revolute) else (name, _SMALL)
            labels.append(Label(at, text, side, 0.9, size, pairs[pair], pair.ref))
    return items, labels


def _key(sample: Item | None, text: str) -> Figure:
    items = [*filter(None, [sample]), Text(0j, text, _SMALL, "left")]
    return Figure(items, frame=Box(bounds(items).low.real - 2 - 2.6j, bounds(items).high.real + 2 + 2.6j))


def _stacked(rows: Sequence[Figure], caption: str) -> Figure:
    """`rows` one under another, centered."""
    items: list[Item] = []
    top = 0.0
    for row in rows:
        items += [moved(item, complex(-row.box.center.real, top - row.box.high.imag)) for item in row.items]
        top -= row.box.height
    return Figure(items, caption)
