"""Counterweights that cancel the shaking force.

The shaking force vanishes when the common center of mass stands still. A counterweight adds to Σ m·r a term
u·exp(iθ) that turns with its link, and its own mass at the hinge that the link hangs on. If every mass has a path
of hinges to the frame, Σ m·r is made of such terms alone (the principal vectors), and some set of them cancels it.
"""

from collections import deque
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Complexes, Floats, as_xy
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.dynamics.masses import center_of, inertia_of, massive
from mechsim.kinematics import Solver
from mechsim.model import FRAME, Link, Mechanism

# Below this share of the whole mass times the size, an unbalance is the error of the accelerations.
_NOISE = 1e-7
# An arm outside these multiples of its link's length can only be a slip.
_SHORTEST_ARM, _LONGEST_ARM = 1e-3, 1e3
# A column is new if this share of it, and this much, is left once the others are taken out.
_NEW_SHARE, _NEW_SIZE = 1e-6, 1e-8


@dataclass(frozen=True)
class Counterweight:
    """A point `mass` (kg) on `link`, at `offset` (x, y in m, in the drawn pose) from its `hinge`."""

    link: str
    hinge: str
    mass: float
    offset: tuple[float, float]


@dataclass(frozen=True, eq=False)
class Balance:
    """The `counterweights`, and the `mechanism` with them built into its links.

    `before` and `after` are the shaking force (N) at the driver's coordinates `at`, as (n, 2) arrays. The balance is
    `complete` if the chosen share is cancelled in every position; otherwise it is the best in the mean square.
    """

    counterweights: tuple[Counterweight, ...]
    mechanism: Mechanism
    at: Floats
    before: Floats
    after: Floats
    complete: bool


def check_choices(share: float, arm: float) -> None:
    """Raise unless `share` and `arm` can be those of `counterbalance`."""
    if not 0 <= share <= 1:
        raise InputError(tr("The share to cancel must be from 0 to 100%."))
    if not _SHORTEST_ARM <= arm <= _LONGEST_ARM:
        raise InputError(tr("The arm of a counterweight must be longer than zero."))


def counterbalance(solver: Solver, share: float = 1.0, arm: float = 0.5, pivoted_only: bool = False) -> Balance:
    """Counterweights that cancel `share` of the shaking force, each at `arm` times its link's length from a hinge.

    With `pivoted_only`, or if a complete balance is impossible, they go only on links hinged to the frame.
    """
    check_choices(share, arm)
    geometry, mechanism = solver.geometry, solver.mechanism
    motion, masses = solver.along(solver.overview.at, analogs=True), massive(mechanism)
    # The jet of Σ m·r, and for each link that of a unit arm from the hinge that it hangs on.
    total = np.zeros((3, len(motion)), complex)
    for name, part in masses.items():
        total += part.mass * motion.jet_on(name, center_of(geometry, name))
    hinges = _hanging(mechanism)
    turning = {link: motion.jet_on(link, geometry.points[at] + 1) - motion.jet(at) for link, at in hinges.items()}
    lengths = {
        link: max(abs(geometry.points[point] - geometry.points[at]) for point in mechanism.links[link].points)
        for link, at in hinges.items()
    }

    def varying(jets: list[Complexes]) -> Complexes:
        """A column for each jet. Accelerations have no bound at a limit, so a motion with ends is fitted by places."""
        rows = [jet[2] if solver.cycle.closed else jet[0] - jet[0].mean() for jet in jets]
        return np.array(rows, complex).reshape(len(jets), len(motion)).T

    target, noise = varying([total])[:, 0], _NOISE * geometry.size * sum(link.mass for link in masses.values())
    anywhere = [link for link in hinges if lengths[link]]
    pivoted = [link for link in anywhere if FRAME in mechanism.holders[hinges[link]]]
    for usable in [pivoted] if pivoted_only else [anywhere, pivoted]:
        links = _independent({link: varying([turning[link]])[:, 0] for link in usable})
        columns = varying([turning[link] for link in links])
        fit = np.linalg.pinv(columns)
        if complete := bool(abs(columns @ (fit @ target) - target).max() <= noise):
            break
    carried, arms = varying([motion.jet(hinges[link]) for link in links]), arm * np.array([lengths[k] for k in links])
    moments = np.zeros(len(links), complex)
    # A counterweight's own mass loads only links nearer the frame, so each round settles one more of them.
    for _ in range(len(links) + 1):
        moments = -fit @ (share * target + carried @ (abs(moments) / arms))
    weights, after = [], total
    for link, mass, moment in zip(links, (abs(moments) / arms).tolist(), moments.tolist(), strict=True):
        if abs(moment) > noise:
            weights.append(Counterweight(link, hinges[link], mass, (moment.real / mass, moment.imag / mass)))
            after = after + mass * motion.jet(hinges[link]) + moment * turning[link]
    after = np.where(abs(after) > noise / 100, after, 0.0)
    before_xy, after_xy = (as_xy(-(solver.drive.speed**2) * jet[2]) for jet in (total, after))
    return Balance(tuple(weights), _built_in(geometry, weights), motion.at, before_xy, after_xy, complete)


