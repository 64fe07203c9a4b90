from dataclasses import replace

import numpy as np
import pytest

from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.core.rich_text import to_plain
from mechsim.drawing.axes import ranges
from mechsim.drawing.tables import Table
from mechsim.model import Ref
from mechsim.views import diagrams
from mechsim.views.plots import catalogue
from mechsim.views.plots.charts import charts
from mechsim.views.plots.quantity import Samples
from mechsim.views.request import Request
from tests import reference
from tests.export.samples import analysed


def values(analysis, key):
    (quantity,) = catalogue.find(analysis.mechanism, [key])
    return quantity.read(Samples(analysis, analysis.motion()))


def leaves(tree, path=()):
    for key, value in tree.items():
        yield from leaves(value, (*path, key)) if isinstance(value, dict) else [(".".join((*path, key)), value)]


@pytest.mark.parametrize("name", ["shaper", "compressor", "slider-crank"])
def test_a_key_is_the_path_of_the_same_values_in_the_commands_json(name):
    analysis, case = analysed(name), reference.values(name)
    known = {q.key for subject in catalogue.subjects(analysis.mechanism) for q in subject.quantities}
    wanted = {
        key: value for part in ("solve", "forces", "dynamics") for key, value in leaves(case[part]) if key in known
    }
    assert {key.split(".")[0] for key in wanted} >= {"points", "links", "effort", "reactions", "reduced_moment"}
    for key, value in wanted.items():
        found = values(analysis, key)[np.array(case["at"], int)]
        if key.endswith(".angle"):
            found, value = np.exp(1j * np.radians(found)), np.exp(1j * np.array(value))
        assert found == pytest.approx(value, abs=1e-7 * max(np.abs(value).max(), 1)), key


@pytest.mark.parametrize("name", reference.NAMES)
def test_every_listed_quantity_is_found_by_its_key_and_has_a_value_at_every_position(name):
    analysis = analysed(name)
    keys = [q.key for subject in catalogue.subjects(analysis.mechanism) for q in subject.quantities]
    assert [quantity.key for quantity in catalogue.find(analysis.mechanism, keys)] == keys
    for key in keys:
        try:
            assert values(analysis, key).shape == analysis.sweep.at.shape
        except NotApplicableError:
            assert key.startswith(("reactions", "reduced"))


def test_by_default_the_pistons_motion_is_plotted():
    travel, velocity, acceleration = (chart.curves[0] for chart in charts(analysed("slider-crank"), Request()))
    angle, omega = np.radians(travel.x), 20 * np.pi
    assert travel.y == pytest.approx(0.05 * np.cos(angle) + np.sqrt(0.04 - (0.05 * np.sin(angle)) ** 2) - 0.25)
    assert (velocity.y[90], acceleration.y[0]) == pytest.approx((-0.05 * omega, -0.05 * omega**2 * 1.25))
    assert travel.peaks()[0] == 180


def test_the_transmission_angle_of_a_slider_crank():
    analysis = analysed("slider-crank")
    (chart,) = charts(analysis, Request(quantities=("transmission",)))
    assert abs(np.cos(np.radians(chart.curves[0].y))) == pytest.approx(abs(np.sin(np.radians(analysis.sweep.at))) / 4)


def test_the_coriolis_term_is_positive_to_the_left_of_the_guide():
    analysis = analysed("shaper")
    sliding = analysis.sweep.sliders["lever-in-swivel"]
    left = 1j * (sliding.direction @ [1, 1j])
    assert values(analysis, "sliders.lever-in-swivel.coriolis") * left == pytest.approx(sliding.coriolis @ [1, 1j])


@pytest.mark.parametrize("rpm", [600, -600])
def test_time_runs_the_way_that_the_crank_turns(rpm):
    mechanism = reference.mechanism("slider-crank")
    analysis = analyse(replace(mechanism, drivers={"motor": replace(mechanism.drivers["motor"], rpm=rpm)}))
    (chart,) = charts(analysis, Request(quantities=("points.A.y",), against="time"))
    time = chart.curves[0].x
    assert (time.min(), time.max()) == pytest.approx((0, 0.1))
    assert chart.curves[0].y == pytest.approx(0.05 * np.sin(np.pi * rpm / 30 * time))


def test_the_hodographs_of_a_crank_pin_are_circles():
    found = charts(analysed("slider-crank"), Request(quantities=("points.A",), against="hodograph"))
    for order, chart in enumerate(found):
        assert chart.equal_axes
        assert np.hypot(chart.curves[0].x, chart.curves[0].y) == pytest.approx(0.05 * (20 * np.pi) ** order)
    assert len(found) == 3


def test_one_quantity_against_another():
    request = Request(quantities=("sliders.bore.travel", "sliders.bore.velocity"), against="sliders.bore.travel")
    (chart,) = charts(analysed("slider-crank"), request)
    assert (to_plain(chart.x_label), to_plain(chart.y_label), chart.equal_axes) == ("s₃, m", "v₃, m/s", False)


def test_what_has_no_bound_at_a_limit_position_runs_off_the_plot_and_is_not_called_an_extreme():
    angle, omega, epsilon = charts(analysed("triple-rocker"), Request(quantities=("links.output",)))
    assert omega.curves[0].peaks() == []
    assert ranges(epsilon)[1][1] < epsilon.curves[0].y.max() / 10
    assert ranges(epsilon)[0] == ranges(angle)[0]
    assert [angle.curves[0].y[k] for k in angle.curves[0].peaks()] == [angle.curves[0].y.min()]


@pytest.mark.parametrize(
    ("ref", "keys"),
    [
        (Ref("points", "C"), ("points.C",)),
        (Ref("points", "O1"), ("links.crank",)),
        (Ref("links", "lever"), ("links.lever",)),
        (Ref("links", "ram"), ("sliders.ram-guide",)),
        (Ref("links", "block"), ("points.C",)),
        (Ref("links", "frame"), ()),
        (Ref("loads", "cutting"), ()),
    ],
)
def test_a_selected_part_of_the_shaper_is_shown_by_what_moves(ref, keys):
    assert catalogue.keys_for(analysed("shaper"), [ref]) == keys


def test_quantities_of_deleted_parts_are_forgotten():
    request = Request(quantities=("points.A.x", "points.Z.x"), against="links.gone.angle")
    assert catalogue.without_lost(analysed("shaper"), request) == Request(quantities=("points.A.x",))


def test_the_reports_table_has_the_numbered_positions():
    table = next(block for block in diagrams.section(analysed("slider-crank"), Request()) if isinstance(block, Table))
    assert [row[0] for row in table.rows] == [str(number) for number in range(12)]
    assert [row[1] for row in table.rows] == pytest.approx(range(0, 360, 30))
