"""The motion of links and points at many positions, as the steps of the solver build it up.

A *jet* is a complex array of three rows (value, first and second derivative) and one column per position;
something that never moves has a single column.
"""

from collections.abc import Mapping
from typing import Protocol

import numpy as np

from mechsim.arrays import Complexes, Floats, Series
from mechsim.model import FRAME

_STILL = np.array([[1], [0], [0]], complex)


class Body:
    """The motion of one link: the jet `anchor` of its point drawn at `place`, and its rotation.

    `turn` is exp(iθ) for the rotation θ since the drawn pose.
    """

    __slots__ = ("_turning", "anchor", "epsilon", "omega", "place", "turn")

    def __init__(self, anchor: Complexes, place: complex, turn: Series, omega: Series, epsilon: Series) -> None:
        self.anchor = anchor
        self.place = place
        self.turn = turn
        self.omega = omega
        self.epsilon = epsilon
        self._turning: Complexes | None = None

    def series(self) -> tuple[Series, Series, Series, Series]:
        """All that changes from one position to the next."""
        return self.anchor, self.turn, self.omega, self.epsilon

    def turning(self) -> Complexes:
        """The jet of `turn`."""
        if self._turning is None:
            if isinstance(self.turn, complex):
                return _STILL
            jet = np.empty((3, len(self.turn)), complex)
            jet[0] = self.turn
            jet[1] = 1j * self.omega
            np.negative(self.omega * self.omega, out=jet[2].real)
            jet[2].imag = self.epsilon
            jet[1:] *= self.turn
            self._turning = jet
        return self._turning

    def at(self, place: complex) -> Complexes:
        """The jet of the link's point that is at `place` in the drawn pose."""
        if place == self.place:
            return self.anchor
        return self.anchor + (place - self.place) * self.turning()

    def parallel(self, anchor: Complexes, place: complex) -> "Body":
        """A body that turns as this one does, with its point drawn at `place` moving as `anchor`."""
        body = Body(anchor, place, self.turn, self.omega, self.epsilon)
        body._turning = self._turning
        return body

    def seen(self, jet: Complexes) -> Complexes:
        """A vector's jet as an observer who turns with the link sees it."""
        if isinstance(self.turn, complex):
            return jet
        seen = jet * self.turn.conj()
        spin = 1j * self.omega
        seen[1] -= spin * seen[0]
        seen[2] -= 2 * spin * seen[1] + (1j * self.epsilon - self.omega**2) * seen[0]
        return np.asarray(seen)

    def carried(self, jet: Complexes) -> Complexes:
        """The inverse of `seen`: the jet of a vector given in the link's own axes."""
        if isinstance(self.turn, complex):
            return jet
        turning = self.turning()
        result = jet * turning[0]
        result[1] += jet[0] * turning[1]
        result[2] += 2 * jet[1] * turning[1] + jet[0] * turning[2]
        return np.asarray(result)


_FRAME = Body(np.zeros((3, 1), complex), 0j, 1 + 0j, 0.0, 0.0)


def fixed(place: complex) -> Complexes:
    """The jet of a point of the frame."""
    return np.array([[place], [0j], [0j]])


class Angles(Protocol):
    """Whoever can count the whole turns that links have made."""

    def angle(self, state: "State", link: str) -> Series: ...

    def winding(self, link: str, s: Floats) -> Floats: ...


class State:
    """Bodies and point jets at the travels `s` of the first driver, which advances at `rate`.

    `s` counts from the drawn pose, in radians or in sizes of the mechanism.
    """

    def __init__(self, s: Floats, rate: float, points: Mapping[str, Complexes], source: Angles) -> None:
        self.s = s
        self.rate = rate
        self.points = dict(points)
        self.bodies = {FRAME: _FRAME}
        self._angles: dict[str, Series] = {FRAME: 0.0}
        self._source = source

    def angle(self, link: str) -> Series:
        """The rotation of `link` since the drawn pose, counting whole turns. Worked out when first needed."""
        if link not in self._angles:
            self._angles[link] = self._source.angle(self, link)
        return self._angles[link]

    def winding(self, link: str) -> Floats:
        """The same for a link of a dyad, but only to within half a turn."""
        return self._source.winding(link, self.s)

    def paste(self, part: "State", start: int, count: int) -> None:
        """Take the first `count` positions of `part` as those from `start` on."""
        copies: dict[int, Series] = {}

        def copy(source: Series, target: Series) -> Series:
            if not isinstance(source, np.ndarray) or source.shape[-1] != len(part.s):
                return source
            if id(source) not in copies:
                if target is None:
                    target = np.empty((*source.shape[:-1], len(self.s)), source.dtype)
                target[..., start : start + count] = source[..., :count]
                copies[id(source)] = target
            return copies[id(source)]

        for name, jet in part.points.items():
            self.points[name] = copy(jet, self.points[name] if start else None)
        for name, body in part.bodies.items():
            old = self.bodies[name].series() if start else (None,) * 4
            anchor, turn, omega, epsilon = map(copy, body.series(), old)
            self.bodies[name] = Body(anchor, body.place, turn, omega, epsilon)
