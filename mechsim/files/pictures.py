"""The path of the picture under the canvas, kept so that it is found on another computer and another system."""

import os
from dataclasses import replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from mechsim.model import Mechanism


def find_picture(path: str, file: Path | None) -> Path:
    """The picture that the mechanism in `file` names by `path`. If it is not there, one of its name beside `file`."""
    folder = file.absolute().parent if file else Path.cwd()
    named = folder / path.replace("\\", "/")
    places = (folder / path, named, folder / named.name)
    # Unlike Path's method, this takes any name, however long or odd, without raising.
    return next(filter(os.path.isfile, places), named)


def portable_path(picture: Path, file: Path | None) -> str:
    """How the mechanism in `file` names `picture`: with forward slashes, and relative if they share a folder."""
    if file is None:
        return picture.as_posix()
    folder, picture = file.absolute().parent.resolve(), picture.parent.resolve() / picture.name
    shared = next((above for above in (folder, *folder.parents) if picture.is_relative_to(above)), None)
    if shared is None or (shared != folder and shared == shared.parent):
        return picture.as_posix()
    return PurePosixPath(*[".."] * len(folder.relative_to(shared).parts), *picture.relative_to(shared).parts).as_posix()


def with_picture_from(mechanism: Mechanism, old: Path | None, new: Path) -> Mechanism:
    """`mechanism`, which comes from the file `old`, with the path of its picture as the file `new` should hold it."""
    if (picture := mechanism.picture) is None:
        return mechanism
    found = find_picture(picture.path, old)
    if PureWindowsPath(picture.path).anchor and not os.path.isfile(found):  # noqa: PTH113
        # A full path that leads nowhere here may be right on the computer that it was written on.
        return mechanism
    try:
        path = portable_path(found, new)
    except (OSError, ValueError):
        return mechanism
    return mechanism if path == picture.path else replace(mechanism, picture=replace(picture, path=path))
