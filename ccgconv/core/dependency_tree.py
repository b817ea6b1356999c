"""Dependency trees, as a treebank has them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ccgconv.core import codes
from ccgconv.core.attributes import MultiwordToken, SentenceAttributes, WordAttributes, words_from_columns
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.offsets import Extent
from ccgconv.core.printing import abridged

_UNKNOWN = ("_", "")


class WrittenFeatures(dict[str, str]):
    """Features as a reader gives them. `text` is the file's own list, which can have items with no name."""

    text: str | None


@dataclass(slots=True)
class Token:
    """A word. `head` counts from 1 as in CoNLL, and is 0 for the root."""

    word: str
    head: int
    label: str
    tag: str = "_"
    coarse_tag: str = "_"
    lemma: str = "_"
    features: Mapping[str, str] = field(default_factory=dict)
    chunk: str = ""
    """The chunk's name, which is its tag and a number, such as NP2."""
    line: int | None = None
    enhanced: Sequence[tuple[int, str]] = ()
    """The head and label of each arc in CoNLL-U's DEPS column, but for those from empty nodes."""
    offsets: Extent | None = None


@dataclass(frozen=True, slots=True)
class DependencyTree:
    """Tokens that make one tree. Raises `InputError` if they do not."""

    tokens: Sequence[Token]
    warnings: Sequence[tuple[str, str]] = field(default=(), compare=False, repr=False)
    """The code and the message of each thing that was mended in reading."""
    sent_id: str | None = field(default=None, compare=False, repr=False)
    text: str | None = field(default=None, compare=False, repr=False)
    multiwords: Sequence[MultiwordToken] = field(default=(), compare=False, repr=False)

    def __post_init__(self) -> None:
        tokens = self.tokens
        if not 0 < len(tokens) <= MAX_WORDS:
            code, size = (codes.TOO_LARGE, f"more than {MAX_WORDS}") if tokens else (codes.BAD_DEPENDENCIES, "no")
            raise InputError(code, f"the sentence has {size} words", tokens[0].line if tokens else None)
        for token in tokens:
            if not 0 <= token.head <= len(tokens):
                message = f"the head of {token.word} is {token.head}, but the sentence has {len(tokens)} words"
                raise InputError(codes.HEAD_OUT_OF_RANGE, message, token.line)
        roots = [token for token in tokens if token.head == 0]
        if len(roots) > 1:
            raise InputError(codes.SEVERAL_ROOTS, f"{roots[0].word} and {roots[1].word} are both roots", roots[1].line)
        if not _all_reach_the_root(tokens):
            self.depths()  # which names a word of the cycle

    def depths(self) -> list[int]:
        """How many arcs lie between each token and the root."""
        depths = {0: -1}
        for number in range(1, len(self.tokens) + 1):
            path: dict[int, None] = {}
            while number not in depths:
                token = self.tokens[number - 1]
                if number in path:
                    raise InputError(codes.CYCLE, f"{token.word} depends on itself through a cycle", token.line)
                path[number], number = None, token.head
            depths.update((below, depth) for depth, below in enumerate(reversed(path), depths[number] + 1))
        return [depths[number] for number in range(1, len(self.tokens) + 1)]


def _all_reach_the_root(tokens: Sequence[Token]) -> bool:
    """Each round doubles how far up every word has looked, and the root stays where it is."""
    above = [0, *[token.head for token in tokens]]
    for _ in range(len(tokens).bit_length()):
        above = [above[number] for number in above]
    return not any(above)


def attributes_of_dependency_tree(tree: DependencyTree) -> SentenceAttributes:
    return SentenceAttributes(tree.sent_id, tree.text, words_of_tokens(tree.tokens), multiwords=tuple(tree.multiwords))


def words_of_tokens(tokens: Sequence[Token]) -> tuple[WordAttributes, ...]:
    return words_from_columns(
        [token.word for token in tokens],
        [None if token.tag in _UNKNOWN else token.tag for token in tokens],
        [None if token.lemma in _UNKNOWN and token.word != token.lemma else token.lemma for token in tokens],
        [None if token.coarse_tag in _UNKNOWN else token.coarse_tag for token in tokens],
        [_as_text(token.features) for token in tokens],
        [token.offsets for token in tokens],
    )


def _as_text(features: Mapping[str, str]) -> str | None:
    if isinstance(features, WrittenFeatures):
        return features.text
    return "|".join(f"{name}={value}" for name, value in features.items()) or None


def join_roots(tokens: Sequence[Token]) -> list[tuple[str, str]]:
    """CoNLL-X allows several roots. The others attach to the first that is labelled as one and is no mark.

    Returns the warnings.
    """
    roots = [number for number, token in enumerate(tokens, 1) if token.head == 0]
    if len(roots) < 2:
        return []
    main = min(roots, key=lambda number: (_is_mark(tokens[number - 1]), not _is_labelled_root(tokens[number - 1])))
    others = [tokens[number - 1] for number in roots if number != main]
    for token in others:
        token.head = main
        if _is_labelled_root(token):
            token.label = "punct" if _is_mark(token) else "dep"
    message = f"{abridged([token.word for token in others])}: a further root is attached to {tokens[main - 1].word}"
    return [(codes.SEVERAL_ROOTS, message)]


def _is_labelled_root(token: Token) -> bool:
    return token.label.lower() in ("root", "main")


def _is_mark(token: Token) -> bool:
    return not any(map(str.isalnum, token.word))
