"""The replacing mechanism, solved by our own solver, moves as the true one does."""

import numpy as np
import pytest
from hypothesis import given, settings

from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.core.rich_text import to_plain
from mechsim.drawing.page_layout import fits_page
from mechsim.drawing.primitives import Text
from mechsim.kinematics import Solver
from mechsim.views import groups
from mechsim.views.request import Request
from mechsim.views.structure.replacement import Replacement, higher_pairs
from tests import reference
from tests.mechanisms import KINDS, mechanisms, ordinary_positions, planetary

WITH_HIGHER_PAIRS = [name for name in reference.NAMES if higher_pairs(reference.mechanism(name))]


def assert_moves_alike(mechanism, count):
    solver = Solver(assemble(mechanism))
    for at in ordinary_positions(solver, count):
        true = solver.along([at])
        replacing = Replacement(true.pose()).mechanism
        assert not higher_pairs(replacing)
        assert len(replacing.links) == len(mechanism.links) + len(higher_pairs(mechanism))
        other = Solver(assemble(replacing))
        same = other.along([other.cycle.drawn])
        for order in (1, 2):
            wanted, found = (
                np.array(
                    [motion.jet(point)[order].item() for point in mechanism.points]
                    + [motion.spin(link)[order].item() * solver.geometry.size for link in mechanism.links]
                )
                for motion in (true, same)
            )
            assert found == pytest.approx(wanted, abs=1e-7 * abs(wanted).max() + 1e-9), at


@pytest.mark.parametrize("name", WITH_HIGHER_PAIRS)
def test_a_reference_case_and_its_replacement_have_the_same_velocities_and_accelerations(name):
    assert_moves_alike(reference.mechanism(name), 5)


@settings(max_examples=12)
@given(mechanisms(KINDS[KINDS.index("slot") :], most=2))
def test_a_random_mechanism_and_its_replacement_have_the_same_velocities_and_accelerations(mechanism):
    assert_moves_alike(mechanism, 1)


@pytest.mark.parametrize(
    ("name", "added", "group"),
    [
        ("pin-in-slot", "3: hinge A, slides on 2", "II(2,3), RPR: slotted-lever mechanism"),
        ("belt-on-arm", "3: hinges C₀ and C₂", "II(2,3), RRR: four-bar"),
        ("rack", "5: hinge C₄, slides on 3", "II(4,5), RRP: slider-crank"),
    ],
)
def test_the_added_link_and_its_group_are_named(name, added, group):
    analysis, request = analyse(reference.mechanism(name)), Request(at=20)
    (row,) = groups.tables(analysis, request)[-1].rows
    assert [to_plain(cell) for cell in row[1:]] == [added, group]
    assert "Replacing mechanism" in [
        item.text for item in groups.figure(analysis, request).items if isinstance(item, Text)
    ]


def test_a_crowded_figure_of_groups_keeps_to_its_page_and_says_what_it_left_out():
    figure = groups.figure(analyse(planetary(5, 1)), Request())
    assert fits_page(figure)
    assert any("replacing mechanism" in item.text.lower() for item in figure.items if isinstance(item, Text))
