"""Which language and which habits a treebank gets."""

import json

import pytest
from support import conll, run

from ccgconv.core.tables.files import read_table, shipped_languages, shipped_text
from ccgconv.core.tables.layouts import LANGUAGE, check_table

ASKED = conll("fragte/VERB/0/root ob/SCONJ/3/mark sank/VERB/1/ccomp")
VERB_FIRST = conll("tháinig/VERB/0/root Mira/PROPN/1/nsubj")
SUBJECT_FIRST = conll("Mira/PROPN/2/nsubj tháinig/VERB/0/root")
NO_SUBJECT = conll("imigh/VERB/0/root")


def written(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("name", shipped_languages())
def test_each_shipped_file_is_well_formed(name):
    table = read_table(shipped_text(name), name)
    check_table(table, LANGUAGE)
    assert table.is_whole


@pytest.mark.parametrize(
    ("name", "options", "said", "feature"),
    [
        ("de_gsd-ud-dev", (), "de_gsd: language de, by languages/de.txt", "qem"),
        ("nl_alpino-ud-dev", (), "language nl, by languages/nl.txt", "em"),
        ("cy_ccg-ud-dev", (), "language cy, by the general rules alone", "em"),
        ("nl_alpino-ud-dev", ("--language", "de"), "language de", "qem"),
        ("de_gsd-ud-dev", ("--language", "none"), "by the general rules alone", "em"),
        ("parsed", (), "language de", "qem"),
    ],
)
def test_the_option_or_the_name_or_the_words_pick_the_file(tmp_path, name, options, said, feature):
    result = run("convert", written(tmp_path / f"{name}.conllu", ASKED), *options)
    assert said in result.stderr
    assert f"S[{feature}]/S[dcl] SCONJ" in result.stdout


def test_penn_tags_outweigh_a_name_that_only_looks_like_a_code(tmp_path):
    assert (
        "language en"
        in run("convert", written(tmp_path / "my_bank.conllu", conll("it/PRP/2/nsubj sank/VBD/0/root"))).stderr
    )


@pytest.mark.parametrize("code", ["../x", "German", ""])
def test_what_is_no_code_is_wrong_usage(tmp_path, code):
    assert run("convert", written(tmp_path / "a.conllu", ASKED), "--language", code).exit_code == 2


@pytest.mark.parametrize("names", [("xx_a-ud-train", "xx_a-ud-test"), ("train", "test")])
def test_the_parts_of_a_treebank_get_one_grammar(tmp_path, names):
    written(tmp_path / f"in/{names[0]}.conllu", SUBJECT_FIRST * 250 + VERB_FIRST * 600)
    written(tmp_path / f"in/{names[1]}.conllu", NO_SUBJECT)
    written(tmp_path / "in/xx_other-ud-test.conllu", NO_SUBJECT)
    assert run("convert", tmp_path / "in", "-o", tmp_path / "bank").exit_code == 0
    assert "<L S[dcl]/NP " in (tmp_path / f"bank/AUTO/{names[1]}.auto").read_text()
    assert "<L S[dcl]\\NP " in (tmp_path / "bank/AUTO/xx_other-ud-test.auto").read_text()
    treebanks = json.loads((tmp_path / "bank/report.json").read_text())["tables"]["treebanks"]
    assert sorted(row["sentences"] for row in treebanks) == [1, 851]


def test_saved_habits_hold_in_a_separate_run(tmp_path):
    first = run(
        "convert", written(tmp_path / "xx_a-ud-train.conllu", VERB_FIRST * 9), "-o", tmp_path / "bank", "--json"
    )
    (treebank,) = json.loads(first.stdout)["tables"]["treebanks"]
    written(tmp_path / "mine/languages/xx.txt", "\n".join(["[habits]", *treebank["habits"]]))
    test = written(tmp_path / "xx_a-ud-test.conllu", NO_SUBJECT * 201)
    assert run("convert", test, "--grammar", tmp_path / "mine", "-j", 2).stdout.count("<L S[dcl]/NP ") == 201


def test_a_users_rule_for_a_tag_is_used_and_explained(tmp_path):
    written(tmp_path / "mine/languages/ko.txt", "[tags]\nupos=ADV form=*e|*eseo  >  upos=NOUN\n")
    arguments = (
        written(tmp_path / "ko_a.conllu", conll("jibe/ADV/2/obl gatda/VERB/0/root")),
        "--grammar",
        tmp_path / "mine",
    )
    assert "<L N ADV ADV jibe" in run("convert", *arguments).stdout
    assert "languages/ko.txt:2" in run("convert", *arguments, "--explain").stdout


@pytest.mark.parametrize(
    ("name", "text", "problem"),
    [
        ("cy.txt", "[habits]\nsubject first", "cy.txt:2: first is no value of subject"),
        ("cy.txt", "[tags]\nxpos=VA Subcat=Intr", "cy.txt:2: expected conditions, then >"),
        ("cy.txt", "[tags]\nxpos=VA > upos=VREB", "did you mean VERB?"),
        ("cy.txt", "[tags]\ntag=VA > upos=VERB", "tag=VA is no condition"),
        ("cy.txt", "[question marker]\na", "did you mean [question markers]?"),
        ("Welsh.txt", "", "named by its code"),
    ],
)
def test_a_mistake_in_a_file_is_named(tmp_path, name, text, problem):
    written(tmp_path / "mine/languages" / name, text)
    result = run("convert", written(tmp_path / "a.conllu", ASKED), "--grammar", tmp_path / "mine")
    assert (result.exit_code, result.stdout) == (1, "")
    assert problem in result.stderr
