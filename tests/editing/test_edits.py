"""Edits of the reference cases: what they must keep, and what they must change."""

from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.editing import building, driving, guides, joints
from mechsim.editing.clipboard import all_parts, extract, paste
from mechsim.editing.joints import Spot
from mechsim.editing.names import rename, renamed
from mechsim.editing.posing import carried_back, placement_at, posed
from mechsim.editing.removal import delete
from mechsim.editing.scaling import in_unit, scale_picture
from mechsim.editing.values import amend, place, put
from mechsim.model import FRAME, Hinge, Mechanism, Picture, Ref, SavedSheet
from tests import reference

PRESS = reference.mechanism("briquetting-press")
every_case = pytest.mark.parametrize("name", reference.NAMES)


def paths(mechanism, at):
    motion = mechsim.solve(mechanism, at=at)
    return np.array([motion.jet(point) for point in mechanism.points])


def same_motion(first, second):
    at = analyse(first).solver.cycle.spread(7)[1:-1]
    return paths(second, at) == pytest.approx(paths(first, at), rel=1e-7, abs=1e-7)


@every_case
def test_renaming_every_part_keeps_the_motion(name):
    mechanism = reference.mechanism(name)
    assert same_motion(mechanism, check(renamed(mechanism, {ref: f"<{ref.name}>.x" for ref in all_parts(mechanism)})))


def test_renaming_follows_into_output_hinges_tables_and_sheets():
    sources = {"force": "hinges.D:force", "torque": "drivers.motor:torque", "other": "hinges.C:force"}
    mechanism = replace(
        PRESS, output="D.x", trace=("D",), hinges={"D": Hinge(0.01)}, sheets={"pin": SavedSheet("pin", {}, sources)}
    )
    mechanism = amend(mechanism, Ref("loads", "pressing"), against="ram-guide")
    for ref, new in ((Ref("points", "D"), "E:1"), (Ref("drivers", "motor"), "M"), (Ref("sliders", "ram-guide"), "bed")):
        mechanism = check(rename(mechanism, ref, new))
    assert (mechanism.output, mechanism.trace, list(mechanism.hinges)) == ("E:1.x", ("E:1",), ["E:1"])
    assert mechanism.loads["pressing"].against == "bed"
    assert list(mechanism.sheets["pin"].sources.values()) == ["hinges.E:1:force", "drivers.M:torque", "hinges.C:force"]


@pytest.mark.parametrize(
    ("ref", "new"), [(Ref("points", "A"), "ram-guide"), (Ref("links", "rod"), FRAME), (Ref("links", "rod"), "")]
)
def test_a_name_in_use_is_refused(ref, new):
    with pytest.raises(InputError):
        rename(PRESS, ref, new)


@every_case
def test_deleting_any_part_or_splitting_any_joint_leaves_a_sound_drawing(name):
    mechanism = reference.mechanism(name)
    for ref in all_parts(mechanism):
        assert ref not in all_parts(check(delete(mechanism, [ref])))
    for point in mechanism.points:
        assert len(check(joints.split(mechanism, point)).holders[point]) == 1


def test_deleting_the_rams_joint_takes_the_dyad_and_its_load():
    rest = delete(PRESS, [Ref("points", "D")])
    assert (list(rest.links), list(rest.sliders), dict(rest.loads)) == (
        [FRAME, "crank", "block", "lever"],
        ["block-in-lever"],
        {},
    )


def test_merging_undoes_a_split():
    split, name = joints.detach(PRESS, "D", "ram")
    assert (split.sliders["ram-guide"].point, split.loads["pressing"].point) == (name, name)
    assert joints.merge(split, name, "D") == PRESS


@every_case
def test_another_unit_keeps_the_motion(name):
    mechanism = reference.mechanism(name)
    converted = check(in_unit(mechanism, "in"))
    ours, theirs = (mechsim.solve(one, steps=6) for one in (mechanism, converted))
    for point in mechanism.points:
        assert theirs.jet(point)[:, 1:-1] == pytest.approx(ours.jet(point)[:, 1:-1], rel=1e-7, abs=1e-7)


def test_another_unit_converts_tables_against_a_slider_but_not_against_an_angle():
    table = ((0.0, 0.0), (0.07, 1.0))
    mechanism = amend(PRESS, Ref("loads", "pressing"), table=table)
    assert in_unit(mechanism, "mm").loads["pressing"].table == table
    mechanism = amend(mechanism, Ref("loads", "pressing"), against="ram-guide")
    assert in_unit(mechanism, "mm").loads["pressing"].table == ((0, 0), (70, 1))


