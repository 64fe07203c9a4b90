"""Drawings as people type them: points in line, rounded coordinates, and gear trains of any ratio."""

import cmath
import math
import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mechsim
from mechsim import Driver, Gear, Link, MechanismError, Slider
from mechsim.analysis import analyse
from mechsim.constraints.assembly import assemble
from mechsim.editing.exact import make_exact
from mechsim.editing.lengths import set_length
from mechsim.editing.shapes import Dimension
from mechsim.kinematics.chain import StepChain
from tests import reference
from tests.mechanisms import DYADS, KINDS, build, builders, four_bar, linkage, mechanisms, meet

pytestmark = pytest.mark.filterwarnings("error")
FAULTS = Path(__file__).parent / "faults"
seeds = st.integers(0, 10**6)


def fault(name):
    return mechsim.load(FAULTS / f"{name}.toml")


def rounded(mechanism, turn=0.0, digits=3):
    """The drawing, taken to be in millimetres, turned by `turn` degrees and typed to so many decimals."""
    places = {name: complex(*xy) * cmath.rect(1, math.radians(turn)) for name, xy in mechanism.points.items()}
    points = {name: (round(z.real, digits), round(z.imag, digits)) for name, z in places.items()}
    sliders = {name: replace(pair, angle=round(pair.angle + turn, 3)) for name, pair in mechanism.sliders.items()}
    return replace(mechanism, unit="mm", points=points, sliders=sliders)


def distance(geometry, first, second):
    return abs(geometry.points[first] - geometry.points[second]) / geometry.mechanism.metres


def rough_lever(seed, holes):
    """A sketch of a lever with `holes` in line and an arm square to one of them, and its lengths in random order."""
    rng = random.Random(seed)
    exact = {f"H{k}": complex(40 * k + 20 * (k > 1)) for k in range(holes)} | {"T": 40 + 30j}
    turn = cmath.rect(1, rng.uniform(0, math.tau))
    sketch = {name: (z + complex(rng.uniform(-4, 4), rng.uniform(-4, 4))) * turn for name, z in exact.items()}
    sides = [*((f"H{k}", f"H{k + 1}") for k in range(holes - 1)), ("H0", f"H{holes - 1}"), ("H1", "T"), ("H0", "T")]
    rng.shuffle(sides)
    lever = linkage(sketch, "lever H0", frame="H0", lever=" ".join(sketch))
    return replace(lever, unit="mm"), {(a, b): abs(exact[a] - exact[b]) for a, b in sides}, exact


class TestPointsInLine:
    def test_a_tee_lever_meets_its_lengths(self):
        found = assemble(fault("tee-lever"))
        assert [found.points[name] for name in "OMB"] == pytest.approx([0, 0.04, 0.1], abs=1e-14)
        assert distance(found, "M", "T") == pytest.approx(30, abs=1e-9)

    def test_a_trammel_turns_fully_and_draws_its_ellipse(self):
        x, y = mechsim.solve(fault("trammel")).points["T"].position.T
        assert (x / 0.13) ** 2 + (y / 0.03) ** 2 == pytest.approx(1, abs=1e-8)
        assert np.ptp(x) == pytest.approx(0.26, abs=1e-4)

    @given(seeds, st.integers(3, 5))
    def test_any_sketch_of_a_lever_comes_out_straight(self, seed, holes):
        lever, lengths, exact = rough_lever(seed, holes)
        found = assemble(replace(lever, links={**lever.links, "lever": Link(tuple(exact), lengths)}))
        for name, place in exact.items():
            assert distance(found, name, "T") == pytest.approx(abs(place - exact["T"]), abs=1e-8)

    @given(seeds)
    def test_its_lengths_can_be_typed_one_by_one_in_any_order(self, seed):
        lever, lengths, _ = rough_lever(seed, 3)
        for ends, length in lengths.items():
            lever = set_length(lever, Dimension("lever", ends), length)
        assert distance(assemble(lever), "H2", "T") == pytest.approx(math.hypot(60, 30), abs=1e-8)


