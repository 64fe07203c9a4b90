"""Stepping a group through its assemblies."""

from contextlib import suppress
from typing import NamedTuple

from mechsim.constraints.assemblies import group_assemblies, turn_from_drawn
from mechsim.constraints.assembly import assemble
from mechsim.constraints.equations import Equations
from mechsim.constraints.pairs import CurvedSlot, Prismatic
from mechsim.constraints.topology import topology
from mechsim.core.errors import AssemblyError, NotApplicableError
from mechsim.core.translation import listing, tr
from mechsim.editing.joining import rejoin
from mechsim.editing.posing import placed
from mechsim.model import FRAME, Mechanism, Ref


class Flipped(NamedTuple):
    """The `mechanism` with a group in assembly `number` of `total`. Unless `complete`, there may be more.

    It has `skipped` those in which the later groups cannot be joined.
    """

    mechanism: Mechanism
    number: int
    total: int
    complete: bool
    skipped: int

    @property
    def text(self) -> str:
        """Which assembly it is, for the user."""
        counts = {"number": self.number, "total": self.total}
        if self.complete:
            text = tr("Assembly {number} of {total}.", **counts)
        else:
            text = tr("Assembly {number} of the {total} that were found.", **counts)
        passed = tr("Passed over, since the other links would not reach: {count}.", count=self.skipped)
        return f"{text} {passed}" if self.skipped else text


def flippable_group(mechanism: Mechanism, ref: Ref) -> tuple[str, ...]:
    """The links of the group that the link or inner point `ref` belongs to, if it may have another assembly."""
    links = mechanism.holders[ref.name] if ref.table == "points" else (ref.name,) if ref.table == "links" else ()
    for block in topology(mechanism).steps:
        if any(link in block.links for link in links):
            prismatic = len(block.having(Prismatic))
            curved = any(isinstance(pair, CurvedSlot) for pair in block.pairs)
            single = (len(block.links) == 1 and not curved) or (len(block.links) == 2 and prismatic > 1)
            return () if block.spare or single or FRAME in links else block.links
    return ()


def flip(mechanism: Mechanism, ref: Ref) -> Flipped:
    """Put the group of the link or point `ref` into the next of its assemblies that the later groups can follow."""
    if not (links := flippable_group(mechanism, ref)):
        raise NotApplicableError(tr("Select a link or an inner joint of a group to flip it."))
    geometry = assemble(mechanism)
    block = next(block for block in topology(mechanism).steps if block.links == links)
    equations = Equations(geometry, block)
    poses, complete = group_assemblies(equations, equations.at_rest())
    names = listing(map(mechanism.title, links))
    if len(poses) < 2:
        raise NotApplicableError(tr("Links {links} have no other assembly.", links=names), links=links)
    drawn = int(turn_from_drawn(equations, poses).argmin())
    for step in range(1, len(poses)):
        index = (drawn + step) % len(poses)
        with suppress(AssemblyError):
            flipped = placed(rejoin(geometry, chosen={links: poses[index]}))
            return Flipped(flipped, index + 1, len(poses), complete, step - 1)
    message = tr("In any other assembly of links {links}, the other links would not reach.", links=names)
    raise AssemblyError(message, links=links)
