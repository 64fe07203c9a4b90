import pytest
from PIL import Image
from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent, QGuiApplication
from PySide6.QtWidgets import QApplication, QFileDialog

from mechsim.gui.exporting.dialog import ExportDialog
from mechsim.gui.widgets.chart_view import ChartView
from mechsim.gui.widgets.content_view import ContentView
from mechsim.gui.widgets.figure_view import FigureView
from tests import reference
from tests.gui.threads import settle


@pytest.fixture
def shaper(opened, monkeypatch, tmp_path):
    """The shaper at 60°, whose file dialogs accept the name that they offer, in `tmp_path`."""
    window = opened("shaper")
    window.context.playback.seek(60)
    monkeypatch.setattr("pathlib.Path.home", lambda: tmp_path)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda _parent, _title, offered, _kinds: (offered, ""))
    return window


def shown(window, panel, kind, tab=0):
    window.docks[panel].reveal()
    window.docks[panel].panel.tabs.setCurrentIndex(tab)
    settle()
    QApplication.processEvents()
    return next(widget for widget in window.docks[panel].findChildren(kind) if widget.isVisible())


def right_click(widget, at=None):
    """The entries of the menu that opens, by their text."""
    at = widget.rect().center() if at is None else at
    QApplication.sendEvent(widget, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, widget.mapToGlobal(at)))
    menu = QApplication.activePopupWidget()
    menu.hide()
    return {action.text(): action for action in menu.actions()}


@pytest.mark.parametrize(
    ("panel", "tab", "view"),
    [("plans", 0, "velocity"), ("plans", 1, "acceleration"), ("plans", 2, "positions"), ("forces", 1, "forces")],
)
def test_a_plan_is_saved_as_the_command_writes_it(shaper, run, tmp_path, panel, tab, view):
    right_click(shown(shaper, panel, FigureView, tab))["Export as PNG…"].trigger()
    settle()
    (saved,) = tmp_path.glob(f"*-{view}.png")
    run("export", reference.path("shaper"), "--view", view, "--at=60", "-o", tmp_path / "command.png")
    assert saved.read_bytes() == (tmp_path / "command.png").read_bytes()
    assert str(saved) in shaper.status.hint.text()


def test_a_chart_is_saved_by_itself(shaper, tmp_path):
    right_click(shown(shaper, "diagrams", ChartView))["Export as PNG…"].trigger()
    settle()
    (saved,) = tmp_path.glob("*-diagrams.png")
    image = Image.open(saved).convert("L")
    assert image.width > 1.5 * image.height > 1000
    assert image.getextrema() == (0, 255)


def test_a_figure_among_text_is_copied_and_the_text_keeps_its_own_menu(shaper):
    page = shown(shaper, "structure", ContentView, 3).widget()
    QGuiApplication.clipboard().clear()
    right_click(page, QPoint(page.width() // 2, 60))["Copy the picture"].trigger()
    settle()
    assert not QGuiApplication.clipboard().image().isNull()
    assert list(right_click(page, QPoint(20, page.height() - 20))) == ["Copy the tables for a spreadsheet"]


def test_the_dialog_opens_on_the_plan_that_was_clicked(shaper):
    right_click(shown(shaper, "plans", FigureView, 1))["Export with options…"].trigger()
    settle()
    assert shaper.findChild(ExportDialog).options.view == "acceleration"


def test_a_file_that_cannot_be_written_is_named(shaper, monkeypatch, tmp_path):
    (tmp_path / "taken.png").mkdir()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "taken.png"), ""))
    refusals = []
    shaper.context.refused.connect(refusals.append)
    right_click(shown(shaper, "plans", FigureView))["Export as PNG…"].trigger()
    settle()
    assert "taken.png" in refusals[0]
