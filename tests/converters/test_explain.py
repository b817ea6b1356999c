"""`convert --explain` points at the place that really decided."""

import json
import re
import sys

import pytest
from cases import CASES
from support import ROOT, SAMPLES, bracketed, conll, run

import ccgconv

PARSED = ccgconv.Options(infer_traces=True, infer_function_tags=True)
SWEARS_BY = bracketed("(S (NP She/PRP) (VP swears/VBZ (PP by/IN (NP twine/NN))))")


def line_at(place):
    path = ROOT / place.file if place.file.startswith("ccgconv/") else ROOT / "grammars" / place.file
    return path.read_text(encoding="utf-8").split("\n")[place.line - 1]


def decision(explanation, rule, words):
    (found,) = [made for made in explanation.decisions if (made.rule, " ".join(made.words)) == (rule, words)]
    return found


def evidence(made, text):
    (place,) = [place for place, said in made.evidence if text in said]
    return place


def test_a_head_and_a_complement_cite_their_lines():
    tree = bracketed("(S (NP-SBJ We/PRP) (VP mended/VBD (NP nets/NNS) (PP-TMP at/IN (NP dusk/NN))))")
    made = decision(ccgconv.explain(tree), "mark_head_and_complements", "mended nets at dusk")
    assert line_at(evidence(made, '"mended" is the head')).split()[:3] == ["VP", "first", "VB"]
    assert line_at(evidence(made, '"nets" is a complement')).split()[:4] == ["VP", "word", "right", "complement"]
    assert line_at(evidence(made, 'no rule fits "at dusk"')) == "[rules]"


@pytest.mark.parametrize("words", ["the/DT old/JJ net/NN", "all/PDT the/DT nets/NNS"])
def test_the_head_of_a_base_noun_phrase_is_put_down_to_the_code(words):
    decisions = ccgconv.explain(bracketed(f"(NP {words})")).decisions
    cited = [place for made in decisions for place, text in made.evidence if "head" in text]
    assert [line_at(place).partition("(")[0] for place in cited] == ["def noun_head"]


def test_a_rule_shows_its_change_and_one_that_changes_nothing_is_left_out():
    tree = bracketed("(S (NP-SBJ We/PRP) (VP will/MD mend/VB (NP it/PRP)))")
    (made,) = [made for made in ccgconv.explain(tree).decisions if made.step == "reshape"]
    assert made.outcome == "(VP will mend (NP it))  =>  (VP will (VP mend (NP it)))"
    assert made.rule == "nest_verbs"
    assert line_at(made.place).startswith('@rule(within={"VP", "SQ"}')


def test_a_word_that_a_list_lacks_is_named_and_a_users_line_is_cited(tmp_path):
    def cited():
        return decision(ccgconv.explain(SWEARS_BY, options=PARSED), "infer_tags_after_verb", "swears by twine")

    assert line_at(evidence(cited(), 'lacks "swears by"')) == "[prepositions]"
    (tmp_path / "valency.txt").write_text("[prepositions]\nby swear\n")
    with ccgconv.use_grammar(tmp_path):
        assert evidence(cited(), 'has "swear by"') == (str(tmp_path / "valency.txt"), 2)


def test_aliases_type_changes_and_special_words_cite_their_lines():
    tree = "(S (NP-SBJ (NX Mira/NNP)) (VP promised/VBD (NP us/PRP) (S (NP-SBJ *) (VP to/TO (VP row/VB)))))"
    explanation = ccgconv.explain(bracketed(tree))
    assert "NX" in line_at(decision(explanation, "phrase aliases", "Mira").place).split()
    assert line_at(decision(explanation, "type-change", "Mira").place).split() == ["type-change", "NP", "N"]
    assert "promised" in line_at(decision(explanation, "coindexation", "promised").place)


def test_dependencies_name_the_label_the_branch_and_the_table():
    explanation = ccgconv.explain_universal(conll("We/PRP/2/nsubj rely/VBP/0/root on/IN/4/case oars/NNS/2/obl"))
    assert {"adjunct", "obl"} <= set(line_at(decision(explanation, "roles", "oars").place).split())
    assert line_at(decision(explanation, "kind_of_predicate", "rely").place).strip().startswith("return VERB")
    made = decision(explanation, "complement_or_adjunct", "oars")
    assert made.outcome == '"oars": adjunct of "rely"  =>  complement of "rely"'
    assert "on" in line_at(evidence(made, '[prepositions] has "rely on"')).split()


