"""Keeping a copy of unsaved work, so that a crash loses at most the last second of it."""

import json
import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QTimer

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.files import dumps
from mechsim.files.atomic import write_atomically
from mechsim.gui.settings import home
from mechsim.gui.window import Attachment, Window

# An autosave is a mechanism file whose first line is this, followed by the document's path as JSON.
HEADER = "# autosave of "


def folder() -> Path:
    """Where the autosaves are."""
    return home() / "autosave"


def lock_for(file: Path) -> QLockFile:
    """The lock that a running window holds on its autosave. It lapses only when that process is gone."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock


class Autosave(Attachment):
    """Writes the window's own `file` soon after each edit, and removes it when there is nothing to lose."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._document = window.context.document
        self.file = folder() / f"{uuid.uuid4().hex}.toml"
        self._lock = lock_for(self.file)
        self._written: object = None
        self._timer = QTimer(self, singleShot=True, interval=1000)
        self._timer.timeout.connect(self._write_soon)
        self._document.changed.connect(self._changed)
        self._document.stored.connect(self._changed)
        self._document.chosen.connect(self._changed)
        window.closed.connect(self._remove)

    def write_now(self) -> bool:
        """Write the copy at once, if there are unsaved changes. False if that fails."""
        return not self._document.modified or self._store(
            dumps(self.window.context.with_view(self._document.committed))
        )

    def _changed(self) -> None:
        if not self._document.modified:
            self._remove()
        elif self._written != (self._document.committed, self._document.choices) and not self._timer.isActive():
            self._timer.start()

    def _write_soon(self) -> None:
        self._written = self._document.committed, self._document.choices
        mechanism = self.window.context.with_view(self._document.committed)
        self.window.context.tasks.run(self, tr("Autosaving…"), lambda: dumps(mechanism), self._store, self._warn)

    def _store(self, text: str) -> bool:
        path = self._document.path
        try:
            self.file.parent.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_atomically(self.file, f"{HEADER}{json.dumps(path and str(path))}\n{text}".encode())
        except (OSError, MechsimError) as error:
            self._warn(error)
            return False
        return True

    def _warn(self, error: Exception) -> None:
        self.window.context.refused.emit(tr("Autosave failed: {reason}", reason=error))

    def _remove(self) -> None:
        self._timer.stop()
        self._written = None
        self.window.context.tasks.drop(self)
        if self._lock.isLocked():
            with suppress(OSError):
                self.file.unlink()
            self._lock.unlock()