def _hanging(mechanism: Mechanism) -> dict[str, str]:
    """The hinge that each link hangs on, along a shortest path of hinges from the frame; nearest links first."""
    found: dict[str, str] = {}
    queue, driven = deque([FRAME]), {driver.link for driver in mechanism.drivers.values()}
    while queue:
        near = {link: at for at in mechanism.links[queue.popleft()].points for link in mechanism.holders[at]}
        for link in sorted(near.keys() - found.keys() - {FRAME}, key=lambda k: (k not in driven, mechanism.numbers[k])):
            found[link] = near[link]
            queue.append(link)
    return found


def _independent(columns: dict[str, Complexes]) -> list[str]:
    """The keys of those `columns` that are no combination of the ones before them."""
    basis: dict[str, Complexes] = {}
    for link, column in columns.items():
        rest = column
        for unit in basis.values():
            rest = rest - unit * np.vdot(unit, rest)
        if (size := np.linalg.norm(rest)) > _NEW_SHARE * np.linalg.norm(column) + _NEW_SIZE:
            basis[link] = rest / size
    return list(basis)


def _built_in(geometry: Geometry, weights: list[Counterweight]) -> Mechanism:
    """The mechanism with each counterweight merged into its link's mass, center and inertia."""
    mechanism = geometry.mechanism
    if not weights:
        return mechanism
    points, links = dict(mechanism.points), dict(mechanism.links)

    def put(name: str, place: complex) -> None:
        points[name] = (round(place.real / mechanism.metres, 13), round(place.imag / mechanism.metres, 13))

    # A new center is placed in the assembled pose, so a rough sketch has to take that pose first.
    for name, place in geometry.points.items():
        if abs(place - complex(*points[name]) * mechanism.metres) > geometry.tolerance:
            put(name, place)
    for weight in weights:
        link, own = links[weight.link], center_of(geometry, weight.link)
        added, mass = geometry.points[weight.hinge] + complex(*weight.offset), link.mass + weight.mass
        center = (link.mass * own + weight.mass * added) / mass
        inertia = inertia_of(geometry, weight.link)
        inertia += link.mass * abs(own - center) ** 2 + weight.mass * abs(added - center) ** 2
        point = next((p for p in link.points if abs(geometry.points[p] - center) <= 100 * geometry.tolerance), None)
        if point is None:
            names = (f"S{mechanism.numbers[weight.link]}" + "′" * primes for primes in count())
            point = next(name for name in names if name not in {*points, *mechanism.pairs})
            put(point, center)
        held = tuple(dict.fromkeys([*link.points, point]))
        links[weight.link] = Link(held, link.lengths, float(f"{mass:.12g}"), float(f"{inertia:.12g}"), point)
    return replace(mechanism, points=points, links=links)
