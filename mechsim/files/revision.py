"""Changing the text of a file as little as possible, so that it holds new data.

A comment belongs to the statement below or beside it: it moves with it, and goes when its part is deleted.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from mechsim.files.layout import Statement, ValueSpan, comments, statements
from mechsim.files.notation import has_header, key_text, sections, stated, value_text
from mechsim.files.schema import Keys, key_of
from mechsim.model.rules import Place


@dataclass
class _Piece:
    """The text of a statement with the comments above it. A header's piece has the `entries` under it."""

    path: Place
    text: str
    entries: list["_Piece"] = field(default_factory=list)


def revise(text: str, old: Keys, new: Keys) -> str:
    """`text`, which is valid TOML and holds the data `old`, changed to hold `new`."""
    return _Revision(text if text.endswith("\n") else text + "\n", old, new).text()


class _Revision:
    def __init__(self, text: str, old: Keys, new: Keys) -> None:
        self._source, self._old, self._new = text, old, new
        self._renamed = dict(_renamed(old, new))
        self._sections = [_Piece((), "")]
        self._tail = self._carry_over()
        pieces = [piece for section in self._sections for piece in (section, *section.entries)]
        self._whole = {entry.path for section in self._sections for entry in section.entries}
        self._begun = {piece.path[:depth] for piece in pieces for depth in range(len(piece.path) + 1)}
        self._headed = {section.path: section for section in self._sections}
        self._add((), new)
        self._put_in_order()

    def text(self) -> str:
        return "".join(piece.text for part in self._sections for piece in (part, *part.entries)) + self._tail

    def _carry_over(self) -> str:
        """Take over the statements that still apply, and return the text after the last one."""
        done, spare, alive = 0, "", True
        for statement in statements(self._source):
            start = self._source.rfind("\n", 0, statement.key_start) + 1
            lead, done = self._source[done:start], statement.end
            was, old = _follow(self._old, statement.table + statement.key)
            path = self._renamed.get(was[:2], was[:2]) + was[2:]
            new = _follow(self._new, path)[1]
            is_header = statement.value is None
            if is_header:
                alive = new is not None
            if new is None:
                # A comment set off by an empty line is a heading for more than the next statement.
                spare += lead[: lead.rfind("\n\n") + 1] if is_header else lead * alive
                continue
            piece = _Piece(path, spare + lead + self._restate(statement, start, path, path != was, old, new))
            (self._sections if is_header else self._sections[-1].entries).append(piece)
            spare = ""
        return spare + self._source[done:]

    def _restate(self, statement: Statement, start: int, path: Place, renamed: bool, old: Any, new: Any) -> str:
        source, value = self._source, statement.value
        key = source[statement.key_start : statement.key_end]
        if renamed and len(statement.table) < 2:
            key = key_text(path[len(statement.table) :])
        head = source[start : statement.key_start] + key
        if value is None or _same(old, new):
            return head + source[statement.key_end : statement.end]
        text = self._respell(value, old, new)
        kept = comments(text)
        displaced = "".join(f"{note}\n" for note in comments(source[value.start : value.end]) if note not in kept)
        return displaced + head + source[statement.key_end : value.start] + text + source[value.end : statement.end]

    def _respell(self, value: ValueSpan, old: Any, new: Any) -> str:
        """The text of `value` for `new`. A list or table that keeps its shape changes only in its items."""
        if _same(old, new):
            return self._source[value.start : value.end]
        if not value.items or _shape(old) != _shape(new):
            return value_text(new)
        text, done = "", value.start
        for item in value.items:
            before, after = _follow(old, item.key)[1], _follow(new, item.key)[1]
            if after is None:
                return value_text(new)
            text += self._source[done : item.start] + self._respell(item, before, after)
            done = item.end
        return text + self._source[done : value.end]

    def _add(self, path: Place, table: dict[str, Any]) -> None:
        """Write what `table` has and the text lacks."""
        for key, value in stated(table).items():
            inner = (*path, key)
            if inner in self._begun:
                if inner not in self._whole:
                    self._add(inner, value)
            elif has_header(inner, value) and not (path and self._is_inline(path)):
                self._add_sections(inner, value)
            else:
                self._add_entry(inner, value)

    def _is_inline(self, table: Place) -> bool:
        """Whether the parts of a top-level `table` are written as entries, not under headers of their own."""
        homes = (self._headed[home] for home in ((), table) if home in self._headed)
        return any(entry.path[:1] == table for home in homes for entry in home.entries)

    def _add_sections(self, path: Place, table: dict[str, Any]) -> None:
        """New sections follow the others of their kind, or else those of the kinds that come earlier."""
        kinds = list(self._new)
        earlier: list[Place] = [(kind,) for kind in kinds[: kinds.index(path[0])]]
        index = _after(self._sections, [path[:1]]) or _after(self._sections, earlier) or 1
        self._sections[index:index] = [
            _Piece(header, f"\n[{key_text(header)}]\n", [_entry(header, (*header, k), v) for k, v in entries.items()])
            for header, entries in sections(path, table)
        ]

    def _add_entry(self, path: Place, value: Any) -> None:
        home = next(self._headed[path[:n]] for n in reversed(range(len(path))) if path[:n] in self._headed)
        index = _after(home.entries, [path[:-1]])
        if index is None and home.path != path[:-1] and self._is_implicit(path[:-1]):
            home = self._headed[path[:-1]] = _Piece(path[:-1], f"\n[{key_text(path[:-1])}]\n")
            self._sections.insert(_after(self._sections, [home.path]) or len(self._sections), home)
        home.entries.insert(len(home.entries) if index is None else index, _entry(home.path, path, value))

    def _is_implicit(self, path: Place) -> bool:
        """Whether the table `path` is there only through the headers of tables within it."""
        return any(header[: len(path)] == path for header in self._headed)

    def _put_in_order(self) -> None:
        """The order of names counts: it numbers the links and picks the first driver."""
        tables = {kind: table for kind, table in self._new.items() if type(table) is dict}
        ranks: dict[Place, int] = {(kind, name): rank for kind in tables for rank, name in enumerate(tables[kind])}
        for pieces in (self._sections, *(section.entries for section in self._sections if len(section.path) < 2)):
            slots = defaultdict(list)
            for index, piece in enumerate(pieces):
                if piece.path[:2] in ranks:
                    slots[piece.path[0]].append(index)
            for indices in slots.values():
                ordered = sorted((pieces[index] for index in indices), key=lambda piece: ranks[piece.path[:2]])
                for index, piece in zip(indices, ordered, strict=True):
                    pieces[index] = piece


