"""Where the program starts. Next to nothing is imported before Ctrl+C is taken care of."""

from collections.abc import Sequence

from mechsim.cli.interrupts import INTERRUPTED, ending_at_once


def main(argv: Sequence[str] | None = None) -> int:
    """Run ``mechsim`` with the arguments `argv`, and return its exit status."""
    try:
        with ending_at_once():
            from mechsim.cli.commands import run
            from mechsim.cli.losses import printing_losses
        with printing_losses():
            return run(argv)
    except KeyboardInterrupt:
        return INTERRUPTED
