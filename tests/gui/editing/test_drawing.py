"""Mechanisms drawn from nothing with the mouse and keys, and the motion of what is then saved."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt

import mechsim
from mechsim.model import Ref
from tests import reference
from tools.hand import CONTROL, RIGHT, SHIFT

ANGLES = np.arange(0, 360, 15)
TURN = np.exp(1j * np.radians(ANGLES))


def path(mechanism, point, at=ANGLES):
    """In millimetres."""
    return 1000 * mechsim.solve(mechanism, at=at).jet(point)[0]


def four_bar(hand):
    hand.tool("bar")
    hand.drag(-100, -100 + 40j)
    hand.drag(-100 + 40j, 20 + 90j)
    hand.drag(20 + 90j, 20)
    hand.tool("pivot")
    hand.click(-100)
    hand.click(20)


def test_four_bar_runs_after_seven_mouse_actions(hand, tmp_path):
    four_bar(hand)
    assert hand.actions == 7
    assert hand.playback.motion is not None
    saved = hand.saved(tmp_path / "four-bar.toml")
    assert saved.points == {"O1": (-100, 0), "A": (-100, 40), "B": (20, 90), "C": (20, 0)}
    assert saved.links["3"].points == ("C", "B")
    pin = -100 + 40 * TURN
    gap = abs(20 - pin)
    joint = pin + 130 * (20 - pin) / gap * np.exp(1j * np.arccos((130**2 + gap**2 - 90**2) / (2 * 130 * gap)))
    assert path(saved, "B") == pytest.approx(joint, abs=1e-9)


def test_four_bar_drawn_from_its_pivots_keeps_their_names(hand):
    hand.tool("pivot")
    hand.click(20)
    hand.click(-100)
    hand.tool("bar")
    for start, end in ((-100, -100 + 40j), (-100 + 40j, 20 + 90j), (20 + 90j, 20)):
        hand.click(start)
        hand.click(end)
    assert hand.mechanism.points == {"O2": (-100, 0), "A": (-100, 40), "B": (20, 90), "O1": (20, 0)}
    assert hand.playback.motion is not None
    assert hand.editor.tool.name == "select"


def test_slider_crank_runs_after_seven_mouse_actions(hand, tmp_path):
    hand.tool("bar")
    hand.drag(-100, -100 + 50j)
    hand.drag(-100 + 50j, 20)
    hand.tool("pivot")
    hand.click(-100)
    hand.tool("slider")
    hand.click(20)
    assert hand.actions == 7
    assert hand.playback.motion is not None
    piston = -100 + 50 * TURN.real + np.sqrt(130**2 - (50 * TURN.imag) ** 2)
    assert path(hand.saved(tmp_path / "slider-crank.toml"), "B") == pytest.approx(piston, abs=1e-9)


def test_press_with_typed_dimensions_gives_the_reference_motion(hand, tmp_path):
    hand.canvas.zoom(0.55)
    hand.tool("bar")
    hand.drag(-60 + 0j, 10 + 43j)
    hand.type("80")
    hand.drag(-60 - 240j, -60 - 240j + 1.6 * (hand.place("A") + 60 + 240j))
    hand.type("0,42 m")
    hand.tool("pivot")
    hand.click(-60)
    hand.click(-60 - 240j)
    hand.tool("slider")
    hand.click("A")
    assert hand.playback.motion is not None
    hand.playback.play()
    hand.playback.advance(1.0)
    hand.tool("bar")
    hand.drag("B", hand.place("B") + 120 + 11j)
    hand.type("2*70")
    hand.tool("slider")
    hand.click("C")
    hand.double_click(hand.dimension("frame", ("O1", "O2")))
    hand.type("230")
    hand.double_click(hand.dimension("5-0", "O2"))
    hand.type("410 mm")
    assert hand.actions == 14
    assert not hand.refusals
    hand.editor.inspect(Ref("drivers", "motor"))
    hand.fill("Speed", "40")

    case = reference.values("briquetting-press")
    motion = mechsim.solve(hand.saved(tmp_path / "press.toml"), at=case["at"])
    origin = motion.jet("O2")[0]
    points = {}
    for theirs, ours in {"O1": "O1", "O3": "O2", "A": "A", "C": "B", "D": "C"}.items():
        at, velocity, acceleration = motion.jet(ours)
        series = {"": at - origin, "v": velocity, "a": acceleration}
        points[theirs] = {k + axis: v.real if axis == "x" else v.imag for k, v in series.items() for axis in "xy"}
    names = {"crank": "1", "lever": "2", "block": "3", "rod": "4", "ram": "5", "frame": "frame"}
    links = {theirs: vars(motion.links[ours]) for theirs, ours in names.items()}
    # A link of one point counts its angle from the drawn pose, where the crank is at 30°.
    reference.assert_matches("briquetting-press", "solve", {"points": points, "links": links})


def test_class_three_six_bar_keeps_its_lengths_over_a_turn(hand, tmp_path):
    hand.tool("plate")
    for corner in (40 + 10j, 90 - 30j, 110 + 40j, 40 + 10j):
        hand.click(corner)
    hand.tool("motor")
    hand.drag(-100 - 50j, -90 - 40j)
    hand.tool("bar")
    for start, end in ((-90 - 40j, 40 + 10j), (90 - 30j, 100 - 140j), (110 + 40j, 60 + 150j)):
        hand.drag(start, end)
    hand.tool("pivot")
    hand.click(100 - 140j)
    hand.click(60 + 150j)
    saved = hand.saved(tmp_path / "six-bar.toml")
    structure = mechsim.decompose(saved)
    assert (structure.assur_class, structure.moving_links, hand.playback.playing) == (3, 5, False)
    paths = {point: path(saved, point) for point in saved.points}
    assert paths["D"] == pytest.approx(-100 - 50j + 200**0.5 * TURN)
    for link in saved.links.values():
        for first, second in zip(link.points, link.points[1:] + link.points[:1], strict=True):
            drawn = abs(complex(*saved.points[first]) - complex(*saved.points[second]))
            assert abs(paths[first] - paths[second]) == pytest.approx(drawn, abs=1e-8)
    assert np.ptp(paths["A"].real) > 10


@pytest.mark.parametrize(
    ("kind", "places"),
    [
        ("RRR", ["A", 60]),
        ("RRP", ["A", 60]),
        ("RPR", ["A", -100 - 90j]),
        ("RPP", ["A", 60]),
        ("PRP", [-95 + 15j, -100 + 80j]),
        ("Triad", ["A", 120 - 120j, 100 + 130j]),
    ],
)
def test_a_group_attached_to_a_crank_is_of_its_kind_and_runs(hand, kind, places):
    hand.key("m")
    hand.drag(-100, -90 + 30j)
    hand.key("a")
    hand.choose(kind)
    for where in places:
        hand.click(where)
    (group,) = mechsim.decompose(hand.mechanism).groups
    assert (group.kind or "Triad", group.assur_class) == (kind, 3 if kind == "Triad" else 2)
    assert hand.playback.motion is not None
    assert hand.document.analysis.solver.cycle.closed == (kind != "PRP")


def test_boom_is_lifted_by_a_cylinder(hand):
    hand.key("b")
    hand.drag(-100, 100)
    hand.key("o")
    hand.click(-100)
    hand.key("c")
    hand.drag(-60 - 80j, 0j)
    (pin,) = set(hand.mechanism.links["1"].points) - {"O1", "A"}
    stroke = np.array([-10, 0, 15])
    assert abs(path(hand.mechanism, pin, stroke) - (-60 - 80j)) == pytest.approx(100 + stroke)
    assert abs(path(hand.mechanism, pin, stroke) + 100) == pytest.approx(100)


def test_pin_dragged_onto_a_lever_runs_in_a_slot_of_it(hand):
    hand.key("m")
    hand.drag(50j, 30 + 50j)
    hand.key("b")
    hand.drag(-80j, -40 + 120j)
    hand.key("o")
    hand.click(-80j)
    hand.key("t")
    hand.drag("A", -20 + 20j)
    lever = mechsim.solve(hand.mechanism, at=ANGLES).links["2"].angle
    assert lever == pytest.approx(np.angle(130j + 30 * TURN))


def test_planetary_train_has_the_ratio_of_its_teeth(hand):
    hand.key("b")
    hand.drag(0j, 60)
    hand.key("o")
    hand.click(0j)
    hand.key("g")
    hand.drag("O1", "A")
    hand.drag("O1", "A")
    sun, ring = hand.mechanism.gears.values()
    links = mechsim.solve(hand.mechanism, at=[0]).links
    assert links[sun.links[0]].omega / links["1"].omega == pytest.approx(1 + ring.teeth[1] / sun.teeth[0])


def test_one_drag_makes_a_rack_and_pinion_that_runs(hand):
    hand.tool("rack")
    hand.drag(0j, -30j)
    assert hand.actions == 3
    (guide,) = mechsim.solve(hand.mechanism, at=[180]).sliders.values()
    assert guide.travel == pytest.approx(0.03 * np.pi)


@pytest.mark.parametrize("tool", ["belt", "chain"])
def test_one_drag_makes_a_belt_or_a_chain_that_runs(hand, tool):
    hand.tool(tool)
    hand.drag(0j, 100)
    assert hand.actions == 3
    (belt,) = hand.mechanism.belts.values()
    small, large = (mechsim.solve(hand.mechanism, at=[30]).links[link].omega for link in belt.links)
    assert small / large == pytest.approx(2)


def test_a_belt_along_a_crank_starts_from_a_fixed_wheel_and_is_edited(hand):
    hand.key("m")
    hand.drag(0j, 100)
    hand.key("u")
    hand.drag("O1", "A")
    hand.field("Radius").setFocus()
    hand.key(Qt.Key.Key_A, CONTROL)
    hand.type("30")
    (belt,) = hand.mechanism.belts.values()
    assert (belt.links[0], belt.radii) == ("frame", (30, 30))
    assert mechsim.solve(hand.mechanism, at=[70]).links[belt.links[1]].angle == pytest.approx(0)


def test_a_pinion_is_put_on_a_slider_crank_and_edited(hand):
    hand.document.open(reference.mechanism("slider-crank"))
    (slider,) = hand.mechanism.sliders.values()
    pin = complex(*hand.mechanism.points[slider.point])
    hand.key("r")
    hand.drag(pin + 0.1j / hand.mechanism.metres, slider.point)
    (rack,) = hand.mechanism.racks.values()
    radius = (hand.mechanism.points[rack.center][1] - pin.imag) * hand.mechanism.metres
    motion = mechsim.solve(hand.mechanism, at=ANGLES)
    assert motion.links[rack.link].angle * radius == pytest.approx(motion.sliders[rack.slider].travel)
    hand.field("Pressure angle").setFocus()
    hand.key(Qt.Key.Key_A, CONTROL)
    hand.type("25")
    assert [rack.pressure_angle for rack in hand.mechanism.racks.values()] == [25]


def test_loads_go_on_the_links_that_they_are_drawn_on(hand):
    four_bar(hand)
    hand.key("p")
    hand.drag(-40 + 65j, -50 + 120j)
    hand.key("f")
    hand.drag("D", hand.place("D") - 60 + 2j)
    hand.key("n")
    hand.click(20 + 30j)
    hand.key("k")
    hand.drag("B", 100 + 90j)
    hand.key("d")
    hand.drag("B", 100 + 90j)
    mechanism = hand.mechanism
    assert (mechanism.points["D"], mechanism.trace) == ((-50, 120), ("D",))
    assert [(load.link, load.force, load.moment) for load in mechanism.loads.values()] == [
        ("2", (-100, 0), None),
        ("3", None, 10),
    ]
    assert mechanism.springs["spring"].free_length == 80
    assert mechanism.dampers["damper"].points == mechanism.springs["spring"].points
    assert hand.playback.motion is not None


def test_motor_moves_to_the_link_that_is_clicked(hand):
    four_bar(hand)
    hand.key("m")
    hand.click(20 + 30j)
    assert [(driver.link, driver.pivot) for driver in hand.mechanism.drivers.values()] == [("3", "C")]


def test_a_bar_ending_on_a_bar_is_hinged_to_it_unless_shift_is_held(hand):
    hand.key("b")
    hand.drag(-100, 100)
    hand.drag(-50 + 80j, -50 + 1j)
    hand.drag(50 + 80j, 50, SHIFT)
    assert hand.mechanism.holders["B"] == ("1", "2")
    assert hand.mechanism.points["B"] == (-50, 0)
    assert hand.mechanism.holders["C"] == ("3",)


def test_a_bar_snaps_to_fifteen_degrees_with_a_round_length(hand):
    hand.key("b")
    hand.drag(0j, 109.5 * np.exp(1j * np.radians(30.6)))
    assert hand.place("A") == pytest.approx(110 * np.exp(1j * np.pi / 6))


def test_escape_and_a_right_click_give_up_a_bar(hand):
    hand.key("b")
    hand.click(0j)
    hand.key(Qt.Key.Key_Escape)
    hand.click(50)
    hand.click(90, button=RIGHT)
    hand.click(70j)
    hand.key(Qt.Key.Key_Escape)
    assert hand.editor.tool.name == "bar"
    hand.key(Qt.Key.Key_Escape)
    assert (hand.editor.tool.name, hand.document.past) == ("select", [])


def test_unfinished_drawing_saves_and_reopens(hand, tmp_path):
    hand.key("b")
    hand.drag(0j, 50 + 20j)
    hand.key("o")
    hand.click(-70)
    assert hand.saved(tmp_path / "unfinished.toml") == hand.mechanism


def test_every_tool_has_an_icon_a_key_and_a_hint(hand):
    for name, tool in hand.editor.tools.items():
        if tool.key:
            hand.key(tool.key.lower())
            assert hand.editor.tool is tool
            assert hand.window.status.hint.text() == tool.hint
            assert not hand.window.commands[f"tool-{name}"].icon().isNull()


def test_scotch_yoke_is_a_sliding_plate_with_a_block_on_its_side(hand):
    hand.key("l")
    for corner in (-70 + 70j, -70 - 70j, 60):
        hand.click(corner)
    hand.key(Qt.Key.Key_Return)
    hand.key("s")
    hand.drag(-20, 150)
    hand.key("m")
    hand.drag(-100, -80 + 30j)
    hand.key("s")
    hand.drag("D", -70 - 30j)
    assert path(hand.mechanism, "C") == pytest.approx(30 + abs(20 + 30j) * TURN.real)


def test_a_force_on_a_block_acts_at_its_joint(hand_on):
    hand = hand_on("briquetting-press")
    hand.key("f")
    hand.click(hand.pixel("D") + QPoint(15, 0))
    load = hand.mechanism.loads["force"]
    assert (load.link, load.point) == ("ram", "D")
