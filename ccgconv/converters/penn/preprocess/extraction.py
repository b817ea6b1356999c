"""Ties each filler to the phrase that holds its trace."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.gap_sites import place_object_gap
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, FILLER, HEAD, PUNCTUATION, Node, trace
from ccgconv.converters.penn.preprocess.verbs import make_finite
from ccgconv.converters.penn.preprocess.wh_phrases import pied_pipe
from ccgconv.converters.penn.valency import head_of, is_time
from ccgconv.converters.penn.verb_phrases import is_finite, main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, VERBS, WH_PHRASES


def bind_wh_phrase(node: Node, work: Work) -> None:
    """The clause after a wh-phrase binds its traces. A null wh-word goes, and leaves the clause to change type.

    (SBAR (WHNP-1 which) (S she wrote *T*-1))  =>  (SBAR (WHNP which) (S/NP she wrote _))
    (SBAR (WHNP-1 0) (S she wrote *T*-1))  =>  (SBAR-REL/NP (S she wrote _))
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
        if node.label == "SBARQ" and " ".join(wh.words()).lower() in words.PLACE_AND_TIME_WH_WORDS:
            for gap in work.traces.get(index, ()):
                gap.label = "NP"  # "where is it _", as Rimell and Clark have it
    elif complementiser in words.INFINITIVE_COMPLEMENTISER:
        (clause.child("VP") or clause).binds = index  # "a book for her to read _": "for" takes the gap
    elif not complementiser and work.options.type_changing:
        node.untag("NOM").binds = index  # "the book she wrote _"
    else:
        for gap in work.traces.get(index, ()):
            gap.tag(notes.COMPARISON)
        work.silence(index)  # "more than she wrote _": CCGbank gives a comparative clause no gap


def _leaves_a_gap(wh: Node, traces: Sequence[Node]) -> bool:
    """A noun phrase does, and so does a predicate: "how old she is _". An adjunct does not."""
    if wh.label == "WHNP" or notes.ASKS_FOR_A_THING in wh.tags:
        return True
    return wh.label != "WHPP" and not wh.null and all("PRD" in gap.tags for gap in traces)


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


def bind_fronted_phrase(node: Node, work: Work) -> None:
    """A fronted object is a topic, which takes a clause with a gap. A fronted quotation or predicate is an
    argument that the verb looks for on its left.

    (S (NP-1 tea) , (NP-SBJ she) (VP likes *T*-1))  =>  (S (NP tea) (S/NP , (NP-SBJ she) (VP likes _)))
    (S (S-1 prices fell) , (NP-SBJ she) (VP said *T*-1))  =>  (S (S prices fell) , (NP-SBJ she) (VP said))
    """
    if not work.traces:
        return
    for position, child in enumerate(node.children):
        traces = _traces_of_fronted(child, work)
        if not traces:
            continue
        rest = node.children[position + 1 :]
        if not any(part in traces for sister in rest for part in sister.walk()):
            if "TPC" in child.tags:
                work.silence(child.index)  # its trace is inside it: "prices, she said _, fell"
        elif _is_missing_from_a_conjunct(node, traces):
            child.untag("TPC").tag("ADV").role = ADJUNCT
            work.silence(child.index)
            work.fall_back(child, "is the argument of only one conjunct, and is made a modifier")
        elif _is_topic(node, child, traces[0]) and work.options.type_changing and node.child("VP") in rest:
            _make_topic(node, position)
            return
        else:
            if _is_argument(child, traces[0]):
                child.role = COMPLEMENT
            work.silence(child.index)


def _is_missing_from_a_conjunct(clause: Node, traces: Sequence[Node]) -> bool:
    """ "it froze , she said _ and left"."""
    phrase = clause.child("VP")
    if phrase is None or not phrase.is_coordination() or traces[0].label not in CLAUSES | {"SBAR", "FRAG"}:
        return False
    conjuncts = [child for child in phrase.children if child.label == "VP"]
    return not all(any(part in traces for part in conjunct.walk()) for conjunct in conjuncts)


