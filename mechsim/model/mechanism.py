"""The immutable description of a mechanism."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Literal, NamedTuple

from mechsim.core.translation import phrase, tr
from mechsim.core.units import LENGTH_UNITS
from mechsim.model.coordinates import ANGLE, Coordinate, travel
from mechsim.model.fields import Parts, declared
from mechsim.model.frozen import FrozenMap, freeze
from mechsim.model.parts import (
    FRAME,
    XY,
    Cam,
    Damper,
    Driver,
    Gear,
    Geneva,
    Hinge,
    Link,
    Load,
    Picture,
    Rack,
    SavedSheet,
    Slider,
    Spring,
    View,
)
from mechsim.model.ref import Ref


class Mount(NamedTuple):
    """The `carrier` that a cam turns on, and the slider or hinge, `pair`, that joins the follower to it."""

    carrier: str
    pair: Ref


@dataclass(frozen=True)
class Mechanism:
    """One drawn pose of a mechanism: named points, and rigid links that hold them.

    The fields are the keys and tables of the file, with lengths in `unit` and angles in degrees.
    The value never changes; make a changed copy with `dataclasses.replace`.

    >>> import mechsim
    >>> mechsim.load("crank-rocker").links["crank"].points
    ('O1', 'A')
    """

    name: str = ""
    description: str = ""
    unit: Literal["m", "cm", "mm", "in"] = "m"
    gravity: float = 0.0
    trace: tuple[str, ...] = ()
    output: str | None = None
    points: Annotated[Mapping[str, XY], Parts(phrase("Point {name}"))] = field(default_factory=dict)
    links: Annotated[Mapping[str, Link], Parts(phrase("Link {name}"))] = field(
        default_factory=lambda: {FRAME: Link(())}
    )
    sliders: Annotated[Mapping[str, Slider], Parts(phrase("Slider “{name}”"), True)] = field(default_factory=dict)
    slots: Annotated[Mapping[str, Slider], Parts(phrase("Slot “{name}”"), True)] = field(default_factory=dict)
    gears: Annotated[Mapping[str, Gear], Parts(phrase("Gear pair “{name}”"), True)] = field(default_factory=dict)
    # By keyword only, so that the fields of the first release keep their places.
    racks: Annotated[Mapping[str, Rack], Parts(phrase("Rack “{name}”"), True)] = field(
        default_factory=dict, kw_only=True
    )
    cams: Annotated[Mapping[str, Cam], Parts(phrase("Cam “{name}”"), True)] = field(default_factory=dict, kw_only=True)
    genevas: Annotated[Mapping[str, Geneva], Parts(phrase("Geneva drive “{name}”"), True)] = field(
        default_factory=dict, kw_only=True
    )
    hinges: Annotated[Mapping[str, Hinge], Parts()] = field(default_factory=dict)
    drivers: Annotated[Mapping[str, Driver], Parts(phrase("Driver “{name}”"))] = field(default_factory=dict)
    loads: Annotated[Mapping[str, Load], Parts(phrase("Load “{name}”"))] = field(default_factory=dict)
    springs: Annotated[Mapping[str, Spring], Parts(phrase("Spring “{name}”"))] = field(default_factory=dict)
    dampers: Annotated[Mapping[str, Damper], Parts(phrase("Damper “{name}”"))] = field(default_factory=dict)
    picture: Picture | None = None
    sheets: Annotated[Mapping[str, SavedSheet], Parts()] = field(default_factory=dict)
    start: str | float = field(default="working", kw_only=True)
    view: View | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        freeze(self, *TABLES)

    @property
    def metres(self) -> float:
        """The length of the mechanism's unit, in metres."""
        return LENGTH_UNITS[self.unit]

    @cached_property
    def holders(self) -> Mapping[str, tuple[str, ...]]:
        """The links that hold each point. Two or more make the point a hinge."""
        found: dict[str, list[str]] = {point: [] for point in self.points}
        for name, link in self.links.items():
            for point in link.points:
                found[point].append(name)
        return FrozenMap({point: tuple(links) for point, links in found.items()})

    @cached_property
    def numbers(self) -> Mapping[str, int]:
        """The number of each link on drawings: 0 for the frame, then the order of listing.

        Links that are all named by numbers keep those.
        """
        moving = [name for name in self.links if name != FRAME]
        if all(name.isascii() and name.isdigit() and name[0] != "0" and len(name) < 6 for name in moving):
            return FrozenMap({FRAME: 0} | {name: int(name) for name in moving})
        return FrozenMap({name: number for number, name in enumerate([FRAME, *moving])})

    @cached_property
    def guided(self) -> Mapping[str, Slider]:
        """Sliders and straight slots together: every pair with a line."""
        return FrozenMap({**self.sliders, **{name: slot for name, slot in self.slots.items() if not slot.curved}})

    @cached_property
    def pairs(self) -> Mapping[str, Ref]:
        """Every pair by its name: the hinges, which are points, and then each table of pairs."""
        hinges = {point: Ref("points", point) for point, links in self.holders.items() if len(links) > 1}
        return FrozenMap(hinges | {name: Ref(table, name) for table in PAIR_TABLES for name in getattr(self, table)})

    def find(self, name: str, tables: Iterable[str]) -> Ref | None:
        """The part `name` in the first of `tables` that has one."""
        return next((Ref(table, name) for table in tables if name in getattr(self, table)), None)

    def mount(self, cam: Cam) -> Mount | None:
        """How the follower of `cam` is joined to a link that the cam turns on, if it is."""
        follower = cam.links[1]
        for carrier in (link for link in self.holders[cam.center] if link not in cam.links):
            for name, slider in self.sliders.items():
                if {slider.link, slider.guide} == {follower, carrier}:
                    return Mount(carrier, Ref("sliders", name))
            for point in self.links[follower].points:
                if carrier in self.holders[point] and point not in (cam.center, cam.point):
                    return Mount(carrier, Ref("points", point))
        return None

    def coordinate(self, name: str | None = None) -> Coordinate:
        """The coordinate of the driver or slider `name`; by default that of the first driver, or else an angle."""
        driver = next(iter(self.drivers.values()), Driver()) if name is None else self.drivers.get(name)
        return ANGLE if driver is not None and driver.turns else travel(self.unit, self.metres)

    def speed(self, driver: str) -> float:
        """The steady speed of `driver`, in rad/s or m/s."""
        coordinate = self.coordinate(driver)
        return getattr(self.drivers[driver], coordinate.speed_key) * coordinate.speed_si

    def axis(self, load: Load) -> str | None:
        """The driver or slider that the tables of `load` are read against."""
        return next(iter(self.drivers), None) if load.against is None else load.against

    def title(self, link: str) -> str:
        """A link as messages name it: "2 (coupler)"."""
        number = str(self.numbers[link])
        return number if number == link else f"{number} ({tr('frame') if link == FRAME else link})"

    def driven(self, driver: Driver) -> tuple[str, str]:
        """The link that `driver` moves, and the link that it moves it against."""
        if driver.slider is not None:
            slider = self.guided[driver.slider]
            return slider.link, slider.guide
        assert driver.link is not None
        return driver.link, driver.base

    def arm(self, driver: Driver) -> str | None:
        """The point whose direction from the pivot is the coordinate of a turning `driver`."""
        link = self.links[self.driven(driver)[0]]
        return next((point for point in link.points if point != driver.pivot), None)

    def drawn_coordinate(self, driver: Driver) -> float:
        """The coordinate of `driver` in the drawn pose: degrees in [0, 360), or a travel of zero."""
        if driver.pivot is None or (arm := self.arm(driver)) is None:
            return 0.0
        offset = complex(*self.points[arm]) - complex(*self.points[driver.pivot])
        angle = math.degrees(math.atan2(offset.imag, offset.real))
        # Rounding in a drawing along +x must not turn 0° into 360°.
        return 0.0 if -1e-9 < angle <= 0 else angle % 360.0


TABLES = declared(Mechanism, Parts)
PAIR_TABLES = tuple(table for table, parts in TABLES.items() if parts.are_pairs)
