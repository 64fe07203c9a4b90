"""Whole formulas, and censuses of the hinged chains with one freedom."""

from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import combinations, permutations

import networkx as nx
import pytest

import mechsim
from mechsim.core.errors import NotApplicableError
from mechsim.model import Driver
from mechsim.structure.dvornikov import classify
from mechsim.structure.dvornikov.assortment import assortment
from mechsim.structure.dvornikov.chain import Budget, Chain, Edge
from mechsim.structure.dvornikov.classification import formula_of
from mechsim.structure.dvornikov.embedding import layout, layouts
from tests import oddities, reference
from tests.mechanisms import linkage

LADDER = "0-1 0-2 1-3 1-4 2-3 3-5 4-5 4-6 5-7 6-7"
TWELVE = "0-1 0-2 1-3 1-4 2-5 3-5 3-6 4-7 5-8 6-9 6-10 7-8 7-11 8-9 9-11 10-11"
STEPHENSON_2 = "0-1 0-2 1-3 1-4 2-5 3-5 4-5"
STEPHENSON_3 = "0-1 0-2 0-3 1-4 2-4 3-5 4-5"


def chain(edges):
    return Chain(tuple(Edge(*map(int, edge.split("-"))) for edge in edges.split()))


def hinged(edges, driver):
    """A mechanism with that graph, whose links are named by their numbers."""
    pins = edges.split()
    links = {
        link.replace("0", "frame") if link == "0" else link: " ".join(pin for pin in pins if link in pin.split("-"))
        for link in {end for pin in pins for end in pin.split("-")}
    }
    return linkage({pin: complex(k, k * k) for k, pin in enumerate(pins)}, f"{driver} 0-{driver}", **links)


def text(numbers):
    return "".join(map(str, numbers))


def strings(mechanism):
    return [str(formula) for formula in classify(mechanism).formulas]


@pytest.mark.parametrize(
    ("edges", "driver", "contours", "distances", "rest"),
    [
        ("0-1 1-2 2-3 0-3", 1, "", "33", "V(2/1) K(1/0/1/2) P(1/1)"),
        ("0-1 0-2 0-3 1-4 1-5 2-4 3-5", 2, "", "335", "V(3/2) K(1/0/1/2) P(1/1)"),
        *((STEPHENSON_3, driver, "", "344", "V(3/2) K(1/0/1/2) P(2/1)") for driver in (1, 2, 3)),
        ("0-1 0-2 1-3 1-4 2-3 3-5 4-5", 2, "4", "35", "V(3/2) K(4/1/1/2) P(1/1)"),
        ("0-1 0-2 1-3 1-4 2-3 2-5 4-5", 1, "5", "34", "V(3/2) K(5/1/1/3) P(1/1)"),
        (STEPHENSON_2, 2, "4", "44", "V(3/2) K(4/1/1/2) P(2/1)"),
        (STEPHENSON_2, 1, "4", "44", "V(3/2) K(4/1/1/3) P(2/1)"),
        (LADDER, 2, "44", "37", "V(3/1) K(4/2/1/2) P(1/1)"),
        (TWELVE, 2, "7544", "46", "V(3/1) K(7/4/2/2) P(2/1)"),
    ],
)
def test_formula_of_a_hinged_mechanism(edges, driver, contours, distances, rest):
    (formula,) = classify(hinged(edges, driver)).formulas
    assert str(formula) == f"MA S(3/2) {rest}"
    assert (text(formula.layout.contours), text(formula.layout.ring)) == (contours, distances)


def test_twelve_link_example_has_the_published_counts():
    twelve = chain(TWELVE)
    drawn = layout(twelve, Budget())
    assert (len(twelve.links), len(twelve.edges), twelve.branches, twelve.outputs, twelve.contours) == (11, 16, 6, 2, 4)
    assert (twelve.sides, twelve.sides + twelve.contours, sum(drawn.contours), sum(drawn.ring)) == (26, 30, 20, 10)
    assert assortment(twelve, Budget()) == {2: 3, 1: 7}


def test_ladder_has_a_second_drawing_that_is_not_reported():
    assert ((6, 4), (3, 5)) in {(drawn.contours, drawn.rising) for drawn in layouts(chain(LADDER), Budget())}


@cache
def chains(links):
    """Every hinged chain of that many links with one freedom and no rigid part, built path by path."""
    loops = links // 2 - 1
    level = [nx.cycle_graph(size) for size in range(4, links + 1)]
    for loop in range(2, loops + 1):
        found = {}
        for graph in level:
            room = links - len(graph)
            for added in range(room if loop == loops else 0, room + 1):
                for first, last in combinations(graph, 2):
                    grown = nx.Graph(graph)
                    nx.add_path(grown, [first, *range(len(graph), len(graph) + added), last])
                    if len(grown.edges) - len(grown) + 1 == loop and not has_rigid_part(grown):
                        keep_if_new(found, grown)
        level = [graph for alike in found.values() for graph in alike]
    return [graph for graph in level if len(graph) == links]


def has_rigid_part(graph):
    masks = [1 << a | 1 << b for a, b in graph.edges]
    parts = (part for part in range(2 ** len(graph)) if part.bit_count() > 2)
    return any(2 * sum(part & mask == mask for mask in masks) >= 3 * (part.bit_count() - 1) for part in parts)


def keep_if_new(found, graph):
    alike = found.setdefault(tuple(sorted((graph.degree[a] * graph.degree[b]) for a, b in graph.edges)), [])
    if not any(nx.is_isomorphic(graph, other, lambda a, b: a == b) for other in alike):
        alike.append(graph)


