"""The constraint equations of a block of links, for many poses at once.

The unknowns `x` are the links' angles, the parameters that pairs add, and the shifts (x, y) of the free roots.
Each equation is a `Row`, written in the terms `u` that `rows` describes.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.drivers import DriverJoint
from mechsim.constraints.geometry import Geometry
from mechsim.constraints.rows import Angles, Forms, Row
from mechsim.core import limits
from mechsim.core.arrays import Complexes, Floats, Mask, Series, rotation
from mechsim.core.errors import LimitError
from mechsim.core.translation import tr

# Below this share of the greatest, a gain or a singular value of a gear train is rounding.
_LEAST_GAIN = 1e-14
# A parameter this far past the end of its range is there by rounding.
_AT_RANGE_END = 1e-12
# A motion that stops with a parameter this near to the end of its range is stopped by that end.
_NEAR_RANGE_END = 1e-8


class Given(NamedTuple):
    """What the known links and the drivers contribute, one row per pose; or a derivative of that.

    They give some of the `terms`, an `offset` to each equation, and a part of each function's `argument`.
    """

    terms: Complexes
    offset: Floats
    argument: Floats

    def take(self, rows: slice | np.ndarray) -> "Given":
        """The same for some of the poses."""
        return Given(self.terms[rows], self.offset[rows], self.argument[rows])


# A `Given` with its first and second derivatives.
Givens: TypeAlias = tuple[Given, Given, Given]


class Equations:
    """The equations of `block`. With all its links unmoved, `x` is `rest`.

    The slices `angles`, `parameters` and `shifts` pick those unknowns. `drivers` names the drivers in the block, and
    `driver_rows` has their equations, and `pair_rows` the rest. Each joint's equations start at one of `first_rows`.
    `uses_angle` says of each known link whether its whole turns matter.
    """

    def __init__(self, geometry: Geometry, block: Block) -> None:
        if len(block.links) > limits.LINKS_IN_GROUP:
            message = tr(
                "{count} links would have to be solved together; the limit is {limit}.",
                count=len(block.links),
                limit=limits.LINKS_IN_GROUP,
            )
            raise LimitError(message, links=block.links)
        self.geometry, self.block = geometry, block
        tree, roots, closing = block.forest
        hinges = [(hinge.name, hinge.links[hinge.links[0] == child], child) for hinge, child in tree]
        self.forms = Forms(geometry, block.links, block.known, hinges, roots)
        parametric = [joint for joint in closing if joint.has_parameter]
        scalars = [*block.links, *parametric]
        self._ranges = np.array([joint.parameter_range(geometry) for joint in parametric]).reshape(-1, 2).T
        self.angles = slice(0, len(block.links))
        self.parameters = slice(self.angles.stop, len(scalars))
        self.shifts = slice(len(scalars), len(scalars) + 2 * len(roots))
        self.rest = np.zeros(self.shifts.stop)
        # The terms u start as x does, with one for each angle.
        self._shift_terms = slice(self.angles.stop, self.forms.own)
        self._known_terms = slice(self.forms.own, None)

        rows: list[Row] = []
        self.drivers: list[str] = []
        self.driver_rows: list[int] = []
        self.first_rows: list[int] = []
        for joint in closing:
            self.first_rows.append(len(rows))
            if isinstance(joint, DriverJoint):
                self.drivers.append(joint.name)
                self.driver_rows.append(len(rows))
            rows += joint.rows(self.forms)
        self.count = len(rows)
        self.pair_rows = [row for row in range(self.count) if row not in self.driver_rows]
        self._tabulate_products(rows)
        self._tabulate_angles(rows, scalars)

    def given(self, origins: Complexes, turns: Complexes, angles: Floats, travels: Floats, order: int = 0) -> Given:
        """The contribution of known links and drivers, or its derivative of that `order`.

        Columns follow `block.known` and `drivers`. `origins` are the scaled displacements of each link's point at
        the mechanism's center, and `travels` are in radians or metres from the drawn pose.
        """
        one = np.full((len(origins), 1), order == 0, complex)
        offset = angles @ self._known_weights - travels @ self._travel_weights
        terms = np.concatenate([origins, turns, one], axis=1)
        return Given(terms, offset if order else offset - self._values, angles @ self._known_arguments)

    def at_rest(self) -> Given:
        """The contribution of unmoved known links and drivers, for one pose."""
        zeros = np.zeros((1, len(self.block.known)))
        return self.given(zeros + 0j, zeros + 1 + 0j, zeros, np.zeros((1, len(self.drivers))))

    def in_range(self, x: Floats) -> Mask:
        """Whether each pose has its parameters within their ranges: no pin is past the end of its slot."""
        (low, high), parameters = self._ranges, x[:, self.parameters]
        return np.asarray(((low - _AT_RANGE_END <= parameters) & (parameters <= high + _AT_RANGE_END)).all(axis=1))

    def at_range_end(self, x: Floats) -> bool:
        """Whether the one pose `x` has a pin at the end of its slot."""
        return bool((abs(self._ranges - x[self.parameters]) <= _NEAR_RANGE_END).any())

    def jacobian_at_rest(self) -> Floats:
        """The Jacobian in the drawn pose."""
        return self.linearize(self.rest[None], self.at_rest())[1][0]

    def gains(self) -> Floats | None:
        """If the angles are plain sums, as in a gear train: their weights on the known angles, then on the drivers."""
        if self._vectors.any() or self._functions or self.rest.size > self.angles.stop or not self.count:
            return None
        causes = np.vstack([-self._known_weights, self._travel_weights])
        gains, _, rank, _ = np.linalg.lstsq(self._weights.T, causes.T, rcond=_LEAST_GAIN)
        return np.where(abs(gains) > _LEAST_GAIN * abs(gains).max(), gains, 0.0) if rank == self.rest.size else None

    def terms(self, x: Floats, given: Given) -> Complexes:
        """The terms `u`, one row per pose."""
        u = np.empty((len(x), self.forms.count), complex)
        u[:, self.angles] = rotation(x[:, self.angles])
        u[:, self._shift_terms] = self._complex_shifts(x)
        u[:, self._known_terms] = given.terms
        return u

    def term_rates(self, x: Floats, first: Floats, second: Floats, given: Givens) -> list[Complexes]:
        """The terms `u` with their first and second derivatives, from those of `x`."""
        u = self.terms(x, given[0])
        return [u, self._first_rate(u, first, given[1]), self._second_rate(u, first, second, given[2])]

    def linearize(self, x: Floats, given: Given) -> tuple[Floats, Floats]:
        """The residuals (poses × equations) and their Jacobian (poses × equations × unknowns)."""
        u = self.terms(x, given)
        direction, vector = (u @ self._directions).conj(), u @ self._vectors
        residual = (direction * vector).real + x @ self._weights + given.offset
        # By the chain rule: the slope of each product in each term, times that of the term in its unknown.
        by_term = direction[:, :, None] * self._vector_slopes
        if self._directions_turn:
            by_term += vector.conj()[:, :, None] * self._direction_slopes
        by_unknown = np.empty((len(x), 1, len(self.rest)), complex)
        by_unknown[:] = self._constant_slopes
        by_unknown[:, 0, self.angles] = 1j * u[:, self.angles]
        jacobian = (by_term * by_unknown).real + self._weights.T
        for column, (row, function) in enumerate(self._functions):
            value, slope, _ = function(x @ self._arguments[:, column] + given.argument[:, column])
            residual[:, row] += value
            jacobian[:, row] += slope[:, None] * self._arguments[:, column]
        return residual, jacobian

    def rates(self, x: Floats, inverse: Floats, given: Givens) -> tuple[Floats, Floats]:
        """The first and second derivatives of a solution `x`, from the `inverse` of its Jacobian.

        Each cancels what the derivative of the residuals would be without it.
        """
        u = self.terms(x, given[0])
        direction, vector = (u @ self._directions).conj(), u @ self._vectors

        def cancelling(du: Complexes, rest: Floats) -> Floats:
            change = ((du @ self._directions).conj() * vector + direction * (du @ self._vectors)).real + rest
            return -(inverse @ change[..., None])[..., 0]

        curves = [
            (row, column, *function(x @ self._arguments[:, column] + given[0].argument[:, column])[1:])
            for column, (row, function) in enumerate(self._functions)
        ]
        du, rest = np.zeros_like(u), given[1].offset.copy()
        du[:, self._known_terms] = given[1].terms
        for row, column, slope, _ in curves:
            rest[:, row] += slope * given[1].argument[:, column]
        first = cancelling(du, rest)

        du = self._first_rate(u, first, given[1])
        rest = given[2].offset + 2 * ((du @ self._directions).conj() * (du @ self._vectors)).real
        for row, column, slope, bend in curves:
            speed = first @ self._arguments[:, column] + given[1].argument[:, column]
            rest[:, row] += bend * speed**2 + slope * given[2].argument[:, column]
        du[:, self.angles] = -(first[:, self.angles] ** 2) * u[:, self.angles]
        du[:, self._shift_terms] = 0
        du[:, self._known_terms] = given[2].terms
        return first, cancelling(du, rest)

    def _first_rate(self, u: Complexes, first: Floats, given: Given) -> Complexes:
        turning = 1j * first[:, self.angles] * u[:, self.angles]
        return np.concatenate([turning, self._complex_shifts(first), given.terms], axis=1)

    def _second_rate(self, u: Complexes, first: Floats, second: Floats, given: Given) -> Complexes:
        turning = (1j * second[:, self.angles] - first[:, self.angles] ** 2) * u[:, self.angles]
        return np.concatenate([turning, self._complex_shifts(second), given.terms], axis=1)

    def _complex_shifts(self, x: Floats) -> Series:
        shifts = x[:, self.shifts]
        return shifts[:, ::2] + 1j * shifts[:, 1::2] if shifts.size else shifts

    def _tabulate_products(self, rows: list[Row]) -> None:
        """The scalar products as matrices of terms × equations, with what their Jacobian needs."""
        self._directions, self._vectors = np.zeros((2, self.forms.count, len(rows)), complex)
        for index, row in enumerate(rows):
            self._directions[:, index], self._vectors[:, index] = row.direction, row.vector
        # Each unknown moves one term: an angle its own, and the two parts of a shift theirs. A parameter moves none.
        moved = np.zeros(len(self.rest), int)
        moved[self.angles] = range(self.angles.stop)
        moved[self.shifts] = np.arange(self.angles.stop, self.forms.own).repeat(2)
        self._constant_slopes = np.zeros(len(self.rest), complex)
        self._constant_slopes[self.shifts] = [1, 1j] * len(self.block.forest.roots)
        self._direction_slopes, self._vector_slopes = self._directions[moved].T, self._vectors[moved].T
        self._directions_turn = bool(self._direction_slopes.any())

    def _tabulate_angles(self, rows: list[Row], scalars: list[Hashable]) -> None:
        """The sums of angles as matrices of unknowns × equations, and of known links × equations."""
        places = {key: index for index, key in enumerate(scalars)}
        places |= {link: index for index, link in enumerate(self.block.known, len(self.rest))}

        def matrices(sums: Sequence[Angles]) -> tuple[Floats, Floats]:
            matrix = np.zeros((len(self.rest) + len(self.block.known), len(sums)))
            for column, weights in enumerate(sums):
                for key, weight in weights:
                    matrix[places[key], column] += weight
            return matrix[: len(self.rest)], matrix[len(self.rest) :]

        self._weights, self._known_weights = matrices([row.angles for row in rows])
        self._functions = [(index, row.function) for index, row in enumerate(rows) if row.function]
        self._arguments, self._known_arguments = matrices([row.argument for row in rows if row.function])
        self.uses_angle = [bool(row.any()) for row in np.hstack([self._known_weights, self._known_arguments])]
        self._values = np.array([row.value for row in rows])
        self._travel_weights = np.zeros((len(self.drivers), len(rows)))
        self._travel_weights[range(len(self.drivers)), self.driver_rows] = [
            1 / self.geometry.scale_of(name) for name in self.drivers
        ]
