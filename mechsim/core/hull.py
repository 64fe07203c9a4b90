"""The convex hull of points in the plane."""

from collections.abc import Iterable

from mechsim.core.arrays import cross


def convex_hull(points: Iterable[complex], flat: float) -> list[complex]:
    """The corners of the hull, counter-clockwise; just its two ends if it is no thicker than `flat`."""
    ordered = sorted(set(points), key=lambda z: (z.real, z.imag))
    if len(ordered) < 3:
        return ordered
    first = max(ordered, key=lambda z: abs(z - ordered[0]))
    last = max(ordered, key=lambda z: abs(z - first))
    if all(abs(cross(last - first, z - first)) <= flat * abs(last - first) for z in ordered):
        return [first, last]
    ring: list[complex] = []
    for side in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for z in side:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], z - chain[-1]) <= 0:
                chain.pop()
            chain.append(z)
        ring += chain[:-1]
    return ring
