"""The examples in the manual and in the public docstrings work, and the manual's links lead somewhere."""

import doctest
import inspect
import re
import shlex
from pathlib import Path

import pytest

import mechsim
from mechsim.core import quantities

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def passes(text, name):
    results = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {"parse": quantities.parse}, name, None, 0)
    )
    return results.attempted and not results.failed


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "\nmechsim " in "\n" + "".join(blocks(page, "sh"))], ids=lambda p: p.name
)
def test_the_commands_in_a_page_run(page, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines():
        if line.startswith("mechsim "):
            result = run(*shlex.split(line, comments=True)[1:])
            assert result.status == 0, f"{line}\n{result.err}"


def test_the_python_pages_examples_give_what_they_show():
    assert passes("".join(blocks(ROOT / "docs" / "python.md", "pycon")), "python.md")


def test_the_scripts_in_the_pages_run():
    scripts = [block for page in PAGES for block in blocks(page, "python") if block.startswith("import mechsim")]
    for script in scripts:
        exec(script, {})
    assert scripts


@pytest.mark.parametrize(
    "function", [*filter(inspect.isfunction, (getattr(mechsim, name) for name in mechsim.__all__)), quantities.parse]
)
def test_a_public_function_has_an_example_that_works(function):
    assert passes(inspect.getdoc(function), function.__name__)


def test_every_public_name_is_in_the_manual():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in mechsim.__all__ if f"`{name}" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_pictures_exist(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
