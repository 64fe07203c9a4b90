"""The contours and the distances between outputs, over every way to draw a chain without crossings.

A chain is one loop with paths (ears) added one by one. Each path can go into any face that has both its ends,
and these choices give every drawing once.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

import networkx as nx

from mechsim.structure.dvornikov.chain import Budget, Chain
from mechsim.structure.dvornikov.numbering import smallest_rotation

# Links and pairs in turn, as `Chain.graph` names them. A face is on the left of the way round it.
_Walk: TypeAlias = tuple[int | tuple[int], ...]


class Layout(NamedTuple):
    """The sizes of the `contours`, falling, and the distances between outputs: `rising`, and in their `ring`.

    The smallest layout is the one that is reported. A chain that cannot be drawn flat has no distances.
    """

    contours: tuple[int, ...]
    rising: tuple[int, ...]
    ring: tuple[int, ...]


def layout(chain: Chain, budget: Budget) -> Layout:
    """The smallest layout of `chain`. With no flat drawing, the contours are a minimum cycle basis."""
    graph = chain.graph()
    budget.spend(10 * len(graph))
    if nx.is_planar(graph):
        return min(layouts(chain, budget))
    graph.remove_node(0)
    budget.spend(len(graph) * chain.contours**2)
    return Layout(tuple(sorted((len(cycle) // 2 for cycle in nx.minimum_cycle_basis(graph)), reverse=True)), (), ())


def layouts(chain: Chain, budget: Budget) -> Iterator[Layout]:
    """The layout of each flat drawing of `chain`, and of its mirror image."""
    first, *ears = ((edges[0][0], *(end for _, end in edges)) for edges in nx.chain_decomposition(chain.graph(), 0))
    for faces in _drawings([first[:-1], first[:0:-1]], ears, budget):
        budget.spend(len(faces))
        contours = tuple(sorted((len(face) // 2 for face in faces if 0 not in face), reverse=True))
        ring = _distances([face for face in faces if 0 in face])
        for way in (ring, ring[::-1]):
            yield Layout(contours, tuple(sorted(ring)), smallest_rotation(way))


def _drawings(faces: list[_Walk], ears: Sequence[_Walk], budget: Budget) -> Iterator[list[_Walk]]:
    if not ears:
        yield faces
        return
    budget.spend()
    ear = ears[0]
    for index, face in enumerate(faces):
        if ear[0] in face and ear[-1] in face:
            start = face.index(ear[0])
            turned = face[start:] + face[:start]
            stop = turned.index(ear[-1])
            halves = [turned[:stop] + ear[:0:-1], turned[stop:] + ear[:-1]]
            yield from _drawings([*faces[:index], *halves, *faces[index + 1 :]], ears[1:], budget)


def _distances(faces: list[_Walk]) -> list[int]:
    """The sides of moving links in each face round the frame. The next face leaves by the pair that one came in by."""
    by_exit = {face[(face.index(0) + 1) % len(face)]: face for face in faces}
    face, ring = faces[0], []
    for _ in faces:
        ring.append(len(face) // 2 - 1)
        face = by_exit[face[face.index(0) - 1]]
    return ring
