"""What a prover draws from the formulas of English, and what it rightly does not. The trees are model-labelled."""

import re

import pytest
from proving import needs_prover, tptp, verdict
from support import convert

import ccgconv

PHRASES = {"Mira": "Mira/NNP", "Ravi": "Ravi/NNP", "Oskar": "Oskar/NNP", "aboat": "a/DT boat/NN", "anet": "a/DT net/NN"}


def tree(text):
    """`@Mira` is that noun phrase, and `@Mira-SBJ` has a function tag."""
    return re.sub(r"@(\w+)(\S*?)(?=[\s)])", lambda found: f"(NP{found[2]} {PHRASES[found[1]]})", text)


def clause(subject, predicate):
    return f"(S (NP-SBJ {PHRASES.get(subject, subject)}) (VP {predicate}))"


ROWED = clause("Mira", "rowed/VBD")
RAVI_ROWED = clause("Ravi", "rowed/VBD")
NOT_ROWED = clause("Mira", "did/VBD not/RB (VP row/VB)")
NOT_ROWED_ALTHOUGH = clause("Mira", f"did/VBD not/RB (VP row/VB ,/, (SBAR-ADV although/IN {RAVI_ROWED}))")
NOT_SINK = "did/VBD not/RB (VP sink/VB)"
BUILT = clause("Mira", "built/VBD @aboat")
WAS_BUILT = "(S @aboat-SBJ-1 (VP was/VBD (VP built/VBN (NP *-1) (PP by/IN @Mira-LGS))))"
GAVE_TO = clause("Mira", "gave/VBD @anet (PP-DTV to/TO @Ravi)")
GAVE = clause("Mira", "gave/VBD @Ravi @anet")
WAS_GIVEN = "(S @Ravi-SBJ-1 (VP was/VBD (VP given/VBN (NP *-1) @anet (PP by/IN @Mira-LGS))))"
PUT_DOWN = clause("Mira", "put/VBD (PRT down/RP) @anet")
PUT_IT_DOWN = clause("Mira", "put/VBD @anet (PRT down/RP)")
TO_ROW = "(S (NP-SBJ *-1) (VP to/TO (VP row/VB)))"
PERSUADED = clause("Mira", f"persuaded/VBD @Ravi-1 {TO_ROW}")
WAS_PERSUADED = f"(S @Ravi-SBJ-1 (VP was/VBD (VP persuaded/VBN (NP *-1) {TO_ROW})))"
WANTS = f"(S @Mira-SBJ-1 (VP wants/VBZ {TO_ROW}))"
THAT_MIRA_BUILT = "(SBAR (WHNP-1 that/WDT) (S @Mira-SBJ (VP built/VBD (NP *T*-1))))"
THAT_LEAKED = "(SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP leaked/VBD)))"
BOAT_SANK = clause("aboat", "sank/VBD")
EVERY_SANK = clause("every/DT boat/NN", "sank/VBD")
NONE_SANK = clause("no/DT boat/NN", "sank/VBD")
EVERY_LEAKING_SANK = clause(f"(NP every/DT boat/NN) {THAT_LEAKED}", "sank/VBD")
NO_LEAKING_SANK = clause(f"(NP no/DT boat/NN) {THAT_LEAKED}", "sank/VBD")
OLD_SANK = clause("an/DT old/JJ boat/NN", "sank/VBD")
RAISED = (
    "(S (S @Mira-SBJ (VP built/VBD (NP *RNR*-1))) and/CC (S @Ravi-SBJ (VP sold/VBD (NP *RNR*-1))) (NP-1 a/DT boat/NN))"
)
GAPPED = "(S (S @Mira-SBJ-1 (VP built/VBD @aboat-2)) and/CC (S @Ravi-SBJ=1 (VP @anet=2)))"
GAPPED_ADJUNCT = (
    "(S (S @Mira-SBJ-1 (VP rowed/VBD (PP-TMP-2 in/IN (NP June/NNP))))"
    " and/CC (S @Ravi-SBJ=1 (VP (PP-TMP=2 in/IN (NP July/NNP)))))"
)
IF_ROWED = f"(S (SBAR-ADV if/IN {ROWED}) ,/, @Ravi-SBJ (VP rowed/VBD))"
IS_A_PILOT = clause("Mira", "is/VBZ (NP-PRD a/DT pilot/NN)")
APPOSITIVE = clause("@Mira ,/, (NP a/DT pilot/NN) ,/,", "rowed/VBD")
AND_A_PILOT = clause("@Mira and/CC (NP a/DT pilot/NN)", "rowed/VBD")
OR_RAVI = clause("@Mira or/CC @Ravi", "rowed/VBD")
BELIEVES = clause("Ravi", f"believes/VBZ (SBAR that/IN {ROWED})")
WHAT = "(SBARQ (WHNP-1 what/WP) (SQ did/VBD @Mira-SBJ (VP build/VB (NP *T*-1))) ?/.)"
THERE_IS_NO = clause("there/EX", "is/VBZ (NP-PRD (NP no/DT boat/NN) (VP sinking/VBG))")

