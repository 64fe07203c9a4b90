"""Numbers that remember how they were worked out, so that what is shown is what was computed. Angles are in degrees.

An expression is a tree of `Operation` nodes, with a `Variable` or a `Constant` at each leaf.

>>> area = PI * Variable(20, "d") ** 2 / 4
>>> area.formula, area.numbers, round(area, 1)
('π·d²/4', 'π·20²/4', 314.2)
"""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from operator import add, mul, neg, sub, truediv
from typing import NamedTuple, Self

from mechsim.core.errors import InputError
from mechsim.core.numbers import signed
from mechsim.core.rich_text import symbol, to_plain
from mechsim.core.translation import tr

# How tightly a formula binds, which decides where it needs brackets.
_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# Values this close, relatively, are equal: rounding in a cube root must not pick the next size.
TOLERANCE = 1e-9


class NoValueError(InputError):
    """A formula has no finite value."""


class Operator(NamedTuple):
    """A `function`, written as its operands with a sign `between` them, in the ``{}`` of a `pattern`.

    It binds as tightly as its `rank`. The first operand is bracketed below the rank `left`, and others below `right`.
    """

    function: Callable[..., float]
    pattern: str
    between: str = ", "
    rank: int = _ATOM
    left: int = _SUM
    right: int = _SUM

    def __call__(self, *operands: float) -> "Expr":
        """The operator applied to `operands`. Raises `NoValueError` unless the result is finite or `lenient`."""
        try:
            value = self.function(*map(float, operands))
        except (ArithmeticError, ValueError):
            value = math.nan
        result = Operation(value, self, tuple(map(expr, operands)))
        if not math.isfinite(value) and not result.lenient:
            formula = to_plain(f"{result.formula} = {result.numbers}")
            raise NoValueError(tr("With these inputs {formula} has no value.", formula=formula))
        return result


class Expr(float):
    """A number that can be set as its `formula` in symbols, and as the same with the `numbers` put in."""

    __slots__ = ()
    rank = _ATOM

    @property
    def lenient(self) -> bool:
        """Whether the expression holds a `Reading`, and so need not be finite."""
        return isinstance(self, Reading) or any(operand.lenient for operand in getattr(self, "operands", ()))

    @property
    def formula(self) -> str:
        """The expression in symbols, as rich text."""
        raise NotImplementedError

    @property
    def numbers(self) -> str:
        """The expression with each variable's value in its place."""
        return self.formula

    def stated(self, value: float) -> "Expr":
        """The same formula for a `value` that is known otherwise, so that the formula is only shown."""
        return Operation(value, Operator(float, "{}", rank=self.rank), (self,))

    def __add__(self, other: float) -> "Expr":
        if isinstance(other, Operation) and other.operator is NEGATE:
            return SUBTRACT(self, *other.operands)
        return ADD(self, other)

    def __radd__(self, other: float) -> "Expr":
        return expr(other) + self

    def __sub__(self, other: float) -> "Expr":
        return SUBTRACT(self, other)

    def __rsub__(self, other: float) -> "Expr":
        return SUBTRACT(other, self)

    def __mul__(self, other: float) -> "Expr":
        return MULTIPLY(self, other)

    def __rmul__(self, other: float) -> "Expr":
        return MULTIPLY(other, self)

    def __truediv__(self, other: float) -> "Expr":
        return DIVIDE(self, other)

    def __rtruediv__(self, other: float) -> "Expr":
        return DIVIDE(other, self)

    def __pow__(self, exponent: float, modulus: None = None) -> "Expr":
        return (WHOLE_POWER if isinstance(exponent, int) else POWER)(self, exponent)

    def __neg__(self) -> "Expr":
        return NEGATE(self)

    def __abs__(self) -> "Expr":
        return ABSOLUTE(self)


