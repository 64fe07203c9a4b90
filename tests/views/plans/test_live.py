"""Plans that follow the animation."""

from itertools import combinations

import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.drawing.labels import LabelMemory
from mechsim.drawing.primitives import Arrow, Text
from mechsim.views.plans.live import LivePlan

ROOM = 116 + 90j


def frames(name, order):
    analysis = analyse(mechsim.load(name))
    live, memory = LivePlan(analysis, order), LabelMemory()
    return [live.figure(live.planner.plan(analysis.sweep, k), ROOM, memory=memory) for k in range(0, 361, 15)]


@pytest.mark.parametrize("name", ["shaper", "briquetting-press", "compressor", "triad"])
@pytest.mark.parametrize("order", [1, 2])
def test_the_frame_and_the_scale_hold_steady_through_a_turn(name, order):
    figures = frames(name, order)
    assert len({figure.frame for figure in figures}) == 1
    pins = [item for figure in figures for item in figure.items if isinstance(item, Arrow) and item.name[1:] == "_A"]
    assert [abs(pin.head) for pin in pins] == pytest.approx([abs(pins[0].head)] * len(figures))


@pytest.mark.parametrize("name", ["shaper", "jansen-leg", "triad", "triple-rocker", "tilter"])
@pytest.mark.parametrize("order", [1, 2])
def test_labels_stay_apart_and_in_sight_even_near_a_limit_position(name, order):
    for figure in frames(name, order):
        boxes, frame = [item.box for item in figure.items if isinstance(item, Text)], figure.frame
        assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
        for box in boxes:
            low, high = box.low - frame.low, frame.high - box.high
            assert min(low.real, low.imag, high.real, high.imag) >= 0


def test_the_unbounded_ends_of_a_triple_rocker_do_not_dwarf_the_rest():
    (pin,) = (item for item in frames("triple-rocker", 1)[12].items if getattr(item, "name", "") == "v_A")
    assert abs(pin.head) > 8