def parallelogram(angle):
    return linkage(
        {"O": 0, "K": 100, "A": (a := cmath.rect(40, math.radians(angle))), "B": a + 100},
        frame="O K",
        crank="O A",
        coupler="A B",
        rocker="K B",
    )


def cranks(angle, third):
    arm, pivots = cmath.rect(40, math.radians(angle)), {"O": 0, "K": 100, "L": third}
    points = pivots | {"A": arm, "B": arm + 100, "C": arm + third}
    return linkage(points, frame="O K L", crank="O A", second="K B", third="L C", plate="A B C")


def folding_slider_crank(angle):
    a = cmath.rect(60, math.radians(angle))
    sliders = {"guide": Slider("block", "frame", "B", angle=0.0)}
    return linkage({"O": 0, "A": a, "B": 2 * a.real}, frame="O", crank="O A", rod="A B", block="B", sliders=sliders)


def parallelograms(count):
    points = {f"O{k}": 200 * k for k in range(count + 1)}
    points |= {f"A{k}": 200 * k + cmath.rect(70, 1) for k in range(count + 1)}
    links = {"frame": " ".join(f"O{k}" for k in range(count + 1)), "crank": "O0 A0"}
    for k in range(1, count + 1):
        links |= {f"coupler{k}": f"A{k - 1} A{k}", f"rocker{k}": f"O{k} A{k}"}
    return linkage(points, "crank O0", **links)


def slotted_lever(angle):
    """Its crank is as long as its frame, so the pin runs through the lever's pivot."""
    a = cmath.rect(80, math.radians(angle))
    lever = {"O": 0, "K": 80, "A": a, "E": 80 + 1.5 * (a - 80)}
    slots = {"slot": Slider("crank", "lever", "A", ("K", "E"))}
    return linkage(lever, frame="O K", crank="O A", lever="K E", slots=slots)


def trammel(angle):
    a = cmath.rect(50, math.radians(angle))
    rails = {
        name.lower(): Slider(name, "frame", name, angle=way, through="O") for name, way in (("X", 0.0), ("Y", 90.0))
    }
    points = {"O": 0, "M": a, "X": 2 * a.real, "Y": 2j * a.imag}
    return linkage(points, frame="O", crank="O M", bar="X M Y", X="X", Y="Y", sliders=rails)


SPECIAL = {
    "parallelogram": parallelogram,
    "kite": lambda angle: four_bar(40, 100, 100, 40, angle),
    "sum of sides": lambda angle: four_bar(30, 90, 60, 120, angle),
    "crank as long as its rod": folding_slider_crank,
    "pin through a pivot": slotted_lever,
    "three cranks": lambda angle: cranks(angle, cmath.rect(100, 1.0)),
    "three cranks in line": lambda angle: cranks(angle, 100 * math.pi / 2),
    "trammel with a crank": trammel,
    "row of parallelograms": lambda _: parallelograms(3),
}


