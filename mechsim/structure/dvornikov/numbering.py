"""The numbers of subfamilies, subkinds, subclasses, orders and suborders. All count from 1."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from math import comb

from mechsim.structure.dvornikov.chain import Budget


def subfamily(family: int, pair_classes: Collection[int]) -> int:
    """j, from the classes of pairs that occur: in the plane, 1 for both 5 and 4, 2 for 5 alone, 3 for 4 alone."""
    return 2 ** (5 - family) - sum(2 ** (pair_class - family - 1) for pair_class in pair_classes)


def subkind(kind: int, brought: Collection[int]) -> int:
    """i, from the numbers of new pairs that are `brought` by some link as the chain is built."""
    return 2 ** max(kind - 2, 0) - sum(2 ** (count - 2) for count in set(brought) if count >= 2)


def subclass(sizes: Sequence[int], least: int) -> int:
    """h: the rank of the falling contour `sizes` among all as many, from the same largest one down to `least`."""
    count = len(sizes)
    return 1 + sum(comb(size - least + count - k, count - k + 1) for k, size in enumerate(sizes[1:], 2))


def order(distances: Sequence[int], least: int) -> int:
    """o: the rank of the rising `distances` among the partitions of their sum into as many parts from `least` up."""
    rank, total, parts = 1, sum(distances), len(distances)
    for distance in sorted(distances):
        parts -= 1
        rank += sum(_partitions(total - smaller, parts, smaller) for smaller in range(least, distance))
        total, least = total - distance, distance
    return rank


@cache
def _partitions(total: int, parts: int, least: int) -> int:
    if not parts:
        return int(total == 0)
    return sum(_partitions(total - first, parts - 1, first) for first in range(least, total // parts + 1))


def smallest_rotation(ring: Sequence[int]) -> tuple[int, ...]:
    """`ring` started where it reads smallest."""
    return min((*ring[start:], *ring[:start]) for start in range(len(ring)))


def suborder(distances: Sequence[int], budget: Budget) -> int:
    """s: the rank of the cyclic arrangement of `distances` among all of them. Mirror images are distinct."""
    wanted, rank = smallest_rotation(distances), 0
    for ring in _arrangements(wanted[:1], Counter(wanted[1:])):
        budget.spend(len(ring))
        rank += ring == smallest_rotation(ring)
        if ring == wanted:
            break
    return rank


def _arrangements(start: tuple[int, ...], left: Counter[int]) -> Iterator[tuple[int, ...]]:
    """`start` followed by each distinct ordering of `left`, in rising order."""
    if not left:
        yield start
    for value in sorted(left):
        yield from _arrangements((*start, value), left - Counter([value]))
