"""The position plan."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import InputError
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH
from mechsim.drawing.primitives import BOLD, Path, Text
from mechsim.files import examples
from mechsim.kinematics.numbered_positions import numbered_positions
from mechsim.model import Ref
from mechsim.views import positions
from mechsim.views.request import Request
from tests import reference

PRESS = reference.mechanism("briquetting-press")
# The slotted lever is at an extreme when it touches the crank's circle.
SWING = math.degrees(math.asin(0.08 / 0.23))


@pytest.mark.parametrize(("rpm", "first", "step"), [(40.0, 360 - SWING, 30), (-40.0, 180 + SWING, -30)])
def test_the_press_is_numbered_from_the_start_of_its_slow_stroke_the_way_it_turns(rpm, first, step):
    analysis = analyse(replace(PRESS, drivers={"motor": replace(PRESS.drivers["motor"], rpm=rpm)}))
    found = numbered_positions(analysis.solver, 12).all
    assert [station.label for station in found] == [*"01234567", "7′", "8", "9", "10", "11"]
    assert [station.label for station in found if station.extreme] == ["0", "7′"]
    numbered = [station.at for station in found if station.label != "7′"]
    assert numbered == pytest.approx((first + step * np.arange(12)) % 360, abs=1e-6)
    assert found[8].at == pytest.approx(540 - first, abs=1e-6)


def test_counted_from_the_present_position_both_extremes_are_added():
    found = numbered_positions(analyse(PRESS).solver, 8, 50.0).all
    assert [station.at for station in found if not station.extreme] == pytest.approx((50 + 45 * np.arange(8)) % 360)
    assert {s.label: s.at for s in found if s.extreme} == pytest.approx({"3′": 180 + SWING, "6′": 360 - SWING})


def test_a_boom_is_numbered_from_end_to_end_of_its_cylinder():
    found = numbered_positions(analyse(reference.mechanism("boom")).solver, 8).all
    assert [station.at for station in found] == pytest.approx(np.linspace(-0.2, 0.5, 8))
    assert [station.label for station in found if station.extreme] == ["0", "7"]


def test_a_drag_link_has_no_extremes_and_starts_as_drawn():
    analysis = analyse(replace(mechsim.load("drag-link"), trace=()))
    assert [station.at for station in numbered_positions(analysis.solver, 4).all] == pytest.approx(
        (analysis.solver.cycle.drawn + np.array([0, 90, 180, 270])) % 360
    )


@pytest.mark.parametrize("count", [0, 1, 73])
def test_an_unusable_number_of_positions_is_refused(count):
    with pytest.raises(InputError, match="from 2 to 72"):
        positions.figure(analyse(PRESS), Request(positions=count))


def test_the_press_is_drawn_to_scale_with_the_present_crank_bold_and_the_extremes_dashed():
    figure = positions.figure(analyse(PRESS), Request(at=100, scales={"l": 0.002}))
    cranks = [item for item in figure.items if isinstance(item, Path) and item.ref == Ref("links", "crank")]
    assert [abs(crank.points[1] - crank.points[0]) for crank in cranks] == pytest.approx([40] * 14)
    assert sum(crank.style.dash == "dashed" for crank in cranks) == 2
    (bold,) = (crank for crank in cranks if crank.style == BOLD)
    assert np.degrees(np.angle(bold.points[1] - bold.points[0])) % 180 == pytest.approx(100)
    labels = {to_plain(item.text) for item in figure.items if isinstance(item, Text)}
    assert {"A₀", "A₁₁", "A′₇", "μ_l = 0.002 m/mm"} <= labels


def test_the_section_of_the_press_works_out_its_time_ratio():
    lines = [to_plain(getattr(block, "text", "")) for block in positions.section(analyse(PRESS), Request())]
    slow, quick = 180 + 2 * SWING, 180 - 2 * SWING
    assert f"K = φ_slow/φ_quick = {slow:.4g}°/{quick:.4g}° = {slow / quick:.4g}" in lines


@pytest.mark.parametrize("name", examples.names())
def test_every_example_fits_a_page_with_all_labels_apart(name):
    analysis = analyse(mechsim.load(name))
    for request in (Request(), Request(at=float(analysis.sweep.at[100]), positions=8, from_present=True)):
        figure = positions.figure(analysis, request)
        assert figure.box.width <= PAGE_WIDTH
        assert figure.box.height <= PAGE_HEIGHT
        boxes = [item.box for item in figure.items if isinstance(item, Text)]
        assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
        assert len(positions.tables(analysis, request)[0].rows) >= request.positions
