"""Opening and saving a window's document, never losing changes without asking."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from mechsim.core.errors import MechsimError
from mechsim.core.paths import RESOURCES
from mechsim.core.translation import tr
from mechsim.files import save
from mechsim.files.imports import SUFFIXES, Reading
from mechsim.files.pictures import with_picture_from
from mechsim.files.reader import find, read
from mechsim.gui.dialogs import ask, complain
from mechsim.gui.files.watcher import Watcher
from mechsim.gui.losses import show_losses
from mechsim.gui.settings import settings
from mechsim.gui.window import Attachment, Window
from mechsim.model import Mechanism
from mechsim.model.parts import View
from mechsim.views.request import choices_of

_RECENT = 10
_Failed = Callable[[MechsimError], None] | None


def recent_files() -> list[Path]:
    """The files last opened or saved, the latest first."""
    stored = settings().value("recent") or []
    return [Path(name) for name in ([stored] if isinstance(stored, str) else stored) if isinstance(name, str)]


def _kinds(*suffixes: str) -> str:
    patterns = " ".join(f"*{suffix}" for suffix in suffixes)
    return f"{tr('Mechanisms')} ({patterns});;{tr('All files')} (*)"


class DocumentFiles(Attachment):
    """What the File menu does."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._document = window.context.document
        # The file whose comments a save keeps: the document's own, or the example that it came from.
        # Another program's file has none to keep, and only lends its name.
        self._origin: Path | None = None
        self.watcher = Watcher(window, self._reload)
        window.close_guards.append(self.may_discard)
        self._document.changed.connect(self._show_title)
        self._document.stored.connect(self._show_title)
        self._document.chosen.connect(self._show_title)
        self._show_title()

    @property
    def name(self) -> str:
        """What the document is called."""
        path, name = self._document.path, self._document.mechanism.name
        return path.name if path else tr(name) if name else tr("Untitled")

    def adopt(self, other: "DocumentFiles") -> None:
        """Go on with the file of `other`."""
        self._origin = other._origin
        self.watcher.watch(self._document.path, other.watcher.known)

    def start(self, mechanism: Mechanism, path: Path | None = None, *, modified: bool = False) -> None:
        """Put `mechanism` in the window with no questions: in motion, unless its file was saved in some position."""
        self._origin = path
        self.watcher.watch(path)
        show_losses(self.window, ())
        self._document.open(mechanism, path, modified=modified)
        view = mechanism.view or View()
        stopped = path is not None and (view.position is not None or view.at is not None)
        self.window.context.playback.play(bool(mechanism.drivers) and not stopped)

    def new(self) -> None:
        """Start an empty drawing."""
        if self.may_discard():
            self.start(Mechanism(unit="mm", gravity=9.81))

    def browse(self) -> None:
        """Ask for a file and open it."""
        kinds = _kinds(".toml", *SUFFIXES)
        name, _ = QFileDialog.getOpenFileName(self.window, tr("Open a mechanism"), str(self._folder()), kinds)
        if name:
            self.open(name)

    def open(self, name: str | Path, failed: _Failed = None) -> None:
        """Open a file or an example. A bad file changes nothing; `failed`, or else the user, is told why."""

        def opened(reading: Reading) -> None:
            if self.may_discard():
                path = find(name).absolute()
                shipped = path.is_relative_to(RESOURCES)
                self.start(reading.mechanism, None if shipped or reading.foreign else path)
                self._origin = path
                show_losses(self.window, reading.losses)
                if not shipped:
                    self._remember(path)

        self._load(name, opened, failed)

    def save(self) -> bool:
        """Save to the document's file, asking for one if need be. False if nothing was saved."""
        path = self._document.path
        if path is None:
            return self.save_as()
        question = tr("“{name}” has been changed on disk since it was opened here. Overwrite it?", name=path.name)
        if self.watcher.differs() and not ask(self.window, question, tr("Overwrite")):
            return False
        return self._write(path)

    def save_as(self) -> bool:
        """Ask for a file and save to it."""
        dialog = QFileDialog(self.window, tr("Save the mechanism"), str(self._folder()), _kinds(".toml"))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("toml")
        dialog.selectFile(self._proposed_name())
        return bool(dialog.exec()) and self._write(Path(dialog.selectedFiles()[0]))

    def may_discard(self) -> bool:
        """Whether the document may be replaced: it is saved, or the user lets it go."""
        if not self._document.modified:
            return True
        answer = ask(self.window, tr("Save the changes to “{name}”?", name=self.name), tr("Save"), tr("Don't save"))
        return answer is False or (answer is True and self.save())

    def _load(self, name: str | Path, then: Callable[[Reading], None], failed: _Failed = None) -> None:
        failed = failed or (lambda error: complain(self.window, str(error)))
        self.window.context.tasks.run(self, tr("Opening…"), lambda: read(name), then, failed)

    def _reload(self) -> None:
        path = self._document.path

        def take(reading: Reading) -> None:
            assert path is not None
            mechanism = reading.mechanism
            show_losses(self.window, reading.losses)
            self._document.edit(mechanism, tr("Reload from disk"))
            self._document.choose(choices_of(mechanism.view))
            self._document.mark_saved(path)
            self.watcher.watch(path)

        if path is not None:
            self._load(path, take)

    def _write(self, path: Path) -> bool:
        mechanism = with_picture_from(self._document.committed, self._document.path, path)
        try:
            save(self.window.context.with_view(mechanism), path, origin=self._origin)
        except MechsimError as error:
            complain(self.window, str(error))
            return False
        self._origin, self._document.path = path, path
        if mechanism is not self._document.committed:
            self._document.edit(mechanism, tr("Save"))
        self._document.mark_saved(path)
        self.watcher.watch(path)
        self._remember(path)
        self.window.context.notice.emit(tr("Saved {name}", name=path.name))
        return True

    def _remember(self, path: Path) -> None:
        settings().setValue("recent", [str(file) for file in dict.fromkeys([path, *recent_files()])][:_RECENT])

    def _folder(self) -> Path:
        last = self._document.path or next(iter(recent_files()), None)
        return last.parent if last else Path.cwd()

    def _proposed_name(self) -> str:
        if self._document.path:
            return self._document.path.name
        return f"{self._origin.stem if self._origin else 'mechanism'}.toml"

    def _show_title(self) -> None:
        if self._document.mechanism is self._document.committed:
            self.window.setWindowTitle(f"{self.name.replace('[*]', '[*][*]')}[*] — mechsim")
            self.window.setWindowModified(self._document.modified)
