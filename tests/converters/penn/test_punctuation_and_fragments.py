import pytest
from support import bracketed, check, convert, rules, shape

import ccgconv
from ccgconv import AnalysisError, Options
from ccgconv.converters.penn.translate import translate

CLAUSE = "(S (NP-SBJ it/PRP) (VP sank/VBD))"


def words(sentence):
    return [leaf.word for leaf in ccgconv.leaves(sentence.derivation)]


@pytest.mark.parametrize(
    "report", ["(S (NP-SBJ Bo/NNP) (VP said/VBD (SBAR 0 (S *T*-1))))", "(SINV (VP said/VBD (S *T*-1)) (NP-SBJ Bo/NNP))"]
)
def test_a_report_between_commas_modifies_the_clause(report):
    tree = f"(S-1 (ADVP Then/RB) (PRN ,/, {report} ,/,) (NP-SBJ it/PRP) (VP sank/VBD))"
    assert "comma-type-change" in rules(check(tree, "", "Then.1=sank !Then.1=said"))
    check(tree, "", "said.2=sank" if report.startswith("(S ") else "said.1=sank")


def test_a_comma_makes_a_modifier_of_a_noun_phrase():
    assert "comma-type-change" in rules(check("(VP doubled/VBD ,/, (NP-ADV a/DT record/NN))", "record|N"))


def test_commas_round_an_adverb_attach_as_if_there_were_no_parenthetical():
    sentence = convert("(S (NP-SBJ it/PRP) (PRN ,/, (ADVP too/RB) ,/,) (VP sank/VBD))")
    assert shape(sentence.derivation) == "[it [, [too [, sank]]]]"


def test_an_opening_dash_or_bracket_is_a_functor():
    check("(NP (NP ore/NN) (PRN --/: (NP tin/NN) --/:))", r"--|(NP\NP)/NP --|:", "--.1=ore --.2=tin")
    check(f"(S {CLAUSE} :/: {CLAUSE})", r":|(S\S)/S[dcl]")
    check("(VP sank/VBD (PRN -LRB-/-LRB- (PP in/IN (NP May/NNP)) -RRB-/-RRB-))", r"-LRB-|LRB in|(VP\VP)/NP")


@pytest.mark.parametrize(
    "subject",
    [
        "(NP-SBJ (NP ore/NN) (PRN -LRB-/-LRB- (NP tin/NN) -RRB-/-RRB-))",
        "(NP-SBJ (NP ore/NN) -LRB-/-LRB- (NP tin/NN)) -RRB-/-RRB-",
        "(NP-SBJ (NP ore/NN) -LRB-/CODE (PRN (NP tin/NN))) -RRB-/CODE",
        "(NP-SBJ (NP ore/NN -LRB-/-LRB-) (NP tin/NN) -RRB-/-RRB-)",
    ],
)
def test_brackets_pair_up_wherever_the_treebank_put_them(subject):
    sentence = check(f"(S {subject} (VP sank/VBD))", r"-LRB-|(NP\NP)/NP")
    assert shape(sentence.derivation) == "[[ore [[-LRB- tin] -RRB-]] sank]"


def test_brackets_round_a_complement_are_absorbed_by_it():
    assert shape(convert("(PP in/IN -LRB-/-LRB- (NP B/NN) -RRB-/-RRB-)").derivation) == "[in [-LRB- [B -RRB-]]]"


def test_a_conjunct_in_brackets_is_linked_by_its_conjunction():
    check("(NP (NP ore/NN) (PRN -LRB-/-LRB- or/CC (NP tin/NN) -RRB-/-RRB-))", r"or|(NP\NP)/NP")


def test_a_citation_is_a_parenthetical_list():
    citation = "(CIT -LRB-/-LRB- Ek/NNP and/CC Li/NNP 1999/CD ;/: Ng/NNP 2001/CD -RRB-/-RRB-)"
    check(f"(VP sank/VBD {citation})", r"sank|S[dcl]\NP -LRB-|(VP\VP)/NP", "-LRB-.3=Ek -LRB-.3=Li -LRB-.3=Ng")


