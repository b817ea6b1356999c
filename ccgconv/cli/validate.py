"""`ccgconv validate`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option("--json", "as_json", is_flag=True, help="Print the figures and the faults as JSON.")
@reading_options
@invoked
def validate(call: Invocation, bank: tuple[str, ...], as_json: bool, reading: Reading) -> None:
    """Check that every step of every derivation follows a rule.

    Prints a line for each fault, and exits 1 if there is any.

    \b
    Example:
      ccgconv validate bank
    """
    import json

    from ccgconv.cli.shared.printing import print_finding, show_on_standard_error
    from ccgconv.corpus.report import Notice
    from ccgconv.corpus.runner import run
    from ccgconv.tasks.validate import Validate

    faults: list[Notice] = []

    def show(notice: Notice) -> None:
        is_fault = notice.severity == "error"
        if is_fault and as_json:
            faults.append(notice)
        if is_fault and notice.step != "read" and not as_json:
            print_finding(str(notice))
        elif not is_fault or notice.step == "read":
            show_on_standard_error(notice)

    report = run(Validate(), bank, reading, show)
    if as_json:
        columns = ("file", "line", "id", "code", "message")
        rows = [{column: getattr(fault, column) for column in columns} for fault in faults]
        print_finding(json.dumps({**report.as_json(), "faults": rows}, indent=2))
    loose = {
        "flat-conjunction": "CCGbank's N -> conj N",
        "unlike-coordination": "unlike conjuncts",
        "gapping": "gapping",
        "ud-type-change": "type changes that CCGbank lacks",
    }
    notes = [f"{name}: {report.counts[rule]}" for rule, name in loose.items() if rule in report.counts]
    call.account_for(report, "valid", reading, notes)
