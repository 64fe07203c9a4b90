"""Checks on the names, points and links of a mechanism, and on what it says to show."""

from collections import Counter

from mechsim.core import limits
from mechsim.core.errors import LimitError, ModelError
from mechsim.core.spelling import nearest, shorten
from mechsim.core.translation import tr
from mechsim.core.units import LENGTH_UNITS
from mechsim.model import dimensions, part_checks, rules
from mechsim.model.mechanism import PAIR_TABLES, TABLES, Mechanism
from mechsim.model.parts import FRAME, View

# Entries in each table other than the links, and typed lengths in one link.
MOST_PARTS = 4 * limits.LINKS
MOST_LENGTHS = 200


def check_description(mechanism: Mechanism) -> None:
    """Raise a `ModelError` for the first fault, or a `LimitError`. What each kind of pair needs is checked later."""
    _check_names(mechanism)
    rules.one_of(mechanism.unit, LENGTH_UNITS, ("unit",))
    rules.number(mechanism.gravity, ("gravity",))
    for name, point in mechanism.points.items():
        rules.two_numbers(point, ("points", name))
    least = dimensions.resolution(mechanism)
    for name in mechanism.links:
        _check_link(mechanism, name)
        dimensions.check_shape(mechanism, name, least)
    part_checks.check_parts(mechanism, least)
    _check_display(mechanism)


def check_count(table: str, count: int) -> None:
    """Raise a `LimitError` if `count` entries are too many for `table`."""
    limit = limits.LINKS if table == "links" else MOST_PARTS
    if count > limit:
        message = tr("[{table}] has {count} entries; the limit is {limit}.", table=table, count=count, limit=limit)
        raise LimitError(message)


def _check_names(mechanism: Mechanism) -> None:
    for table in TABLES:
        if parts := getattr(mechanism, table):
            check_count(table, len(parts))
            for name in parts:
                if not name or not isinstance(name, str):
                    raise ModelError(tr("A name must be text of one character or more."), (table, str(name)))
    if FRAME not in mechanism.links:
        if (meant := nearest(FRAME, mechanism.links)) is not None:
            message = tr("There is no frame. If “{link}” is the fixed link, rename it “frame”.", link=shorten(meant))
            raise ModelError(message, ("links", meant))
        raise ModelError(tr("There is no frame. Name the fixed link “frame”."), ("links",))
    for index, table in enumerate(tables := [table for table in ("points", *PAIR_TABLES) if getattr(mechanism, table)]):
        for other in tables[:index]:
            for name in getattr(mechanism, table):
                if name in getattr(mechanism, other):
                    message = tr(
                        "The name “{name}” is also used in [{table}]. Points and pairs share "
                        "one set of names, so rename one of the two.",
                        name=shorten(name),
                        table=other,
                    )
                    raise ModelError(message, (table, name))


def _check_link(mechanism: Mechanism, name: str) -> None:
    link, place = mechanism.links[name], ("links", name, "points")
    for point in link.points:
        rules.known_point(mechanism, point, place)
    if len(set(link.points)) < len(link.points):
        ((twice, _),) = Counter(link.points).most_common(1)
        raise ModelError(tr("The point “{name}” is listed twice.", name=shorten(twice)), place, links=[name])
    if not link.points and name != FRAME:
        raise ModelError(tr("A moving link needs at least one point."), place, links=[name])
    rules.not_negative(link.mass, ("links", name, "mass"))
    rules.not_negative(link.inertia, ("links", name, "inertia"))
    if link.center is not None:
        rules.held(mechanism, name, link.center, ("links", name, "center"))
        rules.exclude(link, "center", ("center_share", "center_distance"), ("links", name))
    if link.center_share is not None:
        rules.exclude(link, "center_share", ("center_distance",), ("links", name))
    for key in ("center_share", "center_distance"):
        if (along := getattr(link, key)) is not None:
            rules.number(along, ("links", name, key))
            if len(link.points) < 2:
                message = tr("A link of one point has no length to measure its center along.")
                raise ModelError(message, ("links", name, key), links=[name])
    if len(link.lengths) > MOST_LENGTHS:
        message = tr("Link “{link}” has more than {limit} typed lengths.", link=shorten(name), limit=MOST_LENGTHS)
        raise LimitError(message, links=[name])


def _check_display(mechanism: Mechanism) -> None:
    """The keys that say what to show."""
    for point in mechanism.trace:
        rules.known_point(mechanism, point, ("trace",))
    output = mechanism.output
    if output is not None and output not in mechanism.guided and output not in mechanism.links:
        point, _, axis = output.rpartition(".")
        if point not in mechanism.points or axis not in ("x", "y"):
            known = [*mechanism.guided, *mechanism.links, *(f"{p}.{a}" for a in "yx" for p in mechanism.points)]
            message = tr(
                "The output “{name}” is not a slider, a link, or a point with .x or .y added.", name=shorten(output)
            )
            raise ModelError(message + rules.offer(output, known), ("output",))
    if isinstance(mechanism.start, str):
        rules.one_of(mechanism.start, ("working", "return"), ("start",))
    else:
        rules.number(mechanism.start, ("start",))
    if mechanism.view is not None:
        _check_view(mechanism.view)
    if (picture := mechanism.picture) is not None:
        rules.two_numbers(picture.origin, ("picture", "origin"))
        rules.positive(picture.width, ("picture", "width"))
        rules.number(picture.opacity, ("picture", "opacity"))
        if not 0 <= picture.opacity <= 1:
            raise ModelError(tr("The opacity must be from 0 to 1."), ("picture", "opacity"))
        if any(letter < " " for letter in picture.path):
            message = tr("In double quotes a backslash starts a special character. Write / or use single quotes.")
            raise ModelError(message, ("picture", "path"))


def _check_view(view: View) -> None:
    if view.at is not None:
        rules.number(view.at, ("view", "at"))
        rules.exclude(view, "at", ("position",), ("view",))
    least, most = limits.POSITIONS
    if not least <= view.positions <= most:
        message = tr("A position plan takes from {least} to {most} positions.", least=least, most=most)
        raise ModelError(message, ("view", "positions"))
    rules.positive(view.delta, ("view", "delta"))
    for index, scale in view.scales.items():
        rules.one_of(index, ("l", "v", "a", "F"), ("view", "scales", index))
        rules.positive(scale, ("view", "scales", index))
