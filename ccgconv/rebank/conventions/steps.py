"""Lists the rewrites, and runs those that are chosen on one sentence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cache

from ccgconv.core import codes
from ccgconv.core.alignment import attach
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves, noted_sentence
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.notes import HatRecord, InflectRecord, WordOffsets
from ccgconv.core.quotes import is_quote, with_quotes
from ccgconv.core.rewrite_names import RewriteName
from ccgconv.core.suffixes import is_suffix
from ccgconv.core.tree import Tree
from ccgconv.rebank.alignment import Phrase, align
from ccgconv.rebank.conventions.appositives import with_appositives
from ccgconv.rebank.conventions.determiners import take_possessor, without_determiner_feature
from ccgconv.rebank.conventions.nouns import lower_postmodifier, take_complement, take_partitive
from ccgconv.rebank.conventions.verbs import take_agent, take_locative, take_particle
from ccgconv.rebank.recategorising import UnclearError
from ccgconv.rebank.records import has_record

_StepRewrite = Callable[[Step, frozenset[str]], Derivation | None]
"""Gets a binary step whose children are rewritten, and the tree's labels and function tags where its second child
starts. Gives None if it is not for this step, and raises `UnclearError` if it is but cannot be made."""

# By the innermost result of the step's category. The first that takes a step has it.
_STEP_REWRITES: dict[str, list[tuple[RewriteName, _StepRewrite]]] = {
    "NP": [
        ("possessives", take_possessor),
        ("partitives", take_partitive),
        ("complements", take_complement),
        ("postmodifiers", lower_postmodifier),
    ],
    "N": [("complements", take_complement)],
    "S": [("particles", take_particle), ("agents", take_agent), ("locatives", take_locative)],
}
_NO_TAGS = frozenset[str]()


@dataclass(slots=True)
class Rebanking:
    sentence: Sentence
    """The very object that was given, if nothing changed."""
    made: Counter[str] = field(default_factory=Counter)
    """How often each rewrite was made, and under `quotes` the marks that were put back."""
    kept: list[tuple[RewriteName, Step]] = field(default_factory=list)
    """Each step that a rewrite could not take."""


def rebank(sentence: Sentence, names: Collection[RewriteName], tree: Tree | None = None) -> Rebanking:
    """Raises `AnalysisError` if the sentence has hats or split verbs, or if the tree has other words."""
    allow_deep_trees()
    if has_record(sentence, HatRecord):
        raise _too_late(codes.ALREADY_HATTED, "hats")
    if has_record(sentence, InflectRecord):
        raise _too_late(codes.ALREADY_SPLIT, "split verbs")
    found, tags, quotes = Rebanking(sentence), dict[int, frozenset[str]](), list[tuple[int, Tree]]()
    if tree:
        dropped: list[tuple[int, Tree]] = []
        tags = _tags_by_start(align(tree, [leaf.word for leaf in leaves(sentence.derivation)], dropped))
        quotes = [(place, word) for place, word in dropped if is_quote(word.label)]
    walk = _Walk(frozenset(names), tags, found)
    derivation = walk.rewritten(sentence.derivation)
    if "appositives" in names and walk.has_coordination:
        derivation = with_appositives(derivation, lambda: found.made.update(["appositives"]))
    if quotes:
        found.made["quotes"] = len(quotes)
        found.sentence = _quoted(sentence, with_quotes(derivation, walk.words, quotes))
    elif derivation is not sentence.derivation:
        found.sentence = sentence.rewritten(derivation)
    return found


def _too_late(code: str, what: str) -> AnalysisError:
    return AnalysisError(code, f"the sentence has {what}, and is passed on unchanged: undo that first", "rebank")


class _Walk:
    """Rewrites each step after its children."""

    def __init__(self, names: frozenset[RewriteName], tags: dict[int, frozenset[str]], found: Rebanking) -> None:
        self._names, self._tags, self._found = names, tags, found
        self.words = 0
        self.has_coordination = False

    def rewritten(self, node: Derivation) -> Derivation:
        if isinstance(node, Leaf):
            return self._rewritten_word(node)
        old = node.children
        first = self.rewritten(old[0])
        start = self.words
        children = (first, self.rewritten(old[1])) if len(old) == 2 else (first,)
        if first is not old[0] or children[-1] is not old[-1]:
            node = Step(node.category, children, node.head)
        if "[nb]" in node.category.text and "determiners" in self._names:
            node = without_determiner_feature(node)
        if len(old) == 1:
            return node
        self.has_coordination |= node.category.marks.conj
        rewrites = _rewrites_for(node.category, self._names)
        return self._rewritten_step(node, rewrites, self._tags.get(start, _NO_TAGS)) if rewrites else node

    def _rewritten_word(self, leaf: Leaf) -> Leaf:
        self.words += 1
        if "^" in leaf.category.text:
            raise _too_late(codes.ALREADY_HATTED, "hats")
        if leaf.word[0] == "-" and is_suffix(leaf):
            raise _too_late(codes.ALREADY_SPLIT, "split verbs")
        if "[nb]" in leaf.category.text and "determiners" in self._names:
            self._found.made["determiners"] += 1
            return without_determiner_feature(leaf)
        return leaf

    def _rewritten_step(
        self, step: Step, rewrites: list[tuple[RewriteName, _StepRewrite]], tags: frozenset[str]
    ) -> Derivation:
        missed = None
        for name, rewrite in rewrites:
            try:
                if new := rewrite(step, tags):
                    self._found.made[name] += 1
                    return new
            except UnclearError:
                missed = missed or name
        if missed:
            self._found.kept.append((missed, step))
        return step


@cache
def _rewrites_for(category: Category, names: frozenset[RewriteName]) -> list[tuple[RewriteName, _StepRewrite]]:
    listed = () if category.marks.conj else _STEP_REWRITES.get(category.target.name, ())
    return [(name, rewrite) for name, rewrite in listed if name in names]


def _tags_by_start(top: Phrase) -> dict[int, frozenset[str]]:
    """Of the prepositional phrases and particles. The Penn Treebank tags an agent's noun phrase, inside its "by"."""
    tags, phrases = dict[int, frozenset[str]](), [top]
    for phrase in phrases:
        phrases += phrase.children
        if phrase.children and phrase.label in ("PP", "PRT"):
            is_agent = any("LGS" in child.function_tags for child in phrase.children)
            tags.setdefault(phrase.start, frozenset([phrase.label, *phrase.function_tags, *["LGS"] * is_agent]))
    return tags


def _quoted(old: Sentence, derivation: Derivation) -> Sentence:
    """The source's quotation marks are no longer dropped. Offsets on the header would be of too few words."""
    notes = tuple([note for note in old.notes if not isinstance(note, WordOffsets)])
    new, source = noted_sentence(old.id, derivation, notes), old.attributes
    if source.words:
        attach(new, source._replace(dropped=tuple([at for at in source.dropped if not is_quote(source.words[at].tag)])))
    return new
