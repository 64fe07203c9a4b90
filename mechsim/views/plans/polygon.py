"""Plans as numbers: the images of points, and the vectors chained between them."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.pairs import pair_named, pairs_of, wheel_pairs
from mechsim.constraints.topology import topology
from mechsim.core.arrays import Complexes, Series
from mechsim.kinematics import Motion
from mechsim.model import Mechanism
from mechsim.views.plans.construction import Construction
from mechsim.views.plans.instant import Instant
from mechsim.views.plans.letters import Letters, Node
from mechsim.views.plans.steps import Equation, Leg, Part, PlanPoint, Route, Term, spots_of
from mechsim.views.plans.tracks import slides, track_of

Order: TypeAlias = Literal[1, 2]
VELOCITY: Order = 1
ACCELERATION: Order = 2
_PART_KEYS: dict[Part, str] = {"whole": "", "normal": "n", "tangential": "t", "coriolis": "k", "sliding": "r"}


class Vector(NamedTuple):
    """An arrow of a plan, which shows the motion of `link`. It is the sum of `terms`; with none, it is absolute."""

    tail: Node
    head: Node
    terms: tuple[Term, ...]
    link: str


class Planner:
    """Makes the velocity plans (`order` 1) or the acceleration plans (2) of one mechanism."""

    def __init__(self, mechanism: Mechanism, order: Order) -> None:
        self.mechanism = mechanism
        self.order = order
        self.construction = Construction(mechanism)
        self._vectors: dict[tuple[int, int], list[Vector]] = {}
        self._chains: dict[Equation, list[Vector]] = {}

    def carried_to(self, mechanism: Mechanism) -> "Planner":
        """The planner of `mechanism`, which shares this one's work if only dimensions differ."""
        if _make_up(mechanism) != _make_up(self.mechanism):
            return Planner(mechanism, self.order)
        planner = copy.copy(self)
        planner.mechanism = mechanism
        return planner

    @cached_property
    def letters(self) -> Letters:
        """The names of the spots and their images."""
        knees = (
            vector.head
            for index, stage in enumerate(self.construction.stages)
            for route in range(len(stage.routes))
            for vector in self.vectors(index, route)
            if isinstance(vector.head, Term)
        )
        return Letters(self.construction, dict.fromkeys(knees), self.order)

    def terms(self, leg: Leg) -> list[Term]:
        """The terms that `leg` adds to an equation, without those that are zero in every position."""
        construction = self.construction
        parts: dict[Part, bool]
        if leg.kind == "roll":
            parts = {"normal": self.order == ACCELERATION}
        elif leg.kind == "strand":
            turning = pair_named(self.mechanism, leg.name).links[-1] not in construction.translating
            parts = {"whole": turning} if self.order == VELOCITY else {"normal": turning, "tangential": True}
        elif leg.kind == "turn" and leg.name in construction.translating:
            parts = {}
        elif self.order == VELOCITY:
            parts = {"whole": True}
        elif leg.kind == "turn":
            parts = {"normal": True, "tangential": leg.name not in construction.steady_links}
        else:
            track = construction.tracks[leg.name]
            parts = {"coriolis": track.guide not in construction.translating, "normal": track.curved}
            parts["tangential" if track.curved else "sliding"] = leg.name not in construction.steady_sliders
        return [Term(leg, part) for part, present in parts.items() if present]

    def chain(self, equation: Equation) -> list[Vector]:
        """The terms of `equation` head to tail, the known ones first. The others lie along one line."""
        if equation not in self._chains:
            terms = [term for leg in equation.legs for term in self.terms(leg)]
            groups = [(term,) for term in terms if term.known]
            sums: list[tuple[Term, ...]] = [*groups, *filter(None, [tuple(term for term in terms if not term.known)])]
            nodes: list[Node] = [equation.base, *(group[0] for group in sums[:-1]), equation.target]
            self._chains[equation] = [
                Vector(nodes[k], nodes[k + 1], part, part[-1].leg.link) for k, part in enumerate(sums)
            ]
        return self._chains[equation]

    def vectors(self, stage: int, route: int) -> list[Vector]:
        """The relative vectors of one route of a stage, in the order of its equations."""
        if (stage, route) not in self._vectors:
            found: list[Vector] = []
            for step in self.construction.stages[stage].routes[route]:
                if isinstance(step, Equation):
                    found += (chain := self.chain(step))
                    leg = step.legs[0]
                    if len(chain) == 2 and len(step.legs) == 1 and leg.kind == "turn":
                        found.append(Vector(leg.start, leg.end, (Term(leg, "whole"),), leg.link))
            self._vectors[stage, route] = list(dict.fromkeys(found))
        return self._vectors[stage, route]

    def plan(self, motion: Motion, index: int = 0) -> "Plan":
        """The plan in one position of `motion`."""
        instant = Instant(motion, index)
        choices = [int(instant.choose_route(stage)) for stage in self.construction.stages]
        images: dict[Node, complex] = {None: 0j}
        relative: dict[Vector, complex] = {}
        for stage, route in enumerate(choices):
            images.update(self._images(instant, stage, route))
            relative.update((vector, self._value(instant, vector)) for vector in self.vectors(stage, route))
        routes = [stage.routes[route] for stage, route in zip(self.construction.stages, choices, strict=True)]
        return Plan(self, instant, routes, images, relative)

    def cloud(self, motion: Motion, positions: slice) -> Complexes:
        """Every image, the pole among them, with a column for each of the `positions` of `motion`."""
        instant = Instant(motion, positions)
        rows = [np.zeros(len(motion.at[positions]), complex)]
        for index, stage in enumerate(self.construction.stages):
            choice = instant.choose_route(stage)
            for route in np.unique(choice).tolist():
                images = (image for _, image in self._images(instant, index, route))
                rows += images if stage.assur is None else (np.where(choice == route, image, 0) for image in images)
        return np.array(rows)

    def _images(self, instant: Instant, stage: int, route: int) -> Iterator[tuple[Node, Series]]:
        steps = self.construction.stages[stage].routes[route]
        images: dict[Node, Series] = {spot: instant.jet(spot)[self.order] for step in steps for spot in spots_of(step)}
        for vector in self.vectors(stage, route):
            if isinstance(vector.head, Term):
                images[vector.head] = images[vector.tail] + self._value(instant, vector)
        yield from images.items()

    def _value(self, instant: Instant, vector: Vector) -> Series:
        return sum(instant.relative(term.leg, self.order, term.part) for term in vector.terms)


