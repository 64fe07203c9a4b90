"""A file that keeps a position, opened over another mechanism."""

import mechsim
from tests import reference
from tests.gui.threads import deliver_late, settle


def test_it_opens_there_even_if_its_motion_is_slow_to_come(window, monkeypatch):
    document, playback = window.context.document, window.context.playback
    document.open(reference.mechanism("shaper"))
    settle()
    deliver_late(monkeypatch)
    mechanism = mechsim.load("valve-train")
    document.open(mechanism)
    settle()
    assert (playback.coordinate, playback.playing) == (mechanism.view.at, False)
