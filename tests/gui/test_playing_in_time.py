"""The playback of motions in phases."""

import pytest

from mechsim.editing.driving import set_motion
from mechsim.gui.transport import Transport
from mechsim.model.parts import Phase
from tests.gui.threads import settle


def test_phases_play_in_real_time_and_never_backwards(opened):
    window = opened("boom-out-and-back")
    document, playback, bar = window.context.document, window.context.playback, window.findChild(Transport)
    bar.box.setText("4000 ms")
    bar.box.returnPressed.emit()
    playback.advance(1.0)
    assert (playback.ends, playback.coordinate) == ((0, 4.5), pytest.approx(0.5))
    document.edit(set_motion(document.mechanism, "lift", (Phase(5, 100, "cubic"),)), "")
    settle()
    playback.advance(4.75)
    playback.advance(0.5)
    assert playback.coordinate == pytest.approx(0.75)
