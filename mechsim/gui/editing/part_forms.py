"""The properties of sliders, slots, drivers and loads."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import permutations
from typing import Any

from mechsim.core.translation import phrase, tr
from mechsim.dynamics.tabulated import load_periods
from mechsim.editing import driving, guides
from mechsim.editing.posing import settled
from mechsim.editing.resistances import as_resistance, reversed_stroke, value_unit, way_text
from mechsim.editing.values import amend, as_xy, degrees, part, put, reorder, span, tidy
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.options import link_options, own_point, point_options, with_item
from mechsim.gui.editing.phase_editor import edit_phases
from mechsim.gui.editing.rows import Button, Choice, Note, Number, Row, Subheading, Switch, field_row
from mechsim.model import FRAME, Driver, Load, Mechanism, Ref, Slider
from mechsim.model.coordinates import TIME
from mechsim.model.parts import Phase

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
    if ref.table == "sliders":
        yield field_row(mechanism, ref, "length", tr("Bearing length"), mechanism.unit, optional=True)
    yield Subheading(tr("Line of the guide"))
    points = mechanism.links[pair.guide].points[:_MOST_POINTS]
    lines: dict[Any, str] = {(None, None): tr("At an angle")}
    for point in filter(None, (*points, pair.through)):
        lines[None, point] = tr("At an angle, through {point}", point=point)
    for ends in filter(None, (*permutations(points, 2), pair.along)):
        lines[ends, None] = tr("From {first} to {second}", first=ends[0], second=ends[1])
    line = (pair.along, pair.through)
    yield Choice(tr("Line"), line, lines, lambda to: guides.set_line(mechanism, name, to[0], None, to[1]))
    angle = degrees(guides.direction_of(drawn, name))
    yield Number(tr("Drawn angle"), angle, "°", lambda to: guides.set_line(mechanism, name, None, to, pair.through))
    if pair.along is None:
        for point in points:
            offset, edit = guides.offset(drawn, name, point), partial(guides.set_offset, mechanism, name, point)
            yield Number(tr("Offset from {point}", point=point), offset, mechanism.unit, edit)
    if all(driver.slider != name for driver in mechanism.drivers.values()):
        yield Button(tr("Drive this slider"), lambda: driving.drive_slider(mechanism, name))


def driver_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A motor or a linear driver."""
    driver: Driver = part(mechanism, ref)
    coordinate = mechanism.coordinate(ref.name)

    def turning(link: str, pivot: str | None = None) -> Mechanism:
        motor = driving.motor_for(mechanism, link, pivot or driving.likely_pivot(mechanism, link))
        return amend(mechanism, ref, link=link, pivot=motor.pivot, base=motor.base)

    if driver.motion:
        yield Note(tr("Duration"), TIME.text(sum(phase.over for phase in driver.motion)))
    else:
        yield field_row(mechanism, ref, coordinate.speed_key, tr("Speed"), coordinate.typed_speed_unit)
        unit = coordinate.typed_acceleration_unit
        yield field_row(mechanism, ref, "acceleration", tr("Acceleration"), unit, optional=True)
    yield Button(tr("Motion in phases…"), partial(_edit_motion, editor, ref))
    if driver.motion:
        yield Button(tr("Run at a steady speed"), lambda: driving.make_steady(mechanism, ref.name))
    if driver.link is not None:
        moving = link_options(mechanism, (link for link in mechanism.links if link != FRAME or link == driver.link))
        yield Choice(tr("Driving link"), driver.link, moving, turning)
        yield Choice(tr("Pivot"), driver.pivot, point_options(mechanism, driver.link), partial(turning, driver.link))
        bases = link_options(mechanism)
        yield Choice(tr("Relative to link"), driver.base, bases, lambda base: amend(mechanism, ref, base=base))
    else:
        sliders = {name: name for name in mechanism.guided}
        yield Choice(tr("Slider"), driver.slider, sliders, lambda name: amend(mechanism, ref, slider=name))
    if len(mechanism.drivers) > 1:
        order = {index: str(index + 1) for index in range(len(mechanism.drivers))}
        place = list(mechanism.drivers).index(ref.name)
        yield Choice(tr("Order among drivers"), place, order, partial(reorder, mechanism, ref))
    if driver.motion:
        return
    yield from _range_rows(mechanism, ref, driver)
    yield Subheading(tr("For the true motion"))
    label = tr("Constant torque") if coordinate.angular else tr("Constant force")
    torque = field_row(mechanism, ref, "torque", label, coordinate.effort_unit, optional=True)
    yield replace(torque, edit=lambda value: amend(mechanism, ref, torque=value, curve=()))
    yield Button(tr("Torque curve of the motor…"), partial(_edit_curve, editor, ref))


