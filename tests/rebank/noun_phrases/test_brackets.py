"""The trees were written for these tests, and are model-labelled."""

import pytest
from support import bracketed, check_sentence, convert, rules, shape

import ccgconv
from ccgconv.rebank.noun_phrases.oddities import odd_words


def check(tree, bracketing, categories="", dependencies="", bank=None):
    """Rebracket the tree's flat conversion, or the derivation `bank`. A second run must change nothing."""
    old = ccgconv.Sentence("a.1", ccgconv.parse_derivation(bank)) if bank else convert(tree, flat_nps=True)
    assert shape(old.derivation) != bracketing or "flat-conjunction" in rules(old)
    new = ccgconv.rebracket(old, bracketed(tree), on_review=lambda *review: pytest.fail(str(review)))
    assert shape(new.derivation) == bracketing
    assert ccgconv.validate(new.derivation).problems == []
    assert ccgconv.rebracket(new, bracketed(tree)).derivation is new.derivation
    return check_sentence(new, categories, dependencies)


def leaf(word, tag, category):
    return f"(<L {category} {tag} {tag} {word} {category}>)"


def step(category, head, *children):
    return f"(<T {category} {head} {len(children)}> {' '.join(children)} )"


def test_figure_1_a_coordination_replaces_the_flat_conjunction():
    sentence = check(
        "(NP (NML brick/NN and/CC timber/NN) houses/NNS)",
        "[[brick [and timber]] houses]",
        "brick|N/N and|conj timber|N/N",
        "brick.1=houses:U timber.1=houses",
    )
    assert "flat-conjunction" not in rules(sentence)


def test_figure_2_a_compound_branches_left():
    check(
        "(NP (NML salt/NN marsh/NN) birds/NNS)",
        "[[salt marsh] birds]",
        "salt|(N/N)/(N/N) marsh|N/N",
        "salt.2=marsh marsh.1=birds !salt.1=birds",
    )


def test_figure_3_a_possessive_that_took_no_possessor_is_repaired():
    noun = step("N", 1, leaf("town", "NN", "N/N"), leaf("'s", "POS", "N"))
    bank = step("NP", 1, leaf("the", "DT", "NP[nb]/N"), noun)
    for word, tag in (("oldest", "JJS"), ("fish", "NN"), ("market", "NN"), ("hall", "NN")):
        bank = step("NP", 0, bank, leaf(word, tag, r"NP\NP"))
    check(
        "(NP (NP the/DT town/NN 's/POS) oldest/JJS (NML fish/NN market/NN) hall/NN)",
        "[[[the town] 's] [oldest [[fish market] hall]]]",
        r"the|NP[nb]/N town|N 's|(NP[nb]/N)\NP oldest|N/N fish|(N/N)/(N/N) hall|N",
        "'s.1=hall 's.2=town",
        bank=bank,
    )


def test_figure_4_a_determiner_keeps_its_category_and_the_rest_is_in_apposition():
    check(
        "(S (NP-SBJ (NML our/PRP$ ferry/NN pilot/NN) Mara/NNP Quill/NNP) (VP waved/VBD))",
        "[[[our [ferry pilot]] [Mara Quill]] waved]",
        r"our|NP[nb]/N pilot|N Mara|(NP\NP)/(NP\NP) Quill|NP\NP",
        "waved.1=pilot !waved.1=Quill",
    )


def test_an_adjective_phrase():
    check("(NP a/DT (JJP dark/JJ red/JJ) sail/NN)", "[a [[dark red] sail]]", "a|NP[nb]/N dark|(N/N)/(N/N)")


def test_brackets_nest():
    check(
        "(NP (NML (NML salt/NN marsh/NN) bird/NN) counts/NNS)",
        "[[[salt marsh] bird] counts]",
        "salt|((N/N)/(N/N))/((N/N)/(N/N)) marsh|(N/N)/(N/N) bird|N/N",
    )


def test_words_in_round_brackets_are_a_constituent():
    cold_swim = step(
        "N", 1, leaf("cold", "JJ", "N/N"), step("N", 1, leaf("-RRB-", "RRB", "RRB"), leaf("swim", "NN", "N"))
    )
    noun = step("N", 1, leaf("-LRB-", "LRB", "LRB"), step("N", 1, leaf("very", "RB", "N/N"), cold_swim))
    check(
        "(NP a/DT -LRB-/-LRB- very/RB cold/JJ -RRB-/-RRB- swim/NN)",
        "[a [-LRB- [[very cold] [-RRB- swim]]]]",
        "very|(N/N)/(N/N) -LRB-|LRB -RRB-|RRB",
        bank=step("NP", 1, leaf("a", "DT", "NP[nb]/N"), noun),
    )


