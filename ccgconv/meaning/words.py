"""A word, with what its term depends on."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NoReturn

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import MAX_CONDITIONS
from ccgconv.meaning.boxes import Box, Fact, Positions, Referent

_OPEN_CLASSES = frozenset({"NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM"})
_KINDS_OF_CONTENT_WORDS = frozenset({"negated", "modal", "wide-modal", "naming", "asserting", "part", "few", "most"})


def refuse_as_too_large() -> NoReturn:
    message = f"the formula would have more than {MAX_CONDITIONS:,} conditions, as each conjunct repeats what it shares"
    raise AnalysisError(codes.FORMULA_LIMIT, message, "meaning")


@dataclass(slots=True)
class Budget:
    """How many more referents a sentence may make. It ends an explosion long before the formula is whole."""

    left: int = MAX_CONDITIONS


@dataclass(slots=True)
class Word:
    category: Category
    """With its indices."""
    budget: Budget
    positions: Positions = ()
    form: str = ""
    """In lower case."""
    lemma: str = ""
    """Empty for the silent word that a type change stands for."""
    upos: str = "PUNCT"
    features: frozenset[str] = field(default_factory=frozenset)
    kinds: frozenset[str] = field(default_factory=frozenset)
    """What the table of function words says that it is."""
    is_listed: bool = False
    """Whether the table has the word itself, and not just one of its features."""
    modality: str = ""
    """What a modal ending is called in a formula."""
    is_set_off: bool = False
    """Whether punctuation comes before it."""

    @property
    def is_content_word(self) -> bool:
        return self.upos in _OPEN_CLASSES and self.kinds <= _KINDS_OF_CONTENT_WORDS

    @property
    def is_silent(self) -> bool:
        return self.upos == "PUNCT" or "empty" in self.kinds

    @property
    def is_wh_word(self) -> bool:
        return "wh" in self.kinds

    @property
    def case(self) -> str:
        return next((feature[5:].lower() for feature in self.features if feature.startswith("Case=")), "")

    def referent(self, sort: str) -> Referent:
        self.budget.left -= 1
        if self.budget.left < 0:
            refuse_as_too_large()
        return Referent(sort, self.lemma, self.positions)

    def introducing(self, referent: Referent) -> Box:
        """A new referent, with the word as its predicate."""
        return Box((referent,), (Fact(self.lemma, (referent,), self.positions),) if self.lemma else ())
