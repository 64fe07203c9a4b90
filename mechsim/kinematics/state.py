"""The motion of links and points at many positions, as the steps of the solver build it up.

A *jet* is a complex array of three rows (value, first and second derivative) and one column per position;
something that never moves has a single column.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Protocol

import numpy as np

from mechsim.core.arrays import Complexes, Floats, Series, cross, rotation
from mechsim.model import FRAME

_STILL = np.array([[1], [0], [0]], complex)


class Body(ABC):
    """The motion of one link: the jet `anchor` of its point drawn at `place`, and its rotation."""

    __slots__ = ("_turning", "anchor", "place")
    anchor: Complexes
    place: complex
    _turning: Complexes | None

    @abstractmethod
    def spin(self) -> tuple[Series, Series, Series]:
        """exp(iθ) for the rotation θ since the drawn pose, with ω and ε. Plain numbers if it never turns."""

    @abstractmethod
    def turning(self) -> Complexes:
        """The jet of exp(iθ)."""

    @abstractmethod
    def series(self) -> tuple[Series, ...]:
        """All that changes from one position to the next."""

    @abstractmethod
    def remade(self, *series: Series) -> "Body":
        """The same link with other `series`."""

    def at(self, place: complex, out: Complexes | None = None) -> Complexes:
        """The jet of the link's point that is at `place` in the drawn pose. A new one is put in `out`, if given."""
        if place == self.place:
            return self.anchor
        if out is None:
            return self.anchor + (place - self.place) * self.turning()
        return np.add(self._arm(place - self.place, out), self.anchor, out)

    @abstractmethod
    def _arm(self, drawn: complex, out: Complexes) -> Complexes:
        """Put in `out` the jet of the link's vector that is `drawn` in the drawn pose."""

    def parallel(self, anchor: Complexes, place: complex) -> "Body":
        """A body that turns as this one does, with its point drawn at `place` moving as `anchor`."""
        body = Pinned(anchor, place, *self.spin())
        body._turning = self._turning
        return body

    def hinged(self, anchor: Complexes, place: complex, angle: Floats, omega: Series, epsilon: Series) -> "Body":
        """A body hinged to this one at its point `place`, and turned from it by `angle` at those rates."""
        turn, own_omega, own_epsilon = self.spin()
        turned = rotation(angle) if isinstance(turn, complex) else rotation(angle) * turn
        return Pinned(anchor, place, turned, own_omega + omega, own_epsilon + epsilon)

    def seen(self, jet: Complexes) -> Complexes:
        """A vector's jet as an observer who turns with the link sees it."""
        turning = self.turning()
        return jet if turning is _STILL else _product(jet, turning.conj())

    def carried(self, jet: Complexes) -> Complexes:
        """The inverse of `seen`: the jet of a vector given in the link's own axes."""
        turning = self.turning()
        return jet if turning is _STILL else _product(jet, turning)


def _product(first: Complexes, second: Complexes) -> Complexes:
    result = first * second[0]
    result[1] += first[0] * second[1]
    result[2] += 2 * first[1] * second[1] + first[0] * second[2]
    return result


def turning_jet(vector: Complexes, omega: Series, epsilon: Series, out: Complexes | None = None) -> Complexes:
    """The jet of a `vector` of constant length that turns with `omega` and `epsilon`; in `out`, if given."""
    jet = np.empty((3, len(vector)), complex) if out is None else out
    real, imaginary = jet.real, jet.imag
    jet[0], real[1], imaginary[1], real[2], imaginary[2] = vector, 0.0, omega, -(omega * omega), epsilon
    jet[1:] *= vector
    return jet


