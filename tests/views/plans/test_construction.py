"""The vector equations of every kind of group, and the working that goes with them."""

import re
from dataclasses import replace

import pytest
from hypothesis import given, settings

from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.core.arrays import cross, dot
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import Formula
from mechsim.kinematics import Solver
from mechsim.model import Driver, Slider
from mechsim.views.plans.equations import equations
from mechsim.views.plans.polygon import Planner
from mechsim.views.plans.steps import Equation, PlanPoint, Similarity
from mechsim.views.plans.tables import plan_tables
from mechsim.views.plans.working import working
from tests import reference
from tests.mechanisms import linkage, mechanisms, ordinary_positions

TRIAD = {"O": 0, "C": -1, "D": 1, "E": -2 + 3j, "F": 3 + 4j, "G": 1 + 6j, "O5": 6 + 7j}
TRIAD_LINKS = {"frame": "O O5", "crank": "O C D", "left": "C E", "right": "D F", "jaw": "E F G", "stay": "O5 G"}
ONE_RADIAN = 30 / 3.141592653589793


def plan_of(mechanism, order, at=None):
    solver = Solver(assemble(mechanism))
    return Planner(mechanism, order).plan(solver.at([solver.cycle.drawn if at is None else at]))


def stated(name, order):
    blocks = equations(plan_of(reference.mechanism(name), order))
    plain = str.maketrans({"̄": "", "ā": "a"})
    return {
        to_plain(b.text).translate(plain): to_plain(b.remark).translate(plain) for b in blocks if isinstance(b, Formula)
    }


def assert_sound(plan):
    """Every equation closes, every similar figure is similar, and every point has an image."""
    near = {"abs": 1e-7 * plan.reach}
    for step in (step for route in plan.routes for step in route):
        if isinstance(step, Equation):
            total = plan.images[step.base] + sum(plan.relative[vector] for vector in plan.planner.chain(step))
            assert total == pytest.approx(plan.images[step.target], **near)
        else:
            base, other, target = (plan.instant.place(spot) for spot in (step.base, step.other, step.target))
            side = (plan.images[step.other] - plan.images[step.base]) * (target - base) / (other - base)
            assert plan.images[step.base] + side == pytest.approx(plan.images[step.target], **near)
    moving = [point for point, links in plan.planner.mechanism.holders.items() if "frame" not in links]
    assert {PlanPoint("point", point) for point in moving} <= set(plan.images)
    assert len({plan.name(vector) for vector in plan.arrows}) == len(plan.arrows)


def assert_arithmetic(plan):
    """In each line of the working, the numbers give the value, to the four figures that are shown."""
    checked = 0
    for block in working(plan, plan.reach / 100 or 1.0):
        parts = to_plain(block.text).split(" = ")
        if len(parts) > 3 and re.fullmatch(r"[-+−·/²()|πe\d. ]+", parts[-2]):
            spelled = parts[-2].translate(str.maketrans({"·": "*", "²": "**2", "−": "-", "π": "3.14159265"}))
            value = eval(re.sub(r"\|(.*)\|", r"abs(\1)", spelled))
            assert value == pytest.approx(float(parts[-1].split()[0].replace("−", "-")), rel=5e-3, abs=1e-6), parts
            checked += 1
    assert checked


@pytest.mark.parametrize("name", reference.NAMES)
@pytest.mark.parametrize("order", [1, 2])
def test_every_polygon_of_a_reference_case_closes_and_its_working_adds_up(name, order):
    mechanism = reference.mechanism(name)
    motion, planner = Solver(assemble(mechanism)).at(reference.coordinates(name)), Planner(mechanism, order)
    for index in range(len(motion)):
        assert_sound(planner.plan(motion, index))
    assert_arithmetic(planner.plan(motion, 1))


@settings(max_examples=40)
@given(mechanisms(most=3))
def test_every_polygon_of_a_random_mechanism_closes(mechanism):
    solver = Solver(assemble(mechanism))
    motion = solver.along(ordinary_positions(solver, 2))
    for order in (1, 2):
        plan = Planner(mechanism, order).plan(motion, order - 1)
        assert_sound(plan)
        assert_arithmetic(plan)


def test_a_four_bar_has_two_equations_for_its_inner_hinge():
    found = stated("crank-rocker", 2)
    assert found["a_B = a_A + a^n_BA + a^τ_BA"] == "a^n_BA ∥ AB, towards A; a^τ_BA ⊥ AB"
    assert "a_B = a_O₃ + a^n_BO₃ + a^τ_BO₃" in found
    assert "△abp ∼ △ABP" in found


def test_a_slotted_lever_has_coriolis_and_sliding_parts():
    found = stated("briquetting-press", 2)
    assert found["a_A₃ = a_A₂ + a^k_A₃A₂ + a^r_A₃A₂"] == "a^k_A₃A₂ ⊥ O₃C; a^r_A₃A₂ ∥ O₃C"
    assert "a_D ∥ the fixed guide" in found


def test_a_yoke_that_does_not_turn_has_no_coriolis_part():
    assert "a_A₃ = a_A₂ + a^r_A₃A₂" in stated("scotch-yoke", 2)


