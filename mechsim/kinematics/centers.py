"""Instant centers of velocity."""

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
    place, *own = motion.jet(mechanism.links[first].points[0])[:, index].tolist()
    (_, *spin), (turn, *other_spin) = ([row.item(index) for row in motion.spin(link)] for link in (first, second))
    anchor = motion.jet_on(second, 0j)[0, index]
    other = motion.jet_on(second, complex((place - anchor) / turn))[1:, index].tolist()
    pace = max(abs(spin[0]), abs(other_spin[0]), abs(own[0]) / geometry.size, abs(spin[1]) ** 0.5)
    for order in (0, 1):
        rate, relative, least = spin[order] - other_spin[order], own[order] - other[order], _STILL * pace ** (order + 1)
        if abs(rate) > least:
            return complex(place + 1j * relative / rate)
        if abs(relative) > least * geometry.size:
            break
    return None
