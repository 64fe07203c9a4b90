"""The lettering of a plan: A₃ on the scheme, a₃ for its image, v_A₃A₂ for a vector. No two images share a name."""

from collections.abc import Iterable
from functools import cache
from itertools import chain, count
from typing import TypeAlias

from mechsim.constraints.pairs import wheel_pairs
from mechsim.core.rich_text import split_name, symbol
from mechsim.model import FRAME
from mechsim.views.plans.construction import Construction
from mechsim.views.plans.steps import Leg, PlanPoint, Term

# A place on a plan: the image of a spot, the end of a normal or Coriolis term, or None for the pole.
Node: TypeAlias = PlanPoint | Term | None
_Name: TypeAlias = tuple[str, str]
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_PITCH_LETTERS = "WUQZYXLM"


class Letters:
    """Names for the spots of a `construction`, and for the `knees` where the known parts of its legs end."""

    def __init__(self, construction: Construction, knees: Iterable[Term], order: int) -> None:
        self._construction = construction
        self._numbers = construction.mechanism.numbers
        self._taken: set[_Name] = set()
        self._names: dict[Node, _Name] = {}
        self._images: dict[Node, str] = {}
        # Beside a coincident point of a moving link, a point takes the number of its own link in that pair.
        self.twinned = {
            own.name: self._partner(leg, other.link)
            for stage in construction.stages
            for step in stage.routes[-1]
            for leg in getattr(step, "legs", ())
            for own, other in ((leg.start, leg.end), (leg.end, leg.start))
            if leg.kind == "slide" and own.kind == "point" and other.link not in ("", FRAME)
        }
        # Whoever comes later gets primes, so the user's own names go first and those never shown go last.
        for spot in sorted(
            construction.spots, key=lambda s: (s.kind != "point", s.link == FRAME, s.name in self.twinned)
        ):
            self._claim(spot, *self._wanted(spot))
        pole = "p" if order == 1 else "π"
        self._claim(None, pole, "va"[order - 1] if (pole, "") in self._taken else "")
        for term in knees:
            self._claim(term, "k" if term.part == "coriolis" else "n", str(self._numbers[term.leg.link]))

    def image(self, node: Node) -> str:
        """The letter of a place on the plan."""
        return self._images[node]

    def spot(self, spot: PlanPoint) -> str:
        """The letter of a spot on the scheme."""
        return symbol(*self._names[spot])

    def segment(self, tail: Node, head: Node) -> str:
        """A segment of the plan, such as pa. Images that are always in the pole go by its letter."""
        ends = [
            None if isinstance(end, PlanPoint) and self._construction.is_fixed(end) else end for end in (tail, head)
        ]
        return self.figure(*ends)

    def figure(self, *nodes: Node) -> str:
        """A line or a figure through places of the plan, such as abc."""
        return _separator(tuple(self._names[node] for node in nodes), "–").join(map(self.image, nodes))

    def index(self, *spots: PlanPoint) -> str:
        """The subscript of a vector of one spot, or of the first of two relative to the second."""
        return _subscript(tuple(self._names[spot] for spot in spots), "/")

    def line(self, *spots: PlanPoint) -> str:
        """A line or a figure through places of the scheme, such as AB."""
        return _line(tuple(map(self._place, spots)))

    def length(self, *spots: PlanPoint) -> str:
        """The symbol of the distance between two places of the scheme."""
        return _length(tuple(map(self._place, spots)))

    def _place(self, spot: PlanPoint) -> _Name:
        if spot.kind in ("point", "coincident"):
            return split_name(spot.name)
        return (self._names[spot][0], "") if spot.kind in ("pitch", "curvature") else self._names[spot]

    def _partner(self, leg: Leg, link: str) -> str:
        track = self._construction.tracks[leg.name]
        return track.rider if link == track.guide else track.guide

    def _wanted(self, spot: PlanPoint) -> _Name:
        mechanism, (base, index) = self._construction.mechanism, split_name(spot.name)
        if spot.kind == "point":
            return base, index or (str(self._numbers[self.twinned[spot.name]]) if spot.name in self.twinned else "")
        number = str(self._numbers[spot.link])
        if spot.kind == "coincident":
            return base, index or number
        if spot.kind in ("pitch", "strand", "curvature"):
            used = {split_name(point)[0].upper() for point in mechanism.points}
            free = [letter for letter in _PITCH_LETTERS if letter not in used] or _PITCH_LETTERS
            pairs = [pair.name for pair in wheel_pairs(mechanism)]
            pairs += [name for name, track in self._construction.tracks.items() if track.point is None]
            return free[pairs.index(spot.name) % len(free)], number
        return ("S", number) if spot.kind == "center" else ("S*", "")

    def _claim(self, node: Node, base: str, index: str) -> None:
        marks = chain(("", "′", "″", "‴"), (f"′{number}" for number in count(4)))
        base = next(base + mark for mark in marks if ((base + mark).lower(), index) not in self._taken)
        self._taken.add((base.lower(), index))
        self._names[node], self._images[node] = (base, index), symbol(base.lower(), index)


def distance_symbol(first: str, second: str) -> tuple[str, str]:
    """The segment between two points of a mechanism, and its true length: AB and l_AB."""
    names = split_name(first), split_name(second)
    return _line(names), _length(names)


def point_index(point: str) -> str:
    """The name of a mechanism's point as a subscript."""
    return _inline(split_name(point))


# The working of a plan is written anew for each frame of playback, so the names in it are cached.
@cache
def _line(names: tuple[_Name, ...]) -> str:
    return _separator(names, "–").join(symbol(*name) for name in names)


@cache
def _length(names: tuple[_Name, ...]) -> str:
    return symbol("l", _subscript(names, "–"))


@cache
def _subscript(names: tuple[_Name, ...], separator: str) -> str:
    return _separator(names, separator).join(map(_inline, names))


def _inline(name: _Name) -> str:
    """A name for use within a subscript, where its own index cannot be lowered any further."""
    base, index = name
    return base + (index.translate(_LOWERED) if not index.strip("0123456789") else f"_{index}")


@cache
def _separator(names: tuple[_Name, ...], separator: str) -> str:
    """Single letters run together; words need something between them."""
    letters = all(len(stem := base.rstrip("′″‴*")) == 1 and stem.isalpha() for base, _ in names)
    return "" if letters else separator