def test_an_opening_bracket_is_no_head():
    check(
        "(NP (NML tide/NN table/NN -LRB-/-LRB- TT/NN -RRB-/-RRB-) errors/NNS)",
        "[[[tide table] [[-LRB- TT] -RRB-]] errors]",
        "tide|(N/N)/(N/N) table|N/N",
        "tide.2=table table.1=errors",
    )


def test_a_noun_heads_the_numbers_that_say_which():
    tree = "(NP the/DT pages/NNS (NML 43/CD and/CC 44/CD))"
    sentence = ccgconv.rebracket(convert(tree, flat_nps=True), bracketed(tree))
    check_sentence(sentence, r"pages|N 43|N\N 44|N\N", "the.1=pages")


@pytest.mark.parametrize(
    ("word", "tag", "odd", "usual"),
    [("-LRB-", "LRB", "N/NP", r"(N\N)/NP"), ("and", "CC", r"N\N", "conj"), ("dried", "VBN", r"N\N", "N/N")],
)
def test_a_word_that_no_bracket_may_make(word, tag, odd, usual):
    assert odd_words(ccgconv.parse_derivation(leaf(word, tag, odd))) == {0}
    assert odd_words(ccgconv.parse_derivation(leaf(word, tag, usual))) == set()


def test_coordinated_brackets_give_the_phrase_two_heads():
    check(
        "(S (NP-SBJ the/DT (NML fish/NN market/NN) and/CC (NML boat/NN yard/NN)) (VP shut/VBD))",
        "[[the [[fish market] [and [boat yard]]]] shut]",
        "market|N yard|N",
        "shut.1=market shut.1=yard",
    )


def test_a_list_and_a_date():
    check("(NP (NML tea/NN ,/, rice/NN and/CC salt/NN) prices/NNS)", "[[tea [, [rice [and salt]]]] prices]")
    check("(NP the/DT (NML May/NNP 3/CD) tide/NN)", "[the [[May 3] tide]]", "May|(N/N)/N[num] 3|N[num]")


def test_a_possessive_inside_a_bracket_leaves_the_determiner_outside():
    check(
        "(NP the/DT (NML swimmer/NN 's/POS ear/NN) clinic/NN)",
        "[the [[[swimmer 's] ear] clinic]]",
        r"the|NP[nb]/N 's|((N/N)/N)\NP",
    )


def test_a_subtree_that_does_not_overlap_is_the_same_object():
    tree = "(NP (NML harbour/NN board/NN) ruling/NN (SBAR that/IN (S (NP-SBJ we/PRP) (VP pay/VBP))))"
    old = convert(tree, flat_nps=True)
    ruling = old.derivation.children[0].children[1].children[1]
    assert shape(ruling) == "[ruling [that [we pay]]]"
    assert ccgconv.rebracket(old, bracketed(tree)).derivation.children[0].children[1] is ruling


def test_words_are_aligned_across_quotes_null_elements_and_escapes():
    bank = step("N", 1, leaf("1/2", "CD", "N/N"), step("N", 1, leaf("inch", "NN", "N/N"), leaf("rope", "NN", "N")))
    tree = r"(NP (`` ``) (NML (CD 1\/2) (NN inch) (-NONE- *U*)) ('' '') (NN rope))"
    new = ccgconv.rebracket(ccgconv.Sentence("a.1", ccgconv.parse_derivation(bank)), tree)
    assert shape(new.derivation) == "[[1/2 inch] rope]"


def test_a_bracket_with_no_clear_answer_is_left_for_review():
    old, reviews = convert("(S (NP-SBJ gulls/NNS) (VP eat/VBP (NP crabs/NNS)))"), []
    tree = bracketed("(NP (NML gulls/NNS eat/VBP) crabs/NNS)")
    assert ccgconv.rebracket(old, tree, lambda *review: reviews.append(review)) == old
    assert reviews == [("needs-new-category", "gulls eat")]
