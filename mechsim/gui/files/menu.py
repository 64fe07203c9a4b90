"""The File menu, and files dropped on the window."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QPoint, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QMenu

from mechsim.core.translation import tr
from mechsim.files import examples
from mechsim.gui.commands import Command
from mechsim.gui.features import new_window
from mechsim.gui.files.autosave import Autosave
from mechsim.gui.files.documents import DocumentFiles, recent_files
from mechsim.gui.window import Attachment, Window


def install(window: Window) -> None:
    """Add the File commands, the autosave and the dropping of files."""
    files, add = DocumentFiles(window), window.add_command
    Autosave(window)
    _Drops(window)
    add(Command("new", tr("New drawing"), files.new, "file", 0, "file-outline", "Ctrl+N", toolbar=True))
    add(Command("new-window", tr("New window"), _another_window, "file", 0, "", "Ctrl+Shift+N"))
    add(Command("open", tr("Open…"), files.browse, "file", 0, "folder-open-outline", "Ctrl+O", toolbar=True))
    recent = window.add_submenu("file", 0, tr("Recent files"))
    recent.aboutToShow.connect(partial(_list_recent, recent, files))
    gallery = partial(_choose_example, files)
    add(Command("examples", tr("Examples…"), gallery, "file", 0, "view-grid-outline", "Ctrl+Shift+O", toolbar=True))
    add(Command("save", tr("Save"), files.save, "file", 1, "content-save-outline", "Ctrl+S", toolbar=True))
    add(Command("save-as", tr("Save as…"), files.save_as, "file", 1, "", "Ctrl+Shift+S"))
    add(Command("close", tr("Close the window"), window.close, "file", 9, "", "Ctrl+W"))
    add(Command("quit", tr("Quit"), QApplication.closeAllWindows, "file", 9, "", "Ctrl+Q"))


def _another_window() -> None:
    window = new_window()
    DocumentFiles.of(window).new()
    window.move(window.pos() + QPoint(32, 32))
    window.show()


def _choose_example(files: DocumentFiles) -> None:
    from mechsim.gui.gallery.dialog import choose_example

    if name := choose_example(files.window):
        files.open(examples.path(name))


def _list_recent(menu: QMenu, files: DocumentFiles) -> None:
    menu.clear()
    for path in recent_files():
        action = menu.addAction(f"{path.name}    {path.parent}".replace("&", "&&"))
        action.triggered.connect(lambda _=False, path=path: files.open(path))
    if menu.isEmpty():
        menu.addAction(tr("No files yet")).setEnabled(False)


class _Drops(Attachment):
    """Opens a file that is dropped on the window."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if files:
            event.acceptProposedAction()
            if event.type() == QEvent.Type.Drop:
                # Not at once: a question would keep the program that the file came from waiting.
                QTimer.singleShot(0, self, lambda: DocumentFiles.of(self.window).open(files[0]))
        return bool(files)
