"""The links that CCGbank leaves out, and the correction of its false ones. They follow from the derivation alone.

Where the derivation cannot tell who does what, there is no link. `grammars/links.txt` says which words do what.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ccgconv.core.categories.case import without_case
from ccgconv.core.categories.category import BACKWARD, NP, PP, Category, Functor, N, bare, is_predicate, spine
from ccgconv.core.dependencies.cells import Cell
from ccgconv.core.dependencies.full import adjuncts, control, gaps
from ccgconv.core.dependencies.full.network import Argument, LinkedWord, Network
from ccgconv.core.dependencies.reader import Notes
from ccgconv.core.dependencies.terms import ARGUMENT, HEAD, heads
from ccgconv.core.derivation import Derivation
from ccgconv.core.penn_tags import WH_WORDS
from ccgconv.core.suffixes import is_suffix

_Rule = Callable[[LinkedWord, Network], None]
_MODIFIED_SLOT = 0


def add_full_links(derivation: Derivation, notes: Notes) -> list[tuple[int, Category, int, Cell]]:
    """Feed the cells of the sentence's slots. Returns the new slots, of the words whose phrases have changed type."""
    network = Network(derivation, notes)
    for position, leaf, category, term in notes.words:
        if (rule := _rule_for(category, leaf.tag)) and not is_suffix(leaf):
            rule(LinkedWord(position, leaf, category, term), network)
    slots = _nouns_under_modifying_determiners(network)
    for before, after, old_term, new_term in notes.changes:
        modified = new_term[ARGUMENT]
        if before.is_modifier or not isinstance(after, Functor) or not modified:
            continue
        if isinstance(before, Functor) and old_term[ARGUMENT]:
            phrase = Argument(without_case(bare(before)), after.slash, old_term)
            host = Argument(without_case(bare(after.argument)), after.slash, modified)
            adjuncts.of_changed_phrase(phrase, host, network)
            gaps.of_changed_clause(phrase, host, network)
        for position, _ in heads(old_term[HEAD]):
            slots.append((position, network.leaves[position].category, _MODIFIED_SLOT, modified[HEAD]))
    return slots


def _nouns_under_modifying_determiners(network: Network) -> list[tuple[int, Category, int, Cell]]:
    """In "left this week" CCGbank links only "this" to the verb."""
    slots = []
    for entry in network.notes.words:
        _, leaf, category, _ = entry
        is_determiner = isinstance(category, Functor) and category.argument is N and category.result.is_modifier
        if is_determiner and leaf.tag in ("DT", "DET", "PRP$"):
            word = LinkedWord(*entry)
            if modified := word.modified():
                nouns = [position for position, _ in heads(word.arguments[-1].cell)]
                slots += [(noun, network.leaves[noun].category, _MODIFIED_SLOT, modified.cell) for noun in nouns]
    return slots


@cache
def _rule_for(category: Category, tag: str) -> _Rule | None:
    """The rule for a word of this category. Most words have none."""
    category = without_case(bare(category))
    if category.is_modifier:
        return None
    arguments = [functor.argument for functor in spine(category)]
    forms = [argument.target.feature for argument in arguments if is_predicate(argument)]
    feature = category.target.feature
    is_mistagged_relative = tag in ("IN", "DT") and not feature and "dcl" in forms
    if tag in WH_WORDS or feature in ("wq", "qem") or is_mistagged_relative:
        return gaps.of_wh_word if any(map(gaps.has_gap, arguments)) else adjuncts.after_conjunction
    if category.target is PP:
        return control.under_preposition if forms == ["ng"] and len(arguments) == 1 else None
    if tag == "IN" and len(arguments) > 1 and arguments[-1] is NP and gaps.has_gap(arguments[-2]):
        return gaps.after_for
    if tag == "IN" and len(arguments) == 2 and arguments[-1] is NP and forms:
        return control.of_clause_in_parts
    if any(functor.is_modifier for functor in spine(category)):
        return adjuncts.after_conjunction if any(forms) else None
    if feature == "adj":
        return control.through_adjective if forms else None
    return _rule_for_verb(category, arguments, forms) if category.target.name == "S" else None


def _rule_for_verb(category: Category, arguments: list[Category], forms: list[str]) -> _Rule | None:
    if gaps.RELATIVE_CLAUSE in arguments:
        return gaps.of_cleft
    if len(arguments) > 2 and arguments[1].target.feature == "to" and arguments[-1] is NP:
        return control.despite_object if isinstance(arguments[1], Functor) else None
    if _is_inverted_auxiliary(category):
        return control.of_clause_in_parts
    has_fronted_predicate = any(
        functor.slash == BACKWARD and is_predicate(functor.argument) for functor in spine(category)
    )
    return control.of_quotation if has_fronted_predicate or "b" in forms else None


def _is_inverted_auxiliary(category: Category) -> bool:
    r"""It takes its verb phrase, and then its subject on the right: (S[dcl]/NP)/(S[pss]\NP)."""
    functors = spine(category)
    if len(functors) != 2 or any(functor.slash == BACKWARD for functor in functors):
        return False
    return functors[0].argument is NP and is_predicate(functors[1].argument)
