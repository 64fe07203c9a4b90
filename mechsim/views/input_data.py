"""What the file gives, as tables: dimensions, masses, pairs with data of their own, drivers and loads."""

import cmath
import math
from itertools import combinations

from mechsim.constraints.geometry import Geometry
from mechsim.constraints.pairs import rolling_pairs
from mechsim.constraints.pose import Pose
from mechsim.core.numbers import number
from mechsim.core.rich_text import point_symbol, symbol
from mechsim.core.translation import tr
from mechsim.drawing.blocks import Block, Paragraph
from mechsim.drawing.tables import Cell, Table
from mechsim.dynamics.masses import axis_of, center_share, inertia_of, is_bar, length_of
from mechsim.dynamics.tabulated import load_periods
from mechsim.editing.resistances import value_unit, way_text
from mechsim.model import FRAME, Load, Mechanism
from mechsim.model.fields import Shown, declared
from mechsim.views.input_pairs import curved_pair_tables
from mechsim.views.plans.naming import speed_line

# Dimensions are shown with more figures than results, since everything else follows from them.
_DIGITS = 6


def input_tables(geometry: Geometry) -> list[Table]:
    """The tables that have any rows, without their empty columns. Lengths are in the file's unit."""
    mechanism = geometry.mechanism
    tables = [_links(geometry), _fixed_points(geometry), _guides(geometry), *_meshes(geometry), _hinges(mechanism)]
    tables += [
        *curved_pair_tables(geometry),
        _drivers(mechanism),
        _loads(mechanism),
        *_load_curves(mechanism),
        *_resistances(mechanism),
        _springs(mechanism),
    ]
    return [_without_empty_columns(table) for table in tables if table.rows]


def input_formulas(mechanism: Mechanism) -> list[Block]:
    """The angular velocity of each driver from its speed in rpm, and gravity."""
    turning = [driver for driver in mechanism.drivers.values() if driver.rpm]
    blocks: list[Block] = [speed_line(mechanism.numbers[mechanism.driven(d)[0]], d.rpm or 0.0) for d in turning]
    if blocks:
        blocks.insert(0, Paragraph(tr("The angular velocity of a driving link follows from its speed in rpm:")))
    if mechanism.gravity:
        gravity = f"{symbol('g')} = {number(mechanism.gravity)} {tr('m/s²')}"
        blocks.append(Paragraph(tr("Gravity acts downwards, with {value}.", value=gravity)))
    return blocks


def _without_empty_columns(table: Table) -> Table:
    kept = [k for k in range(len(table.columns)) if any(row[k] not in (None, "") for row in table.rows)]
    return Table(table.title, [table.columns[k] for k in kept], [[row[k] for k in kept] for row in table.rows])


def _length(geometry: Geometry, metres: float) -> float:
    """A length in the file's unit, without the rounding of assembly."""
    return 0.0 if abs(metres) < geometry.tolerance else float(f"{metres / geometry.mechanism.metres:.12g}")


def _links(geometry: Geometry) -> Table:
    mechanism = geometry.mechanism
    rows: list[list[Cell]] = []
    for name, link in mechanism.links.items():
        if name != FRAME:
            inertia = float(f"{inertia_of(geometry, name):.12g}")
            data: list[Cell] = [link.mass or None, inertia or None, _center(geometry, name) if link.mass else None]
            rows.append([mechanism.title(name), _dimensions(geometry, name), *data])
    columns = [tr("Link"), f"{tr('Dimensions')}, {tr(mechanism.unit)}", f"{symbol('m')}, {tr('kg')}"]
    return Table(
        tr("Dimensions and masses"), [*columns, f"{symbol('J', 'S')}, {tr('kg·m²')}", tr("Center of mass")], rows
    )


def _center(geometry: Geometry, name: str) -> str:
    """The point that is the center of mass, or else its distance along a bar."""
    link = geometry.mechanism.links[name]
    if link.center or len(link.points) == 1:
        return point_symbol(link.center or link.points[0])
    if not is_bar(geometry, name) and link.center_share is None and link.center_distance is None:
        return tr("centroid")
    start, _ = axis_of(geometry, name)
    distance = _length(geometry, center_share(geometry, name) * length_of(geometry, name))
    ends = point_symbol(start) + symbol("S", geometry.mechanism.numbers[name])
    return f"{ends}\xa0=\xa0{number(distance, _DIGITS)}\xa0{tr(geometry.mechanism.unit)}"


