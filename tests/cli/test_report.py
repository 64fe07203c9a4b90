import re
from dataclasses import replace
from html.parser import HTMLParser

import pytest

import mechsim
from tests import reference
from tests.export.samples import HOSTILE, hostile_file, page_sizes

ROCKER = reference.path("triple-rocker")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data


def test_the_shapers_pdf_is_on_a4_pages_with_no_pictures_made_of_pixels(run, qapp, tmp_path):
    result = run("report", reference.path("shaper"), "--at=30", "-o", tmp_path / "r.pdf")
    data = (tmp_path / "r.pdf").read_bytes()
    assert (result.status, result.err) == (0, "")
    assert len(page_sizes(data)) > 10
    assert all(size == pytest.approx((210, 297), abs=0.2) for size in page_sizes(data))
    assert b"/Subtype /Image" not in data


def test_the_html_needs_no_other_file_and_keeps_names_as_text(run, tmp_path):
    assert run("report", hostile_file(tmp_path), "--at=30", "-o", tmp_path / "r.html").status == 0
    page = Page(tmp_path / "r.html")
    links = [value for _, attrs in page.tags for key, value in attrs.items() if key in ("href", "src")]
    assert links == [f"#{attrs['id']}" for _, attrs in page.tags if "id" in attrs]
    assert not {"script", "b", "link", "img"} & {tag for tag, _ in page.tags}
    assert all(name in page.text for name in (HOSTILE["A"], HOSTILE["rod"], HOSTILE["bore"], "<i>x</i> & {y}"))
    assert not re.search("[\ue000-\ue003]", page.text)
    for attrs in (attrs for tag, attrs in page.tags if tag == "svg"):
        assert float(attrs["width"].removesuffix("mm")) == pytest.approx(float(attrs["viewbox"].split()[2]))


def test_several_files_go_on_past_a_bad_one_and_none_replaces_another(run, tmp_path):
    (tmp_path / "bad.toml").write_text("format = ")
    result = run("report", ROCKER, tmp_path / "bad.toml", ROCKER, "--format", "html", "-o", tmp_path / "out")
    assert result.status == 2
    assert "bad.toml" in result.err
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["triple-rocker-2.html", "triple-rocker.html"]


def test_each_of_several_files_adds_its_name_and_an_unreachable_position_fails_only_its_own(run, tmp_path):
    result = run("report", ROCKER, reference.path("tangent"), "--at=100", "-o", tmp_path / "hw.html")
    assert (result.status, result.out.splitlines()) == (1, [str(tmp_path / "hw-tangent.html")])
    assert "triple-rocker.toml: 100° cannot be reached" in result.err


def test_a_mechanism_that_cannot_move_gets_its_data_its_structure_and_the_reason(run, tmp_path):
    mechsim.save(replace(reference.mechanism("slider-crank"), drivers={}), tmp_path / "m.toml")
    result = run("report", tmp_path / "m.toml", "-o", tmp_path / "r.html")
    text = Page(tmp_path / "r.html").text
    assert result.status == 0
    assert result.err.removeprefix("mechsim: warning: ").strip() in text
    assert ("Given data" in text, "Chebyshev" in text, "Velocity plan" in text) == (True, True, False)


@pytest.mark.parametrize("words", ["-o r.doc", "-o r.pdf --format html", "-o r.html --delta many"])
def test_bad_arguments_write_nothing(run, tmp_path, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    assert run("report", ROCKER, *words.split()).status == 2
    assert not list(tmp_path.iterdir())
