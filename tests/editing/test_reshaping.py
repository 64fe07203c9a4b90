"""Typed lengths, moved points, angles, flips and pulls, against the geometry that they must give."""

import math

import pytest

from mechsim.constraints.assembly import assemble
from mechsim.core.errors import AssemblyError, NotApplicableError
from mechsim.editing import building
from mechsim.editing.flipping import flip
from mechsim.editing.joining import Puller
from mechsim.editing.joints import Spot
from mechsim.editing.lengths import length_range, set_length
from mechsim.editing.posing import posed, settled
from mechsim.editing.reshaping import link_angle, move_points, set_angle, set_coordinate
from mechsim.editing.shapes import Dimension, dimensions_of
from mechsim.editing.values import place
from mechsim.model import Ref
from tests import reference

PRESS = reference.mechanism("briquetting-press")
ROD = Dimension("rod", ("C", "D"))


def lengths(mechanism):
    """Every dimension, as the mechanism is really assembled."""
    points = assemble(mechanism).points
    keys = [key for link in mechanism.links for key in dimensions_of(mechanism, link)]
    return {(k.link, frozenset(k.ends)): abs(points[k.ends[0]] - points[k.ends[1]]) / mechanism.metres for k in keys}


@pytest.mark.parametrize(
    "name", ["briquetting-press", "jansen-leg", "triad", "class-four", "shaper", "pin-in-slot", "planetary"]
)
def test_a_typed_length_changes_that_dimension_alone(name):
    mechanism = settled(reference.mechanism(name))
    before = lengths(mechanism)
    for link, ends in before:
        if link != "frame":
            length = 1.001 * before[link, ends]
            after = set_length(mechanism, Dimension(link, tuple(sorted(ends))), length)
            assert lengths(after) == pytest.approx(before | {(link, ends): length})
            assert [after.drawn_coordinate(d) for d in after.drivers.values()] == pytest.approx(
                [mechanism.drawn_coordinate(d) for d in mechanism.drivers.values()]
            )


def test_a_typed_distance_of_the_frame_leaves_the_origin_and_the_guide():
    after = set_length(PRESS, Dimension("frame", ("O1", "O3")), 0.25)
    assert (after.points["O3"], after.points["O1"], after.points["D"][1]) == ((0, 0), (0, 0.25), 0.41)


def test_the_rod_must_at_least_reach_its_guide():
    assert length_range(PRESS, ROD) == (pytest.approx(0.41 - PRESS.points["C"][1], rel=3e-4), math.inf)
    with pytest.raises(AssemblyError, match=r"at least 0\.00318"):
        set_length(PRESS, ROD, 0.001)


def test_a_much_longer_rod_keeps_the_ram_on_its_side():
    assert set_length(PRESS, ROD, 3.0).points["D"][0] > 3


def test_a_typed_coordinate_keeps_typed_lengths_and_a_drag_releases_them():
    typed = set_length(PRESS, ROD, 0.14)
    raised = set_coordinate(typed, "D", 1, 0.45)
    assert (raised.points["D"][1], abs(place(raised, "D") - place(raised, "C"))) == (0.45, pytest.approx(0.14))
    dragged = move_points(typed, {"D": 0.3 + 0.45j})
    assert (dragged.points["D"], dict(dragged.links["rod"].lengths)) == ((0.3, 0.45), {})


def test_a_moved_pivot_carries_a_typed_crank_at_its_angle():
    moved = move_points(set_length(PRESS, Dimension("crank", ("O1", "A")), 0.08), {"O1": 0.02 + 0.25j})
    assert place(moved, "A") - place(moved, "O1") == pytest.approx(place(PRESS, "A") - place(PRESS, "O1"))


def test_the_lever_follows_a_dragged_crank_pin():
    moved = move_points(PRESS, {"A": 0.1 + 0.2j})
    assert place(moved, "C") == pytest.approx(0.42 * (0.1 + 0.2j) / abs(0.1 + 0.2j))


def test_a_point_on_a_bar_stays_on_it_as_its_end_moves():
    middle = (place(PRESS, "C") + place(PRESS, "D")) / 2
    moved = move_points(building.add_point(PRESS, Spot(middle, link="rod")), {"D": 0.3 + 0.5j})
    assert place(moved, "B") == pytest.approx((place(PRESS, "C") + 0.3 + 0.5j) / 2)


def test_a_cylinder_stays_aimed_at_its_moved_foot():
    moved = move_points(reference.mechanism("boom"), {"F": 1.1 - 0.5j})
    assert moved.sliders["stroke"].angle == 90


def test_a_typed_angle_turns_the_link_with_lengths_kept():
    turned = set_angle(PRESS, "lever", 100)
    assert (link_angle(turned, "lever"), lengths(turned)) == (100, pytest.approx(lengths(PRESS)))
    with pytest.raises(AssemblyError, match="cannot be turned to 10°"):
        set_angle(PRESS, "lever", 10)


def test_a_flip_puts_the_ram_on_the_other_side_and_a_second_brings_it_back():
    flipped = flip(PRESS, Ref("points", "D")).mechanism
    assert flipped.points["D"] == pytest.approx((2 * PRESS.points["C"][0] - PRESS.points["D"][0], 0.41))
    assert flip(flipped, Ref("links", "rod")).mechanism.points["D"] == pytest.approx(PRESS.points["D"])


def test_a_scotch_yoke_has_no_other_assembly():
    with pytest.raises(NotApplicableError):
        flip(reference.mechanism("scotch-yoke"), Ref("links", "yoke"))


def test_a_five_bar_is_pulled_to_any_point_in_reach():
    mechanism = settled(reference.mechanism("five-bar"))
    cranks = {driver.link for driver in mechanism.drivers.values()}
    apex = next(p for p, links in mechanism.holders.items() if len(links) == 2 and not {"frame", *cranks} & set(links))
    geometry = assemble(mechanism)
    target = geometry.points[apex] + 0.03 * geometry.size * (1 - 1j)
    pulled = posed(Puller(geometry, mechanism.holders[apex][0], geometry.points[apex]).toward(target))
    assert place(pulled, apex) * pulled.metres == pytest.approx(target, abs=1e-6)
    assert lengths(pulled) == pytest.approx(lengths(mechanism))