def _dimensions(geometry: Geometry, name: str) -> str | None:
    """Distances that fix the link's shape: the typed ones if they are enough, else each point's from the first two."""
    link = geometry.mechanism.links[name]
    pairs = [*combinations(link.points[:2], 2), *((a, b) for b in link.points[2:] for a in link.points[:2])]
    pairs = list(link.lengths) if len(link.lengths) >= len(pairs) else pairs
    lengths = (_length(geometry, abs(geometry.points[a] - geometry.points[b])) for a, b in pairs)
    # No-break spaces keep each dimension on one line.
    texts = (
        f"{point_symbol(a)}{point_symbol(b)}\xa0=\xa0{number(length, _DIGITS)}"
        for (a, b), length in zip(pairs, lengths, strict=True)
    )
    return "; ".join(texts) or None


def _fixed_points(geometry: Geometry) -> Table:
    unit, places = tr(geometry.mechanism.unit), geometry.points
    rows: list[list[Cell]] = [
        [point_symbol(point), _length(geometry, places[point].real), _length(geometry, places[point].imag)]
        for point in geometry.mechanism.links[FRAME].points
    ]
    return Table(tr("Points of the frame"), [tr("Point"), f"{symbol('x')}, {unit}", f"{symbol('y')}, {unit}"], rows)


def _guides(geometry: Geometry) -> Table:
    mechanism = geometry.mechanism
    rows: list[list[Cell]] = []
    for name, pair in mechanism.guided.items():
        links = (mechanism.title(pair.link), mechanism.title(pair.guide))
        rubbing = pair.friction or None, pair.length
        rows.append([name, *links, point_symbol(pair.point), _line_text(geometry, name), *rubbing])
    columns = [tr("Pair"), tr("Link"), tr("Guiding link"), tr("Point"), tr("Line as drawn"), symbol("f")]
    return Table(tr("Sliders and slots"), [*columns, f"{symbol('L')}, {tr(mechanism.unit)}"], rows)


def _line_text(geometry: Geometry, name: str) -> str:
    mechanism, line = geometry.mechanism, geometry.lines[name]
    pair = mechanism.guided[name]
    if pair.along is not None:
        return tr("along {points}", points="".join(map(point_symbol, pair.along)))
    angle = number(round(math.degrees(cmath.phase(line.direction)), 9), _DIGITS)
    if not (own := mechanism.links[pair.guide].points):
        return f"{angle}°"
    offsets = {
        point: _length(geometry, abs(((geometry.points[point] - line.origin) / line.direction).imag)) for point in own
    }
    nearest = min(own, key=offsets.__getitem__)
    if not offsets[nearest]:
        return tr("at {angle}° through {point}", angle=angle, point=point_symbol(nearest))
    offset = f"{number(offsets[nearest], _DIGITS)}\xa0{tr(mechanism.unit)}"
    return tr("at {angle}°, {offset} from {point}", angle=angle, offset=offset, point=point_symbol(nearest))


def _meshes(geometry: Geometry) -> list[Table]:
    """A table for each kind of rolling pair: the pitch radii, and the numbers that its fields show."""
    mechanism, pose = geometry.mechanism, Pose.drawn(geometry)
    tables: dict[str, list[dict[str, Cell]]] = {}
    for pair in rolling_pairs(mechanism):
        radii = (number(_length(geometry, radius), _DIGITS) for radius in pair.pitch_radii(pose).values())
        row: dict[str, Cell] = {tr("Pair"): pair.name, tr("Links"): ", ".join(map(mechanism.title, pair.paired))}
        row[f"{symbol('r')}, {tr(mechanism.unit)}"] = ", ".join(radii)
        for key, shown in declared(part := pair.part(mechanism), Shown).items():
            if isinstance(value := getattr(part, key), bool):
                row[tr(shown.label)] = tr("yes") if value else None
            elif shown.letter:
                heading = ", ".join(filter(None, [symbol(shown.letter), tr(shown.unit)]))
                row[heading] = ", ".join(map(str, value)) if isinstance(value, tuple) else value
        tables.setdefault(pair.heading, []).append(row)
    return [Table(tr(title), list(rows[0]), [list(row.values()) for row in rows]) for title, rows in tables.items()]


def _hinges(mechanism: Mechanism) -> Table:
    rows: list[list[Cell]] = [[point_symbol(name), pin.radius, pin.friction] for name, pin in mechanism.hinges.items()]
    return Table(tr("Friction in hinges"), [tr("Point"), f"{symbol('r')}, {tr(mechanism.unit)}", symbol("f")], rows)


