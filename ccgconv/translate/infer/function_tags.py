"""Guesses the function tags that decide between complement and adjunct."""

from __future__ import annotations

from ccgconv.core.penn_tags import CLAUSES, CURRENCY, VERBS
from ccgconv.translate import words
from ccgconv.translate.node import Node
from ccgconv.translate.valency import head_word, takes_preposition, verb_is, word_is
from ccgconv.translate.verb_phrases import main_verbs, verb_of

_PREDICATES = ("NP", "ADJP", "PP", "ADVP", "UCP")
_ADVERBIAL_OPENERS = words.SUBORDINATORS | words.SUBORDINATORS_OR_QUESTIONS
# A date or an amount shows itself within this many words or nodes.
_SHORT = 4


def infer_function_tags(node: Node, has_tags: bool) -> None:
    """Tag the children of one phrase. If a parser `has_tags`, add only those that it plainly left out."""
    if node.label in ("S", "SINV", "SQ"):
        _tag_clause(node)
    elif node.label == "VP" and (verb := verb_of(node)):
        _tag_verb_phrase(node, verb, has_tags)
    elif has_tags:
        return
    elif node.label == "PP":
        for child in node.children:
            if child.label == "SBAR" and child.first_word() in words.FREE_RELATIVES:
                child.tag("NOM")
    elif node.label in ("NP", "ADJP"):
        for child in node.children[1:]:
            if child.label == "PP" and node.label == "ADJP" and child.first_word() in words.ADVERBIAL_PREPOSITIONS:
                child.tag("LOC")
            elif node.label == "NP" and child.label == "NP" and len(node.children) == 2 and _is_time(child):
                child.tag("TMP")


def _tag_clause(node: Node) -> None:
    content = [child for child in node.content() if child.label not in ("CC", "PRN", "INTJ", "LST")]
    verb = next((child for child in content if child.label == "VP" or child.label in VERBS), None)
    if verb is None:
        _mark_gapped_conjuncts(node)
        _tag_small_clause(content)
        return
    before, after = content[: content.index(verb)], content[content.index(verb) + 1 :]
    subject = node.tagged("SBJ") or (_subject(after, first=True) if node.label != "S" else None)
    subject = subject or (_subject(before, first=False) if node.label != "SINV" else None)
    if subject and "SBJ" not in subject.tags:
        subject.untag("PRD").tag("SBJ")
        if subject.label != "NP":
            subject.tag("NOM")
    is_report = any(verb_is(main, "saying") for main in main_verbs(verb)) and not verb.child("SBAR", "S", "NP")
    for child in before:
        if child is subject or child.tags - {"LOC"}:
            continue
        if child.label in CLAUSES and subject and _is_main_clause(child, is_report or node.label == "SINV"):
            child.tag("TPC")
        elif node.label == "SINV" and child.label in ("PP", "ADJP", "VP") and not verb.word and len(before) == 1:
            child.tag("PRD")
        elif child.label in ("NP", "S", "SBAR"):
            child.tag("TMP" if child.label == "NP" and _is_time(child) else "ADV")
    if verb.word and verb_is(verb, "copulas") and not node.child("VP"):
        _tag_predicate([child for child in after if child is not subject])


def _subject(candidates: list[Node], first: bool) -> Node | None:
    candidates = [child for child in candidates if not child.tags - {"PRD", "NOM"}]
    nouns = [child for child in candidates if child.label == "NP"]
    if len(nouns) > 1:
        nouns = [noun for noun in nouns if not _is_time(noun)] or nouns
    if nouns:
        return nouns[0 if first else -1]
    clauses = [child for child in candidates if child.label in ("S", "SBAR", "UCP")]
    can_be_subject = clauses and not first and clauses[-1].first_word() not in _ADVERBIAL_OPENERS
    return clauses[-1] if can_be_subject else None


def _is_main_clause(clause: Node, before_report: bool) -> bool:
    """A clause that could stand alone, and so is a quotation and not an adverbial."""
    verbs = main_verbs(clause)
    if not verbs:
        return before_report
    return verbs[0].label not in ("VBG", "VBN", "TO") and before_report