INFERENCES = {
    "passive": ([BUILT], WAS_BUILT, "yes"),
    "active": ([WAS_BUILT], BUILT, "yes"),
    "roles are not swapped": ([BUILT], clause("aboat", "built/VBD @Mira"), "unknown"),
    "pronouns in a passive": (
        [clause("he/PRP", "saw/VBD (NP her/PRP)")],
        "(S (NP-SBJ-1 she/PRP) (VP was/VBD (VP seen/VBN (NP *-1) (PP by/IN (NP-LGS him/PRP)))))",
        "yes",
    ),
    "dative shift": ([GAVE_TO], GAVE, "yes"),
    "dative shift undone": ([GAVE], GAVE_TO, "yes"),
    "passive of a dative": ([WAS_GIVEN], GAVE_TO, "yes"),
    "the goal is not given": ([GAVE], clause("Mira", "gave/VBD @Ravi"), "unknown"),
    "particle after": ([PUT_DOWN], PUT_IT_DOWN, "yes"),
    "particle before": ([PUT_IT_DOWN], PUT_DOWN, "yes"),
    "another particle": ([PUT_DOWN], PUT_DOWN.replace("down", "up"), "unknown"),
    "object control": ([PERSUADED], WAS_PERSUADED, "yes"),
    "the subject is not persuaded": ([PERSUADED], WAS_PERSUADED.replace("Ravi", "Mira"), "unknown"),
    "object relative": ([clause(f"@aboat {THAT_MIRA_BUILT}", "sank/VBD")], BUILT, "yes"),
    "reduced relative": ([clause("@aboat (VP built/VBN (NP *) (PP by/IN @Mira-LGS))", "sank/VBD")], BUILT, "yes"),
    "a relative is about its noun": ([clause(f"@anet {THAT_MIRA_BUILT}", "hit/VBD @aboat")], BUILT, "unknown"),
    "a wh-question presupposes": ([WHAT], clause("Mira", "built/VBD (NP something/NN)"), "yes"),
    "a wh-question asks for its gap": ([WHAT], clause("something/NN", "built/VBD @Mira"), "unknown"),
    "a polar question": (["(SQ did/VBD @Mira-SBJ (VP row/VB) ?/.)"], ROWED, "unknown"),
    "right node raising": ([RAISED], BUILT, "yes"),
    "one raised boat": ([RAISED], clause("Ravi", f"sold/VBD (NP @aboat {THAT_MIRA_BUILT})"), "yes"),
    "raising keeps the subjects apart": ([RAISED], clause("Mira", "sold/VBD @aboat"), "unknown"),
    "gapping": ([GAPPED], clause("Ravi", "built/VBD @anet"), "yes"),
    "gapping replaces the object": ([GAPPED], clause("Ravi", "built/VBD @aboat"), "unknown"),
    "a gapped adjunct": ([GAPPED_ADJUNCT], clause("Ravi", "rowed/VBD (PP-TMP in/IN (NP July/NNP))"), "yes"),
    "gapping replaces the adjunct": (
        [GAPPED_ADJUNCT],
        clause("Ravi", "rowed/VBD (PP-TMP in/IN (NP June/NNP))"),
        "unknown",
    ),
    "no": ([NONE_SANK], OLD_SANK, "no"),
    "not": ([NOT_ROWED], ROWED, "no"),
    "nobody": ([clause("nobody/NN", "rowed/VBD")], ROWED, "no"),
    "never": (["(S @Mira-SBJ (ADVP-TMP never/RB) (VP rowed/VBD))"], ROWED, "no"),
    "every": ([clause("every/DT pilot/NN", "rowed/VBD"), IS_A_PILOT], ROWED, "yes"),
    "every needs its noun": ([clause("every/DT pilot/NN", "rowed/VBD")], ROWED, "unknown"),
    "not every": ([clause("not/RB every/DT boat/NN", "sank/VBD")], EVERY_SANK, "no"),
    "not every is not none": ([clause("not/RB every/DT boat/NN", "sank/VBD")], NONE_SANK, "unknown"),
    "the subject outscopes not": ([clause("aboat", "did/VBD not/RB (VP sink/VB)")], NONE_SANK, "unknown"),
    "not outscopes the object": ([clause("Mira", "did/VBD not/RB (VP build/VB @aboat)")], BUILT, "no"),
    "some outscopes every": (
        [clause("a/DT pilot/NN", "saw/VBD (NP every/DT boat/NN)")],
        "(S (NP-SBJ-1 every/DT boat/NN) (VP was/VBD (VP seen/VBN (NP *-1) (PP by/IN (NP-LGS a/DT pilot/NN)))))",
        "yes",
    ),
    "every outscopes some": (
        [clause("every/DT pilot/NN", "built/VBD @aboat")],
        WAS_BUILT.replace("@Mira-LGS", "(NP-LGS every/DT pilot/NN)"),
        "unknown",
    ),
    "the subject outscopes the agent": ([WAS_BUILT.replace("@Mira-LGS", "(NP-LGS nobody/NN)")], BUILT, "unknown"),
    "nobody in an adjunct": (
        [clause("Mira", "rowed/VBD (PP with/IN (NP nobody/NN))")],
        clause("Mira", "rowed/VBD (PP with/IN @Ravi)"),
        "no",
    ),
    "a relative is inside every": ([EVERY_LEAKING_SANK], EVERY_SANK, "unknown"),
    "every is downward entailing": ([EVERY_SANK], EVERY_LEAKING_SANK, "yes"),
    "a relative is inside no": ([NO_LEAKING_SANK], NONE_SANK, "unknown"),
    "no is downward entailing": ([NONE_SANK], NO_LEAKING_SANK, "yes"),
    "no with or": ([clause("no/DT boat/NN or/CC net/NN", "sank/VBD")], BOAT_SANK, "no"),
    "every with or": ([clause("every/DT boat/NN or/CC net/NN", "sank/VBD")], EVERY_SANK, "yes"),
    "none of": ([clause("(NP none/NN) (PP of/IN (NP the/DT boats/NNS))", "sank/VBD")], BOAT_SANK, "no"),
    "most": ([clause("most/JJS boats/NNS", "sank/VBD")], BOAT_SANK, "yes"),
    "most is not monotone": (
        [clause("most/JJS old/JJ boats/NNS", "sank/VBD")],
        clause("most/JJS boats/NNS", "sank/VBD"),
        "unknown",
    ),
    "numbers": ([clause("two/CD boats/NNS", "sank/VBD")], clause("2/CD boats/NNS", "sank/VBD"), "yes"),
    "there is no": ([THERE_IS_NO], clause("aboat", "is/VBZ (VP sinking/VBG)"), "no"),
    "a predicative adjective": ([OLD_SANK], clause("aboat", "was/VBD (ADJP-PRD old/JJ)"), "yes"),
    "a compound is not its first noun": ([clause("a/DT boat/NN shed/NN", "sank/VBD")], BOAT_SANK, "unknown"),
    "believes": ([BELIEVES], ROWED, "unknown"),
    "believes a negation": ([BELIEVES.replace(ROWED, NOT_ROWED)], ROWED, "unknown"),
    "believes an identity": ([BELIEVES.replace(ROWED, IS_A_PILOT)], IS_A_PILOT, "unknown"),
    "believes less": ([BELIEVES.replace("rowed/VBD", "rowed/VBD (ADVP-MNR well/RB)")], BELIEVES, "yes"),
    "wants": ([WANTS], ROWED, "unknown"),
    "may": ([clause("Mira", "may/MD (VP row/VB)")], ROWED, "unknown"),
    "may not": ([clause("Mira", "may/MD not/RB (VP row/VB)")], clause("Mira", "may/MD (VP row/VB)"), "unknown"),
    "can not": ([clause("Mira", "ca/MD n't/RB (VP row/VB)")], clause("Mira", "can/MD (VP row/VB)"), "no"),
    "if and its condition": ([IF_ROWED], ROWED, "unknown"),
    "if and its consequence": ([IF_ROWED], RAVI_ROWED, "unknown"),
    "modus ponens": ([IF_ROWED, ROWED], RAVI_ROWED, "yes"),
    "if after its verb": ([clause("Ravi", f"rowed/VBD (SBAR-ADV if/IN {ROWED})")], IF_ROWED, "yes"),
    "unless": ([IF_ROWED.replace("if/", "unless/"), NOT_ROWED], RAVI_ROWED, "yes"),
    "because": ([clause("Ravi", f"did/VBD not/RB (VP row/VB (SBAR-PRP because/IN {ROWED}))")], RAVI_ROWED, "unknown"),
    "although": ([IF_ROWED.replace("if/", "although/").replace(ROWED, NOT_ROWED)], ROWED, "no"),
    "a clause that is set off from a negation": ([NOT_ROWED_ALTHOUGH], RAVI_ROWED, "yes"),
    "a negation that a clause is set off from": ([NOT_ROWED_ALTHOUGH], ROWED, "no"),
    "an appositive is one thing": ([APPOSITIVE], IS_A_PILOT, "yes"),
    "a coordination is two": ([AND_A_PILOT], IS_A_PILOT, "unknown"),
    "each conjunct": ([AND_A_PILOT], ROWED, "yes"),
    "or": ([OR_RAVI], ROWED, "unknown"),
    "or with one denied": ([OR_RAVI, NOT_ROWED], RAVI_ROWED, "yes"),
    "a comma in a list with or": ([clause("@Mira ,/, @Oskar or/CC @Ravi", "rowed/VBD")], ROWED, "unknown"),
    "neither": ([clause("neither/CC @Mira nor/CC @Ravi", "rowed/VBD")], ROWED, "no"),
    "nor": ([clause("neither/CC @Mira nor/CC @Ravi", "rowed/VBD")], RAVI_ROWED, "no"),
    "an amount in other units": (
        [clause("Mira", "rowed/VBD (NP (NP 10/CD miles/NNS) ,/, or/CC (NP 16/CD kilometres/NNS))")],
        clause("Mira", "rowed/VBD (NP 10/CD miles/NNS)"),
        "yes",
    ),
    "a choice of amounts": (
        [clause("Mira", "rowed/VBD (NP (NP 10/CD miles/NNS) or/CC (NP 16/CD kilometres/NNS))")],
        clause("Mira", "rowed/VBD (NP 10/CD miles/NNS)"),
        "unknown",
    ),
    "the one that did not": ([clause("the/DT boat/NN", NOT_SINK)], clause("the/DT boat/NN", "sank/VBD"), "no"),
    "one that did not": ([clause("aboat", NOT_SINK)], BOAT_SANK, "unknown"),
    "the one that did not is there": ([clause("the/DT boat/NN", NOT_SINK)], clause("aboat", NOT_SINK), "yes"),
    "another than the one that did not": ([clause("the/DT old/JJ boat/NN", NOT_SINK)], BOAT_SANK, "unknown"),
    "can never": ([clause("Mira", "can/MD (VP (ADVP never/RB) row/VB)")], clause("Mira", "can/MD (VP row/VB)"), "no"),
    "without": ([clause("Mira", "rowed/VBD (PP-MNR without/IN @anet)")], ROWED, "yes"),
    "without is not with": (
        [clause("(NP every/DT boat/NN) (PP without/IN @anet)", "sank/VBD"), clause("aboat", NOT_SINK)],
        clause("@aboat (PP with/IN @anet)", NOT_SINK),
        "yes",
    ),
    "one subject of two verbs": (
        [clause("aboat", "(VP leaked/VBD) and/CC (VP sank/VBD)")],
        clause(f"@aboat {THAT_LEAKED}", "sank/VBD"),
        "yes",
    ),
    "one event of two adverbs": (
        [clause("Mira", "built/VBD @aboat (ADVP-MNR slowly/RB and/CC well/RB)")],
        clause("Mira", "built/VBD @aboat (ADVP-MNR slowly/RB) (ADVP-MNR well/RB)"),
        "yes",
    ),
    "a choice of adverbs": (
        [clause("Mira", "rowed/VBD (ADVP-MNR slowly/RB or/CC well/RB)")],
        clause("Mira", "rowed/VBD (ADVP-MNR well/RB)"),
        "unknown",
    ),
    "as long as": ([clause("Ravi", f"rowed/VBD (ADVP (ADVP as/RB long/RB) (SBAR as/IN {ROWED}))")], ROWED, "unknown"),
    "a question in a statement's order": (["(S @Mira-SBJ (VP rowed/VBD) ?/.)"], ROWED, "unknown"),
    "however is outside a negation": (
        ["(S (ADVP however/RB) ,/, @Mira-SBJ (VP did/VBD not/RB (VP row/VB)))"],
        ROWED,
        "no",
    ),
    "a clause that is conjoined with a noun phrase": ([f"(UCP @aboat and/CC {ROWED})"], ROWED, "yes"),
    "not long ago": ([clause("Mira", "rowed/VBD (ADVP-TMP (ADVP not/RB long/RB) ago/RB)")], ROWED, "yes"),
    "a cause is outside a negation": (
        [clause("Mira", "(VP did/VBD not/RB (VP row/VB)) (PP-PRP because/IN of/IN (NP an/DT old/JJ boat/NN))")],
        clause("aboat", "was/VBD (ADJP-PRD old/JJ)"),
        "yes",
    ),
    "one noun of two adjectives": (
        [clause("an/DT (ADJP old/JJ and/CC slow/JJ) boat/NN", "sank/VBD")],
        clause("an/DT old/JJ slow/JJ boat/NN", "sank/VBD"),
        "yes",
    ),
}


