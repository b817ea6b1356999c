"""The one runner behind every command."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing

from ccgconv.core import codes
from ccgconv.core.cores import usable_cores
from ccgconv.core.errors import UsageError
from ccgconv.corpus.batches import Batch, FileReader
from ccgconv.corpus.destinations import check_output, choose_output
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.folder.renewal import Renewal
from ccgconv.corpus.interrupts import holding_interrupts, stop_if_interrupted, watching_interrupts
from ccgconv.corpus.output import Collector, Output, Shortfall, Show
from ccgconv.corpus.progress import Progress
from ccgconv.corpus.provenance import Provenance
from ccgconv.corpus.repeated_ids import IdRegister
from ccgconv.corpus.report import Notice, Report
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.settings import Reading
from ccgconv.corpus.source_ids import SourceIds
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Counts, Task
from ccgconv.corpus.workers import outcomes


@watching_interrupts()
def run(
    task: Task,
    names: Sequence[str],
    reading: Reading,
    show: Show,
    destination: str | Collector | None = None,
    falls_short: Callable[[Report], bool] = lambda report: False,
    keeps_notices: bool = False,
    options: Mapping[str, object] | None = None,
) -> Report:
    """Do the task on each sentence of the named files.

    `destination` is the path of `-o`, or what takes the items of a task that writes no bank. `show` gets the notices
    that no table holds, and errors. `falls_short` says whether a run with no errors has failed all the same.
    With `options`, the report says what the run was made from.
    """
    inputs = find_inputs(names, task.reads, destination if isinstance(destination, str) else None)
    selection = Selection(reading.sections, reading.ids)
    sources = list(filter(selection.may_have, inputs.sources))
    report = Report(
        task.name, files=len(sources), skipped=inputs.skipped, has_doubts=task.has_doubts, links=task.links_written()
    )
    report.notices = [] if keeps_notices else None
    report.provenance = None if options is None else Provenance(options)
    counts = Counts()
    progress = Progress(task.name, len(sources), is_wanted=not reading.is_quiet)

    def show_above_bar(notice: Notice) -> None:
        if not (reading.is_quiet and notice.code in codes.REMARKS):
            progress.clear()
            show(notice)

    def note(notice: Notice) -> None:
        report.add(notice)
        output.note(notice)

    output: Output
    if isinstance(destination, Collector):
        output = destination
    else:
        output = choose_output(destination, task, sources, show_above_bar)
    if isinstance(output, Renewal) and reading.sections is not None:
        raise UsageError("whole files are renewed, so name their folders, and leave out --sections")
    source_ids, with_attributes = SourceIds() if task.ids == "source" else None, task.uses_attributes(output.kinds)

    def batches() -> Iterator[Batch]:
        tasks = task.for_sources(inputs.sources, reading.encoding)
        # An AUTO file and the PARG file beside it rightly have the same IDs.
        registers: dict[bool, IdRegister] = defaultdict(IdRegister)
        for source in sources:
            register = registers[source.is_parg] if len(sources) > 1 else None
            reader = FileReader(
                source, tasks[source], reading.encoding, selection, register, source_ids, with_attributes
            )
            yield from reader.batches()
            if report.provenance:
                report.provenance.inputs[source.name] = reader.checksum

    positions = {source: position for position, source in enumerate(sources)}
    problems = [
        Notice(error.file or "", None, "", "read", error.code, error.message, "error") for error in inputs.errors
    ]
    if not sources:
        # A mistyped input must not empty the output of an earlier run.
        output = Output((), show)
    cut_short, faulty, fruitful = set[Source](), set[Source](), set[Source]()
    try:
        output.open()
        check_output(output, sources, task)
        for problem in problems:
            note(problem)
        with closing(outcomes(batches(), output.kinds, reading.jobs or usable_cores())) as results:
            for source, outcome in results:
                stop_if_interrupted()
                for notice in outcome.notices:
                    note(notice)
                    if notice.severity == "error":
                        faulty.add(source)
                if outcome.is_cut_short:
                    cut_short.add(source)
                if outcome.succeeded:
                    fruitful.add(source)
                if any(outcome.texts):
                    output.write(source, outcome.texts)
                if outcome.items and sys.stdout.isatty():
                    progress.clear()
                for item in outcome.items:
                    output.take(item)
                report.sentences += outcome.sentences
                report.succeeded += outcome.succeeded
                report.repeated += outcome.repeated
                counts.update(outcome.counts)
                progress.advance(outcome.sentences, positions[source])
        if report.sentences or not report.errors:
            selection.check(report.sentences)
        if report.provenance:
            report.provenance.add_files(task.other_inputs(sources))
        report.counts, report.tables = task.figures(counts), task.figure_tables(counts)
        for code, message in task.conclude(report):
            note(Notice("", None, "", task.name, code, message, "warning"))
        is_in_vain = not report.succeeded and (report.errors > 0 or falls_short(report))
        stop_if_interrupted()
        inputs.check_banks_unchanged()
        output.commit(report, Shortfall(is_in_vain, cut_short | (faulty - fruitful), bool(inputs.errors)))
    finally:
        with holding_interrupts():
            progress.close()
            output.discard()
    return report
