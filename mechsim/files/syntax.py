"""Parsing TOML as people type it, and saying in plain words what is wrong with a line."""

import re
import tomllib
from typing import Any

from mechsim.core.errors import FileError, LimitError
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.files.decoding import check_size, plain_lines
from mechsim.files.layout import STRING
from mechsim.model.checks import check_count

_DEEPEST = 20
# Counted by commas and equals signs: what a parser takes a second or so to get through.
_MOST_VALUES = 300_000
_QUOTED_OR_COMMENT = re.compile(rf"{STRING}|#.*")
_LONG_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+){{{_DEEPEST}}}""")
_LINK_HEADER = re.compile(r"^[ \t]*+\[links\.([\w-]+|\"[^\"\n]*\")\]", re.MULTILINE | re.IGNORECASE)
_POINTS_TABLE = re.compile(r"^\[points\].*\n((?:(?![ \t]*+\[).+\n|\n)*+)", re.MULTILINE)
# Outside quotes and comments these have one possible meaning, although TOML has no place for them.
_LOOSE = re.compile(rf"{STRING}|#.*|(?P<word>[\w-]++)(?P<key>(?=\s*[.=]|\]))?|(?P<sign>[^\x00-\x7f])")
_SIGNS = {"−": "-", "–": "-", "\ufeff": "", "\u200b": ""}
# Faults, by their look in a line whose strings are emptied. The first match wins.
_FAULTS = (
    (r"^(<{7}|={7}|>{7})", phrase("This is the mark of a merge conflict. Keep one of the two versions.")),
    (r"^\s*```", phrase("Remove the lines of backticks that were copied with the text.")),
    (r"[“”„«»‘’]", phrase('Use straight quotes ("), not typographic ones.')),
    (r"^[^=]*\w['′*+/(]", phrase('Put a name with spaces or signs in quotes: "my link".')),
    (r"(?<![\"'])[\"'](?![\"'])", phrase("A quote is not closed.")),
    (r"^\s*(//|;|%|--)|\s//", phrase("A comment starts with #.")),
    (r"=[^\[]*\d,\d|\d,0\d|\d,\d+\s*;", phrase("A decimal comma splits a number in two: write 0.12, not 0,12.")),
    (r"^\s*\[[^\]=,]*$", phrase("The closing bracket is missing.")),
    (r"^\s*\[[^=,]*\w\s+\w|^[^=]*\w\s+\w[^=]*=", phrase('Put a name with spaces or signs in quotes: "my link".')),
    (r"^\s*[^\s=\[\],][^=\[\],]*$|^[^=]*:", phrase("A line has the form key = value.")),
    (r"=\s*$", phrase("The value is missing.")),
    (r"=.*[(;]|=[^\[{]*,", phrase("A list has square brackets and commas: [0.1, 0.2].")),
    (r"[=\[,]\s*[-+]?(\.\d|0\d|\d+\.(?!\d))", phrase("Write numbers as 0.5 and 5, not as .5, 5. or 05.")),
    (r"[=\[,][-+ ]*[\d.]++ *(?![eE][-+]?\d)([^\W\d]|[°*/])", phrase("Write a plain number, with no unit or formula.")),
    (r"=\s*(?!true|false)[^\W\d]|=\s*\[(.*,)?\s*[^\W\d]", phrase('Put text and names in quotes: "crank".')),
    (r"=.*[\d\"']\s+[-\d\"']", phrase("Put commas between the items of a list, and no spaces inside a number.")),
)


class SyntaxFault(FileError):
    """The text is not TOML. `line` counts from 1, and is None if no one line is to blame."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def parse(text: str) -> tuple[dict[str, Any], str]:
    """The data in `text`, and the text as valid TOML with plain line feeds and the same lines."""
    check_size(len(text))
    text = plain_lines(text)
    _guard(text)
    try:
        try:
            return tomllib.loads(text), text
        except tomllib.TOMLDecodeError:
            if not re.search(r"(?im)^[^\w\n]*+(format|points|links)\b", text):
                raise _foreign() from None
            if (mended := _LOOSE.sub(_mend, text)) == text:
                raise
            _guard(mended)
            return tomllib.loads(mended), mended
    except tomllib.TOMLDecodeError as error:
        raise _explain(text, str(error)) from None
    except RecursionError:
        raise SyntaxFault(tr("This is not a mechanism file: its lists or tables are nested too deeply.")) from None
    except ValueError:
        raise SyntaxFault(tr("This is not a mechanism file: it has a number of thousands of digits.")) from None


