"""Saving loses nothing: not a value, not the order, not a comment."""

import difflib
import tomllib
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import mechsim
from mechsim.core.errors import InputError
from mechsim.files import dumps, examples, load, loads, save
from mechsim.model import Link, Load, Mechanism
from mechsim.model.mechanism import TABLES
from tests import reference
from tests.files.samples import EVERY_KEY, TEXT, edited, mechanisms, with_part

PRESS = loads(TEXT)
COMPACT = """\
format = 1
points = { A = [0, 0], B = [1.0, 0] }  # both
[Links]
frame = { Points = ["A"] }  # fixed
bar.points = ["A", "B"]  # moving
[Links.bar.lengths]
"A.B" = "1,0"  # exact
"""


def changes(old, new):
    return [line for line in difflib.ndiff(old.splitlines(), new.splitlines()) if line[0] in "+-" and line[1:].strip()]


def assert_same(found, wanted):
    assert found == wanted
    assert [list(getattr(found, table)) for table in TABLES] == [list(getattr(wanted, table)) for table in TABLES]


@settings(max_examples=100)
@given(mechanisms())
def test_save_then_load_is_the_identity(mechanism):
    text = dumps(mechanism)
    assert tomllib.loads(text)["format"] == 1
    assert_same(loads(text), mechanism)


@settings(max_examples=60)
@given(mechanisms(), mechanisms())
def test_any_mechanism_saves_over_any_other(first, second):
    for original in (dumps(first), TEXT):
        text = dumps(second, f"# mine\n{original}")
        assert_same(loads(text), second)
        assert text.startswith("# mine\n")
    assert_same(loads(dumps(second, COMPACT)), second)


@pytest.mark.parametrize(
    "path",
    [EVERY_KEY, *map(reference.path, reference.NAMES), *map(examples.path, examples.names())],
    ids=lambda p: p.stem,
)
def test_an_unchanged_mechanism_is_saved_as_it_was_typed(tmp_path, path):
    mechanism = mechsim.load(path)
    mechsim.save(mechanism, tmp_path / "copy.toml")
    assert (tmp_path / "copy.toml").read_bytes() == path.read_bytes()
    assert_same(loads(dumps(mechanism)), mechanism)


def test_an_empty_drawing_is_saved():
    assert dumps(Mechanism()) == "format = 1\n\n[links.frame]\npoints = []\n"


@pytest.mark.parametrize(
    ("changed", "lines"),
    [
        (
            replace(PRESS, points={**PRESS.points, "Q": (-80.5, 0.0)}),
            ["- Q = [-90, 0]     # the pinion's shaft", "+ Q = [-80.5, 0]     # the pinion's shaft"],
        ),
        (replace(PRESS, points={**PRESS.points, "F": (1.0, 200.0)}), ["- F = [0, 2e2]", "+ F = [1, 2e2]"]),
        (replace(PRESS, output=None), ['- output = "bore"']),
        (with_part(PRESS, "links", "flap", mass=2.5), ["+ mass = 2.5"]),
        (
            with_part(PRESS, "links", "rod", lengths={**PRESS.links["rod"].lengths, ("A", "S"): 120}),
            [
                "- lengths = { A.B = 200.00, A.S = 100, S.B = 100 }",
                "+ lengths = { A.B = 200.00, A.S = 120, S.B = 100 }",
            ],
        ),
        (
            with_part(PRESS, "loads", "pressing", table=((-50, 0), (35, 0.2), (60, 1))),
            ["-     [30, 0.2],  # the punch meets the blank", "+     [35, 0.2],  # the punch meets the blank"],
        ),
        (
            replace(PRESS, links={"шатун" if name == "rod" else name: link for name, link in PRESS.links.items()}),
            ["- [links.rod]", '+ [links."шатун"]'],
        ),
    ],
)
def test_only_what_changed_is_written_anew(changed, lines):
    assert changes(TEXT, dumps(changed, TEXT)) == lines


