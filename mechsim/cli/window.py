"""``mechsim [FILE]``: the window."""

import argparse

from mechsim.i18n import tr


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", nargs="?", help=tr("a mechanism file, or the name of a shipped example")
    )


def run(arguments: argparse.Namespace) -> int:
    from mechsim.gui.app import launch

    return launch(arguments.file)
