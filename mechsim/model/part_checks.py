"""Checks on the parts that act between links: pairs, drivers, loads, springs and dampers."""

from mechsim.core.errors import ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.model import rules
from mechsim.model.dimensions import check_apart
from mechsim.model.mechanism import Mechanism
from mechsim.model.parts import FRAME, Driver, Gear, Load, Slider
from mechsim.model.rules import Place

_MOST_TEETH = 1_000_000


def check_parts(mechanism: Mechanism, least: float) -> None:
    """Check every part of a mechanism whose points and links are sound. Points within `least` coincide."""
    for table, pairs in (("sliders", mechanism.sliders), ("slots", mechanism.slots)):
        for name, pair in pairs.items():
            _check_slider(mechanism, pair, least, (table, name))
    for name, gear in mechanism.gears.items():
        _check_gear(mechanism, gear, least, ("gears", name))
    for name, hinge in mechanism.hinges.items():
        rules.known_point(mechanism, name, ("hinges", name))
        rules.not_negative(hinge.radius, ("hinges", name, "radius"))
        rules.not_negative(hinge.friction, ("hinges", name, "friction"))
    for name, driver in mechanism.drivers.items():
        _check_driver(mechanism, driver, least, ("drivers", name))
    for name, load in mechanism.loads.items():
        _check_load(mechanism, load, ("loads", name))
    for name, spring in mechanism.springs.items():
        _check_ends(mechanism, spring.links, spring.points, ("springs", name, "points"))
        rules.not_negative(spring.stiffness, ("springs", name, "stiffness"))
        rules.not_negative(spring.free_length, ("springs", name, "free_length"))
    for name, damper in mechanism.dampers.items():
        _check_ends(mechanism, damper.links, damper.points, ("dampers", name, "points"))
        rules.not_negative(damper.damping, ("dampers", name, "damping"))


def _check_slider(mechanism: Mechanism, pair: Slider, least: float, place: Place) -> None:
    rules.known_link(mechanism, pair.link, (*place, "link"))
    rules.known_link(mechanism, pair.guide, (*place, "guide"))
    rules.different_links(pair.link, pair.guide, (*place, "guide"))
    rules.held(mechanism, pair.link, pair.point, (*place, "point"))
    rules.not_negative(pair.friction, (*place, "friction"))
    if pair.along is not None:
        _exclude(pair, "along", ("angle", "through"), place)
        rules.two(pair.along, (*place, "along"))
        for point in pair.along:
            rules.held(mechanism, pair.guide, point, (*place, "along"))
        if pair.along[0] == pair.along[1]:
            raise ModelError(tr("A line needs two different points."), (*place, "along"), links=[pair.guide])
        check_apart(mechanism, pair.guide, pair.along, least, tr("The line has no direction."), (*place, "along"))
    elif pair.angle is None:
        raise ModelError(tr("The line is not given. Add along = [P, Q] or angle."), place)
    else:
        rules.number(pair.angle, (*place, "angle"))
        if pair.through is not None:
            rules.held(mechanism, pair.guide, pair.through, (*place, "through"))


def _check_gear(mechanism: Mechanism, gear: Gear, least: float, place: Place) -> None:
    centers, teeth = (*place, "centers"), (*place, "teeth")
    _check_ends(mechanism, gear.links, gear.centers, centers)
    if gear.centers[0] == gear.centers[1]:
        raise ModelError(tr("The wheels need two different centers."), centers, links=gear.links)
    if (carrier := mechanism.carrier(gear)) is None:
        message = tr(
            "The wheels have no carrier: no link holds both “{first}” and “{second}”. "
            "Add both centers to the frame, or to the link that carries the wheels.",
            first=shorten(gear.centers[0]),
            second=shorten(gear.centers[1]),
        )
        raise ModelError(message, centers, links=gear.links)
    check_apart(mechanism, carrier, gear.centers, least, tr("The wheels have no radius."), centers)
    rules.two_numbers(gear.teeth, teeth)
    if not all(1 <= count <= _MOST_TEETH and count == int(count) for count in gear.teeth):
        raise ModelError(tr("Numbers of teeth are whole numbers from 1 to {most}.", most=_MOST_TEETH), teeth)
    if gear.internal and gear.teeth[0] == gear.teeth[1]:
        raise ModelError(tr("In an internal mesh the ring needs more teeth than the wheel inside it."), teeth)
    rules.number(gear.pressure_angle, (*place, "pressure_angle"))
    if not 0 <= gear.pressure_angle < 90:
        raise ModelError(tr("The pressure angle must be at least 0° and less than 90°."), (*place, "pressure_angle"))


