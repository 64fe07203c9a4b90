"""The commands with output that is redirected, missing, closed or full, and with Ctrl+C."""

import errno
import io
import os
import subprocess
import sys

import pytest

from mechsim.cli import main

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs resource limits or signals")
PROGRAM = "import runpy; runpy.run_module('mechsim', run_name='__main__')"


def process(*words, before="", stdout=subprocess.PIPE, **variables):
    command = [sys.executable, "-c", f"{before}\n{PROGRAM}", *map(str, words)]
    return subprocess.run(command, stdout=stdout, stderr=subprocess.PIPE, env=os.environ | variables, check=False)


class Terminal(io.BytesIO):
    def isatty(self):
        return True


class Refusing(io.RawIOBase):
    def __init__(self, code):
        self.code = code

    def writable(self):
        return True

    def write(self, data):
        raise OSError(self.code, os.strerror(self.code))


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_redirected_output_is_utf8_whatever_the_code_page(unbuffered):
    done = process("solve", "shaper", "--lang=ru", PYTHONIOENCODING="cp1251", PYTHONUNBUFFERED=unbuffered)
    assert "ε, рад/с²" in done.stdout.decode()
    assert "“φ.toml”" in process("solve", "φ.toml", PYTHONIOENCODING="cp1251").stderr.decode()


def test_a_terminal_without_greek_gets_letters_and_exponents_spelt_out(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(screen := Terminal(), "ascii"))
    assert main(["solve", "shaper"]) == 0
    assert b"epsilon, rad/s^2" in screen.getvalue()
    assert "0.2·32³ 10⁻¹²".encode("cp1251", "mechsim.spell-out").decode("cp1251") == "0.2·32^3 10^-12"


@pytest.mark.parametrize("form", [[], ["--csv"], ["--json"]])
def test_a_command_runs_with_no_streams(monkeypatch, form):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert (main(["forces", "crank-rocker", *form]), main(["solve", "nothing.toml"])) == (0, 2)


@pytest.mark.parametrize("steps", ["1", "500"])
@pytest.mark.parametrize(
    ("code", "status", "said"),
    [
        (errno.EPIPE, 0, ""),
        (errno.EINVAL, 0, ""),
        (errno.ENOSPC, 2, "mechsim: Cannot write the output. The disk is full.\n"),
    ],
)
def test_a_closed_pipe_ends_quietly_and_a_full_disk_with_one_line(monkeypatch, steps, code, status, said):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BufferedWriter(Refusing(code))))
    monkeypatch.setattr(sys, "stderr", errors := io.StringIO())
    assert (main(["solve", "shaper", "--csv", "--steps", steps]), errors.getvalue()) == (status, said)


def test_a_warning_that_cannot_be_written_does_not_stop_the_result(run, monkeypatch):
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(Refusing(errno.EINVAL), write_through=True))
    assert run("solve", "triad", "--at=1e9", "--json").json["at"] == [1e9]


@posix_only
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("words", [["solve", "shaper", "--csv"], ["export", "shaper", "--view=forces", "-o", "a.xlsx"]])
def test_a_limit_on_the_size_of_files_gives_one_line(tmp_path, words, unbuffered):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))"
    words = [tmp_path / word if word.endswith(".xlsx") else word for word in words]
    with (tmp_path / "out").open("wb") as out:
        done = process(*words, before=limit, stdout=out, PYTHONUNBUFFERED=unbuffered, PYTHONDONTWRITEBYTECODE="1")
    (line,) = done.stderr.decode().splitlines()
    assert (done.returncode, line.endswith("larger than the system allows.")) == (2, True)
    assert [file.name for file in tmp_path.iterdir()] == ["out"]


@posix_only
@pytest.mark.parametrize(
    ("module", "words"),
    [
        ("argparse", ["solve", "shaper"]),
        ("numpy", ["solve", "shaper"]),
        ("networkx", ["forces", "shaper"]),
        ("PySide6", []),
    ],
)
def test_ctrl_c_during_an_import_ends_quietly(module, words):
    interrupt = f"""
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(lambda event, details: event == "import" and details[0] == {module!r} and signal.raise_signal(2))
"""
    done = process(*words, before=interrupt)
    assert (done.returncode, done.stderr) == (130, b"")
