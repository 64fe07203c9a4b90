"""``mechsim [FILE]``: the window."""

import argparse

from mechsim.cli.display import require_display
from mechsim.cli.interrupts import ending_at_once
from mechsim.cli.wildcards import one_file
from mechsim.core.translation import tr
from mechsim.files import load


def configure(parser: argparse.ArgumentParser) -> None:
    hint = tr("a mechanism file, or the name of a shipped example")
    parser.add_argument("file", metavar="FILE", nargs="?", type=one_file, help=hint)


def run(arguments: argparse.Namespace) -> int:
    if arguments.file is not None:
        # A bad file is reported on the console, as by every other command, and no window opens.
        load(arguments.file)
    with ending_at_once():
        require_display()
        from mechsim.gui.app import launch

    return launch(arguments.file, arguments.lang)
