"""A sheet, and running it on what the user typed."""

import inspect
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import Any

from mechsim.core.errors import InputError
from mechsim.core.expressions import NoValueError
from mechsim.core.spelling import shorten, suggest
from mechsim.core.translation import listing, phrase, tr
from mechsim.sizing.calculation import Calculation
from mechsim.sizing.errors import MissingInputError, SheetError
from mechsim.sizing.inputs import Cases, Field, Rows, Scalar, Typed, Uses, Value, fields_of, parameters
from mechsim.sizing.labels import amount, say


@dataclass(frozen=True, eq=False)
class Sheet:
    """A method of calculation. `example` is a set of inputs that shows it at work.

    `answers` names the results that sum it up. A `handbook` method is common practice that has not been compared
    with a standard.
    """

    id: str
    title: str
    summary: str
    example: Mapping[str, Typed]
    answers: tuple[str, ...]
    handbook: bool
    function: Callable[..., None]

    @cached_property
    def all_fields(self) -> tuple[Field, ...]:
        """The inputs of every case. A name may come more than once."""
        return tuple(fields_of(self.function))

    @cached_property
    def distinct_fields(self) -> tuple[Field, ...]:
        """The inputs of every case, each once for its case."""
        return tuple({(field.name, field.when): field for field in self.all_fields}.values())

    def fields(self, typed: Mapping[str, Typed], spare_row: bool = False) -> dict[str, Field]:
        """The inputs that apply to the cases and rows in `typed`; with `spare_row`, the next empty row too."""
        filled = {field.row for field in self.all_fields if field.name in typed} - {0}
        rows = range(max(filled, default=0) + 2) if spare_row else {0, *(filled or {1})}
        found: dict[str, Field] = {}
        for field in self.all_fields:
            applies = field.row in rows and all(
                name in found and _key(found[name], typed) == key for name, key in field.when
            )
            if applies and (field.name not in found or field.required):
                found[field.name] = field
        return found

    def calculate(self, typed: Mapping[str, Typed]) -> Calculation:
        """Work the sheet out as far as it goes. Bad input raises nothing, but is the result's `problem`.

        Inputs of the cases that are not chosen are ignored.
        """
        calc = Calculation(self.fields(typed), typed)
        try:
            self._know(typed)
            _read(calc, typed)
            _bind(self.function, calc)()
        except SheetError as problem:
            calc.problem = problem
        except NoValueError as error:
            calc.problem = SheetError(str(error))
        return calc

    def _know(self, names: Collection[str]) -> None:
        known = {field.name for field in self.all_fields}
        for name in names:
            if name not in known:
                message = tr("The sheet {sheet} has no input “{name}”.", sheet=self.id, name=shorten(name))
                raise SheetError(message + suggest(name, known), name)


def sheet(
    key: str, title: str, summary: str, example: Mapping[str, Typed], *, answers: str, handbook: bool = False
) -> Callable[[Callable[..., None]], Sheet]:
    """Make a `Sheet` of a function, whose parameter `calc` is the `Calculation` and whose others are inputs."""
    return partial(Sheet, key, title, summary, example, tuple(answers.split()), handbook)


def _key(choice: Field, typed: Mapping[str, Typed]) -> float | str | None:
    try:
        return choice.kind.read(typed[choice.name])
    except (KeyError, InputError):
        return choice.default


def _read(calc: Calculation, typed: Mapping[str, Typed]) -> None:
    for name, field in calc.fields.items():
        try:
            value = field.kind.read(typed[name]) if name in typed else field.default
        except InputError as error:
            raise SheetError(f"{say(field.title)}: {error}", name) from None
        if isinstance(value, str):
            calc.inputs[name] = value
        elif value is not None and isinstance(kind := field.kind, Scalar):
            calc.inputs[name] = Value(name, kind.symbol, value, kind.unit, kind.label)
            if kind.span and not kind.span[0] <= value <= kind.span[1]:
                low, high = kind.span
                text = phrase("{input} is {value}, outside the method's span of {low} to {high}.")
                calc.warn(
                    text, input=field.title, value=amount(value, kind.unit), low=low, high=amount(high, kind.unit)
                )
    if missing := [field for name, field in calc.fields.items() if field.required and name not in typed]:
        message = tr("Give {inputs}.", inputs=listing((say(field.title) for field in missing), most=12))
        raise MissingInputError(message, *(field.name for field in missing))


@cache
def _records(function: Callable[..., object]) -> bool:
    return "calc" in inspect.signature(function).parameters


def _bind(function: Callable[..., Any], calc: Calculation, row: str = "") -> Callable[..., Any]:
    """`function` with the calculation and its declared parameters filled in."""
    arguments: dict[str, object] = {}
    for name, declared, *_ in parameters(function):
        match declared:
            case Uses():
                bound = _bind(declared.function, calc)
                arguments[name] = bound if declared.later else bound()
            case Cases():
                arguments[name] = _bind(declared.cases[str(calc.inputs[name])][1], calc)
            case Rows():
                rows = sorted({field.row for field in calc.fields.values()} - {0})
                arguments[name] = {number: _bind(declared.function, calc, str(number))() for number in rows}
            case _:
                arguments[name] = calc.inputs.get(name + row)
    return partial(function, calc, **arguments) if _records(function) else partial(function, **arguments)
