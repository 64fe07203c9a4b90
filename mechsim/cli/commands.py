"""Choosing the subcommand, and turning errors into messages and exit statuses."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from mechsim.cli.display import require_libraries
from mechsim.cli.interrupts import ending_at_once
from mechsim.cli.streams import ReaderGone, guarded_streams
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
    "convert": phrase("a file of Linkage or Pyslvs, as a mechanism file"),
}
_DRAWING = ("export", "report")


def run(argv: Sequence[str] | None) -> int:
    """Run the command that `argv` names, and return its exit status."""
    with guarded_streams():
        try:
            try:
                return _dispatch(_attach_negative_values(sys.argv[1:] if argv is None else argv))
            finally:
                sys.stdout.flush()
        except MechsimError as error:
            print(f"mechsim: {error}", file=sys.stderr)
            return error.exit_status
        except MemoryError:
            print("mechsim: " + tr("There is not enough memory for this."), file=sys.stderr)
            return MechsimError.exit_status
        except ReaderGone:
            return 0


def _dispatch(words: list[str]) -> int:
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
    with ending_at_once():
        if name in _DRAWING:
            require_libraries()
        command = import_module(f"mechsim.cli.{name or 'window'}")
    command.configure(parser)
    return command.run(parser.parse_intermixed_args(words, chosen))


def _attach_negative_values(words: Sequence[str]) -> list[str]:
    """Let ``--at -30,60`` work, which argparse would take for two options."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] == "--at":
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
