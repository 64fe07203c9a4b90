"""The links and points that the forms offer, and what follows from choosing one."""

from collections.abc import Iterable
from typing import Any

from mechsim.model import Mechanism


def link_options(mechanism: Mechanism, links: Iterable[str] | None = None) -> dict[Any, str]:
    """`links`, by default all, as options."""
    return {link: mechanism.title(link) for link in (mechanism.links if links is None else links)}


def point_options(mechanism: Mechanism, link: str) -> dict[Any, str]:
    """The points of `link` as options."""
    return {point: point for point in mechanism.links[link].points}


def own_point(mechanism: Mechanism, link: str, preferred: str | None) -> str:
    """The point `preferred` if `link` holds it, and otherwise the link's first."""
    points = mechanism.links[link].points
    return preferred if preferred is not None and (preferred in points or not points) else points[0]


def with_item(pair: tuple[Any, Any], index: int, value: object) -> tuple[Any, Any]:
    """`pair` with `value` at `index`."""
    return (pair[0], value) if index else (value, pair[1])
