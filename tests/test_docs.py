"""The examples in the documentation run, and its lists are whole."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

from support import ROOT

import ccgconv


def test_the_python_examples():
    failed, attempted = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
    assert attempted
    assert not failed


def test_the_readmes_shell_examples():
    (block,) = re.findall(r"```console\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for example in block.split("$ ")[1:]:
        command, *expected = example.splitlines()
        output = subprocess.check_output(command, shell=True, env=environment, text=True)
        assert [line.rstrip() for line in output.splitlines()] == expected


def test_every_public_name_is_documented():
    page = (ROOT / "docs/python.md").read_text()
    assert [name for name in ccgconv.__all__ if not re.search(rf"\b{name}\b", page)] == []


def test_every_code_is_documented():
    source = "".join(path.read_text() for path in (ROOT / "ccgconv").rglob("*.py"))
    codes = set(re.findall(r'(?:Error|warn|_note|_failure|_problem)\(\s*"([a-z]+(?:-[a-z]+)+)"', source))
    pages = (ROOT / "docs/commands.md").read_text()
    assert len(codes) > 20
    assert {code for code in codes if f"`{code}`" not in pages} == set()
