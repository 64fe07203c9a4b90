"""``mechsim sheet``."""

import shlex
from pathlib import Path

import pytest

from mechsim.sizing.catalogue import SHEETS

BELT = ("sheet", "flat-belt", "power=4,5", "kW", "speed=730 rpm", "ratio=2", "load=slight", "centre_distance=1.4m")


def test_the_list_and_the_manual_name_every_sheet(run):
    listed = [each["sheet"] for each in run("sheet", "--json").json["sheets"]]
    manual = (Path(__file__).parents[2] / "docs" / "sheets.md").read_text(encoding="utf-8")
    assert len(listed) == 34
    assert [key for key in listed if f"`{key}`" not in manual or key not in run("sheet").out] == []


@pytest.mark.parametrize("key", SHEETS)
def test_the_example_that_a_description_prints_runs(run, key):
    command = run("sheet", key).out.split("Example: mechsim ")[1]
    assert run(*shlex.split(command), "--json").json["passed"] is True


def test_a_description_gives_units_defaults_and_cases(run):
    inputs = {each["name"]: each for each in run("sheet", "spline", "--json").json["inputs"]}
    assert inputs["sharing"].items() >= {"default": 0.75, "span": [0.7, 0.8], "unchecked": True}.items()
    assert inputs["module"].items() >= {"sheet_unit": "mm", "required": True, "when": {"kind": "involute"}}.items()


def test_json_is_si_with_the_sheets_own_units_beside_it(run):
    found = run(*BELT, "--json").json
    assert found["inputs"]["power"] == {
        "value": 4500,
        "unit": "W",
        "sheet_value": 4.5,
        "sheet_unit": "kW",
        "origin": "given",
    }
    assert found["steps"]["tangential_force"].items() >= {"formula": "10³·P/v", "numbers": "10³·4.5/7.6445"}.items()
    assert (found["steps"]["width"]["value"], found["steps"]["width"]["sheet_value"]) == (0.09, 90)
    assert found["checks"]["useful_load"]["allowable"] == pytest.approx(6901.96, rel=1e-5)
    assert "base_load" in found["unchecked"]
    assert "flat-belt,width,0.09,m" in run(*BELT, "--csv").out


def test_a_failed_check_is_a_result_and_not_an_error(run):
    result = run(*BELT, "width=85")
    assert (result.status, result.out.split("\n")[-3][:18]) == (0, "Fails: Useful load")
    assert run(*BELT, "width=85", "--json").json["passed"] is False


def test_json_is_the_same_in_russian_and_text_is_not(run):
    words = ("sheet", "key-parallel", "torque=3000", "diameter=40")
    assert run("--lang", "ru", *words, "--json").json == run(*words, "--json").json
    assert "[σ_см] = 150 МПа" in run("--lang", "ru", *words).out


def test_input_outside_the_span_is_warned_of(run):
    result = run("sheet", "shaft-torsion", "torque=100", "allowable_shear=50", "--json")
    assert "span of 15 to 30 MPa" in result.err
    assert len(result.json["warnings"]) == 1


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("vbelt", "Did you mean “v-belt”"),
        ("v-belt powr=1", "Did you mean “power”"),
        ("v-belt ratio=2", "(power) and “Speed of the driving shaft” (speed)"),
        ("v-belt --example power=-1", "greater than zero"),
        ("v-belt --example power=5kg", "converts to kW"),
        ("v-belt --example belts=2.5", "whole number"),
        ("v-belt --example section=В", "none of these: A, B, C"),
        ("v-belt 4", "name=value"),
        ("v-belt power=1 power=2", "twice"),
        ("shaft-torsion torque=1 power=1 speed=1", "only one of"),
        ("spline torque=400 teeth=16 module=2", "module needs kind=involute"),
        ("v-belt --driver motor", "need a mechanism"),
        ("compressor --hinge Q", "no hinge “Q”"),
        ("compressor --driver motor shaf.diameter=5", "Did you mean “shaft”"),
    ],
)
def test_bad_arguments_name_their_cause(run, words, cause):
    result = run("sheet", *words.split())
    assert (result.status, result.out) == (2, "")
    assert cause in result.err


def test_a_chain_is_saved_and_worked_out_again_with_an_override_and_a_new_source(run, tmp_path):
    file = tmp_path / "drive.toml"
    first = run("sheet", "compressor", "--driver", "motor", "--hinge", "B", "--save", file, "--json").json
    assert run("sheet", file, "--json").json == first
    changed = run("sheet", file, "shaft.diameter=80", "key.torque=drivers.motor:mean_torque", "--json").json["sheets"]
    assert changed["key"]["steps"]["width"]["sheet_value"] == 22
    assert changed["key"]["inputs"]["torque"]["origin"] == "drivers.motor:mean_torque"


def test_a_sheet_that_cannot_follow_the_mechanism_fails_the_command_but_not_the_others(run):
    result = run("sheet", "compressor", "--driver", "motor", "key.torque=drivers.gone:peak_torque")
    assert result.status == 1
    assert "key: " in result.err
    assert "V-belt drive (belt)" in result.out
