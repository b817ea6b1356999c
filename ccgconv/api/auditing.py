"""`ccgconv audit` as a Python function."""

from __future__ import annotations

import os
from collections.abc import Collection
from contextlib import ExitStack

from ccgconv.analysis.audit.findings import Audit
from ccgconv.api.arguments import PathName, Paths, as_names, check_choice, check_number, quiet_reading, writing_to
from ccgconv.api.banks import BankInputs, BankReader, InMemory, as_inputs
from ccgconv.api.callbacks import OnError, OnWarning
from ccgconv.api.inspecting import Bank
from ccgconv.core.links import LINK_KINDS, Links
from ccgconv.corpus.document import Document
from ccgconv.tasks.audit.auditing import AuditOptions, Auditor
from ccgconv.tasks.audit.table import refuse_to_replace_corrections, table_of


def audit(
    bank: Bank,
    output: PathName | None = None,
    *,
    source: Paths = (),
    links: Links | None = None,
    reference: Bank | None = None,
    tagger: bool = True,
    top: int | None = None,
    sample: int | None = None,
    seed: int = 0,
    judged: PathName | None = None,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Audit:
    """The suspects and the figures of `ccgconv audit`. With `output`, the table is written too.

    `bank` and `reference` are paths or sentences. Malformed input raises `InputError`, or is passed to `on_error`.
    """
    check_choice("links", links, LINK_KINDS)
    check_number("top", top, 1)
    check_number("sample", sample, 1)
    options = AuditOptions[BankInputs](
        source=as_names(source),
        links=links,
        reference=None if reference is None else as_inputs(reference),
        tagger=tagger,
        top=top,
        sample=sample,
        seed=seed,
        judged=None if judged is None else os.fspath(judged),
    )
    inputs, reading = as_inputs(bank), quiet_reading(sections, encoding, jobs)
    with ExitStack() as stack:
        document = Document(None)
        if output is not None:
            document = stack.enter_context(Document(stack.enter_context(writing_to(output))))
        refuse_to_replace_corrections(document.path)
        read = BankReader(on_warning, on_error, document).read
        auditor = Auditor(read, reading, options, lambda message: None, on_warning or (lambda code, message: None))
        found = auditor.audit(inputs, () if isinstance(inputs, InMemory) else inputs)
        if output is not None:
            document.write(table_of(found))
    return found