@needs_prover
@pytest.mark.parametrize(("premises", "hypothesis", "answer"), INFERENCES.values(), ids=INFERENCES)
def test_inference(premises, hypothesis, answer):
    """The hypothesis is in CCGbank's conventions, and the premises are in those and in CCGrebank's."""
    sentences = [convert(tree(premise)) for premise in premises]
    for bank in (sentences, map(ccgconv.rebank, sentences)):
        assert verdict(map(tptp, bank), tptp(convert(tree(hypothesis)))) == answer


TREES = sorted({text for premises, hypothesis, _ in INFERENCES.values() for text in (*premises, hypothesis)})


@pytest.mark.parametrize("rewrite", [ccgconv.incremental, ccgconv.hat, ccgconv.inflect])
def test_another_derivation_has_the_same_formula(rewrite):
    for text in TREES:
        sentence = convert(tree(text))
        assert str(ccgconv.meaning(rewrite(sentence))) == str(ccgconv.meaning(sentence)), text


def formula(text):
    return str(ccgconv.meaning(convert(tree(text))))


def test_a_name_with_an_ampersand_is_one_constant():
    assert "agent(e1,holm_%26_co)" in formula(clause("Holm/NNP &/CC Co/NNP", "rowed/VBD"))


def test_a_comparison_is_said_of_the_number():
    assert "than(s1,e1)" in formula(clause("(QP more/JJR than/IN 5/CD) boats/NNS", "sank/VBD"))


