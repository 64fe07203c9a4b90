import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.special import ellipk

import mechsim
from mechsim.analysis import analyse
from mechsim.model import Damper, Driver, Hinge, Load, Slider, Spring
from tests import reference
from tests.machines import changed, driven, pendulum, rotor, slider_crank
from tests.mechanisms import linkage

BRAKE = {"brake": Load("crank", moment=-4.0, when="opposing")}


@pytest.mark.parametrize("degrees", [5, 90, 170])
def test_a_free_pendulum_keeps_its_energy_and_has_the_elliptic_period(degrees):
    period = 4 * math.sqrt(0.5 / 9.81) * ellipk(math.sin(math.radians(degrees) / 2) ** 2)
    run = mechsim.true_motion(pendulum(degrees), 2.2 * period)
    assert run.reversals == pytest.approx(period / 2 * np.arange(1, 5), rel=1e-6)
    energy = 2 * 0.5**2 * run.speed**2 / 2 + 2 * 9.81 * 0.5 * (1 + np.sin(run.coordinate))
    assert energy == pytest.approx(energy[0], rel=1e-6)
    assert (run.ending, run.time[-1]) == ("time", pytest.approx(2.2 * period))


def test_a_coasting_linkage_keeps_its_kinetic_energy():
    mechanism = replace(reference.mechanism("jansen-leg"), gravity=0, loads={})
    run = mechsim.true_motion(mechanism, 1.5, speed=-8)
    energy = mechsim.reduced_model(mechanism, at=np.degrees(run.coordinate)).inertia * run.speed**2
    assert energy == pytest.approx(energy[0], rel=1e-5)
    assert np.ptp(run.coordinate) > math.tau


def test_a_mass_on_a_spring_and_damper_rings_down_as_the_closed_form():
    ends = {"links": ("block", "frame"), "points": ("B", "O")}
    parts = {
        "sliders": {"rail": Slider("block", "frame", "B", angle=0)},
        "drivers": {"push": Driver(slider="rail", speed=1, range=(-0.5, 0.5))},
        "springs": {"s": Spring(**ends, stiffness=200, free_length=1)},
        "dampers": {"d": Damper(**ends, damping=4)},
    }
    block = changed(linkage({"O": 0, "B": 1}, None, frame="O", block="B", **parts), "links", "block", mass=2.0)
    run, omega = mechsim.true_motion(block, 2, at=0.1), math.sqrt(99)
    wanted = 0.1 * np.exp(-run.time) * (np.cos(omega * run.time) + np.sin(omega * run.time) / omega)
    assert run.coordinate == pytest.approx(wanted, abs=1e-8)


def test_a_linear_motor_curve_gives_an_exponential_run_up():
    run = mechsim.true_motion(driven(rotor(loads=BRAKE), curve=((0, 10), (100, 0))), 6)
    idle = 100 * math.pi / 30
    assert run.speed == pytest.approx(0.6 * idle * (1 - np.exp(-10 / idle / 2 * run.time)), abs=1e-7)


def test_a_moment_that_grows_with_time_starts_the_wheel_when_it_passes_the_brake():
    run = mechsim.true_motion(rotor(loads=BRAKE), 5, moment=lambda q, speed, time: 2 * time)
    assert run.speed == pytest.approx(np.maximum(run.time - 2, 0) ** 2 / 2, abs=1e-6)


def test_friction_brings_a_pendulum_to_rest_near_the_bottom():
    run = mechsim.true_motion(replace(pendulum(40), hinges={"O": Hinge(0.05, 0.3)}), 30)
    assert run.ending == "rest"
    assert abs(math.cos(run.coordinate[-1])) * 0.5 <= 0.05 * 0.3


@pytest.mark.parametrize("rpm", [60, -60])
def test_constant_torques_give_the_times_of_run_up_and_run_down(rpm):
    brake = {"brake": Load("crank", moment=-math.copysign(4, rpm), when="opposing")}
    run = analyse(driven(rotor(rpm=rpm, loads=brake), torque=10)).history(0.05)
    assert run.stages == pytest.approx({"run-up": 0, "steady": 2 * math.tau / 6, "run-down": 2 * math.tau / 6 + 3})
    assert run.time[-1] - run.stages["run-down"] == pytest.approx(2 * math.tau / 4, rel=2e-4)
    assert run.ending == "rest"
    assert (np.sign(rpm) * run.speed >= 0).all()


@pytest.mark.parametrize("rpm", [100, -100])
def test_the_shaper_settles_into_the_steady_cycle_of_its_motor(rpm):
    mechanism = driven(reference.mechanism("shaper"), rpm=rpm, curve=((0, 600), (90, 600), (110, 0)))
    steady = analyse(mechanism).steady_cycle(0.1)
    run = mechsim.true_motion(mechanism, 5, speed=rpm / 10, flywheel=steady.flywheel)
    late = run.time > 4.3
    assert run.speed[late] == pytest.approx(steady.pace(np.degrees(run.coordinate[late])).speed, rel=1e-4)
    assert steady.delta < 0.1


def test_a_constant_torque_against_a_damper_finds_its_own_speed():
    pot = {"pot": Damper(("piston", "frame"), ("B", "O"), 100)}
    mechanism = changed(
        slider_crank(rod=30, load=Load("piston", "B", (0, 0)), dampers=pot), "links", "crank", inertia=50, center="O"
    )
    assert analyse(driven(mechanism, torque=8)).steady_cycle(0.05).mean_speed == pytest.approx(
        8 / (100 * 0.1**2 / 2), rel=1e-3
    )


def test_a_weak_motor_stalls_where_its_work_runs_out():
    punch = {"punch": Load("crank", moment=-100, table=((0, 0), (90, 0), (90, 1), (180, 1), (180, 0), (360, 0)))}
    weak = driven(rotor(loads=punch), torque=10)
    for run in (mechsim.true_motion(weak, 10), analyse(weak).history(0.05)):
        assert run.stalled
        assert math.degrees(run.coordinate[-1]) == pytest.approx(100, abs=1e-3)
    with pytest.raises(mechsim.MechanismError, match="Stall"):
        mechsim.forces(weak, delta=0.05)


def test_a_motor_weaker_than_the_load_at_rest_cannot_start():
    run = mechsim.true_motion(driven(rotor(loads=BRAKE), torque=3), 1)
    assert (run.ending, run.time[-1]) == ("stall", 0)


def test_a_cylinder_runs_to_the_end_of_its_stroke():
    run = mechsim.true_motion(driven(reference.mechanism("boom"), torque=60_000), 10)
    assert (run.ending, run.coordinate[-1]) == ("end", pytest.approx(0.5))


def test_a_mechanism_without_inertia_has_no_true_motion():
    with pytest.raises(mechsim.MechanismError, match="reduced inertia is zero"):
        mechsim.true_motion(slider_crank(), 1)


@pytest.mark.parametrize("wrong", [{"duration": 0}, {"speed": math.nan}, {"flywheel": -1}, {"at": math.inf}])
def test_a_senseless_start_is_refused(wrong):
    with pytest.raises(mechsim.InputError):
        mechsim.true_motion(rotor(), **{"duration": 1} | wrong)
