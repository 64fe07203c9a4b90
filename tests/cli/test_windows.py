"""What the shells and programs of Windows leave for mechsim to do, imitated on any system."""

import sys
import tomllib
from importlib.metadata import EntryPoint
from pathlib import Path

import pytest
from PySide6.QtWidgets import QMessageBox

import mechsim
from mechsim.core.errors import FileError
from mechsim.core.shell import command_line


@pytest.fixture
def homework(tmp_path, monkeypatch):
    for name in ("ann [1].toml", "bob.toml"):
        mechsim.save(mechsim.load("crank-rocker"), tmp_path / name)
    (tmp_path / "boxes.toml").mkdir()
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("command", ["structure", "solve", "forces", "dynamics", "sheet"])
@pytest.mark.parametrize("pattern", ["b*.toml", "ann [?].toml"])
def test_a_pattern_with_one_match_is_that_file(run, homework, command, pattern):
    assert run(command, pattern, "--json").json == run(command, "bob.toml", "--json").json


@pytest.mark.parametrize("command", [["solve"], ["sheet"], []])
def test_a_command_for_one_file_names_the_several_that_match(run, homework, command):
    result = run(*command, "*.toml")
    assert (result.status, result.out, "ann [1].toml and bob.toml" in result.err) == (2, "", True)


def test_a_report_is_written_for_each_match_and_a_pattern_with_none_is_named(run, homework):
    result = run("report", "*.toml", "x*.toml", "-o", "reports", "--format=html")
    assert sorted(file.name for file in (homework / "reports").iterdir()) == ["ann [1].html", "bob.html"]
    assert (result.status, "x*.toml" in result.err) == (2, True)


def test_commands_are_quoted_for_cmd(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    words = ["d=32", "T=5 N·m", "a=2^3", "b=x&y", 'c=1"', "e=1,5", "my folder\\", ""]
    assert command_line(words) == 'd=32 "T=5 N·m" "a=2^3" "b=x&y" "c=1""" "e=1,5" "my folder\\\\" ""'


@pytest.mark.parametrize(("refusals", "name"), [(3, "new"), (1000, "old")])
def test_a_rename_that_a_scanner_blocks_is_tried_again(tmp_path, monkeypatch, refusals, name):
    mechsim.save(mechsim.Mechanism(name="old"), file := tmp_path / "a.toml")
    rename, pauses = Path.replace, []

    def blocked(path, target):
        if len(pauses) < refusals:
            raise PermissionError(13, "The file is being used by another process")
        return rename(path, target)

    monkeypatch.setattr(Path, "replace", blocked)
    monkeypatch.setattr("mechsim.files.atomic.time.sleep", pauses.append)
    if name == "old":
        with pytest.raises(FileError, match="not open"):
            mechsim.save(mechsim.Mechanism(name="new"), file)
    else:
        mechsim.save(mechsim.Mechanism(name="new"), file)
    assert (mechsim.load(file).name, list(tmp_path.iterdir())) == (name, [file])


@pytest.mark.parametrize(("words", "said"), [(["nothing.toml"], "nothing.toml"), (["a", "b"], "unrecognized")])
def test_the_launcher_shows_a_failure_in_a_box(qapp, monkeypatch, words, said):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    launcher, shown = EntryPoint("", project["gui-scripts"]["mechsim-gui"], "").load(), []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert (launcher(words), [said in text for text in shown]) == (2, [True])
