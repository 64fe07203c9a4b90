"""Plans, replacing mechanisms and free bodies of every kind of follower, slot and Geneva drive."""

import cmath
from dataclasses import replace

import pytest

from mechsim import Cam, Driver, Load, Slider
from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.core.arrays import cross
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import Paragraph
from mechsim.kinematics import Solver
from mechsim.model.parts import Phase
from mechsim.views import forces, groups
from mechsim.views.kinetostatics.figures import snapshot_of
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.plans.polygon import Planner
from mechsim.views.plans.working import working
from mechsim.views.request import Request
from mechsim.views.structure.analysed import AnalysedStructure
from tests import reference
from tests.mechanisms import linkage, ordinary_positions
from tests.views.dynamics.test_dynamics_views import assert_numbers_give_values
from tests.views.plans.test_construction import assert_arithmetic, assert_sound, plan_of, stated
from tests.views.test_replacement import assert_moves_alike

OVAL = ((0, 1), (-0.8, 0.75), (-1.2, 0), (-0.8, -0.7), (0, -0.9), (0.8, -0.7), (1.2, 0), (0.8, 0.75))
TIPS = {"roller": {"roller": 0.2}, "knife": {"roller": 0}, "face": {"face": 0}}


def cam(shape, tip, swings):
    """A cam about 1 in radius, under a follower that slides upright or swings about K."""
    lift = -5 if swings else 0.2
    motion = (Phase(130, lift, "cycloidal"), Phase(40), Phase(150, -lift, "3-4-5"))
    given = {"motion": motion, "circle": "M", "profile": OVAL}[shape]
    parts = {"cams": {"lobe": Cam(("cam", "follower"), "O", "B", **TIPS[tip], **{shape: given})}}
    parts["loads"] = {"spring": Load("follower", "B", (0, -100))}
    points = {"O": 0, "M": 0.2, "B": 1.2j if tip == "roller" else 1j, "K": 2.5 + 1j}
    if not swings:
        parts["sliders"] = {"guide": Slider("follower", "frame", "B", angle=90)}
    return linkage(points, "cam O", -40, frame="O K", cam="O M", follower="B K" if swings else "B", **parts)


def slotted_lever(**curve):
    slot = Slider("crank", "lever", "A", friction=0.1, **curve)
    points = {"O": 0, "A": 0.3, "K": -1j, "C": 2 - 0.5j}
    parts = {"slots": {"slot": slot}, "loads": {"work": Load("lever", moment=20)}}
    return linkage(points, frame="O K", crank="O A", lever="K C", **parts)


def round_a_fixed_cam(tip):
    """A follower that a turning arm carries round a cam of the frame."""
    parts = {
        "cams": {"lobe": Cam(("frame", "follower"), "O", "B", circle="M", **TIPS[tip])},
        "sliders": {"guide": Slider("follower", "arm", "B", angle=90)},
        "loads": {"spring": Load("follower", "B", (0, -100))},
    }
    return linkage({"O": 0, "M": 0.2, "B": 1j, "A": 2j}, "arm O", frame="O M", arm="O A", follower="B", **parts)


CASES = {
    f"{shape}-{tip}-{'swinging' if swings else 'sliding'}": cam(shape, tip, swings)
    for shape in ("motion", "circle", "profile")
    for tip in TIPS
    for swings in (False, True)
} | {
    "arc": slotted_lever(center="C"),
    "spline": slotted_lever(path=((0, -0.6), (0.2, -0.3), (0.3, 0), (0.33, 0.3), (0.45, 0.6))),
    "fixed-cam-roller": round_a_fixed_cam("roller"),
    "fixed-cam-face": round_a_fixed_cam("face"),
}


