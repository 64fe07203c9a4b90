"""The layout of the report, checked on its pages before they are painted."""

import re
from itertools import combinations, pairwise

import pytest

from mechsim.core import translation
from mechsim.core.rich_text import symbol, to_plain
from mechsim.drawing.blocks import PAGE_WIDTH, Formula, Heading, Paragraph
from mechsim.drawing.primitives import Box, Figure, Path, Text, bounds
from mechsim.drawing.tables import Table
from mechsim.export.report.contents import Report, Section, gather
from mechsim.export.report.lines import width_of, wrap, wrap_formula
from mechsim.export.report.pages import TEXT_HEIGHT, paginate
from mechsim.views.request import Request
from tests.export.samples import analysed


def pages_of(*blocks):
    return paginate(Report("Title", "", [], [Section(1, "Section", blocks)], []))[1:]


def texts(page):
    """What a page says, without its foot."""
    return [to_plain(item.text) for _, strip in page.strips[:-1] for item in strip.items if isinstance(item, Text)]


def assert_sound(pages):
    """Everything lies within the margins and the strips, and no text lies on another."""
    for page in pages:
        body = [(top, strip) for top, strip in page.strips if top < TEXT_HEIGHT]
        assert len(page.strips) - len(body) <= 1
        assert body[-1][0] + body[-1][1].height <= TEXT_HEIGHT + 1e-6
        assert all(top + strip.height <= below + 1e-9 for (top, strip), (below, _) in pairwise(body))
        for _, strip in body:
            box = bounds(strip.items)
            assert -1.1 <= box.low.real * strip.size <= box.high.real * strip.size <= PAGE_WIDTH + 1.1
            words = [item for item in strip.items if isinstance(item, Text)]
            assert not [(a.text, b.text) for a, b in combinations(words, 2) if a.box.grown(-0.2).overlaps(b.box)]


@pytest.mark.parametrize(
    ("name", "language"), [("shaper", "ru"), ("jansen-leg", "en"), ("triad", "ru"), ("boom", "en")]
)
def test_a_report_fits_its_pages_and_its_contents_point_at_its_sections(name, language):
    translation.set_language(language)
    report = gather(analysed(name), Request())
    pages = paginate(report)
    assert not report.problems
    assert_sound(pages)
    assert {strip.size for page in pages for _, strip in page.strips} == {1}
    for section, (_, entry) in zip(report.sections, pages[0].strips[-len(report.sections) :], strict=True):
        assert f"{section.number}\u2002{section.title}" in texts(pages[int(entry.items[2].text) - 1])
    blocks = [block for section in report.sections for block in section.blocks]
    for names in (
        [b.caption for b in blocks if isinstance(b, Figure)],
        [b.title for b in blocks if isinstance(b, Table)],
    ):
        assert [int(re.search(r"\d+", name)[0]) for name in names] == list(range(1, len(names) + 1))


def test_a_figure_too_large_for_the_page_is_reduced_and_says_so():
    report = gather(analysed("triple-rocker"), Request(scales={"l": 0.001}))
    assert "scales do not hold" in report.sections[0].blocks[0].caption
    assert_sound(paginate(report))


def test_a_long_table_goes_on_under_its_headings():
    pages = pages_of(Table("Long", ["k", "square"], [[float(k), float(k * k)] for k in range(100)]))
    assert_sound(pages)
    assert len(pages) == 3
    assert all(texts(page)[:3] == ["Long (continued)", "k", "square"] for page in pages[1:])
    cells = [text for page in pages for text in texts(page) if text.isdigit()]
    assert cells == [str(value) for k in range(100) for value in (k, k * k)]


def test_a_wide_table_goes_on_below_with_its_first_column():
    pages = pages_of(Table("Wide", ["key", *(f"c{k}" for k in range(30))], [["row", *(1000.5 + k for k in range(30))]]))
    said = texts(pages[0])
    assert_sound(pages)
    assert said.count("row") == said.count("Wide (continued)") + 1 > 1
    assert [text for text in said if re.fullmatch(r"c\d+", text)] == [f"c{k}" for k in range(30)]


def test_very_long_names_lose_no_letter():
    pages = pages_of(
        Heading("w" * 500), Table("t", ["a", "b"], [["w" * 9000, "w" * 300]]), Formula("w" * 200, "w" * 200)
    )
    assert_sound(pages)
    assert sum(text.count("w") for page in pages for text in texts(page)) == 10200


@pytest.mark.parametrize("lines", range(24, 36))
def test_a_heading_stays_with_its_text_and_a_figure_with_its_caption(lines):
    figure = Figure([Path((0j, 50 + 50j))], "Caption", Box(0j, 50 + 50j))
    pages = pages_of(*[Paragraph("line")] * lines, Heading("Heading"), figure, *[Paragraph("after")] * 3)
    assert_sound(pages)
    assert all(texts(page)[-1] != "Heading" for page in pages)
    drawn = [any(strip.height == 50 for _, strip in page.strips) for page in pages]
    assert drawn == ["Caption" in texts(page) for page in pages]
    assert (sum(drawn), sum(texts(page).count("after") for page in pages)) == (1, 3)


def test_text_moves_up_into_the_room_that_a_waiting_figure_leaves():
    tall = Figure([], "Tall", Box(0j, 100 + 200j))
    first, second = pages_of(*[Paragraph("line")] * 10, tall, Paragraph("after"))
    assert (texts(first)[-1], texts(second)) == ("after", ["Tall"])


def test_a_waiting_figure_never_parts_a_table():
    table = Table("Long", ["k"], [[float(k)] for k in range(40)])
    pages = pages_of(*[Paragraph("line")] * 10, Figure([], "Tall", Box(0j, 100 + 200j)), Paragraph("after"), table)
    said = [text for page in pages for text in texts(page)]
    assert said.index("after") < said.index("Tall") < said.index("Long")


def test_a_line_is_never_broken_within_a_symbol():
    word = symbol("F", "two words", "n")
    assert wrap(f"{word} {word}", width_of(word, 3) + 1, 3) == [word, word]


def test_a_formula_is_broken_before_an_equals_sign():
    assert wrap_formula("a = b + c = 1 + 2 = 3", width_of("a = b + c = 1 +", 3), 3) == ["a = b + c", "= 1 + 2 = 3"]
