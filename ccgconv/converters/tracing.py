"""Watches a conversion, to say which rule decided what.

A rule only needs one of the marks of `explained`. A `Tracer` learns of its calls from Python's profiling hook, and
compares the working tree before and after.
"""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from types import CodeType, FrameType
from typing import Any

from ccgconv.converters.explained import RULES, Finding, place_of
from ccgconv.converters.explanations import Decision, Evidence, Explanation, Place
from ccgconv.converters.translation import Translation
from ccgconv.core.categories.coindexation import row_of_special_word
from ccgconv.core.derivation import Derivation, Leaf, Sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.rules.type_changes import row_of_type_change
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import Lookup, watchers

Steps = Mapping[Callable[..., object], str]
"""The name of each function that is a step. Its last argument holds the working tree."""


@dataclass(slots=True)
class _Call:
    code: CodeType
    arguments: list[Any]
    line: int
    earlier_decisions: int
    """How many had been made when it started."""
    lookups: list[Lookup] = field(default_factory=list)
    has_decided: bool = False


class Tracer(ABC):
    """Each converter says how to see and to compare its working tree."""

    def __init__(self, steps: Steps) -> None:
        self.decisions: list[Decision] = []
        self._step_names = {function.__code__: name for function, name in steps.items()}
        self._calls: list[_Call] = []
        self._work: Any = None
        self._state: Any = None
        self._adviser: _Call | None = None
        """The call that has just returned something for its caller to act on."""

    @abstractmethod
    def state_of(self, work: Any) -> Any:
        """A copy of the working tree."""

    @abstractmethod
    def changes(self, before: Any, after: Any) -> Sequence[Finding]: ...

    def explain(self, id: str, words: Sequence[str], translate: Callable[[], Translation]) -> Explanation:
        try:
            with self._watching():
                translation = translate()
        except AnalysisError as error:
            return Explanation(id, tuple(words), self._each_once(), None, failure=error)
        self.decisions += _from_tables(translation.derivation)
        sentence = Sentence(id, translation.derivation)
        return Explanation(id, tuple(words), self._each_once(), sentence, tuple(translation.warnings))

    def _each_once(self) -> tuple[Decision, ...]:
        return tuple(dict.fromkeys(self.decisions))

    @contextmanager
    def _watching(self) -> Iterator[None]:
        earlier = sys.getprofile()
        watchers.append(self._note_lookup)
        sys.setprofile(self._note_event)
        try:
            yield
        finally:
            sys.setprofile(earlier if callable(earlier) else None)
            watchers.remove(self._note_lookup)

    def _note_lookup(self, lookup: Lookup) -> None:
        is_in_this_thread = sys.getprofile() == self._note_event
        if self._calls and is_in_this_thread:
            self._calls[-1].lookups.append(lookup)

    def _note_event(self, frame: FrameType, event: str, result: object) -> None:
        code = frame.f_code
        is_watched = code in self._step_names or (code in RULES and bool(self._calls))
        if event == "call" and is_watched:
            arguments = [frame.f_locals[name] for name in code.co_varnames[: code.co_argcount]]
            self._enter(_Call(code, arguments, code.co_firstlineno, len(self.decisions)))
        elif event == "return" and is_watched:
            self._leave(result, frame.f_lineno)

    def _enter(self, call: _Call) -> None:
        if self._calls:
            self._account_for_changes()
        elif call.arguments[-1] is not self._work:  # the converter has started, or has started again
            self._work, self.decisions = call.arguments[-1], []
            self._state = self.state_of(self._work)
        self._calls.append(call)

    def _leave(self, result: object, line: int) -> None:
        self._account_for_changes()
        call = self._calls[-1]
        if result is not None and not isinstance(result, bool):
            call.line = line  # the branch that gave the answer
        if verdict := RULES.get(call.code):
            if finding := verdict(result, *call.arguments):
                self._decide(call, finding)
        elif isinstance(result, str):
            self._adviser = call
        elif not call.has_decided and any(lookup.is_lexical and not lookup.is_found for lookup in call.lookups):
            self._decide(call, Finding(self.words_of(call.arguments[0]), "no change"))
        self._calls.pop()

    def words_of(self, subject: Any) -> Sequence[str]:
        """Of the phrase that is a rule's first argument."""
        return subject.words() if callable(getattr(subject, "words", None)) else ()

    def _account_for_changes(self) -> None:
        before, self._state = self._state, self.state_of(self._work)
        call, self._adviser = self._adviser or self._calls[-1], None
        for finding in self.changes(before, self._state) if before != self._state else ():
            self._decide(call, finding)

    def _decide(self, call: _Call, finding: Finding) -> None:
        relevant = [lookup for lookup in call.lookups if lookup.is_found or lookup.is_lexical]
        evidence = dict.fromkeys(Evidence(Place(lookup.row.file, lookup.row.line), lookup.text) for lookup in relevant)
        step, name = self._step_names[self._calls[0].code], call.code.co_name.strip("_")
        place = Place(*place_of(call.code, call.line))
        decision = Decision(step, name, place, tuple(finding.words), finding.outcome, tuple(evidence))
        if RULES.get(call.code) and len(self.decisions) > call.earlier_decisions:
            inner = self.decisions[-1]
            if (inner.words, inner.outcome) == (decision.words, decision.outcome):  # it only passes that verdict on
                decision = replace(self.decisions.pop(), evidence=decision.evidence + inner.evidence)
        self.decisions.append(decision)
        call.lookups, call.has_decided = [], True


def _from_tables(derivation: Derivation) -> list[Decision]:
    """The type changes, and the words whose links are not those of their category's shape."""
    decisions: list[Decision] = []

    def note(rule: str, row: Row, words: list[str], outcome: str) -> None:
        decisions.append(Decision("derivation", rule, Place(row.file, row.line), tuple(words), outcome))

    def words_of(node: Derivation) -> list[str]:
        if isinstance(node, Leaf):
            if row := row_of_special_word(node.category, node.word):
                note("coindexation", row, [node.word], node.indexed)
            return [node.word]
        words = [word for child in node.children for word in words_of(child)]
        step = (node.category, *(child.category for child in node.children))
        if (row := row_of_type_change(*step)) and (rule := find_rule(*step)) and rule.value == row.fields[0]:
            note(rule.value, row, words, f"{' '.join(map(str, step[1:]))}  =>  {node.category}")
        return words

    words_of(derivation)
    return decisions