@pytest.mark.parametrize("name", CASES)
def test_the_plans_close_and_the_replacing_mechanism_moves_alike(name):
    solver = Solver(assemble(CASES[name]))
    motion = solver.along(ordinary_positions(solver, 4))
    for order in (1, 2):
        planner = Planner(CASES[name], order)
        for index in range(len(motion)):
            plan = planner.plan(motion, index)
            assert_sound(plan)
            assert_arithmetic(plan)
            assert abs(planner.cloud(motion, slice(None))[:, index]).max() == pytest.approx(plan.reach)
    assert_moves_alike(CASES[name], 3)


@pytest.mark.parametrize("name", CASES)
def test_each_free_body_is_in_equilibrium_and_the_lever_agrees(name):
    snapshot = snapshot_of(analyse(CASES[name]), Request(at=300))
    for block in snapshot.blocks:
        terms = snapshot.body(block).external
        assert sum(term.force for term in terms) == pytest.approx(0, abs=1e-7)
        assert sum(cross(term.at, term.force) + term.couple for term in terms) == pytest.approx(0, abs=1e-7)
    assert Lever(snapshot).effort
    assert Lever(snapshot).discrepancy == 0


@pytest.mark.parametrize(
    ("name", "group"),
    [
        ("motion-roller-sliding", "RRP: slider-crank"),
        ("motion-knife-swinging", "RRR: four-bar"),
        ("motion-face-sliding", "RPP: Scotch yoke"),
        ("motion-face-swinging", "RPR: slotted-lever mechanism"),
    ],
)
def test_each_follower_has_the_replacing_mechanism_of_the_textbooks(name, group):
    ((*_, found),) = groups.tables(analyse(CASES[name]), Request(at=50))[-1].rows
    assert found == f"II(2,3), {group}"


def test_a_roller_on_a_cam_has_coriolis_normal_and_tangential_parts():
    remark = stated("cam-roller", 2)["a_B₂ = a_B₁ + a^k_B₂B₁ + a^n_B₂B₁ + a^τ_B₂B₁"]
    assert remark.endswith("a^τ_B₂B₁ ∥ the tangent to the path on link 1")


def test_the_normal_part_in_a_fixed_arc_is_worked_out_from_its_radius():
    lines = [to_plain(block.text) for block in working(plan_of(reference.mechanism("arc-slot"), 2, 60), 0.1)]
    assert any("²/ρ = " in line and "²/0.075 = " in line for line in lines)


@pytest.mark.parametrize(("at", "omega", "epsilon"), [(20, -0.9613563, 4.131797), (100, 0, 0), (180, 0, 0)])
def test_the_plans_of_a_geneva_wheel_close_both_engaged_and_held(at, omega, epsilon):
    geneva = replace(reference.mechanism("geneva"), drivers={"motor": Driver("crank", "O", 30 / cmath.pi)})
    for order, rate in ((1, omega), (2, epsilon)):
        plan = plan_of(geneva, order, at)
        assert_sound(plan)
        assert_arithmetic(plan)
        assert plan.rate("wheel") == pytest.approx(rate, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "at", "words"),
    [
        ("belt-on-arm", 40, "taut strand"),
        ("cam-lever", 300, "common normal"),
        ("geneva", 20, "common normal"),
        ("geneva", 100, "locking arc"),
    ],
)
def test_the_working_of_the_forces_names_the_line_of_action_and_adds_up(name, at, words):
    mechanism = reference.mechanism(name)
    loaded = replace(mechanism, loads={"work": Load(list(mechanism.links)[2], moment=5)})
    blocks = forces.section(analyse(loaded), Request(at=at))
    assert_numbers_give_values(blocks)
    assert any(isinstance(block, Paragraph) and words in block.text for block in blocks)


@pytest.mark.parametrize(
    ("name", "link", "role"),
    [("belt-on-arm", "pulley", "pulley"), ("cam-roller", "cam", "cam"), ("geneva", "wheel", "geneva-wheel")],
)
def test_a_link_is_named_for_its_outline(name, link, role):
    assert AnalysedStructure(analyse(reference.mechanism(name))).roles.of(link) == role
