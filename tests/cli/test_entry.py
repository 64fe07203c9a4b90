import csv
import io
import os
import subprocess
import sys

import pytest

from tests import reference

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")


def process(*words, **variables):
    command = [sys.executable, *words]
    return subprocess.run(command, capture_output=True, env=os.environ | variables, check=False)


@linux_only
def test_with_no_display_the_window_says_so(run, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    result = run()
    assert (result.status, "DISPLAY is not set" in result.err) == (1, True)


@linux_only
def test_a_missing_library_is_named_with_its_package(run, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setenv("DISPLAY", "unused")
    monkeypatch.setattr("mechsim.cli.display._load", lambda name: None if "cursor" in name else object())
    assert "apt install libxcb-cursor0\n" in run().err


def test_the_numeric_commands_load_neither_qt_nor_scipy():
    script = "import sys, mechsim.cli; mechsim.cli.main(['solve', 'triad']); print(*sys.modules)"
    assert not {b"PySide6", b"scipy"} & set(process("-c", script).stdout.split())


@pytest.mark.parametrize(
    "words",
    [
        ["solve", "nothing.toml"],
        ["solve", "shaper", "--at=x"],
        ["solve", "shaper", "--steps", "0"],
        ["solve"],
        ["slove", "shaper"],
    ],
)
def test_bad_arguments_exit_with_two(run, words):
    result = run(*words)
    assert (result.status, result.out) == (2, "")


def test_a_mechanism_that_cannot_move_exits_with_one(run, tmp_path):
    text = reference.path("triple-rocker").read_text()
    (file := tmp_path / "free.toml").write_text(text[: text.index("[drivers")])
    result = run("solve", file)
    assert (result.status, "One driver is missing" in result.err) == (1, True)
    assert run("structure", file, "--json").json["missing_drivers"] == 1


def test_csv_has_the_numbers_of_json(run):
    words = ("solve", reference.path("shaper"), "--at", "-30,60")
    rows = list(csv.DictReader(io.StringIO(run(*words, "--csv").out)))
    assert [float(row["points.D.vx"]) for row in rows] == run(*words, "--json").json["points"]["D"]["vx"]


def test_the_cycle_is_in_the_json_and_the_table(run):
    cycle = run("solve", reference.path("crank-rocker"), "--json").json["cycle"]
    assert (cycle["grashof"], cycle["closed"], cycle["output"]["output"]) == ("crank-rocker", True, "rocker")
    assert "Time ratio" in run("solve", reference.path("crank-rocker")).out


def test_json_is_the_same_in_every_language(run):
    for command in ("structure", "solve"):
        assert run(command, "shaper", "--json", "--lang", "ru").out == run(command, "shaper", "--json").out
