"""The shaper drawn from its dimensions, as in the tutorial."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

import mechsim
from mechsim.editing.guides import direction_of
from tests import reference


def crank(hand):
    hand.tool("motor")
    hand.drag(0, 52 + 30j)
    hand.type("120")
    hand.canvas.fit()
    hand.canvas.zoom(0.18)


def attach(hand, kind):
    hand.window.commands[f"tool-group-{kind}"].trigger()


def test_the_drawn_shaper_moves_as_the_reference_one(hand):
    crank(hand)
    hand.tool("pivot")
    hand.click(-300j)
    hand.type("220")
    hand.tool("bar")
    hand.drag("A", 200 + 300j)
    hand.type("300")
    hand.tool("slider")
    hand.drag("O2", (hand.place("A") + hand.place("B")) / 2)
    attach(hand, "RPP")
    hand.click("B")
    hand.drag(200 + 550j, 350 + 550j)
    hand.type("500")
    assert hand.refusals == []
    at = np.arange(0, 360, 20)
    drawn, known = (mechsim.solve(one, at=at) for one in (hand.mechanism, reference.mechanism("shaper")))
    assert drawn.points["B"].position == pytest.approx(known.points["C"].position, abs=1e-9)
    shift = drawn.points["C"].position - known.points["D"].position
    assert shift[:, 1] == pytest.approx(0, abs=1e-9)
    assert np.ptp(shift[:, 0]) < 1e-9


@pytest.mark.parametrize("kind", ["RRP", "RPP", "PRP"])
def test_a_groups_fixed_guide_lies_along_the_drag(hand, kind):
    crank(hand)
    attach(hand, kind)
    hand.click(-300 - 200j if kind == "PRP" else "A")
    hand.drag(100 + 400j, 300 + 600j)
    fixed = [name for name, pair in hand.mechanism.sliders.items() if pair.guide == "frame"]
    assert direction_of(hand.mechanism, fixed[-1]) == pytest.approx((1 + 1j) / 2**0.5)


def test_a_guide_that_is_given_up_does_not_aim_the_next(hand):
    crank(hand)
    attach(hand, "RRP")
    hand.click("A")
    hand.press(400)
    hand.move(500 + 100j)
    hand.key(Qt.Key.Key_Escape)
    hand.release(500 + 100j)
    hand.click("A")
    hand.click(500)
    assert abs(direction_of(hand.mechanism, "3-0").real) == pytest.approx(1)
