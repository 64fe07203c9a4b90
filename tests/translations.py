"""Keeps the translation catalogues in step with the source.

    python -m tests.translations mechsim/gui              list what is untranslated in that folder
    python -m tests.translations mechsim/gui new.json     also take {"English": "русский"} from a file

Each source folder has one Qt Linguist file. A text that several folders use is kept in one of them.
"""

import ast
import json
import sys
import tomllib
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parent.parent
CATALOGUES = ROOT / "resources" / "translations" / "ru"


def texts_in(folder):
    """The texts marked for translation in the files of one folder, not counting those below it."""
    found = []
    for path in sorted(folder.glob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id="tr" | "phrase"), args=[ast.Constant(value=str(text)), *_]):
                    found.append(text)
    if folder.name == "examples":
        for path in sorted(folder.glob("*.toml")):
            example = tomllib.loads(path.read_text(encoding="utf-8"))
            found += [example["name"], example["description"]]
    return list(dict.fromkeys(found))


def all_texts():
    folders = {path.parent for path in (ROOT / "mechsim").rglob("*.py")} | {ROOT / "resources" / "examples"}
    return {text for folder in folders for text in texts_in(folder)}


def read(path):
    if not path.exists():
        return {}
    return {m.findtext("source"): m.findtext("translation") for m in ElementTree.parse(path).iter("message")}


def write(path, translations):
    root = ElementTree.Element("TS", version="2.1", language="ru_RU", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = path.stem
    for source, translation in sorted(translations.items()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if translation else {"type": "unfinished"}).text = translation
    ElementTree.indent(root)
    text = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n' + ElementTree.tostring(root, "unicode") + "\n"
    path.write_text(text, encoding="utf-8")


def update(folder, new):
    """Rewrite the catalogue of `folder`, and return what it still lacks."""
    path = CATALOGUES / (".".join(folder.relative_to(ROOT).parts[1:] or ["common"]) + ".ts")
    elsewhere = {k for other in CATALOGUES.glob("*.ts") if other != path for k, v in read(other).items() if v}
    used = all_texts()
    own = dict.fromkeys(texts_in(folder), "") | {k: v for k, v in read(path).items() if v and k in used}
    own = {source: new.get(source, text) for source, text in own.items() if source not in elsewhere}
    write(path, own)
    return [source for source, text in own.items() if not text]


if __name__ == "__main__":
    given = json.loads(Path(sys.argv[2]).read_text(encoding="utf-8")) if len(sys.argv) > 2 else {}
    print(json.dumps(update(Path(sys.argv[1]).resolve(), given), ensure_ascii=False, indent=0))
