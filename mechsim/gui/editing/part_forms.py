"""The properties of sliders, slots, drivers and loads."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import permutations
from typing import Any

from mechsim.core.translation import phrase, tr
from mechsim.editing import driving, guides
from mechsim.editing.posing import settled
from mechsim.editing.values import amend, as_xy, degrees, part, reorder, span
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.rows import (
    Button,
    Choice,
    Heading,
    Number,
    Row,
    Switch,
    field_row,
    link_options,
    own_point,
    point_options,
    with_item,
)
from mechsim.model import FRAME, Driver, Load, Mechanism, Ref, Slider

# Lines and offsets are offered from this many points of a guide.
_MOST_POINTS = 6


def pair_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A slider or a slot."""
    name, drawn = ref.name, editor.assembled
    pair: Slider = part(mechanism, ref)

    def rebuilt(**fields: object) -> Mechanism:
        return amend(guides.by_angle(settled(mechanism), name), ref, **fields)

    def carried_by(link: str) -> Mechanism:
        point = own_point(mechanism, link, pair.point)
        return amend(mechanism, ref, link=link) if point == pair.point else rebuilt(link=link, point=point)

    kinds = {"sliders": tr("Slider"), "slots": tr("Pin in a slot")}
    yield Choice(tr("Kind of pair"), ref.table, kinds, partial(guides.convert, mechanism, ref))
    yield Choice(tr("Sliding link"), pair.link, link_options(mechanism), carried_by)
    yield Choice(tr("Its point"), pair.point, point_options(mechanism, pair.link), lambda point: rebuilt(point=point))
    yield Choice(tr("Guide"), pair.guide, link_options(mechanism), lambda link: rebuilt(guide=link))
    yield field_row(mechanism, ref, "friction", tr("Coefficient of friction"))
    yield Heading(tr("Line of the guide"))
    points = mechanism.links[pair.guide].points[:_MOST_POINTS]
    lines: dict[Any, str] = {(None, None): tr("At an angle")}
    for point in filter(None, (*points, pair.through)):
        lines[None, point] = tr("At an angle, through {point}", point=point)
    for ends in filter(None, (*permutations(points, 2), pair.along)):
        lines[ends, None] = tr("From {first} to {second}", first=ends[0], second=ends[1])
    yield Choice(
        tr("Line"), (pair.along, pair.through), lines, lambda to: guides.set_line(mechanism, name, to[0], None, to[1])
    )
    angle = degrees(guides.direction_of(drawn, name))
    yield Number(tr("Drawn angle"), angle, "°", lambda to: guides.set_line(mechanism, name, None, to, pair.through))
    for point in points if pair.along is None else ():
        edit = partial(guides.set_offset, mechanism, name, point)
        yield Number(tr("Offset from {point}", point=point), guides.offset(drawn, name, point), mechanism.unit, edit)
    if all(driver.slider != name for driver in mechanism.drivers.values()):
        yield Button(tr("Drive this slider"), lambda: driving.drive_slider(mechanism, name))


