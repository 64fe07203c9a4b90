import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from scipy.integrate import solve_ivp

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.core.errors import NotApplicableError
from mechsim.kinematics import Solver
from mechsim.model import Damper, Hinge, Load
from tests import reference
from tests.machines import changed, driven, rotor, slider_crank
from tests.mechanisms import mechanisms, ordinary_positions

# A punch that takes 100 N·m from 30.3° to 90.3°.
PUNCH = ((0, 0), (30.3, 0), (30.3, 1), (90.3, 1), (90.3, 0), (360, 0))


def punched(table=PUNCH, rpm=60, inertia=2.0):
    return rotor(inertia, rpm, loads={"punch": Load("crank", moment=-math.copysign(100, rpm), table=table)})


@settings(max_examples=20)
@given(mechanisms(most=3))
def test_the_reduced_model_of_a_random_mechanism_gives_its_effort(mechanism):
    at = ordinary_positions(Solver(assemble(mechanism)))
    model, omega = mechsim.reduced_model(mechanism, at=at), mechanism.drivers["motor"].rpm * math.pi / 30
    wanted = model.inertia_derivative * omega**2 / 2 - model.moment
    assert mechsim.forces(mechanism, at=at).effort["motor"] == pytest.approx(wanted, rel=1e-7, abs=1e-7)
    assert sum(model.inertia_shares.values()) == pytest.approx(model.inertia)


@pytest.mark.parametrize("rpm", [60, -60])
def test_a_punch_needs_its_excess_work_over_delta_omega_squared(rpm):
    wheel = mechsim.flywheel(punched(rpm=rpm), 0.04)
    excess = 100 * math.radians(60) * 5 / 6
    assert wheel.driving_moment == pytest.approx(math.copysign(100 / 6, rpm), rel=1e-9)
    assert wheel.inertia == pytest.approx(excess / (0.04 * math.tau**2) - 2, rel=1e-5)
    assert wheel.delta_without == pytest.approx(excess / (2 * math.tau**2), rel=1e-5)


def test_a_table_over_two_turns_makes_a_cycle_of_two_turns():
    engine = punched((*PUNCH[:-1], (720, 0)))
    wheel = mechsim.flywheel(engine, 0.04)
    assert wheel.driving_moment == pytest.approx(100 / 12)
    assert wheel.inertia == pytest.approx(100 * math.radians(60) * 11 / 12 / (0.04 * math.tau**2) - 2, rel=1e-5)
    assert mechsim.reduced_model(engine, at=[60, 420, 780, -300]).moment.tolist() == [-100, 0, -100, 0]
    assert mechsim.reduced_model(engine, steps=4).at.tolist() == [0, 180, 360, 540]


def test_a_table_of_angles_runs_from_its_last_row_round_to_its_first():
    assert mechsim.reduced_model(punched(((0, 1), (180, 0), (330, 0))), at=[345, 360]).moment == pytest.approx(
        [-50, -100]
    )


@pytest.mark.parametrize(("rpm", "sign"), [(60, 1), (-60, -1)])
def test_an_indicator_diagram_takes_the_area_of_its_loop(rpm, sign):
    tables = {"table": ((-0.2, 0), (-0.05, 1), (0, 1)), "return_table": ((0, 1), (-0.02, 0))}
    compressor = slider_crank(rpm=rpm, load=Load("piston", "B", (-1000, 0), against="bore", **tables))
    area = 1000 * (0.075 + 0.05 - 0.01)
    assert mechsim.flywheel(compressor).driving_moment == pytest.approx(sign * area / math.tau, rel=1e-8)


def test_an_opposing_force_takes_its_stroke_whichever_way_the_crank_turns():
    stroke = np.ptp(mechsim.solve(reference.mechanism("shaper"), steps=100_000).points["D"].position[:, 0])
    for rpm in (100, -100):
        wheel = mechsim.flywheel(driven(reference.mechanism("shaper"), rpm=rpm))
        assert wheel.driving_moment == pytest.approx(math.copysign(1800 * stroke / math.tau, rpm), rel=1e-7)


def test_a_reducer_balances_its_work_over_all_its_turns_and_needs_no_flywheel():
    wheel = mechsim.flywheel(reference.mechanism("planetary"))
    assert (wheel.driving_moment, wheel.inertia, wheel.delta_without) == pytest.approx((10, 0, 0), abs=1e-8)


