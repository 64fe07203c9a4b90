"""Nothing starts, opens or moves unless the user asks for it."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QApplication

from mechsim.model import Ref
from tests.gui.editing.test_drawing import four_bar
from tests.gui.threads import settle
from tools.hand import CONTROL, Hand


def on_screen(window):
    """Where each point is in the window, once it has been laid out and painted."""
    settle()
    QApplication.processEvents()
    window.repaint()
    canvas, points = window.canvas, window.context.playback.pose.points.values()
    corner = canvas.mapTo(window, QPointF())
    return [complex(*(canvas.pixel_of(at) + corner).toTuple()) for at in points]


def in_sight(window):
    canvas = window.canvas
    return all(canvas.rect().contains(canvas.pixel_of(corner).toPoint()) for corner in window.context.scheme.extent)


@pytest.fixture
def bare(opened):
    window = opened("crank-rocker")
    window.docks["structure"].close()
    on_screen(window)
    window.canvas.fit()
    return window


@pytest.fixture
def hand(window):
    made = Hand(window, settle)
    made.key(Qt.Key.Key_N, CONTROL)
    return made


@pytest.mark.parametrize("zoom", [0.3, 6])
def test_a_panel_comes_and_goes_without_moving_the_drawing(bare, zoom):
    bare.canvas.zoom(zoom)
    bare.canvas.pan(-30 + 25j)
    before = on_screen(bare)
    for dock in bare.docks.values():
        for shown in (True, False):
            dock.reveal(shown)
            assert on_screen(bare) == pytest.approx(before, abs=1e-6), dock.objectName()


@pytest.mark.parametrize("panel", ["plans", "diagrams"])
def test_a_panel_does_not_cover_the_drawing_and_closing_it_moves_nothing(bare, panel):
    on_screen(bare)
    bare.docks[panel].reveal()
    beside = on_screen(bare)
    assert in_sight(bare)
    bare.docks[panel].close()
    assert on_screen(bare) == pytest.approx(beside, abs=1e-6)


def test_a_drawing_in_the_way_of_a_panel_shifts_before_it_shrinks(bare):
    bare.canvas.zoom(0.4)
    bare.canvas.pan(100)
    before = on_screen(bare)
    bare.docks["plans"].reveal()
    shifts = [after - at for at, after in zip(before, on_screen(bare), strict=True)]
    assert in_sight(bare)
    assert shifts[0].real < 0
    assert shifts == pytest.approx([shifts[0].real] * len(shifts), abs=1e-6)


def test_an_undo_after_a_panel_has_closed_does_not_fit_the_view_anew(opened):
    window = opened("shaper")
    before, document = on_screen(window), window.context.document
    window.docks["structure"].close()
    on_screen(window)
    document.edit(replace(document.mechanism, name="Another"), "")
    settle()
    window.commands["undo"].trigger()
    assert on_screen(window) == pytest.approx(before, abs=1e-6)


def test_a_fitted_drawing_still_follows_the_size_of_the_window(bare):
    on_screen(bare)
    scale = bare.canvas.project.scale
    bare.resize(1700, 1000)
    on_screen(bare)
    assert bare.canvas.project.scale < 0.8 * scale


def test_a_click_only_selects_and_a_double_click_opens_the_properties(bare, qtbot):
    hand, before = Hand(bare, settle), on_screen(bare)
    hand.click("B")
    qtbot.wait(QApplication.doubleClickInterval() + 50)
    assert hand.selected == {Ref("points", "B")}
    assert [name for name, dock in bare.docks.items() if dock.isVisible()] == []
    assert on_screen(bare) == before
    hand.double_click("B")
    assert bare.docks["properties"].isVisible()


def test_no_step_of_a_drawing_starts_the_animation(hand):
    started = []
    hand.playback.toggled.connect(lambda: started.append(hand.playback.playing))
    four_bar(hand)
    assert hand.playback.motion is not None
    assert not any(started)


def test_a_tool_stops_the_animation_for_good(hand):
    four_bar(hand)
    hand.key(Qt.Key.Key_Space)
    assert hand.playback.playing
    hand.tool("point")
    hand.click((hand.place("A") + hand.place("B")) / 2)
    hand.tool("select")
    assert (len(hand.mechanism.points), hand.playback.playing) == (5, False)
