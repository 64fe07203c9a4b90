"""Checks that a copy of mechsim installed in the given folder has all its data, and runs from it alone."""

import os
import sys
from pathlib import Path

os.environ |= {"QT_QPA_PLATFORM": "offscreen", "MECHSIM_HOME": str(Path.cwd() / "home")}

from PySide6.QtWidgets import QApplication

from mechsim.cli import main
from mechsim.core.paths import MANUAL, RESOURCES
from mechsim.gui.app import start
from mechsim.gui.help.manual import Manual


def files(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


assert RESOURCES.is_relative_to(Path(sys.argv[1]).resolve()), RESOURCES
assert files(RESOURCES) == files(Path(__file__).parent.parent / "resources")
assert files(MANUAL) == files(Path(__file__).parent.parent / "docs")
app = QApplication([])
window = start(None, "ru")
assert not window.grab().isNull()
assert not window.windowIcon().pixmap(32).isNull()
assert window.commands["save"].text() == "Сохранить"
window.commands["manual"].trigger()
assert "Начало работы" in window.findChild(Manual).page.toPlainText()
window.close()
assert main(["report", "compressor", "-o", "report.pdf"]) == 0
print(f"{sys.argv[1]}: runs")
