"""A sweep that is worked out in blocks prints what it would have printed in one piece."""

import csv
import io
import os
import re
import tracemalloc
from contextlib import redirect_stdout
from dataclasses import replace

import numpy as np
import pytest

import mechsim
from mechsim.cli import main, sweep

COMMANDS = ("solve", "forces", "dynamics")
# Dyads, a class III group, limit positions, change points, redundant pairs, two drivers, a cylinder and an engine.
KINDS = ("shaper", "triad", "triple-rocker", "parallelogram", "coupled-wheels", "five-bar", "boom", "engine")


def leaves(value, path=()):
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, (*path, key))
    else:
        yield path, value


def words_of(text, form):
    words = [cell for row in csv.reader(io.StringIO(text)) for cell in row] if form else text.split()
    return [float(word) if re.fullmatch(r"-?[\d.]+(e[-+]\d+)?", word) else word for word in words]


def close_to(values, tolerance):
    """`values`, whose numbers compare as equal to any within `tolerance`."""
    return [pytest.approx(each, rel=tolerance, abs=1e-9) if isinstance(each, float) else each for each in values]


def whole_and_in_blocks(run, monkeypatch, *words):
    whole = run(*words)
    monkeypatch.setattr(sweep, "BLOCK_VALUES", 150)
    monkeypatch.setattr(sweep, "KEPT_BYTES", 5000)
    return whole, run(*words)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("name", KINDS)
def test_json_is_the_same(run, monkeypatch, command, name):
    whole, parted = whole_and_in_blocks(run, monkeypatch, command, name, "--steps", 48, "--json")
    assert (parted.status, parted.err) == (whole.status, whole.err)
    if whole.status == 0:
        found, wanted = dict(leaves(parted.json)), dict(leaves(whole.json))
        assert list(found) == list(wanted)
        assert list(found.values()) == close_to(wanted.values(), 1e-6)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("form", [(), ("--csv",)], ids=["readable", "csv"])
def test_tables_are_the_same_for_a_clockwise_crank(run, monkeypatch, tmp_path, command, form):
    shaper = mechsim.load("shaper")
    motor = shaper.drivers["motor"]
    mechsim.save(replace(shaper, drivers={"motor": replace(motor, rpm=-motor.rpm)}), file := tmp_path / "a.toml")
    whole, parted = whole_and_in_blocks(run, monkeypatch, command, file, "--steps", 48, *form)
    assert words_of(parted.out, form) == close_to(words_of(whole.out, form), 1e-5)


def test_the_true_motion_is_the_same(run, monkeypatch):
    whole, parted = whole_and_in_blocks(run, monkeypatch, "forces", "shaper", "--steps=48", "--delta=0.05", "--json")
    np.testing.assert_allclose(parted.json["effort"]["motor"], whole.json["effort"]["motor"], rtol=1e-9)


@pytest.mark.parametrize("form", [(), ("--csv",), ("--json",)], ids=["readable", "csv", "json"])
def test_memory_does_not_grow_with_the_output(monkeypatch, form):
    monkeypatch.setattr(sweep, "BLOCK_VALUES", 4000)
    monkeypatch.setattr(sweep, "KEPT_BYTES", 100_000)

    def peak(steps):
        with open(os.devnull, "w", encoding="utf-8") as nowhere, redirect_stdout(nowhere):  # noqa: PTH123
            tracemalloc.start()
            assert main(["forces", "crank-rocker", f"--steps={steps}", *form]) == 0
            found = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
        return found

    peak(1000)
    # The numbers printed for one position take over 150 bytes as an array.
    assert peak(6000) - peak(2000) < 4000 * 75


def test_the_limit_still_holds(run):
    result = run("forces", "shaper", "--steps", 10**9)
    assert (result.status, "too many" in result.err) == (2, True)
