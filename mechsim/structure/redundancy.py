"""Removing redundant constraints: which classes of pairs the count allows, and where to put them.

Counting alone can leave a spare freedom in one loop and a redundant constraint in another. So each stage gets
exactly the freedoms that its own loops lack, and they must be independent all through the cycle.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx
import numpy as np

from mechsim.constraints.pairs import Pair, Prismatic
from mechsim.constraints.pose import Pose
from mechsim.core import progress
from mechsim.core.arrays import Floats
from mechsim.core.errors import NotApplicableError
from mechsim.core.translation import tr
from mechsim.model import FRAME, Mechanism
from mechsim.structure.decomposition import Structure
from mechsim.structure.spatial import SINGULAR, PairForm, RankCheck, Twists, closure, forms, loops_of, rank_check
from mechsim.structure.stages import Stage

MOST_LINKS = 60
# How many partial assignments are tried for one stage before the best so far is taken.
_MOST_TRIALS = 400


class Mix(NamedTuple):
    """The numbers of pairs of class 5, 4 and 3."""

    fifth: int
    fourth: int
    third: int


def mixes(structure: Structure) -> list[Mix]:
    """Every mix with 5p₅ + 4p₄ + 3p₃ = 6n - W, so q = 0, in which no higher pair has become class 5.

    Those with the most class 5 pairs come first.
    """
    pairs = structure.lower_pairs + structure.higher_pairs
    lowered = 5 * pairs - (6 * structure.moving_links - structure.actual_mobility)
    found = (Mix(pairs - lowered + third, lowered - 2 * third, third) for third in range(lowered // 2, -1, -1))
    return [mix for mix in found if 0 <= mix.fifth <= structure.lower_pairs]


@dataclass(frozen=True)
class Proposal:
    """The form that each pair is `made` in, and the rank `check` of the whole.

    Unless it is `steady`, the added freedoms become dependent in some positions of the cycle. `in_plane` of the
    redundant constraints that remain are passive ones, which no freedom out of the plane can remove.
    """

    made: tuple[tuple[Pair, PairForm], ...]
    check: RankCheck
    steady: bool
    in_plane: int

    def count(self, pair_class: int) -> int:
        """How many pairs are of that class."""
        return sum(pair.pair_class - form.added == pair_class for pair, form in self.made)


def propose(stages: Sequence[Stage], poses: Sequence[Pose]) -> Proposal:
    """Forms for the pairs that leave the fewest redundant constraints in `poses`, and add no mobility.

    Driven pairs, then frame pairs, then sliders are kept as drawn where they can be.
    """
    mechanism = poses[0].geometry.mechanism
    if len(mechanism.links) - 1 > MOST_LINKS:
        raise NotApplicableError(tr("Pairs are proposed for up to {most} moving links.", most=MOST_LINKS))
    if not stages or not all_attached(stages):
        raise NotApplicableError(tr("Redundant constraints can be counted once every link is joined to the frame."))
    twists = Twists(poses)
    made: list[tuple[Pair, PairForm]] = []
    steady = True
    for stage in stages:
        if stage.pairs:
            search = _Search(twists, sorted(stage.pairs, key=lambda pair: _readiness(mechanism, pair)), stage.links)
            chosen, holds = search.best()
            made += [(pair, chosen[pair]) for pair in stage.pairs]
            steady &= holds
    check = rank_check(twists, made)
    out_of_plane = 3 * check.loops - sum(form.added for _, form in made)
    return Proposal(tuple(made), check, steady, check.redundant - out_of_plane)


def all_attached(stages: Sequence[Stage]) -> bool:
    """Whether a chain of pairs leads from every link to the frame. If not, q has no meaning."""
    joined: nx.utils.UnionFind[str] = nx.utils.UnionFind()
    for stage in stages:
        for pair in stage.pairs:
            joined.union(*pair.paired)
    return all(joined[link] == joined[FRAME] for stage in stages for link in stage.links)


def _readiness(mechanism: Mechanism, pair: Pair) -> tuple[bool, ...]:
    """Sorts pairs from the one to keep most to the one to change first."""
    driven = any(
        pair.name in (driver.slider, driver.pivot) and set(mechanism.driven(driver)) == set(pair.paired)
        for driver in mechanism.drivers.values()
    )
    return not driven, pair.is_higher, FRAME not in pair.paired, not isinstance(pair, Prismatic)


class _Search:
    """A depth-first search through the forms of one stage's pairs, giving the earlier pairs the least freedom."""

    def __init__(self, twists: Twists, pairs: Sequence[Pair], links: Sequence[str]) -> None:
        self._pairs = pairs
        loops = loops_of(pairs, links)
        self._needed = 3 * len(loops)
        self._options = [
            [(form, closure(loops, index, twists.out_of_plane(pair, form))) for form in forms(pair)]
            for index, pair in enumerate(pairs)
        ]
        self._none = np.empty((twists.poses, 0, self._needed))
        # Partial assignments are judged in two poses, in case one of them is special.
        self._probes = sorted({twists.poses // 7, 3 * twists.poses // 5})
        self._trials = 0

    def best(self) -> tuple[dict[Pair, PairForm], bool]:
        """A form for each pair, and whether the added freedoms stay independent in every pose."""
        fallback = None
        for chosen, columns in self._complete([], self._none):
            if _never_singular(columns):
                return dict(zip(self._pairs, chosen, strict=True)), True
            fallback = fallback or (chosen, columns)
        chosen, columns = fallback or self._greedy()
        return dict(zip(self._pairs, chosen, strict=True)), _never_singular(columns)

    def _complete(self, chosen: list[PairForm], columns: Floats) -> Iterator[tuple[list[PairForm], Floats]]:
        """Every way to carry `chosen` on until no redundant constraint is left."""
        rest = self._options[len(chosen) :]
        lacking = self._needed - columns.shape[1]
        available = sum(max(form.added for form, _ in options) for options in rest)
        if not 0 <= lacking <= available or self._trials >= _MOST_TRIALS:
            return
        self._trials += 1
        progress.report()
        if self._rank([columns]) < columns.shape[1]:
            return
        if not rest:
            yield chosen, columns
        elif self._rank([columns, *(more for options in rest for _, more in options)]) == self._needed:
            for form, more in rest[0]:
                yield from self._complete([*chosen, form], np.concatenate([columns, more], axis=1))

    def _greedy(self) -> tuple[list[PairForm], Floats]:
        """Where not all can be removed: the freest form that adds no mobility, pair by pair from the last."""
        chosen, columns = [], self._none
        for options in reversed(self._options):
            form, more = next(
                (form, more)
                for form, more in reversed(options)
                if self._rank([columns, more]) == columns.shape[1] + form.added
            )
            chosen.append(form)
            columns = np.concatenate([columns, more], axis=1)
        return chosen[::-1], columns

    def _rank(self, parts: list[Floats]) -> int:
        columns = np.concatenate([part[self._probes] for part in parts], axis=1)
        return int(np.linalg.matrix_rank(columns, SINGULAR).max()) if columns.size else 0


def _never_singular(columns: Floats) -> bool:
    """Whether the freedoms are independent in each pose, and between poses: a determinant keeps its sign."""
    if not columns.size:
        return True
    if columns.shape[1] == columns.shape[2] and np.ptp(np.linalg.slogdet(columns).sign):
        return False
    return bool(np.linalg.svd(columns, compute_uv=False).min() > SINGULAR)
