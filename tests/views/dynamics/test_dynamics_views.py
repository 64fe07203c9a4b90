import math
import re
from dataclasses import replace

import pytest
from hypothesis import given, settings

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import to_plain
from mechsim.drawing.blocks import PAGE_HEIGHT, PAGE_WIDTH, Formula, Paragraph
from mechsim.drawing.primitives import Arrow, Figure, Text
from mechsim.model import Damper, Hinge, Load
from mechsim.views import view
from mechsim.views.kinetostatics import working
from mechsim.views.kinetostatics.figures import polygon_scale, snapshot_of
from mechsim.views.kinetostatics.lever import Lever
from mechsim.views.kinetostatics.polygon import draw_polygon, sides
from mechsim.views.reduced_model import charts
from mechsim.views.request import Request
from tests import reference
from tests.machines import changed, driven, slider_crank
from tests.mechanisms import mechanisms, ordinary_positions


def rubbing_shaper():
    shaper = replace(
        reference.mechanism("shaper"),
        hinges={"A": Hinge(0.02, 0.1), "O1": Hinge(0.03, 0.05)},
        dampers={"pot": Damper(("ram", "frame"), ("D", "O1"), 50)},
    )
    return driven(changed(shaper, "sliders", "lever-in-swivel", friction=0.1), rpm=-100, torque=900)


def worked_lines(blocks):
    """The numbers of each line of working, evaluated, with the largest of them and the value that the line states."""
    for block in blocks:
        steps = to_plain(block.text).split(" = ") if isinstance(block, Formula) else []
        if len(steps) > 2 and re.fullmatch(r"[-−+·/()|²½.e\d ]+", numbers := steps[-2]):
            code = re.sub(
                r"\|(.*?)\|", r"abs(\1)", numbers.translate({0x2212: "-", 0xB7: "*", 0xB2: "**2", 0xBD: "0.5"})
            )
            spread = eval(re.sub(r"(?<!e)-", "+", code))
            yield to_plain(block.text), eval(code), spread, float(steps[-1].split()[0].replace("−", "-"))


def assert_numbers_give_values(blocks):
    lines = list(worked_lines(blocks))
    assert lines
    for text, found, spread, stated in lines:
        assert found == pytest.approx(stated, abs=2.5e-3 * abs(spread)), text


@settings(max_examples=20)
@given(mechanisms(most=3))
def test_the_polygons_of_a_random_mechanism_close_and_the_lever_agrees(mechanism):
    analysis = analyse(mechanism)
    snapshot = snapshot_of(analysis, Request(ordinary_positions(analysis.solver)[2]))
    lever = Lever(snapshot)
    blocks = working.lever_lines(lever, 0.01)
    for body in map(snapshot.body, snapshot.blocks):
        forces = [term.force for term in sides(body)]
        assert abs(sum(forces)) <= 1e-8 * sum(map(abs, forces))
        blocks += working.body_lines(snapshot, body, polygon_scale(body))
    assert lever.discrepancy < 1e-4
    assert_numbers_give_values(blocks)


def test_a_polygon_is_true_to_its_scale():
    snapshot = snapshot_of(analyse(slider_crank()), Request(90))
    arrows = {
        item.name: item.head - item.tail
        for item in draw_polygon(snapshot.body(snapshot.blocks[0]), 20).items
        if isinstance(item, Arrow)
    }
    thrust = 50 * math.tan(math.asin(1 / 3))
    assert arrows == pytest.approx({"R₁₂": 50 - thrust * 1j, "F": -50, "R₀₃": thrust * 1j, "R₃₂": -50 + thrust * 1j})


@pytest.mark.parametrize("name", ["shaper", "compressor", "crank-rocker", "boom", "planetary", "pin-in-slot", None])
@pytest.mark.parametrize("key", ["forces", "dynamics"])
def test_each_line_of_a_section_works_out_and_each_figure_fits_the_page(name, key):
    mechanism = rubbing_shaper() if name is None else reference.mechanism(name)
    blocks = view(key).section(analyse(mechanism), Request(true_motion=name is None))
    assert_numbers_give_values(blocks)
    figures = [block for block in blocks if isinstance(block, Figure)]
    assert figures
    assert all(figure.box.width <= PAGE_WIDTH and figure.box.height <= PAGE_HEIGHT for figure in figures)


def test_a_chosen_scale_factor_is_used_and_printed():
    drawn = view("forces").figure(analyse(slider_crank()), Request(90, {"F": 25}))
    assert sum(to_plain(item.text) == "μ_F = 25 N/mm" for item in drawn.items if isinstance(item, Text)) == 2
    assert [abs(item.head - item.tail) for item in drawn.items if getattr(item, "name", "") == "F"] == pytest.approx(
        [40]
    )


def test_a_crank_driven_through_gears_gets_a_balancing_force():
    geared = replace(reference.mechanism("geared-five-bar"), loads={"out": Load("right", moment=30.0)})
    blocks = view("forces").section(analyse(geared), Request())
    (line,) = (block for block in blocks if isinstance(block, Formula) and "balancing force" in block.remark)
    assert f"/{0.2 * 2 / 3 * math.cos(math.radians(20)):.4g}" in line.text


def test_the_tangents_touch_the_energy_mass_curve_from_either_side():
    loop, upper, lower = charts.energy_mass_chart(mechsim.flywheel(reference.mechanism("compressor"))).curves
    for line, side in ((upper, 1), (lower, -1)):
        slope = (line.y[1] - line.y[0]) / (line.x[1] - line.x[0])
        assert slope == pytest.approx((math.tau * (1 + side * 0.025)) ** 2 / 2)
        assert (side * (line.y[0] + slope * (loop.x - line.x[0]) - loop.y)).min() == pytest.approx(0, abs=0.02)


def test_sections_say_what_is_undetermined_or_does_not_apply():
    def said(key, name):
        blocks = view(key).section(analyse(reference.mechanism(name)), Request())
        return " ".join(block.text for block in blocks if isinstance(block, Paragraph))

    assert "undetermined" in said("forces", "coupled-wheels")
    assert "along a line" in said("dynamics", "boom")
    with pytest.raises(NotApplicableError, match="no masses"):
        said("forces", "parallelogram")
    with pytest.raises(NotApplicableError, match="one degree of freedom"):
        said("dynamics", "five-bar")


def test_the_exported_tables_hold_the_cycle():
    analysis = analyse(reference.mechanism("shaper"))
    tables = {table.title: table for key in ("forces", "dynamics") for table in view(key).tables(analysis, Request())}
    wanted = reference.values("shaper")
    assert tables["Effort of the drivers"].rows[60][:2] == pytest.approx([60, wanted["forces"]["effort"]["motor"][2]])
    assert tables["Reduced model"].rows[60][1] == pytest.approx(wanted["dynamics"]["reduced_inertia"][2])
    assert max(row[1] for row in tables["Steady cycle"].rows) == pytest.approx(100 * math.pi / 30 * 1.025, rel=1e-5)
