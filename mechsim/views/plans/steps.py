"""The terms in which a plan's construction is written. None of them depends on the position."""

from typing import Literal, NamedTuple, TypeAlias

from mechsim.constraints.blocks import Block
from mechsim.constraints.pairs import WheelPair


class PlanPoint(NamedTuple):
    """A material point that has an image on a plan.

    A "point" is the mechanism's point `name`. The others move with `link`: its point that is "coincident"
    with the point `name`, its "center" of mass, its "pitch" point in the mesh `name`, the point where it meets a
    "strand" of the belt `name`, its point at the center of "curvature" in the pair `name`, or its "assur" point.
    """

    kind: Literal["point", "coincident", "center", "pitch", "strand", "curvature", "assur"]
    name: str = ""
    link: str = ""

    def __str__(self) -> str:
        return self.name if self.kind == "point" else f"{self.name or self.kind}.{self.link}"


class Leg(NamedTuple):
    """The motion of `end` relative to `start`.

    In a "turn", both are points of the link `name`, and in a "strand" they are the ends of one of the belt `name`.
    Otherwise they are in one place, on two links that "slide" in the pair `name`, or "roll" in the mesh `name`.
    `link` is the link that it shows.
    The rate of a `given` leg is known beforehand, so it is not measured on the plan.
    """

    kind: Literal["turn", "strand", "slide", "roll"]
    name: str
    start: PlanPoint
    end: PlanPoint
    link: str
    given: bool = False


# The parts of a leg's relative motion. Velocity has only the "whole".
Part: TypeAlias = Literal["whole", "normal", "tangential", "coriolis", "sliding"]


class Term(NamedTuple):
    """One term of a vector equation: a `part` of the relative motion in `leg`."""

    leg: Leg
    part: Part

    @property
    def known(self) -> bool:
        """Whether the term follows from velocities, so that it is laid off before the plan is solved."""
        return self.part in ("normal", "coriolis")


class Equation(NamedTuple):
    """The motion of `target` is that of `base` plus all `legs`, each starting where the last one ends."""

    legs: tuple[Leg, ...]

    @property
    def base(self) -> PlanPoint:
        return self.legs[0].start

    @property
    def target(self) -> PlanPoint:
        return self.legs[-1].end


class Similarity(NamedTuple):
    """The image of `target` follows from those of `base` and `other`, all three being points of `link`."""

    target: PlanPoint
    base: PlanPoint
    other: PlanPoint
    link: str


Step: TypeAlias = Equation | Similarity
Route: TypeAlias = tuple[Step, ...]


class PlanStage(NamedTuple):
    """How the images of one driving link or Assur group are found: by any one of `routes`.

    Only a triad has more than one. Its three `leads` end on the link of its `assur` point; route k leaves
    lead 2 - k out of that point, and the last route does without it.
    """

    block: Block
    routes: tuple[Route, ...]
    leads: tuple[Leg, ...] = ()
    assur: PlanPoint | None = None

    def is_simultaneous(self, route: Route) -> bool:
        """Whether the equations of `route` must be solved together, and not for one image after another."""
        rolls = any(isinstance(pair, WheelPair) for pair in self.block.pairs)
        stepwise = self.block.dyad or rolls or any(step.target == self.assur for step in route)
        return len(self.block.links) > 1 and not stepwise


def turn(link: str, start: PlanPoint, end: PlanPoint, given: bool = False) -> Leg:
    """The leg between two points of `link`."""
    return Leg("turn", link, start, end, link, given)


def spots_of(step: Step) -> list[PlanPoint]:
    """The spots that `step` speaks of."""
    if isinstance(step, Similarity):
        return [step.base, step.other, step.target]
    return [step.base, *(leg.end for leg in step.legs)]
