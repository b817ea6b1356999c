"""The form of a verb, which its auxiliary or its place in the clause decides, whatever its tag."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.verbs.passives import make_participle
from ccgconv.converters.penn.node import CONJUNCT, Node
from ccgconv.converters.penn.rules import SENTENCES, rule
from ccgconv.converters.penn.verb_phrases import is_auxiliary, main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSE_BODIES, CLAUSES, FINITE_VERBS, VERBS
from ccgconv.core.spelling import possible_tags


def _may_have_an_auxiliary(labels: tuple[str, ...]) -> bool:
    return not VERBS.isdisjoint(labels) or labels.count("VP") > 1


@rule(within=CLAUSE_BODIES | {"VP"}, having={"VP"}, only_if=_may_have_an_auxiliary)
def agree_with_auxiliary(node: Node, work: Work) -> None:
    """A verb has the form that its auxiliary asks for. A participle after "have" is not passive.

    (VP has (VP (VBD risen)))  =>  (VP has (VP (VBN risen)))
    (VP has (VP (VBN-PSS sold)))  =>  (VP has (VP sold))
    """
    auxiliary = None
    takes_bare_verb = has_object = False
    for child in node.children:
        if child.label in VERBS and child.role != CONJUNCT:
            auxiliary = child if child.word else main_verbs(child)[-1]
        elif child.label == "VP" and "TPC" in child.tags:
            _agree_when_fronted(child, node)
        elif auxiliary is None:
            continue
        elif child.label == "NP" and not child.tags and not child.null and node.label == "VP":
            has_object = True
        elif child.label == "VP" and has_object and auxiliary.spelling in words.HAVE:
            _agree_with_causative(child)
        elif child.label in ("ADVP", "RB", "RBR", "RBS") and auxiliary.spelling in words.HAVE:
            takes_bare_verb = takes_bare_verb or child.first_word() in words.MODAL_ADVERBS  # "had better go"
        elif child.label == "VP" and child.role != CONJUNCT and not takes_bare_verb:
            for verb in main_verbs(child):
                _agree(auxiliary, verb, child)


def _agree_when_fronted(phrase: Node, clause: Node) -> None:
    """ "enclosed is a map"."""
    for auxiliary in main_verbs(clause)[:1]:
        for verb in main_verbs(phrase):
            if verb is not auxiliary and is_auxiliary(auxiliary):
                _agree(auxiliary, verb, phrase)


def _agree(auxiliary: Node, verb: Node, phrase: Node) -> None:
    word = auxiliary.spelling
    if auxiliary.label in ("MD", "TO") or word in words.DO:
        is_misread = verb.label == "VBN" and notes.TRACED not in verb.tags and "VB" in possible_tags(verb.spelling)
        if verb.label in FINITE_VERBS or is_misread:
            verb.label = "VB"
    elif word in words.HAVE:
        is_would = word in words.HAD_OR_WOULD and "VBN" not in possible_tags(verb.spelling)
        if verb.label in ("VBD", "VBP", "VB"):
            verb.label = "VB" if is_would else "VBN"
        verb.untag(notes.PASSIVE)
    elif word in words.IS_OR_HAS:
        if verb.label in ("VBD", "VBP"):
            make_participle(verb)
        if not _looks_passive(verb, phrase):
            verb.untag(notes.PASSIVE)
    elif word in words.BE or word in words.GET:
        # "it was set" is a passive, but "all she did was set the table" is not.
        if verb.label == "VBN" or _can_be_participle(verb, phrase) or (verb.label == "VBD" and word in words.BE):
            make_participle(verb)
    elif not _looks_passive(verb, phrase) and phrase.child("NP"):
        verb.untag(notes.PASSIVE)


def _can_be_participle(verb: Node, phrase: Node) -> bool:
    return "VBN" in possible_tags(verb.spelling) and not phrase.child("NP") and not phrase.tags


def _looks_passive(verb: Node, phrase: Node) -> bool:
    if verb.spelling in words.NEVER_PASSIVE:
        return False
    return bool(verb.tags & {notes.TRACED, notes.OBJECTLESS} or phrase.child("S"))


def _agree_with_causative(phrase: Node) -> None:
    """In "had it signed" the participle is passive, where in "had signed it" it is perfect."""
    for verb in main_verbs(phrase):
        if verb.label in ("VBD", "VBN") and not phrase.child("NP") and verb.spelling not in words.NEVER_PASSIVE:
            make_participle(verb)


def make_finite(node: Node, needs_subject: bool = True) -> None:
    """Where a clause needs a tense, a participle or a bare verb is read as finite."""
    if node.label not in CLAUSES and node.label != "FRAG":
        return
    subject = node.tagged("SBJ")
    if subject is None:
        for child in node.children:
            if child.label in CLAUSES and not child.tags - {"TPC"}:
                make_finite(child)
        if needs_subject:
            return
    elif (topic := node.tagged("TPC")) and topic.label != "VP":
        make_finite(topic)
    for verb in main_verbs(node):
        is_passive = notes.TRACED in verb.tags and verb.original_tag == "VBN"
        if verb.spelling in words.NEVER_FINITE:
            continue
        if verb.label == "VBN" and not is_passive and "VBD" in possible_tags(verb.spelling):
            verb.label = "VBD"
        elif verb.label == "VB":
            verb.label = "VBP"


@rule(within=SENTENCES)
def make_sentence_finite(root: Node, work: Work) -> None:
    """A main clause with a subject has a tense.

    (S (NP-SBJ prices) (VP (VBN dropped)))  =>  (S (NP-SBJ prices) (VP (VBD dropped)))
    """
    make_finite(root)
