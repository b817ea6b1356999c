"""Explains the conversion of a tree of Universal Dependencies."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ccgconv.converters.arcs.older_labels import modernised
from ccgconv.converters.arcs.working_tree import PUNCTUATION
from ccgconv.converters.explained import Finding
from ccgconv.converters.explanations import Decision, Evidence, Explanation, Place
from ccgconv.converters.tracing import Steps, Tracer
from ccgconv.converters.universal.habits import Habits
from ccgconv.converters.universal.joining.build import sentence_phrase
from ccgconv.converters.universal.marking.controllers import mark_controllers
from ccgconv.converters.universal.marking.displacement import mark_displaced
from ccgconv.converters.universal.marking.english import follow_ccgbank
from ccgconv.converters.universal.marking.extraction import mark_extractions
from ccgconv.converters.universal.marking.predicates import find_predicates
from ccgconv.converters.universal.marking.reading import read_words
from ccgconv.converters.universal.marking.repairs import repair
from ccgconv.converters.universal.marking.roles import assign_roles
from ccgconv.converters.universal.marking.verb_forms import choose_forms
from ccgconv.converters.universal.steps import translate_dependencies
from ccgconv.converters.universal.tables import TABLE
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import Features, Work
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.tables.lookup import row_of_entry

_STEPS: Steps = {
    read_words: "reading",
    find_predicates: "predicates",
    follow_ccgbank: "english",
    repair: "repairs",
    assign_roles: "roles",
    choose_forms: "forms",
    mark_extractions: "extraction",
    mark_controllers: "control",
    mark_displaced: "displacement",
    sentence_phrase: "joining",
}


class _Facts(NamedTuple):
    head: Word | None
    role: str
    category: str
    is_displaced: bool


class _ArcTracer(Tracer):
    def state_of(self, work: Work) -> dict[Word, _Facts]:
        roots = [word for word in work.words if word.head is None]
        return {
            word: _Facts(word.head, word.role, str(word.category or ""), word.gap is word and not word.is_trace)
            for root in roots
            for word in root.walk()
        }

    def changes(self, before: dict[Word, _Facts], after: dict[Word, _Facts]) -> Sequence[Finding]:
        changed = sorted((word for word in after if after[word] != before.get(word)), key=lambda word: word.position)
        lines = [_change(word, before.get(word), after[word]) for word in changed]
        words = dict.fromkeys(word.token.word for word in changed)
        return [Finding(list(words), "\n".join(lines))] if changed else []

    def words_of(self, subject: object) -> Sequence[str]:
        return [subject.token.word] if isinstance(subject, Word) else ()


def _change(word: Word, before: _Facts | None, after: _Facts) -> str:
    name = f'"{word.token.word}"'
    if before is None:
        return f"{'a trace' if word.is_trace else 'the place'} of {name}: {_place(after)}"
    return f"{name}: {_place(before)}  =>  {_place(after)}"


def _place(facts: _Facts) -> str:
    place = f'{facts.role} of "{facts.head.token.word}"' if facts.head else "root"
    return ", ".join(filter(None, [place, facts.category, "leaving a gap" if facts.is_displaced else ""]))


def explain_dependencies(
    id: str, tree: DependencyTree, habits: Habits, drop_doubtful: bool = False, features: Features | None = None
) -> Explanation:
    words = [token.word for token in tree.tokens]
    explanation = _ArcTracer(_STEPS).explain(
        id, words, lambda: translate_dependencies(tree, habits, drop_doubtful, features)
    )
    return replace(explanation, decisions=(*dict.fromkeys(_first_roles(tree)), *explanation.decisions))


def _first_roles(tree: DependencyTree) -> Iterator[Decision]:
    """The role that each word's label gives it, before any rule."""
    roles, older_labels = row_of_entry(TABLE, "roles", skipped=1), row_of_entry("older_labels.txt", "labels", skipped=1)
    subtypes = row_of_entry(TABLE, "subtypes", skipped=1)
    tokens = modernised(tree).tokens
    for written, token in zip(tree.tokens, tokens, strict=True):
        subtype = subtypes.get(token.label)
        row = roles.get(subtype.fields[0] if subtype else token.label) or roles.get(token.label.partition(":")[0])
        if row is None or not token.head or row.fields[0] == PUNCTUATION:
            continue
        evidence = []
        if older := older_labels.get(written.label.lower()):
            evidence.append(Evidence(Place(older.file, older.line), f"{written.label} is now {older.fields[0]}"))
        if subtype:
            evidence.append(Evidence(Place(subtype.file, subtype.line), f"{token.label} counts as {subtype.fields[0]}"))
        outcome = f'{token.label}  =>  {row.fields[0]} of "{tokens[token.head - 1].word}"'
        yield Decision("read", "roles", Place(row.file, row.line), (token.word,), outcome, tuple(evidence))
