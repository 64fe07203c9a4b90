"""Changing the unit, or pasting into a drawing in another, converts every length and nothing else."""

import dataclasses
from collections.abc import Mapping

import numpy as np
import pytest

import mechsim
from mechsim.editing.clipboard import paste
from mechsim.editing.scaling import in_unit, is_linear
from mechsim.files import loads
from mechsim.model import FRAME, Cam, Link, Mechanism, Slider
from mechsim.model.fields import Drawn, Length, declared
from mechsim.model.mechanism import TABLES
from mechsim.model.parts import Phase
from tests.files.samples import ASSIGNMENT, CONTACTS, TEXT
from tests.machines import changed, driven, fault

CYLINDER = driven(changed(fault("overhung-slider"), "sliders", "post", length=0.1), curve=((0, 5000), (0.02, 0)))
SAMPLES = [loads(TEXT), loads(ASSIGNMENT), loads(CONTACTS), in_unit(CYLINDER, "mm")]


def lengths_in(value):
    if isinstance(value, tuple) and isinstance(value[0], Phase):
        return np.array([phase.by for phase in value])
    numbers = np.array(list(value.values()) if isinstance(value, Mapping) else value, float)
    return numbers[:, 0] if numbers.ndim == 2 else numbers


def fields_of(mechanism):
    """Each field of each part: its table, its part's name, its key and whether it holds lengths."""
    for table in set(TABLES) - {"points", "sheets"}:
        for name, part in getattr(mechanism, table).items():
            marks = declared(part, Length) | dict.fromkeys(declared(part, Drawn), Length())
            for key in (field.name for field in dataclasses.fields(part)):
                linear = key in marks and (not marks[key].if_linear or is_linear(mechanism, name, part))
                yield table, name, key, linear and bool(getattr(part, key))


def pasted_in_metres(mechanism):
    return paste(Mechanism(points={"far": (9, 9)}, links={FRAME: Link(("far",))}), mechanism)[0]


def test_the_samples_fill_every_field_that_is_declared_a_length():
    parts = [part for sample in SAMPLES for table in TABLES for part in getattr(sample, table).values()]
    wanted = {(type(part), key) for part in filter(dataclasses.is_dataclass, parts) for key in declared(part, Length)}
    filled = {
        (type(getattr(sample, table)[name]), key)
        for sample in SAMPLES
        for table, name, key, linear in fields_of(sample)
        if linear
    }
    assert filled == wanted | {(Slider, "path"), (Cam, "profile")}


@pytest.mark.parametrize("convert", [lambda mechanism: in_unit(mechanism, "m"), pasted_in_metres])
@pytest.mark.parametrize("mechanism", SAMPLES)
def test_every_length_is_converted_and_no_other_number(mechanism, convert):
    converted = convert(mechanism)
    for table, name, key, linear in fields_of(mechanism):
        old, new = (getattr(getattr(each, table)[name], key) for each in (mechanism, converted))
        if linear:
            assert lengths_in(new) == pytest.approx(lengths_in(old) / 1000), (table, name, key)
        elif name != FRAME:
            assert new == old, (table, name, key)


def test_a_cylinder_settles_at_the_same_speed_in_any_unit():
    runs = [mechsim.true_motion(in_unit(CYLINDER, unit), 0.01) for unit in ("m", "mm")]
    assert [run.speed[-1] for run in runs] == pytest.approx([0.008, 0.008], rel=1e-4)
