"""Hindi sentences in WX, written for these tests and model-labelled."""

from support import check_dependency_tree as check
from support import conll, links, rules, shape

import ccgconv
from ccgconv import Leaf

PURPOSE = """mIrA/NNP/7/k1/NP ne/PSP/1/lwg__psp/NP baccoM/NN/7/rt/NP2 ke/PSP/3/lwg__psp/NP2 lie/PSP/3/lwg__psp/NP2
    KAnA/NN/7/k2/NP3 banAyA/VM/0/main/VGF"""


def head_word(node):
    return node.word if isinstance(node, Leaf) else head_word(node.children[node.head])


def test_a_purpose_adjunct_has_one_postposition_that_carries_its_category():
    sentence = check(
        PURPOSE,
        r"mIrA|NP ne|NP\NP baccoM|NP ke_lie|(VGF/VGF)\NP banAyA|(VGF\NP)\NP",
        "banAyA.1=mIrA banAyA.2=KAnA ke_lie.1=banAyA ke_lie.2=baccoM",
    )
    assert shape(sentence.derivation) == "[[mIrA ne] [[baccoM ke_lie] [KAnA banAyA]]]"


def test_head_digits_follow_the_treebank_and_not_the_functor():
    adjunct = check(PURPOSE).derivation.children[1].children[0]
    assert (shape(adjunct), head_word(adjunct)) == ("[baccoM ke_lie]", "baccoM")


def test_a_lexicon_of_type_1_keeps_case():
    check(PURPOSE, r"mIrA|NP ne|NP[ne]\NP banAyA|(VGF\NP[ne])\NP", lexicon_type=1)


def test_commas_in_a_list_are_conjunctions():
    sentence = check(
        "cAvala/NN/4/ccof/NP ,/SYM/1/rsym/NP xAla/NN/4/ccof/NP2 Ora/CC/6/k2/CCP cInI/NN/4/ccof/NP3 lAo/VM/0/main/VGF",
        r",|(NP\NP)/NP Ora|(NP\NP)/NP lAo|VGF\NP",
        ",.1=cAvala ,.2=xAla Ora.2=cInI lAo.1=Ora",
    )
    assert shape(sentence.derivation) == "[[[cAvala [, xAla]] [Ora cInI]] lAo]"


def test_conjuncts_that_are_adjuncts_share_the_modifiers_category():
    check(
        "Aja/NN/2/ccof/NP yA/CC/4/k7t/CCP kala/NN/2/ccof/NP2 Ao/VM/0/main/VGF",
        r"Aja|VGF/VGF yA|((VGF/VGF)\(VGF/VGF))/(VGF/VGF) kala|VGF/VGF",
        "Aja.1=Ao kala.1=Ao",
    )


def test_a_relative_pronoun_takes_its_clause():
    check(
        "nAva/NN/5/k1/NP jo/PRP/3/k1/NP2 dUbI/VM/1/nmod__relc/VGF purAnI/JJ/5/k1s/JJP WI/VM/0/main/VGF2",
        r"jo|(NP\NP)/(VGF\NP) dUbI|VGF\NP WI|(VGF\NP)\JJP",
        "jo.1=nAva jo.2=dUbI dUbI.1=nAva:U WI.1=nAva",
    )


def test_a_correlative_clause_looks_right():
    check(
        "jo/PRP/2/k1/NP xOdA/VM/3/nmod__relc/VGF vaha/PRP/4/k1/NP2 jIwA/VM/0/main/VGF2",
        r"jo|(NP/NP)/(VGF\NP)",
        "jo.1=vaha xOdA.1=vaha:U",
    )


def test_a_relative_determiner_takes_its_noun_first():
    check(
        "jo/DEM/2/nmod__adj/NP nAva/NN/3/k1/NP dUbI/VM/4/nmod__relc/VGF vaha/PRP/5/k1/NP2 milI/VM/0/main/VGF2",
        r"jo|((NP/NP)/(VGF\NP))/NP",
        "jo.1=vaha jo.3=nAva dUbI.1=nAva:U",
    )


def test_an_adjunct_of_an_adjacent_adjunct_composes():
    sentence = check("bahuwa/INTF/2/jjmod__intf/NP badI/JJ/3/nmod__adj/NP nAva/NN/0/main/NP", "bahuwa|NP/NP badI|NP/NP")
    assert shape(sentence.derivation) == "[[bahuwa badI] nAva]"
    assert ">B" in rules(sentence)


def test_words_of_a_chunk_join_first():
    sentence = check(
        "ravi/NNP/3/r6/NP kI/PSP/1/lwg__psp/NP nAva/NN/4/k1/NP2 dUba/VM/0/main/VGF gaI/VAUX/4/lwg__vaux/VGF"
    )
    assert shape(sentence.derivation) == "[[[ravi kI] nAva] [dUba gaI]]"


def test_an_elided_head_is_a_word():
    check("cAya/NN/2/k2/NP NULL/VM/0/main/NULL__VGF", r"NULL|VGF\NP")


