"""The conveyor from an empty drawing to its report, with real mouse and key events; and what that relies on."""

from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QInputDialog, QToolButton

import mechsim
from mechsim.gui.dynamics.stroke_dialog import ONE_SIDE, StrokeDialog
from mechsim.gui.editing.advice import Advice
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.transport import Transport
from mechsim.gui.widgets.figure_view import FigureView
from mechsim.model import Ref
from tests.gui.conveyor import draw_conveyor
from tests.gui.threads import settle
from tests.test_assignments import TABLED, conveyor
from tools.hand import LEFT

LENGTH, MASS, SHARE, DISTANCE, INERTIA, WORKING, RETURN = range(1, 8)
ROCKER, SLIDER = 2, 5


def click(hand, widget, at=None):
    QApplication.processEvents()
    assert widget.isVisible()
    hand.actions += 1
    QTest.mouseClick(widget, LEFT, pos=widget.rect().center() if at is None else at)
    settle()
    QApplication.processEvents()


def press(hand, action):
    """Click the toolbar's button of `action`."""
    click(hand, next(b for b in hand.window.findChildren(QToolButton) if b.defaultAction() is action and b.isVisible()))


def panel(hand, name):
    press(hand, hand.window.commands[name])
    return hand.window.docks[name].panel


def click_cell(hand, grid, row, column):
    grid.scrollToItem(grid.item(row, column))
    click(hand, grid.viewport(), grid.visualItemRect(grid.item(row, column)).center())
    grid.setFocus()


def click_tab(hand, tabs, index):
    click(hand, tabs, tabs.tabRect(index).center())


def choose_position(hand, label):
    box = hand.window.findChild(Transport).position
    click(hand, box)
    view = box.view()
    QTest.qWait(QApplication.doubleClickInterval() + 20)
    click(hand, view.viewport(), view.visualRect(view.model().index(box.findData(label), 0)).center())


@pytest.fixture
def at_conveyor(hand):
    hand.document.open(conveyor())
    settle()
    return hand


def test_the_conveyor_takes_at_most_50_actions(hand, monkeypatch, tmp_path):
    def accept_the_offered_name(_parent, _title, offered, _kinds):
        hand.actions += 1
        return offered.replace("-report", "-report.html"), ""

    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", accept_the_offered_name)
    draw_conveyor(hand)
    grid = panel(hand, "links").grid
    click_cell(hand, grid, 1, MASS)
    for mass in ("15", "20", "60", "400"):
        hand.type(mass)
    for column, force in ((WORKING, "4000"), (RETURN, "1500")):
        click_cell(hand, grid, SLIDER, column)
        hand.type(force)
    choose_position(hand, "3")
    plan = next(view for view in panel(hand, "plans").findChildren(FigureView) if view.isVisible())
    hand.actions += 1
    QApplication.sendEvent(
        plan, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(9, 9), plan.mapToGlobal(QPoint(9, 9)))
    )
    hand.choose("Export as PNG")
    panel(hand, "forces")
    dynamics = panel(hand, "dynamics")
    click_tab(hand, dynamics.tabs, 1)
    hand.window.activateWindow()
    click(hand, dynamics.delta)
    hand.type("0.1")
    press(hand, hand.window.commands["report"])

    assert hand.actions + hand.values == 44
    assert hand.refusals == []
    analysis = hand.document.analysis
    assert (analysis.extremes.stroke, hand.playback.coordinate) == pytest.approx((0.3085, 136.93), rel=2e-4)
    assert dynamics.flywheel.result.inertia == pytest.approx(140.6, abs=0.05)
    assert min(Image.open(next(tmp_path.glob("*-velocity.png"))).size) > 1000
    report = next(tmp_path.glob("*-report.html")).read_text(encoding="utf-8")
    assert "for position 3 (" in report
    assert "140.6" in report


def test_the_grid_takes_lengths_centers_and_inertias(at_conveyor):
    hand = at_conveyor
    grid = panel(hand, "links").grid
    assert [grid.item(ROCKER, column).text() for column in (SHARE, DISTANCE, INERTIA)] == ["0.5", "210", "0.294"]
    for column, text in ((SHARE, "0,4"), (INERTIA, "0.1ml2"), (LENGTH, "0.31 m")):
        click_cell(hand, grid, ROCKER, column)
        hand.type(text)
    link = hand.mechanism.links["3"]
    assert (link.center_share, link.inertia, link.lengths["O2", "B"]) == pytest.approx((0.4, 0.1 * 20 * 0.42**2, 310))
    click_cell(hand, grid, ROCKER, INERTIA)
    hand.key(Qt.Key.Key_Delete)
    QApplication.processEvents()
    assert grid.item(ROCKER, INERTIA).text() == "0.294"