# Phases start in whatever pose is drawn, so they are another motion from a new one.
@pytest.mark.parametrize("name", [name for name in reference.NAMES if not reference.mechanism(name).timed])
def test_a_new_drawn_pose_moves_the_same_way_and_carries_back(name):
    mechanism = reference.mechanism(name)
    solver = analyse(mechanism).solver
    coordinate, later = solver.cycle.start + np.array([0.37, 0.45]) * (solver.cycle.stop - solver.cycle.start)
    redrawn = check(posed(placement_at(solver, coordinate)))
    new = analyse(redrawn).solver
    assert new.cycle.stop - new.cycle.start == pytest.approx(solver.cycle.stop - solver.cycle.start)
    ours, theirs = solver.along([later]), new.along([new.cycle.drawn + later - coordinate])
    back, shown_at = carried_back(redrawn, solver, coordinate)
    assert shown_at == pytest.approx(coordinate)
    for point, at in solver.geometry.points.items():
        assert theirs.jet(point) == pytest.approx(ours.jet(point), rel=1e-6, abs=1e-6)
        assert place(back, point) * back.metres == pytest.approx(at, abs=1e-9)
    assert back.drivers == mechanism.drivers


def test_a_new_drawn_pose_shifts_the_range_and_tables_of_a_cylinder():
    boom = amend(reference.mechanism("boom"), Ref("loads", "payload"), table=((0.0, 0.0), (0.4, 1.0)))
    redrawn = posed(placement_at(analyse(boom).solver, 0.3))
    assert redrawn.drivers["cylinder"].range == (-0.5, 0.2)
    assert redrawn.loads["payload"].table == ((-0.3, 0.0), (0.1, 1.0))


@every_case
def test_a_pasted_copy_has_new_names_and_as_much_freedom_again(name):
    mechanism = reference.mechanism(name)
    doubled, added = paste(mechanism, extract(mechanism, all_parts(mechanism)), 1 + 1j)
    assert not set(added) & set(all_parts(mechanism))
    assert mechsim.decompose(check(doubled)).mobility == 2 * mechsim.decompose(mechanism).mobility


def test_a_copy_of_one_dyad_takes_its_pairs_and_load():
    copied = check(extract(PRESS, [Ref("links", "rod"), Ref("links", "ram")]))
    assert (list(copied.points), list(copied.sliders), list(copied.loads)) == (["C", "D"], ["ram-guide"], ["pressing"])


def test_a_new_point_leaves_the_center_of_mass_where_it_was():
    heavy = amend(PRESS, Ref("links", "rod"), mass=3.0)
    plate = building.add_point(heavy, Spot(0.2 + 0.5j), "rod")
    assert place(plate, plate.links["rod"].center) == pytest.approx((place(PRESS, "C") + place(PRESS, "D")) / 2)


def test_driving_the_ram_takes_the_place_of_the_motor():
    assert [driver.slider for driver in driving.drive_slider(PRESS, "ram-guide").drivers.values()] == ["ram-guide"]


def test_a_second_motor_is_added_where_there_is_freedom_for_it():
    five_bar = reference.mechanism("five-bar")
    name, second = list(five_bar.drivers.items())[1]
    again = driving.drive_link(delete(five_bar, [Ref("drivers", name)]), second.link, second.pivot)
    assert (len(again.drivers), analyse(again).problem) == (2, None)


def test_the_first_motor_goes_to_the_link_that_turns_right_round():
    case = replace(reference.mechanism("crank-rocker"), drivers={})
    backwards = replace(case, links=dict(reversed(case.links.items())))
    assert driving.started(Mechanism(), backwards).drivers["motor"].link == "crank"
    assert not driving.started(backwards, backwards).drivers


def test_a_slider_frees_a_pin_from_the_lever_that_it_was_dropped_on():
    pinned = joints.attach(delete(PRESS, [Ref("links", "block")]), "A", "lever")
    assert same_motion(PRESS, building.add_slider(pinned, Spot(place(PRESS, "A"), "A")))


def test_an_offset_moves_the_guide_and_keeps_the_rod():
    moved = guides.set_offset(PRESS, "ram-guide", "O1", 0.2)
    assert moved.points["D"][1] == 0.43
    assert abs(place(moved, "D") - place(moved, "C")) == pytest.approx(0.14)


def test_a_picture_is_scaled_about_the_first_point():
    mechanism = put(Mechanism(picture=Picture("a.png", (0.0, 0.0), 10.0)), Ref("points", "A"), (0.0, 0.0))
    assert scale_picture(mechanism, 2 + 1j, 6 + 4j, 10.0).picture == Picture("a.png", (-2.0, -1.0), 20.0)
