"""Each check can fail, and the user hears of it. The trees are model-labelled."""

import json

import pytest
from support import bracketed, category, ids, run, simple_tree

import ccgconv
from ccgconv.converters.penn.check.word_categories import failing_checks

STRAY_CONJUNCTION = bracketed("( (NP (NP nets/NNS) and/CC))\n")


def doubts(tree, **options):
    warnings = []
    ccgconv.convert(bracketed(tree), options=ccgconv.Options(**options), on_warning=lambda *said: warnings.append(said))
    return "".join(message for code, message in warnings if code == "doubtful-analysis")


@pytest.mark.parametrize(
    ("check", "word", "tag", "wrong", "right"),
    [
        ("conjunction", "and", "CC", r"NP\NP", "S/S"),
        ("article", "the", "DT", "NP/NP", "NP[nb]/N"),
        ("not-a-verb", "3", "CD", r"S\NP", r"VP\VP"),
        ("not-a-verb", "net", "NN", r"S[dcl]\NP", "N"),
        ("finite-verb", "rows", "VBZ", r"VP\VP", r"S[dcl]\NP"),
        ("verb-form", "will", "MD", r"(S[dcl]\NP)/(S[pt]\NP)", r"(S[dcl]\NP)/(S[b]\NP)"),
        ("verb-form", "to", "TO", r"(S[to]\NP)/(S[ng]\NP)", r"PP/(S[ng]\NP)"),
        ("verb-form", "was", "VBD", r"(S[dcl]\NP)/(S[pt]\NP)", r"(S[dcl]\NP)/(S[pss]\NP)"),
        ("verb-form", "has", "VBZ", r"(S[dcl]\NP)/(S[pss]\NP)", r"(S[dcl]\NP)/(S[pt]\NP)"),
        ("complements", "is", "VBZ", r"((S[dcl]\NP)/ADJ)/NP", r"((S[dcl]\NP[expl])/S[em])/ADJ"),
        ("complements", "gave", "VBD", r"((((S[dcl]\NP)/NP)/NP)/NP)/NP", r"((S[dcl]\NP)/NP)/NP"),
        ("preposition", "of", "IN", r"VP\VP", "PP/NP"),
        ("complementiser", "that", "IN", "S[qem]/S[dcl]", "S[em]/S[dcl]"),
    ],
)
def test_a_word_has_few_categories(check, word, tag, wrong, right):
    def failed(text):
        return [found.name for found in failing_checks(tag, category(text)) if found.is_about(word)]

    assert failed(wrong) == [check]
    assert failed(right) == []


@pytest.mark.parametrize(
    ("tree", "doubt"),
    [
        ("(S (NP-SBJ Mira/NNP) (VP has/VBZ (VP rowed/VBN) (VP sung/VBN)))", 'auxiliary: "has" takes more than'),
        ("(S (NP-SBJ Mira/NNP) (VP rowed/VBD) (NP-SBJ Ravi/NNP))", 'fallback: "Mira" is one of two subjects'),
        ("(PP with/IN (NP oars/NNS) ,/, (NP the/DT ropes/NNS))", 'argument: "the ropes" is a subject or an object'),
        (
            "(SBAR (WHNP-1 what/WDT port/NN) (X its/XX (PP-PRD from/IN (NP *T*-1))))",
            'trace: "from" has no slot for its trace',
        ),
        ("(SBARQ (WHNP-1 who/WP) (WHADVP how/WRB) (SQ (NP-SBJ *T*-1) (VP sang/VBD)))", 'question: "how" does not head'),
        ("(S (NP I/PRP) (NP-SBJ Mira/NNP) (VP rowed/VBD))", 'pronoun: "I" is S/S'),
        ("(S (NP-SBJ Mira/NNP) (VP (VP rowed/VBD (NP it/PRP)) (VP sang/VBD)))", 'finite-verb: "sang" is finite'),
        ("(UCP (NP oars/NNS) ,/, (S (NP-SBJ we/PRP) (VP rowed/VBD)))", 'conjunct: "we rowed" is S[dcl]'),
        ("(SBAR for/IN (S (NP-SBJ we/PRP) (VP rowed/VBD)))", 'complementiser: "for"'),
        ("(S (NP-SBJ Mira/NNP) (VP (NP 3/CD)))", r'not-a-verb: "3" is S\NP'),
    ],
)
def test_a_doubt_names_the_check_and_the_words(tree, doubt):
    assert doubt in doubts(tree)


def test_a_plain_sentence_raises_no_doubt():
    assert doubts("(S (NP-SBJ Mira/NNP) (VP has/VBZ (VP mended/VBN (NP the/DT nets/NNS))))") == ""


def test_only_in_a_clause_is_an_unknown_modifier_a_doubt():
    phrase = "(NP (NP the/DT oars/NNS) (NP the/DT old/JJ ropes/NNS))"
    assert doubts(phrase) == ""
    assert doubts(f"(S (NP-SBJ we/PRP) (VP took/VBD {phrase}))").startswith("fallback")


def convert_two(tmp_path, *options):
    (tmp_path / "a.mrg").write_text(simple_tree() + STRAY_CONJUNCTION)
    result = run("convert", tmp_path / "a.mrg", "-o", tmp_path / "bank", *options)
    report = json.loads((tmp_path / "bank/report.json").read_text())
    return result, report, ids((tmp_path / "bank/AUTO/a.auto").read_text())


def test_a_doubtful_sentence_is_kept_and_counted(tmp_path):
    result, report, kept = convert_two(tmp_path, "--strict")
    assert (result.exit_code, report["doubtful"], report["failed"], kept) == (0, 1, 0, ["a.1", "a.2"])
    assert "1 doubtful (50.00%)" in result.stderr
    assert "doubtful-analysis\t" in (tmp_path / "bank/warnings.tsv").read_text()


def test_a_dropped_sentence_is_a_reported_failure(tmp_path):
    result, report, kept = convert_two(tmp_path, "--drop-doubtful")
    assert (result.exit_code, report["doubtful"], kept) == (0, 1, ["a.1"])
    assert report["failures"] == {"doubtful-analysis": 1}
