"""The files that a release wrote still open, and give the answers that they gave.

Nothing here runs `convert` or `dep2ccg`, whose analyses may improve. Never record a release's folder again: if a
test fails, a user's files have stopped working.
"""

import json
import lzma
import shutil
from pathlib import Path

import pytest
from released.recipes import RELEASES
from support import run

import ccgconv

HERE = Path(__file__).parent
BANKS = [f"{version}/files/{bank}" for version, made in RELEASES.items() for bank in (*made.banks, *made.parsed)]
ANSWERS = [(version, name) for version, made in RELEASES.items() for name in made.answers]

# Each rewritten bank, the command that undoes its last rewrite, and the derivations that it was made from.
REWRITES = [("hatted", "hat", "bank/AUTO/01"), ("hatted-inflected", "inflect", "hatted/AUTO")]


@pytest.fixture(params=RELEASES)
def files(request):
    return HERE / request.param / "files"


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
    stored = json.loads((HERE / bank / "report.json").read_text(encoding="utf-8"))
    parses_of_each = 2 if bank.endswith("scores") else 1
    assert json.loads(output("validate", HERE / bank, "--json"))["succeeded"] == stored["succeeded"] * parses_of_each


@pytest.mark.parametrize("bank", BANKS)
@pytest.mark.parametrize(
    ("kind", "read", "write"),
    [("AUTO", ccgconv.read_auto, ccgconv.format_auto), ("PARG", ccgconv.read_parg, ccgconv.format_parg)],
)
def test_a_bank_is_written_as_it_was_read(bank, kind, read, write):
    paths = sorted((HERE / bank / kind).rglob(f"*.{kind.lower()}"))
    assert "".join(write(entry) for path in paths for entry in read(path)) == text_under(HERE / bank / kind)


# Full links are worked out by rules that may improve, and `deps` reads only the first parse of an n-best list.
@pytest.mark.parametrize("bank", [bank for bank in BANKS if not bank.endswith(("full-links", "scores"))])
def test_a_banks_derivations_give_its_dependencies(bank):
    assert output("deps", HERE / bank) == text_under(HERE / bank / "PARG")


def test_stored_offsets_still_point_at_the_words():
    files = HERE / "0.2.0/files"
    text = (files / "words.txt").read_text(encoding="utf-8")
    exported = [json.loads(line) for line in output("export", files / "offsets", "--format", "jsonl").splitlines()]
    assert exported
    for sentence in exported:
        assert [text[start:end] for start, end in sentence["offsets"]] == sentence["words"]


@pytest.mark.parametrize(("bank", "command", "source"), REWRITES)
def test_a_rewrite_is_undone(files, bank, command, source):
    assert output(command, "--undo", files / bank) == text_under(files / source)


def test_both_rewrites_are_undone_from_python(files):
    rewritten = ccgconv.read_auto(files / "hatted-inflected/AUTO/sample_0101.auto")
    restored = [ccgconv.undo_hat(ccgconv.undo_inflect(sentence)) for sentence in rewritten]
    assert restored == list(ccgconv.read_auto(files / "bank/AUTO/01/sample_0101.auto"))


def test_a_run_into_a_stored_folder_replaces_the_outputs_that_its_report_lists(files, tmp_path):
    folder = shutil.copytree(files / "hatted", tmp_path / "hatted")
    output("hat", files / "bank/AUTO/01/sample_0102.auto", "-o", folder)
    assert sorted(path.name for path in folder.glob("*/*")) == ["sample_0102.auto", "sample_0102.parg"]
    stored, report = (json.loads((bank / "report.json").read_text()) for bank in (files / "hatted", folder))
    assert report.keys() >= stored.keys()


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    """A copy of each release's files, with the models as the release wrote them."""
    folder = tmp_path_factory.mktemp("releases")
    for version in RELEASES:
        shutil.copytree(HERE / version / "files", folder / version)
    for packed in folder.glob("*/*.model.xz"):
        packed.with_suffix("").write_bytes(lzma.decompress(packed.read_bytes()))
    return folder


@pytest.mark.parametrize(("version", "name"), ANSWERS)
def test_a_model_gives_the_answers_that_it_gave(version, name, unpacked, monkeypatch):
    monkeypatch.chdir(unpacked / version)
    stored = (HERE / version / "answers" / name).read_text(encoding="utf-8")
    assert output(*RELEASES[version].answers[name].split()) == stored
