"""The graph of a mechanism: a node for each link and an edge for each pair, coloured by stage."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from mechsim.figures.content import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.figures.labels import Label, place_labels
from mechsim.figures.primitives import (
    SERIES,
    Box,
    Circle,
    Dash,
    Figure,
    Item,
    Path,
    Style,
    Text,
    arrange,
    bounds,
    moved,
)
from mechsim.figures.structure.layout import lay_out
from mechsim.figures.structure.summary import short_term
from mechsim.figures.structure.survey import Survey
from mechsim.figures.symbols import heading, rectangle
from mechsim.i18n import tr
from mechsim.model import FRAME, Ref
from mechsim.model.spelling import shorten
from mechsim.structure.stages import PAIR_TYPES, Pair
from mechsim.structure.tables import pair_name

MOST_LINKS = 30
_EDGE, _NODE, _SMALL = 27.0, 3.8, 3.0
_DASHES: dict[str, Dash] = {"hinge": "solid", "slider": "dashed", "slot": "dotted", "gear": "dash-dot"}


def graph_figure(survey: Survey, width: float = PAGE_WIDTH) -> Figure:
    """The graph of the first `MOST_LINKS` links to be attached, over a legend up to `width` mm wide."""
    colors = {FRAME: "ink"}
    pairs: dict[Pair, str] = {}
    keys = []
    for index, stage in enumerate(survey.stages):
        if (room := MOST_LINKS + 1 - len(colors)) <= 0:
            break
        color = SERIES[index % (len(SERIES) - 1)] if stage.group else SERIES[-1]
        colors |= dict.fromkeys(stage.links[:room], color)
        pairs |= {pair: color for pair in stage.pairs if all(link in colors for link in pair.links)}
        keys.append(_key(Circle(-2.5 + 0j, 1.3, Style(color, 0.6)), short_term(stage.term)))
    places = _places(list(colors), list(pairs))
    items, labels = _edges(pairs, places)
    for link, at in places.items():
        items += _node(at, link, survey.mechanism.numbers[link], colors[link])
    items += place_labels(labels, items)

    kinds = [kind for kind in _DASHES if any(pair.kind == kind for pair in pairs)]
    lines = [_key(Path((-11, -1.5), Style(width=0.45, dash=_DASHES[kind])), tr(PAIR_TYPES[kind])) for kind in kinds]
    if len(colors) < len(survey.mechanism.links):
        values = {"shown": len(colors) - 1, "count": survey.structure.moving_links}
        lines.append(Figure([Text(0j, tr("Moving links shown: {shown} of {count}.", **values), _SMALL)]))
    rows = [Figure(items), *(arrange(row, width - 12, gap=0) for row in (keys, lines) if row)]
    return _stacked(rows, tr("Graph of links and pairs"))


def _places(links: Sequence[str], pairs: Sequence[Pair]) -> dict[str, complex]:
    index = {link: number for number, link in enumerate(links)}
    spots = lay_out(len(links), tuple((index[pair.links[0]], index[pair.links[1]]) for pair in pairs))
    box = Box.around(spots)
    edge = min(_EDGE, (PAGE_WIDTH - 40) / max(box.width, 1), (PAGE_HEIGHT - 80) / max(box.height, 1))
    return {link: edge * spot for link, spot in zip(links, spots, strict=True)}


def _edges(pairs: dict[Pair, str], places: dict[str, complex]) -> tuple[list[Item], list[Label]]:
    """A line and a label for each pair. Pairs of the same two links bow apart."""
    bundles = defaultdict(list)
    for pair in pairs:
        bundles[tuple(sorted(pair.links))].append(pair)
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
            items.append(Path(points, Style(pairs[pair], 0.45, dash=_DASHES[pair.kind]), ref=pair.ref))
            side = across if (bow or ((at - middle) / across).real) >= 0 else -across
            size = _SMALL + 0.5 * (pair.kind == "hinge")
            labels.append(Label(at, pair_name(pair._replace(name=shorten(pair.name))), side, 0.9, size, ref=pair.ref))
    return items, labels


def _node(at: complex, link: str, number: int, color: str) -> list[Item]:
    style, ref = Style(color, 0.6, "paper"), Ref("links", link)
    shape = rectangle(at, 1, _NODE * (1 + 1j), style, ref) if link == FRAME else Circle(at, _NODE, style, ref)
    return [shape, Text(at, str(number), 3.8 if number < 100 else 2.4, ref=ref)]


def _key(sample: Item, text: str) -> Figure:
    items = [sample, Text(0j, text, _SMALL, "left")]
    return Figure(items, frame=Box(bounds(items).low.real - 2 - 2.6j, bounds(items).high.real + 2 + 2.6j))


def _stacked(rows: Sequence[Figure], caption: str) -> Figure:
    """`rows` one under another, centered."""
    items: list[Item] = []
    top = 0.0
    for row in rows:
        items += [moved(item, complex(-row.box.center.real, top - row.box.high.imag)) for item in row.items]
        top -= row.box.height
    return Figure(items, caption)
