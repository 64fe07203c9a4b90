"""How a feature declares its commands and panels, once, for menus, toolbars and shortcuts alike."""

from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Literal, TypeAlias

from mechsim.gui.context import Context
from mechsim.gui.panel import Panel

MenuName: TypeAlias = Literal["file", "edit", "draw", "view", "motion", "analysis", "help"]


@dataclass(frozen=True)
class Command:
    """A command. `label` and `hint` are already translated, and `icon` names a Material Design icon.

    Commands with the same `section` stand together in their `menu`, and sections go in rising order.
    If `checked` is not None the command is a switch, and `run` is given its new state.
    """

    name: str
    label: str
    run: Callable[..., object]
    menu: MenuName | None
    section: int = 0
    icon: str = ""
    shortcut: str = ""
    hint: str = ""
    checked: bool | None = None
    toolbar: bool = False


@dataclass(frozen=True)
class PanelEntry:
    """A panel, made when it is first shown; so `make` imports what it needs, as `lazily` does.

    Its button shows the short, translated `title`. Of the panels docked at one `side`, one shows at a time.
    `size` is the width, or at the bottom the height, that it opens with. Buttons go in rising `rank`,
    and Ctrl with that digit opens the panel unless it has a `shortcut`.
    """

    name: str
    title: str
    icon: str
    hint: str
    make: Callable[[Context], Panel]
    side: Literal["right", "bottom"] = "right"
    size: int = 440
    rank: int = 0
    shortcut: str = ""


def lazily(name: str) -> Callable[[Context], Panel]:
    """The panel class `name`, given as "module:Class" within this package and imported when it is first made."""
    return lambda context: resolve_name(f"{__package__}.{name}")(context)
