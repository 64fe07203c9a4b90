"""Dimensions that only just miss a special relation, as rounded numbers do."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from mechsim.constraints.blocks import Block
from mechsim.constraints.equations import Equations, Given
from mechsim.constraints.geometry import Geometry
from mechsim.core.arrays import Floats
from mechsim.core.numbers import decimal
from mechsim.core.translation import listing, tr

_TINY = 1e-300


class NearMiss(NamedTuple):
    """`links` are within `misfit` metres of a "change point" or of being "passive", or were "forced" by that much."""

    links: tuple[str, ...]
    misfit: float
    kind: Literal["change point", "passive", "forced"]


class Strain(NamedTuple):
    """Poses `x` of `block` in which some equations repeat others.

    For each pose, a matrix of `projections` keeps the part of the residuals that no small motion can remove. With
    exact dimensions that part is zero.
    """

    block: Block
    x: Floats
    given: Given
    projections: Floats

    def left_in(self, geometry: Geometry) -> Floats:
        """That part, in sizes, for each pose. `geometry` must have the center and size that they were found with."""
        residual, _ = Equations(geometry, self.block).linearize(self.x, self.given)
        return np.asarray((self.projections @ residual[..., None])[..., 0])

    def gaps(self, equations: Equations) -> Floats:
        """For each pose, how far in metres one pair would gape if all the others were closed."""
        squares = self.left_in(equations.geometry) ** 2
        in_pairs = np.add.reduceat(squares, equations.first_rows, axis=1)
        return np.asarray(equations.geometry.size * squares.sum(axis=1) / np.sqrt(in_pairs.max(axis=1) + _TINY))


@dataclass(frozen=True, eq=False)
class Misfit:
    """A near miss in `geometry`, with the `strain` that shows it."""

    geometry: Geometry
    near_miss: NearMiss
    strain: Strain | None

    @property
    def links(self) -> tuple[str, ...]:
        """The links that do not quite fit."""
        return self.near_miss.links

    @property
    def negligible(self) -> bool:
        """Whether the solver takes the relation for exact."""
        return self.near_miss.misfit <= self.geometry.tolerance

    def explain(self) -> str:
        """In words, what is missed, by how much, and what follows from that."""
        mechanism = self.geometry.mechanism
        names = {
            "links": listing(map(mechanism.title, self.links)),
            "misfit": f"{decimal(self.near_miss.misfit / mechanism.metres, 2)} {tr(mechanism.unit)}",
        }
        if self.near_miss.kind == "change point":
            cause = tr(
                "The dimensions of {links} are within {misfit} of a change point, such as a parallelogram has. "
                "So little decides whether the links stop there, cross over or pass on.",
                **names,
            )
        elif self.near_miss.kind == "forced":
            cause = tr("A passive constraint on {links} misses by {misfit}, so the links were forced to fit.", **names)
        else:
            cause = tr(
                "A passive constraint on {links} misses by {misfit}: only with exact dimensions does it repeat the "
                "others and let the links move.",
                **names,
            )
        return f"{cause} {tr('If that is only rounding, the window’s “Make exact” removes it.')}"
