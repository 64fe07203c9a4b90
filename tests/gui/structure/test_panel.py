from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment

from mechsim.drawing.blocks import Formula, Heading, Paragraph
from mechsim.model import Link, Mechanism, Ref
from tests import reference
from tests.gui.threads import settle
from tests.oddities import oddities, rockers


@pytest.fixture
def panel(window, monkeypatch):
    window.docks["structure"].reveal()
    settle()
    made = window.docks["structure"].panel
    for view in made.views:
        monkeypatch.setattr(view._throttle, "isActive", lambda: False)
    return made


def summary(panel):
    return panel.message.text() or QTextDocumentFragment.fromHtml(panel.summary.text()).toPlainText()


def headings(panel):
    return [block.text.partition(":")[0] for block in panel.views[0].blocks if isinstance(block, Heading)]


def click(qtbot, panel, row):
    spot = panel.stages.visualItemRect(panel.stages.topLevelItem(row)).center()
    qtbot.mouseClick(panel.stages.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    settle()


def test_shaper_at_a_glance_with_no_hidden_tab_worked_out(panel, opened):
    opened("shaper")
    assert "I(0,1) → II(2,3) → II(4,5)" in summary(panel)
    assert "3·5 − 2·7 − 0 = 1" in summary(panel)
    assert headings(panel) == ["I(0,1)", "II(2,3)", "II(4,5)"]
    assert not any(view.blocks for view in panel.views[1:])


def test_choosing_a_group_highlights_it_and_choosing_it_again_lets_go(qtbot, panel, opened):
    selection = opened("shaper").context.selection
    click(qtbot, panel, 1)
    assert set(selection.refs) == {Ref("links", "lever"), Ref("links", "swivel")}
    assert headings(panel) == ["II(2,3)"]
    click(qtbot, panel, 1)
    assert selection.refs == ()
    assert len(headings(panel)) == 3


def test_list_follows_the_selection(panel, opened):
    selection = opened("shaper").context.selection
    selection.select([Ref("links", "ram"), Ref("links", "block")])
    settle()
    assert panel.stages.row == 2
    selection.select([Ref("points", "A")])
    settle()
    assert (panel.stages.row, selection.refs) == (-1, (Ref("points", "A"),))


def test_opening_another_mechanism_while_a_group_is_chosen(qtbot, panel, opened):
    opened("shaper")
    click(qtbot, panel, 2)
    opened("triad")
    assert (panel.stages.row, headings(panel)) == (-1, ["I(0,1)", "III(2,3,4,5)"])


def test_difference_between_formula_and_geometry_is_explained(panel, opened):
    opened("coupled-wheels")
    assert "W = 1 from the geometry" in summary(panel)
    assert "Passive links: 4 (rear)" in summary(panel)


def test_other_tabs_show_roles_classification_and_constraints(panel, opened):
    opened("triad")
    for index in (2, 3, 4):
        panel.tabs.setCurrentIndex(index)
        settle()
    assert ["1 (crank)", "crank, driving link"] in [row[:2] for row in panel.views[2].blocks[1].rows]
    assert Formula("MA S(3/2) V(3/2) K(1/0/1/2) P(2/1)") in panel.views[3].blocks
    assert Formula("q = 6k − r = 6·2 − 12 = 0") in panel.views[4].blocks


@pytest.mark.parametrize(
    ("name", "said"),
    [("no-driver", "One driver is missing"), ("truss", "rigid structure"), ("roller", "Idle freedom")],
)
def test_says_what_is_amiss(panel, name, said):
    panel.context.document.open(oddities()[name])
    settle()
    assert said in summary(panel)


def test_every_tab_paints_for_every_odd_mechanism(panel):
    for mechanism in oddities().values():
        panel.context.document.open(mechanism)
        settle()
        for index, view in enumerate(panel.views):
            panel.tabs.setCurrentIndex(index)
            settle()
            assert view.blocks or not panel.tabs.isTabVisible(index)
            assert not panel.grab().isNull()


def test_names_stay_text(panel):
    panel.context.document.open(replace(oddities()["markup"], drivers={}))
    settle()
    assert "1 (<i>), 2 ({link}) and 3 (&amp;)" in summary(panel)


def test_without_a_structure_it_says_why(panel):
    panel.context.document.open(Mechanism())
    settle()
    assert (summary(panel), panel.tabs.isVisible()) == ("There are no moving links yet.", False)
    short = reference.mechanism("compressor")
    panel.context.document.open(replace(short, links={**short.links, "coupler": Link(("A", "B"), {("A", "B"): 5.0})}))
    settle()
    assert "cannot be joined" in summary(panel)


def test_long_chain_lists_every_group_but_draws_a_few(panel):
    panel.context.document.open(rockers(200))
    settle()
    assert panel.stages.topLevelItemCount() == 201
    assert "→ … → II(400,401)" in summary(panel)
    assert panel.views[0].blocks[-1] == Paragraph("The first 9 of 201 are shown.")
    panel.stages.setCurrentItem(panel.stages.topLevelItem(200))
    settle()
    assert headings(panel) == ["II(400,401)"]
    assert panel.minimumSizeHint().width() < 380


def test_the_replacing_mechanism_has_a_tab_only_with_higher_pairs_and_follows_the_position(panel, opened):
    opened("shaper")
    assert not panel.tabs.isTabVisible(1)
    playback = opened("belt-on-arm").context.playback
    panel.tabs.setCurrentIndex(1)
    shapes = []
    for angle in (0, 90):
        playback.seek(angle)
        settle()
        _, figure, table, *_ = panel.views[1].blocks
        shapes.append(figure.box.width > figure.box.height)
        assert table.rows[0][-1] == "II(2,3), RRR: four-bar"
    assert shapes == [True, False]
