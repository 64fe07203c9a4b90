"""The immutable description of a mechanism."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from mechsim.core.translation import tr
from mechsim.core.units import LENGTH_UNITS
from mechsim.model.frozen import FrozenMap, freeze
from mechsim.model.parts import FRAME, XY, Damper, Driver, Gear, Hinge, Link, Load, Picture, SavedSheet, Slider, Spring

__all__ = ["FRAME", "TABLES", "UNITS", "Mechanism"]

UNITS = LENGTH_UNITS
# The fields that map names to parts.
TABLES = ("points", "links", "sliders", "slots", "gears", "hinges", "drivers", "loads", "springs", "dampers", "sheets")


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
    points: Mapping[str, XY] = field(default_factory=dict)
    links: Mapping[str, Link] = field(default_factory=lambda: {FRAME: Link(())})
    sliders: Mapping[str, Slider] = field(default_factory=dict)
    slots: Mapping[str, Slider] = field(default_factory=dict)
    gears: Mapping[str, Gear] = field(default_factory=dict)
    hinges: Mapping[str, Hinge] = field(default_factory=dict)
    drivers: Mapping[str, Driver] = field(default_factory=dict)
    loads: Mapping[str, Load] = field(default_factory=dict)
    springs: Mapping[str, Spring] = field(default_factory=dict)
    dampers: Mapping[str, Damper] = field(default_factory=dict)
    picture: Picture | None = None
    sheets: Mapping[str, SavedSheet] = field(default_factory=dict)

    def __post_init__(self) -> None:
        freeze(self, *TABLES)

    @property
    def metres(self) -> float:
        """The length of the mechanism's unit, in metres."""
        return UNITS[self.unit]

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
        """Sliders and slots together: every pair with a line."""
        return FrozenMap({**self.sliders, **self.slots})

    def title(self, link: str) -> str:
        """A link as messages name it: "2 (coupler)"."""
        number = str(self.numbers[link])
        return number if number == link else f"{number} ({tr('frame') if link == FRAME else link})"

    def carrier(self, gear: Gear) -> str | None:
        """The link that holds both centers of `gear`; one of its own wheels only if no other does."""
        first, second = gear.centers
        both = [link for link in self.holders[first] if link in self.holders[second]]
        return min(both, key=lambda link: link in gear.links, default=None)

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
