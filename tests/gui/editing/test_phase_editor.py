"""The editor of phases."""

from dataclasses import replace

import pytest

from mechsim.core.errors import ModelError
from mechsim.gui.editing.phase_editor import BY, BY_GRAPH, DWELL, GRAPH, OVER, PhaseDialog
from mechsim.model.parts import Phase
from tests.gui.threads import settle

PHASES = (Phase(120, 20, "cycloidal"), Phase(30), Phase(150, -20, "parabolic", 2.5))


@pytest.fixture
def dialog(opened, qtbot):
    window = opened("crank-rocker")

    def apply(phases):
        if len(phases) > len(PHASES):
            raise ModelError("Too many.")
        return replace(window.context.document.mechanism, name=f"{phases[0].by:g}")

    made = PhaseDialog(window, window.context, "Motion", PHASES, "°", "mm", apply)
    made.show()
    settle()
    return made


def choose(dialog, row, law):
    dialog.law_box(row).setCurrentIndex(dialog.law_box(row).findData(law))


def test_it_plots_what_is_typed_and_names_the_impacts(dialog):
    assert dialog.phases() == PHASES
    assert "Soft impacts" in dialog.remarks.text()
    assert "150°" in dialog.remarks.text()
    dialog.grid.item(0, BY).setText("3 cm")
    assert dialog.charts[0].chart.curves[0].y.max() == pytest.approx(30)
    assert "10 mm from its start" in dialog.remarks.text()
    choose(dialog, 0, "constant-velocity")
    assert "Hard impacts, where the velocity jumps: 0°" in dialog.remarks.text()
    choose(dialog, 0, DWELL)
    assert dialog.phases()[0] == Phase(120)
    choose(dialog, 0, BY_GRAPH)
    dialog.grid.item(0, GRAPH).setText("0 2; 0,5 2; 0,5 -1; 1 -1")
    assert dialog.phases()[0] == Phase(120, 30, graph=((0, 2), (0.5, 2), (0.5, -1), (1, -1)))
    assert "multiplied by 2" in dialog.remarks.text()
    dialog.accept()
    settle()
    assert not dialog.isVisible()
    assert dialog.parent().context.document.mechanism.name == "30"


def test_a_fault_is_named_and_the_dialog_stays_open(dialog):
    dialog.add_phase()
    dialog.accept()
    assert dialog.isVisible()
    assert dialog.problem.text() == "Too many."
    dialog.remove_phases()
    dialog.grid.item(1, OVER).setText("-1")
    dialog.accept()
    assert dialog.isVisible()
    assert dialog.problem.text().startswith("Phase 2: ")