@pytest.mark.parametrize(("column", "text", "cause"), [(RETURN, "-1500", "no minus"), (MASS, "heavy", "heavy")])
def test_the_grid_refuses_with_the_cause_and_keeps_the_value(at_conveyor, column, text, cause):
    grid = panel(at_conveyor, "links").grid
    before = grid.item(SLIDER, column).text()
    click_cell(at_conveyor, grid, SLIDER, column)
    at_conveyor.type(text)
    QApplication.processEvents()
    assert cause in at_conveyor.refusals[0]
    assert (at_conveyor.mechanism, grid.item(SLIDER, column).text()) == (conveyor(), before)


def test_a_share_far_beyond_the_link_is_taken_for_a_slip(at_conveyor):
    grid = panel(at_conveyor, "links").grid
    for text in ("30", "30%"):
        click_cell(at_conveyor, grid, ROCKER, SHARE)
        at_conveyor.type(text)
    assert (len(at_conveyor.refusals), at_conveyor.mechanism.links["3"].center_share) == (1, pytest.approx(0.3))


def test_a_pressure_takes_the_bore_and_two_values(at_conveyor):
    hand = at_conveyor
    hand.document.open(replace(conveyor(), loads={}))
    links = panel(hand, "links")
    click_cell(hand, links.grid, SLIDER, WORKING)
    hand.type("0,8 MPa")
    assert "first type the bore" in hand.refusals[0]
    click(hand, links.bore)
    hand.type("90")
    for column, text in ((WORKING, "0,8"), (RETURN, "50 kPa")):
        click_cell(hand, links.grid, SLIDER, column)
        hand.type(text)
    (load,) = hand.mechanism.loads.values()
    assert (load.link, load.bore, load.working, load.returning) == ("5", 90, 8e5, pytest.approx(5e4))


def test_a_speed_typed_after_a_motor_is_put_on_a_finished_crank_is_its_speed(at_conveyor):
    at_conveyor.document.open(replace(conveyor(), drivers={}))
    at_conveyor.tool("motor")
    at_conveyor.click("O1")
    at_conveyor.type("120")
    assert (at_conveyor.mechanism.drivers["motor"].rpm, at_conveyor.mechanism.links["1"]) == (
        120,
        conveyor().links["1"],
    )


def test_a_point_in_line_with_a_bar_goes_to_it_whatever_is_selected(at_conveyor):
    hand = at_conveyor
    hand.playback.rewind()
    hand.window.context.selection.select([Ref("links", "2")])
    hand.tool("point")
    hand.click(hand.place("O2") + 0.3 * (hand.place("O2") - hand.place("C")))
    assert [len(hand.mechanism.links[name].points) for name in "23"] == [2, 4]


def test_a_guide_gives_way_to_a_length_and_says_so(hand):
    hand.document.open(mechsim.load("briquetting-press"))
    notices = []
    hand.window.context.notice.connect(notices.append)
    grid = panel(hand, "links").grid
    row = next(row for row in range(grid.rowCount()) if "lever" in grid.item(row, 0).text())
    longer = f"{2.5 * float(grid.item(row, LENGTH).text()):g}"
    click_cell(hand, grid, row, LENGTH)
    hand.type(longer)
    assert (hand.refusals, hand.document.analysis.problem) == ([], None)
    assert "has moved" in notices[-1]


def test_a_load_left_over_from_an_example_is_shown_and_can_be_dropped(hand):
    hand.document.open(TABLED)
    links = panel(hand, "links")
    assert "force" in links.note.text()
    click_cell(hand, links.grid, links.grid.rowCount() - 1, WORKING)
    hand.type("2200")
    click(hand, hand.window.findChild(Advice).buttons[0])
    assert [load.working for load in hand.mechanism.loads.values()] == [2200]


def test_the_list_of_positions_sets_their_number(at_conveyor):
    box = at_conveyor.window.findChild(Transport).position
    box.setCurrentIndex(box.count() - 1)
    box.activated.emit(box.count() - 1)
    question = at_conveyor.window.findChild(QInputDialog)
    question.setIntValue(8)
    question.accept()
    assert (box.findData("7") > 0, box.findData("8")) == (True, -1)


