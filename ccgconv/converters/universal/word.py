"""A word of the working tree, and what the steps have found out about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

from ccgconv.converters.arcs.working_tree import CONJUNCT, WorkingWord, by_position
from ccgconv.core.categories.category import Category
from ccgconv.core.tables.lookup import WordList

# Roles, besides those of every working tree.
SUBJECT: Final = "subject"
COMPLEMENT: Final = "complement"
DETERMINER: Final = "determiner"
AUXILIARY: Final = "auxiliary"  # or a copula: it takes the predicate, and then the subject
SUFFIX: Final = "suffix"  # an auxiliary or a particle that follows the verb, and is S\S
INFINITIVE_MARKER: Final = "infinitive marker"
MARKER: Final = "marker"  # an adposition or a subordinator that takes the phrase
OPERATOR: Final = "operator"  # a relative or question phrase that takes the clause
CONJUNCTION: Final = "conjunction"
REMNANT: Final = "remnant"  # of a conjunct that lacks its verb
FILLER: Final = "filler"  # stands in for a displaced phrase, at the place where that is spoken

# Kinds: what a word's phrase is built as.
VERB: Final = "verb"
ADJECTIVE: Final = "adjective"  # as a predicate
NOUN: Final = "noun"
MODIFIER: Final = "modifier"  # it takes whatever category its place needs


@dataclass(eq=False, slots=True)
class Word(WorkingWord):
    """A trace has the position of the word that binds it."""

    spelling: str
    """In lower case."""
    pos: str
    """The universal tag."""
    features: Mapping[str, str]
    label: str
    relation: str
    """The label without its subtype."""
    kind: str = MODIFIER
    category: Category | None = None
    """What its phrase is, where a construction has settled that."""
    gap: Word | None = None
    """Set if the phrase is not spoken here. It is the displaced word, or else the trace itself."""
    is_trace: bool = False
    binds: Word | None = None
    """The trace that an operator fills, or that a clause with no operator leaves to the noun it modifies."""
    stands_for: Word | None = None
    """The displaced word of a filler."""

    def relabel(self, label: str, role: str) -> None:
        self.label, self.relation, self.role = label, label.partition(":")[0], role

    def replace_head(self, label: str, role: str) -> None:
        """Take the head's place, and have it as a dependant with this label and role."""
        old = self.swap_with_head(role)
        self.relabel(old.label, self.role)
        old.relabel(label, role)

    def stand_in(self, role: str) -> Word:
        """A word with no dependants, for this one's other place."""
        return Word(self.position, self.token, role, self.spelling, self.pos, self.features, self.label, self.relation)

    def related(self, *relations: str) -> Word | None:
        """The first dependant with one of these relations."""
        for dependant in self.dependants:
            if dependant.relation in relations:
                return dependant
        return None

    def is_in(self, words: WordList) -> bool:
        return words.has_either(self.spelling, self.token.lemma)

    @property
    def lemma(self) -> str:
        return self.spelling if self.token.lemma == "_" else self.token.lemma.lower()

    @property
    def first_conjunct(self) -> Word:
        """The word whose relation says what this one does in the sentence."""
        word = self
        while word.role == CONJUNCT and word.head:
            word = word.head
        return word

    def enhanced_label(self, head: Word) -> str:
        """The label of the enhanced arc from `head`, or nothing."""
        return next((label for number, label in self.token.enhanced if number == head.position + 1), "")

    def words(self) -> list[str]:
        return [word.token.word for word in sorted(self.walk(), key=by_position) if not word.is_trace]