def test_the_assur_point_of_a_jaw_crusher_has_the_known_motion():
    crusher = linkage(TRIAD, rpm=ONE_RADIAN, **TRIAD_LINKS)
    velocity, acceleration = plan_of(crusher, 1), plan_of(crusher, 2)
    assur = PlanPoint("assur", link="jaw")
    assert velocity.instant.place(assur) == pytest.approx(-0.2 - 2.4j)
    assert velocity.images[assur] == pytest.approx(2.4 - 0.2j)
    assert velocity.rate("jaw") == pytest.approx(0.289216, abs=1e-6)
    assert acceleration.images[assur] == pytest.approx(0.2 - 0.025029j, abs=1e-6)
    assert acceleration.rate("jaw") == pytest.approx(-0.006177, abs=1e-6)
    assert_sound(acceleration)


def test_parallel_leads_give_way_to_another_pair():
    plan = plan_of(linkage(TRIAD | {"E": -1 + 3j, "F": 1 + 4j, "G": 0.3 + 6j}, **TRIAD_LINKS), 1)
    assert plan.instant.place(PlanPoint("assur", link="jaw")) == pytest.approx(complex(-1, 6 - 1.3 / 5.7))


@pytest.mark.parametrize(
    "change",
    [
        {"frame": "O", "stay": "G", "sliders": {"rail": Slider("stay", "frame", "G", angle=100)}},
        {"left": "E", "sliders": {"rail": Slider("left", "crank", "E", angle=30)}},
        {"left": "C", "sliders": {"rail": Slider("left", "jaw", "C", angle=30)}},
    ],
    ids=["fixed guide", "turning guide", "guide on the base link"],
)
def test_a_triad_with_a_slider_has_an_assur_point_whose_unknown_parts_are_in_line(change):
    parts = TRIAD_LINKS | change
    held = " ".join(value for value in parts.values() if isinstance(value, str)).split()
    plan = plan_of(linkage({name: TRIAD[name] for name in TRIAD if name in held}, **parts), 2)
    assert_sound(plan)
    assert_arithmetic(plan)
    sums = [vector.terms for vector in plan.relative if len(vector.terms) == 2]
    assert len(sums) == 2
    for terms in sums:
        first, second = (plan.instant.relative(term.leg, 2, term.part) for term in terms)
        assert abs(cross(first, second)) < 1e-9 * abs(dot(first, second))


def test_an_arm_with_a_motor_at_its_elbow_adds_the_two_speeds():
    elbow = {"elbow": Driver("hand", "A", 30, base="crank")}
    arm = linkage({"O": 0, "A": 1, "B": 1 + 1j}, frame="O", crank="O A", hand="A B", drivers=elbow)
    for order in (1, 2):
        assert_sound(plan_of(arm, order))
        assert_arithmetic(plan_of(arm, order))
    lines = [to_plain(block.text) for block in working(plan_of(arm, 1), 0.1)]
    assert "ω₂ = ω₁ + ω_2,1 = 6.283 + 3.142 = 9.425\xa0rad/s" in lines


def test_a_driven_slider_moves_a_ladder():
    rails = {"floor": Slider("foot", "frame", "A", angle=0), "wall": Slider("top", "frame", "B", angle=90)}
    push = {"push": Driver(slider="floor", speed=0.4, range=(-0.5, 0.5))}
    points = {"O": 0, "A": 3, "B": 4j}
    ladder = linkage(points, None, frame="O", foot="A", ladder="A B", top="B", sliders=rails, drivers=push)
    assert plan_of(ladder, 1).images[PlanPoint("point", "B")] == pytest.approx(-0.3j)
    for order in (1, 2):
        assert_sound(plan_of(ladder, order))
        assert_arithmetic(plan_of(ladder, order))


def test_a_point_on_a_turning_guide_is_found_before_it_is_used():
    route = plan_of(reference.mechanism("tangent"), 1).routes[1]
    assert isinstance(route[0], Similarity)
    assert route[0].target == route[1].base == PlanPoint("coincident", "A", "arm")


def test_the_table_of_the_shaper_gives_each_link_its_speed_and_sense():
    values = reference.values("shaper")
    mechanism = analyse(reference.mechanism("shaper")).mechanism
    vectors, links = plan_tables(plan_of(mechanism, 1, values["at"][9]), 0.02)
    omega = values["solve"]["links"]["lever"]["omega"][9]
    assert omega < 0
    assert links.rows[1] == ["2 (lever)", pytest.approx(-omega), "clockwise"]
    assert links.rows[4] == ["5 (ram)", 0, ""]
    name, segment, *sizes = vectors.rows[0]
    assert (to_plain(name), to_plain(segment), sizes) == ("v_A", "pa", pytest.approx([62.832, 1.25664], abs=1e-3))


def test_reversing_the_motor_reverses_velocities_but_not_accelerations():
    forward = reference.mechanism("briquetting-press")
    backward = replace(forward, drivers={"motor": replace(forward.drivers["motor"], rpm=-40.0)})
    for order, sign in ((1, -1), (2, 1)):
        ahead, back = plan_of(forward, order).relative, plan_of(backward, order).relative
        assert back == pytest.approx({vector: sign * value for vector, value in ahead.items()})