def test_an_extraposed_relative_clause_still_modifies_its_noun():
    check(
        "AxamI/NN/2/k1/NP AyA/VM/0/main/VGF jo/PRP/4/k1/NP2 gAwA/VM/1/nmod__relc/VGF2",
        r"AxamI|NP AyA|VGF\NP jo|(NP\NP)/(VGF\NP)",
        "jo.1=AxamI AyA.1=AxamI gAwA.1=AxamI:U",
    )


def test_a_displaced_genitive_still_modifies_its_noun():
    check(
        "mIrA/NNP/4/r6/NP kI/PSP/1/lwg__psp/NP kala/NN/5/k7t/NP2 parIkRA/NN/5/k1/NP3 hE/VM/0/main/VGF",
        r"kI|(NP/NP)\NP parIkRA|NP",
        "kI.1=parIkRA kala.1=hE hE.1=parIkRA",
    )


def test_a_scrambled_argument_is_passed_up_to_its_verb():
    check(
        "kiwAba/NN/3/k2/NP ravi/NNP/4/k1/NP2 paDanA/VM/4/k2/VGNN cAhawA/VM/0/main/VGF",
        r"paDanA|VGNN\NP cAhawA|(VGF\NP)\VGNN",
        "paDanA.1=kiwAba cAhawA.1=ravi cAhawA.2=paDanA",
    )


def test_an_arc_that_cannot_be_kept_is_lifted_with_a_warning():
    warnings = []
    tree = "a/NN/3/r6/NP b/NN/3/r6/NP2 c/NN/5/k1/NP3 d/NN/5/k2/NP4 e/VM/0/main/VGF f/NN/3/rs/NP5 g/NN/3/rs/NP6"
    check(tree, dependencies="e.1=c e.2=d", on_warning=lambda *warning: warnings.append(warning))
    assert [code for code, _ in warnings] == ["lifted-arc"]
    assert warnings[0][1].endswith("is attached to e, not c")


def test_an_unknown_label_is_an_adjunct():
    warnings = []
    tree = conll("ravi/NNP/3/k1/NP Aja/NN/3/k99/NP2 AyA/VM/0/main/VGF")
    sentence = ccgconv.convert_dependencies(tree, on_warning=lambda code, _: warnings.append(code))
    assert (str(ccgconv.leaves(sentence.derivation)[1].category), warnings) == ("VGF/VGF", ["unknown-label"])


def test_an_adjunct_of_an_adjunct_depends_on_that_adjunct_also_when_read_back():
    tree = "bahuwa/INTF/2/jjmod__intf/NP badI/JJ/3/nmod__adj/NP nAva/NN/0/main/NP"
    sentence = check(tree, dependencies="bahuwa.1=badI !bahuwa.1=nAva badI.1=nAva")
    assert "bahuwa NP_1/NP_1:B>" in ccgconv.format_auto(sentence)
    read_back = ccgconv.parse_derivation(ccgconv.format_auto(sentence).splitlines()[1])
    assert links(ccgconv.Sentence("again", read_back)) == links(sentence)


def test_a_postposition_takes_a_whole_coordination():
    check(
        "Gara/NN/2/ccof/NP Ora/CC/5/k7p/CCP xukAna/NN/2/ccof/NP2 meM/PSP/3/lwg__psp/NP2 raho/VM/0/main/VGF",
        r"Gara|NP Ora|(NP\NP)/NP xukAna|NP meM|(VGF/VGF)\NP",
        "meM.1=raho meM.2=Ora",
    )


def test_verbs_under_one_conjunction_share_their_subject():
    check(
        "ravi/NNP/2/k1/NP AyA/VM/5/ccof/VGF ,/SYM/2/rsym/VGF KAyA/VM/5/ccof/VGF2 Ora/CC/0/main/CCP soyA/VM/5/ccof/VGF3",
        r"AyA|VGF\NP soyA|VGF\NP Ora|((VGF\NP)\(VGF\NP))/(VGF\NP)",
        "AyA.1=ravi:B KAyA.1=ravi:B soyA.1=ravi:B",
    )


def test_a_relative_word_inside_a_lower_phrase_takes_the_clause():
    check(
        "AxamI/NN/0/main/NP jo/PRP/3/r6/NP2 bete/NN/5/r6/NP3 kI/PSP/3/lwg__psp/NP3 nAva/NN/6/k1/NP4 "
        "dUbI/VM/1/nmod__relc/VGF",
        r"jo|(((NP\NP)/(VGF\NP))/NP)/NP",
        "jo.1=AxamI dUbI.1=nAva:U",
    )


def test_paired_connectives_both_modify_the_main_clause():
    sentence = check(
        "agara/CC/4/vmod/CCP AyA/VM/1/ccof/VGF wo/CC/0/main/CCP2 caleM/VM/3/ccof/VGF2",
        "agara|(VGF/VGF)/VGF wo|VGF/VGF",
        "agara.1=caleM wo.1=caleM",
    )
    assert ">T" not in rules(sentence)
