"""The record of one calculation: its inputs, steps, checks and warnings."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeVar

from mechsim.core.expressions import TOLERANCE, Expr
from mechsim.core.translation import listing, phrase, tr
from mechsim.sizing.errors import MissingInputError, SheetError
from mechsim.sizing.inputs import Field, OneOf, Scalar, Value
from mechsim.sizing.labels import BENDING, EQUIVALENT, SHEAR, TENSION, Sentence, amount, say

T = TypeVar("T")
R = TypeVar("R")
# The usual stresses by name, each with its symbol and label.
_STRESSES = {
    "shear_stress": ("τ", SHEAR),
    "bearing_stress": ("σ_br", phrase("Bearing stress")),
    "bending_stress": ("σ", BENDING),
    "tensile_stress": ("σ", TENSION),
    "equivalent_stress": ("σ_eq", EQUIVALENT),
    "pressure": ("p", phrase("Pressure")),
}
# The causes of failure, each with the index and label of the capacity that it allows.
_CAUSES = {
    "shear": ("τ", phrase("Capacity by shear")),
    "bearing": ("p", phrase("Capacity by bearing stress")),
    "bending": ("σ", phrase("Capacity by bending")),
    "pressure": ("p", phrase("Capacity by pressure")),
    "friction": ("f", phrase("Capacity by friction")),
    "strength": ("τ", phrase("Capacity by strength")),
    "twist": ("θ", phrase("Capacity by twist")),
}


@dataclass(frozen=True)
class WorkedStep:
    """One line of a calculation. A value from a table has no `expression`, and a word has no `symbol` either."""

    label: str
    value: float | str
    symbol: str = ""
    unit: str = ""
    expression: Expr | None = None

    @cached_property
    def working(self) -> tuple[str, str]:
        """The formula in symbols and with the numbers put in; both are empty if there is none."""
        return ("", "") if self.expression is None else (self.expression.formula, self.expression.numbers)


@dataclass(frozen=True)
class DesignCheck:
    """`value` against its `allowable`, in the value's unit."""

    label: str
    value: Value
    relation: Literal["≤", "≥"]
    allowable: float

    @property
    def margin(self) -> float:
        """How far the value is on the safe side, as a share of the allowable; negative if it fails."""
        gap = self.allowable - float(self.value) if self.relation == "≤" else float(self.value) - self.allowable
        share = gap / (abs(self.allowable) or abs(float(self.value)) or 1)
        return 0.0 if abs(share) < TOLERANCE else share

    @property
    def passed(self) -> bool:
        """The verdict."""
        return self.margin >= 0


