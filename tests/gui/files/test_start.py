"""What the first window opens."""

import pytest

import mechsim
from mechsim.files import examples
from mechsim.gui.app import start
from mechsim.gui.files.autosave import HEADER, folder
from tests import reference
from tests.gui.threads import deliver_late, settle


@pytest.fixture
def started(qtbot, monkeypatch):
    deliver_late(monkeypatch)
    monkeypatch.setattr("mechsim.gui.files.documents.complain", lambda _, text: pytest.fail(text))

    def started(file=None):
        qtbot.addWidget(window := start(file, "en"))
        settle()
        return window

    return started


@pytest.fixture
def last(started, tmp_path):
    """A file that was open when the program last ran."""
    mechsim.save(reference.mechanism("triad"), path := tmp_path / "mine.toml")
    started(str(path))
    return path


def shows_the_example(window):
    document = window.context.document
    return (document.path, document.mechanism) == (None, mechsim.load(examples.names()[0]))


def test_the_first_start_shows_an_example_and_mentions_the_tour(started):
    assert shows_the_example(window := started())
    assert "Tour of the window" in window.status.hint.text()


def test_the_last_file_is_opened_again(started, last):
    document = started().context.document
    assert (document.path, document.mechanism, document.modified) == (last, reference.mechanism("triad"), False)


def test_a_named_file_goes_first(started, last):
    assert started("boom").context.document.mechanism == mechsim.load("boom")


@pytest.mark.parametrize("content", [None, b"format = [", b"\xff\x00\xfe"])
def test_a_missing_or_broken_last_file_is_only_mentioned(started, last, content):
    last.unlink()
    if content:
        last.write_bytes(content)
    assert shows_the_example(window := started())
    assert "mine.toml" in window.status.hint.text()


def test_work_to_recover_goes_first_but_a_damaged_autosave_does_not(started, last):
    folder().mkdir(parents=True, exist_ok=True)
    (autosave := folder() / "left.toml").write_text("nonsense")
    assert started().context.document.path == last
    autosave.write_text(f"{HEADER}null\n{last.read_text(encoding='utf-8')}", encoding="utf-8")
    assert shows_the_example(started())
