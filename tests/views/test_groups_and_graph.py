from functools import cache
from itertools import combinations

import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.core import translation
from mechsim.core.errors import MechanismError
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH, Formula, Paragraph
from mechsim.drawing.primitives import Circle, Figure, Path, Text
from mechsim.drawing.tables import Table
from mechsim.files import examples
from mechsim.model import Mechanism, Ref
from mechsim.views import graph, groups
from mechsim.views.request import Request
from tests.oddities import oddities, rockers

ODD = oddities() | {"long": rockers(70)}


@cache
def analysed(name):
    return analyse(ODD[name] if name in ODD else mechsim.load(name))


def texts(figure):
    return [item for item in figure.items if isinstance(item, Text)]


def lines(blocks):
    return [block.text for block in blocks if isinstance(block, Formula | Paragraph)]


@pytest.mark.parametrize("name", [*examples.names(), *ODD])
@pytest.mark.parametrize("view", [groups, graph], ids=["groups", "graph"])
def test_figures_fit_the_page_with_no_text_on_another(view, name):
    translation.set_language("ru" if len(name) % 2 else "en")
    blocks = view.section(analysed(name), Request())
    figures = [block for block in blocks if isinstance(block, Figure)]
    assert figures
    for figure in figures:
        assert figure.box.width <= PAGE_WIDTH
        assert figure.box.height <= PAGE_HEIGHT
        assert not any(a.overlaps(b) for a, b in combinations([text.box for text in texts(figure)], 2))
    for table in (*view.tables(analysed(name), Request()), *(block for block in blocks if isinstance(block, Table))):
        assert all(len(row) == len(table.columns) for row in table.rows)


def test_shaper_groups_come_in_order_with_their_outer_pairs_ringed():
    figure = groups.figure(analysed("shaper"), Request())
    assert [text.text for text in texts(figure) if text.bold] == ["I(0,1)", "II(2,3)", "II(4,5)"]
    assert [text.text for text in texts(figure)].count("W = 3n − 2p₅ = 3·2 − 2·3 = 0") == 2
    rings = [item.ref.name for item in figure.items if isinstance(item, Circle) and item.style.dash == "dashed"]
    assert sorted(rings) == ["A", "C", "O3", "ram-guide"]


@pytest.mark.parametrize("request_", [Request(), Request(at=200, scales={"l": 0.004})])
def test_compressor_rod_measures_true_at_the_printed_scale(request_):
    figure = groups.figure(analysed("compressor"), request_)
    (printed,) = (text.text for text in texts(figure) if text.text.endswith("m/mm"))
    (rod,) = (item.points for item in figure.items if isinstance(item, Path) and item.ref == Ref("links", "rod"))
    scale = float(printed.split()[-2])
    assert scale == request_.scales.get("l", scale)
    assert abs(rod[1] - rod[0]) * scale == pytest.approx(0.8)


def test_groups_of_a_long_chain_are_drawn_at_their_own_size():
    figure = groups.figure(analysed("long"), Request())
    (rod,) = (item.points for item in figure.items if isinstance(item, Path) and item.ref == Ref("links", "rod2"))
    assert abs(rod[1] - rod[0]) > 15


def test_graph_joins_the_nodes_of_each_pair_in_the_colour_of_its_group():
    figure, mechanism = graph.figure(analysed("compressor"), Request()), analysed("compressor").mechanism
    nodes = {text.ref.name: text.at for text in texts(figure) if text.ref and text.ref.table == "links"}
    edges = {i.ref.name: i for i in figure.items if isinstance(i, Path) and i.ref and i.ref.table != "links"}
    assert len(edges) == 7
    for name, edge in edges.items():
        ends = {min(nodes, key=lambda link: abs(nodes[link] - end)) for end in (edge.points[0], edge.points[-1])}
        assert ends == ({"piston", "frame"} if name == "bore" else set(mechanism.holders[name]))
    colors = [{edges[name].style.color for name in group} for group in (["O1"], ["A", "B", "O3"], ["C", "D", "bore"])]
    assert list(map(len, colors)) == [1, 1, 1]
    assert len(set.union(*colors)) == 3


def test_section_works_out_mobility_and_redundant_constraints():
    found = lines(groups.section(analysed("coupled-wheels"), Request()))
    assert "W = 3n − 2p₅ − p₄ = 3·4 − 2·6 − 0 = 0" in found
    assert "q = W − 6n + 5p₅ + 4p₄ = 1 − 6·4 + 5·6 + 4·0 = 7" in found
    assert any(line.startswith("1 passive constraint remains in the plane.") for line in found)


def test_long_chain_says_what_is_left_out_but_its_tables_are_whole():
    assert "The first 9 of 71 are shown." in [text.text for text in texts(groups.figure(analysed("long"), Request()))]
    assert "Moving links shown: 23 of 141." in [text.text for text in texts(graph.figure(analysed("long"), Request()))]
    assert [len(table.rows) for table in graph.tables(analysed("long"), Request())] == [142, 211]


@pytest.mark.parametrize("view", [groups, graph])
def test_empty_drawing_is_refused_in_words(view):
    with pytest.raises(MechanismError, match="no moving links"):
        view.figure(analyse(Mechanism()), Request())


def test_position_out_of_reach_is_refused():
    with pytest.raises(MechanismError, match="cannot be reached"):
        groups.figure(analysed("triple-rocker"), Request(at=180))
