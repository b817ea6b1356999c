"""The examples in the documentation run, and its lists are whole."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner
from support import ROOT, SAMPLES, run

import ccgconv
from ccgconv.cli import main
from ccgconv.core import codes


def test_the_python_examples(tmp_path, monkeypatch):
    (tmp_path / "data_samples").symlink_to(SAMPLES)
    monkeypatch.chdir(tmp_path)
    for command in re.findall(r"^ccgconv (train .*)", (ROOT / "docs/python.md").read_text(), re.MULTILINE):
        assert run(*command.split()).exit_code == 0
    failed, attempted = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
    assert attempted
    assert not failed


PAGES = ["README.md", *(f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md")))]


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in (ROOT / page).read_text()])
def test_the_shell_examples_with_an_installed_wheel(page, installed_wheel, tmp_path):
    for folder in ("data_samples", "scripts"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    environment.update(PATH=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", LC_COLLATE="C", LC_ALL="")
    environment.update(PYTHONPATH=str(installed_wheel))
    text = "".join(re.findall(r"```console\n(.*?)```", (ROOT / page).read_text(), re.DOTALL))
    examples = re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]
    assert examples
    for example in examples:
        command, *expected = example.splitlines()
        if command.startswith("eprover ") and not shutil.which("eprover"):
            pytest.skip("needs the E prover")
        output = subprocess.check_output(command, shell=True, env=environment, cwd=tmp_path, text=True)
        assert [line.rstrip() for line in output.splitlines()] == expected


def test_the_readmes_picture_is_what_show_draws():
    drawn = run("show", SAMPLES / "expected", "--id", "sample_0001.1", "--format", "svg").stdout
    assert (ROOT / "docs/derivation.svg").read_text() == drawn


def commands(group, path=()):
    for name, command in group.commands.items():
        yield from commands(command, (*path, name)) if hasattr(command, "commands") else [" ".join((*path, name))]


@pytest.mark.parametrize("command", list(commands(main)))
def test_each_command_has_an_example_and_a_place_in_the_manual(command):
    assert re.search(rf"ccgconv {command}\b", run(*command.split(), "--help").stdout.partition("Example")[2])
    assert re.search(rf"`ccgconv {command}\b", (ROOT / "docs/commands.md").read_text())


def test_the_shell_completes_commands_and_paths():
    def complete(*words):
        variables = {
            "_CCGCONV_COMPLETE": "bash_complete",
            "COMP_WORDS": " ".join(words),
            "COMP_CWORD": str(len(words) - 1),
        }
        return CliRunner().invoke(main, env=variables, prog_name="ccgconv").stdout

    assert complete("ccgconv", "infl") == "plain,inflect\n"
    assert complete("ccgconv", "show", "ba") == "file,ba\n"


def test_every_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text()
    assert [name for name in ccgconv.__all__ if not re.search(rf"\b{name}\b", page)] == []


def test_every_code_is_documented():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    documented = {code for code in codes.MEANINGS if f"`{code}`" in page}
    assert codes.MEANINGS.keys() - documented == {codes.USAGE}  # click reports wrong usage, with no code


def test_every_code_comes_from_the_registry():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "ccgconv").rglob("*.py"))
    assert re.findall(r'(?:(?:Ccgconv|Input|Analysis)Error|\.warn|_note)\(\s*"([a-z-]+)"', source) == []
    assert [code for code in codes.MEANINGS if f"codes.{code.upper().replace('-', '_')}" not in source] == []


PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), f"{file}#{anchor}"