def _mark_gapped_conjuncts(node: Node) -> None:
    """(S (S Kim ordered tea) and (S Lee coffee)): phrases with no verb, conjoined to a clause, are remnants."""
    conjuncts = [child for child in node.children if child.label == "S"]
    if len(conjuncts) < 2 or not main_verbs(conjuncts[0]) or not node.child("CC"):
        return
    for conjunct in conjuncts[1:]:
        remnants = conjunct.content()
        if len(remnants) > 1 and remnants[0].label == "NP" and not conjunct.child("VP", *CLAUSES, *VERBS):
            if not any(remnant.correlate for remnant in remnants):
                remnants[0].tag("SBJ").correlate = "0"


def _tag_small_clause(content: list[Node]) -> None:
    if any(child.label in CLAUSES or child.tags for child in content):
        return
    if len(content) > 1 and content[0].label == "NP":
        content[0].tag("SBJ")
        content = content[1:]
    _tag_predicate(content)


def _tag_predicate(candidates: list[Node]) -> None:
    for labels in (("NP", "ADJP", "UCP"), ("PP",), ("SBAR", "S"), ("ADVP",)):
        for child in candidates:
            if child.label in labels and not (child.label == "NP" and _is_time(child) and len(candidates) > 1):
                if child.label not in ("S", "SBAR") or child is candidates[0]:
                    child.tag("PRD")
                    return


def _tag_verb_phrase(node: Node, verb: Node, has_tags: bool) -> None:
    after = node.children[node.children.index(verb) + 1 :]
    is_copula = verb_is(verb, "copulas")
    if (
        is_copula
        and not node.tagged("PRD")
        and not node.child("VP")
        and not (node.child("S") and not node.child(*_PREDICATES[:2]))
    ):
        _tag_predicate([child for child in after if child.children and not child.tags])
    earlier: list[Node] = []
    for position, child in enumerate(after):
        if not child.tags and (child.label == "SBAR" or not has_tags):
            is_set_off = position > 0 and after[position - 1].label in (",", ":")
            if tag := _tag_after_verb(child, verb, earlier, is_set_off):
                child.tag(tag)
        if child.children and child.label not in ("PRT", "ADVP", "PRN"):
            earlier.append(child)


def _tag_after_verb(child: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> str:
    """`earlier` are the phrases between the verb and the child."""
    word = child.first_word()
    if child.label == "NP":
        if _is_time(child):
            return "TMP"
        if verb_is(verb, "change") and _is_amount(child):
            return "EXT"
        return "ADV" if is_set_off and earlier else ""
    if child.label == "PP":
        is_next = not is_set_off and all(other.label == "NP" for other in earlier)
        return "CLR" if is_next and takes_preposition(verb, word) and not _is_time(child.children[-1]) else ""
    if child.label == "S":
        return "ADV" if _is_adverbial_clause(child, verb, earlier, is_set_off) else ""
    if child.label == "SBAR":
        if word in words.FREE_RELATIVES and not verb_is(verb, "questions"):
            return "NOM"
        is_question = word in words.SUBORDINATORS_OR_QUESTIONS
        return "ADV" if is_question and (earlier or is_set_off or not verb_is(verb, "questions")) else ""
    return "ADV" if child.label == "ADJP" and is_set_off and earlier else ""


def _is_adverbial_clause(clause: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> bool:
    if clause.child("NP") and clause.child("VP"):
        return is_set_off and bool(earlier)
    if is_set_off:
        return bool(earlier) or not verb_is(verb, "saying")
    if clause.first_word() not in words.INFINITIVE_MARKER:
        return any(other.label != "NP" for other in earlier)
    if not earlier:
        return verb_is(verb, "no infinitive")
    return not verb_is(verb, "copulas") and not (earlier[-1].label == "NP" and verb_is(verb, "object control"))


def _is_time(phrase: Node) -> bool:
    """ "last week", "Monday" and "May 5", but not "a good year"."""
    if phrase.label != "NP":
        return False
    spellings, head = [word.lower() for word in phrase.words()], head_word(phrase)
    if not spellings:
        return False
    if spellings[0] in words.MONTHS:
        return len(spellings) <= _SHORT
    if head in words.FREQUENCY_NOUNS:
        return True
    return word_is(head, "time nouns") and (len(spellings) == 1 or spellings[0] in words.TIME_DETERMINERS)


def _is_amount(phrase: Node) -> bool:
    return any(part.label in CURRENCY | {"CD"} for part in list(phrase.walk())[:_SHORT])
