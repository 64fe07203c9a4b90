"""Where the nodes of a small graph go: evenly spaced, with few crossings, and node 0 at the bottom."""

from functools import lru_cache

import networkx as nx
import numpy as np

from mechsim.core.arrays import Complexes, rotation

_RANDOM_STARTS = 10
_ROUNDS = 120


@lru_cache(maxsize=16)
def node_places(count: int, edges: tuple[tuple[int, int], ...]) -> tuple[complex, ...]:
    """Places for the nodes 0 to `count` - 1, with edges about 1 long. The same graph always gets the same ones."""
    graph: nx.Graph[int] = nx.empty_graph(count)
    graph.add_edges_from(edges)
    ends = np.array(graph.edges, int).reshape(-1, 2)
    # Loose parts are laid out as if they hung on node 0.
    graph.add_edges_from([(0, min(part)) for part in nx.connected_components(graph) if 0 not in part])
    ring = rotation(2 * np.pi * np.argsort(list(nx.dfs_preorder_nodes(graph, 0))) / count)
    flat = [_within(graph, face) for face in _largest_faces(graph)]
    scattered = np.random.default_rng(0).normal(size=(_RANDOM_STARTS, count, 2)) @ [1, 1j]
    candidates = [*_relaxed(graph, np.array([ring, *(places + 0.01 * ring for places in flat), *scattered])), *flat]
    evened = (places / np.mean([abs(places[a] - places[b]) for a, b in graph.edges]) for places in candidates)
    best = min(evened, key=lambda places: _clutter(places, ends))
    upwards = best.mean() - best[0]
    if abs(upwards) < 0.2:
        upwards = best[np.abs(best - best[0]).argmax()] - best[0]
    best = (best - best[0]) * 1j * abs(upwards) / upwards
    # Edges that are nearly level and upright are made exactly so.
    askew = np.angle(sum((best[a] - best[b]) ** 4 for a, b in graph.edges)) / 4
    return tuple(best * np.exp(-1j * askew) if abs(askew) < 0.1 else best)


def _relaxed(graph: "nx.Graph[int]", starts: Complexes) -> Complexes:
    """Each of `starts` moved until its distances are nearest those along the edges (stress majorization).

    networkx has such a layout, but it loads SciPy's optimiser and takes one start at a time.
    """
    apart = nx.floyd_warshall_numpy(graph)
    pull = np.divide(1, apart, out=np.zeros_like(apart), where=apart > 0)
    spread = np.linalg.pinv(np.diag((pull**2).sum(axis=1)) - pull**2, 1e-10)
    places = starts
    for _ in range(_ROUNDS):
        offsets = places[:, :, None] - places[:, None, :]
        places = np.einsum("sn,nm->sm", (pull * offsets / (abs(offsets) + 1e-12)).sum(axis=2), spread)
    return places


def _largest_faces(graph: "nx.Graph[int]") -> list[list[int]]:
    """The nodes round the largest faces at node 0 in a drawing without crossings, if there is one."""
    embedding = nx.check_planarity(graph)[1]
    if not isinstance(embedding, nx.PlanarEmbedding):
        return []
    faces = [list(dict.fromkeys(embedding.traverse_face(0, other))) for other in graph[0]]
    return sorted(faces, key=len, reverse=True)[:3]


def _within(graph: "nx.Graph[int]", face: list[int]) -> Complexes:
    """Tutte's drawing: `face` on a circle, and every other node at the mean of its neighbours."""
    joined = nx.to_numpy_array(graph)
    equations, given = np.diag(joined.sum(axis=1)) - joined, np.zeros(len(graph), complex)
    equations[face] = np.eye(len(graph))[face]
    given[face] = rotation(2 * np.pi * np.arange(len(face)) / len(face))
    return np.asarray(np.linalg.solve(equations, given), complex)


def _clutter(places: Complexes, ends: np.ndarray) -> float:
    """Crossings, and at a higher price the nodes that lie on a foreign edge or on each other."""
    first, along = places[ends[:, 0]], places[ends[:, 1]] - places[ends[:, 0]]
    # Each node in the frame of each edge, which runs from 0 to 1.
    seen = (places - first[:, None]) / (along[:, None] + 1e-12)
    straddles = seen.imag[:, ends[:, 0]] * seen.imag[:, ends[:, 1]] < -1e-9
    covered = (abs(seen.real - 0.5) < 0.49) & (abs(seen.imag * abs(along[:, None])) < 0.2)
    crowded = (abs(places - places[:, None]) < 0.45).sum() - len(places)
    return float((straddles & straddles.T).sum() / 2 + 3 * covered.sum() + 3 * crowded)
