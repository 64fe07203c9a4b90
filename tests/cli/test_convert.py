import json

import mechsim
from mechsim.cli import main
from mechsim.files.reader import read
from tests.files.foreign import DECORATION, FOUR_BAR_PARTS, linkage, project


def test_convert_writes_format_1_and_warns_of_each_loss(tmp_path, capsys):
    (file := tmp_path / "leg.linkage2").write_text(linkage(FOUR_BAR_PARTS, DECORATION))
    assert main(["convert", str(file), "-o", str(tmp_path / "leg.toml"), "--lang", "en"]) == 0
    (warning,) = capsys.readouterr().err.splitlines()
    assert warning.startswith(f"mechsim: warning: {file}: The drawing layer")
    assert mechsim.load(tmp_path / "leg.toml") == read(file).mechanism


def test_other_commands_take_a_foreign_file_and_keep_their_output_clean(tmp_path, capsys):
    (file := tmp_path / "press.PYSLVS").write_text(project())
    assert main(["structure", str(file), "--json", "--lang", "en"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["mobility"] == 1
    assert printed.err.count("mechsim: warning:") == 3
