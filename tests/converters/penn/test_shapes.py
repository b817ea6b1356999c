"""A variant of a construction is analysed as the construction is. The trees are model-labelled."""

import pytest
from support import check

MIRA = "(NP-SBJ Mira/NNP)"
IT = "(NP-SBJ it/PRP)"
WE_ROWED = "(S (NP-SBJ we/PRP) (VP rowed/VBD))"

LAYERS = [
    (f"(S {IT} (VP (X is/VBZ) (ADJP-PRD odd/JJ)))", r"is|(S[dcl]\NP)/ADJ", "is.2=odd"),
    (f"(S {MIRA} (VP rowed/VBD (PP (PP around/IN) (NP a/DT rock/NN))))", r"around|(VP\VP)/NP", "around.3=rock"),
    (
        "(NP (NP a/DT net/NN) (NP (SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP tore/VBD)))))",
        r"that|(NP\NP)/(S[dcl]\NP)",
        "tore.1=net:B",
    ),
    (f"(S {MIRA} (VP likes/VBZ (NP playing/VBG (NP the/DT songs/NNS))))", r"playing|(S[ng]\NP)/NP", "playing.2=songs"),
    (f"(S {IT} (VP is/VBZ (ADJP-PRD this/DT fine/JJ film/NN)))", "this|NP[nb]/N film|N", "is.2=film"),
    (f"(UCP (NP Note/NN) :/: (S {IT} (VP leaks/VBZ)))", r"leaks|S[dcl]\NP", "leaks.1=it"),
    ("(NP (REF Bo/NNP) :/: more/JJR tea/NN !/.)", "more|N/N tea|N", "more.1=tea"),
    ("(NP a/DT multi/JJ -/: purpose/NN tool/NN)", "multi|(N/N)/(N/N) tool|N", "multi.2=purpose"),
    (f"(S {IT} (VP (VP is/VBZ) (NP-PRD a/DT clue/NN)))", r"is|(S[dcl]\NP)/NP", "is.2=clue"),
    ("(PP to/TO (NP a/DT degree/NN) (ADJP unknown/JJ here/RB))", "to|PP/NP unknown|ADJ", "unknown.1=degree:B"),
]
NOUN_PHRASES = [
    ("(NP tea/NN and/CC (NP a/DT bun/NN))", "tea|N and|conj a|NP[nb]/N bun|N", ""),
    ("(NP the/DT pages/NNS (NML 1/CD (PP to/IN (NP 3/CD))))", "pages|N", "the.1=pages"),
    ("(NP the/DT method/NN used/VBN)", r"method|N used|S[pss]\NP", "used.1=method:B"),
    ("(NP a/DT place/NN in/IN time/NN)", r"in|(NP\NP)/NP", "a.1=place in.2=time"),
    ("(NP Peter/NNP the/DT Great/NNP)", r"Peter|N the|(NP\NP)/N", "the.1=Peter the.2=Great"),
    (
        "(NP (NP the/DT pilot/NN) (NP (NP Mira/NNP) (SBAR (WHNP-1 who/WP) (S (NP-SBJ *T*-1) (VP left/VBD)))))",
        r"Mira|NP\NP who|(NP\NP)/(S[dcl]\NP)",
        "left.1=pilot:B",
    ),
]
FLAT_PHRASES = [
    (f"(S (ADVP of/IN course/NN) {MIRA} (VP rowed/VBD))", "of|(S/S)/NP course|N", "of.2=course"),
    ("(S n/NN >/SYM 2/CD)", r">|(S[dcl]\NP)/NP", ">.1=n >.2=2"),
    ("(S (NP-SBJ n/NN) (NP-PRD >/JJR 2/CD))", r">|(S[dcl]\NP)/NP", ">.1=n >.2=2"),
    ("(FRAG Thank/VB (NP you/PRP) ./.)", r"Thank|(S[b]\NP)/NP", "Thank.2=you"),
    ("(NP (QP 8/CD \N{EN DASH}/SYM 10/CD) years/NNS)", "\N{EN DASH}|: 10|N/N", "10.1=years"),
    ("(NP more/JJR than/IN 10/CD boats/NNS)", r"more|ADJ than|((N/N)/(N/N))\ADJ", "10.1=boats"),
    ("(VP eat/VB (SBAR-TMP (WHADVP when/WRB) (ADJP ready/JJ)))", r"when|(VP\VP)/ADJ", "when.3=ready"),
    ("(VP have/VB (NP it/PRP) (VP signed/VBD))", r"have|((S[b]\NP)/(S[pss]\NP))/NP", "signed.1=it:B"),
    (f"(S (NP yeah/UH) (S {IT} (VP sank/VBD)))", "yeah|S/S", "sank.1=it"),
    (f"(S {MIRA} (VP is/VBZ very/RB talented/JJ))", "very|ADJ/ADJ talented|ADJ", "is.2=talented"),
    (f"(S {MIRA} (VP wants/VBZ to/TO (VP row/VB)))", r"wants|(S[dcl]\NP)/(S[to]\NP)", "row.1=Mira:B"),
    (f"(S {IT} (VP will/MD be/VB (NP-PRD a/DT clue/NN)))", r"will|(S[dcl]\NP)/(S[b]\NP)", "be.2=clue"),
    (f"(S {IT} is/VBZ (NP-PRD a/DT clue/NN))", r"is|(S[dcl]\NP)/NP", "is.1=it is.2=clue"),
    (f"(S {MIRA} (VP tried/VBD (S (NP-SBJ *) (VP to/TO (ADVP boldly/RB) (VP go/VB)))))", "boldly|VP/VP", "boldly.2=go"),
]
RELATIVES = [
    (
        f"(NP (NP the/DT quay/NN) (SBAR (WHADVP-1 at/IN (WHNP which/WDT)) (S {IT} (VP stops/VBZ (ADVP *T*-1)))))",
        r"at|(NP\NP)/NP which|((NP\NP)/S[dcl])\((NP\NP)/NP)",
        "at.2=quay:U",
    ),
    (
        f"(NP (NP the/DT quay/NN) (PP at/IN (SBAR (WHNP-1 which/WDT) (S {IT} (VP stops/VBZ (PP *T*-1))))))",
        r"at|(NP\NP)/NP which|((NP\NP)/S[dcl])\((NP\NP)/NP) stops|S[dcl]\NP",
        "",
    ),
    (
        f"(S (NP-SBJ that/DT) (VP is/VBZ (WHNP-1 what/WP) (S {IT} (VP means/VBZ (NP *T*-1)))))",
        r"means|(S[dcl]\NP)/NP",
        "is.2=what",
    ),
    (
        f"(S {IT} (VP has/VBZ (NP a/DT lid/NN) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP leaks/VBZ)))))",
        r"that|(NP\NP)/(S[dcl]\NP)",
        "leaks.1=lid:B",
    ),
    (
        f"(NP (NP a/DT song/NN) (SBAR (WHNP which/WDT) (S {MIRA} (VP wrote/VBD))))",
        r"which|(NP\NP)/(S[dcl]/NP)",
        "wrote.2=song:U",
    ),
]
CLAUSES = [
    (f"(S (SBAR-ADV if/IN {IT} (VP rains/VBZ)) {MIRA} (VP rows/VBZ))", "if|(S/S)/S[dcl]", "rains.1=it"),
    (f"(S (VP did/VBD n't/RB {MIRA} (VP row/VB)) ?/.)", r"did|(S[q]/(S[b]\NP))/NP", "row.1=Mira:B"),
    (f"(S {IT} (VP rained/VBD ,/, but/CC {WE_ROWED}))", r"rained|S[dcl]\NP but|conj", "rowed.1=we"),
    (f"(S {IT} (VP rained/VBD) ,/, but/CC {WE_ROWED})", r"rained|S[dcl]\NP but|conj", "rowed.1=we"),
    ("(S (NP Results/NNS) :/: (NP-SBJ nets/NNS) (VP tore/VBD))", r"tore|S[dcl]\NP", "tore.1=nets !tore.1=Results"),
    ("(FRAG (NP-SBJ g/NN) ,/, (NP-PRD gravity/NN))", "g|N gravity|N", ""),
    (
        f"(S {MIRA} (VP rows/VBZ (SBAR-ADV whether/IN (S {IT} (VP rains/VBZ)) or/CC not/RB)))",
        r"whether|(VP\VP)/S[dcl] rains|S[dcl]\NP",
        "",
    ),
    (
        f"(SQ did/VBD {MIRA} (ADVP first/RB) (VP row/VB) (PP-TMP in/IN (NP May/NNP)) ?/.)",
        r"first|VP/VP in|(VP\VP)/NP",
        "in.2=row",
    ),
    (f"(S {IT} (VP is/VBZ (PP-LOC-PRD in/IN (WHNP what/WDT town/NN))) ?/.)", r"what|(S[wq]\(S[dcl]/NP))/N", ""),
]


