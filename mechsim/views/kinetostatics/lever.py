"""Zhukovsky's lever: the velocity plan turned by 90°, with each force at the image of its point.

The moment of a force about the pole, times the plan's scale factor, is then its power.
"""

import math
from typing import NamedTuple

from mechsim.constraints.drivers import DriverJoint
from mechsim.core.arrays import dot
from mechsim.core.rich_text import split_name, symbol
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import CONSTRUCTION
from mechsim.drawing.primitives import Box, Circle, Path, Style
from mechsim.drawing.scheme import Drawing
from mechsim.drawing.symbols import heading
from mechsim.model import FRAME
from mechsim.views.kinetostatics.bodies import ForceTerm, Snapshot
from mechsim.views.kinetostatics.free_body import add_terms
from mechsim.views.plans.drawing import coinciding, link_images

_RAY = Style(width=0.25)


class Loaded(NamedTuple):
    """A `term`, with the `velocity` of its point and the angular velocity `omega` of its link."""

    term: ForceTerm
    velocity: complex
    omega: float


class Lever:
    """The lever of a `snapshot`. A driver that stands still is given a `speed` of 1, since any will do."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot, forces = snapshot, snapshot.forces
        motion, pace = forces.motion, forces.pace
        self.speed = float(forces.masked(pace.speed).item()) or 1.0
        self.velocities = {point: motion.jet(point)[1].item() * self.speed for point in snapshot.mechanism.points}
        self._still = 1e-9 * abs(self.speed) * motion.geometry.size / forces.solver.drive.unit
        self.loads = [
            Loaded(term, self._tidy(action.jet[1].item() * self.speed), self._omega(action.link))
            for action, term in snapshot.loads
            if term.force or term.couple
        ]
        # What the lever gives, and what the groups' equilibrium gave.
        self.effort = snapshot.tidy(forces.lever_effort.item())
        self.by_groups = snapshot.tidy(sum(effort.item() for effort in forces.reduced_efforts.values()))

    @property
    def solved(self) -> bool:
        """Whether both efforts exist: friction may jam the mechanism."""
        return math.isfinite(self.effort + self.by_groups)

    @property
    def discrepancy(self) -> float:
        """How far the two efforts differ, in per cent of the greater, to six decimals."""
        greater = max(abs(self.effort), abs(self.by_groups))
        return round(100 * abs(self.effort - self.by_groups) / greater, 6) if greater else 0.0

    @property
    def box(self) -> Box:
        """The extent of the turned plan, in m/s."""
        return Box.around([0j, *(-1j * self._tidy(velocity) for velocity in self.velocities.values())])

    def fitting_scale(self, width: float, height: float) -> float:
        """The finest scale factor, in (m/s)/mm, at which the plan fits `width` by `height` mm."""
        box = self.box
        return max(box.width / width, box.height / height) or 1.0

    def draw(self, scale: float) -> Drawing:
        """The lever with its pole at the origin. The plan is turned clockwise, so positive power turns it back."""
        mechanism, drawing = self.snapshot.mechanism, Drawing()
        images = {point: -1j * velocity / scale for point, velocity in self.velocities.items()}
        drawing.items += [Path((0j, image), _RAY) for image in images.values() if abs(image) > 0.1]
        drawing.items += link_images(mechanism, images, _RAY)
        placed = []
        for term, velocity, omega in [*self.loads, *self._efforts()]:
            image = -1j * velocity / scale
            if term.force and velocity:
                along = term.force / abs(term.force)
                drawing.items.insert(0, Path((0j, image - along * dot(along, image), image), CONSTRUCTION))
                placed.append((term._replace(couple=0.0), image))
            if term.couple and omega:
                # On the lever a couple has the moment M·ω/μ, whose sense may not be its own.
                placed.append((term._replace(force=0j, couple=term.couple * omega, primed=True), image))
        add_terms(drawing, placed)
        middle = sum(images.values()) / len(images)
        pole = "p_v" if {"p", "P"} & images.keys() else "p"
        moving = [(point, image) for point, image in images.items() if FRAME not in mechanism.holders[point]]
        for place, points in coinciding([(pole, 0j), *moving]):
            text = ", ".join(symbol(base.lower(), index) for base, index in map(split_name, points[:4]))
            drawing.items.append(Circle(place, 0.55 if place else 1.0, Style(fill="paper")))
            drawing.labels.insert(0, Label(place, text, heading(place - middle), 1.3))
        return drawing

    def _efforts(self) -> list[Loaded]:
        """Each driver's effort on the moving links that it acts on: a couple is put halfway along its crank."""
        mechanism, found = self.snapshot.mechanism, []
        bodies = (self.snapshot.body(block) for block in self.snapshot.blocks if block.drivers)
        for term in (term for body in bodies for term in body.terms):
            if isinstance(term.pair, DriverJoint) and term.sought:
                found += [self._effort(side) for side in (term, term.reversed(mechanism)) if side.link != FRAME]
        return found

    def _effort(self, term: ForceTerm) -> Loaded:
        pose, motion = self.snapshot.pose, self.snapshot.forces.motion
        points = self.snapshot.mechanism.links[term.link].points
        place = term.at if term.force else sum(pose.points[point] for point in points[:2]) / len(points[:2])
        omega = motion.spin(term.link)[1].item() * self.speed
        velocity = self.velocities[points[0]] + 1j * omega * (place - pose.points[points[0]])
        return Loaded(term._replace(role="effort"), self._tidy(velocity), self._omega(term.link))

    def _tidy(self, velocity: complex) -> complex:
        return velocity if abs(velocity) > self._still else 0j

    def _omega(self, link: str) -> float:
        omega = self.snapshot.forces.motion.spin(link)[1].item() * self.speed
        return omega if abs(omega) * self.snapshot.pose.geometry.size > self._still else 0.0
