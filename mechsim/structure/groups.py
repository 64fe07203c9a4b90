"""Assur groups: the class, order and kind of each block, after Artobolevsky."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import networkx as nx

from mechsim.constraints.topology import Block, Joint, repeated_guides
from mechsim.core import limits

ROMAN = ((100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"))
_LETTERS = {"hinge": "R", "slider": "P"}
# Blocks outlive changes of dimensions, so what follows from one alone is worked out once.
_per_block = lru_cache(maxsize=limits.LINKS)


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
    for worth, letters in ROMAN:
        count, value = divmod(value, worth)
        text += letters * count
    return text


@_per_block
def dyad_joints(block: Block) -> tuple[str, tuple[str, str], tuple[Joint, Joint, Joint]] | None:
    """The kind, links and (outer, inner, outer) joints of a dyad, in the order its kind spells; or None."""
    if len(block.links) != 2 or len(block.joints) != 3:
        return None
    if any(joint.kind not in _LETTERS or len(joint.links) != 2 for joint in block.joints):
        return None
    inner = [joint for joint in block.joints if not block.outer(joint)]
    outer = {link: j for j in block.joints if block.outer(j) for link in j.links if link in block.links}
    if len(inner) != 1 or len(outer) != 2:
        return None
    first, second = sorted(block.links, key=lambda link: outer[link].kind != "hinge")
    joints = outer[first], inner[0], outer[second]
    kind = "".join(_LETTERS[joint.kind] for joint in joints)
    return None if kind == "PPP" else (kind, (first, second), joints)


@_per_block
def classify(block: Block) -> Group:
    """The group that `block` is. A second guide between the same two links is not counted."""
    repeated = repeated_guides(block.joints)
    block = replace(block, joints=tuple(joint for joint in block.joints if joint not in repeated))
    pairs = [joint for joint in block.joints if joint.kind not in ("driver", "idle")]
    drivers = [joint for joint in block.joints if joint.kind == "driver"]
    outer = [joint for joint in pairs if block.outer(joint)]
    order = sum(len(joint.links) - 1 if joint.kind == "hinge" else 1 for joint in outer)
    dyad = dyad_joints(block)
    if dyad:
        assur_class = 2
    elif len(block.links) == 1 and order == 1:
        assur_class = 1
    else:
        assur_class = max(2, _largest_contour(block, pairs, drivers))
    return Group(
        links=block.links,
        assur_class=assur_class,
        order=order,
        kind=dyad[0] if dyad else None,
        outer=tuple(joint.name for joint in outer),
        inner=tuple(joint.name for joint in pairs if joint not in outer),
        drivers=tuple(joint.name for joint in drivers),
    )


def _largest_contour(block: Block, pairs: list[Joint], drivers: list[Joint]) -> int:
    """The most inner pairs on one link or round one closed contour."""
    bodies = nx.utils.UnionFind(block.links)
    for driver in drivers:
        if not block.outer(driver):
            bodies.union(*driver.links)
    graph: nx.Graph[Any] = nx.Graph()
    for joint in pairs:
        paired = joint.links if joint.kind == "hinge" else joint.links[:2]
        ends = {bodies[link] for link in paired if link in block.links}
        if joint.kind in ("slot", "gear"):
            for end in ends:
                nx.add_path(graph, [end, (joint, end), joint.name + "\0"])
        elif len(ends) > 1 and not block.outer(joint):
            graph.add_edges_from((end, joint) for end in ends)
    on_a_link = max((graph.degree(node) for node in graph if isinstance(node, str)), default=0)
    return max([on_a_link, *(len(cycle) // 2 for cycle in nx.minimum_cycle_basis(graph))])
