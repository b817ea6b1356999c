"""Trained models, to call on words. Their modules are imported on use, since they need the `models` extra."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeVar, overload

from ccgconv.api.callbacks import OnWarning, pass_on
from ccgconv.api.words import Words, as_words, attributes_of, format_of_text, words_for_model
from ccgconv.core import codes
from ccgconv.core.alignment import attach
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Sentence, as_token
from ccgconv.core.errors import InputError
from ccgconv.core.words import UNKNOWN, Word, are_untagged
from ccgconv.formats.conll import parse_conll, with_arcs
from ccgconv.formats.sniff import DEPENDENCY_TREES

if TYPE_CHECKING:
    from ccgconv.models.depparsing import parser as depparsing
    from ccgconv.models.parsing import chart_parser
    from ccgconv.models.tagging import tagger as tagging

_MOST_ITEMS = 10**8
_MOST_PARSES = 100


@dataclass(frozen=True, eq=False)
class Tagger:
    """Gives words their categories, their parts of speech or their entity tags, as `ccgconv tag` does."""

    path: str
    _model: tagging.WordTagger = field(repr=False)

    @property
    def target(self) -> str:
        """The field of a `Word` that it fills: `category`, `tag` or `entity`."""
        return self._model.target

    def __call__(self, words: Words, *, dictionary: int = 0, on_warning: OnWarning = None) -> list[Word]:
        """The words, each with its best label in the `target` field."""
        given, _ = words_for_model(words, self._model.tokeniser)
        if self.target == "category" and are_untagged(given) and (pos_tagger := self._model.giving("tag")):
            given = pos_tagger.tagged(given)
        choices = self.choices(given, beta=1, dictionary=dictionary, on_warning=on_warning)
        return [_with_label(word, self.target, best) for word, [(best, _)] in zip(given, choices, strict=True)]

    def choices(
        self, words: Words, beta: float, *, dictionary: int = 0, on_warning: OnWarning = None
    ) -> list[list[tuple[str, float]]]:
        """For each word, the labels at least `beta` times as likely as its best, with their probabilities."""
        from ccgconv.models.tagging.stage import tag_words

        _check_range("beta", beta, 0, 1)
        given, _ = words_for_model(words, self._model.tokeniser)
        if self._model.uses_tags:
            _check_tagged(given)
        found = tag_words(self._model, given, beta=beta, dictionary_count=dictionary)
        pass_on(found.warnings, on_warning)
        return found.choices


@dataclass(frozen=True, eq=False)
class CcgParser:
    """Gives words their derivation, as `ccgconv parse` does. Only a neural model can do without their tags."""

    path: str
    _model: chart_parser.ChartParser = field(repr=False)

    def __call__(
        self,
        words: Words,
        id: str = "words.1",
        *,
        supertagger: Tagger | None = None,
        beta: float | None = None,
        beam: float | None = None,
        max_words: int | None = None,
        max_items: int | None = None,
        on_warning: OnWarning = None,
    ) -> Sentence:
        """The settings are the command's, and None is the default. Raises `AnalysisError` if there is no parse."""
        from ccgconv.models.parsing.stage import search_with

        _check_range("beta", beta, 0, 1)
        _check_range("beam", beam, 0, 1)
        _check_range("max_items", max_items, 1, _MOST_ITEMS)
        return self._parses(words, id, search_with(beta, beam, max_words, max_items), supertagger, on_warning)[0]

    def n_best(self, words: Words, n: int, id: str = "words.1", *, supertagger: Tagger | None = None) -> list[Sentence]:
        """Up to `n` parses, the best first, each with its score in its header."""
        from ccgconv.models.parsing.chart_parser import Search

        _check_range("n", n, 1, _MOST_PARSES)
        return self._parses(words, id, Search(n_best=n), supertagger, None)

    def _parses(
        self, words: Words, id: str, search: chart_parser.Search, supertagger: Tagger | None, on_warning: OnWarning
    ) -> list[Sentence]:
        from ccgconv.models.parsing.stage import check_supertagger, parse_words, with_needed_tags
        from ccgconv.tasks.shared.verb_splitter import VERB_SPLITTER

        if supertagger:
            if supertagger.target != "category":
                raise InputError(codes.BAD_MODEL, "the supertagger gives no categories", file=supertagger.path)
            check_supertagger(self._model, supertagger._model, supertagger.path)
        parser, tagger = self._model, supertagger._model if supertagger else None
        given, offsets = words_for_model(words, parser.tokeniser)
        if parser.needs_tags and not (tagger and tagger.giving("tag")):
            _check_tagged(given)
        given = with_needed_tags(given, parser, None, tagger)
        entities = _entity_tags(given) if parser.uses_entities else None
        sentences, warnings = parse_words(parser, as_token(id), given, search, VERB_SPLITTER, tagger, entities, offsets)
        pass_on(warnings, on_warning)
        if (source := attributes_of(words, given, offsets)).words:
            for sentence in sentences:
                attach(sentence, source)
        return sentences


