"""Sheets of several drawings print at their true size on standard paper."""

from itertools import combinations

import pytest

from mechsim.drawing.page_layout import a4_pages, fits, lay_out
from mechsim.drawing.primitives import Figure, Path
from mechsim.export import paper
from mechsim.views import view
from mechsim.views.request import Request
from tests.export.samples import analysed, page_sizes


def block(width, height):
    return Figure([Path((0j, complex(width, height)))])


def test_parts_keep_their_size_and_do_not_overlap():
    sizes = [(170, 100), (60, 200), (90, 40), (150, 150), (30, 30)]
    drawn = lay_out([block(*size) for size in sizes], "")
    for items in (drawn.items, [item for page in drawn.pages for item in page.items]):
        assert [item.points[1] - item.points[0] for item in items] == pytest.approx([complex(*s) for s in sizes])
    for figure in (drawn, *drawn.pages):
        for (a, b), (c, d) in combinations((item.points for item in figure.items), 2):
            assert b.real < c.real or d.real < a.real or b.imag < c.imag or d.imag < a.imag


@pytest.mark.parametrize("name", ["forces", "dynamics"])
@pytest.mark.parametrize("case", ["shaper", "boom", "jansen-leg"])
def test_forces_and_dynamics_fit_a3_and_are_a4_pages_in_a_pdf(qapp, case, name):
    figure = view(name).figure(analysed(case), Request())
    assert fits(figure, (297, 420)) or fits(figure, (420, 297))
    sizes = page_sizes(paper.pdf(figure))
    assert len(sizes) == len(a4_pages(figure)) > 0
    assert all(size == pytest.approx((210, 297), abs=0.3) for size in sizes)


def test_a_drawing_too_large_for_a4_is_not_cut(qapp):
    drawn = lay_out([block(500, 100), block(50, 50)], "")
    assert page_sizes(paper.pdf(drawn)) == [pytest.approx((drawn.box.width, drawn.box.height), abs=0.3)]