def _check_driver(mechanism: Mechanism, driver: Driver, least: float, place: Place) -> None:
    if driver.slider is None:
        _check_motor(mechanism, driver, least, place)
    else:
        _exclude(driver, "slider", ("link", "pivot", "rpm") + ("base",) * (driver.base != FRAME), place)
        if driver.slider not in mechanism.guided:
            message = tr("There is no slider “{name}”.", name=shorten(driver.slider))
            raise ModelError(message + rules.offer(driver.slider, mechanism.guided), (*place, "slider"))
        _check_speed(driver.speed, (*place, "speed"))
    if driver.range is not None:
        rules.two_numbers(driver.range, (*place, "range"))
        if driver.range[0] == driver.range[1]:
            raise ModelError(tr("The two ends of the range must differ."), (*place, "range"))
    if driver.torque is not None:
        rules.number(driver.torque, (*place, "torque"))
    if len(driver.curve):
        _exclude(driver, "curve", ("torque",), place)
        rules.curve(driver.curve, (*place, "curve"))


def _check_motor(mechanism: Mechanism, driver: Driver, least: float, place: Place) -> None:
    if driver.link is None or driver.pivot is None or driver.speed is not None:
        message = tr("A driver takes either link, pivot and rpm, or slider and speed.")
        raise ModelError(message, place if driver.speed is None else (*place, "speed"))
    rules.known_link(mechanism, driver.link, (*place, "link"))
    rules.known_link(mechanism, driver.base, (*place, "base"))
    if driver.link == driver.base:
        message = tr("A driver cannot turn “{link}” relative to itself.", link=shorten(driver.link))
        raise ModelError(message, (*place, "link"), links=[driver.link])
    rules.held(mechanism, driver.link, driver.pivot, (*place, "pivot"))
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


def _check_load(mechanism: Mechanism, load: Load, place: Place) -> None:
    rules.known_link(mechanism, load.link, (*place, "link"))
    if (load.force is None and load.moment is None) or (load.force is not None and load.point is None):
        raise ModelError(tr("A load takes a point with force = [fx, fy], or a moment."), place)
    if load.point is not None:
        rules.held(mechanism, load.link, load.point, (*place, "point"))
    if load.force is not None:
        rules.two_numbers(load.force, (*place, "force"))
    if load.moment is not None:
        rules.number(load.moment, (*place, "moment"))
    rules.one_of(load.when, ("always", "opposing"), (*place, "when"))
    if load.against is not None and load.against not in mechanism.drivers and load.against not in mechanism.guided:
        message = tr("There is no driver or slider “{name}”.", name=shorten(load.against))
        mend = rules.offer(load.against, [*mechanism.drivers, *mechanism.guided])
        raise ModelError(message + mend, (*place, "against"))
    rules.curve(load.table, (*place, "table"))
    rules.curve(load.return_table, (*place, "return_table"))


def _check_ends(mechanism: Mechanism, links: tuple[str, str], points: tuple[str, str], place: Place) -> None:
    """Two links, each holding its own one of the `points` at `place`."""
    links_place = (*place[:-1], "links")
    rules.two(links, links_place)
    rules.two(points, place)
    for link in links:
        rules.known_link(mechanism, link, links_place)
    rules.different_links(*links, links_place)
    for link, point in zip(links, points, strict=True):
        rules.held(mechanism, link, point, place)


def _exclude(part: object, key: str, others: tuple[str, ...], place: Place) -> None:
    """None of the keys `others` is given beside `key`."""
    for other in others:
        if getattr(part, other) is not None:
            message = tr("“{other}” does not go with “{key}”. Remove one of them.", other=other, key=key)
            raise ModelError(message, (*place, other))
