import ast
import io
from string import Formatter

import pytest
from babel.messages import mofile

from mechsim.core import translation
from tools import translations

RUSSIAN = {message.id: message.string for message in translations.read() if message.id}
# Calls whose first argument is shown to the user as it is.
SHOWN = {"setText", "setToolTip", "setWindowTitle", "setPlaceholderText", "addRow", "addMenu", "addAction"}
SHOWN |= {"QLabel", "QPushButton", "QCheckBox", "QAction", "Heading", "Paragraph", "Table", "warn", "print"}


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated_and_no_translation_is_left_over():
    assert translations.marked_texts() == set(RUSSIAN)
    assert [text for text, russian in RUSSIAN.items() if not (russian and all(russian))] == []


def test_the_compiled_catalogue_is_up_to_date():
    loaded = mofile.read_mo(io.BytesIO(translations.COMPILED.read_bytes()))
    forms = {key(message.id): key(message.string) for message in loaded if message.id}
    assert forms == RUSSIAN


def key(text):
    return text if isinstance(text, str) else tuple(text)


def test_translations_keep_their_fields():
    for text, russian in RUSSIAN.items():
        if isinstance(text, str):
            assert fields(text) == fields(russian), text
        else:
            assert [fields(form) for form in russian] == [fields(text[1])] * 3, text


@pytest.mark.parametrize(
    ("code", "count", "text"),
    [
        ("en", 1, "One driver is missing."),
        ("en", 2, "2 drivers are missing."),
        ("ru", 2, "Не хватает 2 приводов."),
        ("ru", 21, "Не хватает 21 привода."),
    ],
)
def test_a_count_takes_its_own_form(code, count, text):
    translation.set_language(code)
    assert translation.plural("One driver is missing.", "{count} drivers are missing.", count) == text


def test_no_text_stays_no_text():
    translation.set_language("ru")
    assert translation.tr("") == ""


def test_no_words_are_shown_without_being_marked_for_translation():
    bare = []
    for path in (translations.ROOT / "mechsim").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name), args=[ast.Constant(str(text)), *_]):
                    if name in SHOWN and sum(letter.isascii() and letter.isalpha() for letter in text) > 3:
                        bare.append((path.name, text))
    assert bare == []


@pytest.mark.parametrize(("setting", "code"), [("ru_RU.UTF-8", "ru"), ("de_DE", "en"), ("C", "en")])
def test_the_language_follows_the_system(monkeypatch, setting, code):
    monkeypatch.setenv("LANGUAGE", setting)
    assert translation.system_language() == code


def test_commands_speak_russian_on_request(run):
    assert "Ход ведущего звена" in run("solve", "shaper", "--lang", "ru").out
