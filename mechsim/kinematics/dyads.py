"""The five dyads in closed form, on whole arrays of positions.

In the drawn pose no link is turned, so the two links of a slider always share their `turn`, and any point
of one moves along the slider's direction in the other. Which of them is the guide does not matter here.
"""

from abc import abstractmethod

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import Pair, Prismatic, Revolute
from mechsim.core.arrays import Complexes, Floats, Series, cross
from mechsim.kinematics.state import Body, Pinned, State, TwoPointBody, turning_jet
from mechsim.kinematics.steps import Step, nearest_angle, stuck

# Keeps a square root at a limit position from being exactly zero, in units of the value under it.
_FLOOR = 1e-16
# Lines are the same within this many tolerances: where they turn parallel is itself known only to one.
_SAME_LINE = 100


class Dyad(Step):
    """Two links with the pairs `pairs`: outer, inner, outer."""

    # Whether there are two assemblies, told apart by the sign of a square root.
    has_root = True
    # After `advance`: a smooth measure that is positive while the dyad is clear of every singular position.
    margin: Series = 1.0
    # After a scan: the scaled travels at which the gap has a minimum near zero.
    dips: Floats = np.empty(0)

    def __init__(self, geometry: Geometry, links: tuple[str, str], pairs: tuple[Pair, Pair, Pair]) -> None:
        super().__init__(geometry, links)
        self.pairs = pairs
        self.sign = 1.0
        # A link whose two hinges coincide spins freely about them.
        hinges = [geometry.points[pair.name] if isinstance(pair, Revolute) else None for pair in pairs]
        if hinges[1] is not None and hinges[1] in (hinges[0], hinges[2]):
            raise stuck(geometry, links)
        self._measure()

    @abstractmethod
    def _measure(self) -> None:
        """Take the dimensions, and the `sign` of the drawn assembly."""

    @abstractmethod
    def gap(self, state: State) -> Series:
        """How much, in metres, the dimensions could change before the dyad no longer assembles."""

    def passes(self, state: State) -> bool:
        """Whether the motion can go on through a position where the gap touches zero."""
        return True

    def close_calls(self) -> Floats:
        return self.dips

    def angle(self, state: State, link: str) -> Series:
        outer = self.pairs[0 if link == self.links[0] else 2]
        if isinstance(outer, Prismatic):
            return state.angle(self._partner(outer))
        return nearest_angle(state.bodies[link].spin()[0], state.winding(link))

    def _signs(self, state: State) -> Series:
        return (
            self.sign * self.branch.signs(state.s * self.pace)
            if len(self.branch.flips)
            else self.sign * self.branch.sign
        )

    def _partner(self, pair: Pair) -> str:
        return next(link for link in pair.links if link not in self.links)

    def _place(self, index: int) -> complex:
        return self.geometry.points[self.pairs[index].name]

    def _direction(self, index: int) -> complex:
        return self.geometry.lines[self.pairs[index].name].direction

    def _pin(self, state: State, index: int) -> Complexes:
        return state.points[self.pairs[index].name]

    def _guide(self, state: State, index: int) -> Body:
        return state.bodies[self._partner(self.pairs[index])]

    def _between_pins(self, state: State) -> Complexes:
        return _spread(self._pin(state, 2) - self._pin(state, 0), state)


def _spread(jet: Complexes, state: State) -> Complexes:
    """`jet` with a column for every position, even if it never moves."""
    return jet if jet.shape[1] == len(state.s) else jet.repeat(len(state.s), axis=1)


class RRR(Dyad):
    """Two bars between two hinges."""

    def _measure(self) -> None:
        start, middle, end = self._places = [self.geometry.points[pair.name] for pair in self.pairs]
        self._first, self._second = middle - start, middle - end
        self.sign = 1.0 if cross(self._first, self._second) >= 0 else -1.0

    def gap(self, state: State) -> Series:
        apart, a, b = abs(self._between_pins(state)[0]), abs(self._first), abs(self._second)
        return np.minimum(a + b - apart, apart - abs(a - b))

    def advance(self, state: State) -> tuple[Body, ...]:
        first, second = self._pin(state, 0), self._pin(state, 2)
        apart = _spread(second - first, state)
        a, b = abs(self._first), abs(self._second)
        back = apart[0].conj()
        products = (apart[:2] * back).real
        squared = products[0].copy()
        # Heron's formula gives the square of `area`, which is twice the vector product of the two bars.
        self.margin = ((a + b) ** 2 - squared) * (squared - (a - b) ** 2)
        area = np.sqrt(np.maximum(self.margin, _FLOOR * (a * b) ** 2))
        area *= self._signs(state)
        arm = np.empty_like(back)
        arm.real, arm.imag = squared + (a * a - b * b), area
        arm *= apart[0]
        arm *= 0.5 / squared
        # Projected on the second bar, the loop's equations lose that bar's unknown rotation.
        projected = (apart[1:] * (arm.conj() - back)).real
        inverse = 2 / area
        omega = projected[0] * inverse
        other_omega = products[1] * inverse + omega
        epsilon = projected[1] + omega * omega * ((a * a + b * b) / 2 - 0.5 * squared)
        epsilon -= b * b * other_omega * other_omega
        epsilon *= inverse
        joint = turning_jet(arm, omega, epsilon, state.room.get(self.pairs[1].name))
        joint += first
        start, middle, end = self._places
        return TwoPointBody(first, start, joint, middle), TwoPointBody(second, end, joint, middle)


