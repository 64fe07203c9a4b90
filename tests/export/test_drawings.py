"""A figure has the same size and content in SVG, PNG, PDF and DXF."""

import io
import re
import zlib
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from PIL import Image

from mechsim.core.errors import LimitError
from mechsim.core.rich_text import symbol
from mechsim.drawing.primitives import Arrow, Box, Circle, Figure, Path, Style, Text
from mechsim.export import paper
from mechsim.export.dxf import dxf
from mechsim.export.svg import svg
from tests.export.samples import page_sizes

SVG = "{http://www.w3.org/2000/svg}"
FRAME = Box(-10 - 10j, 117 + 40.8j)
RULER = Figure([Path((0j, 100 + 0j, 100 + 30j, 30j), Style(None, fill="ink"), closed=True)], frame=FRAME)


def parsed(*items):
    return ElementTree.fromstring(svg(Figure(items, frame=FRAME)))


def test_a_unit_of_the_svg_is_a_millimetre():
    root = parsed()
    assert (root.get("width"), root.get("height"), root.get("viewBox")) == ("127mm", "50.8mm", "-10 -40.8 127 50.8")


def test_a_named_arrow_is_a_line_from_tail_to_tip_with_y_down():
    line = parsed(Arrow(1 + 2j, 31 + 42j, name="v.B")).find(".//*[@id='v.B']")
    assert [float(line.get(key)) for key in ("x1", "y1", "x2", "y2")] == [1, -2, 31, -42]


def test_arrows_of_one_name_get_different_ids_and_a_zero_vector_keeps_its_own():
    root = parsed(Arrow(0j, 5j, name="a"), Arrow(1j, 1j, name="a"))
    assert [line.get("id") for line in root.iter(f"{SVG}line")] == ["a", "a.2"]


@pytest.mark.parametrize("text", ["<b>", "&amp;", "=1+1", '"]]><script/>', "Шатун"])
def test_a_name_stays_text_in_svg(text):
    assert [element.text for element in parsed(Text(0j, text)).iter(f"{SVG}text")] == [text]


def test_control_characters_leave_the_svg_well_formed():
    assert parsed(Text(0j, "a\x01b")).find(f".//{SVG}text").text == "a\ufffdb"


def test_an_index_stands_under_the_superscript_in_svg():
    _, upper, lower = parsed(Text(0j, symbol("a", "BA", "n"))).iter(f"{SVG}text")
    assert upper.get("x") == lower.get("x")
    assert float(upper.get("y")) < float(lower.get("y"))


def test_a_gap_in_a_curve_parts_it_in_svg():
    root = parsed(Path(np.array([0, 1, np.nan, 3, 4 + 1j], complex)))
    assert [line.get("points") for line in root.iter(f"{SVG}polyline")] == ["0,0 1,0", "3,0 4,-1"]


@pytest.mark.parametrize("dpi", [127, 254])
def test_a_png_is_true_to_scale_at_the_resolution_that_it_records(qapp, dpi):
    image = Image.open(io.BytesIO(paper.png(RULER, dpi)))
    assert image.info["dpi"] == pytest.approx((dpi, dpi), abs=0.02)
    assert image.size == (5 * dpi, 2 * dpi)
    dark = np.array(image.convert("L")) < 128
    assert (dark.any(axis=0).sum(), dark.any(axis=1).sum()) == (round(100 * dpi / 25.4), round(30 * dpi / 25.4))


def test_an_image_past_the_limit_is_refused(qapp):
    with pytest.raises(LimitError, match="24000 × 9600 pixels"):
        paper.png(RULER, 4800)


def test_a_pdf_is_true_to_scale(qapp):
    data = paper.pdf(RULER)
    assert page_sizes(data) == [pytest.approx((127, 50.8))]
    streams = re.findall(rb"stream\n(x.*?)endstream", data, re.DOTALL)
    content = next(text for text in map(zlib.decompress, streams) if b" l\n" in text).decode()
    millimetres = float(re.search(r"([\d.]+) 0 0 .* cm", content)[1]) * 25.4 / 72
    corners = np.array(re.findall(r"([\d.]+) ([\d.]+) [ml]\n", content), float)
    assert np.ptp(corners, axis=0) * millimetres == pytest.approx([100, 30], abs=1e-4)


def test_dxf_has_vectors_circles_and_text_in_millimetres():
    items = [Arrow(0j, 30 + 40j), Circle(5j, 2.0, Style(dash="dashed")), Text(0j, "50%% ^B")]
    document = ezdxf.read(io.StringIO(dxf(items).decode()))
    space = document.modelspace()
    assert not document.audit().errors
    assert document.units == ezdxf.units.MM
    assert [tuple(line.dxf.end) for line in space.query("LINE[layer=='vectors']")] == [(30, 40, 0)]
    assert [(circle.dxf.radius, circle.dxf.linetype) for circle in space.query("CIRCLE")] == [(2, "dashed")]
    assert [text.dxf.text for text in space.query("TEXT")] == ["50%%%%%% ^ B"]
