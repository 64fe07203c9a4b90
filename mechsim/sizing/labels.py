"""Labels and symbols. A sheet records them in English, and they are translated where they are shown."""

import re
from functools import cache

from mechsim.core.numbers import signed
from mechsim.core.rich_text import symbol
from mechsim.core.translation import phrase, tr

SHEAR = phrase("Shear stress")
BENDING = phrase("Bending stress")
TENSION = phrase("Tensile stress")
EQUIVALENT = phrase("Equivalent stress")
TANGENTIAL = phrase("Tangential force")
RATIO = phrase("Speed ratio")
CENTRE_DISTANCE = phrase("Centre distance")
ALLOWABLE_SHEAR = phrase("Allowable shear stress")
ALLOWABLE_BEARING = phrase("Allowable bearing stress")
ALLOWABLE_BENDING = phrase("Allowable bending stress")
ALLOWABLE_TENSION = phrase("Allowable tensile stress")
ALLOWABLE_PRESSURE = phrase("Allowable pressure")
FRICTION = phrase("Coefficient of friction")
YIELD = phrase("Yield strength")
ULTIMATE = phrase("Ultimate strength")
SHAFT = phrase("Shaft diameter")
MODULUS = phrase("Section modulus")
MODULE = phrase("Module")
TEETH = phrase("Number of teeth")
PINION = phrase("Teeth of the pinion")
WHEEL = phrase("Teeth of the wheel")
PIN = phrase("Diameter of the pin")
INNER = phrase("Inner diameter")
OUTER = phrase("Outer diameter")

# Symbols whose index stands for a word.
_WORDED = (phrase("σ_br"), phrase("σ_b"), phrase("σ_y"), phrase("σ_u"), phrase("σ_eq"), phrase("M_eq"), phrase("P_eq"))
_SYMBOL = re.compile(r"([^\W\d_]*)_([\w−+]+)|[^\W\d_]+")
_DIGITS = 5


class Sentence(str):
    """English text made from a `template` with fields, which can be said again in another language."""

    template: str
    fields: dict[str, str | float]

    def __new__(cls, template: str, /, **fields: str | float) -> "Sentence":
        self = super().__new__(cls, template.format(**{key: _field(value) for key, value in fields.items()}))
        self.template, self.fields = template, fields
        return self


def _field(value: str | float) -> str:
    return value if isinstance(value, str) else figure(value)


def say(text: str) -> str:
    """A phrase or a `Sentence` in the language in use."""
    if isinstance(text, Sentence):
        return tr(text.template, **{key: say(_field(value)) for key, value in text.fields.items()})
    return tr(text)


def figure(value: float) -> str:
    """A number as sheets show it."""
    return signed(float(value), _DIGITS)


def amount(value: float | str, unit: str) -> str:
    """A number with its unit, or a word, as a text for `say`."""
    if isinstance(value, str):
        return value
    return Sentence("{value}{unit}" if unit in ("", "°", "′") else "{value} {unit}", value=value, unit=unit)


@cache
def marked(text: str) -> str:
    """Symbols typed as ``[σ_F1]``, as rich text."""
    return _SYMBOL.sub(lambda match: symbol(match[1], match[2]) if match[2] else symbol(match[0]), text)


def local_symbols(formula: str) -> str:
    """`formula` with the indices that stand for words in the language in use."""
    for english in _WORDED:
        formula = formula.replace(marked(english), marked(tr(english)))
    return formula
