import ast
from string import Formatter

import pytest

from mechsim import i18n
from tests import translations

RUSSIAN = i18n.catalogue("ru")
# Calls whose first argument is shown to the user as it is.
SHOWN = {"setText", "setToolTip", "setWindowTitle", "setPlaceholderText", "addRow", "addMenu", "addAction"}
SHOWN |= {"QLabel", "QPushButton", "QCheckBox", "QAction", "Heading", "Paragraph", "Table", "warn", "print"}


def fields(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated():
    assert sorted(translations.all_texts() - set(RUSSIAN)) == []


def test_no_translation_is_left_over():
    assert sorted(set(RUSSIAN) - translations.all_texts()) == []


def test_translations_keep_their_fields():
    assert [text for text, russian in RUSSIAN.items() if fields(text) != fields(russian)] == []


def test_a_text_has_one_translation():
    catalogues = [translations.read(path) for path in translations.CATALOGUES.glob("*.ts")]
    assert sum(map(len, catalogues)) == len(RUSSIAN)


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
    assert i18n.system_language() == code


def test_commands_speak_russian_on_request(run):
    assert "Ход ведущего звена" in run("solve", "shaper", "--lang", "ru").out
