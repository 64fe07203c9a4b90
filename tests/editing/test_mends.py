"""The mend offered for each common slip, and that it makes the mechanism move."""

from dataclasses import replace

import pytest

from mechsim.analysis import analyse
from mechsim.editing import building, driving, joints
from mechsim.editing.joints import Spot
from mechsim.editing.mends import mends
from mechsim.editing.removal import delete
from mechsim.editing.values import amend, put
from mechsim.model import Driver, Link, Mechanism, Ref
from tests import reference

CHAIN = Mechanism(
    unit="mm",
    points={"O1": (0, 0), "A": (0, 40), "B": (120, 90), "C": (120, 0)},
    links={"frame": Link(("O1",)), "1": Link(("O1", "A")), "2": Link(("A", "B")), "3": Link(("B", "C"))},
    drivers={"motor": Driver("1", "O1", -60.0)},
)
FOUR_BAR = joints.set_fixed(CHAIN, "C", True)
GEARS = driving.drive_link(building.add_gears(Mechanism(), Spot(0j), Spot(1 + 0j)), "1", "O1")
SCISSORS = Mechanism(
    points={"O": (0, 0), "A": (2, 1), "B": (2, 0), "C": (0, 1)},
    links={"frame": Link(("O",)), "1": Link(("O", "A")), "2": Link(("B", "C"))},
)
PRESS = reference.mechanism("briquetting-press")


@pytest.mark.parametrize(
    ("mechanism", "label", "at"),
    [
        (CHAIN, "Fix it to the frame", 120),
        (delete(CHAIN, [Ref("links", "3")]), "Put a slider on it", 120 + 90j),
        (building.add_pivot(CHAIN, Spot(126 - 3j)), "Join C to O2", 120),
        (building.add_pivot(CHAIN, Spot(127 + 20j)), "Hinge link 3 at O2", 127 + 20j),
        (joints.split(FOUR_BAR, "B"), "Join D to B", 120 + 90j),
        (put(FOUR_BAR, Ref("drivers", "second"), Driver("3", "C", 10.0)), "Stop driving link 3", 120),
        (replace(FOUR_BAR, drivers={}), "Drive link 1", 0),
        (building.add_link(GEARS, [Spot(1, "O2"), Spot(1 + 0.5j)]), "Weld them", 1),
        (building.add_link(FOUR_BAR, [Spot(120 + 90j, "B"), Spot(120 + 130j)]), "Weld them", 120 + 90j),
        (driving.drive_slider(building.add_slider(SCISSORS, Spot(2, "B"), Spot(3)), "3-0"), "Hinge them", 1 + 0.5j),
        (joints.attach(delete(PRESS, [Ref("links", "block")]), "A", "lever"), "Let A slide on link 2 (lever)", None),
        (joints.set_fixed(delete(CHAIN, [Ref("links", "3")]), "B", True), "Let A slide on link 2", None),
    ],
)
def test_the_first_mend_marks_the_place_and_makes_it_move(mechanism, label, at):
    mend = mends(analyse(mechanism))[0]
    assert mend.label == label
    assert mend.places[0] == pytest.approx(complex(*mechanism.points["A"]) if at is None else at)
    assert analyse(mend.edit(mechanism)).problem is None


def test_joining_keeps_the_pivot_and_the_typed_length():
    missed = building.add_pivot(amend(CHAIN, Ref("links", "3"), lengths={("B", "C"): 90}), Spot(126 - 3j))
    mended = mends(analyse(missed))[0].edit(missed)
    assert (mended.points["O2"], mended.links["3"].lengths) == ((126, -3), {("B", "O2"): 90})


@pytest.mark.parametrize("name", reference.NAMES)
def test_every_mend_of_a_damaged_case_can_be_made(name):
    whole = reference.mechanism(name)
    assert [mend for mend in mends(analyse(whole)) if mend.places] == []
    damaged = [replace(whole, drivers={}), *(joints.split(whole, point) for point in list(whole.points)[:4])]
    for mechanism in damaged:
        for mend in mends(analyse(mechanism))[:4]:
            assert analyse(mend.edit(mechanism)).mechanism != mechanism
