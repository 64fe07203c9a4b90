"""Between the plain data of a file and the model. The model's type annotations are the schema."""

import dataclasses
import numbers
from collections.abc import Callable, Mapping
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, Literal, TypeAlias, Union, get_args, get_origin, get_type_hints

from mechsim.core.errors import InputError, ModelError
from mechsim.core.quantities import parse_plain
from mechsim.core.spelling import nearest, shorten, suggest
from mechsim.core.translation import phrase, tr
from mechsim.model import Mechanism, rules
from mechsim.model.rules import Place

FORMAT = 1

_Reader: TypeAlias = Callable[[Any, Place], Any]


class Keys(dict[str, Any]):
    """The data of one part, where a plain dict holds names. `implied` keys have their default values."""

    implied: frozenset[str] = frozenset()


def key_of(typed: str) -> str:
    """The key that `typed` spells: letter case is free, and a hyphen or space may stand for an underscore."""
    return typed.strip().lower().replace("-", "_").replace(" ", "_")


def to_mechanism(data: dict[str, Any]) -> Mechanism:
    """The mechanism that `data` describe, not yet checked. Raises `ModelError` for a wrong key or type."""
    keys = _fold_keys(data, ())
    _check_format(keys.pop("format", None), keys)
    mechanism: Mechanism = _reader(Mechanism)({"links": {}} | keys, ())
    return mechanism


def to_data(mechanism: Mechanism) -> Keys:
    """The data of the file of `mechanism`: dicts, lists, text, numbers and truth values."""
    keys = _plain(mechanism)
    data = Keys({"format": FORMAT} | keys)
    data.implied = keys.implied - {"links"}
    return data


def _plain(value: Any) -> Any:
    if isinstance(value, str | bool):
        return value
    if isinstance(value, float | numbers.Real):
        return float(value)
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Mapping):
        table: dict[str, Any] = {}
        for key, item in value.items():
            if isinstance(key, tuple):
                table.setdefault(key[0], {})[key[1]] = _plain(item)
            else:
                table[key] = _plain(item)
        return table
    part: Any = type(value)
    if hasattr(part, "__dataclass_fields__"):
        defaults = _defaults(part)
        keys = Keys({key: _plain(item) for key in defaults if (item := getattr(value, key)) is not None})
        keys.implied = frozenset(key for key, item in keys.items() if item == defaults[key])
        return keys
    return value.item() if getattr(value, "shape", None) == () else [_plain(item) for item in value]


@cache
def _defaults(part: Any) -> dict[str, Any]:
    """Each key of the dataclass `part`, with the data of its default or else `dataclasses.MISSING`."""
    found = {}
    for field in dataclasses.fields(part):
        default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
        found[field.name] = default if default is None or default is dataclasses.MISSING else _plain(default)
    return found


def _check_format(version: Any, keys: dict[str, Any]) -> None:
    if version is None:
        if not {"points", "links"} & keys.keys():
            raise ModelError(tr("This is not a mechanism file: it has no format = 1, [points] or [links]."))
        if (typed := nearest("format", keys)) is not None:
            raise _unknown_key(typed, ["format"], ())
        raise ModelError(tr("The format is not stated. Add the line format = 1 at the top."))
    if (number := _whole(version, ("format",))) > FORMAT:
        text = phrase(
            "The file has format {number}, which is newer than this version of mechsim reads. Update mechsim."
        )
        message = tr(text, number=number)
        raise ModelError(message, ("format",))
    if number < 1:
        raise ModelError(tr("There is no format {number}. Write format = 1.", number=number), ("format",))


@cache
def _reader(hint: Any) -> _Reader:
    """The function that makes a value of the type `hint` from its data."""
    origin, arguments = get_origin(hint), get_args(hint)
    if hasattr(hint, "__dataclass_fields__"):
        required = [key for key, default in _defaults(hint).items() if default is dataclasses.MISSING]
        return partial(_part, hint, {key: _reader(kind) for key, kind in get_type_hints(hint).items()}, required)
    if origin in (Union, UnionType):
        kinds = [kind for kind in arguments if kind is not NoneType]
        if rows := next((kind for kind in kinds[1:] if get_origin(kind) is tuple), None):
            return lambda data, place: _reader(rows if isinstance(data, list) else kinds[0])(data, place)
        return _reader(kinds[0]) if len(kinds) == 1 else _scalar
    if origin is Literal:
        return partial(_word, arguments)
    if origin is Mapping:
        return partial(_named if arguments[0] is str else _named_by_pairs, _reader(arguments[1]))
    if origin is tuple and arguments[-1] is ...:
        return partial(_list, _reader(arguments[0]))
    if origin is tuple:
        return partial(_fixed_list, [_reader(kind) for kind in arguments])
    scalars: dict[type, _Reader] = {float: _number, int: _whole, str: _text, bool: _truth}
    return scalars[hint]


def _part(kind: Any, readers: dict[str, _Reader], required: list[str], data: Any, place: Place) -> Any:
    keys = _table(data, place)
    if not keys.keys() <= readers.keys():
        keys = _fold_keys(keys, place)
        for key in keys:
            if key not in readers:
                raise _unknown_key(key, list(readers), place)
    for key in required:
        if key not in keys:
            raise ModelError(tr("The key “{key}” is missing.", key=key), place)
    return kind(**{key: readers[key](value, (*place, key)) for key, value in keys.items()})