def test_enter_on_the_last_row_of_a_diagram_goes_on_to_a_new_one(at_conveyor):
    dialog = StrokeDialog(at_conveyor.window, at_conveyor.window.context, conveyor(), "force")
    dialog.show()
    QTest.qWaitForWindowActive(dialog)
    grid, shares = dialog.editor.grid, ["0.05", "0.05", "0.95", "0.95", "1"]
    click_cell(at_conveyor, grid, 1, 0)
    for share in shares:
        for key in (*share, Qt.Key.Key_Return):
            QTest.keyClick(QApplication.focusWidget(), key)
            QApplication.processEvents()
    assert [grid.text(row, 0) for row in range(1, 6)] == shares
    dialog.reject()


def test_an_indicator_diagram_is_typed_in_megapascals(at_conveyor):
    dialog = StrokeDialog(at_conveyor.window, at_conveyor.window.context, conveyor(), "force")
    dialog.kind.setCurrentIndex(ONE_SIDE)
    dialog.kind.activated.emit(ONE_SIDE)
    assert "bore" in dialog.problem.text()
    dialog.bore.setText("8 cm")
    dialog.editor.set_curves([((0, 0), (1, 0.5)), ((0, 0.02), (1, 0.02))])
    dialog.accept()
    load = at_conveyor.mechanism.loads["force"]
    assert (load.working, load.returning, load.bore, load.one_side) == (((0, 0), (1, 5e5)), 2e4, 80, True)


def test_keys_go_to_the_extremes_and_from_position_to_position_with_the_crank(at_conveyor):
    seen = []
    for key in (Qt.Key.Key_F8, Qt.Key.Key_F7, Qt.Key.Key_PageDown, Qt.Key.Key_PageUp, Qt.Key.Key_PageUp):
        at_conveyor.key(key)
        seen.append(at_conveyor.playback.label)
    assert seen == ["6′", "0", "1", "0", "11"]
    before = at_conveyor.playback.coordinate
    at_conveyor.key(Qt.Key.Key_Right)
    assert at_conveyor.playback.coordinate == round(before) - 1


def test_the_sense_is_a_switch_and_a_numbered_position_stays_through_it(at_conveyor):
    hand, switch = at_conveyor, at_conveyor.window.commands["reverse"]
    hand.playback.go_to("3")
    assert switch.iconText() == "Clockwise"
    press(hand, switch)
    assert (hand.mechanism.drivers["motor"].rpm, switch.iconText()) == (70, "Counter-clockwise")
    assert (hand.playback.label, hand.playback.coordinate) == ("3", pytest.approx(316.93, abs=0.005))


def test_a_click_in_the_position_plan_or_its_table_goes_there(at_conveyor):
    hand = at_conveyor
    plans = panel(hand, "plans")
    click_tab(hand, plans.tabs, 2)
    page = plans.stack.currentWidget()
    page.view.repaint()
    place = page.plan.project(page.plan.positions.motion.jet("A")[0][4]) - page.view.figure.box.center
    click(hand, page.view, page.view.pixel(place).toPoint())
    assert hand.playback.label == "4"
    table, seen = page.content.widget(), set()
    for y in np.arange(0, table.height(), 6):
        QTest.mouseClick(table, LEFT, pos=QPoint(40, int(y)))
        seen.add(hand.playback.label)
    assert seen == {position.label for position in page.plan.positions.all}


def test_the_view_is_saved_with_the_file_and_opens_with_it(at_conveyor, tmp_path):
    hand, context = at_conveyor, at_conveyor.window.context
    context.choose(positions=8, delta=0.04, scales={"v": 0.02})
    hand.playback.go_to("5")
    assert hand.document.modified
    saved = hand.saved(tmp_path / "conveyor.toml")
    assert not hand.document.modified
    hand.document.open(mechsim.load("shaper"))
    settle()
    assert context.choices.delta == 0.05
    DocumentFiles.of(hand.window).start(saved, tmp_path / "conveyor.toml")
    settle()
    assert not hand.playback.playing
    assert (context.choices.delta, dict(context.choices.scales), hand.playback.label) == (0.04, {"v": 0.02}, "5")
    assert len(hand.playback.positions.all) == 9
