"""A mechanism that is being put together from another program's parts, with the list of what is lost."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from mechsim.constraints.checks import check
from mechsim.core.errors import FileError, ModelError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.model import FRAME, Link, Mechanism
from mechsim.model.mechanism import PAIR_TABLES
from mechsim.model.rules import LARGEST

# A file with more faulty parts than this is damaged, and is refused.
_MOST_LEFT_OUT = 20


class Reading(NamedTuple):
    """A `mechanism` as it was read. If it is `foreign`, `losses` say what could not be carried over."""

    mechanism: Mechanism
    losses: tuple[str, ...] = ()
    foreign: bool = False


class Names:
    """A set of names in which no name is given out twice."""

    def __init__(self, *taken: str) -> None:
        self._uses = Counter(taken)

    def new(self, wanted: str) -> str:
        """`wanted`, or else that with a number."""
        name = wanted
        while self._uses[name]:
            self._uses[wanted] += 1
            name = f"{wanted} ({self._uses[wanted]})"
        self._uses[name] = 1
        return name


@dataclass
class Draft:
    """Add the points and links, then weld links, and only then add the parts that name links."""

    name: str
    unit: Literal["mm", "in"] = "mm"
    points: dict[str, complex] = field(default_factory=dict)
    links: dict[str, list[str]] = field(default_factory=lambda: {FRAME: []})
    trace: list[str] = field(default_factory=list)
    losses: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._parts: dict[str, dict[str, Any]] = defaultdict(dict)
        # The inner dictionaries are sets that keep their order.
        self._holders: dict[str, dict[str, None]] = defaultdict(dict)
        self._welded: dict[str, str] = {}
        self._link_names, self._other_names = Names(FRAME), Names()

    def add_point(self, wanted: str, place: complex) -> str:
        """Add a point, and return the name that it gets."""
        name = self._other_names.new(wanted)
        self.points[name] = place
        return name

    def add_link(self, wanted: str, points: Iterable[str] = ()) -> str:
        """Add a moving link, and return the name that it gets."""
        name = self._link_names.new(wanted)
        self.links[name] = []
        for point in points:
            self.hold(name, point)
        return name

    def add(self, table: str, wanted: str, part: object) -> str:
        """Add a pair or a driver, and return the name that it gets."""
        name = self._other_names.new(wanted)
        self._parts[table][name] = part
        return name

    def hold(self, link: str, point: str) -> None:
        """Make `link` hold `point`."""
        if link not in self._holders[point]:
            self._holders[point][link] = None
            self.links[link].append(point)

    def holders(self, *points: str) -> list[str]:
        """The links that hold all of `points`, the frame first."""
        first, *others = (self._holders[point] for point in points)
        shared = set(first).intersection(*others)
        return sorted((link for link in first if link in shared), key=lambda link: link != FRAME)

    def body(self, link: str) -> str:
        """The link that `link` is now a part of."""
        while link in self._welded:
            link = self._welded[link]
        return link

    def weld(self, first: str, second: str) -> None:
        """Make one link of two. It is the frame if either is, and otherwise has the name of `first`."""
        kept, gone = sorted((self.body(first), self.body(second)), key=lambda link: link != FRAME)
        if kept != gone:
            self._welded[gone] = kept
            for point in self.links.pop(gone):
                del self._holders[point][gone]
                self.hold(kept, point)

    def weld_rigid(self) -> None:
        """Weld the links that are pinned together in two places, as a bar between two fixed points is to the frame."""
        waiting = list(reversed(self.links))
        while waiting:
            link = waiting.pop()
            if partners := self._pinned_twice_to(link):
                for other in partners:
                    self.weld(link, other)
                waiting.append(self.body(link))

    def _pinned_twice_to(self, link: str) -> list[str]:
        if not self.links.get(link):
            return []
        # Thousands of links may share one pin. That one is only asked about the links that are met at the others.
        *points, busiest = sorted(self.links[link], key=lambda point: len(self._holders[point]))
        pins: dict[str, set[complex]] = defaultdict(set)
        for point in points:
            for other in self._holders[point]:
                pins[other].add(self.points[point])
                if other in self._holders[busiest]:
                    pins[other].add(self.points[busiest])
        return [other for other, places in pins.items() if other != link and len(places) > 1]

    def finish(self) -> Reading:
        """The checked mechanism. A part that mechsim cannot have is left out, and listed with the cause."""
        tables: dict[str, Any] = self._parts
        mechanism = Mechanism(
            name=self.name,
            unit=self.unit,
            trace=tuple(self.trace),
            points={name: (place.real + 0.0, place.imag + 0.0) for name, place in self.points.items()},
            links={name: Link(tuple(points)) for name, points in self.links.items() if points or name == FRAME},
            **tables,
        )
        for _ in range(_MOST_LEFT_OUT):
            try:
                check(mechanism)
                break
            except ModelError as error:
                mechanism = self._without_faulty(mechanism, error)
        return Reading(check(mechanism), tuple(dict.fromkeys(self.losses)), foreign=True)

    def _without_faulty(self, mechanism: Mechanism, error: ModelError) -> Mechanism:
        if len(error.place) < 2 or error.place[0] not in ("links", "drivers", *PAIR_TABLES):
            raise error
        table, name, *_ = error.place
        self.losses.append(tr("“{name}” is left out. {cause}", name=shorten(name), cause=error))
        rest: dict[str, Any] = {table: {key: part for key, part in getattr(mechanism, table).items() if key != name}}
        return replace(mechanism, **rest)


def number(text: object, where: str) -> float:
    """The number that `text` spells. `where` leads the message if it spells none."""
    try:
        value = float(text.replace("−", "-")) if isinstance(text, str) else math.nan
    except ValueError:
        value = math.nan
    if not abs(value) <= LARGEST:
        raise FileError(f"{where}: " + tr("A number is needed here, not “{value}”.", value=shorten(text)))
    return value