def _edit_motion(editor: Editor, ref: Ref) -> None:
    mechanism = editor.document.committed
    driver: Driver = part(mechanism, ref)
    stroke = 30.0 if driver.turns else float(f"{span(mechanism) / 20:.1g}")
    phases = driver.motion or (Phase(1.0, stroke, "cycloidal"), Phase(0.5), Phase(1.0, -stroke, "cycloidal"))
    title, unit = tr("Motion of “{name}”", name=ref.name), mechanism.coordinate(ref.name).unit
    apply = partial(driving.set_motion, mechanism, ref.name)
    edit_phases(editor.window, editor.context, title, phases, TIME.unit, unit, apply)


def _range_rows(mechanism: Mechanism, ref: Ref, driver: Driver) -> Iterator[Row]:
    drawn, usual = mechanism.drawn_coordinate(driver), 90.0 if driver.turns else float(f"{span(mechanism) / 4:.1g}")

    def edit(index: int, value: float) -> Mechanism:
        ends = driver.range or (min(drawn, value - usual), max(drawn, value + usual))
        return amend(mechanism, ref, range=with_item(ends, index, value))

    yield Subheading(tr("Range of the motion"))
    for index, label in enumerate((tr("Start of the range"), tr("End of the range"))):
        value, unit = driver.range[index] if driver.range else None, mechanism.coordinate(ref.name).unit
        yield Number(label, value, unit, partial(edit, index), lambda: amend(mechanism, ref, range=None))


def load_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A force, a moment, or both."""
    load: Load = part(mechanism, ref)
    if load.resists:
        yield from _resistance_rows(editor, mechanism, ref)
        return
    force = complex(*load.force or ())

    def push(new: complex) -> Mechanism:
        return amend(mechanism, ref, force=as_xy(new), point=own_point(mechanism, load.link, load.point))

    def moved(link: str) -> Mechanism:
        return amend(mechanism, ref, link=link, point=load.point and own_point(mechanism, link, load.point))

    if not load.tabulated and (load.force is None or load.moment is None):
        yield Button(tr("Make it a resistance, against the motion"), lambda: put(mechanism, ref, as_resistance(load)))
    if load.force is not None:
        way = force / abs(force) if force else 1
        yield Number(tr("Force"), abs(force), phrase("N"), lambda size: push(size * way))
        angle = degrees(way) % 360
        yield Number(tr("Direction"), angle, "°", lambda to: push(cmath.rect(abs(force), math.radians(to))))
    clear = partial(amend, mechanism, ref, force=None)
    yield Number(tr("Force along x"), load.force and force.real, "N", lambda x: push(complex(x, force.imag)), clear)
    yield Number(tr("Force along y"), load.force and force.imag, "N", lambda y: push(complex(force.real, y)), clear)
    yield field_row(mechanism, ref, "moment", tr("Moment"), phrase("N·m"), optional=True)
    links = [name for name, link in mechanism.links.items() if link.points or name == load.link]
    yield Choice(tr("Link"), load.link, link_options(mechanism, links), moved)
    if load.point is not None:
        points = point_options(mechanism, load.link)
        yield Choice(tr("Its point"), load.point, points, lambda to: amend(mechanism, ref, point=to))
    opposing = load.when == "opposing"
    label = tr("Acts only against the motion")
    yield Switch(label, opposing, lambda on: amend(mechanism, ref, when="opposing" if on else "always"))
    if ref.name in (periods := load_periods(mechanism)):
        period = field_row(mechanism, ref, "period", tr("Period of the table"), "°", optional=True)
        yield replace(period, value=periods[ref.name], typed=load.period is not None)
    yield Button(tr("Table over the motion…"), partial(_edit_curve, editor, ref))


def _resistance_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    load: Load = part(mechanism, ref)
    (unit, size), back = value_unit(load), reversed_stroke(load)

    def value_row(key: str, label: str) -> Row:
        if isinstance(value := getattr(load, key), tuple):
            return Note(label, tr("by its diagram"))
        return Number(label, tidy(value / size), unit, lambda to: amend(mechanism, ref, **{key: to * size}))

    yield value_row("working", tr("Working stroke ({way})", way=way_text(load)))
    yield value_row("returning", tr("Return stroke ({way})", way=way_text(back)))
    yield Button(tr("Let the working stroke go {way}", way=way_text(back)), lambda: put(mechanism, ref, back))
    yield Button(tr("Diagram or pressure over the stroke…"), partial(_edit_curve, editor, ref))
    if load.point is not None:
        yield field_row(mechanism, ref, "toward", tr("Direction of the working stroke"), "°")
        points = point_options(mechanism, load.link)
        yield Choice(tr("Its point"), load.point, points, lambda to: amend(mechanism, ref, point=to))


def _edit_curve(editor: Editor, ref: Ref) -> None:
    from mechsim.gui.dynamics.tables import edit_load_table, edit_motor

    edit = edit_motor if ref.table == "drivers" else edit_load_table
    edit(editor.window, editor.context, ref.name)
