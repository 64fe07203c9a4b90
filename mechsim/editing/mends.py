"""Edits that remove what a diagnosis has found."""

from collections.abc import Callable
from typing import NamedTuple

from mechsim.analysis import Analysis
from mechsim.core.translation import tr
from mechsim.editing.exact import make_exact
from mechsim.model import Mechanism


class Mend(NamedTuple):
    """An `edit` on offer. `label` is on its button, and names its step of undo; `reason` says what is wrong."""

    label: str
    reason: str
    edit: Callable[[Mechanism], Mechanism]


def mends(analysis: Analysis) -> list[Mend]:
    """The mends for the mechanism of `analysis`, the likeliest first."""
    return [Mend(tr("Make exact"), misfit.explain(), make_exact) for misfit in analysis.misfits[:1]]
