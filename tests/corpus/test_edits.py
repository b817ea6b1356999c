"""A file that was changed by hand is never lost, and the PARG that it leaves stale is never believed."""

import json
import os
import shutil

import pytest
from support import ROOT, SAMPLES, run, simple_tree


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def edit(path, old="rain", new="sleet"):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    return path.read_bytes()


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "trees").mkdir()
    for name in "ab":
        (tmp_path / f"trees/{name}.mrg").write_text(simple_tree())
    run("convert", tmp_path / "trees", "-o", tmp_path / "bank")
    return tmp_path / "bank"


def convert_again(bank, source="trees"):
    return run("convert", bank.parent / source, "-o", bank, "--quiet")


def test_an_untouched_bank_needs_no_copies(bank):
    edit(bank.parent / "trees/a.mrg")
    assert (convert_again(bank).stderr, (bank / "EDITED").exists()) == ("", False)


@pytest.mark.parametrize("name", ["AUTO/a.auto", "AUTO/b.auto", "PARG/a.parg"])
def test_a_file_that_is_replaced_or_removed_is_named_and_copied(bank, name):
    edited = edit(bank / name)
    assert f"{name}: warning: edits-kept" in convert_again(bank, "trees/a.mrg").stderr
    assert contents(bank / "EDITED") == {f"1/{name}": edited}
    assert "1 of 1 sentence valid" in run("validate", bank).stderr


def test_a_copy_is_never_replaced(bank):
    for word in ("sleet", "hail"):
        edit(bank / "AUTO/a.auto", new=word)
        convert_again(bank)
    assert [b"hail" in data for _, data in sorted(contents(bank / "EDITED").items())] == [False, True]


def test_a_users_file_with_an_outputs_name_is_copied(bank):
    (bank / "AUTO/stdin.auto").write_text("mine")
    run("convert", "-", "-o", bank, input=simple_tree())
    assert contents(bank / "EDITED") == {"1/AUTO/stdin.auto": b"mine"}


def test_stale_dependencies_are_named_and_not_scored(bank):
    gold = shutil.copytree(bank, bank.parent / "gold")
    edit(bank / "AUTO/a.auto", "S[dcl]", "S[b]")
    for result in (run("validate", bank), scored := run("eval", gold, bank, "--json")):
        assert (result.exit_code, result.stderr.count("so PARG/a.parg is stale")) == (0, 1)
        assert "b.parg" not in result.stderr
    assert json.loads(scored.stdout)["dependencies"]["labelled"]["f1"] == 50


def test_an_edit_that_changes_no_dependency_leaves_nothing_stale(bank):
    edit(bank / "AUTO/a.auto", "NN", "NNS")
    assert "stale-parg" not in run("validate", bank).stderr


@pytest.mark.parametrize("part", ["", "AUTO/a.auto"])
def test_renewal_changes_only_the_dependencies_and_remembers_the_edit(bank, part):
    edited = edit(bank / "AUTO/a.auto")
    before = contents(bank)
    assert run("deps", bank / part, "-o", bank).exit_code == 0
    after = contents(bank)
    assert {name for name in before | after if before.get(name) != after.get(name)} == {"PARG/a.parg", "report.json"}
    old, new = (json.loads(files["report.json"]) for files in (before, after))
    assert old | {"checksums": None} == new | {"checksums": None}
    assert (b"sleet" in after["PARG/a.parg"], "stale" in run("validate", bank).stderr) == (True, False)
    convert_again(bank)
    assert contents(bank / "EDITED") == {"1/AUTO/a.auto": edited}


def test_renewal_removes_the_dependencies_of_a_deleted_file(bank):
    (bank / "AUTO/b.auto").unlink()
    assert "PARG/b.parg is stale" in run("eval", bank, bank).stderr
    run("deps", bank, "-o", bank)
    assert list(contents(bank / "PARG")) == ["a.parg"]


def test_renewal_keeps_the_kind_of_links(tmp_path):
    run("convert", SAMPLES / "trees", "--links", "full", "-o", tmp_path)
    before = contents(tmp_path)
    assert (run("deps", tmp_path, "-o", tmp_path).exit_code, contents(tmp_path)) == (0, before)
    assert run("deps", tmp_path / "AUTO/00", "--links", "ccgbank", "-o", tmp_path).exit_code == 2


def test_in_a_released_bank_a_file_that_is_newer_than_the_report_counts_as_edited(tmp_path):
    bank = shutil.copytree(ROOT / "tests/released/0.2.0/files/bank", tmp_path / "bank")
    for path in bank.rglob("*"):
        os.utime(path, (0, 0))
    edited = edit(bank / "AUTO/01/sample_0101.auto", "S[dcl]", "S[b]")
    assert run("validate", bank).stderr.count("is stale") == 1
    run("deps", bank, "-o", bank)
    run("convert", "-", "-o", bank, input=simple_tree())
    assert contents(bank / "EDITED") == {"1/AUTO/01/sample_0101.auto": edited}
