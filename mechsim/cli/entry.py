"""Choosing the subcommand, and turning errors into messages and exit statuses."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from mechsim.cli.console import SPELL_OUT
from mechsim.cli.display import require_libraries
from mechsim.core import translation
from mechsim.core.errors import MechsimError
from mechsim.core.translation import phrase, tr

COMMANDS = {
    "structure": phrase("mobility and Assur groups"),
    "solve": phrase("positions, velocities and accelerations"),
    "dynamics": phrase("reduced inertia and reduced moment"),
    "forces": phrase("reactions in the pairs and the drivers' effort"),
    "flywheel": phrase("the flywheel for a coefficient of fluctuation"),
    "export": phrase("a drawing, a table or the animation, as a file"),
    "report": phrase("the full report, as PDF or HTML"),
    "sheet": phrase("calculation sheets for machine parts"),
}
_DRAWING = ("export", "report")


def main(argv: Sequence[str] | None = None) -> int:
    """Run ``mechsim`` with the arguments `argv`, and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=SPELL_OUT)
    words = _attach_negative_values(sys.argv[1:] if argv is None else argv)
    common = argparse.ArgumentParser(prog="mechsim", add_help=False, allow_abbrev=False)
    option = common.add_argument("--lang", choices=translation.LANGUAGES)
    chosen, words = common.parse_known_args(words)
    translation.set_language(chosen.lang or translation.system_language())
    option.help = tr("the language of text (default: the system's)")

    name = words.pop(0) if words and words[0] in COMMANDS else None
    parser = argparse.ArgumentParser(
        prog=f"mechsim {name}" if name else "mechsim",
        description=tr(COMMANDS[name]) if name else tr("Open the window, or run one of the commands below."),
        epilog=None if name else "\n".join(f"  {key:<11}{tr(text)}" for key, text in COMMANDS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        parents=[common],
    )
    try:
        if name in _DRAWING:
            require_libraries()
        command = import_module(f"mechsim.cli.{name or 'window'}")
        command.configure(parser)
        status: int = command.run(parser.parse_intermixed_args(words, chosen))
        sys.stdout.flush()
    except MechsimError as error:
        print(f"mechsim: {error}", file=sys.stderr)
        return error.exit_status
    except BrokenPipeError:
        # The reader has had enough, as `head` does; keep Python from complaining as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status


def _attach_negative_values(words: Sequence[str]) -> list[str]:
    """Let ``--at -30,60`` work, which argparse would take for two options."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] == "--at":
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
