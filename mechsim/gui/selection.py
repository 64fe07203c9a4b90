"""What the user has chosen, and what the pointer is over."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from mechsim.gui.document import Document
from mechsim.model import Ref


class Selection(QObject):
    """The chosen parts, `refs`, and the `hovered` one. Every view marks both."""

    changed = Signal()
    hover_changed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.refs: tuple[Ref, ...] = ()
        self.hovered: Ref | None = None
        document.opened.connect(self.clear)
        document.changed.connect(self._forget_the_deleted)

    def select(self, refs: Iterable[Ref]) -> None:
        """Choose exactly `refs`."""
        chosen = tuple(dict.fromkeys(refs))
        if chosen != self.refs:
            self.refs = chosen
            self.changed.emit()

    def clear(self) -> None:
        """Choose nothing."""
        self.select(())

    def hover(self, ref: Ref | None) -> None:
        """Say what the pointer is over."""
        if ref != self.hovered:
            self.hovered = ref
            self.hover_changed.emit()

    def marks(self) -> dict[Ref, str]:
        """The colour of each marked part, for the painter."""
        return dict.fromkeys([*self.refs, *filter(None, [self.hovered])], "accent")

    def _forget_the_deleted(self) -> None:
        mechanism = self._document.mechanism
        if self.hovered and self.hovered.name not in getattr(mechanism, self.hovered.table):
            self.hover(None)
        self.select(ref for ref in self.refs if ref.name in getattr(mechanism, ref.table))
