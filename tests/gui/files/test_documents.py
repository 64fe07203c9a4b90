from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

import mechsim
from mechsim.gui.files.documents import DocumentFiles, recent_files
from mechsim.model import Picture
from tests import reference
from tests.gui.threads import settle


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "четырёхзвенник.toml"
    path.write_text("# my own words\n" + reference.path("crank-rocker").read_text(), encoding="utf-8")
    return path


@pytest.fixture
def edited(window, file):
    DocumentFiles.of(window).open(file)
    settle()
    document = window.context.document
    document.edit(replace(document.mechanism, name="edited"), "rename")
    settle()
    return window


def test_an_edit_marks_the_title_until_it_is_saved_or_undone(edited, file):
    assert edited.isWindowModified()
    edited.context.document.undo()
    settle()
    assert not edited.isWindowModified()
    edited.context.document.redo()
    settle()
    edited.commands["save"].trigger()
    settle()
    assert not edited.isWindowModified()
    assert mechsim.load(file).name == "edited"
    assert file.read_text(encoding="utf-8").startswith("# my own words")
    assert recent_files() == [file]


@pytest.mark.parametrize(
    ("answer", "closes", "saved"), [("Cancel", False, False), ("Don't save", True, False), ("Save", True, True)]
)
def test_changes_are_not_lost_without_a_question(edited, file, user, answer, closes, saved):
    user.answers = [answer]
    edited.commands["new"].trigger()
    settle()
    assert (not edited.context.document.mechanism.points) == closes
    assert (mechsim.load(file).name == "edited") == saved


def test_a_bad_file_leaves_the_document_alone(edited, user, tmp_path):
    (bad := tmp_path / "bad.toml").write_text("format = 1\n[pionts]\n")
    DocumentFiles.of(edited).open(bad)
    settle()
    assert "bad.toml" in user.read[0]
    assert edited.context.document.mechanism.name == "edited"


def test_a_failed_save_keeps_the_changes_marked(edited, user, tmp_path):
    user.file = tmp_path / "no such folder" / "a.toml"
    edited.commands["save-as"].trigger()
    settle()
    assert (len(user.read), edited.isWindowModified()) == (1, True)


def test_an_example_is_saved_elsewhere_and_never_over_itself(window, user, tmp_path):
    DocumentFiles.of(window).open("shaper")
    settle()
    assert (window.context.document.path, window.context.playback.playing) == (None, True)
    user.file = tmp_path / "mine.toml"
    window.commands["save"].trigger()
    settle()
    assert mechsim.load(user.file) == mechsim.load("shaper")


def test_a_picture_is_still_found_after_saving_into_another_folder(edited, user, file):
    document = edited.context.document
    document.edit(replace(document.mechanism, picture=Picture("sheet.png", (0, 0), 100)), "picture")
    settle()
    (folder := file.parent / "other").mkdir()
    user.file = folder / "copy.toml"
    edited.commands["save-as"].trigger()
    settle()
    assert mechsim.load(user.file).picture.path == "../sheet.png"


def test_a_file_changed_on_disk_is_offered_and_reloading_can_be_undone(edited, file, qtbot):
    watcher = DocumentFiles.of(edited).watcher
    mechsim.save(replace(mechsim.load(file), name="from outside"), file)
    qtbot.waitUntil(watcher.isVisible)
    qtbot.mouseClick(watcher.reload, Qt.MouseButton.LeftButton)
    settle()
    assert (edited.context.document.mechanism.name, watcher.isVisible()) == ("from outside", False)
    edited.context.document.undo()
    settle()
    assert edited.context.document.mechanism.name == "edited"


def test_saving_asks_before_it_overwrites_what_another_window_saved(edited, file, user):
    mechsim.save(replace(mechsim.load(file), name="from outside"), file)
    user.answers = ["Cancel"]
    edited.commands["save"].trigger()
    settle()
    assert mechsim.load(file).name == "from outside"


def test_a_dropped_file_opens(window, file, qtbot):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(file))])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(window, QDragEnterEvent(QPoint(300, 300), *how))
    QApplication.sendEvent(window, QDropEvent(QPointF(300, 300), *how))
    qtbot.waitUntil(lambda: window.context.document.path == file)
