"""What `links="full"` adds to CCGbank's links, and what it takes away. The trees are model-labelled."""

import pytest
from support import convert, links

import ccgconv

MIRA = "(NP-SBJ Mira/NNP)"


def infinitive(verb_phrase, tag=""):
    return f"(S{tag} (NP-SBJ *) (VP to/TO (VP {verb_phrase})))"


def gerund(verb_phrase):
    return f"(S-NOM (NP-SBJ *) (VP {verb_phrase}))"


def infinitival_relative(noun_phrase, verb):
    return f"(NP (NP {noun_phrase}) (SBAR (WHNP-1 0) (S (NP-SBJ *T*-1) (VP to/TO (VP {verb}/VB)))))"


STUNG = f"(S (S-ADV (NP-SBJ *) (VP Stung/VBN (NP *))) ,/, {MIRA} (VP left/VBD))"
ADDED = {
    "an adjective": (f"(S {MIRA} (VP is/VBZ (ADJP-PRD likely/JJ {infinitive('win/VB')})))", "win.1=Mira:B"),
    "a fronted participle": (STUNG, "Stung.1=Mira:B"),
    "a fronted gerund": (f"(S (PP-TMP After/IN {gerund('rowing/VBG')}) {MIRA} (VP slept/VBD))", "rowing.1=Mira:B"),
    "an infinitival relative": (infinitival_relative("the/DT first/JJ ferry/NN", "sail"), "sail.1=ferry:B"),
    "a gerund after an object": (
        f"(S {MIRA} (VP accused/VBD (NP him/PRP) (PP-CLR of/IN {gerund('lying/VBG')})))",
        "lying.1=him:B",
    ),
    "a gerund after a verb": (f"(S {MIRA} (VP insisted/VBD (PP-CLR on/IN {gerund('paying/VBG')})))", "paying.1=Mira:B"),
    "a question": (f"(SBARQ (WHNP-1 What/WP) (SQ did/VBD {MIRA} (VP buy/VB (NP *T*-1))))", "buy.2=What:U"),
    "an embedded question": (
        f"(VP know/VB (SBAR (WHNP-1 what/WP) (S {MIRA} (VP bought/VBD (NP *T*-1)))))",
        "bought.2=what:U",
    ),
    "what a phrase after a comma modifies": (
        "(S (NP-SBJ it/PRP) (VP doubled/VBD ,/, (NP-ADV a/DT record/NN)))",
        "record.0=doubled",
    ),
    "a cleft": (
        "(S-CLF (NP-SBJ It/PRP) (VP was/VBD (NP-PRD Mira/NNP)"
        " (SBAR (WHNP-1 who/WP) (S (NP-SBJ *T*-1) (VP called/VBD)))))",
        "called.1=Mira:B",
    ),
    "for and an infinitive": (
        f"(NP (NP a/DT book/NN) (SBAR (WHNP-1 0) for/IN (S {MIRA} (VP to/TO (VP read/VB (NP *T*-1))))))",
        "read.2=book:U",
    ),
    "an inverted passive": (
        "(SINV (ADVP Then/RB) (VP were/VBD (VP counted/VBN (NP *-1))) (NP-SBJ-1 the/DT nets/NNS))",
        "counted.1=nets:B",
    ),
    "what a changed phrase modifies": (STUNG, "Stung.0=left"),
    "what a reduced relative modifies": ("(NP (NP nets/NNS) (VP left/VBN (NP *)))", "left.0=nets"),
}
CORRECTED = {
    "an instrument": (
        f"(S {MIRA} (VP used/VBD (NP a/DT spoon/NN) {infinitive('dig/VB', '-CLR')}))",
        "dig.1=spoon:B",
        {"dig.1=Mira:B"},
    ),
    "a cost": (
        f"(S (NP-SBJ It/PRP) (VP takes/VBZ (NP a/DT week/NN) {infinitive('thatch/VB', '-CLR')}))",
        "thatch.1=week:B",
        set(),
    ),
    "a quoted order": (f"(S {MIRA} (VP said/VBD ,/, (S (NP-SBJ *) (VP Row/VB))))", "Row.1=Mira:B", set()),
    "an extraposed relative": (
        f"(S {MIRA} (VP met/VBD (NP (NP a/DT man/NN) (SBAR *ICH*-2)) (NP-TMP today/NN)"
        " (SBAR-2 (WHNP-1 who/WP) (S (NP-SBJ *T*-1) (VP rows/VBZ)))))",
        "rows.1=Mira:B",
        {"rows.1=man:B"},
    ),
}
UNTOLD = {
    "a deed that is hard": (f"(S (NP-SBJ It/PRP) (VP is/VBZ (ADJP-PRD hard/JJ {infinitive('say/VB')})))", "say"),
    "a way": (infinitival_relative("a/DT way/NN", "row"), "row"),
    "an abstract noun": (infinitival_relative("an/DT appointment/NN", "row"), "row"),
    "a passive clause": (
        f"(S (PP-TMP After/IN {gerund('washing/VBG')}) (NP-SBJ-1 it/PRP) (VP was/VBD (VP dried/VBN (NP *-1))))",
        "washing",
    ),
    "a set phrase": (f"(S (S-ADV (NP-SBJ *) (VP Frankly/RB speaking/VBG)) {MIRA} (VP left/VBD))", "speaking"),
    "a comment": (f"(S (PP In/IN (ADJP general/JJ)) {MIRA} (VP rows/VBZ))", "general"),
    "a use": (f"(S (NP-SBJ Oak/NN) (VP is/VBZ (ADJP-PRD good/JJ (PP for/IN {gerund('building/VBG')}))))", "building"),
}


