import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.core.arrays import cross, dot
from mechsim.dynamics.masses import center_of
from mechsim.kinematics import Solver
from mechsim.model import FRAME, Damper, Driver, Gear, Hinge, Load, Slider, Spring
from mechsim.views.notes import notes
from tests import reference
from tests.machines import changed, driven, slider_crank
from tests.mechanisms import KINDS, build, linkage, mechanisms, ordinary_positions


def with_friction(mechanism, share=1.0):
    pins = {point: Hinge(0.01, 0.1 * share) for point, links in mechanism.holders.items() if len(links) > 1}
    sliders, slots = (
        {k: replace(v, friction=0.05 * share) for k, v in t.items()} for t in (mechanism.sliders, mechanism.slots)
    )
    return replace(mechanism, hinges=pins, sliders=sliders, slots=slots)


def assert_newton_and_power(mechanism, may_jam=False):
    """Newton's and Euler's laws on every link, and the balance of power, from the kinematics alone.

    Returns which positions were checked: all of them, unless the mechanism `may_jam`.
    """
    at = ordinary_positions(Solver(assemble(mechanism)))
    found, motion = mechsim.forces(mechanism, at=at), mechsim.solve(mechanism, at=at)
    torque, driver, free = found.effort["motor"], mechanism.drivers["motor"], ~found.self_locking
    assert may_jam or free.all()
    assert np.isnan(torque[~free]).all()
    power = torque * driver.rpm * math.pi / 30 - found.friction_loss
    scale = 1 + sum(abs(side.vector) for sides in found.reactions.values() for side in sides.values())
    for name, link in mechanism.links.items():
        if name == FRAME:
            continue
        center, velocity, acceleration = motion.jet_on(name, center_of(motion.geometry, name))
        _, omega, epsilon = motion.spin(name)
        force = link.mass * (-1j * mechanism.gravity - acceleration)
        moment = -link.inertia * epsilon
        for load in (load for load in mechanism.loads.values() if load.link == name):
            push = complex(*(load.force or (0, 0)))
            force = force + push
            moment = moment + (load.moment or 0) + (cross(motion.jet(load.point)[0] - center, push) if push else 0)
        power = power + dot(force, velocity) + moment * omega
        moment = moment + torque * (name == driver.link)
        for side in (sides[name] for sides in found.reactions.values() if name in sides):
            force = force + side.vector
            moment = moment + side.moment + cross(side.point @ [1, 1j] - center, side.vector)
        assert (abs(force) < 1e-8 * scale)[free].all(), name
        assert (abs(moment) < 1e-7 * scale)[free].all(), name
    assert (abs(power) < 1e-6 * scale)[free].all()
    return free


@settings(max_examples=40)
@given(mechanisms())
def test_every_link_of_a_random_mechanism_is_in_equilibrium_and_power_balances(mechanism):
    assert_newton_and_power(mechanism)


@settings(max_examples=25)
@given(mechanisms(most=3))
def test_with_friction_too_and_the_losses_make_up_the_power(mechanism):
    assert_newton_and_power(with_friction(mechanism, 1e-3))


