"""Whether a mechanism is well described. An unfinished one passes: whether it moves is for `structure`."""

from mechsim.constraints.pairs import kind_of
from mechsim.core.errors import ModelError
from mechsim.model import Mechanism
from mechsim.model.checks import check_description
from mechsim.model.dimensions import resolution
from mechsim.model.mechanism import PAIR_TABLES


def check(mechanism: Mechanism) -> Mechanism:
    """Return `mechanism`, or raise a `ModelError` for its first fault or a `LimitError` for its size."""
    # The value cannot change, so one that has passed is marked, as `cached_property` would mark it.
    if "_checked" in vars(mechanism):
        return mechanism
    try:
        check_description(mechanism)
        if pairs := [name for table in PAIR_TABLES for name in getattr(mechanism, table)]:
            least = resolution(mechanism)
            for name in pairs:
                kind_of(mechanism, name).check(mechanism, name, least)
    except ModelError as error:
        # A traceback in a script shows the note; files and the editor have better ways to show the place.
        error.add_note(".".join(map(str, error.place)))
        raise
    vars(mechanism)["_checked"] = True
    return mechanism
