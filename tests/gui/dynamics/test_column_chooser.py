"""An import shows which column it took for what, and takes another on request."""

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QTableWidgetItem

from mechsim.gui.dynamics.curve_editor import CurveEditor


@pytest.fixture
def editor(window, qtbot):
    editor = CurveEditor(window.context.playback, 2)
    qtbot.addWidget(editor)
    editor.set_columns(["φ, °", "F, N", "Return, N"], ["°", "N", "N"])
    editor.set_curves([((0, 1), (360, 1)), ()])
    return editor


def paste(editor, text):
    QGuiApplication.clipboard().setText(text)
    editor.paste()
    return [choices.currentText() for choices in editor.chooser.lists]


def choose(editor, index, text):
    choices = editor.chooser.lists[index]
    choices.setCurrentText(text)
    choices.activated.emit(choices.currentIndex())


def test_the_columns_taken_are_shown_and_can_be_changed(editor):
    assert editor.chooser.isHidden()
    assert paste(editor, "№;φ;F\n1;0;100\n2;30;250") == ["2: φ", "3: F", "none"]
    assert (editor.chooser.isHidden(), editor.chooser.preview.item(1, 2).text()) == (False, "250")
    assert editor.curves() == [((0, 100), (30, 250)), ()]
    choose(editor, 0, "1: №")
    choose(editor, 2, "2: φ")
    assert editor.curves() == [((1, 100), (2, 250)), ((1, 0), (2, 30))]


def test_a_first_row_taken_for_column_numbers_can_be_had_back(editor):
    paste(editor, "φ;F\n1;2\n10;100\n30;250")
    assert editor.curves()[0] == ((10, 100), (30, 250))
    editor.chooser.column_numbers.click()
    assert editor.curves()[0] == ((1, 2), (10, 100), (30, 250))


def test_a_refused_choice_keeps_the_table_and_can_be_mended(editor):
    failures = []
    editor.failed.connect(failures.append)
    paste(editor, "a;b\n5;0\n9;30\n2;60")
    assert ("turns back" in failures[0], editor.curves()[0]) == (True, ((0, 1), (360, 1)))
    choose(editor, 0, "2: b")
    choose(editor, 1, "1: a")
    assert editor.curves()[0] == ((0, 5), (30, 9), (60, 2))


def test_of_many_columns_the_first_two_are_taken(editor):
    assert paste(editor, "0;5;6;7\n30;8;9;10") == ["column 1", "column 2", "none"]


def test_the_choice_is_withdrawn_once_the_user_has_edited_the_table(editor):
    paste(editor, "0;5\n30;8")
    editor.grid.setItem(0, 1, QTableWidgetItem("6"))
    assert editor.chooser.isHidden()
