"""A planar mechanism as the spatial one that gets built: the forms its pairs can take, and the rank check.

A twist is (ω_z, v_x, v_y, ω_x, ω_y, v_z) at the origin. Its first half lies in the plane of motion and its
second half leaves it. Every form of a pair keeps the plane freedoms, so the motion stays the same.
"""

import cmath
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mechsim.constraints.pairs import Pair, Revolute, RollingPair
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes, Floats
from mechsim.model import FRAME

# A singular value below this, with lengths in sizes of the mechanism, counts as zero.
SINGULAR = 1e-7
_CHECKED_POSES = 5


class PairForm(NamedTuple):
    """One way to make a pair, by the freedoms that it adds out of the plane.

    With `shifts` it slides along z. Each of `tilts` is the direction of an axis in the plane, relative to the
    pair's own line, or for a hinge to the line of the link `fixed_in`. As drawn, its `name` is the pair's kind.
    """

    name: str
    shifts: bool = False
    tilts: tuple[complex, ...] = ()
    fixed_in: str | None = None

    @property
    def added(self) -> int:
        """How many freedoms the form adds, and so how far it lowers the pair's class."""
        return self.shifts + len(self.tilts)


def forms(pair: Pair) -> list[PairForm]:
    """The usual forms of `pair`, from the one drawn to the freest."""
    drawn = PairForm(pair.kind)
    if isinstance(pair, Revolute):
        moving = [link for link in reversed(pair.links) if link != FRAME]
        axes = {"pinned-along": 1 + 0j, "pinned-across": 1j}
        pinned = [PairForm(name, False, (axis,), link) for link in moving for name, axis in axes.items()]
        return [drawn, PairForm("cylindrical", True), *pinned, PairForm("spherical", False, (1, 1j))]
    if not pair.is_higher:
        return [drawn, PairForm("cylindrical", False, (1,)), PairForm("flat", True, (1j,))]
    return [drawn, PairForm("line", True, (1j,)), PairForm("point", True, (1, 1j))]


class Twists:
    """The relative motions that the pairs allow in each of `poses`, with lengths in sizes of the mechanism."""

    def __init__(self, poses: Sequence[Pose]) -> None:
        self.geometry = geometry = poses[0].geometry
        self.poses = len(poses)
        points = {name: np.array([pose.points[name] for pose in poses]) for name in geometry.points}
        turns = {link: np.array([pose.turns[link] for pose in poses]) for link in geometry.mechanism.links}
        self._pose = Pose(geometry, points, turns)

    def in_plane(self, pair: Pair) -> Floats:
        """The first halves of the twists that `pair` allows as drawn: an array (poses, freedoms, 3)."""
        at, along = self._site(pair)
        turn, slide = (np.ones(self.poses), at.imag, -at.real), (np.zeros(self.poses), along.real, along.imag)
        allowed = [turn, slide] if pair.is_higher else [turn] if isinstance(pair, Revolute) else [slide]
        return np.array(allowed).transpose(2, 0, 1)

    def out_of_plane(self, pair: Pair, form: PairForm) -> Floats:
        """The second halves of the twists that `form` adds: an array (poses, freedoms, 3)."""
        at, along = self._site(pair)
        if form.fixed_in is not None:
            along = self._pose.turns[form.fixed_in] * self._line_of(form.fixed_in, pair.name)
        axes = [along * tilt for tilt in form.tilts]
        twists = [(axis.real, axis.imag, (at.conj() * axis).imag) for axis in axes]
        twists += [(np.zeros(self.poses), np.zeros(self.poses), np.ones(self.poses))] * form.shifts
        return np.array(twists).reshape(-1, 3, self.poses).transpose(2, 0, 1)

    def _site(self, pair: Pair) -> tuple[Complexes, Complexes]:
        """Where a pair is, and the direction that it slides in."""
        contact, geometry = pair.contact(self._pose), self.geometry
        along = contact.tangent * np.ones(self.poses)
        if isinstance(pair, RollingPair):
            # Teeth slide at right angles to their line of action.
            along = contact.normal * cmath.rect(1, math.radians(pair.part(geometry.mechanism).pressure_angle))
        return (contact.point - geometry.center) / geometry.size, along

    def _line_of(self, link: str, hinge: str) -> complex:
        """The drawn direction of a link: from `hinge` to its farthest point, or else that of its slide."""
        mechanism, points = self.geometry.mechanism, self.geometry.points
        reach = max((points[point] - points[hinge] for point in mechanism.links[link].points), key=abs)
        if abs(reach) > self.geometry.tolerance:
            return reach / abs(reach)
        slides = (name for name, pair in mechanism.guided.items() if link in (pair.link, pair.guide))
        return next((self.geometry.lines[name].direction for name in slides), 1 + 0j)


def loops_of(pairs: Sequence[Pair], links: Sequence[str]) -> Floats:
    """A basis of the closed loops, as rows of weights on `pairs`. All links but `links` count as one body."""
    ends = [pair.paired for pair in pairs]
    incidence = np.array([[(first == link) - (second == link) for first, second in ends] for link in links], float)
    _, values, right = np.linalg.svd(incidence)
    return right[(values > SINGULAR).sum() :]


def closure(loops: Floats, index: int, twists: Floats) -> Floats:
    """What the `twists` of the pair at `index` add to each loop: an array (poses, freedoms, 3 × loops)."""
    return np.kron(loops[:, index], twists)


class RankCheck(NamedTuple):
    """A rank check: the `freedoms` of all pairs, the independent `loops`, and the `rank` of their equations."""

    freedoms: int
    loops: int
    rank: int

    @property
    def mobility(self) -> int:
        """The freedoms that the loops leave."""
        return self.freedoms - self.rank

    @property
    def redundant(self) -> int:
        """The loop equations that repeat others."""
        return 6 * self.loops - self.rank


def rank_check(twists: Twists, made: Sequence[tuple[Pair, PairForm]]) -> RankCheck:
    """Check the whole mechanism with each pair `made` in a form. The rank is the highest in several poses."""
    loops = loops_of([pair for pair, _ in made], [link for link in twists.geometry.mechanism.links if link != FRAME])
    poses = slice(None, None, math.ceil(twists.poses / _CHECKED_POSES))
    halves = [twists.in_plane(pair) for pair, _ in made], [twists.out_of_plane(pair, form) for pair, form in made]
    freedoms = rank = 0
    # The two halves of the equations share no unknown, so their ranks add up.
    for half in halves:
        columns = np.concatenate([closure(loops, index, allowed[poses]) for index, allowed in enumerate(half)], axis=1)
        freedoms += columns.shape[1]
        rank += int(np.linalg.matrix_rank(columns, SINGULAR).max()) if columns.size else 0
    return RankCheck(freedoms, len(loops), rank)