def test_everyday_friction_jams_few_positions_and_the_rest_are_in_equilibrium():
    kinds = [[KINDS[seed % len(KINDS)], KINDS[seed // 5]] for seed in range(40)]
    free = [assert_newton_and_power(with_friction(build(*each).mechanism()), True) for each in enumerate(kinds)]
    assert np.concatenate(free).mean() > 0.9


def test_slider_crank_has_the_textbook_rod_force_side_thrust_and_torque():
    phi = np.radians([20, 75, 140, 250])
    found = mechsim.forces(slider_crank(), at=np.degrees(phi))
    beta = np.arcsin(np.sin(phi) / 3)
    assert abs(found.reactions["A"]["rod"].vector) == pytest.approx(1000 / np.cos(beta))
    assert found.reactions["bore"]["piston"].force[:, 1] == pytest.approx(1000 * np.tan(beta))
    assert found.effort["motor"] == pytest.approx(-100 * np.sin(phi + beta) / np.cos(beta))


def test_a_couple_on_a_piston_moves_the_line_of_its_side_thrust():
    found = mechsim.forces(slider_crank(load=Load("piston", "B", (-1000, 0), moment=-7.0)), at=[90, 0])
    assert found.offset("bore")[0] == pytest.approx(7.0 / (1000 * math.tan(math.asin(1 / 3))))
    assert np.isnan(found.offset("bore")[1])


@pytest.mark.parametrize("internal", [False, True])
@pytest.mark.parametrize("moment", [30.0, -30.0])
def test_a_mesh_pushes_along_the_line_of_action_and_always_parts_the_teeth(internal, moment):
    gears = {"mesh": Gear(("crank", "wheel"), ("O", "P"), (20, 60), internal)}
    points = {"O": 0, "A": 0.02j, "P": 0.2, "B": 0.2 + 0.05j}
    pair = linkage(
        points, frame="O P", crank="O A", wheel="P B", gears=gears, loads={"out": Load("wheel", moment=moment)}
    )
    found = mechsim.forces(pair, at=[100])
    radius = 0.3 if internal else 0.15
    on_wheel = found.reactions["mesh"]["wheel"]
    assert on_wheel.point[0] == pytest.approx([0.2 - radius, 0])
    radial = abs(moment) / radius * math.tan(math.radians(20))
    assert on_wheel.force[0] == pytest.approx([-radial if internal else radial, moment / radius])
    assert found.reactions["P"]["wheel"].force[0] == pytest.approx(-on_wheel.force[0])
    assert found.effort["motor"][0] == pytest.approx(moment / 3 * (-1 if internal else 1))


def test_a_planet_shares_its_tooth_force_between_sun_and_ring():
    found = mechsim.forces(reference.mechanism("planetary"), at=[0])
    for mesh in ("sun-planet", "planet-ring"):
        assert abs(found.reactions[mesh]["planet"].vector[0]) == pytest.approx(500 / math.cos(math.radians(20)))


def test_three_parallel_cranks_leave_every_pin_undetermined_but_not_the_effort():
    found = mechsim.forces(reference.mechanism("coupled-wheels"), at=[30])
    assert set(found.undetermined) == {"O1", "O2", "O3", "A", "B", "C"}
    assert np.isnan(found.reactions["B"]["rod"].force).all()
    assert found.effort["motor"][0] == pytest.approx(9.81 * (3 * 2 * 0.05 + 4 * 0.1) * math.cos(math.radians(30)))
    assert "O2" in notes(found)[0]


def test_a_piston_in_two_guides_leaves_only_the_guides_undetermined():
    single = slider_crank()
    double = replace(single, sliders={**single.sliders, "gland": Slider("piston", "frame", "B", angle=0)})
    found, wanted = (mechsim.forces(mechanism, at=[40, 200]) for mechanism in (double, single))
    assert found.undetermined == ("bore", "gland")
    assert found.reactions["O"]["crank"].force == pytest.approx(wanted.reactions["O"]["crank"].force)
    assert found.effort["motor"] == pytest.approx(wanted.effort["motor"])


def test_a_flat_parallelogram_has_an_effort_but_no_reactions():
    loaded = replace(reference.mechanism("parallelogram"), loads={"out": Load("follower", moment=-5.0)})
    found = mechsim.forces(loaded, at=[90, 179.99, 180, 360])
    assert found.effort["motor"] == pytest.approx(5.0)
    assert np.isfinite(found.reactions["O1"]["crank"].vector).tolist() == [True, True, False, False]
    assert "180°" in notes(found)[0]


def test_two_drivers_keep_their_efforts_at_a_change_point():
    base = reference.mechanism("parallelogram")
    both = replace(
        base,
        points={**base.points, "T": (0.5, 0.2)},
        links={**base.links, "arm": mechsim.model.Link(("B", "T"))},
        drivers={**base.drivers, "wrist": Driver("arm", "B", 60, base="coupler")},
        loads={"out": Load("follower", moment=-5.0), "tip": Load("arm", "T", (0, -1e-9))},
    )
    assert mechsim.forces(both, at=[180]).effort["motor"] == pytest.approx(5.0, rel=1e-5)


def test_an_idle_roller_in_a_slot_passes_on_the_force_of_a_plain_pin():
    plain = reference.mechanism("pin-in-slot")
    rolled = replace(plain, links={**plain.links, "roller": mechsim.model.Link(("A",))})
    rolled = changed(rolled, "slots", "slot", link="roller")
    found, wanted = (mechsim.forces(mechanism, steps=7) for mechanism in (rolled, plain))
    assert found.reactions["A"]["crank"].force == pytest.approx(wanted.reactions["slot"]["crank"].force)


def test_a_spring_and_a_damper_on_a_piston_pull_with_stretch_and_speed():
    ends = {"links": ("piston", FRAME), "points": ("B", "O")}
    parts = {
        "springs": {"s": Spring(**ends, stiffness=500, free_length=250)},
        "dampers": {"d": Damper(**ends, damping=40)},
    }
    mechanism = replace(slider_crank(100, 300, -90, load=Load("piston", "B", (0, 0)), **parts), unit="mm")
    piston = mechsim.solve(mechanism, at=[70]).points["B"]
    pull = 500 * (piston.position[0, 0] - 0.25) + 40 * piston.velocity[0, 0]
    assert mechsim.forces(mechanism, at=[70]).reactions["B"]["piston"].force[0, 0] == pytest.approx(pull)


def test_an_unbalanced_crank_shakes_the_frame_with_its_centrifugal_force():
    crank = changed(linkage({"O": 1, "A": 1.1}, frame="O", crank="O A"), "links", "crank", mass=3.0, center="A")
    found = mechsim.forces(crank, at=[90])
    assert found.shaking_force[0] == pytest.approx([0, 0.3 * math.tau**2])
    assert found.shaking_moment[0] == pytest.approx(0)


def test_shaking_is_what_the_pairs_and_the_driver_do_to_the_frame():
    mechanism = replace(reference.mechanism("compressor"), gravity=0, loads={})
    found = mechsim.forces(mechanism, steps=9)
    sides = [sides[FRAME] for sides in found.reactions.values() if FRAME in sides]
    assert found.shaking_force == pytest.approx(sum(side.force for side in sides))
    moment = sum(side.moment + cross(side.point @ [1, 1j], side.vector) for side in sides) - found.effort["motor"]
    assert found.shaking_moment == pytest.approx(moment)


def test_a_driver_at_rest_holds_the_static_load():
    found = mechsim.forces(driven(reference.mechanism("boom"), speed=0), at=[0.15])
    assert found.effort["cylinder"] == pytest.approx(
        -mechsim.reduced_model(reference.mechanism("boom"), at=[0.15]).moment
    )


def test_limit_and_unreachable_positions_have_no_forces():
    rocker = replace(reference.mechanism("triple-rocker"), loads={"out": Load("output", moment=1.0)})
    limit = Solver(assemble(rocker)).cycle.stop
    found = mechsim.forces(rocker, at=[0, limit, limit + 5])
    assert np.isfinite(found.effort["motor"]).tolist() == [True, False, False]