@dataclass(frozen=True, eq=False)
class DependencyParser:
    """Gives tagged words their heads and labels, as `ccgconv depparse` does."""

    path: str
    _model: depparsing.DependencyParser = field(repr=False)

    def __call__(self, words: Words, *, supertagger: Tagger | None = None) -> DependencyTree:
        from ccgconv.models.depparsing.stage import check_supertagger, find_arcs

        tagger = None
        if supertagger:
            tagger = supertagger._model
            check_supertagger(self._model, tagger, supertagger.path)
        given = as_words(words)
        _check_tagged(given)
        # The caller's own CoNLL has more than a Word holds, such as the chunks in its last column.
        text = words if isinstance(words, str) and format_of_text(words) == DEPENDENCY_TREES else _as_conll(given)
        return parse_conll(with_arcs(text, find_arcs(self._model, given, tagger)))


_Model = TypeVar("_Model", Tagger, CcgParser, DependencyParser)


@overload
def load_model(path: str | os.PathLike[str]) -> Tagger | CcgParser | DependencyParser: ...
@overload
def load_model(path: str | os.PathLike[str], kind: type[_Model]) -> _Model: ...
def load_model(path: str | os.PathLike[str], kind: type | None = None) -> Tagger | CcgParser | DependencyParser:
    """The model that `ccgconv train` wrote. Raises `InputError` for a bad file, or one that is not of this `kind`."""
    model = _load(os.fspath(path))
    if kind and not isinstance(model, kind):
        message = f"the model is a {type(model).__name__}, not a {kind.__name__}"
        raise InputError(codes.BAD_MODEL, message, file=model.path)
    return model


@contextmanager
def needing_extra(extra: str) -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(f"models need {error.name}: install ccgconv[{extra}]", name=error.name) from None


def _load(path: str) -> Tagger | CcgParser | DependencyParser:
    with needing_extra("models"):
        from ccgconv.models.loading import load_any_model
        from ccgconv.models.parsing import chart_parser
        from ccgconv.models.tagging import tagger as tagging

    model = load_any_model(path)
    if isinstance(model, tagging.WordTagger):
        return Tagger(path, model)
    if isinstance(model, chart_parser.ChartParser):
        return CcgParser(path, model)
    return DependencyParser(path, model)


def _check_range(name: str, value: float | None, least: float, most: float) -> None:
    if value is not None and not least <= value <= most:
        raise ValueError(f"{name} is {value}, and must be from {least} to {most}")


def _check_tagged(words: Sequence[Word]) -> None:
    """The stages check this too, but their advice is for the command line."""
    if are_untagged(words):
        message = "the words have no part-of-speech tags: give pairs of word and tag, or call a tagger on them first"
        raise InputError(codes.UNTAGGED_WORD, message)


def _entity_tags(words: Sequence[Word]) -> list[str]:
    if all(word.entity == UNKNOWN for word in words):
        message = "the model was trained with entities: give each Word its entity, or call an entity tagger first"
        raise InputError(codes.UNTAGGED_WORD, message)
    return ["O" if word.entity == UNKNOWN else word.entity for word in words]


def _with_label(word: Word, target: str, label: str) -> Word:
    if target == "tag":
        return word._replace(tag=label)
    if target == "entity":
        return word._replace(entity=label)
    return word._replace(category=label)


def _as_conll(words: Sequence[Word]) -> str:
    return "".join(
        f"{number}\t{word.text}\t{word.lemma}\t{word.coarse_tag}\t{word.tag}\t{word.features}\t_\t_\t_\t_\n"
        for number, word in enumerate(words, 1)
    )
