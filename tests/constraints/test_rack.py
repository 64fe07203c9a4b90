"""A rack and pinion, and a wheel on a rail, against closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim import Driver, Load, Rack, Slider
from mechsim.analysis import analyse
from mechsim.constraints.checks import check
from mechsim.editing.names import rename
from mechsim.editing.removal import delete
from mechsim.editing.scaling import in_unit
from mechsim.model import Ref
from tests.mechanisms import linkage


def table(side=1, rpm=60, **more):
    """A pinion of radius 0.1 that drives a level rack below it, or for `side` -1 above it."""
    parts = {
        "sliders": {"guide": Slider("rack", "frame", "B", angle=0)},
        "racks": {"mesh": Rack("pinion", "P", "guide")},
    }
    points = {"P": 0.1j * side, "B": 0.5}
    return linkage(points, "pinion P", rpm, frame="P", pinion="P", rack="B", **parts | more)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("rpm", [60, -60])
def test_a_pinion_moves_its_rack_by_the_arc_and_is_pushed_off_it(side, rpm):
    mechanism = table(side, rpm, loads={"work": Load("rack", "B", (-1000, 0))})
    slide = mechsim.solve(mechanism, at=[90, -720]).sliders["guide"]
    assert slide.travel == pytest.approx(side * 0.1 * np.radians([90, -720]))
    assert slide.velocity == pytest.approx(side * 0.1 * rpm * math.pi / 30)
    forces = mechsim.forces(mechanism, at=[40])
    assert forces.effort["motor"] == pytest.approx(side * 100)
    apart = -side * 1000 * math.tan(math.radians(20))
    assert forces.reactions["mesh"]["rack"].force[0] == pytest.approx([1000, apart])
    assert forces.reactions["mesh"]["rack"].point[0] == pytest.approx([0, 0], abs=1e-12)


def test_a_rack_with_no_end_is_swept_by_one_size_each_way():
    analysis = analyse(table())
    assert analysis.sweep.sliders["guide"].travel[[0, -1]] == pytest.approx(np.array([-1, 1]) * analysis.geometry.size)


def test_a_wheel_on_a_rail_draws_a_cycloid():
    parts = {"sliders": {"rail": Slider("cart", "frame", "B", angle=0)}, "racks": {"roll": Rack("wheel", "C", "rail")}}
    parts["drivers"] = {"push": Driver(slider="rail", speed=2.0)}
    cart = linkage({"B": 1, "C": 0.3j, "T": 0}, None, frame="", cart="B C", wheel="C T", **parts)
    turn = np.array([0.5, 2, 7])
    place, _, acceleration = mechsim.solve(cart, at=0.3 * turn).jet("T")
    assert place == pytest.approx(0.3 * (turn - np.sin(turn)) + 0.3j * (1 - np.cos(turn)))
    assert abs(acceleration) == pytest.approx(2**2 / 0.3)


@pytest.mark.parametrize(
    ("changes", "place", "cause"),
    [
        ({"slider": "gide"}, "slider", "Did you mean “guide”"),
        ({"link": "rack", "center": "B"}, "link", "a third link"),
        ({"center": "B"}, "center", "does not hold"),
        ({"pressure_angle": 90}, "pressure_angle", "less than 90"),
    ],
)
def test_a_wrong_rack_is_refused_at_its_key(changes, place, cause):
    with pytest.raises(mechsim.InputError, match=cause) as caught:
        table(racks={"mesh": replace(Rack("pinion", "P", "guide"), **changes)})
    assert caught.value.place == ("racks", "mesh", place)


def test_a_wheel_needs_a_radius_and_a_carrier():
    with pytest.raises(mechsim.InputError, match="no radius"):
        table(side=0)
    with pytest.raises(mechsim.InputError, match="no carrier"):
        check(replace(table(), links={**table().links, "frame": mechsim.Link(())}))


def test_edits_follow_from_the_declarations():
    renamed = rename(rename(table(), Ref("sliders", "guide"), "bed"), Ref("points", "P"), "Q")
    assert renamed.racks["mesh"] == Rack("pinion", "Q", "bed")
    assert not delete(table(), [Ref("sliders", "guide")]).racks
    assert mechsim.solve(in_unit(table(), "mm"), at=[180]).sliders["guide"].travel == pytest.approx(0.1 * math.pi)
