"""The equal shares of reactions that redundant constraints leave undetermined."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechsim
from mechsim.analysis import analyse
from mechsim.core.arrays import cross
from mechsim.model import FRAME, Hinge, Load, Slider
from mechsim.views import forces as forces_view
from mechsim.views.request import Request
from tests import reference
from tests.machines import fault, fault_path, slider_crank
from tests.mechanisms import planetary


def assert_in_equilibrium(found):
    for link in set(found.mechanism.links) - {FRAME}:
        sides = [sides[link] for sides in found.shown_reactions.values() if link in sides]
        actions = [action for action in found.actions if action.link == link]
        force = sum(side.vector for side in sides) + sum(action.force for action in actions)
        moment = sum(side.moment + cross(side.point @ [1, 1j], side.vector) for side in sides)
        moment += sum(action.moment + cross(action.jet[0], action.force) for action in actions)
        moment += found.effort["motor"] * (link == found.mechanism.drivers["motor"].link)
        assert abs(force).max() < 1e-6
        assert abs(moment).max() < 1e-6


def test_three_planets_share_the_load_and_the_released_fields_stay_undetermined(run):
    found = run("forces", fault_path("three-planets"), "--at=0", "--json").json
    share = found["equal_shares"]["sun0"]["planet0"]
    assert share["fx"] + share["fy"] == pytest.approx([60.7, 166.7], abs=0.05)
    assert found["reactions"]["sun0"]["planet0"]["fx"] == [None]
    assert list(found["equal_shares"]) == found["undetermined"]
    assert found["peaks"]["reactions"]["sun0"]["equal_share"]
    assert found["peaks"]["reactions"]["sun0"]["value"] == pytest.approx(500 / 3 / math.cos(math.radians(20)))


def test_the_shares_are_marked_wherever_they_are_shown():
    tables = forces_view.tables(analyse(fault("three-planets")), Request(at=0))
    titles = [table.title for table in tables]
    assert "Equal shares of the undetermined reactions" in titles
    assert all(title.endswith("(equal share)") for title in titles if title.startswith("Reaction in"))
    assert all(row[0].endswith("(equal share)") for row in tables[-1].rows)


@settings(max_examples=12)
@given(st.integers(2, 5), st.integers(0, 10**6))
def test_any_number_of_planets_share_equally(count, seed):
    train = planetary(count, seed)
    found = mechsim.forces(train, at=[0, 77])
    assert_in_equilibrium(found)
    sun, planet = train.gears["sun0"].teeth
    radius = math.hypot(*train.points["P0"]) * sun / (sun + planet)
    wanted = abs(found.effort["motor"]) / radius / count / math.cos(math.radians(20))
    for index in range(count):
        assert found.magnitude(f"sun{index}") == pytest.approx(wanted)


def test_friction_keeps_the_shares_equal():
    train = planetary(3, 1)
    found = mechsim.forces(replace(train, hinges={f"P{k}": Hinge(0.005, 0.1) for k in range(3)}), at=[10])
    assert [found.magnitude(f"sun{k}").item() for k in (1, 2)] == pytest.approx([found.magnitude("sun0").item()] * 2)


def test_two_guides_at_one_point_take_half_each():
    single = slider_crank()
    double = replace(single, sliders={**single.sliders, "twin": Slider("piston", "frame", "B", angle=0)})
    whole, halves = (mechsim.forces(each, at=[40, 200]) for each in (single, double))
    assert set(halves.equal_shares) == {"bore", "twin"}
    assert halves.equal_shares["twin"]["piston"].force == pytest.approx(whole.reactions["bore"]["piston"].force / 2)
    assert whole.equal_shares == {}


def test_the_shares_of_coupled_wheels_are_in_equilibrium_and_unknown_at_a_change_point():
    wheels = reference.mechanism("coupled-wheels")
    wheels = replace(wheels, loads={"out": Load(list(wheels.links)[2], moment=-9.0)})
    assert_in_equilibrium(mechsim.forces(wheels, at=[30, 100, 250]))
    assert np.isfinite(analyse(wheels).cycle_forces(None).magnitude("A")).mean() > 0.9
