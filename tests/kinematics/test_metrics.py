import math

import numpy as np
import pytest

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.kinematics import Solver
from mechsim.kinematics.metrics import Output, extremes, find_output, grashof_type, main_extremes, transmission_angles
from tests import reference
from tests.mechanisms import four_bar


def solver_of(name):
    return Solver(assemble(reference.mechanism(name)))


def test_the_slider_cranks_stroke_is_twice_its_crank():
    found = main_extremes(solver_of("slider-crank"))
    assert found.output == Output("slider", "bore")
    assert (found.stroke, found.time_ratio, found.least_at) == pytest.approx((0.1, 1, 180))


def test_the_slotted_lever_swings_between_the_tangents_to_the_crank_circle():
    found = extremes(solver_of("briquetting-press"), Output("link", "lever"))
    half = math.asin(0.08 / 0.23)
    assert found.stroke == pytest.approx(2 * half, abs=1e-10)
    assert found.time_ratio == pytest.approx((math.pi + 2 * half) / (math.pi - 2 * half), abs=1e-9)


def test_a_crank_has_no_extreme_positions_but_its_pin_has():
    solver = solver_of("crank-rocker")
    assert extremes(solver, find_output(solver.mechanism, "crank")) is None
    assert extremes(solver, find_output(solver.mechanism, "A.y")).stroke == pytest.approx(0.08)


def test_a_motion_with_ends_has_no_time_ratio():
    found = main_extremes(solver_of("tangent"))
    assert (found.stroke, found.time_ratio) == (pytest.approx(0.4 / math.tan(math.radians(40))), None)


def test_transmission_angles_follow_the_law_of_cosines_and_the_rods_slope():
    (mu,) = transmission_angles(mechsim.solve(four_bar(1, 3, 2.5, 3), at=[0, 180])).values()
    assert np.cos(mu) == pytest.approx([(9 + 6.25 - d**2) / 15 for d in (2, 4)])
    (mu,) = transmission_angles(solver_of("slider-crank").at([0, 90])).values()
    assert np.sin(mu) == pytest.approx([1, math.sqrt(1 - 0.25**2)])


@pytest.mark.parametrize(
    ("lengths", "kind"),
    [
        ((1, 3, 2.5, 3), "crank-rocker"),
        ((3, 3.5, 3.2, 1), "double-crank"),
        ((3, 1, 3.2, 3.5), "double-rocker"),
        ((2, 2, 2, 3), "triple-rocker"),
        ((1, 3, 1, 3), "change-point"),
    ],
)
def test_grashof_types(lengths, kind):
    assert grashof_type(assemble(four_bar(*lengths))) == kind


def test_only_a_hinged_four_bar_has_a_grashof_type():
    assert [grashof_type(solver_of(name).geometry) for name in ("slider-crank", "triad")] == [None, None]


def test_the_coriolis_term_completes_the_blocks_acceleration():
    motion = solver_of("briquetting-press").sweep(12)
    slide, lever = motion.sliders["block-in-lever"], motion.links["lever"]
    under_block = (1j * lever.epsilon - lever.omega**2) * motion.jet("A")[0]
    relative = (slide.coriolis + slide.acceleration[:, None] * slide.direction) @ [1, 1j]
    assert under_block + relative == pytest.approx(motion.jet("A")[2])
