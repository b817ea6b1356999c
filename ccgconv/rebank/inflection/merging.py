"""Merges each suffix token with its verb again, by the header's record or else by the derivation alone."""

from __future__ import annotations

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.categories.hats import hats
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, as_token, leaves
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.notes import InflectRecord, LostParts
from ccgconv.core.rules.combinators import combine
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.suffixes import SUFFIXES, is_suffix
from ccgconv.rebank.indices import reindexed
from ccgconv.rebank.inflection.lemmas import form_of
from ccgconv.rebank.inflection.verbs import merged, stem_and_suffix
from ccgconv.rebank.records import bad_record, take_record


def undo_inflect(sentence: Sentence) -> Sentence:
    """The sentence itself if it has nothing to undo. Raises `AnalysisError` for a suffix that fits no verb."""
    allow_deep_trees()
    record, notes = take_record(sentence, InflectRecord)
    if record is None and not any(map(is_suffix, leaves(sentence.derivation))):
        return sentence
    unused = dict(record.words if record else {})
    position = -1

    def rewritten(node: Derivation) -> Derivation:
        nonlocal position
        halves = stem_and_suffix(node)
        if isinstance(node, Step) and not halves:
            return Step(node.category, tuple([rewritten(child) for child in node.children]), node.head)
        position += 1
        entry = unused.pop(position, None)
        if isinstance(node, Leaf):
            if entry and entry.word:
                raise bad_record(InflectRecord, f"names word {position}, which is not split")
            return _restored(node, entry) if entry else node
        assert halves
        verb = merged(halves[0], node.category)
        return _restored(verb, entry) if entry and any(entry) else _respelt(verb, halves[1])

    derivation = rewritten(_with_suffixes_on_stems(sentence.derivation))
    if unused:
        raise bad_record(InflectRecord, f"names word {min(unused)}, which the sentence does not have")
    return sentence.rewritten(derivation, notes)


def _restored(leaf: Leaf, entry: LostParts) -> Leaf:
    word, tag, indexed = entry
    if any(character.isspace() and character.isascii() for character in word + tag):
        raise bad_record(InflectRecord, "has a space in a word or a tag")
    # Hats may have been put on or taken off since the record was made.
    if indexed and (hats(parse_indexed(indexed)) or hats(leaf.category)):
        indexed = reindexed(indexed, leaf.category, leaf.category)
    return Leaf(
        leaf.category, word or leaf.word, tag or leaf.tag, leaf.original_tag, indexed or leaf.indexed, leaf.attributes
    )


def _respelt(verb: Leaf, suffix: Leaf) -> Leaf:
    """The verb in the form that its suffix asks for. A parser may have written no tags."""
    tags = [tag for tag, word in SUFFIXES.items() if word == suffix.word]
    is_finite = verb.category.target.feature in ("dcl", "q", "inv")
    tag = "VB" + (suffix.tag if suffix.tag in tags else tags[0 if is_finite else -1])[-1]
    own, original = (tag if old == "VB" else old for old in (verb.tag, verb.original_tag))
    return Leaf(verb.category, as_token(form_of(verb.word, tag)), own, original, verb.indexed, verb.attributes)


def _with_suffixes_on_stems(node: Derivation) -> Derivation:
    """A parser can join the verb or its suffix to an adverb first: "[often mend] -ed", "mend [-ed often]"."""
    if isinstance(node, Leaf) or stem_and_suffix(node):
        if is_suffix(node):
            raise _misplaced(node)
        return node
    if len(node.children) == 2 and is_suffix(_first_leaf(node.children[1])):
        return _with_suffixes_on_stems(_joined(node.category, *node.children))
    return Step(node.category, tuple([_with_suffixes_on_stems(child) for child in node.children]), node.head)


def _first_leaf(node: Derivation) -> Leaf:
    while isinstance(node, Step):
        node = node.children[0]
    return node


def _joined(category: Category, left: Derivation, right: Derivation) -> Step:
    """The same words under `category`, with the suffix that starts `right` one step nearer to its stem."""
    if isinstance(right, Step) and len(right.children) == 2:
        suffix, rest = right.children
        for inner in _steps_over(left, suffix):
            if find_rule(category, inner.category, rest.category):
                return Step(category, (inner, rest))
    elif isinstance(right, Leaf) and isinstance(left, Step) and len(left.children) == 2:
        rest, verb = left.children
        for inner in _steps_over(verb, right):
            if find_rule(category, rest.category, inner.category):
                return Step(category, (rest, inner), left.head)
    raise _misplaced(_first_leaf(right))


def _steps_over(verb: Derivation, suffix: Derivation) -> list[Step]:
    return [Step(category, (verb, suffix)) for _, category in combine(verb.category, suffix.category)]


def _misplaced(suffix: Derivation) -> AnalysisError:
    message = (
        f"{_first_leaf(suffix).word} does not combine with the word before it, so the sentence is passed on unchanged"
    )
    return AnalysisError(codes.MISPLACED_SUFFIX, message, "inflect")
