"""Where the program keeps what it remembers. The variable MECHSIM_HOME moves it."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths


def home() -> Path:
    """The folder of the settings and the autosaves."""
    default = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericConfigLocation)) / "mechsim"
    return Path(os.environ.get("MECHSIM_HOME") or default)


def settings() -> QSettings:
    """The user's settings."""
    return QSettings(str(home() / "settings.ini"), QSettings.Format.IniFormat)
