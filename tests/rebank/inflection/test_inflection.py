from dataclasses import replace

import pytest
from support import SAMPLES, category, check_sentence, convert, links, shape

import ccgconv
from ccgconv import Leaf, Sentence, Step

MENDING = "(S (NP-SBJ We/PRP) (VP are/VBP (VP mending/VBG (NP nets/NNS))))"


def word(text, category_text, tag):
    return Leaf(category(category_text), text, tag, tag, category(category_text).text)


def step(category_text, *children):
    return Step(category(category_text), children)


def tokens(sentence):
    return " ".join(f"{leaf.word}|{leaf.tag}" for leaf in ccgconv.leaves(sentence.derivation))


def test_a_verb_becomes_a_stem_and_a_suffix_under_its_old_category():
    split = check_sentence(
        ccgconv.inflect(convert(MENDING)),
        r"be|(S[b]\NP)/(S[ng]\NP) -e|(S[dcl]\NP)\(S[b]\NP) mend|(S[b]\NP)/NP -ing|(S[ng]\NP)\(S[b]\NP)",
        "be.1=We be.2=mend mend.1=We:B mend.2=nets -ing.2=mend -e.2=be",
    )
    assert shape(split.derivation) == "[We [[be -e] [[mend -ing] nets]]]"
    assert tokens(split) == "We|PRP be|VBP -e|VIP mend|VBG -ing|VIG nets|NNS"
    assert len(links(split)) == 6


@pytest.mark.parametrize(
    ("verb", "tag", "stem", "suffix"),
    [
        (r"S[dcl]\NP", "VBD", r"S[b]\NP", r"(S[dcl]\NP)\(S[b]\NP)"),
        (r"((S[pss]\NP)/PP)/NP", "VBN", r"((S[b]\NP)/PP)/NP", r"(S[pss]\NP)\(S[b]\NP)"),
        (r"(S[dcl]\NP[thr])/NP", "VBD", r"(S[b]\NP[thr])/NP", r"(S[dcl]\NP)\(S[b]\NP)"),
        (r"(S[dcl]\S[dcl])\NP", "VBD", r"(S[b]\S[dcl])\NP", r"S[dcl]\S[b]"),
        (r"(S[dcl]\S[dcl])/NP", "VBD", r"(S[b]\S[dcl])/NP", r"(S[dcl]\S)\(S[b]\S)"),
        (r"(S[dcl]\ADJ)/NP", "VBD", r"(S[b]\ADJ)/NP", r"(S[dcl]\ADJ)\(S[b]\ADJ)"),
        (r"(S[q]/ADJ)/NP", "VBD", r"(S[b]/ADJ)/NP", r"S[q]\S[b]"),
        ("N/N", "VBN", r"S[b]\NP", r"(N/N)\(S[b]\NP)"),
        (r"(S[pss]\NP)^(NP\NP)/PP", "VBN", r"(S[b]\NP)/PP", r"(S[pss]\NP)^(NP\NP)\(S[b]\NP)"),
        (r"(S[dcl]^NP\NP)/NP", "VBD", r"(S[b]\NP)/NP", r"(S[dcl]^NP\NP)\(S[b]\NP)"),
        (r"((S[dcl]\NP)/S[dcl])^(S/S)", "VBD", r"(S[b]\NP)/S[dcl]", r"((S[dcl]\NP)/S)^(S/S)\((S[b]\NP)/S)"),
    ],
)
def test_the_suffix_names_what_composition_cannot_cover(verb, tag, stem, suffix):
    old = Sentence("a.1", word("seemed", verb, tag))
    new = ccgconv.inflect(old)
    assert [leaf.category for leaf in ccgconv.leaves(new.derivation)] == [category(stem), category(suffix)]
    assert ccgconv.validate(new.derivation).problems == []
    assert ccgconv.undo_inflect(new) == old


def test_a_participle_before_a_noun_takes_it_as_its_subject():
    split = ccgconv.inflect(convert("(NP the/DT (ADJP newly/RB mended/VBN) nets/NNS)"))
    assert links(split) == {"the.1=nets", "mend.1=nets", "newly.2=mend", "-ed.2=mend"}


def test_an_auxiliary_has_a_subject_only_where_it_had_one():
    tree = "(S (NP-SBJ We/PRP) (VP have/VBP (VP been/VBN (VP rowing/VBG))))"
    check_sentence(ccgconv.inflect(convert(tree)), dependencies="have.1=We row.1=We:B !be.1=We:B")


@pytest.mark.parametrize(
    ("text", "category_text", "tag", "correct", "keep", "null"),
    [
        ("mending", r"S[ng]\NP", "NN", "mend|VBG -ing|VIG", "mending|NN", "mending|NN"),
        ("rows", r"S[dcl]\NP", "NNS", "row|VBZ -es|VIZ", "rows|NNS", "rows|NNS"),
        ("row", r"S[dcl]\NP", "VB", "row|VBP -e|VIP", "row|VB", "row|VB"),
        ("sank", r"S[dcl]\NP", "JJ", "sink|VBD -ed|VID", "sank|JJ", "sank|JJ"),
        ("tied", r"S[pss]\NP", "VBD", "tie|VBN -ed|VIN", "tie|VBD -ed|VID", "tie|VBD -ed|VID"),
        ("barring", "(S/S)/NP", "VBG", "barring|IN", "barring|VBG", "bar|VBG -ing|VIG"),
        ("tired", "ADJ", "VBN", "tired|JJ", "tired|VBN", "tire|VBN -ed|VIN"),
        ("rowing", "N", "VBG", "rowing|NN", "rowing|VBG", "row|VBG -ing|VIG"),
        ("rows", "N", "VBZ", "rows|NNS", "rows|VBZ", "row|VBZ -es|VIZ"),
        ("is", "N", "VBZ", "is|VBZ", "is|VBZ", "be|VBZ -es|VIZ"),
        ("not", r"S[dcl]\NP", "RB", "not|RB", "not|RB", "not|RB"),
        ("must", r"S[dcl]\NP", "MD", "must|MD", "must|MD", "must|MD"),
    ],
)
def test_a_tag_that_disagrees_with_its_category(text, category_text, tag, correct, keep, null):
    old = Sentence("a.1", word(text, category_text, tag))
    for pos, wanted in (("correct", correct), ("keep", keep), ("null", null)):
        new = ccgconv.inflect(old, pos)
        assert tokens(new) == wanted
        assert ccgconv.validate(new.derivation).problems == []
        assert ccgconv.undo_inflect(new) == old


