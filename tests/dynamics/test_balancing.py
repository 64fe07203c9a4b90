import math

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.constraints.checks import check
from tests import reference
from tests.machines import changed, slider_crank
from tests.mechanisms import four_bar, mechanisms


def shaking(mechanism, at):
    return mechsim.forces(check(mechanism), at=at).shaking_force


@pytest.mark.parametrize("name", ["crank-rocker", "slider-crank", "compressor", "jansen-leg", "triad", "five-bar"])
@pytest.mark.parametrize("share", [1.0, 0.4])
def test_the_built_in_counterweights_cancel_their_share_of_the_shaking_force(name, share):
    mechanism = reference.mechanism(name)
    found = mechsim.balance(mechanism, share)
    before, after = (shaking(m, found.at[::20]) for m in (mechanism, found.mechanism))
    assert found.complete
    assert after == pytest.approx((1 - share) * before, abs=1e-6 * abs(before).max())
    assert found.after[::20] == pytest.approx(after, abs=1e-6 * abs(before).max())


@settings(max_examples=15)
@given(mechanisms(kinds=("RRR", "RRP", "RPR", "triad"), most=2))
def test_any_mechanism_whose_links_all_hang_on_hinges_can_be_balanced(mechanism):
    found = mechsim.balance(mechanism)
    at = found.at[40:-40:40]
    assert abs(shaking(found.mechanism, at)).max() < 1e-4 * abs(shaking(mechanism, at)).max()


def test_a_four_bar_gets_the_classical_counterweights_on_crank_and_rocker():
    mechanism = changed(four_bar(0.1, 0.35, 0.3, 0.4), "links", "coupler", mass=2.0)
    weights = mechsim.balance(mechanism, arm=0.5).counterweights
    assert [(w.link, w.hinge) for w in weights] == [("crank", "O"), ("rocker", "C")]
    # Half the coupler rides on each pin, and is met by twice that at half the radius.
    assert [w.mass for w in weights] == pytest.approx([2, 2])
    assert weights[0].offset == pytest.approx(-0.5 * np.array(mechanism.points["A"]))


def test_a_crank_alone_best_balances_half_the_reciprocating_mass():
    found = mechsim.balance(changed(slider_crank(), "links", "piston", mass=3.0), arm=1, pivoted_only=True)
    assert not found.complete
    assert [w.mass for w in found.counterweights] == pytest.approx([1.5], rel=0.01)


def test_the_ram_of_a_shaper_hangs_on_no_hinge_so_its_shaking_is_only_lessened():
    found = mechsim.balance(reference.mechanism("shaper"))
    assert not found.complete
    assert np.linalg.norm(found.after) < np.linalg.norm(found.before)


def test_counterweights_add_their_own_inertia_and_leave_the_motion_alone():
    mechanism = changed(four_bar(0.1, 0.35, 0.3, 0.4), "links", "crank", mass=2.0, center="A")
    balanced = mechsim.balance(mechanism, arm=0.5).mechanism
    assert balanced.points == mechanism.points
    assert mechsim.reduced_model(balanced, at=[10]).inertia == pytest.approx(2 * 0.1**2 + 4 * 0.05**2)
    assert not mechsim.balance(balanced).counterweights


@pytest.mark.parametrize("wrong", [{"share": 1.5}, {"share": math.nan}, {"arm": 0}])
def test_senseless_choices_are_refused(wrong):
    with pytest.raises(mechsim.InputError):
        mechsim.balance(reference.mechanism("crank-rocker"), **wrong)
