"""The Parts panel, used as a person would."""

import shlex
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QTextDocument
from PySide6.QtWidgets import QMenu

from mechsim.files import dumps, loads
from mechsim.model import Ref
from mechsim.sizing.catalogue import SHEETS
from tests.gui.threads import settle


def shown(window):
    window.docks["parts"].reveal()
    settle()
    return window.docks["parts"].panel


def search(qtbot, panel, text):
    panel.open(None)
    settle()
    panel.browser.search.setText(text)
    qtbot.keyClick(panel.browser.search, Qt.Key.Key_Return)
    settle()


def type_in(qtbot, panel, name, text):
    box = panel.page.form.rows[name].box
    box.setFocus()
    box.selectAll()
    qtbot.keyClicks(box, text)
    settle()
    return box


def read(label):
    document = QTextDocument()
    document.setHtml(label.text())
    return document.toPlainText()


def act(menu, text):
    next(action for action in menu.actions() if action.text() == text).trigger()
    settle()


def canvas_menu(window, ref):
    window.canvas.menu_requested.emit(menu := QMenu(window), ref)
    settle()
    return menu


def test_a_sheet_works_with_no_mechanism_and_recomputes_at_every_key(window, qtbot):
    panel, document = shown(window), window.context.document
    search(qtbot, panel, "shaft torsion")
    assert not document.modified
    box = type_in(qtbot, panel, "torque", "1,5 kN*m")
    assert box.text() == "1,5 kN*m"
    assert panel.page.form.rows["diameter"].box.placeholderText() == "75"
    assert loads(dumps(document.committed)).sheets["shaft-torsion"].inputs == {"torque": "1500 N·m"}
    qtbot.keyClick(box, Qt.Key.Key_Return)
    settle()
    assert box.text() == "1500"


def test_typing_in_one_box_is_one_step_of_undo_and_a_failure_is_plain(window, qtbot):
    panel, document = shown(window), window.context.document
    search(qtbot, panel, "shaft torsion")
    type_in(qtbot, panel, "torque", "1000")
    box = type_in(qtbot, panel, "diameter", "50")
    assert len(document.past) == 2
    assert "Fails: Shear stress, τ = 40 MPa > 20" in read(panel.page.verdict)
    document.undo()
    settle()
    assert box.text() == ""
    assert "All checks pass" in read(panel.page.verdict)
    document.undo()
    settle()
    assert not document.committed.sheets
    document.redo()
    settle()
    assert panel.page.form.rows["torque"].box.text() == "1000"


def test_typing_and_erasing_leaves_the_file_as_it_was(window, qtbot):
    panel = shown(window)
    search(qtbot, panel, "shaft torsion")
    qtbot.keyClick(type_in(qtbot, panel, "torque", "7"), Qt.Key.Key_Backspace)
    settle()
    assert (window.context.document.modified, window.context.document.past) == (False, [])


def test_bad_text_stays_in_its_box_and_is_blamed_as_text(window, qtbot):
    panel = shown(window)
    search(qtbot, panel, "shaft torsion")
    box = type_in(qtbot, panel, "torque", "<b>x")
    assert box.text() == "<b>x"
    assert "“<b>x” is not a number" in box.problem
    assert "“<b>x”" in read(panel.page.verdict)


def test_the_form_follows_the_case_and_grows_a_row_without_losing_the_focus(window, qtbot):
    panel = shown(window)
    search(qtbot, panel, "rivet group")
    assert "x2" not in panel.page.form.rows
    box = type_in(qtbot, panel, "x1", "-40")
    assert "x2" in panel.page.form.rows
    assert (box.text(), window.focusWidget()) == ("-40", box)
    pattern = panel.page.form.rows["pattern"].box
    pattern.setCurrentIndex(pattern.findData("circle"))
    settle()
    assert "circle" in panel.page.form.rows
    assert "x1" not in panel.page.form.rows


