"""The numbering rules against the published lists."""

from itertools import combinations, combinations_with_replacement

import pytest

from mechsim.structure.dvornikov.chain import Budget
from mechsim.structure.dvornikov.numbering import order, subclass, subfamily, subkind, suborder


def digits(text):
    return tuple(map(int, text))


def subsets(values):
    return [chosen for size in range(len(values) + 1) for chosen in combinations(values, size)]


@pytest.mark.parametrize(
    ("family", "classes", "number"),
    [
        *[(3, "54", 1), (3, "5", 2), (3, "4", 3), (2, "5", 4), (2, "43", 5), (1, "52", 7), (1, "4", 12)],
        *[(0, "531", 11), (0, "5", 16), (0, "4321", 17), (0, "1", 31)],
    ],
)
def test_subfamily(family, classes, number):
    assert subfamily(family, digits(classes)) == number


def test_there_are_57_subfamilies_and_31_have_class_5_pairs():
    sets = [subsets(range(family + 1, 6))[1:] for family in range(5)]
    for family, count in enumerate((31, 15, 7, 3, 1)):
        assert sorted(subfamily(family, classes) for classes in sets[family]) == list(range(1, count + 1))
    assert sum(map(len, sets)) == 57
    assert [sum(5 in classes for classes in each) for each in sets] == [16, 8, 4, 2, 1]


@pytest.mark.parametrize(
    ("kind", "in_order"),
    [(2, [""]), (3, ["2", ""]), (4, ["32", "3", "2", ""]), (5, ["432", "43", "42", "4", "32", "3", "2", ""])],
)
def test_subkinds(kind, in_order):
    assert [subkind(kind, digits(brought + "1")) for brought in in_order] == list(range(1, len(in_order) + 1))


def test_numbers_of_subkinds():
    counts = [len({subkind(kind, brought) for brought in subsets(range(2, kind))}) for kind in range(2, 8)]
    assert counts == [1, 2, 4, 8, 16, 32]


@pytest.mark.parametrize(
    ("above_least", "counts"),
    list(
        enumerate(
            [(1,) * 5, (1, 2, 3, 4, 5), (1, 3, 6, 10, 15), (1, 4, 10, 20, 35), (1, 5, 15, 35, 70), (1, 6, 21, 56, 126)]
        )
    ),
)
@pytest.mark.parametrize("least", [2, 4])
def test_subclasses_are_numbered_in_lexicographic_order(above_least, counts, least):
    largest = least + above_least
    for contours, count in enumerate(counts, 1):
        lists = sorted(
            (largest, *rest) for rest in combinations_with_replacement(range(largest, least - 1, -1), contours - 1)
        )
        assert [subclass(sizes, least) for sizes in lists] == list(range(1, count + 1))


def test_subclasses_with_higher_pairs():
    listed = ["522", "532", "533", "542", "543", "544", "552", "553", "554", "555"]
    assert [subclass(digits(sizes), 2) for sizes in listed] == list(range(1, 11))
    assert [subclass(digits(sizes), 2) for sizes in ("77776", "77777", "7544")] == [125, 126, 16]
    last = [subclass([largest] * 10, 2) for largest in range(2, 12)]
    assert last == [1, 10, 55, 220, 715, 2002, 5005, 11440, 24310, 48620]


def test_subclasses_of_hinged_chains():
    wanted = {"44": 1, "444": 1, "54": 1, "55": 2, "6644": 5, "6654": 6, "7544": 2, "77654": 21, "77777": 35}
    assert {sizes: subclass(digits(sizes), 4) for sizes in wanted} == wanted


@pytest.mark.parametrize(
    "orders",
    ["34", "35; 44", "37; 46; 55", "335; 344", "3337; 3346 3364 3436; 3355 3535; 3445 3454 3544; 4444"],
)
def test_orders_and_suborders(orders):
    for number, rings in enumerate(orders.split(";"), 1):
        for rank, ring in enumerate(map(digits, rings.split()), 1):
            for turned in (ring, ring[1:] + ring[:1]):
                assert (order(turned, 3), suborder(turned, Budget())) == (number, rank)
