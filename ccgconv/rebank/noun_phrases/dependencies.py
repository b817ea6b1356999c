"""Carries a change of derivation over to the dependencies that a bank has for it."""

from __future__ import annotations

from collections import defaultdict

from ccgconv.core.dependencies.extraction import Dependency, SentenceDependencies, dependencies
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.links import Links


def updated(given: SentenceDependencies, old: Sentence, new: Sentence, kind: Links = "ccgbank") -> SentenceDependencies:
    """The given dependencies, less those that the change takes away, and with those that it makes.

    A bank's own dependencies can differ from those that its derivations give. Such lines stay, unless their functor
    has a new category; and if their argument is no longer the head of its phrase, they follow the head.
    """
    before, after = _by_key(dependencies(old, kind)), _by_key(dependencies(new, kind))
    old_words, words = leaves(old.derivation), leaves(new.derivation)
    changed = {position for position, leaf in enumerate(words) if leaf.category is not old_words[position].category}
    lost = {key for key in before if before[key] != after.get(key)}
    gained = {key for key in after if after[key] != before.get(key)}

    new_heads: dict[int, set[int]] = defaultdict(set)
    for argument, functor, slot in lost:
        if (
            (argument, functor, slot) not in after
            and functor not in changed
            and not words[functor].category.is_modifier
        ):
            new_heads[argument].update(key[0] for key in after if key[1:] == (functor, slot))
    links = {key: after[key] for key in gained}
    for key, link in _by_key(given).items():
        if key in lost or link.functor in changed:
            continue
        for head in (key not in before and new_heads.get(link.argument)) or [link.argument]:
            moved = link if head == link.argument else link._replace(argument=head, argument_word=words[head].word)
            links[head, link.functor, link.slot] = moved
    return SentenceDependencies(given.id, given.length, [links[key] for key in sorted(links)])


def _by_key(sentence: SentenceDependencies) -> dict[tuple[int, int, int], Dependency]:
    return {(link.argument, link.functor, link.slot): link for link in sentence.dependencies}
