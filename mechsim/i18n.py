"""Translation of the text that users read.

The catalogues are Qt Linguist files, read here without Qt so that the numeric commands speak the same
language as the window. The English text is the key.
"""

import locale
import os
from collections.abc import Iterable
from functools import cache

from mechsim.paths import RESOURCES

LANGUAGES = {"en": "English", "ru": "Русский"}
_language = "en"


def language() -> str:
    """The code of the language in use."""
    return _language


def set_language(code: str) -> None:
    """Speak the language `code`, a key of `LANGUAGES`, from now on."""
    global _language
    _language = code


def system_language() -> str:
    """The user's own language if mechsim speaks it, and otherwise English."""
    settings = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    code = next(filter(None, settings), None) or locale.setlocale(locale.LC_CTYPE)
    return code[:2].lower() if code[:2].lower() in LANGUAGES else "en"


@cache
def catalogue(code: str) -> dict[str, str]:
    """Every finished translation into the language `code`."""
    from xml.etree import ElementTree

    return {
        message.findtext("source", ""): translation
        for path in sorted((RESOURCES / "translations" / code).glob("*.ts"))
        for message in ElementTree.parse(path).iter("message")
        if (translation := message.findtext("translation"))
    }


def tr(text: str, /, **values: object) -> str:
    """`text` in the language in use, with its ``{fields}`` filled from `values`."""
    if _language != "en":
        text = catalogue(_language).get(text, text)
    return text.format(**values) if values else text


def phrase(text: str) -> str:
    """Mark `text` for translation where it is declared; `tr` translates it where it is shown."""
    return text


def listing(words: Iterable[str], most: int = 8) -> str:
    """Words joined as in a sentence: "a, b and c"."""
    items = list(words)
    if len(items) > most:
        return tr("{items} and {count} more", items=", ".join(items[:most]), count=len(items) - most)
    if len(items) < 2:
        return "".join(items)
    return tr("{items} and {last}", items=", ".join(items[:-1]), last=items[-1])
