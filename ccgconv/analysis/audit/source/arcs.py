"""Whether a derivation's links say what the arcs of its UD tree say."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product

from ccgconv.analysis.audit.source.checks import Check
from ccgconv.analysis.audit.source.linked_tree import FUNCTION_WORDS, PARALLEL, LinkedTree, Node
from ccgconv.core.categories.category import Reach

ARGUMENTS = ("nsubj", "obj", "iobj")
_NOUN_MODIFIERS = ("amod", "nummod", "det", "compound")
_CLAUSES = ("root", "ccomp", "xcomp", "csubj", "advcl", "acl", "conj", "parataxis")
_NOMINALS = (*ARGUMENTS, "obl", "nmod", "appos")
_ADVERBIAL_SUBTYPES = ("unmarked", "tmod", "npmod")


def check_arcs(tree: LinkedTree) -> Iterator[Check]:
    for check in (_basic_arcs, _local_links, _enhanced_arcs, _word_classes):
        yield from check(tree)


def _basic_arcs(tree: LinkedTree) -> Iterator[Check]:
    for word in tree.nodes:
        if word.head is None or word.relation in FUNCTION_WORDS or word.is_connective:
            continue
        is_linked = tree.are_linked(word, word.head)
        if not is_linked and word.relation in PARALLEL:
            # CCG links each conjunct to the head of them all, and not to the first conjunct.
            common_head = word.with_earlier_conjuncts()[-1].head
            is_linked = common_head is None or tree.are_linked(word, common_head)
        measures = ("arcs_linked", "noun_modifiers_linked") if word.relation in _NOUN_MODIFIERS else ("arcs_linked",)
        problem = f"the source has it as {word.token.label} of {word.head}, and no link joins them"
        yield Check(measures, is_linked, word.leaf, problem, _is_in_adverb(word))


def _local_links(tree: LinkedTree) -> Iterator[Check]:
    """Long-range links are left out, as a basic tree has no arcs for them."""
    for link in tree.links:
        if link.reach is Reach.LOCAL or link.slot == 0:
            problem = f"it is linked to {link.argument}, and the source has no such arc"
            is_arc = _is_arc(link.argument, link.functor)
            yield Check(("links_that_are_arcs",), is_arc, link.functor.leaf, problem, _is_in_adverb(link.functor))


def _is_arc(one: Node, other: Node) -> bool:
    if one.is_connective or other.is_connective:
        return True
    pairs = product(one.with_earlier_conjuncts(), other.with_earlier_conjuncts())
    return any(a is b or _depends_on(a, b) or _depends_on(b, a) for a, b in pairs)


def _depends_on(word: Node, content_word: Node) -> bool:
    heads = (word.head, *(head for head, _ in word.enhanced))
    return any(head and head.content_word is content_word for head in heads)


def _enhanced_arcs(tree: LinkedTree) -> Iterator[Check]:
    """The subjects and objects that only DEPS has."""
    for word in tree.nodes:
        for predicate, label in word.enhanced:
            if predicate is not word.head and label.startswith(ARGUMENTS):
                measures = ("enhanced_arcs_linked", f"enhanced_{_enhancement(word, predicate, label)}_linked")
                problem = f"the source's enhanced arcs give it {word} as {label}, which fills none of its slots"
                yield Check(measures, tree.is_argument(word, predicate), predicate.leaf, problem)


def _enhancement(word: Node, predicate: Node, label: str) -> str:
    if any(clause.head is word and clause.relation == "acl" for clause in (predicate, *predicate.ancestors())):
        return "relatives"  # "the book that I read"
    if "xsubj" in label or predicate.relation == "xcomp":
        return "controlled"  # "I want to read"
    return "shared"  # "I sat and read"


def _word_classes(tree: LinkedTree) -> Iterator[Check]:
    for word in tree.nodes:
        if word.leaf is None:
            continue
        result = word.category.lstrip("(")
        if word.upos == "VERB" and word.relation in _CLAUSES:
            problem = f"the source has it as a verb that heads a clause ({word.token.label})"
            yield Check(("verbs_verbal",), result.startswith("S["), word.leaf, problem)
        elif word.upos in ("NOUN", "PROPN") and word.relation in _NOMINALS and not word.feature("VerbForm"):
            problem = f"the source has it as a noun that heads a noun phrase ({word.token.label})"
            yield Check(("nouns_nominal",), result.startswith("N"), word.leaf, problem, _is_in_adverb(word))


def _is_in_adverb(word: Node) -> bool:
    """CCGbank makes "a lot" and "next day" modifiers, word by word, and lets a determiner head them."""
    noun = word.head if word.head and word.relation in _NOUN_MODIFIERS else word
    return noun.token.label.partition(":")[2] in _ADVERBIAL_SUBTYPES
