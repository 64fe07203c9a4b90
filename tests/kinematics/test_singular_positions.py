"""Change points, limit positions and other degenerate geometry, by the closed forms and the general path."""

import cmath
import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.kinematics import Solver
from mechsim.model import Slider
from tests import reference
from tests.mechanisms import four_bar, linkage, meet

NEAR = np.array([0, 1e-9, 1e-6, 1e-3, 0.1, 1, 1.7, 1.8, 3, 6])
AROUND = np.concatenate([-NEAR, NEAR])


@pytest.fixture(params=["closed form", "general path"], autouse=True)
def path(request, monkeypatch):
    if request.param == "general path":
        monkeypatch.setattr("mechsim.kinematics.chain.DYADS", {})


def solver_of(mechanism):
    return Solver(assemble(mechanism))


def assert_turns_steadily(link, omega):
    assert link.omega == pytest.approx(omega, abs=1e-7)
    assert link.epsilon == pytest.approx(0, abs=1e-6 * math.tau**2)


@pytest.mark.parametrize("angle", [50, 179.5, 180, 180.01, 0, 359])
def test_a_parallelogram_stays_one_wherever_it_is_drawn(angle):
    a = cmath.rect(1, math.radians(angle))
    mechanism = linkage({"O": 0, "A": a, "B": a + 3, "C": 3}, frame="O C", crank="O A", coupler="A B", rocker="C B")
    motion = mechsim.solve(mechanism, at=np.concatenate([AROUND + flat for flat in (-180, 0, 180, 360, 900)]))
    assert_turns_steadily(motion.links["rocker"], math.tau)
    assert_turns_steadily(motion.links["coupler"], 0)
    assert mechsim.decompose(mechanism).actual_mobility == 1


def test_an_antiparallelogram_has_the_speeds_of_elliptic_gears():
    at = np.concatenate([AROUND + 180, AROUND + 360])
    motion = mechsim.solve(four_bar(1, 3, 1, 3, side=-1), at=at)
    assert motion.links["rocker"].omega == pytest.approx(-math.tau * 8 / (10 - 6 * np.cos(np.radians(at))), abs=1e-7)


def test_one_change_point_a_turn_makes_a_cycle_of_two_turns():
    solver = solver_of(four_bar(1, 2.5, 1.5, 3))
    assert (solver.cycle.stop - solver.cycle.start, solver.cycle.closed) == (720, True)
    assert solver.cycle.change_points == pytest.approx((180, 540), abs=0.05)
    once, twice, start = solver.at([410, 770, 50]).jet("B")[0]
    assert abs(once - start) > 1
    assert twice == pytest.approx(start)


@pytest.mark.parametrize(("miss", "crosses"), [(1e-10, True), (-1e-10, True), (1e-7, False), (1e-4, False)])
def test_only_a_miss_within_tolerance_crosses_over(miss, crosses):
    solver = solver_of(four_bar(1, 2.5 + miss, 1.5, 3))
    assert solver.cycle.stop - solver.cycle.start == (720 if crosses else 360)
    assert (solver.at([200]).jet("B")[0].imag < 0) == crosses


@pytest.mark.parametrize("short", [1e-7, 1e-4, 0.3])
def test_limit_positions_are_located(short):
    limit = math.acos((1 + 9 - (4 - short) ** 2) / 6)
    solver = solver_of(four_bar(1, 2.5 - short, 1.5, 3))
    assert np.radians(solver.cycle.reach) == pytest.approx((-limit, limit), abs=1e-9)
    beyond = math.degrees(limit + 1e-8)
    assert solver.at([beyond, 30]).reachable.tolist() == [False, True]
    assert np.isnan(solver.at([beyond]).points["B"].position).all()
    sweep = solver.sweep(9)
    assert solver.at_limit(sweep).tolist() == [True, *[False] * 7, True]
    assert np.isfinite(sweep.jet("B")).all()
    assert abs(sweep.jet("B")[0] - 3) == pytest.approx(1.5, abs=1e-9)


