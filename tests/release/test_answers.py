"""Every release's answers still hold: the JSON of its commands, and the documented attributes of its Python API.

A later version may add fields and parameters. `tools/record_release.py` makes the records, and notes in
`corrections.json` each value that was wrong in a release, with the reason.
"""

import json
import lzma
from pathlib import Path

import pytest

import mechsim
from tools.record_release import CORRECTIONS, ask_command, ask_python, leaves, parameters

RECORDS = {path.name.removesuffix(".json.xz"): path for path in sorted(Path(__file__).parent.glob("*.json.xz"))}
RELEASES = {version: json.loads(lzma.decompress(path.read_bytes())) for version, path in RECORDS.items()}
CORRECTED = json.loads(CORRECTIONS.read_text(encoding="utf-8"))
# As a share of the largest number of its kind. Accelerations near a change point are good to no more.
TOLERANCE = 1e-6


def each(part):
    return [pytest.param(record, key, id=f"{v} {key}") for v, record in RELEASES.items() for key in record[part]]


def kind_of(path):
    """Numbers of one field share a scale, such as the `vx` and `vy` of all points."""
    words = [key for key in path if isinstance(key, str)]
    return words[0] if "*" in words[0] else words[-1].replace("y", "x").replace("moment", "fx")


def assert_still_holds(released, now, alike=kind_of, corrected=None):
    old, new = dict(leaves(released)), dict(leaves(now))
    old = {path: (corrected or {}).get("/".join(map(str, path)), value) for path, value in old.items()}
    scales = {}
    for path, value in old.items():
        if isinstance(value, float):
            scales[alike(path)] = max(scales.get(alike(path), 1e-3), abs(value))
    for path, value in old.items():
        assert path in new
        if isinstance(value, float):
            assert new[path] == pytest.approx(value, rel=0, abs=TOLERANCE * scales[alike(path)]), path
        else:
            assert new[path] == value, path


@pytest.fixture
def in_folder_of(tmp_path, monkeypatch):
    def enter(record):
        monkeypatch.chdir(tmp_path)
        for name, text in record["files"].items():
            Path(name).write_text(text, encoding="utf-8")

    return enter


@pytest.mark.parametrize(("record", "line"), each("commands"))
def test_a_command_answers_as_released(record, line, in_folder_of):
    in_folder_of(record)
    # Each number of a sheet is its own kind.
    alike, corrected = tuple if line.startswith("sheet") else kind_of, CORRECTED.get(line, {}).get("values")
    assert_still_holds(record["commands"][line], ask_command(line), alike, corrected)


def test_the_corrected_peak_is_that_of_a_very_fine_sweep(in_folder_of):
    in_folder_of(RELEASES["1.0.0"])
    peak = CORRECTED["sheet shaper.toml --driver motor"]["values"]["json/sheets/shaft/inputs/torque/value"]
    assert abs(mechsim.forces(mechsim.load("shaper.toml"), steps=50_000).effort["motor"]).max() == pytest.approx(
        peak, rel=TOLERANCE
    )


@pytest.mark.parametrize(("record", "file"), each("python"))
def test_the_python_api_answers_as_released(record, file, in_folder_of):
    in_folder_of(record)
    for call, released in record["python"][file].items():
        assert_still_holds(released, ask_python(file, call, [path for path in released if path != "raises"]))


@pytest.mark.parametrize(("record", "name"), each("parameters"))
def test_released_arguments_keep_their_names_and_places(record, name):
    released, now = record["parameters"][name], parameters(name)
    positional = [each for each in released if each[1] != "KEYWORD_ONLY"]
    assert now[: len(positional)] == positional
    assert {name for name, _ in released} <= {name for name, _ in now}
