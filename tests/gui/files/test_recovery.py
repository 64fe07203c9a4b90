import os
import subprocess
import sys
from dataclasses import replace

import pytest

import mechsim
from mechsim.gui.features import new_window
from mechsim.gui.files.autosave import Autosave, folder
from mechsim.gui.files.recovery import offer_recovery
from tests import reference

EDIT_AND_WAIT = """
from dataclasses import replace
from PySide6.QtWidgets import QApplication
from mechsim.gui.app import start

app = QApplication([])
document = start("triad").context.document
document.edit(replace(document.mechanism, name="never saved"), "rename")
app.exec()
"""


def autosaves():
    return sorted(folder().glob("*.toml"))


def test_work_is_recovered_after_the_process_is_killed(window, user, qtbot):
    with subprocess.Popen([sys.executable, "-c", EDIT_AND_WAIT]) as process:
        try:
            qtbot.waitUntil(lambda: bool(autosaves()), timeout=60_000)
            offer_recovery(window)
            assert user.read == [], "the autosave of a running window is its own"
        finally:
            process.kill()
    user.answers = ["Recover"]
    offer_recovery(window)
    document = window.context.document
    assert document.mechanism == replace(mechsim.load("triad"), name="never saved")
    assert (document.modified, autosaves()) == (True, [Autosave.of(window).file])


def test_empty_and_damaged_autosaves_do_not_stop_the_start(window, user):
    folder().mkdir(parents=True)
    (folder() / "empty.toml").write_bytes(b"")
    (folder() / "cut.toml").write_bytes(b"# autosave of null\nformat = 1\n[points\x00")
    offer_recovery(window)
    assert (user.read, [file.name for file in folder().iterdir()]) == ([], ["cut.damaged"])


def test_an_autosave_put_off_is_offered_again_until_discarded(window, user):
    folder().mkdir(parents=True)
    (folder() / "left.toml").write_text("# autosave of null\n" + reference.path("shaper").read_text())
    user.answers = ["Ask next time", "Discard"]
    offer_recovery(window)
    offer_recovery(window)
    assert (len(user.read), autosaves()) == (2, [])


@pytest.mark.parametrize(
    "lock",
    [b"", b"\0" * 40, b"4242\npython\nanother-host\n0123456789abcdef\n\n", f"{os.getpid()}\n\n\n".encode()],
    ids=["empty", "zeroed", "another host's", "a process number in use again"],
)
def test_a_lock_that_no_process_holds_keeps_nothing_back(window, user, lock):
    folder().mkdir(parents=True)
    (folder() / "left.toml").write_text("# autosave of null\n" + reference.path("shaper").read_text())
    (folder() / "left.lock").write_bytes(lock)
    user.answers = ["Recover"]
    offer_recovery(window)
    assert window.context.document.mechanism == reference.mechanism("shaper")
    assert list(folder().glob("left.*")) == []


def test_the_autosave_of_another_open_window_is_not_offered(window, user):
    window.context.document.edit(reference.mechanism("shaper"), "draw")
    Autosave.of(window).write_now()
    offer_recovery(window)
    assert (user.read, len(list(folder().glob("*.lock")))) == ([], 1)


def test_two_windows_keep_their_own_autosaves_and_remove_them(window, user):
    other = new_window()
    for each, name in ((window, "shaper"), (other, "triad")):
        each.context.document.edit(reference.mechanism(name), "draw")
        Autosave.of(each).write_now()
    assert len(autosaves()) == 2
    user.answers = ["Don't save"]
    other.close()
    assert [mechsim.load(file) for file in autosaves()] == [reference.mechanism("shaper")]
    window.context.document.undo()
    assert autosaves() == []
