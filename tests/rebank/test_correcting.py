"""The derivation that a correction gives."""

import pytest
from support import category, check_sentence, conll, convert, rules, shape

import ccgconv

SAW = "(S (NP-SBJ We/PRP) (VP saw/VBD (NP a/DT boat/NN) (PP-LOC on/IN (NP ice/NN))) ./.)"
LOOKED = "(S (NP-SBJ We/PRP) (VP had/VBD (VP looked/VBN (PRT around/RP) (PP-LOC at/IN (NP boats/NNS)))))"
RELIED = "(S (NP-SBJ We/PRP) (VP rely/VBP (PP-CLR on/IN (NP tar/NN))))"
SAILED = "(S (NP-SBJ We/PRP) (VP sailed/VBD (NP yesterday/NN)) ./.)"
GAVE = "(S (NP-SBJ We/PRP) (VP gave/VBD (NP her/PRP) (NP-TMP this/DT day/NN)))"
USED = "(S (NP it/PRP) (VP was/VBD (ADVP first/RB) (VP used/VBN (PP-MNR as/IN (NP bait/NN)))))"
FERRY = "(S (NP-SBJ the/DT ferry/NN Anna/NNP) (VP sank/VBD))"
NAME = "(S (NP-SBJ North/NNP Sea/NNP ferries/NNS) (VP sank/VBD))"
BOTH = "(S (NP-SBJ We/PRP) (VP swear/VBP (PP-MNR (PP by/IN (NP tar/NN)) and/CC (PP by/IN (NP rope/NN)))))"


def corrected(tree, corrections="", phrases=()):
    """With the words that changed unasked."""
    old = convert(tree)
    words = [leaf.word for leaf in ccgconv.leaves(old.derivation)]
    pairs = [pair.split("|") for pair in corrections.split()]
    forced = []
    new = ccgconv.correct(
        old,
        {words.index(word): category(text) for word, text in pairs},
        phrases,
        lambda code, message: forced.append(message.split('"')[1]),
    )
    assert ccgconv.validate(new.derivation).problems == []
    return check_sentence(new, corrections), forced


@pytest.mark.parametrize(
    ("tree", "correction", "forced", "links"),
    [
        (SAW, r"on|(NP\NP)/NP", "", "on.1=boat !on.2=saw"),
        (SAW, "on|PP/NP", r"saw|((S[dcl]\NP)/PP)/NP", "saw.2=on saw.3=boat"),
        (SAW, r"saw|((S[dcl]\NP)/PP)/NP", "on|PP/NP", "saw.2=on"),
        (RELIED, r"on|(VP\VP)/NP", r"rely|S[dcl]\NP", "on.2=rely"),
        (RELIED, r"rely|S[dcl]\NP", r"on|(VP\VP)/NP", "on.2=rely"),
        (LOOKED, r"looked|(S[pt]\NP)/PP", "at|PP/NP", "looked.2=at looked.1=We:B"),
        (SAILED, r"sailed|S[dcl]\NP", r"yesterday|VP\VP", "yesterday.2=sailed"),
        (SAILED, r"yesterday|VP\VP", r"sailed|S[dcl]\NP", "yesterday.2=sailed"),
        (GAVE, "this|NP[nb]/N", r"gave|((S[dcl]\NP)/NP)/NP", "gave.2=day gave.3=her"),
        (GAVE, r"gave|((S[dcl]\NP)/NP)/NP", "this|NP[nb]/N", "gave.2=day"),
        (USED, "as|PP/NP", r"used|(S[pss]\NP)/PP", "used.2=as"),
        (FERRY, "ferry|N", "", "sank.1=ferry"),
        (NAME, "North|(N/N)/(N/N)", "", "North.2=Sea"),
    ],
)
def test_one_word_is_corrected_and_the_rest_follows(tree, correction, forced, links):
    new, changed = corrected(tree, correction)
    check_sentence(new, forced, links)
    assert changed == [pair.split("|")[0] for pair in forced.split()]


def test_a_conjunct_follows_its_partner():
    new, forced = corrected(BOTH, "by|PP/NP")
    assert forced == ["swear", "by"]
    assert [str(leaf.category) for leaf in ccgconv.leaves(new.derivation) if leaf.word == "by"] == ["PP/NP"] * 2


def test_a_span_becomes_a_phrase():
    new, forced = corrected(SAW, phrases=[(2, 5)])
    assert "[[a boat] [on ice]]" in shape(new.derivation)
    assert forced == ["on"]
    check_sentence(new, r"on|(NP\NP)/NP")


def test_a_corrected_word_is_never_forced():
    new, forced = corrected(SAW, r"on|PP/NP saw|(S[dcl]\NP)/NP")
    check_sentence(new, "boat|N/PP")
    assert forced == ["boat"]


def test_the_rest_of_the_derivation_stays():
    subject = "(NP-SBJ (NP nets/NNS) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ we/PRP) (VP made/VBD (NP *T*-1)))))"
    tree = f"(S {subject} (VP lie/VBP (PP-LOC on/IN (NP ice/NN))))"
    new, _ = corrected(tree, "on|PP/NP")
    assert shape(new.derivation) == shape(convert(tree).derivation)
    assert ">T" in rules(new)
    check_sentence(new, dependencies="made.2=nets:U")


def test_what_is_right_already_gives_the_same_sentence():
    old = convert(RELIED)
    assert ccgconv.correct(old, {2: "PP/NP"}, [(2, 3)]) is old


def test_with_no_derivation_the_message_says_where_it_stops():
    with pytest.raises(ccgconv.AnalysisError, match=r'stop combining at "We rely" \S+ \+ "on tar"') as raised:
        ccgconv.correct(convert(RELIED), {0: "NP", 1: r"(S[dcl]\NP)/S[em]", 2: "PP/NP", 3: "N"})
    assert raised.value.code == "correction-failed"


@pytest.mark.parametrize("slip", ["saw|PPP", "saw|PP", r"We|NP\NP", "boat|S[em]", r"saw|(S[dcl]\NP)/S[em]"])
def test_a_slip_is_not_glued_into_a_derivation(slip):
    with pytest.raises(ccgconv.AnalysisError):
        corrected(SAW, slip)


def test_in_a_bank_from_dependencies_a_noun_phrase_becomes_an_adverbial_by_a_type_change():
    old = ccgconv.convert_universal(conll("Me/PRON/2/nsubj nukuimme/VERB/0/root talossa/NOUN/2/obj"))
    new = check_sentence(ccgconv.correct(old, {1: r"S[dcl]\NP"}), "talossa|N")
    assert "ud-type-change" in rules(new)


@pytest.mark.parametrize("request_", [{"categories": {4: "N"}}, {"categories": {-1: "N"}}, {"phrases": [(2, 1)]}])
def test_a_position_outside_the_sentence_is_wrong_usage(request_):
    with pytest.raises(ccgconv.UsageError, match="0 to 3"):
        ccgconv.correct(convert(RELIED), **request_)
