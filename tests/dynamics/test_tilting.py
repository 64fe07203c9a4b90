"""The friction of a slider that a couple tilts."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.constraints.checks import check
from mechsim.core.arrays import cross, dot
from mechsim.core.errors import ModelError
from mechsim.core.rich_text import to_plain
from mechsim.editing import guides
from mechsim.editing.scaling import in_unit
from mechsim.model import Load, Ref
from mechsim.views.kinetostatics.bodies import Snapshot
from mechsim.views.kinetostatics.working import body_lines
from mechsim.views.notes import notes
from tests.dynamics.test_reactions import assert_newton_and_power, with_friction
from tests.machines import changed, driven, fault, fault_path, slider_crank
from tests.mechanisms import mechanisms


def carriage(length=0.1):
    return changed(fault("overhung-slider"), "sliders", "post", length=length)


def effort(mechanism):
    return mechsim.forces(mechanism, at=[0]).effort["lift"].item()


def test_an_overhung_load_makes_friction_at_both_bearing_places():
    assert effort(carriage()) == pytest.approx(3000)
    assert effort(in_unit(carriage(), "mm")) == pytest.approx(3000)
    assert effort(driven(carriage(), speed=-0.01)) == pytest.approx(-1000)
    assert notes(mechsim.forces(carriage(), at=[0])) == []


@pytest.mark.parametrize(("side", "friction"), [(4000, 2000), (10_000, 2000), (-10_000, 2000), (30_000, 6000)])
def test_the_greater_of_the_force_and_the_couple_counts_even_when_they_tie(side, friction):
    assert effort(changed(carriage(), "loads", "w", force=(side, -1000))) == pytest.approx(1000 + friction)


def test_a_pure_couple_makes_friction():
    assert effort(replace(carriage(), loads={"twist": Load("carriage", moment=50)})) == pytest.approx(200)


def test_a_short_slider_pushed_off_its_line_jams_as_a_drawer_does():
    pushed = slider_crank(friction=0.3)
    line = {"points": {**pushed.points, "G": (0.4, 0.1)}}
    pushed = changed(replace(pushed, **line), "links", "piston", points=("B", "G"))
    long, short = (changed(pushed, "sliders", "bore", point="G", length=length) for length in (0.2, 0.02))
    assert not mechsim.forces(long, at=[270]).self_locking.any()
    assert mechsim.forces(short, at=[270]).self_locking.all()


def test_without_a_length_there_is_a_warning_but_only_if_there_is_a_couple(run):
    result = run("forces", fault_path("overhung-slider"), "--at=0", "--json")
    assert result.json["effort"]["lift"] == pytest.approx([1000])
    assert "“length”" in result.err
    assert notes(mechsim.forces(slider_crank(friction=0.2))) == []


def test_the_working_shows_the_friction():
    snapshot = Snapshot(mechsim.forces(carriage(), at=[0]))
    line = body_lines(snapshot, snapshot.body(snapshot.blocks[0]), 10.0)[-1]
    assert to_plain(line.text).replace("\xa0", " ").endswith("= 2000 N")


def test_a_slot_has_no_length_and_a_slider_no_empty_one():
    with pytest.raises(ModelError, match="more than zero"):
        carriage(0)
    with pytest.raises(ModelError, match="bears at one place"):
        check(replace(carriage(), sliders={}, slots=carriage().sliders))
    short = changed(slider_crank(), "sliders", "bore", length=0.05)
    assert check(guides.convert(short, Ref("sliders", "bore"), "slots")).slots["bore"].length is None


@settings(max_examples=25)
@given(mechanisms(("RRP", "RPR", "PRP", "RPP", "rack"), most=3))
def test_random_sliders_with_lengths_balance_power_and_rub_at_two_places(mechanism):
    mechanism = with_friction(mechanism, 0.01)
    mechanism = replace(mechanism, sliders={k: replace(v, length=0.2) for k, v in mechanism.sliders.items()})
    assert_newton_and_power(mechanism, may_jam=True)
    found = mechsim.forces(mechanism, steps=9)
    for name, slider in mechanism.sliders.items():
        reaction, way = found.reactions[name][slider.link], found.motion.poses.direction(name)
        normal, couple = cross(way, reaction.vector), reaction.moment
        pressed = abs(normal / 2 + couple / 0.2) + abs(normal / 2 - couple / 0.2)
        sliding = np.isfinite(pressed) & (abs(found.motion.sliders[name].velocity) > 1e-6)
        drag = abs(dot(way, reaction.vector))
        assert drag[sliding] == pytest.approx(slider.friction * pressed[sliding], rel=1e-6, abs=1e-6)
