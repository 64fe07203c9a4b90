"""Asking where a file is to go."""

import os
import re
from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from mechsim.core.translation import tr
from mechsim.gui.dialogs import ask
from mechsim.gui.document import Document
from mechsim.gui.settings import settings

_FOLDER = "export/folder"


def stem_of(document: Document) -> str:
    """A name for the files made of `document`: its file's, or else its mechanism's."""
    if document.path is not None:
        return document.path.stem
    return "-".join(re.findall(r"\w+", tr(document.mechanism.name).lower()))[:60] or "mechanism"


def ask_target(parent: QWidget, document: Document, title: str, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """The file that the user names, with one of the suffixes that `kinds` describes; None if they name none."""
    folder = settings().value(_FOLDER) or (document.path.parent if document.path else Path.home())
    filters = {f"{words} (*.{suffix})": suffix for suffix, words in kinds.items()}
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(Path(str(folder)) / stem), ";;".join(filters))
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower().removeprefix(".") not in kinds:
        path = Path(f"{name}.{filters.get(chosen, next(iter(kinds)))}")
        # The file dialog has asked only about the name without its suffix.
        question = tr("{file} already exists. Replace it?", file=path.name)
        if os.path.lexists(path) and not ask(parent, question, tr("Replace")):
            return None
    settings().setValue(_FOLDER, str(path.parent))
    return path
