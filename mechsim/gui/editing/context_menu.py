"""The menus of a right click on the canvas."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import combinations, islice

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from mechsim.core.translation import tr
from mechsim.editing import building, driving, guides, joints, loading
from mechsim.editing.flipping import flippable_group
from mechsim.editing.joints import Spot
from mechsim.editing.lengths import release_length
from mechsim.editing.resistances import reversed_stroke
from mechsim.editing.shapes import Dimension, dimensions_of, typed_key
from mechsim.editing.values import amend, moving_holders, part, place, put, reorder, set_traced
from mechsim.editing.welding import weld
from mechsim.gui.editing.dimensions import Dimensions
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.tool import Pointer
from mechsim.model import FRAME, Mechanism, Ref

Edit = Callable[[Mechanism], Mechanism]
# Enough for every two of four links at a joint.
_MOST_WELDS = 6


def context_menu(editor: Editor, dimensions: Dimensions, pointer: Pointer, ref: Ref | None) -> None:
    """Show the menu of the part `ref`, or of the empty canvas, at the pointer."""
    selection, commands = editor.context.selection, editor.window.commands
    if ref not in selection.refs:
        selection.select(filter(None, [ref]))
    menu = _PartMenu(editor, dimensions)
    if ref is None:
        menu.addActions([commands[name] for name in ("paste", "select-all", "fit", "make-drawn", "picture")])
    else:
        if len(selection.refs) == 1:
            clicked = dimensions.at(pointer)
            menu.fill(ref, clicked if isinstance(clicked, Dimension) else None)
            menu.crossing(editor.spot(pointer))
        elif len(links := [name for table, name in selection.refs if table == "links"]) == 2:
            menu.welding(*links)
        menu.addSeparator()
        menu.addActions([commands[name] for name in ("rename", "cut", "copy", "delete") if ref != Ref("links", FRAME)])
        menu.addSeparator()
        editor.canvas.menu_requested.emit(menu, ref)
    menu.addSeparator()
    menu.addAction(tr("Properties"), lambda: editor.inspect(ref))
    # What the menu is about stays under the pointer while it is open.
    editor.hold()
    menu.aboutToHide.connect(editor.go_on)
    menu.popup(editor.canvas.mapToGlobal(pointer.pixel.toPoint()))


class _PartMenu(QMenu):
    def __init__(self, editor: Editor, dimensions: Dimensions) -> None:
        super().__init__(editor.window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._editor, self._dimensions, self._mechanism = editor, dimensions, editor.document.committed

    def fill(self, ref: Ref, dimension: Dimension | None) -> None:
        """Add what can be done to the part `ref`, whose `dimension` may have been clicked."""
        if ref.table == "points":
            self._point(ref.name)
        elif ref.table == "links":
            self._link(ref.name, dimension)
        elif ref.table in ("sliders", "slots") and ref.name in self._mechanism.guided:
            self._pair(ref)
        elif ref.table == "drivers":
            self._driver(ref)
        elif ref.table == "loads":
            self._load(ref)
        if flippable_group(self._mechanism, ref):
            self.addAction(self._editor.window.commands["flip"])

    def crossing(self, spot: Spot) -> None:
        """Offer a hinge, if two links cross at `spot`."""
        if spot.crossed is not None:
            self._add(tr("Hinge the links here"), lambda m: building.add_hinge(m, spot), builds=True)

    def welding(self, first: str, second: str) -> None:
        """Offer to make one link of two."""
        titles = {"first": self._mechanism.title(first), "second": self._mechanism.title(second)}
        self._add(tr("Weld links {first} and {second}", **titles), lambda m: weld(m, first, second), builds=True)

    def _add(self, label: str, edit: Edit, checked: bool | None = None, builds: bool = False) -> None:
        """Add an entry. One that `builds` adds to the drawing as a tool would."""
        action = self.addAction(label.replace("&", "&&"), lambda: self._editor.apply(label, edit, builds=builds))
        if checked is not None:
            action.setCheckable(True)
            action.setChecked(checked)

    def _point(self, name: str) -> None:
        mechanism = self._mechanism
        holders, spot = mechanism.holders[name], Spot(place(mechanism, name), name)
        fixed, traced = FRAME in holders, name in mechanism.trace
        self._add(tr("Fixed pivot"), lambda m: joints.set_fixed(m, name, not fixed), fixed, builds=True)
        if not fixed:
            self._add(tr("Trace its path"), lambda m: set_traced(m, name, not traced), traced)
        if moving_holders(mechanism, name):
            self._add(tr("Add a motor"), lambda m: driving.add_motor(m, spot), builds=True)
            if not fixed:
                self._add(tr("Add a slider"), lambda m: building.add_slider(m, spot), builds=True)
                self._add(tr("Add a force"), lambda m: loading.add_force(m, spot))
        if len(holders) > 1:
            self.addSeparator()
            self._add(tr("Split the joint"), lambda m: joints.split(m, name))
        for links in islice(combinations(moving_holders(mechanism, name), 2), _MOST_WELDS):
            self.welding(*links)
        if len(holders) > 2:
            for link in holders:
                label = tr("Detach link {link}", link=mechanism.title(link))
                self._add(label, partial(lambda link, m: joints.detach(m, name, link)[0], link))

    def _link(self, name: str, clicked: Dimension | None) -> None:
        mechanism = self._mechanism
        if dimension := clicked or next(iter(dimensions_of(mechanism, name)), None):
            self.addAction(tr("Type the length…"), lambda: self._dimensions.edit(dimension))
            label = tr("Scale the whole drawing by this length…")
            self.addAction(label, lambda: self._dimensions.edit_scale(dimension))
            if typed_key(mechanism.links[dimension.link], dimension.ends):
                self._add(tr("Release the typed length"), lambda m: release_length(m, dimension))
            self.addSeparator()
        pairs = [key for key, pair in mechanism.sliders.items() if pair.link == name]
        if pairs:
            self._pair(Ref("sliders", pairs[0]))
        elif name != FRAME:
            label = tr("Drive this link")
            self._add(label, lambda m: driving.drive_link(m, name, driving.likely_pivot(m, name)), builds=True)
        if name != FRAME:
            self._add(tr("Add a moment"), lambda m: loading.add_moment(m, Spot(0j, link=name)))
            self._add(tr("Make it the output"), lambda m: replace(m, output=name))

    def _pair(self, ref: Ref) -> None:
        self._add(tr("Drive this slider"), lambda m: driving.drive_slider(m, ref.name))
        if ref.table == "slots":
            self._add(tr("Make it a prismatic pair"), lambda m: guides.convert(m, ref, "sliders"))

    def _driver(self, ref: Ref) -> None:
        self._add(tr("Reverse"), lambda m: driving.reverse_driver(m, ref.name))
        if next(iter(self._mechanism.drivers)) != ref.name:
            self._add(tr("Make it the first driver"), lambda m: reorder(m, ref, 0))

    def _load(self, ref: Ref) -> None:
        load = part(self._mechanism, ref)
        if load.resists:
            self._add(tr("Reverse"), lambda m: put(m, ref, reversed_stroke(load)))
            return
        force, moment = load.force and (0.0 - load.force[0], 0.0 - load.force[1]), load.moment and -load.moment
        opposing = load.when == "opposing"
        self._add(tr("Reverse"), lambda m: amend(m, ref, force=force, moment=moment))
        when = "always" if opposing else "opposing"
        self._add(tr("Acts only against the motion"), lambda m: amend(m, ref, when=when), opposing)
