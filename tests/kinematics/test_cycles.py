import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.core import limits
from mechsim.core.errors import LimitError
from mechsim.kinematics import Solver
from mechsim.model import Driver, Gear, Slider
from tests import reference
from tests.mechanisms import four_bar, linkage


def solver_of(mechanism):
    return Solver(assemble(mechanism))


def with_driver(mechanism, name="motor", **changes):
    return replace(mechanism, drivers={**mechanism.drivers, name: replace(mechanism.drivers[name], **changes)})


def gear_pair(teeth):
    gears = {"mesh": Gear(("crank", "wheel"), ("O", "P"), teeth)}
    return linkage({"O": 0, "A": 1, "P": 3}, frame="O P", crank="O A", wheel="P", gears=gears)


@pytest.mark.parametrize(("name", "turns"), [("shaper", 1), ("five-bar", 1), ("geared-five-bar", 2), ("planetary", 15)])
def test_a_cycle_takes_as_many_turns_as_it_needs(name, turns):
    cycle = solver_of(reference.mechanism(name)).cycle
    assert cycle.closed
    assert cycle.stop - cycle.start == pytest.approx(360 * turns)


def test_two_motors_close_when_both_come_round():
    cycle = solver_of(with_driver(reference.mechanism("five-bar"), "second", rpm=40)).cycle
    assert cycle.stop - cycle.start == pytest.approx(3 * 360)


@pytest.mark.parametrize(
    "mechanism", [gear_pair((20, 101)), with_driver(reference.mechanism("five-bar"), "second", rpm=60 * 2**0.5)]
)
def test_a_motion_that_does_not_close_is_cut_at_the_cap(mechanism):
    cycle = solver_of(mechanism).cycle
    assert cycle.ends == ("cap", "cap")
    assert cycle.stop - cycle.start == pytest.approx(360 * limits.TURNS)


def test_angles_count_whole_turns_however_few_the_steps():
    assert mechsim.solve(gear_pair((60, 20)), at=[-720, 0, 3600]).links["wheel"].angle == pytest.approx(
        np.radians([2160, 0, -10800])
    )
    angles = mechsim.solve(four_bar(3, 3.5, 3.2, 1), at=[50, 410, -670]).links["rocker"].angle
    assert angles - angles[0] == pytest.approx([0, math.tau, -2 * math.tau])


def test_an_angle_out_of_reach_is_tried_one_turn_away():
    motion = mechsim.solve(reference.mechanism("triple-rocker"), at=[330, -30, 200])
    assert motion.jet("B")[:, 0] == pytest.approx(motion.jet("B")[:, 1])
    assert (motion.at.tolist(), motion.reachable.tolist()) == ([330, -30, 200], [True, True, False])


@pytest.mark.parametrize(
    ("typed", "swept"), [((-20, 40), (-20, 40)), ((300, 400), (300, 400)), ((0, 170), (0, 78.463041))]
)
def test_a_range_limits_the_sweep_but_not_past_a_limit(typed, swept):
    mechanism = with_driver(reference.mechanism("triple-rocker"), range=typed)
    motion = mechsim.solve(mechanism, steps=5)
    assert (motion.at[0], motion.at[-1]) == pytest.approx(swept)
    assert np.exp(1j * motion.links["input"].angle) == pytest.approx(np.exp(1j * np.radians(motion.at)))


def test_a_range_out_of_reach_is_refused_with_the_reach():
    with pytest.raises(mechsim.MechanismError, match=r"from -78\.463 to 78\.463"):
        mechsim.solve(with_driver(reference.mechanism("triple-rocker"), range=(100, 200)))


def test_a_cylinder_runs_between_its_dead_positions():
    solver = solver_of(with_driver(reference.mechanism("boom"), "cylinder", range=None))
    base, arm = math.hypot(0.3, 0.5), math.hypot(1.1, 0.1)
    assert solver.cycle.reach == pytest.approx((arm - base - 1, arm + base - 1), abs=1e-9)


def test_a_piston_can_drive_its_crank_between_dead_centers():
    bore = {"bore": Slider("piston", "frame", "B", angle=0)}
    points = {"O": 0, "A": 3j, "B": 4}
    drivers = {"push": Driver(slider="bore", speed=2)}
    solver = solver_of(
        linkage(points, None, frame="O", crank="O A", rod="A B", piston="B", sliders=bore, drivers=drivers)
    )
    assert solver.cycle.reach == pytest.approx((-2, 4), abs=1e-9)
    assert solver.at([0]).links["crank"].omega == pytest.approx(-2 / 3)


