"""Whole processes, from launch to result."""

import os
import subprocess
import sys

from benchmarks.timing import medians
from mechsim.drawing.tables import Table

PAINT_AND_EXIT = """
import os, sys
from mechsim.cli import main
from mechsim.gui.canvas import Canvas
from PySide6.QtCore import QTimer

paint = Canvas.paintEvent
Canvas.paintEvent = lambda *given: (paint(*given), QTimer.singleShot(0, lambda: os._exit(0)))
sys.exit(main([]))
"""


def run() -> Table:
    jobs = {
        "mechsim solve crank-rocker": ["-m", "mechsim", "solve", "crank-rocker"],
        "mechsim, to a painted window": ["-c", PAINT_AND_EXIT],
    }
    # An installed program has its bytecode; a setting that forbids writing it would time the compiler.
    cached = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    works = [
        lambda w=words: subprocess.run([sys.executable, *w], capture_output=True, env=cached, check=True)
        for words in jobs.values()
    ]
    return Table("Start", ["Process", "Time, ms"], list(zip(jobs, map(round, medians(*works, least=7)), strict=True)))
