"""Linkage's sliding connectors, gears and chains as pairs."""

import math
from collections import defaultdict
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from mechsim.core.spelling import shorten
from mechsim.core.translation import listing, tr
from mechsim.files.imports.draft import Draft
from mechsim.model import Gear, Slider
from mechsim.model.parts import Belt

# Linkage keeps only a ratio. The smaller wheel gets at least so many teeth: the fewest that are not undercut.
_FEWEST_TEETH = 17
_LARGEST_DENOMINATOR = 1000


class Track(NamedTuple):
    """The path between two points. A positive `radius` puts the center of its arc on the left; with 0 it is a line."""

    start: str
    end: str
    radius: float


class Wheel(NamedTuple):
    """A gear or a sprocket."""

    link: str
    center: str
    size: float


def add_slides(draft: Draft, slides: dict[str, Track], cylinders: dict[frozenset[str], Slider]) -> None:
    """Add the pairs of the points that run on tracks. `cylinders` are the actuators' sliders, by their two ends."""
    on_track: dict[Track, list[str]] = defaultdict(list)
    for pin, track in slides.items():
        reverse = Track(track.end, track.start, -track.radius)
        on_track[reverse if reverse in on_track else track].append(pin)
    for track, pins in on_track.items():
        guides = draft.holders(track.start, track.end)
        if guides and track.radius:
            _add_pins(draft, pins, Slider("", guides[0], "", center=_add_center(draft, track, guides[0])))
        elif guides:
            _add_pins(draft, pins, Slider("", guides[0], "", along=(track.start, track.end)))
        elif not track.radius and (cylinder := cylinders.get(frozenset((track.start, track.end)))):
            _add_pins(draft, pins, cylinder)
        else:
            message = tr(
                "No one link holds both ends of the path of {points}, so that path is left out.", points=_named(pins)
            )
            draft.losses.append(message)
    if slides:
        draft.losses.append(
            tr(
                "Linkage stops a slider at the ends of its path. Here the paths have no ends: {points}.",
                points=_named(list(slides)),
            )
        )


def add_gears(draft: Draft, first: Wheel, second: Wheel) -> None:
    """Add an external mesh whose teeth are in the ratio of the sizes."""
    small, large = sorted((first.size, second.size))
    ratio = Fraction(large / small).limit_denominator(_LARGEST_DENOMINATOR)
    times = math.ceil(max(_FEWEST_TEETH, small if small.is_integer() else 0) / ratio.denominator)
    few, many = ratio.denominator * times, ratio.numerator * times
    teeth = (few, many) if first.size <= second.size else (many, few)
    gear = Gear((first.link, second.link), (first.center, second.center), teeth)
    name = shorten(draft.add("gears", f"gears {first.center}-{second.center}", gear))
    if not math.isclose(ratio, large / small):
        message = tr("The ratio of “{name}” is rounded to {many}:{few} teeth.", name=name, many=many, few=few)
        draft.losses.append(message)


def add_chain(draft: Draft, first: Wheel, second: Wheel, scale: float | None) -> None:
    """Add a chain. The sizes times `scale` are its radii; with none, the wheels fill half the way between them."""
    if scale is None:
        scale = abs(draft.points[first.center] - draft.points[second.center]) / (first.size + second.size) / 2
    belt = Belt(
        (first.link, second.link), (first.center, second.center), radii=(first.size * scale, second.size * scale)
    )
    draft.add("belts", f"chain {first.center}-{second.center}", belt)


def _add_pins(draft: Draft, pins: list[str], path: Slider) -> None:
    """Two pins of one link on a straight `path` are a prismatic pair, and any other is a pin in a slot."""
    riders: dict[str, list[str]] = defaultdict(list)
    for pin in pins:
        holders = draft.holders(pin)
        if not holders:
            draft.losses.append(
                tr("The slider {point} joins no two links, so it is a plain point.", point=shorten(pin))
            )
        elif path.guide not in holders:
            for link in holders:
                riders[link].append(pin)
    done: set[str] = set()
    for link, held in sorted(riders.items(), key=lambda rider: -len(rider[1])):
        free = [pin for pin in held if pin not in done]
        done.update(free)
        if not path.curved and len({draft.points[pin] for pin in free}) > 1:
            draft.add("sliders", f"slider {free[0]}", replace(path, link=link, point=free[0]))
        else:
            for pin in free:
                draft.add("slots", f"slot {pin}", replace(path, link=link, point=pin))


def _add_center(draft: Draft, track: Track, guide: str) -> str:
    """Give `guide` a point at the center of the arc. A radius too short for its chord makes a half circle."""
    start, end = draft.points[track.start], draft.points[track.end]
    half = (end - start) / 2
    rise = math.copysign(math.sqrt(max(track.radius**2 - abs(half) ** 2, 0)), track.radius)
    center = draft.add_point(f"O{track.start}{track.end}", start + half + 1j * rise * half / (abs(half) or 1))
    draft.hold(guide, center)
    return center


def _named(points: list[str]) -> str:
    return listing(map(shorten, points))
