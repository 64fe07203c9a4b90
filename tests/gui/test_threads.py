"""Results that come late: none overwrites a newer one, and cancelling or closing in the meantime is safe."""

import threading
from dataclasses import replace
from pkgutil import resolve_name

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox

from mechsim.core import progress
from mechsim.export.report import write_report
from mechsim.gui.diagrams.panel import CYCLE, TABLE
from mechsim.gui.editing.editor import Editor
from mechsim.gui.exporting.dialog import ExportDialog
from mechsim.gui.features import new_window
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.tasks import Tasks
from mechsim.model import Ref
from tests import reference
from tests.gui.threads import HUNG, Held, settle
from tests.machines import driven

ANALYSE = "document.analyse"


@pytest.fixture
def hold(monkeypatch):
    """Hold the next call of a function, named as a module of the window sees it."""

    def hold(name):
        monkeypatch.setattr(f"mechsim.gui.{name}", held := Held(resolve_name(f"mechsim.gui.{name}")))
        return held

    return hold


@pytest.fixture
def hold_next_task(monkeypatch):
    """Hold the next piece of work that is not the document's, whatever it is."""

    def hold(document):
        run, started = Tasks.run, []
        held = Held(lambda work: work())

        def run_held(tasks, key, title, work, done, failed):
            if key is document or started:
                return run(tasks, key, title, work, done, failed)
            started.append(key)
            return run(tasks, key, title, lambda: held(work), done, failed)

        monkeypatch.setattr(Tasks, "run", run_held)
        return held

    return hold


def shown(window, name):
    window.docks[name].reveal()
    return window.docks[name].panel


def test_a_result_is_worked_out_on_another_thread_and_handed_over_on_the_windows(window):
    threads = []

    def done(worker):
        threads.extend([worker, threading.current_thread()])

    assert not window.context.tasks.run("key", "work", threading.current_thread, done, pytest.fail)
    assert threads == []
    settle()
    assert [thread is threading.main_thread() for thread in threads] == [False, True]


def test_quick_work_is_handed_over_at_once_and_only_once(qapp, monkeypatch):
    monkeypatch.setattr("mechsim.gui.tasks.PATIENCE", HUNG)
    tasks, results = Tasks(), []
    assert tasks.run("key", "work", lambda: 1, results.append, pytest.fail)
    assert tasks.run("key", "work", lambda: 2, results.append, pytest.fail)
    qapp.processEvents()
    assert results == [1, 2]


def test_the_analysis_of_an_earlier_edit_never_overwrites_a_later_one(opened, hold):
    document = opened("slider-crank").context.document
    held = hold(ANALYSE)
    document.edit(driven(document.committed, rpm=10), "first")
    held.wait()
    document.edit(second := driven(document.committed, rpm=20), "second")
    settle()
    held.release()
    settle()
    assert document.mechanism == document.analysis.solver.mechanism == second


@pytest.mark.parametrize(
    ("name", "tab", "content"),
    [
        ("structure", 0, lambda panel: panel.views[0].blocks),
        ("diagrams", 0, lambda panel: panel.charts.views[0].chart),
        ("diagrams", TABLE, lambda panel: panel.table.model().table),
        ("diagrams", CYCLE, lambda panel: panel.cycle.blocks),
        ("forces", 0, lambda panel: panel.groups.result),
        ("forces", 3, lambda panel: panel.cycle.result),
        ("dynamics", 1, lambda panel: panel.flywheel.result),
        ("parts", None, lambda panel: panel.browser._entries),
    ],
)
def test_a_panels_earlier_result_never_overwrites_a_later_one(opened, hold_next_task, monkeypatch, name, tab, content):
    monkeypatch.setattr("mechsim.gui.throttle.Throttle.isActive", lambda _: False)
    window = opened("shaper")
    panel = shown(window, name)
    if tab:
        panel.tabs.setCurrentIndex(tab)
    settle()
    held, before = hold_next_task(window.context.document), content(panel)
    panel.invalidate()
    held.wait()
    opened("compressor")
    latest = content(panel)
    assert latest
    assert latest is not before
    held.release()
    settle()
    assert content(panel) is latest


