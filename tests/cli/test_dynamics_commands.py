import subprocess
import sys
from dataclasses import replace

import pytest

import mechsim
from tests import reference
from tests.machines import slider_crank


@pytest.mark.parametrize(("part", "name"), [(p, n) for p in ("dynamics", "forces") for n in reference.having(p)])
def test_the_model_and_the_forces_match_the_reference(run, part, name):
    reference.assert_matches(name, part, run(part, reference.path(name), reference.at_option(name), "--json").json)


@pytest.mark.parametrize("name", reference.having("flywheel"))
def test_the_flywheel_matches_the_reference(run, name):
    wanted = reference.values(name)["flywheel"]
    got = run("flywheel", reference.path(name), "--delta", wanted["delta"], "--json").json
    assert {key: got[key] for key in wanted} == pytest.approx(wanted, rel=1e-5, abs=1e-9)


def test_undetermined_reactions_are_null_and_named(run):
    result = run("forces", reference.path("coupled-wheels"), "--at=30", "--json")
    assert result.json["reactions"]["A"]["rod"] == {"fx": [None], "fy": [None]}
    assert "A" in result.json["undetermined"]
    assert "undetermined" in result.err


def test_an_unreachable_position_is_null_throughout(run):
    for command in ("forces", "dynamics"):
        result = run(command, reference.path("boom"), "--at=-5", "--csv")
        assert set(result.out.splitlines()[1].split(",")) == {"-5.0", ""}
        assert "cannot be reached" in result.err


def test_friction_adds_its_losses_and_warns_of_self_locking(run, tmp_path):
    mechsim.save(slider_crank(friction=0.1), tmp_path / "rubs.toml")
    assert "Efficiency over the cycle" in run("forces", tmp_path / "rubs.toml").out
    mechsim.save(slider_crank(rod=0.11, friction=0.8), tmp_path / "jams.toml")
    result = run("forces", tmp_path / "jams.toml", "--at=10,270", "--json")
    assert (result.json["self_locking"], result.json["efficiency"]) == ([False, True], None)
    assert "Self-locking" in result.err


def test_the_true_motion_leaves_the_driver_its_constant_moment(run):
    effort = run("forces", reference.path("shaper"), "--delta=1/20", "--json").json["effort"]["motor"]
    assert effort == pytest.approx([156.3881394] * 12, rel=1e-6)


def test_the_tables_say_when_no_flywheel_is_needed_and_size_a_faster_rim(run):
    assert "none needed" in run("flywheel", reference.path("planetary")).out
    rim = run("flywheel", reference.path("shaper"), "--ratio=10", "--diameter=500 mm", "--json").json["rim"]
    assert (rim["inertia"], rim["diameter"]) == pytest.approx((1.3310974, 0.5), rel=1e-5)


def test_a_massless_mechanism_is_told_so(run, tmp_path):
    mechsim.save(replace(slider_crank(), loads={}), tmp_path / "bare.toml")
    assert all(
        "no masses" in run(command, tmp_path / "bare.toml").err for command in ("forces", "dynamics", "flywheel")
    )


@pytest.mark.parametrize(
    ("words", "status", "reason"),
    [
        (["dynamics", "five-bar"], 1, "one degree of freedom"),
        (["flywheel", "triple-rocker"], 1, "cannot make a full turn"),
        (["flywheel", "shaper", "--delta=0"], 2, "coefficient of fluctuation"),
        (["flywheel", "shaper", "--delta=much"], 2, "--delta"),
        (["flywheel", "shaper", "--ratio=-1"], 2, "above zero"),
    ],
)
def test_what_cannot_be_done_gives_its_reason_and_status(run, words, status, reason):
    result = run(words[0], reference.path(words[1]), *words[2:])
    assert (result.status, result.out) == (status, "")
    assert reason in result.err


def test_forces_and_flywheels_load_neither_scipy_nor_qt():
    code = "import sys, mechsim; m = mechsim.load('shaper'); mechsim.forces(m).effort; mechsim.flywheel(m); "
    code += "print({'scipy', 'PySide6'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
