"""Edits of mechanisms with cams, curved slots and Geneva drives."""

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.editing import contacts, driving
from mechsim.editing.clipboard import all_parts, extract, paste
from mechsim.editing.contact_shapes import set_sense
from mechsim.editing.joints import Spot
from mechsim.editing.lengths import set_length
from mechsim.editing.names import rename
from mechsim.editing.removal import delete
from mechsim.editing.reshaping import move_points
from mechsim.editing.shapes import Dimension
from mechsim.editing.values import place
from mechsim.files import examples
from mechsim.model import Link, Mechanism

EMPTY = Mechanism(unit="mm", links={"frame": Link(())})
EXAMPLES = ["valve-train", "geneva-feed", "link-motion"]


def example(name):
    return mechsim.load(examples.path(name))


def new_cam():
    return driving.started(EMPTY, contacts.add_cam(EMPTY, Spot(0j), Spot(50j)))


@pytest.mark.parametrize("name", EXAMPLES)
def test_any_part_can_be_renamed_or_deleted(name):
    mechanism = example(name)
    for ref in all_parts(mechanism):
        assert "new" in getattr(check(rename(mechanism, ref, "new")), ref.table)
        assert ref not in all_parts(check(delete(mechanism, [ref])))


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_pasted_copy_moves_as_the_original(name):
    original = example(name)
    copy, _ = paste(EMPTY, extract(original, all_parts(original)), 1000 + 500j)
    before, after = (mechsim.solve(each, at=[20, 130]) for each in (original, copy))
    for link in original.links:
        assert after.links[link].omega == pytest.approx(before.links[link].omega, abs=1e-6)


def test_dragging_the_roller_resizes_the_cam_and_keeps_its_lift():
    moved = move_points(new_cam(), {"A": 70j})
    height = analyse(moved).sweep.jet("A")[0].imag
    assert (height.min(), height.max()) == pytest.approx((0.07, 0.09))


def test_the_sense_of_a_cam_goes_to_its_motor():
    turned = set_sense(new_cam(), "cam", True)
    assert turned.drivers["motor"].rpm == -60
    assert mechsim.solve(turned, at=[-120]).points["A"].position[0, 1] == pytest.approx(0.07)


def test_a_typed_center_distance_takes_the_geneva_pin_along():
    wider = set_length(example("geneva-feed"), Dimension("frame", ("O1", "O2")), 200)
    assert abs(place(wider, "A") - place(wider, "O1")) == pytest.approx(200 * np.sin(np.pi / 6))


def test_a_slot_needs_a_pin_on_a_link():
    with pytest.raises(InputError, match="pin must be a point of a link"):
        contacts.add_arc_slot(EMPTY, Spot(0j), Spot(50j))
