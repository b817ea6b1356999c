"""Puts back the traces and expletives that a clause's shape implies."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.gap_sites import place_object_gap, place_subject_gap, place_wh_gap, stranded_preposition
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.valency import head_word, verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import CONJUNCTIONS, WH_PHRASES


def infer_null_elements(node: Node, work: Work) -> None:
    for inference in _INFERENCES.get(node.label, ()):
        inference(node, work)


def _relative_with_no_wh_word(node: Node, work: Work) -> None:
    """(NP (NP the book) (SBAR (S she wrote)))  =>  (NP (NP the book) (SBAR (WHNP-1 0) (S she wrote *T*-1)))"""
    for before, relative in node.pairs():
        if not before.is_overt() or before.label in CONJUNCTIONS or relative.tags & ADVERBIAL_TAGS:
            continue
        if relative.label == "S" and is_finite(relative) and not relative.null:
            position = node.children.index(relative)
            relative = node.group(position, position + 1, "SBAR")
        clause = relative.child("S") if relative.label == "SBAR" and not relative.child(*WH_PHRASES) else None
        if clause:
            _place_relative_gap(relative, clause, Node("NP", node.children[: node.children.index(relative)]), work)


def _place_relative_gap(relative: Node, clause: Node, antecedent: Node, work: Work) -> None:
    index, first, noun = work.new_index(), relative.children[0], head_word(antecedent)
    has_gap = not word_is(noun, "adverbial nouns")
    takes_clause = word_is(noun, "nouns with a clause")
    if first.spelling in words.DECLARATIVE_COMPLEMENTISER:
        if place_subject_gap(clause, index, work) or (
            has_gap and not takes_clause and place_object_gap(clause, index, work)
        ):
            relative.group(0, 1, "WHNP").index = index
    elif first is clause or first.spelling in words.INFINITIVE_COMPLEMENTISER:
        is_ranked = any(word_is(word, "ordinals") for word in antecedent.words())  # "the first man to fly"
        if is_ranked and not is_finite(clause) and not stranded_preposition(lowest_verb_phrase(clause) or clause):
            return
        if has_gap and place_object_gap(clause, index, work, is_certain=is_finite(clause) and not takes_clause):
            relative.children.insert(0, trace("WHNP", index, kind="0"))


def _tough_gap(node: Node, work: Work) -> None:
    """(ADJP easy (SBAR (S to read)))  =>  (ADJP easy (SBAR (WHNP-1 0) (S to read *T*-1)))"""
    complement = node.child("SBAR", "S")
    if complement is None or complement.first_word() not in words.INFINITIVE_MARKER:
        return
    if complement.label == "S":
        if not word_is(head_word(node), "tough"):
            return
        complement.label, complement.children = "SBAR", [Node("S", complement.children)]
    index, clause = work.new_index(), complement.child("S")
    if clause and place_object_gap(clause, index, work):
        complement.children.insert(0, trace("WHNP", index, kind="0"))


def _reported_clause(node: Node, work: Work) -> None:
    """(PRN , (S she said) ,)  =>  (PRN , (S she said *T*) ,)"""
    clause = node.child("S", "SINV")
    phrase = lowest_verb_phrase(clause) if clause else None
    if clause and phrase and clause.tagged("SBJ") and not phrase.child("S", "SBAR"):
        verb = verb_of(phrase)
        is_bare = len(phrase.children) == 1 and not verb_is(verb, "copulas") and not verb_is(verb, "intransitive")
        if is_bare or verb_is(verb, "saying"):
            phrase.children.append(work.add_trace(trace("S", work.new_index())))


def _expletive_subject(node: Node, work: Work) -> None:
    """(S (NP-SBJ it) (VP is (ADJP clear (SBAR that ...))))  =>  (S (NP-SBJ-EXPL it) (VP is clear (SBAR-EXP ...)))"""
    subject, phrase = node.tagged("SBJ"), lowest_verb_phrase(node)
    if subject is None or " ".join(subject.words()).lower() not in words.EXPLETIVE:
        return
    predicate = phrase.child("ADJP", "NP") if phrase else node.tagged("PRD")
    holder = phrase or node
    if predicate is None or (phrase and not verb_is(verb_of(phrase), "copulas")):
        return
    last = predicate.children[-1] if predicate.label == "ADJP" and predicate.children else predicate
    word = head_word(predicate)
    if last.label in ("S", "SBAR") and (word_is(word, "extraposition") or word_is(word, "tough")):
        if not any(part.null for part in last.walk()) and len(predicate.children) > 1:
            holder.children.insert(holder.children.index(predicate) + 1, predicate.children.pop())
    for clause in holder.children[holder.children.index(predicate) + 1 :]:
        if clause.label in ("S", "SBAR") and not clause.tags & ADVERBIAL_TAGS and not clause.null:
            if clause.first_word() not in words.SUBORDINATORS:
                subject.tag(notes.EXPLETIVE)
                clause.tag(notes.EXTRAPOSED)
                if predicate.label == "NP" and clause.first_word() in words.CLEFT_RELATIVES:
                    clause.tag(notes.CLEFT)
                return


def _impersonal_subject(node: Node, work: Work) -> None:
    """(S (NP-SBJ it) (VP was (VP said (SBAR that ...))))  =>  (S (NP-SBJ-EXPL it) (VP was said that ...))"""
    subject, phrase = node.tagged("SBJ"), lowest_verb_phrase(node)
    verb, clause = (verb_of(phrase), phrase.child("SBAR")) if phrase else (None, None)
    if not (subject and phrase and verb and clause) or " ".join(subject.words()).lower() not in words.EXPLETIVE:
        return
    if clause.tags or clause.first_word() in words.SUBORDINATORS or phrase.child("NP", "S"):
        return
    auxiliaries = [verb_of(above) for above in node.walk() if phrase in above.children]
    is_passive = verb.label == "VBN" and verb_is(auxiliaries[0], "copulas")
    if verb_is(verb, "impersonal passive" if is_passive else "impersonal"):
        subject.tag(notes.EXPLETIVE)


def _passive(node: Node, work: Work) -> None:
    """A participle with no object is passive even after "'s".

    (VP (VBN broken) (PP by Kim))  =>  (VP (VBN-OBJECTLESS broken) (PP by Kim))
    """
    verb = verb_of(node)
    if verb is None or verb.label != "VBN" or verb.spelling in words.NEVER_PASSIVE:
        return
    if not node.child("NP", "SBAR", "VP"):
        verb.tag(notes.OBJECTLESS)


def _stranded_in_passive(node: Node, work: Work) -> None:
    """(VP was (VP looked (PP at)))  =>  (VP was (VP looked (PP-STRANDED at)))"""
    phrase = node.child("VP")
    verb = verb_of(phrase) if phrase else None
    if phrase and verb and verb.label == "VBN" and verb_is(verb_of(node), "copulas"):
        preposition = stranded_preposition(phrase)
        if preposition in phrase.children and preposition:
            preposition.tag(notes.STRANDED)


def _shared_object(node: Node, work: Work) -> None:
    """(VP (VP buys) and (VP sells) (NP tea))  =>  (VP (VP buys *RNR*-1) and (VP sells *RNR*-1) (NP-1 tea))"""
    content = node.content()
    conjuncts, shared = [child for child in content if child.label == node.label], content[-1]
    if len(conjuncts) > 1 and shared.label == "NP" and not shared.tags and content[-2] is conjuncts[-1]:
        shared.index = work.new_index()
        for conjunct in conjuncts:
            place_object_gap(conjunct, shared.index, work, is_certain=True, kind="*RNR*")


_INFERENCES = {
    "SBAR": (place_wh_gap,),
    "SBARQ": (place_wh_gap,),
    "NP": (_relative_with_no_wh_word,),
    "ADJP": (_tough_gap,),
    "PRN": (_reported_clause,),
    "S": (_expletive_subject, _impersonal_subject),
    "VP": (_passive, _stranded_in_passive, _shared_object),
    "PP": (_shared_object,),
}
