"""From the bytes of a file to its text, whichever program saved it."""

import codecs
import os
import re
from pathlib import Path

from mechsim.core import limits
from mechsim.core.errors import FileError, LimitError
from mechsim.core.translation import phrase, tr
from mechsim.files.atomic import cause_of

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_SAMPLE = 100_000
# The older pages are rare, and one short word may look as good in them, so they have to win by this much.
_CYRILLIC_PAGES = {"cp1251": 0.0, "koi8-r": 0.25, "cp866": 0.25}
_COMMON_RUSSIAN = "оеаинтсрвлкмдпу"


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file. Of one that is too large, no more than the limit is read."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError as error:
        raise FileError(tr("There is no such file.")) from error
    except (OSError, ValueError) as error:
        raise FileError(cause_of(error)) from error
    check_size(len(data))
    return data


def check_size(size: int) -> None:
    """Raise a `LimitError` if a file of `size` bytes is too large."""
    if size > limits.FILE_BYTES:
        raise LimitError(tr("The file is larger than the limit of {limit:g} MB.", limit=limits.FILE_BYTES / 1e6))


def decode(data: bytes, *, exact: bool = True) -> str:
    """The text in `data`: Unicode with or without a byte-order mark, or a Cyrillic or Western code page.

    Raises `FileError` for what is not text and, if the letters must be `exact`, for a code page in doubt.
    """
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None) or _wide_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        _check_text(data.decode(marked or "latin-1", "replace"))
        if marked or _is_mostly_utf8(data):
            line = data[: error.start].decode(marked or "utf-8", "replace").count("\n") + 1
            raise FileError(tr("The text is damaged in line {line}. Retype it and save as UTF-8.", line=line)) from None
        return _decode_legacy(data, exact)
    _check_text(text)
    return text


def plain_lines(text: str) -> str:
    """`text` with line feeds for line ends, and without a byte-order mark or an end-of-file mark."""
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 with no mark shows by the zero byte beside each digit, space and Latin letter."""
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    """Text in a code page hardly ever forms the sequences of UTF-8 by chance."""
    text = data.decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * text.count("\ufffd")


def _check_text(text: str) -> None:
    sample = text.rstrip("\0\x1a")[:_SAMPLE]
    if "\0" in sample or len(re.findall(r"[\x01-\x08\x0e-\x19]", sample)) > 2:
        raise FileError(tr("This is not a text file. Check that it is the file you meant."))


def _decode_legacy(data: bytes, exact: bool) -> str:
    """Tell the code pages apart by the words: Russian ones have no Latin letters, Western ones mostly do.

    A statistical detector would name some code page even from one letter, where this has to own its doubt.
    """
    sample = b"\n".join(line for line in data.splitlines() if not line.isascii())[:_SAMPLE]
    words = {word for word in re.findall(rb"[A-Za-z\xc0-\xff]+", sample) if not word.isascii()}
    latin = {word: len(re.findall(rb"[A-Za-z]", word)) for word in words}
    western = sum(count >= max(2, len(word) / 2) for word, count in latin.items())
    russian = sum(len(word) > 1 and len(word) > 2 * count for word, count in latin.items())
    letters = sum(len(word) == 1 for word in words)
    if russian > western:
        shares = {page: _russian_share(sample.decode(page, "replace")) for page in _CYRILLIC_PAGES}
        page = max(shares, key=lambda page: shares[page] - _CYRILLIC_PAGES[page])
        certain = shares[page] > 0.35
    elif not western and letters > 2:
        page, certain = "cp1251", True
    else:
        page, certain = "cp1252", western > russian or not words
    # Text of two bytes to a letter, such as Chinese, reads as letters jumbled with signs.
    runs = b"".join(re.findall(rb"[\xa1-\xaa\xac-\xb6\xb8-\xba\xbc-\xff]{3,}", sample))
    jumbled = page != "cp866" and 4 * len(re.findall(rb"[\xa1-\xbf]", runs)) > max(len(runs), 4)
    if exact and (jumbled or not certain):
        _refuse_doubtful(data)
    return data.decode(page, "replace")


def _russian_share(text: str) -> float:
    """How much `text` is like Russian, from 0 to 1: common letters, in words that are in a usual letter case."""
    words = re.findall(r"[^\x00-\x7f«»]{2,}", text)
    score = 0.0
    for word in words:
        if re.fullmatch("[А-ЯЁІЇЄ]?[а-яёіїєґў]+|[А-ЯЁ]+", word):
            score += sum(1 if letter in _COMMON_RUSSIAN else 0.4 for letter in word.lower())
    return score / max(sum(map(len, words)), 1)


def _refuse_doubtful(data: bytes) -> None:
    """A letter in doubt does no harm in a comment, but it would in a name."""
    for number, line in enumerate(data.splitlines(), 1):
        if word := re.search(rb"\w{0,20}[\xc0-\xff][\w\xc0-\xff]{0,20}", line.partition(b"#")[0]):
            message = phrase(
                "The encoding is unclear: line {line} has “{cyrillic}” in Windows-1251 but “{western}” in "
                "Windows-1252. Save the file as UTF-8."
            )
            cyrillic, western = word[0].decode("cp1251"), word[0].decode("cp1252")
            raise FileError(tr(message, line=number, cyrillic=cyrillic, western=western))