@pytest.mark.parametrize(
    ("tree", "root"),
    [
        ("(TITLE (NP Sea/NN ice/NN))", "NP"),
        (f"(CAPTION {CLAUSE})", "S[dcl]"),
        ("(HEADING Figure/NN 3/CD ./.)", "NP"),
        ("(CAPTION (PRN -LRB-/-LRB- (NP ice/NN) -RRB-/-RRB-))", "NP"),
        ("(FRAG not/RB (ADVP now/RB))", "S[frg]"),
        ("(S (NP-SBJ Fax/NN) :/: (NP-PRD 12/CD))", "NP"),
        ("(INTJ oh/UH dear/UH //SU)", "S[intj]"),
        ("(S-IMP (NP-SBJ *PRO*) (VP Row/VB) !/.)", r"S[b]\NP"),
        ("(NP a@b.example/ADD --/NFP)", "NP"),
    ],
)
def test_the_category_of_a_fragment(tree, root):
    assert str(convert(tree).derivation.category) == root


@pytest.mark.parametrize("tree", ["( {0} ./.)", "(ROOT (S {1} ./.))", "(TOP (S {1} ./.))", "(S1 (S {1} ./.))"])
def test_any_root_gives_the_same_derivation(tree):
    parts = CLAUSE[3:-1]
    assert convert(tree.format(CLAUSE, parts)) == convert(f"(S {parts} ./.)")


def test_markup_and_quotes_go_and_disfluencies_stay():
    tree = '(S <TURN>/CODE "/" (EDITED (NP-SBJ it/PRP)) -/: (INTJ uh/UH) (NP-SBJ it/PRP) (VP sank/VBD))'
    assert words(check(tree, "it|S/S uh|S/S it|NP")) == ["it", "-", "uh", "it", "sank"]


def test_a_word_under_a_punctuation_tag_is_not_lost():
    assert words(convert("(NP long/JJ shot/'' odds/NNS)")) == ["long", "shot", "odds"]


def test_a_space_in_a_word_is_written_as_an_underscore():
    assert words(ccgconv.convert("(NP (CD 10\u00a0000) (NNS eels))")) == ["10_000", "eels"]


@pytest.mark.parametrize(
    ("tree", "code"),
    [
        ("(S (ZP ice/NN) (NP-SBJ it/PRP) (VP sank/VBD))", "unknown-label"),
        ("(NP its/PRO$ mast/NN)", "unknown-tag"),
        ("(S (NP-SBJ we/PRP) (VP saw/VBD (NP *T*-9)))", "unbound-trace"),
    ],
)
def test_a_guess_is_counted(tree, code):
    assert translate(ccgconv.parse_tree(bracketed(tree)), Options()).warnings[0][0] == code


@pytest.mark.parametrize(
    ("tree", "code"),
    [
        ("(())", "no-words"),
        ("( (CODE <TURN>))", "no-words"),
        ("(S (NP-SBJ (-NONE- *)))", "no-words"),
        ("(S (NP-SBJ the boat) (VP (VBD sank)))", "untagged-word"),
        ("(VP (VB see)" + " (NP (NN it))" * 30 + ")", "too-many-arguments"),
    ],
)
def test_a_failure_has_a_code(tree, code):
    with pytest.raises(AnalysisError) as raised:
        ccgconv.convert(tree)
    assert raised.value.code == code


@pytest.mark.parametrize(
    ("tree", "length"),
    [("(NP " + "(NN a) " * 1500 + ")", 1500), ("(S (NP-SBJ (PRP I)) (VP (VBP say) " * 400 + "))" * 400, 800)],
)
def test_very_long_and_very_deep_trees_convert(tree, length):
    assert ccgconv.dependencies(ccgconv.convert(tree)).length == length


def test_the_input_tree_is_left_as_it_was():
    text = bracketed("(S (NP-SBJ the/DT ice/NN) (VP has/VBZ (VP melted/VBD)))")
    tree = ccgconv.parse_tree(text)
    ccgconv.convert(tree)
    assert tree == ccgconv.parse_tree(text)
