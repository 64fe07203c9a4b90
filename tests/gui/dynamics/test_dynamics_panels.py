import math

import pytest
from PySide6.QtCore import Qt

import mechsim
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import Formula, Paragraph
from mechsim.drawing.primitives import Text, bounds
from mechsim.gui.dynamics.dynamics_panel import HISTORY, RELEASED
from mechsim.model import Ref
from tests import reference
from tests.gui.threads import settle
from tests.machines import changed, driven, pendulum


@pytest.fixture(autouse=True)
def _text_at_once(monkeypatch):
    monkeypatch.setattr(
        "mechsim.gui.widgets.content_view.ContentView.show_soon", lambda view, make: view.show_blocks(make())
    )


def shown(window, name, page=None):
    window.docks[name].reveal()
    settle()
    panel = window.docks[name].panel
    if page:
        panel.tabs.setCurrentIndex(panel.pages.index(getattr(panel, page)))
        settle()
    return panel


def choose(box, index):
    box.setCurrentIndex(index)
    box.activated.emit(index)
    settle()


def type_in(qtbot, field, text):
    field.selectAll()
    qtbot.keyClicks(field, text) if text else qtbot.keyClick(field, Qt.Key.Key_Backspace)
    qtbot.keyClick(field, Qt.Key.Key_Return)
    settle()


def lettering(view):
    return [to_plain(item.text) for item in view.figure.items if isinstance(item, Text)]


def words(page):
    return to_plain(" ".join(block.text for block in page.content.blocks if isinstance(block, Formula | Paragraph)))


def test_the_groups_follow_the_position_and_the_selected_link(opened):
    window = opened("shaper")
    page = shown(window, "forces").groups
    window.context.playback.seek(90)
    assert {"M_b = 406.6 N·m", "R₂₄", "G₅"} <= set(lettering(page.free_body))
    window.context.selection.select([Ref("links", "lever")])
    settle()
    assert {"R₁₂", "R₄₂", "R₀₃"} <= set(lettering(page.polygon))


def test_a_typed_scale_factor_goes_to_the_polygon_and_to_export(opened, qtbot):
    window = opened("shaper")
    page = shown(window, "forces").groups
    type_in(qtbot, page.scale, "40")
    assert "μ_F = 40 N/mm" in lettering(page.polygon)
    type_in(qtbot, page.scale, "-1")
    assert (window.context.request().scales, bool(page.scale.problem)) == ({"F": 40}, True)
    type_in(qtbot, page.scale, "")
    assert not window.context.request().scales


def test_the_lever_fills_its_view(opened):
    figure = shown(opened("shaper"), "forces", "lever").lever.lever.figure
    drawn = bounds(item for item in figure.items if not isinstance(item, Text))
    assert 0.6 * figure.box.height < drawn.height < figure.box.height


def test_the_lever_shows_its_discrepancy(opened):
    page = shown(opened("compressor"), "forces", "lever").lever
    assert "discrepancy 0%" in lettering(page.lever)


def test_the_cycle_plots_the_selected_pair_with_its_hodograph(opened):
    window = opened("compressor")
    page = shown(window, "forces", "cycle").cycle
    window.context.selection.select([Ref("points", "B")])
    settle()
    assert [view.chart.title for view in page.charts] == ["Reaction in B", "Hodograph of the reaction in B"]


def test_counterweights_are_one_edit(opened, qtbot):
    window = opened("crank-rocker")
    document, page = window.context.document, shown(window, "forces", "balancing").balancing
    page.apply.click()
    settle()
    assert abs(mechsim.forces(document.mechanism).shaking_force).max() < 1e-8
    assert (len(document.past), page.apply.isEnabled()) == (1, False)
    document.undo()
    settle()
    type_in(qtbot, page.share, "25")
    before, after = page.charts[0].chart.curves
    assert after.y == pytest.approx(0.75 * before.y)