class TestRoundedCoordinates:
    @pytest.mark.parametrize(
        ("name", "links", "misfit"),
        [
            ("parallelogram-stops", ["coupler", "rocker"], pytest.approx(4e-7, rel=0.02)),
            ("parallelogram-crosses", ["coupler", "rocker"], pytest.approx(1.8e-6, rel=0.02)),
            ("three-cranks", ["c3"], pytest.approx(1e-6, rel=0.5)),
        ],
    )
    def test_a_near_miss_is_named_with_its_misfit(self, run, name, links, misfit):
        (found,) = run("structure", FAULTS / f"{name}.toml", "--json").json["near_misses"]
        assert (found["links"], found["misfit"]) == (links, misfit)

    @pytest.mark.parametrize("name", ["parallelogram-stops", "three-cranks"])
    @pytest.mark.parametrize("command", ["structure", "solve", "forces", "dynamics", "flywheel", "export", "report"])
    def test_every_command_tells_of_it_once(self, run, tmp_path, name, command):
        more = {"export": ["--view", "scheme", "-o", tmp_path / "a.svg"], "report": ["-o", tmp_path / "a.html"]}
        told = run(command, FAULTS / f"{name}.toml", *more.get(command, [])).err
        assert told.count("Make exact") == 1
        assert ("within 0.0004 mm" if "stops" in name else "3 (c3) misses by 0.000") in told
        assert "rigid structure" not in told

    def test_the_answer_stays_true_to_the_numbers(self):
        assert not analyse(fault("parallelogram-stops")).solver.cycle.closed
        assert mechsim.solve(fault("parallelogram-crosses")).links["rocker"].omega.min() < 0
        assert mechsim.decompose(fault("three-cranks")).actual_mobility == 0

    @pytest.mark.parametrize(
        ("name", "changed"),
        [("parallelogram-crosses", {"B": (50.351, 66.905)}), ("three-cranks", {"C": (75.712, 117.245)})],
    )
    def test_making_exact_changes_the_one_number_that_is_off(self, name, changed):
        assert make_exact(fault(name)) == replace(fault(name), points={**fault(name).points, **changed})

    def test_making_exact_keeps_round_typed_lengths(self):
        exact = make_exact(fault("parallelogram-stops"))
        assert exact.links == fault("parallelogram-stops").links
        assert mechsim.solve(exact).links["rocker"].omega == pytest.approx(math.pi, rel=1e-6)

    @pytest.mark.parametrize("base", [0, 17, 30, 73])
    @pytest.mark.parametrize("crank", [20, 65, 100, 125, 155, 200, 260, 305])
    def test_a_rounded_parallelogram_either_is_one_or_is_told_of(self, base, crank):
        typed = rounded(parallelogram(crank), base)
        assert all(miss.misfit < 4e-6 for miss in mechsim.near_misses(typed))
        mended = make_exact(typed) if mechsim.near_misses(typed) else typed
        assert mechsim.solve(mended).links["rocker"].omega == pytest.approx(math.tau, rel=1e-4)

    @pytest.mark.parametrize("kind", SPECIAL)
    @pytest.mark.parametrize("seed", range(4))
    def test_any_special_relation_survives_rounding_and_making_exact(self, kind, seed):
        rng = random.Random(seed)
        meant = SPECIAL[kind](rng.uniform(25, 75))
        typed = rounded(meant, rng.uniform(0, 360), digits=3 - seed % 2)
        mended = make_exact(typed)
        cycle, wanted = analyse(mended).moving()[0].cycle, analyse(meant).solver.cycle
        assert (cycle.closed, cycle.stop - cycle.start) == pytest.approx((wanted.closed, wanted.stop - wanted.start))
        assert len(cycle.change_points) >= len(wanted.change_points)
        assert not mechsim.near_misses(mended)
        assert (mended == typed) == (not mechsim.near_misses(typed))
        assert max(math.dist(mended.points[name], xy) for name, xy in typed.points.items()) < 0.1

    def test_a_passive_link_is_found_with_no_driver_too(self):
        (miss,) = mechsim.near_misses(replace(fault("three-cranks"), drivers={}))
        assert miss.kind == "passive"

    def test_a_passive_link_with_a_rounded_typed_length_is_named_and_mended(self):
        meant = replace(cranks(50, cmath.rect(100, 1.0)), unit="mm")
        typed = replace(meant, links={**meant.links, "third": Link(("L", "C"), {("L", "C"): 40.002})})
        assert [miss.links for miss in mechsim.near_misses(typed)] == [("third",)]
        assert mechsim.solve(make_exact(typed)).links["third"].omega == pytest.approx(math.tau)

    @pytest.mark.parametrize(
        "mechanism",
        [
            four_bar(40, 100.1, 40, 100),
            four_bar(40, 100, 40.1, 100),
            linkage({"O": 0, "A": 50, "K": 100}, frame="O K", crank="O A", other="A K"),
            replace(cranks(50, 100j), points={**cranks(50, 100j).points, "L": (0, 100.5)}),
        ],
    )
    def test_a_real_difference_is_no_near_miss(self, mechanism):
        assert mechsim.near_misses(mechanism) == []

    @pytest.mark.parametrize("kind", KINDS)
    def test_dimensions_chosen_at_random_miss_nothing_nearly(self, kind):
        assert not any(mechsim.near_misses(build(seed, ["RRR", kind]).mechanism()) for seed in range(5))

    def test_a_small_pinion_is_no_near_miss(self):
        assert mechsim.near_misses(build(107, ["shaped-cam", "rack", "rack"]).mechanism()) == []

    @pytest.mark.parametrize("name", reference.NAMES)
    def test_no_reference_case_is_in_doubt(self, name):
        assert analyse(reference.mechanism(name)).doubts == []

    @given(builders(DYADS, most=2), st.floats(0.1, 6))
    def test_a_passive_link_is_found_behind_any_groups(self, builder, angle):
        base, arm = builder.offset(), builder.points["P1"]
        for k, place in enumerate([base, base * cmath.rect(1.3, angle)]):
            builder.link(builder.point(place, "frame"), builder.point(place + arm + k * 2e-5 * arm / abs(arm)))
        builder.link("P1", *list(builder.points)[-3::2])
        (miss,) = (miss for miss in mechsim.near_misses(builder.mechanism()) if miss.kind == "passive")
        assert 1e-6 < miss.misfit < 1e-4

    @pytest.mark.parametrize("past", [1e-4, 1e-3, 4e-3])
    def test_a_driver_a_rounding_error_past_its_limit_is_moved_to_it(self, past):
        limit = math.acos((80**2 + 100**2 - 110**2) / (2 * 80 * 100))
        a = cmath.rect(80, limit + math.radians(past))
        sketch = linkage(
            {"O": 0, "A": a, "B": meet(a, 61, 100, 51), "K": 100}, frame="O K", crank="O A", rod="A B", rocker="K B"
        )
        typed = {"rod": Link(("A", "B"), {("A", "B"): 60}), "rocker": Link(("K", "B"), {("K", "B"): 50})}
        analysis = analyse(replace(sketch, links={**sketch.links, **typed}))
        cycle = analysis.moving()[0].cycle
        assert (cycle.drawn, cycle.stop, cycle.start) == pytest.approx(np.degrees([limit, limit, -limit]), abs=1e-5)
        assert "past its limit" in analysis.doubts[0]


