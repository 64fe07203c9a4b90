"""How a sheet declares its inputs: as annotations of its parameters.

A parameter is a `Scalar` or a `OneOf`, or brings in the inputs of other functions by `Uses`, `Cases` or `Rows`.
An input with no default is required, unless its type allows None. A text after the declaration is its hint.
"""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from functools import cache, cached_property
from typing import Any, NamedTuple, Self, TypeAlias, get_args

from mechsim.core.errors import InputError
from mechsim.core.expressions import Variable
from mechsim.core.quantities import parse
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.sizing.labels import Sentence, amount, figure, marked, say

Typed: TypeAlias = float | str | bool
Bounds: TypeAlias = tuple[float, float]

# No part of a machine needs a size beyond these, and within them no formula overflows.
_TINY, _HUGE = 1e-9, 1e12
POSITIVE: Bounds = (_TINY, _HUGE)
OR_ZERO: Bounds = (0, _HUGE)
SIGNED: Bounds = (-_HUGE, _HUGE)
FRACTION: Bounds = (_TINY, 1)
FROM_ONE: Bounds = (1, _HUGE)
YES_NO = {"no": phrase("no"), "yes": phrase("yes")}


class Value(Variable):
    """An input or the result of a step: in later formulas it stands as its symbol."""

    name: str
    unit: str
    label: str

    def __new__(cls, name: str, symbol: str, value: float, unit: str, label: str) -> Self:
        self = super().__new__(cls, value, marked(symbol))
        self.name, self.unit, self.label = name, unit, label
        return self

    @cached_property
    def numbers(self) -> str:
        text = figure(self) + (self.unit if self.unit in ("°", "′") else "")
        return f"({text})" if self < 0 else text


@dataclass(frozen=True)
class Scalar:
    """A number in `unit`. Outside the method's `span` it is warned of, and outside what is `possible` refused.

    `unchecked` marks a default, or a value from a table, that has not been compared with a standard.
    """

    symbol: str
    unit: str
    label: str
    span: Bounds | None = None
    default: float | None = None
    _: KW_ONLY
    possible: Bounds = POSITIVE
    whole: bool = False
    unchecked: bool = False

    def read(self, typed: Typed) -> float:
        """The value of what was `typed`, in `unit`."""
        value = parse(str(typed), self.unit) if isinstance(typed, str | bool) else typed
        low, high = self.possible
        if math.isnan(value) or not low <= value <= high:
            raise InputError(self._refusal(value))
        if self.whole and value != round(value):
            raise InputError(tr("It must be a whole number."))
        return float(value)

    def _refusal(self, value: float) -> str:
        low, high = self.possible
        if value <= 0 and low == _TINY:
            return tr("It must be greater than zero.")
        if value < low:
            return tr("It cannot be less than {limit}.", limit=say(amount(low, self.unit)))
        return tr("It cannot be more than {limit}.", limit=say(amount(high, self.unit)))


@dataclass(frozen=True)
class OneOf:
    """One of `options`, which maps each key to its label. Unless it is optional, the first is the default."""

    label: str
    options: Mapping[str, str]

    def read(self, typed: Typed) -> str:
        """The key of the option that was `typed`."""
        word = typed.strip() if isinstance(typed, str) else str(typed).removesuffix(".0")
        word = {"true": "yes", "false": "no"}.get(word.lower(), word)
        for key, label in self.options.items():
            if word.lower() in (key.lower(), say(label).lower()):
                return key
        options = ", ".join(self.options)
        raise InputError(tr("“{typed}” is none of these: {options}.", typed=shorten(word), options=options))


@dataclass(frozen=True)
class Uses:
    """The parameter is what `function` returns, and the inputs of `function` are the sheet's too.

    With `later`, the parameter is `function` itself with its inputs filled in, for the sheet to call.
    """

    function: Callable[..., object]
    later: bool = False


@dataclass(frozen=True)
class Cases:
    """A choice among functions, by key, each with its label. Only the chosen one's inputs are asked for.

    The parameter is that function with its inputs filled in, for the sheet to call.
    """

    label: str
    cases: Mapping[str, tuple[str, Callable[..., object]]]

    @property
    def choice(self) -> OneOf:
        """The input that picks the case."""
        return OneOf(self.label, {key: label for key, (label, _) in self.cases.items()})


@dataclass(frozen=True)
class Rows:
    """Up to `most` sets of the inputs of `function`, with a number after each name and in each symbol's ``{}``.

    The parameter maps the number of each row that was given to what `function` returns for it.
    """

    title: str
    function: Callable[..., object]
    most: int


class Parameter(NamedTuple):
    """A declared parameter of a function."""

    name: str
    declared: Scalar | OneOf | Uses | Cases | Rows
    optional: bool
    hint: str = ""


@dataclass(frozen=True)
class Field:
    """One input of a sheet. It is asked for `when` these choices have these keys, and may be in a numbered `row`."""

    name: str
    kind: Scalar | OneOf
    optional: bool
    hint: str = ""
    when: tuple[tuple[str, str], ...] = ()
    row: int = 0
    heading: str = ""

    @property
    def default(self) -> float | str | None:
        """The value that it has if none is given."""
        if isinstance(self.kind, Scalar):
            return self.kind.default
        return None if self.optional else next(iter(self.kind.options))

    @property
    def required(self) -> bool:
        """Whether it must be given."""
        return self.default is None and not self.optional

    @property
    def unit(self) -> str:
        """The unit of a number typed with none."""
        return self.kind.unit if isinstance(self.kind, Scalar) else ""

    @property
    def unchecked(self) -> bool:
        """Whether mechsim's own value for it has not been compared with a standard."""
        return isinstance(self.kind, Scalar) and self.kind.unchecked

    @property
    def title(self) -> str:
        """The input as messages name it, for the form and the command line alike."""
        return Sentence(phrase("“{label}” ({name})"), label=self.kind.label, name=Sentence(self.name))


@cache
def parameters(function: Callable[..., object]) -> tuple[Parameter, ...]:
    """The declared parameters of `function`. Its caller passes the others."""
    found = []
    for name, parameter in inspect.signature(function).parameters.items():
        if hasattr(parameter.annotation, "__metadata__"):
            kind, declared, *hint = get_args(parameter.annotation)
            found.append(Parameter(name, declared, type(None) in get_args(kind), *hint))
    return tuple(found)


def fields_of(function: Callable[..., object], **place: Any) -> Iterator[Field]:
    """Every input of `function`, in every case and row. `place` is where `function` itself stands."""
    for name, declared, optional, hint in parameters(function):
        match declared:
            case Uses():
                yield from fields_of(declared.function, **place)
            case Cases():
                yield Field(name, declared.choice, False, hint, **place)
                for key, (_, case) in declared.cases.items():
                    yield from fields_of(case, when=(*place.get("when", ()), (name, key)))
            case Rows():
                for row in range(1, declared.most + 1):
                    heading = Sentence(declared.title, number=row)
                    yield from fields_of(declared.function, **place, row=row, heading=heading)
            case Scalar() if "row" in place:
                kind = replace(declared, symbol=declared.symbol.format(place["row"]))
                yield Field(f"{name}{place['row']}", kind, optional, hint, **place)
            case _:
                yield Field(f"{name}{place.get('row', '')}", declared, optional, hint, **place)
