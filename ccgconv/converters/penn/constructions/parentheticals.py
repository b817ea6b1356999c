"""Brackets, dashes, colons and commas that set a phrase off from the rest."""

from __future__ import annotations

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSE_BODIES, CLAUSES, CONJUNCTIONS, FRAGMENTS, NOUNS, VERBS

# Phrases that cannot modify by themselves, so that the mark before them has to make a modifier of them.
_NEED_A_FUNCTOR = CLAUSES | {"NP", "NML", "NAC", "QP", "VP", "ADJP", "FRAG", "UCP", "X", "INTJ", "RRC"}
_AFTER_DASH = CLAUSES | {"NP", "FRAG"}


@rule(within={"PRN"})
def structure_parenthetical(node: Node, work: Work) -> None:
    """An opening bracket or dash takes the phrase after it. A clause between commas changes type instead.

    (PRN -LRB- (NP a ferry) -RRB-)  =>  (PRN -LRB-:head (NP:complement a ferry) -RRB-)
    (PRN , (S (NP-SBJ she) (VP said)) ,)  =>  (PRN , (PRN-SETOFF:head (S:head (NP-SBJ she) (VP said)) ,))
    """
    children = node.children
    worded = [position for position, child in enumerate(children) if child.is_overt()]
    start, end = worded[0], worded[-1] + 1
    if end - start > 1 or children[start].word:
        _group_content(node, start, end, work)
    content, opener = children[start], children[start - 1] if start else None
    if content.label in CLAUSES and _bind_reported_clause(content, work):
        opener = None
    if opener and opener.label in ("LRB", ":") and _needs_functor(content):
        _promote(opener, content)
    elif content.label in CLAUSES and children[start + 1 : start + 2] and children[start + 1].label == ",":
        if content.tagged("SBJ") and not content.tags & adverbial_tags():
            content.role = HEAD
            node.group(start, start + 2, "PRN", HEAD).tag(notes.SET_OFF)


def _group_content(node: Node, start: int, end: int, work: Work) -> None:
    """Make one phrase of all that is inside a parenthetical."""
    parts = node.children[start:end]
    if parts[0].label in CONJUNCTIONS and len(parts) > 1:
        work.repair(node.group(start, end, "NAC"), work)
    elif len(parts) > 1 or parts[0].label in NOUNS | {"CD", "SYM"}:
        content = node.group(start, end, "S" if any("SBJ" in part.tags for part in parts) else "FRAG")
        work.repair(content, work)
        if len(content.children) == 1:
            node.splice(content)


def _bind_reported_clause(clause: Node, work: Work) -> bool:
    """In "prices, she said, fell", the trace after "said" stands for the clause around it."""
    if not work.traces:
        return False
    parts = list(clause.walk())
    inside = {part.index for part in parts if not part.null} | {part.binds for part in parts}
    for part in parts:
        if part.null == "*T*" and part.label in CLAUSES | {"SBAR", "FRAG"} and part.index not in inside:
            part.label, part.index = "S", work.new_index() if work.options.type_changing else ""
            clause.binds = work.add_trace(part).index
            if (phrase := clause.child("VP")) and part in phrase.children and clause.label == "SINV":
                phrase.children.remove(part)  # "says Kim" takes its subject first
                clause.children.append(part.playing(COMPLEMENT))
            return True
    return False


def _needs_functor(content: Node) -> bool:
    if content.label == "FRAG" and not content.tags:
        return not all(child.label in ("PP", "ADVP", "SBAR") for child in content.content())
    return content.label in _NEED_A_FUNCTOR and not (content.label == "S" and content.tags & adverbial_tags())


def _promote(mark: Node, phrase: Node) -> None:
    mark.role, phrase.role = HEAD, COMPLEMENT
    if mark.label == ":":
        mark.label = "IN"


@rule(within={"NAC"}, having=CONJUNCTIONS)
def link_with_conjunction(node: Node, work: Work) -> None:
    """A conjunct that stands apart from its partner is an adjunct, which the conjunction links as a preposition would.

    (NAC or (NP Kim))  =>  (PP or:head (NP:complement Kim))
    """
    content = [child for child in node.children if child.is_overt()]
    if content[0].label in CONJUNCTIONS and len(content) > 1:
        node.label = "PP"
        if len(content) > 2 or content[1].word:
            label = "NP" if content[-1].label in NOUNS | {"CD"} else "FRAG"
            content[1:] = [node.group(node.children.index(content[1]), node.children.index(content[-1]) + 1, label)]
            work.repair(content[1], work)
        content[0].role, content[1].role = HEAD, COMPLEMENT