def subjects(found, verb):
    return {link for link in found if link.startswith(f"{verb}.1=")}


@pytest.mark.parametrize(("tree", "link"), ADDED.values(), ids=ADDED)
def test_a_missing_link_is_added(tree, link):
    sentence = convert(tree)
    assert link in links(sentence, "full") - links(sentence)
    assert links(sentence) <= links(sentence, "full")


@pytest.mark.parametrize(("tree", "false", "right"), CORRECTED.values(), ids=CORRECTED)
def test_a_false_link_is_corrected(tree, false, right):
    sentence = convert(tree)
    assert false in links(sentence)
    assert subjects(links(sentence, "full"), false.partition(".")[0]) == right


@pytest.mark.parametrize(("tree", "verb"), UNTOLD.values(), ids=UNTOLD)
def test_there_is_no_link_where_the_derivation_cannot_tell(tree, verb):
    assert subjects(links(convert(tree), "full"), verb) == set()


@pytest.mark.parametrize(("tree", "link"), ADDED.values(), ids=ADDED)
def test_hats_keep_the_full_links(tree, link):
    assert link in links(ccgconv.hat(convert(tree)), "full")


def test_an_unknown_kind_is_refused():
    with pytest.raises(ValueError, match="must be 'ccgbank' or 'full'"):
        ccgconv.dependencies(convert(STUNG), links="all")


@pytest.mark.parametrize("word", ["than", "as"])
def test_a_comparing_word_is_no_subject(word):
    clause = f"(SBAR-ADV {word}/IN (S (VP seemed/VBD (ADJP-PRD possible/JJ))))"
    found = links(convert(f"(S (NP-SBJ it/PRP) (VP leaked/VBD (ADVP more/RBR) {clause}))"), "full")
    assert not [link for link in found if link.startswith(("seemed.1=", "possible.1="))]


def test_a_noun_of_time_is_linked_to_what_its_determiner_modifies():
    assert "week.0=left" in links(convert("(S (NP-SBJ we/PRP) (VP left/VBD (NP-TMP this/DT week/NN)))"), "full")
