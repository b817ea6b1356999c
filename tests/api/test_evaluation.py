import json

import pytest
from support import SAMPLES, bracketed, conll, convert, run

import ccgconv

BANK = SAMPLES / "expected"
HIGH = "(S (NP-SBJ We/PRP) (VP saw/VBD (NP boats/NNS) (PP-LOC near/IN (NP piers/NNS))))"
LOW = "(S (NP-SBJ We/PRP) (VP saw/VBD (NP (NP boats/NNS) (PP-LOC near/IN (NP piers/NNS)))))"
SHORT = "(S (NP-SBJ We/PRP) (VP waited/VBD))"


def written(path, sentences):
    path.write_text("".join(map(ccgconv.format_auto, sentences)))
    return path


def test_paths_and_lists_give_the_commands_figures(tmp_path):
    gold, test = [convert(HIGH)], [convert(LOW)]
    gold_path, test_path = written(tmp_path / "gold.auto", gold), written(tmp_path / "test.auto", test)
    printed = json.loads(run("eval", gold_path, test_path, "--against", gold_path, "--diff", "--json").stdout)
    for sides in [(gold, test), (gold_path, str(test_path)), (gold_path, iter(test))]:
        figures = ccgconv.evaluate(*sides, against=gold, diff=True)
        assert figures.as_json() == printed
    assert figures.supertags == 80
    assert figures.main_figure == figures.dependencies.labelled.f1 < 100
    assert (figures.mcnemar["supertags"].only_other, figures.attachment) == (1, None)
    assert list(printed["by_category"][0])[:3] == ["category", "slot", "precision"]


def test_sentences_that_share_the_default_id_pair_by_their_words():
    gold = [convert(HIGH), convert(SHORT)]
    assert ccgconv.evaluate(gold, gold[::-1]).dependencies.exact == 100


@pytest.mark.parametrize(("parsed_only", "exact"), [(False, 50), (True, 100)])
def test_a_missing_sentence_is_a_warning(parsed_only, exact):
    gold, codes = [convert(HIGH), convert(SHORT)], []
    figures = ccgconv.evaluate(gold, gold[:1], parsed_only=parsed_only, on_warning=lambda code, _: codes.append(code))
    assert (codes, figures.coverage, figures.dependencies.exact) == (["missing-sentence"], 50, exact)


def test_sections():
    expected = json.loads(run("eval", BANK, BANK, "--sections", "01", "--json").stdout)
    assert ccgconv.evaluate(BANK, BANK, sections={1}).as_json() == expected


def test_dependency_trees():
    gold, test = (ccgconv.parse_dependency_tree(conll(f"nets/N/2/{label} dry/V/0/root")) for label in ("k1", "k2"))
    attachment = ccgconv.evaluate([gold], [test]).attachment
    assert (attachment.uas, attachment.las) == (100, 50)


def test_bracketed_trees():
    gold, test, wordless = (ccgconv.parse_tree(bracketed(text)) for text in (HIGH, LOW, "(S ./.)"))
    codes = []
    figures = ccgconv.evaluate([gold, wordless], [test], on_warning=lambda code, _: codes.append(code))
    assert (figures.brackets.labelled.gold, figures.brackets.labelled.test, codes) == (6, 7, ["no-words"])
    assert ccgconv.evaluate([gold], [test], ignore_labels=["NP"]).main_figure == 100


def test_malformed_input_is_raised_or_passed_on(tmp_path):
    path, errors = written(tmp_path / "test.auto", [convert(SHORT)]), []
    path.write_text(path.read_text() + "ID=broken.1\n(<T S 0 2> (<L\n")
    with pytest.raises(ccgconv.InputError, match=r"test\.auto:4"):
        ccgconv.evaluate([convert(SHORT)], path)
    assert ccgconv.evaluate([convert(SHORT)], path, on_error=errors.append).coverage == 100
    assert [error.line for error in errors] == [4]


def test_what_cannot_be_scored(tmp_path):
    with pytest.raises(ccgconv.InputError, match="absent"):
        ccgconv.evaluate(BANK, tmp_path / "absent")
    with pytest.raises(ccgconv.InputError, match="no sentence in common"):
        ccgconv.evaluate([convert(SHORT)], [])
    with pytest.raises(TypeError, match="not str"):
        ccgconv.evaluate(BANK, ["parsed.auto"])
