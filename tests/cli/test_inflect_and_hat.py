import json
import os
import subprocess
import sys

import pytest
from support import SAMPLES, run

BANK = SAMPLES / "expected"
TEXT = "".join(path.read_text() for path in sorted(BANK.glob("AUTO/*/*")))
WINDING = "ID=a.1\n(<T N 1 2> (<L N/N VBG VBG winding N_1/N_1>) (<L N VBG VBG rowing N>) ) \n"


@pytest.mark.parametrize("command", [["inflect"], ["inflect", "--pos", "keep"], ["inflect", "--pos", "null"], ["hat"]])
def test_undo_in_a_pipe_gives_back_the_bytes(command):
    new = run(*command, BANK).stdout
    assert new != TEXT
    assert run(command[0], "--undo", "-", input=new).stdout == TEXT


@pytest.mark.parametrize("command", ["inflect", "hat"])
def test_parg_is_that_of_the_new_derivations(tmp_path, command):
    assert run(command, BANK, "--jobs", 2, "-o", tmp_path).exit_code == 0
    assert run("validate", tmp_path).exit_code == 0
    assert "".join(path.read_text() for path in sorted(tmp_path.glob("PARG/*/*"))) == run("deps", tmp_path).stdout


@pytest.mark.parametrize(("command", "code"), [("inflect", "already-split"), ("hat", "already-hatted")])
@pytest.mark.parametrize("keeps_headers", [True, False])
def test_nothing_is_rewritten_twice(command, code, keeps_headers):
    once = run(command, BANK).stdout
    if not keeps_headers:
        once = "".join(line.split()[0] + "\n" if line.startswith("ID=") else line for line in once.splitlines(True))
    twice = run(command, "-", input=once)
    assert (twice.stdout, twice.exit_code) == (once, 0)
    assert code in twice.stderr


@pytest.mark.parametrize("command", [["inflect"], ["hat"], ["inflect", "--undo"], ["hat", "--undo"]])
def test_a_malformed_sentence_is_passed_on_and_reported(command):
    broken = "ID=a.0\n(<T NP 0 1> (<L N NN\n"
    result = run(*command, "-", input=broken + WINDING)
    assert result.stdout.startswith(broken + "ID=a.1")
    assert (result.exit_code, "stdin:2: a.0: bad-derivation" in result.stderr) == (1, True)


def test_the_report_has_the_papers_tables(tmp_path):
    report = json.loads(run("inflect", "-", "--json", "-o", tmp_path, input=WINDING * 10).stdout)
    assert report["counts"] == {"verbs_split": 10, "null_suffixes": 0, "left_whole": 0, "tags_repaired": 10}
    tables = report["tables"]
    assert tables["suffix_categories"] == [{"count": 10, "category": r"(N/N)\(S[b]\NP)", "examples": ["winding"]}]
    assert tables["tag_repairs"] == [{"count": 10, "from": "VBG", "to": "NN", "examples": ["rowing"]}]
    assert [tuple(row.values()) for row in tables["category_set"] if row["cutoff"] == 10] == [
        ("inflection categories", 10, 0, 1),
        ("argument structures", 10, 0, 1),
        ("verb categories generated", 10, 0, 1),
        ("all categories", 10, 2, 3),
    ]


def test_a_type_change_that_no_hat_can_replace_is_reported():
    text = "ID=a.1\n(<T NP 0 1> (<T N 0 2> (<L N NN NN tar N>) (<L N NN NN pit N>) ) ) \n"
    result = run("hat", "-", input=text)
    assert result.stdout == text
    assert "type-change-kept: irregular-step: NP over tar pit" in result.stderr


def with_wordnet_in(folder):
    command = [sys.executable, "-m", "ccgconv", "inflect", "--lemmatizer", "wordnet", "-"]
    environment = {**os.environ, "NLTK_DATA": str(folder), "HOME": str(folder)}
    return subprocess.run(command, input=WINDING, env=environment, capture_output=True, text=True)


def test_a_missing_wordnet_says_how_to_get_it(tmp_path):
    result = with_wordnet_in(tmp_path)
    if result.returncode == 0:
        pytest.skip("WordNet is installed for the whole system")
    assert "python -m nltk.downloader wordnet" in result.stderr
    assert "Traceback" not in result.stderr


def test_wordnet_gives_the_lemmas(tmp_path):
    """A WordNet of one verb, whose lemma no other lemmatiser would give."""
    folder = tmp_path / "corpora" / "wordnet"
    folder.mkdir(parents=True)
    for part in ("adj", "adv", "noun", "verb"):
        for name in (f"index.{part}", f"data.{part}", f"{part}.exc"):
            (folder / name).touch()
    (folder / "index.sense").touch()
    (folder / "lexnames").write_text("00 verb.all 2\n")
    (folder / "index.verb").write_text("winde v 1 0 1 0 00000001\n")
    assert " VBG VBG winde " in with_wordnet_in(tmp_path).stdout


def bank_of(*sentences):
    """Each sentence is a subject, a verb, an article and an object."""
    trees = ["(S (NP-SBJ (NNP {})) (VP (VBP {}) (NP (DT {}) (NN {}))))\n".format(*words.split()) for words in sentences]
    return run("convert", "-", input="".join(trees)).stdout


@pytest.mark.parametrize(
    "words", ["Mira place la lampe", "Mira repariert das Netz", "Mira koopt een boot", "मीरा लाई एक नाव"]
)
def test_a_bank_that_is_not_english_gets_one_warning(tmp_path, words):
    for name in ("a", "b"):
        (tmp_path / f"{name}.auto").write_text(bank_of(words, words))
    result = run("inflect", tmp_path)
    assert (result.exit_code, result.stderr.count("warning: not-english: 4 of 4 sentences")) == (0, 1)


def test_an_english_bank_may_have_a_foreign_sentence():
    assert "not-english" not in run("inflect", "-", input=TEXT + bank_of("Mira place la lampe")).stderr


@pytest.mark.parametrize("command", [["inflect"], ["export", "--format", "prolog"]])
def test_a_broken_spacy_does_no_harm(tmp_path, command):
    (tmp_path / "spacy.py").write_text("raise ValueError('numpy.dtype size changed')")
    result = subprocess.run(
        [sys.executable, "-m", "ccgconv", *command, "-"],
        input=WINDING,
        capture_output=True,
        text=True,
        env={**os.environ, "PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path])},
    )
    assert (result.returncode, result.stdout) == (0, run(*command, "-", input=WINDING).stdout)
    assert "wind" in result.stdout.replace("winding", "")
