"""Giving a link its mass, its center and its moment of inertia."""

import re
from dataclasses import replace

from mechsim.constraints.geometry import Geometry
from mechsim.core.quantities import parse
from mechsim.dynamics.masses import center_share, is_bar, length_of
from mechsim.editing.values import amend, put, tidy
from mechsim.model import Mechanism, Ref

UNIFORM_BAR = "m·l²/12"
# As assignments write it: ml²/12, 0.17*m*l^2, (1/3) m l2.
_BY_LENGTH = re.compile(r"m[\s*·×]*l\s*(²|\^?2|\*\*2)", re.IGNORECASE)


def with_mass(mechanism: Mechanism, name: str, mass: float) -> Mechanism:
    """A link that has had no mass or inertia becomes uniform, as most are."""
    link = mechanism.links[name]
    first = not (link.mass or link.inertia) and len(link.points) > 1
    return amend(mechanism, Ref("links", name), mass=mass, uniform=bool(mass) and (link.uniform or first))


def with_center(
    mechanism: Mechanism, name: str, point: str | None = None, share: float | None = None, distance: float | None = None
) -> Mechanism:
    """The center of mass in one of its three forms. With none it is where the link has it by default."""
    return amend(mechanism, Ref("links", name), center=point, center_share=share, center_distance=distance)


def with_inertia(geometry: Geometry, mechanism: Mechanism, name: str, inertia: float | None) -> Mechanism:
    """The link with that moment of inertia, or with None that of an even mass. A bar's center stays where it is."""
    link = mechanism.links[name]
    if inertia is None:
        return amend(mechanism, Ref("links", name), inertia=0.0, uniform=len(link.points) > 1)
    by_default = link.center is None and link.center_share is None and link.center_distance is None
    if link.uniform and by_default and len(link.points) > 2 and is_bar(geometry, name):
        link = replace(link, center_share=tidy(center_share(geometry, name)))
    return put(mechanism, Ref("links", name), replace(link, inertia=inertia, uniform=False))


def read_inertia(geometry: Geometry, name: str, text: str) -> float | None:
    """A typed moment of inertia: a number, or a multiple of m·l². None stands for that of an even mass."""
    link, found = geometry.mechanism.links[name], _BY_LENGTH.search(text)
    if found is None or len(link.points) < 2:
        return parse(text, "kg·m²") if text.strip() else None
    before, after = text[: found.start()].strip(" *·×"), text[found.end() :]
    factor = parse(f"({before or 1}){after}")
    if is_bar(geometry, name) and abs(12 * factor - 1) < 1e-12:
        return None
    return float(f"{factor * link.mass * length_of(geometry, name) ** 2:.10g}")
