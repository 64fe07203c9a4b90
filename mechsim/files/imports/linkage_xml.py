"""The XML of a Linkage document, whose own reader is less strict than XML is."""

import io
import re
from xml.etree.ElementTree import Element, ParseError
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from mechsim.core.errors import FileError, LimitError
from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.files.imports.draft import number

_DEEPEST = 20
_MOST_ELEMENTS = 300_000
# A name ends at the quote before the next attribute or the end of the tag.
_NAME = re.compile(r'(?<=\sname=")[^\n]{0,200}?(?="\s*+(?:\w++="|/?>))')
_BARE_AMPERSAND = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#\d++|#x[\da-fA-F]++);)")
_NO_SPACE_AFTER = re.compile(r'(="[^"<]*+")(?=\w)')


def parse(text: str) -> Element:
    """The root element. Unescaped names and attributes with no space between them are mended."""
    try:
        try:
            root = _tree(text.lstrip())
        except ParseError:
            root = _tree(_NO_SPACE_AFTER.sub(r"\1 ", _NAME.sub(_escaped, text.lstrip())))
    except ParseError as error:
        line, _ = error.position
        line += text[: len(text) - len(text.lstrip())].count("\n")
        message = tr("The XML is damaged in line {line}: {cause}.", line=line, cause=ErrorString(error.code))
        raise FileError(message) from None
    except DefusedXmlException:
        raise FileError(tr("The XML declares a document type or entities, which no Linkage file does.")) from None
    if root.tag != "linkage2":
        raise FileError(tr("This is not a Linkage document: it starts with “{name}”.", name=shorten(root.tag)))
    return root


def flag(element: Element, key: str) -> bool:
    """Whether the attribute `key` is true."""
    return element.get(key, "").strip().lower() == "true"


def value(element: Element, key: str, default: str = "0") -> float:
    """The number in the attribute `key`."""
    return number(element.get(key, default), f'<{element.tag} id="{shorten(identifier(element))}">, {key}')


def identifier(element: Element) -> str:
    """The id of an element, or the one that it refers to."""
    return element.get("id", "").strip()


def _escaped(name: re.Match[str]) -> str:
    return _BARE_AMPERSAND.sub("&amp;", name[0]).replace("<", "&lt;").replace('"', "&quot;")


def _tree(text: str) -> Element:
    depth = count = 0
    for event, element in iterparse(io.StringIO(text), ("start", "end"), forbid_dtd=True):
        depth += 1 if event == "start" else -1
        count += event == "start"
        if depth > _DEEPEST:
            raise LimitError(tr("The file is nested more than {limit} levels deep.", limit=_DEEPEST))
        if count > _MOST_ELEMENTS:
            raise LimitError(tr("The file has more than {limit} elements.", limit=_MOST_ELEMENTS))
        last = element
    return last
