"""The signs of what acts on a mechanism: drivers, masses, loads, springs and dampers."""

from collections.abc import Collection

from mechsim.constraints.pose import Pose
from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import tr
from mechsim.drawing import symbols
from mechsim.drawing.labels import Label
from mechsim.drawing.layers import Look
from mechsim.drawing.primitives import Arrow, Item, Style
from mechsim.drawing.scales import Projection
from mechsim.drawing.symbols import heading
from mechsim.dynamics.masses import center_of, massive
from mechsim.model import FRAME, Ref

_DRIVER = Style("accent", 0.35)
_LOAD = Style("series1", 0.45)
_IDLE = Style("faint", 0.25)
# A center of mass this near to a point, as a share of the size, is that point.
_SAME_POINT = 1e-3
_Signs = tuple[list[Item], list[Label]]


def action_signs(pose: Pose, project: Projection, links: Collection[str], look: Look) -> _Signs:
    """The signs and their labels, for whatever acts on `links`."""
    mechanism = pose.geometry.mechanism
    signs: list[_Signs] = []
    if look.drivers:
        shown = (name for name, driver in mechanism.drivers.items() if mechanism.driven(driver)[0] in links)
        signs += [_driver(pose, project, name) for name in shown]
    if look.loads:
        signs += [
            _center(pose, project, name) for name, link in massive(mechanism).items() if name in links and link.mass
        ]
        loads = (name for name, load in mechanism.loads.items() if load.link in links)
        signs += [_load(pose, project, name, look.acting.get(name)) for name in loads]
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
        if driver.motion:
            return [Arrow(middle, middle + half, _DRIVER, ref), Arrow(middle, middle - half, _DRIVER, ref)], [label]
        return [Arrow(middle - half, middle + half, _DRIVER, ref)], [label]
    assert driver.pivot is not None
    pivot, arm = project(pose.points[driver.pivot]), mechanism.arm(driver)
    reach = pose.turns[link] * 20 if arm is None else project(pose.points[arm]) - pivot
    radius, toward = min(max(0.55 * abs(reach), 7.0), 14.0), heading(reach)
    sense = -1 if (driver.rpm or 0) < 0 else 1
    aside = toward * heading(complex(radius, 6 * sense))
    label = Label(pivot + radius * aside, symbol("ω", number), aside * (1 + 1j * sense), 1.2, color="accent", ref=ref)
    ways = (1, -1) if driver.motion else (sense,)
    return [item for way in ways for item in symbols.turning_arrow(pivot, radius, toward, way, _DRIVER, ref)], [label]


def _center(pose: Pose, project: Projection, link: str) -> _Signs:
    """The center of mass, unless it is a point with a name of its own."""
    geometry, ref = pose.geometry, Ref("links", link)
    center, points = center_of(geometry, link), geometry.mechanism.links[link].points
    if any(abs(geometry.on(link, point) - center) < _SAME_POINT * geometry.size for point in points):
        return [], []
    at = project(pose.points[points[0]] + pose.turns[link] * (center - geometry.on(link, points[0])))
    aside = -1j * heading(pose.points[points[-1]] - pose.points[points[0]])
    return [symbols.dot_mark(at, ref)], [
        Label(at, symbol("S", geometry.mechanism.numbers[link]), aside, 1.4, 3.2, ref=ref)
    ]


def _load(pose: Pose, project: Projection, name: str, factor: float | None) -> _Signs:
    """A load that varies is drawn as it acts, by its `factor`, and has its value beside it."""
    mechanism, ref = pose.geometry.mechanism, Ref("loads", name)
    load = mechanism.loads[name]
    index = list(mechanism.loads).index(name) + 1 if len(mechanism.loads) > 1 else ""
    sign, style = -1 if (factor or 0) < 0 else 1, _IDLE if factor == 0 else _LOAD

    def text(letter: str, full: float, unit: str) -> str:
        return symbol(letter, index) + ("" if factor is None else f" = {number(abs(full * factor))} {unit}")

    items: list[Item] = []
    labels = []
    if (load.force is not None or load.resists) and load.point is not None:
        at, along = project(pose.points[load.point]), sign * heading(load.full_force)
        items.append(Arrow(at, at + 14 * along, style, ref))
        above = 1j * along * (1 if along.real >= 0 else -1)
        labels.append(Label(at + 11 * along, text("F", abs(load.full_force), tr("N")), above, color="series1", ref=ref))
    if (load.moment is not None or load.full_moment) and load.link != FRAME:
        points = mechanism.links[load.link].points
        middle = project(sum(pose.points[point] for point in points) / len(points))
        toward = pose.turns[load.link] * 1j
        items += symbols.turning_arrow(middle, 5.5, toward, sign * (load.full_moment or 1), style, ref)
        caption = text("M", load.full_moment, tr("N·m"))
        labels.append(Label(middle + 5.5 * toward, caption, toward, color="series1", ref=ref))
    return items, labels
