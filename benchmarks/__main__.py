"""``python -m benchmarks [PART ...]``"""

import os
import platform
import sys
import tempfile
from importlib import import_module

from mechsim.cli.console import print_tables

PARTS = ("peers", "growth", "startup", "window")

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"No such part: {', '.join(unknown)}. Choose from {', '.join(PARTS)}.")
if sys.platform == "linux" and not os.environ.get("DISPLAY"):
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
screen = os.environ.get("QT_QPA_PLATFORM", "a real window")
print(f"Python {platform.python_version()}, {platform.platform()}, {os.cpu_count()} cores, {screen}\n")
with tempfile.TemporaryDirectory() as os.environ["MECHSIM_HOME"]:
    for part in sys.argv[1:] or PARTS:
        print_tables([import_module(f"benchmarks.{part}").run()])
