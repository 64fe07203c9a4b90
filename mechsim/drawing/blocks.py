"""Explanations as a list of blocks, written once for the window and the report."""

from dataclasses import dataclass
from typing import TypeAlias

from mechsim.drawing.primitives import Figure
from mechsim.drawing.tables import Table
from mechsim.model import Ref

# The room for a figure on an A4 page of the report, in mm. A figure that is true to scale must fit in it.
PAGE_WIDTH = 175.0
PAGE_HEIGHT = 225.0


@dataclass(frozen=True)
class Heading:
    """A heading within a section."""

    text: str
    ref: Ref | None = None


@dataclass(frozen=True)
class Paragraph:
    """Running text in `notation`; a `warning` stands out."""

    text: str
    warning: bool = False


@dataclass(frozen=True)
class Formula:
    """One line in `notation`, such as formula = numbers = value with unit, and a remark beside it."""

    text: str
    remark: str = ""


Block: TypeAlias = Heading | Paragraph | Formula | Table | Figure
