"""Selecting, reshaping, pulling, joining, the clipboard and undo, with the mouse and keys."""

import random

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtWidgets import QApplication

import mechsim
from mechsim.analysis import analyse
from mechsim.files import dumps, loads
from mechsim.gui.features import new_window
from mechsim.model import Ref
from tests.gui.editing.test_drawing import four_bar
from tests.gui.threads import Held, settle
from tools.hand import CONTROL, RIGHT, SHIFT, Hand


def shown(hand):
    return {point: hand.place(point) for point in hand.mechanism.points}


def test_a_click_selects_without_stopping_the_animation_or_editing(hand):
    four_bar(hand)
    hand.playback.play()
    hand.playback.advance(0.7)
    steps, toggles = len(hand.document.past), []
    hand.playback.toggled.connect(lambda: toggles.append(True))
    hand.click("B")
    assert hand.selected == {Ref("points", "B")}
    before = hand.playback.coordinate
    hand.playback.advance(0.5)
    assert (hand.playback.coordinate - before, toggles, len(hand.document.past)) == (pytest.approx(45), [], steps)


def test_a_joint_grabbed_in_motion_follows_the_pointer_and_nothing_else_jumps(hand):
    four_bar(hand)
    hand.playback.play()
    hand.playback.advance(1.3)
    before, original = shown(hand), hand.mechanism
    hand.press("B")
    hand.playback.advance(0.2)
    hand.move(-10 + 90j)
    assert shown(hand) == pytest.approx(before | {"B": -10 + 90j}, abs=1e-9)
    assert hand.document.analysis.sweep is not None
    hand.release(-10 + 100j)
    assert shown(hand) == pytest.approx(before | {"B": -10 + 100j}, abs=1e-9)
    assert hand.playback.playing
    assert hand.mechanism.points["A"] == original.points["A"]
    hand.key(Qt.Key.Key_Z, CONTROL)
    assert hand.mechanism == original


def test_a_bar_drawn_on_a_paused_pose_starts_where_the_joint_is_seen(hand):
    four_bar(hand)
    hand.playback.pause()
    hand.playback.seek(200)
    before = shown(hand)
    hand.key("b")
    hand.drag("B", 100 + 100j)
    assert shown(hand) == pytest.approx(before | {"D": 100 + 100j}, abs=1e-9)


def test_escape_puts_a_dragged_joint_back(hand):
    four_bar(hand)
    hand.playback.play()
    hand.playback.advance(1.0)
    before, steps = shown(hand), len(hand.document.past)
    hand.press("B")
    hand.move(50 + 110j)
    hand.key(Qt.Key.Key_Escape)
    hand.release(50 + 110j)
    assert (shown(hand), len(hand.document.past), hand.playback.playing) == (pytest.approx(before), steps, True)


def test_pulling_a_crank_moves_it_through_its_motion_and_can_be_made_the_drawn_pose(hand):
    four_bar(hand)
    original = hand.mechanism
    hand.drag("A", -160, CONTROL)
    assert hand.playback.coordinate == pytest.approx(180, abs=1)
    assert hand.mechanism is original
    pulled = shown(hand)
    hand.menu(150 - 100j, "Make this the drawn pose")
    assert {point: complex(*at) for point, at in hand.mechanism.points.items()} == pytest.approx(pulled)


def test_pulling_an_open_chain_keeps_its_lengths_in_one_step(hand):
    hand.key("b")
    hand.drag(0j, 60j)
    hand.drag(60j, 80 + 60j)
    hand.key("o")
    hand.click(0j)
    hand.key("h")
    steps = len(hand.document.past)
    hand.drag("B", 70 - 40j)
    assert hand.place("B") == pytest.approx(70 - 40j, abs=1)
    assert [abs(hand.place("A")), abs(hand.place("B") - hand.place("A"))] == pytest.approx([60, 80], abs=1e-9)
    assert len(hand.document.past) == steps + 1


def test_a_split_joint_is_joined_again_by_dropping_one_end_on_the_other(hand):
    four_bar(hand)
    hand.menu("B", "Split the joint")
    assert mechsim.decompose(hand.mechanism).mobility == 3
    hand.drag("D", 60 + 100j)
    hand.drag("D", 21 + 91j)
    assert hand.mechanism.holders["B"] == ("2", "3")
    assert (len(hand.mechanism.points), hand.playback.motion is not None) == (4, True)


def test_a_joint_dropped_on_a_bar_attaches_to_it(hand):
    hand.key("b")
    hand.drag(-100, 100)
    hand.drag(80j, 50 + 40j)
    hand.key("v")
    hand.drag("B", 50 + 1j)
    assert (hand.mechanism.holders["B"], hand.mechanism.points["B"]) == (("1", "2"), (50, 0))


def test_an_impossible_length_is_refused_with_the_range_that_fits(hand):
    four_bar(hand)
    hand.double_click(hand.dimension("3", ("C", "B")))
    hand.type("90")
    original = hand.mechanism
    hand.double_click(hand.dimension("2", ("A", "B")))
    hand.type("500")
    # The coupler and the rocker of 90 must span the 126.491 from A to C.
    assert hand.refusals == ["A–B = 500 mm cannot be assembled. It must be from 36.5 to 216.4 mm."]
    assert hand.mechanism is original
    hand.key(Qt.Key.Key_A, CONTROL)
    hand.type("4.5 in")
    assert hand.mechanism.links["2"].lengths == {("A", "B"): 114.3}
    assert QApplication.focusWidget() is hand.canvas


def test_one_click_flips_the_dyad(hand):
    four_bar(hand)
    hand.click("B")
    hand.key("x")
    pin, pivot = -100 + 40j, 20
    assert hand.place("B") == pytest.approx(pin + (pivot - pin) * ((20 + 90j - pin) / (pivot - pin)).conjugate())