class Pinned(Body):
    """A link given by one of its points and its rotation."""

    __slots__ = ("_spin",)

    def __init__(self, anchor: Complexes, place: complex, turn: Series, omega: Series, epsilon: Series) -> None:
        self.anchor, self.place, self._spin, self._turning = anchor, place, (turn, omega, epsilon), None

    def spin(self) -> tuple[Series, Series, Series]:
        return self._spin

    def turning(self) -> Complexes:
        if self._turning is None:
            self._turning = _STILL if isinstance(self._spin[0], complex) else turning_jet(*self._spin)
        return self._turning

    def _arm(self, drawn: complex, out: Complexes) -> Complexes:
        turn, omega, epsilon = self._spin
        return turning_jet(drawn * turn, omega, epsilon, out)

    def series(self) -> tuple[Series, ...]:
        return self.anchor, *self._spin

    def remade(self, *series: Series) -> Body:
        return Pinned(series[0], self.place, *series[1:])


class TwoPointBody(Body):
    """A link given by two of its points. It stores nothing of its own, and finds its rotation when asked."""

    __slots__ = ("_end", "_end_place")

    def __init__(self, anchor: Complexes, place: complex, end: Complexes, end_place: complex) -> None:
        self.anchor, self.place, self._end, self._end_place, self._turning = anchor, place, end, end_place, None

    def spin(self) -> tuple[Series, Series, Series]:
        turn, *rates = self.turning()
        omega, epsilon = (cross(turn, rate) for rate in rates)
        return turn, omega, epsilon

    def turning(self) -> Complexes:
        if self._turning is None:
            self._turning = self._end - self.anchor
            self._turning *= 1 / (self._end_place - self.place)
        return self._turning

    def _arm(self, drawn: complex, out: Complexes) -> Complexes:
        return np.multiply(np.subtract(self._end, self.anchor, out), drawn / (self._end_place - self.place), out)

    def series(self) -> tuple[Series, ...]:
        return self.anchor, self._end

    def remade(self, *series: Series) -> Body:
        return TwoPointBody(series[0], self.place, series[1], self._end_place)

    def at(self, place: complex, out: Complexes | None = None) -> Complexes:
        return self._end if place == self._end_place else super().at(place, out)


_FRAME = Pinned(np.zeros((3, 1), complex), 0j, 1 + 0j, 0.0, 0.0)


def fixed(place: complex) -> Complexes:
    """The jet of a point of the frame."""
    return _STILL * place


class TurnCounter(Protocol):
    """Whoever can count the whole turns that links have made."""

    def angle(self, state: "State", link: str) -> Series: ...

    def winding(self, link: str, s: Floats) -> Floats: ...


class State:
    """Bodies and point jets at the travels `s` of the first driver, which advances at `rate`.

    `s` counts from the drawn pose, in radians or in sizes of the mechanism. `room` may have a place for each
    moving point's jet, so that a long sweep is written straight into its result. If it is `accelerated`, the drivers
    have their own accelerations.
    """

    def __init__(
        self, s: Floats, rate: float, points: Mapping[str, Complexes], source: TurnCounter, accelerated: bool = False
    ) -> None:
        self.accelerated = accelerated
        self.s = s
        self.rate = rate
        self.points = dict(points)
        self.room: Mapping[str, Complexes] = {}
        self.bodies: dict[str, Body] = {FRAME: _FRAME}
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

    def paste(self, part: "State", start: int) -> None:
        """Take the positions of `part` as those from `start` on."""
        copies: dict[int, Series] = {}

        def copy(source: Series, target: Series) -> Series:
            if not isinstance(source, np.ndarray) or source.shape[-1] != len(part.s):
                return source
            if id(source) not in copies:
                if target is None:
                    target = np.empty((*source.shape[:-1], len(self.s)), source.dtype)
                # NumPy skips this where the source is that very part of the target.
                target[..., start : start + len(part.s)] = source
                copies[id(source)] = target
            return copies[id(source)]

        for name, jet in part.points.items():
            self.points[name] = copy(jet, self.points[name] if start else self.room.get(name))
        for name, body in part.bodies.items():
            series = body.series()
            old = self.bodies[name].series() if start else (None,) * len(series)
            self.bodies[name] = body.remade(*map(copy, series, old))