def _make_up(mechanism: Mechanism) -> object:
    """All that a plan's construction and lettering depend on."""
    links = [(name, replace(link, lengths={})) for name, link in mechanism.links.items()]
    lines = [(name, pair.point, pair.along, pair.through) for name, pair in mechanism.guided.items()]
    meshes = [pair.part(mechanism) for pair in wheel_pairs(mechanism)]
    tracks = [track_of(mechanism, pair.name) for pair in pairs_of(mechanism) if slides(pair)]
    return topology(mechanism), list(mechanism.points), links, lines, tracks, meshes, mechanism.drivers


@dataclass(frozen=True, eq=False)
class Plan:
    """A plan in m/s or m/s², with its pole at zero. `routes` has the one taken for each stage.

    `images` come from the solver, while each of the `relative` vectors is worked out by its own formula,
    so it is no assumption that the polygons close.
    """

    planner: Planner
    instant: Instant
    routes: list[Route]
    images: dict[Node, complex]
    relative: dict[Vector, complex]

    @cached_property
    def arrows(self) -> dict[Vector, complex]:
        """What is drawn: an absolute vector to each moving spot, then the relative ones that differ from those."""
        construction = self.planner.construction
        owners = {v.head: v.link for v in self.relative if self.is_absolute(v)}
        absolute = {
            Vector(None, spot, (), owners.get(spot) or construction.links_of(spot)[0]): image
            for spot, image in self.images.items()
            if isinstance(spot, PlanPoint) and not construction.is_fixed(spot)
        }
        return absolute | {vector: value for vector, value in self.relative.items() if not self.is_absolute(vector)}

    @cached_property
    def reach(self) -> float:
        """How far the furthest image is from the pole."""
        return max(map(abs, self.images.values()))

    def is_absolute(self, vector: Vector) -> bool:
        """Whether `vector` runs from the pole to the image of a moving spot."""
        tail, head, is_fixed = vector.tail, vector.head, self.planner.construction.is_fixed
        from_pole = tail is None or (isinstance(tail, PlanPoint) and is_fixed(tail))
        return from_pole and isinstance(head, PlanPoint) and not is_fixed(head)

    def size(self, value: complex) -> float:
        """The length of a vector, with mere rounding errors taken as zero."""
        return abs(value) if abs(value) > 1e-9 * self.reach else 0.0

    def rate(self, link: str) -> float:
        """The ω or ε of `link`, as the plan goes, with mere rounding errors taken as zero."""
        rate = float(self.instant.spins[link][self.planner.order])
        return rate if self.size(rate * self.instant.geometry.size) else 0.0

    def name(self, vector: Vector) -> str:
        """What identifies an arrow in exported files: v_B, v_B-A, an_B-A, ak_A.lever-A."""
        letter = "va"[self.planner.order - 1]
        names = (f"{letter}{_PART_KEYS[part]}_{leg.end}-{leg.start}" for leg, part in vector.terms)
        return "_".join(names) or f"{letter}_{vector.head}"
