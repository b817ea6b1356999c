"""The formats of `meaning`, its failures, and `show --meaning`."""

import re
from urllib.parse import unquote

import pytest
from hypothesis import given, settings
from nltk.sem.drt import DRS, DrtExpression
from nltk.sem.logic import Expression
from notation import sentence
from proving import needs_prover, proves
from support import SAMPLES, SHARED, convert, needs_corpora, run, words

import ccgconv
from ccgconv.meaning.writing.symbols import nltk_symbol

BANK = SAMPLES / "expected"
ODD_WORDS = [
    "all",
    "I",
    "e2",
    "x",
    "DRS",
    "U.S.",
    "rock'n'roll",
    "a\\b",
    "->",
    "50%",
    "A&B",
    "[1]",
    "3:2",
    "船",
    "agent",
]


def bank_of(*trees):
    return "".join(
        ccgconv.format_auto(ccgconv.Sentence(f"t.{at}", convert(one).derivation)) for at, one in enumerate(trees, 1)
    )


def formulas(format, bank=BANK, input=None):
    return [line.split("\t")[1] for line in run("meaning", bank, "--format", format, input=input).stdout.splitlines()]


def rows(tree):
    return [" ".join(line.split("\t")[1:]) for line in run("meaning", "-", input=bank_of(tree)).stdout.splitlines()]


def test_the_table_of_roles():
    tree = """(S (NP-SBJ-1 (NP pilots/NNS) (SBAR (WHNP-2 who/WP) (S (NP-SBJ *T*-2) (VP sang/VBD))))
        (VP did/VBD not/RB (VP try/VB (S (NP-SBJ *-1) (VP to/TO (VP mend/VB (NP nets/NNS)))))))"""
    assert rows(tree) == [
        "position predicate role argument_position argument negated embedded",
        "2 sing agent 0 pilot no no",
        "5 try agent 0 pilot yes no",
        "5 try content 7 mend yes no",
        "7 mend agent 0 pilot no yes",
        "7 mend theme 8 net no yes",
    ]


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (
            "(S (NP-SBJ Mira/NNP Holm/NNP) (VP is/VBZ (NP-PRD a/DT pilot/NN)))",
            {"be theme mira_holm", "be predicate pilot"},
        ),
        ("(S (NP-SBJ-1 nets/NNS) (VP were/VBD (VP paid/VBN (PP-CLR for/IN (NP *-1)))))", {"pay for net"}),
        (
            "(S (NP-SBJ-1 Mira/NNP) (VP promised/VBD (NP Ravi/NNP) (S (NP-SBJ *-1) (VP to/TO (VP row/VB)))))",
            {"promise agent mira", "promise theme ravi", "promise content row", "row agent mira"},
        ),
        (
            "(SBARQ (WHNP-1 who/WP) (SQ did/VBD (NP-SBJ Mira/NNP) (VP say/VB"
            " (SBAR 0 (S (NP-SBJ *T*-1) (VP rowed/VBD))))))",
            {"say agent mira", "say content row", "row agent who"},
        ),
    ],
)
def test_who_did_what(tree, expected):
    assert {f"{row.predicate} {row.role} {row.argument}" for row in ccgconv.roles(convert(tree))} == expected


def test_a_category_never_seen_has_a_term():
    text = r"{S[dcl] {S[dcl]/PP Mira|NP|NNP {(S[dcl]/PP)\NP nets|NP|NNS bartered|((S[dcl]/PP)\NP)\NP|VBD}}"
    text += " {PP for|PP/NP|IN oars|NP|NNS}}"
    found = {(row.role, row.argument) for row in ccgconv.roles(sentence(text))}
    assert found == {("agent", "net"), ("theme", "mira"), ("for", "oar")}


def test_nltk_reads_each_formula_and_the_box_says_the_same():
    logic, boxes = formulas("logic"), formulas("drs")
    assert len(logic) == len(boxes) > 50
    for formula, box in zip(logic, boxes, strict=True):
        one, other = Expression.fromstring(formula), DrtExpression.fromstring(box).fol()
        assert one.free() == other.free() == set()
        assert (one.predicates(), one.constants()) == (other.predicates(), other.constants())


def test_python_gets_nltks_own_expressions():
    rowed = convert("(S (NP-SBJ Mira/NNP) (VP rowed/VBD))")
    assert ccgconv.meaning(rowed) == Expression.fromstring("exists e.(row(e) & agent(e,mira))")
    assert isinstance(ccgconv.meaning(rowed, "drs"), DRS)
    with pytest.raises(ValueError, match="logic or drs"):
        ccgconv.meaning(rowed, "tptp")


