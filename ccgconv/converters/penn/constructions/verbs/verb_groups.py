"""Gives each verb a phrase of its own, which holds its complements."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.steps.regroup import is_verbless
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import is_auxiliary, lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CLAUSES, CONJUNCTIONS, FINITE_VERBS, NOUNS, PARTICIPLES, VERBS
from ccgconv.core.spelling import likeliest_tag, possible_tags

_ADVERBIALS = ADVERBS | {"ADVP"}
_NEVER_VERBS = ADVERBS | CONJUNCTIONS | {"UH", "DT"}
_MISTAGGED_AUXILIARIES = words.IS_OR_HAS | words.INFINITIVE_MARKER
_VERB_GROUP = VERBS | _ADVERBIALS | {"PRT", "RP"}
_COMPLEMENTS = frozenset({"NP", "ADJP", "S", "SBAR", "UCP"})
_COMPOUND_PARTS = NOUNS | ADJECTIVES | VERBS | {"AFX", "GW", "FW", "IN", "RP", "CD"}
_OTHER_WORDS = NOUNS | ADJECTIVES | {"SYM", "FW", "XX", "CD", "IN", "POS", "RP", "GW", "AFX", "ADD"}


@rule(within={"VP"}, having=_COMPOUND_PARTS, followed_by=VERBS | {HYPHEN})
def join_compound_verb(node: Node, work: Work) -> None:
    """The last part of a compound is the verb, and the others modify it.

    (VP stir (HYPH -) fried)  =>  (VP (ADVP (AFX stir)) (HYPH -) fried)
    """
    for first, second in node.pairs():
        rest = node.after(second)
        is_hyphenated = second.word == "-" and bool(rest) and rest[0].label in VERBS | NOUNS | ADJECTIVES
        is_open = second.label in VERBS - {"TO"} and first.label in _OTHER_WORDS - {"POS", "IN", "SYM"}
        if first.label in _COMPOUND_PARTS and (is_hyphenated or is_open) and not is_auxiliary(first):
            position = node.children.index(first)
            first.label = "AFX" if first.label in VERBS else first.label
            node.group(position, position + 1, "ADVP")
        elif first.label in VERBS:
            return


@rule(within={"VP"}, having=_OTHER_WORDS)
def find_verb(node: Node, work: Work) -> None:
    """A verb phrase has a verb, whatever its tag.

    (VP (NNS rises))  =>  (VP (VBZ rises))
    """
    first = node.children[0]
    is_mistagged_auxiliary = first.label in ("POS", "IN") and first.spelling in _MISTAGGED_AUXILIARIES
    if node.child("VP", *VERBS) and not is_mistagged_auxiliary:
        return
    verb = next((child for child in node.content() if child.word and child.label not in _NEVER_VERBS), None)
    if verb is None:
        return
    if sign := next((child for child in node.children if child.word in words.RELATION_SIGNS), None):
        sign.label = "VBZ"
    elif any(child.correlate for child in node.children):
        return  # the word is a remnant of gapping
    elif verb.label in ADJECTIVES and _is_adjective(verb, node):
        node.label = "ADJP"
    else:
        verb.label = _verb_tag(verb)


def _is_adjective(word: Node, phrase: Node) -> bool:
    """The label is wrong in (VP (JJ open) to all), but the tag in (VP (JJ open) the door)."""
    return not possible_tags(word.spelling) & PARTICIPLES and phrase.child("NP", "PRT") is None


def _verb_tag(verb: Node) -> str:
    if verb.spelling in words.INFINITIVE_MARKER:
        return "TO"
    return "VBZ" if verb.label == "SYM" else likeliest_tag(verb.spelling)


@rule(within={"VP", "SQ"}, having={"VP"}, followed_by=_COMPLEMENTS | _ADVERBIALS | VERBS | {"VP", "PP", "PRT"})
def dissolve_bare_verb_phrase(node: Node, work: Work) -> None:
    """A verb in a phrase of its own still takes what follows it.

    (VP (VP is) (NP a clue))  =>  (VP is (NP a clue))
    (VP (VP did n't) row)  =>  (VP did n't row)
    """
    phrase = node.child("VP")
    if phrase is None or phrase.null or phrase.index or node.is_list() or phrase.is_list():
        return
    if verb := node.child(*VERBS):
        if node.after(phrase)[:1] == [verb] and _has_only_verbs(phrase) and is_auxiliary(phrase.children[0]):
            node.splice(phrase)
        return
    following = node.after(phrase)
    if not following or not following[0].is_overt() or following[0].correlate:
        return
    lowest = lowest_verb_phrase(phrase)
    if lowest and _has_only_verbs(lowest):
        node.adopt(phrase, len(node.children) - _final_marks(node))
        node.splice(phrase)
    elif lowest is None and (_has_only_verbs(phrase) or (node.label == "VP" and following[0].label in ("NP", "ADJP"))):
        if phrase.child(*VERBS):
            node.splice(phrase)


def _has_only_verbs(phrase: Node) -> bool:
    return bool(phrase.children) and all(child.label in _VERB_GROUP for child in phrase.children)


def _final_marks(node: Node) -> int:
    return len(node.after(node.content()[-1]))


@rule(within={"VP", "SQ"}, having=VERBS | _ADVERBIALS | {"NP"}, followed_by=VERBS)
def nest_verbs(node: Node, work: Work) -> None:
    """The verb after an auxiliary heads a phrase of its own.

    (VP will be (NP a clue))  =>  (VP will (VP be (NP a clue)))
    """
    if verb := _verb_after_auxiliary(node):
        _make_phrase(node, verb)


def _verb_after_auxiliary(node: Node) -> Node | None:
    auxiliary = node.child(*VERBS)
    if auxiliary is None:
        return None
    if not is_auxiliary(auxiliary):  # "start rowing", "get paid", "used to be"
        following = node.after(auxiliary)[:2]
        is_infinitive = [word.label for word in following] == ["TO", "VB"]
        return following[0] if following and (following[0].label in PARTICIPLES or is_infinitive) else None
    skipped = _ADVERBIALS | {"NP"} if node.label == "SQ" else _ADVERBIALS
    verb = next((child for child in node.after(auxiliary) if child.label not in skipped), None)
    is_repeated = verb is not None and verb.spelling == auxiliary.spelling and verb.label == auxiliary.label
    return verb if verb and verb.label in VERBS and not is_repeated else None


def _make_phrase(node: Node, verb: Node) -> None:
    node.group(node.children.index(verb), node.children.index(node.content()[-1]) + 1, "VP")


@rule(within={"S", "SBAR", "RRC", "FRAG"}, having=VERBS)
def give_verb_a_phrase(node: Node, work: Work) -> None:
    """A verb that stands loose in a clause takes what follows it.

    (S (NP it) is (NP a clue))  =>  (S (NP it) (VP is (NP a clue)))
    """
    if node.label == "SBAR":
        verb = None if node.child(*CLAUSES, "SBAR", "FRAG") else node.child(*FINITE_VERBS)
    elif node.label == "FRAG":
        is_verb_and_object = [child.label for child in node.content()[1:2]] == ["NP"] and not node.child("VP")
        verb = node.children[0] if node.children[0].label == "VB" and is_verb_and_object else None
    else:
        verb = node.child(*VERBS)
        is_inverted = verb is not None and any("SBJ" in sister.tags for sister in node.after(verb))
        if is_inverted or (node.child("VP") and verb and not is_auxiliary(verb)):
            return
    if verb is not None:
        _make_phrase(node, verb)


def _goes_on_after_verb_phrase(labels: tuple[str, ...]) -> bool:
    return "VP" in labels and any(label != "." for label in labels[labels.index("VP") + 1 :])


@rule(within={"VP", "S"}, having={"VP", ","}, followed_by=_COMPLEMENTS | {"PP"}, only_if=_goes_on_after_verb_phrase)
def lower_dependants(node: Node, work: Work) -> None:
    """An auxiliary takes its verb phrase and nothing else. What follows belongs to the verb, or is an adjunct.

    (VP was (VP hired) (S to lift the mast))  =>  (VP was (VP hired (S to lift the mast)))
    """
    phrase, verb = node.child("VP"), node.child(*VERBS)
    if phrase is None or phrase.null or node.is_list() or not node.after(phrase):
        return
    if node.label == "VP" and not (
        verb and phrase in node.after(verb) and (is_auxiliary(verb) or _has_only_verbs(phrase))
    ):
        return
    lowest = lowest_verb_phrase(phrase) or phrase
    is_next = bool(lowest.children) and not lowest.is_list() and not phrase.is_list() and _is_at_end(phrase, lowest)
    for dependant in node.after(phrase):
        is_complement = dependant.label in _COMPLEMENTS and dependant.tags <= {"PRD"} and not dependant.correlate
        is_predicate = dependant.label == "PP" and _has_only_verbs(lowest) and verb_is(verb_of(lowest), "copulas")
        if is_next and (is_complement or is_predicate) and (node.label == "VP" or _has_only_verbs(lowest)):
            node.children.remove(dependant)
            phrase.children.append(dependant)
            continue
        is_next = False
        if is_complement and node.label == "VP" and not dependant.null and not dependant.index:
            dependant.untag("PRD").tag("ADV")


def _is_at_end(phrase: Node, part: Node) -> bool:
    while phrase is not part and phrase.children:
        phrase = phrase.children[-1]
    return phrase is part


@rule(within={"VP"}, having={"VP"})
def absorb_elided_verb_phrase(node: Node, work: Work) -> None:
    """What ellipsis leaves of a verb phrase modifies the auxiliary.

    (VP did (VP (PP in May)))  =>  (VP did (PP in May))
    """
    if node.children[0].label in VERBS and not node.is_coordination():
        for child in node.children[1:]:
            if child.label == "VP" and not child.is_coordination() and is_verbless(child):
                node.splice(child)
