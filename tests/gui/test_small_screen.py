"""Everything fits a screen of 1280 by 640, in each language."""

import pytest
from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtGui import QScreen
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QTabBar, QToolBar, QToolButton

import mechsim
from mechsim.core import translation
from mechsim.gui.dynamics.load_dialog import LoadDialog
from mechsim.gui.dynamics.motor_dialog import MotorDialog
from mechsim.gui.features import new_window
from mechsim.gui.gallery.dialog import Gallery
from mechsim.gui.theme import theme
from tests import reference
from tests.gui.test_legibility import contrast, whole
from tests.gui.threads import deliver_late, settle

SCREEN = QSize(1280, 640)
# What is left of the screen under a title bar and over a task bar.
WINDOW = QSize(1280, 570)


@pytest.fixture(params=translation.LANGUAGES)
def small(request, qtbot, monkeypatch):
    deliver_late(monkeypatch)
    monkeypatch.setattr(QScreen, "availableSize", lambda _: SCREEN)
    translation.set_language(request.param)
    qtbot.addWidget(window := new_window())
    window.resize(WINDOW)
    window.context.document.open(reference.mechanism("shaper"))
    with qtbot.waitExposed(window):
        window.show()
    laid_out()
    return window


def laid_out():
    settle()
    for _ in range(3):
        QApplication.processEvents()


def hidden_tools(window):
    bars = [bar for bar in window.findChildren(QToolBar) if bar.isVisible()]
    return [a.text() for bar in bars for a in bar.actions() if a.isVisible() and not bar.widgetForAction(a).isVisible()]


def cut_buttons(parent):
    buttons = [button for button in parent.findChildren(QAbstractButton) if button.isVisible() and button.text()]
    return [button.text() for button in buttons if button.width() < button.minimumSizeHint().width()]


def test_with_any_panel_open_no_tool_is_hidden_and_no_button_is_cut(small):
    for name, dock in small.docks.items():
        dock.reveal()
        tabs = dock.panel.findChild(QTabBar)
        for tab in range(tabs.count() if tabs else 1):
            if tabs:
                tabs.setCurrentIndex(tab)
            laid_out()
            assert (small.size(), hidden_tools(small), cut_buttons(small)) == (WINDOW, [], []), (name, tab)
            assert not tabs or tabs.width() >= tabs.sizeHint().width(), name
        dock.close()


def test_all_tabs_of_the_structure_are_in_sight_with_a_higher_pair(small):
    small.context.document.open(mechsim.load("valve-train"))
    small.docks["structure"].reveal()
    laid_out()
    tabs = small.docks["structure"].panel.tabs.tabBar()
    assert all(tabs.isTabVisible(tab) for tab in range(tabs.count()))
    assert tabs.width() >= tabs.sizeHint().width()


def test_every_tools_hint_is_whole(small):
    assert whole(small.status.hint)
    for name in (name for name in small.commands if name.startswith("tool-")):
        small.commands[name].trigger()
        assert whole(small.status.hint), name


def test_no_dialog_is_larger_than_the_screen(small):
    mechanism = small.context.document.mechanism
    for name in ("export", "manual", "guide", "about"):
        small.commands[name].trigger()
    Gallery(small).show()
    LoadDialog(small, small.context, next(iter(mechanism.loads))).show()
    MotorDialog(small, small.context, next(iter(mechanism.drivers))).show()
    laid_out()
    dialogs = [dialog for dialog in small.findChildren(QDialog) if dialog.isVisible()]
    assert len(dialogs) == 7
    for dialog in dialogs:
        assert (dialog.size().boundedTo(WINDOW), cut_buttons(dialog)) == (dialog.size(), []), dialog.windowTitle()
        dialog.reject()


def test_the_list_of_quantities_stays_on_the_screen(small):
    small.docks["diagrams"].reveal()
    laid_out()
    panel = small.docks["diagrams"].panel
    panel.choose.click()
    assert QRect(QPoint(), SCREEN).contains(panel.picker.geometry())
    panel.picker.close()


def test_in_a_narrow_window_the_panels_buttons_shrink_and_then_grow_back(small):
    button = small.main_bar.widgetForAction(small.commands["plans"])
    width = button.width()
    small.resize(760, WINDOW.height())
    laid_out()
    assert all(small.main_bar.widgetForAction(action).isVisible() for action in small.main_bar.actions())
    small.resize(WINDOW)
    laid_out()
    assert button.width() == width


@pytest.mark.parametrize("look", ["dark", "light"])
def test_the_arrow_to_tools_that_have_no_room_can_be_seen(window, look):
    theme().choose(look)
    window.resize(900, 380)
    laid_out()
    arrow = window.findChild(QToolBar, "tools").findChild(QToolButton, "qt_toolbar_ext_button")
    image = arrow.grab().toImage()
    theme().choose("system")
    assert arrow.isVisible()
    middle = [image.pixelColor(image.width() // 2, y) for y in range(image.height())]
    assert max(contrast(color, image.pixelColor(5, image.height() // 2)) for color in middle) >= 4.5
