"""What any right analysis of a UD clause has. The checks read only universal labels and features."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ccgconv.analysis.audit.source.arcs import ARGUMENTS
from ccgconv.analysis.audit.source.checks import Check
from ccgconv.analysis.audit.source.linked_tree import LinkedTree, Node

_STOPS = ".!?。।۔؟։"
_FINITE_SENTENCES = ("S[dcl]", "S[q]", "S[wq]")
# Under these, a verb form is part of a name or serves as a function word.
_NO_CLAUSES = ("fixed", "flat", "goeswith", "reparandum", "amod", "case", "mark", "discourse", "advmod", "cc")


def check_clauses(tree: LinkedTree) -> Iterator[Check]:
    if tree.sentence is None:
        return
    for word in tree.nodes:
        if word.head is None and _heads_finite_sentence(word, tree.nodes[-1]):
            category = tree.sentence.category.text
            problem = f"it heads a finite sentence, which is analysed as {category}"
            yield _check("finite_sentences_finite", category in _FINITE_SENTENCES, word, problem)
        if _is_predicate(word):
            problem = f"the source has it as a predicate ({word.token.label}), and its category is not verbal"
            yield _check("predicates_verbal", word.category.lstrip("(").startswith("S"), word, problem)
        if (first := word.head) and (verb := first.head) and _is_conjunct_of_argument(word, first, verb):
            if tree.is_argument(first, verb):
                problem = f"it is conjoined with {first}, and yet only that fills a slot of {verb}"
                yield _check("conjuncts_linked", tree.is_argument(word, verb), word, problem)
        if (governor := word.head) and _is_controlled(word, governor):
            has_subject = any(tree.is_argument(other, word) for other in governor.below(*ARGUMENTS, "obl"))
            problem = f"it is an open complement, and shares no argument with {governor}"
            yield _check("open_complements_controlled", has_subject, word, problem)


def _check(measure: str, is_passed: bool, word: Node, problem: str) -> Check:
    return Check(("clause_checks_passed", measure), is_passed, word.leaf, problem)


def _heads_finite_sentence(root: Node, last: Node) -> bool:
    """It has a finite verb or a subject, ends in a stop, and is neither a command nor a subordinate clause."""
    verbs = [*([root] if root.upos == "VERB" else []), *root.below("aux", "cop")]
    is_command = any(verb.feature("Mood").startswith("Imp") for verb in verbs)
    if not verbs or is_command or root.below("mark") or last.token.word.strip(_STOPS):
        return False
    forms = [verb.feature("VerbForm").partition(",")[0] for verb in verbs]
    return "Fin" in forms or (bool(root.below("nsubj", "csubj")) and forms != ["Inf"])


def _is_predicate(word: Node) -> bool:
    """A finite verb, or a verbal noun as an open complement. Some treebanks show finiteness by mood alone."""
    if word.upos == "VERB":
        form = word.feature("VerbForm")
        is_finite = form.startswith("Fin") if form else bool(word.feature("Mood"))
        return is_finite and word.relation not in _NO_CLAUSES
    return _is_verbal_noun(word) and word.relation == "xcomp"


def _is_verbal_noun(word: Node) -> bool:
    return word.upos == "NOUN" and bool(word.feature("VerbForm"))


def _is_conjunct_of_argument(word: Node, first: Node, verb: Node) -> bool:
    is_noun_phrase = word.upos in ("NOUN", "PROPN") and not word.below("orphan", "nsubj", "cop")
    return word.relation == "conj" and is_noun_phrase and first.relation in ARGUMENTS and verb.upos == "VERB"


def _is_controlled(word: Node, governor: Node) -> bool:
    is_open_complement = word.relation == "xcomp" and (word.upos == "VERB" or _is_verbal_noun(word))
    return is_open_complement and bool(governor.below("nsubj")) and not word.below("nsubj")


class Role(NamedTuple):
    """A transitive verb's subject or object, with the slot that it fills."""

    slot: tuple[str, int]
    """The verb's category, and the slot's number."""
    label: str
    word: str
    verb: int | None


def roles_in(tree: LinkedTree) -> Iterator[Role]:
    for verb in tree.nodes:
        arguments = verb.below("nsubj", "obj")
        if verb.upos == "VERB" and sorted(word.token.label for word in arguments) == ["nsubj", "obj"]:
            for word in arguments:
                links = (link for link in tree.links if link.argument is word and link.functor is verb)
                if slots := [(link.category.text, link.slot) for link in links if link.slot]:
                    yield Role(min(slots), word.token.label, str(word), verb.leaf)


def check_roles(roles: Sequence[Role]) -> Iterator[Check]:
    """One check for each role of a whole bank: is it the one that its category and slot mostly stand for?"""
    labels: defaultdict[tuple[str, int], Counter[str]] = defaultdict(Counter)
    for role in roles:
        labels[role.slot][role.label] += 1
    for role in roles:
        usual = labels[role.slot].most_common(1)[0][0]
        problem = f"its {role.label} {role.word} fills slot {role.slot[1]}, which in this category is mostly {usual}"
        yield Check(("roles_told_by_slot",), role.label == usual, role.verb, problem)
