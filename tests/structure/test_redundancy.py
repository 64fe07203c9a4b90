"""Proposed pairs, checked by the constraints that they leave, written out anew as wrenches in space."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.files import examples
from mechsim.structure.redundancy import mixes
from mechsim.structure.spatial import Twists, forms, rank_check
from mechsim.views.structure.analysed import AnalysedStructure
from tests import oddities, reference
from tests.mechanisms import linkage, mechanisms

Z = np.array([0.0, 0.0, 1.0])


def survey(mechanism):
    return AnalysedStructure(analyse(mechanism))


def space(z):
    return np.array([z.real, z.imag, 0.0])


def wrenches(geometry, placement, pair, form):
    """The forces along and couples about the axes that a lower pair in `form` can carry."""
    points, turns, mechanism = placement.points, placement.turns, geometry.mechanism
    if pair.kind == "slider":
        slider = mechanism.sliders[pair.name]
        at, line = points[slider.point], turns[slider.guide] * geometry.lines[pair.name].direction
    else:
        at, line = points[pair.name], 1 + 0j
        if link := form.fixed_in:
            line = max((points[point] - at for point in mechanism.links[link].points), key=abs)
            slides = [name for name, slide in mechanism.guided.items() if link in (slide.link, slide.guide)]
            line = line / abs(line) if abs(line) > 1e-9 else turns[link] * geometry.lines[slides[0]].direction
    x, y = space(line), space(1j * line)
    forces, couples = {
        ("hinge", "hinge"): ([x, y, Z], [x, y]),
        ("hinge", "cylindrical"): ([x, y], [x, y]),
        ("hinge", "pinned-along"): ([x, y, Z], [y]),
        ("hinge", "pinned-across"): ([x, y, Z], [x]),
        ("hinge", "spherical"): ([x, y, Z], []),
        ("slider", "slider"): ([y, Z], [x, y, Z]),
        ("slider", "cylindrical"): ([y, Z], [y, Z]),
        ("slider", "flat"): ([y], [x, Z]),
    }[pair.kind, form.name]
    arm = space((at - geometry.center) / geometry.size)
    return [[*force, *np.cross(arm, force)] for force in forces] + [[0, 0, 0, *couple] for couple in couples]


def mobility_and_redundancy(found, index):
    geometry, placement = found.analysis.geometry, found.analysis.sweep.pose(index)
    links = [link for link in found.mechanism.links if link != "frame"]
    rows = [
        np.kron([(link == pair.links[0]) - (link == pair.links[1]) for link in links], wrench)
        for pair, form in found.proposal.made
        for wrench in wrenches(geometry, placement, pair, form)
    ]
    rank = np.linalg.matrix_rank(np.array(rows), 1e-8)
    return 6 * len(links) - rank, len(rows) - rank


def test_mixes_of_five_links_and_seven_pairs():
    assert mixes(mechsim.decompose(reference.mechanism("shaper"))) == [(4, 0, 3), (3, 2, 2), (2, 4, 1), (1, 6, 0)]


@pytest.mark.parametrize("name", reference.NAMES)
def test_mixes_are_all_the_solutions_of_the_two_equations(name):
    s = mechsim.decompose(reference.mechanism(name))
    pairs = s.lower_pairs + s.higher_pairs
    counts = [(p5, p4, pairs - p5 - p4) for p5 in range(s.lower_pairs + 1) for p4 in range(pairs - p5 + 1)]
    assert set(mixes(s)) == {c for c in counts if np.dot(c, (5, 4, 3)) == 6 * s.moving_links - s.actual_mobility}


@pytest.mark.parametrize("name", examples.names())
def test_example_gets_pairs_that_hold_through_its_cycle(name):
    found = survey(mechsim.load(name))
    proposal, passive = found.proposal, found.structure.actual_mobility - found.structure.mobility
    wanted = (found.structure.actual_mobility, passive)
    assert proposal.steady
    assert (proposal.check.mobility, proposal.check.redundant, proposal.in_plane) == (*wanted, passive)
    if not found.structure.higher_pairs:
        assert {mobility_and_redundancy(found, index) for index in (17, 101, 222, 303)} == {wanted}


@pytest.mark.parametrize("name", ["shaper", "briquetting-press", "compressor", "jansen-leg", "triad", "class-four"])
def test_frame_pairs_stay_as_drawn(name):
    found = survey(reference.mechanism(name))
    assert not any(form.added for pair, form in found.proposal.made if "frame" in pair.links)
    assert tuple(map(found.proposal.count, (5, 4, 3))) in mixes(found.structure)


def test_cylinder_stays_as_drawn_and_gears_get_crowned_teeth():
    assert {pair.name: form.name for pair, form in survey(mechsim.load("boom")).proposal.made}["stroke"] == "slider"
    changed = {pair.name: form.name for pair, form in survey(mechsim.load("planetary")).proposal.made if form.added}
    assert changed == {"sun-planet": "point", "planet-ring": "point"}


@settings(max_examples=25)
@given(mechanisms(("RRR", "RRP", "RPR", "PRP", "RPP", "triad", "class-four"), most=3))
def test_random_linkage_loses_every_redundant_constraint(mechanism):
    found = survey(mechanism)
    assert (found.proposal.check.mobility, found.proposal.check.redundant) == (1, 0)
    if found.analysis.sweep is not None:
        assert mobility_and_redundancy(found, 131) == (1, 0)


def check_of(name, chosen):
    """The rank check of a reference case with the pairs in `chosen` made in those forms."""
    found = survey(reference.mechanism(name))
    twists = Twists([found.analysis.sweep.pose(index) for index in (17, 101)])
    made = [(pair, next(f for f in forms(pair) if f.name == chosen.get(pair.name, pair.kind))) for pair in found.pairs]
    check = rank_check(twists, made)
    return check.mobility, check.redundant


@pytest.mark.parametrize("name", reference.NAMES)
def test_rank_of_the_pairs_as_drawn_agrees_with_the_formula_for_q(name):
    structure = mechsim.decompose(reference.mechanism(name))
    assert check_of(name, {}) == (structure.actual_mobility, structure.redundant_constraints)


def test_mix_that_counts_right_can_fail_the_rank_check():
    # 4 + 0 + 3, but the coupler spins between its two balls while the second loop still binds.
    assert check_of("compressor", dict.fromkeys("ABC", "spherical")) == (2, 1)


def test_link_on_too_many_pins_keeps_some_constraints_and_gains_no_freedom():
    pins = {"A": 0, "B": 1, "C": 1 + 1j, "D": 0.2 + 2j}
    proposal = survey(linkage(pins, None, frame="A B C D", plate="A B C D")).proposal
    assert (proposal.check.mobility, proposal.in_plane) == (0, 5)
    assert proposal.check.redundant > proposal.in_plane


def test_mechanism_without_a_driver_is_checked_as_drawn():
    proposal = survey(replace(reference.mechanism("triad"), drivers={})).proposal
    assert (proposal.check.mobility, proposal.check.redundant) == (1, 0)


@pytest.mark.parametrize(
    ("mechanism", "reason"), [(oddities.rockers(30), "up to 60"), (oddities.oddities()["floating-bar"], "joined")]
)
def test_no_proposal_says_why(mechanism, reason):
    with pytest.raises(NotApplicableError, match=reason):
        _ = survey(mechanism).proposal
