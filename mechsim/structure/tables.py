"""The structural analysis as tables, for the console, the window and the report."""

from mechsim.i18n import tr
from mechsim.model import Mechanism
from mechsim.structure.decomposition import Structure
from mechsim.structure.groups import roman
from mechsim.tables import Table


def mobility_formula(structure: Structure) -> str:
    """Chebyshev's formula with the numbers put in."""
    s = structure
    return f"W = 3n − 2p₅ − p₄ = 3·{s.moving_links} − 2·{s.lower_pairs} − {s.higher_pairs} = {s.mobility}"


def redundancy_formula(structure: Structure) -> str:
    """The count of redundant constraints with the numbers put in."""
    s = structure
    numbers = f"{s.actual_mobility} − 6·{s.moving_links} + 5·{s.lower_pairs} + 4·{s.higher_pairs}"
    return f"q = W − 6n + 5p₅ + 4p₄ = {numbers} = {s.redundant_constraints}"


def summary_table(structure: Structure) -> Table:
    """Mobility, redundant constraints, class and structure formula."""
    rows = [
        [tr("Mobility by Chebyshev's formula"), mobility_formula(structure)],
        [tr("Mobility from the geometry"), f"W = {structure.actual_mobility}"],
        [tr("Redundant constraints"), redundancy_formula(structure)],
        [tr("Class of the mechanism"), roman(structure.assur_class)],
        [tr("Structure formula"), structure.formula],
    ]
    return Table(tr("Structure"), [tr("Quantity"), tr("Value")], rows)


def group_table(mechanism: Mechanism, structure: Structure) -> Table:
    """The driving links and Assur groups in solving order."""
    columns = [tr("Links"), tr("Class"), tr("Order"), tr("Kind"), tr("Outer pairs"), tr("Inner pairs")]
    rows = [
        [
            ", ".join(map(mechanism.title, group.links)),
            roman(group.assur_class),
            str(group.order),
            tr("driving link") if group.assur_class == 1 else group.kind or "—",
            ", ".join(group.outer),
            ", ".join(group.inner) or "—",
        ]
        for group in structure.chain
    ]
    return Table(tr("Groups"), columns, rows)
