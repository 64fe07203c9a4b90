"""Equal shares of the reactions that redundant constraints leave undetermined.

Of all the reactions that hold the links in equilibrium, these have the least sum of squares, a couple counting as
a force at an arm of the mechanism's size. Equally stiff pairs with no clearance and no preload would carry them.
"""

from collections.abc import Sequence

import numpy as np

from mechsim.constraints.pairs import Pair
from mechsim.core import progress
from mechsim.core.arrays import Floats, Series, cross
from mechsim.dynamics.couplings import Coupling, coupling_of
from mechsim.dynamics.equilibrium import Transmitted, settle_friction
from mechsim.kinematics import Motion
from mechsim.model import FRAME

# The equations may repeat each other. This much on the diagonal leaves out what is weaker than its square root.
_DAMPING = 1e-12
# Friction lets a self-stress reach a driver. Its effort is no reaction, so it counts this little in the sum.
_DRIVER_WEIGHT = 1e-3
# The matrices of as many positions are solved at once as have about so many entries.
_MOST_ENTRIES = 2_000_000


def shared_equally(undetermined: Sequence[Transmitted], motion: Motion, sense: int) -> list[Transmitted]:
    """What the same joints transmit when they do to each link what `undetermined` do, with the least reactions."""
    system = _Sharing(undetermined, motion, sense)
    return settle_friction(system.solve(), system.solve)[0]


class _Sharing:
    """Three equations for each moving link that the joints touch."""

    def __init__(self, undetermined: Sequence[Transmitted], motion: Motion, sense: int) -> None:
        self._geometry, self._positions = motion.geometry, len(motion)
        self._couplings = [coupling_of(each.joint, motion, sense) for each in undetermined]
        links = dict.fromkeys(link for each in self._couplings for link in (each.link, each.other) if link != FRAME)
        self._rows = {link: slice(3 * index, 3 * index + 3) for index, link in enumerate(links)}
        self._wanted = np.zeros((self._positions, 3 * len(links)))
        for each in undetermined:
            self._add(self._wanted, each.coupling, self._wrench(each.coupling, each.force[0], each.moment[0]))

    def solve(self) -> list[Transmitted]:
        """The least reactions for the present headings."""
        columns = [(each, *self._column(each, unit)) for each in self._couplings for unit in np.eye(each.count)]
        equations = self._wanted.shape[1]
        unknowns = np.empty((len(columns), self._positions))
        batch = max(1, _MOST_ENTRIES // (equations * len(columns)))
        for part in (slice(start, start + batch) for start in range(0, self._positions, batch)):
            progress.report()
            wanted = self._wanted[part, :, None]
            matrix = np.zeros((len(wanted), equations, len(columns)))
            for index, (coupling, wrench, _) in enumerate(columns):
                self._add(matrix[:, :, index], coupling, wrench[part])
            unknowns[:, part] = _least_solution(np.nan_to_num(matrix), wanted).T
        values = iter(unknown / weight for unknown, (_, _, weight) in zip(unknowns, columns, strict=True))
        found = []
        for coupling in self._couplings:
            force, couple = coupling.transmit(*(next(values) for _ in range(coupling.count)))
            found.append(Transmitted(coupling, force[None], (couple + 0 * force.real)[None]))
        return found

    def _column(self, coupling: Coupling, unit: Floats) -> tuple[Floats, Series]:
        """The wrench of one unknown at the value that adds 1 to the sum of squares, and the unknown's weight."""
        force, couple = coupling.transmit(*unit)
        weight = np.maximum(abs(force), abs(couple) / self._geometry.size)
        weight = weight * (1.0 if isinstance(coupling.joint, Pair) else _DRIVER_WEIGHT**0.5)
        return self._wrench(coupling, force / weight, couple / weight), weight

    def _wrench(self, coupling: Coupling, force: Series, couple: Series) -> Floats:
        moment = (cross(coupling.at - self._geometry.center, force) + couple) / self._geometry.size
        parts = (np.real(force), np.imag(force), moment)
        return np.column_stack([np.broadcast_to(part, self._positions) for part in parts])

    def _add(self, sums: Floats, coupling: Coupling, wrench: Floats) -> None:
        for link, sign in ((coupling.link, 1), (coupling.other, -1)):
            if link in self._rows:
                sums[:, self._rows[link]] += sign * wrench


def _least_solution(matrix: Floats, wanted: Floats) -> Floats:
    """The shortest x with `matrix` · x = `wanted` in each position. A second pass takes out the damping's error."""
    transposed = matrix.transpose(0, 2, 1)
    square = matrix @ transposed + _DAMPING * np.eye(matrix.shape[1])
    solution = transposed @ np.linalg.solve(square, wanted)
    solution += transposed @ np.linalg.solve(square, wanted - matrix @ solution)
    return solution[:, :, 0]
