"""What the readers share: they build a derivation from categories and words alone, and hand it on as AUTO."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from ccgconv.core import codes
from ccgconv.core.alignment import source_of_leaves
from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES, SentenceAttributes
from ccgconv.core.categories.category import CONJ, Category, Functor, with_conj
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.categories.unindexed import assumed_indices
from ccgconv.core.derivation import Derivation, Leaf, Step, as_token, leaves, noted_sentence
from ccgconv.core.errors import CategoryError, InputError
from ccgconv.core.limits import MAX_NESTING, MAX_SENTENCE_LENGTH, MAX_WORDS, allow_deep_trees
from ccgconv.core.notes import MadeBy
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.heads import head_digit
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.rules.parser_conjuncts import COORDINATORS, marked, modified
from ccgconv.core.rules.validation import same_slashes
from ccgconv.core.spans import rule_of
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.interchange.attributes import INDEXED, word_attributes
from ccgconv.formats.record import Record

NO_TAG = "XX"
MOST_LEVELS = MAX_WORDS + MAX_NESTING
TOO_DEEP = (codes.TOO_LARGE, f"the derivation is nested more than {MOST_LEVELS} deep")
NO_PARSE = (codes.NO_PARSE, "the parser gave no derivation for this sentence")
_NOTES = (MadeBy("UNKNOWN"),)


class Piece:
    """The text of one sentence, as it is gathered from a file. Past the limit it is only measured."""

    def __init__(self, line: int) -> None:
        self.line = line
        self._parts: list[str] = []
        self._length = 0

    def add(self, text: str) -> None:
        self._length += len(text)
        if self._length <= MAX_SENTENCE_LENGTH:
            self._parts.append(text)

    def text(self) -> str:
        """Raises `InputError` if it is past the limit."""
        if self._length > MAX_SENTENCE_LENGTH:
            raise InputError(codes.TOO_LARGE, f"the sentence has more than {MAX_SENTENCE_LENGTH:,} characters")
        return "".join(self._parts)


def malformed(message: str) -> InputError:
    return InputError(codes.BAD_DERIVATION, message)


def transcribed(
    id: str, line: int, build: Callable[[], Derivation | None], about: SentenceAttributes = NO_SENTENCE_ATTRIBUTES
) -> Record:
    """The record of what `build` gives, or of its fault. None stands for a failed parse."""
    allow_deep_trees()
    try:
        derivation = build()
        if derivation is None:
            return failed(id, line)
        text = format_sentence(noted_sentence(as_token(id), derivation, _NOTES))
    except InputError as error:
        return failed(id, line, (error.code, error.message))
    except RecursionError:
        return failed(id, line, TOO_DEEP)
    attributes = about._replace(words=source_of_leaves(leaves(derivation)).words)
    return Record(as_token(id), line, text.removesuffix("\n"), is_transcribed=True, attributes=attributes)


def failed(id: str, line: int, fault: tuple[str, str] = NO_PARSE) -> Record:
    """A command that passes a sentence on writes this one as a header with no parse."""
    return Record(as_token(id), line, f"ID={as_token(id)} PARSER=UNKNOWN NUMPARSE=0", fault, is_transcribed=True)


def leaf(category: Category, word: str, tag: str | None, lemma: object, fields: Mapping[str, object]) -> Leaf:
    """`fields` are all that the file names of the word."""
    if not word.strip():
        raise malformed(f"a word of category {category} is empty")
    word, tag = as_token(word), as_token(tag or NO_TAG)
    indexed = category
    if isinstance(category, Functor):
        indexed = _written_indices(category, fields.get(INDEXED)) or assumed_indices(category, word, tag)
    return Leaf(category, word, tag, tag, indexed.text, word_attributes(lemma, fields))


def _written_indices(category: Category, written: object) -> Category | None:
    """A field that is malformed, or that a change of the category has left behind, is passed over."""
    try:
        indexed = parse_indexed(written) if isinstance(written, str) else None
    except CategoryError:
        return None
    return indexed if indexed and same_slashes(category, indexed) else None


def step(category: Category, children: Sequence[Derivation], is_conjunction: bool = False) -> Step:
    """The step as CCGbank would have it. `is_conjunction` is whether the file names its rule so."""
    if len(children) not in (1, 2):
        raise InputError(codes.BAD_CHILD_COUNT, f"{category} has {len(children)} children; a step has 1 or 2")
    if len(children) == 1:
        return _unary(category, children[0])
    left, right = children
    if is_conjunction and left.category in COORDINATORS and not right.category.marks.conj:
        conjunct = modified(category)
        if conjunct and (left.category is not CONJ or right.category is not category):
            category = with_conj(conjunct)
    for pair in ((left, _under_stand_in(right)), (_under_stand_in(left), right), (left, right)):
        if rule := find_rule(category, pair[0].category, pair[1].category):
            return marked(Step(category, pair, head_digit(rule, *pair)))
    return marked(Step(category, (left, right), 0))


def _unary(category: Category, child: Derivation) -> Step:
    """A type change that needs its comma is written by some as two steps."""
    if isinstance(child, Step) and not find_rule(category, child.category):
        joined = Step(category, child.children, child.head)
        if rule_of(joined) is Rule.COMMA_TYPE_CHANGE:
            return joined
    return Step(category, (child,))


def _under_stand_in(node: Derivation) -> Derivation:
    """A unary step that no rule licenses may stand in for a binary rule that the format lacks."""
    if isinstance(node, Step) and len(node.children) == 1 and rule_of(node) is None:
        return node.children[0]
    return node
