"""Unfinished drawings pass the checks; a contradiction is refused at its place."""

import math
from dataclasses import replace

import pytest

from mechsim.constraints.checks import check
from mechsim.core import limits
from mechsim.core.errors import LimitError, ModelError
from mechsim.files import dumps, loads
from mechsim.model import Driver, Hinge, Link, Mechanism, Slider
from tests.files.samples import TEXT, with_part

PRESS = loads(TEXT)
POINTS = {"A": (0.0, 0.0), "B": (1.0, 0.0), "C": (1.0, 1.0), "D": (0.0, 1.0), "twin": (0.0, 0.0)}


def drawing(bar, **parts):
    return Mechanism(points=POINTS, links={"frame": Link(("A", "twin")), "bar": bar}, **parts)


MOTOR = {"drivers": {"motor": Driver("bar", "A", 0.0)}}


@pytest.mark.parametrize(
    "mechanism",
    [
        Mechanism(),
        Mechanism(points=POINTS),
        drawing(Link(("C", "D"))),
        drawing(Link(("A", "B", "twin"), center="twin"), **MOTOR),
        drawing(Link(("A", "twin"), {("twin", "A"): 1.0}), **MOTOR),
        drawing(Link(("A", "twin", "B"), {("A", "B"): 1.0, ("twin", "B"): 2.0}), **MOTOR),
        drawing(Link(("A", "B", "C"), {("A", "B"): 0.1, ("B", "C"): 0.7, ("A", "C"): 0.8})),
    ],
)
def test_unfinished_and_degenerate_but_meaningful_drawings_pass_and_save(mechanism):
    assert check(mechanism) is mechanism
    assert loads(dumps(mechanism)) == mechanism


@pytest.mark.parametrize(("size", "offset"), [(1e-6, 0), (1e3, 0), (1e-3, 1e6)])
def test_a_bar_of_any_size_and_place_passes(size, offset):
    points = {"A": (offset, offset), "B": (offset + size, offset)}
    bar = Mechanism(points=points, links={"frame": Link(("A",)), "bar": Link(("A", "B"))}, **MOTOR)
    assert check(bar) is bar


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        ("links.ram.points", (), "at least one point"),
        ("links.ram.points", ("B", "B"), "listed twice"),
        ("links.ram.points", ("b",), "Did you mean “B”"),
        ("links.ram.mass", -1.0, "negative"),
        ("links.ram.mass", "6", "number is needed"),
        ("links.ram.inertia", math.inf, "finite"),
        ("links.ram.center", "A", "does not hold"),
        ("links.crank.lengths", {("O", "A"): 0.0}, "more than zero"),
        ("links.crank.lengths", {("O", "O"): 1.0}, "two different points"),
        ("links.crank.lengths", {("O", "B"): 1.0}, "does not hold"),
        ("links.crank.lengths", {("O", "A"): 1.0, ("A", "O"): 1.0}, "twice"),
        ("sliders.bore.guide", "ram", "Two different links"),
        ("sliders.bore.link", "rma", "Did you mean “ram”"),
        ("sliders.bore.point", "A", "does not hold"),
        ("sliders.bore.along", ("O", "O"), "two different points"),
        ("sliders.bore.along", ("O", "A"), "does not hold"),
        ("sliders.bore.angle", 0.0, "does not go with “along”"),
        ("sliders.bore.through", "O", "does not go with “along”"),
        ("sliders.bore.friction", -0.1, "negative"),
        ("sliders.barrel.through", "U", "does not hold"),
        ("slots.cam.guide", "lid", "no link “lid”"),
        ("gears.mesh.centers", ("Q", "A"), "no carrier"),
        ("gears.mesh.centers", ("O", "Q"), "does not hold"),
        ("gears.mesh.teeth", (0, 80), "whole numbers"),
        ("gears.mesh.teeth", (20, 20), "ring needs more teeth"),
        ("gears.mesh.pressure_angle", 90.0, "less than 90"),
        ("hinges.A.radius", -1.0, "negative"),
        ("drivers.motor.link", "frame", "relative to itself"),
        ("drivers.motor.pivot", "O", "does not hold"),
        ("drivers.motor.speed", 1.0, "either link, pivot and rpm, or slider and speed"),
        ("drivers.motor.rpm", 1e-300, "too small"),
        ("drivers.motor.range", (5.0, 5.0), "must differ"),
        ("drivers.motor.torque", 5.0, "does not go with “curve”"),
        ("drivers.motor.curve", ((0.0, 1.0),), "at least two rows"),
        ("drivers.cylinder.rpm", 1.0, "does not go with “slider”"),
        ("drivers.cylinder.slider", "barel", "Did you mean “barrel”"),
        ("loads.pressing.point", "A", "does not hold"),
        ("loads.pressing.force", (1.0,), "two values"),
        ("loads.pressing.when", "oposing", "Did you mean “opposing”"),
        ("loads.pressing.against", "ram", "no driver or slider"),
        ("loads.pressing.return_table", ((0, 0), (2, 0), (1, 0)), "run one way"),
        ("springs.return.points", ("B", "X"), "does not hold"),
        ("springs.return.stiffness", -1.0, "negative"),
        ("dampers.buffer.links", ("flap", "flap"), "Two different links"),
        ("dampers.buffer.damping", math.nan, "finite"),
    ],
)
def test_a_wrong_value_is_refused_at_its_key(place, value, cause):
    table, name, key = place.split(".")
    with pytest.raises(ModelError, match=cause) as caught:
        check(with_part(PRESS, table, name, **{key: value}))
    assert caught.value.place[:3] == (table, name, key)


@pytest.mark.parametrize(
    ("mechanism", "cause"),
    [
        (Mechanism(links={}), "no frame"),
        (replace(PRESS, unit="ft"), "not one of"),
        (replace(PRESS, trace=("Z",)), "no point “Z”"),
        (replace(PRESS, output="B.z"), "not a slider"),
        (replace(PRESS, points={**PRESS.points, "": (0, 0)}), "one character"),
        (replace(PRESS, points={**PRESS.points, "cam": (0, 0)}), "one set of names"),
        (replace(PRESS, hinges={"Z": Hinge(1.0)}), "no point “Z”"),
        (replace(PRESS, picture=replace(PRESS.picture, opacity=2.0)), "from 0 to 1"),
        (with_part(PRESS, "loads", "brake", moment=None), "or a moment"),
        (with_part(PRESS, "loads", "pressing", point=None), "a point with force"),
        (with_part(PRESS, "sliders", "bore", along=None), "line is not given"),
        (drawing(Link(("A", "twin"))), "zero length"),
        (drawing(Link(("A", "twin", "B")), **MOTOR), "driver's angle"),
        (drawing(Link(("B",)), sliders={"s": Slider("bar", "frame", "B", ("A", "twin"))}), "no direction"),
        (
            drawing(Link(tuple("ABCD"), {("A", "B"): 1, ("B", "C"): 1, ("C", "D"): 1, ("D", "A"): 3.001})),
            "D–A = 3.001 is more than the way D–C–B–A = 3",
        ),
    ],
)
def test_a_contradiction_is_refused(mechanism, cause):
    with pytest.raises(ModelError, match=cause):
        check(mechanism)


def test_too_many_links_are_refused():
    links = {"frame": Link(())} | {str(number): Link(("A",)) for number in range(limits.LINKS)}
    with pytest.raises(LimitError, match="5000"):
        check(Mechanism(points=POINTS, links=links))