def restore_topic(node: Node, work: Work) -> None:
    """A noun phrase before the subject is a topic, if a verb lacks its object.

    (S (NP the turnips) , (NP-SBJ we) (VP kept))  =>  (S (NP-1 the turnips) , (NP-SBJ we) (VP kept *T*-1))
    """
    first = node.children[0]
    if first.label != "NP" or first.tags - {"TPC"} or first.index in work.traces or first.role or node.label != "S":
        return
    subject, phrase = node.tagged("SBJ"), node.child("VP")
    if subject is None or phrase is None or subject.null or first.null or head_of(first).label in ("NNP", "PRP"):
        return
    if is_time(first):
        first.tag("TMP")
    elif place_object_gap(node, index := work.new_index(), work):
        first.index = index


def _traces_of_fronted(phrase: Node, work: Work) -> Sequence[Node]:
    if not phrase.index or phrase.null or "SBJ" in phrase.tags or phrase.label in WH_PHRASES:
        return ()
    traces = work.traces.get(phrase.index, ())
    return traces if traces and traces[0].null == "*T*" else ()


def _make_topic(clause: Node, position: int) -> None:
    topic, end = clause.children[position], len(clause.children)
    while clause.children[end - 1].role == PUNCTUATION:
        end -= 1
    clause.group(position + 1, end, clause.label, HEAD).binds = topic.index
    topic.role = FILLER
    clause.group(position, position + 2, clause.label, HEAD)


def _is_topic(clause: Node, filler: Node, gap: Node) -> bool:
    is_object = filler.label == gap.label == "NP" and "SBJ" not in gap.tags and not gap.tags & ADVERBIAL_TAGS
    return is_object and clause.label == "S" and clause.tagged("SBJ") is not None


def _is_argument(filler: Node, gap: Node) -> bool:
    if "PRD" in filler.tags | gap.tags:
        return True
    return not (filler.tags | gap.tags) & (ADVERBIAL_TAGS | {"SBJ"}) and filler.label not in ("PP", "ADVP")


def relay_embedded_subject(node: Node, work: Work) -> None:
    """A verb whose clause has lost its subject takes that subject as an object of its own.

    (VP said (SBAR (S (NP-SBJ *T*-1) (VP left))))  =>  (VP said (SBAR (S (VP left))) (NP *T*-1))
    """
    if not work.traces:
        return
    for position, complement in enumerate(node.children):
        is_next_to_verb = position > 0 and node.children[position - 1].label in VERBS
        if complement.tags == {notes.BARE_RELATIVE} and is_next_to_verb and is_finite(complement.children[-1]):
            complement.untag(notes.BARE_RELATIVE).binds = ""  # a null wh-word after a verb is a slip for a null "that"
        if complement.label not in ("SBAR", "S") or complement.tags & (ADVERBIAL_TAGS | {notes.BARE_RELATIVE}):
            continue
        clause = complement.child("S") if complement.label == "SBAR" else complement
        subject = clause.tagged("SBJ") if clause else None
        if clause and subject and subject.null == "*T*" and subject.index not in ("", clause.binds):
            if complement.label == "SBAR" or is_finite(clause):
                make_finite(clause, needs_subject=False)
                node.children.insert(position + 1, work.add_trace(trace("NP", subject.index, COMPLEMENT)))
                return


def bind_stranded_preposition(node: Node, work: Work) -> None:
    """A passive participle takes the preposition without its object, as PP/NP.

    (VP looked (PP-STRANDED at))  =>  (VP looked (PP/NP at _))
    """
    preposition = node.tagged(notes.STRANDED)
    if preposition and node.children[0].label in VERBS:
        preposition.binds, preposition.role = work.new_index(), COMPLEMENT
        preposition.children.append(work.add_trace(trace("NP", preposition.binds, COMPLEMENT)))
        for verb in main_verbs(node):
            verb.tag(notes.TRACED)
