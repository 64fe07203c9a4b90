"""Whatever goes wrong in a save, the old file stays whole."""

import errno
import os
import stat
import subprocess
import sys

import pytest

from mechsim.core.errors import FileError
from mechsim.files.atomic import write_atomically

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "old.toml").write_bytes(b"old")
    return path


@pytest.mark.parametrize(
    ("call", "code", "cause"),
    [
        ("fsync", errno.ENOSPC, "disk is full"),
        ("replace", errno.EACCES, "denied"),
        ("replace", errno.EROFS, "read-only"),
    ],
)
def test_a_failure_names_its_cause_and_leaves_only_the_old_file(old, monkeypatch, call, code, cause):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, call, fail)
    with pytest.raises(FileError, match=f"old.toml.*{cause}"):
        write_atomically(old, b"new")
    assert [(path, path.read_bytes()) for path in old.parent.iterdir()] == [(old, b"old")]


def test_a_process_that_dies_in_mid_save_leaves_the_old_file(old):
    script = (
        "import os, sys; from mechsim.files.atomic import write_atomically\n"
        "os.fsync = lambda file: os._exit(9); write_atomically(sys.argv[1], b'new')"
    )
    assert subprocess.run([sys.executable, "-c", script, old], check=False).returncode == 9
    assert old.read_bytes() == b"old"


@posix
def test_permissions_and_symbolic_links_are_kept(old):
    old.chmod(0o640)
    (link := old.with_name("link.toml")).symlink_to(old.name)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o640)


def test_a_write_protected_file_is_not_replaced(old):
    old.chmod(0o444)
    if os.access(old, os.W_OK):
        pytest.skip("the administrator may write any file")
    with pytest.raises(FileError, match="denied"):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(pipe, b"new")
    assert (os.read(reader, 9), pipe.is_fifo()) == (b"new", True)
    os.close(reader)


@posix
@pytest.mark.parametrize(
    ("name", "cause"),
    [("no/a.toml", "folder does not exist"), (".", "is a folder"), ("a\0", "name"), ("x" * 300, "long")],
)
def test_an_impossible_path_is_explained(tmp_path, name, cause):
    with pytest.raises(FileError, match=cause):
        write_atomically(tmp_path / name, b"new")
