"""The properties of the whole mechanism, of a point and of a link."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations
from typing import Any

from mechsim.core.spelling import shorten
from mechsim.core.translation import listing, phrase, tr
from mechsim.dynamics.masses import axis_of, center_share, inertia_of, is_bar, length_of
from mechsim.editing import joints, masses
from mechsim.editing.flipping import flippable_group
from mechsim.editing.lengths import release_length, set_length
from mechsim.editing.posing import settled
from mechsim.editing.reshaping import link_angle, set_angle, set_coordinate
from mechsim.editing.scaling import in_unit
from mechsim.editing.shapes import Dimension, dimensions_of, measure, typed_key
from mechsim.editing.values import amend, drop, put, reorder, set_traced, span, tidy
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.options import point_options, with_item
from mechsim.gui.editing.rows import Button, Choice, Note, Number, Row, Subheading, Switch, Words
from mechsim.model import FRAME, Hinge, Mechanism, Ref

# A link with more points than this offers only the distances that fix its shape.
_ALL_DISTANCES = 5


def mechanism_rows(editor: Editor, mechanism: Mechanism) -> Iterator[Row]:
    """What belongs to no one part."""

    def setter(key: str) -> Any:
        return lambda value: replace(mechanism, **{key: value})

    yield Words(tr("Name"), mechanism.name, setter("name"))
    yield Words(tr("Description"), mechanism.description, setter("description"), long=True)
    units = {"m": tr("m"), "cm": tr("cm"), "mm": tr("mm"), "in": tr("in")}
    yield Choice(tr("Unit of length"), mechanism.unit, units, partial(in_unit, mechanism))
    yield Number(tr("Gravity"), mechanism.gravity, phrase("m/s²"), setter("gravity"))
    outputs: dict[Any, str] = {None: tr("Chosen automatically")} | {name: name for name in mechanism.guided}
    outputs |= {link: tr("Link {link}", link=mechanism.title(link)) for link in mechanism.links if link != FRAME}
    outputs |= {(key := f"{point}.{axis}"): key for point in mechanism.points for axis in "xy"}
    yield Choice(tr("Output"), mechanism.output, outputs, setter("output"))
    yield Subheading(tr("Picture"))
    commands = editor.window.commands
    if (picture := mechanism.picture) is not None:

        def framed(**fields: Any) -> Mechanism:
            return replace(mechanism, picture=replace(picture, **fields))

        yield Words(tr("File"), picture.path, lambda path: framed(path=path))
        for axis, label in enumerate("xy"):
            move = partial(lambda axis, value: framed(origin=with_item(picture.origin, axis, value)), axis)
            yield Number(label, picture.origin[axis], mechanism.unit, move)
        yield Number(tr("Width"), picture.width, mechanism.unit, lambda width: framed(width=width))
        yield Number(tr("Opacity"), picture.opacity, "", lambda opacity: framed(opacity=opacity))
    for name in ("picture", "scale-picture", "move-picture", "remove-picture") if picture else ("picture",):
        yield Button(commands[name].text(), commands[name].trigger)


def point_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A point: where it is drawn, what holds it, and the friction in its hinge."""
    name, geometry = ref.name, editor.document.analysis.geometry
    holders, at = mechanism.holders[name], geometry.points[name] / mechanism.metres
    yield Note(tr("Held by links"), listing(map(mechanism.title, holders)) or "—")
    yield Switch(tr("Fixed pivot"), FRAME in holders, partial(joints.set_fixed, mechanism, name))
    yield Switch(tr("Trace its path"), name in mechanism.trace, partial(set_traced, mechanism, name))
    yield Subheading(tr("In the drawn pose"))
    for axis, value in enumerate((at.real, at.imag)):
        shown = tidy(value, geometry.size / mechanism.metres)
        yield Number("xy"[axis], shown, mechanism.unit, partial(set_coordinate, mechanism, name, axis))
    yield from _flip_rows(editor, mechanism, ref)
    if len(holders) > 1 or name in mechanism.hinges:
        yield Button(tr("Split the joint"), lambda: joints.split(mechanism, name))
        yield from _hinge_rows(mechanism, Ref("hinges", name))


