"""Numbers as people type them: ``120 mm``, ``0,12``, ``4.5 in``, ``1/3``, ``2*0.06``, ``4,5 кВт``."""

import ast
import math
import operator
import re
from collections.abc import Callable

from mechsim.core.errors import InputError
from mechsim.core.translation import language, tr
from mechsim.core.units import UNITS

# Other spellings of the units, parted by spaces.
_SPELLINGS = (
    {"m": "м", "km": "км", "cm": "см", "mm": "мм", "µm": "um мкм", "in": 'inch "', "m²": "м²", "cm²": "см²"}
    | {"mm²": "мм²", "m³": "м³", "cm³": "см³", "mm³": "мм³", "rad": "рад", "°": "deg град", "′": "' arcmin"}
    | {"rad/m": "рад/м", "rad/mm": "рад/мм", "°/m": "deg/m °/м град/м", "rad/s": "1/s рад/с 1/с"}
    | {"rpm": "r/min 1/min об/мин", "rps": "об/с", "m/s": "м/с", "cm/s": "см/с", "mm/s": "мм/с"}
    | {"m/min": "м/мин", "km/h": "км/ч", "m/s²": "м/с²", "s": "с", "ms": "мс", "min": "мин", "h": "ч"}
    | {"cm/s²": "см/с²", "mm/s²": "мм/с²", "rad/s²": "1/s² рад/с² 1/с²"}
    | {"kg": "кг", "g": "г", "t": "т", "kg·m²": "кг·м²", "kg·cm²": "кг·см²", "kg·mm²": "кг·мм²"}
    | {"g·cm²": "г·см²", "kg/m³": "кг/м³", "g/cm³": "г/см³", "N": "Н", "kN": "кН", "MN": "МН", "kgf": "кгс"}
    | {"tf": "тс", "N·m": "Н·м", "kN·m": "кН·м", "N·mm": "Н·мм", "kgf·m": "кгс·м", "kgf·cm": "кгс·см"}
    | {"N/m": "Н/м", "N/mm": "kN/m Н/мм кН/м", "N/cm": "Н/см", "N·s/m": "Н·с/м", "N·s/mm": "Н·с/мм", "W": "Вт"}
    | {"kW": "кВт", "MW": "МВт", "PS": "л.с.", "Pa": "Па", "kPa": "кПа", "MPa": "N/mm² МПа Н/мм²", "GPa": "ГПа"}
    | {"bar": "бар", "kgf/cm²": "кгс/см²", "kgf/mm²": "кгс/мм²", "1/s": "1/с", "1/min": "1/мин"}
)
_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
}
# Letter case is free, but these must not be taken for their mega twins.
_MILLI = {"mN", "mW", "мН", "мВт"}
_LONGEST = 200
_PLAIN = str.maketrans({",": ".", "−": "-", "–": "-", "×": "*", "·": "*", "^": "**", "π": "pi"})
_GROUPING = "[ \u00a0\u202f\u2009'’]"
# Digits before a power of ten are never grouped: 1.234e5 has three decimals.
_WRITTEN = re.compile(
    rf"(?P<sign>[-+−–]?)(?P<whole>[1-9]\d{{0,2}}(?P<group>[.,]|{_GROUPING})\d{{3}}(?:(?P=group)\d{{3}})*(?![eEеЕ])|\d*)"
    r"(?:(?P<mark>[.,])(?P<fraction>\d*))?(?P<power>[eEеЕ][-+−]?\d+)?",
    re.ASCII,
)
# A point or comma before exactly three digits may mark decimals or thousands.
_TWO_WAYS = re.compile(r"[-+−–]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)


def _key(unit: str) -> str:
    return re.sub(r"[\s·*.^]", "", unit).replace("²", "2").replace("³", "3").replace("μ", "µ")


# A pure number is never converted: "5 %" is not taken for 0.05.
_UNITS = [(_key(name), unit) for name, unit in UNITS.items() if unit.si]
# A spelling may stand for units of two kinds: 1/min is a frequency, and also rpm. A unit's own name comes first.
_UNITS += [(_key(spelling), UNITS[name]) for name, spellings in _SPELLINGS.items() for spelling in spellings.split()]


def parse(text: str, unit: str = "") -> float:
    """The value of `text` in `unit`. A number with no unit of its own is taken to be in `unit`.

    >>> parse("4,5 kW", "W"), parse("2*60 mm", "m")
    (4500.0, 0.12)
    """
    text = text.strip()
    # Digits may be grouped by spaces, and a number may start with zeros.
    grouped = re.sub(r"(?<=\d)\s(?=\d{3}(?!\d))", "", text[: _LONGEST + 1])
    grouped = re.sub(r"(?<![\d.,])\d[\d.,]*,[\d.,]*\d", _ungroup, grouped)
    for cut in range(len(grouped) if len(text) <= _LONGEST else 0, 0, -1):
        typed = grouped[cut:].strip()
        if (factor := _factor(typed, unit)) is not None and (value := _evaluate(grouped[:cut])) is not None:
            converted = value if factor == 1 else float(f"{value * factor:.15g}")
            if math.isfinite(converted):
                return converted
    if unit and (match := re.fullmatch(r"[-+\d.,*/() ]*\d\s*([^\d\s.,*/()+-].*)", text[:_LONGEST])):
        raise InputError(tr("“{typed}” is not a unit that converts to {unit}.", typed=match[1], unit=tr(unit)))
    raise InputError(tr("“{text}” is not a number. Type one such as 0.12, 0,12 or 1/3.", text=text[:40]))


def _ungroup(number: re.Match[str]) -> str:
    """A number without its marks of thousands. A lone comma is decimal, but in English "1,500" is in doubt."""
    text = number[0]
    if _TWO_WAYS.fullmatch(text) and language() == "en":
        raise _two_ways(text)
    parts = _parts(text)
    return text.replace(parts["group"], "") if parts and parts["group"] and not _TWO_WAYS.fullmatch(text) else text


def is_plain(text: str) -> bool:
    """Whether `text` is one number with no unit or formula, in any country's spelling."""
    return _parts(text) is not None


def decimal_mark(text: str) -> str | None:
    """The decimal mark, "." or ",", that the plain number `text` proves its writer to use, if it proves any."""
    if _TWO_WAYS.fullmatch(text) or (parts := _parts(text)) is None:
        return None
    return parts["mark"] or {".": ",", ",": "."}.get(parts["group"])


def parse_plain(text: str, mark: str | None = None) -> float:
    """The value of a number in a file: no unit or formula, but any decimal mark and grouping of digits.

    "1,500" and "1.500" are refused unless the writer's decimal `mark` is known.

    >>> parse_plain("1 234,5"), parse_plain("1,234.5"), parse_plain("1,500", ",")
    (1234.5, 1234.5, 1.5)
    """
    text = text.strip()
    if (parts := _parts(text)) is None:
        raise InputError(tr("“{text}” is not a plain number. Write one such as 0.12, with no unit.", text=text[:40]))
    if _TWO_WAYS.fullmatch(text):
        if mark is None:
            raise _two_ways(text)
        if mark in text:
            return float(text.translate(_PLAIN))
    whole, power = re.sub(r"\D", "", parts["whole"]), (parts["power"] or "e0")[1:]
    return float(f"{parts['sign']}0{whole}.{parts['fraction'] or 0}e{power}".translate(_PLAIN))


def _parts(text: str) -> re.Match[str] | None:
    parts = _WRITTEN.fullmatch(text) if len(text) <= _LONGEST else None
    if parts is None or not (parts["whole"] or parts["fraction"]):
        return None
    return None if parts["group"] and parts["group"] == parts["mark"] else parts


def _two_ways(text: str) -> InputError:
    decimal, whole = text.replace(",", "."), re.sub("[.,]", "", text)
    # A spelling that is offered must not be open to the same doubt.
    decimal = decimal + "0" if decimal[-1] != "0" else decimal.rstrip("0").rstrip(".")
    return InputError(
        tr("“{text}” may mean {decimal} or {whole}. Write one of those.", text=text, decimal=decimal, whole=whole)
    )


def _factor(typed: str, unit: str) -> float | None:
    """How many `unit` make one `typed`; None if they do not measure the same thing."""
    if not typed or _key(typed) in (_key(unit), _key(tr(unit))):
        return 1.0 if not typed or unit else None
    typed, unit = _key(typed), _key(unit)
    wanted = next((other for key, other in _UNITS if key == unit), None)
    if wanted is None or typed in _MILLI:
        return None
    for key, other in _UNITS:
        if other.si == wanted.si and key.lower() == typed.lower():
            return other.size / wanted.size
    return None


def _evaluate(text: str) -> float | None:
    def value(node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                return float(number)
            case ast.Name(id="pi"):
                return math.pi
            case ast.UnaryOp(op=sign, operand=operand):
                return _OPERATORS[type(sign)](value(operand))
            case ast.BinOp(left=left, op=operation, right=right):
                return _OPERATORS[type(operation)](value(left), value(right))
            case ast.Call(func=ast.Name(id="sqrt"), args=[argument], keywords=[]):
                return math.sqrt(value(argument))
        raise ValueError(text)

    plain = re.sub(r"(?<![\d.])0+(?=\d)", "", text.translate(_PLAIN).strip())
    if not re.fullmatch(r"([\d.+\-*/() ]|(?<=[\d.])[eE](?=[-+]?\d)|(?<![\d.])(pi|sqrt))+", plain, re.ASCII):
        return None
    try:
        return value(ast.parse(plain, mode="eval").body)
    except (SyntaxError, ValueError, ArithmeticError, KeyError, RecursionError, MemoryError):
        return None
