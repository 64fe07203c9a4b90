"""The exact motion of spots and legs: plain numbers for one position, arrays for several."""

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.pairs import pair_named
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Series, cross, dot
from mechsim.dynamics.masses import center_of
from mechsim.kinematics import Motion
from mechsim.model import FRAME
from mechsim.views.plans.construction import TRIAD_ROUTES
from mechsim.views.plans.steps import Leg, PlanPoint, PlanStage

# The parts of a leg's relative motion. Velocity has only the "whole".
Part: TypeAlias = Literal["whole", "normal", "tangential", "coriolis", "sliding"]
# An Assur point is used up to this far from its link, in spans of the group; further off it would not fit a page.
_NEAR, _FAR = 0.9, 4.0


class Spin(NamedTuple):
    """A link's exp(iθ), angular velocity and angular acceleration, counter-clockwise positive."""

    turn: Series
    omega: Series
    epsilon: Series


class Instant:
    """The position `index` of `motion`, or a slice of its positions, in SI units."""

    def __init__(self, motion: Motion, index: int | slice = 0) -> None:
        def take(rows: Series) -> list[Series]:
            return [row.item(index) if isinstance(index, int) else row[index] for row in rows]

        self.geometry = motion.geometry
        self.mechanism = self.geometry.mechanism
        self.spins = {link: Spin(*take(motion.spin(link))) for link in self.mechanism.links}
        self._jets = {PlanPoint("point", point): take(motion.jet(point)) for point in self.mechanism.points}
        points = {spot.name: jet[0] for spot, jet in self._jets.items()}
        self.pose = Pose(self.geometry, points, {link: spin.turn for link, spin in self.spins.items()})

    def jet(self, spot: PlanPoint) -> list[Series]:
        """The place, velocity and acceleration of `spot`."""
        if spot not in self._jets:
            self._jets[spot] = self.carried(spot.link, self._locate(spot))
        return self._jets[spot]

    def place(self, spot: PlanPoint | str) -> Series:
        """Where a spot, or the point of that name, is."""
        return self.jet(PlanPoint("point", spot) if isinstance(spot, str) else spot)[0]

    def arm(self, leg: Leg) -> Series:
        """The vector from the start of `leg` to its end."""
        return self.place(leg.end) - self.place(leg.start)

    def guide(self, leg: Leg) -> tuple[Series, Series]:
        """The direction of a sliding leg's line, and the angular velocity of that line."""
        return self.pose.direction(leg.name), self.spins[self.mechanism.guided[leg.name].guide].omega

    def relative(self, leg: Leg, order: int, part: Part = "whole") -> Series:
        """A `part` of the velocity (`order` 1) or acceleration (2) of the end of `leg` relative to its start."""
        if leg.kind == "roll":
            return self._rolling(leg) if order == 2 else 0j
        if leg.kind == "turn":
            _, omega, epsilon = self.spins[leg.name]
            if order == 1:
                return 1j * omega * self.arm(leg)
            return ((part != "normal") * 1j * epsilon - (part != "tangential") * omega**2) * self.arm(leg)
        along, omega = self.guide(leg)
        if part == "coriolis":
            return 2j * omega * self.relative(leg, 1)
        return along * dot(along, self.jet(leg.end)[order] - self.jet(leg.start)[order])

    def choose_route(self, stage: PlanStage) -> Series:
        """Which of the routes of `stage` to take. For a triad, this also puts its Assur point in place."""
        if stage.assur is None:
            return 0
        starts = np.array([self.place(leg.start) for leg in stage.leads])
        ends = np.array([self.place(leg.end) for leg in stage.leads])
        lines = [self.arm(leg) if leg.kind == "turn" else 1j * self.guide(leg)[0] for leg in stage.leads]
        middle = ends.mean(axis=0)
        span = 2 * abs(np.concatenate([starts, ends]) - middle).max(axis=0)
        with np.errstate(all="ignore"):
            shares = [
                np.divide(cross(ends[j] - ends[i], lines[j]), cross(lines[i], lines[j])) for i, j, _ in TRIAD_ROUTES
            ]
            places = [ends[i] + lines[i] * share for (i, _, _), share in zip(TRIAD_ROUTES, shares, strict=True)]
            away = np.nan_to_num(abs(np.array(places) - middle) / span, nan=np.inf)
        # All near points count as equally good, so that the first one is kept for as long as it serves.
        choice = np.concatenate([np.maximum(away, _NEAR), np.full_like(away[:1], _FAR)]).argmin(axis=0)
        place = np.choose(choice, [*places, middle])
        self._jets[stage.assur] = self.carried(stage.assur.link, place if place.ndim else complex(place))
        return choice

    def _locate(self, spot: PlanPoint) -> Series:
        if spot.kind == "coincident":
            return self.place(spot.name)
        if spot.kind == "center":
            geometry, first = self.pose.geometry, self.mechanism.links[spot.link].points[0]
            arm = center_of(geometry, spot.link) - geometry.on(spot.link, first)
            return self.place(first) + self.pose.turns[spot.link] * arm
        return pair_named(self.mechanism, spot.name).contact(self.pose).point

    def carried(self, link: str, place: Series) -> list[Series]:
        """The jet of the point of `link` that is now at `place`."""
        if link == FRAME:
            return [place, 0 * place, 0 * place]
        anchor, velocity, acceleration = self._jets[PlanPoint("point", self.mechanism.links[link].points[0])]
        _, omega, epsilon = self.spins[link]
        arm = place - anchor
        return [place, velocity + 1j * omega * arm, acceleration + (1j * epsilon - omega**2) * arm]

    def _rolling(self, leg: Leg) -> Series:
        """Points that roll on each other differ in acceleration by ω²/(κ₁ + κ₂), for their relative ω."""
        pair = pair_named(self.mechanism, leg.name)
        contact, (first, second) = pair.contact(self.pose), pair.paired
        apart = (self.spins[first].omega - self.spins[second].omega) ** 2 / sum(contact.curvatures) * contact.normal
        return apart if leg.end.link == second else -apart
