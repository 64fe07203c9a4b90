"""All the assemblies of a group, and of a whole mechanism, at the drivers' drawn coordinates.

Newton's method is started from poses scattered over all the links' directions. The search goes on until every
assembly has been reached many times over, and no new one lies beside any of them.
"""

from typing import NamedTuple

import numpy as np

from mechsim.constraints.assembly import BlockPoses, attach_all
from mechsim.constraints.equations import Equations, Given
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.newton import settle
from mechsim.constraints.pairs import CurvedSlot, GuidedPair, Revolute
from mechsim.constraints.topology import topology
from mechsim.core import limits
from mechsim.core.arrays import Complexes, Floats, rotation
from mechsim.core.errors import LimitError, NotApplicableError
from mechsim.core.translation import listing, tr

# One round has so many starts for a dyad, and for a larger group. There are so many rounds at most.
_DYAD_STARTS, _GROUP_STARTS, _ROUNDS = 24, 256, 12
# A round of a very large group is cut to about this many entries of its Jacobians.
_MOST_ENTRIES = 60_000
# If the rarest assembly has been reached so many times, one that was never reached is unlikely.
_ENOUGH_HITS = 6
# Poses this near, in sizes and radians, are one. At a dead point the equations fix a pose no better.
_SAME = 1e-4
# Near a dead point an assembly has a twin, along the slackest direction. It is sought from these distances.
_PUSHES = np.array([-0.3, -0.03, 0.03, 0.3])


class GroupAssemblies(NamedTuple):
    """The unknowns `x` of each assembly, in an order that does not depend on which of them is drawn.

    Unless `complete`, the search ended while it was still finding new ones.
    """

    x: Floats
    complete: bool


def group_assemblies(equations: Equations, given: Given) -> GroupAssemblies:
    """The assemblies of a block, on known links in the one pose `given`."""
    rest, links = equations.rest[None], len(equations.block.links)
    if links == 1 and not all(isinstance(pair, Revolute | GuidedPair | CurvedSlot) for pair in equations.block.pairs):
        # A wheel or a follower keeps its mesh or its contact.
        return GroupAssemblies(_reached(equations, rest, given), True)
    count = max(_DYAD_STARTS, min(_GROUP_STARTS, _MOST_ENTRIES // rest.size**2)) if links > 2 else _DYAD_STARTS
    random = np.random.default_rng(0)
    reached = _reached(equations, rest, given)
    found: Floats = rest[:0]
    for _ in range(_ROUNDS):
        starts = np.vstack([random.uniform(-np.pi, np.pi, (count, rest.size)), _beside(equations, found, given)])
        reached, before = np.vstack([reached, _reached(equations, starts, given)]), len(found)
        found, hits = _distinct(equations, reached, given)
        has_both = equations.block.dyad is not None and len(found) == 2
        # That a larger group has no assembly at all is believed only after every round.
        settled = len(found) == before and all(hits >= _ENOUGH_HITS) and (len(found) > 0 or links <= 2)
        if has_both or settled:
            return GroupAssemblies(found, True)
    return GroupAssemblies(found, not len(found))


def all_assemblies(geometry: Geometry) -> list[dict[str, complex]]:
    """Where the points are, in metres, in every assembly of the mechanism. The drawn one is first.

    Raises `LimitError` if they are too many to list, and `NotApplicableError` if a link is free to move.
    """

    def solve(equations: Equations, given: Given, distance: Floats) -> BlockPoses:
        links = equations.block.links
        names = listing(map(geometry.mechanism.title, links))
        if equations.block.spare:
            message = tr("Links {links} are free to move, so their assemblies cannot be counted.", links=names)
            raise NotApplicableError(message, links=links)
        groups = [group_assemblies(equations, given.take(slice(row, row + 1))) for row in range(len(distance))]
        if not all(group.complete for group in groups):
            message = tr("Links {links} have too many assemblies to be sure of finding all.", links=names)
            raise LimitError(message, links=links)
        parents = np.repeat(np.arange(len(groups)), [len(group.x) for group in groups])
        if len(parents) > limits.ASSEMBLIES:
            message = tr(
                "There are more than {limit} assemblies up to links {links}, which is too many to list.",
                limit=limits.ASSEMBLIES,
                links=names,
            )
            raise LimitError(message, links=links)
        x = np.vstack([group.x for group in groups])
        return BlockPoses(parents, x, distance[parents] + turn_from_drawn(equations, x))

    found = attach_all((Equations(geometry, block) for block in topology(geometry.mechanism).steps), solve)
    assert found is not None
    if not len(found.distance):
        # A passive link that was forced into place meets its equations only nearly.
        return [dict(geometry.points)]
    order = sorted(range(len(found.distance)), key=lambda index: index != found.distance.argmin())
    return [found.placed(geometry, index)[0] for index in order]


def turn_from_drawn(equations: Equations, x: Floats) -> Floats:
    """How unlike the drawn pose each of the poses `x` is, by its links' directions and its other unknowns."""
    turned = abs(rotation(x[:, equations.angles]) - 1) ** 2
    return turned.sum(axis=1) + (x[:, equations.shifts] ** 2).sum(axis=1)


def _repeated(given: Given, x: Floats) -> Given:
    return given.take(np.zeros(len(x), int))


def _reached(equations: Equations, starts: Floats, given: Given) -> Floats:
    """The exact poses that `starts` lead to."""
    x, error = settle(equations, starts, _repeated(given, starts))
    return x[(error <= equations.geometry.tolerance) & equations.in_range(x)]


def _beside(equations: Equations, x: Floats, given: Given) -> Floats:
    """Starts from which the twins of the assemblies `x` would be reached."""
    if not len(x):
        return x
    slackest = np.linalg.svd(equations.linearize(x, _repeated(given, x))[1]).Vh[:, -1]
    return (x + _PUSHES[:, None, None] * slackest).reshape(-1, x.shape[1])


def _distinct(equations: Equations, x: Floats, given: Given) -> tuple[Floats, np.ndarray]:
    """Each assembly among `x` once, in the stable order and with the fewest whole turns; and how often it is there."""
    x = x[np.argsort(abs(x).sum(axis=1), kind="stable")]
    marks = _marks(equations, x, given)
    kept, hits = [], []
    left = np.arange(len(x))
    while left.size:
        same = abs(marks[left] - marks[left[0]]).max(axis=1) < _SAME
        kept.append(left[0])
        hits.append(same.sum())
        left = left[~same]
    # Weights in no simple ratio, so that the assemblies of a symmetric group do not tie.
    weights = rotation(np.arange(1.0, marks.shape[1] + 1))
    order = np.argsort((marks[kept] @ weights).real)
    return x[kept][order], np.array(hits)[order]


def _marks(equations: Equations, x: Floats, given: Given) -> Complexes:
    """What tells one assembly from another: the places of the block's points, and the directions of its guides."""
    geometry, forms, links = equations.geometry, equations.forms, equations.block.links
    marks = [forms.point(link, point) for link in links for point in geometry.mechanism.links[link].points]
    for name, line in geometry.lines.items():
        if (guide := geometry.mechanism.guided[name].guide) in links:
            marks.append(line.direction * forms.turn[guide])
    return equations.terms(x, _repeated(given, x)) @ np.array(marks).T
