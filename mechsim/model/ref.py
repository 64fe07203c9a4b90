"""A way to point at one part of a mechanism."""

from typing import NamedTuple


class Ref(NamedTuple):
    """The part `name` in the field `table` of a mechanism, such as ``Ref("links", "crank")``."""

    table: str
    name: str
