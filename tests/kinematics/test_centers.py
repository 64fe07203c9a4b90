"""Instant centers of velocity."""

from itertools import combinations

import pytest

import mechsim
from mechsim.core.arrays import cross
from mechsim.kinematics.centers import instant_center
from tests import reference
from tests.mechanisms import linkage


def crossing(a, b, c, d):
    return a + (b - a) * cross(c - a, d - c) / cross(b - a, d - c)


def test_a_four_bar_has_its_centers_where_opposite_sides_cross():
    motion = mechsim.solve(reference.mechanism("crank-rocker"), at=[200])
    o1, a, b, o3 = (motion.jet(point)[0, 0] for point in ("O1", "A", "B", "O3"))
    assert instant_center(motion, "coupler") == pytest.approx(crossing(o1, a, o3, b))
    assert instant_center(motion, "crank", "rocker") == pytest.approx(crossing(o1, o3, a, b))
    assert instant_center(motion, "frame", "rocker") == o3


def test_any_three_links_of_the_jansen_leg_have_their_centers_in_line():
    mechanism = reference.mechanism("jansen-leg")
    motion = mechsim.solve(mechanism, at=[37])
    for trio in combinations(mechanism.links, 3):
        a, b, c = (instant_center(motion, *pair) for pair in combinations(trio, 2))
        assert abs(cross(b - a, c - a)) <= 1e-9 * max(abs(b - a), abs(c - a), 1) ** 2


def test_a_ram_has_no_center():
    assert instant_center(mechsim.solve(reference.mechanism("shaper"), at=[50]), "ram") is None


def test_a_link_at_rest_for_an_instant_has_the_limit_of_its_center():
    points = {"O": 0, "A": 1, "B": 4, "C": 4.5 - 3j, "D": 7 + 1j, "E": 8 - 2j}
    six_bar = linkage(points, frame="O C E", crank="O A", rod="A B", rocker="C B", tie="B D", lever="E D")
    wanted = crossing(points["C"], points["B"], points["E"], points["D"])
    assert instant_center(mechsim.solve(six_bar, at=[0]), "tie") == pytest.approx(wanted)
