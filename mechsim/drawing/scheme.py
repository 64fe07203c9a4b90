"""The kinematic scheme: links, pairs, drivers and loads in their textbook signs."""

from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes, cross, dot, rotation
from mechsim.core.rich_text import point_symbol
from mechsim.drawing import outline, symbols
from mechsim.drawing.actions import action_signs
from mechsim.drawing.labels import Label, LabelMemory, place_labels
from mechsim.drawing.primitives import BOLD, Box, Circle, Item, Path, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.symbols import BLOCK, heading
from mechsim.kinematics import Motion
from mechsim.model import FRAME, Ref

GHOST = Style("faint", 0.2)
# Past this many labels none could be read, and placing them would stall the drawing.
_MOST_LABELS = 150


@dataclass(frozen=True)
class Look:
    """What a scheme shows. `links` limits it to some links; add the frame to get stands and guides."""

    links: Collection[str] | None = None
    line: Style = BOLD
    point_names: bool = True
    link_numbers: bool = True
    drivers: bool = True
    loads: bool = True


@dataclass
class Drawing:
    """A scheme's items with its labels not yet placed, so that more of both can be added first."""

    items: list[Item] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def lettered(self, memory: LabelMemory | None = None) -> list[Item]:
        """The items, followed by the placed labels."""
        return self.items + place_labels(self.labels, self.items, memory)


class Scheme:
    """Draws a mechanism in any pose. Its `sweep`, if it moves, gives guides their length and points their paths."""

    def __init__(self, geometry: Geometry, sweep: Motion | None = None) -> None:
        mechanism = geometry.mechanism
        self.geometry = geometry
        self.sweep = sweep
        self.rails = {name: outline.rail(geometry, sweep, name) for name in mechanism.guided}
        self.stands = {point: outline.stand_direction(geometry, point) for point in mechanism.links[FRAME].points}
        self.hulls = {
            name: outline.hull([geometry.points[point] for point in link.points], 1e-3 * geometry.size)
            for name, link in mechanism.links.items()
            if name != FRAME
        }

    @cached_property
    def extent(self) -> Box:
        """The part of the plane that the whole motion covers, in metres."""
        return outline.extent(self.geometry, self.sweep, self.rails)

    def paths(self, project: Projection, points: Collection[str] | None = None) -> list[Item]:
        """The paths of `points`: by default those that the file traces, and the cranks' circles."""
        mechanism = self.geometry.mechanism
        if self.sweep is None:
            return []
        traced = mechanism.trace if points is None else points
        pins = [mechanism.arm(d) for d in mechanism.drivers.values() if d.turns and d.base == FRAME and points is None]
        circles = [
            Path(project(self._one_turn(pin)), GHOST._replace(dash="dashed"))
            for pin in pins
            if pin and pin not in traced
        ]
        return [*circles, *(Path(project(self.sweep.jet(point)[0]), Style("accent", 0.26)) for point in traced)]

    def draw(self, pose: Pose, project: Projection, look: Look | None = None) -> Drawing:
        """The scheme in `pose`."""
        drawing = _Drafter(self, pose, project, look or Look()).draw()
        return drawing if len(drawing.labels) <= _MOST_LABELS else Drawing(drawing.items)

    def number_place(self, link: str) -> complex:
        """Where on a bar, as drawn, its number points: near the middle, unless a block slides there."""
        start, end = self.hulls[link]
        guided = self.geometry.mechanism.guided
        slides = [(rail.start + rail.end) / 2 for name, rail in self.rails.items() if guided[name].guide == link]
        places = (start + share * (end - start) for share in (0.55, 0.2, 0.8))
        return max(places, key=lambda place: min([0.4 * abs(end - start), *(abs(place - at) for at in slides)]))

    def _one_turn(self, pin: str) -> Complexes:
        assert self.sweep is not None
        path = self.sweep.jet(pin)[0]
        swept = np.cumsum(abs(np.angle(np.diff(path)[1:] * np.diff(path)[:-1].conj())))
        return path[: np.searchsorted(swept, 2 * np.pi - 1e-6) + 2]


