"""What can be typed over the canvas: for each kind, how it is explained, read and applied."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from mechsim.core.numbers import number, signed
from mechsim.core.quantities import parse
from mechsim.core.rich_text import point_symbol
from mechsim.core.translation import phrase, tr
from mechsim.editing.guides import Offset, offset, offsets_of, place_guide, side_of
from mechsim.editing.places import Place, places_of, reach_of, set_place
from mechsim.editing.shapes import Dimension, dimensions_of
from mechsim.editing.typed import read_typed
from mechsim.editing.values import amend
from mechsim.model import FRAME, Mechanism, Ref

# A guide whose normal is this near to an axis is spoken of as level or upright.
_SQUARE = 0.99


class Speed(NamedTuple):
    """The speed of a turning `driver`."""

    driver: str


DimensionKey = Dimension | Offset | Speed
_Places = Mapping[str, complex]


@dataclass(frozen=True)
class Measure(ABC):
    """Something of `mechanism` that can be typed. `label` names the edit."""

    mechanism: Mechanism
    label: ClassVar[str]

    @property
    def unit(self) -> str:
        """The unit of a bare number."""
        return self.mechanism.unit

    @property
    def link(self) -> str:
        """The link that is meant to change."""
        return FRAME

    @abstractmethod
    def value(self) -> str:
        """The present value, as it would be typed."""

    @abstractmethod
    def prompt(self) -> str:
        """What may be typed, and from what it is measured."""

    @abstractmethod
    def echo(self, text: str) -> str:
        """How `text` is understood. Raises an `InputError` if it is not."""

    @abstractmethod
    def edit(self, text: str) -> Mechanism:
        """The mechanism with `text` as the value."""

    @abstractmethod
    def arrow(self, shown: _Places) -> tuple[complex, complex]:
        """From where to where it is measured, with the points at the places `shown`."""


@dataclass(frozen=True)
class PlaceMeasure(Measure):
    """A length, or the place of a point from another."""

    key: Place
    label = phrase("Length")

    @property
    def link(self) -> str:
        return self.key.link

    def value(self) -> str:
        reach = reach_of(self.mechanism, self.key)
        return number(abs(reach), 6) if self.key.datum else f"{number(reach.real, 6)}; {number(reach.imag, 6)}"

    def prompt(self) -> str:
        return tr("{place}: type a length, or x; y, or length < angle", place=self._title())

    def echo(self, text: str) -> str:
        typed, unit = read_typed(text, self.unit), tr(self.unit)
        if typed.xy is not None:
            return f"{self._title()}: x = {signed(typed.xy.real, 6)} {unit}, y = {signed(typed.xy.imag, 6)} {unit}"
        length = [] if typed.length is None else [f"{signed(typed.length, 6)} {unit}"]
        angle = [] if typed.angle is None else [f"{signed(typed.angle, 6)}°"]
        return f"{self._title()}: {', '.join(length + angle)}"

    def edit(self, text: str) -> Mechanism:
        return set_place(self.mechanism, self.key, read_typed(text, self.unit))

    def arrow(self, shown: _Places) -> tuple[complex, complex]:
        return 0j if self.key.datum is None else shown[self.key.datum], shown[self.key.point]

    def _title(self) -> str:
        point = point_symbol(self.key.point)
        if self.key.datum is None:
            return tr("{point} from the origin", point=point)
        return tr("{point} from {datum}", point=point, datum=point_symbol(self.key.datum))


@dataclass(frozen=True)
class GuideMeasure(Measure):
    """The place and direction of a fixed guide."""

    key: Offset
    label = phrase("Offset")

    def value(self) -> str:
        return number(abs(offset(self.mechanism, *self.key)), 6)

    def prompt(self) -> str:
        return tr("{place}: type a distance, or distance < direction", place=self._title(self._side()))

    def echo(self, text: str) -> str:
        typed, unit = read_typed(text, self.unit), tr(self.unit)
        if typed.xy is not None:
            place = f"x = {signed(typed.xy.real, 6)} {unit}, y = {signed(typed.xy.imag, 6)} {unit}"
            return tr("Guide through {place} from {point}", place=place, point=point_symbol(self.key.point))
        length = [] if typed.length is None else [f"{number(abs(typed.length), 6)} {unit}"]
        if typed.angle is not None:
            return f"{self._title(0j)}: {', '.join([*length, f'{signed(typed.angle, 6)}°'])}"
        return f"{self._title(self._side() * (-1 if (typed.length or 0) < 0 else 1))}: {length[0]}"

    def edit(self, text: str) -> Mechanism:
        return place_guide(self.mechanism, self.key, read_typed(text, self.unit))

    def arrow(self, shown: _Places) -> tuple[complex, complex]:
        start = shown[self.key.point]
        return start, start + self._side() * abs(offset(self.mechanism, *self.key))

    def _side(self) -> complex:
        return side_of(self.mechanism, self.key)

    def _title(self, side: complex) -> str:
        if abs(side.imag) > _SQUARE:
            text = phrase("Guide above {point}") if side.imag > 0 else phrase("Guide below {point}")
        elif abs(side.real) > _SQUARE:
            text = phrase("Guide right of {point}") if side.real > 0 else phrase("Guide left of {point}")
        else:
            text = phrase("Guide from {point}")
        return tr(text, point=point_symbol(self.key.point))


@dataclass(frozen=True)
class SpeedMeasure(Measure):
    """A motor's speed and sense."""

    key: Speed
    label = phrase("Speed")

    @property
    def unit(self) -> str:
        return "rpm"

    def value(self) -> str:
        return number(abs(self._present), 6)

    def prompt(self) -> str:
        return tr("Type the speed: with − for clockwise, with + for counterclockwise")

    def echo(self, text: str) -> str:
        rpm = self._read(text)
        sense = phrase("{speed} rpm, clockwise") if rpm < 0 else phrase("{speed} rpm, counterclockwise")
        return tr(sense, speed=number(abs(rpm), 6))

    def edit(self, text: str) -> Mechanism:
        return amend(self.mechanism, Ref("drivers", self.key.driver), rpm=self._read(text))

    def arrow(self, shown: _Places) -> tuple[complex, complex]:
        pivot = shown[str(self.mechanism.drivers[self.key.driver].pivot)]
        return pivot, pivot

    @property
    def _present(self) -> float:
        return self.mechanism.drivers[self.key.driver].rpm or 0.0

    def _read(self, text: str) -> float:
        """A speed with no sign keeps the present sense."""
        rpm = parse(text, self.unit)
        return -rpm if self._present < 0 < rpm and not text.strip().startswith("+") else rpm


