"""What the window says can be seen, and read whole."""

import pytest
from PySide6.QtGui import QColor, QStatusTipEvent
from PySide6.QtWidgets import QApplication, QCheckBox, QToolBar

from mechsim.core import translation
from mechsim.export.palette import DARK, LIGHT
from mechsim.gui.features import new_window
from mechsim.gui.theme import theme


def contrast(one, other):
    """The contrast ratio of WCAG 2."""

    def luminance(color):
        linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(color).getRgbF()[:3]]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    low, high = sorted(map(luminance, (one, other)))
    return high / low


def whole(line):
    QApplication.processEvents()
    return line.isVisible() and line.width() >= line.needed


@pytest.mark.parametrize("colors", [LIGHT, DARK])
def test_remarks_stand_out_from_the_paper(colors):
    assert contrast(colors["faint"], colors["paper"]) >= 4.5


@pytest.mark.parametrize("look", ["dark", "light"])
def test_an_unchecked_box_can_be_seen(window, look):
    theme().choose(look)
    box = QCheckBox(window)
    box.resize(box.sizeHint())
    image, ground = box.grab().toImage(), window.palette().window().color()
    theme().choose("system")
    assert max(contrast(image.pixelColor(x, image.height() // 2), ground) for x in range(image.width())) >= 3


def test_the_command_under_the_pointer_is_explained(window):
    usual, tip = window.status.hint.text(), window.commands["report"].statusTip()
    QApplication.sendEvent(window, QStatusTipEvent(tip))
    assert window.status.hint.text() == tip
    assert whole(window.status.hint)
    QApplication.sendEvent(window, QStatusTipEvent(""))
    assert window.status.hint.text() == usual


def test_a_refusal_takes_the_room_that_the_verdict_leaves(opened):
    window = opened("crank-rocker")
    window.context.refused.emit("No room. " * 15)
    assert whole(window.status.hint)
    assert whole(window.status.verdict)
    assert window.status.hint.needed > window.width() / 2
    assert not window.status.banner.isVisible()


def test_a_refusal_too_long_for_the_line_is_shown_over_the_canvas(opened):
    window, text = opened("crank-rocker"), "<b>No</b> room. " * 40
    banner = window.status.banner
    window.context.refused.emit(text)
    assert whole(window.status.verdict)
    assert banner.isVisible()
    assert banner.text() == text
    assert banner.height() >= banner.heightForWidth(banner.width())
    assert window.canvas.rect().contains(banner.geometry())
    window.commands["tool-bar"].trigger()
    assert not banner.isVisible()


def test_the_russian_buttons_and_hints_fit_a_small_screen(qtbot):
    translation.set_language("ru")
    qtbot.addWidget(window := new_window())
    window.resize(1366, 700)
    with qtbot.waitExposed(window):
        window.show()
    for bar in window.findChildren(QToolBar):
        assert all(bar.widgetForAction(action).isVisible() for action in bar.actions())
    for name in (name for name in window.commands if name.startswith("tool-")):
        window.commands[name].trigger()
        assert whole(window.status.hint), name