class TestFarAssemblies:
    def test_the_distance_is_told(self, run):
        assert "point A2 is 7.1 mm from where it is drawn" in run("solve", FAULTS / "gripper.toml", "--at=0").err

    @pytest.mark.parametrize(("typed", "told"), [(103, False), (135, True)])
    def test_a_typed_length_is_expected_to_move_points_a_little(self, typed, told):
        sketch = four_bar(40, 100, 80, 110)
        sketch = replace(sketch, links={**sketch.links, "coupler": Link(("A", "B"), {("A", "B"): typed})})
        assert bool(analyse(sketch).doubts) == told


def behind_gears(teeth, kind):
    builder = build(3, [kind])
    plain = builder.mechanism()
    links = {**plain.links, "frame": Link((*plain.links["frame"].points, "Z")), "pinion": Link(("Z",))}
    gears = {"mesh": Gear(("pinion", builder.crank), ("Z", "P0"), teeth)}
    drivers = {"motor": Driver("pinion", "Z", 60)}
    return replace(plain, points={**plain.points, "Z": (-1, 0)}, links=links, gears=gears, drivers=drivers), plain


@pytest.fixture
def work(monkeypatch):
    """Counts the positions that steps are evaluated at, which unlike a time is the same on any machine."""
    counts, apply = [], StepChain._apply

    def counted(chain, index, state, kept):
        counts.append(len(state.s))
        apply(chain, index, state, kept)

    monkeypatch.setattr(StepChain, "_apply", counted)
    return counts


