"""`--links` on each command, and the bank's record of it."""

import json

import pytest
from support import SAMPLES, run

TREES = SAMPLES / "trees"


def parg(bank):
    return "".join(path.read_text() for path in sorted(bank.glob("PARG/*/*")))


def recorded(bank):
    return json.loads((bank / "report.json").read_text())["links"]


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    bank = tmp_path_factory.mktemp("full")
    run("convert", TREES, "--links", "full", "-o", bank)
    return bank


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    bank = tmp_path_factory.mktemp("plain")
    run("convert", TREES, "-o", bank)
    return bank


def test_the_derivations_are_the_same_and_the_links_are_not(full, plain):
    assert (recorded(full), recorded(plain)) == ("full", "ccgbank")
    assert parg(full) != parg(plain)
    for path in full.glob("AUTO/*/*"):
        assert path.read_text() == (plain / path.relative_to(full)).read_text()


def test_deps_gives_what_convert_wrote(full, plain):
    assert run("deps", plain, "--links", "full").stdout == parg(full)


def test_dep2ccg_takes_the_option(tmp_path):
    run("dep2ccg", SAMPLES / "dependencies", "--links", "full", "-o", tmp_path)
    assert recorded(tmp_path) == "full"
    written = "".join(path.read_text() for path in sorted(tmp_path.glob("PARG/*")))
    assert written == run("deps", tmp_path, "--links", "full").stdout


@pytest.mark.parametrize("command", [["hat"], ["inflect"], ["rebracket", "--trees", TREES]], ids=lambda words: words[0])
def test_a_rewrite_keeps_the_kind(full, tmp_path, command):
    assert run(*command, full, "-o", tmp_path).exit_code == 0
    assert recorded(tmp_path) == "full"
    assert parg(tmp_path) == run("deps", tmp_path, "--links", "full").stdout


def test_eval_says_when_the_kinds_differ(full, plain):
    result = run("eval", full, plain, "--json")
    assert "links-differ" in result.stderr
    assert json.loads(result.stdout)["dependencies"]["labelled"]["f1"] == 100
    assert "links-differ" not in run("eval", full, full).stderr


def test_eval_says_so_of_a_bare_parg_file_too(full, plain):
    name = "PARG/00/sample_0001.parg"
    assert "links-differ" in run("eval", full / name, plain / name).stderr


@pytest.mark.parametrize("command", [["export", "--format", "jsonl"], ["show", "--format", "html"]], ids=str)
def test_a_view_can_have_them(plain, command):
    assert len(run(*command, plain, "--links", "full").stdout) > len(run(*command, plain).stdout)
