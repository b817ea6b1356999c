"""A word of the working tree, and what the steps have found out about it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

from ccgconv.converters.arcs.working_tree import CONJUNCT, WorkingWord, by_position
from ccgconv.converters.universal.languages import Language
from ccgconv.converters.valency import word_is
from ccgconv.core.categories.category import Category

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
    language: Language
    tagged_form: str | None = None
    """What its VerbForm says, by the table."""
    form: str = ""
    """The feature of a verb's category."""
    lacks_copula: bool = False
    """Whether it is a participle that a unary rule makes finite."""
    kind: str = MODIFIER
    category: Category | None = None
    """What its phrase is, where a construction has settled that."""
    gap: Word | None = None
    """Set if the phrase is not spoken here. It is the displaced word, or else the trace itself."""
    is_trace: bool = False
    passes_head_on: bool = False
    """Whether it is a function word whose argument heads its phrase."""
    is_shared: bool = False
    """Whether the treebank gives it to a later conjunct than its head."""
    binds: Word | None = None
    """The trace that an operator fills, or that a clause with no operator leaves to the noun it modifies."""
    controller: Word | None = None
    """The object that stands for the subject of an open complement."""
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
        own = self.spelling, self.pos, self.features, self.label, self.relation, self.language
        return Word(self.position, self.token, role, *own)

    def related(self, *relations: str) -> Word | None:
        """The first dependant with one of these relations."""
        for dependant in self.dependants:
            if dependant.relation in relations:
                return dependant
        return None

    def verb_feature(self, name: str) -> str | None:
        """Of its auxiliaries, or else its own."""
        verbs: list[Word] = [word for word in self.dependants if word.relation in ("aux", "cop")]
        if self.pos in ("VERB", "AUX"):
            verbs.append(self)
        return next((verb.features[name] for verb in verbs if name in verb.features), None)

    def is_in(self, heading: str) -> bool:
        """Whether the file of its language lists it there. Of a lemma that lists morphemes, the first counts."""
        return self.language.words[heading].has_either(self.spelling, self.token.lemma.partition("+")[0])

    def is_english(self, kind: str) -> bool:
        """Whether `valency.txt` lists it so."""
        return self.language.is_english and (word_is(self.spelling, kind) or word_is(self.lemma, kind))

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
