"""Where the nodes of a small graph go: evenly spaced, with few crossings, and node 0 at the bottom."""

from collections.abc import Iterator
from functools import lru_cache

import networkx as nx
import numpy as np

from mechsim import progress
from mechsim.arrays import Complexes, rotation

_RANDOM_STARTS = 8


@lru_cache(maxsize=16)
def lay_out(count: int, edges: tuple[tuple[int, int], ...]) -> tuple[complex, ...]:
    """Places for the nodes 0 to `count` - 1, with edges about 1 long. The same graph always gets the same ones."""
    graph: nx.Graph[int] = nx.empty_graph(count)
    graph.add_edges_from(edges)
    ends = np.array(graph.edges, int).reshape(-1, 2)
    # Loose parts are laid out as if they hung on node 0.
    graph.add_edges_from([(0, min(part)) for part in nx.connected_components(graph) if 0 not in part])
    best, least = np.zeros(count, complex), np.inf
    for start in _starts(graph):
        progress.report()
        found = nx.kamada_kawai_layout(graph, pos={node: (z.real, z.imag) for node, z in enumerate(start)})
        places = np.array([complex(*found[node]) for node in graph])
        places /= np.mean([abs(places[a] - places[b]) for a, b in graph.edges])
        if (clutter := _clutter(places, ends)) < least:
            best, least = places, clutter
        if not least:
            break
    upwards = best.mean() - best[0]
    if abs(upwards) < 0.2:
        upwards = best[1] - best[0]
    return tuple((best - best[0]) * 1j * abs(upwards) / upwards)


def _starts(graph: "nx.Graph[int]") -> Iterator[Complexes]:
    count = len(graph)
    yield rotation(2 * np.pi * np.argsort(list(nx.dfs_preorder_nodes(graph, 0))) / count)
    if nx.is_planar(graph):
        flat = nx.planar_layout(graph)
        yield np.array([complex(*flat[node]) for node in graph])
    random = np.random.default_rng(0)
    for _ in range(_RANDOM_STARTS if count <= 20 else 1):
        yield random.normal(size=count) + 1j * random.normal(size=count)


def _clutter(places: Complexes, ends: np.ndarray) -> float:
    """Crossings, and at a higher price the nodes that lie on a foreign edge or on each other."""
    first, along = places[ends[:, 0]], places[ends[:, 1]] - places[ends[:, 0]]
    # Each node in the frame of each edge, which runs from 0 to 1.
    seen = (places - first[:, None]) / along[:, None]
    straddles = seen.imag[:, ends[:, 0]] * seen.imag[:, ends[:, 1]] < -1e-9
    covered = (abs(seen.real - 0.5) < 0.49) & (abs(seen.imag * along[:, None]) < 0.2)
    crowded = (abs(places - places[:, None]) < 0.4).sum() - len(places)
    return float((straddles & straddles.T).sum() / 2 + 3 * covered.sum() + 3 * crowded)
