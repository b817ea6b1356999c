"""The stages as Python functions. `import ccgconv` offers them."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import Literal, TypeVar, get_args

from ccgconv.api.arguments import check_choice
from ccgconv.api.banks import BankReader
from ccgconv.api.callbacks import OnError, OnWarning, pass_on
from ccgconv.converters.dep2ccg.scheme import Scheme, best_scheme
from ccgconv.converters.dep2ccg.steps import derive
from ccgconv.converters.explanations import Explanation
from ccgconv.converters.penn import translate
from ccgconv.converters.penn.options import Options
from ccgconv.converters.universal.explain import explain_dependencies
from ccgconv.converters.universal.habits import Habits, habits_of
from ccgconv.converters.universal.marking.reading import is_known_label
from ccgconv.converters.universal.steps import translate_dependencies
from ccgconv.converters.universal.work import Features
from ccgconv.core.alignment import converted_sentence
from ccgconv.core.dependencies.extraction import SentenceDependencies
from ccgconv.core.dependency_tree import DependencyTree, attributes_of_dependency_tree
from ccgconv.core.derivation import Sentence, as_token
from ccgconv.core.errors import InputError
from ccgconv.core.rewrite_names import chosen_rewrites
from ccgconv.core.tree import Tree, attributes_of_tree
from ccgconv.corpus.attribute_files import with_stored_attributes
from ccgconv.corpus.folder.change import finish_changes_around
from ccgconv.corpus.sources import Source
from ccgconv.formats import auto, parg, ptb, table
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines
from ccgconv.formats.treebanks.styles import restyled, restyled_text
from ccgconv.models.outside.libraries import OutsideSentence, library_of_sentence
from ccgconv.rebank import hats as hatting
from ccgconv.rebank.conventions import steps as rebanking
from ccgconv.rebank.inflection import splitting as inflection
from ccgconv.rebank.inflection.lemmas import LemmatizerName
from ccgconv.rebank.inflection.splitting import TagPolicy
from ccgconv.rebank.noun_phrases import steps as rebracketing
from ccgconv.tasks.explain import explain_tree
from ccgconv.tasks.shared.dependency_input import refuse_unknown_labels

_Item = TypeVar("_Item")
_Path = str | os.PathLike[str]


def convert(
    tree: Tree | str, id: str = "tree.1", options: Options | None = None, on_warning: OnWarning = None
) -> Sentence:
    """The CCG derivation of a tree, which may be given as bracketed text.

    It sees one tree. `convert_corpus` judges a whole file, and so gives what the command gives.
    `on_warning` gets the code and message of each thing that was guessed or left out.
    Raises `InputError` for malformed text, and `AnalysisError` for a tree that has no derivation.
    """
    tree = _as_tree(tree)
    translation = translate.translate(tree, options or Options())
    pass_on(translation.warnings, on_warning)
    return converted_sentence(as_token(id), translation.derivation, attributes_of_tree(tree))


def convert_universal(
    tree: DependencyTree | str | OutsideSentence,
    id: str = "tree.1",
    habits: Habits | None = None,
    drop_doubtful: bool = False,
    on_warning: OnWarning = None,
    features: Features | None = None,
) -> Sentence:
    """CCGbank's analysis of a tree of Universal Dependencies: CoNLL-U text, or a sentence of spaCy or Stanza too.

    `habits` has its treebank's language and word order, as `habits_of` finds them; with none, the tree must show them.
    `convert_corpus` finds the habits of each treebank, and so gives what the command gives.
    Raises `InputError` for malformed text, and `AnalysisError` for a tree that has no derivation.
    """
    tree, habits = _with_habits(tree, habits)
    check_choice("features", features, get_args(Features))
    translation = translate_dependencies(tree, habits, drop_doubtful, features)
    pass_on(translation.warnings, on_warning)
    return converted_sentence(as_token(id), translation.derivation, attributes_of_dependency_tree(tree))


def explain(tree: Tree | str, id: str = "tree.1", options: Options | None = None) -> Explanation:
    """Why `convert` gives the tree its analysis, or none. Raises `InputError` for malformed text."""
    return explain_tree(as_token(id), _as_tree(tree), options or Options())


def explain_universal(
    tree: DependencyTree | str | OutsideSentence, id: str = "tree.1", habits: Habits | None = None
) -> Explanation:
    """Why `convert_universal` gives the tree its analysis, or none. Raises `InputError` for malformed text."""
    return explain_dependencies(as_token(id), *_with_habits(tree, habits))


def _with_habits(given: DependencyTree | str | OutsideSentence, habits: Habits | None) -> tuple[DependencyTree, Habits]:
    if isinstance(given, DependencyTree | str):
        tree, language = parse_dependency_tree(given) if isinstance(given, str) else given, None
    elif library := library_of_sentence(given):
        tree, language = library.tree_of(given), library.language_of(given)
        refuse_unknown_labels([tree], is_known_label, "give a sentence with the labels of UD or of spaCy's English")
    else:
        raise TypeError(f"give a DependencyTree, CoNLL-U text, or a sentence of spaCy or Stanza, not {type(given)}")
    return tree, habits or habits_of([tree], language)


def tree_after(step: str, tree: Tree | str, options: Options | None = None) -> Tree:
    """The tree as it stands after a step of the translation, as `convert --stop-after` shows it."""
    return translate.tree_after(step, _as_tree(tree), options or Options())


def _as_tree(tree: Tree | str) -> Tree:
    return ptb.parse_tree(restyled_text(tree)) if isinstance(tree, str) else restyled(tree)


def convert_dependencies(
    tree: DependencyTree | str,
    id: str = "tree.1",
    scheme: Scheme | None = None,
    lexicon_type: Literal[1, 2] = 2,
    on_warning: OnWarning = None,
) -> Sentence:
    """The CCG derivation of a dependency tree, which may be given as CoNLL or SSF text.

    With no scheme, the tree's labels choose one. `on_warning` gets the code and message of each lifted arc and
    unknown label. Raises `InputError` for malformed text, and `AnalysisError` for a tree that has no derivation.
    """
    tree = parse_dependency_tree(tree) if isinstance(tree, str) else tree
    conversion = derive(tree, scheme or best_scheme(token.label for token in tree.tokens), lexicon_type)
    pass_on([*tree.warnings, *conversion.warnings], on_warning)
    return converted_sentence(as_token(id), conversion.derivation, attributes_of_dependency_tree(tree))


def rebracket(sentence: Sentence, tree: Tree | str, on_review: Callable[[str, str], None] | None = None) -> Sentence:
    """The sentence with the tree's NML and JJP brackets as constituents.

    `on_review` gets the cause and the words of each bracket that is left as it was. Raises `AnalysisError` if the
    tree has other words.
    """
    found = rebracketing.rebracket(sentence.derivation, _as_tree(tree))
    for cause, words in found.flagged:
        if on_review:
            on_review(cause, words)
    return sentence.rewritten(found.derivation)


def rebank(
    sentence: Sentence,
    tree: Tree | str | None = None,
    only: Collection[str] = (),
    skip: Collection[str] = (),
    also: Collection[str] = (),
) -> Sentence:
    """The sentence with the analyses of CCGrebank. Its tree adds function tags and quotation marks.

    `only`, `skip` and `also` have names of rewrites. Raises `AnalysisError` if the sentence has hats or split verbs, or
    if the tree has other words.
    """
    names = chosen_rewrites(only, skip, also)
    return rebanking.rebank(sentence, names, None if tree is None else _as_tree(tree)).sentence


def inflect(sentence: Sentence, pos: TagPolicy = "correct", lemmatizer: LemmatizerName = "lemminflect") -> Sentence:
    """The sentence with each inflected verb as a lemma and a suffix. Raises `AnalysisError` if it is split already."""
    return inflection.inflect(sentence, pos, lemmatizer).sentence


def hat(sentence: Sentence) -> Sentence:
    """The sentence with hat categories for its type changes. Raises `AnalysisError` if it has hats already."""
    return hatting.hat(sentence).sentence


def read_trees(path: _Path, encoding: str | None = None, on_error: OnError = None) -> Iterator[tuple[str, Tree]]:
    """Each tree of a file with its ID. A malformed one raises `InputError`, or is passed to `on_error`."""
    return _read(
        path,
        encoding,
        on_error,
        table.split_trees,
        lambda record: (record.id, ptb.parse_tree(record.text, record.line)),
    )


def read_dependency_trees(
    path: _Path, encoding: str | None = None, on_error: OnError = None
) -> Iterator[tuple[str, DependencyTree]]:
    """Each tree of a CoNLL or SSF file with its ID. A malformed one raises `InputError`, or is passed to `on_error`."""

    def parse(record: Record) -> tuple[str, DependencyTree]:
        return record.id, parse_dependency_tree(record.text, record.line)

    return _read(path, encoding, on_error, table.split_dependency_trees, parse)


def read_auto(
    path: _Path, encoding: str | None = None, on_error: OnError = None, on_warning: OnWarning = None
) -> Iterator[Sentence]:
    """Each sentence of a bank file, with its attributes if the file is in a folder that has them.

    A malformed sentence or line of attributes raises `InputError`, or is passed to `on_error`. `on_warning` is told of
    attributes that are missing, or are for other words.
    """

    def split(lines: Iterable[str], stem: str) -> Iterable[Record]:
        records, show = table.split_derivations(lines, stem), BankReader(on_warning, on_error).show
        return with_stored_attributes(records, Path(path), show)

    def parse(record: Record) -> Sentence:
        sentence, warnings = auto.parse_with_attributes(record)
        pass_on([(code, f"{record.id}: {message}") for code, message in warnings], on_warning)
        return sentence

    return _read(path, encoding, on_error, split, parse)


def read_parg(path: _Path, encoding: str | None = None, on_error: OnError = None) -> Iterator[SentenceDependencies]:
    """Each sentence of a PARG file. A malformed one raises `InputError`, or is passed to `on_error`."""
    return _read(path, encoding, on_error, parg.split_dependencies, parg.parse_dependencies)


def _read(
    path: _Path,
    encoding: str | None,
    on_error: OnError,
    split: Callable[[Iterable[str], str], Iterable[Record]],
    parse: Callable[[Record], _Item],
) -> Iterator[_Item]:
    source = Source(Path(path), PurePosixPath())
    try:
        finish_changes_around(Path(path))
        with source.open() as stream:
            for record in split(read_lines(stream, encoding), source.stem):
                try:
                    if record.fault:
                        raise InputError(*record.fault, record.line)
                    yield parse(record)
                except InputError as error:
                    error.file = source.name
                    if on_error is None:
                        raise
                    on_error(error)
    except InputError as error:
        error.file = error.file or source.name
        raise
