import math
from dataclasses import replace

import pytest

from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.core.errors import InputError, NotApplicableError
from mechsim.dynamics.cycle_loads import driver_loads, hinge_loads
from mechsim.dynamics.masses import center_of, inertia_of, with_uniform_masses
from mechsim.model import Link, Load
from tests import reference
from tests.machines import rotor, slider_crank
from tests.mechanisms import linkage


def test_a_wrist_pin_swings_with_the_rod_and_bears_most_at_its_steepest():
    duty = hinge_loads(analyse(slider_crank()).cycle_forces(None), "B")
    assert (duty.swing, duty.revolves) == (pytest.approx(2 * math.asin(1 / 3)), False)
    assert duty.peak == pytest.approx(1000 / math.cos(math.asin(1 / 3)))
    assert duty.speed == pytest.approx(2 * duty.swing, rel=1e-4)
    assert duty.peak_speed == pytest.approx(math.tau / 3)


@pytest.mark.parametrize("rpm", [120, -120])
def test_a_load_for_a_quarter_turn_gives_its_means(rpm):
    quarter = ((0, 1), (90, 1), (90, 0), (360, 0))
    analysis = analyse(
        rotor(rpm=rpm, loads={"cut": Load("crank", "O", (0, 800), -math.copysign(40, rpm), table=quarter)})
    )
    hinge, driver = hinge_loads(analysis.cycle_forces(None), "O"), driver_loads(analysis.cycle_forces(None), "motor")
    assert (hinge.peak, hinge.mean, hinge.cubic_mean) == pytest.approx((800, 200, 800 / 4 ** (1 / 3)), rel=1e-5)
    assert hinge.revolves
    assert (driver.speed, driver.mean_power) == pytest.approx((2 * math.tau, 20 * math.tau), rel=1e-5)
    assert (driver.mean_torque, driver.rms_torque, driver.peak_torque) == pytest.approx((10, 20, 40), rel=1e-5)


def test_a_hinge_with_no_finite_duty_says_why():
    with pytest.raises(NotApplicableError, match="undetermined"):
        hinge_loads(analyse(reference.mechanism("coupled-wheels")).cycle_forces(None), "A")
    for name, link in (("parallelogram", "follower"), ("triple-rocker", "output")):
        with pytest.raises(NotApplicableError, match="no bound"):
            hinge_loads(
                analyse(replace(reference.mechanism(name), loads={"out": Load(link, moment=1.0)})).cycle_forces(None),
                "A",
            )
    with pytest.raises(InputError, match="not a hinge"):
        hinge_loads(analyse(rotor()).cycle_forces(None), "A")


@pytest.mark.parametrize(
    ("places", "inertia", "center"),
    [
        ([0, 300], 0.3**2 / 12, 150),
        ([0, 100, 200, 400], 0.4**2 / 12, 200),
        ([0, 300, 400j], (0.3**2 + 0.4**2 + 0.5**2) / 36, 100 + 400j / 3),
        ([0, 400 + 200j, 400, 200j, 200 + 100j, 50 + 50j], (0.4**2 + 0.2**2) / 12, 200 + 100j),
        ([0], 0, 0),
    ],
)
def test_uniform_bars_and_plates_have_their_textbook_inertia(places, inertia, center):
    points = {f"P{index}": place for index, place in enumerate(places)}
    bare = linkage(points, "crank P0", frame="P0", crank=" ".join(points))
    geometry = assemble(
        replace(bare, unit="mm", links={**bare.links, "crank": Link(tuple(points), mass=3.0, uniform=True)})
    )
    assert (inertia_of(geometry, "crank"), center_of(geometry, "crank")) == pytest.approx((3 * inertia, center / 1000))


def test_uniform_masses_go_only_to_the_links_that_have_none():
    press = reference.mechanism("briquetting-press")
    links = check(with_uniform_masses(assemble(press))).links
    assert [name for name in links if links[name] != press.links[name]] == ["block", "rod"]
    assert links["rod"].mass > 0
