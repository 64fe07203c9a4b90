"""Drivers with an acceleration, or with a motion in phases."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechsim
from mechsim import Load
from mechsim.analysis import analyse
from mechsim.constraints.laws import LAWS
from mechsim.constraints.programme import Programme
from mechsim.core.arrays import dot
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.dynamics.cycle_loads import driver_loads
from mechsim.dynamics.masses import center_of, inertia_of, massive
from mechsim.editing.driving import make_steady, reverse_driver, set_motion
from mechsim.editing.posing import carried_back, placement_at, posed
from mechsim.files import dumps, loads
from mechsim.model.parts import Phase
from tests import reference
from tests.files.samples import DRIVERS, with_part
from tests.mechanisms import mechanisms

BOOM = reference.mechanism("boom-out-and-back")
laws = st.sampled_from(list(LAWS))


def boom_with(*phases):
    return set_motion(BOOM, "lift", phases)


def kinetic_power(motion):
    """The rate of the kinetic energy."""
    geometry, power = motion.geometry, 0.0
    for name, link in massive(geometry.mechanism).items():
        _, velocity, acceleration = motion.jet_on(name, center_of(geometry, name))
        spin = motion.links[name]
        power += link.mass * dot(velocity, acceleration) + inertia_of(geometry, name) * spin.omega * spin.epsilon
    return power


@settings(max_examples=20)
@given(mechanisms(most=3), laws, laws, st.sampled_from([0.4, 1, 2.5]))
def test_a_programme_agrees_with_differences_in_time_and_the_balance_of_power(mechanism, out, back, ratio):
    steady = analyse(mechanism).solver
    low, high = (end - steady.drive.drawn for end in steady.cycle.reach)
    by = min(high / 2, 150) if high > -low else max(low / 2, -150)
    phases = (Phase(0.7, by, out, ratio), Phase(0.2), Phase(0.4, -by, back))
    analysis = analyse(set_motion(mechanism, "motor", phases))
    solver, time, step = analysis.solver, np.array([0.13, 0.41, 0.8, 1.03, 1.21, 1.63]), 1e-6
    assert (solver.cycle.closed, solver.cycle.stop) == (True, pytest.approx(1.3))
    before, now, after = (solver.at_times(time + shift) for shift in (-step, 0, step))
    angle, speed = Programme(phases)(time, 2)
    same_angles = steady.at(steady.drive.drawn + angle)
    for point in mechanism.points:
        jet, slopes = now.jet(point), (after.jet(point) - before.jet(point))[:2] / (2 * step)
        assert jet[0] == pytest.approx(same_angles.jet(point)[0], abs=1e-8)
        assert (abs(slopes - jet[1:]).max(axis=1) <= 1e-5 * (abs(jet[1:]).max(axis=1) + 1)).all()
    forces = analysis.forces_at(solver.at_times(time, analogs=True))
    loads_power = sum(action.reduced for action in forces.actions if action.source != "inertia")
    supplied = forces.effort["motor"] * np.radians(speed) + loads_power + forces.reduced_friction
    assert supplied == pytest.approx(kinetic_power(now), rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("law", LAWS)
def test_a_cylinder_is_followed_across_every_kind_of_jump(law):
    phases = (Phase(0.3), Phase(1, 150, law), Phase(0.01, -250, law), Phase(0.5), Phase(2, 100, law))
    motion = analyse(boom_with(*phases)).solver.at_times(time := np.arange(-100, 800) / 100)
    slider = motion.sliders["cylinder"]
    got = np.array([slider.travel, slider.velocity, slider.acceleration])
    assert got == pytest.approx(Programme(phases)(time) / 1000, abs=1e-8)
    assert (motion.jet("A")[0].real > 0).all()


def test_a_programme_that_does_not_return_stays_at_its_end():
    analysis = analyse(boom_with(Phase(2, 120, "constant-velocity")))
    cycle, motion = analysis.solver.cycle, analysis.solver.at_times([-5, 1, 2, 1000])
    assert (cycle.start, cycle.stop, cycle.closed, analysis.doubts) == (0, 2, False, [])
    assert motion.sliders["cylinder"].travel == pytest.approx([0, 0.06, 0.12, 0.12])
    assert motion.sliders["cylinder"].velocity == pytest.approx([0, 0.06, 0, 0])


def test_a_programme_that_drives_into_a_limit_position_says_when():
    analysis = analyse(boom_with(Phase(4, 400, "constant-velocity"), Phase(1, -400, "cubic")))
    assert analysis.solver.cycle.stop == pytest.approx(2)
    assert analysis.doubts == ["At 2 s the drivers push the mechanism into a limit position, so it stops short of 5 s."]
    assert analysis.solver.at_times([1.9, 2.1]).reachable.tolist() == [True, False]


def test_the_cycle_is_the_common_period_or_runs_to_the_last_end():
    def cycle(*phases):
        found = analyse(set_motion(loads(DRIVERS), "swing", phases)).solver.cycle
        return found.stop, found.closed

    assert cycle(Phase(1, 30, "cubic"), Phase(2, -30, "cubic")) == (6, True)
    assert cycle(Phase(3, 30, "cubic")) == (3, False)


def test_a_steady_driver_keeps_its_speed_and_acceleration_beside_a_programme():
    motion = mechsim.solve(loads(DRIVERS), time=[0.5, 1.25])
    assert motion.time.tolist() == motion.at.tolist() == [0.5, 1.25]
    assert motion.links["arm"].angle == pytest.approx(np.pi * motion.time)
    assert motion.links["arm"].epsilon == pytest.approx(-2)
    assert motion.sliders["reach"].travel[1] == pytest.approx(0.04)


def test_gears_follow_a_programme():
    planetary = mechsim.load("planetary")
    phases = (Phase(1, 500, "harmonic"), Phase(1, -500, "cubic"))
    analysis = analyse(set_motion(planetary, next(iter(planetary.drivers)), phases))
    assert analysis.solver.cycle.closed
    assert np.degrees(np.ptp(analysis.sweep.links["carrier"].angle)) == pytest.approx(100)


@pytest.mark.parametrize("name", ["five-bar", "boom", "parallelogram"])
def test_each_driver_has_its_own_acceleration_in_the_motion_and_the_forces(name):
    plain = mechanism = replace(reference.mechanism(name), loads={}, gravity=0.0)
    for link in list(mechanism.links)[1:]:
        plain = mechanism = with_part(mechanism, "links", link, mass=2.0, inertia=0.1)
    for number, driver in enumerate(mechanism.drivers, 1):
        mechanism = with_part(mechanism, "drivers", driver, acceleration=7.0 * (-number) ** number)
    motion, forces = mechsim.solve(mechanism, time=[0.01]), mechsim.forces(mechanism, time=[0.01])
    for key, driver in mechanism.drivers.items():
        got = motion.links[driver.link].epsilon if driver.turns else motion.sliders[driver.slider].acceleration
        assert got == pytest.approx(mechanism.acceleration(key))
    supplied = sum(effort * mechanism.speed(key) for key, effort in forces.effort.items())
    assert supplied == pytest.approx(kinetic_power(motion))
    assert forces.motion.jet(point := list(plain.points)[-1]) == pytest.approx(
        mechsim.forces(plain, time=[0.01]).motion.jet(point)
    )


def test_an_acceleration_leaves_the_reduced_model_and_the_flywheel_alone():
    shaper = mechsim.load("shaper")
    starting = with_part(shaper, "drivers", "motor", acceleration=50.0)
    assert mechsim.flywheel(starting).inertia == mechsim.flywheel(shaper).inertia
    inertia = mechsim.reduced_model(starting, at=[40]).inertia
    more = mechsim.forces(starting, at=[40]).effort["motor"] - mechsim.forces(shaper, at=[40]).effort["motor"]
    assert more == pytest.approx(50 * inertia)


def test_loads_and_friction_follow_the_real_direction():
    def effort(**parts):
        bare = replace(BOOM, gravity=0.0, **parts)
        return mechsim.forces(with_part(bare, "links", "boom", mass=0.0, inertia=0.0), time=[1, 2.5, 3.75]).effort[
            "lift"
        ]

    resisted = effort(loads={"drag": Load("boom", working=100.0, returning=100.0)})
    assert np.sign(resisted).tolist() == [1, 0, -1]
    assert effort(loads={"drag": Load("boom", moment=-100.0, when="opposing")}) == pytest.approx([resisted[0], 0, 0])
    tables = Load("boom", moment=-100.0, table=((0, 1), (120, 1)), return_table=((0, -1), (120, -1)))
    assert effort(loads={"drag": tables})[::2] == pytest.approx(resisted[::2])
    rubbing = replace(BOOM, hinges={"O": mechsim.Hinge(30, 0.2)})
    more = np.subtract(*(mechsim.forces(each, time=[1, 2.5, 3.75]).effort["lift"] for each in (rubbing, BOOM)))
    assert np.sign(more.round(9)).tolist() == [1, 0, -1]


def test_the_forces_are_sampled_on_both_sides_of_each_jump_and_do_no_net_work():
    forces = analyse(BOOM).cycle_forces(None)
    before, after = (forces.effort["lift"][abs(forces.at - 3.75 - side).argmin()] for side in (-1e-5, 1e-5))
    assert [before, after] == pytest.approx(mechsim.forces(BOOM, time=[3.75 - 1e-7, 3.75]).effort["lift"], rel=1e-5)
    found = driver_loads(forces, "lift")
    assert found.speed == pytest.approx(0.16)
    assert abs(found.mean_power) < 1e-4 * found.peak_power


def test_the_reduced_model_says_why_it_does_not_apply():
    for function in (mechsim.reduced_model, mechsim.flywheel):
        with pytest.raises(NotApplicableError, match="“lift” has a motion in phases"):
            function(BOOM)


def test_a_range_that_cuts_another_short_is_told_of():
    both = reference.mechanism("five-bar")
    for name, reach in zip(both.drivers, (2, 40), strict=True):
        drawn = both.drawn_coordinate(both.drivers[name])
        both = with_part(both, "drivers", name, range=(drawn - reach, drawn + reach))
    assert "give it a motion in phases" in analyse(both).doubts[0]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('slider = "reach"', 'slider = "reach"\nspeed = 1', "speed"),
        ('slider = "reach"', 'slider = "reach"\nrange = [0, 1]', "range"),
        ("over = 0.5 }", "over = 0 }", "motion.2.over"),
        ('"parabolic"', '"parabola"', "parabolic"),
    ],
)
def test_a_faulty_motion_is_refused_with_its_cause(old, new, cause):
    with pytest.raises(InputError, match=cause):
        loads(DRIVERS.replace(old, new))


def test_phases_are_saved_as_they_are_typed():
    assert dumps(replace(loads(DRIVERS))).endswith(DRIVERS[DRIVERS.index("motion = [") :])


def test_an_edit_in_mid_motion_is_carried_back_to_the_drawn_pose():
    excavator = mechsim.load("excavator")
    solver = analyse(excavator).solver
    back, time = carried_back(posed(placement_at(solver, 5.5)), solver, 5.5)
    assert (time, back.drivers) == (5.5, excavator.drivers)
    assert np.array(list(back.points.values())) == pytest.approx(np.array(list(excavator.points.values())), abs=1e-4)


def test_a_programme_is_reversed_or_made_steady():
    assert [phase.by for phase in reverse_driver(BOOM, "lift").drivers["lift"].motion] == [-120, 0, 120]
    assert make_steady(BOOM, "lift").drivers["lift"] == mechsim.Driver(slider="cylinder", speed=60)


def test_commands_take_times(run):
    got = run("solve", "crank-rocker", "--time=0.25,500ms", "--json").json
    rpm = mechsim.load("crank-rocker").drivers["motor"].rpm
    assert got["time"] == [0.25, 0.5]
    assert got["at"][1] - got["at"][0] == pytest.approx(0.25 * 6 * rpm)
    assert run("forces", reference.path("boom-out-and-back"), "--at=1", "--json").json["time"] == [1]


def test_rounding_does_not_choose_a_table_in_a_dwell():
    load = Load("boom", moment=1.0, table=((0, 1), (120, 0)), return_table=((0, 5), (120, 5)))
    forces = mechsim.forces(replace(BOOM, loads={"push": load}), time=np.linspace(2, 2.99, 50))
    assert not next(action.moment for action in forces.actions if action.source == "load").any()


def test_a_short_phase_shows_in_the_overview():
    sweep = analyse(boom_with(Phase(10), Phase(0.02, 100, "cubic"), Phase(1, -100, "cubic"))).sweep
    assert sweep.sliders["cylinder"].velocity.max() == pytest.approx(1.5 * 0.1 / 0.02, rel=0.01)


@pytest.mark.parametrize("law", ["constant-velocity", "parabolic"])
def test_continuation_steps_across_the_jumps_of_a_programme(law, monkeypatch):
    phases = (Phase(0.3), Phase(1, 200, law), Phase(0.4), Phase(0.5, -200, law))
    mechanism, time = set_motion(mechsim.load("crank-rocker"), "motor", phases), np.arange(0.013, 3, 0.05)
    closed = mechsim.solve(mechanism, time=time).jet("B")
    monkeypatch.setattr("mechsim.kinematics.chain.DYADS", {})
    solver = analyse(mechanism).solver
    assert solver.cycle.closed
    assert solver.at_times(time).jet("B") == pytest.approx(closed, abs=1e-9)


@pytest.mark.parametrize(
    ("rpm", "seconds", "closed"), [(20, 6, True), (-45, 4, True), (1, 60, True), (31.7, 2, False), (0.01, 2, False)]
)
def test_a_steady_crank_counts_in_the_common_period(rpm, seconds, closed):
    cycle = analyse(with_part(loads(DRIVERS), "drivers", "swing", rpm=rpm)).solver.cycle
    assert (cycle.stop, cycle.closed) == (seconds, closed)


def test_a_dwell_on_a_change_point_is_refused_with_advice_that_works():
    def dwelling(by):
        phases = (Phase(1, by, "cycloidal"), Phase(1), Phase(1, -by, "cycloidal"))
        return analyse(set_motion(mechsim.load("parallelogram"), "motor", phases))

    assert "dwell fall a little before or after" in str(dwelling(130).problem)
    for by in (129, 129.9, 130.1, 131):
        sweep = dwelling(by).sweep
        assert sweep.links["follower"].omega == pytest.approx(sweep.links["crank"].omega, abs=1e-4)
