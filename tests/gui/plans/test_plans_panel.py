"""The Plans panel and the overlays on the canvas."""

import math
from dataclasses import replace

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QApplication

from mechsim.core.rich_text import to_plain
from mechsim.drawing.primitives import Arrow, Text
from mechsim.drawing.tables import Table
from mechsim.model import Ref
from mechsim.views import view
from tests import reference
from tests.gui.threads import settle


@pytest.fixture
def plans(opened, qtbot):
    def show(name, tab=0):
        dock = opened(name).docks["plans"]
        dock.reveal()
        dock.panel.tabs.setCurrentIndex(tab)
        qtbot.wait(20)
        return dock.panel.page

    return show


def arrows(items):
    return {item.name: item for item in items if isinstance(item, Arrow) and item.name}


def labels(items):
    return {to_plain(item.text) for item in items if isinstance(item, Text)}


def type_scale(qtbot, page, text):
    page.scale_field.selectAll()
    qtbot.keyClick(page.scale_field, Qt.Key.Key_Delete)
    qtbot.keyClicks(page.scale_field, text)
    qtbot.keyClick(page.scale_field, Qt.Key.Key_Return)


def test_the_velocity_plan_follows_the_playing_shaper_in_a_steady_frame(plans):
    page, frames = plans("shaper"), set()
    page.context.playback.play()
    for at in (0, 100, 270):
        page.context.playback.seek(at)
        pin = arrows(page.view.figure.items)["v_A"].head
        assert pin / abs(pin) == pytest.approx(1j * math.e ** (1j * math.radians(at)))
        frames.add((page.view.figure.frame, round(abs(pin), 6), page.scale))
    assert len(frames) == 1


def test_a_typed_scale_reaches_the_table_and_the_export_until_it_is_cleared(plans, qtbot):
    page = plans("shaper")
    page.text_tabs.setCurrentIndex(1)
    type_scale(qtbot, page, "0,04")
    wanted = pytest.approx(math.pi * 100 / 30 * 0.12 / 0.04)
    qtbot.waitUntil(lambda: isinstance(page.content.blocks[0], Table) and page.content.blocks[0].rows[0][2] == wanted)
    pin = arrows(view("velocity").figure(page.context.document.analysis, page.context.request()).items)["v_A"]
    assert abs(pin.head - pin.tail) == wanted
    type_scale(qtbot, page, "")
    assert page.context.choices.scales == {}


@pytest.mark.parametrize("text", ["0", "-1", "1e-30", "big"])
def test_a_bad_scale_is_refused_and_nothing_changes(plans, qtbot, text):
    page = plans("shaper", 1)
    type_scale(qtbot, page, text)
    assert page.scale_field.problem
    assert page.context.choices.scales == {}


def test_pointing_at_a_vector_marks_its_link_and_a_marked_link_names_its_vectors(plans):
    page = plans("crank-rocker")
    page.close_up.setChecked(False)
    page.context.playback.seek(0)
    page.view.repaint()
    assert "v̄_BA" not in labels(page.view.figure.items)
    relative = arrows(page.view.figure.items)["v_B-A"]
    middle = 0.3 * relative.tail + 0.7 * relative.head
    pixel, none = page.view.pixel(middle - page.view.figure.box.center), Qt.MouseButton.NoButton
    move = QMouseEvent(QEvent.Type.MouseMove, pixel, pixel, none, none, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(page.view, move)
    assert page.context.selection.hovered == relative.ref == Ref("links", "coupler")
    page.close_up.setChecked(True)
    page.context.playback.seek(150)
    page.context.playback.play()
    assert "v̄_BA" in labels(page.view.figure.items)


def test_opening_another_mechanism_while_a_link_is_marked_shows_the_new_plan(plans):
    page = plans("briquetting-press", 1)
    page.context.selection.hover(Ref("links", "lever"))
    page.context.document.open(reference.mechanism("crank-rocker"))
    settle()
    assert "an_B-A" in arrows(page.view.figure.items)


@pytest.mark.parametrize("tab", [0, 1, 2])
def test_a_mechanism_without_a_driver_says_why_it_has_no_plan_until_undo(plans, tab):
    page = plans("shaper", tab)
    document = page.context.document
    document.edit(replace(document.mechanism, drivers={}), "Delete")
    settle()
    assert str(document.analysis.problem) in page.view.message
    document.undo()
    settle()
    assert page.view.figure.items


def test_the_position_plan_keeps_its_settings_for_export(plans):
    page = plans("briquetting-press", 2)
    page.count.setValue(6)
    page.context.playback.seek(75)
    page.start.activated.emit(2)
    settle()
    assert (page.context.request().positions, page.context.document.mechanism.start) == (6, 75)
    assert [s.at for s in page.plan.positions.all if not s.extreme] == pytest.approx([75, 135, 195, 255, 315, 15])
    page.context.document.open(reference.mechanism("shaper"))
    settle()
    assert (page.count.value(), page.start.currentIndex()) == (12, 0)


def test_overlays_are_off_until_switched_on(opened):
    window = opened("crank-rocker")
    window.canvas.repaint()
    assert not arrows(window.canvas.items)
    for name in ("velocities", "accelerations", "centers"):
        window.commands[f"show-{name}"].trigger()
    window.context.playback.seek(90)
    window.canvas.repaint()
    velocity, acceleration = (arrows(window.canvas.items)[name] for name in ("v_A", "a_A"))
    assert velocity.tail == pytest.approx(window.canvas.project(0.04j))
    ways = [(arrow.head - arrow.tail) / abs(arrow.head - arrow.tail) for arrow in (velocity, acceleration)]
    assert ways == pytest.approx([1, -1j])
    assert {"P₁₀", "P₂₀", "P₃₀", "P₂₁", "P₃₁", "P₃₂"} <= labels(window.canvas.items)
