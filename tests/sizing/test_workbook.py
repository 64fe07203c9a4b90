"""Sheets that follow the mechanism and each other."""

import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.drawing.blocks import Formula, Heading, Paragraph
from mechsim.model import Load, Mechanism, SavedSheet
from mechsim.sizing import chains
from mechsim.sizing.workbook import Workbook, renamed, with_sheet
from mechsim.views import sheets
from tests import reference


def worked(mechanism):
    return {each.name: each.calculation for each in Workbook(analyse(mechanism)).all()}


def sized_compressor(**driver):
    plain = reference.mechanism("compressor")
    plain = replace(plain, drivers={"motor": replace(plain.drivers["motor"], **driver)})
    return chains.for_driver(plain, "motor")


def test_compressor_goes_from_its_drawing_to_a_key_with_no_figure_typed(run):
    sheets = worked(sized_compressor())
    assert list(sheets) == ["motor", "belt", "gears", "shaft", "key", "coupling"]
    assert not any(calc.problem or calc.failed or calc.warnings for calc in sheets.values())

    stroke = np.ptp(mechsim.solve(reference.mechanism("compressor"), steps=720).points["D"].position[:, 1])
    effort = run("forces", reference.path("compressor"), "--steps", "720", "--json").json["effort"]["motor"]
    # The gas resists over one stroke a turn, and the crank turns once a second.
    assert sheets["motor"].inputs["output_power"] == pytest.approx(4 * stroke, rel=1e-3)
    assert sheets["key"].inputs["torque"] == pytest.approx(np.abs(effort).max(), rel=1e-3)
    assert sheets["belt"].inputs["power"] == pytest.approx(4 * stroke / (0.95 * 0.97 * 0.98 * 0.99**3), rel=1e-3)
    assert sheets["key"].inputs["diameter"] == 5 * math.ceil(math.cbrt(np.abs(effort).max() * 1000 / 4) / 5)


def test_a_greater_load_makes_every_part_follow():
    before = sized_compressor()
    old, new = worked(before), worked(replace(before, loads={"gas": replace(before.loads["gas"], force=(0, 12000))}))
    for sheet, name in (("motor", "motor_power"), ("shaft", "diameter"), ("key", "width")):
        assert new[sheet].results[name].value > old[sheet].results[name].value
    assert new["belt"].inputs["power"] == pytest.approx(3 * old["belt"].inputs["power"], rel=1e-3)


@pytest.mark.parametrize("rpm", [2, 8, -45, 150, 240, 333, 500, 900, 1440, 1800, 2880])
def test_a_crank_at_any_speed_gets_a_drive_that_passes(rpm):
    plain = reference.mechanism("crank-rocker")
    (name, driver), torque = next(iter(plain.drivers.items())), min(2500 / (abs(rpm) * math.pi / 30), 2000)
    mechanism = replace(
        plain,
        drivers={name: replace(driver, rpm=rpm)},
        links={key: replace(link, mass=0, inertia=0) for key, link in plain.links.items()},
        springs={},
        loads={"work": Load(driver.link, moment=-math.copysign(torque, rpm))},
    )
    sheets = worked(chains.for_driver(mechanism, name))
    assert {key: (calc.problem, calc.failed) for key, calc in sheets.items()} == dict.fromkeys(sheets, (None, []))
    assert sheets["shaft"].inputs["torque"] == pytest.approx(torque)


def test_a_hinge_gets_a_pin_for_its_peak_reaction_and_a_bearing_that_fits_it(run):
    sheets = worked(chains.for_hinge(reference.mechanism("compressor"), "A"))
    reaction = run("forces", reference.path("compressor"), "--steps", "720", "--json").json["reactions"]["A"]["crank"]
    assert sheets["pin-A"].inputs["reaction"] == pytest.approx(np.hypot(reaction["fx"], reaction["fy"]).max(), rel=2e-3)
    assert sheets["bearing-A"].inputs["speed"] == pytest.approx(60)
    assert sheets["bearing-A"].results["bore"].value >= sheets["pin-A"].results["diameter"].value


def test_starting_a_chain_again_only_brings_back_what_was_deleted():
    mechanism = sized_compressor()
    assert chains.for_driver(mechanism, "motor") == mechanism
    assert chains.for_driver(with_sheet(mechanism, "key", None), "motor") == mechanism


def test_a_cylinder_has_no_motor_to_size():
    boom = reference.mechanism("boom")
    with pytest.raises(NotApplicableError, match="slides"):
        chains.for_driver(boom, next(iter(boom.drivers)))


def test_with_no_working_load_the_motor_says_why_and_the_shaft_is_still_sized():
    sheets = worked(replace(sized_compressor(), loads={}))
    assert "no net work" in str(sheets["motor"].problem)
    assert "no net work" in str(sheets["belt"].problem)
    assert sheets["key"].problem is None


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("drivers.engine:peak_torque", "There is no driver “engine”"),
        ("hinges.Z:peak_force", "There is no hinge “Z”"),
        ("drivers.motor:colour", "none of these: mean_power"),
        ("hinges.A:peak_force", "the same kind"),
        ("sheets.shaf:torque", "Did you mean “shaft”"),
        ("sheets.shaft:torq", "no result “torq”"),
        ("sheets.probe:torque", "ring: probe → probe"),
        ("nonsense", "Write a source as"),
    ],
)
def test_a_source_that_gives_nothing_is_named_with_its_cause(source, cause):
    mechanism = with_sheet(sized_compressor(), "probe", SavedSheet("shaft-torsion", {}, {"torque": source}))
    problem = worked(mechanism)["probe"].problem
    assert cause in str(problem)
    assert problem.inputs == ("torque",)


def following(names):
    return {own: SavedSheet("shaft-torsion", {}, {"torque": f"sheets.{other}:torque"}) for own, other in names}


def test_every_sheet_of_a_ring_and_behind_it_is_told_of_the_ring():
    sheets = worked(Mechanism(sheets=following(["ab", "bc", "ca", "da"])))
    assert all("a → b → c → a" in str(calc.problem) for calc in sheets.values())


def test_an_endless_chain_is_refused_and_an_unknown_sheet_stops_only_itself():
    assert "More than 100" in str(
        worked(Mechanism(sheets=following((str(k), str(k + 1)) for k in range(600))))["0"].problem
    )
    sheets = worked(with_sheet(sized_compressor(), "new", SavedSheet("lifting-hook")))
    assert [name for name, calc in sheets.items() if calc.problem] == ["new"]


def test_a_renamed_sheet_keeps_its_followers_through_a_file(tmp_path):
    mechanism = renamed(sized_compressor(), "shaft", "main: shaft.1")
    mechsim.save(mechanism, tmp_path / "drive.toml")
    assert worked(mechsim.load(tmp_path / "drive.toml"))["key"].inputs["diameter"] == 70


def test_the_report_has_each_sheet_with_its_steps_and_marks_a_failure():
    assert sheets.section(analyse(reference.mechanism("compressor"))) == []
    thin = SavedSheet("shaft-torsion", {"torque": "1 kN·m", "diameter": 50})
    blocks = sheets.section(analyse(Mechanism(sheets={"thin": thin})))
    assert blocks[0] == Heading("Shaft in torsion (thin)")
    assert any(isinstance(block, Formula) and block.text.endswith("= 10³·1000/(0.2·50³) = 40 MPa") for block in blocks)
    assert isinstance(blocks[-1], Paragraph)
    assert blocks[-1].warning
