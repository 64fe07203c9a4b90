"""Numbers that remember their formula, so that what a sheet shows is what it computed. Angles are in degrees.

>>> from mechsim.notation import to_plain
>>> area = PI * Value("hole", "d_0", 20, "mm", "Hole") ** 2 / 4
>>> to_plain(area.formula), area.numbers, round(area, 1)
('π·d₀²/4', 'π·20²/4', 314.2)
"""

import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce

from mechsim.core.rich_text import to_plain
from mechsim.core.translation import tr
from mechsim.sizing.errors import NoValueError
from mechsim.sizing.wording import figure, marked

# How tightly a formula binds, which decides where it needs brackets.
_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
# Values this close, relatively, are equal: rounding in a cube root must not pick the next size.
TOLERANCE = 1e-9


class Term(float):
    """A number with its `formula` in symbols, and the same with the `numbers` put in."""

    formula: str
    numbers: str
    rank: int

    def __new__(cls, value: float, formula: str, numbers: str = "", rank: int = _ATOM) -> "Term":
        self = super().__new__(cls, value)
        self.formula, self.numbers, self.rank = formula, numbers or formula, rank
        return self

    def __add__(self, other: float) -> "Term":
        return _join(operator.add, "{} + {}", _SUM, self, _bound(other, _SUM))

    def __radd__(self, other: float) -> "Term":
        return term(other) + self

    def __sub__(self, other: float) -> "Term":
        return _join(operator.sub, "{} − {}", _SUM, self, _bound(other, _QUOTIENT))

    def __rsub__(self, other: float) -> "Term":
        return term(other) - self

    def __mul__(self, other: float) -> "Term":
        right = _bound(other, _QUOTIENT)
        return _join(operator.mul, "{}·{}", min(right.rank, _PRODUCT), _bound(self, _PRODUCT), right)

    def __rmul__(self, other: float) -> "Term":
        return term(other) * self

    def __truediv__(self, other: float) -> "Term":
        return _join(operator.truediv, "{}/{}", _QUOTIENT, _bound(self, _PRODUCT), _bound(other, _POWER))

    def __rtruediv__(self, other: float) -> "Term":
        return term(other) / self

    def __pow__(self, exponent: float, modulus: None = None) -> "Term":
        base = _bound(self, _ATOM)
        if isinstance(exponent, int):
            return _join(lambda value: value**exponent, "{}" + str(exponent).translate(_RAISED), _POWER, base)
        return _join(math.pow, "{}^{}", _POWER, base, _bound(exponent, _ATOM))

    def __abs__(self) -> "Term":
        return _join(abs, "|{}|", _ATOM, self)


class Value(Term):
    """An input or the result of a step: in later formulas it stands as its symbol."""

    name: str
    unit: str
    label: str

    def __new__(cls, name: str, symbol: str, value: float, unit: str, label: str) -> "Value":
        self = float.__new__(cls, value)
        shown = figure(value) + (unit if unit in ("°", "′") else "")
        self.formula, self.numbers, self.rank = marked(symbol), f"({shown})" if value < 0 else shown, _ATOM
        self.name, self.unit, self.label = name, unit, label
        return self


def term(value: float) -> Term:
    """`value` as a term; a plain number is its own formula."""
    if isinstance(value, Term):
        return value
    return Term(value, f"{value:.7g}" if value >= 0 else f"(−{-value:.7g})")


def ten(exponent: int) -> Term:
    """A power of ten."""
    return Term(10.0**exponent, "10" + str(exponent).translate(_RAISED), rank=_POWER)


def degrees(angle: float) -> Term:
    """A constant angle."""
    return Term(angle, f"{angle:g}°")


PI = Term(math.pi, "π")
KILO = ten(3)
GRAVITY = Term(9.81, marked("g"), "9.81")


def _bound(value: float, rank: int) -> Term:
    """`value`, in brackets if it binds less tightly than `rank`."""
    inner = term(value)
    return inner if inner.rank >= rank else Term(inner, f"({inner.formula})", f"({inner.numbers})")


def _join(function: Callable[..., float], pattern: str, rank: int, *parts: Term) -> Term:
    formula, numbers = pattern.format(*[p.formula for p in parts]), pattern.format(*[p.numbers for p in parts])
    try:
        value = function(*map(float, parts))
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        message = tr("With these inputs {formula} has no value.", formula=to_plain(f"{formula} = {numbers}"))
        raise NoValueError(message)
    return Term(value, formula, numbers, rank)


def _function(pattern: str, function: Callable[[float], float]) -> Callable[[float], Term]:
    return lambda value: _join(function, pattern, _ATOM, term(value))


def _root(sign: str, function: Callable[[float], float]) -> Callable[[float], Term]:
    return lambda value: _join(function, sign + "{}", _POWER, _bound(value, _ATOM))


sqrt = _root("√", math.sqrt)
cbrt = _root("∛", math.cbrt)
sin = _function("sin({})", lambda angle: math.sin(math.radians(angle)))
cos = _function("cos({})", lambda angle: math.cos(math.radians(angle)))
tan = _function("tan({})", lambda angle: math.tan(math.radians(angle)))
asin = _function("arcsin({})", lambda value: math.degrees(math.asin(value)))
acos = _function("arccos({})", lambda value: math.degrees(math.acos(value)))
atan = _function("arctan({})", lambda value: math.degrees(math.atan(value)))
ceil = _function("⌈{}⌉", lambda value: math.ceil(value * (1 - TOLERANCE)))
floor = _function("⌊{}⌋", lambda value: math.floor(value * (1 + TOLERANCE)))
rounded = _function("round({})", lambda value: math.floor(value * (1 + TOLERANCE) + 0.5))


def _extreme(function: Callable[..., float], values: tuple[float, ...]) -> Term:
    if len(values) == 1:
        return term(values[0])
    return _join(function, f"{function.__name__}({', '.join(['{}'] * len(values))})", _ATOM, *map(term, values))


def least(*values: float) -> Term:
    """The least of `values`."""
    return _extreme(min, values)


def greatest(*values: float) -> Term:
    """The greatest of `values`."""
    return _extreme(max, values)


def total(values: Iterable[float]) -> Term:
    """The sum of `values`."""
    return reduce(operator.add, [term(value) for value in values] or [term(0)])


def product(values: Iterable[float]) -> Term:
    """The product of `values`."""
    return reduce(operator.mul, [term(value) for value in values] or [term(1)])


def hypot(*values: Term) -> Term:
    """The root of the sum of the squares of `values`."""
    return sqrt(total(value**2 for value in values))
