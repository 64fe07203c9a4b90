"""Cams, curved slots and Geneva drives, drawn and edited with the mouse."""

import numpy as np
import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

import mechsim
from mechsim.model import Ref
from tests.gui.threads import settle

TURN = np.arange(0, 360, 5)


def lift(hand):
    (guide,) = mechsim.solve(hand.mechanism, at=TURN).sliders.values()
    return np.ptp(guide.travel)


def swing(hand, link):
    return np.degrees(np.ptp(mechsim.solve(hand.mechanism, at=TURN).links[link].angle))


@pytest.fixture
def cam(hand):
    hand.tool("cam")
    hand.drag(-40j, 10j)
    return hand


@pytest.fixture
def rod(hand):
    """A crank and a rod with a free end, and no actions counted."""
    hand.tool("motor")
    hand.drag(-60, -60 + 20j)
    hand.tool("bar")
    hand.drag(-60 + 20j, 40 + 10j)
    hand.actions = 0
    return hand


def test_one_drag_makes_a_cam_with_a_sliding_follower(cam):
    assert (cam.actions, cam.refusals) == (3, [])
    assert lift(cam) == pytest.approx(0.02)
    assert cam.selected == {Ref("cams", "cam")}


def test_a_cam_with_a_lever_takes_a_click_more(hand):
    hand.tool("lever-cam")
    hand.drag(-40j, 10j)
    hand.click(80 + 10j)
    assert hand.actions == 4
    assert swing(hand, "2") == pytest.approx(14)
    path = mechsim.solve(hand.mechanism, at=TURN).points["A"].position
    assert path[:, 1].min() == pytest.approx(0.01)


def test_a_lever_that_is_there_follows_a_new_cam(hand):
    hand.tool("bar")
    hand.drag(80 + 10j, 10j)
    hand.tool("pivot")
    hand.click(80 + 10j)
    hand.tool("lever-cam")
    hand.drag(-40j, 10j)
    assert hand.mechanism.cams["cam"].links == ("2", "1")
    assert swing(hand, "1") == pytest.approx(14)


def test_an_eccentric_lifts_its_face_by_twice_its_offset(hand):
    hand.tool("eccentric")
    hand.drag(-40j, 0j)
    assert hand.actions == 3
    assert lift(hand) == pytest.approx(0.02)


def test_a_pin_in_an_arc_slot_keeps_its_distance_and_flips(rod):
    rod.tool("arc-slot")
    rod.drag(40 + 10j, 40 - 50j)
    assert rod.actions == 3
    path = mechsim.solve(rod.mechanism, at=TURN).points["B"].position
    assert np.hypot(*(path - (0.04, -0.05)).T) == pytest.approx(0.06)
    rod.key("x")
    assert rod.mechanism.points["B"][1] < -50


def test_a_spline_slot_goes_through_the_clicks_and_its_points_can_be_typed(rod):
    rod.tool("spline-slot")
    for place in (-10 - 10j, 40 + 10j, 90 + 0j):
        rod.click(place)
    rod.key(Qt.Key.Key_Return)
    assert (rod.actions, rod.refusals) == (5, [])
    assert mechsim.solve(rod.mechanism, at=TURN).reachable.all()
    rod.field("Points x; y, mm").setFocus()
    rod.key(Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    rod.field("Points x; y, mm").insertPlainText("-10; 5\n40\t5\n90, 5")
    rod.canvas.setFocus()
    settle()
    assert mechsim.solve(rod.mechanism, at=TURN).points["B"].position[:, 1] == pytest.approx(0.005)


def test_a_geneva_drive_keeps_its_pin_right_through_edits(hand):
    def crank():
        return abs(hand.place("A") - hand.place("O1"))

    hand.tool("geneva")
    hand.drag(-50, 30)
    assert hand.actions == 3
    assert swing(hand, "2") == pytest.approx(90, abs=15)
    hand.fill("Number of slots", "6")
    assert crank() == pytest.approx(40)
    hand.drag("O2", 50)
    assert crank() == pytest.approx(50)


@pytest.mark.parametrize("end", ["Knife edge", "Flat face"])
def test_another_follower_has_the_same_lift(cam, end):
    cam.pick("Touches with", end)
    assert not cam.mechanism.cams["cam"].roller
    assert lift(cam) == pytest.approx(0.02)


def test_a_cam_goes_through_the_ways_to_give_its_profile(cam):
    cam.pick("Profile", "Through points")
    assert lift(cam) == pytest.approx(0.02, rel=0.01)
    cam.pick("Profile", "A circle")
    assert lift(cam) == pytest.approx(0.025, rel=0.01)
    cam.pick("Profile", "By the follower's motion")
    assert (cam.mechanism.cams["cam"].circle, cam.refusals) == (None, [])


def test_the_motion_is_edited_in_phases(cam):
    def halve():
        dialog = QApplication.activeModalWidget()
        dialog.grid.item(0, 1).setText("10")
        dialog.grid.item(2, 1).setText("-10")
        dialog.accept()

    cam.field("Profile")
    (button,) = (row for row in cam.window.docks["properties"].panel.rows if row.label == "Motion of the follower…")
    QTimer.singleShot(0, halve)
    button.run()
    settle()
    assert lift(cam) == pytest.approx(0.01)


def test_a_cam_is_picked_by_its_profile_and_deleted_with_its_link(cam):
    cam.click(100 + 50j)
    cam.click(-42 - 40j)
    assert cam.selected == {Ref("cams", "cam")}
    cam.click(-20 - 55j)
    assert cam.selected == {Ref("links", "1")}
    cam.key(Qt.Key.Key_Delete)
    assert not cam.mechanism.cams
    assert "2" in cam.mechanism.links
