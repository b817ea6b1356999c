"""Scores, and the differences between two analyses, as text for a person."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ccgconv.analysis.scoring.facts import Facts
from ccgconv.analysis.scoring.figures import Evaluation
from ccgconv.core.printing import abridged, printable

_COLUMNS = ("precision", "recall", "f1", "gold", "test")
_TITLES = {
    "by_words": "paired by their words",
    "missing": "missing or with no parse",
    "retokenised": "differently tokenised",
    "extra": "only in the test bank",
    "marked": "labelled, with <XB> and <XU>",
    "exact": "exact match",
    "head_words": "head-word dependencies",
    "brackets": "brackets (Parseval)",
    "parent_head_sister": "<P,H,S>",
    "sister": "<S>",
    "uas": "unlabelled (UAS)",
    "las": "labelled (LAS)",
    "las_without_subtypes": "LAS without subtypes (CoNLL 2018)",
    "mcnemar": "McNemar's test",
}
_POLICIES = {
    "misses": "A sentence that is missing, has no parse or is differently tokenised counts as all missed.",
    "left out": "A sentence that is missing, has no parse or is differently tokenised is left out of the scores.",
}
_MARKS = ("", " <XB>", " <XU>")


def format_scores(evaluation: Evaluation, has_details: bool) -> str:
    """Any differences come first. `has_details` adds the long table, with a row for each category and slot."""
    lines = []
    for name, value in replace(evaluation, differences=None).as_json().items():
        if name == "unparsed":
            lines.append(_POLICIES[value])
        elif isinstance(value, list):
            lines += _table(name, value) if value and (has_details or name != "by_category") else []
        elif isinstance(value, dict):
            columns = next((list(part) for part in value.values() if isinstance(part, dict)), [])
            lines += ["", _line(_title(name), [column.replace("_", " ") for column in columns])]
            for part, numbers in value.items():
                lines.append(_line("  " + _title(part), _numbers(numbers)))
        else:
            lines.append(_line(_title(name), [value]))
    return "".join(evaluation.differences or ()) + "\n".join(lines).strip("\n") + "\n"


def _title(name: str) -> str:
    return _TITLES.get(name, name.replace("_", " "))


def _numbers(value: Any) -> list[Any]:
    return list(value.values()) if isinstance(value, dict) else [value]


def _line(title: str, values: Sequence[Any]) -> str:
    cells = (
        f"{value:{'11.1e' if 0 < value < 0.01 else '11.2f'}}" if isinstance(value, float) else f"{value:>11}"
        for value in values
    )
    return f"{title:40}{''.join(cells)}".rstrip()


def _table(name: str, rows: Sequence[dict[str, Any]]) -> list[str]:
    labels = ("  " + " ".join(str(value) for key, value in row.items() if key not in _COLUMNS) for row in rows)
    lines = (
        _line(printable(label), [row[column] for column in _COLUMNS]) for label, row in zip(labels, rows, strict=True)
    )
    return ["", _line(_title(name), _COLUMNS), *lines]


def differences(words: Sequence[str], gold: Facts, test: Facts) -> Iterator[str]:
    """A line with `-` for each fact that only the gold has, and with `+` for each that only the test has."""

    def word(at: int) -> str:
        return f"{words[at] if 0 <= at < len(words) else ''}:{at}"

    wordings: dict[str, Callable[..., str]] = {
        "supertags": lambda at, category: f"category {word(at)} {category}",
        "tags": lambda at, tag: f"tag {word(at)} {tag}",
        "brackets": lambda start, end, label, *_: f"bracket {label} {start}-{end} {abridged(words[start:end])}",
        "head_words": lambda dependant, head: f"head {word(dependant)} {word(head)}",
        "relations": lambda type, head, dependant, _: f"relation {type} {head} {dependant}".rstrip(),
        "labelled_arcs": lambda at, head, label: f"arc {word(at)} {label} {word(head) if head >= 0 else 'root'}",
        "marked": lambda at, functor, category, slot, reach: (
            f"dependency {word(functor)} {category} {slot} {word(at)}{_MARKS[reach]}"
        ),
    }
    for measure, wording in wordings.items():
        if measure in gold and measure in test:
            changed = [
                (fact[0], order, f"{sign} {wording(*fact)}")
                for order, (sign, one, other) in enumerate((("-", gold, test), ("+", test, gold)))
                for fact in one[measure] - other[measure]
            ]
            yield from (printable(line) for _, _, line in sorted(changed))
