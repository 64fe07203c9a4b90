"""Where things stand in the text of a TOML file, which `tomllib` does not tell.

Messages need the line of a key, and saving needs to change one value and leave all else as it was typed.
"""

import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mechsim.model.rules import Place

# A string that is never closed matches too; were it to fail, a search would try it again from each later quote.
_MULTILINE_STRING = r'"{3}(?:[^"\\]|\\[\s\S]|"(?!""))*+"{0,5}' + r"|'{3}[\s\S]*?(?:'{3,5}|\Z)"
_ONE_LINE_STRING = r'"(?:[^"\\\n]|\\.)*+"?' + r"|'[^'\n]*+'?"
STRING = f"{_MULTILINE_STRING}|{_ONE_LINE_STRING}"
_KEY_PART = r"""[A-Za-z0-9_-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'"""
_KEY = re.compile(rf"(?:{_KEY_PART})(?:[ \t]*\.[ \t]*(?:{_KEY_PART}))*")
_GAP = re.compile(r"(?:[\s,]|#.*)*+")
_OPENING = re.compile(r"[\[ \t]*")
_EQUALS = re.compile(r"[ \t]*=[ \t]*")
_SCALAR = re.compile(rf"{STRING}|[^\s,\]}}#]+(?: \d[^\s,\]}}#]*)?")


class ValueSpan(NamedTuple):
    """The span of a value. `key` leads to it from what encloses it; the items of a list count from "1"."""

    key: Place
    start: int
    end: int
    items: tuple["ValueSpan", ...]


@dataclass(frozen=True)
class Statement:
    """A [header], which has no `value`, or a ``key = value`` under the header `table`.

    `key` is spelt from `key_start` to `key_end`, and the statement's last line stops at `end`.
    """

    table: Place
    key: Place
    key_start: int
    key_end: int
    value: ValueSpan | None
    end: int


def statements(text: str) -> Iterator[Statement]:
    """The statements of `text`, which is valid TOML with plain line feeds."""
    table: Place = ()
    at = _past(_GAP, text, 0)
    while at < len(text):
        start = _past(_OPENING, text, at)
        key, key_end = _key(text, start)
        value = None if text[at] == "[" else _value(text, key, _past(_EQUALS, text, key_end))
        end = text.find("\n", key_end if value is None else value.end) + 1 or len(text)
        yield Statement(() if value is None else table, key, start, key_end, value, end)
        table = key if value is None else table
        at = _past(_GAP, text, end)


def places(text: str) -> Iterator[tuple[Place, int]]:
    """The path of keys, as they are spelt, of every table and value in `text`, with its offset."""

    def within(path: Place, value: ValueSpan) -> Iterator[tuple[Place, int]]:
        yield path + value.key, value.start
        for item in value.items:
            yield from within(path + value.key, item)

    for statement in statements(text):
        if statement.value is None:
            yield statement.key, statement.key_start
        else:
            yield from within(statement.table, statement.value)


def comments(text: str) -> list[str]:
    """Every comment in `text`, with its "#"."""
    return [found for found in re.findall(rf"{STRING}|#.*", text) if found.startswith("#")]


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    assert match is not None, "the text is valid TOML"
    return match.end()


def _key(text: str, start: int) -> tuple[Place, int]:
    end = _past(_KEY, text, start)
    parts = re.findall(_KEY_PART, text[start:end])
    return tuple(tomllib.loads(f"k = {part}")["k"] if part[0] in "\"'" else part for part in parts), end


def _value(text: str, key: Place, start: int) -> ValueSpan:
    if text[start] not in "[{":
        return ValueSpan(key, start, _past(_SCALAR, text, start), ())
    items: list[ValueSpan] = []
    at = _past(_GAP, text, start + 1)
    while text[at] not in "]}":
        inner: Place = (str(len(items) + 1),)
        if text[start] == "{":
            inner, at = _key(text, at)
            at = _past(_EQUALS, text, at)
        items.append(_value(text, inner, at))
        at = _past(_GAP, text, items[-1].end)
    return ValueSpan(key, start, at + 1, tuple(items))
