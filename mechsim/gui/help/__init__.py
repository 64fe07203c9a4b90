"""The Help menu: the manual, the tour, the list of keys, and the version."""

from functools import partial

from mechsim.core.translation import tr
from mechsim.gui.commands import Command
from mechsim.gui.help.about import show_about, show_keys
from mechsim.gui.help.manual import show_manual
from mechsim.gui.help.tour import start_tour
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the Help commands."""
    add, hint = window.add_command, tr("How to get started, and everything that the program does")
    manual = partial(show_manual, window)
    add(Command("manual", tr("Manual"), manual, "help", 0, "help-circle-outline", "F1", hint, toolbar=True))
    hint = tr("A minute's walk round the window")
    add(Command("tour", tr("Tour of the window"), partial(start_tour, window), "help", 0, "sign-direction", hint=hint))
    add(Command("guide", tr("Mouse and keys"), partial(show_keys, window), "help", 0, "keyboard-outline", "Shift+F1"))
    add(Command("about", tr("About mechsim"), partial(show_about, window), "help", 1, "information-outline"))
