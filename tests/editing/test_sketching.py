"""Points in line, welds, and values typed on a rough sketch."""

import random
from itertools import pairwise, permutations

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.editing.building import extend_link
from mechsim.editing.joints import Spot
from mechsim.editing.lengths import set_length
from mechsim.editing.places import Place, set_place
from mechsim.editing.reshaping import move_points
from mechsim.editing.scaling import scaled
from mechsim.editing.shapes import Dimension, bar_ends, shape_of
from mechsim.editing.typed import Typed, read_typed
from mechsim.editing.values import amend, place, put
from mechsim.editing.welding import weld
from mechsim.model import Driver, Hinge, Link, Load, Mechanism, Ref, Slider, Spring
from tests import reference

ROUGH = Mechanism(
    unit="mm",
    points={"O1": (0, 0), "A": (13, 31), "O2": (160, -20), "B": (130, 80), "C": (118, 120), "D": (260, 110)},
    links={
        "frame": Link(("O1", "O2")),
        "1": Link(("O1", "A")),
        "2": Link(("A", "B")),
        "3": Link(("O2", "B", "C")),
        "4": Link(("C", "D")),
        "5": Link(("D",)),
    },
    sliders={"5-0": Slider("5", "frame", "D", angle=0.0)},
    drivers={"motor": Driver("1", "O1", -70.0)},
)
SCISSORS = Mechanism(
    points={"O": (0, 0), "A": (2, 1), "B": (2, 0), "C": (0, 1), "M": (1, 0.5)},
    links={"frame": Link(("O",)), "1": Link(("O", "A", "M")), "2": Link(("B", "C", "M"))},
)


def straight(mechanism, link):
    return bar_ends(shape_of(mechanism, link)) is not None


@pytest.mark.parametrize(
    ("text", "typed"),
    [
        *((text, Typed(xy=350 - 50j)) for text in ("350, -50", "350,-50", "350; −50", "350 -50", "(35 cm, -50 mm)")),
        *((text, Typed(xy=3.5 + 1.5j)) for text in ("3,5; 1,5", "3,5 1,5", "3,5, 1,5", "3.5,1.5", "7/2 1.5")),
        ("350 200", Typed(xy=350 + 200j)),
        ("0 200", Typed(xy=200j)),
        ("5 20", Typed(xy=5 + 20j)),
        *((text, Typed(1200)) for text in ("1 200", "1,2 m", "1250 - 50", "2 * 600", "(1100 + 100)")),
        ("120<-30°", Typed(120, -30)),
        ("< 22,5", Typed(None, 22.5)),
    ],
)
def test_typed_text_is_read(text, typed):
    assert read_typed(text, "mm") == typed


@pytest.mark.parametrize("text", ["1; 2; 3", "350;", "120 <", "a, b", "<"])
def test_other_text_is_refused(text):
    with pytest.raises(InputError):
        read_typed(text, "mm")


@pytest.mark.parametrize("order", random.Random(1).sample(list(permutations(range(5))), 12))
def test_the_conveyors_lengths_are_typed_in_any_order_on_a_small_sketch(order):
    given = [
        ("1", "O1", "A", 100),
        ("2", "A", "B", 380),
        ("3", "O2", "B", 300),
        ("3", "O2", "C", 420),
        ("4", "C", "D", 900),
    ]
    mechanism = set_place(ROUGH, Place("frame", "O1", "O2"), Typed(xy=350 - 50j))
    for link, first, second, length in (given[index] for index in order):
        mechanism = set_length(mechanism, Dimension(link, (first, second)), length)
        assert analyse(mechanism).problem is None
        assert straight(mechanism, "3")
    rocker = [place(mechanism, point) - (350 - 50j) for point in "BC"]
    assert (abs(rocker[0]), rocker[1] / rocker[0], rocker[0].imag > 0) == (pytest.approx(300), pytest.approx(1.4), True)


