"""Pyslvs' ``.pyslvs`` project, in YAML."""

from typing import Any

import yaml

from mechsim.core import limits
from mechsim.core.errors import FileError, LimitError
from mechsim.core.spelling import shorten
from mechsim.core.translation import phrase, tr
from mechsim.files.imports import expression
from mechsim.files.imports.draft import Draft, Reading, number
from mechsim.files.imports.joints import KINDS, Input, Joint, add_joints
from mechsim.model.checks import check_count

# This loader makes only text, lists and mappings, whatever the tags say. The one in C is quicker, where there is one.
_LOADER: type[yaml.BaseLoader] = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 20
_MOST_VALUES = 1_000_000

_READ = ("mechanism", "input", "pyslvs_ver", "file_type")
_LEFT_OUT = {
    "links": phrase("Colors are left out."),
    "storage": phrase("The stored mechanisms are left out. Paste the M[...] expression of one to open it."),
    "path": phrase("Recorded paths are left out."),
    "slider_path": phrase("Recorded paths are left out."),
    "collection": phrase("The data of synthesis are left out."),
    "triangle": phrase("The data of synthesis are left out."),
    "algorithm": phrase("The data of synthesis are left out."),
}


def read(text: str, name: str = "") -> Reading:
    """The mechanism that is on the canvas of a project."""
    project = _parse(text)
    if not isinstance(project, dict) or not project.keys() & set(_READ):
        raise FileError(tr("This is not a Pyslvs project: it has no “mechanism”."))
    draft = Draft(name)
    add_joints(draft, _joints(project.get("mechanism") or []), _inputs(project.get("input") or []))
    for key, value in project.items():
        if key in _READ or not value:
            continue
        if key in _LEFT_OUT:
            draft.losses.append(tr(_LEFT_OUT[key]))
        elif key != "background":
            draft.losses.append(tr("mechsim does not know “{name}”, and leaves it out.", name=shorten(key)))
        elif not isinstance(value, dict) or value.get("background"):
            draft.losses.append(tr("The background picture is left out."))
    return draft.finish()


def _parse(text: str) -> object:
    try:
        _check_size(text)
        return yaml.load(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise FileError(tr("The YAML is damaged in line {line}: {cause}.", line=line, cause=error.problem)) from None
    except (yaml.YAMLError, ValueError):
        raise FileError(tr("This is not a text file. Check that it is the file you meant.")) from None


def _check_size(text: str) -> None:
    """Measure the document as it would be with its aliases written out, before any of it is built."""
    size = 0
    sizes: dict[str | None, int] = {}
    opened: list[tuple[str | None, int]] = []
    for count, event in enumerate(yaml.parse(text, _LOADER)):
        if isinstance(event, yaml.ScalarEvent):
            sizes[event.anchor] = 1 + len(event.value)
            size += sizes[event.anchor]
        elif isinstance(event, yaml.AliasEvent):
            size += sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, size))
            size += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = size - start
        if len(opened) > _DEEPEST:
            raise LimitError(tr("The file is nested more than {limit} levels deep.", limit=_DEEPEST))
        if count > _MOST_VALUES or size > limits.FILE_BYTES:
            raise LimitError(tr("The file has too many values, counting those that its aliases repeat."))


def _joints(mechanism: object) -> list[Joint]:
    if isinstance(mechanism, str):
        return expression.parse(mechanism)
    if not isinstance(mechanism, list) or not all(isinstance(entry, dict) for entry in mechanism):
        raise FileError(tr("“mechanism” must be an M[...] expression or a list of joints."))
    check_count("points", len(mechanism))
    return [_listed_joint(entry, f"mechanism, P{index}") for index, entry in enumerate(mechanism)]


def _listed_joint(entry: dict[str, Any], where: str) -> Joint:
    """A joint as Pyslvs wrote it before version 19.09."""
    kind, links = number(entry.get("type", "0"), f"{where}, type"), entry.get("links", [])
    if isinstance(links, str):
        links = links.split(",")
    if kind not in range(len(KINDS)) or not all(isinstance(link, str) for link in links):
        raise FileError(f"{where}: " + tr("A joint needs a type of 0, 1 or 2, and the names of its links."))
    x, y = (number(entry.get(key, ""), f"{where}, {key}") for key in "xy")
    angle = number(entry.get("angle", "0"), f"{where}, angle")
    names = tuple(link.strip() for link in links if link.strip())
    return Joint(KINDS[int(kind)], complex(x, y), names, angle, "color" in entry)


def _inputs(entries: Any) -> list[Input]:
    inputs = []
    for entry in entries:
        pair = [entry.get("base"), entry.get("drive")] if isinstance(entry, dict) else entry
        if not isinstance(pair, list) or len(pair) != 2 or not all(_is_index(index) for index in pair):
            raise FileError(tr("Each “input” must be two numbers of joints, not “{value}”.", value=shorten(entry)))
        inputs.append(Input(*map(int, pair)))
    return inputs


def _is_index(text: object) -> bool:
    return isinstance(text, str) and text.isdecimal() and len(text) < 10
