import pytest
from PySide6.QtCore import Qt

from tests import reference
from tests.gui.threads import settle
from tools.hand import CONTROL, Hand


@pytest.fixture
def hand(window):
    """A hand at a new, empty drawing in millimetres, with a grid of 10."""
    made = Hand(window, settle)
    made.key(Qt.Key.Key_N, CONTROL)
    assert made.mechanism.unit == "mm"
    return made


@pytest.fixture
def hand_on(hand):
    """A hand at a reference case, paused in its drawn pose."""

    def open_case(name):
        hand.playback.pause()
        hand.document.open(reference.mechanism(name))
        settle()
        return hand

    return open_case