@pytest.mark.parametrize(("tree", "categories", "links"), [*LAYERS, *NOUN_PHRASES, *FLAT_PHRASES, *RELATIVES, *CLAUSES])
def test_a_variant(tree, categories, links):
    check(tree, categories, links, drop_doubtful=True)


@pytest.mark.parametrize("between", ["so/RB", "so/IN", "(ADVP then/RB)"])
def test_an_adverb_alone_between_two_clauses_conjoins_them(between):
    word = between.removeprefix("(ADVP ").partition("/")[0]
    check(f"(S (S (NP-SBJ it/PRP) (VP rained/VBD)) {between} (S (NP-SBJ we/PRP) (VP left/VBD)))", f"{word}|conj")


def test_a_fragment_of_two_unlike_conjuncts():
    check("(FRAG (ADJP cheap/JJ) ,/, but/CC (NP good/JJ food/NN) ./.)", "but|conj good|N/N food|N")


def test_a_lone_adverb_labelled_as_a_clause_does_not_head_the_sentence():
    check("(S (S well/RB) (S (NP it/PRP) (VP sank/VBD)))", r"well|S/S sank|S[dcl]\NP")


def test_a_clause_under_an_inverted_auxiliary():
    tree = "(SBARQ (WHADVP When/WRB) (SQ did/VBD (S (NP they/PRP) (VP start/VB))) ?/.)"
    check(tree, r"When|S[wq]/S[q] did|(S[q]/(S[b]\NP))/NP start|S[b]\NP", "start.1=they:B")


def test_an_auxiliary_and_its_negation_in_a_phrase_of_their_own():
    tree = "(S (NP I/PRP) (VP (VP (VP did/VBD n't/RB) watch/VB) (NP it/PRP)))"
    check(tree, r"did|(S[dcl]\NP)/(S[b]\NP) watch|(S[b]\NP)/NP", "watch.2=it")
