"""A mapping that cannot change, so that values holding it are safe to share and to keep for undo."""

from typing import Any, NoReturn, TypeVar

K = TypeVar("K")
V = TypeVar("V")


class FrozenMap(dict[K, V]):
    """A hashable, read-only dict that keeps its order."""

    __slots__ = ()

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("a mechanism is immutable: make a changed copy with dataclasses.replace")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return FrozenMap, (dict(self),)


def freeze(owner: object, *names: str) -> None:
    """Make the named mapping fields of a frozen dataclass read-only."""
    for name in names:
        value = getattr(owner, name)
        if not isinstance(value, FrozenMap):
            object.__setattr__(owner, name, FrozenMap(value))
