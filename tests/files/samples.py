"""The file that uses every key, and random mechanisms with awkward names and numbers."""

from dataclasses import replace
from pathlib import Path

from hypothesis import strategies as st

from mechsim.model import Driver, Hinge, Link, Load, Mechanism, Picture, SavedSheet, Slider, Spring

EVERY_KEY = Path(__file__).with_name("every-key.toml")
TEXT = EVERY_KEY.read_text(encoding="utf-8")

_AWKWARD = [
    "A",
    "a",
    "А",
    "A.B",
    "1",
    "1.5",
    "mass",
    "Points",
    "x y",
    '"',
    "'",
    "\\",
    "#",
    "[a]",
    "=",
    "\r\n",
    "\ufeff",
]
_letters = st.characters(codec="utf-8")
names = (st.sampled_from(_AWKWARD) | st.text(_letters, min_size=1, max_size=4)).filter(lambda name: name != "frame")
numbers = st.floats(-1e6, 1e6)
sizes = st.floats(1e-3, 1e6)


def edited(old, new):
    """The text of the file with its first `old` replaced."""
    assert old in TEXT
    return TEXT.replace(old, new, 1)


def with_part(mechanism, table, name, /, **changes):
    parts = getattr(mechanism, table)
    return replace(mechanism, **{table: {**parts, name: replace(parts[name], **changes)}})


@st.composite
def mechanisms(draw):
    """Well described, but hardly ever able to move."""
    rail, *point_names = draw(st.lists(names, min_size=3, max_size=6, unique=True))
    points = {name: (index + draw(st.floats(0, 0.5)), draw(numbers)) for index, name in enumerate(point_names)}
    links = {}
    for name in draw(st.permutations(["frame", *draw(st.lists(names, min_size=1, max_size=3, unique=True))])):
        held = tuple(draw(st.permutations(point_names))[:3])
        lengths = {(held[0], other): draw(sizes) for other in held[1:] if draw(st.booleans())}
        links[name] = Link(held, lengths, mass=draw(st.just(0.0) | sizes), center=draw(st.sampled_from([None, *held])))
    link = next(name for name in links if name != "frame")
    point, fixed = links[link].points[0], links["frame"].points[0]
    table = st.lists(numbers, min_size=2, max_size=6, unique=True).map(lambda xs: tuple((x, x / 3) for x in sorted(xs)))

    def some(part):
        return draw(st.dictionaries(names, part, max_size=2))

    return Mechanism(
        name=draw(st.text(_letters, max_size=8)),
        unit=draw(st.sampled_from(["m", "cm", "mm", "in"])),
        trace=tuple(point_names[: draw(st.integers(0, 2))]),
        points=points,
        links=links,
        slots={rail: Slider(link, "frame", point, angle=draw(numbers))},
        hinges={point: Hinge(draw(sizes))} if draw(st.booleans()) else {},
        drivers=some(st.builds(Driver, st.just(link), st.just(point), sizes)),
        loads=some(st.builds(Load, st.just(link), moment=numbers, table=st.just(()) | table)),
        springs=some(st.builds(Spring, st.just((link, "frame")), st.just((point, fixed)), sizes, sizes)),
        picture=draw(st.none() | st.just(Picture("a\\b.png", (0.0, 1.0), 2.0))),
        sheets=some(st.builds(SavedSheet, names, st.dictionaries(names, numbers | names | st.booleans(), max_size=3))),
    )


ASSIGNMENT = EVERY_KEY.with_name("assignment.toml").read_text(encoding="utf-8")
CONTACTS = EVERY_KEY.with_name("contacts.toml").read_text(encoding="utf-8")
