import pytest
from support import check, convert, rules, shape

import ccgconv


def test_a_flat_noun_phrase_branches_right_under_its_determiner():
    sentence = check("(NP all/PDT the/DT old/JJ stone/NN walls/NNS)", "all|NP/NP the|NP[nb]/N old|N/N walls|N")
    assert shape(sentence.derivation) == "[all [the [old [stone walls]]]]"


def test_a_bare_noun_changes_type_and_a_pronoun_does_not():
    assert rules(check("(NP tea/NN)", "tea|N")) == ["type-change"]
    assert rules(check("(NP nobody/NN)", "nobody|NP")) == []


def test_such_and_both_stand_outside_the_noun():
    check("(NP such/JJ walls/NNS)", "such|NP/NP")
    check("(NP both/CC cats/NNS and/CC dogs/NNS)", "both|NP/NP", "both.1=cats both.1=dogs")


@pytest.mark.parametrize("tree", ["(NP (NP the/DT cook/NN 's/POS) hat/NN)", "(NP the/DT cook/NN 's/POS hat/NN)"])
def test_a_possessive_takes_the_possessor_and_then_the_noun(tree):
    check(tree, r"'s|(NP[nb]/N)\NP", "'s.2=cook 's.1=hat")


def test_a_postmodifier_attaches_outside_the_determiner():
    sentence = check("(NP the/DT road/NN (PP to/TO (NP Riga/NNP)))", r"to|(NP\NP)/NP")
    assert shape(sentence.derivation) == "[[the road] [to Riga]]"


def test_a_noun_takes_a_that_clause():
    check("(NP the/DT hope/NN (SBAR that/IN (S (NP-SBJ it/PRP) (VP rains/VBZ))))", "hope|N/S[em]")


def test_conjoined_heads():
    sentence = check("(NP the/DT cats/NNS ,/, dogs/NNS and/CC geese/NNS)", "cats|N dogs|N", "the.1=cats the.1=geese")
    assert shape(sentence.derivation) == "[the [cats [, [dogs [and geese]]]]]"
    assert sentence.derivation.children[1].head == 1


def test_conjoined_noun_modifiers_stay_flat_as_in_ccgbank():
    assert "flat-conjunction" in rules(check("(NP salt/NN and/CC timber/NN ships/NNS)", "salt|N/N timber|N/N"))


def test_conjoined_adjectives_are_coordinated():
    assert shape(convert("(NP red/JJ and/CC green/JJ flags/NNS)").derivation) == "[[red [and green]] flags]"


def test_an_ampersand_in_a_name_is_a_modifier():
    check("(NP Holt/NNP &/CC Sons/NNP)", "&|N/N")


def test_pronouns_and_determiners_make_each_conjunct_a_noun_phrase():
    check("(NP you/PRP and/CC I/PRP)", "you|NP I|NP")
    check("(NP the/DT cat/NN and/CC a/DT dog/NN)", "a|NP[nb]/N", "the.1=cat !the.1=dog")


@pytest.mark.parametrize(
    ("tree", "categories"),
    [
        ("(NP $/$ 4/CD million/CD *U*)", "$|N/N[num] 4|N/N million|N[num]"),
        ("(NP a/DT (ADJP $/$ 4/CD *U*) fee/NN)", "$|(N/N)/N[num]"),
        ("(NP (QP about/IN 40/CD) ships/NNS)", "about|(N/N)/(N/N) 40|N/N"),
        ("(NP (QP fewer/JJR than/IN 40/CD) ships/NNS)", r"fewer|ADJ than|((N/N)/(N/N))\ADJ"),
        ("(NP (QP more/JJR than/IN a/DT) mile/NN)", r"than|(NP/NP)\ADJ a|NP[nb]/N"),
        ("(NP (QP at/IN most/JJS 9/CD) oars/NNS)", r"at|((N/N)/(N/N))/(S[asup]\NP) most|S[asup]\NP"),
        ("(NP (QP 4/CD to/TO 9/CD) oars/NNS)", r"to|((N/N)\(N/N))/(N/N)"),
        ("(NP (QP as/RB many/JJ as/IN 9/CD) oars/NNS)", "as|(N/PP)/ADJ many|ADJ as|PP/NP oars|N"),
        ("(NP May/NNP 3/CD ,/, 1901/CD)", r"May|N/N[num] 3|N[num] 1901|N\N"),
        ("(NP (NP $/$ 4/CD *U*) (NP-ADV a/DT barrel/NN))", r"a|(NP\NP)/N"),
        ("(NP a/DT week/NN (QP or/CC so/RB))", "or|conj so|N"),
        ("(ADJP (NP nine/CD years/NNS) old/JJ)", r"old|ADJ\NP"),
    ],
)
def test_numbers(tree, categories):
    check(tree, categories)


@pytest.mark.parametrize(("label", "tag"), [("NML", "NN"), ("JJP", "JJ")])
def test_noun_brackets_become_constituents_unless_told_otherwise(label, tag):
    tree = f"(NP ({label} dark/JJ green/{tag}) bottles/NNS)"
    assert shape(check(tree, "dark|(N/N)/(N/N)", "dark.2=green green.1=bottles").derivation) == "[[dark green] bottles]"
    assert shape(check(tree, "dark|N/N", flat_nps=True).derivation) == "[dark [green bottles]]"


def test_a_hyphen_is_absorbed_and_keeps_its_tag():
    sentence = check("(NP (ADJP non/AFX -/HYPH stick/JJ) pans/NNS)", "non|(N/N)/(N/N) -|: stick|N/N")
    assert ccgconv.leaves(sentence.derivation)[1].tag == "HYPH"


def test_modifiers_of_modifiers_stop_growing():
    sentence = convert("(NP " + "(NML " * 12 + "a/NN" + " b/NN)" * 12 + " c/NN)")
    assert max(str(leaf.category).count("N") for leaf in ccgconv.leaves(sentence.derivation)) == 16


@pytest.mark.parametrize("wrapper", ["{}", "(NP {})"])
def test_conjoined_possessives_are_one_determiner(wrapper):
    owners = wrapper.format("(NP Kim/NNP 's/POS) and/CC (NP Lee/NNP 's/POS)")
    check(f"(NP {owners} boats/NNS)", r"'s|(NP[nb]/N)\NP and|conj", "'s.1=boats 's.2=Kim 's.2=Lee")


def test_a_quantifier_that_ends_in_of_is_a_partitive():
    check("(NP (QP a/DT lot/NN of/IN) tea/NN)", r"lot|N of|(NP\NP)/NP", "of.1=lot of.2=tea")


def test_a_flat_contrast_is_two_noun_phrases():
    check("(VP is/VBZ (NP-PRD tea/NN ,/, not/RB milk/NN))", "tea|N", "is.2=tea")


def test_a_verbless_relative_of_a_noun_phrase_is_an_apposition():
    relative = "(RRC (PP-TMP for/IN (NP years/NNS)) (NP a/DT ruin/NN))"
    check(f"(NP (NP the/DT mill/NN) ,/, {relative})", r"a|NP[nb]/N for|(NP/NP)/NP", "for.1=ruin")


def test_flat_noun_phrases_keep_a_bracket_that_a_trace_points_at():
    tree = """(PP (PP in/IN (NP some/DT (NML *RNR*-1))) but/CC (PP for/IN (NP all/DT (NML *RNR*-1)))
        (NML-1 small/JJ ports/NNS))"""
    assert check(tree, flat_nps=True) == check(tree)