def test_every_sheet_opens_takes_its_example_and_fits_the_dock(window):
    panel = shown(window)
    for key in SHEETS:
        panel.browser.chosen.emit(Ref("catalogue", key))
        settle()
        panel.page.verdict.linkActivated.emit("example")
        settle()
        assert read(panel.page.verdict).startswith("✓"), key
        assert panel.minimumSizeHint().width() < 300
        window.context.document.undo()
        settle()


def test_a_drivers_menu_sizes_its_drive_and_the_sheets_follow_the_mechanism(opened):
    window = opened("compressor")
    document = window.context.document
    act(canvas_menu(window, Ref("drivers", "motor")), "Size the motor, belt, shaft and key")
    panel = window.docks["parts"].panel
    assert panel.isVisible()
    assert len(document.past) == 1
    assert "3 kW" in panel.browser.list.item(1).text()
    panel.open("key")
    settle()
    assert panel.page.form.rows["diameter"].box.text() == "70"
    heavier = replace(document.committed.loads["gas"], force=(0, 12000))
    document.edit(replace(document.committed, loads={"gas": heavier}), "")
    settle()
    assert panel.page.form.rows["diameter"].box.text() == "105"


@pytest.mark.parametrize(("ref", "count"), [(("points", "B"), 1), (("points", "O1"), 2), (("links", "rod"), 0)])
def test_only_hinges_and_drivers_offer_sizing(opened, ref, count):
    assert len(canvas_menu(opened("compressor"), Ref(*ref)).actions()) == count


def test_an_input_is_tied_from_its_menu_and_untied_by_typing(opened, qtbot):
    window = opened("compressor")
    panel, document = shown(window), window.context.document
    search(qtbot, panel, "journal")
    menu = panel.sources_menu("reaction")
    act(next(each for each in menu.findChildren(QMenu) if each.title() == "The hinge “A”"), "Peak reaction")
    assert document.committed.sheets["axle-journal"].sources == {"reaction": "hinges.A:peak_force"}
    assert float(panel.page.form.rows["reaction"].box.text()) == pytest.approx(6169.5, rel=1e-3)
    type_in(qtbot, panel, "reaction", "900")
    assert not document.committed.sheets["axle-journal"].sources


def test_the_menu_of_sources_offers_no_ring(opened):
    panel = shown(opened("compressor"))
    panel.start_chain(Ref("drivers", "motor"))
    settle()
    panel.open("shaft")
    settle()
    titles = [each.title() for each in panel.sources_menu("diameter").findChildren(QMenu)]
    assert titles == ["The sheet “belt”", "The sheet “gears”"]


def test_renaming_keeps_the_chain_and_deleting_breaks_it_in_words(opened):
    panel = shown(opened("compressor"))
    panel.start_chain(Ref("drivers", "motor"))
    settle()
    panel.open("shaft")
    settle()
    panel.rename("key")
    settle()
    assert panel.name == "shaft"
    panel.rename("<i>crank & shaft")
    settle()
    assert read(panel.page.title) == "Shaft in torsion (<i>crank & shaft)"
    act(panel.page.menu, "Delete the sheet")
    panel.open("key")
    settle()
    assert "There is no sheet “<i>crank & shaft”" in read(panel.page.verdict)


def test_a_copied_command_gives_the_same_result(opened, run):
    panel = shown(opened("compressor"))
    panel.start_chain(Ref("drivers", "motor"))
    settle()
    panel.open("belt")
    settle()
    act(panel.page.menu, "Copy as a command")
    steps = run(*shlex.split(QGuiApplication.clipboard().text())[1:], "--json").json["steps"]
    assert steps["shaft_load"]["value"] == pytest.approx(panel.worked.calculation.steps["shaft_load"].value)


def test_the_sheets_catch_up_with_a_drag(opened, qtbot):
    window = opened("compressor")
    panel, document = shown(window), window.context.document
    panel.start_chain(Ref("drivers", "motor"))
    settle()
    panel.open("motor")
    settle()
    for rpm in (70, 80, 90):
        document.preview(
            replace(document.committed, drivers={"motor": replace(document.committed.drivers["motor"], rpm=rpm)})
        )
    qtbot.waitUntil(lambda: panel.page.form.rows["output_speed"].box.text() == "90")
