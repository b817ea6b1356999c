"""What a treebank usually does, which decides wherever a sentence does not show it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ccgconv.converters.arcs.older_labels import modernised
from ccgconv.converters.universal.tables import universal_tags
from ccgconv.core.categories.category import BACKWARD, FORWARD
from ccgconv.core.dependency_tree import DependencyTree, Token

_NEARLY_ALL = 0.93
# A few inverted subjects do not make a language verb-initial, nor a few auxiliaries make suffixes.
_ENOUGH_TO_TELL = 4


@dataclass(frozen=True, slots=True)
class Habits:
    """The defaults are those of English."""

    subject_slash: str = BACKWARD
    """The side on which a verb phrase looks for a subject that it does not have."""
    object_slash: str = FORWARD
    """The side on which the verb of a relative clause looks for the object that it lacks."""
    has_fixed_order: bool = True
    """Objects nearly always follow their verb, so one that comes first has been moved there."""
    has_suffixes: bool = False
    """Auxiliaries nearly always follow their verb."""
    has_penn_tags: bool = True


def habits_of(trees: Iterable[DependencyTree]) -> Habits:
    """The habits that these trees show."""
    before, after, tags = Counter[str](), Counter[str](), Counter[bool]()
    for tree in map(modernised, trees):
        for number, token in enumerate(tree.tokens, 1):
            if token.coarse_tag != "PUNCT" and token.tag[:1].isalpha():
                tags[token.tag in universal_tags()] += 1
            if token.head:
                (before if number < token.head else after).update(_evidence(token, tree.tokens))

    def nearly_all_follow(kind: str) -> bool:
        return after[kind] >= _NEARLY_ALL * (before[kind] + after[kind])

    has_penn_tags = tags[True] > _NEARLY_ALL * tags.total()
    objects = "lower object" if before["lower object"] + after["lower object"] >= _ENOUGH_TO_TELL else "object"
    has_fixed_order = has_penn_tags or nearly_all_follow("object")
    return Habits(
        subject_slash=FORWARD if after["subject"] >= before["subject"] + _ENOUGH_TO_TELL else BACKWARD,
        object_slash=BACKWARD if before[objects] > after[objects] and not has_fixed_order else FORWARD,
        has_fixed_order=has_fixed_order,
        has_suffixes=after["auxiliary"] >= _ENOUGH_TO_TELL and nearly_all_follow("auxiliary"),
        has_penn_tags=has_penn_tags,
    )


def _evidence(token: Token, tokens: Sequence[Token]) -> tuple[str, ...]:
    """What the word's side of its head is evidence of. Pronouns are left out, as they have places of their own."""
    relation, head = token.label.partition(":")[0], tokens[token.head - 1]
    if relation == "aux":
        return ("auxiliary",)
    if head.coarse_tag != "VERB" or token.coarse_tag == "PRON":
        return ()
    if relation == "obj":
        return ("object", "lower object") if head.head else ("object",)
    return ("subject",) if relation == "nsubj" else ()
