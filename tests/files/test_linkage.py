import numpy as np
import pytest

import mechsim
from mechsim.files.reader import read_text
from tests.files.foreign import DECORATION, FOUR_BAR_PARTS, linkage

INCH = 0.0254
MOTOR = '<connector id="0" x="0" y="0" anchor="true" input="true" rpm="-30"/>'


def read(*parts):
    return read_text(linkage(*parts))


def bar(number, *connectors, more=""):
    return f'<Link id="{number}" {more}>' + "".join(f'<connector id="{c}"/>' for c in connectors) + "</Link>"


def point(number, x, y, more="", between=()):
    limits = "".join(f'<slidelimit id="{end}"/>' for end in between)
    return f'<connector id="{number}" x="{x}" y="{y}" {more}>{limits}</connector>'


def anchor(number, x, y):
    return point(number, x, y, 'anchor="true"')


def ratio(kind, first, second):
    links = "".join(f'<link id="{link}" size="{size}"/>' for link, size in (first, second))
    return f'<ratios><ratio type="{kind}">{links}</ratio></ratios>'


@pytest.mark.parametrize(("program", "unit"), [("", "mm"), ('<program units="Inches" zoom="2"/>', "in")])
def test_a_four_bar_keeps_its_size_names_and_clockwise_turn(program, unit):
    mechanism, losses, _ = read(program, FOUR_BAR_PARTS)
    assert (mechanism.unit, losses, mechanism.trace) == (unit, (), ("tip",))
    assert list(mechanism.links) == ["frame", "crank", "2", "7"]
    pin = mechsim.solve(mechanism, at=[90]).points["B"]
    assert pin.position[0] == pytest.approx([0, INCH])
    assert pin.velocity[0] == pytest.approx([np.pi * INCH, 0])


def test_links_pinned_in_two_places_are_one_and_ids_may_repeat():
    mechanism = read(FOUR_BAR_PARTS, bar(7, 0, 5), bar(7, 1, 3), bar(7, 2)).mechanism
    assert mechanism == read(FOUR_BAR_PARTS).mechanism


@pytest.mark.parametrize("name", ['R&D <b>"big"</b>', "frame", "{x}", "кривошип"])
def test_unescaped_and_clashing_names_stay_text(name):
    mechanism = read(FOUR_BAR_PARTS.replace("crank", name).replace('" y=', '"y=')).mechanism
    assert mechanism.drivers["motor A"].link == ("frame (2)" if name == "frame" else name)


@pytest.mark.parametrize("pins", [1, 2])
def test_one_pin_runs_in_a_slot_and_two_make_a_slider(pins):
    parts = [MOTOR, point(1, 0, 288), point(2, 384, 0, 'slider="true"', (3, 4)), anchor(3, 50, 0), anchor(4, 900, 0)]
    if pins == 2:
        parts += [point(5, 400, 0, 'slider="true"', (4, 3)), bar(3, 2, 5)]
    mechanism, losses, _ = read(*parts, bar(1, 0, 1), bar(2, 1, 2))
    assert (len(mechanism.slots), len(mechanism.sliders)) == (2 - pins, pins - 1)
    assert mechsim.solve(mechanism, at=[0, 180]).points["C"].position[:, 0] == pytest.approx([8 * INCH, 2 * INCH])
    assert "no ends" in losses[0]


@pytest.mark.parametrize("side", [1, -1])
def test_the_sign_of_a_radius_picks_the_side_of_the_arc(side):
    pin = point(2, 480, -96 * side, f'slider="true" slideradius="{480 * side}"', (3, 4))
    parts = [MOTOR, point(1, 0, 48), pin, anchor(3, 192, 0), anchor(4, 768, 0), bar(1, 0, 1), bar(2, 1, 2)]
    path = mechsim.solve(read(*parts).mechanism, steps=12).points["C"].position / INCH
    assert np.hypot(*(path - [5, 4 * side]).T) == pytest.approx(5)