def test_a_plan_does_not_row():
    assert formula(f"(S (NP-SBJ-1 the/DT plan/NN) (VP is/VBZ {TO_ROW.replace('(S ', '(S-PRD ')}))").count("agent") == 0
    assert "agent(p1,e2,mira)" in formula(f"(S @Mira-SBJ-1 (VP is/VBZ {TO_ROW}))")


def test_a_time_is_no_agent():
    assert "by(e1,june)" in formula(WAS_BUILT.replace("@Mira-LGS", "(NP June/NNP)"))


def test_with_marks_a_small_clause_and_not_its_subject():
    absolute = "(PP with/IN (S-NOM @Ravi-SBJ (VP singing/VBG)))"
    assert re.findall(r"with\(.*?\)", formula(clause("Mira", f"rowed/VBD {absolute}"))) == ["with(e1,e2)"]


def test_a_modifier_of_a_clause_is_not_about_an_earlier_adverb():
    said = formula(clause("Mira", f"rowed/VBD (ADVP well/RB) (SBAR-TMP just/RB after/IN {RAVI_ROWED})"))
    assert "just(s2) & modifier(e2,s2)" in said


def test_a_number_after_a_name_counts_nothing():
    assert "quantity" not in formula(clause("Holm/NNP 2/CD", "sank/VBD"))
