"""Translation of the text that users read, by gettext. The English text is the key."""

import gettext
import locale
import os
from collections.abc import Iterable
from functools import cache

from mechsim.core.paths import RESOURCES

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
def _catalogue(code: str) -> gettext.NullTranslations:
    if code == "en":
        return gettext.NullTranslations()
    with (RESOURCES / "translations" / f"{code}.mo").open("rb") as file:
        return gettext.GNUTranslations(file)


def tr(text: str, /, **values: object) -> str:
    """`text` in the language in use, with its ``{fields}`` filled from `values`."""
    # To gettext, the empty text is the key of the catalogue's header.
    if text and _language != "en":
        text = _catalogue(_language).gettext(text)
    return text.format(**values) if values else text


def plural(one: str, many: str, count: int, /, **values: object) -> str:
    """As `tr`, in the form that goes with `count`, which also fills the field ``{count}``."""
    return _catalogue(_language).ngettext(one, many, count).format(count=count, **values)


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
