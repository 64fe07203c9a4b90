"""What every canvas tool is."""

from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from PySide6.QtCore import QLineF, QPointF, Qt

from mechsim.core.translation import tr
from mechsim.drawing.primitives import Item
from mechsim.drawing.scheme import Drawing

# A press that moves fewer pixels than this is a click.
_CLICK = 5.0


class Pointer(NamedTuple):
    """Where the pointer is: its `pixel`, and the place `at` it in the mechanism's unit."""

    pixel: QPointF
    at: complex
    shift: bool = False
    control: bool = False

    def left(self, start: "Pointer") -> bool:
        """Whether the pointer has gone far enough from `start` to make a drag."""
        return QLineF(start.pixel, self.pixel).length() >= _CLICK


class Tool:
    """Takes the left button on the canvas. `label` and `hint` are in English, and translated where shown.

    While a tool that `draws` is in hand, a playing mechanism waits in its drawn pose.
    """

    name: str
    label: str
    hint: str
    # The sign on its button, or the name of a stock icon.
    icon: Sequence[Item] | str
    key: ClassVar[str] = ""
    draws: ClassVar[bool] = True
    cursor: ClassVar[Qt.CursorShape] = Qt.CursorShape.CrossCursor

    def prompt(self) -> str:
        """What the user can do next."""
        return tr(self.hint)

    def press(self, pointer: Pointer) -> None:
        """The button has gone down."""

    def move(self, pointer: Pointer) -> None:
        """The pointer has moved, with the button down or up."""

    def release(self, pointer: Pointer) -> None:
        """The button has come up."""

    def press_again(self, pointer: Pointer) -> None:
        """The button has gone down for a double click."""
        self.press(pointer)

    def leave(self) -> None:
        """The pointer has left the canvas."""

    def confirm(self) -> bool:
        """Finish what is half done, if it can be. True if it was."""
        return False

    def cancel(self) -> bool:
        """Give up what is half done. True if anything was."""
        return False

    def draw(self, drawing: Drawing) -> None:
        """Add the tool's preview to the canvas."""