def test_a_third_length_of_a_straight_link_releases_another_and_does_not_bend_it():
    mechanism = ROUGH
    for ends, length in ((("O2", "B"), 100), (("B", "C"), 40), (("O2", "C"), 130)):
        mechanism = set_length(mechanism, Dimension("3", ends), length)
    assert mechanism.links["3"].lengths == {("O2", "B"): 100, ("O2", "C"): 130}
    assert straight(mechanism, "3")
    assert straight(analyse(scaled(mechanism, 1 / 7)).mechanism, "3")


@pytest.mark.parametrize("point", SCISSORS.points)
def test_crossed_bars_stay_straight_when_any_point_moves(point):
    target = place(SCISSORS, point) + 0.21 - 0.13j
    moved = move_points(SCISSORS, {point: target})
    assert place(moved, point) == pytest.approx(target)
    assert (straight(moved, "1"), straight(moved, "2")) == (True, True)
    assert point == "O" or moved.points["O"] == (0, 0)


def test_a_hinge_in_the_middle_stays_there_when_the_length_is_typed():
    longer = set_length(SCISSORS, Dimension("1", ("O", "A")), 3.0)
    assert abs(place(longer, "M")) == pytest.approx(1.5)


def test_a_uniform_bar_that_is_extended_stays_uniform():
    rod = Mechanism(
        points={"A": (0, 0), "B": (1, 0)}, links={"frame": Link(()), "1": Link(("A", "B"), mass=2.0, uniform=True)}
    )
    longer, _ = extend_link(rod, "1", Spot(3 + 0j))
    assert longer.links["1"] == Link(("A", "B", "C"), mass=2.0, uniform=True)


def test_two_rods_weld_into_the_rod_of_both():
    rods = Mechanism(
        unit="mm",
        output="2",
        points={"O": (0, 0), "A": (100, 0), "B": (400, 0)},
        links={
            "frame": Link(("O",)),
            "1": Link(("O", "A"), {("O", "A"): 100}, 1.0, 0.1**2 / 12),
            "2": Link(("A", "B"), {("A", "B"): 300}, 3.0, uniform=True),
        },
        hinges={"O": Hinge(5.0), "A": Hinge(5.0)},
        drivers={"motor": Driver("1", "O", 60.0), "elbow": Driver("2", "A", 60.0, "1")},
        loads={"weight": Load("2", "B", (0.0, -10.0))},
        springs={"tie": Spring(("1", "2"), ("O", "B"), 1.0, 1.0)},
    )
    welded = check(weld(rods, "2", "1"))
    link = welded.links["1"]
    assert (link.mass, link.inertia, welded.points[link.center]) == (4, pytest.approx(4 * 0.4**2 / 12), (200, 0))
    assert (len(link.lengths), welded.loads["weight"].link, welded.output) == (2, "1", "1")
    assert (list(welded.drivers), list(welded.hinges), list(welded.springs)) == (["motor"], ["O"], [])
    assert mechsim.solve(welded, at=[90]).jet("B")[0] == pytest.approx(np.array([0.4j]))
    arm = put(put(welded, Ref("points", "C"), (800, 0)), Ref("links", "2"), Link(("B", "C"), mass=4.0))
    again = weld(amend(arm, Ref("links", "2"), inertia=link.inertia), "1", "2")
    assert (again.links["1"].center, "S1" in again.points) == ("B", False)
    assert again.links["1"].inertia == pytest.approx(8 * 0.8**2 / 12)


@pytest.mark.parametrize("name", reference.NAMES)
def test_welding_any_two_neighbours_leaves_a_sound_drawing_of_the_same_mass(name):
    mechanism = reference.mechanism(name)
    moving = [link for link in mechanism.links if link != "frame"]
    for first, second in pairwise(moving):
        welded = check(weld(mechanism, first, second))
        assert welded.links[first].mass == mechanism.links[first].mass + mechanism.links[second].mass
