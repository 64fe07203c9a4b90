import cmath
from dataclasses import replace

import pytest

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.core.errors import AssemblyError
from mechsim.model import Driver
from tests import reference
from tests.mechanisms import four_bar, linkage, meet


def typed(mechanism, **lengths):
    """`mechanism` with lengths such as coupler={"AB": 3}."""
    changed = {
        k: replace(mechanism.links[k], lengths={tuple(e): v for e, v in row.items()}) for k, row in lengths.items()
    }
    return replace(mechanism, links={**mechanism.links, **changed})


@pytest.mark.parametrize("side", [1, -1])
def test_typed_lengths_keep_the_drawn_assembly_and_the_cranks_angle(side):
    points = assemble(typed(four_bar(1, 3, 2.5, 3, side=side), crank={"OA": 1.4}, coupler={"AB": 4})).points
    assert points["A"] == pytest.approx(cmath.rect(1.4, cmath.pi * 50 / 180))
    assert points["B"] == pytest.approx(meet(points["A"], 4, 3, 2.5, side))


def test_a_reshaped_crank_still_points_as_drawn():
    mechanism = linkage({"O": 0, "A": 1j, "B": 1 + 1j}, frame="O", crank="O A B")
    points = assemble(typed(mechanism, crank={"AB": 2})).points
    assert cmath.phase(points["A"]) == pytest.approx(cmath.pi / 2)
    assert (abs(points["A"]), abs(points["B"])) == pytest.approx((abs(-0.5 + 1j), abs(1.5 + 1j)))


def test_lengths_that_add_up_make_a_straight_link():
    mechanism = linkage({"O": 0, "A": 1 + 0.3j, "B": 2}, frame="O", crank="O A B")
    points = assemble(typed(mechanism, crank={"OA": 0.7, "AB": 1.4, "OB": 2.1})).points
    assert points["B"] == pytest.approx(3 * points["A"], abs=1e-12)


def test_points_drawn_in_line_can_be_typed_into_a_triangle():
    mechanism = linkage({"O": 0, "A": 3, "B": 6}, frame="O", crank="O A B")
    points = assemble(typed(mechanism, crank={"OA": 3, "AB": 4, "OB": 5})).points
    assert abs(points["B"] - points["A"]) == pytest.approx(4)


def test_a_triad_is_assembled_near_its_sketch():
    mechanism = reference.mechanism("triad")
    points = assemble(typed(mechanism, lead={"AB": 0.4}, plate={"BC": 0.2})).points
    assert (abs(points["A"] - points["B"]), abs(points["B"] - points["C"])) == pytest.approx((0.4, 0.2), abs=1e-12)
    assert max(abs(points[name] - complex(*place)) for name, place in mechanism.points.items()) < 0.03


def test_a_point_drawn_off_its_line_is_put_on_it():
    mechanism = reference.mechanism("briquetting-press")
    points = assemble(replace(mechanism, points={**mechanism.points, "C": (0.12, 0.4)})).points
    assert cmath.phase(points["C"]) == pytest.approx(cmath.phase(points["A"]), abs=1e-12)


def test_lengths_that_cannot_meet_name_their_links():
    with pytest.raises(AssemblyError, match=r"2 \(coupler\) and 3 \(rocker\)"):
        mechsim.solve(typed(four_bar(1, 3, 2.5, 3), coupler={"AB": 9}))


def test_an_unfinished_drawing_is_assembled_too():
    points = assemble(typed(replace(four_bar(1, 3, 2.5, 3), drivers={}), coupler={"AB": 3.2})).points
    assert (abs(points["A"] - points["B"]), abs(points["A"])) == pytest.approx((3.2, 1))


def test_a_driver_too_many_is_not_blamed_on_typed_lengths():
    mechanism = typed(four_bar(1, 3, 2.5, 3), coupler={"AB": 3.2})
    mechanism = replace(mechanism, drivers={**mechanism.drivers, "other": Driver("rocker", "C", 5)})
    assert mechsim.decompose(mechanism).freedom.excess == 1