def test_a_four_bar_drawn_at_its_limit_moves_away_from_it():
    limit = math.degrees(math.acos((1 + 9 - 3.5**2) / 6))
    mechanism = four_bar(1, 2, 1.5, 3, angle=limit)
    solver = solver_of(mechanism)
    assert (solver.cycle.start, solver.cycle.stop) == pytest.approx((-limit, limit), abs=1e-7)
    assert solver.at([limit]).points["B"].position[0] == pytest.approx(mechanism.points["B"], abs=1e-5)
    assert mechsim.decompose(mechanism).problem == ""


def test_a_kite_folds_through_coincident_hinges():
    solver = solver_of(four_bar(1, 2, 2, 1))
    at = np.concatenate([AROUND + 360, AROUND + 720, [100, 500]])
    half = np.radians(at) / 2
    # B stays on the kite's axis, which turns at half the crank's speed.
    wanted = np.exp(1j * half) * (
        np.cos(half) + np.sqrt(4 - np.sin(half) ** 2) * np.sign(solver.at([50]).jet("B")[0].real)
    )
    assert solver.at(at).jet("B")[0] == pytest.approx(wanted, abs=1e-8)
    assert solver.cycle.stop - solver.cycle.start == 720


def test_an_isosceles_slider_crank_passes_through_the_pivot():
    a = cmath.rect(1, 0.5)
    bore = {"bore": Slider("piston", "frame", "B", angle=0)}
    mechanism = linkage({"O": 0, "A": a, "B": 2 * a.real}, frame="O", crank="O A", rod="A B", piston="B", sliders=bore)
    at = np.concatenate([AROUND + 90, AROUND + 270])
    piston = mechsim.solve(mechanism, at=at).points["B"]
    assert piston.position[:, 0] == pytest.approx(2 * np.cos(np.radians(at)), abs=1e-9)
    assert piston.acceleration[:, 0] == pytest.approx(-2 * math.tau**2 * np.cos(np.radians(at)), abs=1e-5)


def test_a_slotted_lever_whose_block_crosses_its_pivot_turns_at_half_speed():
    slot = {"slot": Slider("block", "lever", "A", along=("C", "T"))}
    points = {"O": 0, "A": 1, "C": -1j, "T": 2 + 1j}
    mechanism = linkage(points, frame="O C", crank="O A", block="A", lever="C T", sliders=slot)
    assert_turns_steadily(
        mechsim.solve(mechanism, at=np.concatenate([AROUND + 270, AROUND + 630])).links["lever"], math.pi
    )


def test_two_change_points_close_together_are_both_crossed():
    a, tilt = 1j, cmath.rect(2, math.radians(1.5))
    points = {"O": 0, "A": a, "B": a + 3, "C": 3, "D": a - tilt, "E": -tilt}
    mechanism = linkage(points, frame="O C E", crank="O A", coupler="A B", rocker="C B", tie="A D", lever="E D")
    motion = mechsim.solve(mechanism, at=np.concatenate([AROUND + 180, AROUND + 181.5, [300]]))
    assert_turns_steadily(motion.links["rocker"], math.tau)
    assert_turns_steadily(motion.links["lever"], math.tau)


def test_coupled_wheels_with_their_axles_in_line_keep_turning_together():
    a = cmath.rect(1, 1)
    points = {"O": 0, "P": 3, "Q": 6, "A": a, "B": a + 3, "C": a + 6}
    mechanism = linkage(points, frame="O P Q", crank="O A", rod="A B C", middle="P B", rear="Q C")
    assert_turns_steadily(mechsim.solve(mechanism, at=np.concatenate([AROUND + 180, AROUND])).links["rear"], math.tau)


def test_a_tangent_mechanism_ends_where_its_guides_turn_parallel():
    mechanism = reference.mechanism("tangent")
    solver = solver_of(replace(mechanism, drivers={"motor": replace(mechanism.drivers["motor"], range=None)}))
    assert solver.cycle.ends == ("escape", "escape")
    assert solver.cycle.reach == pytest.approx((0, 180), abs=0.01)
    assert solver.at([1, 180, 200]).reachable.tolist() == [True, False, False]
    assert abs(solver.sweep(50).jet("A")[0]).max() < 3