class TestWork:
    def test_a_clock_train(self, run, work):
        found = run("solve", FAULTS / "clock-train.toml", "--at=0", "--json").json
        assert abs(found["links"]["w4"]["omega"][0]) == pytest.approx(900 * math.tau / 60)
        assert sum(work) < 10_000

    @pytest.mark.parametrize("teeth", [(1, 60), (3600, 1), (97, 101), (1_000_000, 1)])
    @pytest.mark.parametrize("kind", ["RRR", "triad", "slot"])
    def test_a_linkage_behind_gears_has_its_own_stroke_at_any_ratio(self, work, teeth, kind):
        geared, plain = behind_gears(teeth, kind)
        stroke = analyse(geared).extremes.stroke
        assert sum(work) < 80_000
        assert stroke == pytest.approx(analyse(plain).extremes.stroke, rel=2e-3)

    def test_one_position_of_a_motion_that_never_closes_needs_no_hundred_turns(self, work):
        five_bar = linkage(
            {"O": 0, "A": 20j, "B": 50 + 90j, "C": 100 + 20j, "K": 100},
            frame="O K",
            crank="O A",
            left="A B",
            right="B C",
            other="K C",
            drivers={"second": Driver("other", "K", 60 * math.sqrt(2))},
        )
        assert mechsim.solve(five_bar, at=[100]).reachable.all()
        assert sum(work) < 5_000

    def test_the_work_on_a_row_of_parallelograms_grows_as_its_length(self, work):
        totals = []
        for count in (15, 60):
            work.clear()
            assert mechsim.solve(parallelograms(count)).links[f"rocker{count}"].omega == pytest.approx(math.tau)
            totals.append(len(work))
        assert totals[1] < 5 * totals[0]


class TestCommandsAgree:
    def test_a_folded_slider_crank_moves(self, run):
        assert not run("structure", FAULTS / "folded-slider-crank.toml").err
        a = mechsim.solve(fault("folded-slider-crank"), at=[40]).points["A"].position[0]
        assert a == pytest.approx([0.02, math.sqrt(0.06**2 - 0.02**2)])

    def test_the_advice_on_pins_abreast_can_be_followed(self):
        abreast = fault("pins-abreast")
        with pytest.raises(MechanismError, match="Stagger the pins"):
            mechsim.solve(abreast)
        pin = next(slot.point for slot in abreast.slots.values() if slot.guide == "frame")
        x, y = abreast.points[pin]
        assert mechsim.solve(replace(abreast, points={**abreast.points, pin: (x + 20, y)})).reachable.all()

    def test_a_flat_parallelogram_gives_no_warning(self, run):
        assert run("solve", FAULTS / "flat-parallelogram.toml").err == ""

    @given(mechanisms(most=2), st.sampled_from([0.25, 0.5, 1.0]), st.booleans())
    def test_on_degenerate_sketches_structure_and_solve_agree_with_no_warning_from_numpy(self, mechanism, grid, flat):
        points = {
            name: (grid * round(x / grid), 0.0 if flat else grid * round(y / grid))
            for name, (x, y) in mechanism.points.items()
        }
        links = {
            name: replace(link, lengths={link.points[:2]: math.dist(*map(mechanism.points.get, link.points[:2]))})
            for name, link in mechanism.links.items()
            if len(link.points) > 1 and name != "frame"
        }
        sketch = replace(mechanism, points=points, links={**mechanism.links, **links})
        try:
            moves = mechsim.forces(sketch, steps=8) is not None
        except mechsim.MechsimError:
            moves = False
        try:
            mechsim.near_misses(sketch)
        except mechsim.InputError:
            assert not moves
        else:
            analysis = analyse(sketch)
            assert moves == (analysis.problem is None)
            assert all("nan" not in doubt.split() for doubt in analysis.doubts)
