from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QGuiApplication

from mechsim.core.rich_text import to_plain
from mechsim.gui.diagrams.panel import CYCLE, TABLE
from mechsim.gui.theme import theme
from mechsim.model import Ref
from tests import reference
from tests.gui.threads import settle

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def panel(opened, qtbot):
    dock = opened("slider-crank").docks["diagrams"]
    dock.reveal()
    settle()
    qtbot.waitUntil(lambda: dock.panel.charts.views[0].width() > 200)
    return dock.panel


def legends(panel):
    return [[to_plain(curve.label) for curve in view.chart.curves] for view in panel.charts.views]


def test_it_shows_the_main_output_and_then_follows_the_selection(panel):
    assert legends(panel) == [["s₃"], ["v₃"], ["a₃"]]
    panel.context.selection.select([Ref("links", "rod")])
    settle()
    assert legends(panel) == [["φ₂"], ["ω₂"], ["ε₂"]]
    assert panel.context.request().quantities == ("links.rod",)
    panel.context.selection.clear()
    settle()
    assert legends(panel) == [["s₃"], ["v₃"], ["a₃"]]


def test_the_readout_follows_the_animation(panel):
    panel.context.playback.seek(90)
    assert to_plain(panel.charts.views[1].readout()[0].text) == "v₃ = −3.142"


def test_a_click_on_a_chart_moves_the_mechanism_there(panel, qtbot):
    view = panel.charts.views[0]
    panel.context.playback.play()
    qtbot.mouseClick(view, LEFT, pos=view.pixel(200, -0.05).toPoint())
    assert panel.context.playback.coordinate == pytest.approx(200, abs=1)
    assert not panel.context.playback.playing


def test_a_click_on_a_hodograph_finds_the_nearest_position(panel, qtbot):
    panel.context.selection.select([Ref("points", "A")])
    settle()
    panel.against.setCurrentIndex(panel.against.findData("hodograph"))
    panel.against.activated.emit(panel.against.currentIndex())
    settle()
    view = panel.charts.views[0]
    across, up = view.pixel(0.05, 0) - view.pixel(0, 0), view.pixel(0, 0) - view.pixel(0, 0.05)
    assert across.x() == pytest.approx(up.y(), rel=0.02)
    qtbot.mouseClick(view, LEFT, pos=view.pixel(0, -0.05).toPoint())
    assert panel.context.playback.coordinate == pytest.approx(270, abs=1)


def test_the_curve_is_painted_at_its_values_during_a_drag_and_after_it(panel, qtbot):
    def painted(x, y):
        image, at = view.grab().toImage(), view.pixel(x, y).toPoint()
        accent = QColor(theme().colors["series0"])
        near = (image.pixelColor(at + QPoint(0, k)) for k in (-1, 0, 1))
        return any(color.saturation() > 60 and abs(color.hue() - accent.hue()) < 8 for color in near)

    view, mechanism = panel.charts.views[1], panel.context.document.mechanism
    for radius in (0.051, 0.09, 0.02):
        panel.context.document.preview(replace(mechanism, points={**mechanism.points, "A": (radius, 0.0)}))
        settle()
        assert painted(90, -radius * 20 * np.pi)
        assert not painted(90, radius * 10 * np.pi)
    qtbot.waitUntil(lambda: bool(view.plot.lines) and view.plot.lines[0].getData()[1][90] > -1.3)
    assert painted(90, -0.02 * 20 * np.pi)


def test_checked_quantities_stay_whatever_is_selected(panel):
    panel.choose.click()
    settle()
    panel.picker.clear.click()
    settle()
    assert panel.pages.currentWidget() is panel.message
    panel.picker.search.setText("effort")
    (item,) = (item for item in panel.picker.items() if not item.isHidden())
    item.setCheckState(0, Qt.CheckState.Checked)
    settle()
    panel.picker.hide()
    panel.context.selection.select([Ref("links", "rod")])
    settle()
    assert legends(panel) == [["M₁"]]
    panel.following.click()
    settle()
    assert legends(panel) == [["φ₂"], ["ω₂"], ["ε₂"]]


def test_the_table_copies_into_a_spreadsheet_and_a_row_moves_the_mechanism(panel):
    panel.tabs.setCurrentIndex(TABLE)
    settle()
    panel.copy.click()
    settle()
    heading, *rows = (line.split("\t") for line in QGuiApplication.clipboard().text().splitlines())
    assert (heading, len(rows)) == (["Δφ from position 0, °", "s₃, m", "v₃, m/s", "a₃, m/s²"], 361)
    assert float(rows[90][2].replace(",", ".")) == pytest.approx(-np.pi, abs=1e-12)
    panel.table.clicked.emit(panel.table.model().index(45, 1))
    settle()
    assert panel.context.playback.coordinate == 45


def test_the_cycle_gives_the_stroke_of_any_output(panel):
    def figures():
        rows = panel.cycle.blocks[0].rows
        return {row[k]: row[k + 1] for row in rows for k in (0, 2)}

    panel.tabs.setCurrentIndex(CYCLE)
    settle()
    assert figures()["Stroke"] == "0.1 m"
    panel.cycle.choice.setCurrentText("Link 2 (rod)")
    panel.cycle.choice.activated.emit(panel.cycle.choice.currentIndex())
    settle()
    assert figures()["Swing"] == f"{2 * np.degrees(np.arcsin(0.25)):.2f}°"


@pytest.mark.parametrize("page", range(3))
def test_it_says_why_there_is_nothing_and_recovers_on_another_mechanism(panel, page):
    document = panel.context.document
    panel.plot(("points.S2",))
    settle()
    panel.tabs.setCurrentIndex(page)
    settle()
    document.edit(replace(document.mechanism, drivers={}), "")
    settle()
    assert panel.pages.currentWidget() is panel.message
    assert str(document.analysis.problem) in panel.message.text()
    document.open(reference.mechanism("boom"))
    settle()
    assert (panel.pages.currentIndex(), panel.following.isChecked()) == (page, True)
