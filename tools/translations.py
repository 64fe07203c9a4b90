"""Brings the Russian catalogue in step with the source, compiles it, and lists what it lacks.

Translate in resources/translations/ru.po and run this again. Or give it a JSON file of {"English": "русский"}, in
which a plural is keyed by its English singular and lists the Russian forms for 1, 2 and 5.
"""

import ast
import io
import json
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages import Catalog, extract, mofile, pofile

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "resources" / "translations" / "ru.po"
COMPILED = SOURCE.with_suffix(".mo")
KEYWORDS = {"tr": None, "phrase": None, "plural": (1, 2)}


def _in_python(file: Any, keywords: Any, *_: object, options: Any) -> Iterator[tuple[int, str, list[str], list[str]]]:
    """Babel's own extractor reads tokens, and before Python 3.12 it misses the calls within f-strings."""
    for node in ast.walk(ast.parse(file.read())):
        match node:
            case ast.Call(func=ast.Name(id=name), args=[ast.Constant(value=str()), *_]) if name in keywords:
                yield node.lineno, name, [each.value for each in node.args if isinstance(each, ast.Constant)], []


def _in_example(file: Any, *_: object, options: Any) -> Iterator[tuple[int, str, str, list[str]]]:
    example = tomllib.load(file)
    yield from ((1, "tr", example[key], []) for key in ("name", "description"))


def marked_texts() -> set[str | tuple[str, str]]:
    """Every text that is marked for translation; a plural as its two English forms."""
    files = [(_in_python, path) for path in (ROOT / "mechsim").rglob("*.py")]
    files += [(_in_example, path) for path in (ROOT / "resources" / "examples").glob("*.toml")]
    return {found[1] for method, path in files for found in extract.extract_from_file(method, path, KEYWORDS)}


def read() -> Catalog:
    """The catalogue as it is written."""
    with SOURCE.open("rb") as file:
        return pofile.read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    """`catalogue` in the form that gettext loads."""
    mofile.write_mo(buffer := io.BytesIO(), catalogue)
    return buffer.getvalue()


def update(new: dict[str, str | list[str]]) -> list[str | tuple[str, str]]:
    """Rewrite the catalogue with the `new` translations and none that is unused. Returns what it still lacks."""
    catalogue, texts = read(), marked_texts()
    known = {message.id: message.string for message in catalogue if message.id}
    for unused in known:
        catalogue.delete(unused)
    for text in texts:
        russian = new.get(text if isinstance(text, str) else text[0]) or known.get(text)
        catalogue.add(text, russian).flags.clear()
    with SOURCE.open("wb") as file:
        pofile.write_po(file, catalogue, width=0, sort_output=True)
    COMPILED.write_bytes(compiled(read()))
    return [message.id for message in read() if not any(message.string)]


if __name__ == "__main__":
    given = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")) if sys.argv[1:] else {}
    for text in update(given):
        print(json.dumps(text, ensure_ascii=False))
