"""Pyslvs' joints and inputs as points, links, pairs and drivers."""

from collections.abc import Sequence
from typing import NamedTuple

from mechsim.core.translation import tr
from mechsim.files.imports.draft import Draft
from mechsim.model import FRAME, Driver, Slider
from mechsim.model.checks import check_count

# A pin, a slider, and a pin in a slot. The oldest files give the place in this list.
KINDS = ("R", "P", "RP")

_GROUND = "ground"
# Pyslvs keeps no speeds. These, in rpm and mm/s, are slow enough to watch.
_RPM = 10.0
_SPEED = 10.0


class Joint(NamedTuple):
    """A point of `links`. Unless the `kind` is R, it runs at `angle` on the first of them, and the others hold it."""

    kind: str
    place: complex
    links: tuple[str, ...]
    angle: float = 0.0
    colored: bool = False

    @property
    def slides(self) -> bool:
        """Whether it has a guide, and something to run on that."""
        return self.kind != "R" and len(set(self.links)) > 1


class Input(NamedTuple):
    """Drives the direction from the joint `base` to the joint `driven`; or, if they are one, that slider."""

    base: int
    driven: int


def add_joints(draft: Draft, joints: Sequence[Joint], inputs: Sequence[Input]) -> None:
    """Put a whole mechanism into `draft`. Its points are P0, P1…, as in Pyslvs."""
    names = dict.fromkeys(name for joint in joints for name in joint.links if name != _GROUND)
    check_count("links", len(names))
    links = {_GROUND: FRAME} | {name: draft.add_link(name) for name in names}
    points = [draft.add_point(f"P{index}", joint.place) for index, joint in enumerate(joints)]
    for point, joint in zip(points, joints, strict=True):
        for name in _riders(joint):
            draft.hold(links[name], point)
        if len(joint.links) == 1 and joint.links != (_GROUND,):
            draft.trace.append(point)
    for joint in joints:
        if joint.kind == "P" and joint.slides:
            # Links that share a point, and none of which may turn, are one body.
            first, *others = _riders(joint)
            for name in others:
                draft.weld(links[first], links[name])
    draft.weld_rigid()

    sliders = {}
    for point, joint in zip(points, joints, strict=True):
        if joint.slides:
            sliders[point] = _add_slider(draft, point, joint, draft.body(links[joint.links[0]]))
        elif joint.kind != "R":
            draft.losses.append(tr("The slider {point} joins no two links, so it is a plain point.", point=point))
    if joints:
        draft.losses.append(tr("Pyslvs keeps no unit, so lengths are taken as millimetres."))
        _add_drivers(draft, inputs, dict(enumerate(points)), sliders)
    if any(joint.colored for joint in joints):
        draft.losses.append(tr("Colors are left out."))


def _riders(joint: Joint) -> list[str]:
    """The links that hold the joint's point."""
    return [name for name in joint.links if not joint.slides or name != joint.links[0]]


def _add_slider(draft: Draft, point: str, joint: Joint, guide: str) -> str:
    if guide != FRAME and not draft.links[guide]:
        # A link that is nothing but guides still needs a point.
        draft.hold(guide, draft.add_point(f"{point}'", joint.place))
    slider = Slider(draft.holders(point)[0], guide, point, angle=joint.angle)
    table, word = ("sliders", "slider") if joint.kind == "P" else ("slots", "slot")
    return draft.add(table, f"{word} {point}", slider)


def _add_drivers(draft: Draft, inputs: Sequence[Input], points: dict[int, str], sliders: dict[str, str]) -> None:
    """Pyslvs moves one input at a time, so the first runs and the others stand still."""
    check_count("drivers", len(inputs))
    added: list[str] = []
    for each in dict.fromkeys(inputs):
        base, driven = points.get(each.base), points.get(each.driven)
        share = 0.0 if added else 1.0
        if base is not None and base == driven and base in sliders:
            driver = Driver(slider=sliders[base], speed=share * _SPEED)
        elif base and driven and base != driven and (link := _link_between(draft, base, driven)):
            # The driver's coordinate is the direction to the link's first other point: make it Pyslvs' angle.
            others = [point for point in draft.links[link] if point not in (base, driven)]
            draft.links[link] = [base, driven, *others]
            driver = Driver(link, base, share * _RPM)
        else:
            message = tr("The input from P{base} to P{driven} fits no moving link, and is left out.", **each._asdict())
            draft.losses.append(message)
            continue
        added.append(draft.add("drivers", f"input {len(added) + 1}", driver))
    if not added:
        draft.losses.append(tr("No input is given, so add a driver to make the mechanism move."))
        return
    message = tr(
        "Pyslvs keeps no speeds, so “{name}” runs at {rpm:g} rpm or {speed:g} mm/s, and any other input stands still.",
        name=added[0],
        rpm=_RPM,
        speed=_SPEED,
    )
    draft.losses.append(message)


def _link_between(draft: Draft, first: str, second: str) -> str | None:
    return next((link for link in draft.holders(first, second) if link != FRAME), None)
