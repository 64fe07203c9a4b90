"""What makes a mechanism well described. An unfinished one passes: whether it moves is for `structure`."""

import difflib
from collections.abc import Collection

from mechsim.errors import ModelError
from mechsim.i18n import tr
from mechsim.model.mechanism import FRAME, Mechanism


def check(mechanism: Mechanism) -> Mechanism:
    """Return `mechanism`, or raise a `ModelError` for its first fault."""
    if FRAME not in mechanism.links:
        raise ModelError(tr("There is no frame. Name the fixed link “frame”."), ("links",))
    for name, link in mechanism.links.items():
        for point in link.points:
            _known(point, mechanism.points, "links", name, "points")
    return mechanism


def _known(name: str, names: Collection[str], *place: str) -> None:
    if name not in names:
        message = tr("“{name}” is not defined.", name=name)
        for close in difflib.get_close_matches(name, names, 1):
            message += " " + tr("Did you mean “{name}”?", name=close)
        raise ModelError(message, place)
