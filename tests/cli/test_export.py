import csv
import os
import subprocess
import sys
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import numpy as np
import openpyxl
import pytest

import mechsim
from mechsim.export.formats import formats_for
from mechsim.views import VIEWS
from tests import reference
from tests.export.samples import HOSTILE, hostile_file

SIGNATURES = {"png": b"\x89PNG", "svg": b"<?xml", "pdf": b"%PDF", "dxf": b"  0", "csv": b"\xef\xbb\xbf", "xlsx": b"PK"}
SLIDER_CRANK = reference.path("slider-crank")


def texts_of(path):
    return [element.text for element in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize("view", VIEWS)
def test_every_view_of_the_shaper_comes_in_every_format(run, qapp, tmp_path, view):
    for suffix in formats_for(view):
        path = tmp_path / f"out.{suffix.upper()}"
        result = run("export", reference.path("shaper"), "--view", view, "--at=60", "--dpi", "40", "-o", path)
        assert (result.status, result.err) == (0, "")
        assert path.read_bytes().startswith(SIGNATURES[suffix])


def test_a_pdf_needs_no_display(tmp_path):
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    words = ["export", SLIDER_CRANK, "--view", "scheme", "-o", tmp_path / "s.pdf"]
    subprocess.run([sys.executable, "-m", "mechsim", *words], env=bare, check=True, timeout=120)
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")


def test_without_qt_an_image_says_what_is_missing_and_svg_still_works(tmp_path):
    program = "import sys; sys.modules['PySide6'] = None; from mechsim.cli import main; sys.exit(main())"
    words = [sys.executable, "-c", program, "export", SLIDER_CRANK, "--view", "scheme", "-o"]
    image, drawing = (
        subprocess.run([*words, tmp_path / name], capture_output=True, text=True, timeout=120)
        for name in ("s.png", "s.svg")
    )
    assert (image.returncode, drawing.returncode) == (1, 0)
    assert "Qt, which cannot be loaded" in image.stderr


def test_the_scheme_times_its_printed_scale_gives_the_mechanism(run, tmp_path):
    run("export", SLIDER_CRANK, "--view", "scheme", "--at=90", "-o", tmp_path / "s.svg")
    scale = float(texts_of(tmp_path / "s.svg")[-1].split()[1])
    circles = ElementTree.parse(tmp_path / "s.svg").iter("{http://www.w3.org/2000/svg}circle")
    pivot, pin, piston, _ = (complex(float(c.get("cx")), -float(c.get("cy"))) * scale for c in circles)
    assert (pin - pivot, piston - pivot) == pytest.approx((0.05j, np.sqrt(0.2**2 - 0.05**2)), abs=1e-6)


def test_the_scheme_as_dxf_has_real_size_and_the_paths(run, tmp_path):
    mechanism = reference.mechanism("slider-crank")
    points = {name: (1000 * x + 7, 1000 * y) for name, (x, y) in mechanism.points.items()}
    mechsim.save(replace(mechanism, unit="mm", points=points), tmp_path / "m.toml")
    run("export", tmp_path / "m.toml", "--view", "scheme", "--at=90", "-o", tmp_path / "s.dxf")
    document = ezdxf.readfile(tmp_path / "s.dxf")
    pivot, pin, *_ = (complex(*circle.dxf.center.vec2) for circle in document.modelspace().query("CIRCLE"))
    paths = document.modelspace().query("LWPOLYLINE[layer=='paths']")
    assert (document.units, len(paths)) == (ezdxf.units.MM, 3)
    assert (pivot, pin) == pytest.approx((7, 7 + 50j))
    assert [abs(complex(x - 7, y)) for x, y in paths[0].vertices()] == pytest.approx([50] * 361)


def test_plotted_values_go_to_csv_with_the_same_headings_in_any_language(run, tmp_path):
    words = ("--view", "diagrams", "--plot", "points.A.vx", "--against", "time", "--lang", "ru")
    assert run("export", SLIDER_CRANK, *words, "-o", tmp_path / "d.csv").status == 0
    heading, *rows = csv.reader((tmp_path / "d.csv").read_text(encoding="utf-8-sig").splitlines())
    _, time, velocity = np.array(rows, float).T
    assert heading == ["φ, °", "t, s", "v_Ax, m/s"]
    assert velocity == pytest.approx(-np.pi * np.sin(20 * np.pi * time), abs=1e-9)


def test_names_stay_text(run, tmp_path):
    file = hostile_file(tmp_path)
    for name in ("s.svg", "s.xlsx"):
        assert run("export", file, "--view", "scheme", "-o", tmp_path / name).status == 0
    assert HOSTILE["A"] in texts_of(tmp_path / "s.svg")
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "s.xlsx") for row in sheet for cell in row]
    assert HOSTILE["bore"] in [cell.value for cell in cells]
    assert "f" not in {cell.data_type for cell in cells}


def test_a_mechanism_without_a_driver_has_a_scheme_but_no_diagrams(run, tmp_path):
    mechsim.save(replace(reference.mechanism("slider-crank"), drivers={}), tmp_path / "m.toml")
    scheme = run("export", tmp_path / "m.toml", "--view", "scheme", "-o", tmp_path / "s.svg")
    diagrams = run("export", tmp_path / "m.toml", "--view", "diagrams", "-o", tmp_path / "d.svg")
    assert (scheme.status, diagrams.status) == (0, 1)
    assert "driver" in scheme.err
    assert not (tmp_path / "d.svg").exists()


@pytest.mark.parametrize(
    ("words", "out", "status", "cause"),
    [
        ("--view scheme", "out.bmp", 2, ".png, .svg"),
        ("--view animation", "out.svg", 2, ".gif"),
        ("--view schema", "out.svg", 2, "schema"),
        ("--view scheme", "missing/out.svg", 2, "folder does not exist"),
        ("--view scheme --at=180", "out.svg", 1, "180° cannot be reached"),
        ("--view scheme --at=10,20", "out.svg", 2, "one position"),
        ("--view scheme --dpi nan", "out.png", 2, "resolution"),
        ("--view scheme --scale l=0", "out.svg", 2, "--scale"),
        ("--view scheme --scale q=1", "out.svg", 2, "--scale"),
        ("--view animation --frames 0", "out.gif", 2, "frames"),
        ("--view diagrams --plot points.B.vz", "out.svg", 2, "no quantity “points.B.vz”"),
        ("--view diagrams --against points.B", "out.svg", 2, "several quantities"),
        ("--view diagrams --against hodograph", "out.svg", 1, "vector"),
    ],
)
def test_a_bad_request_names_its_cause_and_writes_nothing(run, qapp, tmp_path, words, out, status, cause):
    result = run("export", reference.path("triple-rocker"), *words.split(), "-o", tmp_path / out)
    assert result.status == status
    assert cause in result.err
    assert not list(tmp_path.iterdir())
