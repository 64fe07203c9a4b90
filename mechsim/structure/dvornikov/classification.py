"""From a mechanism to the classification formula of each of its closed chains."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple

import networkx as nx

from mechsim.constraints.pairs import Pair, Prismatic, Revolute, pairs_of
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr
from mechsim.model import FRAME, Mechanism
from mechsim.structure.dvornikov import numbering
from mechsim.structure.dvornikov.assortment import assortment
from mechsim.structure.dvornikov.chain import Budget, Chain, Edge
from mechsim.structure.dvornikov.embedding import Layout, layout

MOST_LINKS = 20


class Indices(NamedTuple):
    """The numbers of the formula, in its order. Zero stands for one that has no meaning here."""

    family: int
    subfamily: int
    kind: int
    subkind: int
    contour_class: int
    contours: int
    subclass: int
    driver_pairs: int
    order: int
    suborder: int


@dataclass(frozen=True)
class ClassFormula:
    """The classification of one `chain`. It is `assur` unless a higher pair is driven.

    `assortment` gives n_r, the number of links that bring r new pairs.
    """

    chain: Chain
    assur: bool
    indices: Indices
    assortment: Mapping[int, int]
    layout: Layout

    def __str__(self) -> str:
        m, j, tau, i, c, alpha, h, d, o, s = self.indices
        head = "MA" if self.assur else "MnA"
        return f"{head} S({m}/{j}) V({tau}/{i}) K({c}/{alpha}/{h}/{d or '-'}) P({o or '-'}/{s or '-'})"


class Classification(NamedTuple):
    """A formula for each closed chain on the frame, and the links that are in none."""

    formulas: tuple[ClassFormula, ...]
    unclassified: tuple[str, ...]


def classify(mechanism: Mechanism) -> Classification:
    """Classify `mechanism`. Raises `NotApplicableError` if it is too large for that to be quick.

    >>> import mechsim
    >>> str(classify(mechsim.load("crank-rocker")).formulas[0])
    'MA S(3/2) V(2/1) K(1/0/1/2) P(1/1)'
    """
    if len(mechanism.links) - 1 > MOST_LINKS:
        raise NotApplicableError(tr("Skipped: it is worked out for up to {most} moving links.", most=MOST_LINKS))
    budget = Budget()
    formulas = [_smallest(mechanism, joints, budget) for joints in _closed_parts(mechanism)]
    formulas.sort(key=lambda formula: formula.chain.links)
    placed = {0, *(link for formula in formulas for link in formula.chain.links)}
    return Classification(tuple(formulas), tuple(k for k, number in mechanism.numbers.items() if number not in placed))


def formula_of(chain: Chain, driver: int | None, budget: Budget, assur: bool = True) -> ClassFormula:
    """The formula of `chain` when the link numbered `driver` drives it."""
    brought, drawn = assortment(chain, budget), layout(chain, budget)
    faces = [*drawn.contours, *(distance + 1 for distance in drawn.ring)]
    hinged = chain.pair_classes == {5} and (min(faces) if drawn.ring else nx.girth(chain.graph()) // 2) >= 4
    indices = Indices(
        family=chain.family,
        subfamily=numbering.subfamily(chain.family, chain.pair_classes),
        kind=chain.kind,
        subkind=numbering.subkind(chain.kind, brought),
        contour_class=max(drawn.contours, default=1),
        contours=chain.contours,
        subclass=numbering.subclass(drawn.contours, 4 if hinged else 2),
        driver_pairs=0 if driver is None else chain.degrees[driver],
        order=numbering.order(drawn.ring, 3 if hinged else 1) if drawn.ring else 0,
        suborder=numbering.suborder(drawn.ring, budget) if drawn.ring else 0,
    )
    return ClassFormula(chain, assur, indices, brought, drawn)


def _blocks(graph: "nx.Graph[Any]") -> Iterator[set[Any]]:
    """The nodes of each part of `graph` that no single node's removal would split."""
    return (set(nodes) for nodes in nx.biconnected_components(graph))


def _closed_parts(mechanism: Mechanism) -> Iterator[list[Pair]]:
    """The pairs of each part that is closed through the frame and meets the other parts nowhere else."""
    joints: list[Pair] = []
    for pair in pairs_of(mechanism):
        if isinstance(pair, Revolute) and FRAME in pair.links:
            joints += [replace(pair, links=(FRAME, link)) for link in pair.links if link != FRAME]
        else:
            joints.append(replace(pair, links=pair.paired))
    graph: nx.Graph[Any] = nx.Graph((link, joint) for joint in joints for link in joint.links)
    for part in _blocks(graph):
        if FRAME in part and len(part) > 2:
            yield [replace(j, links=tuple(link for link in j.links if link in part)) for j in joints if j in part]


def _smallest(mechanism: Mechanism, joints: Sequence[Pair], budget: Budget) -> ClassFormula:
    """The formula with the smallest indices, over the links that could carry each compound hinge."""
    numbers = mechanism.numbers
    chains = []
    for carriers in product(*(joint.links if len(joint.links) > 2 else joint.links[:1] for joint in joints)):
        edges = tuple(
            Edge(numbers[carrier], numbers[link], joint.pair_class, isinstance(joint, Prismatic))
            for joint, carrier in zip(joints, carriers, strict=True)
            for link in joint.links
            if link != carrier
        )
        budget.spend(len(edges))
        chains.append(Chain(edges))
    # Only the chains that tie on the first indices need the searches for the others.
    closed = [_on_the_frame(chain, budget) for chain in chains]
    first = min((-len(chain.links), chain.kind) for chain in closed)
    tied = [chain for chain in closed if (-len(chain.links), chain.kind) == first]
    links = {link for joint in joints for link in joint.links}
    drivers = [driver for driver in mechanism.drivers.values() if links.issuperset(mechanism.driven(driver))]
    driven = next((numbers[link] for driver in drivers for link in mechanism.driven(driver) if link != FRAME), None)
    assur = not any(driver.slider in mechanism.slots for driver in drivers)
    formulas = (formula_of(chain, driven, budget, assur) for chain in tied)
    return min(formulas, key=lambda formula: ([index or math.inf for index in formula.indices], formula.layout))


def _on_the_frame(chain: Chain, budget: Budget) -> Chain:
    """`chain` without the loops that hang on a single link, as a choice of carrier can leave them."""
    budget.spend(2 * len(chain.edges))
    part = next(part for part in _blocks(chain.graph()) if 0 in part)
    return Chain(tuple(edge for index, edge in enumerate(chain.edges) if (index,) in part))
