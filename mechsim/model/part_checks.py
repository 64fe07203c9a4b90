"""Checks on the parts that act between links: what their fields declare, and what drivers and loads need."""

import math

from mechsim.core import limits
from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.model import rules
from mechsim.model.dimensions import check_apart
from mechsim.model.fields import NotNegative, Refers, declared, held_points
from mechsim.model.mechanism import TABLES, Mechanism
from mechsim.model.parts import FRAME, Driver, Load
from mechsim.model.rules import Place

_LONGEST_PERIOD = 360 * limits.TURNS
_UNKNOWN = {
    "links": phrase("There is no link “{name}”."),
    "sliders": phrase("There is no slider “{name}”."),
    "drivers": phrase("There is no driver or slider “{name}”."),
}


def check_parts(mechanism: Mechanism, least: float) -> None:
    """Check every part of a mechanism whose points and links are sound. Points within `least` coincide."""
    for table in TABLES:
        if table not in ("points", "links"):
            for name, part in getattr(mechanism, table).items():
                _check_declared(mechanism, part, (table, name))
    for name in mechanism.hinges:
        rules.known_point(mechanism, name, ("hinges", name))
    for name, driver in mechanism.drivers.items():
        _check_driver(mechanism, driver, least, ("drivers", name))
    for name, load in mechanism.loads.items():
        (_check_resistance if load.resists else _check_load)(load, ("loads", name))
        check_period(mechanism, load, ("loads", name, "period"))
    for name, slider in mechanism.sliders.items():
        if slider.length is not None:
            rules.positive(slider.length, ("sliders", name, "length"))
        if slider.curved or slider.closed:
            message = tr("A slider's guide is straight. For a curved one, use a pin in a slot.")
            raise ModelError(message, ("sliders", name))
    for name, slot in mechanism.slots.items():
        if slot.closed and not slot.path:
            raise ModelError(tr("Only a slot with a “path” can be “closed”."), ("slots", name, "closed"))
        if slot.length is not None:
            message = tr("A pin in a slot bears at one place, so it has no “length”. Remove it, or use a slider.")
            raise ModelError(message, ("slots", name, "length"))


def _check_declared(mechanism: Mechanism, part: object, place: Place) -> None:
    """What the fields of `part` declare of themselves."""
    links: list[str] = []
    for key, refers in declared(part, Refers).items():
        value, here = getattr(part, key), (*place, key)
        if value is None and getattr(type(part), key, "required") is None:
            continue
        if refers.two:
            rules.two(value, here)
        if "slots" in refers.tables and value in mechanism.slots and mechanism.slots[value].curved:
            message = tr(
                "The slot “{name}” is curved, so it has no travel to drive or to read a table against. "
                "Use a link's angle or a straight guide.",
                name=shorten(value),
            )
            if not (isinstance(part, Load) and value in mechanism.drivers):
                raise ModelError(message, here)
        if refers.held_by:
            for link, point in held_points(part, key):
                rules.held(mechanism, link, point, here)
            continue
        for name in value if refers.two else [value]:
            if mechanism.find(name, refers.tables) is None:
                known = [other for table in refers.tables for other in getattr(mechanism, table)]
                raise ModelError(tr(_UNKNOWN[refers.tables[0]], name=shorten(name)) + rules.offer(name, known), here)
            if refers.tables == ("links",) and not isinstance(part, Driver):
                if name in links:
                    message = tr("Two different links are needed here, but both are “{link}”.", link=shorten(name))
                    raise ModelError(message, here, links=[name])
                links.append(name)
    for key in declared(part, NotNegative):
        rules.not_negative(getattr(part, key), (*place, key))


def _check_driver(mechanism: Mechanism, driver: Driver, least: float, place: Place) -> None:
    if driver.slider is None:
        _check_motor(mechanism, driver, least, place)
    else:
        rules.exclude(driver, "slider", ("link", "pivot", "rpm") + ("base",) * (driver.base != FRAME), place)
        _check_speed(driver.speed, (*place, "speed"))
    if driver.range is not None:
        rules.two_numbers(driver.range, (*place, "range"))
        if driver.range[0] == driver.range[1]:
            raise ModelError(tr("The two ends of the range must differ."), (*place, "range"))
    if driver.torque is not None:
        rules.number(driver.torque, (*place, "torque"))
    if len(driver.curve):
        rules.exclude(driver, "curve", ("torque",), place)
        rules.curve(driver.curve, (*place, "curve"))


