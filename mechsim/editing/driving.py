"""Motors and cylinders."""

from dataclasses import replace

from mechsim.analysis import analyse
from mechsim.constraints.pairs import wheels_of
from mechsim.constraints.topology import topology
from mechsim.core.errors import InputError
from mechsim.core.translation import tr
from mechsim.editing.building import add_pair, bare_wheel, extend_link, new_link
from mechsim.editing.joints import Spot, attach, point_at
from mechsim.editing.names import fresh
from mechsim.editing.removal import pruned
from mechsim.editing.values import degrees, drop, moving_holders, place, put, span
from mechsim.model import FRAME, Driver, Mechanism, Ref, Slider

_RPM = 60.0
# A new linear driver goes this share of the cylinder's length, or of the drawing's size, each way.
_STROKE = 0.25
_MOST_TRIED = 4


def add_motor(mechanism: Mechanism, spot: Spot) -> Mechanism:
    """A motor at the joint at `spot`, or on the link there. A free end becomes a fixed pivot."""
    if spot.point is not None:
        pivot, links = spot.point, moving_holders(mechanism, spot.point)
        if not links:
            raise InputError(tr("No link turns here yet. Drag from the point to draw a crank."))
        driven = {driver.link for driver in mechanism.drivers.values() if driver.pivot == pivot}
        ordered = links if FRAME in mechanism.holders[pivot] else links[::-1]
        return drive_link(mechanism, min(ordered, key=lambda link: link in driven), pivot)
    assert spot.link is not None
    return drive_link(mechanism, spot.link, likely_pivot(mechanism, spot.link, spot.at))


def likely_pivot(mechanism: Mechanism, link: str, near: complex = 0j) -> str:
    """The point that a motor would turn `link` about: its fixed pivot, or else its point `near` a place."""
    points = mechanism.links[link].points
    return min(points, key=lambda point: (FRAME not in mechanism.holders[point], abs(place(mechanism, point) - near)))


def motor_for(mechanism: Mechanism, link: str, pivot: str) -> Driver:
    """A motor that turns `link` about `pivot`, against the frame or else the other link that is hinged there."""
    others = [other for other in mechanism.holders[pivot] if other != link]
    return Driver(link, pivot, _RPM, FRAME if FRAME in others or not others else others[0])


def drive_link(mechanism: Mechanism, link: str, pivot: str) -> Mechanism:
    """A motor that turns `link` about `pivot`."""
    if len(mechanism.holders[pivot]) == 1:
        mechanism = attach(mechanism, pivot, FRAME)
    return _driven(mechanism, motor_for(mechanism, link, pivot), tr("motor"))


def add_crank(mechanism: Mechanism, pivot: Spot, pin: Spot) -> Mechanism:
    """A new link from `pivot` to `pin`, with a motor. At the center of a wheel, the crank is part of that."""
    if pivot.point and (wheel := bare_wheel(mechanism, pivot, pin)):
        return drive_link(extend_link(mechanism, wheel, pin)[0], wheel, pivot.point)
    mechanism, center = point_at(mechanism, pivot, fixed=True)
    mechanism, end = point_at(mechanism, pin)
    mechanism, crank = new_link(mechanism, center, end)
    return drive_link(mechanism, crank, center)


def drive_slider(mechanism: Mechanism, slider: str, length: float | None = None) -> Mechanism:
    """A linear driver for a slider or slot, with a stroke that suits `length` or the drawing's size."""
    stroke = float(f"{_STROKE * (length or span(mechanism)):.1g}")
    return _driven(mechanism, Driver(slider=slider, speed=stroke, range=(-stroke, stroke)), tr("cylinder"))


def add_cylinder(mechanism: Mechanism, foot: Spot, tip: Spot) -> Mechanism:
    """A barrel hinged at `foot` and a rod hinged at `tip`, with a driver between them."""
    mechanism, start = point_at(mechanism, foot, fixed=True)
    mechanism, end = point_at(mechanism, tip, fixed=FRAME not in mechanism.holders[start])
    mechanism, barrel = new_link(mechanism, start)
    mechanism, rod = new_link(mechanism, end)
    way = place(mechanism, end) - place(mechanism, start)
    mechanism = add_pair(mechanism, "sliders", Slider(rod, barrel, end, angle=degrees(way), through=start))
    return drive_slider(mechanism, list(mechanism.sliders)[-1], abs(way))


def _driven(mechanism: Mechanism, driver: Driver, stem: str) -> Mechanism:
    """Add `driver`. If the mechanism then has a driver too many, the new one takes the place of an old one."""
    if any(set(mechanism.driven(old)) == set(mechanism.driven(driver)) for old in mechanism.drivers.values()):
        return mechanism
    ref = fresh(mechanism, "drivers", stem)
    added = put(mechanism, ref, driver)
    name = next((name for name in spare_drivers(added) if name != ref.name), None)
    if name is None:
        return added
    if (old := mechanism.drivers[name]).turns and driver.turns:
        moved = replace(old, link=driver.link, pivot=driver.pivot, base=driver.base, range=None)
        return put(mechanism, Ref("drivers", name), moved)
    return pruned(added, [Ref("drivers", name)])


def spare_drivers(mechanism: Mechanism) -> list[str]:
    """The drivers of which any one could go with no freedom left undriven, the newest first."""
    names = reversed(list(mechanism.drivers))
    return [name for name in names if _surplus(drop(mechanism, [Ref("drivers", name)])) < _surplus(mechanism)]


def _surplus(mechanism: Mechanism) -> int:
    return sum(block.surplus for block in topology(mechanism).blocks)


def started(before: Mechanism, after: Mechanism) -> Mechanism:
    """`after` with a motor, if this edit has left a chain that lacks only that.

    The motor goes to the first link on a fixed pivot that can turn right round, or else to the first that moves it.
    """
    if after.drivers or not _lacks_one_driver(after) or _lacks_one_driver(before):
        return after
    cranks = [(link, pivot) for pivot in after.links[FRAME].points for link in moving_holders(after, pivot)]
    # A wheel drives a train more plainly than a carrier does.
    wheels = wheels_of(after)
    cranks.sort(key=lambda crank: (crank[0] not in wheels, after.numbers[crank[0]]))
    rocking = []
    for link, pivot in cranks[:_MOST_TRIED]:
        driven = drive_link(after, link, pivot)
        if solver := analyse(driven).solver:
            if solver.cycle.closed:
                return driven
            rocking.append(driven)
    return rocking[0] if rocking else after


def _lacks_one_driver(mechanism: Mechanism) -> bool:
    return len(mechanism.links) > 2 and sum(block.spare for block in topology(mechanism).blocks) == 1
