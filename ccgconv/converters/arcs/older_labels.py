"""Reads trees with the labels of spaCy, Stanford, Google, UD 1 or SUD as Universal Dependencies of today."""

from __future__ import annotations

from functools import lru_cache

from ccgconv.converters.arcs.rewiring import Rewiring
from ccgconv.converters.arcs.surface_syntax import from_surface_syntax, is_sud_label
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.penn_tags import ADJECTIVES, FINITE_VERBS, NOUNS, PARTICIPLES
from ccgconv.core.tables.lookup import WordList, name_of_entry

_TABLE = "older_labels.txt"
_PREPOSITIONS = WordList(_TABLE, "prepositions")
_OBJECTS = WordList(_TABLE, "objects of a preposition")
_PREDICATES = WordList(_TABLE, "predicates")
_COPULAS = WordList(_TABLE, "lemmas of a copula")
_VERBS = WordList(_TABLE, "verbs")
_NOUNS = WordList(_TABLE, "nouns")
_SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass")
_AUXILIARIES = ("aux", "auxpass", "cop")
_NONFINITE_PREDICATES = ADJECTIVES | NOUNS | PARTICIPLES | {"VB"}


@lru_cache(maxsize=10_000)
def modern_label(label: str) -> str:
    label = label.lower()
    return name_of_entry(_TABLE, "labels").get(label, label)


@lru_cache(maxsize=10_000)
def _is_of_today(label: str, tag: str) -> bool:
    return modern_label(label) == label and not is_sud_label(label) and not _marks_infinitive(label, tag)


def _marks_infinitive(label: str, tag: str) -> bool:
    """spaCy, Stanford and CRAFT call "to" an auxiliary."""
    return label == "aux" and tag == "TO"


def modernised(tree: DependencyTree) -> DependencyTree:
    """The tree itself if it has only labels of today. Words keep their positions."""
    if all(_is_of_today(token.label, token.tag) for token in tree.tokens):
        return tree
    if any(is_sud_label(token.label) for token in tree.tokens):
        return from_surface_syntax(tree)
    arcs = Rewiring(tree)
    for number in arcs.from_the_leaves_up:
        _small_clause(number, arcs)
        _preposition(number, arcs)
        _copula(number, arcs)
    for number in arcs.numbers:
        token = arcs[number]
        is_marker = _marks_infinitive(token.label, token.tag) or _is_infinitive_particle(token)
        token.label = "mark" if is_marker else _label_under(modern_label(token.label), token.head, arcs)
    for number in arcs.numbers:
        _conjunctions(number, arcs)
    arcs.hang_on_first("conj")
    return arcs.tree()


def _is_infinitive_particle(token: Token) -> bool:
    return token.label == "aux" and token.coarse_tag in ("PART", "PRT")


def _has_tag_in(token: Token, tags: WordList) -> bool:
    """CoreNLP's columns have no universal tag."""
    return (token.tag if token.coarse_tag == "_" else token.coarse_tag) in tags


def _small_clause(number: int, arcs: Rewiring) -> None:
    """made -ccomp-> skipper -nsubj-> her    =>    made -obj-> her, made -xcomp-> skipper

    Likewise "expected her to row" and "had it mended". Only Penn tags show that such a clause has no tense.
    """
    predicate, subject = arcs[number], arcs.dependant(number, ("nsubj", "nsubjpass"))
    if predicate.label != "ccomp" or predicate.tag not in _NONFINITE_PREDICATES or subject is None:
        return
    verb, dependants = predicate.head, arcs.below[number]
    follows_its_verb = verb < subject == dependants[0] and arcs[verb].tag.startswith("VB")
    has_tense = any(arcs[one].label in _AUXILIARIES and arcs[one].tag in FINITE_VERBS for one in dependants)
    if follows_its_verb and not has_tense and not arcs.dependant(verb, ("dobj", "obj")):
        predicate.label, arcs[subject].label = "xcomp", "obj"
        arcs.attach(subject, verb)


def _preposition(number: int, arcs: Rewiring) -> None:
    """keep -prep-> in -pobj-> tins    =>    keep -obl-> tins -case-> in"""
    taken = arcs.dependant(number, _OBJECTS)
    if taken is None:
        return
    is_clause = arcs[taken].label in ("pcomp", "adpcomp") and _has_tag_in(arcs[taken], _VERBS)
    if arcs[number].label in _PREPOSITIONS and arcs[number].label != "agent":
        arcs[number].label = "advcl" if is_clause else "obl"
    arcs.turn_round(number, taken, "mark" if is_clause else "case", staying=("mwe",))


def _copula(number: int, arcs: Rewiring) -> None:
    """is -attr-> foreman    =>    foreman -cop-> is. In "there is a boat" the noun is the subject."""
    predicate = arcs.dependant(number, _PREDICATES)
    if predicate is None or arcs[number].lemma not in _COPULAS:
        return
    if arcs.dependant(number, ("expl",)):
        arcs[predicate].label = "nsubj"
        return
    second = next((other for other in arcs.below[number] if other > predicate and arcs[other].label == "attr"), None)
    if second and not arcs.dependant(number, _SUBJECTS):
        arcs[second].label = "nsubj"  # spaCy gives "who is the skipper" two predicates
    arcs.turn_round(number, predicate, "cop")


def _label_under(label: str, head: int, arcs: Rewiring) -> str:
    """The older schemes do not tell a modifier of a noun from one of a verb."""
    if not head or label not in ("obl", "nmod", "advcl", "nmod:tmod", "nmod:npmod"):
        return label
    if not _has_tag_in(arcs[head], _NOUNS):
        return label.replace("nmod", "obl")
    if label == "advcl" and arcs.dependant(head, ("cop",)):
        return label
    return {"obl": "nmod", "advcl": "acl"}.get(label, label)


def _conjunctions(number: int, arcs: Rewiring) -> None:
    """A conjunction hangs on the conjunct after it."""
    conjunct = None
    for other in reversed(arcs.below[number][:]):
        if arcs[other].label == "conj":
            conjunct = other
        elif arcs[other].label == "cc" and conjunct and other > number:
            arcs.attach(other, conjunct)
