"""A panel of pages under tabs, of which only the one in sight does any work."""

from collections.abc import Mapping
from typing import Generic, TypeVar

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar, QWidget

from mechsim.core.errors import MechsimError
from mechsim.gui.context import Context
from mechsim.gui.panel import Panel
from mechsim.gui.widgets.layouts import row, tight_column
from mechsim.gui.widgets.message import Message


class PanelPage(QWidget):
    """A row of controls, `bar`, over a `body` of views, or over a message. Emit `changed` to be refreshed."""

    changed = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.bar = row(margins=(6, 4, 6, 4), spacing=6)
        self.body = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=3)
        self.message = Message()
        self.column = tight_column(self.bar, self.body, grow=self.body)
        self.column.addWidget(self.message, 1)
        self.setLayout(self.column)
        self.message.hide()

    def refresh(self) -> None:
        """Show the present analysis. `follow` is called next."""

    def follow(self) -> None:
        """Show the present position."""

    def mark(self) -> None:
        """Show the present selection."""

    def say(self, reason: str | MechsimError) -> None:
        """Show why there is nothing to show; with no reason, show the body again."""
        self.message.setText(str(reason))
        self.message.setVisible(bool(str(reason)))
        self.body.setVisible(not str(reason))


P = TypeVar("P", bound=PanelPage)


class PagedPanel(Panel, Generic[P]):
    """`pages` under their titles. It hands each call on to the `page` whose tab is chosen."""

    def __init__(self, context: Context, pages: Mapping[str, P]) -> None:
        super().__init__(context)
        self.pages = list(pages.values())
        self.tabs, self.stack = QTabBar(drawBase=False, expanding=False), QStackedWidget()
        for title, page in pages.items():
            self.tabs.addTab(title)
            self.stack.addWidget(page)
            page.changed.connect(self.invalidate)
        self.column = tight_column(self.tabs, self.stack, grow=self.stack)
        self.setLayout(self.column)
        self.tabs.currentChanged.connect(self.invalidate)

    @property
    def page(self) -> P:
        """The page whose tab is chosen."""
        return self.pages[self.tabs.currentIndex()]

    def refresh(self) -> None:
        self.stack.setCurrentWidget(self.page)
        self.page.refresh()

    def follow(self) -> None:
        self.page.follow()

    def mark(self) -> None:
        self.page.mark()