def test_the_null_suffix_is_absorbed():
    check_sentence(ccgconv.inflect(Sentence("a.1", word("rowing", "N", "VBG")), "null"), "row|N -ing|NIL")


@pytest.mark.parametrize(
    ("tagged", "split"),
    [
        ("saw/VBD saw/VBP found/VBN found/VBP", "see -ed saw -e find -ed found -e"),
        ("Rowing/VBG SANK/VBD Was/VBD re-tied/VBN", "Row -ing SINK -ed Be -ed re-tie -ed"),
        ("'re/VBP ’ve/VBP 'm/VBP 'd/VBD 'd/MD gon/VBG rowin'/VBG", "be -e have -e be -e have -ed 'd go -ing row -ing"),
        ("'s/VBZ wet/JJ 's/VBZ not/RB been/VBN 's/POS", "be -es wet have -es not be -ed 's"),
        ("blorfing/VBG =/VBZ can/MD row/VB", "blorf -ing = -es can row"),
        ("bore/VBD -ed/VID", "bore -ed"),
    ],
)
def test_tagged_text(tagged, split):
    pairs = [tuple(item.rsplit("/", 1)) for item in tagged.split()]
    assert " ".join(text for text, _ in ccgconv.inflect_tagged(pairs)) == split


def test_the_category_tells_has_from_is():
    assert tokens(ccgconv.inflect(Sentence("a.1", word("'s", r"(S[dcl]\NP)/(S[pt]\NP)", "VBZ")))).startswith("have|")


@pytest.mark.parametrize("text", ["a,b:c%2Cd", "x\u00a0y", "INFLECT=1:z", "=>"])
def test_the_record_holds_any_word_and_the_banks_own_indices(text):
    old = Sentence("a.1", replace(word(text, "N/N", "VBD"), indexed="N_73/N_73"), ", Prob=-0.1 ")
    new = ccgconv.inflect(old)
    assert len(new.header.split()) == 3
    assert ccgconv.undo_inflect(new) == old


def test_the_samples_keep_their_dependencies_and_come_back():
    for old in (found for path in SAMPLES.glob("expected/AUTO/*/*") for found in ccgconv.read_auto(path)):
        new = ccgconv.inflect(old, "null")
        words = [at for at, leaf in enumerate(ccgconv.leaves(new.derivation)) if not leaf.tag.startswith("VI")]
        before = {
            (words[d.argument], words[d.functor], d.slot, d.reach) for d in ccgconv.dependencies(old).dependencies
        }
        after = {(d.argument, d.functor, d.slot, d.reach) for d in ccgconv.dependencies(new).dependencies}
        assert {link for link in after if link[1] in words} == before
        assert ccgconv.undo_inflect(new) == old


def test_with_no_record_the_verb_is_spelt_anew():
    old = convert(MENDING)
    assert ccgconv.undo_inflect(replace(ccgconv.inflect(old), header=old.header)) == old


STEM, SUFFIX = word("sink", r"S[b]\NP", "XX"), word("-ed", r"(S[dcl]\NP)\(S[b]\NP)", "XX")


@pytest.mark.parametrize(
    ("children", "merged"),
    [
        ((STEM, SUFFIX), "sank"),
        ((step(r"S[b]\NP", word("soon", "VP/VP", "XX"), STEM), SUFFIX), "[soon sank]"),
        ((STEM, step(r"(S[dcl]\NP)\(S[b]\NP)", SUFFIX, word("fast", r"VP\VP", "XX"))), "[sank fast]"),
    ],
)
def test_a_parser_may_attach_the_suffix_late(children, merged):
    sentence = ccgconv.undo_inflect(Sentence("1", step(r"S[dcl]\NP", *children)))
    assert shape(sentence.derivation) == merged
    check_sentence(sentence, r"sank|S[dcl]\NP")
    assert ccgconv.validate(sentence.derivation).problems == []


def test_a_suffix_that_fits_no_verb_is_an_error():
    phrase = step(r"S[b]\NP", word("mend", r"(S[b]\NP)/NP", "VB"), word("it", "NP", "PRP"))
    with pytest.raises(ccgconv.AnalysisError, match="-ed does not combine"):
        ccgconv.undo_inflect(Sentence("1", step(r"S[dcl]\NP", phrase, SUFFIX)))


@pytest.mark.parametrize("record", ["9:was", "0:was", "x", "1:a%20b"])
def test_a_record_that_does_not_fit_is_refused(record):
    with pytest.raises(ccgconv.InputError, match="INFLECT="):
        ccgconv.undo_inflect(replace(ccgconv.inflect(convert(MENDING)), header=f" INFLECT={record}"))
