"""The ``mechsim`` command. Each subcommand is a module with ``configure(parser)`` and ``run(arguments)``."""

from mechsim.cli.entry import main

__all__ = ["main"]
