import re

import pytest
from PySide6.QtCore import QRect, Qt, QUrl
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mechsim.core import translation
from mechsim.core.paths import MANUAL
from mechsim.gui.help.manual import PAGES, Manual
from mechsim.gui.help.tour import STOPS, Tour

FOR_DEVELOPERS = {"architecture.md", "performance.md"}


def manual_of(window):
    QTest.qWaitForWindowActive(window)
    QTest.keyClick(window.canvas, Qt.Key.Key_F1)
    return window.findChild(Manual)


def test_the_contents_have_every_page_for_users():
    assert {page.name for page in MANUAL.glob("*.md")} - FOR_DEVELOPERS == set(PAGES)


def test_every_page_shows_within_its_width_and_its_links_lead_to_pages(window):
    manual = manual_of(window)
    for index, name in enumerate(PAGES):
        manual.contents.setCurrentRow(index)
        source = (MANUAL / name).read_text(encoding="utf-8")
        assert manual.page.toPlainText().startswith(source.splitlines()[0].removeprefix("# "))
        assert set(re.findall(r"\]\((?!https:|pictures/)([^)#]+)", source)) <= set(PAGES)
    manual.contents.setCurrentRow(list(PAGES).index("tutorial.md"))
    QApplication.processEvents()
    assert manual.page.horizontalScrollBar().maximum() == 0


def test_a_russian_reader_starts_in_russian_and_is_told_when_a_page_is_english(window):
    translation.set_language("ru")
    manual = manual_of(window)
    assert manual.page.toPlainText().startswith("Начало работы")
    assert not manual.note.isVisible()
    manual.page.anchorClicked.emit(QUrl("../plans.md#scale-factors"))
    assert manual.page.toPlainText().startswith("Plans")
    assert manual.page.verticalScrollBar().value() > 0
    assert "английском" in manual.note.text()


def test_the_search_keeps_the_pages_that_have_the_words(window):
    manual = manual_of(window)
    QTest.keyClicks(manual.search, "zhukovsky's lever, the bal")
    assert [name for row, name in enumerate(PAGES) if not manual.contents.isRowHidden(row)] == ["dynamics.md"]
    assert manual.page.textCursor().selectedText() == "Zhukovsky's lever, the bal"
    QTest.keyClicks(manual.search, "xx")
    QTest.keyClick(manual.search, Qt.Key.Key_Return)
    assert (manual.isVisible(), manual.note.text()) == (True, "No page has these words.")


@pytest.mark.parametrize("language", translation.LANGUAGES)
def test_the_tour_points_at_each_stop_without_covering_it(window, language):
    translation.set_language(language)
    window.resize(1280, 600)
    window.commands["tour"].trigger()
    tour, said = window.findChild(Tour), set()
    for stop in STOPS:
        QApplication.processEvents()
        assert window.rect().contains(tour.geometry())
        assert not tour.geometry().intersects(tour.frame.geometry())
        assert tour.text.height() >= tour.text.heightForWidth(tour.text.width())
        for widget in stop.widgets(window):
            assert tour.frame.geometry().contains(QRect(widget.mapTo(window, widget.rect().topLeft()), widget.size()))
        said.add(tour.text.text())
        QTest.mouseClick(tour.next, Qt.MouseButton.LeftButton)
    assert len(said) == len(STOPS)
    assert all(bool(re.search("[а-я]", text)) == (language == "ru") for text in said)
    assert (tour.isVisible(), tour.frame.isVisible()) == (False, False)


def test_the_tour_can_be_left_at_any_stop(window):
    QTest.qWaitForWindowActive(window)
    for stop in range(len(STOPS)):
        for by_key in (True, False):
            window.commands["tour"].trigger()
            tour = window.findChild(Tour)
            for _ in range(stop):
                QTest.keyClick(window.windowHandle(), Qt.Key.Key_Return)
            assert tour.index == stop
            if by_key:
                QTest.keyClick(window.windowHandle(), Qt.Key.Key_Escape)
            else:
                QTest.mouseClick(tour.leave, Qt.MouseButton.LeftButton)
            assert (tour.isVisible(), tour.frame.isVisible(), window.canvas.hasFocus()) == (False, False, True)
