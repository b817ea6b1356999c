"""Whether a derivation's links have the subjects and objects that its bracketed tree shows, traces and all."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.source.checks import Check
from ccgconv.analysis.audit.source.traces import Antecedent, Phrase, TracedTree
from ccgconv.core.penn_tags import PREPOSITIONS
from ccgconv.core.printing import abridged
from ccgconv.core.tree import Tree

_ADVERBIAL_TAGS = frozenset({"ADV", "TMP", "LOC", "MNR", "DIR", "EXT", "VOC", "PRP", "BNF", "ETC"})
# These stand for a displaced part or a rival attachment, and for no argument.
_PSEUDO_ATTACHMENTS = frozenset({"*ICH*", "*PPA*", "*EXP*"})
_SUBJECT_FIRST = re.compile(r"\(*S\[\w+\]\\NP")
_BEFORE_ADJECTIVE_OR_TO = re.compile(r"/\(S\[(adj|to)")
# CCGbank co-indexes these as auxiliaries, with no link to a subject: "be happy", "have to", "going to".
_AUXILIARY_LIKE = ("be", "been", "have", "going")
_WORDS_QUOTED = 8


def check_arguments(tree: Tree, sentence: Outline, leaves: Sequence[int | None]) -> list[Check]:
    checks = list(_Checker(TracedTree(tree, leaves), sentence).checks())
    return [*checks, Check(("sentences_without_miss",), all(check.is_passed for check in checks))]


class _Checker:
    def __init__(self, tree: TracedTree, sentence: Outline) -> None:
        self.tree, self.sentence = tree, sentence
        self.linked = {frozenset((link.argument, link.functor)) for link in sentence.links if link.slot}

    def checks(self) -> Iterator[Check]:
        for phrase in _finished_phrases(self.tree.root):
            if subject := _subject_of(phrase):
                antecedent = self.tree.antecedent(subject)
                for verb in filter(self._takes_subject, _main_verbs(phrase)):
                    yield from self._argument(verb, "subject", antecedent)
                    yield from self._subjects_in_bank(verb, antecedent)
            for head, complement in _objects_in(phrase):
                yield from self._argument(head, "object", self.tree.antecedent(complement))
            for noun_phrase, verb in _reduced_relatives_in(phrase):
                measures = ("long_range_arguments_linked", "reduced_relatives_linked")
                yield from self._link(measures, verb, "subject", noun_phrase.leaves)

    def _takes_subject(self, verb: Phrase) -> bool:
        words = (self.sentence.words[leaf] for leaf in verb.leaves)
        return not any(w.text.lower() in _AUXILIARY_LIKE and _BEFORE_ADJECTIVE_OR_TO.search(w.category) for w in words)

    def _argument(self, head: Phrase, role: str, antecedent: Antecedent) -> Iterator[Check]:
        if antecedent.leaves and not antecedent.traces & _PSEUDO_ATTACHMENTS:
            for leaves in _conjuncts(antecedent):
                yield from self._link(_measures_of(antecedent), head, role, leaves)

    def _link(self, measures: tuple[str, ...], head: Phrase, role: str, leaves: Sequence[int]) -> Iterator[Check]:
        for position in head.leaves:
            is_linked = any(frozenset((position, leaf)) in self.linked for leaf in leaves)
            problem = "" if is_linked else f"the tree gives it the {role} {self._quoted(leaves)}, and no link does"
            yield Check(measures, is_linked, position, problem)

    def _subjects_in_bank(self, verb: Phrase, subject: Antecedent) -> Iterator[Check]:
        """The tree does not say what a question's wh-word stands for, so such a verb is left out."""
        leaves = subject.leaves
        if not leaves or ("*T*" in subject.traces and not subject.is_relativised):
            return
        for link in self.sentence.links:
            if link.functor in verb.leaves and link.slot == 1 and _SUBJECT_FIRST.match(link.category.text):
                problem = f'its subject is "{link.argument_word}", and in the tree {self._quoted(leaves)}'
                yield Check(("subjects_confirmed",), link.argument in leaves, link.functor, problem)

    def _quoted(self, leaves: Sequence[int]) -> str:
        return f'"{abridged([self.sentence.words[leaf].text for leaf in leaves], _WORDS_QUOTED)}"'


def _measures_of(antecedent: Antecedent) -> tuple[str, ...]:
    if not antecedent.traces:
        return ("local_arguments_linked",)
    if antecedent.is_relativised:
        kind = "relatives"  # "the book that I read *T*"
    elif "*RNR*" in antecedent.traces:
        kind = "shared"  # "I bought *RNR* and she read *RNR* the book"
    elif "*T*" in antecedent.traces:
        kind = "questions"  # "what did you read *T*"
    else:
        kind = "controlled"  # "I want * to read"
    return "long_range_arguments_linked", f"{kind}_linked"


def _conjuncts(antecedent: Antecedent) -> list[list[int]]:
    """The words of each noun phrase that needs a link of its own."""
    phrase, *others = antecedent.phrases
    conjuncts = [child.leaves for child in phrase.named("NP") if child.is_overt]
    return conjuncts if len(conjuncts) > 1 and phrase.named("CC") and not others else [antecedent.leaves]


def _finished_phrases(root: Phrase) -> Iterator[Phrase]:
    """All but markup, and what a speaker broke off."""
    stack = [root]
    while stack:
        phrase = stack.pop()
        if phrase.word is None and phrase.name not in ("EDITED", "CODE") and "UNF" not in phrase.tags:
            yield phrase
            stack += reversed(phrase.children)


def _subject_of(clause: Phrase) -> Phrase | None:
    """A noun phrase, and no expletive."""
    subjects = [child for child in clause.children if "SBJ" in child.tags]
    if clause.name not in ("S", "SINV", "SQ") or [subject.name for subject in subjects] != ["NP"]:
        return None
    is_expletive = any(part.name == "EX" or (part.word or "").startswith("*EXP*") for part in subjects[0].descendants())
    return None if is_expletive else subjects[0]


def _is_verb(phrase: Phrase) -> bool:
    return phrase.word is not None and phrase.name.startswith("VB")


def _main_verbs(phrase: Phrase) -> list[Phrase]:
    """Those of the innermost verb phrases, below any auxiliaries."""
    if inner := phrase.named("VP"):
        return [verb for verb_phrase in inner for verb in _main_verbs(verb_phrase)]
    verbs = list(filter(_is_verb, phrase.children)) if phrase.name == "VP" else []
    return verbs if len(verbs) == 1 or phrase.named("CC") else []


def _objects_in(phrase: Phrase) -> Iterator[tuple[Phrase, Phrase]]:
    """A verb or a preposition with each of its objects. A passive's trace is none: CCG links that as the subject."""
    heads = [child for child in phrase.children if _is_verb(child) or child.name in PREPOSITIONS]
    if len(heads) != 1 or phrase.name != ("VP" if _is_verb(heads[0]) else "PP"):
        return
    for child in phrase.children[phrase.children.index(heads[0]) + 1 :]:
        is_passive_trace = (trace := child.trace) and trace[1] == "*"
        if child.name == "NP" and not child.tags & _ADVERBIAL_TAGS and not is_passive_trace:
            yield heads[0], child


def _reduced_relatives_in(phrase: Phrase) -> Iterator[tuple[Phrase, Phrase]]:
    """A noun phrase with each participle that modifies it, as in "the book lying there"."""
    if phrase.name == "NP" and phrase.children and (first := phrase.children[0]).name == "NP" and first.is_overt:
        yield from ((first, verb) for verb in _main_verbs(phrase))
