"""Pyslvs' expression of a mechanism: ``M[J[R, P[0, 0], L[ground, crank]], …]``."""

import re
from collections.abc import Callable
from typing import NoReturn, TypeVar

from mechsim.core.errors import FileError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.files.imports.draft import Draft, Reading, number
from mechsim.files.imports.joints import KINDS, Joint, add_joints
from mechsim.model.checks import check_count

_Item = TypeVar("_Item")

# Blanks and comments: a line from #, or a block from #[ to #] with no other #[ in it.
BLANKS = r"(?:\s|#\[(?:[^#]|#(?![][]))*+#\].*+|#.*+)*+"
# A name or a number, a sign, or nothing at the end of the text.
_TOKEN = re.compile(BLANKS + r"([\w.+−-]++|.|)")


def read(text: str, name: str = "") -> Reading:
    """The mechanism of an expression. That has no inputs, so it gets no driver."""
    draft = Draft(name)
    add_joints(draft, parse(text), ())
    return draft.finish()


def parse(text: str) -> list[Joint]:
    """The joints of an expression."""
    return _Parser(text).mechanism()


class _Parser:
    """Recursive descent. The grammar has a fixed depth, so no text can exhaust the stack."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._start = self._end = self._joints = 0
        self._token = ""
        self._next()

    def mechanism(self) -> list[Joint]:
        joints = self._list("M", self._joint)
        if self._token:
            self._fail(tr("the end of the text"))
        return joints

    def _joint(self) -> Joint:
        self._joints += 1
        check_count("points", self._joints)
        self._expect("J", "[")
        if self._token not in KINDS:
            self._fail(" / ".join(KINDS))
        kind, angle = self._next(), 0.0
        self._expect(",")
        if self._token == "A":
            self._expect("A", "[")
            angle = self._number()
            self._expect("]", ",")
        if colored := self._token == "color":
            self._list("color", self._color)
            self._expect(",")
        self._expect("P", "[")
        x = self._number()
        self._expect(",")
        y = self._number()
        self._expect("]", ",")
        links = self._list("L", self._name)
        self._accept(",")
        self._expect("]")
        return Joint(kind, complex(x, y), tuple(links), angle, colored)

    def _color(self) -> object:
        return self._items("(", self._number, ")") if self._token == "(" else self._name()

    def _list(self, head: str, item: Callable[[], _Item]) -> list[_Item]:
        self._expect(head)
        return self._items("[", item, "]")

    def _items(self, opening: str, item: Callable[[], _Item], closing: str) -> list[_Item]:
        self._expect(opening)
        items = []
        while self._token != closing:
            items.append(item())
            if not self._accept(","):
                break
        self._expect(closing)
        return items

    def _name(self) -> str:
        if not re.match(r"\w", self._token):
            self._fail(tr("a name"))
        return self._next()

    def _number(self) -> float:
        try:
            value = number(self._token, "")
        except FileError:
            self._fail(tr("a number"))
        self._next()
        return value

    def _expect(self, *tokens: str) -> None:
        for token in tokens:
            if not self._accept(token):
                self._fail(f"“{token}”")

    def _accept(self, token: str) -> bool:
        return self._token == token and bool(self._next())

    def _next(self) -> str:
        """Move on by one token, and return the one that is passed."""
        passed, match = self._token, _TOKEN.match(self._text, self._end)
        assert match is not None
        self._token, (self._start, self._end) = match[1], match.span(1)
        return passed

    def _fail(self, wanted: str) -> NoReturn:
        before = self._text[: self._start]
        message = tr(
            "Line {line}, column {column} of the M[...] expression has {found} where {wanted} should be.",
            line=before.count("\n") + 1,
            column=len(before) - before.rfind("\n"),
            found=f"“{shorten(self._token)}”" if self._token else tr("the end of the text"),
            wanted=wanted,
        )
        raise FileError(message) from None
