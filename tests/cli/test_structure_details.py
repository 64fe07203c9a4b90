import csv

import mechsim
from tests.oddities import oddities, rockers


def test_plain_command_has_none_of_the_details(run):
    assert not {"roles", "proposal", "dvornikov"} & run("structure", "compressor", "--json").json.keys()


def test_compressor_in_full(run):
    found = run("structure", "compressor", "--full", "--json").json
    assert found["dvornikov"] == ["MA S(3/2) V(3/2) K(1/0/1/2) P(1/1)"]
    assert found["roles"]["piston"] == "slider"
    assert found["pair_mixes"][:2] == [{"p5": 4, "p4": 0, "p3": 3}, {"p5": 3, "p4": 2, "p3": 2}]
    assert sum(pair["class"] for pair in found["proposal"]["pairs"]) == 6 * 5 - 1
    assert (found["proposal"]["mobility"], found["proposal"]["redundant_constraints"]) == (1, 0)


def test_text_and_csv_say_the_same(run):
    rows = dict(csv.reader(run("structure", "triad", "--full", "--csv").out.splitlines()))
    text = run("structure", "triad", "--full").out
    assert rows["dvornikov.1"] == "MA S(3/2) V(3/2) K(1/0/1/2) P(2/1)"
    assert rows["dvornikov.1"] in text
    assert rows["proposal.redundant_constraints"] == "0"
    assert "q = 6k − r = 6·2 − 12 = 0" in text


def test_what_is_skipped_is_null(run, tmp_path):
    mechsim.save(rockers(40), tmp_path / "long.toml")
    found = run("structure", tmp_path / "long.toml", "--full", "--json").json
    assert (found["proposal"], found["dvornikov"]) == (None, None)


def test_unfinished_drawing_is_described_with_a_warning(run, tmp_path):
    mechsim.save(oddities()["floating-bar"], tmp_path / "loose.toml")
    result = run("structure", tmp_path / "loose.toml", "--full")
    assert result.status == 0
    assert "not classified: 4 (bar)" in result.out
    assert "is free" in result.err
