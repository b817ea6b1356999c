"""The working tree: a word with its dependants, and what the steps have found out about it."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Final

from ccgconv.core.categories.category import Category
from ccgconv.core.dependency_tree import Token

# Roles: what a word's phrase does for its head.
SUBJECT: Final = "subject"
COMPLEMENT: Final = "complement"
ADJUNCT: Final = "adjunct"
DETERMINER: Final = "determiner"
AUXILIARY: Final = "auxiliary"  # or a copula: it takes the predicate, and then the subject
SUFFIX: Final = "suffix"  # an auxiliary or a particle that follows the verb, and is S\S
INFINITIVE_MARKER: Final = "infinitive marker"
MARKER: Final = "marker"  # an adposition or a subordinator that takes the phrase
OPERATOR: Final = "operator"  # a relative or question phrase that takes the clause
CONJUNCT: Final = "conjunct"
CONJUNCTION: Final = "conjunction"
REMNANT: Final = "remnant"  # of a conjunct that lacks its verb
PUNCTUATION: Final = "punctuation"
FILLER: Final = "filler"  # stands in for a displaced phrase, at the place where that is spoken

# Kinds: what a word's phrase is built as.
VERB: Final = "verb"
ADJECTIVE: Final = "adjective"  # as a predicate
NOUN: Final = "noun"
MODIFIER: Final = "modifier"  # it takes whatever category its place needs

by_position = attrgetter("position")


@dataclass(eq=False, slots=True)
class Word:
    position: int
    """From 0. A trace has that of the word that binds it."""
    token: Token
    spelling: str
    """In lower case."""
    pos: str
    """The universal tag."""
    features: Mapping[str, str]
    label: str
    relation: str
    """The label without its subtype."""
    role: str
    kind: str = MODIFIER
    head: Word | None = None
    dependants: list[Word] = field(default_factory=list)
    """In word order."""
    category: Category | None = None
    """What its phrase is, where a construction has settled that."""
    gap: Word | None = None
    """Set if the phrase is not spoken here. It is the displaced word, or else the trace itself."""
    is_trace: bool = False
    binds: Word | None = None
    """The trace that an operator fills, or that a clause with no operator leaves to the noun it modifies."""
    stands_for: Word | None = None
    """The displaced word of a filler."""

    def attach(self, head: Word | None) -> None:
        if self.head:
            self.head.dependants.remove(self)
        self.head = head
        if head:
            insort(head.dependants, self, key=by_position)

    def relabel(self, label: str, role: str) -> None:
        self.label, self.relation, self.role = label, label.partition(":")[0], role

    def replace_head(self, label: str, role: str) -> None:
        """Take the head's place, and have it as a dependant with this label and role."""
        old = self.head
        assert old
        self.attach(old.head)
        self.relabel(old.label, old.role)
        old.attach(self)
        old.relabel(label, role)

    def stand_in(self, role: str) -> Word:
        """A word with no dependants, for this one's other place."""
        return Word(self.position, self.token, self.spelling, self.pos, self.features, self.label, self.relation, role)

    def having(self, role: str) -> Word | None:
        """The first dependant with this role."""
        for dependant in self.dependants:
            if dependant.role == role:
                return dependant
        return None

    def related(self, *relations: str) -> Word | None:
        """The first dependant with one of these relations."""
        for dependant in self.dependants:
            if dependant.relation in relations:
                return dependant
        return None

    def all_having(self, role: str) -> list[Word]:
        return [dependant for dependant in self.dependants if dependant.role == role]

    def is_in(self, words: frozenset[str]) -> bool:
        return self.spelling in words or self.token.lemma in words

    def precedes(self, other: Word) -> bool:
        return self.position < other.position

    def is_between(self, one: Word, other: Word) -> bool:
        return (self.position - one.position) * (other.position - self.position) > 0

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

    def walk(self) -> Iterator[Word]:
        """The word and all below it, heads first."""
        stack = [self]
        while stack:
            word = stack.pop()
            yield word
            stack += word.dependants

    def words(self) -> list[str]:
        return [word.token.word for word in sorted(self.walk(), key=by_position) if not word.is_trace]
