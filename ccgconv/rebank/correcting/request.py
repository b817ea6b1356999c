"""What a person asks of a derivation, and the old derivation as the search looks it up."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ccgconv.core.categories.category import NP, Category, is_punctuation
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.penn_tags import NOUNS, VERBS
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.spans import rule_of, spans

Extent = tuple[int, int]
"""From a word's position up to but not including another's."""


class Request:
    def __init__(self, old: Derivation, categories: Mapping[int, Category], phrases: Sequence[Extent]) -> None:
        self.old, self.categories, self.phrases = old, categories, phrases
        self.leaves = leaves(old)
        self.nodes: defaultdict[Extent, list[Derivation]] = defaultdict(list)
        """The old nodes over each span, from the lowest up."""
        for position, leaf in enumerate(self.leaves):
            self.nodes[position, position + 1].append(leaf)
        for span in spans(old):
            self.nodes[span.start, span.end].append(span.step)
        self.nodes.default_factory = None
        self.binary_steps = {extent: step for extent in self.nodes for step in self.old_step(extent, 2)}
        self._starts_of_noun_phrases = {extent[0] for extent in self.nodes if self.had(extent, NP)}
        self.new_words = [at for at, category in categories.items() if category is not self.leaves[at].category]
        self.new_phrases = [phrase for phrase in phrases if phrase not in self.nodes]
        self.places = sorted({*self.new_words, *(at for start, end in self.new_phrases for at in range(start, end))})
        """The words at which something must change."""
        self.has_new_verbs = any(
            _verb_form(categories[at]) != _verb_form(self.leaves[at].category) for at in categories
        )
        """Whether a word becomes a verb, stops being one, or gets another form."""
        has_penn_tags = any(leaf.tag in NOUNS or leaf.tag in VERBS for leaf in self.leaves)
        steps = (node for nodes in self.nodes.values() for node in nodes if isinstance(node, Step))
        self.is_like_ccgbank = has_penn_tags and all(rule_of(step) is not Rule.UD_TYPE_CHANGE for step in steps)
        """If so, it must not gain the steps of other languages, such as a dropped subject or copula."""

    def crosses_a_phrase(self, start: int, end: int) -> bool:
        return any(start < first < end < last or first < start < last < end for first, last in self.phrases)

    def is_in_new_phrase(self, start: int, end: int) -> bool:
        return any(first <= start and end <= last for first, last in self.new_phrases)

    def old_step(self, extent: Extent, arity: int) -> Iterator[Step]:
        return (node for node in self.nodes.get(extent, ()) if isinstance(node, Step) and len(node.children) == arity)

    def had(self, extent: Extent, category: Category) -> bool:
        return any(node.category is category for node in self.nodes.get(extent, ()))

    def began_noun_phrase(self, start: int) -> bool:
        return start in self._starts_of_noun_phrases

    def distance_from_change(self, position: int) -> int:
        return min(abs(position - place) for place in self.places)

    def pieces(self, reach: int) -> list[Extent]:
        """The largest old phrases with no word within `reach` of a change. The search does not look inside them."""
        near = {position for place in self.places for position in self._words_around(place, reach)}
        ends = {id(node): end for (_, end), nodes in self.nodes.items() for node in nodes}
        found: list[Extent] = []
        pending = [(self.old, 0)]
        while pending:
            node, start = pending.pop()
            end = ends[id(node)]
            if isinstance(node, Leaf) or near.isdisjoint(range(start, end)):
                found.append((start, end))
            else:
                first, *others = node.children
                pending += [*((other, ends[id(first)]) for other in others), (first, start)]
        return found

    def _words_around(self, place: int, reach: int) -> range:
        """Punctuation does not count as distance."""
        words = [at for at, leaf in enumerate(self.leaves) if at == place or not is_punctuation(leaf.category)]
        index = words.index(place)
        return range(words[max(index - reach, 0)], words[min(index + reach, len(words) - 1)] + 1)


def _verb_form(category: Category) -> str:
    return category.target.feature if category.target.name == "S" else ""
