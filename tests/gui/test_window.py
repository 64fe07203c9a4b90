import sys
import threading
from dataclasses import replace
from itertools import cycle

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QGuiApplication, QWheelEvent
from PySide6.QtWidgets import QApplication, QMessageBox

from mechsim.core import progress
from mechsim.drawing.primitives import Circle, bounds
from mechsim.gui import crashes, language
from mechsim.gui.features import WINDOWS, new_window
from mechsim.gui.files.autosave import Autosave
from mechsim.gui.theme import theme
from mechsim.gui.transport import Transport
from mechsim.model import Load, Ref
from tests import reference
from tests.gui.threads import settle


def type_position(qtbot, window, text):
    box = window.findChild(Transport).box
    box.selectAll()
    qtbot.keyClicks(box, text)
    qtbot.keyClick(box, Qt.Key.Key_Return)


def test_playing_moves_the_mechanism_and_pausing_stops_it(opened, qtbot):
    window = opened("shaper")
    playback = window.context.playback
    window.commands["play"].trigger()
    qtbot.waitUntil(lambda: playback.coordinate > 31)
    window.commands["play"].trigger()
    with qtbot.assertNotEmitted(playback.moved, wait=60):
        pass


def test_a_typed_angle_and_the_step_keys_move_the_crank(opened, qtbot):
    window = opened("slider-crank")
    type_position(qtbot, window, "89,0")
    window.commands["step"].trigger()
    assert window.context.playback.pose.points["A"] == pytest.approx(0.05j)


def test_an_angle_out_of_reach_is_refused_with_the_reach(opened, qtbot):
    window = opened("triple-rocker")
    type_position(qtbot, window, "170")
    assert "-78.463° to 78.463°" in window.status.hint.text()
    type_position(qtbot, window, "330")
    assert window.context.playback.coordinate == -30


def test_a_rocker_swings_between_its_limits(opened):
    playback, seen = opened("triple-rocker").context.playback, []
    for _ in range(100):
        playback.advance(0.05)
        seen.append(playback.coordinate)
    assert (min(seen), max(seen)) == pytest.approx((-78.463, 78.463), abs=0.02)


def test_the_scrubber_covers_a_cycle_of_two_turns(opened):
    window = opened("geared-five-bar")
    scrubber = window.findChild(Transport).scrubber
    scrubber.setValue(scrubber.maximum() * 3 // 4)
    assert window.context.document.analysis.counting().gone(window.context.playback.coordinate, 720) == pytest.approx(
        540
    )


def test_zooming_keeps_the_place_under_the_pointer_and_the_size_of_hinges(opened):
    canvas, pixel = opened("crank-rocker").canvas, QPointF(200, 150)

    def hinge():
        canvas.repaint()
        return next(item.radius for item in canvas.items if isinstance(item, Circle) and item.ref == Ref("points", "A"))

    before = canvas.place_at(pixel), hinge(), canvas.project.scale
    none = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(canvas, QWheelEvent(pixel, pixel, QPoint(), QPoint(0, 480), *none))
    assert (canvas.place_at(pixel), hinge()) == pytest.approx(before[:2])
    assert canvas.project.scale < before[2] / 2


@pytest.mark.parametrize("name", ["shaper", "planetary", "boom", "tangent"])
def test_fitting_shows_the_whole_motion(opened, name):
    window = opened(name)
    canvas, solver = window.canvas, window.context.document.analysis.solver
    for at in solver.cycle.spread(8):
        window.context.playback.seek(at)
        canvas.repaint()
        assert all(canvas.rect().contains(canvas.pixel(corner).toPoint()) for corner in bounds(canvas.items))


def test_the_status_line_names_free_links(opened):
    window = opened("crank-rocker")
    assert window.status.verdict.text() == "W = 1 · I(0,1) → II(2,3)"
    window.context.document.edit(replace(window.context.document.mechanism, drivers={}), "remove")
    settle()
    assert "1 (crank), 2 (coupler) and 3 (rocker) are free" in window.status.verdict.text()


def test_long_work_leaves_the_window_free_and_can_be_cancelled(window, qtbot):
    stopped, outcome = threading.Event(), []

    def endless():
        try:
            while not stopped.wait(0.001):
                progress.report(0.5)
        finally:
            stopped.set()

    window.context.tasks.run("key", "work", endless, outcome.append, outcome.append)
    qtbot.waitUntil(lambda: window.status.progress.value() == 50)
    qtbot.mouseClick(window.status.cancel, Qt.MouseButton.LeftButton)
    qtbot.waitUntil(stopped.is_set)
    assert [str(error) for error in outcome] == ["The calculation was cancelled."]
    assert not window.status.progress.isVisible()


def test_a_fault_shows_a_plain_message_and_the_document_survives(opened, qtbot):
    window = opened("shaper")
    edited = replace(window.context.document.mechanism, name="precious")
    window.context.document.edit(edited, "rename")
    try:
        raise ZeroDivisionError("deep inside")
    except ZeroDivisionError:
        crashes.report(*sys.exc_info())
    qtbot.waitUntil(lambda: isinstance(QApplication.activeModalWidget(), QMessageBox))
    box = QApplication.activeModalWidget()
    assert "Traceback" not in box.text()
    next(button for button in box.buttons() if button.text() == "Copy the details").click()
    assert "deep inside" in QGuiApplication.clipboard().text()
    assert window.context.document.mechanism == edited
    assert "precious" in Autosave.of(window).file.read_text()


def test_the_layout_and_the_theme_are_remembered(window):
    window.commands["choose-dark"].trigger()
    window.commands["show-grid"].trigger()
    window.docks["plans"].reveal()
    window.remember_layout()
    other = new_window()
    try:
        assert [name for name, dock in other.docks.items() if not dock.isHidden()] == ["plans"]
        assert (other.canvas.show_grid, other.commands["choose-dark"].isChecked()) == (False, True)
        assert other.palette().window().color().lightness() < 100
    finally:
        theme().choose("system")
        other.close()


def test_changing_the_language_keeps_the_document_and_its_history(qapp):
    old = new_window()
    old.context.document.edit(replace(old.context.document.mechanism, name="mine"), "rename")
    old.commands["choose-ru"].trigger()
    (window,) = WINDOWS
    try:
        assert window.commands["save"].text() == "Сохранить"
        assert (window.context.document.mechanism.name, window.isWindowModified()) == ("mine", True)
        assert (len(window.context.document.past), language.remembered()) == (1, "ru")
    finally:
        language.use("en")
        window.close_guards.clear()
        window.close()


def test_every_panel_copes_with_an_analysis_that_comes_late(opened):
    window = opened("crank-rocker")
    for dock, name in zip(window.docks.values(), cycle(["shaper", "triad"])):
        dock.reveal()
        window.context.document.edit(mechanism := reference.mechanism(name), "replace")
        window.repaint()
        settle()
        assert window.context.document.analysis.solver.mechanism == mechanism


def test_a_load_that_repeats_every_two_turns_is_played_over_both(opened):
    window = opened("slider-crank")
    document, playback = window.context.document, window.context.playback
    firing = Load("piston", "B", (-100, 0), against="motor", table=((0, 1), (180, 0), (720, 0)))
    document.edit(replace(document.mechanism, loads={"gas": firing}), "four-stroke")
    settle()
    playback.seek(720 + 450)
    assert (playback.ends, playback.coordinate) == ((0, 720), 450)
    assert playback.pose.points["A"] == pytest.approx(0.05j)
