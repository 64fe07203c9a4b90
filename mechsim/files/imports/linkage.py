"""Linkage's ``.linkage2`` document."""

import cmath
import math
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple
from xml.etree.ElementTree import Element

from mechsim.core.errors import FileError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.files.imports import linkage_inputs
from mechsim.files.imports.draft import Draft, Reading
from mechsim.files.imports.linkage_losses import LINK_TAGS, is_decoration, losses
from mechsim.files.imports.linkage_pairs import Track, Wheel, add_chain, add_gears, add_slides
from mechsim.files.imports.linkage_xml import flag, identifier, parse, value
from mechsim.model import FRAME, Slider
from mechsim.model.checks import check_count
from mechsim.model.rules import SMALLEST

# A document's lengths are in 1/96 inch, whichever unit it shows.
_SCALES = {"in": 1 / 96, "mm": 25.4 / 96}
_LETTERS = ascii_uppercase + ascii_lowercase


class _Actuator(NamedTuple):
    element: Element
    name: str
    base: str
    tip: str
    cylinder: str
    rod: str


def read(text: str, name: str = "") -> Reading:
    """The mechanism of a document. Its points and links have the letters and numbers that Linkage shows."""
    return _Document(parse(text), name).convert()


class _Document:
    """One conversion. The tables by id hold the names in the draft."""

    def __init__(self, root: Element, name: str) -> None:
        inches = any(program.get("units", "").lower() == "inches" for program in root.findall("program"))
        self._root, self._draft = root, Draft(name, "in" if inches else "mm")
        self._scale = _SCALES[self._draft.unit]
        self._decoration: set[str] = set()
        self._points: dict[str, str] = {}
        self._connectors: dict[str, Element] = {}
        self._links: dict[str, str] = {}
        self._gear_centers: dict[str, str] = {}
        self._actuators: list[_Actuator] = []

    def convert(self) -> Reading:
        connectors = self._root.findall("connector")
        links = [element for element in self._root if element.tag in LINK_TAGS and not is_decoration(element)]
        check_count("points", len(connectors))
        check_count("links", len(links))
        for connector in connectors:
            self._add_connector(connector)
        for link in links:
            self._add_link(link)
        for link in links:
            self._fasten(link)
        motors = [point for point, connector in self._connectors.items() if flag(connector, "input")]
        self._draft.weld_rigid()
        for point in motors:
            # A motor turns all that is on its shaft, except what is a part of the frame by now.
            turned = self._turned_at(point)
            for other in turned:
                self._draft.weld(turned[0], other)
        self._draft.weld_rigid()

        inputs = [each for point in motors if (each := self._motor(point))]
        cylinders = {}
        for actuator in self._actuators:
            cylinders[frozenset((actuator.base, actuator.tip))] = slider = self._cylinder(actuator)
            name = self._draft.add("sliders", f"cylinder {actuator.name}", slider)
            inputs.append(linkage_inputs.actuator(actuator.element, actuator.name, name, self._scale))
        linkage_inputs.add_drivers(self._draft, inputs)
        add_slides(self._draft, self._slides(), cylinders)
        for ratio in self._root.findall("ratios/ratio"):
            self._add_ratio(ratio)
        self._draft.losses.extend(losses(self._root))
        return self._draft.finish()

    def _add_connector(self, connector: Element) -> None:
        key = identifier(connector)
        if is_decoration(connector):
            self._decoration.add(key)
            return
        if key in self._points:
            raise FileError(tr("Two connectors have the id “{id}”.", id=shorten(key)))
        lap, letter = divmod(abs(int(value(connector, "id", ""))), len(_LETTERS))
        place = complex(value(connector, "x", ""), value(connector, "y", "")) * self._scale
        point = self._draft.add_point(connector.get("name", "").strip() or f"{_LETTERS[letter]}{lap or ''}", place)
        self._points[key], self._connectors[point] = point, connector
        if flag(connector, "anchor"):
            self._draft.hold(FRAME, point)
        if flag(connector, "draw"):
            self._draft.trace.append(point)

    def _referred(self, element: Element, tag: str) -> list[str]:
        """The points that the children `tag` of `element` name."""
        keys = dict.fromkeys(identifier(child) for child in element.findall(tag))
        for key in keys:
            if key not in self._points and key not in self._decoration:
                owner = f"{element.tag} {shorten(identifier(element))}"
                message = tr("{part} names the connector {id}, which is not there.", part=owner, id=shorten(key))
                self._draft.losses.append(message)
        return [self._points[key] for key in keys if key in self._points]

    def _add_link(self, link: Element) -> None:
        draft, key, points = self._draft, identifier(link), self._referred(link, "connector")
        name = link.get("name", "").strip() or key or "link"
        if flag(link, "actuator") and len(points) == 2:
            base, tip = points
            cylinder, rod = draft.add_link(f"cylinder {name}", [base]), draft.add_link(f"rod {name}", [tip])
            self._actuators.append(_Actuator(link, name, base, tip, cylinder, rod))
        elif flag(link, "gear") and points:
            self._links[key], self._gear_centers[key] = draft.add_link(name, points), points[0]
        # A link of one connector is only how Linkage keeps a lone connector.
        elif len(points) > 1:
            self._links.setdefault(key, draft.add_link(name, points))
            if flag(link, "actuator"):
                draft.losses.append(
                    tr("The actuator “{name}” has more than two ends, so it is rigid.", name=shorten(name))
                )

    def _fasten(self, link: Element) -> None:
        """Weld a gear to what it is fastened to. Either of the two may say so."""
        key = identifier(link)
        if key not in self._links:
            return
        own = self._links[key]
        for child in link.findall("fastenlink"):
            if identifier(child) in self._gear_centers:
                self._draft.weld(own, self._links[identifier(child)])
        to_link, to_point = link.get("fastenlink", link.get("fasten")), link.get("fastenconnector")
        if to_link in self._links:
            self._draft.weld(self._links[to_link], own)
        elif to_point in self._points and FRAME in self._draft.holders(self._points[to_point]):
            self._draft.weld(FRAME, own)
        elif to_link is not None or to_point is not None:
            self._draft.losses.append(tr("The fastening of link “{name}” is left out.", name=shorten(own)))

    def _turned_at(self, point: str) -> list[str]:
        """The moving links on a fixed `point`."""
        holders = self._draft.holders(point)
        return [link for link in holders if link != FRAME and FRAME in holders]

    def _motor(self, point: str) -> linkage_inputs.Input | None:
        if turned := self._turned_at(point):
            return linkage_inputs.motor(self._connectors[point], turned[0], point)
        message = tr("The input at {point} turns no link about an anchor, and is left out.", point=shorten(point))
        self._draft.losses.append(message)
        return None

    def _cylinder(self, actuator: _Actuator) -> Slider:
        draft = self._draft
        angle = math.degrees(cmath.phase(draft.points[actuator.tip] - draft.points[actuator.base]))
        rod, cylinder = draft.body(actuator.rod), draft.body(actuator.cylinder)
        return Slider(rod, cylinder, actuator.tip, angle=angle, through=actuator.base)

    def _slides(self) -> dict[str, Track]:
        slides = {}
        for point, connector in self._connectors.items():
            ends = self._referred(connector, "slidelimit")
            if len(ends) == 2:
                start, end = ends
                slides[point] = Track(start, end, value(connector, "slideradius") * self._scale)
            elif ends or flag(connector, "slider"):
                message = tr("The path of {point} does not have two ends, and is left out.", point=shorten(point))
                self._draft.losses.append(message)
        return slides

    def _add_ratio(self, ratio: Element) -> None:
        wheels = [
            Wheel(self._draft.body(self._links[key]), self._gear_centers[key], value(link, "size"))
            for link in ratio.findall("link")
            if (key := identifier(link)) in self._gear_centers
        ]
        kind = ratio.get("type", "gears")
        if len(wheels) != 2 or kind not in ("gears", "chain") or min(wheel.size for wheel in wheels) < SMALLEST:
            links = shorten(", ".join(map(identifier, ratio)))
            self._draft.losses.append(
                tr("The ratio of links {links} is not one of two wheels, and is left out.", links=links)
            )
            return
        first, second = wheels
        if kind == "gears":
            add_gears(self._draft, first, second)
        else:
            add_chain(self._draft, first, second, self._scale if flag(ratio, "sizeassize") else None)
