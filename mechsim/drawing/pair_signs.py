"""The textbook sign of each kind of pair. Hinges are drawn with the points."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from mechsim.constraints.pairs import BeltDrive, CurvedSlot, GuidedPair, RollingPair, WheelPair
from mechsim.constraints.pose import Pose
from mechsim.core.arrays import Complexes, cross, dot, rotation
from mechsim.drawing import symbols
from mechsim.drawing.cam_sign import cam_corners, draw_cam
from mechsim.drawing.geneva_sign import draw_geneva, geneva_corners
from mechsim.drawing.layers import GHOST, Layers
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import Circle, Path, Style
from mechsim.drawing.slot_sign import draw_curved_slot, slot_corners
from mechsim.drawing.symbols import BLOCK
from mechsim.model import FRAME, Ref

# The pitch of the teeth on a rack, in mm of paper, as long as there are no more than so many.
_TOOTH, _MOST_TEETH = 2.0, 200


def _guided(layers: Layers, guided: GuidedPair) -> None:
    name, ref, is_slot = guided.name, guided.ref, guided.is_higher
    pair, rail = layers.mechanism.guided[name], layers.shapes.rails[name]
    along = layers.pose.turns[pair.guide] * rail.direction
    start, end, at = layers.on(pair.guide, rail.start), layers.on(pair.guide, rail.end), layers.at[pair.point]
    if rail.cylinder:
        _cylinder(layers, name, start, along, *(length / layers.project.scale for length in rail.cylinder))
        return
    spare = along * (0.5 if is_slot else BLOCK.real + 2)
    if pair.guide not in layers.shown:
        start = end = at
    if pair.guide in layers.shown or pair.link in layers.shown:
        start, end = start - spare, end + spare
        if is_slot:
            layers.over.append(symbols.slot(start, end, layers.edge, ref))
        if pair.guide == FRAME and FRAME in layers.shown:
            aside = rail.outward * (symbols.HINGE_RADIUS + 0.5 if is_slot else BLOCK.imag + 0.3)
            layers.under += symbols.ground(start + aside, end + aside, rail.outward, ref)
        elif pair.guide in layers.shown:
            _guide_bar(layers, pair.guide, start, end, along)
        elif not layers.ghost:
            layers.bars.append(Path((start - spare, end + spare), GHOST._replace(dash="dashed"), ref=ref))
    if pair.link in layers.shown and not is_slot:
        layers.over.append(
            symbols.rectangle(at, along, BLOCK, layers.edge, Ref("links", pair.link) if pair.link != FRAME else ref)
        )
        side = -rail.outward if pair.guide == FRAME else layers.pose.turns[pair.guide] * rail.outward
        if len(layers.shapes.hulls.get(pair.link, ())) < 2:
            layers.marks[pair.link] = at + side * BLOCK.imag - along * 3, side - along
        if pair.link == FRAME:
            layers.over += symbols.ground(at + along * BLOCK.conjugate(), at - along * BLOCK, -1j * along, ref)


def _guide_bar(layers: Layers, link: str, start: complex, end: complex, along: complex) -> None:
    """A moving guide, run on to the nearest point of its link and braced to it if that is off the line."""
    own = [layers.at[point] for point in layers.mechanism.links[link].points]
    nearest = min(own, key=lambda z: (round(abs(((z - start) / along).imag), 1), abs(z - (start + end) / 2)))
    reach = dot(along, nearest - start)
    for name, pair in layers.mechanism.sliders.items():
        # A yoke's stem runs along the way that the yoke itself slides.
        stem = layers.pose.turns[link] * layers.shapes.rails[name].direction
        if pair.link == link and abs(cross(along, stem)) > 0.5:
            reach = cross(nearest - start, stem) / cross(along, stem)
    foot, ref = start + reach * along, Ref("links", link)
    ends = (start + min(reach, 0) * along, start + max(reach, abs(end - start)) * along)
    layers.bars.append(Path(ends, layers.look.line, ref=ref))
    if abs(nearest - foot) > 0.2:
        layers.bars.append(Path((nearest, foot), layers.look.line, ref=ref))
    far = max(ends, key=lambda z: abs(z - foot))
    layers.marks.setdefault(link, (foot + 0.3 * (far - foot), 1j * along))


def _cylinder(layers: Layers, name: str, foot: complex, along: complex, barrel: float, rod: float) -> None:
    pair = layers.mechanism.sliders[name]
    tip = layers.at[pair.point]
    piston = tip - rod * along
    if pair.guide in layers.shown:
        ref, lead = Ref("links", pair.guide), min(3.5, 0.08 * barrel)
        _guide_bar(layers, pair.guide, foot, foot + lead * along, along)
        half = complex((barrel - lead) / 2, 2.6)
        layers.over.append(symbols.rectangle(foot + (barrel + lead) / 2 * along, along, half, layers.edge, ref))
        layers.marks[pair.guide] = foot + along * complex(barrel / 2, 2.6), 1j * along
    if pair.link in layers.shown:
        ref = Ref("links", pair.link)
        solid = layers.edge._replace(fill=None if layers.ghost else layers.edge.color)
        layers.over += [
            Path((piston, tip), layers.look.line, ref=ref),
            symbols.rectangle(piston, along, 0.5 + 2.1j, solid, ref),
        ]
        layers.marks.setdefault(pair.link, ((tip + foot + barrel * along) / 2, 1j * along))


def _pitch_style(layers: Layers) -> Style:
    return Style(layers.look.line.color, min(layers.look.line.width, 0.3), dash="dash-dot")


def _wheels(layers: Layers, pair: RollingPair) -> None:
    """The pitch circles."""
    curvatures = dict(zip(pair.paired, pair.contact(layers.pose).curvatures, strict=True))
    for link in pair.wheels(layers.mechanism):
        if link in layers.shown and curvatures[link]:
            _wheel(layers, pair, link, 1 / curvatures[link], _pitch_style(layers))


def _wheel(layers: Layers, pair: WheelPair, link: str, metres: float, rim: Style) -> None:
    """A circle of that radius, negative for a ring. If fixed it is hatched, and if bare it gets a spoke."""
    at, turn = layers.at[pair.wheels(layers.mechanism)[link]], layers.pose.turns[link]
    radius = abs(metres) / layers.project.scale
    layers.under.append(Circle(at, radius, rim, pair.ref))
    if link == FRAME:
        tip = radius - np.sign(metres) * (1.6 - 1.3j)
        feet = rotation(np.linspace(-0.3, 0.3, 9) * min(1, 25 / max(radius, 1)) - np.pi / 2)
        layers.under += [Path((at + radius * way, at + tip * way), Style(width=0.2), ref=pair.ref) for way in feet]
    elif link not in layers.marks:
        spoke = layers.look.line._replace(width=rim.width)
        layers.bars.append(Path((at, at + radius * turn), spoke, ref=Ref("links", link)))
        layers.marks[link] = at + 0.6 * radius * turn, 1j * turn


def _belt(layers: Layers, pair: BeltDrive) -> None:
    """The wheels and both strands: solid for a belt, and dash-dotted for a chain."""
    line = _pitch_style(layers)
    if pair.part(layers.mechanism).teeth is None:
        line = line._replace(dash="solid")
    for link, radius in pair.pitch_radii(layers.pose).items():
        if link in layers.shown:
            _wheel(layers, pair, link, radius, line)
    if layers.shown.intersection(pair.paired):
        strands = (pair.strand(layers.pose, side) for side in (1, -1))
        layers.under += [Path([layers.project(end) for end in strand], line, ref=pair.ref) for strand in strands]


def _rack(layers: Layers, pair: RollingPair) -> None:
    """The pinion, and the rack as a bar with teeth that point at it, run on to the block that it is one with."""
    _wheels(layers, pair)
    (_, rack), line = pair.paired, layers.look.line
    if rack not in layers.shown:
        return
    start, end = (layers.on(rack, place) for place in _rack_ends(layers.shapes, pair))
    spare = _TOOTH * symbols.heading(end - start)
    feet = np.linspace(start - spare, end + spare, min(int(abs(end - start) / _TOOTH), _MOST_TEETH) + 3)
    layers.bars.append(Path(feet[[0, -1]], line, ref=pair.ref))
    if not layers.ghost:
        tooth = -0.7 * _TOOTH * pair.contact(layers.pose).normal
        teeth = np.column_stack([feet, feet + tooth, feet]).ravel()
        layers.under.append(Path(teeth, Style(line.color, 0.3), ref=pair.ref))
    slider = layers.mechanism.sliders[pair.part(layers.mechanism).slider]
    if rack == slider.link:
        block = layers.at[slider.point]
        layers.bars.append(Path((block, feet[abs(feet - block).argmin()]), line, ref=Ref("links", rack)))


def _rack_ends(shapes: Shapes, pair: RollingPair) -> list[complex]:
    """The ends, as drawn, of the stretch of a rack that its pinion rolls over; with no motion, of its diameter."""
    geometry, (_, rack) = shapes.geometry, pair.paired
    name, drawn = pair.part(geometry.mechanism).slider, pair.contact(Pose.drawn(geometry))
    travel = np.array([-1, 1]) / drawn.curvatures[0] if shapes.sweep is None else shapes.sweep.sliders[name].travel
    way = geometry.lines[name].direction * (-1 if rack == geometry.mechanism.sliders[name].link else 1)
    return [drawn.point + way * float(end) for end in (travel.min(), travel.max())]


def _rail_ends(shapes: Shapes, pair: GuidedPair) -> list[Complexes]:
    rail, (_, guide) = shapes.rails[pair.name], pair.paired
    return [shapes.path(guide, rail.start), shapes.path(guide, rail.end)]


def _wheel_corners(shapes: Shapes, pair: WheelPair) -> list[Complexes]:
    geometry, radii = shapes.geometry, pair.pitch_radii(Pose.drawn(shapes.geometry))
    paths = {link: shapes.path(link, geometry.points[at]) for link, at in pair.wheels(geometry.mechanism).items()}
    return [path + corner * radii[link] for link, path in paths.items() for corner in (1 + 1j, -1 - 1j)]


def _rack_corners(shapes: Shapes, pair: RollingPair) -> list[Complexes]:
    return [*_wheel_corners(shapes, pair), *(shapes.path(pair.links[1], end) for end in _rack_ends(shapes, pair))]


def _slot(layers: Layers, pair: GuidedPair | CurvedSlot) -> None:
    return draw_curved_slot(layers, pair) if isinstance(pair, CurvedSlot) else _guided(layers, pair)


def _slot_ends(shapes: Shapes, pair: GuidedPair | CurvedSlot) -> list[Complexes]:
    return slot_corners(shapes, pair) if isinstance(pair, CurvedSlot) else _rail_ends(shapes, pair)


class Sign(NamedTuple):
    """How to `draw` a kind of pair, and the paths, in metres, of the farthest places that it `covers`."""

    draw: Callable[[Layers, Any], None]
    covers: Callable[[Shapes, Any], list[Complexes]]


SIGNS = {
    "sliders": Sign(_guided, _rail_ends),
    "slots": Sign(_slot, _slot_ends),
    "gears": Sign(_wheels, _wheel_corners),
    "racks": Sign(_rack, _rack_corners),
    "belts": Sign(_belt, _wheel_corners),
    "cams": Sign(draw_cam, cam_corners),
    "genevas": Sign(draw_geneva, geneva_corners),
}
