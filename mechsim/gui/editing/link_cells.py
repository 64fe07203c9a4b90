"""The cells of the grid of links, described as values."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from mechsim.analysis import Analysis
from mechsim.core.errors import InputError
from mechsim.core.numbers import number
from mechsim.core.quantities import parse
from mechsim.core.translation import phrase, tr
from mechsim.dynamics.masses import axis_of, center_share, inertia_of, is_bar, length_of
from mechsim.editing import masses
from mechsim.editing.lengths import release_length, set_length
from mechsim.editing.posing import as_assembled
from mechsim.editing.resistances import add_resistance, own_resistance, reversed_stroke, value_unit, way_text
from mechsim.editing.shapes import Dimension, dimensions_of, measure, typed_key
from mechsim.editing.values import amend, drop, tidy
from mechsim.model import FRAME, Load, Mechanism

HEADINGS = (
    phrase("Link"),
    phrase("Length,\n{unit}"),
    phrase("Mass,\nkg"),
    phrase("Center,\nshare of l"),
    phrase("Center,\n{unit}"),
    phrase("Inertia,\nkg·m²"),
    phrase("Resistance,\nworking"),
    phrase("Resistance,\nreturn"),
)
_DIGITS = 6
# A greater share is a percentage or a distance that has gone into the wrong cell.
_MOST_SHARE = 2
_PRESSURE = re.compile(r"pa|bar|atm|psi|па|бар|атм", re.IGNORECASE)


@dataclass(frozen=True)
class Cell:
    """A `value` to edit, with a faint `remark` beside it. A `typed` value is the user's own, and not worked out.

    `edit` gives the mechanism with a typed text in the cell, which may be empty.
    """

    value: str = ""
    remark: str = ""
    typed: bool = False
    edit: Callable[[Mechanism, str], Mechanism] | None = None
    hint: str = ""


def link_rows(analysis: Analysis) -> list[tuple[str, list[Cell]]]:
    """A row for each moving link, with its name; and one more for each further length that fixes its shape."""
    mechanism, drawn = analysis.mechanism, as_assembled(analysis.geometry)
    rows = []
    for name in (name for name in mechanism.links if name != FRAME):
        first, *others = [_length_cell(drawn, each) for each in dimensions_of(drawn, name)] or [Cell()]
        own = [Cell(mechanism.title(name)), first, *_mass_cells(analysis, name), *_resistance_cells(analysis, name)]
        rows += [(name, own), *((name, [Cell(), cell] + [Cell()] * (len(HEADINGS) - 2)) for cell in others)]
    return rows


def _length_cell(drawn: Mechanism, dimension: Dimension) -> Cell:
    def edit(mechanism: Mechanism, text: str) -> Mechanism:
        return (
            set_length(mechanism, dimension, parse(text, drawn.unit)) if text else release_length(mechanism, dimension)
        )

    typed = typed_key(drawn.links[dimension.link], dimension.ends) is not None
    return Cell(number(measure(drawn, dimension), _DIGITS), "–".join(dimension.ends), typed, edit)


def _mass_cells(analysis: Analysis, name: str) -> list[Cell]:
    geometry, link, unit = analysis.geometry, analysis.mechanism.links[name], analysis.mechanism.unit

    def weigh(mechanism: Mechanism, text: str) -> Mechanism:
        return masses.with_mass(mechanism, name, parse(text, "kg") if text else 0.0)

    def turn(mechanism: Mechanism, text: str) -> Mechanism:
        return masses.with_inertia(geometry, mechanism, name, masses.read_inertia(geometry, name, text))

    def place(key: str, unit: str, mechanism: Mechanism, text: str) -> Mechanism:
        along = parse(text, unit) if text else None
        if key == "share" and abs(along or 0) > _MOST_SHARE:
            raise InputError(
                tr("A share of the length is about 0 to 1, such as 0.3 or 30%. A distance goes in the next column.")
            )
        return masses.with_center(mechanism, name, None, *((along, None) if key == "share" else (None, along)))

    mass, value = Cell(_unless_zero(link.mass), "", True, weigh), _unless_zero(inertia_of(geometry, name))
    if len(link.points) < 2:
        return [mass, Cell(), Cell(), Cell(value, "", True, turn)]
    formula = masses.UNIFORM_BAR if is_bar(geometry, name) else tr("uniform")
    hint = tr("A number, or a formula such as ml²/12 or 0.17ml². Leave it empty for a uniform link.")
    inertia = Cell(value, formula * (link.uniform and not link.inertia), not link.uniform, turn, hint)
    share, start = tidy(center_share(geometry, name), 1), axis_of(geometry, name)[0]
    distance = tidy(share * length_of(geometry, name) / analysis.mechanism.metres)
    shown = link.mass or link.center_share is not None or link.center_distance is not None
    remark = tr("at {point}", point=link.center) if link.center else tr("from {point}", point=start)
    return [
        mass,
        Cell(number(share) if shown else "", "", link.center_share is not None, partial(place, "share", "")),
        Cell(
            number(distance, _DIGITS) if shown else "",
            remark,
            link.center_distance is not None,
            partial(place, "distance", unit),
        ),
        inertia,
    ]


def _resistance_cells(analysis: Analysis, name: str) -> list[Cell]:
    """The link's first resistance. The cells of the output show where a new one would act."""

    def edit(key: str, mechanism: Mechanism, text: str) -> Mechanism:
        mechanism, ref = own_resistance(analysis, mechanism, name)
        unit, size = value_unit(load := mechanism.loads[ref.name])
        if load.bore is None and _PRESSURE.search(text):
            raise InputError(tr("For a pressure, first type the bore under the grid."))
        if (value := parse(text, unit) * size if text else 0.0) < 0 and not load.one_side:
            raise InputError(tr("A resistance acts against the motion on either stroke, so type it with no minus."))
        load = (mechanism := amend(mechanism, ref, **{key: value})).loads[ref.name]
        return mechanism if load.working or load.returning or load.bore else drop(mechanism, [ref])

    mechanism = analysis.mechanism
    own = load = next((load for load in mechanism.loads.values() if load.resists and load.link == name), None)
    if load is None and analysis.extremes and name == analysis.extremes.output.links(mechanism)[0]:
        load = list(add_resistance(analysis, mechanism, name).loads.values())[-1]
    others = [key for key, other in mechanism.loads.items() if other.link == name and other is not own]
    if others and own is None:
        hint = tr("The load “{name}” acts on this link already. A resistance would act as well.", name=others[0])
        return [Cell("", tr("other load"), False, partial(edit, key), hint) for key in ("working", "returning")]
    if load is None:
        return [Cell(edit=partial(edit, key)) for key in ("working", "returning")]
    unit, size = value_unit(load)
    cells = []
    for key, moving in (("working", load), ("returning", reversed_stroke(load))):
        value = getattr(load, key) if own else 0.0
        text = tr("diagram") if isinstance(value, tuple) else _unless_zero(value / size)
        hint = tr("Against the motion, while the link goes {way}", way=way_text(moving))
        cells.append(Cell(text, f"{tr(unit)} {_arrow(moving)}", True, partial(edit, key), hint))
    return cells


def _arrow(load: Load) -> str:
    """Which way the link goes in the working stroke of `load`."""
    if load.point is None:
        return "↻" if load.clockwise else "↺"
    return tr("going {arrow}", arrow="→↗↑↖←↙↓↘"[round(load.toward / 45) % 8])


def _unless_zero(value: float) -> str:
    return number(value, _DIGITS - 1) if value else ""
