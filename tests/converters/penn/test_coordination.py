import pytest
from support import check, convert, rules, shape


def test_a_list_branches_right_and_a_comma_before_and_nests():
    sentence = check(
        "(S (NP-SBJ (NP A/NN) ,/, (NP B/NN) ,/, and/CC (NP C/NN)) (VP won/VBD))", "", "won.1=A won.1=B won.1=C"
    )
    assert shape(sentence.derivation) == "[[A [, [B [, [and C]]]]] won]"


def test_a_modifier_between_conjuncts_joins_one_and_a_modifier_after_them_joins_all():
    tree = "(VP (VP rose/VBD) and/CC (ADVP then/RB) (VP fell/VBD) (PP-TMP in/IN (NP May/NNP)))"
    check(tree, "", "then.2=fell !then.2=rose in.2=rose in.2=fell")


def test_apposition_is_coordination():
    sentence = convert("(NP (NP Bo/NNP) ,/, (NP a/DT cook/NN) ,/,)")
    assert shape(sentence.derivation) == "[[Bo [, [a cook]]] ,]"
    assert "coordination" in rules(sentence)


def test_a_first_conjunction_is_a_modifier():
    check("(S But/CC (NP-SBJ it/PRP) (VP fell/VBD))", "But|S/S")
    check("(NP neither/DT (NP A/NN) nor/CC (NP B/NN))", "neither|NP/NP nor|conj")


@pytest.mark.parametrize(
    ("words", "categories"),
    [
        ("rather/RB than/IN", "rather|conj/conj than|conj"),
        ("not/RB to/TO mention/VB", r"not|conj to|conj\conj mention|conj\conj"),
    ],
)
def test_conjunctions_of_several_words(words, categories):
    check(f"(NP (NP A/NN) (CONJP {words}) (NP B/NN))", categories)


def test_a_slash_joins_like_phrases():
    assert "coordination" in rules(check("(NP (NP salt/NN) //HYPH (NP sand/NN))", "sand|N"))


def test_in_unlike_coordination_the_first_conjunct_sets_the_category():
    tree = "(VP is/VBZ (UCP-PRD (ADJP old/JJ) and/CC (NP a/DT wreck/NN)))"
    assert "unlike-coordination" in rules(check(tree, r"is|(S[dcl]\NP)/ADJ wreck|N", "is.2=old is.2=wreck"))


def test_unlike_modifiers_are_simply_modifiers():
    sentence = check("(NP (ADJP legal/JJ ,/, moral/JJ and/CC safety/NN) rules/NNS)", "and|conj safety|N/N")
    assert "unlike-coordination" not in rules(sentence)


def test_right_node_raising():
    tree = "(VP (VP asked/VBD (PP-CLR for/IN (NP *RNR*-1))) and/CC (VP got/VBD (NP *RNR*-1)) (NP-1 tea/NN))"
    sentence = check(tree, r"asked|(S[dcl]\NP)/PP got|(S[dcl]\NP)/NP", "for.1=tea:U got.2=tea")
    assert shape(sentence.derivation) == "[[[asked for] [and got]] tea]"


def test_a_raised_clause_keeps_its_own_category():
    shared = "(SBAR-1 that/IN (S (NP-SBJ it/PRP) (VP sank/VBD)))"
    tree = f"(VP (VP said/VBD (SBAR *RNR*-1)) and/CC (VP wrote/VBD (SBAR *RNR*-1)) {shared})"
    check(tree, r"said|(S[dcl]\NP)/S[em] that|S[em]/S[dcl]")


def test_a_shared_noun_makes_modifiers_of_the_conjuncts():
    tree = "(NP (NP the/DT old/JJ (NML *RNR*-1)) and/CC (NP new/JJ (NML *RNR*-1)) (NML-1 maps/NNS))"
    check(tree, "the|NP[nb]/N old|N/N new|N/N maps|N")


def test_a_shared_modifier_of_something_deep_joins_the_last_conjunct():
    first, last = ("(NP (NP two/CD) (PP *RNR*-1))", "(NP (NP six/CD) (PP *RNR*-1))")
    check(f"(PP (PP from/IN {first}) (PP to/TO {last}) (PP-1 of/IN (NP them/PRP)))", "", "of.1=six")


