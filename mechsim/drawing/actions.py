"""The signs of what acts on a mechanism: drivers, loads, springs and dampers."""

from collections.abc import Collection

from mechsim.constraints.pose import Pose
from mechsim.core.rich_text import symbol
from mechsim.drawing import symbols
from mechsim.drawing.labels import Label
from mechsim.drawing.primitives import Arrow, Item, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.symbols import heading
from mechsim.model import FRAME, Ref

_DRIVER = Style("accent", 0.35)
_LOAD = Style("series1", 0.45)
_Signs = tuple[list[Item], list[Label]]


def action_signs(pose: Pose, project: Projection, links: Collection[str], drivers: bool, loads: bool) -> _Signs:
    """The signs and their labels, for whatever acts on `links`."""
    mechanism = pose.geometry.mechanism
    signs: list[_Signs] = []
    if drivers:
        shown = (name for name, driver in mechanism.drivers.items() if mechanism.driven(driver)[0] in links)
        signs += [_driver(pose, project, name) for name in shown]
    if loads:
        signs += [_load(pose, project, name) for name, load in mechanism.loads.items() if load.link in links]
        for table, sign in (("springs", symbols.spring), ("dampers", symbols.damper)):
            for name, part in getattr(mechanism, table).items():
                if all(link in links for link in part.links):
                    start, end = (project(pose.points[point]) for point in part.points)
                    signs.append((sign(start, end, Ref(table, name)), []))
    return [item for items, _ in signs for item in items], [label for _, labels in signs for label in labels]


def _driver(pose: Pose, project: Projection, name: str) -> _Signs:
    mechanism, ref = pose.geometry.mechanism, Ref("drivers", name)
    driver = mechanism.drivers[name]
    link, _ = mechanism.driven(driver)
    number = mechanism.numbers[link]
    if driver.slider is not None:
        along = pose.direction(driver.slider)
        middle = project(pose.points[mechanism.guided[driver.slider].point]) - along * (7 + 6j)
        half = along * (5 if (driver.speed or 0) >= 0 else -5)
        label = Label(middle, symbol("v", number), -1j * along, 1.0, color="accent", ref=ref)
        return [Arrow(middle - half, middle + half, _DRIVER, ref)], [label]
    assert driver.pivot is not None
    pivot, arm = project(pose.points[driver.pivot]), mechanism.arm(driver)
    reach = pose.turns[link] * 20 if arm is None else project(pose.points[arm]) - pivot
    radius, toward = min(max(0.55 * abs(reach), 7.0), 14.0), heading(reach)
    sense = -1 if (driver.rpm or 0) < 0 else 1
    aside = toward * heading(complex(radius, 6 * sense))
    label = Label(pivot + radius * aside, symbol("ω", number), aside * (1 + 1j * sense), 1.2, color="accent", ref=ref)
    return symbols.turning_arrow(pivot, radius, toward, sense, _DRIVER, ref), [label]


def _load(pose: Pose, project: Projection, name: str) -> _Signs:
    mechanism, ref = pose.geometry.mechanism, Ref("loads", name)
    load = mechanism.loads[name]
    index = list(mechanism.loads).index(name) + 1 if len(mechanism.loads) > 1 else ""
    items: list[Item] = []
    labels = []
    if load.force is not None and load.point is not None:
        at, along = project(pose.points[load.point]), heading(complex(*load.force))
        items.append(Arrow(at, at + 14 * along, _LOAD, ref))
        above = 1j * along * (1 if along.real >= 0 else -1)
        labels.append(Label(at + 11 * along, symbol("F", index), above, color="series1", ref=ref))
    if load.moment is not None and load.link != FRAME:
        points = mechanism.links[load.link].points
        middle = project(sum(pose.points[point] for point in points) / len(points))
        toward = pose.turns[load.link] * 1j
        items += symbols.turning_arrow(middle, 5.5, toward, load.moment or 1, _LOAD, ref)
        labels.append(Label(middle + 5.5 * toward, symbol("M", index), toward, color="series1", ref=ref))
    return items, labels
