import threading
from dataclasses import replace

import pytest
from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMessageBox

from mechsim.export import gif
from mechsim.gui.exporting.dialog import ExportDialog
from tests import reference
from tests.gui.threads import settle


@pytest.fixture
def answer(monkeypatch):
    """Name the file that the next file dialog returns."""

    def answer(path, kind=""):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), kind))

    return answer


@pytest.fixture
def dialog(opened):
    window = opened("slider-crank")
    window.context.playback.seek(60)
    window.commands["export"].trigger()
    settle()
    return window.findChild(ExportDialog)


def test_it_saves_what_the_command_writes_for_the_present_position(dialog, answer, run, tmp_path):
    dialog.options.choose("velocity", "svg")
    settle()
    answer(tmp_path / "window")
    dialog.save.click()
    settle()
    run("export", reference.path("slider-crank"), "--view", "velocity", "--at=60", "-o", tmp_path / "command.svg")
    assert (tmp_path / "window.svg").read_bytes() == (tmp_path / "command.svg").read_bytes()


def test_an_image_has_the_size_that_the_dialog_announces(dialog, answer, tmp_path):
    dialog.options.choose("scheme", "png")
    settle()
    dialog.options.dpi.setValue(72)
    settle()
    announced = dialog.note.text()
    answer(tmp_path / "s.png")
    dialog.save.click()
    settle()
    assert "{} × {} pixels".format(*Image.open(tmp_path / "s.png").size) in announced


def test_a_drawing_is_copied_as_an_image_and_as_svg_and_a_table_as_text(dialog):
    dialog.options.choose("scheme", "pdf")
    settle()
    dialog.copy.click()
    settle()
    data = QGuiApplication.clipboard().mimeData()
    assert (data.hasImage(), data.hasFormat("image/svg+xml")) == (True, True)
    dialog.options.choose("scheme", "csv")
    settle()
    dialog.copy.click()
    settle()
    assert "1 (crank)\tOA" in QGuiApplication.clipboard().text()


def test_a_failed_write_is_explained_and_the_dialog_stays(dialog, answer, tmp_path):
    answer(tmp_path / "missing" / "s.png")
    dialog.save.click()
    settle()
    assert "folder does not exist" in dialog.note.text()
    assert (dialog.isVisible(), dialog.save.isEnabled()) == (True, True)


def test_cancel_stops_the_animation_and_writes_nothing(dialog, answer, tmp_path, monkeypatch, qtbot):
    dialog.options.frames.setValue(4)
    dialog.options.choose("animation", "gif")
    settle()
    assert len(dialog.preview.frames) == 4
    started, cancelled, image = threading.Event(), threading.Event(), gif.image
    monkeypatch.setattr(gif, "image", lambda *words: (started.set(), cancelled.wait(30), image(*words))[-1])
    answer(tmp_path / "a.gif")
    dialog.save.click()
    qtbot.waitUntil(lambda: started.is_set() and dialog.progress.value() > 0, timeout=30_000)
    assert (dialog.leave.text(), dialog.save.isEnabled()) == ("Cancel", False)
    dialog.leave.click()
    cancelled.set()
    dialog.parent().context.tasks.close()
    assert (dialog.isVisible(), dialog.leave.text(), list(tmp_path.iterdir())) == (True, "Close", [])


def test_a_view_that_does_not_apply_says_why_and_cannot_be_saved(window):
    window.context.document.open(replace(reference.mechanism("slider-crank"), drivers={}))
    settle()
    dialog = ExportDialog(window)
    settle()
    assert dialog.save.isEnabled()
    dialog.options.choose("velocity", "png")
    settle()
    assert dialog.preview.message == str(window.context.document.analysis.problem)
    assert (dialog.save.isEnabled(), dialog.copy.isEnabled()) == (False, False)


def test_enter_confirms_a_typed_position_and_an_unreachable_one_is_refused(opened, qtbot, answer, tmp_path):
    answer(tmp_path / "unwanted")
    dialog = ExportDialog(opened("triple-rocker"))
    settle()
    dialog.open()
    for typed in ("20", "180"):
        dialog.options.at.setFocus()
        dialog.options.at.selectAll()
        qtbot.keyClicks(dialog.options.at, typed)
        qtbot.keyClick(dialog.options.at, Qt.Key.Key_Return)
        settle()
    assert (dialog.options.request.at, list(tmp_path.iterdir())) == (20, [])
    assert "180° cannot be reached" in dialog.note.text()


def test_the_choices_are_remembered(dialog):
    window = dialog.parent()
    dialog.options.choose("graph", "pdf")
    settle()
    dialog.reject()
    again = ExportDialog(window)
    settle()
    assert (again.options.view, again.options.suffix) == ("graph", "pdf")


def test_the_report_is_for_the_present_position_and_in_the_chosen_format(opened, answer, tmp_path):
    window = opened("triple-rocker")
    window.context.playback.seek(25)
    answer(tmp_path / "homework", "HTML page (*.html)")
    window.commands["report"].trigger()
    settle()
    assert "<i>φ</i> = 25°" in (tmp_path / "homework.html").read_text(encoding="utf-8")
    assert "homework.html" in window.findChild(QMessageBox).text()


def test_a_text_field_leaves_the_export_shortcut_alone(opened, qtbot):
    window = opened("shaper")
    window.docks["parts"].reveal()
    settle()
    field = window.docks["parts"].panel.browser.search
    field.setFocus()
    qtbot.waitUntil(field.hasFocus)
    qtbot.keyClick(field, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
    settle()
    assert window.findChild(ExportDialog).isVisible()


def test_the_report_of_a_drawing_with_no_name_says_so(window, answer, tmp_path):
    window.context.document.open(replace(reference.mechanism("slider-crank"), name=""))
    settle()
    answer(tmp_path / "report.html")
    window.commands["report"].trigger()
    settle()
    assert "Unnamed mechanism" in (tmp_path / "report.html").read_text(encoding="utf-8")