def test_three_clusters_of_three():
    def conjunct(sign, *words):
        thing, place, time = words
        return f"(NP{sign}1 {thing}/NN) (PP-DTV{sign}2 to/TO (NP {place}/NNP)) (NP-TMP{sign}3 {time}/NNP)"

    first, second = conjunct("-", "tar", "Riga", "Monday"), conjunct("=", "wool", "Oslo", "Friday")
    third = conjunct("=", "salt", "Kiel", "Sunday")
    sentence = check(
        f"(VP (VP will/MD (VP send/VB {first})) ,/, (VP {second}) and/CC (VP {third}))",
        r"send|((S[b]\NP)/PP)/NP",
        "send.3=tar send.3=wool send.3=salt Monday.2=send Sunday.2=send",
    )
    assert "gapping" not in rules(sentence)


def test_gapping_gives_the_verb_its_dependencies_on_the_remnants():
    full = "(S (NP-SBJ-1 Kim/NNP) (VP has/VBZ (VP ordered/VBN (NP-2 tea/NN) (NP-TMP-3 today/NN))))"
    sentence = check(
        f"(S {full} ,/, and/CC (S (NP-SBJ=1 Lee/NNP) (VP (NP=2 coffee/NN) (NP-TMP=3 yesterday/NN))) ./.)",
        r"ordered|(S[pt]\NP)/NP",
        "ordered.1=Kim:B ordered.2=tea has.1=Lee:U ordered.1=Lee:U ordered.2=coffee:U yesterday.2=ordered:U",
    )
    assert rules(sentence).count("gapping") == 1


def test_gapping_twice_and_of_an_auxiliary_alone():
    full = "(S (NP-SBJ=1 Fish/NNS) (VP were/VBD (VP=2 caught/VBN (NP *))))"
    second, third = (
        f"(S (NP-SBJ=1 {noun}/NNS) (VP=2 {verb}/VBN (NP *)))" for noun, verb in (("eels", "sold"), ("nets", "dried"))
    )
    check(f"(S {full} ,/, {second} and/CC {third})", "", "were.2=sold:U sold.1=eels:U dried.1=nets:U !sold.1=nets:U")


def test_a_remnant_can_stand_for_the_object_of_a_preposition():
    first = "(VP closed/VBD (PP-CLR at/IN (NP-1 five/CD)) (NP-TMP-2 today/NN))"
    check(f"(VP {first} and/CC (VP (NP=1 six/CD) (NP-TMP=2 yesterday/NN)))", "", "at.1=five at.1=six:U")


def test_an_adjunct_before_a_complement_in_a_cluster_keeps_a_usual_category():
    check("(VP (VP ate/VBD (NP=1 figs/NNS)) but/CC (VP not/RB (NP=1 plums/NNS)))", "not|VP/VP", "ate.2=plums:U")


def test_a_remnant_answers_to_the_last_complement_of_its_category():
    full = "(S (NP-SBJ-1 Kim/NNP) (VP gave/VBD (NP Al/NNP) (NP-2 tea/NN)))"
    check(f"(S {full} and/CC (S (NP-SBJ=1 Lee/NNP) (NP=2 milk/NN)))", "", "gave.2=milk:U !gave.3=milk:U")


def test_gapping_in_a_question():
    full = "(SQ Did/VBD (NP-SBJ-1 Kim/NNP) (VP order/VB (NP-2 tea/NN)))"
    check(f"(SQ {full} and/CC (SQ (NP-SBJ=1 Lee/NNP) (NP=2 milk/NN)))", "", "order.1=Lee:U order.2=milk:U")


def test_a_predicate_remnant_gets_the_subject():
    first = "(VP closed/VBD (ADJP-PRD-1 higher/JJR) (PP-LOC-2 in/IN (NP Oslo/NNP)) (ADVP-TMP again/RB))"
    second = "(VP (ADJP-PRD=1 lower/JJR) (PP-LOC=2 in/IN (NP Riga/NNP)))"
    check(f"(S (NP-SBJ Shares/NNS) (VP {first} and/CC {second}))", "", "higher.1=Shares:B lower.1=Shares:U")


def test_a_phrase_that_two_adjectives_share_stays_with_them():
    check(
        "(S (NP-SBJ it/PRP) (VP is/VBZ (ADJP-PRD (ADJP close/JJ (PP to/TO (NP *RNR*-1))) or/CC"
        " (ADJP better/JJR (PP than/IN (NP *RNR*-1)))) ,/, (NP-1 tea/NN)))",
        r"is|(S[dcl]\NP)/ADJ",
        "is.1=it is.2=close is.2=better than.1=tea",
    )
