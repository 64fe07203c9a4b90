import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.dynamics.cycle_loads import losses
from mechsim.model import Driver, Hinge, Load, Slider
from mechsim.views.notes import notes
from tests import reference
from tests.machines import rotor, slider_crank
from tests.mechanisms import linkage


def ramp(degrees, friction, speed):
    """A block of 100 N that a cylinder moves up or down a slope."""
    return linkage(
        {"B": 0},
        drive=None,
        frame="",
        block="B",
        sliders={"slope": Slider("block", "frame", "B", angle=degrees, friction=friction)},
        drivers={"push": Driver(slider="slope", speed=speed, range=(0, 1))},
        loads={"weight": Load("block", "B", (0, -100))},
    )


@pytest.mark.parametrize("rpm", [60, -60])
def test_a_loaded_journal_takes_its_friction_circle_times_the_load(rpm):
    wheel = rotor(rpm=rpm, hinges={"O": Hinge(20, 0.1)}, loads={"belt": Load("crank", "O", (300, 400))})
    found = mechsim.forces(replace(wheel, unit="mm"), steps=3)
    assert found.effort["motor"] == pytest.approx(math.copysign(0.02 * 0.1 * 500, rpm))
    assert found.friction_loss == pytest.approx(math.tau)


def test_a_piston_rubs_with_the_side_thrust_that_its_own_friction_raises():
    found = mechsim.forces(slider_crank(friction=0.2), at=[270])
    slope = math.tan(math.asin(1 / 3))
    assert found.effort["motor"][0] == pytest.approx(0.1 * 1000 / (1 - 0.2 * slope))


def test_a_ramp_has_the_efficiency_of_an_inclined_plane():
    alpha, rho = math.radians(30), math.atan(0.2)
    found = losses(analyse(ramp(30, 0.2, 0.5)).cycle_forces(None))
    assert found.efficiency == pytest.approx(math.sin(alpha) * math.cos(rho) / math.sin(alpha + rho))
    assert found.powers == {"slope": pytest.approx(0.2 * 100 * math.cos(alpha) * 0.5)}


@pytest.mark.parametrize(("degrees", "holds"), [(10, True), (13, False)])
def test_a_ramp_flatter_than_the_angle_of_friction_holds_its_load(degrees, holds):
    assert losses(analyse(ramp(degrees, 0.2, -0.5)).cycle_forces(None)).holds is holds


def test_a_short_rod_jams_the_piston_once_it_is_inside_the_cone_of_friction():
    mechanism = slider_crank(rod=0.11, friction=0.8, load=Load("piston", "B", (-1000, 0), when="opposing"))
    at = np.arange(181.0, 360)
    found = mechsim.forces(mechanism, at=at)
    steep = np.tan(np.arcsin(abs(np.sin(np.radians(at))) / 1.1)) > 1 / 0.8
    assert (found.self_locking == steep).all()
    assert (np.isnan(found.effort["motor"]) == steep).all()
    assert "Self-locking at 240° … 300°" in notes(found)[0]
    with pytest.raises(mechsim.MechanismError, match="Self-locking") as caught:
        mechsim.flywheel(mechanism)
    assert set(caught.value.links) == {"rod", "piston"}


def test_the_driving_moment_covers_the_friction_too():
    wheel = rotor(hinges={"O": Hinge(0.02, 0.1)}, loads={"belt": Load("crank", "O", (0, 500), moment=-4.0)})
    assert mechsim.flywheel(wheel).driving_moment == pytest.approx(5.0)
    assert mechsim.reduced_model(replace(wheel, hinges={}), at=[0]).moment == pytest.approx(-4.0)


def test_redundant_pins_that_rub_are_estimated_and_not_taken_for_jammed():
    wheels = reference.mechanism("coupled-wheels")
    found = mechsim.forces(replace(wheels, hinges=dict.fromkeys(wheels.points, Hinge(0.006, 0.1))), steps=720)
    assert not found.self_locking.any()
    assert found.effort["motor"] == pytest.approx(found.lever_effort)
    assert (found.friction_loss > 0).all()


@pytest.mark.parametrize(("friction", "jams"), [(0.1, False), (0.7, True)])
def test_a_wedge_lifts_with_the_textbook_force_or_jams(friction, jams):
    sliders = {
        "floor": Slider("wedge", "frame", "W", angle=0),
        "face": Slider("post", "wedge", "P", angle=-30, friction=friction),
        "bush": Slider("post", "frame", "P", angle=90, friction=friction),
    }
    parts = {"drivers": {"push": Driver(slider="floor", speed=0.1)}, "loads": {"Q": Load("post", "P", (0, -100))}}
    found = mechsim.forces(
        linkage({"W": 0, "P": 0.1j}, None, frame="", wedge="W", post="P", sliders=sliders, **parts), at=[0.01]
    )
    slope = math.tan(math.radians(30) + math.atan(friction))
    assert found.self_locking[0] == jams
    assert found.effort["push"][0] == pytest.approx(
        math.nan if jams else 100 * slope / (1 - friction * slope), nan_ok=True
    )
