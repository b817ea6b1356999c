"""What a treebank usually does, which decides wherever a sentence does not show it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ccgconv.converters.arcs.older_labels import modernised
from ccgconv.converters.universal.languages import ENGLISH, check_code, guessed_language, language_of
from ccgconv.converters.universal.tables import universal_tags
from ccgconv.core.categories.category import BACKWARD, FORWARD
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.tables.layouts import HABITS

_NEARLY_ALL = 0.93
# A few inverted subjects do not make a language verb-initial, nor a few auxiliaries make suffixes.
_ENOUGH_TO_TELL = 4
# Where participles are not finite, only a few headlines have one for their main verb.
_LEAST_SHARE_OF_A_TENSE = 0.08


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
    has_finite_participles: bool = False
    """A tense is tagged as a participle, as the past is in Czech."""
    language: str | None = None
    """The code of its file in `grammars/languages/`. With None, it is guessed from each sentence."""

    is_language_guessed: bool = False

    def as_lines(self) -> list[str]:
        """As a language's file has them."""
        return [
            f"{name} {HABITS[name][values.index(getattr(self, field))]}" for name, (field, values) in _FIELDS.items()
        ]


# For each habit of a language's file, its field, and the field's values in the order of `HABITS`.
_FIELDS: Mapping[str, tuple[str, Sequence[Any]]] = {
    "subject": ("subject_slash", (BACKWARD, FORWARD)),
    "object": ("object_slash", (FORWARD, BACKWARD)),
    "order": ("has_fixed_order", (True, False)),
    "auxiliaries": ("has_suffixes", (False, True)),
    "participles": ("has_finite_participles", (False, True)),
}


def habits_of(trees: Iterable[DependencyTree], language: str | None = None) -> Habits:
    """The habits that these trees show, but for those that the language's file states. With none, it is guessed."""
    check_code(language)
    trees = [modernised(tree) for tree in trees]
    tokens = [token for tree in trees for token in tree.tokens if token.coarse_tag != "PUNCT"]
    is_penn_tag = [token.tag in universal_tags() for token in tokens if token.tag[:1].isalpha()]
    has_penn_tags = sum(is_penn_tag) > _NEARLY_ALL * len(is_penn_tag)
    is_guessed = language is None and not has_penn_tags
    language = language or likely_language(tokens, has_penn_tags)
    habits = replace(_word_order(trees), has_finite_participles=_participles_are_finite(trees))
    habits = replace(habits, has_penn_tags=has_penn_tags, language=language, is_language_guessed=is_guessed)
    for name, value in language_of(language).habits.items():
        field, values = _FIELDS[name]
        habits = replace(habits, **{field: values[HABITS[name].index(value)]})
    return habits


def likely_language(tokens: Sequence[Token], has_penn_tags: bool) -> str:
    return ENGLISH if has_penn_tags else guessed_language([token.word.lower() for token in tokens])


def _word_order(trees: Sequence[DependencyTree]) -> Habits:
    before, after = Counter[str](), Counter[str]()
    for tree in trees:
        for number, token in enumerate(tree.tokens, 1):
            if token.head:
                (before if number < token.head else after).update(_evidence(token, tree.tokens))

    def nearly_all_follow(kind: str) -> bool:
        return after[kind] >= _NEARLY_ALL * (before[kind] + after[kind])

    objects = "lower object" if before["lower object"] + after["lower object"] >= _ENOUGH_TO_TELL else "object"
    has_fixed_order = nearly_all_follow("object")
    return Habits(
        subject_slash=FORWARD if after["subject"] >= before["subject"] + _ENOUGH_TO_TELL else BACKWARD,
        object_slash=BACKWARD if before[objects] > after[objects] and not has_fixed_order else FORWARD,
        has_fixed_order=has_fixed_order,
        has_suffixes=after["auxiliary"] >= _ENOUGH_TO_TELL and nearly_all_follow("auxiliary"),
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


def _participles_are_finite(trees: Sequence[DependencyTree]) -> bool:
    verbs = [verb.features for tree in trees for verb in _simple_main_verbs(tree)]
    participles = [verb for verb in verbs if verb.get("VerbForm") == "Part" and verb.get("Voice") != "Pass"]
    return len(participles) > _LEAST_SHARE_OF_A_TENSE * len(verbs)


def _simple_main_verbs(tree: DependencyTree) -> Iterator[Token]:
    """The root, if it is a verb with a subject and no auxiliary."""
    for number, token in enumerate(tree.tokens, 1):
        if not token.head and token.coarse_tag == "VERB":
            relations = {other.label.partition(":")[0] for other in tree.tokens if other.head == number}
            if "nsubj" in relations and relations.isdisjoint(("aux", "cop")):
                yield token