def driver_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A motor or a linear driver."""
    driver: Driver = part(mechanism, ref)
    coordinate = mechanism.coordinate(ref.name)

    def turning(link: str, pivot: str | None = None) -> Mechanism:
        motor = driving.motor_for(mechanism, link, pivot or driving.likely_pivot(mechanism, link))
        return amend(mechanism, ref, link=link, pivot=motor.pivot, base=motor.base)

    yield field_row(mechanism, ref, coordinate.speed_key, tr("Speed"), coordinate.typed_speed_unit)
    if driver.link is not None:
        moving = link_options(mechanism, (link for link in mechanism.links if link != FRAME or link == driver.link))
        yield Choice(tr("Driving link"), driver.link, moving, turning)
        yield Choice(tr("Pivot"), driver.pivot, point_options(mechanism, driver.link), partial(turning, driver.link))
        yield Choice(
            tr("Relative to link"), driver.base, link_options(mechanism), lambda base: amend(mechanism, ref, base=base)
        )
    else:
        sliders = {name: name for name in mechanism.guided}
        yield Choice(tr("Slider"), driver.slider, sliders, lambda name: amend(mechanism, ref, slider=name))
    if len(mechanism.drivers) > 1:
        order = {index: str(index + 1) for index in range(len(mechanism.drivers))}
        yield Choice(
            tr("Order among drivers"), list(mechanism.drivers).index(ref.name), order, partial(reorder, mechanism, ref)
        )
    yield from _range_rows(mechanism, ref, driver)
    yield Heading(tr("For the true motion"))
    label = tr("Constant torque") if coordinate.angular else tr("Constant force")
    torque = field_row(mechanism, ref, "torque", label, coordinate.effort_unit, optional=True)
    yield replace(torque, edit=lambda value: amend(mechanism, ref, torque=value, curve=()))
    yield Button(tr("Torque curve of the motor…"), partial(_edit_motor, editor, ref.name))


def _range_rows(mechanism: Mechanism, ref: Ref, driver: Driver) -> Iterator[Row]:
    drawn, usual = mechanism.drawn_coordinate(driver), 90.0 if driver.turns else float(f"{span(mechanism) / 4:.1g}")

    def edit(index: int, value: float) -> Mechanism:
        ends = driver.range or (min(drawn, value - usual), max(drawn, value + usual))
        return amend(mechanism, ref, range=with_item(ends, index, value))

    yield Heading(tr("Range of the motion"))
    for index, label in enumerate((tr("Start of the range"), tr("End of the range"))):
        value, unit = driver.range[index] if driver.range else None, mechanism.coordinate(ref.name).unit
        yield Number(label, value, unit, partial(edit, index), lambda: amend(mechanism, ref, range=None))


def load_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A force, a moment, or both."""
    load: Load = part(mechanism, ref)
    force = complex(*load.force or ())

    def push(new: complex) -> Mechanism:
        return amend(mechanism, ref, force=as_xy(new), point=own_point(mechanism, load.link, load.point))

    def moved(link: str) -> Mechanism:
        return amend(mechanism, ref, link=link, point=load.point and own_point(mechanism, link, load.point))

    if load.force is not None:
        way = force / abs(force) if force else 1
        yield Number(tr("Force"), abs(force), phrase("N"), lambda size: push(size * way))
        yield Number(
            tr("Direction"), degrees(way) % 360, "°", lambda to: push(cmath.rect(abs(force), math.radians(to)))
        )
    clear = partial(amend, mechanism, ref, force=None)
    yield Number(tr("Force along x"), load.force and force.real, "N", lambda x: push(complex(x, force.imag)), clear)
    yield Number(tr("Force along y"), load.force and force.imag, "N", lambda y: push(complex(force.real, y)), clear)
    yield field_row(mechanism, ref, "moment", tr("Moment"), phrase("N·m"), optional=True)
    links = link_options(
        mechanism, (name for name, link in mechanism.links.items() if link.points or name == load.link)
    )
    yield Choice(tr("Link"), load.link, links, moved)
    if load.point is not None:
        yield Choice(
            tr("Its point"), load.point, point_options(mechanism, load.link), lambda to: amend(mechanism, ref, point=to)
        )
    opposing = load.when == "opposing"
    yield Switch(
        tr("Acts only against the motion"),
        opposing,
        lambda on: amend(mechanism, ref, when="opposing" if on else "always"),
    )
    yield Button(tr("Table over the motion…"), partial(_edit_load_table, editor, ref.name))


def _edit_motor(editor: Editor, name: str) -> None:
    from mechsim.gui.dynamics.tables import edit_motor

    edit_motor(editor.window, editor.context, name)


def _edit_load_table(editor: Editor, name: str) -> None:
    from mechsim.gui.dynamics.tables import edit_load_table

    edit_load_table(editor.window, editor.context, name)
