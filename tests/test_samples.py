"""The samples are a regression test. `make samples` rewrites what is expected of them."""

import os
import subprocess
import sys

from support import SAMPLES, run

import ccgconv


def bank(folder):
    return {str(path.relative_to(folder)): path.read_bytes().decode() for path in folder.glob("[ACP]*/**/*.*")}


def test_the_samples_convert_as_expected(tmp_path):
    assert run("convert", SAMPLES / "trees", "--strict", "-o", tmp_path).exit_code == 0
    assert len(bank(tmp_path)) == 15
    assert bank(tmp_path) == bank(SAMPLES / "expected")


def test_the_hindi_sample_converts_as_expected(tmp_path):
    assert run("dep2ccg", SAMPLES / "dependencies", "--strict", "-o", tmp_path).exit_code == 0
    assert len(bank(tmp_path)) == 4
    assert bank(tmp_path) == bank(SAMPLES / "expected/hindi")


def test_the_expected_bank_is_valid_and_its_dependencies_follow_from_its_derivations(tmp_path):
    assert run("validate", SAMPLES / "expected").exit_code == 0
    run("deps", SAMPLES / "expected", "-o", tmp_path)
    assert bank(tmp_path) == bank(SAMPLES / "expected")


def test_the_python_api_gives_what_the_commands_give():
    sentences = [ccgconv.convert(tree, id) for id, tree in ccgconv.read_trees(SAMPLES / "trees/00/sample_0002.mrg")]
    assert sentences == list(ccgconv.read_auto(SAMPLES / "expected/AUTO/00/sample_0002.auto"))
    expected = ccgconv.read_parg(SAMPLES / "expected/PARG/00/sample_0002.parg")
    assert [ccgconv.dependencies(sentence) for sentence in sentences] == list(expected)


def test_a_reader_can_go_on_after_an_error(tmp_path):
    (tmp_path / "a.mrg").write_text("( (NP (NN ice))\n( (NP (NN tea)))\n")
    errors = []
    assert [id for id, _ in ccgconv.read_trees(tmp_path / "a.mrg", on_error=errors.append)] == ["a.2"]
    assert str(errors[0]).startswith(f"{tmp_path / 'a.mrg'}:1: ")


def test_a_wheel_converts_trees_outside_the_checkout(installed_wheel, tmp_path):
    script = "import ccgconv; print(ccgconv.__file__, ccgconv.convert('(NP (NN tea))').derivation.category)"
    script += "; ccgconv.load_scheme('ud')"
    environment = {**os.environ, "PYTHONPATH": str(installed_wheel)}
    output = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=environment, text=True)
    assert output == f"{installed_wheel / 'ccgconv/__init__.py'} NP\n"