class _Drafter:
    """One drawing of a scheme, built in layers from the frame up to the hinges."""

    def __init__(self, scheme: Scheme, pose: Pose, project: Projection, look: Look) -> None:
        self.scheme, self.pose, self.project, self.look = scheme, pose, project, look
        self.mechanism = scheme.geometry.mechanism
        self.links = [link for link in self.mechanism.links if look.links is None or link in look.links]
        self.shown = set(self.links)
        self.at: dict[str, complex] = {name: project(place) for name, place in pose.points.items()}
        self.ghost = look.line.width < 0.3
        self.edge = look.line._replace(width=min(look.line.width, 0.45), fill=None if self.ghost else "paper")
        self.under: list[Item] = []
        self.bars: list[Item] = []
        self.over: list[Item] = []
        # Where each link's number points, and the direction that it stands off in.
        self.marks: dict[str, tuple[complex, complex]] = {}

    def draw(self) -> Drawing:
        if FRAME in self.shown:
            blocks = {pair.point for pair in self.mechanism.sliders.values()}
            for point, outward in self.scheme.stands.items():
                height = 8.5 if point in blocks else 4.6
                self.under += symbols.support(self.at[point], outward, Ref("points", point), height)
        for link in self.links:
            if link != FRAME:
                self._body(link)
        for name in self.mechanism.guided:
            self._guided(name)
        for name in self.mechanism.gears:
            self._gear(name)
        self._rollers()
        signs, captions = action_signs(self.pose, self.project, self.shown, self.look.drivers, self.look.loads)
        points, names = self._points()
        return Drawing([*self.under, *self.bars, *self.over, *signs, *points], [*names, *captions, *self._numbers()])

    def _on(self, link: str, drawn: complex) -> complex:
        return self.project(self.pose.place(link, drawn))

    def _body(self, link: str) -> None:
        corners, ref = [self._on(link, corner) for corner in self.scheme.hulls[link]], Ref("links", link)
        if len(corners) > 2:
            self.under.append(Path(corners, self.look.line._replace(fill=None if self.ghost else "shade"), True, ref))
            middle = sum(corners) / len(corners)
            edge = max(zip(corners, corners[1:] + corners[:1], strict=True), key=lambda e: round(abs(e[0] - e[1]), 3))
            self.marks[link] = (edge[0] + edge[1]) / 2, (edge[0] + edge[1]) / 2 - middle
        elif len(corners) == 2:
            self.bars.append(Path(corners, self.look.line, ref=ref))
            self.marks[link] = self._on(link, self.scheme.number_place(link)), 1j * (corners[1] - corners[0])

    def _guided(self, name: str) -> None:
        pair, rail = self.mechanism.guided[name], self.scheme.rails[name]
        is_slot = name in self.mechanism.slots
        along, ref = self.pose.turns[pair.guide] * rail.direction, Ref("slots" if is_slot else "sliders", name)
        start, end, at = self._on(pair.guide, rail.start), self._on(pair.guide, rail.end), self.at[pair.point]
        if rail.cylinder:
            self._cylinder(name, start, along, *(length / self.project.scale for length in rail.cylinder))
            return
        spare = along * (0.5 if is_slot else BLOCK.real + 2)
        if pair.guide not in self.shown:
            start = end = at
        if pair.guide in self.shown or pair.link in self.shown:
            start, end = start - spare, end + spare
            if is_slot:
                self.over.append(symbols.slot(start, end, self.edge, ref))
            if pair.guide == FRAME and FRAME in self.shown:
                aside = rail.outward * (symbols.HINGE_RADIUS + 0.5 if is_slot else BLOCK.imag + 0.3)
                self.under += symbols.ground(start + aside, end + aside, rail.outward, ref)
            elif pair.guide in self.shown:
                self._guide_bar(pair.guide, start, end, along)
            elif not self.ghost:
                self.bars.append(Path((start - spare, end + spare), GHOST._replace(dash="dashed"), ref=ref))
        if pair.link in self.shown and not is_slot:
            self.over.append(
                symbols.rectangle(at, along, BLOCK, self.edge, Ref("links", pair.link) if pair.link != FRAME else ref)
            )
            side = -rail.outward if pair.guide == FRAME else self.pose.turns[pair.guide] * rail.outward
            if len(self.scheme.hulls.get(pair.link, ())) < 2:
                self.marks[pair.link] = at + side * BLOCK.imag - along * 3, side - along
            if pair.link == FRAME:
                self.over += symbols.ground(at + along * BLOCK.conjugate(), at - along * BLOCK, -1j * along, ref)

    def _guide_bar(self, link: str, start: complex, end: complex, along: complex) -> None:
        """A moving guide, run on to the nearest point of its link and braced to it if that is off the line."""
        own = [self.at[point] for point in self.mechanism.links[link].points]
        nearest = min(own, key=lambda z: (round(abs(((z - start) / along).imag), 1), abs(z - (start + end) / 2)))
        reach = dot(along, nearest - start)
        for name, pair in self.mechanism.sliders.items():
            # A yoke's stem runs along the way that the yoke itself slides.
            stem = self.pose.turns[link] * self.scheme.rails[name].direction
            if pair.link == link and abs(cross(along, stem)) > 0.5:
                reach = cross(nearest - start, stem) / cross(along, stem)
        foot, ref = start + reach * along, Ref("links", link)
        ends = (start + min(reach, 0) * along, start + max(reach, abs(end - start)) * along)
        self.bars.append(Path(ends, self.look.line, ref=ref))
        if abs(nearest - foot) > 0.2:
            self.bars.append(Path((nearest, foot), self.look.line, ref=ref))
        far = max(ends, key=lambda z: abs(z - foot))
        self.marks.setdefault(link, (foot + 0.3 * (far - foot), 1j * along))

    def _cylinder(self, name: str, foot: complex, along: complex, barrel: float, rod: float) -> None:
        pair = self.mechanism.sliders[name]
        tip = self.at[pair.point]
        piston = tip - rod * along
        if pair.guide in self.shown:
            ref, lead = Ref("links", pair.guide), min(3.5, 0.08 * barrel)
            self._guide_bar(pair.guide, foot, foot + lead * along, along)
            half = complex((barrel - lead) / 2, 2.6)
            self.over.append(symbols.rectangle(foot + (barrel + lead) / 2 * along, along, half, self.edge, ref))
            self.marks[pair.guide] = foot + along * complex(barrel / 2, 2.6), 1j * along
        if pair.link in self.shown:
            ref = Ref("links", pair.link)
            solid = self.edge._replace(fill=None if self.ghost else self.edge.color)
            self.over += [
                Path((piston, tip), self.look.line, ref=ref),
                symbols.rectangle(piston, along, 0.5 + 2.1j, solid, ref),
            ]
            self.marks.setdefault(pair.link, ((tip + foot + barrel * along) / 2, 1j * along))

    def _gear(self, name: str) -> None:
        gear, ref = self.mechanism.gears[name], Ref("gears", name)
        pitch = Style(self.look.line.color, min(self.look.line.width, 0.3), dash="dash-dot")
        for link, center, radius in zip(
            gear.links, gear.centers, outline.pitch_radii(self.scheme.geometry, gear), strict=True
        ):
            at, radius, turn = self.at[center], radius / self.project.scale, self.pose.turns[link]
            if link in self.shown:
                self.under.append(Circle(at, radius, pitch, ref))
                if link == FRAME:
                    way = (
                        1
                        if gear.internal
                        and radius * self.project.scale
                        > abs(self.pose.points[gear.centers[0]] - self.pose.points[gear.centers[1]])
                        else -1
                    )
                    feet = rotation(np.linspace(-0.3, 0.3, 9) * min(1, 25 / max(radius, 1)) - np.pi / 2)
                    self.under += [
                        Path((at + radius * z, at + z * (radius + way * (1.6 - 1.3j))), Style(width=0.2), ref=ref)
                        for z in feet
                    ]
                elif link not in self.marks:
                    self.bars.append(
                        Path(
                            (at, at + radius * turn), self.look.line._replace(width=pitch.width), ref=Ref("links", link)
                        )
                    )
                    self.marks[link] = at + 0.6 * radius * turn, 1j * turn

    def _rollers(self) -> None:
        """A link with one point and no other sign is drawn as a small disc."""
        for link in self.links:
            if link != FRAME and link not in self.marks:
                at = self.at[self.mechanism.links[link].points[0]]
                self.over.append(Circle(at, 2.8, self.edge, Ref("links", link)))
                self.marks[link] = at + 2 - 2j, 1 - 1j

    def _points(self) -> tuple[list[Item], list[Label]]:
        mechanism, color = self.mechanism, self.look.line.color or "ink"
        pins = {slot.point for slot in mechanism.slots.values()}
        items: list[Item] = []
        labels = []
        for point, holders in mechanism.holders.items():
            if self.look.links is None or self.shown.intersection(holders):
                at, ref = self.at[point], Ref("points", point)
                paired = len(holders) > 1 or point in pins or FRAME in holders
                mark = symbols.hinge(at, ref, color) if paired else symbols.dot_mark(at, ref, color)
                items.append(Circle(at, 0.7, Style(color, 0.2, "paper"), ref) if self.ghost else mark)
                if self.look.point_names:
                    others = (p for link in holders if link != FRAME for p in mechanism.links[link].points)
                    away = sum(heading(at - self.at[other], 0) for other in others) - self.scheme.stands.get(point, 0)
                    labels.append(Label(at, point_symbol(point), heading(away + 0.2j), 1.9, ref=ref))
        return items, labels

    def _numbers(self) -> list[Label]:
        return [
            Label(at, str(self.mechanism.numbers[link]), toward, 3.6, 3.4, ref=Ref("links", link), leader=True)
            for link, (at, toward) in self.marks.items()
            if self.look.link_numbers and link != FRAME
        ]
