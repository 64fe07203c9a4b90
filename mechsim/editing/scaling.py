"""Changing every length at once: another unit, or another size."""

from dataclasses import replace
from typing import Any

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.values import as_xy, table_axis, tidy
from mechsim.model import UNITS, Driver, Load, Mechanism


def in_unit(mechanism: Mechanism, unit: Any) -> Mechanism:
    """The same mechanism, with its lengths in another of `UNITS`."""
    if unit == mechanism.unit:
        return mechanism
    return replace(scaled(mechanism, mechanism.metres / UNITS[unit]), unit=unit)


def scaled(mechanism: Mechanism, factor: float) -> Mechanism:
    """`mechanism` enlarged about the origin: every value that is in its unit is multiplied by `factor`."""
    if not factor > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=factor))

    def times(value: float) -> float:
        return tidy(value * factor)

    def driver_of(driver: Driver) -> Driver:
        if driver.turns:
            return driver
        ends = driver.range and (times(driver.range[0]), times(driver.range[1]))
        return replace(driver, speed=times(driver.speed or 0.0), range=ends)

    def load_of(load: Load) -> Load:
        axis = table_axis(mechanism, load)
        if axis is None or (axis.table == "drivers" and mechanism.drivers[axis.name].turns):
            return load
        table, back = (tuple((times(at), share) for at, share in rows) for rows in (load.table, load.return_table))
        return replace(load, table=table, return_table=back)

    picture = mechanism.picture
    return replace(
        mechanism,
        points={name: (times(x), times(y)) for name, (x, y) in mechanism.points.items()},
        links={
            name: replace(link, lengths={ends: times(length) for ends, length in link.lengths.items()})
            for name, link in mechanism.links.items()
        },
        hinges={name: replace(hinge, radius=times(hinge.radius)) for name, hinge in mechanism.hinges.items()},
        drivers={name: driver_of(driver) for name, driver in mechanism.drivers.items()},
        loads={name: load_of(load) for name, load in mechanism.loads.items()},
        springs={name: replace(one, free_length=times(one.free_length)) for name, one in mechanism.springs.items()},
        picture=picture
        and replace(picture, origin=as_xy(complex(*picture.origin) * factor), width=times(picture.width)),
    )


def scale_picture(mechanism: Mechanism, first: complex, second: complex, distance: float) -> Mechanism:
    """Resize the picture about `first`, so that what it shows at `second` comes `distance` away."""
    if not distance > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=distance))
    assert mechanism.picture is not None
    picture, factor = mechanism.picture, distance / abs(second - first)
    origin = first + (complex(*picture.origin) - first) * factor
    return replace(mechanism, picture=replace(picture, origin=as_xy(origin), width=tidy(picture.width * factor)))
