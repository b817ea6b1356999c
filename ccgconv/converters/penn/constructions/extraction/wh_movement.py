"""Ties a wh-phrase to its trace, in a relative clause or a question."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.converters import conventions, words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.extraction.gap_sites import (
    place_object_gap,
    place_subject_gap,
    stranded_preposition,
)
from ccgconv.converters.penn.constructions.extraction.pied_piping import pied_pipe
from ccgconv.converters.penn.constructions.verbs.agreement import make_finite
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import COMPLEMENT, Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_of, head_word, verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import CLAUSES, NOUN_HEADS, SUBJECTS, VERBS, WH_PHRASES


@rule(within={"SBAR", "SBARQ"}, having={"WHNP"}, followed_by={"S", "SQ"})
def restore_trace(node: Node, work: Work) -> None:
    """A treebank with traces has left this one out.

    (SBAR (WHNP which) (S (NP-SBJ she) (VP wrote)))  =>  (SBAR (WHNP-1 which) (S (NP-SBJ she) (VP wrote (NP *T*-1))))
    """
    wh = node.child("WHNP")
    if work.options.infer_traces or wh is None or wh.null or wh.index in work.traces:
        return
    is_parsed = node.tagged("SBJ") is None and not work.options.infers(SUBJECTS)
    if is_parsed and not any(part.null == "*T*" for part in node.walk()):
        place_wh_gap(node, work)


@rule(within={"SBAR", "SBARQ"}, having=WH_PHRASES)
def place_wh_gap(node: Node, work: Work) -> None:
    """Puts back the trace of a wh-phrase: the subject if the clause lacks one, or else an object.

    (SBAR (WHNP which) (S (VP sank)))  =>  (SBAR (WHNP-1 which) (S (NP-SBJ *T*-1) (VP sank)))
    (SBAR (WHNP which) (S (NP-SBJ she) (VP wrote)))  =>  (SBAR (WHNP-1 which) (S (NP-SBJ she) (VP wrote (NP *T*-1))))
    """
    wh, clause = node.child(*WH_PHRASES), node.child(*CLAUSES)
    if wh is None or clause is None or wh.label == "WHPP" or wh.index in work.traces:
        return
    wh.index = work.new_index()
    if wh.label != "WHNP":
        _place_gap_of_adverb(wh, clause, work)
    elif _is_subject_of_copula(wh, clause):
        _make_subject_a_predicate(clause)
        place_subject_gap(clause, wh.index, work)
    elif not place_subject_gap(clause, wh.index, work):
        if not (node.label == "SBARQ" and _asks_when(wh, clause)):
            place_object_gap(clause, wh.index, work, is_certain=True)


def _make_subject_a_predicate(question: Node) -> None:
    subject = next(child for child in question.children if "SBJ" in child.tags)
    subject.untag("SBJ").tag("PRD")
    copula = next(position for position, child in enumerate(question.children) if child.label in VERBS)
    question.group(copula, question.children.index(question.content()[-1]) + 1, "VP")


def _asks_when(wh: Node, question: Node) -> bool:
    """ "what year did it open" has no gap, but "what year was it built in _" and "what year is it _" do."""
    noun = _noun_of(wh)
    is_a_time = word_is(noun, "time nouns") or word_is(noun, "asks when")
    return is_a_time and not _has_stranded_preposition(question) and question.child("VP") is not None


def _place_gap_of_adverb(wh: Node, clause: Node, work: Work) -> None:
    """Most have none. But: "where does it come from _", "how much does it cost _" and "how old she is _"."""
    phrase = lowest_verb_phrase(clause) or clause
    verb = verb_of(phrase)
    if verb is None:
        return
    after = [child for child in phrase.after(verb) if child.children and "SBJ" not in child.tags]
    asks_where, asks_amount = wh.first_word() in words.PLACE_WH_WORDS, wh.words()[-1].lower() in words.QUANTITIES
    is_object_of_preposition = (asks_where or asks_amount) and _has_stranded_preposition(clause) and verb.label != "VBN"
    is_measure = asks_amount and verb_is(verb, "measures") and not phrase.child("NP", "SBAR", "S")
    if is_object_of_preposition or is_measure:
        wh.tag(notes.ASKS_FOR_A_THING)
        place_object_gap(clause, wh.index, work, is_certain=True)
    elif verb_is(verb, "copulas") and _lacks_predicate(wh, after):
        for child in after:
            if "PRD" in child.tags:
                child.untag("PRD").tag("ADV")
        end = max(position for position, child in enumerate(phrase.children) if child is verb or "SBJ" in child.tags)
        phrase.children.insert(end + 1, work.add_trace(trace("ADJP", wh.index).tag("PRD")))


def _has_stranded_preposition(clause: Node) -> bool:
    return stranded_preposition(lowest_verb_phrase(clause) or clause) is not None


def _lacks_predicate(wh: Node, after: list[Node]) -> bool:
    """A phrase such as "how long" is itself the predicate, and then "in miles" is none."""
    is_degree = wh.first_word() in words.DEGREE_WH_WORDS and len(wh.words()) > 1
    is_degree = is_degree and wh.words()[1].lower() not in words.FREQUENCY_ADVERBS
    adjuncts = ("PP", "SBAR", "ADVP") if is_degree else ()
    return all(child.label in adjuncts or (child.label == "ADVP" and "PRD" not in child.tags) for child in after)


def _is_subject_of_copula(wh: Node, question: Node) -> bool:
    """In "which stone is a form of carbon" the wh-phrase is the subject, since a subject is seldom indefinite."""
    content = question.content()
    if question.label != "SQ" or len(content) != 2 or content[0].spelling not in words.BE or not _noun_of(wh):
        return False
    first = next(part for part in content[1].walk() if not part.children)
    is_bare = first.label == "NN" and first is head_of(content[1])  # "which town is home to it"
    is_indefinite = is_bare or (first.spelling in words.ARTICLES and first.spelling not in words.DEFINITE_ARTICLE)
    return "SBJ" in content[1].tags and is_indefinite and not _has_stranded_preposition(question)


def _noun_of(wh: Node) -> str:
    while wh.children[0].label == "WHNP" and wh.children[0].children and not wh.child(*NOUN_HEADS):
        wh = wh.children[0]
    return head_word(wh) if wh.child(*NOUN_HEADS) else ""


@rule(within={"SBAR", "SBARQ"}, having=WH_PHRASES)
def bind_wh_phrase(node: Node, work: Work) -> None:
    """The clause after a wh-phrase binds its traces. A null wh-word goes, and leaves the clause to change type.

    (SBAR (WHNP-1 which) (S (NP-SBJ she) (VP wrote (NP *T*-1))))
    =>  (SBAR (WHNP-1 which) (S/1 (NP-SBJ she) (VP wrote (NP *T*-1))))
    (SBAR (WHNP-1 0) (S (NP-SBJ she) (VP wrote (NP *T*-1))))  =>  (SBAR-REL/1 (S (NP-SBJ she) (VP wrote (NP *T*-1))))
    """
    wh = next((child for child in node.children if child.label in WH_PHRASES), None)
    if wh is None or node.is_coordination():
        return
    after = node.children[node.children.index(wh) + 1 :]
    clause = next((child for child in after if child.label in CLAUSES or child.label in ("FRAG", "VP", "SBAR")), None)
    if clause is None and node.label == "SBARQ" and wh.index in work.traces:
        if clause := node.child("S"):
            clause.role = COMPLEMENT  # "it is in what town ?"
    if wh.null:
        node.children.remove(wh)
        node.tag(notes.BARE_RELATIVE)
    elif work.options.preprocess:
        pied_pipe(wh, work)
    if clause is None:
        return
    index = _index_of(wh, clause, work)
    subject = clause.tagged("SBJ")
    if subject and subject.null and subject.index == index and work.options.preprocess:
        make_finite(clause, needs_subject=False)

    complementiser = node.children[0].spelling
    if not _leaves_a_gap(wh, work.traces.get(index, ())):
        work.silence(index)  # "the day when she left"
    elif not wh.null or complementiser in words.DECLARATIVE_COMPLEMENTISER:
        clause.binds = index  # "the book which she wrote _"
        if node.label == "SBARQ" and conventions.asks_for_a_noun_phrase(" ".join(wh.words()).lower()):
            for gap in work.traces.get(index, ()):
                gap.label = "NP"
    elif complementiser in words.INFINITIVE_COMPLEMENTISER:
        (clause.child("VP") or clause).binds = index  # "a book for her to read _": "for" takes the gap
    elif not complementiser and work.options.type_changing:
        node.untag("NOM").binds = index  # "the book she wrote _"
    else:
        for gap in work.traces.get(index, ()):
            gap.tag(notes.COMPARISON)
        work.silence(index)  # "more than she wrote _": CCGbank gives a comparative clause no gap


def _index_of(wh: Node, clause: Node, work: Work) -> str:
    """The wh-phrase's index. If no trace has it, the clause's one trace with no filler is taken to be meant."""
    if wh.index in work.traces:
        return wh.index
    parts = list(clause.walk())
    taken = {part.binds for part in parts} | {part.index for part in work.root.walk() if _is_filler(part)}
    strays = [part for part in parts if part.null == "*T*" and (not part.index or part.index not in taken)]
    if len(strays) != 1 or (strays[0].label == "NP") != (wh.label == "WHNP"):
        return wh.index
    strays[0].index = work.new_index()
    return work.add_trace(strays[0]).index


def _is_filler(node: Node) -> bool:
    return node.label in WH_PHRASES or (not node.null and ("TPC" in node.tags or node.label != "NP"))


def _leaves_a_gap(wh: Node, traces: Sequence[Node]) -> bool:
    """A noun phrase does, and so does a predicate: "how old she is _". An adjunct does not."""
    if wh.label == "WHNP" or any(notes.ASKS_FOR_A_THING in part.tags for part in (wh, *traces)):
        return True
    return wh.label != "WHPP" and not wh.null and all("PRD" in gap.tags for gap in traces)


@rule(within={"VP"}, having={"S", "SBAR"})
def relay_embedded_subject(node: Node, work: Work) -> None:
    """A verb whose clause has lost its subject takes that subject as an object of its own.

    (VP said (SBAR (S (NP-SBJ *T*-1) (VP left))))
    =>  (VP said (SBAR (S (NP-SBJ *T*-1) (VP left))) (NP:complement *T*-1))
    """
    if not work.traces:
        return
    for position, complement in enumerate(node.children):
        is_next_to_verb = position > 0 and node.children[position - 1].label in VERBS
        if complement.tags == {notes.BARE_RELATIVE} and is_next_to_verb and is_finite(complement.children[-1]):
            complement.untag(notes.BARE_RELATIVE).binds = ""  # a null wh-word after a verb is a slip for a null "that"
        if complement.label not in ("SBAR", "S") or complement.tags & (adverbial_tags() | {notes.BARE_RELATIVE}):
            continue
        clause = complement.child("S") if complement.label == "SBAR" else complement
        subject = clause.tagged("SBJ") if clause else None
        if clause and subject and subject.null == "*T*" and subject.index not in ("", clause.binds):
            if complement.label == "SBAR" or is_finite(clause):
                make_finite(clause, needs_subject=False)
                node.children.insert(position + 1, work.add_trace(trace("NP", subject.index, COMPLEMENT)))
                return
