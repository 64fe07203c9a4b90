"""Damaged files raise only our own errors, from loading through to solving."""

import random
import re
from collections import Counter
from contextlib import suppress

import numpy as np

import mechsim
from mechsim.core.errors import ModelError
from mechsim.files import dumps, loads
from tests import reference
from tests.files.samples import TEXT

SOURCES = [TEXT, *(reference.path(name).read_text(encoding="utf-8") for name in reference.NAMES)]
_NUMBER = r"(?<![\w\"])-?\d[\d.]*"
_NAME = r'"[^"\n]*"'
_NUMBERS = ["0", "-1", "1", "0.5", "180", "1e-14", "1e-7", "1e7", "1e15", "-1e15", "1e308", "5e-324", "nan", "inf"]
_JUNK = [*"[]{}\"'=,.#\\\n\0−Аé ", '"""', "[[", "true", "[]", "{}", '""', "2020-01-01", "[[1, 2]]", "{ a = 1 }"]


def mutated(text, chance):
    """`text` with one slip: another number or name, a line lost or moved, or a stray piece."""
    lines = text.splitlines(keepends=True)
    line = chance.randrange(len(lines))
    match chance.randrange(8):
        case 0 | 1 | 2:
            pattern, choices = _NUMBER, _NUMBERS + re.findall(_NUMBER, text)[:8]
        case 3:
            pattern, choices = _NAME, re.findall(_NAME, text)
        case 4:
            pattern, choices = chance.choice([r"(?<== ).*", r"[\s\S]", r"\w+"]), _JUNK
        case 5:
            return "".join(lines[:line] + lines[line + 1 :])
        case 6:
            lines.insert(chance.randrange(len(lines)), lines.pop(line))
            return "".join(lines)
        case _:
            pattern, choices = r"(?m)^\[.*\n(.+\n)*", [""]
    found = chance.choice(list(re.finditer(pattern, text)))
    return text[: found.start()] + chance.choice(choices) + text[found.end() :]


def damaged(seed):
    chance = random.Random(seed)
    text = chance.choice(SOURCES)
    for _ in range(chance.randint(1, 2)):
        text = mutated(text, chance)
    return text


def test_damaged_files_are_refused_or_save_unchanged():
    loaded = 0
    for seed in range(1500):
        with suppress(mechsim.InputError):
            mechanism = loads(text := damaged(seed))
            loaded += 1
            assert loads(dumps(mechanism, text)) == mechanism, seed
    assert 200 < loaded < 1300


def retyped(seed):
    """A sound file with one decimal number up to 2% off, as when it is measured from a drawing."""
    chance = random.Random(seed)
    text = chance.choice(SOURCES)
    found = chance.choice(list(re.finditer(r"(?<![\w\"])\d+\.\d*[1-9]\d*", text)))
    return text[: found.start()] + f"{float(found[0]) * chance.uniform(0.98, 1.02):.6f}" + text[found.end() :]


def assert_names_its_line(error):
    assert re.match(r"line \d+\b|The format is not stated", str(error))


def assert_names_links(error, mechanism):
    assert error.links
    assert set(error.links) <= set(mechanism.links)


def outcome(text):
    """How far `text` gets: "unread", "unsolved" or "solved". A refusal must name its line or its links."""
    try:
        mechanism = loads(text)
    except mechsim.InputError as error:
        assert_names_its_line(error)
        return "unread"
    try:
        mechsim.decompose(mechanism)
        motion = mechsim.solve(mechanism, steps=6)
    except (mechsim.MechanismError, ModelError) as error:
        assert_names_links(error, mechanism)
        return "unsolved"
    assert motion.reachable.any(), text
    assert all(np.isfinite(point.position[motion.reachable]).all() for point in motion.points.values()), text
    return "solved"


def test_files_with_a_number_slightly_off_still_solve():
    """Only a mechanism with a redundant constraint, or drawn at a limit position, may be spoilt by so little."""
    outcomes = Counter(outcome(retyped(seed)) for seed in range(100))
    assert outcomes["unread"] == 0
    assert outcomes["solved"] >= 90


def test_damaged_files_solve_or_name_a_cause():
    """Most slips are caught on reading. Of the files that are read, most describe a mechanism that moves."""
    outcomes = Counter(outcome(damaged(seed)) for seed in range(1000))
    assert outcomes["solved"] >= 225
    assert outcomes["solved"] >= 3 * outcomes["unsolved"]
