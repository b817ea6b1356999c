"""The sentences that a neural parser's training makes out of its bank's phrases."""

import random

import pytest

import ccgconv
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.rules.validation import validate
from ccgconv.formats.ptb import parse_tree
from ccgconv.models.variations import variations
from ccgconv.models.variations.clusters import clustered
from ccgconv.models.variations.gaps import Gap, gapped_forms
from ccgconv.models.variations.grafts import grafted
from ccgconv.models.variations.phrases import Known

SHE = "(NP-SBJ (PRP she))"
GAP = "(NP (-NONE- *T*-1))"
SAID_IT_SANK = "(VP (VBD said) (SBAR (-NONE- 0) (S {} (VP (VBD sank)))))"


def derived(tree):
    return ccgconv.convert(parse_tree(tree))


def clause(verb_phrase):
    return derived(f"(S {SHE} {verb_phrase})")


def relative(verb_phrase):
    return derived(f"(NP (NP (NNS boats)) (SBAR (WHNP-1 (WDT that)) (S {SHE} {verb_phrase})))")


def text(derivation):
    return " ".join(leaf.word for leaf in leaves(derivation))


def made(make, *sentences):
    bank = [sentence.derivation for sentence in sentences] * 10
    found = list(make(bank, Known(bank), random.Random(0)))
    assert [problem for derivation in found for problem in validate(derivation).problems] == []
    return {text(derivation): derivation for derivation in found}


@pytest.mark.parametrize(
    ("verb_phrase", "words", "gap", "is_at_end"),
    [
        ("(VP (VBD built) {})", "she built", Gap.OBJECT, True),
        ("(VP (VBD built) {} (ADVP-TMP (RB then)))", "she built then", Gap.OBJECT, False),
        ("(VP (MD will) (VP (VB rely) (PP-CLR (IN on) {})))", "she will rely on", Gap.AFTER_PREPOSITION, True),
        ("(VP (VBD gave) {} (PP-DTV (TO to) (ADVP (RB there))))", "she gave to there", Gap.FIRST_OBJECT, False),
    ],
)
def test_what_is_left_is_derived_as_the_converter_derives_a_gap(verb_phrase, words, gap, is_at_end):
    (form,) = gapped_forms(clause(verb_phrase.format("(NP (NNS nets))")).derivation)
    converted = relative(verb_phrase.format(GAP)).derivation.children[1].children[1]
    assert (text(form.phrase), form.gap, form.is_at_end) == (words, gap, is_at_end)
    assert form.phrase == converted


def test_an_embedded_subject_gives_its_verb_the_category_for_a_gap():
    (form,) = gapped_forms(clause(SAID_IT_SANK.format("(NP-SBJ (NNS nets))")).derivation)
    converted = relative(SAID_IT_SANK.format("(NP-SBJ (-NONE- *T*-1))")).derivation.children[1].children[1]
    assert (form.gap, form.phrase) == (Gap.EMBEDDED_SUBJECT, converted)


@pytest.mark.parametrize(
    "verb_phrase",
    [
        "(VP (VBD slept) (PP-LOC (IN in) (NP (NN town))))",
        "(VP (VBD said) (SBAR (IN that) (S (NP-SBJ (NNS nets)) (VP (VBD sank)))))",
        SAID_IT_SANK.format("(NP-SBJ (PRP I))"),
    ],
)
def test_nothing_is_taken_from_an_adjunct_from_after_that_or_in_place_of_a_pronoun(verb_phrase):
    assert list(gapped_forms(clause(verb_phrase).derivation)) == []


def test_a_grafted_phrase_has_the_filler_of_its_host():
    found = made(grafted, relative(f"(VP (VBD built) {GAP})"), clause("(VP (VBD mended) (NP (NNS nets)))"))
    assert found.keys() == {"boats that she mended"}
    links = ccgconv.dependencies(Sentence("a", found["boats that she mended"])).dependencies
    assert ("boats", "mended", 2) in [(link.argument_word, link.functor_word, link.slot) for link in links]


def test_a_step_that_the_bank_lacks_is_not_made():
    donor = clause(SAID_IT_SANK.format("(NP-SBJ (NNS nets))"))
    host = relative(f"(VP (VBD built) {GAP})")
    example = relative("(VP (VBD thought) (SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD leaked)))))")
    assert made(grafted, host, donor) == {}
    assert "boats that she said sank" in made(grafted, host, donor, example)


def test_right_node_raising_takes_only_a_gap_at_the_end():
    host = clause("(VP (VBD built) (CC and) (VBD sold) (NP (NNS boats)))")
    late = "(VP (VBD mended) {} (ADVP-TMP (RB then)))"
    found = made(grafted, host, clause(late.format("(NP (NNS nets))")), relative(late.format(GAP)))
    assert {words for words in found if "and" in words} == {"she mended and sold boats", "she built and mended boats"}


def test_two_uses_of_a_verb_make_a_cluster():
    gave = "(VP (VBD gave) (NP (NNP {})) (NP (NNS {})))"
    example = "(VP (VP (VBD sent) (NP-1 (NNP {})) (NP-2 (NNS {}))) (CC and) (VP (NP=1 (NNP {})) (NP=2 (NNS {}))))"
    uses = [clause(gave.format(*objects)) for objects in (("Mira", "nets"), ("Holt", "oars"))]
    found = made(clustered, *uses, clause(example.format("Ann", "maps", "Kim", "ropes")))
    expected = clause(example.replace("sent", "gave").format("Mira", "nets", "Holt", "oars"))
    assert found["she gave Mira nets and Holt oars"] == expected.derivation
    assert made(clustered, *uses, clause("(VP (VBD ran) (CC and) (VBD fell))")) == {}


def test_they_are_a_small_share_of_the_bank_and_follow_the_seed():
    donors = [clause(f"(VP (VBD {verb}) (NP (NNS nets)))") for verb in ("mended", "sold", "found")]
    bank = [sentence.derivation for sentence in [relative(f"(VP (VBD built) {GAP})"), *donors]] * 25
    assert len(variations(bank, 0)) == 12
    assert variations(bank, 0) == variations(bank, 0) != variations(bank, 1)
