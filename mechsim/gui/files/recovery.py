"""Offering the autosaves that a crash has left behind."""

import json
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile

from mechsim.core.errors import MechsimError
from mechsim.core.translation import tr
from mechsim.files import loads
from mechsim.files.atomic import rename
from mechsim.files.decoding import decode, read_bytes
from mechsim.gui.dialogs import ask
from mechsim.gui.features import new_window
from mechsim.gui.files.autosave import HEADER, Autosave, folder, lock_for
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.window import Window
from mechsim.model import Mechanism

# What reading a damaged autosave raises.
_DAMAGE = (MechsimError, ValueError, TypeError)


def offer_recovery(window: Window) -> None:
    """Ask about each autosave that no running window owns. What is recovered opens here, or in a new window."""
    for file in _abandoned():
        with suppress(OSError):
            _offer(window, file)


def recovery_is_due() -> bool:
    """Whether `offer_recovery` has anything to ask about."""
    for file in _abandoned():
        with suppress(*_DAMAGE):
            _read(file)
            return True
    return False


def _abandoned() -> Iterator[Path]:
    """Each autosave that no running window owns. It is locked until the next is asked for."""
    for file in sorted(folder().glob("*.toml")):
        lock = lock_for(file)
        # Qt goes by what a lock file says, and takes an empty one or another host's for live. The system knows
        # better: it lets the file be removed only if no running process holds it.
        lock.removeStaleLockFile()
        # A lock that cannot be made, as on a full disk, is no reason to keep work back.
        if lock.tryLock(0) or lock.error() != QLockFile.LockError.LockFailedError:
            try:
                yield file
            finally:
                lock.unlock()


def _offer(window: Window, file: Path) -> None:
    try:
        mechanism, path = _read(file)
    except _DAMAGE:
        if file.stat().st_size:
            rename(file, kept := file.with_suffix(".damaged"))
            window.context.refused.emit(tr("An autosave is damaged and was set aside as {path}", path=kept))
        else:
            file.unlink()
        return
    name = path.name if path else mechanism.name or tr("Untitled")
    time = datetime.fromtimestamp(file.stat().st_mtime).strftime("%Y-%m-%d %H:%M")
    question = tr("mechsim ended without saving “{name}” (last changed {time}). Recover it?", name=name, time=time)
    answer = ask(window, question, tr("Recover"), tr("Discard"), tr("Ask next time"))
    if answer:
        if window.context.document.modified or window.context.document.path:
            window = new_window()
        DocumentFiles.of(window).start(mechanism, path, modified=True)
        window.show()
    if answer is False or (answer and Autosave.of(window).write_now()):
        file.unlink()


def _read(file: Path) -> tuple[Mechanism, Path | None]:
    text = decode(read_bytes(file))
    path = json.loads(text.partition("\n")[0].removeprefix(HEADER))
    return loads(text), None if path is None else Path(path)
