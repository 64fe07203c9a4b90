"""Choosing the window's language. Changing it makes each window anew, on the same document."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from mechsim.core import translation
from mechsim.gui.features import WINDOWS, new_window
from mechsim.gui.files.autosave import Autosave
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.settings import settings
from mechsim.gui.viewing import add_choice
from mechsim.gui.window import Window


def install(window: Window) -> None:
    """Add the choice of language to the View menu."""
    # The title is the same in every language, so that anyone can find the way back.
    add_choice(window, "Language / Язык", translation.LANGUAGES, translation.language(), _choose)


def remembered() -> str:
    """The language that the user last chose, or else the system's."""
    codes = (settings().value("language"), *(name[:2] for name in QLocale.system().uiLanguages()[:1]))
    return next((str(code) for code in codes if str(code) in translation.LANGUAGES), translation.system_language())


def use(code: str) -> None:
    """Speak `code` in windows made from now on, Qt's own dialogs included."""
    translation.set_language(code)
    translator = _translator()
    QCoreApplication.removeTranslator(translator)
    if code != "en" and translator.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(translator)


@cache
def _translator() -> QTranslator:
    return QTranslator()


def _choose(code: str) -> None:
    settings().setValue("language", code)
    if code == translation.language():
        return
    use(code)
    for old in list(WINDOWS):
        old.remember_layout()
        window = new_window()
        window.context.document.adopt(old.context.document)
        DocumentFiles.of(window).adopt(DocumentFiles.of(old))
        Autosave.of(window).write_now()
        if not old.context.playback.at_drawn_pose:
            window.context.playback.seek(old.context.playback.coordinate)
        window.context.playback.play(old.context.playback.playing)
        window.show()
        old.close_guards.clear()
        old.close()
