"""Placing labels."""

from itertools import combinations

from mechsim.drawing.labels import Label, place_labels
from mechsim.drawing.primitives import Box, Path, Text


def texts(items):
    return [item for item in items if isinstance(item, Text)]


def test_a_crowd_on_one_place_is_all_kept_apart_and_the_far_ones_have_leaders():
    placed = place_labels([Label(0j, f"label {k}") for k in range(90)], [])
    assert len(texts(placed)) == 90
    assert not any(a.box.overlaps(b.box) for a, b in combinations(texts(placed), 2))
    assert len(placed) - 90 >= sum(not text.box.grown(5).overlaps(Box(0j, 0j).grown(0.1)) for text in texts(placed))


def test_a_label_keeps_off_a_line():
    (text,) = place_labels([Label(0j, "A", toward=1)], [Path((0j, 30 + 0j))])
    assert text.box.low.imag > -0.4 or text.box.high.imag < 0.4


def test_a_label_is_nearer_to_its_own_place_than_to_its_neighbours():
    first, _ = texts(place_labels([Label(0j, "A", toward=1 + 1j), Label(2 + 0j, "B", toward=1)], []))
    assert abs(first.at) < abs(first.at - 2)


def test_a_label_stays_inside_a_frame():
    (text,) = place_labels([Label(19 + 0j, "long label", toward=1)], [], frame=Box(-20 - 20j, 20 + 20j))
    assert text.box.high.real <= 20
