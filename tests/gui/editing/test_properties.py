"""The Properties panel and the picture under the canvas."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QApplication

from mechsim.constraints.checks import check
from mechsim.core.errors import MechsimError
from mechsim.editing.clipboard import all_parts
from mechsim.gui.editing.picture import Underlay
from mechsim.gui.editing.rows import Choice, Number, Switch, Words
from mechsim.model import Hinge, Picture, Ref
from tests.gui.editing.test_drawing import four_bar


@pytest.mark.parametrize(
    ("typed", "length"), [("120 mm", 120), ("0,12 m", 120), ("4.5 in", 114.3), ("400/3", 400 / 3), ("2*60", 120)]
)
def test_a_length_is_typed_in_any_way(hand, typed, length):
    four_bar(hand)
    hand.double_click(-70 + 52.5j)
    hand.fill("A–B", typed)
    assert hand.mechanism.links["2"].lengths == {("A", "B"): length}
    assert abs(hand.place("A") - hand.place("B")) == pytest.approx(length)
    hand.fill("A–B", "")
    assert not hand.mechanism.links["2"].lengths


def test_a_uniform_bar_has_the_inertia_of_a_rod(hand):
    four_bar(hand)
    hand.double_click(-70 + 52.5j)
    hand.fill("Mass", "1200 g", index=1)
    assert hand.field("A uniform bar").isChecked()
    assert float(hand.field("Moment of inertia").text()) == pytest.approx(1.2 * 0.13**2 / 12)
    hand.fill("Moment of inertia", "0.5")
    assert (hand.mechanism.links["2"].inertia, hand.mechanism.links["2"].uniform) == (0.5, False)


def test_a_renamed_point_stays_selected_and_a_taken_name_is_refused(hand):
    four_bar(hand)
    hand.double_click("B")
    hand.fill("Name", "<b>C&")
    assert (hand.selected, hand.mechanism.links["2"].points) == ({Ref("points", "<b>C&")}, ("A", "<b>C&"))
    hand.fill("Name", "A")
    assert (hand.field("Name").text(), len(hand.refusals)) == ("<b>C&", 1)
    hand.fill("Radius of the pin", "5")
    hand.fill("Coefficient of friction", "0.1")
    assert hand.mechanism.hinges == {"<b>C&": Hinge(5, 0.1)}


def test_typing_in_a_field_does_not_reach_the_tools_or_the_selection(hand):
    four_bar(hand)
    hand.editor.inspect()
    hand.fill("Name", "bob x")
    assert (hand.mechanism.name, hand.editor.tool.name, len(hand.mechanism.links)) == ("bob x", "select", 4)


def test_another_unit_converts_what_is_shown(hand):
    four_bar(hand)
    hand.editor.inspect()
    hand.pick("Unit of length", "cm")
    hand.editor.inspect(Ref("points", "B"))
    assert (hand.field("y").text(), hand.field("y").unit) == ("9", "cm")


def test_a_driver_takes_a_range_and_another_link(hand):
    four_bar(hand)
    hand.editor.inspect(Ref("drivers", "motor"))
    hand.fill("Start of the range", "45")
    hand.fill("End of the range", "120")
    assert hand.document.analysis.solver.cycle.shown == (45, 120)
    hand.fill("End of the range", "")
    hand.pick("Driving link", "3")
    driver = hand.mechanism.drivers["motor"]
    assert (driver.pivot, driver.range, hand.document.analysis.problem) == ("C", None, None)


def trials(row):
    if isinstance(row, Number):
        return [(row.value or 1.0) * 1.01, -2.0]
    if isinstance(row, Choice):
        return [option for option in row.options if option != row.value][:3]
    return [not row.value] if isinstance(row, Switch) else ["new"] if isinstance(row, Words) else []


@pytest.mark.parametrize("name", ["briquetting-press", "boom", "planetary"])
def test_every_value_is_changed_or_refused_in_words(hand_on, name):
    hand = hand_on(name)
    mechanism, changed = hand.mechanism, 0
    for ref in [None, Ref("links", "frame"), *all_parts(mechanism)]:
        hand.editor.inspect(ref)
        for row in hand.window.docks["properties"].panel.rows:
            for value in trials(row):
                try:
                    assert check(row.edit(value)) != mechanism or row.label.startswith(("Number on", "Order")), (
                        ref,
                        row.label,
                    )
                    changed += 1
                except MechsimError as error:
                    assert str(error).endswith((".", "?"))  # noqa: PT017
    assert changed > 60


def test_a_picture_is_scaled_by_two_points_and_painted_under_the_drawing(hand, tmp_path):
    image = QImage(200, 100, QImage.Format.Format_RGB32)
    image.fill(QColor("red"))
    image.save(str(tmp_path / "sheet.png"))
    hand.document.path = tmp_path / "traced.toml"
    hand.window.findChild(Underlay).lay(tmp_path / "sheet.png")
    width = hand.mechanism.picture.width
    hand.click(-90)
    hand.click(90)
    hand.type("540")
    picture = hand.mechanism.picture
    assert (picture.path, picture.width) == ("sheet.png", pytest.approx(3 * width, rel=0.01))
    color = hand.canvas.grab().toImage().pixelColor(hand.pixel(complex(*picture.origin) + picture.width * (0.3 + 0.1j)))
    assert color.red() - color.green() > 100


def test_a_missing_picture_is_reported_once(hand):
    hand.document.open(replace(hand.mechanism, picture=Picture("gone.png", (0.0, 0.0), 10.0)))
    hand.key("o")
    hand.click(0j)
    hand.key(Qt.Key.Key_Escape)
    QApplication.processEvents()
    assert len(hand.refusals) == 1
    assert "gone.png" in hand.refusals[0]


def test_saving_takes_a_description_that_is_still_being_typed(hand, tmp_path):
    hand.fill("Description", "A press")
    assert hand.saved(tmp_path / "described.toml").description == "A press\n"