def test_a_box_selects_and_its_parts_move_and_are_deleted_together(hand):
    four_bar(hand)
    hand.drag(-10 + 120j, 60 - 30j)
    assert hand.selected == {Ref("points", "B"), Ref("points", "C"), Ref("links", "3")}
    hand.drag(20 + 30j, 30 + 40j)
    assert (hand.mechanism.points["B"], hand.mechanism.points["C"]) == ((30, 100), (30, 10))
    hand.key(Qt.Key.Key_Delete)
    assert (list(hand.mechanism.points), list(hand.mechanism.links)) == (["O1", "A"], ["frame", "1"])


def test_copied_parts_are_file_text_and_paste_into_another_window(hand_on, qtbot):
    hand = hand_on("briquetting-press")
    hand.key(Qt.Key.Key_A, CONTROL)
    hand.key(Qt.Key.Key_C, CONTROL)
    assert loads(QApplication.clipboard().text()) == hand.mechanism
    window = new_window()
    qtbot.addWidget(window, before_close_func=lambda widget: widget.close_guards.clear())
    window.show()
    window.activateWindow()
    other = Hand(window)
    other.key(Qt.Key.Key_N, CONTROL)
    other.key(Qt.Key.Key_V, CONTROL)
    ours, theirs = (mechsim.solve(one.mechanism, steps=12).jet("D") for one in (hand, other))
    assert theirs == pytest.approx(ours, abs=1e-9)
    QApplication.clipboard().setText("a shopping list")
    other.key(Qt.Key.Key_V, CONTROL)
    assert other.refusals[0].startswith("The clipboard does not hold a mechanism")


def test_other_features_can_add_to_a_context_menu(hand_on):
    hand, seen = hand_on("crank-rocker"), []
    hand.canvas.menu_requested.connect(lambda menu, ref: menu.addAction("Extra", lambda: seen.append(ref)))
    hand.menu("B", "Extra")
    assert seen == [Ref("points", "B")]


def test_a_right_drag_pans_and_opens_no_menu(hand):
    before = hand.pixel(0j)
    hand.drag(before, before + QPoint(60, 30), button=RIGHT)
    assert (hand.pixel(0j) - before, QApplication.activePopupWidget()) == (QPoint(60, 30), None)


def act_at_random(hand, rng):
    def somewhere():
        points = hand.playback.pose.points
        if points and rng.random() < 0.7:
            ends = rng.choices(list(points.values()), k=rng.choice((1, 1, 2)))
            pixel = hand.canvas.pixel_of(np.mean(ends)).toPoint()
            if hand.canvas.rect().contains(pixel):
                return pixel
        return QPoint(rng.randrange(60, hand.canvas.width() - 60), rng.randrange(60, hand.canvas.height() - 60))

    hand.playback.advance(rng.random())
    hand.editor.choose(rng.choice([*hand.editor.tools][:-2] + ["select", "bar"] * 5))
    for _ in range(rng.choice((1, 2, 3))):
        if rng.random() < 0.6:
            hand.drag(somewhere(), somewhere(), rng.choice((CONTROL, SHIFT, *[Qt.KeyboardModifier.NoModifier] * 6)))
        else:
            hand.click(somewhere())
    match rng.randrange(9):
        case 0 | 1:
            hand.key(rng.choice((Qt.Key.Key_Delete, Qt.Key.Key_X, Qt.Key.Key_Space)))
        case 2:
            hand.key(Qt.Key.Key_C, CONTROL)
            hand.key(Qt.Key.Key_V, CONTROL)
        case 3:
            hand.type(str(rng.randrange(40, 150)))
            hand.key(Qt.Key.Key_Escape)


@pytest.mark.parametrize(("seed", "count"), [(5, 20)])
def test_random_edits_undo_to_the_start_and_redo_to_the_end(hand, seed, count):
    four_bar(hand)
    hand.document.open(start := hand.mechanism)
    rng = random.Random(seed)
    for _ in range(count):
        act_at_random(hand, rng)
    hand.editor.choose("select")
    end, steps = hand.mechanism, len(hand.document.past)
    assert steps > count / 2
    assert loads(dumps(end)) == end
    for _ in range(steps):
        hand.key(Qt.Key.Key_Z, CONTROL)
    assert (hand.mechanism, hand.document.modified) == (start, False)
    for _ in range(steps):
        hand.key(Qt.Key.Key_Y, CONTROL)
    assert hand.mechanism == end


def test_a_dimension_opens_though_it_moves_away_between_the_two_clicks(hand):
    four_bar(hand)
    hand.window.context.selection.changed.connect(lambda: QTimer.singleShot(0, lambda: hand.playback.seek(270)))
    hand.double_click(hand.dimension("2", ("A", "B")))
    assert hand.playback.coordinate == 270
    hand.type("125")
    assert hand.mechanism.links["2"].lengths == {("A", "B"): 125}


def test_a_four_bar_is_ready_when_its_slow_analysis_comes_in(hand):
    four_bar(hand)
    assert (hand.playback.playing, hand.playback.motion is not None, hand.editor.tool.name) == (False, True, "select")


def test_a_half_drawn_bar_outlasts_the_late_analysis_of_the_one_before(hand, monkeypatch):
    monkeypatch.setattr("mechsim.gui.document.analyse", held := Held(analyse))
    hand.tool("bar")
    hand.wait = lambda: None
    hand.drag(0, 40j)
    held.wait()
    hand.press(40j)
    held.release()
    settle()
    hand.release(100 + 80j)
    assert len(hand.mechanism.points) == 3
