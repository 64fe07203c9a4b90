"""Every shipped example moves, and does what its description says."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.constraints.geometry import sketch
from mechsim.core.translation import set_language, tr
from mechsim.files import examples
from mechsim.kinematics.metrics import grashof_type, transmission_angles
from tests import reference

REFERENCE_MACHINES = ["shaper", "briquetting-press", "compressor", "crank-rocker", "jansen-leg", "triad"]


@cache
def analysed(name):
    return analyse(mechsim.load(examples.path(name)))


def path(name, point):
    return analysed(name).sweep.jet(point)[0]


def angle(name, link):
    return analysed(name).sweep.links[link].angle


def driver_angle(name):
    return np.radians(analysed(name).sweep.at)


def test_there_are_at_least_24_examples_with_different_names():
    assert len({analysed(name).mechanism.name for name in examples.names()}) == len(examples.names()) >= 24


@pytest.mark.parametrize("name", examples.names())
def test_example_runs_through_its_cycle_with_rigid_links(name):
    analysis = analysed(name)
    assert analysis.problem is None
    assert analysis.sweep.reachable.all()
    mechanism, drawn = analysis.mechanism, analysis.geometry.points
    for link in mechanism.links.values():
        for ends in combinations(link.points, 2):
            typed = link.lengths.get(ends) or link.lengths.get(ends[::-1])
            length = typed * mechanism.metres if typed else abs(drawn[ends[0]] - drawn[ends[1]])
            assert abs(path(name, ends[0]) - path(name, ends[1])) == pytest.approx(length, rel=1e-9)


@pytest.mark.parametrize("name", examples.names())
def test_example_has_masses_and_is_described_in_both_languages(name):
    mechanism = analysed(name).mechanism
    assert any(link.mass for link in mechanism.links.values())
    assert 20 < len(mechanism.description) < 100
    set_language("ru")
    assert all(tr(text) != text for text in (mechanism.name, mechanism.description))


@pytest.mark.parametrize("name", sorted(set(examples.names()) - {"compressor"}))
def test_sketch_already_meets_the_typed_lengths(name):
    geometry = analysed(name).geometry
    for point, place in sketch(geometry.mechanism).items():
        assert abs(geometry.points[point] - place) < 1e-11 * geometry.size


@pytest.mark.parametrize("name", REFERENCE_MACHINES)
def test_reference_machine_is_the_reference_case(name, run):
    shipped, case = analysed(name).mechanism, reference.mechanism(name)
    links = {key: replace(link, lengths=case.links[key].lengths) for key, link in shipped.links.items()}
    assert replace(shipped, name=case.name, description="", trace=(), output=None, links=links) == case
    reference.assert_matches(name, "solve", run("solve", name, reference.at_option(name), "--json").json)


@pytest.mark.parametrize(
    ("name", "crank_over_distance"),
    [("whitworth", 50 / 100), ("briquetting-press", 0.08 / 0.23), ("pin-in-slot", 0.05 / 0.15)],
)
def test_quick_return_has_the_time_ratio_of_its_slotted_lever(name, crank_over_distance):
    quick = 2 * np.arccos(crank_over_distance)
    assert analysed(name).extremes.time_ratio == pytest.approx((2 * np.pi - quick) / quick, rel=1e-8)


@pytest.mark.parametrize("name", ["shaper", "briquetting-press", "whitworth"])
def test_working_load_meets_the_slow_stroke(name):
    (load,) = analysed(name).mechanism.loads.values()
    resisting = analysed(name).sweep.points[load.point].velocity @ load.force < 0
    assert resisting.mean() > 0.55


@pytest.mark.parametrize(("name", "crank", "rod"), [("slider-crank", 0.05, 0.2), ("engine", 0.035, 0.125)])
def test_piston_follows_the_slider_crank_formula(name, crank, rod):
    piston = path(name, "B")
    turned = driver_angle(name) - np.angle(piston[0])
    assert abs(piston) == pytest.approx(crank * np.cos(turned) + np.sqrt(rod**2 - (crank * np.sin(turned)) ** 2))


def test_engine_diagram_covers_the_stroke_and_gives_a_plausible_mean_pressure():
    gas, travel = analysed("engine").mechanism.loads["gas"], analysed("engine").sweep.sliders["bore"].travel
    up, down = np.array(gas.table).T, np.array(gas.return_table).T
    assert up[0, [0, -1]] == pytest.approx(1000 * np.array([travel.min(), travel.max()]))
    assert (up[:, [0, -1]] == down[:, [0, -1]]).all()
    mean_force = -gas.force[1] * (np.trapezoid(down[1], down[0]) - np.trapezoid(up[1], up[0])) / 70
    assert 0.4 < mean_force / (np.pi * 36**2) < 1.0  # MPa


def test_v_twin_link_rod_changes_the_stroke():
    sliders = analysed("v-engine").sweep.sliders
    assert np.ptp(sliders["left-bore"].travel) == pytest.approx(0.12)
    assert 1e-4 < abs(np.ptp(sliders["right-bore"].travel) - 0.12) < 0.01


def test_valve_opens_by_8_mm_and_is_shut_for_most_of_the_turn():
    opening = analysed("valve-train").sweep.sliders["valve-guide"].travel
    assert opening.max() == pytest.approx(0.0077, abs=2e-4)
    assert (abs(opening) < 1e-12).mean() == pytest.approx(200 / 360, abs=0.01)


def test_geneva_table_rests_for_two_thirds_of_the_time():
    assert (analysed("geneva-feed").sweep.links["table"].omega == 0).mean() == pytest.approx(2 / 3, abs=0.01)


def test_rack_table_travels_as_the_pinion_rolls():
    assert np.ptp(path("rack-table", "T").real) == pytest.approx(0.12 * np.ptp(angle("rack-table", "pinion")))


def test_link_motion_turns_fully_with_a_shorter_stroke_than_its_crank():
    assert analysed("link-motion").solver.cycle.closed
    assert 0.03 < np.ptp(path("link-motion", "V").real) < 0.07


def test_scotch_yoke_moves_in_a_sine_wave():
    assert np.ptp(path("scotch-yoke", "Y") - 0.06 * np.cos(driver_angle("scotch-yoke"))) == pytest.approx(0)


def test_tangent_carriage_follows_the_tangent():
    assert path("tangent", "A").real == pytest.approx(0.2 * np.tan(np.pi / 2 - driver_angle("tangent")))


def test_peaucellier_draws_an_exact_straight_line():
    line = path("peaucellier", "P")
    assert line.real == pytest.approx((0.25**2 - 0.1**2) / 0.2, abs=1e-12)
    assert np.ptp(line.imag) > 0.3


def test_chebyshev_is_straight_to_a_quarter_percent_for_half_a_turn():
    straight = path("chebyshev", "P")[90:271]
    assert np.ptp(straight.real) == pytest.approx(4 * 0.04)
    assert np.ptp(straight.imag) < 0.0025 * np.ptp(straight.real)


@pytest.mark.parametrize(("name", "bumps", "lift"), [("jansen-leg", 0.02, 0.3), ("klann-leg", 0.06, 0.45)])
def test_walking_leg_has_a_level_stride_and_lifts_its_foot(name, bumps, lift):
    foot = path(name, "F")
    stride = np.ptp(foot.real)
    on_the_ground = foot.imag < foot.imag.min() + bumps * stride
    assert on_the_ground.mean() > 0.4
    assert np.ptp(foot.real[on_the_ground]) > 0.8 * stride
    assert np.ptp(foot.imag) > lift * stride


def test_watt_six_bar_doubles_the_swing_at_good_transmission_angles():
    swings = [np.ptp(angle("watt-six-bar", link)) for link in ("bell-crank", "output")]
    assert swings[1] / swings[0] == pytest.approx(2, abs=0.05)
    for angles in transmission_angles(analysed("watt-six-bar").sweep).values():
        assert np.sin(angles).min() > np.sin(np.radians(35))


def test_stephenson_six_bar_dwells_for_a_quarter_turn():
    output = angle("stephenson-six-bar", "output")
    assert np.ptp(output[135:226]) < 0.005 * np.ptp(output)


def test_jaw_crusher_multiplies_the_force_of_its_eccentric():
    points = analysed("jaw-crusher").sweep.points
    speeds = {name: np.linalg.norm(points[name].velocity, axis=1) for name in ("A", "K")}
    assert analysed("jaw-crusher").solver.cycle.closed
    assert speeds["K"].mean() < 0.5 * speeds["A"].mean()


def test_cylinder_lengthens_by_its_stroke():
    assert abs(path("boom", "P") - path("boom", "F")) == pytest.approx(1 + analysed("boom").sweep.at)


def test_tilter_has_two_freedoms_and_grips_tilts_and_opens():
    assert analysed("tilter").structure.mobility == 2
    motion = analysed("tilter").solver.at([0, 2, 3.5, 5, 7])
    drawn, *gripped, opened = abs(motion.jet("C")[0] - motion.jet("D")[0])
    assert gripped == pytest.approx([gripped[0]] * 3, abs=0.005)
    assert min(drawn, opened) > gripped[0] + 0.05
    assert np.degrees(motion.links["rocker"].angle[1] - motion.links["rocker"].angle[3]) > 15


def test_excavator_digs_towards_itself_lifts_and_comes_back():
    start, lowered, dug, lifted, end = analysed("excavator").solver.at([0, 2, 5, 8.5, 14]).jet("T")[0]
    assert lowered.imag < start.imag - 0.5
    assert dug.real < lowered.real - 2
    assert lifted.imag > lowered.imag + 2
    assert end == pytest.approx(start)


def test_planetary_carrier_turns_five_times_slower_than_the_sun():
    links = analysed("planetary").sweep.links
    assert links["sun"].omega / links["carrier"].omega == pytest.approx(1 + 80 / 20)


@pytest.mark.parametrize(("name", "ratio", "cycle"), [("five-bar", -2, 360), ("geared-five-bar", -0.5, 720)])
def test_five_bar_cranks_keep_their_ratio(name, ratio, cycle):
    links = analysed(name).sweep.links
    assert links["right"].omega / links["left"].omega == pytest.approx(ratio)
    assert analysed(name).solver.cycle.shown == (0, cycle)


@pytest.mark.parametrize(("name", "coupler"), [("parallelogram", "coupler"), ("coupled-wheels", "rod")])
def test_parallel_cranks_never_turn_the_coupler(name, coupler):
    assert np.ptp(angle(name, coupler)) < 1e-9


def test_coupled_wheels_move_although_the_formula_gives_zero():
    structure = analysed("coupled-wheels").structure
    assert (structure.mobility, structure.actual_mobility, structure.passive_links) == (0, 1, ("rear",))


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("crank-rocker", "crank-rocker"),
        ("drag-link", "double-crank"),
        ("triple-rocker", "triple-rocker"),
        ("parallelogram", "change-point"),
    ],
)
def test_four_bar_is_of_its_grashof_type(name, kind):
    assert grashof_type(analysed(name).geometry) == kind


@pytest.mark.parametrize(("name", "formula"), [("triad", "III(2,3,4,5)"), ("class-four", "IV(2,3,4,5)")])
def test_higher_class_six_bar_is_one_group_and_turns_fully(name, formula):
    assert analysed(name).structure.formula == f"I(0,1) → {formula}"
    assert analysed(name).solver.cycle.closed


def test_belt_coupled_arm_moves_its_hand_in_a_straight_line():
    hand = path("belt-arm", "H")
    assert hand == pytest.approx(0.4 * np.cos(driver_angle("belt-arm")))


@pytest.mark.parametrize("name", ["valve-train", "geneva-feed", "excavator", "tilter"])
def test_an_example_that_is_drawn_at_rest_opens_in_motion(name):
    analysis = analysed(name)
    motion = analysis.solver.at([analysis.mechanism.view.at])
    turning = [link for link in analysis.mechanism.links if abs(motion.spin(link)[2][0]) > 1e-3]
    assert set(turning) - {driver.link for driver in analysis.mechanism.drivers.values()}
