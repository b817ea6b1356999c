"""`ccgconv convert` as a Python function."""

from __future__ import annotations

import os
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, get_args

from ccgconv.api.arguments import PathName, Paths, as_names, check_choice, quiet_reading, writing_to
from ccgconv.api.banks import as_error
from ccgconv.converters.explanations import Explanation
from ccgconv.converters.penn.translate import STEPS
from ccgconv.converters.universal.work import Features
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import UsageError
from ccgconv.core.ids import Ids
from ccgconv.core.links import LINK_KINDS, Links
from ccgconv.corpus.output import Collector
from ccgconv.corpus.report import Notice
from ccgconv.corpus.runner import run
from ccgconv.tasks.conversion import TreeKind, conversion_task
from ccgconv.tasks.convert import Inference


@dataclass(frozen=True)
class Conversion:
    """What became of a corpus. Each of its sentences is converted, or is among the failures."""

    sentences: list[Sentence] = field(repr=False)
    """In the order of the input. There are none if they went to an output."""
    failures: list[Notice] = field(repr=False)
    warnings: list[Notice] = field(repr=False)
    converted: int
    failed: int
    empty: int
    """The trees with no words or dropped by a correction. They are among the failures, but cost no coverage."""
    doubtful: int
    coverage: float
    """The percentage of the sentences with words that were converted."""
    report: dict[str, Any] = field(repr=False)
    """What `--json` prints."""
    explanations: list[Explanation] = field(default_factory=list, repr=False)
    """With `explain`, one for each well-formed sentence, unless they went to an output."""


def convert_corpus(
    trees: Paths,
    output: PathName | None = None,
    *,
    kind: TreeKind = "auto",
    flat_nps: bool = False,
    infer: Inference = "auto",
    drop_doubtful: bool = False,
    drop_quotes: bool = False,
    preprocess: bool = True,
    type_changing: bool = True,
    stop_after: str | None = None,
    links: Links = "ccgbank",
    ids: Ids = "position",
    language: str | None = None,
    features: Features | None = None,
    corrections: PathName | None = None,
    explain: bool = False,
    id: str | Collection[str] = (),
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
) -> Conversion:
    """Convert files or folders of bracketed trees or Universal Dependencies, exactly as `ccgconv convert` does.

    `output` is the file or folder of `-o`. With none, the result holds the sentences. A sentence or a file that is
    malformed is a failure, and the run goes on; `InputError` is raised only if not one sentence could be read.
    `corrections` names a table of them. `id` picks sentences, and with `explain` the result says why each got its
    analysis. Raises `UsageError` for options that do not go together.
    """
    check_choice("kind", kind, get_args(TreeKind))
    check_choice("infer", infer, get_args(Inference))
    check_choice("stop_after", stop_after, STEPS)
    check_choice("links", links, LINK_KINDS)
    check_choice("features", features, get_args(Features))
    check_choice("ids", ids, get_args(Ids))
    names, reading = as_names(trees), quiet_reading(sections, encoding, jobs)
    picked = [id] if isinstance(id, str) else list(id)
    corrections_file = None if corrections is None else os.fspath(corrections)
    if not names:
        raise UsageError("give at least one file or folder of trees")
    if stop_after and output is None:
        raise UsageError("stop_after writes trees, so it needs an output; `tree_after` gives one tree")
    task = conversion_task(
        names,
        encoding,
        kind=kind,
        flat_nps=flat_nps,
        infer=infer,
        drop_doubtful=drop_doubtful,
        drop_quotes=drop_quotes,
        preprocess=preprocess,
        type_changing=type_changing,
        stop_after=stop_after,
        links=links,
        ids=ids,
        explain=explain,
        language=language,
        features=features,
        corrections=corrections_file,
    )

    flags = {
        "from": kind,
        "flat-nps": flat_nps,
        "infer": infer,
        "drop-doubtful": drop_doubtful,
        "drop-quotes": drop_quotes,
        "no-preprocess": not preprocess,
        "no-type-changing": not type_changing,
        "stop-after": stop_after,
        "language": language,
        "features": features,
        "corrections": corrections_file,
        "explain": explain,
        "id": sorted(picked),
        "ids": ids,
        "links": links,
        "sections": None if sections is None else sorted(set(sections)),
        "encoding": encoding,
    }
    run_into = partial(run, task, names, replace(reading, ids=picked), _ignore, keeps_notices=True, options=flags)

    items: list[Any] = []
    if output is None:
        report = run_into(Collector(items.append, None, _ignore))
    else:
        with writing_to(output) as destination:
            report = run_into(destination)
    sentences = [item.sentence for item in items if item.sentence] if explain else items

    notices = report.notices or []
    if report.errors and not report.sentences:
        raise as_error(next(notice for notice in notices if notice.severity == "error"))
    return Conversion(
        sentences,
        failures=[notice for notice in notices if notice.severity != "warning"],
        warnings=[notice for notice in notices if notice.severity == "warning"],
        converted=report.succeeded,
        failed=report.failed,
        empty=report.empty,
        doubtful=report.doubtful,
        coverage=report.coverage,
        report=report.as_json(),
        explanations=items if explain else [],
    )


def _ignore(notice: Notice) -> None:
    """The report keeps every notice, so none need be shown."""
