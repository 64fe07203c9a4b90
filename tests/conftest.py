import json
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from mechsim.cli import main
from mechsim.core import translation

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_home(tmp_path_factory, monkeypatch):
    """Settings and autosaves go to a fresh folder, and each test starts in English."""
    monkeypatch.setenv("MECHSIM_HOME", str(tmp_path_factory.mktemp("home")))
    translation.set_language("en")


class Result:
    def __init__(self, status, out, err):
        self.status, self.out, self.err = status, out, err

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """Run the `mechsim` command in this process."""

    def run(*words: str | Path):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Result(status, *capsys.readouterr())

    return run
