"""The data card: a README.md whose front matter tells Hugging Face how to load the files."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ccgconv.analysis.audit.source.checks import MEASURES
from ccgconv.core.links import Links
from ccgconv.core.version import __version__
from ccgconv.tasks.dataset.audits import AuditFigures
from ccgconv.tasks.dataset.counts import Counts
from ccgconv.tasks.dataset.history import History, Run, mapping_at
from ccgconv.tasks.dataset.licence import BLANK_FIELD, BLANK_SECTION
from ccgconv.tasks.dataset.markdown import code, number, table
from ccgconv.tasks.dataset.rows import COLUMNS
from ccgconv.tasks.dataset.splits import OTHER, TRAIN

_FILES_NAMED = 10
_LINKS = {"ccgbank": "those that CCGbank has", "full": "full links: CCGbank's, and also those that it leaves out"}


@dataclass(frozen=True)
class Card:
    counts: Counts
    links: Links
    options: Mapping[str, object]
    """The export's own, by the names of their flags."""
    history: History
    audits: Sequence[AuditFigures]

    def text(self) -> str:
        """With the licence blank."""
        parts = [self._front_matter(), *self._contents(), *self._making(), *self._corrections(), *self._quality()]
        return "\n\n".join([*parts, *self._format(), BLANK_SECTION])

    def _front_matter(self) -> str:
        codes = {str(language) for run in self.history.runs for language in run["languages"]}
        languages = sorted(language for language in codes if re.fullmatch("[a-z]{2,3}", language))
        # JSON is YAML too, and its quotes keep Norwegian, `no`, from being read as false.
        lines = [f"language: {json.dumps(languages)}"] if languages else []
        lines += ["task_categories: [token-classification]", "tags: [ccg, supertagging, parsing]"]
        lines += ["configs:", "- config_name: default", "  data_files:"]
        lines += [f"  - {{split: {name}, path: {name}.jsonl}}" for name in self.counts.splits()]
        lines += ["dataset_info:", "  features:"]
        lines += [f"  - {json.dumps(_feature(name, type))}" for name, (type, _) in COLUMNS.items()]
        return f"---\n{BLANK_FIELD}" + "\n".join(lines) + "\n---"

    def _contents(self) -> Iterator[str]:
        splits = self.counts.splits()
        yield "# A CCGbank"
        yield (
            "Each sentence has a derivation in Combinatory Categorial Grammar, and the dependencies between its words. "
            f"The dependencies are {_LINKS[self.links]}."
        )
        yield table(
            ("split", "sentences", "words", "categories", "words whose category is listed"),
            ([name, *map(number, split[:3]), f"{split.listed_percent:.2f}%"] for name, split in splits.items()),
        )
        if OTHER in splits:
            yield f"`{OTHER}` has the sentences that belong to none of train, dev and test."
        counted = "the training split" if TRAIN in splits else "all the data"
        yield (
            f"`categories.tsv` lists the {len(self.counts.listed()):,} categories whose count in {counted} is at least "
            f"{self.counts.cutoff}, with their count in each split. The sentences keep their rarer categories."
        )

    def _making(self) -> Iterator[str]:
        runs = self.history.runs
        yield "## Sources"
        if files := [file for run in runs for file in (*run["sources"], *run["grammar"])]:
            rows = list(dict.fromkeys((code(file["file"]), code(file["sha256"])) for file in files))
            yield table(("file", "SHA-256"), rows[:_FILES_NAMED])
            if len(rows) > _FILES_NAMED:
                yield f"`report.json` has these and {len(rows) - _FILES_NAMED:,} more."
        if self.history.unrecorded:
            yield f"There is no record of how these were made: {_some(self.history.unrecorded)}."
        elif not files:
            yield "The bank's report does not name them."
        yield "## How it was made"
        total = self.counts.sentences.total()
        export = {"command": "export", "version": __version__, "options": self.options}
        rows_of_runs = map(_run_row, [*runs, export | {"sentences": total, "succeeded": total}])
        yield table(("command", "ccgconv", "options", "sentences", "done", "not done, by code"), rows_of_runs)

    def _corrections(self) -> Iterator[str]:
        yield "## Corrections"
        outcomes = Counter(str(row.get("outcome")) for run in self.history.runs for row in run["corrections"])
        if outcomes:
            yield table(("outcome", "corrections"), ([code(name), number(n)] for name, n in outcomes.most_common()))
            yield "`report.json` lists each of them."
        else:
            yield "None is recorded."
        if self.history.edited:
            yield f"These files were edited or removed after ccgconv wrote them: {_some(self.history.edited)}."

    def _quality(self) -> Iterator[str]:
        yield "## Audit"
        for run in self.history.runs:
            if "doubtful" in run:
                yield f"The converter doubted {number(run['doubtful'])} of {number(run.get('sentences'))} sentences."
        if not self.audits:
            yield "No audit is recorded."
        size = self.counts.sentences.total(), sum(split.words for split in self.counts.splits().values())
        for audit in self.audits:
            is_same = (audit["sentences"], audit["words"]) == size
            about = f"An audit of {audit['sentences']:,} sentences and {audit['words']:,} words"
            yield about + (" found:" if is_same else ", **which is not the size of this data set**, found:")
            yield table(("measure", "figure"), _audit_rows(audit))

    def _format(self) -> Iterator[str]:
        first, total = next(iter(self.counts.splits())), self.counts.sentences.total()
        yield "## Format"
        yield (
            "```python\nimport datasets, pandas\n\n"
            'splits = datasets.load_dataset("path/to/this/folder")\n'
            f'table = pandas.read_json("path/to/this/folder/{first}.jsonl", lines=True)\n```'
        )
        yield table(("column", "what it holds"), ([code(name), about] for name, (_, about) in COLUMNS.items()))
        yield (
            "Positions count from 0, and slots from 1. What the treebank does not give is an empty string. An ID that "
            "a loader would take for a number or a date has a label, as in `ID=9107.10` or `sent_id=001`."
        )
        yield "The `.conllu` files have the same sentences, with `CCG=category` in the last column."
        if kept := self.counts.with_source_arcs:
            yield f"{kept:,} of them have the treebank's own arcs and comments, and their ID as `bank_id`."
        if derived := total - kept:
            yield f"{derived:,} of them have the derivation's heads as arcs, labelled `dep`, `punct` or `root`."


