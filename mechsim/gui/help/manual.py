"""The manual in a window of its own. It shows the pages that ship with the program, so it needs no network."""

from pathlib import Path

from PySide6.QtCore import QSize, QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QLabel, QLineEdit, QListWidget, QWidget

from mechsim.core.paths import MANUAL
from mechsim.core.translation import language, phrase, tr
from mechsim.gui.dialogs import fit_to_screen
from mechsim.gui.help.page_view import PageView
from mechsim.gui.widgets.layouts import column, row

# The pages for users, in the order of reading. A translation of one is in a folder named for its language.
PAGES = {
    "getting-started.md": phrase("Getting started"),
    "tutorial.md": phrase("Tutorial: a shaper"),
    "window.md": phrase("The window"),
    "drawing.md": phrase("Drawing a mechanism"),
    "structure.md": phrase("Structure"),
    "plans.md": phrase("Plans"),
    "dynamics.md": phrase("Forces and dynamics"),
    "sheets.md": phrase("Calculation sheets"),
    "export.md": phrase("Diagrams, export and the report"),
    "imports.md": phrase("Files of Linkage and Pyslvs"),
    "commands.md": phrase("The command line"),
    "file-format.md": phrase("The file format"),
    "python.md": phrase("The Python library"),
    "methods.md": phrase("Methods"),
}


def show_manual(window: QWidget) -> None:
    """Open the manual, or bring forward the one that is open."""
    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.raise_()
    manual.activateWindow()


def page_file(name: str) -> Path:
    """The page `name` in the user's language, or else in English."""
    translated = MANUAL / language() / name
    return translated if translated.is_file() else MANUAL / name


class Manual(QDialog):
    """The `contents` beside a `page`. Typing in `search` keeps the pages that have those words."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.contents, self.page = QListWidget(), PageView()
        self.note = QLabel(wordWrap=True)
        self.contents.addItems([tr(title) for title in PAGES.values()])
        self.contents.setSpacing(2)
        for widget in (self.contents, self.search):
            widget.setFixedWidth(self.contents.sizeHintForColumn(0) + 24)
        text = column(self.note, self.page, grow=self.page)
        self.setLayout(row(column(self.search, self.contents), text, grow=text))
        fit_to_screen(self, QSize(1000, 760))
        self.contents.currentRowChanged.connect(self._turn_to)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(lambda: self.page.show_next(self.search.text()))
        self.page.anchorClicked.connect(self._follow)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)
        self.contents.setCurrentRow(0)

    def _turn_to(self, index: int) -> None:
        if index >= 0:
            file = page_file(list(PAGES)[index])
            self.page.show_page(file)
            self._say(tr("This page is in English only.") if language() != "en" and file.parent == MANUAL else "")

    def _say(self, note: str) -> None:
        self.note.setText(note)
        self.note.setVisible(bool(note))

    def _follow(self, link: QUrl) -> None:
        if link.scheme() == "https":
            QDesktopServices.openUrl(link)
            return
        if link.fileName() in PAGES:
            self.search.clear()
            self.contents.setCurrentRow(list(PAGES).index(link.fileName()))
        if link.hasFragment():
            self.page.show_heading(link.fragment())

    def _filter(self, text: str) -> None:
        wanted = text.strip().casefold()
        texts = (page_file(name).read_text(encoding="utf-8") for name in PAGES)
        found = [index for index, page in enumerate(texts) if wanted in page.casefold()]
        for index in range(len(PAGES)):
            self.contents.setRowHidden(index, index not in found)
        if not found:
            self._say(tr("No page has these words."))
        elif wanted:
            self.contents.setCurrentRow(self.contents.currentRow() if self.contents.currentRow() in found else found[0])
            self._turn_to(self.contents.currentRow())
            self.page.show_next(text)
        else:
            self._turn_to(self.contents.currentRow())
