"""Loads that take several turns to repeat, and the key `period`."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechsim
from mechsim.analysis import analyse
from mechsim.core.errors import ModelError, NotApplicableError
from mechsim.drawing.axes import marked_peaks
from mechsim.dynamics.peak_loads import PeakLoads
from mechsim.model import Load
from mechsim.sizing.chains import for_driver
from mechsim.sizing.sources import Source, measure
from mechsim.sizing.workbook import Workbook
from mechsim.views import diagrams, dynamics, forces
from mechsim.views.input_data import input_tables
from mechsim.views.kinetostatics import charts as force_charts
from mechsim.views.plots.charts import charts
from mechsim.views.reduced_model import charts as model_charts
from mechsim.views.request import Request
from tests.machines import changed, fault, fault_path, rotor, slider_crank
from tests.mechanisms import mechanisms, with_blow


def test_every_view_of_a_four_stroke_engine_covers_two_turns():
    analysis, effort = analyse(fault("four-stroke")), Request(quantities=("effort",))
    cycle, machine = analysis.cycle_forces(None), analysis.machine()
    every = [
        *charts(analysis, Request()),
        *charts(analysis, Request(quantities=("effort", "reduced", "reactions.A"))),
        *charts(analysis, Request(quantities=("reactions.A",), against="hodograph")),
        *force_charts.effort_charts(analysis.cycle_forces(0.05)),
        *force_charts.reaction_charts(cycle, "A"),
        *force_charts.shaking_charts(cycle),
        *model_charts.moment_charts(machine),
        *model_charts.work_charts(machine),
        *model_charts.steady_charts(analysis.steady_cycle(0.05)),
        model_charts.energy_mass_chart(analysis.flywheel(0.05)),
    ]
    assert {(chart.at[0], chart.at[-1]) for chart in every} == {(0, 720)}
    tables = [table for view in (diagrams, forces, dynamics) for table in view.tables(analysis, effort)]
    assert {table.rows[-1][0] for table in tables if len(table.rows) > 20} == {720}
    (chart,) = charts(analysis, effort)
    assert marked_peaks(chart, chart.curves[0])[0].text == "−203.8"
    assert abs(mechsim.forces(analysis.mechanism, steps=720).effort["motor"]).max() == pytest.approx(203.8, abs=0.05)


def test_the_period_in_use_is_shown(run):
    for command in ("forces", "dynamics", "flywheel"):
        assert "repeats every 360°" in run(command, fault_path("power-stroke")).out
        assert run(command, fault_path("four-stroke"), "--json").json["periods"] == {"gas": 720}
    (loads,) = (t for t in input_tables(analyse(fault("power-stroke")).geometry) if t.title == "Loads")
    assert (loads.columns[-1], loads.rows[0][-1]) == ("Period, °", 360)


def test_a_period_makes_a_power_stroke_come_every_other_turn():
    engine = changed(fault("power-stroke"), "loads", "gas", period=720)
    assert mechsim.flywheel(engine, 0.02).inertia == pytest.approx(0.1218, abs=5e-5)


@pytest.mark.parametrize(("period", "cycle"), [(120, 360), (100, 1800), (540, 1080)])
def test_a_period_need_not_be_whole_turns(period, cycle):
    wheel = rotor(loads={"cam": Load("crank", moment=-6, table=((10, 0), (20, 1), (30, 0)), period=period)})
    assert mechsim.forces(wheel, at=[20 + period, 20 + period / 2]).effort["motor"] == pytest.approx([6, 0])
    peaks = PeakLoads(analyse(wheel).cycle_forces(None))
    assert (peaks.forces.at[-1], peaks.effort("motor").mean) == pytest.approx((cycle, 60 / period))


@settings(max_examples=15)
@given(mechanisms(most=2), st.integers(0, 10**6))
def test_the_forces_of_a_random_mechanism_repeat_after_the_cycle_shown(mechanism, seed):
    analysis = analyse(with_blow(mechanism, seed))
    blow, solver = analysis.mechanism.loads["blow"], analysis.solver
    length = analysis.motion().at[-1] if solver.cycle.closed else 0.0
    assert length % blow.period == 0
    here, later = analysis.forces_at(solver.along(blow.table[1][0] + np.array([0, length]), analogs=True)).lever_effort
    assert later == pytest.approx(here, rel=1e-6)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"period": 90}, "shorter than the table"),
        ({"period": 0}, "more than 0°"),
        ({"period": 1e6}, "at most"),
        ({"period": "long"}, "A number is needed"),
        ({"period": 720, "against": "bore"}, "against an angle"),
        ({"period": 720, "table": ()}, "against an angle"),
    ],
)
def test_a_faulty_period_is_refused(values, words):
    with pytest.raises(ModelError, match=words):
        changed(fault("power-stroke"), "loads", "gas", **values)


def test_positions_are_answered_though_the_loads_never_repeat(run, tmp_path):
    mechsim.save(changed(fault("power-stroke"), "loads", "gas", period=719.3), tmp_path / "odd.toml")
    result = run("forces", tmp_path / "odd.toml", "--at=30", "--json")
    assert result.json["peaks"] is None
    assert "The peaks are left out" in result.err


def test_an_engine_gets_a_shaft_but_no_motor_and_offers_its_power():
    engine = analyse(for_driver(fault("four-stroke"), "motor"))
    assert {each.name: each.calculation.problem for each in Workbook(engine).all()} == dict.fromkeys(
        ["shaft", "key", "coupling"]
    )
    power = -mechsim.flywheel(engine.mechanism).driving_moment * 20 * np.pi / 1000
    assert measure(engine, Source("drivers", "motor", "output_power")) == (pytest.approx(power, rel=1e-4), "kW")
    with pytest.raises(NotApplicableError, match="is an engine"):
        measure(engine, Source("drivers", "motor", "mean_power"))


def test_a_load_that_gives_back_its_work_is_neither_an_engine_nor_a_machine():
    spring = Load("piston", "B", (-1000, 0), against="bore", table=((-0.13, 0), (-0.02, 1)))
    idle = analyse(replace(slider_crank(load=spring), gravity=9.81))
    for quantity in ("mean_power", "output_power"):
        with pytest.raises(NotApplicableError, match="no net work"):
            measure(idle, Source("drivers", "motor", quantity))
