import pytest
from PySide6.QtGui import QGuiApplication

import mechsim
from mechsim.gui.files.documents import DocumentFiles
from mechsim.gui.losses import LossList
from tests.files.foreign import DECORATION, FOUR_BAR_PARTS, SLIDER_CRANK, linkage
from tests.gui.threads import settle

TEXT = linkage(FOUR_BAR_PARTS, DECORATION)


def listed(window):
    return "".join(each.text.toPlainText() for each in window.findChildren(LossList) if each.isVisible())


def test_a_foreign_file_opens_with_its_losses_and_is_saved_under_another_name(window, user, tmp_path):
    (file := tmp_path / "leg.linkage2").write_text(TEXT)
    files = DocumentFiles.of(window)
    files.open(file)
    settle()
    assert "drawing layer" in listed(window)
    assert not files.save()
    user.file = file
    assert not files.save()
    assert ".toml" in user.read[-1]
    user.file = tmp_path / "leg.toml"
    assert files.save()
    assert mechsim.load(user.file).points == window.context.document.mechanism.points
    assert file.read_text() == TEXT
    files.new()
    settle()
    assert not listed(window)


@pytest.mark.parametrize(
    ("text", "point", "loss"), [(TEXT, "tip", "drawing layer"), (SLIDER_CRANK, "P2", "driver")], ids=["xml", "M"]
)
def test_foreign_text_is_pasted_with_its_losses(window, text, point, loss):
    DocumentFiles.of(window).new()
    settle()
    QGuiApplication.clipboard().setText(text)
    window.commands["paste"].trigger()
    settle()
    assert point in window.context.document.mechanism.points
    assert loss in listed(window)
