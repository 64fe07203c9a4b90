"""What a pair writes its equations in.

Hinges are linear in the links' origins, so a spanning forest of them eliminates the origins. What is left unknown is
an angle for each link, and a shift for each tree that is not hinged to a known link. Every point is then a linear
form of the terms

    u = (exp(iθ) of each link, the shifts | origin and exp(iθ) of each known link, 1).

Lengths are measured from the mechanism's center in units of its size, so all entries are of order one.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Complexes, Floats

# A weighted sum of angles. A link's name stands for its rotation, and a pair for the parameter that it adds.
Angles: TypeAlias = Sequence[tuple[Hashable, float]]
# Gives a value with its first and second derivatives.
Function: TypeAlias = Callable[[Floats], tuple[Floats, Floats, Floats]]


class Row(NamedTuple):
    """The equation  `direction`·`vector` + `angles` + `function`(`argument`) = `value`,  with any terms left out.

    `direction` and `vector` are linear forms, and the dot is the scalar product of plane vectors.
    """

    direction: Complexes | complex = 0.0
    vector: Complexes | complex = 0.0
    angles: Angles = ()
    function: Function | None = None
    argument: Angles = ()
    value: float = 0.0


class Forms:
    """The linear forms of a block of `links` on `known` ones.

    `tree` lists the spanning hinges as (point, parent, child), and `roots` the links that hang on none.
    `turn[link]` is the form of exp(iθ), and `one` that of the number 1. The first `own` terms are unknown.
    """

    def __init__(
        self,
        geometry: Geometry,
        links: Sequence[str],
        known: Sequence[str],
        tree: Iterable[tuple[str, str, str]],
        roots: Sequence[str],
    ) -> None:
        self.geometry = geometry
        self.own = len(links) + len(roots)
        self.count = self.own + 2 * len(known) + 1
        terms = iter(np.eye(self.count, dtype=complex))
        self.turn = {link: next(terms) for link in links}
        self._origin = {link: next(terms) for link in (*roots, *known)}
        self.turn |= {link: next(terms) for link in known}
        self.one = next(terms)
        for point, parent, child in tree:
            self._origin[child] = self.point(parent, point) - self.turn[child] * self._scaled(geometry.on(child, point))

    def at(self, link: str, place: complex) -> Complexes:
        """The form of the point of `link` that is at `place`, in metres, while the link is unmoved."""
        return self._origin[link] + self.turn[link] * self._scaled(place)

    def point(self, link: str, point: str) -> Complexes:
        """The form of a named point of `link`."""
        return self.at(link, self.geometry.on(link, point))

    def travel(self, name: str) -> Row:
        """The travel along the line of the slider or slot `name`."""
        pair, line = self.geometry.mechanism.guided[name], self.geometry.lines[name]
        from_origin = self.point(pair.link, pair.point) - self.at(pair.guide, line.origin)
        return Row(line.direction * self.turn[pair.guide], from_origin)

    def _scaled(self, place: complex) -> complex:
        return (place - self.geometry.center) / self.geometry.size