class Calculation:
    """What a sheet has worked out; `problem` says what stopped it, if anything did.

    `inputs` holds the values of the `fields` that were `given` or have a default. All texts are in English.
    """

    def __init__(
        self, fields: Mapping[str, Field], given: Iterable[str] = (), problem: SheetError | None = None
    ) -> None:
        self.fields = fields
        self.given = frozenset(given)
        self.inputs: dict[str, Value | str] = {}
        self.steps: dict[str, WorkedStep] = {}
        self.checks: dict[str, DesignCheck] = {}
        self.warnings: list[str] = []
        self.problem = problem

    @property
    def failed(self) -> list[DesignCheck]:
        """The checks that fail."""
        return [check for check in self.checks.values() if not check.passed]

    @property
    def results(self) -> dict[str, WorkedStep]:
        """Every value by name, be it an input or a step."""
        inputs = {
            name: WorkedStep(value.label, float(value), value.symbol, value.unit)
            if isinstance(value, Value)
            else WorkedStep(self.fields[name].kind.label, value)
            for name, value in self.inputs.items()
        }
        return inputs | self.steps

    @property
    def unchecked(self) -> list[Field]:
        """The inputs in use whose values come from mechsim and have not been compared with a standard."""
        used = (self.inputs.keys() | self.steps.keys()) - self.given
        return [field for name, field in self.fields.items() if name in used and field.unchecked]

    def step(self, name: str, symbol: str, value: float, unit: str, label: str) -> Value:
        """Record a result. A `value` that is not an `Expr` comes from a table, and shows no formula."""
        result = Value(name, symbol, value, unit, label)
        expression = value if isinstance(value, Expr) else None
        self.steps[name] = WorkedStep(label, float(value), result.symbol, unit, expression)
        return result

    def stress(self, name: str, value: Expr, allowable: float, symbol: str = "", label: str = "") -> Value:
        """Record a stress in MPa, and check it. One of the usual stresses needs no `symbol` or `label`."""
        usual_symbol, usual_label = _STRESSES.get(name, (symbol, label))
        result = self.step(name, symbol or usual_symbol, value, "MPa", label or usual_label)
        self.at_most(result, allowable)
        return result

    def needed(self, name: str, value: float) -> Value:
        """Record `value` as what the input `name` must come to. Its symbol is the input's with a prime."""
        declared = self.number(name)
        label = Sentence(phrase("{quantity}, as calculated"), quantity=declared.label)
        return self.step(f"{name}_needed", declared.symbol + "′", value, declared.unit, label)

    def capacity_by(self, cause: str, load: str, value: Expr) -> Value:
        """Record the most of the input `load` that one `cause` of failure allows, such as "shear"."""
        declared, (index, label) = self.number(load), _CAUSES[cause]
        return self.step(f"{cause}_capacity", f"[{declared.symbol}]_{index}", value, declared.unit, label)

    def rated(self, name: str, load: Value | None, most: Expr) -> Value:
        """Record `most` as the capacity for the input `name`. Returns the `load`, or the capacity if there is none."""
        declared = self.number(name)
        capacity = self.step("capacity", f"[{declared.symbol}]", most, declared.unit, phrase("Load capacity"))
        return load or self.take(name, capacity)

    def state(self, name: str, label: str, word: str) -> None:
        """Record a result that is not a number."""
        self.steps[name] = WorkedStep(label, word)

    def number(self, name: str) -> Scalar:
        """The declaration of the numeric input `name`."""
        declared = self.fields[name].kind
        assert isinstance(declared, Scalar), name
        return declared

    def take(self, name: str, otherwise: float | Callable[[], float]) -> Value:
        """The optional input `name` if it was given; if not, `otherwise` becomes its value, as a step."""
        if isinstance(given := self.inputs.get(name), Value):
            return given
        declared = self.number(name)
        value = otherwise() if callable(otherwise) else otherwise
        return self.step(name, declared.symbol, value, declared.unit, declared.label)

    def pick(self, name: str, key: str) -> None:
        """Record `key` as the value of the optional choice `name`, unless that was given."""
        declared = self.fields[name].kind
        assert isinstance(declared, OneOf), name
        if name not in self.inputs:
            self.state(name, declared.label, key)

    def need(self, name: str, *instead: str) -> Value:
        """The optional input `name`, which this case cannot do without, unless one of `instead` is given."""
        if isinstance(given := self.inputs.get(name), Value):
            return given
        raise self.lack(name, *instead)

    def lack(self, *names: str) -> MissingInputError:
        """The error that asks for any one of the inputs `names`."""
        titles = [say(self.fields[name].title) for name in names]
        if len(names) == 1:
            return MissingInputError(tr("Give {inputs}.", inputs=titles[0]), *names)
        return MissingInputError(tr("Give {inputs} or {last}.", inputs=", ".join(titles[:-1]), last=titles[-1]), *names)

    def one_of(self, *names: str) -> None:
        """Refuse more than one of the inputs `names`, which say the same thing in different ways."""
        if len(both := [name for name in names if name in self.inputs]) > 1:
            titles = listing(say(self.fields[name].title) for name in both)
            raise SheetError(tr("Give only one of {inputs}.", inputs=titles), *both)

    def less(self, small: Value, large: Value, *, or_equal: bool = False) -> None:
        """Refuse the inputs unless `small` is less than `large`."""
        if small < large or (or_equal and small == large):
            return
        if or_equal:
            text = phrase("“{small}”, {value}, cannot be more than “{large}”, {limit}.")
        else:
            text = phrase("“{small}”, {value}, must be less than “{large}”, {limit}.")
        value, limit = amount(small, small.unit), amount(large, large.unit)
        message = Sentence(text, small=small.label, value=value, large=large.label, limit=limit)
        raise SheetError(say(message), small.name, large.name)

    def at_most(self, value: Value, allowable: float, name: str = "", label: str = "") -> None:
        """Check `value`. The check has the name and label of the value unless it is given its own."""
        self.checks[name or value.name] = DesignCheck(label or value.label, value, "≤", float(allowable))

    def at_least(self, value: Value, allowable: float, name: str = "", label: str = "") -> None:
        """The same as `at_most`, for a lower limit."""
        self.checks[name or value.name] = DesignCheck(label or value.label, value, "≥", float(allowable))

    def warn(self, template: str, **fields: str | float) -> None:
        """Add a warning, from a phrase and its fields."""
        if (text := Sentence(template, **fields)) not in self.warnings:
            self.warnings.append(text)

    def choose(self, sizes: Iterable[T], attempt: Callable[[T], R]) -> R:
        """Run `attempt` with each of `sizes` in turn, and keep the record of the first that passes its checks.

        If none does, the closest is kept, with a warning. If all are refused, so are the inputs.
        """
        steps, checks, warnings = self.steps, self.checks, self.warnings

        def run(size: T) -> R:
            self.steps, self.checks, self.warnings = dict(steps), dict(checks), list(warnings)
            return attempt(size)

        tried = list(sizes)
        misses: list[tuple[int, float, int]] = []
        for index, size in enumerate(tried):
            try:
                result = run(size)
            except SheetError:
                continue
            margins = [check.margin for name, check in self.checks.items() if name not in checks and not check.passed]
            if not margins:
                return result
            misses.append((len(margins), round(-math.fsum(margins), 6), index))
        result = run(tried[min(misses)[-1] if misses else 0])
        if len(tried) > 1:
            self.warn(phrase("No size in the table passes every check. The closest is shown."))
        return result
