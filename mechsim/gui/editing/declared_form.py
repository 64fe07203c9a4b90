"""The form of a part whose fields declare all that it needs: a mesh, a spring, a damper."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from mechsim.core.translation import tr
from mechsim.editing.values import amend, part
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.options import link_options, own_point, point_options, with_item
from mechsim.gui.editing.rows import Choice, Number, Row, Subheading, Switch
from mechsim.model import Mechanism, Ref
from mechsim.model.fields import Length, Refers, Shown, declared


def declared_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A row for each field that is shown and given. Those with two values come last, under a heading for each link."""
    chosen = part(mechanism, ref)
    given = [key for key in declared(chosen, Shown) if getattr(chosen, key) is not None]
    keys = sorted(given, key=lambda key: key in declared(chosen, Refers))
    twofold = [key for key in keys if isinstance(getattr(chosen, key), tuple)]
    yield from (_row(mechanism, ref, key, None) for key in keys if key not in twofold)
    if twofold:
        for index, heading in enumerate((tr("First link"), tr("Second link"))):
            yield Subheading(heading)
            yield from (_row(mechanism, ref, key, index) for key in twofold)


def _row(mechanism: Mechanism, ref: Ref, key: str, index: int | None) -> Row:
    """The row of the field `key`, or of its value at `index`."""
    chosen = part(mechanism, ref)
    shown, refers = declared(chosen, Shown)[key], declared(chosen, Refers).get(key)
    label, value, edit = tr(shown.label), _read(chosen, key, index), partial(_edited, mechanism, ref, key, index)
    if isinstance(value, bool):
        return Switch(label, value, edit)
    if refers is None:
        return Number(label, value, mechanism.unit if key in declared(chosen, Length) else shown.unit, edit)
    if refers.held_by:
        holder = _read(chosen, refers.held_by, index if refers.side is None else refers.side)
        return Choice(label, value, point_options(mechanism, holder), edit)
    names = {name: name for table in refers.tables for name in getattr(mechanism, table)}
    return Choice(label, value, link_options(mechanism) if refers.tables == ("links",) else names, edit)


def _read(chosen: object, key: str, index: int | None) -> Any:
    return getattr(chosen, key) if index is None else getattr(chosen, key)[index]


def _edited(mechanism: Mechanism, ref: Ref, key: str, index: int | None, value: Any) -> Mechanism:
    """The mechanism with that value changed. With another link go points that it holds."""
    chosen = part(mechanism, ref)
    is_count = isinstance(_read(chosen, key, index), int) and isinstance(value, float) and value.is_integer()
    values = {key: int(value) if is_count else value}
    held = {other: refers.side for other, refers in declared(chosen, Refers).items() if refers.held_by == key}
    for other, side in held.items():
        if side is None:
            values[other] = own_point(mechanism, value, _read(chosen, other, index))
    if index is not None:
        values = {name: with_item(getattr(chosen, name), index, new) for name, new in values.items()}
    for other, side in held.items():
        if side is not None and side == index:
            values[other] = own_point(mechanism, value, getattr(chosen, other))
    return amend(mechanism, ref, **values)
