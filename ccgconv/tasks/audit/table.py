"""Writes an audit's suspects or its sample as the table of corrections, and reads a reader's verdicts back."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ccgconv.analysis.audit.findings import Audit, SampledSentence
from ccgconv.analysis.audit.outline import Outline
from ccgconv.core import codes
from ccgconv.core.errors import InputError, UsageError
from ccgconv.formats.corrections import Keyword, Row, format_table
from ccgconv.tasks.shared.correction_rows import read_rows

_TO_JUDGE = "drawn at random: judge the whole sentence, as ok or wrong, or correct it"


def table_of(audit: Audit) -> str:
    """Of a sample, the sentences that are still to be judged."""
    if audit.sample is not None:
        unjudged = (one for one in audit.sample if one.is_wrong is None)
        return format_table(Row(one.id, reason=_TO_JUDGE, source_id=one.source_id, text=one.text) for one in unjudged)
    return format_table(
        Row(one.id, one.position, one.word, one.category, one.suggestion, one.reason, None, one.source_id, one.text)
        for one in audit.suspects or ()
    )


def refuse_to_replace_corrections(path: Path | None) -> None:
    """People type their corrections into the very file that `audit` wrote. Raises `UsageError`."""
    if path and path.is_file() and _has_corrections(path):
        raise UsageError(f"{path} has corrections in it, which would be lost: write another file")


def _has_corrections(path: Path) -> bool:
    """A malformed row may be a correction with a slip in it."""
    try:
        return any(row.correction for row in read_rows(str(path)))
    except InputError as error:
        return error.code == codes.BAD_CORRECTION and (error.line or 0) > 1


def judged(sample: Sequence[Outline], rows: Sequence[Row]) -> list[SampledSentence]:
    """Rows about other sentences are passed over: those were not chosen at random."""
    by_text = defaultdict(list)
    by_id = defaultdict(list)
    for sentence in sample:
        by_text[sentence.text].append(sentence)
        by_id[sentence.id].append(sentence)
    verdicts: dict[int, bool] = {}
    for row in rows:
        if row.correction is not None:
            candidates = by_text[row.text] if row.text else by_id[row.id]
            if meant := _meant_by(row, candidates):
                verdicts[id(meant)] = verdicts.get(id(meant), False) or _finds_fault(row)
    return [SampledSentence(one.id, one.source_id, one.text, verdicts.get(id(one))) for one in sample]


def _meant_by(row: Row, candidates: Sequence[Outline]) -> Outline | None:
    """Of sentences with the same words, the one with the row's ID, if IDs have not shifted since."""
    named = (one for one in candidates if one.id == row.id or (row.source_id and one.source_id == row.source_id))
    return next(named, None) or next(iter(candidates), None)


def _finds_fault(row: Row) -> bool:
    return row.correction is not Keyword.OK and row.correction_text != row.category
