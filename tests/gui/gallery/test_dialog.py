import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from mechsim.core import translation
from mechsim.files import examples
from mechsim.gui.gallery.dialog import Gallery, choose_example


@pytest.fixture
def gallery(qtbot):
    made = Gallery()
    qtbot.addWidget(made)
    with qtbot.waitExposed(made):
        made.show()
    return made


def test_every_example_gets_a_thumbnail_that_moves(qtbot, gallery):
    assert [example.key for example in gallery.examples] == examples.names()
    qtbot.waitUntil(lambda: all(example.analysis.sweep for example in gallery.examples), timeout=60_000)
    for row in range(len(gallery.examples)):
        gallery.view.setCurrentRow(row)
        tile = gallery.view.visualItemRect(gallery.view.item(row))
        before = gallery.view.viewport().grab(tile).toImage()
        for _ in range(10):
            gallery.advance()
        assert gallery.view.viewport().grab(tile).toImage() != before, gallery.chosen


def test_search_narrows_the_tiles_and_selects_the_first(qtbot, gallery):
    qtbot.keyClicks(gallery.search, "WALKING leg")
    shown = [example.key for row, example in enumerate(gallery.examples) if not gallery.view.isRowHidden(row)]
    assert (shown, gallery.chosen) == (["jansen-leg", "klann-leg"], "jansen-leg")
    qtbot.keyClicks(gallery.search, "xyz")
    assert (gallery.chosen, gallery.open_button.isEnabled()) == (None, False)


def test_examples_are_found_by_their_russian_names(gallery):
    translation.set_language("ru")
    gallery.search.setText("дробилка")
    assert gallery.chosen == "jaw-crusher"


@pytest.mark.parametrize(("key", "chosen"), [(Qt.Key.Key_Return, "whitworth"), (Qt.Key.Key_Escape, None)])
def test_enter_opens_and_escape_cancels(qtbot, key, chosen):
    def answer():
        search = QApplication.activeModalWidget().search
        qtbot.keyClicks(search, "whit")
        qtbot.keyClick(search, key)

    QTimer.singleShot(0, answer)
    assert choose_example(None) == chosen
