"""The Parts panel: the list of sheets, or one of them, and the edits that they make to the document."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QInputDialog, QMenu, QStackedLayout, QWidget

from mechsim.core.errors import MechsimError
from mechsim.core.rich_text import to_plain
from mechsim.core.shell import command_line
from mechsim.core.translation import listing, tr
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.parts.browser import Browser
from mechsim.gui.parts.page import SheetPage
from mechsim.gui.throttle import Throttle
from mechsim.model import Mechanism, Ref, SavedSheet
from mechsim.sizing import chains, workbook
from mechsim.sizing.catalogue import SHEETS
from mechsim.sizing.inputs import Typed
from mechsim.sizing.sources import Source
from mechsim.sizing.workbook import Workbook, Worked, free_name, renamed, with_input, with_sheet

# The cycle's loads take longer than a frame, so during a drag the sheets wait for a pause this long.
_CALM_MS = 150


class PartsPanel(Panel):
    """Shows the saved sheet `name`, or with None the list.

    A sheet from the catalogue is a draft until something is typed in it, so that looking adds nothing to the file.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.browser, self.page = Browser(), SheetPage(context.selection)
        self.name: str | None = None
        self.worked: Worked | None = None
        self._draft: str | None = None
        self._typing: tuple[str, Mechanism] | None = None
        self._throttle = Throttle(self, _CALM_MS)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.browser)
        self._stack.addWidget(self.page)
        context.document.opened.connect(self._start_afresh)
        self.browser.chosen.connect(self._chosen)
        self.page.back.clicked.connect(lambda: self.open(None))
        self.page.example_wanted.connect(self._fill_example)
        self.page.form.edited.connect(self.set_input)
        self.page.form.finished.connect(self._finish_typing)
        self.page.form.tie_requested.connect(self._offer_sources)
        add = self.page.menu.addAction
        add(tr("Fill in an example"), self._fill_example)
        add(tr("Clear the inputs"), lambda: self._store(SavedSheet(self._saved.sheet), tr("Clear the inputs")))
        add(tr("Copy as a command"), self._copy_command)
        add(tr("Duplicate the sheet"), self._duplicate)
        add(tr("Rename the sheet…"), self._ask_name)
        add(tr("Delete the sheet"), self._delete)

    def open(self, name: str | None, draft: str | None = None) -> None:
        """Show the sheet `name`, which until it is saved is an empty one with the id `draft`; or the list."""
        self.name, self._draft, self._typing = name, draft, None
        self.page.start()
        self._stack.setCurrentWidget(self.browser if name is None else self.page)
        self.invalidate()
        boxes = [row.box for row in self.page.form.rows.values()]
        (self.browser.search if name is None else boxes[0] if boxes and draft else self.page.back).setFocus()

    def start_chain(self, ref: Ref) -> None:
        """Add the sheets for a hinge or a driver, and show them in the list."""
        make = chains.for_driver if ref.table == "drivers" else chains.for_hinge
        self._edit(lambda mechanism: make(mechanism, ref.name), tr("Add sheets"))
        self.browser.search.clear()
        self.open(None)
        self.browser.list.scrollToTop()

    def set_input(self, key: str, value: Typed | Source | None) -> None:
        """Change an input of the open sheet. Keys typed into one box in a row make one step of undo."""
        document = self.context.document
        merge = self._typing is not None and self._typing[0] == key and self._typing[1] is document.committed
        steps = len(document.past) - merge
        self._store(with_input(self._saved, key, value), tr("Change an input"), merge)
        self._typing = (key, document.committed) if len(document.past) > steps else None

    def rename(self, name: str) -> None:
        """Give the open sheet another name."""
        old, saved = self.name or "", self._saved
        if name and self._edit(lambda m: renamed(with_sheet(m, old, saved), old, name), tr("Rename the sheet"), name):
            self.open(name)

    def refresh(self) -> None:
        document = self.context.document
        if document.mechanism is document.committed:
            self._throttle.now(self._work_out)
        else:
            self._throttle.after_pause(self._work_out)

    def _work_out(self) -> None:
        document = self.context.document
        book, name, mechanism = Workbook(document.analysis), self.name, document.analysis.mechanism
        if name is None:
            self._run(book.all, lambda found: self.browser.show_entries(mechanism, found))
        elif name in mechanism.sheets:
            self._run(lambda: [book.worked(name)], lambda found: self._show(found[0]))
        elif self._draft:
            self.context.tasks.drop(self)
            self._show(workbook.standing_alone(SHEETS[self._draft], {}))
        else:
            self.open(None)

    @property
    def _saved(self) -> SavedSheet:
        return self.context.document.committed.sheets.get(self.name or "") or SavedSheet(self._draft or "")

    def _run(self, work: Callable[[], list[Worked]], done: Callable[[list[Worked]], None]) -> None:
        context = self.context
        context.tasks.run(self, tr("Calculating…"), work, done, lambda error: context.refused.emit(str(error)))

    def _show(self, worked: Worked) -> None:
        self.worked = worked
        self.page.show_sheet(worked)

    def _start_afresh(self) -> None:
        self.name = self._draft = self._typing = None
        self._stack.setCurrentWidget(self.browser)

    def _chosen(self, target: Ref) -> None:
        if target.table == "sheets":
            self.open(target.name)
        elif target.table == "catalogue":
            self.open(free_name(self.context.document.committed, target.name), target.name)
        else:
            self.start_chain(target)

    def _edit(
        self, change: Callable[[Mechanism], Mechanism], label: str, then: str | None = None, merge: bool = False
    ) -> bool:
        """Make an edit, after which the open sheet is `then` if that is given. False if it was refused."""
        document, before = self.context.document, self.name
        self._typing = None
        try:
            changed = change(document.committed)
            self.name = then or before
            document.edit(changed, label, merge=merge)
        except MechsimError as error:
            self.name = before
            self.context.refused.emit(str(error))
            return False
        return True

    def _store(self, saved: SavedSheet, label: str, merge: bool = False) -> None:
        if (name := self.name) is not None:
            document = self.context.document
            before = document.past[-1].mechanism if merge else document.committed
            empty_draft = self._draft and not (saved.inputs or saved.sources) and name not in before.sheets
            kept = None if empty_draft else saved
            self._edit(lambda mechanism: with_sheet(mechanism, name, kept), label, None, merge)

    def _finish_typing(self) -> None:
        self._typing = None
        if self.worked and self.name is not None:
            self.page.form.show_sheet(self.worked)

    def _fill_example(self) -> None:
        if sheet := SHEETS.get(self._saved.sheet):
            self._store(SavedSheet(sheet.id, sheet.example), tr("Fill in an example"))

    def _copy_command(self) -> None:
        if self.worked:
            given = {**self.worked.followed, **self.worked.saved.inputs}
            words = [f"{key}={value}" for key, value in given.items() if key in self.worked.calculation.fields]
            QGuiApplication.clipboard().setText(command_line(["mechsim", "sheet", self.worked.saved.sheet, *words]))

    def _duplicate(self) -> None:
        saved, name = self._saved, free_name(self.context.document.committed, self.name or "")
        if self._edit(lambda mechanism: with_sheet(mechanism, name, saved), tr("Duplicate the sheet"), name):
            self.open(name)

    def _ask_name(self) -> None:
        name, accepted = QInputDialog.getText(self, tr("Rename the sheet"), tr("New name:"), text=self.name or "")
        if accepted:
            self.rename(name.strip())

    def _delete(self) -> None:
        name = self.name or ""
        left = sorted(workbook.followers(self.context.document.committed, name) - {name})
        self.open(None)
        self._edit(lambda mechanism: with_sheet(mechanism, name, None), tr("Delete the sheet"))
        if left:
            self.context.notice.emit(tr("These sheets followed the deleted one: {names}.", names=listing(left)))

    def sources_menu(self, key: str) -> QMenu:
        """The menu of what the input `key` could follow, by its owner."""
        menu, owners = QMenu(self), dict[str, QMenu]()
        current = self._saved.sources.get(key)
        unit = self.page.form.rows[key].field.unit
        for source, label in Workbook(self.context.document.analysis).offers(self.name or "", unit):
            if source.owner not in owners:
                owners[source.owner] = menu.addMenu((source.owner[:1].upper() + source.owner[1:]).replace("&", "&&"))
            action = owners[source.owner].addAction(to_plain(label), partial(self._tie, key, source))
            action.setCheckable(True)
            action.setChecked(str(source) == current)
        if current:
            menu.addSeparator()
            value = self.worked.followed.get(key) if self.worked else None
            kept = f"{value:.6g} {unit}".strip() if isinstance(value, float) else None
            menu.addAction(tr("Keep the value and stop following"), partial(self._tie, key, kept))
        elif not owners:
            menu.addAction(tr("No hinge, driver or other sheet gives a value of this kind")).setEnabled(False)
        return menu

    def _tie(self, key: str, value: Source | str | None) -> None:
        self.page.form.rows[key].box.clearFocus()
        self._store(with_input(self._saved, key, value), tr("Change an input"))

    def _offer_sources(self, key: str, button: QWidget) -> None:
        menu = self.sources_menu(key)
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
