"""What a Linkage document holds besides its mechanism."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from mechsim.core.spelling import shorten
from mechsim.core.translation import listing, tr
from mechsim.files.imports.linkage_xml import identifier, value

LINK_TAGS = ("Link", "element")

# The layers are bits, and those below this one are for drawings and measurements.
_FIRST_MECHANISM_LAYER = 16
_STYLES = {"color", "usercolor", "linesize", "solid", "drawcircle"}
_EDITOR_STATE = {"selected", "locked", "layer", "measurementelement"}
_SHARED = {"id", "name", "startoffset", "alwaysmanual"} | _STYLES | _EDITOR_STATE
_CONNECTOR = _SHARED | {"x", "y", "anchor", "input", "rpm", "limitangle", "slider", "slideradius", "draw"}
_LINK = _SHARED | {"actuator", "throw", "cpm", "gear", "fasten", "fastenlink", "fastenconnector"}
_CHILDREN = {"connector", "slidelimit", "fastenconnector", "fastenlink"}
_TOP = {"program", "connector", "ratios", "selected", "background", *LINK_TAGS}


def is_decoration(element: Element) -> bool:
    """Whether a connector or a link is only drawn."""
    return 0 < value(element, "layer") < _FIRST_MECHANISM_LAYER


def losses(root: Element) -> Iterator[str]:
    """A sentence for each kind of thing that is not read. Later versions of Linkage have more than is known here."""
    parts = [element for element in root if element.tag in ("connector", *LINK_TAGS)]
    working = [element for element in parts if not is_decoration(element)]
    if count := len(parts) - len(working):
        yield tr("The drawing layer is left out. Its points, lines and measurements number {count}.", count=count)
    if any(element.attrib.keys() & _STYLES for element in working):
        yield tr("Colors and line styles are left out.")
    if any(len(each) or (each.text or "").strip() or each.get("data") for each in root.findall("background")):
        yield tr("The background picture is left out.")
    for tag in dict.fromkeys(element.tag for element in root if element.tag not in _TOP):
        yield tr("mechsim does not know “{name}”, and leaves it out.", name=shorten(tag))
    owners: dict[str, list[str]] = {}
    for element in working:
        for name in _unknown_in(element):
            owners.setdefault(name, []).append(f"{element.tag} {shorten(element.get('name') or identifier(element))}")
    for name, parts_with_it in owners.items():
        yield tr(
            "mechsim does not know “{name}” of {parts}, and leaves it out. The motion may differ.",
            name=shorten(name),
            parts=listing(parts_with_it),
        )


def _unknown_in(element: Element) -> list[str]:
    known = _CONNECTOR if element.tag == "connector" else _LINK
    keys = [key for key, text in element.items() if key not in known and text.strip("0.") not in ("", "false")]
    return list(dict.fromkeys(keys + [child.tag for child in element if child.tag not in _CHILDREN]))
