"""An assignment as it is worded: numbered positions, resistances, centers of mass, and the saved view."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechsim
from mechsim import InputError, Link, Load, MechanismError
from mechsim.analysis import analyse
from mechsim.drawing.primitives import Arrow, Text
from mechsim.dynamics.masses import center_of, inertia_of
from mechsim.editing.masses import read_inertia, with_inertia, with_mass
from mechsim.editing.resistances import add_resistance, as_resistance, with_bore
from mechsim.files import dumps, loads
from mechsim.model import Ref
from mechsim.views import scheme, view
from mechsim.views.plans.plan_figure import plan_at
from mechsim.views.plans.polygon import ACCELERATION, VELOCITY, Planner
from mechsim.views.plans.steps import PlanPoint
from mechsim.views.plots.charts import charts
from mechsim.views.reduced_model.charts import inertia_charts, moment_charts, steady_charts, work_charts
from mechsim.views.request import Request
from tests import reference
from tests.files.samples import ASSIGNMENT
from tests.machines import changed
from tests.mechanisms import DYADS, mechanisms
from tests.test_typed_drawings import FAULTS, fault

TABLED = fault("conveyor")
STROKE = 0.3085


def conveyor(rpm=-70, **resistance):
    """The conveyor with uniform bars and a resistance, where `TABLED` has numbers worked out by hand and tables."""
    links = {name: replace(link, inertia=0.0, uniform=name in "234") for name, link in TABLED.links.items()}
    links["3"] = Link(("O2", "B", "C"), {("O2", "B"): 300, ("O2", "C"): 420}, 20, uniform=True)
    points = {name: xy for name, xy in TABLED.points.items() if name != "S3"}
    load = Load("5", "D", **({"working": 4000, "returning": 1500} | resistance))
    return changed(replace(TABLED, points=points, links=links, loads={"force": load}), "drivers", "motor", rpm=rpm)


def work_of_a_cycle(mechanism):
    return abs(mechsim.flywheel(mechanism).driving_moment) * math.tau


class TestResistances:
    def test_two_positive_numbers_and_uniform_bars_give_the_conveyors_answers(self):
        assert mechsim.flywheel(conveyor(), 0.1).inertia == pytest.approx(140.6, abs=0.05)
        assert work_of_a_cycle(conveyor()) == pytest.approx(1697, abs=0.5)
        ours, by_tables = (mechsim.forces(each, steps=24).effort["motor"] for each in (conveyor(), TABLED))
        assert ours == pytest.approx(by_tables)

    @pytest.mark.parametrize("rpm", [70, -70])
    @pytest.mark.parametrize("crank", [100, 60])
    def test_a_diagram_follows_the_stroke_whatever_the_dimensions_and_the_sense(self, rpm, crank):
        triangle = conveyor(rpm, working=((0, 0), (0.25, 0), (0.25, 6000), (1, 0)), returning=100)
        triangle = changed(triangle, "links", "1", lengths={("O1", "A"): crank})
        assert work_of_a_cycle(triangle) == pytest.approx((6000 * 0.75 / 2 + 100) * analyse(triangle).extremes.stroke)

    @pytest.mark.parametrize(("one_side", "net"), [(False, 5e5 + 1e5), (True, 5e5 - 1e5)])
    def test_a_pressure_acts_on_the_bore(self, one_side, net):
        pump = conveyor(working=5e5, returning=1e5, bore=80, one_side=one_side)
        assert work_of_a_cycle(pump) == pytest.approx(net * math.pi * 0.04**2 * STROKE, rel=2e-4)

    def test_on_a_rocker_it_is_a_moment(self):
        rocked = replace(conveyor(), loads={"drag": Load("3", working=200, returning=50, clockwise=True)})
        assert work_of_a_cycle(rocked) == pytest.approx(250 * analyse(rocked).extremes.stroke)
        assert analyse(rocked).extremes.output.name == "3"

    @given(mechanisms(DYADS, most=2), st.floats(0, 360))
    def test_it_never_drives(self, mechanism, toward):
        link = list(mechanism.links)[-1]
        load = Load(link, mechanism.links[link].points[-1], working=40, returning=10, toward=toward)
        model = mechsim.reduced_model(replace(mechanism, gravity=0, loads={"it": load}), steps=24)
        assert (np.sign(mechanism.drivers["motor"].rpm) * model.moment[1:-1] < 1e-6).all()

    def test_in_an_extreme_position_the_stroke_that_begins_counts(self):
        analysis = analyse(conveyor())
        forces = analysis.forces_at(analysis.solver.along(analysis.counting().extremes, analogs=True))
        (action,) = (action for action in forces.actions if action.source == "load")
        assert action.force == pytest.approx([-4000, 1500])

    def test_a_diagram_on_a_link_that_goes_round_is_refused(self):
        with pytest.raises(MechanismError, match="does not go to and fro"):
            mechsim.forces(replace(conveyor(), loads={"it": Load("1", working=((0, 1), (1, 2)))}))

    @pytest.mark.parametrize(("rpm", "toward"), [(-70, 0), (70, 180)])
    def test_a_new_one_works_on_the_slower_stroke(self, rpm, toward):
        bare = replace(conveyor(rpm), loads={})
        assert add_resistance(analyse(bare), bare, "5").loads["resistance"].toward == toward

    @pytest.mark.parametrize("mechanism", [conveyor(), conveyor(working=5e5, returning=1e5, bore=80, one_side=True)])
    def test_giving_or_taking_the_bore_keeps_the_forces(self, mechanism):
        other = with_bore(mechanism, Ref("loads", "force"), None if mechanism.loads["force"].bore else 50)
        assert work_of_a_cycle(other) == pytest.approx(work_of_a_cycle(mechanism))

    def test_a_constant_force_can_become_one(self):
        assert as_resistance(Load("5", "D", (0, -300))) == Load("5", "D", working=300, toward=90)

    @pytest.mark.parametrize("mechanism", [conveyor(), TABLED])
    @pytest.mark.parametrize(("at", "way", "value"), [(120, -1, "4000"), (300, 1, "1500")])
    def test_the_arrow_shows_the_force_that_acts(self, mechanism, at, way, value):
        _, items = scheme.drawing(analyse(mechanism), Request(at=at))
        own = [item for item in items if item.ref == Ref("loads", "force")]
        (arrow,) = (item for item in own if isinstance(item, Arrow))
        assert np.sign((arrow.head - arrow.tail).real) == way
        assert any(value in item.text for item in own if isinstance(item, Text))

    @pytest.mark.parametrize(
        ("old", "new", "cause"),
        [
            ("[0.6, 5e5], [1, 5e5]", "[60, 5e5], [100, 5e5]", "share of the stroke, from 0 to 1"),
            ("bore = 100\n", "", "needs its “bore”"),
            ("toward = 0", "force = [1, 0]", "“force” does not go with “working”"),
            ("working = 12\n", "moment = 12\n", "Only a resistance has “clockwise”"),
            ("center_share = 0.3", 'center_share = 0.3\ncenter = "A"', "does not go with"),
            ("positions = 8", "positions = 1", "from 2 to 72"),
            ('start = "return"', 'start = "back"', "not one of: working, return"),
        ],
    )
    def test_a_faulty_file_is_refused_with_the_cause(self, old, new, cause):
        with pytest.raises(InputError, match=cause):
            loads(ASSIGNMENT.replace(old, new))


class TestMasses:
    def test_a_uniform_bars_center_is_at_its_middle_and_a_saved_links_where_it_was(self):
        uniform, saved = (analyse(changed(conveyor(), "links", "3", uniform=flag)).geometry for flag in (True, False))
        distances = [abs(center_of(each, "3") - each.points["O2"]) for each in (uniform, saved)]
        assert distances == pytest.approx([0.21, 0.24])

    def test_a_center_is_a_share_or_a_distance(self):
        geometry = analyse(loads(ASSIGNMENT)).geometry
        a, b, c, d = (geometry.points[name] for name in "ABCD")
        assert (center_of(geometry, "2"), center_of(geometry, "4")) == pytest.approx(
            (a + 0.3 * (b - a), c + (d - c) * 4 / 9)
        )

    def test_typing_the_inertia_leaves_the_center_at_the_middle(self):
        typed = analyse(with_inertia(analyse(conveyor()).geometry, conveyor(), "3", 0.5)).geometry
        assert (abs(center_of(typed, "3") - typed.points["O2"]), inertia_of(typed, "3")) == pytest.approx((0.21, 0.5))

    def test_a_new_mass_keeps_an_inertia_that_was_given(self):
        assert with_mass(TABLED, "2", 30).links["2"] == replace(TABLED.links["2"], mass=30)

    @pytest.mark.parametrize(
        ("text", "factor"),
        [("ml²/12", None), ("m*l^2/12", None), ("", None), ("0,17ml2", 0.17), ("1/3 m·l²", 1 / 3), ("ml2/3", 1 / 3)],
    )
    def test_an_inertia_can_be_typed_as_its_formula(self, text, factor):
        assert read_inertia(analyse(conveyor()).geometry, "2", text) == (
            factor and pytest.approx(factor * 15 * 0.38**2)
        )

    @pytest.mark.parametrize("order", [VELOCITY, ACCELERATION])
    def test_the_plans_have_the_same_centers_as_the_forces(self, order):
        analysis = analyse(loads(ASSIGNMENT))
        motion = analysis.solver.at([100])
        plan = plan_at(Planner(analysis.mechanism, order), analysis, motion)
        for link in "234":
            wanted = motion.jet_on(link, center_of(analysis.geometry, link))[order, 0]
            assert plan.images[PlanPoint("center", link=link)] == pytest.approx(wanted)

    def test_centers_are_lettered(self):
        _, items = scheme.drawing(analyse(conveyor()), Request())
        lettered = {item.ref.name for item in items if isinstance(item, Text) and item.ref and "S" in item.text}
        assert lettered == {"2", "3", "4"}


class TestPositions:
    @pytest.mark.parametrize("command", ["solve", "forces", "dynamics"])
    def test_a_command_takes_positions_by_number(self, run, command):
        found = run(command, FAULTS / "conveyor.toml", "--position", "0,3,12", "--json").json
        assert found["at"] == pytest.approx([226.93, 136.93, 226.93], abs=0.005)

    def test_a_number_that_is_no_position_is_refused_with_those_that_are(self, run):
        told = run("solve", FAULTS / "conveyor.toml", "--position", "9", "--positions", "8")
        assert (told.status, "The positions are 0…7 and 4′" in told.err) == (2, True)

    def test_position_0_follows_the_resistance_and_the_user_can_take_the_other_extreme(self):
        def travel_in_position_0(mechanism):
            return mechsim.solve(mechanism, at=[analyse(mechanism).counting().origin]).sliders["slider"].travel[0]

        starts = [conveyor(), conveyor(70), conveyor(toward=180), replace(conveyor(), start="return")]
        assert [travel_in_position_0(each) > 0 for each in starts] == [False, False, True, True]

    @pytest.mark.parametrize(("rpm", "first", "second"), [(450, 0, 150), (-450, 270, 100)])
    def test_a_cams_strokes_start_where_its_dwells_end(self, rpm, first, second):
        counting = analyse(changed(reference.mechanism("cam-roller"), "drivers", "motor", rpm=rpm)).counting()
        assert (counting.origin, counting.extremes) == (
            pytest.approx(first, abs=1e-6),
            pytest.approx((first, second), abs=1e-6),
        )

    @pytest.mark.parametrize("rpm", [70, -70])
    def test_diagrams_run_with_time_from_position_0_in_the_files_unit(self, rpm):
        analysis = analyse(conveyor(rpm))
        travel, velocity, _ = charts(analysis, Request())
        (s,), (v,) = travel.curves, velocity.curves
        assert (s.x[0], s.x[-1], s.y[0], s.y[-1]) == pytest.approx((0, 360, 0, 0), abs=1e-9)
        assert (travel.y_label.endswith("mm"), s.y.max()) == (True, pytest.approx(308.5, abs=0.05))
        slopes = np.diff(s.y) / 1000 / (np.diff(s.x) / 360 * 60 / 70)
        assert slopes == pytest.approx((v.y[1:] + v.y[:-1]) / 2, abs=1e-3)
        assert travel.reading(analysis.counting().origin + 90 * np.sign(rpm), s)[0] == pytest.approx(90)

    @pytest.mark.parametrize("rpm", [70, -70])
    def test_work_counts_from_position_0(self, rpm):
        resisting, driving = work_charts(analyse(conveyor(rpm)).machine())[0].curves
        assert (resisting.y[0], resisting.y[-1]) == pytest.approx((0, 1697), abs=0.5)
        assert driving.y == pytest.approx(driving.x / 360 * resisting.y[-1], abs=1e-6)

    @pytest.mark.parametrize("rpm", [70, -70])
    def test_the_reduced_model_is_positive_the_way_that_the_crank_runs(self, rpm):
        analysis = analyse(conveyor(rpm))
        inertia, slope = (chart.curves[0] for chart in inertia_charts(analysis.machine()))
        rise = np.trapezoid(slope.y[:100], np.radians(slope.x[:100]))
        assert rise == pytest.approx(inertia.y[99] - inertia.y[0], rel=1e-3)
        assert moment_charts(analysis.machine())[1].curves[1].y == pytest.approx(1696.8 / math.tau, rel=1e-4)
        speed, rate = (chart.curves[0] for chart in steady_charts(analysis.steady_cycle(0.1)))
        assert np.trapezoid((rate.y / speed.y)[:100], np.radians(speed.x[:100])) == pytest.approx(
            speed.y[99] - speed.y[0], rel=1e-2
        )

    def test_csv_stays_in_si_units_from_the_drawn_pose(self):
        (table,) = view("diagrams").tables(analyse(conveyor()), Request())
        at, travel = np.array(table.rows)[:, :2].T
        assert at == pytest.approx(range(361))
        assert travel == pytest.approx(mechsim.solve(conveyor(), at=at).sliders["slider"].travel)

    @pytest.mark.parametrize("name", ["velocity", "acceleration", "forces"])
    def test_captions_name_the_position(self, name):
        analysis = analyse(conveyor())
        assert "position 3 (" in view(name).figure(analysis, Request(at=analysis.counting().origin - 90)).caption
        assert "position" not in view(name).figure(analysis, Request(at=100)).caption


class TestSavedView:
    def test_the_file_is_saved_as_it_was_read(self):
        assert dumps(loads(ASSIGNMENT), ASSIGNMENT) == ASSIGNMENT
        assert loads(dumps(loads(ASSIGNMENT))) == loads(ASSIGNMENT)

    def test_commands_take_it_unless_they_are_told_otherwise(self, run, tmp_path):
        (path := tmp_path / "pump.toml").write_text(ASSIGNMENT, encoding="utf-8")
        assert [run("flywheel", path, "--json", *more).json["delta"] for more in ([], ["--delta", "0.02"])] == [
            0.1,
            0.02,
        ]
        for more, label in (([], "position 3"), (["--position", "5"], "position 5")):
            assert run("report", path, "-o", tmp_path / "a.html", *more).status == 0
            assert f"The plans and the forces are for {label} (" in (tmp_path / "a.html").read_text(encoding="utf-8")
