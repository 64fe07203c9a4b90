"""The searchable list: the file's own sheets, what the mechanism offers, and every kind of sheet."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QTextDocument
from PySide6.QtWidgets import QLineEdit, QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from mechsim.core.rich_text import to_html, to_plain
from mechsim.core.translation import language, tr
from mechsim.gui.theme import theme
from mechsim.gui.widgets.layouts import column
from mechsim.model import Mechanism, Ref
from mechsim.sizing.catalogue import FAMILIES
from mechsim.sizing.labels import say
from mechsim.sizing.sheet import Sheet
from mechsim.sizing.sources import hinges
from mechsim.sizing.workbook import Worked
from mechsim.views import sheets

_Index = QModelIndex | QPersistentModelIndex
_RICH = Qt.ItemDataRole.UserRole
_PADDING = 4
_MOST_HINGES = 12


class ListEntry(NamedTuple):
    """A line of the list under its `group`. `target` is a saved sheet, a kind of sheet, a hinge or a driver."""

    group: str
    target: Ref
    title: str
    detail: str = ""
    failing: bool = False
    keywords: str = ""


@cache
def _keywords(sheet: Sheet, _language: str) -> str:
    """All that a sheet may be found by: its words in both languages, its inputs and their options."""
    labels = {field.kind.label for field in sheet.all_fields}
    labels |= {label for field in sheet.all_fields for label in getattr(field.kind, "options", {}).values()}
    return " ".join([sheet.id, sheet.title, sheet.summary, tr(sheet.summary), *map(say, labels)])


def _entries(mechanism: Mechanism, saved: Sequence[Worked]) -> Iterator[ListEntry]:
    for worked in saved:
        failing = bool(worked.calculation.problem or worked.calculation.failed)
        detail = sheets.verdict(worked.calculation) if failing else sheets.answers(worked)
        saved_as = Ref("sheets", worked.name)
        yield ListEntry(tr("In this file"), saved_as, sheets.title(worked), detail, failing, worked.saved.sheet)
    group = tr("From the mechanism's loads")
    for name, driver in mechanism.drivers.items():
        if driver.turns:
            title = tr("Motor, belt, shaft and key of the driver “{name}”", name=name)
            yield ListEntry(group, Ref("drivers", name), title)
    for point in hinges(mechanism):
        yield ListEntry(group, Ref("hinges", point), tr("Pin and bearing of the hinge {name}", name=point))
    for family, members in FAMILIES.items():
        for sheet in members:
            kind, words = Ref("catalogue", sheet.id), _keywords(sheet, language())
            yield ListEntry(tr(family), kind, tr(sheet.title), tr(sheet.summary), keywords=words)


def _matching(entries: Sequence[ListEntry], text: str) -> list[ListEntry]:
    """The entries that have every word of `text` in their title; or, failing those, anywhere."""

    def plain(words: str) -> str:
        return words.casefold().replace("ё", "е")

    # The end of a long word is dropped, so that other cases and plurals match.
    stems = [word[: max(4, len(word) - 3)] for word in plain(text).split()]

    def has(*texts: str) -> bool:
        return all(stem in plain(" ".join(texts)) for stem in stems)

    found = [entry for entry in entries if has(entry.title, entry.detail, entry.target.name)]
    found = found or [entry for entry in entries if has(entry.title, entry.keywords)]
    # A large mechanism's hinges must not bury the catalogue; a search finds the rest.
    buried = {entry.target for entry in [each for each in found if each.target.table == "hinges"][_MOST_HINGES:]}
    return [entry for entry in found if entry.target not in buried]


class Browser(QWidget):
    """Emits `chosen` with the target of the entry that is clicked, or entered from the search box."""

    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.search = QLineEdit(clearButtonEnabled=True, placeholderText=tr("Search the sheets: belt, key, weld…"))
        self.list = QListWidget()
        self.list.setFrameShape(QListWidget.Shape.NoFrame)
        self.list.setItemDelegate(_RichLines(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would change the width that the lines are wrapped to.
        self.list.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.list.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setMouseTracking(True)
        self._entries: list[ListEntry] = []
        self.targets: list[Ref | None] = []
        self.setLayout(column(self.search, self.list, margins=(6, 6, 6, 0)))
        self.search.textChanged.connect(self._search)
        self.list.itemClicked.connect(lambda item: self._choose(self.list.row(item)))

    def show_entries(self, mechanism: Mechanism, saved: Sequence[Worked]) -> None:
        """List the `saved` sheets, the hinges and drivers of `mechanism`, and the catalogue."""
        self._entries = list(_entries(mechanism, saved))
        self._fill()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        first = next((row for row, target in enumerate(self.targets) if target), -1)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.list.currentRow() if self.list.hasFocus() else first)
        elif event.key() == Qt.Key.Key_Down and self.search.hasFocus():
            self.list.setCurrentRow(first)
            self.list.setFocus()
        else:
            super().keyPressEvent(event)

    def _choose(self, row: int) -> None:
        if row >= 0 and (target := self.targets[row]):
            self.chosen.emit(target)

    def _search(self) -> None:
        self._fill()
        self.list.scrollToTop()

    def _lines(self) -> Iterator[tuple[Ref | None, str, str]]:
        """The target, plain text and rich text of each line."""
        colors, group = theme().colors, ""
        found = _matching(self._entries, self.search.text())
        for entry in found:
            if entry.group != group:
                group = entry.group
                yield None, group, f'<b style="color: {colors["faint"]}">{to_html(group)}</b>'
            color = colors["warning" if entry.failing else "ink" if entry.target.table == "sheets" else "faint"]
            detail = f'<br><span style="color: {color}">{to_html(entry.detail)}</span>' if entry.detail else ""
            weight = "bold" if entry.target.table == "sheets" else "normal"
            title = f'<span style="color: {colors["ink"]}; font-weight: {weight}">{to_html(entry.title)}</span>'
            yield entry.target, to_plain(f"{entry.title}\n{entry.detail}"), title + detail
        if not found:
            text = tr("No sheet matches the search.")
            yield None, text, f'<span style="color: {colors["faint"]}">{to_html(text)}</span>'

    def _fill(self) -> None:
        """Change only the lines that differ, so that the list keeps its place while the mechanism is dragged."""
        lines = list(self._lines())
        self.targets = [target for target, _, _ in lines]
        while self.list.count() > len(lines):
            self.list.takeItem(self.list.count() - 1)
        self.list.addItems([""] * (len(lines) - self.list.count()))
        for row, (target, text, rich) in enumerate(lines):
            item = self.list.item(row)
            if item.data(_RICH) != rich:
                item.setText(text)
                item.setData(_RICH, rich)
                selectable = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
                item.setFlags(selectable if target else Qt.ItemFlag.NoItemFlags)
                self.list.scheduleDelayedItemsLayout()


class _RichLines(QStyledItemDelegate):
    """Draws each line's rich text, wrapped to the list's width."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def _document(self, index: _Index) -> QTextDocument:
        document = QTextDocument()
        document.setDefaultFont(self._view.font())
        document.setDocumentMargin(_PADDING)
        document.setHtml(index.data(_RICH) or "")
        document.setTextWidth(self._view.viewport().width())
        return document

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        gap = 0 if index.flags() & Qt.ItemFlag.ItemIsEnabled or not index.row() else 3 * _PADDING
        return QSize(1, round(self._document(index).size().height()) + gap)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        document, area = self._document(index), option.rect
        painter.save()
        pointed = option.state & (QStyle.StateFlag.State_MouseOver | QStyle.StateFlag.State_HasFocus)
        if pointed and index.flags() & Qt.ItemFlag.ItemIsEnabled:
            painter.fillRect(area, theme().colors["shade"])
        painter.translate(area.left(), area.bottom() + 1 - document.size().height())
        document.drawContents(painter, QRectF(0, 0, area.width(), area.height()))
        painter.restore()
