"""The strip that tells of a near miss and offers to make it exact."""

import math

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from mechsim.gui.editing.advice import Advice
from tests.gui.threads import settle
from tests.test_typed_drawings import fault
from tools.hand import CONTROL, LEFT


def advice_on(hand, name):
    hand.document.open(fault(name))
    settle()
    return hand.window.findChild(Advice)


@pytest.mark.parametrize("name", ["parallelogram-stops", "parallelogram-crosses", "three-cranks"])
def test_make_exact_is_one_click_and_one_step_of_undo(hand, name):
    advice = advice_on(hand, name)
    assert advice.isVisible()
    assert "0.00" in advice.text.text()
    QTest.mouseClick(advice.button, LEFT)
    settle()
    analysis = hand.document.analysis
    assert not advice.isVisible()
    assert analysis.sweep.links[list(hand.mechanism.links)[3]].omega == pytest.approx(math.pi, rel=1e-5)
    hand.key(Qt.Key.Key_Z, CONTROL)
    assert hand.mechanism == fault(name)
    assert advice.isVisible()


def test_a_far_assembly_is_told_with_no_button_and_can_be_closed(hand):
    advice = advice_on(hand, "gripper")
    assert "7.1 mm" in advice.text.text()
    assert not advice.button.isVisible()
    QTest.mouseClick(advice.closer, LEFT)
    hand.document.changed.emit()
    assert not advice.isVisible()
