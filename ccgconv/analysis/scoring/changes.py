"""What `eval --exact` finds: each sentence that differs between two versions of a bank, and the kinds of change."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from ccgconv.analysis.scoring.facts import Fact, Facts
from ccgconv.analysis.scoring.score_text import differences
from ccgconv.core.derivation import Derivation, leaves
from ccgconv.core.printing import abridged, printable
from ccgconv.core.spans import spans

# The measures that give each word one value, with the name of that value.
_OF_WORDS = {
    "words": "spelling",
    "supertags": "category",
    "tags": "tag",
    "original_tags": "original tag",
    "indices": "co-indexation",
}
_REACHES = ("", ", bounded", ", unbounded")
_WIDEST_KIND = 60
_INDEX = re.compile(r"_[0-9]+")


@dataclass(frozen=True)
class ChangedSentence:
    id: str
    """In the new bank, unless it is only in the old one."""
    words: str
    kinds: dict[str, str]
    """Each kind of change that it has, with the first words that show it."""
    lines: list[str]
    """`-` for what only the old bank has, and `+` for what only the new one has."""


@dataclass(frozen=True)
class KindOfChange:
    kind: str
    sentences: int
    example: str


@dataclass(frozen=True)
class Comparison:
    """How a bank differs from an earlier version of itself. The fields are those of `eval --exact --json`."""

    unchanged: int
    renumbered: int
    """The sentences that were paired by their words. A new ID alone is no change."""
    kinds: list[KindOfChange]
    """The commonest first."""
    changed: list[ChangedSentence]
    """In the order of `kinds`."""

    @property
    def verdict(self) -> str:
        return f"{len(self.changed) or 'none'} of {self.unchanged + len(self.changed)} sentences changed"

    def as_json(self) -> dict[str, Any]:
        return asdict(self)


class Version(NamedTuple):
    """A sentence as one of the two banks has it."""

    id: str
    words: Sequence[str]
    facts: Facts


def exact_facts(derivation: Derivation) -> Facts:
    """What AUTO says beyond the facts that are scored. With those, they fix the whole derivation."""
    words, copies = leaves(derivation), Counter[tuple[int, int]]()
    steps = set()
    for step, start, end, *_ in spans(derivation):
        steps.add((start, end, step.category, copies[start, end]))
        copies[start, end] += 1
    return {
        "words": {(at, leaf.word) for at, leaf in enumerate(words)},
        "original_tags": {(at, leaf.original_tag) for at, leaf in enumerate(words)},
        "indices": {(at, _renumbered(leaf.indexed)) for at, leaf in enumerate(words)},
        "steps": steps,
    }


def _renumbered(indexed: str) -> str:
    """Only the pattern of the indices means anything, so they are numbered in order."""
    numbers: dict[str, int] = {}
    return _INDEX.sub(lambda found: f"_{numbers.setdefault(found[0], len(numbers) + 1)}", indexed)


def change_of(old: Version, new: Version) -> ChangedSentence | None:
    """None if the two agree in each measure that both have."""
    changed = {name for name in old.facts.keys() & new.facts.keys() if old.facts[name] != new.facts[name]}
    if not changed:
        return None
    kinds: dict[str, str] = {}
    for kind, place in _kinds(old, new, changed):
        kinds.setdefault(printable(kind), printable(place))
    lines = [*differences(new.words, old.facts, new.facts), *_unscored_lines(old, new, changed)]
    return ChangedSentence(new.id, printable(" ".join(new.words)), kinds or {"other": ""}, lines)


def whole_change(what: str, version: Version, is_lost: bool) -> ChangedSentence:
    """Only one bank has the sentence, or only one has its derivation."""
    sign, verb = ("-", "lost") if is_lost else ("+", "gained")
    kinds = {f"{what} {verb}": printable(abridged(version.words, 6))}
    return ChangedSentence(version.id, printable(" ".join(version.words)), kinds, [f"{sign} the whole {what}"])


def new_words(old: Version, new: Version) -> ChangedSentence:
    """One ID has other words in the two banks, so their positions cannot be compared."""
    before, after = (printable(" ".join(version.words)) for version in (old, new))
    kinds = {"words changed": printable(abridged(new.words, 6))}
    return ChangedSentence(new.id, after, kinds, [f"- words {before}", f"+ words {after}"])


def _changed_words(old: Version, new: Version, measure: str) -> dict[int, tuple[str, str]]:
    before = {fact[0]: fact[1] for fact in old.facts.get(measure, ())}
    after = sorted(new.facts.get(measure, ()))
    return {at: (before[at], value) for at, value in after if before.get(at, value) != value}


def _word_changes(old: Version, new: Version) -> Iterator[tuple[str, int, str, str]]:
    """A new category has new indices, and a new tag is mostly a new original tag too, which are not told twice."""
    found = {measure: _changed_words(old, new, measure) for measure in _OF_WORDS}
    implied_by = {"indices": found["supertags"], "original_tags": found["tags"]}
    for measure, changes in found.items():
        yield from ((measure, at, *pair) for at, pair in changes.items() if at not in implied_by.get(measure, ()))


def _lost_and_gained(old: Version, new: Version, measure: str) -> Iterator[tuple[str, Fact]]:
    before, after = old.facts.get(measure, set()), new.facts.get(measure, set())
    for verb, facts in (("lost", before - after), ("gained", after - before)):
        yield from ((verb, fact) for fact in sorted(facts, key=str))


def _kinds(old: Version, new: Version, changed: set[str]) -> Iterator[tuple[str, str]]:
    """Causes, and not their effects: new categories bring new steps, and new steps bring new links."""

    def words(start: int, end: int) -> str:
        return abridged(new.words[start:end], 6)

    for measure, at, was, value in _word_changes(old, new):
        yield f"{_OF_WORDS[measure]} {was} -> {value}", words(at, at + 1)
    if "supertags" in changed:
        return
    if "brackets" in changed:
        for verb, (start, end, category, *_) in _lost_and_gained(old, new, "brackets"):
            yield f"phrase {verb}: {category}", words(start, end)
    elif "steps" in changed:
        yield "unary steps reordered or repeated", ""
    elif "head_digits" in changed:
        for start, end, category, _ in sorted(new.facts["head_digits"] - old.facts["head_digits"], key=str):
            yield f"head of {category}", words(start, end)
    elif "marked" in changed and "indices" not in changed:
        for verb, (at, functor, category, slot, reach) in _lost_and_gained(old, new, "marked"):
            place = f"{words(functor, functor + 1)} -> {words(at, at + 1)}"
            yield f"link {verb}: {category} slot {slot}{_REACHES[reach]}", place
    elif "labelled_arcs" in changed:
        for verb, (at, _, label) in _lost_and_gained(old, new, "labelled_arcs"):
            yield f"arc {verb}: {label}", words(at, at + 1)
    elif "relations_in_detail" in changed:
        for verb, (type, head, dependant, *_) in _lost_and_gained(old, new, "relations_in_detail"):
            yield f"relation {verb}: {type}", f"{head} -> {dependant}"


def _unscored_lines(old: Version, new: Version, changed: set[str]) -> Iterator[str]:
    """For what `differences` has no wording of."""
    for measure, at, was, value in _word_changes(old, new):
        if measure not in ("supertags", "tags"):
            for sign, text in (("-", was), ("+", value)):
                yield printable(f"{sign} {_OF_WORDS[measure]} {new.words[at]}:{at} {text}")
    if "steps" in changed and "brackets" not in changed:
        for verb, (start, end, category, depth) in _lost_and_gained(old, new, "steps"):
            yield printable(f"{'-' if verb == 'lost' else '+'} step {depth + 1} over {start}-{end} {category}")
    elif "head_digits" in changed and "brackets" not in changed:
        for verb, (start, end, category, digit) in _lost_and_gained(old, new, "head_digits"):
            yield printable(f"{'-' if verb == 'lost' else '+'} head digit {category} {start}-{end} {digit}")


def comparison_of(changed: Sequence[ChangedSentence], unchanged: int, renumbered: int) -> Comparison:
    counts = Counter(kind for sentence in changed for kind in sentence.kinds)
    examples = {
        kind: f"{sentence.id} {place}".rstrip()
        for sentence in reversed(changed)
        for kind, place in sentence.kinds.items()
    }
    kinds = [KindOfChange(kind, count, examples[kind]) for kind, count in counts.most_common()]
    ranks = {row.kind: rank for rank, row in enumerate(kinds)}
    in_order = sorted(changed, key=lambda sentence: min(map(ranks.__getitem__, sentence.kinds)))
    return Comparison(unchanged, renumbered, kinds, in_order)


def format_kinds(comparison: Comparison) -> str:
    lines = [comparison.verdict]
    if comparison.renumbered:
        lines.append(f"{comparison.renumbered} have another ID, which is no change")
    if comparison.kinds:
        width = min(max(len(row.kind) for row in comparison.kinds), _WIDEST_KIND)
        rows = [("sentences", "change", "first in"), *((r.sentences, r.kind, r.example) for r in comparison.kinds)]
        lines += ["", *(f"{count:>9}  {kind:{width}}  {printable(example)}" for count, kind, example in rows)]
    return "\n".join(lines) + "\n"


def format_change(sentence: ChangedSentence) -> str:
    return "\n".join(["", f"{printable(sentence.id)}  {sentence.words}", *sentence.lines, ""])