def test_comments_stay_with_their_parts():
    comment = "# The rod is exactly 200 long, whatever the sketch says.\n"
    heavier = dumps(with_part(PRESS, "links", "crank", lengths={("O", "A"): 50}), TEXT)
    assert f"lengths = {{ O.A = 50 }}\n\n{comment}[links.rod]" in heavier
    turned = replace(PRESS, links=dict(reversed(PRESS.links.items())))
    assert_same(loads(text := dumps(turned, TEXT)), turned)
    assert f"{comment}[links.rod]" in text
    rodless = replace(PRESS, links={name: link for name, link in PRESS.links.items() if name != "rod"})
    assert comment not in dumps(rodless, TEXT)
    assert comment in dumps(rodless, edited(comment, f"{comment}\n"))
    assert "# the punch meets the blank\ntable = [[0, 0], [1, 1]]" in dumps(
        with_part(PRESS, "loads", "pressing", table=((0, 0), (1, 1))), TEXT
    )


def test_a_new_part_follows_the_others_of_its_kind():
    text = dumps(replace(PRESS, loads={**PRESS.loads, "wind": Load("flap", moment=1.0)}), TEXT)
    assert 'period = 180\n\n[loads.wind]\nlink = "flap"\nmoment = 1\n' in text
    text = dumps(replace(PRESS, dampers={**PRESS.dampers, "twin": PRESS.dampers["buffer"]}), TEXT)
    assert text.index("[dampers.buffer]") < text.index("[dampers.twin]") < text.index("[links.dial]")


def test_inline_tables_and_dotted_keys_keep_their_style():
    bar = loads(COMPACT)
    changed = with_part(with_part(bar, "links", "frame", mass=1), "links", "bar", mass=2, lengths={("A", "B"): 3})
    assert changes(COMPACT, dumps(changed, COMPACT)) == [
        '- frame = { Points = ["A"] }  # fixed',
        '+ frame = { points = ["A"], mass = 1 }  # fixed',
        "+ bar.mass = 2",
        '- "A.B" = "1,0"  # exact',
        '+ "A.B" = 3  # exact',
    ]


def test_an_order_that_the_old_layout_cannot_take_is_written_anew_with_the_comments():
    text = "format = 1\n[points]\nA = [0, 0]\n[links]\nframe.points = []  # fixed\n[links.bar]\npoints = ['A']\n"
    turned = replace(loads(text), links=dict(reversed(loads(text).links.items())))
    assert_same(loads(dumps(turned, text)), turned)
    assert "# fixed" in dumps(turned, text)


def test_a_windows_file_keeps_its_comments_and_line_ends_and_becomes_utf8(tmp_path):
    path = tmp_path / "пресс.toml"
    text = edited("the crankshaft", "коленчатый вал").replace("\n", "\r\n")
    path.write_bytes(text.encode("cp1251"))
    save(replace(load(path), gravity=1.62), path)
    assert path.read_bytes() == text.replace("9.81", "1.62").encode()


def test_saving_under_another_name_takes_the_comments_of_the_origin(tmp_path):
    path = tmp_path / "other.toml"
    path.write_text(COMPACT, encoding="utf-8")
    save(replace(PRESS, gravity=1.62), path, origin=EVERY_KEY)
    assert path.read_text(encoding="utf-8") == edited("9.81", "1.62")


def test_a_file_that_is_no_mechanism_is_simply_replaced(tmp_path):
    (path := tmp_path / "old.toml").write_bytes(b"\0\1\2")
    save(PRESS, path)
    assert load(path) == PRESS


def test_lists_and_numpy_values_are_saved_as_plain_ones():
    points = {"A": np.array([0.1, 2]), "B": [np.int64(1), np.float32(0.5)]}
    found = loads(dumps(Mechanism(points=points, links={"frame": Link(["A", "B"])})))
    assert found.points == {"A": (0.1, 2), "B": (1, 0.5)}


@pytest.mark.parametrize(
    "bad",
    [
        replace(PRESS, gravity=float("nan")),
        replace(PRESS, name="\ud800"),
        replace(PRESS, name=7),
        replace(PRESS, points={}),
    ],
)
def test_what_would_not_load_back_is_not_written(tmp_path, bad):
    (path := tmp_path / "press.toml").write_text(TEXT, encoding="utf-8")
    with pytest.raises(InputError):
        save(bad, path)
    assert path.read_text(encoding="utf-8") == TEXT