def _hinge_rows(mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    hinge = mechanism.hinges.get(ref.name)

    def edit(key: str, value: float) -> Mechanism:
        return put(mechanism, ref, replace(hinge or Hinge(float(f"{span(mechanism) / 50:.1g}")), **{key: value}))

    yield Subheading(tr("Friction in the hinge"))
    clear = partial(drop, mechanism, [ref])
    radius, friction = (hinge.radius, hinge.friction) if hinge else (None, None)
    yield Number(tr("Radius of the pin"), radius, mechanism.unit, partial(edit, "radius"), clear)
    yield Number(tr("Coefficient of friction"), friction, "", partial(edit, "friction"), clear)


def _flip_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    if flippable_group(mechanism, ref):
        action = editor.window.commands["flip"]
        yield Button(action.text(), action.trigger)


def link_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A link: its dimensions, its mass, and the order of its points."""
    name, link = ref.name, mechanism.links[ref.name]
    drawn = editor.assembled
    if len(link.points) > 1:
        yield Subheading(tr("Dimensions"))
        for dimension in _distances(drawn, name):
            edit, clear = partial(set_length, mechanism, dimension), partial(release_length, mechanism, dimension)
            typed = typed_key(link, dimension.ends) is not None
            yield Number("–".join(dimension.ends), measure(drawn, dimension), mechanism.unit, edit, clear, typed)
    if name != FRAME:
        if len(link.points) > 1:
            yield Number(tr("Drawn angle"), link_angle(drawn, name), "°", partial(set_angle, mechanism, name))
        yield from _flip_rows(editor, mechanism, ref)
        yield from _mass_rows(editor, mechanism, ref)
    yield from _order_rows(mechanism, ref)
    for table in ("sliders", "slots", "drivers"):
        for key, other in getattr(mechanism, table).items():
            if name == (mechanism.driven(other)[0] if table == "drivers" else other.link):
                yield Button(tr("Go to “{name}”", name=shorten(key)), partial(editor.inspect, Ref(table, key)))


def _distances(mechanism: Mechanism, name: str) -> list[Dimension]:
    points = mechanism.links[name].points
    if len(points) > _ALL_DISTANCES:
        return dimensions_of(mechanism, name)
    return [Dimension(name, ends) for ends in combinations(points, 2)]


def _mass_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    name, link, geometry = ref.name, mechanism.links[ref.name], editor.document.analysis.geometry
    center, inertia = (
        partial(masses.with_center, mechanism, name),
        partial(masses.with_inertia, geometry, mechanism, name),
    )
    yield Subheading(tr("Mass"))
    yield Number(tr("Mass"), link.mass, phrase("kg"), partial(masses.with_mass, mechanism, name))
    value = float(f"{inertia_of(geometry, name):.10g}")
    yield Number(tr("Moment of inertia"), value, phrase("kg·m²"), inertia, partial(inertia, None))
    if len(link.points) < 2:
        return
    label = tr("A uniform bar") if is_bar(geometry, name) else tr("A uniform plate")
    yield Switch(label, link.uniform, lambda on: inertia(None if on else value))
    along = link.center_share is not None or link.center_distance is not None
    usual = tr("Along the link") if along else tr("At the middle") if link.uniform else tr("Mean of the points")
    yield Choice(tr("Center of mass"), link.center, {None: usual} | point_options(mechanism, name), center)
    distance = tidy(center_share(geometry, name) * length_of(geometry, name) / mechanism.metres)
    label = tr("Its distance from {point}", point=axis_of(geometry, name)[0])
    yield Number(label, distance, mechanism.unit, lambda to: center(distance=to), center, along)


def _order_rows(mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    points, own = mechanism.links[ref.name].points, point_options(mechanism, ref.name)

    def listed_at(index: int, point: str) -> Mechanism:
        order = [other for other in points if other != point]
        return amend(mechanism, ref, points=(*order[:index], point, *order[index:]))

    yield Subheading(tr("Points of the link"))
    if len(points) > 1 and ref.name != FRAME:
        yield Choice(tr("Angle measured from"), points[0], own, partial(listed_at, 0))
        yield Choice(tr("Angle measured to"), points[1], own, partial(listed_at, 1))
    others = {None: ""} | {point: point for point in mechanism.points if point not in own}
    yield Choice(tr("Add a point"), None, others, lambda point: joints.attach(settled(mechanism), point, ref.name))
    if len(points) > (ref.name != FRAME):
        label, own = tr("Let go of a point"), {None: ""} | own
        yield Choice(label, None, own, lambda point: joints.let_go(settled(mechanism), point, ref.name))
    if ref.name not in (FRAME, str(mechanism.numbers[ref.name])):
        ordered = reorder(mechanism, Ref("links", FRAME), 0)
        numbers = {number: str(number) for number in range(1, len(mechanism.links))}
        yield Choice(tr("Number on drawings"), mechanism.numbers[ref.name], numbers, partial(reorder, ordered, ref))