def measures_of(mechanism: Mechanism, key: DimensionKey) -> list[Measure]:
    """The measure of a dimension, and then the same thing measured from other points."""
    if isinstance(key, Speed):
        return [SpeedMeasure(mechanism, key)]
    if isinstance(key, Offset):
        pivots = dict.fromkeys([key.point, *mechanism.links[FRAME].points])
        return [GuideMeasure(mechanism, Offset(key.pair, pivot)) for pivot in pivots]
    datum, point = sorted(key.ends, key=mechanism.links[key.link].points.index)
    places = dict.fromkeys([Place(key.link, datum, point), *places_of(mechanism, point)])
    return [PlaceMeasure(mechanism, place) for place in places]


def measures_at(mechanism: Mechanism, ref: Ref) -> list[Measure]:
    """What may be typed for the part `ref`, the likeliest first."""
    if ref.table == "points":
        return [PlaceMeasure(mechanism, place) for place in places_of(mechanism, ref.name)]
    offsets = offsets_of(mechanism)
    keys: list[DimensionKey] = [key for key in offsets if mechanism.pairs[key.pair] == ref]
    if ref.table in ("links", "drivers"):
        link = ref.name if ref.table == "links" else mechanism.driven(mechanism.drivers[ref.name])[0]
        keys = [*dimensions_of(mechanism, link), *(key for key in offsets if mechanism.guided[key.pair].link == link)]
    if ref.table == "drivers" and mechanism.drivers[ref.name].turns:
        # A crank that has its length already is waiting for its speed.
        keys.insert(0 if mechanism.links[link].lengths else len(keys), Speed(ref.name))
    if len(keys) == 1:
        return measures_of(mechanism, keys[0])
    return [measures_of(mechanism, key)[0] for key in keys]