def integrated_delta(mechanism, wheel):
    """δ over a cycle, by an integration that shares nothing with the product but its reduced model."""
    cycle, rpm = Solver(assemble(mechanism)).cycle, mechanism.drivers["motor"].rpm
    at = np.linspace(*cycle.shown, 20_001)
    model, phi, sense = mechsim.reduced_model(mechanism, at=at), np.radians(at), np.sign(rpm)
    damping = sum(share for ref, share in model.moment_shares.items() if ref.table == "dampers") + 0 * phi

    def slope(angle, omega):
        series = (model.inertia, model.inertia_derivative, model.moment - damping, damping)
        inertia, change, moment, drag = (np.interp(angle, phi, y) for y in series)
        total = wheel.driving_moment + moment + drag * abs(omega) / wheel.speed - change * omega**2 / 2
        return total / (inertia + wheel.inertia) / omega

    span, start = phi[[0, -1]][:: int(sense)], sense * wheel.steady.speeds[0]
    omega = abs(solve_ivp(slope, span, [start], max_step=0.02, rtol=1e-7, t_eval=phi[:: int(sense)]).y[0])
    assert (omega.max() + omega.min()) / 2 == pytest.approx(abs(rpm) * math.pi / 30, rel=1e-4)
    assert omega[-1] == pytest.approx(omega[0], rel=1e-4)
    return np.ptp(omega) * 2 / (omega.max() + omega.min())


@pytest.mark.parametrize("name", [*reference.having("flywheel"), "geared-five-bar", "jansen-leg"])
def test_the_equation_of_motion_with_the_flywheel_gives_delta_back(name):
    mechanism = reference.mechanism(name)
    assert integrated_delta(mechanism, mechsim.flywheel(mechanism, 0.03)) == pytest.approx(0.03, rel=1e-3)


@pytest.mark.parametrize("damping", [200, 20_000])
def test_dampers_are_taken_at_the_true_speed(damping):
    dampers = {"pot": Damper(("ram", "frame"), ("D", "O1"), damping)}
    mechanism = replace(reference.mechanism("shaper"), dampers=dampers)
    assert integrated_delta(mechanism, mechsim.flywheel(mechanism, 0.3)) == pytest.approx(0.3, rel=1e-3)


def test_the_fluctuation_without_a_flywheel_is_the_one_that_needs_none():
    mechanism = changed(reference.mechanism("shaper"), "links", "crank", inertia=20.0)
    bare = mechsim.flywheel(mechanism).delta_without
    assert mechsim.flywheel(mechanism, bare * 1.001).inertia == 0
    assert 0 < mechsim.flywheel(mechanism, bare * 0.999).inertia < 0.01 * mechsim.flywheel(mechanism).inertia
    assert integrated_delta(mechanism, mechsim.flywheel(mechanism, 1.9)) == pytest.approx(bare, rel=1e-3)


def test_a_light_press_would_not_keep_turning_without_its_flywheel():
    assert mechsim.flywheel(punched(inertia=0.5)).delta_without is None


def test_in_the_true_motion_the_driver_gives_just_the_constant_moment():
    mechanism = reference.mechanism("shaper")
    effort = mechsim.forces(mechanism, steps=24, delta=0.1).effort["motor"]
    assert effort == pytest.approx(mechsim.flywheel(mechanism, 0.1).driving_moment, rel=1e-6)


def test_with_friction_it_does_so_as_the_fluctuation_gets_small():
    mechanism = changed(
        replace(reference.mechanism("shaper"), hinges={"A": Hinge(0.02, 0.1)}), "sliders", "ram-guide", friction=0.1
    )
    # The model takes friction from the speed alone, not from the acceleration, so its error goes with δ.
    wheel = mechsim.flywheel(mechanism, 0.002)
    assert wheel.steady.delta == pytest.approx(0.002)
    effort = mechsim.forces(mechanism, steps=24, delta=0.002).effort["motor"]
    assert effort == pytest.approx(wheel.driving_moment, rel=1e-3)


@pytest.mark.parametrize(("ratio", "diameter"), [(1, None), (4, None), (2, 0.9)])
def test_a_rim_has_the_energy_of_the_flywheel(ratio, diameter):
    wheel = mechsim.flywheel(reference.mechanism("shaper"))
    rim = wheel.rim(ratio, diameter)
    outer, inner = (rim.diameter + rim.side) / 2, (rim.diameter - rim.side) / 2
    assert rim.mass == pytest.approx(7200 * math.pi * (outer**2 - inner**2) * rim.side)
    assert rim.mass * (outer**2 + inner**2) / 2 * ratio**2 == pytest.approx(wheel.inertia)
    with pytest.raises(mechsim.InputError, match="more than"):
        wheel.rim(1, 0.1)


@pytest.mark.parametrize(
    ("mechanism", "reason"),
    [
        (reference.mechanism("triple-rocker"), "cannot make a full turn"),
        (reference.mechanism("boom"), "along a line"),
        (reference.mechanism("five-bar"), "one degree of freedom"),
        (rotor(rpm=0), "speed is zero"),
        (driven(rotor(), range=(0, 90)), "within a range"),
    ],
)
def test_where_a_flywheel_has_no_meaning_the_error_says_why(mechanism, reason):
    with pytest.raises(NotApplicableError, match=reason):
        mechsim.flywheel(mechanism)


@pytest.mark.parametrize("delta", [0, -0.1, 2, math.nan, "0.05"])
def test_an_impossible_fluctuation_is_refused(delta):
    with pytest.raises(mechsim.InputError, match="coefficient of fluctuation"):
        mechsim.flywheel(rotor(), delta)
