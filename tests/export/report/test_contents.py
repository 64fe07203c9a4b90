"""What a report says."""

from dataclasses import replace

import pytest

from mechsim.analysis import analyse
from mechsim.core import translation
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import Formula, Heading, Paragraph
from mechsim.files import load
from mechsim.views import view
from mechsim.views.request import Request, cursor_of
from tests import reference
from tests.export.samples import analysed

NO_POINTS = "format = 1\n[points]\n[links.frame]\npoints = []\n"


def words(name, analysis, request=None):
    blocks = view(name).section(analysis, request or Request())
    return to_plain("\n".join(block.text for block in blocks if isinstance(block, Formula | Heading | Paragraph)))


def test_a_file_of_sheets_alone_has_a_report_of_them(run, tmp_path):
    file, out = tmp_path / "key.toml", tmp_path / "key.html"
    file.write_text(NO_POINTS + '[sheets.key]\nsheet = "key-parallel"\ninputs = { torque = 200, diameter = "40 mm" }\n')
    result = run("report", file, "-o", out)
    assert (result.status, result.err) == (0, "")
    assert "Parallel key (key)" in out.read_text(encoding="utf-8")
    assert "All checks pass." in out.read_text(encoding="utf-8")


def test_an_empty_file_has_no_report(run, tmp_path):
    (file := tmp_path / "empty.toml").write_text(NO_POINTS)
    result = run("report", file, "-o", tmp_path / "empty.html")
    assert result.status == 1
    assert "no points" in result.err


def test_a_dyad_has_the_same_russian_letters_in_its_plans_as_in_its_structure():
    translation.set_language("ru")
    assert "группа II класса (ВПВ)" in words("velocity", analysed("shaper"))


def test_round_off_is_not_shown_as_a_fluctuation_of_an_even_motion():
    text = words("dynamics", analyse(load("planetary")))
    assert "Without a flywheel, δ = 0." in text
    assert "e-1" not in text
    assert "e−1" not in text
    assert "= 0\xa0rad/s²" in text


def test_a_position_beyond_the_range_is_not_given_the_work_of_its_end():
    shaper = reference.mechanism("shaper")
    analysis = analyse(replace(shaper, drivers={"motor": replace(shaper.drivers["motor"], range=(0, 90))}))
    assert cursor_of(analysis, Request(at=60)) == pytest.approx(60)
    assert cursor_of(analysis, Request(at=120)) is None
    assert "ΔT = " in words("dynamics", analysis, Request(at=60))
    assert "ΔT = " not in words("dynamics", analysis, Request(at=120))
