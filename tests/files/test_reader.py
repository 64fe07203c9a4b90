"""Files as people save them give the same mechanism; bad ones give the line, the cause and the mend."""

import dataclasses
import re
import tomllib
import tracemalloc
from typing import get_args, get_type_hints

import pytest

import mechsim
from mechsim.core import limits, translation
from mechsim.core.errors import FileError, InputError, LimitError
from mechsim.files import examples, load, loads
from mechsim.model import Gear, Link, Mechanism, Picture, SavedSheet, Slider
from mechsim.model.parts import View
from tests.files.samples import ASSIGNMENT, CONTACTS, EVERY_KEY, TEXT, edited

RUSSIAN = TEXT.replace("Geared press", "Кривошипный пресс").replace('"rod"', '"шатун"').replace("s.rod", "s.шатун")
WESTERN = TEXT.replace("Geared press", "Presse à genouillère").replace("s.rod", 's."Stößel"')


def saved(folder, data):
    path = folder / "пресс №1.toml"
    path.write_bytes(data)
    return path


def test_the_sample_files_have_every_field_of_the_model():
    used = {}
    for data in map(tomllib.loads, [TEXT, CONTACTS, ASSIGNMENT, ASSIGNMENT.replace('position = "3"', "at = 30")]):
        used.setdefault(Mechanism, set()).update(data)
        for key, hint in get_type_hints(Mechanism).items():
            for part in filter(dataclasses.is_dataclass, get_args(hint)):
                tables = [data.get(key, {})] if part in (Picture, View) else data.get(key, {}).values()
                used.setdefault(part, set()).update(*tables)
    for part, keys in used.items():
        assert {field.name for field in dataclasses.fields(part)} <= keys, part


def test_manual_describes_every_key():
    page = (EVERY_KEY.parents[2] / "docs" / "file-format.md").read_text(encoding="utf-8")
    parts = [p for hint in get_type_hints(Mechanism).values() for p in get_args(hint) if dataclasses.is_dataclass(p)]
    for field in (field for part in (Mechanism, *parts) for field in dataclasses.fields(part)):
        assert re.search(rf"`\[?{field.name}\b", page), field.name
    four_bar = loads(re.search(r"```toml\n(.*?)```", page, re.DOTALL)[1])
    assert mechsim.solve(four_bar, steps=12).reachable.all()


def test_file_with_every_key_loads_as_typed_and_moves():
    press = load(EVERY_KEY)
    assert (press.unit, press.gravity, press.trace, press.output) == ("mm", 9.81, ("S",), "bore")
    assert press.points["F"] == (0.0, 200.0)
    assert press.links["rod"] == Link(
        ("A", "B", "S"), {("A", "B"): 200, ("A", "S"): 100, ("S", "B"): 100}, 1.2, 0.004, "S"
    )
    assert press.sliders["barrel"] == Slider("plunger", "frame", "U", angle=90, through="V")
    assert press.gears["mesh"] == Gear(("pinion", "crank"), ("Q", "O"), (20, 80), True, 25)
    assert press.loads["pressing"].table == ((-50, 0), (30, 0.2), (60, 1))
    assert press.picture == Picture("scans\\task 7.png", (-120, -80), 600, 0.3)
    inputs = {"diameter": 20, "material": "steel 45", "reversing": True}
    assert press.sheets["crankpin"] == SavedSheet("pin", inputs, {"force": "reaction.A"})
    # The crank stands at 90°, so the ram is at the other leg of a right triangle.
    assert mechsim.solve(press, at=[0]).points["B"].position[0, 0] == pytest.approx((0.2**2 - 0.05**2) ** 0.5)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (RUSSIAN, name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251", "koi8-r", "cp866")
    ]
    + [(WESTERN, "cp1252")],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_encodings_and_line_ends_make_no_difference(tmp_path, text, encoding, line_end):
    press = load(saved(tmp_path, text.replace("\n", line_end).encode(encoding)))
    assert press == loads(text)
    assert press.name in ("Кривошипный пресс", "Presse à genouillère")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [(name, "cp1251") for name in ("ПРЕСС", "ЦАПФА", "Ёмкость", "5 Н·м, 3 кВт, «Вариант №7»", "Шарнірний механізм")]
    + [(name, "cp1252") for name in ("Größe ±5°", "30° turn, 5 µm", "Manivela pequeña")],
)
def test_one_short_name_shows_the_code_page(tmp_path, name, encoding):
    assert load(saved(tmp_path, edited("Geared press", name).encode(encoding))).name == name


def test_points_named_by_single_cyrillic_letters_are_read_as_cyrillic(tmp_path):
    text = 'format = 1\n[points]\n"А" = [0, 0]\n"В" = [1, 0]\n"С" = [2, 0]\n[links.frame]\npoints = []\n'
    assert list(load(saved(tmp_path, text.encode("cp1251"))).points) == ["А", "В", "С"]


