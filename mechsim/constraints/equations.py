"""The constraint equations of a block of links, for many poses at once.

Hinges are linear in the links' origins, so a spanning forest of them eliminates the origins. The unknowns
`x` that remain are one angle per link, and a shift (x, y) for each tree that is not hinged to a known link.
Every point is then a linear form of the terms

    u = (exp(iθ) of each link, the shifts | origin and exp(iθ) of each known link, 1)

and every equation, whatever its pair, reads  Re(conj(D·u) · (M·u)) + C·θ - G·drive = 0.
Lengths are measured from the mechanism's center in units of its size, so all entries are of order one.
"""

from collections import deque
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.topology import Block, Joint
from mechsim.core import limits
from mechsim.core.arrays import Complexes, Floats, Series, rotation
from mechsim.core.errors import LimitError
from mechsim.core.translation import tr

_CHECKERBOARD = np.array([[1.0, -1.0], [-1.0, 1.0]])


class Given(NamedTuple):
    """What the known links and the drivers contribute, one row per pose; or a derivative of that."""

    terms: Complexes
    offset: Floats

    def take(self, rows: slice | np.ndarray) -> "Given":
        """The same for some of the poses."""
        return Given(self.terms[rows], self.offset[rows])


class Equations:
    """The equations of `block`. With all its links unmoved, `x` is `self.rest`."""

    def __init__(self, geometry: Geometry, block: Block) -> None:
        if len(block.links) > limits.LINKS_IN_GROUP:
            message = tr(
                "{count} links would have to be solved together; the limit is {limit}.",
                count=len(block.links),
                limit=limits.LINKS_IN_GROUP,
            )
            raise LimitError(message, links=block.links)
        self.geometry = geometry
        self.block = block
        self.drivers = [joint.name for joint in block.joints if joint.kind == "driver"]
        tree, roots, loops = _span(block)
        count, known = len(block.links), len(block.known)
        self._own = count + len(roots)
        self._basis = np.eye(self._own + 2 * known + 1, dtype=complex)
        self._turn = dict(zip(block.links, self._basis, strict=False))
        self._turn.update(zip(block.known, self._basis[self._own + known :], strict=False))
        self._origin = dict(zip(block.known, self._basis[self._own :], strict=False))
        self._origin.update(zip(roots, self._basis[count:], strict=False))
        for point, parent, link in tree:
            self._origin[link] = self.point(parent, point) - self._turn[link] * self._local(link, point)

        self._rows: list[tuple[Complexes, Complexes, Mapping[str, float], str | None, float]] = []
        for point, first, second in loops:
            apart = self.point(first, point) - self.point(second, point)
            self._add(self._basis[-1], apart)
            self._add(1j * self._basis[-1], apart)
        for joint in block.joints:
            self._add_joint(joint)
        self._tabulate(count, len(roots))

    def form(self, link: str, place: complex) -> Complexes:
        """The linear form of the point of `link` that is at `place`, in metres, while the link is unmoved."""
        return self._origin[link] + self._turn[link] * ((place - self.geometry.center) / self.geometry.size)

    def point(self, link: str, point: str) -> Complexes:
        """The linear form of a named point of `link`."""
        return self.form(link, self.geometry.on(link, point))

    def given(self, origins: Complexes, turns: Complexes, angles: Floats, drive: Floats, order: int = 0) -> Given:
        """The contribution of known links and drivers, or its derivative of that `order`.

        Columns follow `block.known` and `self.drivers`. `origins` are the scaled displacements of each link's
        point at the mechanism's center, and `drive` is in radians or metres from the drawn pose.
        """
        one = np.full((len(origins), 1), order == 0, complex)
        offset = angles @ self._known_angles - drive @ self._drive
        return Given(np.concatenate([origins, turns, one], axis=1), offset if order else offset - self._constant)

    def at_rest(self) -> Given:
        """The contribution of unmoved known links and drivers, for one pose."""
        zeros = np.zeros((1, len(self.block.known)))
        return self.given(zeros + 0j, zeros + 1 + 0j, zeros, np.zeros((1, len(self.drivers))))

    def terms(self, x: Floats, given: Given) -> Complexes:
        """The terms `u`, one row per pose."""
        count = len(self.block.links)
        u = np.empty((len(x), len(self._basis)), complex)
        u[:, :count] = rotation(x[:, :count])
        u[:, count : self._own] = self._shifts(x)
        u[:, self._own :] = given.terms
        return u

    def linearize(self, x: Floats, given: Given) -> tuple[Floats, Floats]:
        """The residuals (poses × equations) and their Jacobian (poses × equations × unknowns)."""
        u = self.terms(x, given)
        left, right = (u @ self._left).conj(), u @ self._right
        residual = (left * right).real + x @ self._angles + given.offset
        return residual, self._jacobian(u, left, right)

    def rates(self, x: Floats, inverse: Floats, given: tuple[Given, Given, Given]) -> tuple[Floats, Floats]:
        """The first and second derivatives of a solution `x`, from the `inverse` of its Jacobian."""
        count = len(self.block.links)
        u = self.terms(x, given[0])
        left, right = (u @ self._left).conj(), u @ self._right

        def balance(du: Complexes, extra: Floats) -> Floats:
            change = ((du @ self._left).conj() * right + left * (du @ self._right)).real + extra
            return np.asarray(-(inverse @ change[..., None])[..., 0])

        du = np.zeros_like(u)
        du[:, self._own :] = given[1].terms
        first = balance(du, given[1].offset)
        du[:, :count] = 1j * first[:, :count] * u[:, :count]
        du[:, count : self._own] = self._shifts(first)
        mixed = 2 * ((du @ self._left).conj() * (du @ self._right)).real
        du[:, :count] = -(first[:, :count] ** 2) * u[:, :count]
        du[:, count : self._own] = 0
        du[:, self._own :] = given[2].terms
        return first, balance(du, given[2].offset + mixed)

    def term_rates(
        self, x: Floats, first: Floats, second: Floats, given: tuple[Given, Given, Given]
    ) -> tuple[Complexes, Complexes, Complexes]:
        """The terms `u` with their first and second derivatives."""
        count = len(self.block.links)
        u = self.terms(x, given[0])
        turns, omega = u[:, :count], first[:, :count]
        du = np.concatenate([1j * omega * turns, self._shifts(first), given[1].terms], axis=1)
        spin = 1j * second[:, :count] - omega**2
        return u, du, np.concatenate([spin * turns, self._shifts(second), given[2].terms], axis=1)

    def _shifts(self, x: Floats) -> Complexes:
        count = len(self.block.links)
        return x[:, count::2] + 1j * x[:, count + 1 :: 2]

    def _jacobian(self, u: Complexes, left: Complexes, right: Complexes) -> Floats:
        count = len(self.block.links)
        slope = np.empty((len(u), 1, len(self.rest)), complex)
        slope[:, 0, :count] = 1j * u[:, :count]
        slope[:, 0, count::2], slope[:, 0, count + 1 :: 2] = 1, 1j
        lever = left[:, :, None] * self._right_own
        if self._turning_lines:
            lever += right.conj()[:, :, None] * self._left_own
        return np.asarray((lever * slope).real + self._angles.T)

    def _local(self, link: str, point: str) -> complex:
        return (self.geometry.on(link, point) - self.geometry.center) / self.geometry.size

    def _add(self, left: Complexes, right: Complexes, driver: str | None = None) -> None:
        self._rows.append((left, right, {}, driver, 0.0))

    def _add_angles(self, *weights: tuple[str, float], driver: str | None = None, value: float = 0.0) -> None:
        summed: dict[str, float] = {}
        for link, weight in weights:
            summed[link] = summed.get(link, 0.0) + weight
        nothing = 0 * self._basis[-1]
        self._rows.append((nothing, nothing, summed, driver, value))

    def _along(self, name: str) -> tuple[Complexes, Complexes]:
        """The direction of a slider's line, and its point as seen from the line's origin."""
        pair, line = self.geometry.mechanism.guided[name], self.geometry.lines[name]
        reach = self.point(pair.link, pair.point) - self.form(pair.guide, line.origin)
        return line.direction * self._turn[pair.guide], reach

    def _add_joint(self, joint: Joint) -> None:
        mechanism = self.geometry.mechanism
        if joint.kind in ("slider", "slot"):
            direction, reach = self._along(joint.name)
            self._add(1j * direction, reach)
        if joint.kind == "slider":
            self._add_angles((joint.links[0], 1), (joint.links[1], -1))
        elif joint.kind == "gear":
            gear = mechanism.gears[joint.name]
            a, b = (teeth / max(gear.teeth) for teeth in gear.teeth)
            b = -b if gear.internal else b
            self._add_angles(*zip(joint.links, (a, b, -a - b), strict=True))
        elif joint.kind == "idle":
            self._add_angles((joint.name, 1))
        elif joint.kind == "driver":
            driver = mechanism.drivers[joint.name]
            if driver.slider is not None:
                self._add(*self._along(driver.slider), driver=joint.name)
            else:
                link, base = joint.links
                self._add_angles((link, 1), (base, -1), driver=joint.name, value=self.geometry.arm_error(joint.name))

    def _tabulate(self, count: int, roots: int) -> None:
        rows, drivers = self._rows, self.geometry.mechanism.drivers
        self.rest = np.zeros(count + 2 * roots)
        self.driver_rows = [index for index, row in enumerate(rows) if row[3] is not None]
        self._left = np.array([row[0] for row in rows], complex).reshape(len(rows), len(self._basis)).T
        self._right = np.array([row[1] for row in rows], complex).reshape(len(rows), len(self._basis)).T
        self._constant = np.array([row[4] for row in rows])
        self._angles = np.zeros((len(self.rest), len(rows)))
        self._known_angles = np.zeros((len(self.block.known), len(rows)))
        self._drive = np.zeros((len(self.drivers), len(rows)))
        for index, (_, _, weights, driver, _) in enumerate(rows):
            for link, weight in weights.items():
                if link in self.block.links:
                    self._angles[self.block.links.index(link), index] = weight
                else:
                    self._known_angles[self.block.known.index(link), index] = weight
            if driver is not None:
                scale = 1.0 if drivers[driver].turns else 1 / self.geometry.size
                self._drive[self.drivers.index(driver), index] = scale
        self.uses_angles = [bool(row.any()) for row in self._known_angles]
        columns = [*range(count), *(count + root // 2 for root in range(2 * roots))]
        self._left_own, self._right_own = self._left[columns].T, self._right[columns].T
        self._turning_lines = bool(self._left_own.any())


_Edge = tuple[str, str, str]


def _span(block: Block) -> tuple[list[_Edge], list[str], list[_Edge]]:
    """A spanning forest of the hinges as (point, parent, link), its free roots, and the loop-closing hinges."""
    hinges: dict[str, list[Joint]] = {link: [] for link in (*block.known, *block.links)}
    for joint in block.joints:
        for link in joint.links if joint.kind == "hinge" else ():
            hinges[link].append(joint)
    tree: list[_Edge] = []
    loops: list[_Edge] = []
    roots: list[str] = []
    placed, used = set(block.known), set()
    queue = deque(block.known)
    while queue or len(placed) < len(hinges):
        if not queue:
            roots.append(next(link for link in block.links if link not in placed))
            placed.add(roots[-1])
            queue.append(roots[-1])
        parent = queue.popleft()
        for joint in hinges[parent]:
            for link in joint.links if joint not in used else ():
                if link not in placed:
                    tree.append((joint.name, parent, link))
                    placed.add(link)
                    queue.append(link)
                elif link != parent:
                    loops.append((joint.name, parent, link))
            used.add(joint)
    return tree, roots, loops


def invert(jacobian: Floats) -> Floats:
    """The inverse of each Jacobian; in the least-squares sense where it is not square or is singular."""
    if jacobian.shape[1:] == (2, 2):
        determinant = jacobian[:, 0, 0] * jacobian[:, 1, 1] - jacobian[:, 0, 1] * jacobian[:, 1, 0]
        if (abs(determinant) > 1e-200).all():
            return jacobian[:, ::-1, ::-1].transpose(0, 2, 1) * (_CHECKERBOARD / determinant[:, None, None])
    elif jacobian.shape[1] == jacobian.shape[2]:
        try:
            return np.asarray(np.linalg.inv(jacobian), float)
        except np.linalg.LinAlgError:
            pass
    return np.asarray(np.linalg.pinv(jacobian, rcond=1e-13), float)


def settle(equations: Equations, x: Floats, given: Given, rows: list[int] | None = None) -> tuple[Floats, Floats]:
    """Move each pose `x` by short steps until it meets the equations (or those in `rows`).

    Unlike plain Newton steps these cope with singular, missing and conflicting equations.
    Returns the poses, and the largest residual left in each.
    """
    chosen = slice(None) if rows is None else rows
    earlier: Series = np.inf
    for count in range(60):
        residual, jacobian = equations.linearize(x, given)
        residual, jacobian = residual[:, chosen], jacobian[:, chosen]
        error, misfit = np.abs(residual).max(axis=1, initial=0.0), (residual**2).sum(axis=1)
        settled = error < 2e-15
        # A pose that has stopped improving is as near as it gets; and once one has settled, far ones are left.
        given_up = (misfit > 0.9 * earlier) | ((error > 1e-3) & (count > 15) & settled.any())
        if (settled | given_up).all() if count % 5 == 0 else settled.all():
            break
        earlier = misfit if count % 5 == 0 else earlier
        left, values, right = np.linalg.svd(jacobian, full_matrices=False)
        gain = values / (values**2 + misfit[:, None] + 1e-20)
        step = (((residual[:, None, :] @ left) * gain[:, None, :]) @ right)[:, 0]
        if np.abs(step).max() < 1e-14:
            break
        x = x - step
    return x, error
