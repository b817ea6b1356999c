"""Counts what the rewrites do, and lays the counts out as the inflection paper's Tables 1, 3 and 4.

An event is a lexical category of the input, or a tuple that starts with the event's kind.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from ccgconv.core.categories.category import NIL, Atom, Category, with_target
from ccgconv.core.categories.hats import hats
from ccgconv.core.derivation import Leaf, Sentence, leaves
from ccgconv.core.suffixes import STEM
from ccgconv.rebank.hats import Hatting
from ccgconv.rebank.inflection.dictionary import seems_foreign
from ccgconv.rebank.inflection.splitting import Inflection
from ccgconv.rebank.inflection.verbs import SUFFIX_TAGS, TAGS_BY_FEATURE, is_verbal, stem_category, suffix_category

_Counts = Counter[Any]
_Table = list[dict[str, Any]]

_CUTOFFS = (10, 1)
_EXAMPLES = 3


def inflection_events(found: Inflection) -> list[Any]:
    events: list[Any] = list(found.categories)
    for old, new in found.words:
        word = new if isinstance(new, Leaf) else new.children[0]
        assert isinstance(word, Leaf)
        if word.tag != old.tag:
            events.append(("repair", old.tag, word.tag, old.word.lower()))
        if not isinstance(new, Leaf):
            events.append(("split", old.category, word.category, new.children[1].category, old.word.lower()))
        elif word.tag in SUFFIX_TAGS:
            events.append(("whole",))
    if seems_foreign(found.spellings):
        events.append(("foreign",))
    return events


def hat_events(old: Sentence, found: Hatting) -> list[Any]:
    before, after = ([leaf.category for leaf in leaves(sentence.derivation)] for sentence in (old, found.sentence))
    hatted = [("hatted", *pair) for pair in zip(before, after, strict=True) if pair[0] is not pair[1]]
    return [*before, *hatted, *[("replaced",)] * found.replaced, *(("kept", cause) for cause, _ in found.kept)]


def _of_kind(counts: _Counts, kind: str) -> Iterator[tuple[tuple[Any, ...], int]]:
    return ((event[1:], count) for event, count in counts.items() if isinstance(event, tuple) and event[0] == kind)


def _before(counts: _Counts) -> Counter[Category]:
    return Counter({event: count for event, count in counts.items() if isinstance(event, Category)})


def _at_least(cutoff: int, categories: Counter[Category]) -> set[Category]:
    return {category for category, count in categories.items() if count >= cutoff}


def _with_examples(words: dict[Any, Counter[str]]) -> Iterator[tuple[Any, int, list[str]]]:
    for key, seen in sorted(words.items(), key=lambda item: (-item[1].total(), str(item[0]))):
        yield key, seen.total(), sorted(seen, key=lambda word: (-seen[word], word))[:_EXAMPLES]


def inflection_figures(counts: _Counts) -> dict[str, float]:
    splits = list(_of_kind(counts, "split"))
    return {
        "verbs_split": sum(count for (_, _, suffix, _), count in splits if suffix is not NIL),
        "null_suffixes": sum(count for (_, _, suffix, _), count in splits if suffix is NIL),
        "left_whole": counts["whole",],
        "tags_repaired": sum(count for _, count in _of_kind(counts, "repair")),
        **({"seem_not_english": counts["foreign",]} if counts["foreign",] else {}),
    }


def inflection_tables(counts: _Counts) -> dict[str, _Table]:
    before, after = _before(counts), _before(counts)
    suffixes: dict[Category, Counter[str]] = defaultdict(Counter)
    repairs: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for (verb, stem, suffix, word), count in _of_kind(counts, "split"):
        after[verb] -= count
        after[stem] += count
        after[suffix] += count
        suffixes[suffix][word] += count
    for (old, new, word), count in _of_kind(counts, "repair"):
        repairs[old, new][word] += count
    used = Counter({suffix: words.total() for suffix, words in suffixes.items()})
    sets = []
    for cutoff in _CUTOFFS:
        old_figures = _describe(_at_least(cutoff, before), set())
        new_figures = _describe(_at_least(cutoff, after), _at_least(cutoff, used))
        sets += _compared(cutoff, old_figures, new_figures)
    return {
        "suffix_categories": [
            {"count": count, "category": suffix.text, "examples": words}
            for suffix, count, words in _with_examples(suffixes)
        ],
        "tag_repairs": [
            {"count": count, "from": old, "to": new, "examples": words}
            for (old, new), count, words in _with_examples(repairs)
        ],
        "category_set": sets,
    }


def _describe(lexicon: set[Category], suffixes: set[Category]) -> dict[str, int]:
    """A verb category is generated if the lexicon has it, or has both its stem and its suffix."""
    verbs = {category for category in lexicon - suffixes if is_verbal(category)}
    stems = {verb for verb in verbs if verb.target is STEM}
    inflected = {with_target(stem, Atom("S", feature)) for stem in stems for feature in TAGS_BY_FEATURE}
    return {
        "inflection categories": len(suffixes),
        "argument structures": len(set(map(stem_category, verbs))),
        "verb categories generated": len(verbs | {verb for verb in inflected if suffix_category(verb) in suffixes}),
        "all categories": len(lexicon),
    }


def _compared(cutoff: int, before: dict[str, int], after: dict[str, int]) -> _Table:
    return [{"measure": name, "cutoff": cutoff, "before": before[name], "after": after[name]} for name in before]


def hat_figures(counts: _Counts) -> dict[str, float]:
    kept = {"kept_" + cause.replace("-", "_"): count for (cause,), count in sorted(_of_kind(counts, "kept"))}
    return {"replaced": counts["replaced",], "kept": sum(kept.values()), **kept}


def hat_tables(counts: _Counts) -> dict[str, _Table]:
    before, after = _before(counts), _before(counts)
    for (old, new), count in _of_kind(counts, "hatted"):
        after[old] -= count
        after[new] += count

    def describe(lexicon: set[Category]) -> dict[str, int]:
        return {"hat categories": sum(bool(hats(category)) for category in lexicon), "all categories": len(lexicon)}

    hatted = sorted((-count, category.text) for category, count in after.items() if hats(category))
    return {
        "hat_categories": [{"count": -count, "category": text} for count, text in hatted],
        "category_set": [
            row
            for cutoff in _CUTOFFS
            for row in _compared(cutoff, describe(_at_least(cutoff, before)), describe(_at_least(cutoff, after)))
        ],
    }