@rule(within=CLAUSE_BODIES | FRAGMENTS | {"VP"}, having={":"})
def promote_dashes(node: Node, work: Work) -> None:
    """A dash or a colon before a phrase that explains what came before acts as a preposition.

    (S (S it rained) : (S we hid))  =>  (S (S it rained) (PRN:adjunct (IN:head :) (S:complement we hid)))
    """
    children = node.children
    for position in range(len(children) - 2, 0, -1):
        mark, phrase = children[position : position + 2]
        if (
            mark.label != ":"
            or mark.role != PUNCTUATION
            or phrase.label not in _AFTER_DASH
            or phrase.role
            or phrase.null
        ):
            continue
        if _explains(node, children[:position], phrase):
            is_closed = position + 3 <= len(children) and children[position + 2].word == mark.word
            _promote(mark, phrase)
            node.group(position, position + (3 if is_closed else 2), "PRN", ADJUNCT)


def _explains(node: Node, before: list[Node], phrase: Node) -> bool:
    """Whether the phrase adds to something that is complete without it."""
    before = [child for child in before if child.is_overt() and child.label not in ("LST", "CC", "INTJ")]
    if not before or phrase.tags & {"SBJ", "PRD", notes.EXTRAPOSED}:
        return False
    if node.label == "VP":
        has_complement = any(
            child.label in ("NP", "ADJP", "SBAR", "S", "VP") or "PRD" in child.tags for child in before
        )
        return any(child.label in VERBS or child.label == "VP" for child in before) and (
            bool(phrase.tags & adverbial_tags()) or has_complement
        )
    if node.label in CLAUSES:
        return any((child.label in CLAUSES | {"VP", "FRAG"} and not child.tags) for child in before)
    return True


@rule(within=CLAUSE_BODIES | {"VP"}, having={"PRN"})
def release_commas(node: Node, work: Work) -> None:
    """An adverbial between commas needs no bracket around them.

    (S (NP it) (PRN , (ADVP too) ,) (VP fell))  =>  (S (NP it) , (ADVP:adjunct too) , (VP fell))
    """
    for aside in node.children[:]:
        if aside.label == "PRN" and len(content := aside.content()) == 1 and content[0].label in ("PP", "ADVP", "SBAR"):
            if all(child is content[0] or child.label == "," for child in aside.children):
                content[0].role = ADJUNCT
                node.splice(aside)


@rule(within=CLAUSE_BODIES | {"VP"}, having={","})
def set_off_noun_phrases(node: Node, work: Work) -> None:
    """A comma makes a modifier of a bare noun phrase, before the subject or after the verb.

    (VP rose , (NP-ADV a record))  =>  (VP rose (PRN-SETOFF:adjunct , (NP-ADV:head a record)))
    """
    children = node.children
    if not (any(map(_is_bare_adverbial, children)) and node.child("VP", *VERBS)):
        return
    for position in range(len(children) - 2, -1, -1):
        first, second = children[position : position + 2]
        is_after_verb = any(child.label == "VP" or child.label in VERBS for child in children[:position])
        is_after_subject = any("SBJ" in child.tags for child in children[:position])
        if node.label == "VP" and is_after_verb:
            comma, phrase = first, second
        elif not is_after_verb and not is_after_subject:
            phrase, comma = first, second
        else:
            continue
        if comma.label == "," and comma.role == PUNCTUATION and not phrase.role and _is_bare_adverbial(phrase):
            phrase.role = HEAD
            node.group(position, position + 2, "PRN", ADJUNCT).tag(notes.SET_OFF)


def _is_bare_adverbial(phrase: Node) -> bool:
    if phrase.label == "S" and len(phrase.children) == 1:
        return phrase.children[0].label == "NP" and "ADV" in phrase.tags and not phrase.children[0].null
    return phrase.label == "NP" and not phrase.null and bool(phrase.tags & {"ADV", notes.DISPLACED, "VOC"})
