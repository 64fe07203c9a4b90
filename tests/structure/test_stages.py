from collections import Counter

import pytest
from hypothesis import given, settings

import mechsim
from mechsim.structure.stages import stages_of
from mechsim.views.structure.tables import stage_formula, stage_text
from tests import reference
from tests.mechanisms import mechanisms
from tests.oddities import oddities

CASES = {name: reference.mechanism(name) for name in reference.NAMES} | oddities()


def stages(mechanism):
    return stages_of(mechanism, mechsim.decompose(mechanism))


@pytest.mark.parametrize("name", CASES)
def test_stages_share_out_all_links_and_pairs(name):
    structure, found = mechsim.decompose(CASES[name]), stages(CASES[name])
    assert Counter(link for stage in found for link in stage.links) == Counter(CASES[name].links.keys() - {"frame"})
    assert sum(stage.lower_pairs for stage in found) == structure.lower_pairs
    assert sum(stage.higher_pairs for stage in found) == structure.higher_pairs
    assert sum(stage.mobility for stage in found) == structure.mobility


@settings(max_examples=25)
@given(mechanisms())
def test_every_group_has_no_mobility_and_as_many_outer_pairs_as_its_order(mechanism):
    driving, *groups = stages(mechanism)
    assert (driving.kind, driving.mobility) == ("driving", 1)
    for stage in groups:
        assert (stage.kind, stage.mobility) == ("group", 0)
        assert sum(stage.is_outer(pair) for pair in stage.pairs) == stage.group.order


def test_jansen_compound_hinge_is_two_pairs_on_the_link_attached_first():
    pairs = [pair.links for stage in stages(CASES["jansen-leg"]) for pair in stage.pairs if pair.name == "A"]
    assert pairs == [("crank", "upper"), ("crank", "lower")]


@pytest.mark.parametrize(
    ("name", "text", "formula"),
    [
        ("shaper", "class II, order 2, kind 5 (RPP)", "W = 3n − 2p₅ = 3·2 − 2·3 = 0"),
        ("triad", "class III, order 3", "W = 3n − 2p₅ = 3·4 − 2·6 = 0"),
        ("pin-in-slot", "class II, order 2", "W = 3n − 2p₅ − p₄ = 3·1 − 2·1 − 1 = 0"),
        ("follower", "class II, order 2", "W = 3n − 2p₅ − p₄ = 3·2 − 2·2 − 1 = 1"),
        ("boom", "class II, order 2", "W = 3n − 2p₅ = 3·3 − 2·4 = 1"),
        ("coupled-wheels", "passive link", "W = 3n − 2p₅ = 3·1 − 2·2 = −1"),
        ("wedges", "class II, order 2", "W = 3n − 2p₅ = 3·1 − 2·2 = −1"),
        ("driver-too-many", "overconstrained link", "W = 3n − 2p₅ = 3·1 − 2·2 = −1"),
        ("dangling-bar", "not determined by the drivers", "W = 3n − 2p₅ = 3·1 − 2·1 = 1"),
    ],
)
def test_last_stage_is_described(name, text, formula):
    last = stages(CASES[name])[-1]
    assert (stage_text(last), stage_formula(last)) == (text, formula)
