"""Noticing that the open file has been changed by something else."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher
from PySide6.QtWidgets import QFrame, QPushButton

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.files.decoding import read_bytes
from mechsim.gui.status import ElidedLabel
from mechsim.gui.throttle import Throttle
from mechsim.gui.widgets.layouts import row
from mechsim.gui.window import Window

# Editors save in several steps, which have ended after a pause of this many ms.
_SETTLING_MS = 200


class Watcher(QFrame):
    """A bar over the canvas that offers to `reload` a changed file. `known` is what the file last held."""

    def __init__(self, window: Window, reload: Callable[[], None]) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self.known: bytes | None = None
        self._path: Path | None = None
        self._text = ElidedLabel()
        self.reload, self.keep = QPushButton(tr("Reload from disk")), QPushButton(tr("Keep this version"))
        self.setLayout(row(self._text, self.reload, self.keep, grow=self._text, margins=(4, 4, 4, 4)))
        window.column.insertWidget(0, self)
        self.hide()
        self._files = QFileSystemWatcher(self)
        settling = Throttle(self, _SETTLING_MS)
        for signal in (self._files.fileChanged, self._files.directoryChanged):
            signal.connect(lambda: settling.after_pause(self._look))
        self._declined: bytes | None = None
        self.reload.clicked.connect(reload)
        self.keep.clicked.connect(self._decline)

    def watch(self, path: Path | None, known: bytes | None = None) -> None:
        """Watch `path`, taking what it holds now (or `known`) as unchanged."""
        if watched := self._files.files() + self._files.directories():
            self._files.removePaths(watched)
        self._path = path
        self.known = self._declined = known or self._content()
        self._look()

    def differs(self) -> bool:
        """Whether the file now holds something else."""
        return self._content() not in (None, self.known)

    def _content(self) -> bytes | None:
        try:
            return read_bytes(self._path) if self._path else None
        except MechsimError:
            return None

    def _decline(self) -> None:
        self._declined = self._content()
        self.hide()

    def _look(self) -> None:
        if self._path is not None:
            # Saving by renaming ends the watch on a file, so its folder is watched too, and the file again.
            watched = self._files.files() + self._files.directories()
            for path in (self._path, self._path.parent):
                if path.exists() and str(path) not in watched:
                    self._files.addPath(str(path))
            self._text.say(tr("“{name}” has been changed on disk.", name=self._path.name), "warning")
        self.setVisible(self._content() not in (None, self.known, self._declined))