def _feature(name: str, type: Any) -> dict[str, Any]:
    if not isinstance(type, list):
        return {"name": name, "dtype": type}
    if isinstance(item := type[0], dict):
        return {"name": name, "list": [_feature(*field) for field in item.items()]}
    return {"name": name, "sequence": item}  # versions of `datasets` before 4 read `list` otherwise


def _some(names: Sequence[str]) -> str:
    more = f" and {len(names) - _FILES_NAMED:,} more" if len(names) > _FILES_NAMED else ""
    return ", ".join(map(code, names[:_FILES_NAMED])) + more


def _run_row(run: Run) -> list[str]:
    failures = ", ".join(f"{code(name)} {number(count)}" for name, count in mapping_at(run, "failures").items())
    flags = " ".join(code(_flag(name, value)) for name, value in run["options"].items() if _is_given(value))
    counts = (number(run.get(key, "unknown")) for key in ("sentences", "succeeded"))
    return [code(run.get("command", "unknown")), code(run.get("version", "unknown")), flags, *counts, failures]


def _is_given(value: object) -> bool:
    return value is not None and value is not False and value != []


def _flag(name: str, value: object) -> str:
    if value is True:
        return f"--{name}"
    return f"--{name} {','.join(map(str, value)) if isinstance(value, list) else value}"


def _audit_rows(audit: AuditFigures) -> Iterator[tuple[str, str]]:
    if "suspects" in audit:
        helper = "with" if audit.get("used_tagger") else "without"
        yield f"words listed as suspects, {helper} a supertagger", number(audit["suspects"])
    if "links" in audit:
        yield "links held against the treebank", code(audit["links"])
    for name, about in MEASURES.items():
        if f"{name}_percent" in audit:
            # An indented measure is a part of the one above it.
            label = re.sub("^ +", "... ", about)
            yield label, f"{audit[f'{name}_percent']:.2f}% of {number(audit.get(f'{name}_out_of'))}"
    if "wrong_sentences_percent" in audit:
        rate, low, high = (number(audit.get(f"wrong_sentences{one}_percent")) for one in ("", "_low", "_high"))
        judged = number(audit.get("sample_judged"))
        yield "sentences judged wrong, in a random sample", f"{rate}% of {judged}; 95% interval {low}% to {high}%"
    elif "sample_sentences" in audit:
        yield "sentences drawn, and not judged", number(audit["sample_sentences"])
