"""Forces, moments, springs and dampers."""

from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.joints import Spot, point_at
from mechsim.editing.names import fresh
from mechsim.editing.values import as_xy, moving_holders, place, put, tidy
from mechsim.model import FRAME, Damper, Load, Mechanism, Spring

# The values that new parts start with, in N, N·m, N/m and N·s/m.
_FORCE, _MOMENT, _STIFFNESS, _DAMPING = 100.0, 10.0, 1000.0, 100.0


def loaded_link(mechanism: Mechanism, spot: Spot) -> str:
    """The moving link at `spot`. At a hinge it is a slider block if there is one, or else the last link."""
    links = moving_holders(mechanism, spot.point) if spot.point else [spot.link] if spot.link else []
    if not links:
        raise InputError(tr("A load acts on a moving link. Start on a link or on one of its points."))
    blocks = {pair.link for pair in mechanism.sliders.values()}
    return max(reversed(links), key=lambda link: link in blocks)


def add_force(mechanism: Mechanism, spot: Spot, direction: complex = -1j) -> Mechanism:
    """A force at `spot`."""
    link = loaded_link(mechanism, spot)
    mechanism, point = point_at(mechanism, spot)
    force = as_xy(_FORCE * direction / abs(direction))
    return put(mechanism, fresh(mechanism, "loads", tr("force")), Load(link, point, force))


def add_moment(mechanism: Mechanism, spot: Spot) -> Mechanism:
    """A counter-clockwise moment on the link at `spot`."""
    return put(mechanism, fresh(mechanism, "loads", tr("moment")), Load(loaded_link(mechanism, spot), moment=_MOMENT))


def add_tie(mechanism: Mechanism, table: str, first: Spot, second: Spot) -> Mechanism:
    """A spring, free as drawn, or a damper, as `table` says. An end on nothing is fixed to the frame."""
    mechanism, a = point_at(mechanism, first, fixed=True)
    mechanism, b = point_at(mechanism, second, fixed=True)
    pairs = [(one, other) for one in mechanism.holders[a] for other in mechanism.holders[b] if one != other]
    if not pairs:
        raise InputError(tr("The two ends must be on different links."))
    links, length = max(pairs, key=lambda pair: FRAME in pair), tidy(abs(place(mechanism, a) - place(mechanism, b)))
    tie = Spring(links, (a, b), _STIFFNESS, length) if table == "springs" else Damper(links, (a, b), _DAMPING)
    return put(mechanism, fresh(mechanism, table, tr("spring") if table == "springs" else tr("damper")), tie)