class RRP(Dyad):
    """A rod and a slider. Solved in the guide's axes, with x along the line that the joint runs on."""

    def _measure(self) -> None:
        self._rod = (self._place(1) - self._place(0)) / self._direction(2)
        self.sign = 1.0 if self._rod.real >= 0 else -1.0

    def _line_from_pin(self, state: State) -> Complexes:
        guide = self._guide(state, 2)
        return guide.seen(_spread(guide.at(self._place(1)) - self._pin(state, 0), state)) * (1 / self._direction(2))

    def gap(self, state: State) -> Series:
        return abs(self._rod) - abs(self._line_from_pin(state)[0].imag)

    def advance(self, state: State) -> tuple[Body, ...]:
        guide, length = self._guide(state, 2), abs(self._rod)
        y, dy, ddy = self._line_from_pin(state).imag
        self.margin = length**2 - y * y
        x = np.sqrt(np.maximum(self.margin, _FLOOR * length**2)) * self._signs(state)
        omega = dy / x
        epsilon = (ddy + omega * omega * y) / x
        pin, arm = self._pin(state, 0), turning_jet((x + 1j * y) * self._direction(2), omega, epsilon)
        joint = pin + guide.carried(arm)
        return TwoPointBody(pin, self._place(0), joint, self._place(1)), guide.parallel(joint, self._place(1))


class RPR(Dyad):
    """A block and a slotted lever. Along the slot, the second hinge is at x + i·offset from the first."""

    def _measure(self) -> None:
        drawn = (self._place(2) - self._place(0)) / self._direction(1)
        self._offset = drawn.imag
        self.sign = 1.0 if drawn.real >= 0 else -1.0

    def gap(self, state: State) -> Series:
        return abs(self._between_pins(state)[0]) - abs(self._offset)

    def advance(self, state: State) -> tuple[Body, ...]:
        apart, offset = self._between_pins(state), self._offset
        self.margin = apart[0].real ** 2 + apart[0].imag ** 2 - offset**2
        x = np.sqrt(np.maximum(self.margin, _FLOOR * self.geometry.size**2)) * self._signs(state)
        along = apart[0] / (x + 1j * offset)
        along /= abs(along)
        velocity, acceleration = apart[1:] * along.conj()
        omega = velocity.imag / x
        epsilon = (acceleration.imag - omega * (2 * velocity.real + omega * offset)) / x
        first = Pinned(self._pin(state, 0), self._place(0), along * (1 / self._direction(1)), omega, epsilon)
        return first, first.parallel(self._pin(state, 2), self._place(2))


class PRP(Dyad):
    """Two sliders hinged where their lines cross. Solved in the second guide's axes."""

    has_root = False

    def _measure(self) -> None:
        self._slant = self._direction(0) / self._direction(2)

    def _first_line(self, state: State) -> tuple[Complexes, Complexes]:
        """A point of the first line and its direction, where the second line is the x axis."""
        first, second = self._guide(state, 0), self._guide(state, 2)
        point = second.seen(_spread(first.at(self._place(1)) - second.at(self._place(1)), state))
        return point / self._direction(2), second.seen(_spread(first.turning(), state)) * self._slant

    def gap(self, state: State) -> Series:
        return abs(self._first_line(state)[1][0].imag) * self.geometry.size

    def passes(self, state: State) -> bool:
        """Parallel lines meet only if they are the same line."""
        return bool(abs(self._first_line(state)[0][0].imag).max() <= _SAME_LINE * self.geometry.tolerance)

    def advance(self, state: State) -> tuple[Body, ...]:
        point, direction = self._first_line(state)
        sine = direction.imag
        self.margin = sine[0] * sine[0]
        reach = cross(point, direction[0])
        reach[1] += cross(point[0], direction[1])
        reach[2] += 2 * cross(point[1], direction[1]) + cross(point[0], direction[2])
        travel = reach / sine[0]
        travel[1] -= travel[0] * sine[1] / sine[0]
        travel[2] -= (2 * travel[1] * sine[1] + travel[0] * sine[2]) / sine[0]
        second, place = self._guide(state, 2), self._place(1)
        pin = second.at(place) + second.carried(travel * self._direction(2))
        return self._guide(state, 0).parallel(pin, place), second.parallel(pin, place)


class RPP(Dyad):
    """A block in a yoke. Both turn with the yoke's guide, so the two slides keep their angle."""

    has_root = False

    def _measure(self) -> None:
        self._sine = cross(self._direction(1), self._direction(2))

    def gap(self, state: State) -> Series:
        return np.full(len(state.s), abs(self._sine) * self.geometry.size)

    def angle(self, state: State, link: str) -> Series:
        return state.angle(self._partner(self.pairs[2]))

    def advance(self, state: State) -> tuple[Body, ...]:
        guide, pin, place = self._guide(state, 2), self._pin(state, 0), self._place(0)
        self.margin = self.gap(state) - self.geometry.tolerance
        start = guide.at(place)
        travel = cross(self._direction(1), guide.seen(_spread(pin - start, state))) / self._sine
        yoke = start + guide.carried(travel * self._direction(2))
        return guide.parallel(pin, place), guide.parallel(yoke, place)


DYADS: dict[str, type[Dyad]] = {"RRR": RRR, "RRP": RRP, "RPR": RPR, "PRP": PRP, "RPP": RPP}
