"""Labels, symbols and units. A sheet records them in English, and they are translated where they are shown."""

import math
import re
from functools import cache

from mechsim.core.numbers import number
from mechsim.core.rich_text import symbol
from mechsim.core.translation import phrase, tr

# The units that sheets work in, each with the SI unit of its kind and its size in that.
UNITS: dict[str, tuple[str, float]] = {
    "": ("", 1),
    "%": ("", 0.01),
    phrase("million turns"): ("", 1e6),
    phrase("µm"): ("m", 1e-6),
    phrase("mm"): ("m", 1e-3),
    phrase("m"): ("m", 1),
    phrase("km"): ("m", 1e3),
    phrase("mm²"): ("m²", 1e-6),
    phrase("m²"): ("m²", 1),
    phrase("mm³"): ("m³", 1e-9),
    phrase("mm⁴"): ("m⁴", 1e-12),
    "°": ("rad", math.pi / 180),
    "′": ("rad", math.pi / 10800),
    phrase("°/m"): ("rad/m", math.pi / 180),
    phrase("h"): ("s", 3600),
    phrase("1/s"): ("1/s", 1),
    phrase("rad/s"): ("rad/s", 1),
    phrase("rpm"): ("rad/s", math.pi / 30),
    phrase("m/s"): ("m/s", 1),
    phrase("km/h"): ("m/s", 1 / 3.6),
    phrase("kg"): ("kg", 1),
    phrase("kg/m"): ("kg/m", 1),
    phrase("kg/m³"): ("kg/m³", 1),
    phrase("N"): ("N", 1),
    phrase("N/mm"): ("N/m", 1e3),
    phrase("N·m"): ("N·m", 1),
    phrase("kW"): ("W", 1e3),
    phrase("MPa"): ("Pa", 1e6),
    phrase("µm/MPa"): ("m/Pa", 1e-12),
    "°C": ("°C", 1),
    phrase("W/(m²·K)"): ("W/(m²·K)", 1),
}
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
    return number(float(value), _DIGITS).replace("-", "−")


def amount(value: float | str, unit: str) -> str:
    """A number with its unit, or a word, as a text for `say`."""
    if isinstance(value, str):
        return value
    return Sentence("{value}{unit}" if unit in ("", "°", "′") else "{value} {unit}", value=value, unit=unit)


@cache
def marked(text: str) -> str:
    """Symbols typed as ``[σ_F1]``, in `notation`."""
    return _SYMBOL.sub(lambda match: symbol(match[1], match[2]) if match[2] else symbol(match[0]), text)


def local_symbols(formula: str) -> str:
    """`formula` with the indices that stand for words in the language in use."""
    for english in _WORDED:
        formula = formula.replace(marked(english), marked(tr(english)))
    return formula