def test_a_doubtful_letter_is_refused_in_a_name_but_not_in_a_comment(tmp_path):
    assert load(saved(tmp_path, edited("the crankshaft", "Ø 20").encode("cp1252"))) == loads(TEXT)
    with pytest.raises(FileError, match=r"line 3 has “Ш” in Windows-1251 but “Ø” in Windows-1252\. Save .* UTF-8"):
        load(saved(tmp_path, edited("Geared press", "Ø 20").encode("cp1252")))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (edited("Geared press", "曲柄压力机的连杆机构").encode("gbk"), "encoding is unclear"),
        (edited("Geared press", "크랭크 프레스").encode("cp949"), "encoding is unclear"),
        (RUSSIAN.encode().replace(b"crankshaft", b"\xe9"), "damaged in line 11"),
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
        (b'{"points": {"A": [0, 0]}}', "not a mechanism file"),
        (b"<?xml version='1.0'?><svg/>", "not a mechanism file"),
        (b"angle;force\n0;1\n", "not a mechanism file"),
        (b'[project]\nname = "other"\n', "not a mechanism file"),
        (b"format = 1\na = " + b"[" * 100_000, "nested too deeply"),
        (b"format = 1\n" + b"a." * 100_000 + b"a = 1", "nested too deeply"),
        (b"format = 1\ngravity = " + b"9" * 100_000, "thousands of digits"),
        (b"format = 1\n" + b'"\\' * 200_000, "line 2"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_a_sound_mechanism_file_is_refused(tmp_path, data, cause):
    with pytest.raises(InputError, match=f"пресс №1.toml: .*{cause}"):
        load(saved(tmp_path, data))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('unit = "mm"', 'UNIT = " MM"'),
        ("[links.ram]", "[Links.ram]"),
        ("[points]", "[POINTS]"),
        ("free_length", "Free-Length"),
        ('"opposing"', '"Opposing"'),
        ("format = 1", 'Format = "1"'),
        ("mass = 1.2", 'mass = "1,2"'),
        ("stiffness = 2000", 'stiffness = "2 000.0"'),
        ("Q = [-90, 0]", "Q\u00a0=\u00a0[−90, '0']"),
        ("teeth = [20, 80]", 'teeth = [20.0, "80"]'),
        ("internal = true", "internal = True"),
        ("internal = true", 'internal = "TRUE"'),
        ("A.B = 200.00", '"A.B" = 200'),
        ("# End of the file.\n", "\x1a"),
    ],
)
def test_other_spellings_mean_the_same(old, new):
    assert loads(edited(old, new)) == loads(TEXT)