def _fold_keys(data: dict[str, Any], place: Place) -> dict[str, Any]:
    """`data` with its keys spelt as in the model. [Links.a] and [links.b] make one table."""
    keys: dict[str, Any] = {}
    for typed, value in data.items():
        if (key := key_of(typed)) in keys:
            earlier = keys[key]
            if not (isinstance(earlier, dict) and isinstance(value, dict) and earlier.keys().isdisjoint(value)):
                message = tr("“{key}” is given twice, in different spellings. Remove one.", key=shorten(typed))
                raise ModelError(message, (*place, key))
            value = earlier | value
        keys[key] = value
    return keys


def _unknown_key(key: str, known: list[str], place: Place) -> ModelError:
    all_keys = " " + tr("The keys here are: {keys}.", keys=", ".join(known))
    mend = _misplaced(key, place) or suggest(key, known) or all_keys
    return ModelError(tr("“{key}” is not a key of this table.", key=shorten(key)) + mend, (*place, key))


def _misplaced(key: str, place: Place) -> str:
    """A line added at the end of a file falls into its last table, which surprises everyone once."""
    if place and key in ("format", "unit", "gravity", "name", "description", "trace", "output", "start"):
        return " " + tr("Move it to the top of the file, above the first [table].")
    return ""


def _named(read: _Reader, data: Any, place: Place) -> dict[str, Any]:
    found = {}
    for name, value in _table(data, place).items():
        try:
            found[name] = read(value, (*place, name))
        except ModelError as error:
            if isinstance(value, dict) or not (mend := _misplaced(key_of(name), place)):
                raise
            raise ModelError(f"{error}{mend}", error.place) from None
    return found


def _named_by_pairs(read: _Reader, data: Any, place: Place) -> dict[tuple[str, str], Any]:
    """Entries such as ``A.B = 1``, which is a table in a table; ``"A.B" = 1`` means the same."""
    found = {}
    for first, row in _table(data, place).items():
        if not isinstance(row, dict) and first.count(".") == 1:
            first, second = first.split(".")
            row = {second: row}
        if not isinstance(row, dict) or not row or any(isinstance(value, dict) for value in row.values()):
            message = tr('Name two points with a dot between them: A.B = 0.5, or "A.1"."B 2" = 0.5.')
            raise ModelError(message, (*place, first))
        for second, value in row.items():
            if (first, second) in found:
                message = tr("“{key}” is given twice, in different spellings. Remove one.", key=f"{first}.{second}")
                raise ModelError(message, (*place, first, second))
            found[first, second] = read(value, (*place, first, second))
    return found


def _table(data: Any, place: Place) -> dict[str, Any]:
    if isinstance(data, dict):
        return data
    if isinstance(data, list) and data and isinstance(data[0], dict):
        raise ModelError(tr("Tables take single brackets and a name, as in [links.crank]."), place)
    message = tr("A table of keys is needed here, as in [links.crank], not {value}.", value=_shown(data))
    raise ModelError(message, place)


def _list(read: _Reader, data: Any, place: Place) -> tuple[Any, ...]:
    if not isinstance(data, list):
        raise ModelError(tr("A list in square brackets is needed here, not {value}.", value=_shown(data)), place)
    return tuple(
        read(item, (*place, str(row)) if isinstance(item, list) else place) for row, item in enumerate(data, 1)
    )


def _fixed_list(readers: list[_Reader], data: Any, place: Place) -> tuple[Any, ...]:
    if isinstance(data, list) and len(data) == len(readers):
        return tuple([read(item, place) for read, item in zip(readers, data, strict=True)])
    text = phrase("A list of {count} values in square brackets is needed here, not {value}.")
    message = tr(text, count=len(readers), value=_shown(data))
    if isinstance(data, list) and len(data) > len(readers) and sum(type(item) is int for item in data) > 1:
        message += " " + tr("A decimal comma splits a number in two: write 0.12, not 0,12.")
    raise ModelError(message, place)


def _number(data: Any, place: Place) -> float:
    if isinstance(data, str):
        try:
            data = parse_plain(data, None if "," in data else ".")
        except InputError as error:
            raise ModelError(str(error), place) from None
    elif type(data) not in (float, int):
        raise ModelError(tr("A number is needed here, not “{value}”.", value=_shown(data)), place)
    rules.number(data, place)
    return float(data)


def _whole(data: Any, place: Place) -> int:
    if not (number := _number(data, place)).is_integer():
        raise ModelError(tr("A whole number is needed here, not {value}.", value=number), place)
    return int(number)


def _text(data: Any, place: Place) -> str:
    # Links are often numbered, and [links.1] is then as naturally referred to by 1 as by "1".
    if isinstance(data, str) or (type(data) is int and abs(data) < rules.LARGEST):
        return str(data)
    raise ModelError(tr("Text in quotes is needed here, not {value}.", value=_shown(data)), place)


def _word(choices: tuple[str, ...], data: Any, place: Place) -> str:
    word = _text(data, place).strip().lower()
    rules.one_of(word, choices, place)
    return word


def _truth(data: Any, place: Place) -> bool:
    if isinstance(data, bool):
        return data
    return _word(("true", "false"), data if isinstance(data, str) else _shown(data), place) == "true"


def _scalar(data: Any, place: Place) -> Any:
    """A value that may be of several types keeps the one that it is written in."""
    return data if isinstance(data, str | bool) else _number(data, place)


def _shown(data: Any, depth: int = 2) -> str:
    """`data` in short, much as the file has them."""
    if isinstance(data, list):
        return shorten("[" + ", ".join(_shown(item, depth - 1) for item in data[:9]) + "]") if depth else "[…]"
    if isinstance(data, dict):
        return "{…}"
    if isinstance(data, str):
        return f'"{shorten(data)}"'
    return "…" if isinstance(data, int) and abs(data) > rules.LARGEST else str(data).lower()
