"""Writing a file so that a failure at any moment leaves the old one whole."""

import errno
import os
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mechsim.core.errors import FileError
from mechsim.core.translation import phrase, tr

_CAUSES = {
    errno.ENOENT: phrase("Its folder does not exist."),
    errno.ENOTDIR: phrase("Its folder does not exist."),
    errno.EISDIR: phrase("It is a folder, not a file."),
    errno.EACCES: phrase("Permission is denied. Check the rights to the file and its folder, and that it is not open."),
    errno.EROFS: phrase("The disk is read-only."),
    errno.ENOSPC: phrase("The disk is full."),
    errno.ENAMETOOLONG: phrase("The name is too long."),
    errno.EFBIG: phrase("The file is larger than the system allows."),
    errno.EDQUOT: phrase("The disk quota is used up."),
}
# On Windows a virus scanner or an indexer opens each new file for a moment, in which it cannot be renamed.
_RENAME_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.6, 0.6)


def cause_of(error: OSError | ValueError) -> str:
    """Why the system refused a file, as a sentence. A `ValueError` stands for an impossible name."""
    if not isinstance(error, OSError):
        return tr("A file cannot have this name.")
    return tr(_CAUSES[error.errno]) if error.errno in _CAUSES else f"{error.strerror or error}."


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Make `data` the content of the file `path`, or raise `FileError` and leave the file as it was.

    The data go to a new file beside it, reach the disk, and only then take its name. An existing file
    keeps its permissions, and a symbolic link stays a link to it.
    """
    with writing(path, ValueError):
        _write(Path(path), data)


@contextmanager
def writing(path: str | os.PathLike[str], *others: type[ValueError]) -> Iterator[None]:
    """Turn an `OSError` of the block, or one of `others`, into a `FileError` that says why `path` cannot be written."""
    failures: tuple[type[OSError | ValueError], ...] = (OSError, *others)
    try:
        yield
    except failures as error:
        raise FileError(tr("Cannot write {file}. {cause}", file=os.fspath(path), cause=cause_of(error))) from error


def rename(file: Path, target: Path) -> None:
    """Give `file` the name `target`, waiting up to two seconds for another program to let go of either."""
    for seconds in _RENAME_PAUSES:
        with suppress(PermissionError):
            file.replace(target)
            return
        time.sleep(seconds)
    file.replace(target)


def _write(path: Path, data: bytes) -> None:
    try:
        old = path.stat()
    except FileNotFoundError:
        old = None
    if old is not None and not stat.S_ISREG(old.st_mode):
        # A pipe or a device must not be replaced by a file, and has no content to protect.
        path.write_bytes(data)
        return
    # Renaming needs no right to the file itself, so it would get round a write protection.
    if old is not None and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    _replace(path.resolve(), data, old)


def _replace(target: Path, data: bytes, old: os.stat_result | None) -> None:
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.tmp")
    file = draft.open("xb")
    try:
        with file:
            if old is not None:
                _copy_rights(old, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        rename(draft, target)
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise
    # The new name survives a power cut only once the folder is on the disk too; not every system allows this.
    with suppress(OSError):
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _copy_rights(old: os.stat_result, draft: Path) -> None:
    """As far as the file system and the user's own rights allow."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(draft, old.st_uid if os.geteuid() == 0 else -1, old.st_gid)
    with suppress(OSError):
        draft.chmod(stat.S_IMODE(old.st_mode))
