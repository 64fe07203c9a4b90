from pathlib import Path

import mechsim
from mechsim.constraints.assembly import assemble
from mechsim.core.rich_text import to_plain
from mechsim.drawing.tables import cell_text
from mechsim.views.input_data import input_formulas, input_tables
from tests import reference


def tables_of(mechanism):
    return {
        table.title: [[to_plain(cell_text(cell)).replace("\xa0", " ") for cell in row] for row in table.rows]
        for table in input_tables(assemble(mechanism))
    }


def test_the_shapers_data_fix_its_dimensions():
    tables = tables_of(reference.mechanism("shaper"))
    assert tables["Dimensions and masses"][1] == ["2 (lever)", "AC = 0.3", "12", "0.6", "A"]
    assert tables["Points of the frame"] == [["O₁", "0", "0"], ["O₃", "0", "-0.22"]]
    assert [row[-1] for row in tables["Sliders and slots"]] == ["along AC", "at 90° through D", "at 0°, 0.5 m from O₁"]
    assert to_plain(input_formulas(reference.mechanism("shaper"))[1].text).endswith("= π·100/30 = 10.47\xa0rad/s")


def test_what_a_mechanism_lacks_has_no_table_and_no_column():
    tables = tables_of(reference.mechanism("triple-rocker"))
    assert list(tables) == ["Dimensions and masses", "Points of the frame", "Drivers"]
    assert tables["Dimensions and masses"][0] == ["1 (input)", "O₁A = 0.7"]


def test_every_named_part_of_a_file_is_among_the_given_data():
    mechanism = mechsim.load(Path(__file__).parents[1] / "files" / "every-key.toml")
    listed = {row[0] for rows in tables_of(mechanism).values() for row in rows}
    for table in ("sliders", "slots", "gears", "hinges", "drivers", "loads", "springs", "dampers"):
        assert listed >= set(getattr(mechanism, table)) != set()
