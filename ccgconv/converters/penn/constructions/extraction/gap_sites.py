"""Finds the place in a clause where a noun phrase is missing."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.valency import follows_object, verb_is
from ccgconv.converters.penn.verb_phrases import main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import COMPLEMENTS, FINITE_VERBS, PREPOSITIONS

# A phrase, the position among its children, and the function tags of the trace.
_Site = tuple[Node, int, tuple[str, ...]]


def place_subject_gap(clause: Node, index: str, work: Work) -> bool:
    """Add a trace for the subject, if the clause lacks one. Returns whether it did."""
    if clause.is_coordination() or (not clause.child("VP") and clause.child("S")):
        return all(place_subject_gap(part, index, work) for part in clause.children if part.label == "S")
    verbs = main_verbs(clause)
    if not verbs or verbs[0].label in ("TO", "VBG") or clause.tagged("SBJ") or _has_bare_subject(clause):
        return False
    clause.children.insert(0, work.add_trace(trace("NP", index).tag("SBJ")))
    return True


def _has_bare_subject(clause: Node) -> bool:
    nouns = [child for child in clause.children if child.label == "NP" and not child.tags]
    return bool(nouns) and (clause.label == "S" or clause.child("VP") is not None)


def place_object_gap(clause: Node, index: str, work: Work, is_certain: bool = False, kind: str = "*T*") -> bool:
    """Add a trace at the likeliest place, or one in each conjunct. Returns whether there is such a place.

    Unless a gap `is_certain`, a verb that needs no object does not get one.
    """
    sites = _sites(clause, is_certain=False) or (_sites(clause, is_certain=True) if is_certain else [])
    for phrase, position, tags in sites:
        if "PRD" in tags and (other := phrase.tagged("PRD")):
            other.untag("PRD").tag("ADV")  # "who was president _ in 1913"
        verb, following = verb_of(phrase), phrase.children[position : position + 1]
        if verb and following and work.options.infers(COMPLEMENTS) and not tags:
            if following[0].label == "PP" and not follows_object(verb, following[0].first_word()):
                following[0].untag("CLR")  # the guess was made as if the verb had no object
        phrase.children.insert(position, work.add_trace(trace("NP", index, kind=kind).tag(*tags)))
    return bool(sites)


def _sites(node: Node, is_certain: bool, is_passive: bool = False) -> list[_Site]:
    if preposition := stranded_preposition(Node("", [node]) if node.label == "PP" else node):
        return [(preposition, len(preposition.children), ())]
    verb = verb_of(node)
    parts = [child for child in node.children if child.label == "VP"]
    if not parts and not verb:
        parts = [child for child in node.children if child.label in ("S", "SQ") and not child.tags]
    if parts:
        is_passive = verb_is(verb, "copulas") if verb else is_passive
        found = [_sites(part, is_certain, is_passive) for part in parts]
        return [site for sites in found for site in sites] if all(found) else []
    return _sites_after_verb(node, verb, is_certain, is_passive and verb.label == "VBN") if verb else []


def _sites_after_verb(node: Node, verb: Node, is_certain: bool, is_passive: bool) -> list[_Site]:
    position = node.children.index(verb) + 1
    after = [child for child in node.children[position:] if not child.tags & ADVERBIAL_TAGS]
    if subject := node.tagged("SBJ"):
        position = max(position, node.children.index(subject) + 1)
    clause = next((child for child in after if child.label in ("S", "SBAR")), None)
    if clause and (sites := _sites_in_complement(clause, verb, is_certain)):
        return sites
    objects = [child for child in after if child.label == "NP" and child is not subject]
    if verb_is(verb, "copulas"):
        return (
            [] if objects or clause or any(child.label == "ADJP" for child in after) else [(node, position, ("PRD",))]
        )
    if objects or is_passive:
        if len(objects) < 2 and is_certain and verb_is(verb, "two objects"):
            return [(node, node.children.index(objects[0]) + 1 if objects else position, ())]
        return []
    if not is_certain and (clause or verb_is(verb, "intransitive")):
        return []
    return [(node, position, ())]


def _sites_in_complement(complement: Node, verb: Node, is_certain: bool) -> list[_Site]:
    clause = complement if complement.label == "S" else complement.child("S")
    opener = complement.children[0].spelling if complement.label == "SBAR" and complement.children else ""
    if clause is None or (opener and opener not in words.DECLARATIVE_COMPLEMENTISER):
        return []
    if complement.child("WHNP", "WHADVP", "WHADJP", "WHPP"):
        return []
    verbs, has_subject = main_verbs(clause), clause.tagged("SBJ") is not None
    if not has_subject and (not verbs or verbs[0].label in FINITE_VERBS):
        if verbs or not clause.child("NP") or verb_is(verb, "two objects"):
            return [(clause, 0, ("SBJ",))]
    return _sites(clause, is_certain)


def stranded_preposition(phrase: Node) -> Node | None:
    """A prepositional phrase with no object, in the phrase or at the end of one of its parts."""
    for child in phrase.children:
        while child.label in ("PP", "NP", "ADJP") and child.children and not child.null:
            if child.label == "PP" and child.children[-1].label in PREPOSITIONS and notes.STRANDED not in child.tags:
                return child
            child = child.children[-1]
    return None