def _drivers(mechanism: Mechanism) -> Table:
    rows: list[list[Cell]] = []
    for name, driver in mechanism.drivers.items():
        coordinate = mechanism.coordinate(name)
        reach = driver.range and " … ".join(map(coordinate.text, driver.range))
        speed = f"{number(getattr(driver, coordinate.speed_key), _DIGITS)} {tr(coordinate.typed_speed_unit)}"
        motor = "; ".join(f"{number(rpm)}\xa0→\xa0{number(torque)}" for rpm, torque in driver.curve)
        links = map(mechanism.title, mechanism.driven(driver))
        rows.append([name, *links, speed, reach, driver.torque, motor or None])
    columns = [tr("Driver"), tr("Link"), tr("Relative to"), tr("Steady speed"), tr("Input travel")]
    columns += [f"{symbol('M')}, {tr('N·m')}", f"{tr('rpm')} → {tr('N·m')}"]
    return Table(tr("Drivers"), columns, rows)


def _loads(mechanism: Mechanism) -> Table:
    rows: list[list[Cell]] = []
    periods = load_periods(mechanism)
    for name, load in mechanism.loads.items():
        if load.resists:
            continue
        point, force = load.point and point_symbol(load.point), load.force or (None, None)
        rows.append([name, mechanism.title(load.link), point, *force, load.moment, _when(load), periods.get(name)])
    forces = [f"{symbol('F', axis)}, {tr('N')}" for axis in "xy"]
    columns = [tr("Load"), tr("Link"), tr("Point"), *forces, f"{symbol('M')}, {tr('N·m')}", tr("When it acts")]
    return Table(tr("Loads"), [*columns, f"{tr('Period')}, °"], rows)


def _resistances(mechanism: Mechanism) -> list[Table]:
    """The values of each resistance on its two strokes, and then any diagrams of them."""
    rows: list[list[Cell]] = []
    diagrams = []
    for name, load in mechanism.loads.items():
        if load.working is None:
            continue
        unit, size = value_unit(load)
        values: list[Cell] = []
        for stroke, given in ((tr("Working stroke"), load.working), (tr("Return stroke"), load.returning)):
            values.append(
                tr("by its diagram") if isinstance(given, tuple) else f"{number(given / size, _DIGITS)} {tr(unit)}"
            )
            if isinstance(given, tuple):
                points: list[list[Cell]] = [[share, value / size] for share, value in given]
                diagrams.append(Table(f"{name}. {stroke}", [tr("Share of the stroke"), tr(unit)], points))
        rows.append(
            [
                name,
                mechanism.title(load.link),
                load.point and point_symbol(load.point),
                way_text(load),
                *values,
                load.bore,
            ]
        )
    columns = [tr("Resistance"), tr("Link"), tr("Point"), tr("The working stroke goes"), tr("Working stroke")]
    return [
        Table(tr("Resistances"), [*columns, tr("Return stroke"), f"{tr('Bore')}, {tr(mechanism.unit)}"], rows),
        *diagrams,
    ]


def _when(load: Load) -> str:
    when = tr("only against the motion") if load.when == "opposing" else tr("always")
    return tr("{when}, times the factor in its table", when=when) if load.table else when


def _load_curves(mechanism: Mechanism) -> list[Table]:
    """The table of each load that has one. Its two strokes share their rows, unless a jump repeats a coordinate."""
    tables = []
    for name, load in mechanism.loads.items():
        against = mechanism.axis(load) or ""
        rising, falling = dict(load.table), dict(load.return_table)
        rows: list[list[Cell]] = [[at, factor, None] for at, factor in load.table]
        if falling and len(rising) == len(load.table) and len(falling) == len(load.return_table):
            rows = [[at, rising.get(at), falling.get(at)] for at in sorted(rising | falling)]
        else:
            rows += [[at, None, factor] for at, factor in load.return_table]
        factors = [tr("Factor while it rises") if falling else tr("Factor of the load"), tr("Factor while it falls")]
        columns = [f"{against}, {tr(mechanism.coordinate(against).unit)}", *factors]
        tables.append(Table(tr("Table of the load “{name}”", name=name), columns, rows))
    return tables


def _springs(mechanism: Mechanism) -> Table:
    rows: list[list[Cell]] = [
        [name, ", ".join(map(point_symbol, spring.points)), spring.stiffness, spring.free_length, None]
        for name, spring in mechanism.springs.items()
    ]
    rows += [
        [name, ", ".join(map(point_symbol, damper.points)), None, None, damper.damping]
        for name, damper in mechanism.dampers.items()
    ]
    data = [f"{symbol('c')}, {tr('N/m')}", f"{symbol('l', 0)}, {tr(mechanism.unit)}", f"{symbol('b')}, {tr('N·s/m')}"]
    return Table(tr("Springs and dampers"), [tr("Name"), tr("Points"), *data], rows)
