"""Assur groups: the class, order and kind of each block, after Artobolevsky."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import networkx as nx

from mechsim.constraints.blocks import Block, repeated_guides
from mechsim.core import limits

_ROMAN = ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))


@dataclass(frozen=True)
class Group:
    """An Assur group, or a driving link (class 1).

    `assur_class` is the number of pairs in the largest contour of inner pairs, and `order` the number of
    outer pairs. A higher pair counts as the link and two lower pairs that could replace it, and links
    joined by one of `drivers` count as one. `kind` spells the pairs of a dyad, such as "RRP"; otherwise it
    is None. `outer` and `inner` name the pairs.
    """

    links: tuple[str, ...]
    assur_class: int
    order: int
    kind: str | None
    outer: tuple[str, ...]
    inner: tuple[str, ...]
    drivers: tuple[str, ...]


def roman(value: int) -> str:
    """A class as it is written in a structure formula."""
    text = ""
    for worth, letters in _ROMAN:
        count, value = divmod(value, worth)
        text += letters * count
    return text


# Blocks outlive changes of dimensions, so each is classified once.
@lru_cache(maxsize=limits.LINKS)
def classify(block: Block) -> Group:
    """The group that `block` is. A second guide between the same two links is not counted."""
    if repeated := repeated_guides(block.joints):
        block = replace(block, joints=tuple(joint for joint in block.joints if joint not in repeated))
    outer = [pair for pair in block.pairs if block.outer(pair)]
    order = sum(len(pair.split()) for pair in outer)
    if block.dyad:
        assur_class = 2
    elif len(block.links) == 1 and order == 1:
        assur_class = 1
    else:
        assur_class = max(2, _largest_contour(block))
    return Group(
        links=block.links,
        assur_class=assur_class,
        order=order,
        kind=block.dyad.kind if block.dyad else None,
        outer=tuple(pair.name for pair in outer),
        inner=tuple(pair.name for pair in block.pairs if pair not in outer),
        drivers=tuple(driver.name for driver in block.drivers),
    )


def _largest_contour(block: Block) -> int:
    """The most inner pairs on one link or round one closed contour."""
    bodies = nx.utils.UnionFind(block.links)
    for driver in block.drivers:
        if not block.outer(driver):
            bodies.union(*driver.links)
    # Links are nodes by their names, and pairs are nodes between them.
    graph: nx.Graph[Any] = nx.Graph()
    for pair in block.pairs:
        ends = {bodies[link] for link in pair.paired if link in block.links}
        if pair.is_higher:
            replacing_link = pair.name + "\0"
            for end in ends:
                nx.add_path(graph, [end, (pair, end), replacing_link])
        elif len(ends) > 1 and not block.outer(pair):
            graph.add_edges_from((end, pair) for end in ends)
    on_a_link = max((graph.degree(node) for node in graph if isinstance(node, str)), default=0)
    return max([on_a_link, *(len(cycle) // 2 for cycle in nx.minimum_cycle_basis(graph))])