@pytest.mark.parametrize(
    ("settings", "moves"),
    [('cpm="15"', [1, -1]), ('cpm="-15"', [-1, 1]), ('cpm="15" startoffset="24"', [0.75, -1, 0.25])],
)
def test_an_actuator_goes_out_and_back(settings, moves):
    actuator = bar(1, 0, 1, more=f'actuator="true" throw="96" {settings}')
    mechanism = read(anchor(0, 0, 0), point(1, 288, 384), anchor(2, 576, 0), actuator, bar(2, 1, 2)).mechanism
    (driver,) = mechanism.drivers.values()
    assert [phase.by / 25.4 for phase in driver.motion] == pytest.approx(moves)
    assert sum(phase.over for phase in driver.motion) == pytest.approx(4)
    lengths = np.hypot(*mechsim.solve(mechanism, steps=16).points["B"].position.T) / INCH
    reached = 5 + np.cumsum(moves)
    assert (lengths.min(), lengths.max()) == pytest.approx((reached.min(), reached.max()))


def test_a_limited_input_rocks_clockwise_first():
    mechanism = read(FOUR_BAR_PARTS.replace('rpm="30"', 'rpm="10" limitangle="90" startoffset="30"')).mechanism
    motion = mechanism.drivers["motor A"].motion
    assert [(phase.over, phase.by) for phase in motion] == [(1, -60), (1.5, 90), (0.5, -30)]


def test_a_manual_input_stands_still_beside_an_automatic_one():
    manual = point(10, 900, 0, 'anchor="true" input="true" rpm="5" alwaysmanual="true"')
    mechanism, losses, _ = read(manual, point(11, 950, 0), bar(11, 10, 11), FOUR_BAR_PARTS)
    assert [driver.rpm for driver in mechanism.drivers.values()] == [-30, 0]
    assert "stands still" in losses[0]


@pytest.mark.parametrize(("kind", "turns"), [("gears", -0.4), ("chain", 0.4)])
def test_wheels_turn_what_they_are_fastened_to(kind, turns):
    wheels = bar(1, 0, more='gear="true"'), bar(2, 1, more='gear="true" fastenlink="3"')
    arm = point(2, 200, 50), bar(3, 1, 2)
    mechanism, losses, _ = read(MOTOR, anchor(1, 200, 0), *wheels, *arm, ratio(kind, (2, 2.5), (1, 1)))
    assert mechsim.solve(mechanism, steps=2).links["3"].omega == pytest.approx(turns * np.pi)
    assert not losses


def test_a_gear_fastened_to_an_anchor_is_a_fixed_sun():
    wheels = bar(1, 0, more='gear="true" fastenconnector="2"'), bar(2, 1, more='gear="true"')
    parts = MOTOR, point(1, 200, 0), anchor(2, -50, 0), *wheels, bar(3, 0, 1), ratio("gears", (1, 2), (2, 1))
    assert mechsim.solve(read(*parts).mechanism, steps=2).links["2"].omega == pytest.approx(3 * np.pi)


@pytest.mark.parametrize(
    ("extra", "named"),
    [
        (DECORATION, "drawing layer"),
        ("<background>aGVsbG8=</background>", "background picture"),
        ("<spline/>", "“spline”"),
        (point(20, 9, 9, 'anchor="true" cam="true"'), "“cam” of connector 20"),
        (point(20, 9, 9, 'anchor="true" color="255"'), "Colors"),
        (point(20, 9, 9, 'input="true" rpm="4"'), "input at U"),
        (point(20, 9, 9, 'slider="true"', (1, 5)), "both ends of the path of U"),
        (bar(20, 1, 44), "connector 44"),
        (ratio("gears", (1, 1), (2, 1)), "ratio of links 1, 2"),
        (bar(20, 0, more='gear="true"') + bar(21, 2, more='gear="true"') + ratio("gears", (20, 1), (21, 1)), "carrier"),
    ],
)
def test_what_is_left_out_is_listed(extra, named):
    assert named in read(FOUR_BAR_PARTS, extra).losses[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (linkage(FOUR_BAR_PARTS)[:100], "damaged in line 3"),
        (linkage(point(0, "nan", 0)), "A number is needed"),
        (linkage(point(0, "1,5", 0)), "“1,5”"),
        (linkage(MOTOR, MOTOR), "Two connectors"),
        (linkage("<a>" * 100_000), "nested"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><linkage2>&b;</linkage2>', "entities"),
        ("<svg/>", "not a Linkage document"),
        ("", "damaged in line 1"),
    ],
    ids=range(8),
)
def test_a_bad_document_is_refused_with_the_cause(text, cause):
    with pytest.raises(mechsim.InputError, match=cause):
        read_text(text, "bad.linkage2")
