"""Instant centers of velocity."""

import numpy as np

from mechsim.kinematics.motion import Motion
from mechsim.model import FRAME

# A relative rate below this share of the fastest link's counts as none.
_STILL = 1e-9


def instant_center(motion: Motion, first: str, second: str = FRAME, index: int = 0) -> complex | None:
    """The place, in metres, where the links `first` and `second` have the same velocity in one position.

    If they are at rest relative to each other for an instant, as a rocker is at the end of its swing, it is
    the limit from both sides. None if it is at infinity (one translates on the other), or if nothing moves.
    """
    geometry = motion.geometry
    mechanism = geometry.mechanism
    for point in mechanism.links[first].points:
        if second in mechanism.holders[point]:
            return complex(motion.jet(point)[0, index])
    if first == FRAME:
        first, second = second, first
    jet = motion.jet(mechanism.links[first].points[0])[:, index]
    place = complex(jet[0])
    spin, other_spin = (np.array([row[index] for row in motion.spin(link)]) for link in (first, second))
    # The point of the second link that is now in the same place.
    drawn = (place - motion.jet_on(second, 0j)[0, index]) / other_spin[0]
    relative, turning = jet - motion.jet_on(second, complex(drawn))[:, index], (spin - other_spin).real
    fastest = max(abs(spin[1]), abs(other_spin[1]), abs(jet[1]) / geometry.size, abs(spin[2]) ** 0.5)
    # By velocities; or if those are nothing, by accelerations.
    for order in (1, 2):
        least = _STILL * fastest**order
        if abs(turning[order]) > least:
            return complex(place + 1j * relative[order] / turning[order])
        if abs(relative[order]) > least * geometry.size:
            break
    return None
