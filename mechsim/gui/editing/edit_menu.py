"""The Edit menu: undo and redo, the clipboard, deleting, renaming, flipping, and the drawn pose."""

from collections.abc import Callable
from contextlib import suppress

from PySide6.QtCore import QObject, QPointF, Qt
from PySide6.QtGui import QAction, QCursor, QGuiApplication

from mechsim.core.errors import InputError, MechsimError
from mechsim.core.translation import tr
from mechsim.drawing.primitives import bounds
from mechsim.editing.clipboard import all_parts, extract, paste, points_of
from mechsim.editing.flipping import flip, flippable_group
from mechsim.editing.names import rename
from mechsim.editing.removal import delete
from mechsim.files import dumps
from mechsim.files.reader import read_text
from mechsim.gui.commands import Command
from mechsim.gui.editing.canvas_field import TextField
from mechsim.gui.editing.editor import Editor
from mechsim.gui.losses import show_losses
from mechsim.model import Mechanism, Ref

# A paste from the menu lands this far from the middle of the canvas, so that it does not hide its original.
_ASIDE = QPointF(40, 40)


class EditMenu(QObject):
    """The commands that act on the history and on the selection. Each that is disabled says why."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._document, self._selection = editor, editor.document, editor.context.selection
        self._commands = editor.window.commands
        self._add("undo", tr("Undo"), lambda: self._travel(self._document.undo), 0, "undo", "Ctrl+Z")
        self._add("redo", tr("Redo"), lambda: self._travel(self._document.redo), 0, "redo", "Ctrl+Shift+Z; Ctrl+Y")
        for action in (
            self._add("cut", tr("Cut"), self._cut, 1, "content-cut", "Ctrl+X"),
            self._add("copy", tr("Copy"), self._copy, 1, "content-copy", "Ctrl+C"),
            self._add("paste", tr("Paste"), self._paste, 1, "content-paste", "Ctrl+V"),
            self._add("delete", tr("Delete"), self._delete, 1, "delete-outline", "Del; Backspace"),
            self._add("rename", tr("Rename"), self._rename, 1, "rename-outline", "F2"),
            self._add("select-all", tr("Select all"), self._select_all, 1, "select-all", "Ctrl+A"),
        ):
            # Tables and text in the panels have their own use for these keys.
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            editor.canvas.addAction(action)
        flipping = self._add("flip", tr("Flip to the next assembly"), self._flip, 2, "flip-vertical", "X")
        flipping.setStatusTip(tr("Step the selected group through its assemblies"))
        self._add("make-drawn", tr("Make this the drawn pose"), self._make_drawn, 2, "pin-outline", "Ctrl+Home")
        for signal in (self._document.changed, self._selection.changed, editor.playback.moved):
            signal.connect(self._refresh)
        self._state: tuple[object, ...] = ()
        self._refresh()

    def _add(self, name: str, label: str, run: Callable[[], object], section: int, icon: str, keys: str) -> QAction:
        command = Command(name, label, run, "edit", section, icon, keys, toolbar=not section)
        return self._editor.window.add_command(command)

    def _refresh(self) -> None:
        undo, redo = (steps[-1].label if steps else None for steps in (self._document.past, self._document.future))
        chosen, away = bool(self._selection.refs), self._editor.sight.coordinate is not None
        if self._state == (undo, redo, chosen, away):
            return
        self._state = undo, redo, chosen, away
        self._commands["undo"].setText(tr("Undo") if undo is None else tr("Undo: {edit}", edit=undo.replace("&", "&&")))
        self._commands["redo"].setText(tr("Redo") if redo is None else tr("Redo: {edit}", edit=redo.replace("&", "&&")))
        self._allow("undo", undo is not None, tr("There is nothing to undo."))
        self._allow("redo", redo is not None, tr("There is nothing to redo."))
        self._allow("make-drawn", away, tr("The mechanism is in its drawn pose already."))
        for name in ("cut", "copy", "delete", "rename"):
            self._allow(name, chosen, tr("Select something on the canvas first."))

    def _allow(self, name: str, allowed: bool, reason: str) -> None:
        self._commands[name].setEnabled(allowed)
        self._commands[name].setStatusTip("" if allowed else reason)

    def _travel(self, go: Callable[[], None]) -> None:
        if not self._editor.tool.cancel():
            before = self._document.committed
            go()
            self._editor.prompt()
            after = self._document.committed
            if before.points.keys() == after.points.keys() and before.points != after.points:
                self._editor.keep_in_view()

    def _select_all(self) -> None:
        self._selection.select(all_parts(self._document.mechanism))

    def _delete(self, label: str = "") -> None:
        self._editor.apply(label or tr("Delete"), lambda mechanism: delete(mechanism, self._selection.refs))

    def _rename(self) -> None:
        editor, canvas, ref = self._editor, self._editor.canvas, self._selection.refs[0]

        def accept(text: str) -> None:
            name = text.strip()
            editor.commit(rename(self._document.committed, ref, name), tr("Rename"), select=[Ref(ref.table, name)])

        editor.tool.cancel()
        drawn = [item for item in canvas.items if item.ref == ref]
        TextField(editor, canvas.pixel(bounds(drawn).center), "", ref.name, accept)

    def _copy(self) -> bool:
        mechanism, refs = self._document.committed, self._selection.refs
        if not points_of(mechanism, refs):
            self._editor.context.refused.emit(tr("Drivers and loads are copied with their links. Select the links."))
            return False
        QGuiApplication.clipboard().setText(dumps(extract(mechanism, refs)))
        return True

    def _cut(self) -> None:
        if self._copy():
            self._delete(tr("Cut"))

    def _paste(self) -> None:
        editor, canvas, mechanism = self._editor, self._editor.canvas, self._document.committed
        pointer = QPointF(canvas.mapFromGlobal(QCursor.pos()))
        pixel = pointer if canvas.underMouse() else QPointF(canvas.rect().center()) + _ASIDE
        editor.choose("select")
        try:
            try:
                pasted = read_text(QGuiApplication.clipboard().text())
            except InputError as error:
                raise InputError(tr("The clipboard does not hold a mechanism: {reason}", reason=error)) from None
            place = canvas.place_at(pixel) / mechanism.metres if mechanism.points else None
            result, refs = paste(mechanism, pasted.mechanism, place)
            editor.commit(result, tr("Paste"), select=refs, then=editor.keep_in_view)
            if pasted.foreign:
                show_losses(editor.window, pasted.losses)
        except MechsimError as error:
            editor.context.refused.emit(str(error))

    def _flip(self) -> None:
        """Flip the selected group; or the only one that can be, whatever is selected."""
        mechanism = self._document.committed
        ref = next((ref for ref in self._selection.refs if flippable_group(mechanism, ref)), None)
        with suppress(ValueError):
            (only,) = {group for link in mechanism.links if (group := flippable_group(mechanism, Ref("links", link)))}
            ref = ref or Ref("links", only[0])
        which = ""

        def flipped(shown: Mechanism) -> Mechanism:
            nonlocal which
            result = flip(shown, ref or Ref("", ""))
            which = result.text
            return result.mechanism

        if self._editor.apply(tr("Flip"), flipped, builds=True):
            self._editor.keep_in_view()
            self._editor.context.notice.emit(which)

    def _make_drawn(self) -> None:
        self._editor.tool.cancel()
        shown = self._editor.sight.mechanism
        self._editor.playback.rewind()
        self._editor.apply(tr("Make this the drawn pose"), lambda _: shown)
