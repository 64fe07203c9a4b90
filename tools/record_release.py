"""Records what this version answers, so that `tests/release` holds every later version to it.

Run it once for each release, after the version is raised. The record carries its own mechanism files.
With a command line and a reason as arguments, it notes that command's present answer as a correction.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import lzma
import math
import os
import sys
import tempfile
from collections.abc import Iterator, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np

import mechsim
from mechsim.cli import main
from mechsim.sizing.catalogue import SHEETS

ROOT = Path(__file__).resolve().parent.parent
CORRECTIONS = ROOT / "tests" / "release" / "corrections.json"
COMMANDS = ("structure --full", "solve --steps 5", "dynamics --steps 5", "forces --steps 5", "flywheel")
# Each call of docs/python.md with the attributes that are listed there. A star stands for every item.
CALLS = {
    "decompose(mechanism)": "moving_links lower_pairs higher_pairs mobility actual_mobility redundant_constraints "
    "assur_class formula passive_links problem groups.*.links groups.*.assur_class groups.*.order groups.*.kind",
    "solve(mechanism, steps=3)": "at reachable points.*.position points.*.velocity points.*.acceleration links.*.angle "
    "links.*.omega links.*.epsilon sliders.*.travel sliders.*.velocity sliders.*.acceleration sliders.*.coriolis "
    "sliders.*.direction",
    "forces(mechanism, steps=3)": "at effort.* undetermined self_locking shaking_force shaking_moment "
    "reactions.*.*.force reactions.*.*.moment reactions.*.*.point",
    "forces(mechanism, at=[40], delta=0.1)": "effort.*",
    "reduced_model(mechanism, steps=3)": "at inertia inertia_derivative moment inertia_shares.*",
    "flywheel(mechanism, 0.1)": "inertia driving_moment delta delta_without",
    "true_motion(mechanism, 0.05, speed=3, flywheel=1)": "time.-1 coordinate.-1 speed.-1 acceleration.-1 ending",
    "balance(mechanism, 0.5)": "mechanism.name at.7 before.7 after.7 complete counterweights.*.link "
    "counterweights.*.hinge counterweights.*.mass counterweights.*.offset",
}


def plain(value: Any) -> Any:
    """`value` as JSON holds it, to 12 digits."""
    if isinstance(value, np.ndarray | np.generic):
        return plain(value.tolist())
    if dataclasses.is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return float(f"{value:.12g}") if math.isfinite(value) else None
    return value


def read(value: Any, path: list[str]) -> Any:
    """What lies at `path` in `value`."""
    if not path:
        return plain(value)
    step, rest = path[0], path[1:]
    if step != "*":
        return read(value[int(step)] if step.lstrip("-").isdigit() else getattr(value, step), rest)
    items = value.items() if isinstance(value, Mapping) else enumerate(value)
    return {str(key): read(item, rest) for key, item in items}


def ask_command(line: str) -> dict[str, Any]:
    """The exit status and the JSON of a command."""
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()):
        status = main([*line.split(), "--json", "--lang", "en"])
    return {"status": status, "json": plain(json.loads(out.getvalue() or "null"))}


def ask_python(file: str, call: str, paths: list[str]) -> dict[str, Any]:
    """The attributes of a call's result, or which of the public errors it raises."""
    try:
        result = eval(f"mechsim.{call}", {"mechsim": mechsim, "mechanism": mechsim.load(file), "file": file})
    except mechsim.MechsimError as error:
        return {"raises": "InputError" if isinstance(error, mechsim.InputError) else "MechanismError"}
    return {path: read(result, path.split(".")) for path in paths}


def parameters(name: str) -> list[list[str]]:
    """The name and the kind of each parameter of a public function or class."""
    return [[each.name, each.kind.name] for each in inspect.signature(getattr(mechsim, name)).parameters.values()]


def _command_lines(files: list[str]) -> Iterator[str]:
    yield from (f"{command} {file}" for file in files for command in COMMANDS)
    yield from (f"sheet {sheet} --example" for sheet in SHEETS)
    yield from ("sheet compressor.toml --driver motor --hinge A", "sheet shaper.toml --driver motor")


def record() -> dict[str, Any]:
    """The files, and all the answers about them."""
    sources = [*sorted((ROOT / "resources" / "examples").glob("*.toml")), ROOT / "tests" / "files" / "every-key.toml"]
    files = {path.name: path.read_text(encoding="utf-8") for path in sources}
    calls = CALLS | {"load(file)": " ".join(field.name for field in dataclasses.fields(mechsim.Mechanism))}
    with _in_folder_of(files):
        return {
            "files": files,
            "parameters": {name: parameters(name) for name in mechsim.__all__ if name not in ("Motion", "Structure")},
            "commands": {line: ask_command(line) for line in _command_lines(list(files))},
            "python": {file: {call: ask_python(file, call, calls[call].split()) for call in calls} for file in files},
        }


def leaves(tree: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], Any]]:
    """Each plain value in `tree` with its path, and the length of each list."""
    if isinstance(tree, dict | list):
        if isinstance(tree, list):
            yield (*path, "length"), len(tree)
        for key, item in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(item, (*path, key))
    else:
        yield path, tree


def correct(line: str, reason: str) -> None:
    """Note the values of a command that differ from the latest release's as corrections, made for that `reason`."""
    released = json.loads(lzma.decompress(max(CORRECTIONS.parent.glob("*.json.xz")).read_bytes()))
    with _in_folder_of(released["files"]):
        old, new = dict(leaves(released["commands"][line])), dict(leaves(ask_command(line)))
    values = {"/".join(map(str, path)): new[path] for path, value in old.items() if _differ(value, new[path])}
    known = json.loads(CORRECTIONS.read_text(encoding="utf-8")) | {line: {"reason": reason, "values": values}}
    CORRECTIONS.write_text(json.dumps(known, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def _differ(old: object, new: Any) -> bool:
    return not math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-9) if isinstance(old, float) else old != new


@contextlib.contextmanager
def _in_folder_of(files: Mapping[str, str]) -> Iterator[None]:
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        os.environ["MECHSIM_HOME"] = folder
        for name, text in files.items():
            Path(name).write_text(text, encoding="utf-8")
        yield


if __name__ == "__main__":
    if sys.argv[1:]:
        correct(*sys.argv[1:])
    else:
        target = CORRECTIONS.with_name(f"{metadata.version('mechsim')}.json.xz")
        target.write_bytes(lzma.compress(json.dumps(record()).encode()))
        print(target)