def test_a_role_that_a_function_returns_is_put_down_to_its_branch():
    explanation = ccgconv.explain_universal(conll("We/PRP/2/nsubj hope/VBP/0/root to/TO/4/mark row/VB/2/xcomp"))
    assert line_at(decision(explanation, "role_of_marker", "to").place).strip().startswith("return INFINITIVE_MARKER")


@pytest.mark.parametrize("inputs", ["trees", "universal"])
def test_explaining_changes_no_analysis_and_leaves_no_hook(inputs):
    hook = sys.getprofile()
    explained = ccgconv.convert_corpus(SAMPLES / inputs, explain=True)
    assert explained.sentences == ccgconv.convert_corpus(SAMPLES / inputs).sentences
    assert run("convert", SAMPLES / inputs, "--explain").stdout == "".join(f"{one}\n" for one in explained.explanations)
    assert sys.getprofile() is hook


def test_every_change_to_a_tree_is_put_down_to_a_rule_and_its_words():
    for case in CASES:
        for made in ccgconv.explain(case.tree).decisions:
            assert made.rule not in ("reshape", "infer", "preprocess"), case
            assert made.words, case


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_sentence_that_fails_is_explained_and_counted(tmp_path, jobs):
    gap = "(S (NP-SBJ we/PRP) (VP (VP mended/VBD (NP *T*-1)) and/CC (VP left/VBD) and/CC (VP ate/VBD (NP it/PRP))))"
    (tmp_path / "a.mrg").write_text(bracketed(f"(NP (NP nets/NNS) (SBAR (WHNP-1 that/WDT) {gap}))"))
    conversion = ccgconv.convert_corpus(tmp_path / "a.mrg", explain=True, jobs=jobs)
    (explanation,) = conversion.explanations
    assert (explanation.sentence, explanation.failure.code) == (None, "gap-in-one-conjunct")
    assert [failure.code for failure in conversion.failures] == ["gap-in-one-conjunct"]
    assert re.search("bind_wh_phrase.*failed at the step traces", str(explanation), re.DOTALL)


def test_a_picked_sentence_is_converted_as_in_its_file(tmp_path):
    """Alone, the last tree would have its function tags inferred."""
    tagged = "(S (NP-SBJ-1 It/PRP) (VP was/VBD (VP sold/VBN (NP *-1) (PP-CLR to/TO (NP us/PRP)) (NP-TMP today/NN))))"
    plain = "(VP talked/VBD (PP about/IN (NP it/PRP)))"
    (tmp_path / "a.mrg").write_text("\n".join(map(bracketed, [*[tagged] * 250, plain])))
    (tmp_path / "b.mrg").write_text(bracketed(plain))
    picked = run("convert", tmp_path, "--id", "a.251")
    assert picked.stdout.count("ID=") == 1
    assert picked.stdout in run("convert", tmp_path / "a.mrg").stdout
    assert picked.stdout.partition("\n")[2] != run("convert", tmp_path / "b.mrg").stdout.partition("\n")[2]
    assert "b.mrg" not in picked.stderr
    assert run("convert", tmp_path, "--id", "a.999").exit_code == 1


def test_explanations_go_to_a_file_or_beside_a_bank(tmp_path):
    trees, bank = SAMPLES / "trees", tmp_path / "bank"
    run("convert", trees, "-o", bank)
    before = sorted(bank.rglob("*.auto"))
    for output in (bank, tmp_path / "why.txt"):
        assert run("convert", trees, "--explain", "--id", "sample_0001.1", "-o", output).exit_code == 0
    assert (bank / "EXPLANATIONS/00/sample_0001.txt").read_text() == (tmp_path / "why.txt").read_text()
    assert sorted(bank.rglob("*.auto")) == before
    assert "AUTO/00/sample_0001.auto" in json.loads((bank / "report.json").read_text())["other_outputs"]
    assert run("convert", trees, "--explain", "-o", tmp_path / "a.auto").exit_code == 2