def test_names_keep_their_case_and_may_be_numbers():
    text = "format = 1\n[points]\nA = [0, 0]\na = [1, 0]\n[links.frame]\npoints = []\n[links.1]\npoints = ['A', 'a']\n"
    mechanism = loads(text + "[loads.M]\nlink = 1\nmoment = 2")
    assert list(mechanism.points) == ["A", "a"]
    assert mechanism.loads["M"].link == "1"
    with pytest.raises(InputError, match=r"^line 4, points\.a:"):
        loads(text.replace("[1, 0]", "[1]"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("A = [0, 50]", "A = [0,12, 0,5]", r"line 14, points\.A: .*decimal comma"),
        ("A = [0, 50]", "A = [0,05, 0,5]", "line 14: .*decimal comma"),
        ("A = [0, 50]", "A = (0, 50)", "line 14: .*square brackets"),
        ("A = [0, 50]", "A = [0 50]", "line 14: .*commas between"),
        ("A = [0, 50]", "A = [0, 50", "line 14: .*closing bracket"),
        ("A = [0, 50]", "A = [0, 50mm]", "line 14: .*no unit"),
        ("A = [0, 50]", "A' = [0, 50]", "line 14: .*name with spaces or signs in quotes"),
        ("A = [0, 50]", "A = [0, nan]", r"line 14, points\.A: A finite number"),
        ("A = [0, 50]", "A = [0, -inf]", r"line 14, points\.A: A finite number"),
        ("A = [0, 50]", "A = [0, 1e200]", r"line 14, points\.A: .*too large"),
        ("A = [0, 50]", "A = [0, 0]", r"line 29, links\.crank\.points: .*zero length"),
        ("A = [0, 50]", "A = [0, 50]\nA = [1, 1]", "line 15: .*already defined"),
        ("A = [0, 50]", "A = [0, 50]\ngravity = 9.8", "line 15, .*Move it to the top"),
        ('["O", "A"]', '["O", "А"]', "line 29, .*Did you mean “A”.*look alike.*Cyrillic here, and Latin there"),
        ('["O", "A"]', '["0", "A"]', "line 29, .*Did you mean “O”"),
        ('["O", "A"]', "[O, A]", "line 29: .*names in quotes"),
        ("mass = 6", "mas = 6", r"line 44, links\.ram\.mas: .*Did you mean “mass”"),
        ("mass = 6", "weight = 6", "line 44, .*The keys here are: points, lengths, mass"),
        ("mass = 6", "MASS = -6", r"line 44, links\.ram\.mass: .*cannot be negative"),
        ("mass = 6", "mass = 6,5", "line 44: .*decimal comma"),
        ("mass = 6", 'mass = "6,500"', r"line 44, .*may mean 6\.5 or 6500"),
        ("mass = 6", "mass = true", "line 44, .*A number is needed"),
        ("mass = 6", "Mass = 6\nmass = 7", "line 45, .*given twice"),
        ("[links.ram]", "[link.ram]", "line 42, link: .*Did you mean “links”"),
        ("[links.frame]", "[links.Frame]", "line 22, .*no frame. If “Frame” is the fixed link"),
        ("[links.frame]", "[links.ground]", "line 22, links: There is no frame. Name the fixed link"),
        ("format = 1", "format = 2\nnovelty = 1", "line 2, format: .*newer.*Update mechsim"),
        ("format = 1", "", "Add the line format = 1"),
        ('unit = "mm"', "unit = “mm”", "line 5: .*straight quotes"),
        ('unit = "mm"', 'unit = "mm', "line 5: .*not closed"),
        ('unit = "mm"', 'unit = "ft"', "line 5, unit: .*m, cm, mm, in"),
        ("A.B = 200.00", "A.B = 201", r"line 37, links\.rod\.lengths\.A\.B: .*triangle inequality"),
        ("A.B = 200.00", "AB = 200", "line 37, .*a dot between them"),
        ("[30, 0.2]", "[30, 0,2]", r"line 104, loads\.pressing\.table\.2: .*decimal comma"),
        ('"O", "Q", "X"', '"O", "X"', r"line 74, gears\.mesh\.centers: .*no carrier"),
        ("teeth = [20, 80]", "teeth = [20.5, 80]", "line 75, .*whole number"),
        ("rpm = 240\n", "", r"line 83, drivers\.motor: The key “rpm” is missing"),
        ("damping = 40\n", "", r"line 119, dampers\.buffer: The key “damping” is missing"),
        ("'scans\\task 7.png'", '"C:\\Users\\7.png"', "line 134: .*backslash"),
        ("'scans\\task 7.png'", '"scans\\task.png"', "line 134, .*backslash"),
    ],
)
def test_a_bad_file_gets_its_line_cause_and_mend(old, new, message):
    with pytest.raises(InputError, match=message):
        loads(edited(old, new))


def test_the_command_prints_one_message_and_exits_with_2(run, tmp_path):
    path = saved(tmp_path, edited("mass = 6", "mas = 6").encode())
    result = run("structure", path)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert f"{path}: line 44, links.ram.mas: " in result.err


def test_messages_are_translated():
    translation.set_language("ru")
    with pytest.raises(InputError, match=r"строка 44, links\.ram\.mas: [^a-z]+mas[^a-z]+mass[^a-z]+$"):
        loads(edited("mass = 6", "mas = 6"))


def test_a_huge_file_is_refused_without_reading_it_all(tmp_path):
    path = tmp_path / "huge.toml"
    with path.open("wb") as file:
        file.truncate(10 * limits.FILE_BYTES)
    tracemalloc.start()
    with pytest.raises(LimitError, match="5 MB"):
        load(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2 * limits.FILE_BYTES


@pytest.mark.parametrize(
    ("head", "line", "count"),
    [("", "[links.{}]\n", 5_001), ("[points]\n", "P{} = [0, 0]\n", 20_001), ("trace = [", "{},", 300_001)],
)
def test_too_many_parts_are_refused_before_parsing(head, line, count):
    with pytest.raises(LimitError):
        loads(f"format = 1\n{head}" + "".join(map(line.format, range(count))) + "\nnot TOML")


def test_examples_are_found_by_name_unless_a_file_has_it(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert examples.names()[:3] == ["shaper", "briquetting-press", "compressor"]
    (tmp_path / "shaper").mkdir()
    assert load("shaper") == load("shaper.toml") == load(examples.path("shaper"))
    (tmp_path / "shaper.toml").write_text(TEXT, encoding="utf-8")
    assert load("shaper.toml").name == "Geared press"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("shapr", "no file or example named “shapr”. Did you mean “shaper”"),
        ("mine", "Did you mean “mine.toml”"),
        ("elsewhere/shaper.toml", "no such file"),
        (".", "folder|denied"),
        ("a\0b", "no file or example"),
        ("x" * 5000, "no file or example"),
    ],
    ids=range(6),
)
def test_a_missing_file_is_named(tmp_path, monkeypatch, name, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.toml").touch()
    with pytest.raises(FileError, match=message):
        load(name)
