"""The properties of cams, curved slots and Geneva drives."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from mechsim.constraints.checks import check
from mechsim.core.errors import InputError
from mechsim.core.quantities import parse
from mechsim.core.translation import tr
from mechsim.editing import contact_shapes
from mechsim.editing.contact_shapes import refitted
from mechsim.editing.values import amend
from mechsim.gui.editing.declared_form import declared_rows
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.options import point_options
from mechsim.gui.editing.part_forms import pair_rows
from mechsim.gui.editing.rows import Button, Choice, Note, Number, Row, Subheading, Switch, Words, field_row
from mechsim.model import Mechanism, Ref
from mechsim.model.parts import Curve, Phase


def cam_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A cam and its follower."""
    cam, edit = mechanism.cams[ref.name], partial(refitted, mechanism, ref)
    yield Note(tr("Cam"), mechanism.title(cam.links[0]))
    yield Choice(tr("Center"), cam.center, point_options(mechanism, cam.links[0]), lambda to: edit(center=to))
    shapes = {"motion": tr("By the follower's motion"), "circle": tr("A circle"), "profile": tr("Through points")}
    shape = contact_shapes.shape_of_cam(cam)
    yield Choice(tr("Profile"), shape, shapes, partial(contact_shapes.set_shape, mechanism, ref.name))
    if shape == "motion":
        senses = {False: tr("Counter-clockwise"), True: tr("Clockwise")}
        yield Choice(tr("Cam turns"), cam.clockwise, senses, partial(contact_shapes.set_sense, mechanism, ref.name))
        yield Button(tr("Motion of the follower…"), partial(_edit_motion, editor, mechanism, ref))
    elif shape == "circle":
        points = point_options(mechanism, cam.links[0])
        yield Choice(tr("Center of the circle"), cam.circle, points, lambda to: edit(circle=to))
    else:
        yield _curve_row(mechanism, cam.profile, lambda points: edit(profile=points))
    yield Subheading(tr("Follower"))
    yield Note(tr("Link"), mechanism.title(cam.links[1]))
    yield Choice(tr("Its point"), cam.point, point_options(mechanism, cam.links[1]), lambda to: edit(point=to))
    kinds = {"roller": tr("Roller"), "knife": tr("Knife edge"), "face": tr("Flat face")}
    kind = contact_shapes.follower_of(cam)
    yield Choice(tr("Touches with"), kind, kinds, partial(contact_shapes.set_follower, mechanism, ref.name))
    if kind == "roller":
        yield Number(tr("Radius of the roller"), cam.roller, mechanism.unit, lambda to: edit(roller=to))
    elif kind == "face":
        yield Number(tr("Direction of the face"), cam.face, "°", lambda to: edit(face=to))


def slot_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A slot, straight or curved."""
    slot, edit = mechanism.slots[ref.name], partial(refitted, mechanism, ref)
    if not slot.curved:
        yield from pair_rows(editor, mechanism, ref)
        return
    yield Note(tr("Sliding link"), mechanism.title(slot.link))
    yield Choice(tr("Its point"), slot.point, point_options(mechanism, slot.link), lambda to: edit(point=to))
    yield Note(tr("Guide"), mechanism.title(slot.guide))
    yield field_row(mechanism, ref, "friction", tr("Coefficient of friction"))
    if slot.center is not None:
        points = point_options(mechanism, slot.guide)
        yield Choice(tr("Center of the arc"), slot.center, points, lambda to: edit(center=to))
    else:
        yield Switch(tr("Closed curve"), slot.closed, lambda on: edit(closed=on))
        yield _curve_row(mechanism, slot.path, lambda points: edit(path=points))


def geneva_rows(editor: Editor, mechanism: Mechanism, ref: Ref) -> Iterator[Row]:
    """A Geneva drive. Its pin follows the number of slots."""
    set_slots = partial(contact_shapes.set_slots, mechanism, ref.name)
    for row in declared_rows(editor, mechanism, ref):
        yield replace(row, edit=set_slots) if isinstance(row, Number) else row


def _edit_motion(editor: Editor, mechanism: Mechanism, ref: Ref) -> None:
    from mechsim.gui.editing.phase_editor import edit_phases

    def apply(phases: tuple[Phase, ...]) -> Mechanism:
        return check(amend(mechanism, ref, motion=phases))

    cam = mechanism.cams[ref.name]
    mount = mechanism.mount(cam)
    unit = mechanism.unit if mount and mount.pair.table == "sliders" else "°"
    edit_phases(editor.window, editor.context, tr("Motion of the follower"), cam.motion, "°", unit, apply)


def _curve_row(mechanism: Mechanism, curve: Curve, edit: Callable[[Curve], Mechanism]) -> Row:
    """The points as text, one to a line, so that they can be pasted from a table."""
    text = "\n".join(f"{x:.12g}; {y:.12g}" for x, y in curve)
    label = f"{tr('Points x; y')}, {tr(mechanism.unit)}"
    return Words(label, text, lambda typed: edit(_read_curve(typed, mechanism.unit)), long=True)


def _read_curve(text: str, unit: str) -> Curve:
    points = []
    for line in filter(str.strip, text.splitlines()):
        cells = line.split(";") if ";" in line else line.replace(", ", " ").split()
        if len(cells) != 2:
            raise InputError(tr("Write each point on a line of its own, as x; y. This is not one: {line}", line=line))
        points.append((parse(cells[0], unit), parse(cells[1], unit)))
    return tuple(points)