@cache
def inversions(links, driven):
    """Each distinct choice of a frame, and if `driven` of a driver too, as a chain and the driver's number."""
    found = {}
    for graph in chains(links):
        for frame in graph:
            for driver in graph[frame] if driven else [None]:
                marked = nx.relabel_nodes(graph, {frame: 0, 0: frame})
                number = {0: frame}.get(driver, driver)
                nx.set_node_attributes(marked, {0: "frame", number: "driver"}, "role")
                keep_if_new(found, marked)
    graphs = [graph for alike in found.values() for graph in alike]
    drivers = [next((link for link, role in graph.nodes("role") if role == "driver"), None) for graph in graphs]
    return [(Chain(tuple(Edge(*edge) for edge in g.edges)), k) for g, k in zip(graphs, drivers, strict=True)]


@pytest.mark.parametrize(("links", "mechanisms", "driven", "different"), [(6, 5, 9, 8), (8, 71, 153, 81)])
def test_formula_does_not_identify_a_mechanism(links, mechanisms, driven, different):
    assert (len(inversions(links, False)), len(inversions(links, True))) == (mechanisms, driven)
    assert len({str(formula_of(*each, Budget())) for each in inversions(links, True)}) == different


def test_how_many_mechanisms_depend_on_the_drawing():
    def varying(links, key):
        return sum(len(set(map(key, layouts(each, Budget())))) > 1 for each, _ in inversions(links, False))

    assert varying(6, tuple) == 0
    assert varying(8, lambda drawn: drawn[:2]) == 22
    assert varying(8, lambda drawn: drawn.contours[:1]) == 11
    assert varying(8, tuple) == 22 + 10


def test_eight_links_with_four_outputs_realise_seven_suborders():
    fitting = [each for each, _ in inversions(8, False) if (each.outputs, each.kind) == (4, 3)]
    rings = {text(drawn.ring) for each in fitting for drawn in layouts(each, Budget())}
    assert rings == {"3337", "3346", "3364", "3436", "3535", "3445", "3544"}
    assert all(assortment(each, Budget()) == {2: 1, 1: 5} for each in fitting)
    assert "3364" not in {text(layout(each, Budget()).ring) for each in fitting}


def test_sides_add_up_in_every_drawing():
    for each, _ in inversions(8, False):
        for drawn in layouts(each, Budget()):
            assert (len(drawn.contours), len(drawn.ring)) == (each.contours, each.outputs)
            assert sum(drawn.contours) + sum(drawn.ring) == each.sides + each.contours


@pytest.mark.parametrize(
    "edges",
    ["0-1 0-2 1-3 1-4 1-5 2-3 2-4 2-5 3-6 0-6 4-6 5-6", "0-1 0-5 0-6 1-2 1-3 1-4 2-5 2-6 3-4 3-5 4-6 2-3"],
)
def test_assortment_is_the_largest_over_all_orders_of_building(edges):
    each = chain(edges)
    graph, best = nx.Graph(edge[:2] for edge in each.edges), []
    for built in permutations(each.links):
        new = [len(set(graph[link]) - set(built[:k])) for k, link in enumerate(built)]
        if new[0] == each.kind and all(0 < n < graph.degree[link] for n, link in zip(new[1:], built[1:], strict=True)):
            best = max(best, sorted(new[1:], reverse=True))
    assert each.kind >= 4
    assert each.branches - each.kind >= 2
    assert assortment(each, Budget()) == Counter(best)


def test_chain_that_cannot_be_drawn_flat_has_no_order():
    # K₃,₃ with one edge drawn out into a path. The moving links' loops have 4 and 4 links.
    (formula,) = classify(hinged("0-1 0-2 0-6 6-7 7-3 4-1 4-2 4-3 5-1 5-2 5-3", 1)).formulas
    assert str(formula) == "MA S(3/2) V(3/1) K(4/2/1/3) P(-/-)"


def test_tilter_takes_the_carrier_with_the_smallest_indices():
    rest = "0-1 1-2 0-3 0-5 5-6 4-6"
    stars = ("3-2 3-4", "2-3 2-4", "4-2 4-3")
    assert [text(layout(chain(f"{rest} {star}"), Budget()).rising) for star in stars] == ["346", "355", "445"]
    assert classify(mechsim.load("tilter")).formulas[0].layout.rising == (3, 4, 6)


@pytest.mark.parametrize("name", reference.NAMES)
def test_formula_does_not_depend_on_the_order_of_listing(name):
    listed = reference.mechanism(name)
    links, points = (dict(reversed(list(table.items()))) for table in (listed.links, listed.points))
    assert strings(replace(listed, links=links, points=points)) == strings(listed)


def test_family_subfamily_and_assur_follow_the_pairs():
    slotted = reference.mechanism("pin-in-slot")
    assert strings(oddities.wedges())[0].startswith("MA S(4/1)")
    assert strings(slotted)[0].startswith("MA S(3/1)")
    assert strings(replace(slotted, drivers={"push": Driver(slider="slot", speed=1)}))[0].startswith("MnA S(3/1)")


def test_chains_that_share_only_the_frame_are_classified_apart_and_dangling_links_not_at_all():
    found = classify(hinged("0-1 1-2 2-3 0-3 0-4 4-5 5-6 0-6 2-7 7-8 8-9 9-2 6-10", 1))
    assert [formula.chain.links for formula in found.formulas] == [(1, 2, 3), (4, 5, 6)]
    assert [formula.indices.driver_pairs for formula in found.formulas] == [2, 0]
    assert sorted(found.unclassified, key=int) == ["7", "8", "9", "10"]


@pytest.mark.parametrize(
    ("mechanism", "reason"), [(oddities.rockers(10), "up to 20 moving links"), (oddities.radial_engine(9), "steps")]
)
def test_large_mechanism_is_skipped_with_the_reason(mechanism, reason):
    with pytest.raises(NotApplicableError, match=reason):
        classify(mechanism)