def test_a_wedge_of_sliders_alone_moves_though_the_formula_says_not():
    sliders = {
        "floor": Slider("wedge", "frame", "A", angle=0),
        "face": Slider("follower", "wedge", "B", angle=30),
        "wall": Slider("follower", "frame", "B", angle=90),
    }
    drivers = {"push": Driver(slider="floor", speed=1)}
    mechanism = linkage(
        {"O": 0, "A": 1, "B": 1 + 1j}, None, frame="O", wedge="A", follower="B", sliders=sliders, drivers=drivers
    )
    structure = mechsim.decompose(mechanism)
    assert (structure.mobility, structure.actual_mobility) == (0, 1)
    assert mechsim.solve(mechanism, steps=5).points["B"].velocity[:, 1] == pytest.approx(-math.tan(math.pi / 6))


def test_a_motor_between_moving_links_turns_them_against_each_other():
    mechanism = four_bar(1, 3, 2.5, 3)
    motion = mechsim.solve(replace(mechanism, drivers={"motor": Driver("coupler", "A", 30, base="crank")}), steps=24)
    assert motion.links["coupler"].omega - motion.links["crank"].omega == pytest.approx(math.pi)
    assert motion.links["coupler"].epsilon == pytest.approx(motion.links["crank"].epsilon)


def test_three_planets_turn_the_carrier_as_one_does():
    spokes = {name: 50 * np.exp(2j * np.pi * k / 3) for k, name in enumerate("PQR")}
    gears = {f"sun{p}": Gear(("sun", p.lower()), ("O", p), (20, 30)) for p in spokes}
    gears |= {f"ring{p}": Gear((p.lower(), "frame"), (p, "O"), (30, 80), True) for p in spokes}
    mechanism = linkage(
        {"O": 0, **spokes}, "sun O", frame="O", sun="O", carrier="O P Q R", p="P", q="Q", r="R", gears=gears
    )
    structure = mechsim.decompose(mechanism)
    assert (structure.mobility, structure.actual_mobility) == (-1, 1)
    assert mechsim.solve(mechanism, steps=7).links["carrier"].omega == pytest.approx(math.tau / 5)


def test_a_long_sweep_agrees_with_single_positions():
    mechanism = reference.mechanism("shaper")
    sweep = mechsim.solve(mechanism, steps=10_001)
    rows = [0, 4095, 4096, 10_000]
    assert sweep.jet("D")[:, rows] == pytest.approx(mechsim.solve(mechanism, at=sweep.at[rows]).jet("D"))


@pytest.mark.parametrize(
    "asked", [{"steps": 0}, {"steps": 2.5}, {"at": []}, {"at": [math.nan]}, {"at": ["x"]}, {"steps": 3, "at": [1]}]
)
def test_bad_positions_are_refused(asked):
    with pytest.raises(mechsim.InputError):
        mechsim.solve(reference.mechanism("shaper"), **asked)


def test_too_many_steps_are_refused():
    with pytest.raises(LimitError, match="limit"):
        mechsim.solve(reference.mechanism("shaper"), steps=10**10)


def test_a_long_row_of_parallelograms_crosses_its_change_points_together():
    points = {f"O{k}": k for k in range(31)} | {f"A{k}": k + 0.1 + 0.2j for k in range(31)}
    links = {f"r{k}": f"O{k} A{k}" for k in range(31)} | {f"c{k}": f"A{k} A{k + 1}" for k in range(30)}
    mechanism = linkage(points, "r0 O0", frame=" ".join(f"O{k}" for k in range(31)), **links)
    assert mechsim.solve(mechanism, at=range(360)).links["r30"].omega == pytest.approx(math.tau, abs=1e-7)


def test_a_position_past_the_cap_is_not_taken_for_one_a_turn_nearer():
    assert mechsim.solve(gear_pair((20, 101)), at=[36000, 36100]).reachable.tolist() == [True, False]


def test_rates_are_unknown_at_a_limit_and_right_at_the_end_of_a_sweep():
    solver = solver_of(reference.mechanism("triple-rocker"))
    limit = solver.at([solver.cycle.reach[1]])
    assert np.isfinite(limit.points["B"].position).all()
    assert np.isnan([*limit.points["B"].velocity[0], *limit.links["output"].omega]).all()
    # Speeds grow as one over the square root of the distance to the limit.
    near, far = solver.at([solver.cycle.stop, solver.cycle.reach[1] - np.degrees(1e-9)]).links["output"].omega
    assert near / far == pytest.approx(10, rel=1e-3)


def test_a_range_of_one_whole_cycle_is_closed():
    cycle = solver_of(with_driver(reference.mechanism("shaper"), range=(0, 360))).cycle
    assert (cycle.start, cycle.stop, cycle.closed) == (0, 360, True)


def test_a_lone_ram_covers_its_range():
    ways, drivers = (
        {"ways": Slider("ram", "frame", "A", angle=0)},
        {"push": Driver(slider="ways", speed=1, range=(0, 500))},
    )
    mechanism = linkage({"O": 0, "A": 0}, None, frame="O", ram="A", sliders=ways, drivers=drivers)
    assert mechsim.solve(mechanism, steps=3).points["A"].position[:, 0] == pytest.approx([0, 250, 500])
