"""Mechanisms that strain a structural analysis: unfinished, overconstrained, oddly named or very large."""

from dataclasses import replace

from mechsim.model import Driver, Link, Slider
from tests import reference
from tests.mechanisms import four_bar, linkage


def rockers(count):
    """A crank and `count` dyads in a row, each on the pin of the rocker before it."""
    points, links = {"O0": 0, "A0": 0.1j}, {"crank": "O0 A0"}
    for k in range(1, count + 1):
        points |= {f"O{k}": k, f"A{k}": k + 0.5j}
        links |= {f"rod{k}": f"A{k - 1} A{k}", f"rocker{k}": f"O{k} A{k}"}
    frame = " ".join(f"O{k}" for k in range(count + 1))
    return linkage(points, "crank O0", frame=frame, **links)


def radial_engine(count):
    """`count` rods on one crank pin, each with its own piston."""
    ways = [1j ** (4 * k / count + 0.1) for k in range(count)]
    links = {name: held for k in range(count) for name, held in ((f"rod{k}", f"A B{k}"), (f"piston{k}", f"B{k}"))}
    sliders = {f"bore{k}": Slider(f"piston{k}", "frame", f"B{k}", angle=360 * k / count + 9) for k in range(count)}
    points = {"O": 0, "A": 1} | {f"B{k}": 4 * way for k, way in enumerate(ways)}
    return linkage(points, frame="O", crank="O A", **links, sliders=sliders)


def roller_in_a_slot():
    slots = {"slot": Slider("roller", "lever", "A", along=("C", "T"))}
    points = {"O": 3j, "A": 1 + 3j, "C": 0, "T": 2 + 6j}
    return linkage(points, frame="O C", crank="O A", roller="A", lever="C T", slots=slots)


def roller_on_a_follower():
    slots = {"slot": Slider("roller", "arm", "A", along=("O", "T"))}
    points = {"O": 0, "T": 4 + 4j, "A": 2 + 2j, "C": 4 + 1j}
    return linkage(points, "arm O", frame="O C", arm="O T", roller="A", lever="C A", slots=slots)


def wedges():
    """Two wedges and the frame, with nothing but sliders."""
    sliders = {
        "bed": Slider("wedge", "frame", "A", angle=0),
        "face": Slider("lifter", "wedge", "B", angle=30),
        "post": Slider("lifter", "frame", "C", angle=90),
    }
    drivers = {"push": Driver(slider="bed", speed=0.1, range=(0, 1))}
    points = {"O": -1, "A": 0, "B": 1j, "C": 3j}
    return linkage(points, None, frame="O", wedge="A", lifter="B C", sliders=sliders, drivers=drivers)


def markup_names():
    points = {"<b>": 0, "a&b": 1j, "{x}": 4 + 3j, "=1+1": 4}
    links = {"<i>": "<b> a&b", "{link}": "a&b {x}", "&amp;": "=1+1 {x}"}
    return linkage(points, "<i> <b>", frame="<b> =1+1", **links)


def oddities():
    """Small ones, by name."""
    plain, five = four_bar(1, 4, 3, 4), reference.mechanism("five-bar")
    beside = {"points": {**plain.points, "P": (7, 0), "Q": (8, 1)}, "links": {**plain.links, "bar": Link(("P", "Q"))}}
    return {
        "lone-crank": linkage({"O": 0, "A": 1}, frame="O", crank="O A"),
        "lone-bar": linkage({"A": 0, "B": 1}, None, frame="", bar="A B"),
        "no-driver": replace(plain, drivers={}),
        "driver-missing": replace(five, drivers={"first": five.drivers["first"]}),
        "driver-too-many": replace(plain, drivers={**plain.drivers, "second": Driver("rocker", "C", 5)}),
        "floating-bar": replace(plain, **beside),
        "dangling-bar": replace(plain, points=beside["points"], links={**plain.links, "bar": Link(("B", "Q"))}),
        "truss": linkage({"O": 0, "A": 1 + 1j, "C": 2}, None, frame="O C", left="O A", right="A C"),
        "flat-truss": linkage({"O": 0, "A": 1, "C": 2}, None, frame="O C", left="O A", right="A C"),
        "pinned-twice": linkage({"O": 0, "A": 1}, None, frame="O A", bar="O A"),
        "roller": roller_in_a_slot(),
        "follower": roller_on_a_follower(),
        "lone-slider": linkage(
            {"A": 0}, None, frame="", ram="A", sliders={"bed": Slider("ram", "frame", "A", angle=0)}
        ),
        "wedges": wedges(),
        "markup": markup_names(),
        "radial": radial_engine(5),
    }
