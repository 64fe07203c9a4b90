"""The reference cases: mechanisms, with values from an independent solver."""

import json
import math
from pathlib import Path

import numpy as np

import mechsim

FOLDER = Path(__file__).parent / "cases"
NAMES = sorted(path.stem for path in FOLDER.glob("*.toml"))
_SAME_KIND = {"y": "x", "vy": "vx", "ay": "ax", "fy": "fx", "moment": "fx"}


def path(name):
    return FOLDER / f"{name}.toml"


def mechanism(name):
    return mechsim.load(path(name))


def values(name):
    return json.loads((FOLDER / f"{name}.json").read_text(encoding="utf-8"))


def having(part):
    return [name for name in NAMES if part in values(name)]


def coordinates(name):
    """Those of the first driver, or the times of a motion in phases."""
    case = values(name)
    return case["time"] if "time" in case else case["at"]


def at_option(name):
    return ("--time=" if "time" in values(name) else "--at=") + ",".join(map(str, coordinates(name)))


def _series(tree, keys=()):
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _series(value, (*keys, key))
        else:
            yield (*keys, key), np.array(value)


def assert_matches(name, part, got):
    """Each list agrees to 1e-8, or the case's tolerance, of the largest value of its kind."""
    case = values(name)
    scale = {}
    for keys, wanted in _series(case[part]):
        kind = _SAME_KIND.get(keys[-1], keys[-1])
        scale[kind] = max(scale.get(kind, 1e-3), abs(wanted).max())
    scale["angle"] = math.pi
    scale["epsilon"] = max(scale.get("epsilon", 0), scale.get("omega", 0) ** 2)
    for keys, wanted in _series(case[part]):
        found = got
        for key in keys:
            found = found[key]
        error = np.array(found, float) - wanted
        if keys[-1] == "angle":
            error = np.angle(np.exp(1j * error))
        assert abs(error).max() <= case.get("tolerance", 1e-8) * scale[_SAME_KIND.get(keys[-1], keys[-1])], keys