def test_the_export_preview_is_of_the_last_choice(opened, hold_next_task):
    window = opened("slider-crank")
    held = hold_next_task(window.context.document)
    dialog = ExportDialog(window)
    held.wait()
    assert not dialog.save.isEnabled()
    dialog.options.choose("velocity", "svg")
    settle()
    (latest,) = dialog.preview.frames
    held.release()
    settle()
    assert (dialog.preview.frames[0] is latest, dialog.save.isEnabled()) == (True, True)


def test_of_two_files_the_one_opened_last_stays(window, hold):
    held = hold("files.documents.read")
    DocumentFiles.of(window).open("shaper")
    held.wait()
    DocumentFiles.of(window).open("triad")
    settle()
    held.release()
    settle()
    assert window.context.document.mechanism.name == reference.mechanism("triad").name


def test_a_cancelled_analysis_keeps_the_edit_and_the_next_edit_is_analysed(opened, hold):
    window = opened("slider-crank")
    document, held = window.context.document, hold(ANALYSE)
    document.edit(edited := driven(document.committed, rpm=10), "slower")
    held.wait()
    window.status.cancel.click()
    held.release()
    settle()
    assert (document.mechanism, str(document.analysis.problem)) == (edited, "The calculation was cancelled.")
    document.undo()
    settle()
    assert document.analysis.solver is not None


def test_a_cancelled_report_says_so_and_is_not_written(opened, monkeypatch, tmp_path):
    window, cancelled = opened("slider-crank"), threading.Event()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "report.html"), ""))
    monkeypatch.setattr(
        "mechsim.gui.exporting.reporting.write_report",
        lambda *a, **named: cancelled.wait(HUNG) and write_report(*a, **named),
    )
    window.commands["report"].trigger()
    window.status.cancel.click()
    cancelled.set()
    window.context.tasks.close()
    settle()
    assert [box.text() for box in window.findChildren(QMessageBox)] == [
        "The report is not written. The calculation was cancelled."
    ]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["structure", "plans", "diagrams", "forces", "dynamics", "parts"])
def test_closing_stops_the_work_and_nothing_arrives_afterwards(window, name):
    other, outcome, workers = new_window(), [], []
    other.show()
    other.context.document.open(reference.mechanism("shaper"))
    settle()
    shown(other, name)

    def endless():
        workers.append(threading.current_thread())
        while True:
            progress.report(0.5)

    other.context.tasks.run("endless", "work", endless, outcome.append, outcome.append)
    other.context.tasks.run("finished", "work", lambda: 1, outcome.append, outcome.append)
    assert other.close()
    assert [worker.is_alive() for worker in workers] == [False]
    settle()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert outcome == []


def test_what_is_chosen_while_a_file_is_analysed_stays_and_the_view_takes_in_the_motion(window):
    context, canvas = window.context, window.canvas
    context.document.open(reference.mechanism("shaper"))
    context.selection.select([Ref("links", "lever")])
    context.choose(positions=6)
    settle()
    view = canvas.project
    canvas.fit()
    assert (context.selection.refs, context.choices.positions, view) == ((Ref("links", "lever"),), 6, canvas.project)


def test_two_quick_edits_leave_a_paused_mechanism_where_it_was(opened):
    window = opened("slider-crank")
    playback = window.context.playback
    playback.seek(70)
    for name in ("one", "two"):
        Editor.of(window).commit(replace(window.context.document.committed, name=name), "rename")
    settle()
    assert (playback.playing, playback.coordinate) == (False, 70)


def test_a_link_selected_while_the_forces_are_worked_out_has_its_group_shown(opened):
    window = opened("shaper")
    page = shown(window, "forces").groups
    window.context.selection.select([Ref("links", "lever")])
    settle()
    assert page.group.currentIndex() == 1


def test_a_table_that_comes_late_marks_the_present_position(opened):
    window = opened("slider-crank")
    window.context.playback.seek(45)
    panel = shown(window, "diagrams")
    panel.tabs.setCurrentIndex(TABLE)
    settle()
    assert panel.table.model().marked == 45