def test_guides_drawn_parallel_are_named_as_the_cause():
    sliders = {"a": Slider("left", "crank", "B", angle=0), "b": Slider("right", "frame", "B", angle=0)}
    mechanism = linkage({"O": 0, "A": 1, "B": 2 + 1j}, frame="O", crank="O A", left="B", right="B", sliders=sliders)
    with pytest.raises(mechsim.MechanismError) as caught:
        mechsim.solve(mechanism)
    assert {"left", "right"} <= set(caught.value.links)


def test_a_dyad_that_stays_flat_is_named_as_the_cause():
    points = {"O": 0, "A": 1, "B": 1 + 2j, "C": 1 + 1j}
    with pytest.raises(mechsim.MechanismError) as caught:
        mechsim.solve(linkage(points, frame="O", crank="O A B", left="A C", right="B C"))
    assert {"left", "right"} <= set(caught.value.links)


def test_a_later_dyad_finds_a_limit_hidden_in_a_sudden_swing():
    # The near-kite's rocker flips half a turn within a thousandth of a degree, and the tie cannot follow.
    a = cmath.rect(1.00001, 1)
    b, e = meet(a, 2, 1, 2, 1), 1 + 3j
    d = meet(b, 2.4, e, 2.4)
    mechanism = linkage(
        {"O": 0, "A": a, "B": b, "C": 1, "D": d, "E": e},
        frame="O C E",
        crank="O A",
        coupler="A B",
        rocker="C B",
        tie="B D",
        lever="E D",
    )
    cycle = solver_of(mechanism).cycle
    assert not cycle.closed
    ends = mechsim.solve(mechanism, steps=2)
    assert abs(ends.jet("B")[0] - e) == pytest.approx(4.8, abs=1e-6)


@pytest.mark.parametrize(("scale", "shift"), [(1e-6, 0), (1e3, 0), (1, 1e5), (1e-3, 100)])
@pytest.mark.parametrize("name", ["parallelogram", "triad", "shaper"])
def test_size_and_distance_from_the_origin_do_not_matter(name, scale, shift):
    mechanism = reference.mechanism(name)
    moved = replace(
        mechanism, points={k: (x * scale + shift, y * scale - shift) for k, (x, y) in mechanism.points.items()}
    )
    at = [10, 100, 180, 250, 360]
    first, second = mechsim.solve(mechanism, at=at), mechsim.solve(moved, at=at)
    for link in mechanism.links:
        assert second.links[link].omega == pytest.approx(first.links[link].omega, abs=1e-5)


def test_a_speed_of_zero_gives_positions_at_rest():
    mechanism = reference.mechanism("shaper")
    still = replace(mechanism, drivers={"motor": replace(mechanism.drivers["motor"], rpm=0)})
    motion = mechsim.solve(still, steps=12)
    assert motion.points["D"].position == pytest.approx(mechsim.solve(mechanism, steps=12).points["D"].position)
    assert not motion.jet("D")[1:].any()


def test_a_kite_drawn_folded_moves_only_if_it_lies_on_its_axis():
    def folded(joint):
        points = {"O": 0, "A": 1, "B": joint, "C": 1}
        return linkage(points, frame="O C", crank="O A", coupler="A B", rocker="C B")

    for joint in (3, -1):
        assert mechsim.solve(folded(joint), at=[0]).jet("B")[0] == pytest.approx(joint)
    with pytest.raises(mechsim.MechanismError, match=r"2 \(coupler\) and 3 \(rocker\)"):
        mechsim.solve(folded(1 + 2j))


def test_a_plate_whose_two_hinges_coincide_is_free():
    points = {"O": 0, "A": 1j, "B": 1j, "C": 3, "P": 2 + 2j}
    with pytest.raises(mechsim.MechanismError, match=r"2 \(coupler\) is free"):
        mechsim.solve(linkage(points, frame="O C", crank="O A", coupler="A B P", rocker="C B"))