def _entry(header: Place, path: Place, value: Any) -> _Piece:
    return _Piece(path, f"{key_text(path[len(header) :])} = {value_text(value)}\n")


def _after(pieces: list[_Piece], tables: list[Place]) -> int | None:
    """The index just past the last of `pieces` that lies within one of `tables`."""
    for index in range(len(pieces), 0, -1):
        if any(pieces[index - 1].path[: len(table)] == table for table in tables):
            return index
    return None


def _follow(data: Any, typed: Place) -> tuple[Place, Any]:
    """The path `typed` as the model spells it, and what `data` have there, or None."""
    path: Place = ()
    for key in typed:
        if isinstance(data, list):
            data = data[int(key) - 1]
        elif isinstance(data, Keys):
            data = data.get(key := key_of(key))
        elif data is not None and key not in data and re.fullmatch(r"[^.]*\.[^.]*", key):
            ends = tuple(key.split("."))
            if isinstance(row := data.get(ends[0]), dict) and not isinstance(row, Keys):
                return path + ends, row.get(ends[1])
            data = None
        elif data is not None:
            data = data.get(key)
        path += (key,)
    return path, data


def _renamed(old: Keys, new: Keys) -> Iterator[tuple[Place, Place]]:
    """The old and new path of each part whose place in its table has passed to a new name."""
    for kind, before in old.items():
        if type(before) is dict and len(before) == len(after := new[kind]):
            for was, name in zip(before, after, strict=True):
                if was not in after and name not in before:
                    yield (kind, was), (kind, name)


def _same(old: Any, new: Any) -> bool:
    """Equality that tells true from 1 and, in a table of names, one order from another."""
    if isinstance(old, dict) and isinstance(new, dict):
        return list(old) == list(new) and all(_same(old[key], new[key]) for key in old)
    return old == new and isinstance(old, bool) == isinstance(new, bool)


def _shape(value: Any) -> object:
    if isinstance(value, dict):
        return [(key, _shape(item) if isinstance(item, dict) else None) for key, item in stated(value).items()]
    return len(value) if isinstance(value, list) else None
