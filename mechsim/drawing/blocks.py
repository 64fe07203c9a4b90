"""Explanations as a list of blocks, written once for the window and the report."""

from dataclasses import dataclass, field
from typing import TypeAlias

from mechsim.core.expressions import Expr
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
    """Running text, which is rich text; a `warning` stands out."""

    text: str
    warning: bool = False


@dataclass(frozen=True)
class Formula:
    """One line of rich text and a remark beside it. A worked line keeps the `expression` that it was set from."""

    text: str
    remark: str = ""
    expression: Expr | None = field(default=None, compare=False)


Block: TypeAlias = Heading | Paragraph | Formula | Table | Figure
