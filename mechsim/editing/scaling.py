"""Changing every length at once: another unit, or another size."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.core.units import LENGTH_UNITS
from mechsim.editing.values import as_xy, tidy
from mechsim.model import Cam, Load, Mechanism
from mechsim.model.fields import Drawn, Length, declared
from mechsim.model.mechanism import TABLES
from mechsim.model.parts import Phase


def in_unit(mechanism: Mechanism, unit: Any) -> Mechanism:
    """The same mechanism, with its lengths in another of `UNITS`."""
    if unit == mechanism.unit:
        return mechanism
    return replace(scaled(mechanism, mechanism.metres / LENGTH_UNITS[unit]), unit=unit)


def scaled(mechanism: Mechanism, factor: float) -> Mechanism:
    """`mechanism` enlarged about the origin: every value that is in its unit is multiplied by `factor`."""
    if not factor > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=factor))

    def times(value: Any) -> Any:
        if isinstance(value, Phase):
            return replace(value, by=times(value.by))
        if isinstance(value, Mapping):
            return {key: times(item) for key, item in value.items()}
        if isinstance(value, tuple | list):
            return tuple(
                (times(item[0]), *item[1:]) if isinstance(item, tuple | list) else times(item) for item in value
            )
        return value and tidy(value * factor)

    def enlarged(name: str, part: Any) -> Any:
        linear = is_linear(mechanism, name, part)
        keys = [key for key, length in declared(part, Length).items() if linear or not length.if_linear]
        changes = {key: times(getattr(part, key)) for key in keys}
        changes |= {key: tuple(map(times, getattr(part, key))) for key in declared(part, Drawn)}
        return replace(part, **changes) if changes else part

    tables: dict[str, Any] = {
        table: {name: enlarged(name, part) for name, part in getattr(mechanism, table).items()} for table in TABLES
    }
    tables |= {"points": times(mechanism.points), "picture": mechanism.picture and enlarged("", mechanism.picture)}
    return replace(mechanism, **tables)


def is_linear(mechanism: Mechanism, name: str, part: object) -> bool:
    """Whether the coordinate of a part is a travel: a driver's own, a cam's follower's, or that of a load's tables."""
    if isinstance(part, Cam):
        mount = mechanism.mount(part)
        return mount is not None and mount.pair.table == "sliders"
    return not mechanism.coordinate(mechanism.axis(part) if isinstance(part, Load) else name).angular


def scale_picture(mechanism: Mechanism, first: complex, second: complex, distance: float) -> Mechanism:
    """Resize the picture about `first`, so that what it shows at `second` comes `distance` away."""
    if not distance > 0:
        raise InputError(tr("A length must be more than zero, but this one is {value:g}.", value=distance))
    assert mechanism.picture is not None
    picture, factor = mechanism.picture, distance / abs(second - first)
    origin = first + (complex(*picture.origin) - first) * factor
    return replace(mechanism, picture=replace(picture, origin=as_xy(origin), width=tidy(picture.width * factor)))
