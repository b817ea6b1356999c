"""`convert_corpus` gives what `ccgconv convert` gives."""

import csv
import gzip
import json
import sys

import pytest
from support import SAMPLES, SHARED, needs_corpora, run, simple_tree

import ccgconv

TREES, UNIVERSAL = SAMPLES / "trees", SAMPLES / "universal"
PARSED = "(NP (NP (NNS nets)) (SBAR (S (NP (PRP we)) (VP (VBD mended)))))\n"
MALFORMED, EMPTY = "(S (NP-SBJ (NN rain))\n", "(S (-NONE- *))\n"


def auto(sentences):
    return "".join(map(ccgconv.format_auto, sentences))


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("trees", "options", "flags"),
    [
        (TREES, {}, ""),
        (TREES, {"jobs": 2, "sections": [1]}, "--sections 01"),
        (TREES, {"flat_nps": True, "type_changing": False}, "--flat-nps --no-type-changing"),
        (TREES, {"preprocess": False, "infer": "all"}, "--no-preprocess --infer all"),
        (UNIVERSAL, {}, ""),
        (UNIVERSAL, {"kind": "dependencies", "drop_quotes": True, "jobs": 2}, "--drop-quotes"),
    ],
)
def test_the_sentences_are_the_commands(trees, options, flags):
    conversion, command = ccgconv.convert_corpus(trees, **options), run("convert", trees, "--json", *flags.split())
    assert conversion.converted == len(conversion.sentences) > 0
    assert auto(conversion.sentences) == command.stdout
    assert f'"succeeded": {conversion.converted},' in command.stderr


@pytest.mark.parametrize(
    ("trees", "name", "options", "flags"),
    [
        (TREES, "bank", {"links": "full"}, "--links full"),
        (TREES, "bank.parg", {}, ""),
        (TREES, "marked", {"stop_after": "mark"}, "--stop-after mark"),
        (UNIVERSAL, "bank", {"drop_doubtful": True}, "--drop-doubtful"),
    ],
)
def test_the_output_is_the_commands(tmp_path, trees, name, options, flags):
    conversion = ccgconv.convert_corpus(trees, tmp_path / "python" / name, **options)
    command = run("convert", trees, "-o", tmp_path / "command" / name, "--json", *flags.split())
    assert files(tmp_path / "python") == files(tmp_path / "command") != {}
    assert (conversion.sentences, conversion.report) == ([], json.loads(command.stdout))


def test_it_judges_the_whole_file(tmp_path):
    (tmp_path / "parsed.mrg.gz").write_bytes(gzip.compress(PARSED.encode() * 50))
    conversion = ccgconv.convert_corpus([tmp_path / "parsed.mrg.gz"])
    assert auto(conversion.sentences) == run("convert", tmp_path).stdout
    assert conversion.sentences[0].derivation != ccgconv.convert(PARSED).derivation
    assert "inferred-traces" in [warning.code for warning in conversion.warnings]


@needs_corpora
def test_a_file_of_craft_on_which_one_tree_is_not_enough():
    path = SHARED / "data/craft/dev/17194222.tree"
    sentences = ccgconv.convert_corpus(path).sentences
    assert auto(sentences) == run("convert", path).stdout
    trees = dict(ccgconv.read_trees(path))
    assert any(auto([ccgconv.convert(trees[sentence.id], sentence.id)]) != auto([sentence]) for sentence in sentences)


def test_nothing_vanishes_and_nothing_is_printed(tmp_path, capfd, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setitem(sys.modules, "tqdm", None)  # a progress bar would fail
    (tmp_path / "a.mrg").write_text(simple_tree() + EMPTY + MALFORMED)
    inputs = [tmp_path / "a.mrg", tmp_path / "absent.mrg"]
    conversion, written = ccgconv.convert_corpus(inputs), ccgconv.convert_corpus(inputs, tmp_path / "bank")
    assert [sentence.id for sentence in conversion.sentences] == ["a.1"]
    failures = [(failure.id, failure.code) for failure in conversion.failures]
    assert failures == [("", "missing-file"), ("a.2", "no-words"), ("a.3", "unbalanced-tree")]
    assert (conversion.converted, conversion.failed, conversion.empty, conversion.coverage) == (1, 1, 1, 50)
    assert written.failures == conversion.failures
    rows = csv.DictReader((tmp_path / "bank/failures.tsv").read_text().splitlines(), delimiter="\t")
    assert [(row["id"], row["code"]) for row in rows] == failures
    assert capfd.readouterr() == ("", "")


def test_it_tells_of_the_files_that_it_removes(tmp_path):
    ccgconv.convert_corpus(TREES, tmp_path)
    assert "files-removed" in [
        warning.code for warning in ccgconv.convert_corpus(TREES, tmp_path, sections=[1]).warnings
    ]


@pytest.mark.parametrize(
    ("trees", "code"), [("absent", "missing-file"), ("expected/AUTO/00/sample_0001.auto", "wrong-format")]
)
def test_input_with_no_sentence_raises(trees, code):
    with pytest.raises(ccgconv.InputError) as raised:
        ccgconv.convert_corpus(SAMPLES / trees)
    assert (raised.value.code, raised.value.file) == (code, str(SAMPLES / trees))


@pytest.mark.parametrize(
    ("options", "complaint"),
    [
        ({"trees": []}, "at least one"),
        ({"trees": UNIVERSAL, "flat_nps": True}, "for bracketed trees"),
        ({"links": "all"}, "'ccgbank', 'full'"),
        ({"jobs": -1}, "from 0 to 256"),
        ({"sections": "02-21"}, "collection of numbers"),
        ({"encoding": "morse"}, "not a text encoding"),
        ({"output": "-"}, "standard output"),
        ({"stop_after": "mark"}, "needs an output"),
    ],
)
def test_wrong_usage(options, complaint):
    with pytest.raises(ccgconv.UsageError, match=complaint):
        ccgconv.convert_corpus(**{"trees": TREES, **options})


def test_a_failed_write(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(ccgconv.CcgconvError, match="cannot write") as raised:
        ccgconv.convert_corpus(TREES, tmp_path / "file" / "bank")
    assert raised.value.code == "failed-write"
