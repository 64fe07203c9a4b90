"""Results over more positions than memory should hold at once, worked out a block of positions at a time."""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from mechsim.constraints.topology import topology
from mechsim.core.arrays import Floats
from mechsim.kinematics import Motion, Solver

T = TypeVar("T")
U = TypeVar("U")

# Positions times parts in one block. The forces take a few hundred bytes for each.
BLOCK_VALUES = 400_000
# What one pass over the positions keeps for printing. With less, the longest sweeps need more passes.
KEPT_BYTES = 900_000_000


@dataclass(frozen=True)
class Sweep(Generic[T]):
    """A result at the positions asked for.

    A short sweep is its `sample`. A long one has `length` positions, and `parts` works them out anew, in order, each
    time it is called; its `sample` has some of them, from the first to the last, for warnings and for the layout.
    """

    sample: T
    parts: Callable[[], Iterator[T]] | None = None
    length: int = 0

    def blocks(self) -> Iterator[T]:
        """The result for each block of positions."""
        return self.parts() if self.parts else iter([self.sample])

    def map(self, work: Callable[[T], U]) -> "Sweep[U]":
        """The sweep of what `work` makes of each block."""
        return Sweep(work(self.sample), self.parts and (lambda: map(work, self.blocks())), self.length)


def is_long(solver: Solver, steps: int) -> bool:
    """Whether `steps` positions are within the limit, but more than one block."""
    return _block_length(solver) < steps <= solver.most_positions


def long_sweep(solver: Solver, at: Floats, *, analogs: bool = False) -> Sweep[Motion]:
    """The motion at the rising coordinates `at` of the cycle."""
    length = _block_length(solver)

    def parts() -> Iterator[Motion]:
        for start in range(0, len(at), length):
            yield solver.along(at[start : start + length], analogs=analogs)

    # A position that falls on a change point has a warning of its own, so the sample must not step over it.
    after = np.searchsorted(at, solver.cycle.change_points)
    picked = np.concatenate([np.linspace(0, len(at) - 1, length).astype(int), after - 1, after])
    return Sweep(solver.along(at[np.unique(picked.clip(0, len(at) - 1))], analogs=analogs), parts, len(at))


def _block_length(solver: Solver) -> int:
    mechanism = solver.mechanism
    parts = len(mechanism.points) + len(mechanism.links) + len(mechanism.loads)
    # The matrices of a group grow as the square of its links.
    largest_group = max((len(block.links) for block in topology(mechanism).blocks), default=0)
    return math.ceil(BLOCK_VALUES / (parts + largest_group**2))


class Columns:
    """The arrays of a sweep, each over all its positions, to be taken one after another.

    A pass over the positions keeps as many of the next arrays as fit in `KEPT_BYTES`.
    """

    def __init__(self, sweep: Sweep[Mapping[Hashable, Floats]]) -> None:
        self._sweep = sweep
        self._kept: dict[Hashable, list[Floats]] = {}

    def take(self, key: Hashable) -> list[Floats]:
        """The array `key` of each block."""
        if self._sweep.parts is None:
            return [self._sweep.sample[key]]
        if key not in self._kept:
            self._gather_from(key)
        return self._kept.pop(key)

    def _gather_from(self, first: Hashable) -> None:
        sample, room = self._sweep.sample, KEPT_BYTES
        keys = list(sample)
        self._kept = {}
        for key in keys[keys.index(first) :]:
            room -= sample[key][:1].nbytes * self._sweep.length
            if room < 0 and self._kept:
                break
            self._kept[key] = []
        for block in self._sweep.blocks():
            for key, arrays in self._kept.items():
                # A copy, since a view would keep alive all that it was cut from.
                arrays.append(block[key].copy())