def test_a_massless_mechanism_is_offered_masses_instead_of_zeros(opened):
    window = opened("parallelogram")
    panel = shown(window, "dynamics")
    assert (panel.message.isVisible(), panel.give_masses.isVisible(), panel.model.isVisible()) == (True, True, False)
    panel.give_masses.click()
    settle()
    assert (panel.give_masses.isVisible(), panel.model.charts[0].chart.curves[0].y.min() > 0) == (False, True)


def test_the_flywheel_follows_delta_and_can_be_fitted(opened, qtbot):
    window = opened("compressor")
    panel = shown(window, "dynamics", "flywheel")
    type_in(qtbot, panel.delta, "1/25")
    assert ("= 731.3" in words(panel.flywheel), window.context.request().delta) == (True, 0.04)
    type_in(qtbot, panel.delta, "3")
    assert (window.context.request().delta, bool(panel.delta.problem)) == (0.04, True)
    panel.flywheel.apply.click()
    settle()
    assert "No flywheel is needed" in words(panel.flywheel)
    assert "δ = 0.04." in words(panel.flywheel)


def test_the_true_motion_paces_the_animation_and_the_forces_until_another_file_opens(opened):
    window = opened("shaper")
    shown(window, "dynamics").true_motion.click()
    settle()
    forces, playback = shown(window, "forces"), window.context.playback
    assert forces.true_motion.isChecked()
    assert "M_b = 156.4 N·m" in lettering(forces.groups.free_body)
    window.docks["forces"].reveal(False)
    window.context.document.edit(driven(window.context.document.mechanism, rpm=50), "Slower")
    settle()
    shares = [playback.speed_law(angle) for angle in range(360)]
    assert (min(shares), max(shares)) == pytest.approx((0.975, 1.025), abs=1e-5)
    opened("compressor")
    assert (playback.speed_law, window.context.request().true_motion) == (None, False)


def test_a_stall_is_reported_as_a_stall(window):
    window.context.document.open(driven(reference.mechanism("briquetting-press"), torque=20))
    settle()
    page = shown(window, "dynamics", "motion").motion
    assert page.message.text().startswith("Stall")
    choose(page.choice, HISTORY)
    assert "Stall" in words(page)


def test_a_released_pendulum_is_played_to_its_other_side(window):
    window.context.document.open(pendulum(60))
    settle()
    page = shown(window, "dynamics", "motion").motion
    choose(page.choice, RELEASED)
    page.play.click()
    settle()
    page.replay.advance(page.result.reversals[0])
    assert math.isclose(window.context.playback.coordinate, 210, abs_tol=0.1)
    window.context.playback.seek(0)
    assert not page.play.isChecked()


@pytest.mark.parametrize(
    ("name", "page", "reason"), [("five-bar", "model", "one degree"), ("boom", "flywheel", "along a line")]
)
def test_a_page_that_does_not_apply_says_why(opened, name, page, reason):
    found = getattr(shown(opened(name), "dynamics", page), page)
    assert (reason in found.message.text(), found.body.isVisible()) == (True, False)


def test_every_page_shows_something_for_awkward_mechanisms(window, opened):
    for name in (None, "coupled-wheels", "boom", "planetary", "five-bar", "tangent"):
        for dock in ("forces", "dynamics"):
            panel = shown(opened(name) if name else window, dock)
            for index, page in enumerate(panel.pages):
                panel.tabs.setCurrentIndex(index)
                settle()
                panel.grab()
                assert page.result is not None or (page.message if name else panel.message).text()


def test_a_page_catches_up_with_the_last_step_of_a_drag(opened, qtbot):
    window = opened("shaper")
    page, document = shown(window, "dynamics").model, window.context.document
    for inertia in (1.0, 2.0, 100.0):
        document.preview(changed(document.committed, "links", "crank", inertia=inertia))
    qtbot.waitUntil(lambda: bool(page.charts[0].chart.curves[0].y.min() > 100))