class Constant(Expr):
    """A leaf that reads the same among symbols and among numbers: as its `text`, or else as its digits."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, value: float, text: str = "") -> Self:
        self = float.__new__(cls, value)
        self.text = text
        return self

    @property
    def formula(self) -> str:
        return self.text or (f"{self:.7g}" if self >= 0 else f"(−{-float(self):.7g})")


class Variable(Expr):
    """A leaf that stands as its `symbol`, which is rich text, and is put in to so many significant `digits`."""

    symbol: str
    digits: int

    def __new__(cls, value: float, symbol: str = "", digits: int = 4) -> Self:
        self = float.__new__(cls, value)
        self.symbol, self.digits = symbol, digits
        return self

    @property
    def formula(self) -> str:
        return self.symbol or self.numbers

    @property
    def numbers(self) -> str:
        text = signed(float(self), self.digits)
        return f"({text})" if self < 0 or "e" in text else text


class Reading(Variable):
    """A variable that is read from an analysis, where it may have no bound or no value: at a limit position, say."""


class Operation(Expr):
    """A node: an `operator` and its `operands`."""

    __slots__ = ("operands", "operator", "rank")
    operator: Operator
    operands: tuple[Expr, ...]

    def __new__(cls, value: float, operator: Operator, operands: tuple[Expr, ...]) -> Self:
        self = float.__new__(cls, value)
        self.operator, self.operands = operator, operands
        # a·(b/c) is written a·b/c, which ends as a quotient does.
        self.rank = _QUOTIENT if operator is MULTIPLY and operands[-1].rank == _QUOTIENT else operator.rank
        return self

    @property
    def formula(self) -> str:
        return self._written([operand.formula for operand in self.operands])

    @property
    def numbers(self) -> str:
        return self._written([operand.numbers for operand in self.operands])

    def _written(self, texts: list[str]) -> str:
        for index, operand in enumerate(self.operands):
            if operand.rank < (self.operator.right if index else self.operator.left):
                texts[index] = f"({texts[index]})"
        if self.operator is WHOLE_POWER:
            texts[-1] = str(int(self.operands[-1])).translate(_RAISED)
        return self.operator.pattern.format(self.operator.between.join(texts))


def expr(value: float) -> Expr:
    """`value` as an expression; a plain number is its own formula."""
    return value if isinstance(value, Expr) else Constant(value)


ADD = Operator(add, "{}", " + ", _SUM)
SUBTRACT = Operator(sub, "{}", " − ", _SUM, right=_QUOTIENT)
NEGATE = Operator(neg, "−{}", rank=_SUM, left=_QUOTIENT)
MULTIPLY = Operator(mul, "{}", "·", _PRODUCT, left=_PRODUCT, right=_QUOTIENT)
DIVIDE = Operator(truediv, "{}", "/", _QUOTIENT, left=_PRODUCT, right=_POWER)
POWER = Operator(math.pow, "{}", "^", _POWER, left=_ATOM, right=_ATOM)
WHOLE_POWER = POWER._replace(between="")
ABSOLUTE = Operator(abs, "|{}|")
MINIMUM = Operator(min, "min({})")
MAXIMUM = Operator(max, "max({})")
sqrt = Operator(math.sqrt, "√{}", rank=_POWER, left=_ATOM)
cbrt = Operator(math.cbrt, "∛{}", rank=_POWER, left=_ATOM)
sin = Operator(lambda angle: math.sin(math.radians(angle)), "sin({})")
cos = Operator(lambda angle: math.cos(math.radians(angle)), "cos({})")
tan = Operator(lambda angle: math.tan(math.radians(angle)), "tan({})")
asin = Operator(lambda value: math.degrees(math.asin(value)), "arcsin({})")
acos = Operator(lambda value: math.degrees(math.acos(value)), "arccos({})")
atan = Operator(lambda value: math.degrees(math.atan(value)), "arctan({})")
ceil = Operator(lambda value: math.ceil(value * (1 - TOLERANCE)), "⌈{}⌉")
floor = Operator(lambda value: math.floor(value * (1 + TOLERANCE)), "⌊{}⌋")
rounded = Operator(lambda value: math.floor(value * (1 + TOLERANCE) + 0.5), "round({})")


def ten(exponent: int) -> Expr:
    """A power of ten."""
    return Constant(10) ** exponent


def degrees(angle: float) -> Expr:
    """A constant angle."""
    return Constant(angle, f"{angle:g}°")


PI = Constant(math.pi, "π")
KILO = ten(3)
GRAVITY = Variable(9.81, symbol("g"))


def least(*values: float) -> Expr:
    """The least of `values`."""
    return MINIMUM(*values) if len(values) > 1 else expr(*values)


def greatest(*values: float) -> Expr:
    """The greatest of `values`."""
    return MAXIMUM(*values) if len(values) > 1 else expr(*values)


def total(values: Iterable[float], most: int | None = None) -> Expr:
    """The sum of `values`, in which a negated one is taken away. Those beyond the first `most` are shown as "…"."""
    terms = [expr(value) for value in values] or [expr(0)]
    if most and len(terms) > most:
        terms[most:] = [Constant(sum(map(float, terms[most:])), "…")]
    return reduce(add, terms)


def product(values: Iterable[float]) -> Expr:
    """The product of `values`."""
    return reduce(mul, [expr(value) for value in values] or [expr(1)])


def hypot(*values: Expr) -> Expr:
    """The root of the sum of the squares of `values`."""
    return sqrt(total(value**2 for value in values))
