"""Peaks are found, not sampled, and are the same wherever they are shown."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import NotApplicableError
from mechsim.core.peaks import greatest
from mechsim.drawing.axes import marked_peaks
from mechsim.dynamics.cycle_loads import driver_loads, hinge_loads
from mechsim.dynamics.peak_loads import PeakLoads
from mechsim.model import Load
from mechsim.views import forces as forces_view
from mechsim.views.kinetostatics.charts import effort_charts, hinge_chart
from mechsim.views.plots.charts import charts, series
from mechsim.views.reduced_model.charts import moment_charts
from mechsim.views.request import Request
from tests import reference
from tests.machines import changed, driven, fault, fault_path, rotor, slider_crank
from tests.mechanisms import four_bar, mechanisms, with_blow


def marks(chart):
    return [mark.text for mark in marked_peaks(chart, chart.curves[0])]


def peaks_of(mechanism):
    return PeakLoads(analyse(mechanism).cycle_forces(None))


def punch_at_full_load():
    """The crank's torque and the rod's force where the punch is 5.5 mm short of its dead center, in closed form."""
    crank, rod, x, omega = 0.05, 0.4, 0.4445, 96 * math.pi / 30
    phi = math.acos((x**2 + crank**2 - rod**2) / (2 * x * crank))
    beta = math.asin(crank / rod * math.sin(phi))
    bend = math.cos(phi + beta) / math.cos(beta) + crank / rod * math.cos(phi) ** 2 / math.cos(beta) ** 3
    force = (300_000 - 50 * crank * omega**2 * bend) / math.cos(beta)
    return force * crank * math.sin(phi + beta), force


def test_the_peaks_of_a_punch_are_the_same_in_the_command_the_sheet_the_tables_and_the_charts(run):
    torque, force = punch_at_full_load()
    peaks = run("forces", fault_path("punch"), "--json").json["peaks"]
    assert peaks["effort"]["motor"]["value"] == pytest.approx(torque, rel=1e-7)
    assert peaks["reactions"]["A"]["value"] == pytest.approx(force, rel=1e-7)
    printed = run("forces", fault_path("punch")).out
    assert f"{torque:.6g}" in printed
    assert f"{force:.6g}" in printed
    sheets = run("sheet", fault_path("punch"), "--driver", "motor", "--hinge", "A", "--json").out
    assert f"{torque:.8f}"[:7] in sheets
    assert f"{force:.8f}"[:8] in sheets
    analysis = analyse(fault("punch"))
    efforts, reactions = forces_view.tables(analysis, Request())[-2:]
    assert (efforts.rows[0][1], reactions.rows[1][1]) == pytest.approx((torque, force), rel=1e-7)
    cycle = analysis.cycle_forces(None)
    for chart in (effort_charts(cycle)[0], *charts(analysis, Request(quantities=("effort",), against="time"))):
        assert marks(chart)[1] == f"{torque:.0f}"
    assert marks(moment_charts(analysis.machine())[0])[0] == "−7218"
    assert marks(hinge_chart(cycle))[1] == f"{force:.0f}"
    assert len(series(analysis, Request(quantities=("effort",))).rows) == 361


def test_the_mean_power_of_a_punch_is_the_work_of_its_blow():
    duty = driver_loads(analyse(fault("punch")).cycle_forces(None), "motor")
    assert duty.mean_power == pytest.approx(300_000 * 0.001 / 2 * 96 / 60, rel=1e-4)


def test_a_blow_between_two_positions_at_the_dead_center_is_found():
    blow = Load("piston", "B", (-1e5, 0), against="bore", table=((-3e-7, 0), (-2e-7, 1), (-1e-7, 0)))
    assert peaks_of(slider_crank(load=blow)).reaction("B").value == pytest.approx(1e5, rel=1e-4)


@pytest.mark.parametrize("rows", [500, 9000])
def test_one_high_row_of_a_long_table_is_found(rows):
    table = [(360 * k / rows + 0.013, 1 + 0.1 * math.sin(k)) for k in range(rows)]
    table[rows // 3] = (table[rows // 3][0], 7.0)
    peak = peaks_of(rotor(loads={"brake": Load("crank", moment=-1, table=tuple(table))})).effort("motor")
    assert (peak.value, peak.at) == pytest.approx((7, table[rows // 3][0]))


@pytest.mark.parametrize("rpm", [60, -60])
def test_a_peak_just_before_a_jump_is_found(rpm):
    saw = Load("crank", moment=-40, table=((0, 0), (100.1, 0), (100.2, 1), (100.2, 0)))
    assert peaks_of(rotor(rpm=rpm, loads={"saw": saw})).effort("motor").value == pytest.approx(40, rel=1e-4)


@pytest.mark.parametrize("name", ["shaper", "compressor"])
def test_peaks_and_means_are_those_of_a_very_fine_sweep(name):
    mechanism = reference.mechanism(name)
    peaks, fine = peaks_of(mechanism), mechsim.forces(mechanism, steps=50_021)
    assert peaks.effort("motor").value == pytest.approx(abs(fine.effort["motor"]).max(), rel=1e-6)
    peak = peaks.reaction("A")
    assert (peak.value, peak.mean) == pytest.approx((fine.magnitude("A").max(), fine.magnitude("A").mean()), rel=2e-5)


@settings(max_examples=25)
@given(mechanisms(most=2), st.integers(0, 10**6))
def test_no_position_of_a_random_mechanism_under_a_narrow_blow_is_above_its_peak(mechanism, seed):
    analysis = analyse(with_blow(mechanism, seed))
    solver, cycle = analysis.solver, analysis.cycle_forces(None)
    start, _, end = (row[0] for row in analysis.mechanism.loads["blow"].table)
    at = np.concatenate([np.linspace(cycle.at[0], cycle.at[-1], 3001), np.linspace(start, end, 401)])
    swept = analysis.forces_at(solver.along(at[(cycle.at[0] <= at) & (at <= cycle.at[-1])], analogs=True))
    peaks = PeakLoads(cycle)
    assert peaks.effort("motor").value >= np.nanmax(abs(swept.effort["motor"])) * (1 - 1e-5)
    assert peaks.reaction("P0").value >= np.nanmax(swept.magnitude("P0")) * (1 - 1e-5)


def test_the_top_of_an_arc_is_found_from_uneven_samples():
    at = np.cumsum(np.random.default_rng(1).uniform(0.001, 0.05, 100))
    assert greatest(at, 3 * np.sin(at))[:2] == pytest.approx((3, math.pi / 2), rel=1e-4)
    assert greatest(at, -abs(at - at[40])).value == 0
    assert greatest(at, at * np.nan) is None


@pytest.mark.parametrize("source", ["--driver=motor", "--hinge=A"])
def test_no_part_is_sized_from_a_load_with_no_bound(run, source):
    result = run("sheet", "triple-rocker", source)
    assert result.status != 0
    assert all(words in result.err for words in ("has no bound", "limit position at", "“range”"))
    assert " mm" not in result.out


def test_the_command_says_that_a_peak_has_no_bound(run):
    peak = run("forces", "triple-rocker", "--json").json["peaks"]["effort"]["motor"]
    assert (peak["value"], peak["unbounded"]) == (None, True)
    assert "no bound" in run("forces", "triple-rocker").out


def test_a_weak_pole_is_not_hidden_by_a_greater_load_elsewhere_and_a_range_mends_it():
    blow = Load("crank", moment=-1e3, table=((0, 0), (5, 1), (10, 0)))
    braked = replace(four_bar(3, 3.5, 3, 5, angle=20), loads={"blow": blow})
    assert driver_loads(analyse(braked).cycle_forces(None), "motor").peak_torque == pytest.approx(1e3)
    light = changed(braked, "links", "rocker", inertia=1e-6)
    with pytest.raises(NotApplicableError, match="no bound"):
        driver_loads(analyse(light).cycle_forces(None), "motor")
    ranged = analyse(driven(light, range=(-60, 60))).cycle_forces(None)
    assert driver_loads(ranged, "motor").peak_torque == pytest.approx(1e3, rel=1e-5)


def test_at_a_change_point_the_torque_has_a_bound_and_the_reactions_have_none():
    cycle = analyse(replace(four_bar(1, 3, 1, 3), loads={"out": Load("rocker", moment=-5)})).cycle_forces(None)
    assert driver_loads(cycle, "motor").peak_torque == pytest.approx(5, rel=1e-5)
    with pytest.raises(NotApplicableError, match="change point"):
        hinge_loads(cycle, "A")