def _guard(text: str) -> None:
    """Refuse at once what would take long to parse and then be refused anyway."""
    if not text.strip():
        raise SyntaxFault(tr("The file is empty."))
    if re.match(r"\s*(<[?!\w]|\{|%PDF|\[\s*[{\d]|0\s+SECTION)", text):
        raise _foreign()
    check_count("links", len(set(_LINK_HEADER.findall(text))))
    if points := _POINTS_TABLE.search(text):
        check_count("points", len(re.findall(r"(?m)^[^#=\n]*+=", points[1])))
    if text.count("=") + text.count(",") > _MOST_VALUES:
        raise LimitError(tr("The file has more than {limit} values.", limit=_MOST_VALUES))
    # The parser's time and memory grow with the square of the number of dots in a key.
    if _LONG_KEY.search(text) and _LONG_KEY.search(_without_text(text)):
        raise SyntaxFault(tr("This is not a mechanism file: its lists or tables are nested too deeply."))


def _foreign() -> SyntaxFault:
    return SyntaxFault(tr("This is not a mechanism file: those are TOML text that starts with format = 1."))


def _without_text(text: str) -> str:
    """`text` with its closed strings emptied and its comments removed."""

    def emptied(found: re.Match[str]) -> str:
        mark, rest = found[0][0], found[0][1:]
        return "" if mark == "#" else '""' if rest.endswith(mark) else mark

    return _QUOTED_OR_COMMENT.sub(emptied, text)


def _mend(found: re.Match[str]) -> str:
    if word := found["word"]:
        if found["key"] is not None and not word.isascii() and re.search(r"[^\W\d]", word):
            return f'"{word}"'
        is_value = found.string[max(found.start() - 20, 0) : found.start()].rstrip(" \t").endswith("=")
        return word.lower() if is_value and word.lower() in ("true", "false") and found["key"] is None else word
    if sign := found["sign"]:
        return " " if sign.isspace() else _SIGNS.get(sign, sign)
    return found[0]


def _explain(text: str, complaint: str) -> SyntaxFault:
    """The fault behind the parser's `complaint`, which is in English and in the terms of its grammar."""
    lines = text.rstrip().split("\n")
    where = re.search(r"at line (\d+)", complaint)
    number = min(int(where[1]), len(lines)) if where else len(lines)
    if complaint.startswith("Unclosed array") and (opened := _unclosed(lines, number)):
        number, cause = opened, tr("The closing bracket is missing.")
    else:
        cause = _cause(_without_text(lines[number - 1][:1000]), complaint)
    shown = shorten(lines[number - 1].strip())
    return SyntaxFault(tr("Cannot read “{text}”. {cause}", text=shown, cause=cause), number)


def _unclosed(lines: list[str], number: int) -> int | None:
    """The line of the list that is still open where the next statement starts or the file ends."""
    line = _without_text(lines[number - 1])
    if number < len(lines) and ("," in line and "=" not in line):
        return None
    for index in range(number, max(number - 1000, 0), -1):
        line = _without_text(lines[index - 1][:1000])
        if "=" in line and line.count("[") > line.count("]"):
            rest = _without_text("\n".join(lines[index - 1 : number]))
            return index if rest.count("[") > rest.count("]") else None
    return None


def _cause(line: str, complaint: str) -> str:
    if re.search("twice|overwrite|Duplicate|Cannot (mutate|redefine)", complaint):
        return tr("This name or key is already defined above. Rename or remove one of the two.")
    if re.search("Unescaped|hex value|Escaped char", complaint):
        return tr("In double quotes a backslash starts a special character. Write / or use single quotes.")
    if complaint.startswith("Unterminated"):
        return tr("A quote is not closed.")
    for pattern, cause in _FAULTS:
        if re.search(pattern, line):
            return tr(cause)
    return tr("Check its quotes, brackets and commas, and put a name with signs in quotes.")
