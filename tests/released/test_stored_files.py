"""The files that a release wrote still open, and give the answers that they gave.

Nothing here runs `convert` or `dep2ccg`, whose analyses may improve. Never record a release's folder again: if a
test fails, a user's files have stopped working.
"""

import json
import lzma
import shutil
from pathlib import Path

import pytest
from released.recipes import ANSWERS, BANKS
from support import run

import ccgconv

RELEASE = Path(__file__).parent / "0.1.0"
FILES = RELEASE / "files"

# Each rewritten bank, the command that undoes its last rewrite, and the derivations that it was made from.
REWRITES = [("hatted", "hat", "bank/AUTO/01"), ("hatted-inflected", "inflect", "hatted/AUTO")]


def text_under(folder):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    assert paths
    return "".join(path.read_text(encoding="utf-8") for path in paths)


def output(*arguments):
    result = run(*arguments)
    assert result.exit_code == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize("bank", BANKS)
def test_a_bank_is_valid_and_has_the_sentences_that_its_report_counts(bank):
    stored = json.loads((FILES / bank / "report.json").read_text(encoding="utf-8"))
    assert json.loads(output("validate", FILES / bank, "--json"))["succeeded"] == stored["succeeded"]


@pytest.mark.parametrize("bank", BANKS)
@pytest.mark.parametrize(
    ("kind", "read", "write"),
    [("AUTO", ccgconv.read_auto, ccgconv.format_auto), ("PARG", ccgconv.read_parg, ccgconv.format_parg)],
)
def test_a_bank_is_written_as_it_was_read(bank, kind, read, write):
    paths = sorted((FILES / bank / kind).rglob(f"*.{kind.lower()}"))
    assert "".join(write(entry) for path in paths for entry in read(path)) == text_under(FILES / bank / kind)


@pytest.mark.parametrize("bank", BANKS)
def test_a_banks_derivations_give_its_dependencies(bank):
    assert output("deps", FILES / bank) == text_under(FILES / bank / "PARG")


@pytest.mark.parametrize(("bank", "command", "source"), REWRITES)
def test_a_rewrite_is_undone(bank, command, source):
    assert output(command, "--undo", FILES / bank) == text_under(FILES / source)


def test_both_rewrites_are_undone_from_python():
    rewritten = ccgconv.read_auto(FILES / "hatted-inflected/AUTO/sample_0101.auto")
    restored = [ccgconv.undo_hat(ccgconv.undo_inflect(sentence)) for sentence in rewritten]
    assert restored == list(ccgconv.read_auto(FILES / "bank/AUTO/01/sample_0101.auto"))


def test_a_run_into_a_stored_folder_replaces_the_outputs_that_its_report_lists(tmp_path):
    folder = shutil.copytree(FILES / "hatted", tmp_path / "hatted")
    output("hat", FILES / "bank/AUTO/01/sample_0102.auto", "-o", folder)
    assert sorted(path.name for path in folder.glob("*/*")) == ["sample_0102.auto", "sample_0102.parg"]
    stored, report = (json.loads((bank / "report.json").read_text()) for bank in (FILES / "hatted", folder))
    assert report.keys() >= stored.keys()


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    """A copy of the stored files, with the models as the release wrote them."""
    folder = shutil.copytree(FILES, tmp_path_factory.mktemp("release") / "files")
    for packed in folder.glob("*.model.xz"):
        packed.with_suffix("").write_bytes(lzma.decompress(packed.read_bytes()))
    return folder


@pytest.mark.parametrize("name", ANSWERS)
def test_a_model_gives_the_answers_that_it_gave(name, unpacked, monkeypatch):
    monkeypatch.chdir(unpacked)
    assert output(*ANSWERS[name].split()) == (RELEASE / "answers" / name).read_text(encoding="utf-8")