def _check_motor(mechanism: Mechanism, driver: Driver, least: float, place: Place) -> None:
    if driver.link is None or driver.pivot is None or driver.speed is not None:
        message = tr("A driver takes either link, pivot and rpm, or slider and speed.")
        raise ModelError(message, place if driver.speed is None else (*place, "speed"))
    if driver.link == driver.base:
        message = tr("A driver cannot turn “{link}” relative to itself.", link=shorten(driver.link))
        raise ModelError(message, (*place, "link"), links=[driver.link])
    _check_speed(driver.rpm, (*place, "rpm"))
    if (arm := mechanism.arm(driver)) is not None:
        fault = tr("The driver's angle is measured to the link's first other point, and has no direction.")
        check_apart(mechanism, driver.link, (driver.pivot, arm), least, fault, (*place, "pivot"))


def _check_speed(speed: float | None, place: Place) -> None:
    if speed is None:
        raise ModelError(tr("The key “{key}” is missing.", key=place[-1]), place[:-1])
    rules.number(speed, place)
    if 0 < abs(speed) < rules.SMALLEST:
        raise ModelError(tr("The speed is too small to compute with. Write 0 for a driver that stands still."), place)


def _check_load(load: Load, place: Place) -> None:
    if (load.force is None and load.moment is None) or (load.force is not None and load.point is None):
        raise ModelError(tr("A load takes a point with force = [fx, fy], or a moment, or a “working” value."), place)
    for key in ("returning", "toward", "clockwise", "bore", "one_side"):
        if getattr(load, key):
            raise ModelError(tr("Only a resistance has “{key}”. Add its “working” value.", key=key), (*place, key))
    if load.force is not None:
        rules.two_numbers(load.force, (*place, "force"))
    if load.moment is not None:
        rules.number(load.moment, (*place, "moment"))
    rules.one_of(load.when, ("always", "opposing"), (*place, "when"))
    rules.curve(load.table, (*place, "table"))
    rules.curve(load.return_table, (*place, "return_table"))


def _check_resistance(load: Load, place: Place) -> None:
    others = ("force", "moment", "against", "period", *(key for key in ("table", "return_table") if getattr(load, key)))
    rules.exclude(load, "working", others + ("when",) * (load.when != "always"), place)
    rules.number(load.toward, (*place, "toward"))
    if load.point is None and (load.toward or load.bore is not None):
        raise ModelError(tr("A resisting force needs the “point” that it acts at."), place)
    if load.point is not None and load.clockwise:
        raise ModelError(tr("A resisting force takes “toward”, and only a moment “clockwise”."), (*place, "clockwise"))
    if load.bore is not None:
        rules.positive(load.bore, (*place, "bore"))
    elif load.one_side:
        raise ModelError(tr("A pressure on one side of a piston needs its “bore”."), (*place, "one_side"))
    for key in ("working", "returning"):
        values = getattr(load, key)
        if not isinstance(values, tuple | list):
            rules.number(values, (*place, key))
            continue
        rules.curve(tuple(values), (*place, key))
        if not values or not all(0 <= share <= 1 for share, _ in values):
            raise ModelError(tr("The first column is the share of the stroke, from 0 to 1."), (*place, key))


def check_period(mechanism: Mechanism, load: Load, place: Place) -> None:
    """Any `period` of `load` belongs to tables against an angle, and holds their rows."""
    if load.period is None:
        return
    rules.number(load.period, place)
    if not (load.tabulated and mechanism.coordinate(mechanism.axis(load)).angular):
        raise ModelError(tr("Only a load with a table against an angle has a “period”."), place)
    if not rules.SMALLEST <= load.period <= _LONGEST_PERIOD:
        raise ModelError(tr("The period must be more than 0° and at most {most}°.", most=_LONGEST_PERIOD), place)
    span = max(abs(rows[-1][0] - rows[0][0]) for rows in (load.table, load.return_table) if len(rows))
    if span > load.period and not math.isclose(span, load.period):
        message = tr(
            "The period of {period:g}° is shorter than the table, whose rows span {span:g}°.",
            period=load.period,
            span=span,
        )
        raise ModelError(message, place)