@given(words)
@settings(max_examples=50, deadline=None)
def test_any_word_is_one_predicate_for_nltk(word):
    for parser in (Expression, DrtExpression):
        assert parser.fromstring(f"{nltk_symbol(word)}(x1)").function.variable.name == nltk_symbol(word)
    assert unquote(nltk_symbol(word)) in (word, word + "_")


def odd_bank():
    return bank_of(*(f"(S (NP-SBJ {word}/NNP) (VP saw/VBD (NP a/DT {word}/FW)))" for word in ODD_WORDS))


def test_odd_words_stay_text_for_nltk():
    for formula in formulas("logic", "-", odd_bank()):
        expression = Expression.fromstring(formula)
        assert (len(expression.constants()), expression.free()) == (1, set())


@needs_prover
def test_the_prover_reads_every_line_and_finds_no_contradiction():
    lines = (
        run("meaning", BANK, "--format", "tptp").stdout
        + run("meaning", "-", "--format", "tptp", input=odd_bank()).stdout
    )
    assert lines.isascii()
    assert all(re.fullmatch(r"fof\('[^']+', axiom, .*\)\.", line) for line in lines.splitlines())
    assert not proves("".join(line for line in lines.splitlines(keepends=True) if "!" not in line))


@pytest.mark.parametrize("tree", ["(NP nothing/NN)", "(S (NP-SBJ it/PRP) (VP was/VBD (NP-PRD nothing/NN)))"])
def test_a_bare_negative_is_no_contradiction(tree):
    assert str(ccgconv.meaning(convert(tree), language="en")).startswith("exists")


def test_a_formula_past_the_limit_is_a_reported_failure():
    names = " ,/, ".join(f"(NP boat{number}/NN)" for number in range(60)) + " and/CC (NP nets/NNS)"
    large = f"(S (NP-SBJ {names}) (VP gave/VBD (NP {names}) (NP {names})))"
    result = run("meaning", "-", "--format", "logic", input=bank_of(large, "(S (NP-SBJ it/PRP) (VP sank/VBD))"))
    assert result.exit_code == 0
    assert result.stdout.startswith("t.2\t")
    assert "t.1: formula-limit" in result.stderr


def test_nltk_reads_a_long_formula():
    names = " ,/, ".join(f"(NP boat{number}/NN)" for number in range(150)) + " and/CC (NP nets/NNS)"
    assert len(ccgconv.meaning(convert(f"(S (NP-SBJ {names}) (VP sank/VBD))")).predicates()) == 153


def test_a_step_with_no_rule_is_a_reported_failure():
    bank = ccgconv.format_auto(sentence("{S[dcl] Mira|NP|NNP boats|NP|NNS}"))
    result = run("meaning", "-", "--format", "logic", input=bank)
    assert result.stdout == ""
    assert "a.1: no-formula: no rule licenses" in result.stderr


def test_a_mistake_in_the_table_has_its_line(tmp_path):
    (tmp_path / "function_words.txt").write_text("[english]\nevry each\n")
    result = run("meaning", BANK, "--grammar", tmp_path)
    assert result.exit_code == 1
    assert "function_words.txt:2: evry is no kind of function word; did you mean every?" in result.stderr


@pytest.mark.parametrize("format", ["text", "svg", "latex", "html"])
def test_show_has_each_steps_term(format):
    drawn = run("show", BANK, "--id", "sample_0001.1", "--meaning", "--format", format, "--width", 100).stdout
    assert "ferry(x1)" in drawn
    assert "ferry(x1)" not in run("show", BANK, "--id", "sample_0001.1", "--format", format).stdout


def test_terms_keep_to_the_width():
    drawn = run("show", BANK, "--id", "sample_0001.*", "--meaning", "--width", 80).stdout
    assert max(map(len, drawn.splitlines())) <= 80


@needs_corpora
def test_real_newswire_has_formulas_in_any_derivation():
    trees = list(ccgconv.read_trees(SHARED / "data/wsj/01/wsj_0118.mrg"))
    assert len(trees) > 100
    for converted in (ccgconv.convert(tree) for _, tree in trees):
        assert ccgconv.roles(ccgconv.incremental(converted)) == ccgconv.roles(converted)
