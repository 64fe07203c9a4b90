"""The picture is found on another computer and another system."""

from dataclasses import replace

import pytest

import mechsim
from mechsim.files.pictures import find_picture, with_picture_from
from mechsim.model import Picture


@pytest.fixture
def scan(tmp_path):
    (tmp_path / "my scans").mkdir()
    (scan := tmp_path / "my scans" / "sheet.png").touch()
    return scan


def pictured(path):
    return replace(mechsim.load("shaper"), picture=Picture(str(path), (0, 0), 1))


def test_backslashes_are_read_on_any_system(scan, tmp_path):
    assert find_picture("my scans\\sheet.png", tmp_path / "a.toml") == scan


@pytest.mark.parametrize("path", ["C:\\Users\\Ann\\sheet.png", "/home/ann/sheet.png", "../gone/sheet.png"])
def test_a_picture_sent_along_with_the_file_is_found_beside_it(scan, path):
    assert find_picture(path, scan.with_name("a.toml")) == scan


def test_saving_makes_the_path_relative_with_forward_slashes(scan, tmp_path):
    def saved(path, old, new):
        return with_picture_from(pictured(path), old and tmp_path / old, tmp_path / new).picture.path

    assert saved(scan, None, "a.toml") == "my scans/sheet.png"
    assert saved("my scans\\sheet.png", "a.toml", "a.toml") == "my scans/sheet.png"
    assert saved("my scans/sheet.png", "a.toml", "work/b.toml") == "../my scans/sheet.png"
    assert saved("Q:\\lost\\sheet.png", "a.toml", "work/b.toml") == "Q:\\lost\\sheet.png"


def test_the_sheet_command_saves_a_path_that_leads_to_the_picture(run, scan, tmp_path):
    mechsim.save(pictured("my scans/sheet.png"), tmp_path / "a.toml")
    run("sheet", tmp_path / "a.toml", "--save", scan.with_name("b.toml"))
    assert mechsim.load(scan.with_name("b.toml")).picture.path == "sheet.png"
