"""Rows and columns of widgets, each in one expression."""

from collections.abc import Sequence

from PySide6.QtWidgets import QBoxLayout, QLayout, QWidget

# Among the items of a row, blank room that takes up what is left.
SPACE = None
_Item = QWidget | QLayout | None


def row(*items: _Item, grow: _Item = None, margins: Sequence[int] = (), spacing: int = -1) -> QBoxLayout:
    """`items` side by side, of which `grow` gets the spare room. Margins and spacing default to the style's."""
    layout = QBoxLayout(QBoxLayout.Direction.LeftToRight)
    layout.setSpacing(spacing)
    if margins:
        layout.setContentsMargins(*margins)
    extend(layout, *items, grow=grow)
    return layout


def extend(layout: QBoxLayout, *items: _Item, grow: _Item = None) -> None:
    """Add `items` to a row or a column."""
    for item in items:
        if item is SPACE:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item, int(item is grow))
        else:
            layout.addWidget(item, int(item is grow))


def column(*items: _Item, grow: _Item = None, margins: Sequence[int] = (), spacing: int = -1) -> QBoxLayout:
    """As `row`, from top to bottom."""
    layout = row(*items, grow=grow, margins=margins, spacing=spacing)
    layout.setDirection(QBoxLayout.Direction.TopToBottom)
    return layout


def tight_column(*items: _Item, grow: _Item = None, spacing: int = 0) -> QBoxLayout:
    """A column with no margins."""
    return column(*items, grow=grow, margins=(0, 0, 0, 0), spacing=spacing)


def holding(layout: QLayout) -> QWidget:
    """A plain widget with `layout`."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget
