"""The View menu: zoom, what the canvas shows, and the theme."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtGui import QAction, QActionGroup

from mechsim.core.translation import tr
from mechsim.gui.commands import Command
from mechsim.gui.settings import settings
from mechsim.gui.theme import theme
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the commands of the View menu."""
    canvas = window.canvas
    for name, label, run, icon, keys in (
        ("fit", tr("Fit the whole motion"), canvas.fit, "fit-to-screen-outline", "Ctrl+0"),
        ("zoom-in", tr("Zoom in"), lambda: canvas.zoom(1.25), "magnify-plus-outline", "Ctrl++; Ctrl+="),
        ("zoom-out", tr("Zoom out"), lambda: canvas.zoom(0.8), "magnify-minus-outline", "Ctrl+-"),
    ):
        window.add_command(Command(name, label, run, "view", 0, icon, keys, toolbar=name == "fit"))

    def look(field: str, shown: bool) -> None:
        canvas.look = replace(canvas.look, **{field: shown})  # type: ignore[arg-type]

    add_switch(window, "grid", tr("Grid"), partial(setattr, canvas, "show_grid"))
    add_switch(window, "paths", tr("Paths of points"), partial(setattr, canvas, "show_paths"))
    add_switch(window, "point-names", tr("Names of points"), partial(look, "point_names"))
    add_switch(window, "link-numbers", tr("Numbers of links"), partial(look, "link_numbers"))
    add_switch(window, "loads", tr("Loads and springs"), partial(look, "loads"))
    looks = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
    add_choice(window, tr("Theme"), looks, theme().choice, theme().choose)


def add_switch(
    window: Window, name: str, label: str, apply: Callable[[bool], None], default: bool = True, section: int = 1
) -> QAction:
    """Add to the View menu a switch for something on the canvas, remembered between runs."""

    def switch(shown: bool) -> None:
        settings().setValue(f"view/{name}", shown)
        apply(shown)
        window.canvas.invalidate()

    shown = bool(settings().value(f"view/{name}", default, bool))
    apply(shown)
    return window.add_command(Command(f"show-{name}", label, switch, "view", section, checked=shown))


def add_choice(window: Window, title: str, labels: dict[str, str], present: str, choose: Callable[[str], None]) -> None:
    """Add to the View menu a submenu that chooses one of `labels`."""
    menu, group = window.add_submenu("view", 9, title), QActionGroup(window)
    for key, label in labels.items():
        command = Command(f"choose-{key}", label, lambda _, key=key: choose(key), None, checked=key == present)
        action = window.add_command(command)
        menu.addAction(group.addAction(action))
