"""What an input of a saved sheet may follow: a figure of the mechanism's cycle, or a result of another sheet."""

import math
from typing import NamedTuple

from mechsim.analysis import Analysis
from mechsim.core.errors import MechsimError, NotApplicableError
from mechsim.core.numbers import number
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import phrase, tr
from mechsim.core.units import UNITS
from mechsim.dynamics.cycle_loads import DriverLoads, HingeLoads, driver_loads, hinge_loads
from mechsim.model import Mechanism
from mechsim.sizing.errors import SheetError
from mechsim.sizing.labels import say


class Offer(NamedTuple):
    """A figure that a part of the mechanism offers: its label, its unit in sheets, and its field in the duty."""

    label: str
    unit: str
    field: str


_HINGE = {
    "peak_force": Offer(phrase("Peak reaction"), "N", "peak"),
    "mean_force": Offer(phrase("Mean reaction"), "N", "mean"),
    "equivalent_force": Offer(phrase("Reaction for a bearing's life"), "N", "cubic_mean"),
    "speed": Offer(phrase("Mean relative speed"), "rpm", "speed"),
}
_POWERS = {
    "mean_power": Offer(phrase("Mean power"), "kW", "mean_power"),
    "peak_power": Offer(phrase("Peak power"), "kW", "peak_power"),
    "output_power": Offer(phrase("Mean power given out"), "kW", "output_power"),
}
_TURNING = _POWERS | {
    "speed": Offer(phrase("Speed of rotation"), "rpm", "speed"),
    "peak_torque": Offer(phrase("Peak torque"), "N·m", "peak_torque"),
    "mean_torque": Offer(phrase("Mean torque"), "N·m", "mean_torque"),
    "rms_torque": Offer(phrase("Root mean square torque"), "N·m", "rms_torque"),
}
_SLIDING = _POWERS | {
    "speed": Offer(phrase("Sliding speed"), "m/s", "speed"),
    "peak_force": Offer(phrase("Peak force"), "N", "peak_torque"),
}
# Loads below this, in SI units, are rounding.
_NOTHING = 1e-6


class Source(NamedTuple):
    """The `quantity` of the hinge, driver or sheet `name`. In the file it is ``table.name:quantity``."""

    table: str
    name: str
    quantity: str

    def __str__(self) -> str:
        return f"{self.table}.{self.name}:{self.quantity}"

    @classmethod
    def read(cls, text: str) -> "Source | None":
        """The source that `text` spells, if it spells one."""
        table, _, rest = text.partition(".")
        name, _, quantity = rest.rpartition(":")
        return cls(table, name, quantity) if table in ("hinges", "drivers", "sheets") and name and quantity else None

    @property
    def owner(self) -> str:
        """Whose figure it is, in words."""
        texts = {"hinges": tr("the hinge “{name}”"), "drivers": tr("the driver “{name}”")}
        return texts.get(self.table, tr("the sheet “{name}”")).format(name=shorten(self.name))


def hinges(mechanism: Mechanism) -> list[str]:
    """The points at which links turn on each other."""
    return [point for point, links in mechanism.holders.items() if len(links) > 1]


def offers(mechanism: Mechanism, table: str, name: str) -> dict[str, Offer]:
    """The figures of the hinge or driver `name`. Raises `SheetError` if there is no such part."""
    if table == "drivers":
        if name not in mechanism.drivers:
            raise SheetError(tr("There is no driver “{name}”.", name=shorten(name)) + suggest(name, mechanism.drivers))
        return _TURNING if mechanism.drivers[name].turns else _SLIDING
    if len(mechanism.holders.get(name, ())) < 2:
        raise SheetError(tr("There is no hinge “{name}”.", name=shorten(name)) + suggest(name, hinges(mechanism)))
    return _HINGE


def measure(analysis: Analysis, source: Source) -> tuple[float, str]:
    """The value and unit of a `source` in the mechanism, over its cycle at the drivers' steady speeds."""
    known = offers(analysis.mechanism, source.table, source.name)
    if source.quantity not in known:
        message = tr("“{typed}” is none of these: {options}.", typed=shorten(source.quantity), options=", ".join(known))
        raise SheetError(message)
    offer = known[source.quantity]
    if source.table == "drivers" and offer.field == "speed":
        return abs(analysis.mechanism.speed(source.name)) / UNITS[offer.unit].size, offer.unit
    loads = (hinge_loads if source.table == "hinges" else driver_loads)(analysis.cycle_forces(None), source.name)
    value: float = getattr(loads, offer.field)
    if not math.isfinite(value):
        raise NotApplicableError(tr("The cycle gives no finite value of “{quantity}”.", quantity=say(offer.label)))
    if value < _NOTHING and offer.field != "speed":
        raise NotApplicableError(_why_nothing(loads, offer))
    return value / UNITS[offer.unit].size, offer.unit


def is_engine(analysis: Analysis, driver: str) -> bool:
    """Whether the mechanism gives power out through `driver`, as far as that can be told."""
    try:
        return driver_loads(analysis.cycle_forces(None), driver).output_power > _NOTHING
    except MechsimError:
        return False


def _why_nothing(loads: HingeLoads | DriverLoads, offer: Offer) -> str:
    if isinstance(loads, DriverLoads):
        if loads.output_power > _NOTHING:
            return tr(
                "The mechanism is an engine: it gives out {power} kW here, and needs no motor. "
                "To size what it drives, follow “output_power”.",
                power=number(loads.output_power / UNITS["kW"].size),
            )
        if offer.field == "output_power" and loads.mean_power > _NOTHING:
            return tr("The mechanism takes power from this driver, and gives none out. Follow “mean_power”.")
        if offer.field in ("mean_power", "mean_torque", "output_power"):
            return tr("The driver does no net work over a cycle. Add a working load or friction.")
    return tr("Nothing loads it. Give the links masses, or add a load.")
