""" "It" in place of a clause: extraposition and clefts."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import head_word, verb_is
from ccgconv.converters.penn.verb_phrases import lowest_verb_phrase, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import CLAUSE_BODIES


@rule(within={"S"})
def infer_expletive(node: Node, work: Work) -> None:
    """ "It" stands for the clause after a copula's predicate.

    (S (NP-SBJ it) (VP is (ADJP clear (SBAR that (S we hid)))))
    =>  (S (NP-EXPL-SBJ it) (VP is (ADJP clear) (SBAR-EXP that (S we hid))))
    """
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
        if clause.label in ("S", "SBAR") and not clause.tags & adverbial_tags() and not clause.null:
            if clause.first_word() not in words.SUBORDINATORS:
                subject.tag(notes.EXPLETIVE)
                clause.tag(notes.EXTRAPOSED)
                if predicate.label == "NP" and clause.first_word() in words.CLEFT_RELATIVES:
                    clause.tag(notes.CLEFT)
                return


@rule(within={"S"}, having={"VP"})
def infer_impersonal_subject(node: Node, work: Work) -> None:
    """ "It" stands for nothing before "seems that" or "was said that".

    (S (NP-SBJ it) (VP was (VP (VBN said) (SBAR that (S we hid)))))
    =>  (S (NP-EXPL-SBJ it) (VP was (VP (VBN said) (SBAR that (S we hid)))))
    """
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


@rule(within=CLAUSE_BODIES)
def mark_expletive(node: Node, work: Work) -> None:
    """ "It" stands for the clause after a copula's predicate, whether or not the treebank says so.

    (S (NP-SBJ it) (VP is (ADJP-PRD odd) (SBAR-LATE that (S we hid))))
    =>  (S (NP-EXPL-SBJ it) (VP is (ADJP-PRD odd) (SBAR-EXP that (S we hid))))
    (S-CLF (NP-SBJ it) (VP was (NP-PRD Kim) (SBAR (WHNP who) (S left))))
    =>  (S-CLF (NP-EXPL-SBJ it) (VP was (NP-PRD Kim) (SBAR-CLEFT-EXP (WHNP who) (S left))))
    """
    subject = node.tagged("SBJ")
    if subject is None or not ("CLF" in node.tags or _is_it(subject)):
        return
    phrase = lowest_verb_phrase(node) or node
    predicate, clause = phrase.tagged("PRD"), phrase.child("SBAR")
    if "CLF" not in node.tags:
        if predicate is None or not verb_is(verb_of(phrase), "copulas"):
            return
        clause = next((child for child in phrase.after(predicate) if notes.AFTER_PREDICATE in child.tags), None)
    if clause is None or clause.null:
        return
    subject.tag(notes.EXPLETIVE)
    is_relative = clause.child("WHNP") is not None or bool(clause.binds or clause.children[-1].binds)
    if notes.BARE_RELATIVE in clause.tags and clause.binds:
        position = phrase.children.index(clause)
        clause.role, clause = HEAD, phrase.group(position, position + 1, "SBAR")
    is_cleft = is_relative and ("CLF" in node.tags or clause.first_word() not in words.FREE_RELATIVES)
    clause.tags = frozenset({notes.EXTRAPOSED, notes.CLEFT} if is_cleft else {notes.EXTRAPOSED})


def _is_it(subject: Node) -> bool:
    return len(subject.children) == 1 and subject.children[0].spelling in words.EXPLETIVE


@rule(within=CLAUSE_BODIES, having={"S", "SBAR"})
def lower_extraposed_clause(node: Node, work: Work) -> None:
    """The verb takes the clause that "it" stands for.

    (S (NP-EXPL-SBJ it) (VP is (ADJP clear)) (SBAR-EXP that we hid))
    =>  (S (NP-EXPL-SBJ it) (VP is (ADJP clear) (SBAR-EXP that we hid)))
    """
    clause = node.tagged(notes.EXTRAPOSED)
    if clause is None:
        return
    phrase, end = node.child("VP"), node.children.index(clause) + 1
    if phrase and (start := node.children.index(phrase) + 1) < end:
        moved = node.children[start:end]
        del node.children[start:end]
        phrase.children = [Node("VP", phrase.children), *moved] if phrase.is_coordination() else phrase.children + moved
    elif not phrase:
        clause.role = COMPLEMENT


@rule(within={"S"}, having={"VP"})
def infer_expletive_of_cost(node: Node, work: Work) -> None:
    """ "It" stands for the infinitive after "takes" and its object.

    (S (NP-SBJ it) (VP took (NP years) (S (VP to (VP row)))))
    =>  (S (NP-EXPL-SBJ it) (VP took (NP years) (S-EXP (VP to (VP row)))))
    """
    subject, phrase = node.tagged("SBJ"), lowest_verb_phrase(node)
    if subject is None or phrase is None or not _is_it(subject) or not verb_is(verb_of(phrase), "takes time"):
        return
    clause = phrase.children[-1]
    is_infinitive = clause.first_word() in words.INFINITIVE_MARKER | words.INFINITIVE_COMPLEMENTISER
    if clause.label in ("S", "SBAR") and is_infinitive and phrase.child("NP", "ADVP"):
        subject.tag(notes.EXPLETIVE)
        clause.tags = frozenset({notes.EXTRAPOSED})
        for cost in phrase.children:
            cost.untag("TMP")


@rule(within={"SINV", "S"}, having={"VP"}, followed_by={"NP"}, only_if=lambda labels: labels[0] != "VP")
def read_presentation(node: Node, work: Work) -> None:
    """ "There" is the subject, and the verb takes the noun phrase after it.

    (SINV (NP (EX there)) (VP rose) (NP a mast))  =>  (S (NP-SBJ (EX there)) (VP rose (NP a mast)))
    """
    phrase = node.child("VP")
    if phrase is None or phrase.is_list() or not node.after(phrase) or node.after(phrase)[0].label != "NP":
        return
    there, noun = node.children[node.children.index(phrase) - 1], node.after(phrase)[0]
    lowest = lowest_verb_phrase(phrase) or phrase
    if there.has_only("EX") and not lowest.null:
        there.tag("SBJ")
        node.children.remove(noun)
        lowest.children.append(noun.untag("SBJ"))
        node.label = "S"
