"""Assignments entered from rough sketches, and the aids that they need."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from mechsim.core.rich_text import to_plain
from mechsim.drawing.primitives import Circle, Path
from mechsim.editing.guides import direction_of
from mechsim.editing.shapes import bar_ends, shape_of
from mechsim.gui.editing.advice import Advice
from mechsim.gui.editing.dimensions import Dimensions
from mechsim.gui.editing.drags import GHOST_PATH
from mechsim.gui.editing.rulers import Rulers
from mechsim.model import Ref
from tests.gui.conveyor import draw_conveyor
from tests.gui.editing.test_drawing import ANGLES, TURN, four_bar, path
from tools.hand import CONTROL, LEFT, SHIFT


def straight(hand, link):
    return bar_ends(shape_of(hand.editor.assembled, link)) is not None


def note(hand):
    hand.pixel(QPoint())
    return to_plain(hand.window.findChild(Dimensions).entry.note)


def test_the_conveyor_takes_21_actions(hand):
    assert draw_conveyor(hand) == 21
    assert hand.refusals == []
    assert hand.editor.in_view
    assert list(hand.mechanism.points) == ["O1", "A", "O2", "B", "C", "D"]
    assert (hand.mechanism.drivers["motor"].rpm, list(hand.mechanism.sliders)) == (-70, ["5-0"])
    pivot, reach = 350 - 50j, 100 * TURN - (350 - 50j)
    rocker = reach / abs(reach) * np.exp(-1j * np.arccos((300**2 + abs(reach) ** 2 - 380**2) / (600 * abs(reach))))
    tip = pivot + 420 * rocker
    assert path(hand.mechanism, "D") == pytest.approx(tip.real + np.sqrt(900**2 - (280 - tip.imag) ** 2) + 280j)


def test_a_speed_keeps_its_sense_unless_it_has_a_sign(hand):
    four_bar(hand)
    for typed, rpm in (("-70", -70), ("80", -80), ("+80", 80), ("2 rps", 120)):
        hand.double_click(hand.dimension("motor"))
        hand.type(typed)
        assert hand.mechanism.drivers["motor"].rpm == rpm


def test_a_scissor_lift_rises_level(hand):
    hand.tool("bar")
    hand.drag(-103 - 61j, 97 + 52j)
    hand.drag(104 - 58j, -96 + 47j)
    hand.tool("hinge")
    hand.click(3 - 2j)
    assert hand.mechanism.holders["C"] == ("1", "2")
    hand.tool("bar")
    hand.drag("B", hand.place("B") + 1.3 * (hand.place("A") - hand.place("B")))
    hand.tool("pivot")
    hand.click("O1")
    hand.tool("slider")
    hand.click("O2")
    hand.type("0")
    hand.click("A")
    hand.key(Qt.Key.Key_Escape)
    for key, value in [
        (("1", ("O1", "A")), "240"),
        (("2", ("O2", "B")), "240"),
        (("1", ("O1", "C")), "120"),
        (("2", ("O2", "C")), "120"),
    ]:
        hand.double_click(hand.dimension(*key))
        hand.type(value)
    assert hand.refusals == []
    at = np.array([20, 40, 60])
    left, right = (path(hand.mechanism, point, at) - hand.place("O1") for point in "BA")
    assert left == pytest.approx(240j * np.sin(np.radians(at)))
    assert right.imag == pytest.approx(left.imag)


@pytest.mark.parametrize("inwards", [False, True])
def test_a_bar_from_a_wheels_center_is_its_crank(hand, inwards):
    hand.tool("gears")
    hand.drag(-150, -60)
    hand.tool("bar")
    hand.drag(*["O2", -43 + 31j][:: -1 if inwards else 1])
    hand.type("40")
    hand.drag("A", 93 + 2j)
    hand.type("150")
    hand.tool("slider")
    hand.click("B")
    hand.type("0")
    assert (hand.refusals, len(hand.mechanism.links)) == ([], 5)
    pin, piston = (path(hand.mechanism, point) + 60 for point in "AB")
    assert pin / pin[0] == pytest.approx(np.exp(-0.5j * np.radians(ANGLES)))
    assert piston == pytest.approx(pin.real + np.sqrt(150**2 - pin.imag**2))


def test_with_ctrl_a_bar_on_a_wheel_is_a_link_and_can_be_welded_to_it(hand):
    hand.tool("gears")
    hand.drag(-150, -60)
    hand.tool("bar")
    hand.drag("O2", -43 + 31j, CONTROL)
    assert hand.mechanism.holders["O2"] == ("frame", "2", "3")
    hand.tool("weld")
    hand.click("O2")
    assert (hand.mechanism.links["2"].points, hand.document.analysis.problem) == (("O2", "A"), None)


@pytest.mark.parametrize("off", [0, 3, 6])
@pytest.mark.parametrize("x", [-33, 141])
def test_a_point_clicked_near_a_bar_or_its_extension_is_in_line(hand, x, off):
    hand.key("b")
    hand.drag(-100, 100)
    hand.key("p")
    hand.click(complex(x, off))
    assert straight(hand, "1")
    assert len(hand.mechanism.links["1"].points) == 3


@pytest.mark.parametrize("point", ["A", "B", "C", "O2", "D"])
def test_the_rocker_stays_straight_whichever_point_is_dragged(hand, point):
    draw_conveyor(hand)
    before = hand.place(point)
    hand.drag(point, before + 37 + 24j)
    assert abs(hand.place(point) - before) > 30
    assert straight(hand, "3")


def test_a_bare_point_slides_along_its_bar_unless_shift_is_held(hand):
    four_bar(hand)
    hand.key("p")
    hand.click(-64 + 55j)
    joints = [hand.place(point) for point in "AB"]
    hand.drag("D", -20 + 110j)
    assert (straight(hand, "2"), [hand.place(point) for point in "AB"]) == (True, joints)
    hand.drag("D", -20 + 130j, SHIFT)
    assert (straight(hand, "2"), [hand.place(point) for point in "AB"]) == (False, joints)


def test_a_bar_drawn_on_from_a_joint_in_line_extends_the_link(hand):
    four_bar(hand)
    hand.key("b")
    hand.drag("B", 21 + 130j)
    hand.type("140")
    assert hand.mechanism.links["3"].points == ("C", "B", "D")
    assert hand.mechanism.points["D"] == (20, 140)


@pytest.mark.parametrize(
    ("typed", "reach"), [("350, -50", 350 - 50j), ("3,5 cm; -50", 35 - 50j), ("1200 < 30", 1200 * 1j ** (1 / 3))]
)
def test_a_pivot_is_typed_from_the_first_and_stays_in_view(hand, typed, reach):
    hand.key("m")
    hand.drag(-100 + 20j, -70 + 50j)
    hand.key("o")
    hand.click(50)
    assert note(hand).startswith("O₂ from O₁: type a length")
    hand.type(typed)
    assert hand.place("O2") - hand.place("O1") == pytest.approx(reach)
    assert hand.editor.in_view


def test_the_note_says_how_the_text_is_read_and_tab_changes_the_datum(hand):
    hand.key("o")
    hand.click(-100)
    hand.click(50)
    for letter in "30 -5":
        hand.key(letter)
    assert note(hand).endswith(": x = 30 mm, y = −5 mm (Tab: another)")
    hand.key(Qt.Key.Key_Tab)
    assert "from the origin" in note(hand)
    hand.key(Qt.Key.Key_Return)
    assert hand.mechanism.points["O2"] == (30, -5)


def test_a_bar_takes_a_length_and_an_angle(hand):
    four_bar(hand)
    hand.double_click(hand.dimension("1", ("O1", "A")))
    hand.type("30 < 45")
    assert hand.editor.assembled.points["A"] == pytest.approx((-100 + 450**0.5, 450**0.5))
    assert abs(hand.place("B") - hand.place("A")) == pytest.approx(130)


@pytest.mark.parametrize(
    ("typed", "offset", "angle"), [("25", 25, 0), ("-25", -25, 0), ("<20", 0, 20), ("0; 30", 30, 0)]
)
def test_a_guide_through_the_pivot_is_typed_upwards(hand, typed, offset, angle):
    hand.key("m")
    hand.drag(-100, -100 + 50j)
    hand.key("b")
    hand.drag("A", 20)
    hand.key("s")
    hand.click("B")
    hand.type(typed)
    way = direction_of(hand.mechanism, "3-0")
    assert (((hand.place("B") + 100) / way).imag, np.angle(way, deg=True)) == pytest.approx((offset, angle))
    assert abs(hand.place("B") - hand.place("A")) == pytest.approx(130)


def test_a_length_far_from_the_sketch_stretches_the_untyped_link(hand):
    four_bar(hand)
    notices = []
    hand.window.context.notice.connect(notices.append)
    hand.double_click(hand.dimension("2", ("A", "B")))
    hand.type("900")
    assert (hand.refusals, notices) == ([], ["Resized to fit, having no typed length: 3."])
    assert (hand.document.analysis.problem, hand.editor.in_view) == (None, True)


def test_the_scale_bar_is_true_and_the_coordinates_follow_the_pointer(hand):
    rulers = hand.window.findChild(Rulers)
    hand.move(120 - 40j)
    assert rulers.coordinates.text() == "x = 120, y = −40 mm"
    hand.canvas.zoom(0.1)
    bar, text, axis, *_ = rulers.items()
    assert (text.text, axis.tail) == ("500 mm", hand.editor.paper(0j))
    assert bar.points[-1] - bar.points[0] == pytest.approx(hand.editor.paper(500) - hand.editor.paper(0))


def test_the_earlier_path_stays_while_a_joint_is_dragged(hand):
    def ghosts():
        hand.pixel(QPoint())
        return [item for item in hand.canvas.items if isinstance(item, Path) and item.style == GHOST_PATH]

    four_bar(hand)
    hand.press("B")
    hand.move(40 + 120j)
    (ghost,) = ghosts()
    assert abs(ghost.points - hand.editor.paper(20)) == pytest.approx(abs(hand.editor.paper(90) - hand.editor.paper(0)))
    hand.release(40 + 120j)
    assert not ghosts()


def test_f2_renames_the_selected_part_and_refuses_a_taken_name(hand):
    four_bar(hand)
    hand.click("C")
    hand.key(Qt.Key.Key_F2)
    hand.type("B")
    assert hand.refusals == ["The name “B” is taken. Choose another."]
    hand.key(Qt.Key.Key_A, CONTROL)
    hand.type("O2")
    assert (hand.selected, hand.mechanism.links["3"].points) == ({Ref("points", "O2")}, ("O2", "B"))


def test_a_pivot_that_misses_its_bar_is_ringed_and_mended_in_one_step(hand):
    hand.tool("motor")
    hand.drag(-100, -100 + 40j)
    hand.tool("bar")
    hand.drag("A", 20 + 90j)
    hand.drag("B", 20 - 60j)
    advice = hand.window.findChild(Advice)
    assert advice.isHidden()
    hand.tool("pivot")
    hand.click(hand.pixel(20) + QPoint(14, 0))
    before = hand.mechanism
    assert advice.text.text() == "O2 is 10 mm off link 3, and is not joined to it."
    hand.pixel(QPoint())
    rings = [item.center for item in hand.canvas.items if isinstance(item, Circle) and item.style.color == "warning"]
    assert rings == [hand.editor.paper(30)]
    QTest.mouseClick(advice.buttons[0], LEFT)
    hand.wait()
    assert (hand.document.analysis.problem, straight(hand, "3"), advice.isHidden()) == (None, True, True)
    hand.canvas.setFocus()
    hand.key(Qt.Key.Key_Z, CONTROL)
    assert hand.mechanism == before
