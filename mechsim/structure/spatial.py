"""A planar mechanism as the spatial one that gets built: the forms its pairs can take, and the rank check.

A twist is (ω_z, v_x, v_y, ω_x, ω_y, v_z) at the origin. Its first half lies in the plane of motion and its
second half leaves it. Every form of a pair keeps the plane freedoms, so the motion stays the same.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Complexes, Floats, rotation
from mechsim.core.translation import phrase
from mechsim.model import FRAME, Gear
from mechsim.structure.stages import PAIR_TYPES, Pair

# Where the points are, in metres, and each link's exp(iθ) since the drawn pose.
Placement: TypeAlias = tuple[Mapping[str, complex], Mapping[str, complex]]
# A singular value below this, with lengths in sizes of the mechanism, counts as zero.
SINGULAR = 1e-7
_CHECKED_POSES = 5

FORMS = PAIR_TYPES | {
    "cylindrical": phrase("cylindrical"),
    "pinned-along": phrase("spherical with a pin, tilting about the line of link {link}"),
    "pinned-across": phrase("spherical with a pin, tilting about the normal to link {link}"),
    "spherical": phrase("spherical"),
    "flat": phrase("flat on flat"),
    "line": phrase("line contact"),
    "point": phrase("point contact (a crowned surface)"),
}


class Form(NamedTuple):
    """One way to make a pair, by the freedoms that it adds out of the plane.

    With `shifts` it slides along z. Each of `tilts` is the direction of an axis in the plane, relative to the
    pair's own line, or for a hinge to the line of the link `fixed_in`. `name` is a key of `FORMS`.
    """

    name: str
    shifts: bool = False
    tilts: tuple[complex, ...] = ()
    fixed_in: str | None = None

    @property
    def added(self) -> int:
        """How many freedoms the form adds, and so how far it lowers the pair's class."""
        return self.shifts + len(self.tilts)


def forms(pair: Pair) -> list[Form]:
    """The usual forms of `pair`, from the one drawn to the freest."""
    drawn = Form(pair.kind)
    if pair.kind == "hinge":
        moving = [link for link in reversed(pair.links) if link != FRAME]
        axes = {"pinned-along": 1 + 0j, "pinned-across": 1j}
        pinned = [Form(name, False, (axis,), link) for link in moving for name, axis in axes.items()]
        return [drawn, Form("cylindrical", True), *pinned, Form("spherical", False, (1, 1j))]
    if pair.kind == "slider":
        return [drawn, Form("cylindrical", False, (1,)), Form("flat", True, (1j,))]
    return [drawn, Form("line", True, (1j,)), Form("point", True, (1, 1j))]


class Twists:
    """The relative motions that the pairs allow in each of `placements`, with lengths in sizes of the mechanism."""

    def __init__(self, geometry: Geometry, placements: Sequence[Placement]) -> None:
        self.geometry = geometry
        self.poses = len(placements)
        self._points = {
            name: (np.array([points[name] for points, _ in placements]) - geometry.center) / geometry.size
            for name in geometry.points
        }
        self._turns = {link: np.array([turns[link] for _, turns in placements]) for link in geometry.mechanism.links}

    def in_plane(self, pair: Pair) -> Floats:
        """The first halves of the twists that `pair` allows as drawn: an array (poses, freedoms, 3)."""
        at, along = self._site(pair)
        turn = [(np.ones(self.poses), at.imag, -at.real)] if pair.kind != "slider" else []
        slide = [(np.zeros(self.poses), along.real, along.imag)] if pair.kind != "hinge" else []
        return np.array(turn + slide).transpose(2, 0, 1)

    def out_of_plane(self, pair: Pair, form: Form) -> Floats:
        """The second halves of the twists that `form` adds: an array (poses, freedoms, 3)."""
        at, along = self._site(pair)
        if form.fixed_in is not None:
            along = self._turns[form.fixed_in] * self._line_of(form.fixed_in, pair.name)
        axes = [along * tilt for tilt in form.tilts]
        twists = [(axis.real, axis.imag, (at.conj() * axis).imag) for axis in axes]
        twists += [(np.zeros(self.poses), np.zeros(self.poses), np.ones(self.poses))] * form.shifts
        return np.array(twists).reshape(-1, 3, self.poses).transpose(2, 0, 1)

    def _site(self, pair: Pair) -> tuple[Complexes, Complexes]:
        """Where a pair is, and the direction that it slides in."""
        mechanism = self.geometry.mechanism
        if pair.kind == "hinge":
            return self._points[pair.name], np.ones(self.poses, complex)
        if pair.kind == "gear":
            gear = mechanism.gears[pair.name]
            first, second = (self._points[center] for center in gear.centers)
            outwards = rotation(np.angle(second - first) + math.radians(gear.pressure_angle))
            return first + (second - first) * pitch_share(gear), outwards
        guided = mechanism.guided[pair.name]
        return self._points[guided.point], self._turns[guided.guide] * self.geometry.lines[pair.name].direction

    def _line_of(self, link: str, hinge: str) -> complex:
        """The drawn direction of a link: from `hinge` to its farthest point, or else that of its slide."""
        mechanism, points = self.geometry.mechanism, self.geometry.points
        reach = max((points[point] - points[hinge] for point in mechanism.links[link].points), key=abs)
        if abs(reach) > self.geometry.tolerance:
            return reach / abs(reach)
        slides = (name for name, pair in mechanism.guided.items() if link in (pair.link, pair.guide))
        return next((self.geometry.lines[name].direction for name in slides), 1 + 0j)


def pitch_share(gear: Gear) -> float:
    """Where the pitch point lies on the way from the first center of a mesh (0) to the second (1)."""
    first, second = gear.teeth
    return first / ((first - second or 1) if gear.internal else first + second)


def loops_of(pairs: Sequence[Pair], links: Sequence[str]) -> Floats:
    """A basis of the closed loops, as rows of weights on `pairs`. All links but `links` count as one body."""
    incidence = np.array([[(a == link) - (b == link) for _, _, (a, b), _ in pairs] for link in links], float)
    _, values, right = np.linalg.svd(incidence)
    return right[(values > SINGULAR).sum() :]


def closure(loops: Floats, index: int, twists: Floats) -> Floats:
    """What the `twists` of the pair at `index` add to each loop: an array (poses, freedoms, 3 × loops)."""
    return np.kron(loops[:, index], twists)


class Check(NamedTuple):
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


def rank_check(twists: Twists, made: Sequence[tuple[Pair, Form]]) -> Check:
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
    return Check(freedoms, len(loops), rank)
