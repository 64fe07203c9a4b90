"""Light and dark looks, following the system unless the user chooses one."""

from functools import cache

import qtawesome
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from mechsim.export.palette import DARK, LIGHT, Palette
from mechsim.gui.settings import settings

_Role = QPalette.ColorRole
# The colours of the window, of buttons and of dividing lines.
_CHROME = {False: ("#f4f6f8", "#fbfcfd", "#d8dde3"), True: ("#23282f", "#30363f", "#3b434d")}

_DISABLED = {False: "#9aa4af", True: "#6c7783"}


class Theme(QObject):
    """`colors` fills the roles of figures. `choice` is "system", "light" or "dark"."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choice = str(settings().value("theme", "system"))
        self.colors: Palette = LIGHT
        QApplication.setStyle("Fusion")
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def choose(self, choice: str) -> None:
        """Use and remember a look."""
        self.choice = choice
        settings().setValue("theme", choice)
        self._apply()

    def icon(self, name: str, crowded: bool = False) -> QIcon:
        """The Material Design icon `name` in the present colours. Ask again when the theme changes.

        A `crowded` one has no margin, for a button that is smaller than usual.
        """
        ink, disabled, size = self.colors["ink"], _DISABLED[self.colors is DARK], 1.6 if crowded else 1.0
        return qtawesome.icon(f"mdi6.{name}", color=ink, color_disabled=disabled, scale_factor=size)

    def _apply(self) -> None:
        system = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = self.choice == "dark" or (self.choice != "light" and system)
        colors = self.colors = DARK if dark else LIGHT
        window, button, line = _CHROME[dark]
        palette = QPalette(QColor(button), QColor(window))
        roles = {
            colors["ink"]: (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText),
            colors["paper"]: (_Role.Base, _Role.HighlightedText, _Role.ToolTipBase),
            colors["accent"]: (_Role.Highlight, _Role.Link, _Role.Accent),
            colors["faint"]: (_Role.PlaceholderText,),
            window: (_Role.AlternateBase,),
            line: (_Role.Mid,),
        }
        for color, group in roles.items():
            for role in group:
                palette.setColor(role, QColor(color))
        for role in roles[colors["ink"]]:
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED[dark]))
        QApplication.setPalette(palette)
        # A dark menu has no edge, so it needs a ground that differs from the canvas.
        palette.setColor(_Role.Base, QColor(button))
        QApplication.setPalette(palette, "QMenu")  # type: ignore[arg-type]
        self.changed.emit()


@cache
def theme() -> Theme:
    """The application's one theme."""
    return Theme()
