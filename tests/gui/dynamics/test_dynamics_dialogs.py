import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QTableWidgetItem

from mechsim.gui.dynamics.load_dialog import LoadDialog
from mechsim.gui.dynamics.motor_dialog import CONSTANT, CURVE, NO_MOTOR, MotorDialog
from mechsim.gui.dynamics.tables import edit_load_table
from tests import reference
from tests.gui.threads import settle
from tests.machines import changed, fault


@pytest.fixture
def context(opened):
    return opened("compressor").context


def test_a_pasted_indicator_diagram_in_newtons_becomes_factors_in_one_edit(window, context, qtbot):
    dialog = LoadDialog(window, context, "gas")
    dialog.open()
    qtbot.waitUntil(lambda: QGuiApplication.focusWindow() is dialog.windowHandle())
    QGuiApplication.clipboard().setText("s\tout\tback\n-0,1\t0\t0\n0,1\t2000\t400\n0,3\t4000\t4000\n")
    qtbot.keyClick(dialog.editor.grid, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert [curve.y.max() for curve in dialog.editor.chart.chart.curves] == [4000, 4000]
    dialog.accept()
    load = context.document.mechanism.loads["gas"]
    assert (load.against, load.table, load.return_table[1]) == ("bore", ((-0.1, 0), (0.1, 0.5), (0.3, 1)), (0.1, 0.1))
    assert len(context.document.past) == 1


def test_tables_with_jumps_and_different_rows_come_back_unchanged(window):
    tables = {"table": ((0, 0), (90, 0), (90, 1 / 8), (360, 1)), "return_table": ((0, 0.3), (45, 0.2), (90, 0.7))}
    mechanism = changed(reference.mechanism("compressor"), "loads", "gas", against="motor", **tables)
    window.context.document.open(mechanism)
    settle()
    dialog = LoadDialog(None, window.context, "gas")
    dialog.values.setCurrentIndex(1)
    dialog.values.activated.emit(1)
    assert (dialog.editor.grid.text(3, 1), dialog.edited()) == ("0.125", mechanism)


@pytest.mark.parametrize(
    ("cell", "text", "reason"),
    [((0, 1), "lots", "Row 1, column 2"), ((2, 0), "0", "turns back in row 3"), ((2, 1), "5", "Row 3")],
)
def test_a_faulty_cell_is_named_and_nothing_is_lost(context, cell, text, reason):
    dialog = LoadDialog(None, context, "gas")
    dialog.editor.grid.setItem(*cell, QTableWidgetItem(text))
    dialog.accept()
    assert reason in dialog.problem.text()
    assert (dialog.result(), dialog.editor.grid.text(*cell), context.document.past) == (0, text, [])


def test_a_motor_is_a_torque_a_curve_from_a_file_or_nothing(context, tmp_path):
    (tmp_path / "motor.csv").write_text("rpm,Nm\n0,900\n55,800\n63,0\n")
    for kind, wanted in (
        (CONSTANT, (1200, ())),
        (CURVE, (None, ((0, 900), (55, 800), (63, 0)))),
        (NO_MOTOR, (None, ())),
    ):
        dialog = MotorDialog(None, context, "motor")
        dialog.kind.setCurrentIndex(kind)
        dialog.torque.setText("1.2 kN·m")
        dialog.editor.import_file(str(tmp_path / "motor.csv"))
        dialog.editor.import_file(str(tmp_path / "missing.csv"))
        assert "missing.csv" in dialog.problem.text()
        dialog.accept()
        driver = context.document.mechanism.drivers["motor"]
        assert (driver.torque, driver.curve) == wanted


def test_cancelling_changes_nothing(window, context):
    QTimer.singleShot(0, lambda: QApplication.activeModalWidget().reject())
    assert (edit_load_table(window, context, "gas"), context.document.past) == (False, [])


def test_the_period_in_use_is_shown_and_can_be_typed(window):
    window.context.document.open(fault("power-stroke"))
    settle()
    dialog = LoadDialog(None, window.context, "gas")
    assert dialog.period.placeholderText().startswith("360")
    dialog.period.setText("90")
    dialog.redraw()
    assert "shorter than the table" in dialog.problem.text()
    dialog.period.setText("720")
    dialog.accept()
    assert window.context.document.mechanism.loads["gas"].period == 720
