"""A kinematic chain as a graph, the counts that need no drawing, and the limit on searching."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import networkx as nx

from mechsim.core import progress
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr

MOST_STEPS = 100_000


class Edge(NamedTuple):
    """A pair of two links, by their numbers; the frame is 0."""

    first: int
    second: int
    pair_class: int = 5
    prismatic: bool = False


@dataclass(frozen=True)
class Chain:
    """Links joined by `edges`, with the frame among them, that no single link's removal would part."""

    edges: tuple[Edge, ...]

    @cached_property
    def degrees(self) -> Counter[int]:
        """The number of pairs on each link."""
        return Counter(link for edge in self.edges for link in edge[:2])

    @cached_property
    def links(self) -> tuple[int, ...]:
        """The moving links."""
        return tuple(sorted(self.degrees.keys() - {0}))

    @property
    def pair_classes(self) -> set[int]:
        """The classes of pairs that occur."""
        return {edge.pair_class for edge in self.edges}

    @property
    def family(self) -> int:
        """m, the constraints common to all links: 3 in the plane, or 4 if nothing can turn."""
        return 4 if all(edge.prismatic for edge in self.edges) else 3

    @property
    def branches(self) -> int:
        """γ, the independent loops plus one."""
        return len(self.edges) - len(self.links) + 1

    @property
    def outputs(self) -> int:
        """δ, the pairs with the frame."""
        return self.degrees[0]

    @property
    def contours(self) -> int:
        """α, the independent loops of moving links only."""
        return self.branches - self.outputs

    @property
    def sides(self) -> int:
        """λ; the total number of sides, λ_c, is this plus α."""
        return len(self.edges) + len(self.links) - 1

    @property
    def kind(self) -> int:
        """τ, the most pairs on one moving link."""
        return max(self.degrees[link] for link in self.links)

    def graph(self) -> "nx.Graph[Any]":
        """Links and pairs as nodes, so that two links may share several pairs. A pair is a tuple of its index."""
        return nx.Graph((link, (index,)) for index, edge in enumerate(self.edges) for link in edge[:2])


class Budget:
    """Counts the steps of all the searches for one mechanism, so that the answer is never slow."""

    def __init__(self) -> None:
        self._left = MOST_STEPS

    def spend(self, steps: int = 1) -> None:
        """Take `steps`; raises `NotApplicableError` once there are none left."""
        self._left -= steps
        progress.report()
        if self._left < 0:
            message = tr("Skipped: the graph has too many arrangements to compare in {most} steps.", most=MOST_STEPS)
            raise NotApplicableError(message)
